/* Rules on the shape of a band's LUTs. */
#include "analysis/check.h"

#include <glib/gi18n-lib.h>

static void
check_dead_groups (const WfBand *band, guint lane, WfFindings *findings)
{
    const WfGroupShape *shape = band->mode->lanes[lane].shape;
    const WfLut *lut = wf_band_get_lut (band, lane);
    const guint end = wf_lut_count_live_groups (lut, shape);
    unsigned long long lost = 0;
    int first = -1;

    for (guint i = lut->n_groups; i > end + 1; i--) {
        if (wf_group_total_frames (&lut->groups[i - 1], shape) > 0)
            first = (int) i - 1;
        lost += wf_group_total_frames (&lut->groups[i - 1], shape);
    }
    if (first >= 0)
        wf_report (
            findings, WF_RULE_DEAD_GROUPS, wf_band_where (band, (int) lane, first),
            lut->groups[end].repeat == 0
                ? g_dngettext (GETTEXT_PACKAGE,
                               "%llu frame from here on never plays, as group %u has a repeat of 0 "
                               "and so ends the LUT; remove that group, or this one",
                               "%llu frames from here on never play, as group %u has a repeat of 0 "
                               "and so ends the LUT; remove that group, or these",
                               (gulong) lost)
                : g_dngettext (GETTEXT_PACKAGE,
                               "%llu frame from here on never plays, as group %u has no frames and "
                               "so ends the LUT; remove that group, or this one",
                               "%llu frames from here on never play, as group %u has no frames and "
                               "so ends the LUT; remove that group, or these",
                               (gulong) lost),
            lost, end);
}

static void
check_capacity (const WfTimeline *timeline, guint lane, WfFindings *findings)
{
    const WfBand *band = timeline->band;
    const guint sure = band->set->controller->sure_groups;
    const WfLut *lut = wf_band_get_lut (band, lane);

    for (guint i = sure; sure > 0 && i < lut->n_groups; i++) {
        if (i >= wf_lut_count_live_groups (lut, band->mode->lanes[lane].shape) &&
            !lut->groups[i].gate_on[0])
            continue;
        wf_report (
            findings, WF_RULE_LAYOUT_INFERRED, wf_band_where (band, (int) lane, (int) i),
            _ ("sources disagree on how many groups the %s plays, and it has gate-on bits for only "
               "%u; keep to that many, or time a refresh to see"),
            band->set->controller->id, sure);
        return;
    }
}

static void
check_levels (const WfTimeline *timeline, guint lane, WfFindings *findings)
{
    const WfBand *band = timeline->band;
    const WfLane *described = &band->mode->lanes[lane];
    const WfTrack *track = &timeline->tracks[lane];

    for (guint i = 0; i < track->n_groups; i++) {
        const WfGroup *group = &wf_band_get_lut (band, lane)->groups[track->groups[i].index];

        for (guint phase = 0; phase < described->shape->n_phases; phase++) {
            const guint code = group->phases[phase].level;

            if ((code < described->n_levels && described->levels[code].name != NULL) ||
                !wf_group_plays_phase (group, described->shape, phase))
                continue;
            wf_report (
                findings, WF_RULE_UNDEFINED_LEVEL,
                wf_band_where (band, (int) lane, (int) track->groups[i].index),
                g_dngettext (GETTEXT_PACKAGE,
                             "phase %c plays level code %u for %u frame, which the datasheet does "
                             "not define, so the output is not certain; choose a named level",
                             "phase %c plays level code %u for %u frames, which the datasheet does "
                             "not define, so the output is not certain; choose a named level",
                             group->phases[phase].frames),
                'A' + phase, code, group->phases[phase].frames);
            return;
        }
    }
}

