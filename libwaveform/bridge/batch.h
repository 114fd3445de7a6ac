/* Gathers operations into as few requests as will hold them. Each call that takes the batch may
 * block, and does nothing once `error` is set. */
#pragma once

#include "link.h"

typedef struct {
    WfLink *link;
    GCancellable *cancellable;
    GError *error;
    GByteArray *ops;
    guint output; /* the bytes that `ops` send to the panel */
    guint work_ms;
} WfBatch;

typedef struct {
    gboolean seen;
    gboolean over;
    guint milliseconds;
} WfBusy;

void wf_batch_reset (WfBatch *batch);
void wf_batch_command (WfBatch *batch, guint8 opcode);

/* `stride` is the length of a row, or 0. */
void wf_batch_data (WfBatch *batch, const guint8 *bytes, gsize length, guint stride);
void wf_batch_select_flash (WfBatch *batch, gboolean selected);

/* These send what has gathered. */
void wf_batch_read (WfBatch *batch, guint count, GByteArray *bytes);
WfBusy wf_batch_wait (WfBatch *batch, gboolean level, guint limit_ms);
void wf_batch_release (WfBatch *batch);
