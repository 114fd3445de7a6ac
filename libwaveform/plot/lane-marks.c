/* The lines and areas of one lane. */
#include "lanes.h"

#include <math.h>

/* Any narrower, and a hatched span could fall between two strokes. */
#define LEAST_SPAN 3

static GArray *
new_boxes (void)
{
    return g_array_new (FALSE, FALSE, sizeof (WfBox));
}

static void
fill_boxes (const WfScene *scene, WfColour colour, const GArray *boxes)
{
    wf_canvas_fill (scene->canvas, colour, (const WfBox *) boxes->data, boxes->len);
}

static void
add_box (GArray *boxes, double left, double right, double y0, double y1)
{
    const WfBox box = { left, fmin (y0, y1), right - left, fabs (y1 - y0) };

    if (box.width > 0 && box.height > 0)
        g_array_append_val (boxes, box);
}

static void
add_point (GArray *points, double x, double y)
{
    const WfPoint point = { x, y };

    g_array_append_val (points, point);
}

static void
flush_line (const WfScene *scene, WfPen pen, GArray *points)
{
    if (points->len > 1)
        wf_canvas_polyline (scene->canvas, pen, (const WfPoint *) points->data, points->len);
    g_array_set_size (points, 0);
}

double
wf_lane_y (const WfScene *scene, const WfLaneView *lane, int level)
{
    const WfLanePlace *place = &lane->place;
    const double range = lane->is_logic ? WF_LOGIC_ON : scene->range;
    const double y = place->zero - level / range * place->reach;

    /* A fixed range may be less than the level. */
    return CLAMP (y, place->area.y, place->area.y + place->area.height);
}

static void
add_frames (const WfScene *scene, const WfLaneView *lane, GArray *boxes, guint64 from, guint64 to)
{
    const WfBox *area = &lane->place.area;

    add_box (boxes, wf_source_x (&lane->source, &scene->axis, from),
             wf_source_x (&lane->source, &scene->axis, to), area->y, area->y + area->height);
}

/* Adds each visible pass of the selected phase; or all the group, if they outnumber the pixels. */
static void
add_selected_phase (const WfScene *scene, const WfLaneView *lane, GArray *boxes, guint64 start,
                    guint64 end)
{
    guint64 frame;
    guint64 last;
    guint steps = 0;

    wf_source_get_window (&lane->source, &scene->axis, &frame, &last);
    for (frame = MAX (frame, start); frame < MIN (last, end); steps++) {
        guint group;
        guint phase;
        guint64 from;

        if (steps > scene->axis.width) {
            g_array_set_size (boxes, 0);
            add_frames (scene, lane, boxes, start, end);
            return;
        }
        wf_timeline_locate (scene->timeline, lane->source.lut, frame, &group, &phase, &from,
                            &frame);
        if ((int) phase == scene->plot->selection.phase)
            add_frames (scene, lane, boxes, from, frame);
    }
}

static void
draw_selection (const WfScene *scene, const WfLaneView *lane)
{
    const WfPlot *plot = scene->plot;
    const WfBox *area = &lane->place.area;
    g_autoptr (GArray) boxes = new_boxes ();
    guint64 start;
    guint64 end;

    wf_canvas_fill (scene->canvas, WF_COLOUR_TEXT, &(WfBox){ 2, area->y, 3, area->height }, 1);
    if (plot->selection.group < 0)
        wf_canvas_fill (scene->canvas, WF_COLOUR_SELECTION, area, 1);
    if (plot->selection.group < 0 ||
        !wf_timeline_get_group_span (scene->timeline, lane->source.lut, plot->selection.group,
                                     &start, &end))
        return;
    add_frames (scene, lane, boxes, start, end);
    fill_boxes (scene, WF_COLOUR_SELECTION, boxes);
    g_array_set_size (boxes, 0);
    if (plot->selection.phase >= 0)
        add_selected_phase (scene, lane, boxes, start, end);
    fill_boxes (scene, WF_COLOUR_SELECTED_PHASE, boxes);
}

static void
draw_spans (const WfScene *scene, const WfLaneView *lane, WfDriveFlags flag, WfHatch hatch)
{
    const WfBox *area = &lane->place.area;
    g_autoptr (GArray) boxes = new_boxes ();

    for (guint i = 0; i < lane->trace->len; i++) {
        const WfPiece *piece = &g_array_index (lane->trace, WfPiece, i);
        const double right =
            fmin (fmax (piece->right, piece->left + LEAST_SPAN), area->x + area->width);
        WfBox *last = boxes->len > 0 ? &g_array_index (boxes, WfBox, boxes->len - 1) : NULL;

        if ((piece->flags & flag) == 0)
            continue;
        if (last != NULL && piece->left <= last->x + last->width + 0.01)
            last->width = right - last->x;
        else
            add_box (boxes, piece->left, right, area->y + lane->has_strip * WF_STRIP_HEIGHT,
                     area->y + area->height);
    }
    wf_canvas_hatch (scene->canvas, hatch, (const WfBox *) boxes->data, boxes->len);
}

