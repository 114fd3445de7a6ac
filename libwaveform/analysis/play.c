#include "analysis/play.h"

#include <glib/gi18n-lib.h>
#include <string.h>

int
wf_mode_find_counterpart (const WfMode *mode, const WfLane *lane)
{
    for (guint i = 0; i < mode->n_lanes; i++) {
        const WfLane *other = &mode->lanes[i];

        if (other->role != lane->role)
            continue;
        if (lane->from != WF_INK_NONE
                ? other->from == lane->from && other->to == lane->to
                : g_str_equal (other->name, lane->name) && other->to == lane->to)
            return (int) i;
    }
    return -1;
}

gboolean
wf_bands_agree_on (const WfBand *a, const WfBand *b, WfSettingId id)
{
    const WfSetting *first = a->set->controller->settings[id];
    const WfSetting *second = b->set->controller->settings[id];

    return first == NULL || second == NULL ||
           g_str_equal (wf_setting_label (first, wf_band_get_code (a, id)).text,
                        wf_setting_label (second, wf_band_get_code (b, id)).text);
}

static gboolean
groups_are_identical (const WfTrack *a, const WfTrack *b, const WfSpot *here, const WfSpot *there)
{
    const WfTrackGroup *first = here->group;
    const WfTrackGroup *second = there->group;

    return first != NULL && second != NULL && a->block_size == b->block_size &&
           first->start == second->start && first->frames == second->frames &&
           memcmp (first->block_repeat, second->block_repeat, sizeof first->block_repeat) == 0 &&
           memcmp (first->phases, second->phases, sizeof first->phases) == 0;
}

/* The first frame at which the outputs differ, or `end`. Gates are compared apart, as chips flag
 * them on different LUTs. */
static guint64
find_first_difference (const WfTrack *a, const WfTrack *b, guint64 end, gboolean gates_only)
{
    const guint flags = gates_only ? WF_DRIVE_GATES_ON : ~(guint) WF_DRIVE_GATES_ON;
    guint64 frame = 0;

    while (frame < end) {
        const WfSpot here = wf_track_spot (a, frame);
        const WfSpot there = wf_track_spot (b, frame);

        if (groups_are_identical (a, b, &here, &there)) {
            frame = here.group->start + here.group->frames;
            continue;
        }
        if (((here.drive->flags ^ there.drive->flags) & flags) != 0 ||
            (!gates_only && memcmp (here.drive->millivolts, there.drive->millivolts,
                                    sizeof here.drive->millivolts) != 0))
            return frame;
        frame = MIN (wf_track_run_end (a, frame), wf_track_run_end (b, frame));
    }
    return end;
}

gboolean
wf_tracks_play_alike (const WfTrack *a, const WfTrack *b)
{
    const guint64 end = MAX (a->frames, b->frames);

    return find_first_difference (a, b, end, FALSE) == end;
}

static gboolean
clocks_agree (const WfTimeline *a, const WfTimeline *b)
{
    if (!a->clock.known || !b->clock.known) {
        const WfBand *first = a->band;
        const WfBand *second = b->band;
        gboolean same = first->set->controller == second->set->controller &&
                        wf_bands_agree_on (first, second, WF_SETTING_RATE) &&
                        wf_bands_agree_on (first, second, WF_SETTING_DUMMY_LINES) &&
                        wf_bands_agree_on (first, second, WF_SETTING_GATE_WIDTH);

        for (guint i = 0;
             same && wf_band_follows_group_rates (first) && i < first->luts[0].n_groups; i++)
            same = wf_band_get_group_rate (first, i) == wf_band_get_group_rate (second, i);
        return same;
    }
    for (guint i = 0; i < MIN (a->clock.n_spans, b->clock.n_spans); i++) {
        if (a->clock.spans[i].start != b->clock.spans[i].start ||
            a->clock.spans[i].millihertz != b->clock.spans[i].millihertz)
            return FALSE;
    }
    return a->clock.n_spans == b->clock.n_spans;
}

/* Looks at each lane of `a`; a lane that `b` lacks must rest. */
static char *
find_lane_difference (const WfTimeline *a, const WfTimeline *b)
{
    static const WfTrack nothing = { 0 };

    for (guint lane = 0; lane < a->band->mode->n_lanes; lane++) {
        const WfLane *described = &a->band->mode->lanes[lane];
        const int twin = wf_mode_find_counterpart (b->band->mode, described);
        const WfTrack *here = &a->tracks[lane];
        const WfTrack *there = twin >= 0 ? &b->tracks[twin] : &nothing;
        const guint64 end = MAX (here->frames, there->frames);
        guint64 frame;

        if (described->role == WF_LUT_UNUSED || described->role == WF_LUT_GATE)
            continue;
        frame = find_first_difference (here, there, end, FALSE);
        if (frame < end)
            return g_strdup_printf (_ ("%s differs from frame %llu"), described->name,
                                    (unsigned long long) frame);
        /* Two unknown outputs are alike only if they are written alike. */
        if (twin >= 0 && (wf_track_stretch (here, 0, end, 0).flags & WF_DRIVE_UNKNOWN) != 0 &&
            !wf_lut_equal (wf_band_get_lut (a->band, lane), wf_band_get_lut (b->band, twin)))
            return g_strdup_printf (_ ("%s drives a level that is not known"), described->name);
    }
    return NULL;
}

static gboolean
setting_plays_a_part (const WfBand *band, WfSettingId id)
{
    if (band->mode->n_lanes == 0)
        return TRUE;
    if (id == WF_SETTING_RATE || id == WF_SETTING_DUMMY_LINES || id == WF_SETTING_GATE_WIDTH ||
        id == WF_SETTING_VCOM_HV || id == WF_SETTING_DISPLAY_MODE)
        return FALSE;
    return id >= WF_SETTING_VCOM_DC || wf_band_uses_rail (band, id);
}

char *
wf_bands_find_play_difference (const WfBand *a, const WfBand *b)
{
    g_autoptr (WfTimeline) first = wf_timeline_new (a);
    g_autoptr (WfTimeline) second = wf_timeline_new (b);
    char *difference = find_lane_difference (first, second);
    guint64 frame;

    if (difference == NULL)
        difference = find_lane_difference (second, first);
    if (difference != NULL)
        return difference;
    if (first->frames != second->frames)
        return g_strdup (_ ("the count of frames differs"));
    frame = find_first_difference (wf_timeline_gate_track (first), wf_timeline_gate_track (second),
                                   first->frames, TRUE);
    if (frame < first->frames)
        return g_strdup_printf (_ ("the gates differ from frame %llu"), (unsigned long long) frame);
    if (!clocks_agree (first, second))
        return g_strdup (_ ("the frame rate differs"));
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        if (!wf_bands_agree_on (a, b, id) &&
            (setting_plays_a_part (a, id) || setting_plays_a_part (b, id)))
            return g_strdup_printf (_ ("%s differs"), a->set->controller->settings[id]->name);
    }
    return NULL;
}
