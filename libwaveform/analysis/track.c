#include "analysis/track.h"

static const WfTrackPhase resting = { 0 };

/* With VCOM_HV, the VCOM LUT swings to the gate rails instead of the source rails. */
static gboolean
swings_to_gate_rails (const WfBand *band, const WfLane *lane, const WfGroup *group)
{
    return lane->role == WF_LUT_VCOM &&
           (group->vcom_hv || (band->set->controller->settings[WF_SETTING_VCOM_HV] != NULL &&
                               wf_band_get_code (band, WF_SETTING_VCOM_HV) != 0));
}

static guint
resolve_level (const WfBand *band, const WfLevel *level, gboolean to_gate_rails, int *millivolts)
{
    *millivolts = 0;
    switch (level->kind) {
    case WF_LEVEL_ZERO:
        return 0;
    case WF_LEVEL_FIXED:
        *millivolts = level->millivolts;
        return WF_DRIVE_ACTIVE;
    case WF_LEVEL_RAIL:
        if (!(to_gate_rails ? wf_band_get_value (band, WF_SETTING_GATE_RAIL, millivolts)
                            : wf_band_resolve_level (band, level, millivolts)))
            return WF_DRIVE_ACTIVE | WF_DRIVE_UNKNOWN;
        if (to_gate_rails && level->rail == WF_SETTING_NEGATIVE_RAIL)
            *millivolts = -*millivolts;
        return WF_DRIVE_ACTIVE;
    case WF_LEVEL_FLOATING:
        return WF_DRIVE_FLOATING;
    case WF_LEVEL_GATES_ON:
        return WF_DRIVE_GATES_ON;
    case WF_LEVEL_SECOND_SUPPLY:
        return WF_DRIVE_SECOND_SUPPLY;
    default:
        return WF_DRIVE_ACTIVE | WF_DRIVE_UNKNOWN;
    }
}

static WfTrackPhase
resolve_phase (const WfBand *band, const WfLane *lane, const WfGroup *group, guint index,
               guint block)
{
    const WfLevel *level = wf_lane_get_level (lane, group->phases[index].level);
    WfTrackPhase phase = { .frames = group->phases[index].frames };

    if (phase.frames == 0)
        return resting;
    phase.flags =
        resolve_level (band, level, swings_to_gate_rails (band, lane, group), &phase.millivolts[0]);
    phase.millivolts[1] = phase.millivolts[0];
    if (level->on_second_supply != NULL)
        phase.flags |= resolve_level (band, level->on_second_supply, FALSE, &phase.millivolts[1]);
    if (group->gate_on[block])
        phase.flags |= WF_DRIVE_GATES_ON;
    return phase;
}

void
wf_track_init (WfTrack *track, const WfBand *band, guint lane)
{
    const WfLane *described = &band->mode->lanes[lane];
    const WfGroupShape *shape = described->shape;
    const WfLut *lut = wf_band_get_lut (band, lane);
    const guint n_live = wf_lut_count_live_groups (lut, shape);

    track->n_blocks = shape->n_blocks;
    track->block_size = shape->n_phases / shape->n_blocks;
    track->n_groups = 0;
    track->frames = 0;
    for (guint i = 0; i < n_live; i++) {
        const WfGroup *group = &lut->groups[i];
        const guint64 frames = wf_group_total_frames (group, shape);
        WfTrackGroup *played = &track->groups[track->n_groups];

        if (frames == 0)
            continue;
        *played = (WfTrackGroup){ i, track->frames, frames, group->repeat,
                                  (guint32) (frames / group->repeat) };
        for (guint block = 0; block < shape->n_blocks; block++) {
            played->block_repeat[block] = group->block_repeat[block];
            played->block_frames[block] = wf_group_block_frames (group, shape, block);
        }
        for (guint phase = 0; phase < shape->n_phases; phase++)
            played->phases[phase] =
                resolve_phase (band, described, group, phase, phase / track->block_size);
        track->n_groups++;
        track->frames += frames;
    }
}

