/* A band's tracks together: its clock, its duration and its impulses. */
#include "analysis/track.h"
#include "waveform/analysis.h"

#include <math.h>

static double
span_time (const WfClockSpan *span, double frame)
{
    return span->start_ms + (frame - (double) span->start) * 1e6 / span->millihertz;
}

double
wf_clock_time (const WfClock *clock, double frame)
{
    guint i = clock->n_spans - 1;

    while (i > 0 && (double) clock->spans[i].start > frame)
        i--;
    return span_time (&clock->spans[i], frame);
}

double
wf_clock_frame (const WfClock *clock, double milliseconds)
{
    guint i = clock->n_spans - 1;

    while (i > 0 && clock->spans[i].start_ms > milliseconds)
        i--;
    return (double) clock->spans[i].start +
           (milliseconds - clock->spans[i].start_ms) * clock->spans[i].millihertz / 1e6;
}

static gboolean
add_span (WfClock *clock, const WfBand *band, guint64 start, guint group)
{
    const WfClockSpan *previous = clock->n_spans > 0 ? &clock->spans[clock->n_spans - 1] : NULL;
    int rate;

    if (!wf_band_get_millihertz (band, group, &rate))
        return FALSE;
    if (previous == NULL || previous->millihertz != rate)
        clock->spans[clock->n_spans++] =
            (WfClockSpan){ start, previous != NULL ? span_time (previous, (double) start) : 0,
                           rate };
    return TRUE;
}

/* A clock that is not known counts frames: one to the millisecond. */
static void
clock_init (WfClock *clock, const WfBand *band, const WfTrack *timing)
{
    const guint n_rates = wf_band_follows_group_rates (band) ? timing->n_groups : 0;

    clock->n_spans = 0;
    clock->known = n_rates > 0 || add_span (clock, band, 0, 0);
    for (guint i = 0; i < n_rates; i++)
        clock->known &= add_span (clock, band, timing->groups[i].start, timing->groups[i].index);
    if (!clock->known) {
        clock->n_spans = 1;
        clock->spans[0] = (WfClockSpan){ 0, 0, WF_MILLION };
    }
}

WfTimeline *
wf_timeline_new (const WfBand *band)
{
    WfTimeline *timeline = g_new (WfTimeline, 1);

    timeline->band = wf_band_hold ((WfBand *) band);
    timeline->holds = 0;
    timeline->vcom = timeline->supply = NULL;
    timeline->frames = 0;
    timeline->tracks[0].n_groups = 0;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        const WfLutRole role = band->mode->lanes[lane].role;
        WfTrack *track = &timeline->tracks[lane];

        wf_track_init (track, band, lane);
        if (role == WF_LUT_VCOM)
            timeline->vcom = track;
        if (role == WF_LUT_SUPPLY)
            timeline->supply = track;
        if (role == WF_LUT_VCOM || role == WF_LUT_SOURCE)
            timeline->frames = MAX (timeline->frames, track->frames);
    }
    clock_init (&timeline->clock, band, &timeline->tracks[0]);
    return timeline;
}

void
wf_timeline_free (WfTimeline *timeline)
{
    if (timeline == NULL || !wf_let_go (&timeline->holds))
        return;
    wf_band_let_go ((WfBand *) timeline->band);
    g_free (timeline);
}

WF_DEFINE_HELD_TYPE (WfTimeline, wf_timeline)

guint64
wf_timeline_run_end (const WfTimeline *timeline, guint lane, guint64 frame)
{
    const guint64 end = wf_track_run_end (&timeline->tracks[lane], frame);

    return timeline->supply != NULL ? MIN (end, wf_track_run_end (timeline->supply, frame)) : end;
}

const WfTrack *
wf_timeline_gate_track (const WfTimeline *timeline)
{
    static const WfTrack none = { 0 };
    const int lane = wf_mode_find_role (timeline->band->mode, WF_LUT_GATE);

    if (lane >= 0)
        return &timeline->tracks[lane];
    return timeline->vcom != NULL ? timeline->vcom : &none;
}

