/* The changes that can pay a band's debts. None touches a pixel's final drive, or what follows. */
#include "balance.h"

/* The most frames of a second rail that are spent on meeting a tight tolerance. */
#define MAX_TRIM_FRAMES 64

/* What one LUT drives in the time that is added at the start. */
typedef struct {
    guint64 frames[2];
    guint8 levels[2];
} Payment;

typedef struct {
    const WfRepair *repair;
    WfSet *set;
    guint index;
    WfBand *band;
    WfLutMask common;
    double changed; /* frames */
} Job;

/* A round trip is first paid for in the change that goes the payment's way. */
static guint
choose_lut (const Job *job, const WfDebt *debt)
{
    const gboolean whitens =
        g_strcmp0 (wf_band_get_lut_ink (job->band, debt->lut, NULL), "white") == 0;

    if (debt->partner < 0 || (whitens == (debt->net > 0)) != job->repair->in_partner)
        return debt->lut;
    return debt->partner;
}

/* New drive against a swinging VCOM, or from a second supply, would be another voltage. */
static gboolean
others_rest (const WfBand *band, const WfTimeline *timeline, guint64 from, guint64 to)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const WfLutRole role = wf_band_get_lut_role (band, lut);
        int range[2];

        if ((role == WF_LUT_VCOM || role == WF_LUT_SUPPLY || role == WF_LUT_GATE) &&
            wf_timeline_sample (timeline, lut, WF_SIGNAL_OUTPUT, from, to, &range[0], &range[1]))
            return FALSE;
    }
    return TRUE;
}

/* The level that a phase takes to pay `net`: a rest drives, and a drive that adds to it rests. */
static int
find_new_level (const Job *job, guint lut, guint level, double net, double *volts)
{
    int millivolts;

    if (!wf_band_get_level_millivolts (job->band, lut, level, &millivolts))
        return -1;
    if (millivolts == 0)
        return wf_find_level (job->band, lut, net > 0 ? -1 : 1, volts);
    *volts = -millivolts / 1000.0;
    return job->repair->reach == WF_REACH_DRIVES && millivolts * net > 0
               ? wf_find_level (job->band, lut, 0, NULL)
               : -1;
}

static void
relevel_phase (Job *job, guint lut, guint group, guint phase, guint64 limit, double *net)
{
    const WfGroup *found = wf_band_get_group (job->band, lut, group);
    const guint whole = wf_group_get_frames (found, phase);
    const double passes = (double) wf_phase_passes (job->band, lut, group, phase);
    g_autoptr (WfTimeline) timeline = NULL;
    double effect = 0;
    const int level = find_new_level (job, lut, wf_group_get_level (found, phase), *net, &effect);
    guint64 start;
    guint64 end;
    guint frames;

    if (whole == 0 || passes == 0 || level < 0)
        return;
    timeline = wf_timeline_new (job->band);
    if (!wf_timeline_get_group_span (timeline, lut, group, &start, &end))
        return;
    end -= wf_frames_after (job->band, lut, group, phase);
    effect *= passes * wf_frame_period (timeline, start);
    frames = (guint) MIN (round (-*net / effect), whole);
    if (frames == 0 || end > limit ||
        !others_rest (job->band, timeline, passes > 1 ? start : end - whole, end) ||
        (frames < whole && !wf_split_phase (wf_bundle_of (job->band, lut), group, &phase, frames)))
        return;
    wf_band_set_level (job->band, lut, group, phase, level, NULL);
    *net += frames * effect;
    job->changed += frames * passes;
}

static void
relevel (Job *job, guint lut, WfDebt *debt, double frame)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (job->band);
    const guint64 limit = job->repair->reach == WF_REACH_LEADING_REST
                              ? wf_first_drive (timeline, lut, 0)
                              : wf_final_drive (timeline, lut);
    const double sign = debt->net > 0 ? 1 : -1;

    for (guint group = 0; group < wf_band_get_n_groups (job->band, lut); group++) {
        for (guint phase = 0; phase < wf_band_get_limit (job->band, lut, WF_LIMIT_PHASES) &&
                              debt->net * sign > frame / 2;
             phase++)
            relevel_phase (job, lut, group, phase, limit, &debt->net);
    }
}

/* Takes the strongest rail, and a few frames of another only if the tolerance needs them. */
static gboolean
plan_payment (const WfBand *band, guint lut, double volt_frames, double allowed, Payment *payment)
{
    double strong;
    const int level = wf_find_level (band, lut, volt_frames > 0 ? 1 : -1, &strong);

    for (guint trim = 0; level >= 0 && trim <= MAX_TRIM_FRAMES; trim++) {
        for (guint other = 0; other < wf_band_get_limit (band, lut, WF_LIMIT_LEVELS); other++) {
            int millivolts;
            double rest;
            double frames;

            if (wf_band_get_level_name (band, lut, other) == NULL ||
                !wf_band_get_level_millivolts (band, lut, other, &millivolts))
                continue;
            rest = volt_frames - trim * (millivolts / 1000.0);
            frames = MAX (round (rest / strong), 0);
            *payment = (Payment){ { trim, (guint64) frames }, { (guint8) other, (guint8) level } };
            if (fabs (rest - frames * strong) <= allowed)
                return TRUE;
        }
    }
    return FALSE;
}

