/* Any drawing as the bytes of a file. */
#pragma once

#include "waveform-plot-internal.h"

typedef gboolean (*WfDrawFunc) (gpointer subject, cairo_t *cr, int width, int height,
                                GError **error);

/* As wf_plot_encode(). `title` is valid UTF-8 on one line. */
GBytes *wf_picture_encode (WfDrawFunc draw, gpointer subject, const char *title,
                           WfPlotFormat format, int width, int height, GError **error);