static void
stretch_join (WfStretch *whole, WfStretch part)
{
    whole->millivolt_frames += part.millivolt_frames;
    whole->lowest = MIN (whole->lowest, part.lowest);
    whole->highest = MAX (whole->highest, part.highest);
    whole->flags |= part.flags;
}

WfStretch
wf_timeline_stretch (const WfTimeline *timeline, guint lane, guint64 from, guint64 to)
{
    const WfTrack *track = &timeline->tracks[lane];
    WfStretch whole = { 0, G_MAXINT, G_MININT, 0 };

    if (timeline->supply == NULL || from >= to)
        return wf_track_stretch (track, from, to, 0);
    for (guint64 end; from < to; from = end) {
        const guint flags = wf_track_spot (timeline->supply, from).drive->flags;

        end = MIN (wf_track_run_end (timeline->supply, from), to);
        stretch_join (&whole,
                      wf_track_stretch (track, from, end, (flags & WF_DRIVE_SECOND_SUPPLY) != 0));
    }
    return whole;
}

/* With one timing, the difference of two tracks is a track, and stays folded. */
static WfStretch
stretch_of_difference (const WfTrack *source, const WfTrack *vcom, guint64 from, guint64 to)
{
    WfTrack pixel = *source;

    for (guint i = 0; i < pixel.n_groups; i++) {
        for (guint phase = 0; phase < WF_MAX_PHASES; phase++) {
            pixel.groups[i].phases[phase].millivolts[0] -=
                vcom->groups[i].phases[phase].millivolts[0];
            pixel.groups[i].phases[phase].flags |= vcom->groups[i].phases[phase].flags;
        }
    }
    return wf_track_stretch (&pixel, from, to, 0);
}

WfStretch
wf_timeline_pixel_stretch (const WfTimeline *timeline, guint lane, guint64 from, guint64 to)
{
    WfStretch whole = { 0, G_MAXINT, G_MININT, 0 };

    if (timeline->vcom == NULL || from >= to)
        return wf_timeline_stretch (timeline, lane, from, to);
    if (timeline->band->set->controller->shares_timing)
        return stretch_of_difference (&timeline->tracks[lane], timeline->vcom, from, to);
    for (guint64 end; from < to; from = end) {
        const WfTrackPhase *swing = wf_track_spot (timeline->vcom, from).drive;
        WfStretch part;

        end = MIN (wf_track_run_end (timeline->vcom, from), to);
        part = wf_timeline_stretch (timeline, lane, from, end);
        part.millivolt_frames -= swing->millivolts[0] * (gint64) (end - from);
        part.lowest -= swing->millivolts[0];
        part.highest -= swing->millivolts[0];
        part.flags |= swing->flags;
        stretch_join (&whole, part);
    }
    return whole;
}

WfImpulse
wf_timeline_impulse (const WfTimeline *timeline, guint lane, guint64 to)
{
    const WfClock *clock = &timeline->clock;
    WfImpulse impulse = { TRUE, 0, clock->known ? 0 : NAN };
    gint64 total = 0;

    for (guint i = 0; i < clock->n_spans && clock->spans[i].start < to; i++) {
        const guint64 from = clock->spans[i].start;
        const guint64 end = i + 1 < clock->n_spans ? MIN (clock->spans[i + 1].start, to) : to;
        const WfStretch source = wf_timeline_stretch (timeline, lane, from, end);
        const WfStretch vcom =
            timeline->vcom != NULL
                ? wf_timeline_stretch (timeline, (guint) (timeline->vcom - timeline->tracks), from,
                                       end)
                : (WfStretch){ 0 };
        const gint64 net = source.millivolt_frames - vcom.millivolt_frames;

        impulse.known &= ((source.flags | vcom.flags) & WF_DRIVE_UNKNOWN) == 0;
        impulse.volt_seconds += (double) net / clock->spans[i].millihertz;
        total += net;
    }
    impulse.volt_frames = (double) total / 1000;
    return impulse;
}