/* The bundle's levels from frame `from` of the added time, for as long as none changes. */
static WfRun
next_run (WfBundle bundle, const Payment *payments, guint64 from, guint64 length)
{
    WfRun run = wf_run_at_rest (bundle, length - from);

    for (guint lut = bundle.first; lut < bundle.end; lut++) {
        const Payment *payment = &payments[lut];
        const guint part = from >= payment->frames[0];
        const guint64 end = payment->frames[0] + part * payment->frames[1];

        if (from < end) {
            run.levels[lut] = payment->levels[part];
            run.frames = MIN (run.frames, end - from);
        }
    }
    return run;
}

static gboolean
prepend_to_bundle (const Job *job, WfBundle bundle, const Payment *payments, guint64 length,
                   GError **error)
{
    WfRun runs[2 * WF_INK_MAX_LUTS + 1];
    guint n_runs = 0;

    for (guint64 from = 0; from < length; from += runs[n_runs++].frames)
        runs[n_runs] = next_run (bundle, payments, from, length);
    if ((job->repair->keeps_groups && wf_prepend_in_place (bundle, runs, n_runs)) ||
        wf_insert_runs (bundle, 0, runs, n_runs) || wf_prepend_in_place (bundle, runs, n_runs))
        return TRUE;
    return wf_ink_fail (
        error, WF_INK_ERROR_NO_ROOM, 0,
        g_dngettext (
            GETTEXT_PACKAGE,
            "it needs %llu more frame before the final drive, but %s uses %u of its %u groups, "
            "with too few free phases or rests; shorten the final drive, or free a group",
            "it needs %llu more frames before the final drive, but %s uses %u of its %u groups, "
            "with too few free phases or rests; shorten the final drive, or free a group",
            (gulong) length),
        (unsigned long long) length, wf_band_get_lut_name (job->band, bundle.first),
        wf_band_get_n_groups (job->band, bundle.first),
        wf_band_get_limit (job->band, bundle.first, WF_LIMIT_GROUPS));
}

static gboolean
may_move_in_time (const Job *job, GError **error)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (job->band);

    for (guint lut = 0; lut < wf_band_get_n_luts (job->band); lut++) {
        int range[2];

        if ((job->common >> lut & 1) != 0 && wf_lut_keeps_time (job->band, lut) &&
            wf_timeline_sample (timeline, lut, WF_SIGNAL_OUTPUT, 0,
                                wf_timeline_get_frames (timeline), &range[0], &range[1]) != 0)
            return wf_ink_fail (error, WF_INK_ERROR_NO_ROOM, 0,
                                _ ("it needs more time, but all bands share %s, which would fall "
                                   "out of step"),
                                wf_band_get_lut_name (job->band, lut));
    }
    return TRUE;
}

static gboolean
prepend (Job *job, const Payment *payments, GError **error)
{
    guint64 length = 0;

    for (guint lut = 0; lut < WF_INK_MAX_LUTS; lut++) {
        length = MAX (length, payments[lut].frames[0] + payments[lut].frames[1]);
        job->changed += (double) (payments[lut].frames[0] + payments[lut].frames[1]);
    }
    job->changed += (double) length;
    if (length > 0 && !may_move_in_time (job, error))
        return FALSE;
    for (guint lut = 0; length > 0 && lut < wf_band_get_n_luts (job->band);) {
        const WfBundle bundle = wf_bundle_of (job->band, lut);
        const gboolean pays = payments[lut].frames[0] + payments[lut].frames[1] > 0;

        if ((job->common >> lut & 1) == 0 && (pays || wf_lut_keeps_time (job->band, lut)) &&
            !prepend_to_bundle (job, bundle, payments, length, error))
            return FALSE;
        lut = bundle.end;
    }
    return TRUE;
}

static gboolean
pay_debts (Job *job, GError **error)
{
    WfLedger ledger = wf_ledger_read (job->set, job->index);
    g_autoptr (WfTimeline) timeline = wf_timeline_new (job->band);
    const double period = wf_frame_period (timeline, 0);
    Payment payments[WF_INK_MAX_LUTS] = { 0 };

    for (WfDebt *debt = ledger.debts; debt < ledger.debts + ledger.n_debts; debt++) {
        const guint lut = choose_lut (job, debt);

        if (fabs (debt->net) > ledger.allowed && job->repair->reach != WF_REACH_NOTHING)
            relevel (job, lut, debt, ledger.frame);
        if (fabs (debt->net) > ledger.allowed &&
            !plan_payment (job->band, lut, -debt->net / period, ledger.allowed / period,
                           &payments[lut]))
            return wf_ink_fail (error, WF_INK_ERROR_NO_ROOM, 0,
                                _ ("no whole number of frames on the rails of %s comes within the "
                                   "tolerance; widen it, or change a rail"),
                                wf_band_get_lut_name (job->band, lut));
    }
    return prepend (job, payments, error);
}

