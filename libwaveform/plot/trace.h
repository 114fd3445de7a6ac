/* A LUT reduced to what a row of pixels can show. */
#pragma once

#include "plot.h"

/* The levels of a gate or supply LUT's trace are 0 and this. */
#define WF_LOGIC_ON 1

typedef struct {
    const WfBand *band; /* NULL for no signal */
    const WfTimeline *timeline;
    const WfTimeline *clock; /* gives the frames their times */
    guint lut;
    WfSignal signal;
} WfSource;

/* A stretch at one level, or the envelope of edges that are too close to tell apart. */
typedef struct {
    double left, right;
    int low, high;
    WfDriveFlags flags;
} WfPiece;

gboolean wf_source_is_logic (const WfSource *source);

/* The x at which a frame starts, kept within the axis. */
double wf_source_x (const WfSource *source, const WfAxis *axis, guint64 frame);

/* The frames that show on the axis, wholly or in part. */
void wf_source_get_window (const WfSource *source, const WfAxis *axis, guint64 *from, guint64 *to);

/* The WfPiece from edge to edge of the axis: about one for every two pixels, at most. */
GArray *wf_trace_new (const WfSource *source, const WfAxis *axis);

/* The running impulse as WfPoint, whose y is in volt-frames. */
GArray *wf_trace_new_impulse (const WfSource *source, const WfAxis *axis);
