/* The framing, the firmware's core, and the link. */
#include "batch.h"
#include "faults.h"
#include "fixtures.h"

#define OPS(...) (const guint8[]){ __VA_ARGS__ }, sizeof ((const guint8[]){ __VA_ARGS__ })
#define NO_REPLY (-1)

static void
test_frame_bytes (void)
{
    static const guint8 documented[] = {
        0x00, 0x02, 0x01, 0x06, 0x01, 0xB3, 0x83, 0x84, 0x89, 0x00
    };
    guint8 frame[BRIDGE_MAX_FRAME];

    g_assert_cmphex (bridge_crc32 ((const guint8 *) "123456789", 9), ==, 0xCBF43926);
    g_assert_cmpmem (frame, bridge_frame_pack (frame, 1, BRIDGE_HELLO, 0), documented,
                     sizeof documented);
}

static guint
count_frames (const guint8 *bytes, guint length, BridgeReceiver *receiver, BridgeFrame *frame)
{
    guint count = 0;

    for (guint i = 0; i < length; i++)
        count += bridge_receiver_take (receiver, bytes[i], frame);
    return count;
}

static void
test_every_length_and_flip (void)
{
    g_autoptr (GRand) dice = g_rand_new_with_seed (1);

    for (guint length = 0; length <= BRIDGE_MAX_PAYLOAD; length++) {
        guint8 payload[BRIDGE_MAX_PAYLOAD];
        guint8 bytes[BRIDGE_MAX_FRAME];
        BridgeReceiver receiver = { 0 };
        BridgeFrame frame = { 0 };
        guint size;

        for (guint i = 0; i < length; i++)
            payload[i] =
                (guint8) g_rand_int_range (dice, length % 2 == 0, length % 3 == 0 ? 3 : 256);
        memcpy (bytes + BRIDGE_PAYLOAD_AT, payload, length);
        size = bridge_frame_pack (bytes, 0x1234, BRIDGE_RUN, (guint8) length);
        g_assert_cmpuint (count_frames (bytes, size, &receiver, &frame), ==, 1);
        g_assert_cmpmem (frame.payload, frame.length, payload, length);
        for (guint bit = 8; length % 40 == 0 && bit < (size - 1) * 8; bit++) {
            bytes[bit / 8] ^= (guint8) (1 << bit % 8);
            g_assert_cmpuint (count_frames (bytes, size, &receiver, &frame), ==, 0);
            bytes[bit / 8] ^= (guint8) (1 << bit % 8);
        }
    }
}

/* Returns the status of the reply that comes at once. */
static int
request (WfVirtualKit *kit, guint16 sequence, guint8 type, const guint8 *ops, gsize length)
{
    guint8 bytes[BRIDGE_MAX_FRAME];
    BridgeReceiver receiver = { 0 };
    BridgeFrame reply;

    if (length > 0)
        memcpy (bytes + BRIDGE_PAYLOAD_AT, ops, length);
    g_byte_array_set_size (kit->output, 0);
    kit->transport.write (&kit->transport, bytes,
                          bridge_frame_pack (bytes, sequence, type, (guint8) length), NULL);
    if (count_frames (kit->output->data, kit->output->len, &receiver, &reply) == 0)
        return NO_REPLY;
    g_assert_cmpuint (reply.sequence, ==, sequence);
    return reply.payload[0];
}

static WfBridge *
open_with_panel (guint16 next)
{
    WfBridge *bridge = test_open_virtual ();
    WfTarget target;

    wf_target_init (&target, wf_controller_find ("uc8176", NULL), NULL);
    wf_chip_attach (&bridge->kit->chip, &target);
    bridge->kit->core.expected = next;
    return bridge;
}

