#include "groups.h"

typedef struct {
    guint repeat, n_phases;
    WfRun phases[WF_INK_MAX_PHASES];
} Plan;

static guint
limit (WfBundle bundle, WfLimit which)
{
    return wf_band_get_limit (bundle.band, bundle.first, which);
}

static const WfGroup *
group_at (WfBundle bundle, guint group)
{
    return wf_band_get_group (bundle.band, bundle.first, group);
}

static guint
free_groups (WfBundle bundle)
{
    return limit (bundle, WF_LIMIT_GROUPS) - wf_band_get_n_groups (bundle.band, bundle.first);
}

WfBundle
wf_bundle_of (WfBand *band, guint lut)
{
    if (wf_band_get_limit (band, lut, WF_LIMIT_SHARED_TIMING))
        return (WfBundle){ band, 0, wf_band_get_n_luts (band) };
    return (WfBundle){ band, lut, lut + 1 };
}

gboolean
wf_lut_keeps_time (const WfBand *band, guint lut)
{
    const WfLutRole role = wf_band_get_lut_role (band, lut);

    return role != WF_LUT_BORDER && role != WF_LUT_UNUSED && wf_band_get_lut_frames (band, lut) > 0;
}

WfLutMask
wf_find_common_luts (const WfSet *set, guint band)
{
    const WfBand *own = wf_set_get_band (set, band);
    const WfBand *other = wf_set_get_band (set, (band + 1) % wf_set_get_n_bands (set));
    WfLutMask common = 0;

    for (guint lut = 0; other != own && lut < wf_band_get_n_luts (own); lut++) {
        if (lut < wf_band_get_n_luts (other) && wf_band_get_n_groups (own, lut) > 0 &&
            wf_band_get_n_groups (other, lut) > 0 &&
            wf_band_get_group (own, lut, 0) == wf_band_get_group (other, lut, 0))
            common |= 1U << lut;
    }
    return common;
}

int
wf_find_level (const WfBand *band, guint lut, int sign, double *volts)
{
    int found = -1;
    int best = 0;

    for (guint level = 0; level < wf_band_get_limit (band, lut, WF_LIMIT_LEVELS); level++) {
        int millivolts;

        if (wf_band_get_level_name (band, lut, level) == NULL ||
            !wf_band_get_level_millivolts (band, lut, level, &millivolts))
            continue;
        if (sign == 0 ? millivolts == 0 && found < 0 : millivolts * sign > best * sign) {
            found = (int) level;
            best = millivolts;
        }
    }
    if (volts != NULL)
        *volts = best / 1000.0;
    return found;
}

static guint
half_size (const WfBand *band, guint lut)
{
    return wf_band_get_limit (band, lut, WF_LIMIT_PHASES) /
           MAX (wf_band_get_limit (band, lut, WF_LIMIT_HALVES), 1);
}

static guint
inner_passes (const WfBand *band, guint lut, guint group, guint phase)
{
    if (wf_band_get_limit (band, lut, WF_LIMIT_HALVES) == 0)
        return 1;
    return wf_group_get_inner_repeat (wf_band_get_group (band, lut, group),
                                      phase / half_size (band, lut));
}

guint64
wf_phase_passes (const WfBand *band, guint lut, guint group, guint phase)
{
    return (guint64) wf_group_get_repeat (wf_band_get_group (band, lut, group)) *
           inner_passes (band, lut, group, phase);
}

guint64
wf_frames_after (const WfBand *band, guint lut, guint group, guint phase)
{
    const guint size = half_size (band, lut);
    guint64 frames = 0;

    for (guint later = phase + 1; later < wf_band_get_limit (band, lut, WF_LIMIT_PHASES); later++)
        frames += (guint64) wf_group_get_frames (wf_band_get_group (band, lut, group), later) *
                  (later / size == phase / size ? 1 : inner_passes (band, lut, group, later));
    return frames;
}

WfRun
wf_run_at_rest (WfBundle bundle, guint64 frames)
{
    WfRun run = { frames };

    for (guint lut = bundle.first; lut < bundle.end; lut++)
        run.levels[lut] = (guint8) MAX (wf_find_level (bundle.band, lut, 0, NULL), 0);
    return run;
}