static gboolean
retime (Job *job, GError **error)
{
    const WfRepair *repair = job->repair;

    if (!may_move_in_time (job, error))
        return FALSE;
    for (guint lut = 0; lut < wf_band_get_n_luts (job->band);
         lut = wf_bundle_of (job->band, lut).end) {
        guint frames;

        if ((job->common >> lut & 1) != 0 || !wf_lut_keeps_time (job->band, lut))
            continue;
        frames =
            wf_group_get_frames (wf_band_get_group (job->band, lut, repair->group), repair->phase);
        job->changed = ABS (repair->frames) *
                       (double) wf_phase_passes (job->band, lut, repair->group, repair->phase);
        if (!wf_band_set_frames (job->band, lut, repair->group, repair->phase,
                                 frames + repair->frames, error))
            return FALSE;
    }
    return TRUE;
}

double
wf_repair_apply (const WfRepair *repair, WfSet *set, guint index, WfLutMask common, GError **error)
{
    Job job = { repair, set, index, wf_set_get_band (set, index), common };

    if (!(repair->frames != 0 ? retime (&job, error) : pay_debts (&job, error)))
        return -1;
    wf_pad_luts (job.band, common);
    return job.changed;
}

typedef struct {
    const WfBand *band;
    WfTimeline *timeline;
    WfLedger ledger;
    guint64 finals[WF_INK_MAX_LUTS];
} Survey;

/* The phase's frames if it is at one time in every LUT, and in no pixel's final drive; else 0. */
static guint
frames_if_free (const Survey *survey, guint group, guint phase)
{
    guint64 first[4] = { 0 };

    for (guint lut = 0; lut < wf_band_get_n_luts (survey->band); lut++) {
        guint64 own[4];
        int range[2];

        if (!wf_lut_keeps_time (survey->band, lut))
            continue;
        if (!wf_timeline_get_group_span (survey->timeline, lut, group, &own[2], &own[3]))
            return 0;
        own[0] = wf_group_get_frames (wf_band_get_group (survey->band, lut, group), phase);
        own[1] = wf_phase_passes (survey->band, lut, group, phase);
        own[3] -= wf_frames_after (survey->band, lut, group, phase);
        if (own[0] * own[1] == 0 || (first[0] != 0 && memcmp (own, first, sizeof own) != 0))
            return 0;
        memcpy (first, own, sizeof own);
        wf_timeline_sample (survey->timeline, lut, WF_SIGNAL_PIXEL, own[3] - own[0], own[3],
                            &range[0], &range[1]);
        if (wf_band_get_lut_role (survey->band, lut) == WF_LUT_SOURCE &&
            own[3] > survey->finals[lut] && (range[0] != 0 || range[1] != 0))
            return 0;
    }
    return (guint) first[0];
}

/* The change of the phase that leaves the least debt, if that settles the ledger; else 0. */
static int
find_retiming (const Survey *survey, guint group, guint phase)
{
    const guint frames = frames_if_free (survey, group, phase);
    WfLedger after = survey->ledger;
    double effects[WF_INK_MAX_LUTS] = { 0 };
    double product = 0;
    double square = 0;
    double change;

    for (guint i = 0; frames > 0 && i < after.n_debts; i++) {
        for (guint lut = 0; lut < wf_band_get_n_luts (survey->band); lut++) {
            if (wf_lut_keeps_time (survey->band, lut))
                effects[i] += wf_debt_effect (&after.debts[i], survey->band, survey->timeline, lut,
                                              group, phase);
        }
        product += effects[i] * after.debts[i].net;
        square += effects[i] * effects[i];
    }
    if (square == 0)
        return 0;
    change = CLAMP (round (-product / square), 1.0 - frames,
                    wf_band_get_limit (survey->band, 0, WF_LIMIT_FRAMES) - (double) frames);
    for (guint i = 0; i < after.n_debts; i++)
        after.debts[i].net += change * effects[i];
    return wf_ledger_is_settled (&after) ? (int) change : 0;
}

void
wf_list_retimings (const WfSet *set, guint index, GArray *repairs)
{
    const WfBand *band = wf_set_get_band (set, index);
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    Survey survey = { band, timeline, wf_ledger_read (set, index) };
    guint n_groups = 0;

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        n_groups = MAX (n_groups, wf_band_get_n_groups (band, lut));
        if (wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE)
            survey.finals[lut] = wf_final_drive (timeline, lut);
    }
    for (guint group = 0; group < n_groups; group++) {
        for (guint phase = 0; phase < wf_band_get_limit (band, 0, WF_LIMIT_PHASES); phase++) {
            const WfRepair repair = { .group = group,
                                      .phase = phase,
                                      .frames = find_retiming (&survey, group, phase) };

            if (repair.frames != 0)
                g_array_append_val (repairs, repair);
        }
    }
}
