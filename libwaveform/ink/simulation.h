/* A band as drives for the model, and many pixels that follow them. */
#pragma once

#include "model.h"

#define WF_USUAL_DWELL_MS 1000

/* drive.c */
typedef struct {
    WfInkModel model;
    int temperature;
    double dwell;
    GArray *drives[WF_INK_MAX_LUTS]; /* NULL for a LUT that the model does not cover */
    gboolean is_averaged;            /* the start of a very long band is taken by its mean */
    WfDriveFlags flags;
} WfStage;

void wf_stage_set_band (WfStage *stage, const WfBand *band);
void wf_stage_clear (WfStage *stage);

/* One update: the dwell since the last, and then the LUT. */
void wf_stage_update (const WfStage *stage, guint lut, WfInkState *state);

/* film.c */

/* Pixels, in classes that have had the same history. */
typedef struct {
    gsize n_pixels;
    guint32 *classes;
    GArray *states; /* a WfInkState for each class */
    gboolean is_merged;
} WfFilm;

/* Splits the classes by each pixel's choice, which is below `n_choices`. Gives for each new class
 * the first pixel in it. */
GArray *wf_classes_split (guint32 *classes, gsize n_pixels, guint n_classes, const guint8 *choices,
                          guint n_choices);

/* Makes every pixel white and at rest. */
void wf_film_reset (WfFilm *film, gsize n_pixels);
void wf_film_clear (WfFilm *film);
void wf_film_update (WfFilm *film, const WfStage *stage, const guint8 *luts);

/* simulation.c */
typedef struct {
    WfPixel from, to;
    guint lut;
    double lightness;
} WfTransition;

struct WfSimulation {
    WfStage stage;
    guint8 luts[WF_N_SHADES][WF_N_SHADES]; /* by old and new shade */
    const char *lut_names[WF_INK_MAX_LUTS];
    WfTransition transitions[2 * WF_N_SHADES];
    guint n_transitions;
    gboolean has_greys;
    GPtrArray *remarks;
    char *title;
};

/* The most L* by which a pixel ends worse after a change to the band than before it. */
double wf_simulation_compare (const WfSimulation *before, const WfSimulation *after);

/* The LUT of update `n` for a cell of the ghosting pattern, on a panel that starts white. */
guint wf_simulation_cell_lut (const WfSimulation *simulation, WfPixel from, WfPixel to, guint n);
