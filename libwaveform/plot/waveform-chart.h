/* A chart of any figure against time, drawn as the plots of waveform-plot.h are. All its text is
 * plain, never markup. Use a chart only on the thread that made it. */
#pragma once

#include "waveform-plot-internal.h"

G_BEGIN_DECLS

typedef struct WfChart WfChart;

/**
 * wf_chart_new:
 * @detail: the line under the title. It is drawn even where %WF_PLOT_BARE leaves the title out.
 * @quantity: what the upright axis shows
 * @in_frames: whether times are frames, not milliseconds
 *
 * Returns: (transfer full): an empty chart
 */
WF_API WfChart *wf_chart_new (const char *title, const char *detail, const char *quantity,
                              gboolean in_frames);
WF_API void wf_chart_free (WfChart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfChart, wf_chart_free)

/** wf_chart_set_flags: Heeds %WF_PLOT_DARK, %WF_PLOT_BARE and %WF_PLOT_TRANSPARENT. */
WF_API void wf_chart_set_flags (WfChart *chart, WfPlotFlags flags);

/** wf_chart_include: Makes the upright axis reach @value. */
WF_API void wf_chart_include (WfChart *chart, double value);

/**
 * wf_chart_add_line:
 * @name: (nullable): for the legend
 * @style: one of four, counted from 0
 * @points: (array): a time of 0 or more and a value, in turn, for each of @n_points
 */
WF_API void wf_chart_add_line (WfChart *chart, const char *name, guint style, const double *points,
                               guint n_points);

/** wf_chart_add_mark: Adds a labelled point. Where labels collide, the earlier one is kept. */
WF_API void wf_chart_add_mark (WfChart *chart, const char *label, gboolean stressed, double time,
                               double value);

/** wf_chart_draw: As wf_plot_draw(). */
WF_API gboolean wf_chart_draw (WfChart *chart, cairo_t *cr, int width, int height, GError **error);

/** wf_chart_encode: Returns: (transfer full): as wf_plot_encode() */
WF_API GBytes *wf_chart_encode (WfChart *chart, WfPlotFormat format, int width, int height,
                                GError **error);

G_END_DECLS
