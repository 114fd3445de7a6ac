/* Finding room in a LUT's groups. Every change goes through the public editing calls. */
#pragma once

#include "common.h"

#define WF_INK_MAX_PHASES 8

/* The LUTs that have one timing: a single one, or all. */
typedef struct {
    WfBand *band;
    guint first, end;
} WfBundle;

/* Some frames, with a level for each LUT of a bundle by its index in the band. */
typedef struct {
    guint64 frames;
    guint8 levels[WF_INK_MAX_LUTS];
} WfRun;

/* Bit n is set for LUT n. */
typedef guint WfLutMask;

WfBundle wf_bundle_of (WfBand *band, guint lut);

/* Whether it plays, and should last as long as the picture's other LUTs. */
gboolean wf_lut_keeps_time (const WfBand *band, guint lut);

/* The LUTs that the chip stores once for all bands, so that no single band may change them. */
WfLutMask wf_find_common_luts (const WfSet *set, guint band);

/* The level of 0 V for a `sign` of 0, else the strongest of that sign; -1 if there is none. */
int wf_find_level (const WfBand *band, guint lut, int sign, double *volts);

/* How often the phase plays, if its group is reached. */
guint64 wf_phase_passes (const WfBand *band, guint lut, guint group, guint phase);

/* The frames of a pass that come after the phase's last turn. */
guint64 wf_frames_after (const WfBand *band, guint lut, guint group, guint phase);

WfRun wf_run_at_rest (WfBundle bundle, guint64 frames);

/* These do all that they say, or give FALSE for want of room and change nothing. */
gboolean wf_insert_runs (WfBundle bundle, guint index, const WfRun *runs, guint n_runs);
gboolean wf_prepend_in_place (WfBundle bundle, const WfRun *runs, guint n_runs);

/* Splits a phase after `frames`, and sets `phase` to the first part. It plays as before. */
gboolean wf_split_phase (WfBundle bundle, guint group, guint *phase, guint frames);

/* Ends the shorter LUTs with a rest, where there is room. */
void wf_pad_luts (WfBand *band, WfLutMask common);

/* Each gives whether it freed a group. The band plays as before. */
gboolean wf_drop_dead_groups (WfBand *band, WfLutMask common);
gboolean wf_repack_band (WfSet *set, guint index, WfLutMask common);
