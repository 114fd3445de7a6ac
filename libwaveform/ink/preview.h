/* What pictures leave on a simulated panel. */
#pragma once

#include "simulation.h"

/* The pixels that have the same shade in every picture. */
typedef struct {
    double lightness;
    WfPixel shade; /* in the last picture shown */
} WfPatch;

struct WfPreview {
    WfInkModel model;
    guint width, height, updates;
    guint32 *patch_of; /* for each pixel */
    WfPatch *patches;
    guint n_patches;
    gboolean is_exact;
    struct {
        double lowest, highest, mean;
    } shades[WF_N_SHADES];
};
