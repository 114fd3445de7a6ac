/* The plot object: its settings, its draw, and the geometry that the draw leaves. */
#include "plot.h"

#include "picture.h"

#include <math.h>

WfPlot *
wf_plot_new (void)
{
    WfPlot *plot = g_new0 (WfPlot, 1);

    plot->places = g_array_new (FALSE, FALSE, sizeof (WfLanePlace));
    plot->axis = (WfAxis){ .width = 1, .to = 1 };
    wf_plot_set_selection (plot, -1, -1, -1);
    wf_text_init (&plot->canvas);
    return plot;
}

static void
keep_set (const WfSet **kept, const WfSet *set)
{
    const WfSet *earlier = *kept;

    *kept = set != NULL ? g_boxed_copy (WF_TYPE_SET, set) : NULL;
    wf_set_free ((WfSet *) earlier);
}

void
wf_plot_free (WfPlot *plot)
{
    if (plot == NULL || !wf_let_go (&plot->holds))
        return;
    keep_set (&plot->set, NULL);
    keep_set (&plot->overlay, NULL);
    wf_text_clear (&plot->canvas);
    g_array_unref (plot->places);
    g_free (plot->title);
    g_free (plot->overlay_name);
    g_free (plot);
}

WF_DEFINE_HELD_TYPE (WfPlot, wf_plot)

void
wf_plot_set_band (WfPlot *plot, const WfSet *set, guint band)
{
    keep_set (&plot->set, set);
    plot->band = band;
}

void
wf_plot_set_overlay (WfPlot *plot, const WfSet *set, guint band, const char *name)
{
    keep_set (&plot->overlay, set);
    plot->overlay_band = band;
    g_free (plot->overlay_name);
    plot->overlay_name = g_strdup (name);
}

void
wf_plot_set_kind (WfPlot *plot, WfPlotKind kind)
{
    plot->kind = kind;
}

void
wf_plot_set_flags (WfPlot *plot, WfPlotFlags flags)
{
    plot->flags = flags;
}

void
wf_plot_set_title (WfPlot *plot, const char *title)
{
    g_free (plot->title);
    plot->title = g_strdup (title);
}

void
wf_plot_set_window (WfPlot *plot, double from, double to)
{
    g_return_if_fail (isfinite (from) && isfinite (to) && from >= 0 && (to == 0 || to > from));
    plot->from = from;
    plot->to = to;
}

void
wf_plot_set_voltage_range (WfPlot *plot, int millivolts)
{
    g_return_if_fail (millivolts >= 0);
    plot->fixed_range = millivolts;
}

void
wf_plot_set_selection (WfPlot *plot, int lut, int group, int phase)
{
    plot->selection.lut = lut;
    plot->selection.group = group;
    plot->selection.phase = phase;
}

static gboolean
check_band (const WfSet *set, guint band, GError **error)
{
    const WfController *controller = wf_set_get_controller (set);
    const char *reason;

    if (wf_controller_get_evidence (controller, WF_TOPIC_LUTS, &reason) == WF_EVIDENCE_UNKNOWN)
        g_set_error (error, WF_ERROR, WF_ERROR_UNSUPPORTED,
                     _ ("a set for the %s has no LUTs to plot: %s"),
                     wf_controller_get_id (controller), reason);
    else if (band >= wf_set_get_n_bands (set))
        g_set_error (error, WF_ERROR, WF_ERROR_INVALID,
                     _ ("there is no band %u; the set has %u, counted from 0"), band,
                     wf_set_get_n_bands (set));
    else
        return TRUE;
    return FALSE;
}

static gboolean
check_plot (const WfPlot *plot, GError **error)
{
    if (plot->set == NULL) {
        g_set_error_literal (error, WF_ERROR, WF_ERROR_INVALID, _ ("there is no set to plot"));
        return FALSE;
    }
    if (!check_band (plot->set, plot->band, error))
        return FALSE;
    if (plot->overlay != NULL && !check_band (plot->overlay, plot->overlay_band, error)) {
        g_prefix_error (error, _ ("the overlay: "));
        return FALSE;
    }
    return plot->kind != WF_PLOT_KIND_LANES || wf_lanes_check (plot, error);
}

