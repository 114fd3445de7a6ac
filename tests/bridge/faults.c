#include "faults.h"

#include <string.h>

typedef struct {
    gint64 due;
    guint8 byte;
} Transit;

typedef struct {
    WfTransport transport;
    WfVirtualKit *kit;
    TestFaults faults;
    GRand *dice;
    GArray *outward, *inward; /* of Transit; a late byte holds up those behind it */
    GPtrArray *writes;
    guint written;
    gint64 start;
} Cable;

static gboolean
happens (Cable *cable, double chance)
{
    return chance > 0 && g_rand_double (cable->dice) < chance;
}

static gboolean
is_past (const Cable *cable, guint count)
{
    return count > 0 && cable->written > count;
}

static void
carry (Cable *cable, GArray *queue, guint8 byte)
{
    const TestFaults *faults = &cable->faults;
    Transit transit = { cable->kit->chip.now, byte };

    if (is_past (cable, faults->cut_after) || is_past (cable, faults->unplug_after) ||
        happens (cable, faults->drop))
        return;
    if (happens (cable, faults->flip))
        transit.byte ^= (guint8) g_rand_int_range (cable->dice, 1, 256);
    if (happens (cable, faults->delay))
        transit.due += g_rand_int_range (cable->dice, 1, (gint32) faults->longest_delay_ms + 1);
    g_array_append_val (queue, transit);
    if (happens (cable, faults->repeat))
        g_array_append_val (queue, transit);
}

static guint
take_due (GArray *queue, gint64 now, guint8 *bytes, gsize room)
{
    guint count = 0;

    for (; count < MIN (queue->len, room) && g_array_index (queue, Transit, count).due <= now;
         count++)
        bytes[count] = g_array_index (queue, Transit, count).byte;
    if (count > 0)
        g_array_remove_range (queue, 0, count);
    return count;
}

static void
move_bytes (Cable *cable)
{
    WfVirtualKit *kit = cable->kit;
    guint8 byte;

    while (take_due (cable->outward, kit->chip.now, &byte, 1) > 0) {
        if (kit->chip.now - cable->start >= cable->faults.deaf_ms)
            bridge_core_receive (&kit->core, byte);
    }
    for (guint i = 0; i < kit->output->len; i++)
        carry (cable, cable->inward, kit->output->data[i]);
    kit->output->len = 0;
}

static gboolean
is_plugged (const Cable *cable, GError **error)
{
    return !is_past (cable, cable->faults.unplug_after) ||
           wf_bridge_fail (error, LINK, "the port failed; check the cable");
}

static void
replay (Cable *cable)
{
    gsize size;
    const guint8 *bytes = g_bytes_get_data (
        cable->writes->pdata[g_rand_int_range (cable->dice, 0, (gint32) cable->writes->len)],
        &size);

    for (gsize i = 0; i < size; i++)
        carry (cable, cable->outward, bytes[i]);
}

static gboolean
cable_write (WfTransport *transport, const guint8 *bytes, gsize length, GError **error)
{
    Cable *cable = (Cable *) transport;
    BridgeCore *core = &cable->kit->core;

    for (gsize i = 0; i < length; i++) {
        if (++cable->written == cable->faults.restart_after)
            bridge_core_start (core, core->board, core->user);
        carry (cable, cable->outward, bytes[i]);
    }
    g_ptr_array_add (cable->writes, g_bytes_new (bytes, length));
    if (happens (cable, cable->faults.replay))
        replay (cable);
    move_bytes (cable);
    return is_plugged (cable, error);
}

static int
cable_read (WfTransport *transport, guint8 *bytes, gsize room, guint timeout_ms, GError **error)
{
    Cable *cable = (Cable *) transport;

    if (!is_plugged (cable, error))
        return -1;
    for (guint waited = 0;; waited++) {
        const guint count = take_due (cable->inward, cable->kit->chip.now, bytes, room);

        if (count > 0 || waited == timeout_ms)
            return (int) count;
        wf_virtual_kit_advance (cable->kit, 1);
        move_bytes (cable);
    }
}

static gint64
cable_milliseconds (WfTransport *transport)
{
    return ((Cable *) transport)->kit->chip.now;
}

static void
cable_free (WfTransport *transport)
{
    Cable *cable = (Cable *) transport;

    cable->kit->transport.free (&cable->kit->transport);
    g_rand_free (cable->dice);
    g_array_unref (cable->outward);
    g_array_unref (cable->inward);
    g_ptr_array_unref (cable->writes);
    g_free (cable);
}

WfTransport *
test_faulty_transport_new (WfVirtualKit *kit, const TestFaults *faults, guint32 seed)
{
    Cable *cable = g_new (Cable, 1);

    *cable = (Cable){
        .transport = { cable_write, cable_read, cable_milliseconds, cable_free },
        .kit = kit,
        .faults = *faults,
        .dice = g_rand_new_with_seed (seed),
        .outward = g_array_new (FALSE, FALSE, sizeof (Transit)),
        .inward = g_array_new (FALSE, FALSE, sizeof (Transit)),
        .writes = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref),
        .start = kit->chip.now,
    };
    for (const char *noise = faults->noise; noise != NULL && *noise != '\0'; noise++)
        carry (cable, cable->inward, (guint8) *noise);
    return &cable->transport;
}
