#pragma once

#include "link.h"
#include "script.h"

struct WfBridge {
    WfLink link;
    WfVirtualKit *kit; /* owned by the transport; may be NULL */
    WfProgressFunc progress;
    gpointer progress_data;
    GDestroyNotify progress_destroy;
    GString *trace; /* NULL while not tracing */

    /* What the panel shows; NULL if that is not known. */
    GBytes *shown;
    WfTarget shown_on;
    int holds;
};

/* Blocks. Takes the transport, even if it fails. `kit` is the one behind it, or NULL. */
WfBridge *wf_bridge_new (WfTransport *transport, WfVirtualKit *kit, guint timeout_ms,
                         GCancellable *cancellable, GError **error);
