/* The host's end of the protocol. A virtual kit answers a trial or a read, and the body says what
 * befalls each reply on its way; an altered one gets a right CRC. Whatever the host hears, and
 * whatever registers the set has, no command that burns OTP may reach the chip. */
#include "fuzz.h"

#include <bridge.h>
#include <kit.h>
#include <string.h>

#define TIMEOUT_MS 1500
#define READ_LENGTH 300
#define MAX_EXTRA_REGISTERS 3

enum {
    READ = 1 << 0,
    STOCK = 1 << 1,
    SECOND_MODE = 1 << 2,
    GREYS = 1 << 3,
    WHOLE_MEMORY = 1 << 4,
    FORCED_TEMPERATURE = 1 << 5,
};

/* Any other value passes the reply on. */
enum {
    SET_BYTE = 1,
    RESIZE,
    DROP,
    RENUMBER,
    NOISE,
    UNPLUG,
    SKIP, /* passes a count of replies */
    N_FATES = 12
};

typedef struct {
    WfTransport transport;
    WfVirtualKit *kit;
    FuzzStream fates;
    BridgeReceiver receiver;
    GByteArray *pending;
    guint n_to_pass;
    gboolean is_unplugged;
} Cable;

static void
forward (Cable *cable, BridgeFrame reply)
{
    const guint fate = cable->n_to_pass > 0 ? 0 : fuzz_take (&cable->fates) % N_FATES;
    gsize amount = fate >= SET_BYTE && fate <= SKIP ? fuzz_take (&cable->fates) : 0;
    guint8 frame[BRIDGE_MAX_FRAME] = { 0 };

    memcpy (frame + BRIDGE_PAYLOAD_AT, reply.payload, reply.length);
    cable->n_to_pass = fate == SKIP ? (guint) amount : MAX (cable->n_to_pass, 1) - 1;
    cable->is_unplugged |= fate == UNPLUG;
    if (fate == SET_BYTE)
        frame[BRIDGE_PAYLOAD_AT + amount % reply.length] = fuzz_take (&cable->fates);
    if (fate == RESIZE)
        reply.length = (guint8) MIN (amount, BRIDGE_MAX_PAYLOAD);
    if (fate == RENUMBER)
        reply.sequence = (guint16) (reply.sequence + (gint8) amount);
    if (fate == NOISE) {
        const guint8 *noise = fuzz_take_bytes (&cable->fates, &amount);

        g_byte_array_append (cable->pending, noise, (guint) amount);
    }
    if (fate != DROP)
        g_byte_array_append (cable->pending, frame,
                             bridge_frame_pack (frame, reply.sequence, reply.type, reply.length));
}

static int
cable_read (WfTransport *transport, guint8 *bytes, gsize room, guint timeout_ms, GError **error)
{
    Cable *cable = (Cable *) transport;
    WfTransport *kit = &cable->kit->transport;
    const int n_heard =
        cable->pending->len == 0 ? kit->read (kit, bytes, room, timeout_ms, NULL) : 0;
    BridgeFrame reply;

    for (int i = 0; i < n_heard; i++) {
        if (bridge_receiver_take (&cable->receiver, bytes[i], &reply))
            forward (cable, reply);
    }
    if (cable->is_unplugged) {
        wf_bridge_set_error (error, WF_BRIDGE_ERROR_LINK, "unplugged");
        return -1;
    }
    room = MIN (room, cable->pending->len);
    if (room > 0)
        memcpy (bytes, cable->pending->data, room);
    g_byte_array_remove_range (cable->pending, 0, (guint) room);
    return (int) room;
}

static gboolean
cable_write (WfTransport *transport, const guint8 *bytes, gsize length, GError **error)
{
    WfTransport *kit = &((Cable *) transport)->kit->transport;

    g_assert_cmpuint (length, <=, BRIDGE_MAX_FRAME);
    return kit->write (kit, bytes, length, error);
}

static gint64
cable_milliseconds (WfTransport *transport)
{
    return ((Cable *) transport)->kit->chip.now;
}

static void
cable_free (WfTransport *transport)
{
    g_byte_array_unref (((Cable *) transport)->pending);
}

/* A small set, and whichever further registers the body starts with. */
static WfSet *
make_set (const WfController *controller, const FuzzInput *input, FuzzStream *stream)
{
    g_autoptr (WfSet) plain = fuzz_small_set (
        controller, wf_controller_get_mode (controller, (input->flags & SECOND_MODE) != 0));
    g_autoptr (GBytes) listing = wf_set_encode (plain, WF_FORMAT_REGS, NULL, NULL, NULL);
    GString *text =
        g_string_new_len (g_bytes_get_data (listing, NULL), (gssize) g_bytes_get_size (listing));
    g_autoptr (GBytes) extended = NULL;

    for (guint n = fuzz_take (stream) % (MAX_EXTRA_REGISTERS + 1); n > 0; n--) {
        g_string_append_printf (text, "%02X:", fuzz_take (stream));
        for (guint length = fuzz_take (stream) % 4; length > 0; length--)
            g_string_append_printf (text, " %02X", fuzz_take (stream));
        g_string_append_c (text, '\n');
    }
    extended = g_string_free_to_bytes (text);
    return wf_set_parse (extended, NULL, NULL, NULL);
}

