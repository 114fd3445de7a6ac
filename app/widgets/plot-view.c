#include "widgets/plot-private.h"

#include <string.h>

/* Room after the end, to drag the last edge into. */
#define HEADROOM 1.05
#define FEWEST_FRAMES 4
#define EMPTY_FRAMES 50

G_DEFINE_FINAL_TYPE (EditorPlotView, editor_plot_view, EDITOR_TYPE_VIEW)

static double
time_of (EditorPlotView *self, guint64 frame)
{
    return wf_timeline_get_time (self->timeline, (double) frame);
}

/* The band with the same temperatures, or else the one that plays in their midst. */
static guint
overlay_band (EditorPlotView *self)
{
    EditorDocument *document = editor_view_get_document (self);
    const guint own = editor_document_get_selection (document).band;
    const guint same = MIN (own, wf_set_get_n_bands (self->overlay) - 1);
    int range[2];
    int other[2];
    int picked;

    wf_band_get_range (editor_document_get_band (document), &range[0], &range[1]);
    wf_band_get_range (wf_set_get_band (self->overlay, same), &other[0], &other[1]);
    if (memcmp (range, other, sizeof range) == 0)
        return same;
    picked = wf_set_pick_band (self->overlay,
                               range[0] == G_MININT || range[1] == G_MAXINT
                                   ? CLAMP (22 * WF_DEGREE, range[0], range[1])
                                   : (range[0] + range[1]) / 2,
                               0);
    return picked >= 0 ? (guint) picked : same;
}

static void
give_bands (EditorPlotView *self, WfPlot *plot)
{
    EditorDocument *document = editor_view_get_document (self);

    wf_plot_set_band (plot, editor_document_get_set (document),
                      editor_document_get_selection (document).band);
    wf_plot_set_overlay (plot, self->overlay, self->overlay != NULL ? overlay_band (self) : 0,
                         self->overlay_name);
}

static double
own_end (EditorPlotView *self)
{
    return time_of (self, wf_timeline_get_frames (self->timeline));
}

static double
full_width (EditorPlotView *self)
{
    double end = own_end (self);
    double other;

    if (self->overlay != NULL && wf_timeline_has_clock (self->timeline) &&
        wf_band_get_duration (wf_set_get_band (self->overlay, overlay_band (self)), &other))
        end = MAX (end, other);
    return end > 0 ? end * HEADROOM : time_of (self, EMPTY_FRAMES);
}

void
editor_plot_view_show_window (EditorPlotView *self, double from, double to)
{
    const double full = full_width (self);
    const double width = MIN (MAX (to - from, time_of (self, FEWEST_FRAMES)), full);
    const double last_start = MAX (MIN (full - width, full / HEADROOM - width / 2), 0);

    self->from = CLAMP (from, 0, last_start);
    self->to = self->from + width;
    self->zoomed = width < full;
    wf_plot_set_window (self->plot, self->from, self->to);
    self->showing_window = TRUE;
    gtk_adjustment_configure (self->time, self->from, 0, last_start + width, width / 10, width,
                              width);
    self->showing_window = FALSE;
    gtk_widget_set_child_visible (self->scrollbar, self->zoomed);
    gtk_widget_queue_draw (self->canvas);
}

static void
on_scrolled (EditorPlotView *self)
{
    const double from = gtk_adjustment_get_value (self->time);

    if (!self->showing_window && self->timeline != NULL)
        editor_plot_view_show_window (self, from, from + self->to - self->from);
}

void
editor_plot_view_zoom_at (EditorPlotView *self, double factor, double time)
{
    factor = MIN (factor, MAX ((self->to - self->from) / time_of (self, FEWEST_FRAMES), 1));
    editor_plot_view_show_window (self, time - (time - self->from) / factor,
                                  time + (self->to - time) / factor);
}