static void
draw_boundaries (const WfScene *scene, const WfLaneView *lane)
{
    const WfBox *area = &lane->place.area;
    g_autoptr (GArray) boxes = new_boxes ();
    double previous = area->x;

    for (guint i = 0; i < wf_band_get_n_groups (scene->band, lane->source.lut); i++) {
        guint64 start;
        guint64 end;
        double x;

        if (!wf_timeline_get_group_span (scene->timeline, lane->source.lut, i, &start, &end))
            continue;
        x = floor (wf_source_x (&lane->source, &scene->axis, end));
        if (x > previous && x < area->x + area->width - 1)
            add_box (boxes, x, x + 1, area->y, area->y + area->height);
        previous = x;
    }
    fill_boxes (scene, WF_COLOUR_RULE, boxes);
}

static void
fill_trace (const WfScene *scene, const WfLaneView *lane)
{
    g_autoptr (GArray) under = new_boxes ();
    g_autoptr (GArray) dense = new_boxes ();

    for (guint i = 0; i < lane->trace->len; i++) {
        const WfPiece *piece = &g_array_index (lane->trace, WfPiece, i);
        const gboolean is_dense = piece->low != piece->high;

        add_box (is_dense ? dense : under, piece->left, piece->right,
                 wf_lane_y (scene, lane, piece->high),
                 wf_lane_y (scene, lane, is_dense ? piece->low : 0));
    }
    fill_boxes (scene, WF_COLOUR_UNDER_TRACE, under);
    fill_boxes (scene, WF_COLOUR_DENSE, dense);
}

static void
add_step (GArray *points, const WfPiece *piece, double y)
{
    WfPoint *last = points->len > 1 ? &g_array_index (points, WfPoint, points->len - 1) : NULL;

    if (last != NULL && last->y == y) {
        last->x = piece->right;
        return;
    }
    add_point (points, piece->left, y);
    add_point (points, piece->right, y);
}

/* One line follows the highest levels. A second runs below it, where there is an envelope. */
static void
stroke_trace (const WfScene *scene, const WfLaneView *lane, const GArray *trace, WfPen pen)
{
    g_autoptr (GArray) upper = g_array_new (FALSE, FALSE, sizeof (WfPoint));
    g_autoptr (GArray) lower = g_array_new (FALSE, FALSE, sizeof (WfPoint));

    for (guint i = 0; i < trace->len; i++) {
        const WfPiece *piece = &g_array_index (trace, WfPiece, i);
        const double high = wf_lane_y (scene, lane, piece->high);

        add_step (upper, piece, high);
        if (piece->low == piece->high) {
            if (lower->len > 0)
                add_point (lower, piece->left, high);
            flush_line (scene, pen, lower);
            continue;
        }
        if (lower->len == 0)
            add_point (lower, piece->left, high);
        add_step (lower, piece, wf_lane_y (scene, lane, piece->low));
    }
    flush_line (scene, pen, lower);
    flush_line (scene, pen, upper);
}

static void
stroke_impulse (const WfScene *scene, const WfLaneView *lane)
{
    g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (WfPoint));

    for (guint i = 0; i < lane->impulse->len; i++) {
        const WfPoint *point = &g_array_index (lane->impulse, WfPoint, i);

        add_point (points, point->x,
                   lane->place.zero - point->y / scene->impulse_range * lane->place.reach);
    }
    flush_line (scene, WF_PEN_IMPULSE, points);
}

void
wf_lane_draw_marks (const WfScene *scene, const WfLaneView *lane)
{
    const WfLanePlace *place = &lane->place;

    wf_canvas_fill (scene->canvas, WF_COLOUR_LANE, &place->area, 1);
    if ((int) lane->source.lut == scene->plot->selection.lut)
        draw_selection (scene, lane);
    if (lane->is_slim && lane->frames == 0 && lane->overlay_trace == NULL)
        return;
    draw_spans (scene, lane, WF_DRIVE_FLOATING, WF_HATCH_FLOATING);
    draw_spans (scene, lane, WF_DRIVE_UNKNOWN, WF_HATCH_UNKNOWN);
    draw_spans (scene, lane, WF_DRIVE_GATES_ON, WF_HATCH_GATES);
    wf_canvas_line (scene->canvas, WF_PEN_GRID, place->area.x, place->zero,
                    place->area.x + place->area.width, place->zero);
    draw_boundaries (scene, lane);
    fill_trace (scene, lane);
    stroke_trace (scene, lane, lane->trace, WF_PEN_TRACE);
    if (lane->overlay_trace != NULL)
        stroke_trace (scene, lane, lane->overlay_trace, WF_PEN_OVERLAY);
    if (lane->impulse != NULL)
        stroke_impulse (scene, lane);
}
