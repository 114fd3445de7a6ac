/* What a waveform does. Sums are closed-form, so a band's length costs nothing. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * wf_band_get_lut_frames:
 * @lut: a LUT's index
 *
 * Gives the frames that the LUT plays before it ends.
 *
 * Returns: the count
 */
WF_API guint64 wf_band_get_lut_frames (const WfBand *band, guint lut);

/**
 * wf_band_get_duration:
 * @milliseconds: (out): how long the longest LUT plays, without the chip's power ramps
 *
 * Finds how long a band plays.
 *
 * Returns: %FALSE if a frame rate, or the LUT layout, is not known
 */
WF_API gboolean wf_band_get_duration (const WfBand *band, double *milliseconds);

/**
 * wf_band_get_net_impulse:
 * @lut: a LUT's index
 * @volt_frames: (out) (optional): the sum over all frames of the source less the VCOM swing
 * @volt_seconds: (out) (optional): the same, weighted by frame time; NaN if a rate is not known
 *
 * VCOM_DC is left out. A floating output, and a LUT that has ended, count as 0 V.
 *
 * Returns: %FALSE if the LUT drives no pixel, or a voltage in use is not known
 */
WF_API gboolean wf_band_get_net_impulse (const WfBand *band, guint lut, double *volt_frames,
                                         double *volt_seconds);

/**
 * WfLikeness:
 * @WF_LIKENESS_SAME: they encode alike; names, notes and comments do not count
 * @WF_LIKENESS_PLAYS_SAME: they differ in bytes, but drive a panel alike at every temperature
 * @WF_LIKENESS_DIFFERENT: they drive it differently, or may
 *
 * How two sets or bands compare.
 */
typedef enum {
    WF_LIKENESS_SAME,
    WF_LIKENESS_PLAYS_SAME,
    WF_LIKENESS_DIFFERENT,
} WfLikeness;

/**
 * wf_set_diff:
 * @a: the earlier one
 * @b: the later one
 * @report: (out) (optional) (transfer full): a line for each change from @a to @b, and what the
 *   changes do to duration and balance
 *
 * Compares two sets, of any controllers.
 *
 * Returns: how they compare
 */
WF_API WfLikeness wf_set_diff (const WfSet *a, const WfSet *b, char **report);

/**
 * wf_band_diff:
 * @a: the earlier one
 * @b: the later one
 * @report: (out) (optional) (transfer full): as for wf_set_diff()
 *
 * Compares two bands, whatever their temperatures.
 *
 * Returns: how they compare
 */
WF_API WfLikeness wf_band_diff (const WfBand *a, const WfBand *b, char **report);

/**
 * wf_set_retarget:
 * @controller: a controller
 * @mode: (nullable): the target's mode; %NULL for the one like the set's
 * @accept_changes: gives a result even if it plays differently
 * @findings: (nullable): gains a "retarget-change" for each such difference, and notes
 *
 * Repacks each band into the groups of @controller, and checks the result against the original
 * frame by frame.
 *
 * Returns: (transfer full): a set for @controller
 */
WF_API WfSet *wf_set_retarget (const WfSet *set, const WfController *controller, const char *mode,
                               gboolean accept_changes, WfFindings *findings, GError **error);

G_END_DECLS
