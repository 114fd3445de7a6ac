/* The host's end of the protocol: one request at a time, sent again until it is answered. */
#pragma once

#include "protocol.h"
#include "transport.h"

typedef struct {
    WfTransport *transport;
    BridgeReceiver receiver;
    guint16 sequence;
    guint64 wire_bytes;
    guint64 bytes_heard;

    char *board;
    guint8 capabilities;

    guint8 reply[BRIDGE_MAX_PAYLOAD]; /* without its status */
    guint reply_length;
} WfLink;

/* Takes the transport. */
void wf_link_init (WfLink *link, WfTransport *transport);
void wf_link_clear (WfLink *link);

/* Blocks. Ends whatever the kit was doing, and resets a panel that may be powered. */
gboolean wf_link_greet (WfLink *link, guint timeout_ms, GCancellable *cancellable, GError **error);

/* Blocks. The kit runs `ops` once, however often they are sent. `work_ms` is how long that takes.
 */
gboolean wf_link_run (WfLink *link, const GByteArray *ops, guint work_ms, GCancellable *cancellable,
                      GError **error);
