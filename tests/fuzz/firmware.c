/* The kit's end of the protocol, on a board that checks how it is driven. A body is a list of
 * events. Most are requests, which get a right CRC here. */
#include "fuzz.h"

#include <core.h>
#include <string.h>

#define LONGEST_POWERED_MS (BRIDGE_SILENCE_MS + BRIDGE_MAX_WAIT_MS + 2 * BRIDGE_RESET_MS)
#define MAX_WRITTEN 100000 /* keeps an input quick */

enum {
    GREET,
    RUN,
    ANY_FRAME,
    REPEAT,
    NOISE,
    PASS_TIME,
    TOGGLE_BUSY,
    N_EVENTS
};

typedef struct {
    BridgeCore *core;
    guint32 now;
    bool pins[BRIDGE_PIN_FLASH_CS + 1];
    bool is_released, busy;
    GByteArray *data; /* each byte that was written with D/C high, after a history of zeros */
    guint n_written;  /* commands too */
    BridgeReceiver receiver;
    int status; /* of the last reply */
    guint8 frame[BRIDGE_MAX_FRAME];
    guint8 frame_length;
} Bench;

static void
on_send (void *user, uint8_t byte)
{
    Bench *bench = user;
    const bool ends_frame = byte == 0 && bench->receiver.length > 0;
    BridgeFrame reply;

    g_assert_true (bridge_receiver_take (&bench->receiver, byte, &reply) == ends_frame);
    if (!ends_frame)
        return;
    g_assert_true ((reply.type & BRIDGE_REPLY) != 0 && reply.length > 0);
    g_assert_cmpuint (reply.payload[0], <=, BRIDGE_EXPIRED);
    bench->status = reply.payload[0];
}

static void
on_pin (void *user, BridgePin pin, bool high)
{
    ((Bench *) user)->pins[pin] = high;
}

static void
assert_one_is_selected (const Bench *bench)
{
    g_assert_true (bench->pins[BRIDGE_PIN_CS] != bench->pins[BRIDGE_PIN_FLASH_CS]);
    g_assert_true (bench->pins[BRIDGE_PIN_RESET]);
}

static void
on_write (void *user, uint8_t byte)
{
    Bench *bench = user;

    assert_one_is_selected (bench);
    g_assert_false (bench->is_released);
    bench->n_written++;
    if (bench->pins[BRIDGE_PIN_DC])
        g_byte_array_append (bench->data, &byte, 1);
}

static void
on_release (void *user, bool released)
{
    Bench *bench = user;

    g_assert_true (bench->pins[BRIDGE_PIN_CS]);
    bench->is_released = released;
}

static uint8_t
on_read (void *user, bool from_flash)
{
    Bench *bench = user;

    assert_one_is_selected (bench);
    g_assert_true (from_flash ? !bench->pins[BRIDGE_PIN_FLASH_CS] : bench->is_released);
    return (uint8_t) bench->n_written;
}

static bool
on_busy (void *user)
{
    return ((Bench *) user)->busy;
}

static uint32_t
on_clock (void *user)
{
    return ((Bench *) user)->now;
}

static void
on_delay (void *user, uint8_t milliseconds)
{
    ((Bench *) user)->now += milliseconds;
}

static const BridgeBoard board = {
    "a board whose name is longer than a greeting holds",
    BRIDGE_CAN_READ | BRIDGE_CAN_FLASH,
    on_send,
    on_pin,
    on_write,
    on_release,
    on_read,
    on_busy,
    on_clock,
    on_delay,
};

/* The data bytes that docs/protocol.md says a sound request writes. */
static void
check_data (const Bench *bench, FuzzStream ops, guint at)
{
    static const guint8 n_arguments[] = { 0, 0, 1, 1, 3, 4, 1, 1, 3, 0 };
    const guint8 *data = bench->data->data;

    while (ops.left > 0) {
        const guint8 op = fuzz_take (&ops);
        guint8 given[4] = { 0 };

        g_assert_true (op > 0 && op < sizeof n_arguments && n_arguments[op] <= ops.left);
        for (guint i = 0; i < n_arguments[op]; i++)
            given[i] = fuzz_take (&ops);
        if (op != BRIDGE_OP_DATA && op != BRIDGE_OP_FILL && op != BRIDGE_OP_COPY)
            continue;
        for (guint count = given[0] + 256 * given[1]; count > 0; count--, at++) {
            g_assert_cmpuint (at, <, bench->data->len);
            g_assert_cmpuint (data[at], ==,
                              op == BRIDGE_OP_DATA   ? fuzz_take (&ops)
                              : op == BRIDGE_OP_FILL ? given[2]
                                                     : data[at - given[2] - 256 * given[3]]);
        }
    }
    g_assert_cmpuint (at, ==, bench->data->len);
}

