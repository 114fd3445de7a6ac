/* Pointing at the plot: hovering, dragging and the wheel. */
#include "widgets/plot-private.h"

#include <math.h>

#define DRAG_THRESHOLD 4.0
#define WHEEL_ZOOM 1.3

static const char *
cursor_name (EditorPlotView *self, double x, double y)
{
    const int lut = editor_plot_view_lut_at (self, y);

    if (lut < 0 || !editor_plot_view_is_over_lanes (self, x))
        return NULL;
    if (editor_plot_view_hit_edge (self, lut, x).place.group >= 0)
        return "col-resize";
    return editor_plot_view_hit_frame (self, lut, editor_plot_view_frame_at (self, x))
                       .place.group >= 0
               ? "ns-resize"
               : NULL;
}

static void
follow_pointer (EditorPlotView *self)
{
    if (self->drag.kind == EDITOR_DRAG_NONE)
        gtk_widget_set_cursor_from_name (self->canvas,
                                         cursor_name (self, self->pointer_x, self->pointer_y));
    editor_plot_view_update_readout (self);
}

static void
on_motion (EditorPlotView *self, double x, double y)
{
    self->hovering = TRUE;
    self->pointer_x = x;
    self->pointer_y = y;
    follow_pointer (self);
}

static gboolean
on_drawn (gpointer data)
{
    EditorPlotView *self = data;

    self->drawn_idle = 0;
    follow_pointer (self);
    return G_SOURCE_REMOVE;
}

/* No widget may change in mid-paint, so this waits. */
void
editor_plot_view_note_draw (EditorPlotView *self)
{
    if (self->hovering && self->drawn_idle == 0)
        self->drawn_idle = g_idle_add (on_drawn, self);
}

static void
on_leave (EditorPlotView *self)
{
    self->hovering = FALSE;
    editor_plot_view_update_readout (self);
}

/* How often the phase has played by the end of this pass of it. Each play moves the edge. */
static guint64
count_plays (EditorPlotView *self, const WfBand *band, const EditorHit *hit)
{
    const EditorPlace at = hit->place;
    const WfGroup *group = wf_band_get_group (band, at.lut, at.group);
    const guint halves = MAX (wf_band_get_limit (band, at.lut, WF_LIMIT_HALVES), 1);
    const guint size = wf_band_get_limit (band, at.lut, WF_LIMIT_PHASES) / halves;
    const guint half = at.phase / size;
    guint64 lengths[2] = { 0, 0 };
    guint64 start;
    guint64 end;
    guint64 pass;
    guint64 within;

    for (guint phase = 0; phase < size * halves; phase++)
        lengths[phase / size] += wf_group_get_frames (group, phase);
    if (!wf_timeline_get_group_span (self->timeline, at.lut, at.group, &start, &end) ||
        lengths[half] == 0)
        return 1;
    pass = (end - start) / wf_group_get_repeat (group);
    within = (hit->start - start) % pass - half * lengths[0] * wf_group_get_inner_repeat (group, 0);
    return (hit->start - start) / pass * wf_group_get_inner_repeat (group, half) +
           within / lengths[half] + 1;
}

static void
note_group_ends (EditorPlotView *self, const WfBand *band, guint lut)
{
    double time = 0;

    g_array_set_size (self->drag.group_ends, 0);
    for (guint group = 0; group < wf_band_get_n_groups (band, lut); group++) {
        guint64 start;
        guint64 end;

        if (wf_timeline_get_group_span (self->timeline, lut, group, &start, &end))
            time = wf_timeline_get_time (self->timeline, (double) end);
        g_array_append_val (self->drag.group_ends, time);
    }
}

static void
note_phase (EditorPlotView *self, const WfBand *band)
{
    EditorDrag *drag = &self->drag;
    const EditorHit *hit = &drag->hit;
    const WfGroup *group = wf_band_get_group (band, hit->place.lut, hit->place.group);
    const guint64 frame =
        CLAMP (editor_plot_view_frame_at (self, drag->x), hit->start, hit->end - 1);
    const double time = wf_timeline_get_time (self->timeline, (double) hit->end) -
                        wf_timeline_get_time (self->timeline, (double) hit->start);
    int output;
    int shown;
    const WfDriveFlags flags = wf_timeline_sample (self->timeline, hit->place.lut, WF_SIGNAL_OUTPUT,
                                                   frame, frame + 1, &output, &output);

    wf_timeline_sample (self->timeline, hit->place.lut, editor_plot_view_get_signal (self), frame,
                        frame + 1, &shown, &shown);
    drag->frames = wf_group_get_frames (group, hit->place.phase);
    drag->level = wf_group_get_level (group, hit->place.phase);
    drag->time_per_frame = time / drag->frames * (double) count_plays (self, band, hit);
    drag->vcom_millivolts = output - shown;
    /* As in the plot, any level but the first is the second supply. */
    drag->was_on = wf_band_get_lut_role (band, hit->place.lut) == WF_LUT_GATE
                       ? (flags & WF_DRIVE_GATES_ON) != 0
                       : drag->level != 0;
    note_group_ends (self, band, hit->place.lut);
}

