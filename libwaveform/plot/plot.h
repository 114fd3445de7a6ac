/* What the parts of a plot share. */
#pragma once

#include "canvas.h"
#include "waveform-plot-internal.h"

#include <glib/gi18n-lib.h>

#define WF_MARGIN 10
#define WF_AXIS_HEIGHT 24

/* Time across the canvas. */
typedef struct {
    double left, width;
    double from, to;
    gboolean in_frames;
} WfAxis;

/* Where a LUT was drawn. */
typedef struct {
    guint lut;
    WfBox area;
    double zero;  /* the y of 0 V */
    double reach; /* from there up to the voltage range */
} WfLanePlace;

struct WfPlot {
    const WfSet *set, *overlay;
    guint band, overlay_band;
    char *title, *overlay_name;
    WfPlotKind kind;
    WfPlotFlags flags;
    double from, to;
    int fixed_range;
    struct {
        int lut, group, phase;
    } selection;

    WfCanvas canvas;

    /* Of the last draw. */
    WfAxis axis;
    int range;
    GArray *places;
    int holds;
};

/* axis.c */
double wf_axis_x (const WfAxis *axis, double time);
double wf_axis_time (const WfAxis *axis, double x);

/* Draws the axis along `y`, with grid lines up to `grid_top`. */
void wf_axis_draw (const WfAxis *axis, WfCanvas *canvas, double y, double grid_top);

/* Four significant digits or so, with a true minus sign. */
char *wf_format_figure (double value, gboolean with_sign);

/* In the unit that suits `longest`. */
char *wf_format_duration (double time, double longest, gboolean in_frames);
char *wf_format_temperatures (const WfBand *band);

/* captions.c */
typedef enum {
    WF_KEY_NONE,
    WF_KEY_LINE,
    WF_KEY_FILL,
    WF_KEY_HATCH,
} WfKeyKind;

typedef struct {
    WfKeyKind kind;
    int style; /* a WfPen, a WfColour or a WfHatch */
    char *text;
} WfKey;

GArray *wf_legend_new (void);
void wf_legend_add (GArray *legend, WfKeyKind kind, int style, const char *format, ...)
    G_GNUC_PRINTF (4, 5);
const char *wf_plot_get_title (const WfPlot *plot);
const char *wf_plot_get_overlay_name (const WfPlot *plot);

/* The height that the title, the legend and the margins take together. */
double wf_captions_measure (WfPlot *plot, const GArray *legend);

/* Gives the height between them, from `top`. The legend yields if that would be under `least`. */
double wf_captions_draw (WfPlot *plot, const char *detail, const GArray *legend, double least,
                         double *top);

/* lanes.c */
gboolean wf_lanes_check (const WfPlot *plot, GError **error);
double wf_lanes_measure (WfPlot *plot);
void wf_lanes_draw (WfPlot *plot);

/* durations.c */
double wf_durations_measure (WfPlot *plot);
void wf_durations_draw (WfPlot *plot);
