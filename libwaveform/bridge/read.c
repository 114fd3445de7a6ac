/* Reading a panel's OTP or flash. */
#include "read.h"

#include <string.h>

#define MAX_FLASH_SIZE ((gsize) 4 << 20)

gboolean
wf_controller_verify_read (const WfController *controller, const char **remark, GError **error)
{
    WfTarget target;
    const WfBusMemory *memory;

    if (!wf_target_init (&target, controller, error))
        return FALSE;
    memory = &target.bus->memory;
    if (memory->steps == NULL)
        return wf_bridge_fail (error, UNSUPPORTED, _ ("the %s cannot be read: %s"), target.bus->id,
                               _ (memory->remark));
    if (remark != NULL)
        *remark = memory->remark != NULL ? _ (memory->remark) : NULL;
    return TRUE;
}

static gboolean
verify_request (const WfBridge *bridge, const WfBus *bus, gsize length, GError **error)
{
    const gsize most = bus->memory.is_flash ? MAX_FLASH_SIZE : bus->memory.size;

    if (length > 0 && bus->memory.slot != NULL)
        return wf_bridge_fail (error, INVALID,
                               _ ("the %s is read by temperature, so it takes no length"), bus->id);
    if (length > most)
        return wf_bridge_fail (error, INVALID, _ ("at most %u bytes can be read from the %s"),
                               (guint) most, bus->id);
    if ((bridge->link.capabilities & (bus->memory.is_flash ? BRIDGE_CAN_FLASH : BRIDGE_CAN_READ)) ==
        0)
        return wf_bridge_fail (error, UNSUPPORTED,
                               _ ("this kit's firmware was built without the pins to read it; see "
                                  "pins.h"));
    return TRUE;
}

/* Whether the first byte that came is no part of the image. */
static gboolean
starts_with_dummy (const WfBusMemory *memory, const GByteArray *bytes)
{
    if (memory->dummy != WF_BUS_MAYBE_DUMMY)
        return memory->dummy == WF_BUS_ONE_DUMMY;
    for (guint bank = 0; bank + 1 < bytes->len; bank += memory->bank_size) {
        if (bytes->data[bank] == memory->check_code)
            return FALSE;
        if (bytes->data[bank + 1] == memory->check_code)
            return TRUE;
    }
    return FALSE;
}

static GBytes *
read_whole (WfSession *session, gsize length)
{
    const WfBusMemory *memory = &session->target->bus->memory;
    GByteArray *bytes = session->received;

    session->read_length = length + (memory->dummy != WF_BUS_NO_DUMMY);
    wf_session_wake (session);
    wf_session_run_steps (session, memory->steps, (int) length);
    if (!wf_session_is_ok (session))
        return NULL;
    if (starts_with_dummy (memory, bytes))
        g_byte_array_remove_index (bytes, 0);
    g_byte_array_set_size (bytes, (guint) length);
    return wf_session_received_nothing (session) ? NULL : g_bytes_new (bytes->data, length);
}

static GBytes *
read_once (WfSession *session, gsize length, guint pass, guint64 *second_mode_slots)
{
    const WfBusMemory *memory = &session->target->bus->memory;
    GBytes *image;

    wf_session_set_stage (session, pass == 0 ? _ ("Reading") : _ ("Reading again, to compare"),
                          pass / 2.0, (pass + 1) / 2.0);
    image = memory->slot != NULL
                ? wf_session_sweep (session, second_mode_slots, session->from, session->to)
                : read_whole (session, length > 0 ? length : memory->size);
    if (image == NULL) {
        wf_session_probe (session);
        wf_session_fail (session, READ,
                         _ ("the panel's memory reads as blank: it is erased, or the line that it "
                            "is read on is not wired, or a level shifter passes only one way"));
    }
    return image;
}

static void
compare (WfSession *session, GBytes *first, GBytes *second)
{
    gsize size;
    const guint8 *a = g_bytes_get_data (first, &size);
    const guint8 *b = g_bytes_get_data (second, NULL);

    for (gsize at = 0; at < size; at++) {
        if (a[at] != b[at]) {
            wf_session_fail (
                session, READ,
                _ ("two reads differ, first at address 0x%X (%02X, then %02X); shorten "
                   "the wires, and try again"),
                (guint) at, a[at], b[at]);
            return;
        }
    }
}

GBytes *
wf_bridge_read (WfBridge *bridge, const WfController *controller, gsize length, guint timeout_ms,
                GBytes **companion, GCancellable *cancellable, GError **error)
{
    g_autoptr (GBytes) first = NULL;
    g_autoptr (GBytes) second = NULL;
    guint64 modes[2] = { 0 };
    WfSession session;
    WfTarget target;

    if (!wf_controller_verify_read (controller, NULL, error) ||
        !wf_target_init (&target, controller, error) ||
        !verify_request (bridge, target.bus, length, error))
        return NULL;
    wf_session_begin (&session, bridge, &target, cancellable);
    session.gate.is_reading = TRUE;
    session.timeout_ms = timeout_ms > 0 ? timeout_ms : WF_SESSION_TIMEOUT_MS;
    first = read_once (&session, length, 0, &modes[0]);
    second = first != NULL ? read_once (&session, length, 1, &modes[1]) : NULL;
    if (second != NULL)
        compare (&session, first, second);
    if (modes[0] != modes[1])
        wf_session_fail (&session, READ, _ ("two reads differ in their display modes; try again"));
    wf_session_do (&session, WF_BUS_RESET);
    if (!wf_session_end (&session, NULL, FALSE, error))
        return NULL;
    if (companion != NULL)
        *companion = wf_controller_make_companion (controller, modes[0]);
    return g_steal_pointer (&first);
}

/* Where the display mode says how a slot is read, any mode will do until the companion corrects it.
 */
static WfSet *
parse_with_companion (const WfController *controller, GBytes *image, GBytes *companion,
                      WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (WfSet) set = wf_set_parse (image, options, NULL, NULL);

    if (set == NULL)
        wf_read_options_set_mode (options, wf_controller_get_mode (controller, 0));
    wf_set_free (set);
    set = wf_set_parse (image, options, findings, error);
    if (set == NULL || !wf_set_apply_companion (set, companion, error))
        return NULL;
    return g_steal_pointer (&set);
}

WfSet *
wf_bridge_decode (const WfController *controller, GBytes *image, GBytes *companion,
                  WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (WfReadOptions) own = options == NULL ? wf_read_options_new () : NULL;

    options = options != NULL ? options : own;
    wf_read_options_set_format (options, WF_FORMAT_OTP);
    wf_read_options_set_controller (options, controller);
    if (companion != NULL)
        return parse_with_companion (controller, image, companion, options, findings, error);
    return wf_set_parse (image, options, findings, error);
}
