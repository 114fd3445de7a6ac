/* The commands of a trial, once its band is chosen. */
#pragma once

#include "trial.h"

typedef struct {
    const WfTrial *trial;
    const WfTarget *target;
    WfTrialResult *result;

    WfSet *set;   /* a copy, with the band as it is played */
    WfBand *band; /* NULL if none is sent */
    const WfBusLayout *layout;
    gboolean second_mode;

    GArray *setup;
    GArray *refresh;
    WfRegisterFile registers; /* as those two leave them */

    guint8 codes[WF_N_PIXELS];
    WfPalette palette;
    gboolean sends_old; /* a pixel's code is its transition */
} WfPlan;

/* plan.c. Takes the band and the temperature from `result`, which gains the prediction. */
gboolean wf_plan_init (WfPlan *plan, const WfTrial *trial, const WfTarget *target,
                       WfTrialResult *result, GError **error);
void wf_plan_clear (WfPlan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WfPlan, wf_plan_clear)

/* planes.c */
gboolean wf_plan_choose_inks (WfPlan *plan, GError **error);

/* Whether what a pixel ends as depends on what it was taken to be. */
gboolean wf_plan_needs_old (const WfPlan *plan);

/* The writes that put `picture` in the chip's RAM. `old` may be NULL. */
GArray *wf_plan_write_picture (const WfPlan *plan, GBytes *old, GBytes *picture);
