/* Lines, areas and text on a cairo context. */
#pragma once

#include <pango/pangocairo.h>

typedef cairo_rectangle_t WfBox;

typedef struct {
    double x, y;
} WfPoint;

typedef enum {
    WF_COLOUR_PAPER,
    WF_COLOUR_TEXT,
    WF_COLOUR_DIM,
    WF_COLOUR_LANE,
    WF_COLOUR_GRID,
    WF_COLOUR_RULE,
    WF_COLOUR_TRACE,
    WF_COLOUR_UNDER_TRACE,
    WF_COLOUR_DENSE,
    WF_COLOUR_OVERLAY,
    WF_COLOUR_FLOATING,
    WF_COLOUR_UNKNOWN,
    WF_COLOUR_GATES,
    WF_COLOUR_SELECTION,
    WF_COLOUR_SELECTED_PHASE,
} WfColour;

typedef enum {
    WF_PEN_GRID,
    WF_PEN_AXIS,
    WF_PEN_TRACE,
    WF_PEN_OVERLAY,
    WF_PEN_IMPULSE,
} WfPen;

typedef enum {
    WF_HATCH_FLOATING,
    WF_HATCH_UNKNOWN,
    WF_HATCH_GATES,
} WfHatch;

typedef enum {
    WF_FONT_TITLE,
    WF_FONT_NAME,
    WF_FONT_PLAIN,
    WF_FONT_SMALL,
} WfFont;

typedef struct {
    cairo_t *cr; /* NULL between draws, when text can still be measured */
    double width, height;
    gboolean dark;
    int callers_stream;

    PangoContext *fonts;
    gboolean hinted;
    GHashTable *layouts;
    GArray *labels; /* the WfBox of each text in this draw */
} WfCanvas;

/* canvas.c */
gboolean wf_canvas_begin (WfCanvas *canvas, cairo_t *cr, GError **error);
void wf_canvas_end (WfCanvas *canvas);
void wf_canvas_set_colour (WfCanvas *canvas, WfColour colour);
void wf_canvas_polyline (WfCanvas *canvas, WfPen pen, const WfPoint *points, guint n_points);
void wf_canvas_line (WfCanvas *canvas, WfPen pen, double x0, double y0, double x1, double y1);
void wf_canvas_fill (WfCanvas *canvas, WfColour colour, const WfBox *boxes, guint n_boxes);

/* The boxes share one top and height, and come from left to right. */
void wf_canvas_hatch (WfCanvas *canvas, WfHatch hatch, const WfBox *boxes, guint n_boxes);

/* The middle of the pixel, where a hairline is sharp. */
double wf_snap (double place);

/* text.c */
typedef struct {
    WfFont font;
    WfColour colour;
    double align; /* 0 starts the text at x, 1 ends it there */
    double room;  /* a longer text is cut to this width; 0 for any */
} WfTextStyle;

void wf_text_init (WfCanvas *canvas);
void wf_text_clear (WfCanvas *canvas);
void wf_text_begin (WfCanvas *canvas, cairo_t *cr);
double wf_text_width (WfCanvas *canvas, WfFont font, const char *text);

/* Draws a line of text with its middle at `y`, unless it would meet another or leave the canvas. */
gboolean wf_text_place (WfCanvas *canvas, WfTextStyle style, double x, double y, const char *text);

/* Valid UTF-8 on one line, from any bytes. */
char *wf_text_clean (const char *text);