static void
test_runs_once (void)
{
    g_autoptr (WfBridge) bridge = open_with_panel (0xFFFF);
    WfVirtualKit *kit = bridge->kit;

    for (guint i = 0; i < 3; i++)
        g_assert_cmpint (request (kit, 0xFFFF, BRIDGE_RUN, OPS (BRIDGE_OP_COMMAND, 0x30)), ==,
                         BRIDGE_OK);
    g_assert_cmpint (request (kit, 1, BRIDGE_RUN, OPS (BRIDGE_OP_COMMAND, 0x60)), ==, NO_REPLY);
    g_assert_cmpint (request (kit, 0, BRIDGE_RUN, OPS (BRIDGE_OP_DATA, 1, 0x3C)), ==, BRIDGE_OK);
    g_assert_cmpint (request (kit, 0xFFFF, BRIDGE_RUN, OPS (BRIDGE_OP_COMMAND, 0x30)), ==,
                     NO_REPLY);
    g_assert_cmpint (request (kit, 0xFFFE, BRIDGE_HELLO, NULL, 0), ==, BRIDGE_OK);
    g_assert_cmpint (request (kit, 0xFFFF, BRIDGE_RUN, OPS (BRIDGE_OP_COMMAND, 0x30)), ==,
                     NO_REPLY);
    g_assert_cmpmem (kit->chip.log->data, kit->chip.log->len, "\x00\x30\x01\x3C", 4);
}

static void
test_malformed (void)
{
    static const struct {
        guint8 length;
        guint8 ops[10];
    } cases[] = {
        { 1, { 0x00 } },
        { 1, { 0x77 } },
        { 1, { BRIDGE_OP_DATA } },
        { 3, { BRIDGE_OP_DATA, 2, 0 } },
        { 4, { BRIDGE_OP_FILL, 0x01, 0x20, 0 } },
        { 5, { BRIDGE_OP_COPY, 1, 0, 0, 0 } },
        { 5, { BRIDGE_OP_COPY, 1, 0, 0x01, 0x02 } },
        { 4, { BRIDGE_OP_READ, 200, BRIDGE_OP_READ, 25 } },
        { 4, { BRIDGE_OP_WAIT, 0, 0xFF, 0xFF } },
        { 5, { BRIDGE_OP_WAIT, 0, 1, 0, BRIDGE_OP_RESET } },
    };
    g_autoptr (WfBridge) bridge = open_with_panel (1);

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        guint8 ops[12] = { BRIDGE_OP_COMMAND, 0x04 };

        memcpy (ops + 2, cases[i].ops, cases[i].length);
        g_assert_cmpint (
            request (bridge->kit, (guint16) (i + 1), BRIDGE_RUN, ops, 2U + cases[i].length), ==,
            BRIDGE_MALFORMED);
    }
    g_assert_cmpuint (bridge->kit->chip.log->len, ==, 0);
}

static void
test_silence (void)
{
    g_autoptr (WfBridge) bridge = open_with_panel (1);
    WfVirtualKit *kit = bridge->kit;

    request (kit, 1, BRIDGE_RUN, OPS (BRIDGE_OP_RESET, BRIDGE_OP_COMMAND, 0x04));
    wf_virtual_kit_advance (kit, BRIDGE_SILENCE_MS - 1);
    kit->transport.write (&kit->transport, OPS (0x00, 0x55, 0x00), NULL);
    g_assert_true (kit->chip.powered);
    wf_virtual_kit_advance (kit, 1);
    g_assert_false (kit->chip.powered);
    g_assert_cmpint (request (kit, 2, BRIDGE_RUN, OPS (BRIDGE_OP_COMMAND, 0x12)), ==,
                     BRIDGE_EXPIRED);
    g_assert_cmpuint (kit->chip.log->len, ==, 2);
}

static void
test_sleep_is_left_alone (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdem0122t61-full");

    test_pass_trial (bridge, trial);
    wf_virtual_kit_advance (bridge->kit, 10 * BRIDGE_SILENCE_MS);
    g_assert_true (bridge->kit->chip.asleep);
    test_pass_trial (bridge, trial);
}

static GByteArray *
make_picture (GRand *dice, guint stride)
{
    GByteArray *bytes = g_byte_array_new ();

    for (guint part = 0; part < 12; part++) {
        const gint32 kind = g_rand_int_range (dice, 0, 4);
        const guint distance = kind == 1 ? stride : (guint) g_rand_int_range (dice, 1, 17);

        for (gint32 n = g_rand_int_range (dice, 1, kind == 0 ? 300 : 9000); n > 0; n--) {
            const guint8 byte = kind == 0 || bytes->len < distance
                                    ? (guint8) g_rand_int (dice)
                                    : bytes->data[bytes->len - distance];

            g_byte_array_append (bytes, &byte, 1);
        }
    }
    return bytes;
}