static void
select_point (EditorPlotView *self, double x, double y)
{
    EditorDocument *document = editor_view_get_document (self);
    const int lut = editor_plot_view_lut_at (self, y);
    EditorDrag *drag = &self->drag;

    gtk_widget_grab_focus (self->canvas);
    drag->hit = (EditorHit){ { editor_document_get_selection (document).band, lut, -1, -1 } };
    drag->edge = drag->hit;
    if (lut >= 0 && editor_plot_view_is_over_lanes (self, x)) {
        drag->hit = editor_plot_view_hit_frame (self, lut, editor_plot_view_frame_at (self, x));
        drag->edge = editor_plot_view_hit_edge (self, lut, x);
    }
    if (lut >= 0)
        editor_document_select (document, drag->hit.place);
}

static void
on_drag_begin (EditorPlotView *self, double x, double y, GtkGestureSingle *gesture)
{
    const guint button = gtk_gesture_single_get_current_button (gesture);
    EditorDrag *drag = &self->drag;

    if (self->timeline == NULL)
        return;
    drag->kind = EDITOR_DRAG_PAN;
    if (button != GDK_BUTTON_MIDDLE)
        select_point (self, x, y);
    if (button == GDK_BUTTON_PRIMARY)
        drag->kind = EDITOR_DRAG_UNDECIDED;
    drag->x = x;
    drag->y = y;
    drag->from = self->from;
    drag->to = self->to;
    if (button == GDK_BUTTON_SECONDARY) {
        gtk_event_controller_reset (GTK_EVENT_CONTROLLER (gesture));
        drag->kind = EDITOR_DRAG_NONE;
        editor_plot_view_popup (self, x, y);
    }
}

static EditorDragKind
choose_drag (const EditorDrag *drag, double dx, double dy, GdkModifierType keys)
{
    if (hypot (dx, dy) < DRAG_THRESHOLD)
        return EDITOR_DRAG_UNDECIDED;
    if (drag->hit.place.group >= 0 && (keys & GDK_CONTROL_MASK) != 0)
        return EDITOR_DRAG_GROUP;
    if (drag->hit.place.group >= 0 && fabs (dy) > fabs (dx))
        return EDITOR_DRAG_LEVEL;
    return drag->edge.place.group >= 0 ? EDITOR_DRAG_FRAMES : EDITOR_DRAG_PAN;
}

/* A lane shows only the levels in use, but each must be within reach of a drag. */
static int
reach_levels (const WfBand *band, guint lut, int range)
{
    for (guint level = 0; level < wf_band_get_limit (band, lut, WF_LIMIT_LEVELS); level++) {
        int millivolts;

        if (wf_band_get_level_millivolts (band, lut, level, &millivolts))
            range = MAX (range, ABS (millivolts));
    }
    return range;
}

static void
begin_edit (EditorPlotView *self)
{
    EditorDocument *document = editor_view_get_document (self);
    int millivolts;

    if (self->drag.kind == EDITOR_DRAG_FRAMES)
        self->drag.hit = self->drag.edge;
    editor_document_select (document, self->drag.hit.place);
    note_phase (self, editor_document_get_band (document));
    wf_plot_get_ranges (self->plot, NULL, NULL, &millivolts);
    if (self->drag.kind == EDITOR_DRAG_LEVEL)
        millivolts = reach_levels (editor_document_get_band (document), self->drag.hit.place.lut,
                                   millivolts);
    wf_plot_set_voltage_range (self->plot, millivolts);
    gtk_widget_queue_draw (self->canvas);
    editor_document_begin_step (document, NULL);
}

static double
dragged_time (EditorPlotView *self, double dx)
{
    return wf_plot_x_to_time (self->plot, self->drag.x + dx) -
           wf_plot_x_to_time (self->plot, self->drag.x);
}

/* A drag stops at one frame, since a phase with none could not be taken hold of again. */
static void
drag_frames (EditorPlotView *self, EditorDocument *document, double dx)
{
    const EditorPlace at = self->drag.hit.place;
    const double most =
        wf_band_get_limit (editor_document_get_band (document), at.lut, WF_LIMIT_FRAMES);
    const double wanted =
        self->drag.frames + round (dragged_time (self, dx) / self->drag.time_per_frame);
    const guint frames = (guint) CLAMP (wanted, 1, most);

    if (frames != wf_group_get_frames (editor_document_get_group (document), at.phase))
        editor_edit_field (document, EDITOR_FIELD_FRAMES, at.phase, frames);
}

/* Of equally near levels, the one that the phase had wins. */
static guint
nearest_level (const WfBand *band, guint lut, guint own, double wanted)
{
    double least = G_MAXDOUBLE;
    guint best = own;

    for (guint level = 0; level < wf_band_get_limit (band, lut, WF_LIMIT_LEVELS); level++) {
        int millivolts;

        if (wf_band_get_level_name (band, lut, level) != NULL &&
            wf_band_get_level_millivolts (band, lut, level, &millivolts) &&
            fabs (millivolts - wanted) - (level == own) < least) {
            least = fabs (millivolts - wanted) - (level == own);
            best = level;
        }
    }
    return best;
}

