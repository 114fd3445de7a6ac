#include "trace.h"

#include <math.h>

/* A piece costs two segments, so this keeps the segments within the pixels. */
#define COLUMN 2.0

/* Past every band, and exact as a double. */
#define LAST_FRAME 0x1p52

gboolean
wf_source_is_logic (const WfSource *source)
{
    const WfLutRole role = wf_band_get_lut_role (source->band, source->lut);

    return role == WF_LUT_GATE || role == WF_LUT_SUPPLY;
}

static double
exact_x (const WfSource *source, const WfAxis *axis, guint64 frame)
{
    return wf_axis_x (axis, wf_timeline_get_time (source->clock, (double) frame));
}

double
wf_source_x (const WfSource *source, const WfAxis *axis, guint64 frame)
{
    const double x = exact_x (source, axis, frame);

    return CLAMP (x, axis->left, axis->left + axis->width);
}

static double
frame_at (const WfSource *source, double time)
{
    const double frame = wf_timeline_get_frame (source->clock, time);

    return CLAMP (frame, 0, LAST_FRAME);
}

void
wf_source_get_window (const WfSource *source, const WfAxis *axis, guint64 *from, guint64 *to)
{
    *from = (guint64) floor (frame_at (source, axis->from));
    *to = (guint64) ceil (frame_at (source, axis->to));
}

/* Whether the edges of `lut` are edges of the signal. */
static gboolean
shapes (const WfSource *source, guint lut)
{
    const WfLutRole role = wf_band_get_lut_role (source->band, lut);

    if (lut == source->lut)
        return TRUE;
    if (role == WF_LUT_VCOM)
        return source->signal == WF_SIGNAL_PIXEL &&
               wf_band_get_lut_role (source->band, source->lut) == WF_LUT_SOURCE;
    return role == WF_LUT_SUPPLY && !wf_source_is_logic (source);
}

/* Steps through the visible frames of a signal. */
typedef struct {
    const WfSource *source;
    const WfAxis *axis;
    guint32 shaping; /* a bit for each LUT */
    guint64 from, to, last;
    gboolean exact; /* every run is a step, however narrow */
} Walk;

/* The frames around `frame` that hold no edge. */
static void
find_run (const Walk *walk, guint64 frame, guint64 *start, guint64 *end)
{
    *start = 0;
    *end = walk->last;
    for (guint lut = 0; walk->shaping >> lut != 0; lut++) {
        guint group;
        guint phase;
        guint64 from;
        guint64 to;

        if ((walk->shaping >> lut & 1) == 0)
            continue;
        wf_timeline_locate (walk->source->timeline, lut, frame, &group, &phase, &from, &to);
        *start = MAX (*start, from);
        *end = MIN (*end, to);
    }
}

static gboolean
has_room_for_runs (const Walk *walk)
{
    guint64 frame = walk->to;
    guint64 start;

    for (int runs = 0; runs < walk->axis->width / COLUMN && frame < walk->last; runs++)
        find_run (walk, frame, &start, &frame);
    return frame >= walk->last;
}

static Walk
walk_start (const WfSource *source, const WfAxis *axis)
{
    Walk walk = { source, axis };

    for (guint lut = 0; lut < wf_band_get_n_luts (source->band); lut++)
        walk.shaping |= (guint32) shapes (source, lut) << lut;
    wf_source_get_window (source, axis, &walk.to, &walk.last);
    walk.exact = has_room_for_runs (&walk);
    return walk;
}

/* A step is one run, or a column's worth of narrow ones. */
static gboolean
walk_next (Walk *walk)
{
    guint64 column_end;
    guint64 start;
    guint64 end;
    double left;

    walk->from = walk->to;
    if (walk->from >= walk->last)
        return FALSE;
    find_run (walk, walk->from, &start, &walk->to);
    if (walk->exact)
        return TRUE;
    left = wf_source_x (walk->source, walk->axis, walk->from);
    column_end = (guint64) ceil (frame_at (walk->source, wf_axis_time (walk->axis, left + COLUMN)));
    if (walk->to >= MIN (column_end, walk->last))
        return TRUE;
    walk->to = MIN (column_end, walk->last);
    /* A wide run keeps its exact edge: it has pixels to spare for the narrow step before it. */
    find_run (walk, walk->to - 1, &start, &end);
    if (start > walk->from && exact_x (walk->source, walk->axis, end) - left >= 2 * COLUMN)
        walk->to = start;
    return TRUE;
}

static void
sample_logic (const Walk *walk, WfPiece *piece)
{
    const WfSource *source = walk->source;
    const gboolean on = (piece->flags & (WF_DRIVE_GATES_ON | WF_DRIVE_SECOND_SUPPLY)) != 0;
    guint group;
    guint phase;
    guint64 start;
    guint64 end;

    wf_timeline_locate (source->timeline, source->lut, walk->from, &group, &phase, &start, &end);
    piece->high = on ? WF_LOGIC_ON : 0;
    piece->low = end < walk->to ? 0 : piece->high;
}

static void
append_piece (GArray *pieces, const WfPiece *piece)
{
    WfPiece *last = pieces->len > 0 ? &g_array_index (pieces, WfPiece, pieces->len - 1) : NULL;

    if (last != NULL && last->low == piece->low && last->high == piece->high &&
        last->flags == piece->flags)
        last->right = piece->right;
    else
        g_array_append_vals (pieces, piece, 1);
}

GArray *
wf_trace_new (const WfSource *source, const WfAxis *axis)
{
    GArray *pieces = g_array_new (FALSE, FALSE, sizeof (WfPiece));
    const gboolean is_logic = wf_source_is_logic (source);

    for (Walk walk = walk_start (source, axis); walk_next (&walk);) {
        WfPiece piece = { wf_source_x (source, axis, walk.from),
                          wf_source_x (source, axis, walk.to) };

        piece.flags = wf_timeline_sample (source->timeline, source->lut, source->signal, walk.from,
                                          walk.to, &piece.low, &piece.high);
        if (is_logic)
            sample_logic (&walk, &piece);
        append_piece (pieces, &piece);
    }
    return pieces;
}

/* An edge of the window may fall inside a frame. */
static void
append_impulse (GArray *points, const WfSource *source, const WfAxis *axis, guint64 edge)
{
    WfPoint point = { wf_source_x (source, axis, edge),
                      wf_timeline_get_impulse (source->timeline, source->lut, edge) };

    if (point.x != exact_x (source, axis, edge)) {
        const double frame = frame_at (source, wf_axis_time (axis, point.x));
        const guint64 inner = frame > (double) edge || edge == 0 ? edge + 1 : edge - 1;

        point.y += fabs (frame - (double) edge) *
                   (wf_timeline_get_impulse (source->timeline, source->lut, inner) - point.y);
    }
    g_array_append_val (points, point);
}

GArray *
wf_trace_new_impulse (const WfSource *source, const WfAxis *axis)
{
    GArray *points = g_array_new (FALSE, FALSE, sizeof (WfPoint));
    WfSource pixel = *source;

    pixel.signal = WF_SIGNAL_PIXEL;
    for (Walk walk = walk_start (&pixel, axis); walk_next (&walk);) {
        if (points->len == 0)
            append_impulse (points, source, axis, walk.from);
        append_impulse (points, source, axis, walk.to);
    }
    return points;
}
