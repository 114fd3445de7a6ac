/* A band as it plays: volts against frames and time. Repeats stay folded, so the cost of a question
 * does not grow with the frames that it covers. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfTimeline:
 *
 * A band as it plays: volts against frames and time.
 */
typedef struct WfTimeline WfTimeline;

/**
 * WfSignal:
 * @WF_SIGNAL_OUTPUT: what the LUT drives; for VCOM, its swing around VCOM_DC
 * @WF_SIGNAL_PIXEL: a source less the VCOM swing; for any other LUT, its output
 *
 * Which voltage of a LUT is meant.
 */
typedef enum {
    WF_SIGNAL_OUTPUT,
    WF_SIGNAL_PIXEL,
} WfSignal;

/**
 * WfDriveFlags:
 * @WF_DRIVE_ACTIVE: on a rail
 * @WF_DRIVE_FLOATING: not driven; counts as 0 V
 * @WF_DRIVE_UNKNOWN: an undefined code, an external pin, or a rail with no known value; counts as
 *   0 V
 * @WF_DRIVE_GATES_ON: every gate is on at once
 * @WF_DRIVE_SECOND_SUPPLY: a supply LUT selects the second set of rails
 *
 * What holds in some frames, besides their voltage.
 */
typedef enum {
    WF_DRIVE_ACTIVE = 1 << 0,
    WF_DRIVE_FLOATING = 1 << 1,
    WF_DRIVE_UNKNOWN = 1 << 2,
    WF_DRIVE_GATES_ON = 1 << 3,
    WF_DRIVE_SECOND_SUPPLY = 1 << 4,
} WfDriveFlags;

/**
 * wf_timeline_new:
 * @band: a band
 *
 * Makes a view of @band, valid until the band changes.
 *
 * Returns: (transfer full): the timeline
 */
WF_API WfTimeline *wf_timeline_new (const WfBand *band);

/**
 * wf_timeline_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_timeline_free (WfTimeline *timeline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfTimeline, wf_timeline_free)

/**
 * wf_timeline_get_frames:
 *
 * Gives the frames of the longest source or VCOM LUT.
 *
 * Returns: the count
 */
WF_API guint64 wf_timeline_get_frames (const WfTimeline *timeline);

/**
 * wf_timeline_has_clock:
 *
 * Tells whether every rate is known; if not, "times" are frames.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_timeline_has_clock (const WfTimeline *timeline);

/**
 * wf_timeline_get_time:
 * @frame: counts from 0
 *
 * Gives the milliseconds from the start to @frame.
 *
 * Returns: the time
 */
WF_API double wf_timeline_get_time (const WfTimeline *timeline, double frame);

/**
 * wf_timeline_get_frame:
 * @milliseconds: a time from the start
 *
 * Gives the frame, with its fraction, that plays at a time.
 *
 * Returns: the frame
 */
WF_API double wf_timeline_get_frame (const WfTimeline *timeline, double milliseconds);

/**
 * wf_timeline_sample:
 * @lut: a LUT's index
 * @signal: which voltage
 * @from: the first frame
 * @to: the frame after the last
 * @lowest: (out): the lowest millivolts in those frames
 * @highest: (out): the highest
 *
 * Past its end, a LUT rests at 0 V.
 *
 * Returns: the flags of any of those frames
 */
WF_API WfDriveFlags wf_timeline_sample (const WfTimeline *timeline, guint lut, WfSignal signal,
                                        guint64 from, guint64 to, int *lowest, int *highest);

/**
 * wf_timeline_get_impulse:
 * @lut: a LUT's index
 * @frame: counts from 0
 *
 * Gives a source's volt-frames against VCOM, summed up to @frame.
 *
 * Returns: the impulse
 */
WF_API double wf_timeline_get_impulse (const WfTimeline *timeline, guint lut, guint64 frame);

/**
 * wf_timeline_locate:
 * @lut: a LUT's index
 * @frame: counts from 0
 * @group: (out): the group that plays at @frame
 * @phase: (out): its phase
 * @start: (out): the frame at which this pass of the phase began
 * @end: (out): the frame after its last
 *
 * Finds what a LUT plays at a frame.
 *
 * Returns: %FALSE if the LUT has ended; it then rests from @start to %G_MAXUINT64
 */
WF_API gboolean wf_timeline_locate (const WfTimeline *timeline, guint lut, guint64 frame,
                                    guint *group, guint *phase, guint64 *start, guint64 *end);

/**
 * wf_timeline_get_group_span:
 * @lut: a LUT's index
 * @group: a group's index
 * @start: (out): the group's first frame
 * @end: (out): the frame after its last pass
 *
 * Finds when a group plays.
 *
 * Returns: %FALSE if the group takes no time, or is never reached
 */
WF_API gboolean wf_timeline_get_group_span (const WfTimeline *timeline, guint lut, guint group,
                                            guint64 *start, guint64 *end);

#define WF_TYPE_TIMELINE (wf_timeline_get_type ())
WF_API GType wf_timeline_get_type (void);

G_END_DECLS