static WfRun
read_phase (WfBundle bundle, guint group, guint phase)
{
    WfRun run = { wf_group_get_frames (group_at (bundle, group), phase) };

    for (guint lut = bundle.first; lut < bundle.end; lut++)
        run.levels[lut] =
            (guint8) wf_group_get_level (wf_band_get_group (bundle.band, lut, group), phase);
    return run;
}

static void
write_phase (WfBundle bundle, guint group, guint phase, WfRun run)
{
    wf_band_set_frames (bundle.band, bundle.first, group, phase, (guint) run.frames, NULL);
    for (guint lut = bundle.first; run.frames > 0 && lut < bundle.end; lut++)
        wf_band_set_level (bundle.band, lut, group, phase, run.levels[lut], NULL);
}

static Plan *
add_plan (GArray *plans, guint repeat)
{
    g_array_append_vals (plans, &(Plan){ repeat }, 1);
    return &g_array_index (plans, Plan, plans->len - 1);
}

/* Fills the plan's phases from the run, and takes those frames from it. */
static void
fill_plan (WfBundle bundle, Plan *plan, WfRun *run)
{
    while (run->frames >= plan->repeat && plan->n_phases < limit (bundle, WF_LIMIT_PHASES)) {
        WfRun *phase = &plan->phases[plan->n_phases++];

        *phase = *run;
        phase->frames = MIN (run->frames / plan->repeat, limit (bundle, WF_LIMIT_FRAMES));
        run->frames -= phase->frames * plan->repeat;
    }
}

/* The passes for a long run: few, and if possible leaving nothing over for another group. */
static guint
choose_repeat (WfBundle bundle, guint64 frames)
{
    const guint64 pass =
        (guint64) limit (bundle, WF_LIMIT_PHASES) * limit (bundle, WF_LIMIT_FRAMES);
    const guint most = limit (bundle, WF_LIMIT_MAX_REPEAT);
    const guint fewest = (guint) MIN ((frames + pass - 1) / pass, most);

    for (guint repeat = fewest; repeat <= most; repeat++) {
        if (frames % repeat == 0)
            return repeat;
    }
    return fewest;
}

static void
write_plan (WfBundle bundle, guint index, const Plan *plan, const char *rate)
{
    wf_band_insert_group (bundle.band, bundle.first, index, NULL);
    wf_band_set_repeat (bundle.band, bundle.first, index, plan->repeat, NULL);
    for (guint phase = 0; phase < plan->n_phases; phase++)
        write_phase (bundle, index, phase, plan->phases[phase]);
    if (rate != NULL)
        wf_band_set_group_rate_text (bundle.band, bundle.first, index, rate, NULL);
}

/* The rate of the group that plays just before `index`, or failing that of the first to play. */
static char *
neighbouring_rate (WfBundle bundle, guint index)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (bundle.band);
    guint group = index - 1;
    guint phase;
    guint64 span[2];

    if (index == 0 &&
        !wf_timeline_locate (timeline, bundle.first, 0, &group, &phase, &span[0], &span[1]))
        return NULL;
    return wf_band_get_group_rate_text (bundle.band, bundle.first, group);
}

gboolean
wf_insert_runs (WfBundle bundle, guint index, const WfRun *runs, guint n_runs)
{
    g_autoptr (GArray) plans = g_array_new (FALSE, FALSE, sizeof (Plan));
    g_autofree char *rate = neighbouring_rate (bundle, index);
    Plan *last = NULL;

    for (guint i = 0; i < n_runs; i++) {
        for (WfRun run = runs[i]; run.frames > 0 && plans->len <= free_groups (bundle);) {
            const guint repeat = choose_repeat (bundle, run.frames);

            if (last == NULL || repeat > 1 || last->repeat > 1 ||
                last->n_phases == limit (bundle, WF_LIMIT_PHASES))
                last = add_plan (plans, repeat);
            fill_plan (bundle, last, &run);
        }
    }
    if (plans->len > free_groups (bundle))
        return FALSE;
    for (guint i = 0; i < plans->len; i++)
        write_plan (bundle, index + i, &g_array_index (plans, Plan, i), rate);
    return TRUE;
}

