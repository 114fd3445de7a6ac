/* Pictures of a set, drawn with PLplot: into a window's cairo context, or as a file.
 *
 *     g_autoptr (WfPlot) plot = wf_plot_new ();
 *
 *     wf_plot_set_band (plot, set, 0);
 *     svg = wf_plot_encode (plot, WF_PLOT_FORMAT_SVG, 1200, 700, &error);
 *
 * Sizes and places are in cairo's user units, from the top left. Times are in milliseconds, or in
 * frames where wf_timeline_has_clock() is %FALSE. Use a plot only on the thread that made it.
 */
#pragma once

#include <cairo.h>
#include <waveform.h>

G_BEGIN_DECLS

typedef struct WfPlot WfPlot;

/**
 * WfPlotKind:
 * @WF_PLOT_KIND_LANES: one band's voltage against time, a lane for each LUT
 * @WF_PLOT_KIND_DURATIONS: a bar for each band of the set
 */
typedef enum {
    WF_PLOT_KIND_LANES,
    WF_PLOT_KIND_DURATIONS,
} WfPlotKind;

/**
 * WfPlotFlags:
 * @WF_PLOT_PIXEL: draw each source less the VCOM swing
 * @WF_PLOT_IMPULSE: add each source's running impulse
 * @WF_PLOT_DARK: use colours for a dark background
 * @WF_PLOT_BARE: leave out the title and the legend
 * @WF_PLOT_TRANSPARENT: paint no background, so that the caller's shows
 * @WF_PLOT_ALL_LANES: give an empty or left-out LUT a lane of full height, for editing
 */
typedef enum {
    WF_PLOT_PIXEL = 1 << 0,
    WF_PLOT_IMPULSE = 1 << 1,
    WF_PLOT_DARK = 1 << 2,
    WF_PLOT_BARE = 1 << 3,
    WF_PLOT_TRANSPARENT = 1 << 4,
    WF_PLOT_ALL_LANES = 1 << 5,
} WfPlotFlags;

/**
 * WfPlotFormat:
 * @WF_PLOT_FORMAT_SVG: a unit is a CSS pixel
 * @WF_PLOT_FORMAT_PNG: a unit is a pixel
 * @WF_PLOT_FORMAT_PDF: a unit is a point
 */
typedef enum {
    WF_PLOT_FORMAT_SVG,
    WF_PLOT_FORMAT_PNG,
    WF_PLOT_FORMAT_PDF,
} WfPlotFormat;

/**
 * WF_PLOT_MAX_SIZE:
 *
 * The largest width or height that wf_plot_encode() takes.
 */
#define WF_PLOT_MAX_SIZE 8192

/** wf_plot_new: Returns: (transfer full): a plot of lanes, with no set and no flags */
WF_API WfPlot *wf_plot_new (void);
WF_API void wf_plot_free (WfPlot *plot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfPlot, wf_plot_free)

/**
 * wf_plot_set_band:
 * @set: (nullable) (transfer none): must be alive at each draw, and may change between draws
 * @band: an index into @set
 */
WF_API void wf_plot_set_band (WfPlot *plot, const WfSet *set, guint band);

/**
 * wf_plot_set_overlay:
 * @set: (nullable) (transfer none): a second set, kept as by wf_plot_set_band(); %NULL for none
 * @name: (nullable): what the legend calls it; %NULL for the set's own name
 *
 * Its LUTs go to the lanes of the same name, or failing that to those that drive the same thing.
 */
WF_API void wf_plot_set_overlay (WfPlot *plot, const WfSet *set, guint band, const char *name);

WF_API void wf_plot_set_kind (WfPlot *plot, WfPlotKind kind);
WF_API void wf_plot_set_flags (WfPlot *plot, WfPlotFlags flags);

/**
 * wf_plot_set_title:
 * @title: (nullable): plain text, never markup; %NULL for the set's name
 */
WF_API void wf_plot_set_title (WfPlot *plot, const char *title);

/**
 * wf_plot_set_window:
 * @from: the time at the left edge of the lanes, 0 or more
 * @to: the time at their right edge, which may be past the band's end; 0 to follow that end
 */
WF_API void wf_plot_set_window (WfPlot *plot, double from, double to);

/**
 * wf_plot_set_voltage_range:
 * @millivolts: how far each lane reaches above and below 0 V; 0 to fit the band
 */
WF_API void wf_plot_set_voltage_range (WfPlot *plot, int millivolts);

/**
 * wf_plot_set_selection:
 * @lut: the LUT to highlight, or -1 for none
 * @group: a group of it, or -1 for the whole lane
 * @phase: a phase of that, or -1 for the whole group
 */
WF_API void wf_plot_set_selection (WfPlot *plot, int lut, int group, int phase);

/** wf_plot_get_min_height: Returns: the least height that keeps every row legible at @width */
WF_API int wf_plot_get_min_height (WfPlot *plot, int width);

/**
 * wf_plot_draw:
 * @cr: drawn on from its origin, and left in the state that it had
 *
 * A label that has no room is shortened or left out.
 *
 * Returns: %FALSE if the band has no LUTs, the window starts after its end, or PLplot's cairo
 * driver is missing; nothing is then drawn
 */
WF_API gboolean wf_plot_draw (WfPlot *plot, cairo_t *cr, int width, int height, GError **error);

/**
 * wf_plot_encode:
 *
 * Needs no display, and counts as a draw for the calls below.
 *
 * Returns: (transfer full): the file's content, which holds no date
 */
WF_API GBytes *wf_plot_encode (WfPlot *plot, WfPlotFormat format, int width, int height,
                               GError **error);

/* The geometry of the last draw. These calls do not read the set. */

/**
 * wf_plot_get_ranges:
 * @from: (out) (optional): the time at the left edge
 * @to: (out) (optional): the time at the right edge
 * @millivolts: (out) (optional): the voltage range
 *
 * Pass them to wf_plot_set_window() and wf_plot_set_voltage_range() to hold the axes still.
 */
WF_API void wf_plot_get_ranges (const WfPlot *plot, double *from, double *to, int *millivolts);

/**
 * wf_plot_get_lane:
 * @area: (out caller-allocates): the lane, without the labels to its left and right
 *
 * Returns: %FALSE if the LUT has no lane
 */
WF_API gboolean wf_plot_get_lane (const WfPlot *plot, guint lut, cairo_rectangle_t *area);

/** wf_plot_get_lut_at: Returns: the LUT whose lane is at @y, or -1 */
WF_API int wf_plot_get_lut_at (const WfPlot *plot, double y);

WF_API double wf_plot_time_to_x (const WfPlot *plot, double time);
WF_API double wf_plot_x_to_time (const WfPlot *plot, double x);

/**
 * wf_plot_millivolts_to_y:
 *
 * The logic lane of a gate or supply LUT has "off" at 0 and "on" at the voltage range.
 *
 * Returns: NaN if the LUT has no lane
 */
WF_API double wf_plot_millivolts_to_y (const WfPlot *plot, guint lut, double millivolts);

/** wf_plot_y_to_millivolts: Returns: the inverse of wf_plot_millivolts_to_y() */
WF_API double wf_plot_y_to_millivolts (const WfPlot *plot, guint lut, double y);

G_END_DECLS