int
wf_plot_get_min_height (WfPlot *plot, int width)
{
    if (!check_plot (plot, NULL))
        return 0;
    plot->canvas.width = width;
    return (int) ceil (plot->kind == WF_PLOT_KIND_LANES ? wf_lanes_measure (plot)
                                                        : wf_durations_measure (plot));
}

static gboolean
draw_checked (WfPlot *plot, cairo_t *cr, GError **error)
{
    WfCanvas *canvas = &plot->canvas;

    wf_text_begin (canvas, cr);
    if (!wf_canvas_begin (canvas, cr, error))
        return FALSE;
    if ((plot->flags & WF_PLOT_TRANSPARENT) == 0)
        wf_canvas_fill (canvas, WF_COLOUR_PAPER, &(WfBox){ 0, 0, canvas->width, canvas->height },
                        1);
    if (plot->kind == WF_PLOT_KIND_LANES)
        wf_lanes_draw (plot);
    else
        wf_durations_draw (plot);
    wf_canvas_end (canvas);
    return TRUE;
}

gboolean
wf_plot_draw (WfPlot *plot, cairo_t *cr, int width, int height, GError **error)
{
    cairo_path_t *callers_path;
    gboolean drawn;

    g_array_set_size (plot->places, 0);
    if (!check_plot (plot, error))
        return FALSE;
    if (width <= 0 || height <= 0)
        return TRUE;
    plot->canvas.width = width;
    plot->canvas.height = height;
    plot->canvas.dark = (plot->flags & WF_PLOT_DARK) != 0;
    /* cairo_save() does not keep the path. */
    callers_path = cairo_copy_path (cr);
    drawn = draw_checked (plot, cr, error);
    if (drawn)
        cairo_append_path (cr, callers_path);
    cairo_path_destroy (callers_path);
    return drawn;
}

void
wf_plot_get_ranges (const WfPlot *plot, double *from, double *to, int *millivolts)
{
    if (from != NULL)
        *from = plot->axis.from;
    if (to != NULL)
        *to = plot->axis.to;
    if (millivolts != NULL)
        *millivolts = plot->range;
}

static const WfLanePlace *
find_place (const WfPlot *plot, guint lut)
{
    for (guint i = 0; i < plot->places->len; i++) {
        if (g_array_index (plot->places, WfLanePlace, i).lut == lut)
            return &g_array_index (plot->places, WfLanePlace, i);
    }
    return NULL;
}

gboolean
wf_plot_get_lane (const WfPlot *plot, guint lut, cairo_rectangle_t *area)
{
    const WfLanePlace *place = find_place (plot, lut);

    if (place != NULL)
        *area = place->area;
    return place != NULL;
}

int
wf_plot_get_lut_at (const WfPlot *plot, double y)
{
    for (guint i = 0; i < plot->places->len; i++) {
        const WfLanePlace *place = &g_array_index (plot->places, WfLanePlace, i);

        if (y >= place->area.y && y < place->area.y + place->area.height)
            return (int) place->lut;
    }
    return -1;
}

double
wf_plot_time_to_x (const WfPlot *plot, double time)
{
    return wf_axis_x (&plot->axis, time);
}

double
wf_plot_x_to_time (const WfPlot *plot, double x)
{
    return wf_axis_time (&plot->axis, x);
}

double
wf_plot_millivolts_to_y (const WfPlot *plot, guint lut, double millivolts)
{
    const WfLanePlace *place = find_place (plot, lut);

    return place != NULL ? place->zero - millivolts / plot->range * place->reach : NAN;
}

double
wf_plot_y_to_millivolts (const WfPlot *plot, guint lut, double y)
{
    const WfLanePlace *place = find_place (plot, lut);

    return place != NULL ? (place->zero - y) / place->reach * plot->range : NAN;
}

static gboolean
draw_plot (gpointer plot, cairo_t *cr, int width, int height, GError **error)
{
    return wf_plot_draw (plot, cr, width, height, error);
}

GBytes *
wf_plot_encode (WfPlot *plot, WfPlotFormat format, int width, int height, GError **error)
{
    g_autofree char *title = plot->set != NULL ? wf_text_clean (wf_plot_get_title (plot)) : NULL;

    return wf_picture_encode (draw_plot, plot, title != NULL ? title : "", format, width, height,
                              error);
}