static gboolean
plays_once (WfBundle bundle, guint group)
{
    for (guint phase = 0; phase < limit (bundle, WF_LIMIT_PHASES); phase++) {
        if (wf_phase_passes (bundle.band, bundle.first, group, phase) != 1)
            return FALSE;
    }
    return TRUE;
}

/* Whether phases can move between this group and the first without playing differently. */
static gboolean
is_like_first (WfBundle bundle, const WfTimeline *timeline, guint group)
{
    g_autofree char *rate = wf_band_get_group_rate_text (bundle.band, bundle.first, group);
    g_autofree char *first_rate = wf_band_get_group_rate_text (bundle.band, bundle.first, 0);
    const WfGroup *found = group_at (bundle, group);
    guint64 span[2];

    return wf_timeline_get_group_span (timeline, bundle.first, group, &span[0], &span[1]) &&
           plays_once (bundle, group) && g_strcmp0 (rate, first_rate) == 0 &&
           !wf_group_get_gate_on (found, 0) && !wf_group_get_gate_on (found, 1) &&
           !wf_group_get_vcom_hv (found);
}

/* Appends a run as phases, the first of which may top up the last one there. */
static void
append_phases (WfBundle bundle, GArray *phases, WfRun run)
{
    const guint most = limit (bundle, WF_LIMIT_FRAMES);

    while (run.frames > 0 && phases->len <= limit (bundle, WF_LIMIT_GROUPS) * WF_INK_MAX_PHASES) {
        WfRun *last = phases->len > 0 ? &g_array_index (phases, WfRun, phases->len - 1) : NULL;
        guint64 taken;

        if (last == NULL || last->frames == most ||
            memcmp (last->levels, run.levels, sizeof run.levels) != 0) {
            g_array_append_val (phases, run);
            last = &g_array_index (phases, WfRun, phases->len - 1);
            last->frames = 0;
        }
        taken = MIN (run.frames, most - last->frames);
        last->frames += taken;
        run.frames -= taken;
    }
}

gboolean
wf_prepend_in_place (WfBundle bundle, const WfRun *runs, guint n_runs)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (bundle.band);
    g_autoptr (GArray) phases = g_array_new (FALSE, TRUE, sizeof (WfRun));
    const guint size = limit (bundle, WF_LIMIT_PHASES);
    guint n_groups = 0;

    for (guint i = 0; i < n_runs; i++)
        append_phases (bundle, phases, runs[i]);
    for (; phases->len > n_groups * size; n_groups++) {
        if (n_groups == wf_band_get_n_groups (bundle.band, bundle.first) ||
            !is_like_first (bundle, timeline, n_groups))
            return FALSE;
        for (guint phase = 0; phase < size; phase++)
            append_phases (bundle, phases, read_phase (bundle, n_groups, phase));
    }
    g_array_set_size (phases, n_groups * size);
    for (guint i = 0; i < phases->len; i++)
        write_phase (bundle, i / size, i % size, g_array_index (phases, WfRun, i));
    return TRUE;
}

static gboolean
split_within_half (WfBundle bundle, guint group, guint *phase, guint frames)
{
    const guint size = half_size (bundle.band, bundle.first);
    const guint first = *phase - *phase % size;
    WfRun runs[WF_INK_MAX_PHASES + 1] = { 0 };
    guint n_runs = 0;
    guint place = 0;

    for (guint i = first; i < first + size; i++) {
        WfRun run = read_phase (bundle, group, i);

        if (i == *phase) {
            place = first + n_runs;
            runs[n_runs] = run;
            runs[n_runs++].frames = frames;
            run.frames -= frames;
        }
        if (run.frames > 0)
            runs[n_runs++] = run;
    }
    if (n_runs > size)
        return FALSE;
    for (guint i = 0; i < size; i++)
        write_phase (bundle, group, first + i, runs[i]);
    *phase = place;
    return TRUE;
}