static void
run_trial (WfBridge *bridge, const WfSet *set, guint flags)
{
    g_autoptr (WfTrial) trial = wf_trial_new (set);
    g_autoptr (WfPattern) pattern = wf_pattern_new (flags & GREYS ? "greys" : "checkerboard", NULL);
    g_autoptr (GError) error = NULL;
    g_autoptr (WfTrialResult) result = NULL;

    wf_trial_set_size (trial, 16, 8);
    wf_trial_set_pattern (trial, pattern);
    wf_trial_set_confirmed (trial, TRUE);
    wf_trial_set_stock (trial, (flags & STOCK) != 0);
    wf_trial_set_timeout (trial, TIMEOUT_MS);
    if (flags & FORCED_TEMPERATURE)
        wf_trial_set_temperature (trial, 10 * WF_DEGREE);
    result = wf_bridge_run_trial (bridge, trial, NULL, &error);
    fuzz_check_outcome (result, error);
    for (guint i = 0; result != NULL && wf_trial_result_get_warning (result, i, NULL) != NULL; i++)
        fuzz_check_text (wf_trial_result_get_warning (result, i, NULL));
}

static void
run_read (WfBridge *bridge, const WfController *controller, guint flags)
{
    g_autoptr (GBytes) companion = NULL;
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) image =
        wf_bridge_read (bridge, controller, flags & WHOLE_MEMORY ? 0 : READ_LENGTH, TIMEOUT_MS,
                        &companion, NULL, &error);
    g_autoptr (WfSet) set = NULL;

    fuzz_check_outcome (image, error);
    if (image == NULL)
        return;
    set = wf_bridge_decode (controller, image, companion, NULL, NULL, &error);
    fuzz_check_outcome (set, error);
}

/* A read enters program mode, and goes no further. It and a stock trial may wake the flash. */
static void
check_nothing_burns (const GByteArray *log, const WfController *controller, guint flags)
{
    const WfBus *bus = wf_bus_find (controller);

    for (guint i = 0; i < log->len; i += 2) {
        const guint8 opcode = log->data[i + 1];

        if (log->data[i] == 0 && wf_controller_can_burn (controller, opcode) &&
            !(flags & READ && bus->roles[opcode] == WF_BUS_PROGRAM_MODE) &&
            !(flags & (READ | STOCK) && bus->roles[opcode] == WF_BUS_BYPASS))
            g_error ("command 0x%02X was sent to the %s", opcode,
                     wf_controller_get_id (controller));
    }
}

static void
run (const FuzzInput *input)
{
    const WfController *controller =
        wf_controller_get_nth (input->subject % fuzz_subject_of (NULL));
    Cable cable = { { cable_write, cable_read, cable_milliseconds, cable_free },
                    .fates = fuzz_stream_of (input->body) };
    g_autoptr (WfSet) set = make_set (controller, input, &cable.fates);
    g_autoptr (GError) error = NULL;
    WfBridge *bridge;

    if (set == NULL)
        return;
    cable.kit = wf_virtual_kit_new ();
    cable.kit->chip.log = g_byte_array_new ();
    cable.pending = g_byte_array_new ();
    if (input->flags & (READ | STOCK))
        wf_virtual_kit_load_set (cable.kit, set, NULL);
    bridge = wf_bridge_new (&cable.transport, cable.kit, TIMEOUT_MS, NULL, &error);
    fuzz_check_outcome (bridge, error);
    if (bridge != NULL) {
        fuzz_check_text (wf_bridge_get_board (bridge));
        wf_bridge_set_tracing (bridge, TRUE);
        if (input->flags & READ)
            run_read (bridge, controller, input->flags);
        else
            run_trial (bridge, set, input->flags);
    }
    check_nothing_burns (cable.kit->chip.log, controller, input->flags);
    wf_bridge_free (bridge);
    cable.kit->transport.free (&cable.kit->transport);
}

static void
sow (GPtrArray *seeds)
{
    static const guint8 fates[] = { 1,     0x50, 1,   0x97, SKIP,     4, DROP, 0,
                                    NOISE, 2,    'o', 'k',  SET_BYTE, 2, 9 };
    static const guint flags[] = { 0, READ, READ | WHOLE_MEMORY, STOCK | FORCED_TEMPERATURE };

    for (guint subject = 0; subject < fuzz_subject_of (NULL); subject++) {
        for (guint i = 0; i < G_N_ELEMENTS (flags); i++)
            fuzz_sow (seeds, subject, flags[i], (guint8[8]){ 0 }, 8);
        fuzz_sow (seeds, subject, GREYS, fates, sizeof fates);
    }
}

const FuzzTarget fuzz_host = { "host", run, sow };