/* The times of the selected group. */
static gboolean
selected_span (EditorPlotView *self, double *from, double *to)
{
    const EditorPlace at = editor_document_get_selection (editor_view_get_document (self));
    guint64 start;
    guint64 end;

    if (at.group < 0 ||
        !wf_timeline_get_group_span (self->timeline, at.lut, at.group, &start, &end))
        return FALSE;
    *from = time_of (self, start);
    *to = time_of (self, end);
    return TRUE;
}

void
editor_plot_view_zoom (EditorPlotView *self, double factor)
{
    double from;
    double to;

    if (!selected_span (self, &from, &to) || to < self->from || from > self->to) {
        from = self->from;
        to = self->to;
    }
    editor_plot_view_zoom_at (self, factor, (MAX (from, self->from) + MIN (to, self->to)) / 2);
}

void
editor_plot_view_zoom_to_fit (EditorPlotView *self)
{
    editor_plot_view_show_window (self, 0, G_MAXDOUBLE);
}

void
editor_plot_view_zoom_to_selection (EditorPlotView *self)
{
    double from;
    double to;

    if (selected_span (self, &from, &to))
        editor_plot_view_show_window (self, from - (to - from) / 10, to + (to - from) / 10);
}

void
editor_plot_view_pan (EditorPlotView *self, double part)
{
    const double shift = (self->to - self->from) * part;

    editor_plot_view_show_window (self, self->from + shift, self->to + shift);
}

static void
reveal_selection (EditorPlotView *self, EditorPlace at)
{
    cairo_rectangle_t lane;
    double from;
    double to;

    if (selected_span (self, &from, &to) && (to <= self->from || from >= self->to))
        editor_plot_view_pan (self, (from - self->from) / (self->to - self->from) - 0.1);
    if (self->drawn && at.lut != self->revealed.lut && wf_plot_get_lane (self->plot, at.lut, &lane))
        gtk_adjustment_clamp_page (gtk_scrolled_window_get_vadjustment (self->scroller), lane.y - 8,
                                   lane.y + lane.height + 8);
}

gboolean
editor_plot_view_is_editing (EditorPlotView *self)
{
    return self->drag.kind == EDITOR_DRAG_FRAMES || self->drag.kind == EDITOR_DRAG_LEVEL ||
           self->drag.kind == EDITOR_DRAG_GROUP;
}

static void
apply_flags (EditorPlotView *self)
{
    const gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
    const gboolean empty = wf_timeline_get_frames (self->timeline) == 0;

    wf_plot_set_flags (self->plot, self->flags | WF_PLOT_BARE | WF_PLOT_TRANSPARENT |
                                       (dark ? WF_PLOT_DARK : 0) | (empty ? WF_PLOT_ALL_LANES : 0));
    gtk_widget_queue_draw (self->canvas);
}

static void
show_reason (EditorPlotView *self, const WfSet *set)
{
    const char *detail = NULL;

    wf_controller_get_evidence (wf_set_get_controller (set), WF_TOPIC_LUTS, &detail);
    editor_show_label (self->reason, detail);
}

/* While something is dragged the axes hold still, or it would slip from under the pointer. */
static void
fit_axes (EditorPlotView *self, EditorPlace at)
{
    const int width = MAX (gtk_widget_get_width (self->canvas), 600);

    wf_plot_set_voltage_range (self->plot, 0);
    editor_plot_view_show_window (self, self->from, self->zoomed ? self->to : G_MAXDOUBLE);
    gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self->canvas),
                                         wf_plot_get_min_height (self->plot, width));
    if (memcmp (&at, &self->revealed, sizeof at) != 0 && self->drag.kind == EDITOR_DRAG_NONE)
        reveal_selection (self, at);
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    EditorPlotView *self = EDITOR_PLOT_VIEW (view);
    const EditorPlace at = editor_document_get_selection (document);

    /* A shortcut can change the set between a press and its first movement. */
    if (self->drag.kind == EDITOR_DRAG_UNDECIDED)
        self->drag.kind = EDITOR_DRAG_NONE;
    g_clear_pointer (&self->timeline, wf_timeline_free);
    gtk_stack_set_visible_child_name (self->stack, at.lut >= 0 ? "lanes" : "unknown");
    gtk_widget_set_visible (self->tools, at.lut >= 0);
    if (at.lut < 0) {
        show_reason (self, editor_document_get_set (document));
        return;
    }
    self->timeline = wf_timeline_new (editor_document_get_band (document));
    give_bands (self, self->plot);
    wf_plot_set_selection (self->plot, at.lut, at.group, at.phase);
    apply_flags (self);
    if (!editor_plot_view_is_editing (self))
        fit_axes (self, at);
    self->revealed = at;
    editor_plot_view_update_readout (self);
}

