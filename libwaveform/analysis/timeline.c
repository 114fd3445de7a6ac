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
add_span (WfClock *clock, const WfBand *band, guint64 start, guint code)
{
    const WfClockSpan *previous = clock->n_spans > 0 ? &clock->spans[clock->n_spans - 1] : NULL;
    int rate;

    if (!wf_setting_get_value (band->set->controller->settings[WF_SETTING_RATE], code, &rate))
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
    clock->n_spans = 0;
    clock->known = TRUE;
    if (!band->set->controller->has_group_rates || timing->n_groups == 0)
        clock->known = add_span (clock, band, 0, wf_band_get_code (band, WF_SETTING_RATE));
    for (guint i = 0; band->set->controller->has_group_rates && i < timing->n_groups; i++)
        clock->known &= add_span (clock, band, timing->groups[i].start,
                                  wf_band_get_group_rate (band, timing->groups[i].index));
    if (!clock->known) {
        clock->n_spans = 1;
        clock->spans[0] = (WfClockSpan){ 0, 0, WF_MILLION };
    }
}

WfTimeline *
wf_timeline_new (const WfBand *band)
{
    WfTimeline *timeline = g_new (WfTimeline, 1);

    timeline->band = band;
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

/* The end of the run in which the supply stays as it is at `frame`. */
static guint64
supply_run_end (const WfTrack *supply, guint64 frame, guint *selected)
{
    const WfSpot spot = wf_track_spot (supply, frame);
    gboolean uniform = spot.group != NULL;

    *selected = (spot.drive->flags & WF_DRIVE_SECOND_SUPPLY) != 0;
    for (guint i = 0; uniform && i < WF_MAX_PHASES; i++)
        uniform =
            spot.group->phases[i].frames == 0 || spot.group->phases[i].flags == spot.drive->flags;
    return uniform ? spot.group->start + spot.group->frames : spot.end;
}

WfStretch
wf_timeline_stretch (const WfTimeline *timeline, guint lane, guint64 from, guint64 to)
{
    const WfTrack *track = &timeline->tracks[lane];
    WfStretch whole = { 0, G_MAXINT, G_MININT, 0 };

    if (timeline->supply == NULL || from >= to)
        return wf_track_stretch (track, from, to, 0);
    for (guint64 end; from < to; from = end) {
        guint selected;
        WfStretch part;

        end = supply_run_end (timeline->supply, from, &selected);
        end = MIN (end, to);
        part = wf_track_stretch (track, from, end, selected);
        whole.millivolt_frames += part.millivolt_frames;
        whole.lowest = MIN (whole.lowest, part.lowest);
        whole.highest = MAX (whole.highest, part.highest);
        whole.flags |= part.flags;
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