/* How many of the group's first `frames` frames fall to each phase. */
static void
share_out (const WfTrack *track, const WfTrackGroup *group, guint64 frames, guint64 *spent)
{
    const guint64 passes = frames / group->pass_frames;
    guint64 rest = frames % group->pass_frames;

    for (guint block = 0; block < track->n_blocks; block++) {
        const guint32 length = group->block_frames[block];
        const guint64 inside = MIN (rest, (guint64) length * group->block_repeat[block]);
        const guint64 rounds =
            passes * group->block_repeat[block] + (length > 0 ? inside / length : 0);
        guint64 partial = length > 0 ? inside % length : 0;

        for (guint i = block * track->block_size; i < (block + 1) * track->block_size; i++) {
            const guint64 begun = MIN (partial, group->phases[i].frames);

            spent[i] = rounds * group->phases[i].frames + begun;
            partial -= begun;
        }
        rest -= inside;
    }
}

static void
stretch_add (WfStretch *stretch, const WfTrackPhase *phase, guint64 frames, guint supply)
{
    stretch->millivolt_frames += (gint64) frames * phase->millivolts[supply];
    stretch->lowest = MIN (stretch->lowest, phase->millivolts[supply]);
    stretch->highest = MAX (stretch->highest, phase->millivolts[supply]);
    stretch->flags |= phase->flags;
}

/* The usual case, which needs no division. */
static void
stretch_add_group (WfStretch *stretch, const WfTrack *track, const WfTrackGroup *group,
                   guint supply)
{
    for (guint block = 0, i = 0; block < track->n_blocks; block++) {
        const guint64 rounds = (guint64) group->repeat * group->block_repeat[block];

        for (; i < (block + 1) * track->block_size; i++) {
            if (rounds > 0 && group->phases[i].frames > 0)
                stretch_add (stretch, &group->phases[i], rounds * group->phases[i].frames, supply);
        }
    }
}

static void
stretch_add_part (WfStretch *stretch, const WfTrack *track, const WfTrackGroup *group, guint64 from,
                  guint64 to, guint supply)
{
    guint64 before[WF_MAX_PHASES] = { 0 };
    guint64 after[WF_MAX_PHASES] = { 0 };

    if (from > group->start)
        share_out (track, group, from - group->start, before);
    share_out (track, group, MIN (to - group->start, group->frames), after);
    for (guint phase = 0; phase < WF_MAX_PHASES; phase++) {
        if (after[phase] > before[phase])
            stretch_add (stretch, &group->phases[phase], after[phase] - before[phase], supply);
    }
}

WfStretch
wf_track_stretch (const WfTrack *track, guint64 from, guint64 to, guint supply)
{
    WfStretch stretch = { 0, G_MAXINT, G_MININT, 0 };

    for (guint i = 0; i < track->n_groups && track->groups[i].start < to; i++) {
        const WfTrackGroup *group = &track->groups[i];
        const guint64 end = group->start + group->frames;

        if (from <= group->start && end <= to)
            stretch_add_group (&stretch, track, group, supply);
        else if (from < end)
            stretch_add_part (&stretch, track, group, from, to, supply);
    }
    if (to > track->frames || from >= to)
        stretch_add (&stretch, &resting, 0, supply);
    return stretch;
}

WfSpot
wf_track_spot (const WfTrack *track, guint64 frame)
{
    const WfTrackGroup *group = track->groups;
    guint64 offset;
    guint block = 0;
    guint phase;

    if (frame >= track->frames)
        return (WfSpot){ NULL, 0, &resting, track->frames, G_MAXUINT64 };
    while (frame >= group->start + group->frames)
        group++;
    offset = (frame - group->start) % group->pass_frames;
    for (; offset >= (guint64) group->block_frames[block] * group->block_repeat[block]; block++)
        offset -= (guint64) group->block_frames[block] * group->block_repeat[block];
    offset %= group->block_frames[block];
    for (phase = block * track->block_size; offset >= group->phases[phase].frames; phase++)
        offset -= group->phases[phase].frames;
    return (WfSpot){ group, phase, &group->phases[phase], frame - offset,
                     frame - offset + group->phases[phase].frames };
}

static gboolean
drives_alike (const WfTrackPhase *a, const WfTrackPhase *b)
{
    return a->flags == b->flags && a->millivolts[0] == b->millivolts[0] &&
           a->millivolts[1] == b->millivolts[1];
}

guint64
wf_track_run_end (const WfTrack *track, guint64 frame)
{
    const WfSpot spot = wf_track_spot (track, frame);

    for (guint i = 0; spot.group != NULL && i < WF_MAX_PHASES; i++) {
        if (spot.group->phases[i].frames > 0 && !drives_alike (&spot.group->phases[i], spot.drive))
            return spot.end;
    }
    return spot.group != NULL ? spot.group->start + spot.group->frames : spot.end;
}
