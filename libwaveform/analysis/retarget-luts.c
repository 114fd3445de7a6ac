/* Repacking a band's LUTs, and proving the result against the original frame by frame. */
#include "analysis/repack.h"
#include "analysis/retarget.h"

#include <glib/gi18n-lib.h>

#define LEVEL_BITS 4
#define MAX_ATOMS (4 << 20)

/* The lanes that are packed together: one, or all where timing is shared. */
typedef struct {
    WfMove *move;
    guint first, end;
} Bundle;

static const WfLane *
target_lane (const WfMove *move, guint lane)
{
    return &move->to->mode->lanes[lane];
}

static gboolean
gates_are_on (const WfTimeline *timeline, guint64 frame)
{
    return (wf_track_spot (wf_timeline_gate_track (timeline), frame).drive->flags &
            WF_DRIVE_GATES_ON) != 0;
}

static WfStretch
wanted_drive (const WfMove *move, guint lane, guint64 frame)
{
    const int source = move->source_lanes[lane];

    return source >= 0 ? wf_timeline_stretch (move->from, source, frame, frame + 1)
                       : (WfStretch){ 0 };
}

static guint
find_voltage (const WfMove *move, int millivolts)
{
    guint i = 0;

    while (i < move->n_voltages && move->voltages[i].wanted != millivolts)
        i++;
    return i;
}

static int
level_at (const WfMove *move, guint lane, guint64 frame)
{
    static const WfLevel floating = { .kind = WF_LEVEL_FLOATING };
    static const WfLevel gates_on = { .kind = WF_LEVEL_GATES_ON };
    const WfLane *described = target_lane (move, lane);
    const WfStretch drive = wanted_drive (move, lane, frame);

    if (described->role == WF_LUT_GATE && gates_are_on (move->from, frame))
        return wf_lane_find_counterpart (described, &gates_on);
    if ((drive.flags & WF_DRIVE_FLOATING) != 0)
        return wf_lane_find_counterpart (described, &floating);
    if (drive.lowest == 0)
        return wf_lane_resting_level (described);
    return wf_lane_find_counterpart (described,
                                     move->voltages[find_voltage (move, drive.lowest)].level);
}

/* A lane with no source of its own rests for the whole band, unless it is a colour's. */
static guint64
bundle_frames (const Bundle *bundle)
{
    const WfMove *move = bundle->move;
    const WfLane *lane = target_lane (move, bundle->first);
    const int source = move->source_lanes[bundle->first];
    const WfTrack *gates = wf_timeline_gate_track (move->from);

    if (bundle->end - bundle->first > 1)
        return move->from->frames;
    if (lane->has_gate_flags &&
        (wf_track_stretch (gates, 0, move->from->frames, 0).flags & WF_DRIVE_GATES_ON) != 0)
        return move->from->frames;
    if (source >= 0)
        return move->from->tracks[source].frames;
    return lane->role == WF_LUT_SOURCE || lane->optional ? 0 : move->from->frames;
}

/* Atoms end wherever a phase of the original does, so its repeats can be found again. */
static guint64
atom_end (const Bundle *bundle, guint64 frame, guint64 end)
{
    const WfTimeline *from = bundle->move->from;
    const WfLane *first = target_lane (bundle->move, bundle->first);

    for (guint lane = bundle->first; lane < bundle->end; lane++) {
        const int source = bundle->move->source_lanes[lane];

        if (source >= 0)
            end = MIN (end, MIN (wf_track_spot (&from->tracks[source], frame).end,
                                 wf_timeline_run_end (from, source, frame)));
    }
    if (first->has_gate_flags || first->role == WF_LUT_GATE)
        end = MIN (end, wf_track_spot (wf_timeline_gate_track (from), frame).end);
    for (guint i = 0; bundle->move->to->set->controller->has_group_rates && i < from->clock.n_spans;
         i++)
        end = from->clock.spans[i].start > frame ? MIN (end, from->clock.spans[i].start) : end;
    return end;
}

static gboolean
collect_atoms (const Bundle *bundle, GArray *atoms, GError **error)
{
    const WfMove *move = bundle->move;
    const WfController *target = move->to->set->controller;
    const WfLane *first = target_lane (move, bundle->first);
    const WfClock *clock = &move->from->clock;
    const guint64 frames = bundle_frames (bundle);
    gint16 rate = WF_UNSTATED;
    guint span = 0;

    for (guint64 frame = 0, end; frame < frames && atoms->len < MAX_ATOMS; frame = end) {
        WfAtom atom = { .gate_on = first->has_gate_flags && gates_are_on (move->from, frame) };
        int given;

        for (guint lane = bundle->first; lane < bundle->end; lane++) {
            const int level = level_at (move, lane, frame);

            if (level < 0)
                return wf_move_fail (move, move->source_lanes[lane], error,
                                     _ ("%s on the %s has no level for what it does at frame %llu"),
                                     target_lane (move, lane)->name, target->id,
                                     (unsigned long long) frame);
            atom.levels |= (guint32) level << LEVEL_BITS * (lane - bundle->first);
        }
        if (target->has_group_rates && span < clock->n_spans && clock->spans[span].start <= frame)
            rate = (gint16) wf_nearest_code (target->settings[WF_SETTING_RATE],
                                             clock->spans[span++].millihertz, &given);
        atom.rate = rate == move->to->settings[WF_SETTING_RATE] ? WF_UNSTATED : rate;
        end = atom_end (bundle, frame, frames);
        wf_atoms_append (atoms, first->shape, atom, MIN (end - frame, (guint64) MAX_ATOMS));
    }
    return TRUE;
}