static void
draw_problem (GtkWidget *canvas, cairo_t *cr, int width, const char *message)
{
    g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (canvas, message);

    pango_layout_set_width (layout, MAX (width - 48, 1) * PANGO_SCALE);
    cairo_set_source_rgb (cr, 0.5, 0.5, 0.5);
    cairo_move_to (cr, 24, 24);
    pango_cairo_show_layout (cr, layout);
}

static void
draw (GtkDrawingArea *canvas, cairo_t *cr, int width, int height, gpointer data)
{
    EditorPlotView *self = data;
    g_autoptr (GError) error = NULL;

    self->drawn = self->timeline != NULL && wf_plot_draw (self->plot, cr, width, height, &error);
    if (error != NULL)
        draw_problem (GTK_WIDGET (canvas), cr, width, error->message);
    editor_plot_view_note_draw (self);
}

void
editor_plot_view_set_flags (EditorPlotView *self, WfPlotFlags flags)
{
    self->flags = flags;
    editor_view_refresh (self);
}

void
editor_plot_view_set_overlay (EditorPlotView *self, WfSet *set, const char *name)
{
    g_autofree char *legend = g_strconcat ("╍ ", name, NULL);

    g_clear_pointer (&self->overlay, wf_set_free);
    g_free (self->overlay_name);
    self->overlay = set;
    self->overlay_name = g_strdup (name);
    wf_plot_set_overlay (self->plot, NULL, 0, NULL);
    editor_show_label (self->legend, legend);
    gtk_widget_set_visible (GTK_WIDGET (self->legend), set != NULL);
    editor_view_refresh (self);
}

void
editor_plot_view_step_lane (EditorPlotView *self, int step)
{
    EditorDocument *document = editor_view_get_document (self);
    const int count = (int) wf_band_get_n_luts (editor_document_get_band (document));
    EditorPlace place = editor_document_get_selection (document);
    cairo_rectangle_t own = { 0 };
    double nearest = G_MAXDOUBLE;

    wf_plot_get_lane (self->plot, place.lut, &own);
    for (int lut = 0; lut < count; lut++) {
        cairo_rectangle_t lane;

        if (wf_plot_get_lane (self->plot, lut, &lane) && (lane.y - own.y) * step > 0 &&
            (lane.y - own.y) * step < nearest) {
            nearest = (lane.y - own.y) * step;
            place.lut = lut;
        }
    }
    editor_document_select (document, place);
}

void
editor_plot_view_step_phase (EditorPlotView *self, int step)
{
    EditorDocument *document = editor_view_get_document (self);
    const WfBand *band = editor_document_get_band (document);
    EditorPlace at = editor_document_get_selection (document);
    const int size = (int) wf_band_get_limit (band, at.lut, WF_LIMIT_PHASES);
    const int count = size * (int) wf_band_get_n_groups (band, at.lut);
    int index =
        at.phase >= 0 ? at.group * size + at.phase + step : MAX (at.group, 0) * size - (step < 0);

    for (; index >= 0 && index < count; index += step) {
        if (wf_group_get_frames (wf_band_get_group (band, at.lut, index / size), index % size) >
            0) {
            editor_document_select (document,
                                    (EditorPlace){ at.band, at.lut, index / size, index % size });
            return;
        }
    }
}