/* Factories fill the slot of an unused LUT with a copy of another. */
static void
check_unused (const WfTimeline *timeline, guint lane, WfFindings *findings)
{
    const WfBand *band = timeline->band;

    if (timeline->tracks[lane].frames == 0)
        return;
    for (guint other = 0; other < band->mode->n_lanes; other++) {
        if (band->mode->lanes[other].role == WF_LUT_SOURCE &&
            wf_lut_equal (&band->luts[lane], &band->luts[other]))
            return;
    }
    wf_report (findings, WF_RULE_UNUSED_LUT, wf_band_where (band, (int) lane, -1),
               g_dngettext (GETTEXT_PACKAGE,
                            "mode %s never plays this LUT, so its %llu frame does nothing; remove "
                            "it, or check the mode",
                            "mode %s never plays this LUT, so its %llu frames do nothing; remove "
                            "it, or check the mode",
                            (gulong) timeline->tracks[lane].frames),
               band->mode->name, (unsigned long long) timeline->tracks[lane].frames);
}

static gboolean
runs_with_the_picture (WfLutRole role)
{
    return role != WF_LUT_BORDER && role != WF_LUT_UNUSED;
}

static void
check_lengths (const WfTimeline *timeline, WfFindings *findings)
{
    const WfBand *band = timeline->band;
    const WfTrack *tracks = timeline->tracks;
    int shortest = -1;
    int longest = -1;

    for (int lane = 0; lane < (int) band->mode->n_lanes; lane++) {
        if (!runs_with_the_picture (band->mode->lanes[lane].role) || tracks[lane].frames == 0)
            continue;
        if (shortest < 0 || tracks[lane].frames < tracks[shortest].frames)
            shortest = lane;
        if (longest < 0 || tracks[lane].frames > tracks[longest].frames)
            longest = lane;
    }
    if (shortest != longest)
        wf_report (findings, WF_RULE_UNEQUAL_LENGTH, wf_band_where (band, shortest, -1),
                   g_dngettext (GETTEXT_PACKAGE,
                                "it lasts %llu frames but %s lasts %llu, and few datasheets say "
                                "what a LUT that has ended drives; pad it with %llu frame at rest",
                                "it lasts %llu frames but %s lasts %llu, and few datasheets say "
                                "what a LUT that has ended drives; pad it with %llu frames at rest",
                                (gulong) (tracks[longest].frames - tracks[shortest].frames)),
                   (unsigned long long) tracks[shortest].frames, band->mode->lanes[longest].name,
                   (unsigned long long) tracks[longest].frames,
                   (unsigned long long) (tracks[longest].frames - tracks[shortest].frames));
}

static gboolean
pixel_is_driven (const WfTimeline *timeline, guint lane, guint64 from, guint64 to)
{
    const WfStretch stretch = wf_timeline_pixel_stretch (timeline, lane, from, to);

    return stretch.lowest != 0 || stretch.highest != 0;
}

/* A band may have millions of phases, and its last drive is near its end: so this searches back in
 * steps that double, and then by halves. */
static gboolean
find_last_drive (const WfTimeline *timeline, guint lane, guint64 *frame)
{
    guint64 low = timeline->frames;
    guint64 high;
    guint64 step = 1;

    do {
        if (low == 0)
            return FALSE;
        high = low;
        low -= MIN (step, low);
        step *= 2;
    } while (!pixel_is_driven (timeline, lane, low, high));
    while (low + 1 < high) {
        const guint64 middle = low + (high - low) / 2;

        if (pixel_is_driven (timeline, lane, middle, high))
            low = middle;
        else
            high = middle;
    }
    *frame = low;
    return TRUE;
}

