#include "link.h"

#include <string.h>

#define RETRY_MS 250
#define CANCEL_POLL_MS 20
/* By then the kit has given up too. */
#define PATIENCE_MS (BRIDGE_SILENCE_MS + 2 * RETRY_MS)

typedef struct {
    guint8 type;
    const guint8 *payload;
    guint length;
    guint work_ms;
    guint patience_ms;
} Request;

void
wf_link_init (WfLink *link, WfTransport *transport)
{
    /* A kit that did not restart may still send replies to the program before. */
    *link = (WfLink){ .transport = transport,
                      .sequence = (guint16) transport->milliseconds (transport) };
}

void
wf_link_clear (WfLink *link)
{
    link->transport->free (link->transport);
    g_free (link->board);
}

static gint64
now (const WfLink *link)
{
    return link->transport->milliseconds (link->transport);
}

/* Returns the status of the reply among `bytes`, or -1. */
static int
find_reply (WfLink *link, guint8 type, const guint8 *bytes, int count)
{
    BridgeFrame frame;
    int status = -1;

    link->wire_bytes += count;
    link->bytes_heard += count;
    for (int i = 0; i < count; i++) {
        if (!bridge_receiver_take (&link->receiver, bytes[i], &frame) || frame.length == 0 ||
            frame.sequence != link->sequence || frame.type != (type | BRIDGE_REPLY))
            continue;
        status = frame.payload[0];
        link->reply_length = frame.length - 1U;
        memcpy (link->reply, frame.payload + 1, link->reply_length);
    }
    return status;
}

/* Leaves `status` at -1 if no reply comes by the deadline. */
static gboolean
await_reply (WfLink *link, guint8 type, gint64 deadline, int *status, GCancellable *cancellable,
             GError **error)
{
    guint8 bytes[BRIDGE_MAX_FRAME];

    for (gint64 left; *status < 0 && (left = deadline - now (link)) > 0;) {
        int count;

        if (g_cancellable_set_error_if_cancelled (cancellable, error))
            return FALSE;
        count = link->transport->read (link->transport, bytes, sizeof bytes,
                                       (guint) MIN (left, CANCEL_POLL_MS), error);
        if (count < 0)
            return FALSE;
        *status = find_reply (link, type, bytes, count);
    }
    return TRUE;
}

static gboolean
exchange (WfLink *link, Request request, int *status, GCancellable *cancellable, GError **error)
{
    const gint64 give_up = now (link) + request.work_ms + request.patience_ms;
    guint8 frame[BRIDGE_MAX_FRAME];
    guint8 length;

    if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
    if (request.length > 0)
        memcpy (frame + BRIDGE_PAYLOAD_AT, request.payload, request.length);
    length = bridge_frame_pack (frame, ++link->sequence, request.type, (guint8) request.length);
    *status = -1;
    for (guint allowed = request.work_ms + RETRY_MS; *status < 0 && now (link) < give_up;
         allowed = RETRY_MS) {
        link->wire_bytes += length;
        if (!link->transport->write (link->transport, frame, length, error) ||
            !await_reply (link, request.type, now (link) + allowed, status, cancellable, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
accept_greeting (WfLink *link, GError **error)
{
    const guint8 *fields = link->reply;
    const guint n_fields = BRIDGE_HELLO_LENGTH - 1;
    g_autofree char *name = NULL;

    if (link->reply_length < n_fields || fields[0] != BRIDGE_VERSION)
        return wf_bridge_fail (error, NO_FIRMWARE,
                               _ ("the kit speaks version %u of the protocol, and this program "
                                  "version %u; flash the firmware that came with this program"),
                               link->reply_length > 0 ? fields[0] : 0U, BRIDGE_VERSION);
    if (fields[2] < BRIDGE_MAX_PAYLOAD || fields[3] < BRIDGE_MAX_READ ||
        bridge_get_number (fields + 4, 2) < BRIDGE_HISTORY)
        return wf_bridge_fail (
            error, NO_FIRMWARE,
            _ ("the kit's buffers are smaller than this program needs; flash the "
               "firmware that came with this program"));
    link->capabilities = fields[1];
    link->sequence = (guint16) (bridge_get_number (fields + 8, 2) - 1);
    name = g_strndup ((const char *) fields + n_fields, link->reply_length - n_fields);
    if (link->board == NULL)
        link->board = g_strescape (name, NULL);
    return TRUE;
}

static gboolean
fail_on_silence (GError **error)
{
    return wf_bridge_fail (error, LINK, _ ("the kit stopped answering; check the cable"));
}

gboolean
wf_link_greet (WfLink *link, guint timeout_ms, GCancellable *cancellable, GError **error)
{
    const Request request = { .type = BRIDGE_HELLO, .patience_ms = timeout_ms };
    int status;

    if (!exchange (link, request, &status, cancellable, error))
        return FALSE;
    if (status >= 0)
        return accept_greeting (link, error);
    if (link->board != NULL)
        return fail_on_silence (error);
    return wf_bridge_fail (error, NO_FIRMWARE,
                           link->bytes_heard > 0
                               ? _ ("the board talks, but not as the bridge firmware does; flash "
                                    "firmware/waveform-bridge to it")
                               : _ ("no bridge firmware answers; flash firmware/waveform-bridge to "
                                    "the board, or choose another port"));
}

gboolean
wf_link_run (WfLink *link, const GByteArray *ops, guint work_ms, GCancellable *cancellable,
             GError **error)
{
    const Request request = { BRIDGE_RUN, ops->data, ops->len, work_ms, PATIENCE_MS };
    int status;

    if (!exchange (link, request, &status, cancellable, error))
        return FALSE;
    switch (status) {
    case BRIDGE_OK:
        return TRUE;
    case BRIDGE_NO_SESSION:
        return wf_bridge_fail (
            error, LINK, _ ("the board restarted; check that its supply can carry the panel"));
    case BRIDGE_EXPIRED:
        return wf_bridge_fail (error, LINK,
                               _ ("the kit heard nothing for %u s and gave up; check the cable"),
                               BRIDGE_SILENCE_MS / 1000);
    case -1:
        return fail_on_silence (error);
    default:
        return wf_bridge_fail (error, LINK,
                               _ ("the kit did not understand a request; flash the firmware that "
                                  "came with this program"));
    }
}
