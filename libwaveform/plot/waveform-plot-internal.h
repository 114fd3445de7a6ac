/* What the editor needs of a plot. It is not installed, and may change in any release. */
#pragma once

#include "waveform-plot.h"

#include <waveform-internal.h>

/* @lut: the LUT to highlight, or -1 for none
 * @group: a group of it, or -1 for the whole lane
 * @phase: a phase of that, or -1 for the whole group
 */
WF_API void wf_plot_set_selection (WfPlot *plot, int lut, int group, int phase);

/* The geometry of the last draw. These calls do not read the set. */

/* @from: the time at the left edge
 * @to: the time at the right edge
 * @millivolts: the voltage range
 *
 * Pass them to wf_plot_set_window() and wf_plot_set_voltage_range() to hold the axes still.
 */
WF_API void wf_plot_get_ranges (const WfPlot *plot, double *from, double *to, int *millivolts);

/* @area: the lane, without the labels to its left and right
 *
 * Returns: %FALSE if the LUT has no lane
 */
WF_API gboolean wf_plot_get_lane (const WfPlot *plot, guint lut, cairo_rectangle_t *area);

/* Returns: the LUT whose lane is at @y, or -1 */
WF_API int wf_plot_get_lut_at (const WfPlot *plot, double y);

WF_API double wf_plot_time_to_x (const WfPlot *plot, double time);

WF_API double wf_plot_x_to_time (const WfPlot *plot, double x);

/* The logic lane of a gate or supply LUT has "off" at 0 and "on" at the voltage range.
 *
 * Returns: NaN if the LUT has no lane
 */
WF_API double wf_plot_millivolts_to_y (const WfPlot *plot, guint lut, double millivolts);

/* Returns: the inverse of wf_plot_millivolts_to_y() */
WF_API double wf_plot_y_to_millivolts (const WfPlot *plot, guint lut, double y);