static guint
other_level (const WfBand *band, guint lut, guint own)
{
    for (guint level = 0; level < wf_band_get_limit (band, lut, WF_LIMIT_LEVELS); level++) {
        const char *name = wf_band_get_level_name (band, lut, level);

        if (name != NULL && g_strcmp0 (name, wf_band_get_level_name (band, lut, own)) != 0)
            return level;
    }
    return own;
}

static void
drag_level (EditorPlotView *self, EditorDocument *document, double dy)
{
    const EditorDrag *drag = &self->drag;
    const EditorPlace at = drag->hit.place;
    const WfBand *band = editor_document_get_band (document);
    const double pointed = wf_plot_y_to_millivolts (self->plot, at.lut, drag->y + dy);
    guint level = drag->level;
    int range;

    wf_plot_get_ranges (self->plot, NULL, NULL, &range);
    if (!editor_lut_is_logic (band, at.lut))
        level = nearest_level (band, at.lut, level, pointed + drag->vcom_millivolts);
    else if ((pointed > range / 2.0) != drag->was_on)
        level = other_level (band, at.lut, level);
    if (level != wf_group_get_level (editor_document_get_group (document), at.phase))
        editor_edit_field (document, EDITOR_FIELD_LEVEL, at.phase, level);
}

/* Goes by where the groups were at first, so that one does not flicker between two places. */
static void
drag_group (EditorPlotView *self, EditorDocument *document, double dx)
{
    const GArray *ends = self->drag.group_ends;
    const double time = MIN (wf_plot_x_to_time (self->plot, self->drag.x + dx),
                             g_array_index (ends, double, ends->len - 1));
    int to = 0;

    while (time > g_array_index (ends, double, to))
        to++;
    if (to != editor_document_get_selection (document).group)
        editor_edit_move_group (document, to);
}

static void
on_drag_update (EditorPlotView *self, double dx, double dy, GtkEventController *gesture)
{
    EditorDocument *document = editor_view_get_document (self);
    EditorDrag *drag = &self->drag;

    if (drag->kind == EDITOR_DRAG_UNDECIDED) {
        drag->kind =
            choose_drag (drag, dx, dy, gtk_event_controller_get_current_event_state (gesture));
        if (editor_plot_view_is_editing (self))
            begin_edit (self);
    }
    if (drag->kind == EDITOR_DRAG_FRAMES)
        drag_frames (self, document, dx);
    else if (drag->kind == EDITOR_DRAG_LEVEL)
        drag_level (self, document, dy);
    else if (drag->kind == EDITOR_DRAG_GROUP)
        drag_group (self, document, dx);
    else if (drag->kind == EDITOR_DRAG_PAN)
        editor_plot_view_show_window (self, drag->from - dragged_time (self, dx),
                                      drag->to - dragged_time (self, dx));
}

static void
on_drag_end (EditorPlotView *self)
{
    if (editor_plot_view_is_editing (self))
        editor_document_end_step (editor_view_get_document (self));
    self->drag.kind = EDITOR_DRAG_NONE;
    editor_view_refresh (self);
}

/* Escape takes a drag back. Any other key would act on a set that is half changed. */
static gboolean
on_key (EditorPlotView *self, guint key)
{
    if (self->drag.kind == EDITOR_DRAG_NONE)
        return FALSE;
    if (key == GDK_KEY_Escape) {
        editor_document_cancel_step (editor_view_get_document (self));
        on_drag_end (self);
    }
    return TRUE;
}

/* Beside the lanes, the wheel is left to scroll through them. */
static gboolean
on_scroll (EditorPlotView *self, double dx, double dy, GtkEventController *controller)
{
    const gboolean shifted =
        (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK) != 0;
    const double unit = gtk_event_controller_scroll_get_unit (
                            GTK_EVENT_CONTROLLER_SCROLL (controller)) == GDK_SCROLL_UNIT_WHEEL
                            ? 1
                            : 0.05;

    if (!editor_plot_view_is_over_lanes (self, self->pointer_x) ||
        self->drag.kind != EDITOR_DRAG_NONE)
        return FALSE;
    if (shifted || fabs (dx) > fabs (dy))
        editor_plot_view_pan (self, (dx + dy) * unit / 10);
    else
        editor_plot_view_zoom_at (self, pow (WHEEL_ZOOM, -dy * unit),
                                  wf_plot_x_to_time (self->plot, self->pointer_x));
    return TRUE;
}

void
editor_plot_view_watch_pointer (EditorPlotView *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new ();
    GtkEventController *keys = gtk_event_controller_key_new ();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkGesture *drag = gtk_gesture_drag_new ();

    gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
    gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
    g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
    g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
    g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
    g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
    g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
    g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
    gtk_widget_add_controller (self->canvas, motion);
    gtk_widget_add_controller (self->canvas, keys);
    gtk_widget_add_controller (self->canvas, scroll);
    gtk_widget_add_controller (self->canvas, GTK_EVENT_CONTROLLER (drag));
}
