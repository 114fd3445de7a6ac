#include "batch.h"

/* A wait always fits behind its command, so the link's delays are never in a measured time. */
#define ROOM (BRIDGE_MAX_PAYLOAD - BRIDGE_WAIT_LENGTH)
#define DATA_HEADER 2
#define SHORTEST_MATCH 8
#define LONGEST_PERIOD 16
#define BYTES_PER_MS 25 /* that the slowest board writes */

typedef struct {
    guint distance;
    guint length;
} Match;

static void
flush (WfBatch *batch)
{
    if (batch->error == NULL)
        wf_link_run (batch->link, batch->ops, batch->work_ms + batch->output / BYTES_PER_MS,
                     batch->cancellable, &batch->error);
    g_byte_array_set_size (batch->ops, 0);
    batch->output = batch->work_ms = 0;
}

static void
add (WfBatch *batch, const guint8 *op, guint length, guint output)
{
    if (batch->ops->len + length > ROOM || batch->output + output > BRIDGE_MAX_OUTPUT)
        flush (batch);
    g_byte_array_append (batch->ops, op, length);
    batch->output += output;
}

void
wf_batch_reset (WfBatch *batch)
{
    add (batch, (guint8[]){ BRIDGE_OP_RESET }, 1, 0);
    batch->work_ms += 2 * BRIDGE_RESET_MS;
}

void
wf_batch_command (WfBatch *batch, guint8 opcode)
{
    add (batch, (guint8[]){ BRIDGE_OP_COMMAND, opcode }, 2, 0);
}

void
wf_batch_select_flash (WfBatch *batch, gboolean selected)
{
    add (batch, (guint8[]){ BRIDGE_OP_FLASH, selected != FALSE }, 2, 0);
}

static void
add_literal (WfBatch *batch, const guint8 *bytes, gsize length)
{
    while (length > 0) {
        guint count;

        if (batch->ops->len + DATA_HEADER >= ROOM)
            flush (batch);
        count = (guint) MIN (length, ROOM - DATA_HEADER - batch->ops->len);
        add (batch, (guint8[]){ BRIDGE_OP_DATA, (guint8) count }, DATA_HEADER, 0);
        g_byte_array_append (batch->ops, bytes, count);
        bytes += count;
        length -= count;
    }
}

static void
add_match (WfBatch *batch, Match match, guint8 first_byte)
{
    guint8 op[] = { BRIDGE_OP_FILL, 0, 0, first_byte, 0 };

    bridge_put_number (op + 1, 2, match.length);
    if (match.distance > 0) {
        op[0] = BRIDGE_OP_COPY;
        bridge_put_number (op + 3, 2, match.distance);
    }
    add (batch, op, match.distance > 0 ? 5 : 4, match.length);
}

/* A distance of 0 is a fill. */
static void
try_distance (const guint8 *bytes, gsize at, gsize end, guint distance, Match *best)
{
    guint length = 0;

    if (distance > at || distance > BRIDGE_HISTORY)
        return;
    while (at + length < end &&
           bytes[at + length] == bytes[distance > 0 ? at + length - distance : at])
        length++;
    if (length > best->length)
        *best = (Match){ distance, length };
}

/* Pictures repeat by the row, and LUTs by the group. */
static Match
find_match (const guint8 *bytes, gsize at, gsize length, guint stride)
{
    const gsize end = MIN (length, at + BRIDGE_MAX_OUTPUT);
    Match best = { 0 };

    try_distance (bytes, at, end, 0, &best);
    for (guint rows = 1; rows <= 2 && stride > 0 && at + best.length < end; rows++)
        try_distance (bytes, at, end, rows * stride, &best);
    for (guint period = 2; period <= LONGEST_PERIOD && best.length < SHORTEST_MATCH; period++)
        try_distance (bytes, at, end, period, &best);
    return best;
}

void
wf_batch_data (WfBatch *batch, const guint8 *bytes, gsize length, guint stride)
{
    gsize sent = 0;

    for (gsize at = 0; at < length && batch->error == NULL;) {
        const Match match = find_match (bytes, at, length, stride);

        if (match.length < SHORTEST_MATCH) {
            at++;
            continue;
        }
        add_literal (batch, bytes + sent, at - sent);
        add_match (batch, match, bytes[at]);
        sent = at += match.length;
    }
    if (sent < length)
        add_literal (batch, bytes + sent, length - sent);
}

static gboolean
flush_for_reply (WfBatch *batch, guint length)
{
    flush (batch);
    if (batch->error == NULL && batch->link->reply_length != length)
        return wf_bridge_fail (&batch->error, LINK,
                               g_dngettext (GETTEXT_PACKAGE,
                                            "the kit answered with %u byte instead of %u; flash "
                                            "the firmware that came with this program",
                                            "the kit answered with %u bytes instead of %u; flash "
                                            "the firmware that came with this program",
                                            batch->link->reply_length),
                               batch->link->reply_length, length);
    return batch->error == NULL;
}

void
wf_batch_read (WfBatch *batch, guint count, GByteArray *bytes)
{
    g_assert (count <= BRIDGE_MAX_READ);
    add (batch, (guint8[]){ BRIDGE_OP_READ, (guint8) count }, 2, 0);
    if (flush_for_reply (batch, count))
        g_byte_array_append (bytes, batch->link->reply, count);
}

WfBusy
wf_batch_wait (WfBatch *batch, gboolean level, guint limit_ms)
{
    const guint8 *reply = batch->link->reply;
    guint8 op[BRIDGE_WAIT_LENGTH] = { BRIDGE_OP_WAIT, level != FALSE };

    limit_ms = MIN (limit_ms, BRIDGE_MAX_WAIT_MS);
    bridge_put_number (op + 2, 2, limit_ms);
    g_byte_array_append (batch->ops, op, sizeof op);
    batch->work_ms += limit_ms;
    if (!flush_for_reply (batch, BRIDGE_WAIT_REPLY_LENGTH))
        return (WfBusy){ 0 };
    return (WfBusy){ (reply[0] & BRIDGE_BUSY_SEEN) != 0, (reply[0] & BRIDGE_BUSY_OVER) != 0,
                     bridge_get_number (reply + 1, 4) };
}

void
wf_batch_release (WfBatch *batch)
{
    add (batch, (guint8[]){ BRIDGE_OP_RELEASE }, 1, 0);
    flush (batch);
}
