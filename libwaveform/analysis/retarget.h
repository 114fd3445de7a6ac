/* The parts of wf_set_retarget(). */
#pragma once

#include "analysis/play.h"

#define WF_MAX_VOLTAGES 8

/* One band on its way to another controller. */
typedef struct {
    const WfTimeline *from;
    WfBand *to;
    WfFindings *findings;
    guint n_changes; /* to what the panel sees */

    int source_lanes[WF_MAX_LUTS]; /* for each lane of `to`; -1 if it has none */

    /* Each voltage in use, the level that will drive it, and what that level gives. */
    struct {
        int wanted;
        const WfLevel *level;
        int given;
    } voltages[WF_MAX_VOLTAGES];
    guint n_voltages;
} WfMove;

/* Reports a change to what the panel sees. */
#define wf_move_change(move, lane, ...)                                                            \
    ((move)->n_changes++, wf_report ((move)->findings, WF_RULE_RETARGET_CHANGE,                    \
                                     wf_band_where ((move)->from->band, lane, -1), __VA_ARGS__))

#define wf_move_fail(move, lane, error, ...)                                                       \
    wf_fail (error, WF_RULE_RETARGET_FIT, wf_band_where ((move)->from->band, lane, -1), __VA_ARGS__)

gboolean wf_move_settings (WfMove *move, GError **error);
gboolean wf_move_luts (WfMove *move, GError **error);

/* The code of the target's rate that is nearest to a rate; sets `given` to what it gives. */
guint wf_nearest_code (const WfSetting *setting, int wanted, int *given);