gboolean
wf_split_phase (WfBundle bundle, guint group, guint *phase, guint frames)
{
    WfBand *band = bundle.band;
    const guint lut = bundle.first;
    const guint whole = wf_group_get_frames (group_at (bundle, group), *phase);

    if (split_within_half (bundle, group, phase, frames))
        return TRUE;
    if (wf_phase_passes (band, lut, group, *phase) != 1 ||
        !wf_band_paste_group (band, lut, group + 1, band, lut, group, NULL))
        return FALSE;
    for (guint i = 0; i < limit (bundle, WF_LIMIT_PHASES); i++)
        wf_band_set_frames (band, lut, i < *phase ? group + 1 : group, i, 0, NULL);
    wf_band_set_frames (band, lut, group, *phase, frames, NULL);
    wf_band_set_frames (band, lut, group + 1, *phase, whole - frames, NULL);
    return TRUE;
}

/* Uses the last phase that plays if it rests, or the free one after it. */
static gboolean
pad_in_place (WfBundle bundle, guint group, guint phase, WfRun rest)
{
    const WfRun last = read_phase (bundle, group, phase);
    guint64 passes;

    if (memcmp (last.levels, rest.levels, sizeof rest.levels) != 0 &&
        ++phase == limit (bundle, WF_LIMIT_PHASES))
        return FALSE;
    passes = wf_phase_passes (bundle.band, bundle.first, group, phase);
    rest.frames += wf_group_get_frames (group_at (bundle, group), phase);
    if (passes != 1 || rest.frames > limit (bundle, WF_LIMIT_FRAMES))
        return FALSE;
    write_phase (bundle, group, phase, rest);
    return TRUE;
}

void
wf_pad_luts (WfBand *band, WfLutMask common)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
        const WfBundle bundle = wf_bundle_of (band, lut);
        const guint64 frames = wf_band_get_lut_frames (band, lut);
        const WfRun rest = wf_run_at_rest (bundle, wf_timeline_get_frames (timeline) - frames);
        guint group;
        guint phase;
        guint64 span[2];

        if ((common >> lut & 1) != 0 || !wf_lut_keeps_time (band, lut) ||
            frames >= wf_timeline_get_frames (timeline))
            continue;
        wf_timeline_locate (timeline, lut, frames - 1, &group, &phase, &span[0], &span[1]);
        if (!pad_in_place (bundle, group, phase, rest))
            wf_insert_runs (bundle, group + 1, &rest, 1);
    }
}

gboolean
wf_drop_dead_groups (WfBand *band, WfLutMask common)
{
    gboolean freed = FALSE;

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        /* From the end, so that no group comes to life when the one that ended the LUT goes. */
        for (guint group = wf_band_get_n_groups (band, lut);
             (common >> lut & 1) == 0 && wf_lut_keeps_time (band, lut) && group-- > 0;) {
            g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
            guint64 span[2];

            if (!wf_timeline_get_group_span (timeline, lut, group, &span[0], &span[1]))
                freed |= wf_band_remove_group (band, lut, group, NULL);
        }
    }
    return freed;
}

static gboolean
take_shorter_luts (WfBand *band, const WfBand *packed, WfLutMask common)
{
    gboolean freed = FALSE;

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const guint n_groups = wf_band_get_n_groups (packed, lut);

        if ((common >> lut & 1) != 0 || !wf_lut_keeps_time (band, lut) ||
            n_groups >= wf_band_get_n_groups (band, lut))
            continue;
        while (wf_band_get_n_groups (band, lut) > 0)
            wf_band_remove_group (band, lut, 0, NULL);
        for (guint group = 0; group < n_groups; group++)
            freed |= wf_band_paste_group (band, lut, group, packed, lut, group, NULL);
    }
    return freed;
}

gboolean
wf_repack_band (WfSet *set, guint index, WfLutMask common)
{
    WfBand *band = wf_set_get_band (set, index);
    g_autoptr (WfSet) single = wf_set_extract_band (set, index);
    g_autoptr (WfSet) packed = wf_set_retarget (single, wf_set_get_controller (set),
                                                wf_band_get_mode (band), FALSE, NULL, NULL);
    WfBand *tried = wf_set_get_band (single, 0);

    /* Retargeting may give a voltage another rail, so its groups are tried on a copy first. */
    return packed != NULL && take_shorter_luts (tried, wf_set_get_band (packed, 0), common) &&
           wf_band_diff (band, tried, NULL) != WF_LIKENESS_DIFFERENT &&
           take_shorter_luts (band, wf_set_get_band (packed, 0), common);
}
