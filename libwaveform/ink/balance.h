/* What a band owes to its balance policy, and the ways to pay it. */
#pragma once

#include "groups.h"

/* Something that should net zero: one LUT, or two together. Impulses are in volt-milliseconds, or
 * in volt-frames where the rate is not known. */
typedef struct {
    guint lut;
    int partner;
    double net;
} WfDebt;

typedef struct {
    WfDebt debts[WF_INK_MAX_LUTS];
    guint n_debts;
    double frame;   /* the impulse of an average frame at the highest rail */
    double allowed; /* by the set's tolerance */
} WfLedger;

/* ledger.c */

/* Leaves out what the set waives, and what has a voltage that is not known. */
WfLedger wf_ledger_read (const WfSet *set, guint band);
gboolean wf_ledger_is_settled (const WfLedger *ledger);

/* How much one more frame in a phase of `lut` adds to a debt. */
double wf_debt_effect (const WfDebt *debt, const WfBand *band, const WfTimeline *timeline,
                       guint lut, guint group, guint phase);
double wf_frame_period (const WfTimeline *timeline, guint64 frame);

/* The first frame in which the pixel is driven; the band's length if there is none. */
guint64 wf_first_drive (const WfTimeline *timeline, guint lut, guint64 from);

/* Where the pixel's drive last takes a new direction; the band's length if there is no drive. */
guint64 wf_final_drive (const WfTimeline *timeline, guint lut);

/* By wf_set_check(), which has the last word. */
gboolean wf_band_has_dc_warning (const WfSet *set, guint band);
gboolean wf_findings_have_dc_warning (const WfFindings *findings, guint band);

/* repairs.c */

/* Which frames may change their level. What is still owed then goes into new time at the start. */
typedef enum {
    WF_REACH_NOTHING,
    WF_REACH_LEADING_REST,
    WF_REACH_RESTS,
    WF_REACH_DRIVES,
    WF_N_REACHES,
} WfReach;

typedef struct {
    WfReach reach;
    gboolean in_partner;   /* pays for a round trip in its other LUT */
    gboolean keeps_groups; /* prefers free phases to a new group */
    guint group, phase;    /* of a phase to retime in all LUTs instead... */
    int frames;            /* ...by this much, unless 0 */
} WfRepair;

/* Adds the retimings that would settle the ledger. */
void wf_list_retimings (const WfSet *set, guint index, GArray *repairs);

/* Gives the frames that it changed or added, or -1. It may fail half done, so try it on a copy. */
double wf_repair_apply (const WfRepair *repair, WfSet *set, guint index, WfLutMask common,
                        GError **error);

/* balance.c */

/* Changes the band only if it succeeds. `remarks` may be NULL. */
gboolean wf_balance_band (WfSet *set, guint index, GString *remarks, GError **error);

/* scale.c */
gboolean wf_scale_band (WfSet *set, guint index, double factor, GError **error);