static void
check_final_drive (const WfTimeline *timeline, guint lane, WfFindings *findings)
{
    const gboolean to_black = timeline->band->mode->lanes[lane].to == WF_INK_BLACK;
    guint64 frame;
    int millivolts;
    WfSpot spot;

    if (!find_last_drive (timeline, lane, &frame))
        return;
    millivolts = wf_timeline_pixel_stretch (timeline, lane, frame, frame + 1).lowest;
    if ((millivolts > 0) == to_black)
        return;
    spot = wf_track_spot (&timeline->tracks[lane], frame);
    wf_report (
        findings, WF_RULE_FINAL_DRIVE,
        wf_band_where (timeline->band, (int) lane,
                       spot.group != NULL ? (int) spot.group->index : -1),
        to_black
            ? _ ("its last drive is %s V, towards white, so the pixel may not end black; end on "
                 "the positive rail, or state the policy absolute if these LUTs are greys")
            : _ ("its last drive is %s V, towards black, so the pixel may not end white; end on "
                 "the negative rail, or state the policy absolute if these LUTs are greys"),
        wf_signed_real_text (millivolts / 1000.0, 2).text);
}

static gboolean
find_drive_in_flagged_phase (const WfTrack *track, guint *group)
{
    const guint both = WF_DRIVE_GATES_ON | WF_DRIVE_ACTIVE;

    for (guint i = 0; i < track->n_groups; i++) {
        *group = track->groups[i].index;
        for (guint phase = 0; phase < track->n_blocks * track->block_size; phase++) {
            if ((track->groups[i].phases[phase].flags & both) == both &&
                track->groups[i].block_repeat[phase / track->block_size] > 0)
                return TRUE;
        }
    }
    return FALSE;
}

static gboolean
find_drive_under_gates (const WfTrack *track, const WfTrack *gates, guint *group)
{
    if ((wf_track_stretch (gates, 0, gates->frames, 0).flags & WF_DRIVE_GATES_ON) == 0)
        return FALSE;
    for (guint64 from = 0, end; from < MIN (gates->frames, track->frames); from = end) {
        end = wf_track_run_end (gates, from);
        if ((wf_track_spot (gates, from).drive->flags & WF_DRIVE_GATES_ON) == 0)
            continue;
        for (guint i = 0; i < track->n_groups; i++) {
            const WfTrackGroup *played = &track->groups[i];

            *group = played->index;
            if (wf_track_stretch (track, MAX (from, played->start),
                                  MIN (end, played->start + played->frames), 0)
                    .flags &
                WF_DRIVE_ACTIVE)
                return TRUE;
        }
    }
    return FALSE;
}

static void
check_gates (const WfTimeline *timeline, guint lane, WfFindings *findings)
{
    const WfBand *band = timeline->band;
    const WfTrack *track = &timeline->tracks[lane];
    guint group = 0;

    if (band->mode->lanes[lane].has_gate_flags
            ? find_drive_in_flagged_phase (track, &group)
            : find_drive_under_gates (track, wf_timeline_gate_track (timeline), &group))
        wf_report (
            findings, WF_RULE_GATE_ON_DRIVE, wf_band_where (band, (int) lane, (int) group),
            _ ("it drives a rail while every gate is on, which charges whole columns whatever "
               "the picture, and loads the supply; rest at 0 V there, or scan the gates"));
}

void
wf_check_luts (const WfTimeline *timeline, WfFindings *findings)
{
    const WfBand *band = timeline->band;

    if (band->mode->n_lanes > 0 && timeline->frames == 0)
        wf_report (findings, WF_RULE_EMPTY_BAND, wf_band_where (band, -1, -1),
                   _ ("its LUTs play 0 frames, so a refresh changes nothing; give them groups"));
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        const WfLutRole role = band->mode->lanes[lane].role;
        const gboolean told_before =
            wf_band_get_lut (band, lane) != &band->luts[lane] && wf_band_get_index (band) > 0;

        if (role == WF_LUT_UNUSED) {
            check_unused (timeline, lane, findings);
        } else if (!told_before) {
            check_dead_groups (band, lane, findings);
            check_levels (timeline, lane, findings);
            check_capacity (timeline, lane, findings);
        }
        if (role == WF_LUT_SOURCE)
            check_gates (timeline, lane, findings);
        if (role == WF_LUT_SOURCE && wf_band_get_policy (band) == WF_POLICY_DIFFERENTIAL)
            check_final_drive (timeline, lane, findings);
    }
    check_lengths (timeline, findings);
}
