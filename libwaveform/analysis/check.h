/* The groups of rules that wf_set_check() runs. */
#pragma once

#include "analysis/track.h"

void wf_check_balance (const WfTimeline *timeline, WfFindings *findings);
void wf_check_luts (const WfTimeline *timeline, WfFindings *findings);
void wf_check_settings (const WfTimeline *timeline, WfFindings *findings);
void wf_check_registers (const WfBand *band, WfFindings *findings);
void wf_check_ranges (const WfSet *set, WfFindings *findings);
/* `dump` may be NULL. */
void wf_check_image (const WfSet *set, GBytes *dump, WfFindings *findings);

/* The policy in force for a band: never the default, and absolute if it has no transitions. */
WfPolicy wf_band_get_policy (const WfBand *band);

/* The LUT of a transition, or -1. */
int wf_mode_find_transition (const WfMode *mode, WfInk from, WfInk to);

/* The largest voltage, in size, that a source can drive with the band's rails. */
int wf_band_get_highest_rail (const WfBand *band);
