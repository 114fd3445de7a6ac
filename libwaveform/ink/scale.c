/* Scaling a band's time, and rounding it to frames so that it keeps its balance. */
#include "balance.h"

/* A repeated group whose rounded frames miss its time by more than this changes its passes. */
#define MAX_GROUP_ERROR 0.02

/* What a rounding costs, beside one for each frame of error in the band's length. */
#define COST_OF_FRAME_OWED 16
#define COST_OF_UNEQUAL_FRAME 2
#define COST_OF_STRAYING 0.5
#define MAX_STRAY 1.5

/* A phase, in all the LUTs in which it has the same place and timing. They round together. */
typedef struct {
    guint group, phase;
    WfLutMask luts;
    double ideal, passes;
    guint frames;
    double effects[WF_INK_MAX_LUTS]; /* of one more frame, on each debt */
} Column;

typedef struct {
    WfBand *band;
    WfLutMask common;
    double factor;
    GArray *columns;
    WfLedger ledger;                /* what is owed beyond the aim */
    double excess[WF_INK_MAX_LUTS]; /* each LUT's frames beyond the ideal */
    WfLutMask timed;
} Job;

static gboolean
plays (const WfBand *band, guint lut, guint group)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    guint64 span[2];

    return wf_timeline_get_group_span (timeline, lut, group, &span[0], &span[1]);
}

static guint
frames_at (const WfBand *band, guint lut, guint group, guint phase)
{
    return wf_phase_passes (band, lut, group, phase) > 0
               ? wf_group_get_frames (wf_band_get_group (band, lut, group), phase)
               : 0;
}

/* Splits each phase that would outgrow the chip's count, where there is room. */
static void
split_long_phases (const Job *job, guint lut, guint group)
{
    const guint most = (guint) (wf_band_get_limit (job->band, lut, WF_LIMIT_FRAMES) / job->factor);

    for (guint phase = 0; most > 0 && phase < wf_band_get_limit (job->band, lut, WF_LIMIT_PHASES);
         phase++) {
        if (frames_at (job->band, lut, group, phase) > most)
            wf_split_phase (wf_bundle_of (job->band, lut), group, &phase, most);
    }
}

/* The passes with which the group comes nearest to its time; 0 if it cannot hold that time. */
static guint
choose_repeat (const Job *job, guint lut, guint group)
{
    const guint repeat = wf_group_get_repeat (wf_band_get_group (job->band, lut, group));
    const double most = wf_band_get_limit (job->band, lut, WF_LIMIT_FRAMES) + 0.49;
    const guint most_passes = wf_band_get_limit (job->band, lut, WF_LIMIT_MAX_REPEAT);
    double ideal = 0;
    double rounded = 0;
    double longest = 0;
    guint n_phases = 0;

    for (guint phase = 0; phase < wf_band_get_limit (job->band, lut, WF_LIMIT_PHASES); phase++) {
        const double frames = frames_at (job->band, lut, group, phase) * job->factor;
        const double passes = (double) wf_phase_passes (job->band, lut, group, phase);

        ideal += frames * passes;
        rounded += frames > 0 ? MAX (round (frames), 1) * passes : 0;
        longest = MAX (longest, frames);
        n_phases += frames > 0;
    }
    /* More passes of a group that played once would put its phases in another order. */
    if (longest > most)
        return (repeat > 1 || n_phases == 1) && ceil (repeat * longest / most) <= most_passes
                   ? (guint) ceil (repeat * longest / most)
                   : 0;
    if (repeat == 1 || fabs (rounded - ideal) <= MAX_GROUP_ERROR * ideal)
        return repeat;
    return (guint) CLAMP (round (repeat * ideal / rounded), ceil (repeat * longest / most),
                          most_passes);
}

static void
add_to_column (Job *job, Column column)
{
    for (guint i = 0; i < job->columns->len; i++) {
        Column *other = &g_array_index (job->columns, Column, i);

        if (other->group == column.group && other->phase == column.phase &&
            other->ideal == column.ideal && other->passes == column.passes) {
            other->luts |= column.luts;
            return;
        }
    }
    g_array_append_val (job->columns, column);
}

static gboolean
scale_group (Job *job, WfBundle bundle, guint group, GError **error)
{
    WfBand *band = job->band;
    const guint lut = bundle.first;
    const guint before = wf_group_get_repeat (wf_band_get_group (band, lut, group));
    const guint repeat = choose_repeat (job, lut, group);
    const guint most = wf_band_get_limit (band, lut, WF_LIMIT_FRAMES);

    if (repeat == 0)
        return wf_ink_fail (
            error, WF_INK_ERROR_NO_ROOM, 0,
            _ ("%s, group %u: a phase would outgrow the chip's %u frames, and there "
               "is no room to split it; tune at a lower frame rate, or free a group"),
            wf_band_get_lut_name (band, lut), group, most);
    wf_band_set_repeat (band, lut, group, repeat, NULL);
    for (guint phase = 0; phase < wf_band_get_limit (band, lut, WF_LIMIT_PHASES); phase++) {
        const double ideal = frames_at (band, lut, group, phase) * job->factor * before / repeat;
        const guint frames = (guint) CLAMP (round (ideal), 1, most);

        if (ideal == 0)
            continue;
        wf_band_set_frames (band, lut, group, phase, frames, NULL);
        add_to_column (job, (Column){ group, phase, (1U << bundle.end) - (1U << lut), ideal,
                                      (double) wf_phase_passes (band, lut, group, phase), frames });
    }
    return TRUE;
}