void
editor_plot_view_popup (EditorPlotView *self, double x, double y)
{
    EditorDocument *document = editor_view_get_document (self);
    const EditorPlace at = editor_document_get_selection (document);
    g_autoptr (GMenuModel) levels =
        editor_level_menu_new (editor_document_get_band (document), at.lut);
    g_autoptr (GMenu) menu = g_menu_new ();

    if (at.phase >= 0)
        g_menu_append_section (menu, NULL, levels);
    g_menu_append_section (menu, NULL, self->group_menu);
    g_clear_pointer (&self->popover, gtk_widget_unparent);
    self->popover = gtk_popover_menu_new_from_model (G_MENU_MODEL (menu));
    gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
    gtk_widget_translate_coordinates (self->canvas, GTK_WIDGET (self), x, y, &x, &y);
    gtk_popover_set_pointing_to (GTK_POPOVER (self->popover),
                                 &(GdkRectangle){ (int) x, (int) y, 1, 1 });
    gtk_popover_set_has_arrow (GTK_POPOVER (self->popover), FALSE);
    gtk_widget_set_halign (self->popover, GTK_ALIGN_START);
    gtk_popover_popup (GTK_POPOVER (self->popover));
}

void
editor_plot_view_show_menu (EditorPlotView *self)
{
    const EditorPlace at = editor_document_get_selection (editor_view_get_document (self));
    cairo_rectangle_t lane = { 0 };
    double from = self->from;
    double to;

    selected_span (self, &from, &to);
    wf_plot_get_lane (self->plot, at.lut, &lane);
    editor_plot_view_popup (self,
                            wf_plot_time_to_x (self->plot, CLAMP (from, self->from, self->to)),
                            lane.y + lane.height);
}

GtkWidget *
editor_plot_view_get_canvas (EditorPlotView *self)
{
    return self->canvas;
}

WfPlot *
editor_plot_view_get_plot (EditorPlotView *self)
{
    return self->plot;
}

WfPlot *
editor_plot_view_new_picture (EditorPlotView *self)
{
    WfPlot *plot = wf_plot_new ();

    give_bands (self, plot);
    wf_plot_set_flags (plot, self->flags);
    return plot;
}

static void
editor_plot_view_dispose (GObject *object)
{
    g_clear_handle_id (&EDITOR_PLOT_VIEW (object)->drawn_idle, g_source_remove);
    g_clear_pointer (&EDITOR_PLOT_VIEW (object)->popover, gtk_widget_unparent);
    G_OBJECT_CLASS (editor_plot_view_parent_class)->dispose (object);
}

static void
editor_plot_view_finalize (GObject *object)
{
    EditorPlotView *self = EDITOR_PLOT_VIEW (object);

    g_clear_pointer (&self->timeline, wf_timeline_free);
    g_clear_pointer (&self->overlay, wf_set_free);
    wf_plot_free (self->plot);
    g_free (self->overlay_name);
    g_array_unref (self->drag.group_ends);
    G_OBJECT_CLASS (editor_plot_view_parent_class)->finalize (object);
}

static void
editor_plot_view_class_init (EditorPlotViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_plot_view_dispose;
    G_OBJECT_CLASS (class)->finalize = editor_plot_view_finalize;
    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "plot-view.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, canvas);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, cursor);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, scrollbar);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, tools);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, scroller);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, time);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, stack);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, readout);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, legend);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, reason);
    gtk_widget_class_bind_template_child (widget_class, EditorPlotView, group_menu);
    gtk_widget_class_bind_template_callback (widget_class, on_scrolled);
}

static void
editor_plot_view_init (EditorPlotView *self)
{
    self->plot = wf_plot_new ();
    self->drag.group_ends = g_array_new (FALSE, FALSE, sizeof (double));
    gtk_widget_init_template (GTK_WIDGET (self));
    gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->canvas), draw, self, NULL);
    editor_plot_view_watch_pointer (self);
    g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                             G_CALLBACK (editor_view_refresh), self, G_CONNECT_SWAPPED);
}
