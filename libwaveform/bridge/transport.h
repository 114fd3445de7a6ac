/* A stream of bytes to a kit, with the clock that times it. The clock may be a simulated one. */
#pragma once

#include "errors.h"

typedef struct WfTransport WfTransport;

struct WfTransport {
    gboolean (*write) (WfTransport *transport, const guint8 *bytes, gsize length, GError **error);
    /* Blocks until some bytes come. Returns their count: 0 after the timeout, -1 on an error. */
    int (*read) (WfTransport *transport, guint8 *bytes, gsize room, guint timeout_ms,
                 GError **error);
    gint64 (*milliseconds) (WfTransport *transport);
    void (*free) (WfTransport *transport);
};

/* serial.c */
WfTransport *wf_serial_open (const char *name, GError **error);
