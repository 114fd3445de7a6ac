/* The selected band's voltages against time, to read and to draw on. */
#pragma once

#include "widgets/view.h"

#include <waveform-plot-internal.h>

#define EDITOR_TYPE_PLOT_VIEW (editor_plot_view_get_type ())
G_DECLARE_FINAL_TYPE (EditorPlotView, editor_plot_view, EDITOR, PLOT_VIEW, EditorView)

/* Takes WF_PLOT_PIXEL, WF_PLOT_IMPULSE and WF_PLOT_ALL_LANES. */
void editor_plot_view_set_flags (EditorPlotView *self, WfPlotFlags flags);
/* Takes `set`, which may be NULL. */
void editor_plot_view_set_overlay (EditorPlotView *self, WfSet *set, const char *name);

/* A factor above 1 zooms in. */
void editor_plot_view_zoom (EditorPlotView *self, double factor);
void editor_plot_view_zoom_to_fit (EditorPlotView *self);
void editor_plot_view_zoom_to_selection (EditorPlotView *self);
/* By a part of the width that is shown. */
void editor_plot_view_pan (EditorPlotView *self, double part);

/* Moves the selection by one lane, or by one phase that has frames. */
void editor_plot_view_step_lane (EditorPlotView *self, int step);
void editor_plot_view_step_phase (EditorPlotView *self, int step);
void editor_plot_view_show_menu (EditorPlotView *self);

/* The widget that is drawn on, and the plot that knows its geometry. */
GtkWidget *editor_plot_view_get_canvas (EditorPlotView *self);
WfPlot *editor_plot_view_get_plot (EditorPlotView *self);
/* The same picture for a file: whole, light, and with a title. Valid until the set changes. */
WfPlot *editor_plot_view_new_picture (EditorPlotView *self);
