/* What lies at a point of the plot. */
#include "widgets/plot-private.h"

#define EDGE_REACH 5.0

static double
x_of (EditorPlotView *self, guint64 frame)
{
    return wf_plot_time_to_x (self->plot, wf_timeline_get_time (self->timeline, (double) frame));
}

guint64
editor_plot_view_frame_at (EditorPlotView *self, double x)
{
    return (guint64) wf_timeline_get_frame (self->timeline,
                                            MAX (wf_plot_x_to_time (self->plot, x), 0));
}

EditorHit
editor_plot_view_hit_frame (EditorPlotView *self, int lut, guint64 frame)
{
    EditorHit hit = {
        .place = { editor_document_get_selection (editor_view_get_document (self)).band, lut, -1,
                   -1 },
    };
    guint group;
    guint phase;

    if (wf_timeline_locate (self->timeline, lut, frame, &group, &phase, &hit.start, &hit.end)) {
        hit.place.group = (int) group;
        hit.place.phase = (int) phase;
    }
    return hit;
}

int
editor_plot_view_lut_at (EditorPlotView *self, double y)
{
    const WfBand *band = editor_document_get_band (editor_view_get_document (self));
    const int lut = self->drawn && self->timeline != NULL ? wf_plot_get_lut_at (self->plot, y) : -1;

    return lut >= 0 && lut < (int) wf_band_get_n_luts (band) ? lut : -1;
}

gboolean
editor_plot_view_is_over_lanes (EditorPlotView *self, double x)
{
    return self->drawn && self->timeline != NULL &&
           x >= wf_plot_time_to_x (self->plot, self->from) &&
           x <= wf_plot_time_to_x (self->plot, self->to);
}

EditorHit
editor_plot_view_hit_edge (EditorPlotView *self, int lut, double x)
{
    EditorHit hit = editor_plot_view_hit_frame (self, lut, editor_plot_view_frame_at (self, x));
    const double left = x_of (self, hit.start);
    const double right = hit.place.group >= 0 ? x_of (self, hit.end) : G_MAXDOUBLE;
    const double reach = MIN (EDGE_REACH, (right - left) / 3);

    if (hit.start > 0 && x - left <= reach)
        return editor_plot_view_hit_frame (self, lut, hit.start - 1);
    if (right - x > reach)
        hit.place.group = -1;
    return hit;
}

gboolean
editor_lut_is_logic (const WfBand *band, guint lut)
{
    const WfLutRole role = wf_band_get_lut_role (band, lut);

    return role == WF_LUT_GATE || role == WF_LUT_SUPPLY;
}

WfSignal
editor_plot_view_get_signal (EditorPlotView *self)
{
    return (self->flags & WF_PLOT_PIXEL) != 0 ? WF_SIGNAL_PIXEL : WF_SIGNAL_OUTPUT;
}
