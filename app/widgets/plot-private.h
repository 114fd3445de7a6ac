/* What plot-view.c, which draws and zooms, shares with plot-pointer.c. */
#pragma once

#include "widgets/plot-view.h"

/* One pass of a phase, or with group -1 the rest after the LUT's end. */
typedef struct {
    EditorPlace place;
    guint64 start, end;
} EditorHit;

typedef enum {
    EDITOR_DRAG_NONE,
    EDITOR_DRAG_UNDECIDED,
    EDITOR_DRAG_FRAMES,
    EDITOR_DRAG_LEVEL,
    EDITOR_DRAG_GROUP,
    EDITOR_DRAG_PAN,
} EditorDragKind;

/* As things were when the button went down. */
typedef struct {
    EditorDragKind kind;
    EditorHit hit, edge;
    double x, y;
    double from, to;
    double time_per_frame; /* how far the edge moves for each frame that the phase gains */
    guint frames, level;
    int vcom_millivolts; /* that the pixel view subtracts */
    gboolean was_on;     /* in a logic lane */
    GArray *group_ends;  /* of double: times */
} EditorDrag;

struct _EditorPlotView {
    EditorView parent_instance;
    GtkWidget *canvas, *cursor, *scrollbar, *tools;
    GtkScrolledWindow *scroller;
    GtkAdjustment *time;
    GtkStack *stack;
    GtkLabel *readout, *legend, *reason;
    GMenuModel *group_menu;
    GtkWidget *popover;

    WfPlot *plot;
    WfPlotFlags flags;
    WfTimeline *timeline;
    WfSet *overlay;
    char *overlay_name;
    gboolean zoomed, drawn, showing_window;
    double from, to;
    EditorPlace revealed;

    gboolean hovering;
    double pointer_x, pointer_y;
    guint drawn_idle;
    EditorDrag drag;
};

/* plot-view.c */
void editor_plot_view_show_window (EditorPlotView *self, double from, double to);
void editor_plot_view_zoom_at (EditorPlotView *self, double factor, double time);
void editor_plot_view_popup (EditorPlotView *self, double x, double y);
gboolean editor_plot_view_is_editing (EditorPlotView *self);

/* plot-hit.c */
guint64 editor_plot_view_frame_at (EditorPlotView *self, double x);
EditorHit editor_plot_view_hit_frame (EditorPlotView *self, int lut, guint64 frame);
/* The LUT whose lane or labels are at `y`, or -1. The last draw may have been of another band. */
int editor_plot_view_lut_at (EditorPlotView *self, double y);
gboolean editor_plot_view_is_over_lanes (EditorPlotView *self, double x);
/* The phase that ends near `x`, or one with group -1. A narrow phase keeps its middle third. */
EditorHit editor_plot_view_hit_edge (EditorPlotView *self, int lut, double x);
gboolean editor_lut_is_logic (const WfBand *band, guint lut);
WfSignal editor_plot_view_get_signal (EditorPlotView *self);

/* plot-readout.c */
/* Says what is under the pointer, or else what is selected. */
void editor_plot_view_update_readout (EditorPlotView *self);

/* plot-pointer.c */
void editor_plot_view_watch_pointer (EditorPlotView *self);
/* A new size or zoom puts something else under a pointer that has not moved. */
void editor_plot_view_note_draw (EditorPlotView *self);