guint64
wf_band_get_lut_frames (const WfBand *band, guint lut)
{
    WfTrack track;

    g_return_val_if_fail (lut < band->mode->n_lanes, 0);
    wf_track_init (&track, band, lut);
    return track.frames;
}

gboolean
wf_band_get_duration (const WfBand *band, double *milliseconds)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);

    if (band->mode->n_lanes == 0 || !timeline->clock.known)
        return FALSE;
    *milliseconds = wf_clock_time (&timeline->clock, (double) timeline->frames);
    return TRUE;
}

gboolean
wf_band_get_net_impulse (const WfBand *band, guint lut, double *volt_frames, double *volt_seconds)
{
    g_autoptr (WfTimeline) timeline = NULL;
    WfImpulse impulse;

    g_return_val_if_fail (lut < band->mode->n_lanes, FALSE);
    if (band->mode->lanes[lut].role != WF_LUT_SOURCE)
        return FALSE;
    timeline = wf_timeline_new (band);
    impulse = wf_timeline_impulse (timeline, lut, timeline->frames);
    if (impulse.known && volt_frames != NULL)
        *volt_frames = impulse.volt_frames;
    if (impulse.known && volt_seconds != NULL)
        *volt_seconds = impulse.volt_seconds;
    return impulse.known;
}

guint64
wf_timeline_get_frames (const WfTimeline *timeline)
{
    return timeline->frames;
}

gboolean
wf_timeline_has_clock (const WfTimeline *timeline)
{
    return timeline->clock.known;
}

double
wf_timeline_get_time (const WfTimeline *timeline, double frame)
{
    return wf_clock_time (&timeline->clock, frame);
}

double
wf_timeline_get_frame (const WfTimeline *timeline, double milliseconds)
{
    return wf_clock_frame (&timeline->clock, milliseconds);
}

WfDriveFlags
wf_timeline_sample (const WfTimeline *timeline, guint lut, WfSignal signal, guint64 from,
                    guint64 to, int *lowest, int *highest)
{
    WfStretch stretch;

    g_return_val_if_fail (lut < timeline->band->mode->n_lanes, 0);
    if (signal == WF_SIGNAL_PIXEL && timeline->band->mode->lanes[lut].role == WF_LUT_SOURCE)
        stretch = wf_timeline_pixel_stretch (timeline, lut, from, to);
    else
        stretch = wf_timeline_stretch (timeline, lut, from, to);
    *lowest = stretch.lowest;
    *highest = stretch.highest;
    return stretch.flags;
}

double
wf_timeline_get_impulse (const WfTimeline *timeline, guint lut, guint64 frame)
{
    g_return_val_if_fail (lut < timeline->band->mode->n_lanes, 0);
    return wf_timeline_impulse (timeline, lut, frame).volt_frames;
}

gboolean
wf_timeline_locate (const WfTimeline *timeline, guint lut, guint64 frame, guint *group,
                    guint *phase, guint64 *start, guint64 *end)
{
    WfSpot spot;

    g_return_val_if_fail (lut < timeline->band->mode->n_lanes, FALSE);
    spot = wf_track_spot (&timeline->tracks[lut], frame);
    *group = spot.group != NULL ? spot.group->index : 0;
    *phase = spot.phase;
    *start = spot.start;
    *end = spot.end;
    return spot.group != NULL;
}

gboolean
wf_timeline_get_group_span (const WfTimeline *timeline, guint lut, guint group, guint64 *start,
                            guint64 *end)
{
    const WfTrack *track;

    g_return_val_if_fail (lut < timeline->band->mode->n_lanes, FALSE);
    track = &timeline->tracks[lut];
    for (guint i = 0; i < track->n_groups; i++) {
        if (track->groups[i].index == group) {
            *start = track->groups[i].start;
            *end = track->groups[i].start + track->groups[i].frames;
            return TRUE;
        }
    }
    return FALSE;
}