static void
test_compression (void)
{
    static const guint strides[] = { 1, 7, 50, 255, 256, 320, 511, 512, 513 };
    g_autoptr (GRand) dice = g_rand_new_with_seed (2);

    for (guint i = 0; i < G_N_ELEMENTS (strides); i++) {
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autoptr (GByteArray) picture = make_picture (dice, strides[i]);
        g_autoptr (GByteArray) ops = g_byte_array_new ();
        g_autoptr (GBytes) arrived = NULL;
        WfBatch batch = { .link = &bridge->link, .ops = ops };

        wf_batch_command (&batch, 0x10);
        wf_batch_data (&batch, picture->data, picture->len, strides[i]);
        wf_batch_release (&batch);
        g_assert_no_error (batch.error);
        arrived = test_find_in_log (bridge->kit->chip.log, 0x10, 0);
        g_assert_cmpmem (g_bytes_get_data (arrived, NULL), (int) g_bytes_get_size (arrived),
                         picture->data, picture->len);
        if (strides[i] <= BRIDGE_HISTORY)
            g_assert_cmpuint (bridge->link.wire_bytes, <, picture->len / 4);
    }
}

static void
assert_opening (TestFaults faults, const char *complaint)
{
    WfVirtualKit *kit = wf_virtual_kit_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfBridge) bridge =
        wf_bridge_new (test_faulty_transport_new (kit, &faults, 0), kit, 0, NULL, &error);

    if (complaint == NULL) {
        g_assert_no_error (error);
        g_assert_cmpstr (wf_bridge_get_board (bridge), ==, "virtual kit");
        return;
    }
    g_assert_error (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_NO_FIRMWARE);
    test_assert_contains (error->message, complaint);
}

static void
test_opening (void)
{
    g_autofree char *chatter = g_strnfill (1000, 'x');

    assert_opening ((TestFaults){ .deaf_ms = 2500, .noise = chatter }, NULL);
    assert_opening ((TestFaults){ .deaf_ms = 9000 }, "no bridge firmware answers");
    assert_opening ((TestFaults){ .deaf_ms = 9000, .noise = chatter }, "the board talks");
}

/* The reply waits on the line before the request is made, and the kit itself is deaf. */
static void
assert_greeting_refused (const guint8 *fields, gsize length, const char *complaint)
{
    WfVirtualKit *kit = wf_virtual_kit_new ();
    WfTransport *cable = test_faulty_transport_new (kit, &(TestFaults){ .deaf_ms = 9000 }, 0);
    g_autoptr (GError) error = NULL;
    guint8 frame[BRIDGE_MAX_FRAME];

    memcpy (frame + BRIDGE_PAYLOAD_AT, fields, length);
    g_byte_array_append (kit->output, frame,
                         bridge_frame_pack (frame, (guint16) (kit->chip.now + 1),
                                            BRIDGE_HELLO | BRIDGE_REPLY, (guint8) length));
    g_assert_null (wf_bridge_new (cable, kit, 0, NULL, &error));
    test_assert_contains (error->message, complaint);
}

static void
test_other_firmware (void)
{
    assert_greeting_refused (OPS (BRIDGE_OK, 2), "version 2");
    assert_greeting_refused (OPS (BRIDGE_OK, 1, 3, 64, 224, 0, 2, 0, 0, 0, 0),
                             "buffers are smaller");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/protocol/frame-bytes", test_frame_bytes);
    g_test_add_func ("/protocol/every-length-and-flip", test_every_length_and_flip);
    g_test_add_func ("/protocol/runs-once", test_runs_once);
    g_test_add_func ("/protocol/malformed", test_malformed);
    g_test_add_func ("/protocol/silence", test_silence);
    g_test_add_func ("/protocol/sleep-is-left-alone", test_sleep_is_left_alone);
    g_test_add_func ("/protocol/compression", test_compression);
    g_test_add_func ("/protocol/opening", test_opening);
    g_test_add_func ("/protocol/other-firmware", test_other_firmware);
    return g_test_run ();
}