/* Returns the count of bytes that reached the panel. */
static guint
deliver (Bench *bench, const guint8 *bytes, gsize length)
{
    const guint before = bench->n_written;

    for (gsize i = 0; i < length; i++)
        bridge_core_receive (bench->core, bytes[i]);
    /* A sanitizer cannot see an overrun that stays inside the core's one struct. */
    g_assert_cmpuint (bench->core->payload_length, <=, BRIDGE_MAX_PAYLOAD);
    g_assert_false (bench->is_released);
    return bench->n_written - before;
}

static void
request (Bench *bench, guint16 sequence, guint8 type, FuzzStream *stream)
{
    const gboolean is_due = type == BRIDGE_RUN && bench->core->session == BRIDGE_OK &&
                            sequence == bench->core->expected &&
                            (sequence != bench->core->sequence || type != bench->core->type);
    const guint had = bench->data->len;
    FuzzStream ops = { NULL, fuzz_take (stream) % (BRIDGE_MAX_PAYLOAD + 1) };
    guint n_written;

    ops.next = fuzz_take_bytes (stream, &ops.left);
    memcpy (bench->frame + BRIDGE_PAYLOAD_AT, ops.next, ops.left);
    bench->frame_length = bridge_frame_pack (bench->frame, sequence, type, (guint8) ops.left);
    bench->status = -1;
    n_written = deliver (bench, bench->frame, bench->frame_length);
    g_assert_cmpuint (n_written, <=, BRIDGE_MAX_OUTPUT + BRIDGE_MAX_PAYLOAD);
    g_assert_true (!is_due || bench->status >= 0 || bench->core->waiting);
    if (is_due && bench->status != BRIDGE_MALFORMED)
        check_data (bench, ops, had);
    else
        g_assert_cmpuint (n_written, ==, 0);
}

static void
pass_time (Bench *bench, guint milliseconds, guint step)
{
    for (guint passed = 0; passed < milliseconds; passed += step) {
        bench->now += step;
        bridge_core_poll (bench->core);
    }
}

static void
play_event (Bench *bench, FuzzStream *stream)
{
    const guint event = fuzz_take (stream) % N_EVENTS;
    const guint8 amount = event > RUN ? fuzz_take (stream) : 0;
    gsize length = amount;
    const guint8 *noise = event == NOISE ? fuzz_take_bytes (stream, &length) : NULL;

    if (event == GREET || event == RUN || event == ANY_FRAME)
        request (bench, (guint16) (bench->core->expected + (gint8) amount),
                 event == ANY_FRAME ? fuzz_take (stream)
                 : event == RUN     ? BRIDGE_RUN
                                    : BRIDGE_HELLO,
                 stream);
    else if (event == REPEAT && bench->core->expected != 0 && bench->status >= 0)
        g_assert_cmpuint (deliver (bench, bench->frame, bench->frame_length), ==, 0);
    else if (event == NOISE)
        deliver (bench, noise, length);
    else if (event == PASS_TIME)
        pass_time (bench, amount * amount / 8, 1 + amount / 4);
    else if (event == TOGGLE_BUSY)
        bench->busy = !bench->busy;
}

static void
run (const FuzzInput *input)
{
    g_autofree BridgeCore *core = g_new (BridgeCore, 1);
    g_autoptr (GByteArray) data =
        g_byte_array_new_take (g_malloc0 (BRIDGE_HISTORY), BRIDGE_HISTORY);
    /* The clock may be about to wrap. */
    Bench bench = { core, 0U - input->subject * 100U, .data = data };

    bridge_core_start (core, &board, &bench);
    for (FuzzStream stream = fuzz_stream_of (input->body);
         stream.left > 0 && bench.n_written < MAX_WRITTEN;)
        play_event (&bench, &stream);
    pass_time (&bench, LONGEST_POWERED_MS + 2 * 250, 250);
    g_assert_false (core->may_be_powered);
}

static void
sow (GPtrArray *seeds)
{
    /* clang-format off */
    static const guint8 events[] = {
        GREET, 0,
        RUN, 17, BRIDGE_OP_RESET, BRIDGE_OP_COMMAND, 0x10, BRIDGE_OP_DATA, 3, 1, 2, 3,
                 BRIDGE_OP_FILL, 9, 0, 0xFF, BRIDGE_OP_COPY, 20, 0, 12, 0,
        REPEAT, 0,
        RUN, 6, BRIDGE_OP_READ, 2, BRIDGE_OP_WAIT, 0, 100, 0,
        PASS_TIME, 10, TOGGLE_BUSY, 0, PASS_TIME, 10,
        RUN, 7, BRIDGE_OP_FLASH, 1, BRIDGE_OP_READ, 200, BRIDGE_OP_FLASH, 0, BRIDGE_OP_RELEASE,
        NOISE, 4, 'o', 'k', 0, 1,
        ANY_FRAME, 0xFF, BRIDGE_RUN, 2, BRIDGE_OP_COMMAND, 0x12,
    };
    /* clang-format on */

    fuzz_sow (seeds, 0, 0, events, sizeof events);
    fuzz_sow (seeds, 1, 0, events + 2, sizeof events - 2);
}

const FuzzTarget fuzz_firmware = { "firmware", run, sow };