static void
store_groups (const Bundle *bundle, const WfPackedGroup *groups, guint n_groups)
{
    for (guint lane = bundle->first; lane < bundle->end; lane++) {
        for (guint i = 0; i < n_groups; i++) {
            WfGroup *group = wf_lut_append (&bundle->move->to->luts[lane],
                                            target_lane (bundle->move, lane), groups[i].timing);

            for (guint phase = 0; phase < WF_MAX_PHASES; phase++)
                group->phases[phase].level =
                    (groups[i].levels[phase] >> LEVEL_BITS * (lane - bundle->first)) &
                    ((1U << LEVEL_BITS) - 1);
        }
    }
}

static gboolean
pack_bundle (const Bundle *bundle, GError **error)
{
    WfMove *move = bundle->move;
    const WfLane *lane = target_lane (move, bundle->first);
    const WfController *target = move->to->set->controller;
    const guint room = target->sure_groups > 0 ? target->sure_groups : lane->max_groups;
    g_autoptr (GArray) atoms = g_array_new (FALSE, FALSE, sizeof (WfAtom));
    WfPackedGroup groups[WF_MAX_GROUPS];
    guint n_packed;
    WfTrack packed;

    if (!collect_atoms (bundle, atoms, error))
        return FALSE;
    store_groups (bundle, groups, wf_repack (atoms, lane->shape, room, groups, &n_packed));
    wf_track_init (&packed, move->to, bundle->first);
    if (packed.frames < bundle_frames (bundle))
        wf_move_change (move, target->shares_timing ? -1 : move->source_lanes[bundle->first],
                        _ ("the %u groups of the %s hold only the first %llu of %llu frames, so "
                           "the rest is cut off, "
                           "and the pixels may not reach their colour"),
                        room, target->id, (unsigned long long) packed.frames,
                        (unsigned long long) bundle_frames (bundle));
    return TRUE;
}

/* Walks both timelines, sharing nothing with the packer but the choice of rails. */
static gboolean
prove_lane (const WfMove *move, const WfTimeline *result, guint lane, GError **error)
{
    const int source = move->source_lanes[lane];

    for (guint64 frame = 0, end; source >= 0 && frame < result->tracks[lane].frames; frame = end) {
        const WfStretch wanted = wanted_drive (move, lane, frame);
        const int millivolts =
            wanted.lowest != 0 ? move->voltages[find_voltage (move, wanted.lowest)].given : 0;
        const WfStretch given = wf_timeline_stretch (result, lane, frame, frame + 1);

        end = MIN (wf_timeline_run_end (move->from, source, frame),
                   wf_timeline_run_end (result, lane, frame));
        if (given.lowest != millivolts || ((given.flags ^ wanted.flags) & WF_DRIVE_FLOATING) != 0)
            return wf_move_fail (
                move, source, error,
                _ ("the repacked LUT differs at frame %llu; this is a fault in Waveform"),
                (unsigned long long) frame);
    }
    return TRUE;
}

static void
compare_gates (WfMove *move, const WfTimeline *result)
{
    const WfTrack *before = wf_timeline_gate_track (move->from);
    const WfTrack *after = wf_timeline_gate_track (result);

    for (guint64 frame = 0; frame < result->frames;
         frame = MIN (wf_track_run_end (before, frame), wf_track_run_end (after, frame))) {
        if (gates_are_on (move->from, frame) != gates_are_on (result, frame)) {
            wf_move_change (move, -1,
                            _ ("the gates are all on at frame %llu, but the %s scans them there"),
                            (unsigned long long) frame, move->to->set->controller->id);
            return;
        }
    }
}

gboolean
wf_move_luts (WfMove *move, GError **error)
{
    const guint n_lanes = move->to->mode->n_lanes;
    const guint width = move->to->set->controller->shares_timing ? n_lanes : 1;
    g_autoptr (WfTimeline) result = NULL;

    for (guint lane = 0; lane < n_lanes; lane += width) {
        if (!pack_bundle (&(Bundle){ move, lane, lane + width }, error))
            return FALSE;
    }
    result = wf_timeline_new (move->to);
    for (guint lane = 0; lane < n_lanes; lane++) {
        move->to->luts[lane].stated |= !target_lane (move, lane)->optional;
        if (!prove_lane (move, result, lane, error))
            return FALSE;
    }
    compare_gates (move, result);
    return TRUE;
}