static gboolean
scale_luts (Job *job, GError **error)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (job->band);
         lut = wf_bundle_of (job->band, lut).end) {
        for (guint group = 0;
             (job->common >> lut & 1) == 0 && group < wf_band_get_n_groups (job->band, lut);
             group++) {
            if (!plays (job->band, lut, group))
                continue;
            split_long_phases (job, lut, group);
            if (!scale_group (job, wf_bundle_of (job->band, lut), group, error))
                return FALSE;
        }
    }
    return TRUE;
}

static void
measure_columns (Job *job)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (job->band);

    for (guint lut = 0; lut < wf_band_get_n_luts (job->band); lut++) {
        if ((job->common >> lut & 1) == 0 && wf_lut_keeps_time (job->band, lut))
            job->timed |= 1U << lut;
        for (guint i = 0; i < job->columns->len; i++) {
            Column *column = &g_array_index (job->columns, Column, i);

            if ((column->luts >> lut & 1) == 0)
                continue;
            job->excess[lut] += (column->frames - column->ideal) * column->passes;
            for (guint debt = 0; debt < job->ledger.n_debts; debt++)
                column->effects[debt] +=
                    wf_debt_effect (&job->ledger.debts[debt], job->band, timeline, lut,
                                    column->group, column->phase);
        }
    }
}

/* The cost of the rounding, were the column `step` frames longer. */
static double
cost_with (const Job *job, const Column *column, int step)
{
    const double stray = fabs ((double) column->frames + step - column->ideal);
    double cost = COST_OF_STRAYING * stray;
    double shortest = INFINITY;
    double longest = -INFINITY;

    if (step != 0 && (stray > MAX_STRAY || (int) column->frames + step < 1 ||
                      column->frames + step > wf_band_get_limit (job->band, 0, WF_LIMIT_FRAMES)))
        return INFINITY;
    for (guint i = 0; job->ledger.frame > 0 && i < job->ledger.n_debts; i++)
        cost += COST_OF_FRAME_OWED * fabs (job->ledger.debts[i].net + step * column->effects[i]) /
                job->ledger.frame;
    for (guint lut = 0; lut < WF_INK_MAX_LUTS; lut++) {
        const double excess = job->excess[lut] + (column->luts >> lut & 1) * column->passes * step;

        if ((job->timed >> lut & 1) != 0) {
            shortest = MIN (shortest, excess);
            longest = MAX (longest, excess);
        }
    }
    return cost + fabs (longest) + COST_OF_UNEQUAL_FRAME * (longest - shortest);
}

static void
move_column (Job *job, Column *column, int step)
{
    column->frames += step;
    for (guint i = 0; i < job->ledger.n_debts; i++)
        job->ledger.debts[i].net += step * column->effects[i];
    for (guint lut = 0; lut < WF_INK_MAX_LUTS; lut++) {
        if ((column->luts >> lut & 1) == 0)
            continue;
        job->excess[lut] += step * column->passes;
        wf_band_set_frames (job->band, lut, column->group, column->phase, column->frames, NULL);
    }
}

/* Rounds the other way the one column that gains most by it. */
static gboolean
improve (Job *job)
{
    Column *best = NULL;
    double best_gain = 1e-6;
    int best_step = 0;

    for (guint i = 0; i < job->columns->len; i++) {
        Column *column = &g_array_index (job->columns, Column, i);
        const double now = cost_with (job, column, 0);

        for (int step = -1; step <= 1; step += 2) {
            const double gain = now - cost_with (job, column, step);

            if (gain > best_gain) {
                best = column;
                best_gain = gain;
                best_step = step;
            }
        }
    }
    if (best != NULL)
        move_column (job, best, best_step);
    return best != NULL;
}

gboolean
wf_scale_band (WfSet *set, guint index, double factor, GError **error)
{
    g_autoptr (GArray) columns = g_array_new (FALSE, FALSE, sizeof (Column));
    const WfLedger before = wf_ledger_read (set, index);
    Job job = { wf_set_get_band (set, index), wf_find_common_luts (set, index), factor, columns };

    if (!scale_luts (&job, error))
        return FALSE;
    job.ledger = wf_ledger_read (set, index);
    /* An imbalance that the band was tuned with scales with it, up to the tolerance if it met that.
     */
    for (guint i = 0; i < job.ledger.n_debts; i++) {
        const double net = before.debts[i].net;

        job.ledger.debts[i].net -= net * (fabs (net) > before.allowed ? factor : MIN (factor, 1));
    }
    measure_columns (&job);
    while (job.timed != 0 && improve (&job))
        continue;
    wf_pad_luts (job.band, job.common);
    return TRUE;
}
