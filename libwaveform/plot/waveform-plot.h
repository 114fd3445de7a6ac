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

/**
 * WfPlot:
 *
 * What to draw of a set, and how.
 */
typedef struct WfPlot WfPlot;

/**
 * WfPlotKind:
 * @WF_PLOT_KIND_LANES: one band's voltage against time, a lane for each LUT
 * @WF_PLOT_KIND_DURATIONS: a bar for each band of the set
 *
 * What a plot shows.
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
 *
 * How a plot is drawn.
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
 *
 * The files that a plot can become.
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

/**
 * wf_plot_new:
 *
 * Makes a plot of lanes, with no set and no flags.
 *
 * Returns: (transfer full): the plot
 */
WF_API WfPlot *wf_plot_new (void);

/**
 * wf_plot_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_plot_free (WfPlot *plot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfPlot, wf_plot_free)

/**
 * wf_plot_set_band:
 * @set: (nullable): the set, which the plot keeps alive; it may change between draws
 * @band: an index into @set
 *
 * Chooses the band to draw.
 */
WF_API void wf_plot_set_band (WfPlot *plot, const WfSet *set, guint band);

/**
 * wf_plot_set_overlay:
 * @set: (nullable) (transfer none): a second set, kept as by wf_plot_set_band(); %NULL for none
 * @band: a band's index
 * @name: (nullable): what the legend calls it; %NULL for the set's own name
 *
 * Its LUTs go to the lanes of the same name, or failing that to those that drive the same thing.
 */
WF_API void wf_plot_set_overlay (WfPlot *plot, const WfSet *set, guint band, const char *name);

/**
 * wf_plot_set_kind:
 * @kind: a kind
 *
 * Chooses what is drawn.
 */
WF_API void wf_plot_set_kind (WfPlot *plot, WfPlotKind kind);

/**
 * wf_plot_set_flags:
 * @flags: any flags
 *
 * Chooses how it is drawn.
 */
WF_API void wf_plot_set_flags (WfPlot *plot, WfPlotFlags flags);

/**
 * wf_plot_set_title:
 * @title: (nullable): plain text, never markup; %NULL for the set's name
 *
 * Sets the line above the plot.
 */
WF_API void wf_plot_set_title (WfPlot *plot, const char *title);

/**
 * wf_plot_set_window:
 * @from: the time at the left edge of the lanes, 0 or more
 * @to: the time at their right edge, which may be past the band's end; 0 to follow that end
 *
 * Chooses the stretch of time to draw.
 */
WF_API void wf_plot_set_window (WfPlot *plot, double from, double to);

/**
 * wf_plot_set_voltage_range:
 * @millivolts: how far each lane reaches above and below 0 V; 0 to fit the band
 *
 * Sets the upright scale of the lanes.
 */
WF_API void wf_plot_set_voltage_range (WfPlot *plot, int millivolts);

/**
 * wf_plot_get_min_height:
 * @width: in units
 *
 * Gives the least height that keeps every row legible at @width.
 *
 * Returns: the height
 */
WF_API int wf_plot_get_min_height (WfPlot *plot, int width);

/**
 * wf_plot_draw:
 * @cr: drawn on from its origin, and left in the state that it had
 * @width: in units
 * @height: in units
 *
 * A label that has no room is shortened or left out.
 *
 * Returns: %FALSE if the band has no LUTs, the window starts after its end, or PLplot's cairo
 *   driver is missing; nothing is then drawn
 */
WF_API gboolean wf_plot_draw (WfPlot *plot, cairo_t *cr, int width, int height, GError **error);

/**
 * wf_plot_encode:
 * @format: a format
 * @width: in units
 * @height: in units
 *
 * Draws the plot as a file. Needs no display.
 *
 * Returns: (transfer full): the file's content, which holds no date
 */
WF_API GBytes *wf_plot_encode (WfPlot *plot, WfPlotFormat format, int width, int height,
                               GError **error);

#define WF_TYPE_PLOT (wf_plot_get_type ())
WF_API GType wf_plot_get_type (void);

G_END_DECLS
