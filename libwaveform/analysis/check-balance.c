/* DC balance: dc-hold, dc-loop and dc-net. */
#include "analysis/check.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    const WfTimeline *timeline;
    WfFindings *findings;
    double rail;        /* volts */
    gboolean by_time;   /* the rate changes, so frames are not alike */
    double mean_period; /* seconds */
} Judge;

int
wf_mode_find_transition (const WfMode *mode, WfInk from, WfInk to)
{
    for (guint lane = 0; lane < mode->n_lanes; lane++) {
        if (mode->lanes[lane].from == from && mode->lanes[lane].to == to)
            return (int) lane;
    }
    return -1;
}

WfPolicy
wf_band_get_policy (const WfBand *band)
{
    if (band->set->policy == WF_POLICY_ABSOLUTE ||
        wf_mode_find_transition (band->mode, WF_INK_BLACK, WF_INK_WHITE) < 0)
        return WF_POLICY_ABSOLUTE;
    return WF_POLICY_DIFFERENTIAL;
}

int
wf_band_get_highest_rail (const WfBand *band)
{
    const int lane = wf_mode_find_role (band->mode, WF_LUT_SOURCE);
    int highest = 0;

    for (guint code = 0; lane >= 0 && code < band->mode->lanes[lane].n_levels; code++) {
        const WfLevel *level = &band->mode->lanes[lane].levels[code];
        int millivolts = level->millivolts;

        if (level->kind != WF_LEVEL_RAIL || wf_band_get_value (band, level->rail, &millivolts))
            highest = MAX (highest, ABS (millivolts));
    }
    return highest;
}

/* The imbalance in frames at the highest rail. */
static double
in_frames (const Judge *judge, WfImpulse impulse)
{
    if (judge->rail == 0)
        return 0;
    return (judge->by_time ? impulse.volt_seconds / judge->mean_period : impulse.volt_frames) /
           judge->rail;
}

static gboolean
is_excessive (const Judge *judge, WfImpulse impulse)
{
    return impulse.known && fabs (in_frames (judge, impulse)) >
                                wf_set_get_tolerance (judge->timeline->band->set) + 1e-9;
}

static char *
describe_net (const Judge *judge, WfImpulse impulse)
{
    const WfText amount =
        judge->by_time
            ? wf_text (_ ("%s volt-seconds"), wf_signed_real_text (impulse.volt_seconds, 3).text)
            : wf_text (_ ("%s volt-frames"), wf_signed_real_text (impulse.volt_frames, 1).text);

    return g_strdup_printf (
        /* Translators: an impulse, then the same as frames at a voltage, and the frames allowed. */
        _ ("%s (%s frames at %s V; %s allowed)"), amount.text,
        wf_real_text (fabs (in_frames (judge, impulse)), 1).text,
        wf_real_text (judge->rail, 2).text,
        wf_real_text (wf_set_get_tolerance (judge->timeline->band->set), 2).text);
}

static char *
describe_remedy (const Judge *judge, WfImpulse impulse)
{
    const WfTimeline *timeline = judge->timeline;
    const double frames = in_frames (judge, impulse);
    const gint64 swing =
        timeline->vcom != NULL
            ? wf_track_stretch (timeline->vcom, 0, timeline->frames, 0).millivolt_frames
            : 0;
    GString *remedy = g_string_new (NULL);

    g_string_printf (remedy,
                     frames > 0 ? _ ("add %s frames of negative drive before the last phase, or "
                                     "take as many from the positive")
                                : _ ("add %s frames of positive drive before the last phase, or "
                                     "take as many from the negative"),
                     wf_real_text (fabs (frames), 0).text);
    if (swing != 0)
        g_string_append_printf (
            remedy, _ ("; the VCOM LUT itself nets %s volt-frames, which every pixel sees"),
            wf_signed_real_text ((double) swing / 1000, 1).text);
    return g_string_free (remedy, FALSE);
}

static void
judge_one (const Judge *judge, guint lane, WfImpulse impulse, WfRule rule)
{
    const WfWhere where = wf_band_where (judge->timeline->band, (int) lane, -1);
    g_autofree char *net = describe_net (judge, impulse);
    g_autofree char *remedy = describe_remedy (judge, impulse);

    if (rule == WF_RULE_DC_HOLD)
        wf_report (
            judge->findings, rule, where,
            /* Translators: an impulse, and advice ("add ... frames"). */
            _ ("a pixel that keeps its colour nets %s on every update, so charge builds up and "
               "the picture burns in; %s"),
            net, remedy);
    else
        wf_report (judge->findings, rule, where,
                   _ ("each update to this colour nets %s, so charge builds up and the picture "
                      "sticks; %s"),
                   net, remedy);
}

static void
judge_loop (const Judge *judge, const WfImpulse *impulses)
{
    const WfBand *band = judge->timeline->band;
    const int there = wf_mode_find_transition (band->mode, WF_INK_BLACK, WF_INK_WHITE);
    const int back = wf_mode_find_transition (band->mode, WF_INK_WHITE, WF_INK_BLACK);
    const WfImpulse loop = {
        impulses[there].known && impulses[back].known,
        impulses[there].volt_frames + impulses[back].volt_frames,
        impulses[there].volt_seconds + impulses[back].volt_seconds,
    };
    g_autofree char *net = NULL;
    g_autofree char *remedy = NULL;

    if (!is_excessive (judge, loop))
        return;
    net = describe_net (judge, loop);
    remedy = describe_remedy (judge, loop);
    wf_report (
        judge->findings, WF_RULE_DC_LOOP, wf_band_where (band, there, -1),
        /* Translators: the other LUT's name, an impulse, and advice ("add ... frames"). */
        _ ("with %s, a trip to white and back nets %s, so pixels that change often drift and "
           "ghost; in one of the two, %s"),
        band->mode->lanes[back].name, net, remedy);
}

void
wf_check_balance (const WfTimeline *timeline, WfFindings *findings)
{
    const WfBand *band = timeline->band;
    const WfPolicy policy = wf_band_get_policy (band);
    const Judge judge = {
        timeline,
        findings,
        wf_band_get_highest_rail (band) / 1000.0,
        timeline->clock.n_spans > 1,
        wf_clock_time (&timeline->clock, (double) timeline->frames) / 1000 /
            (double) MAX (timeline->frames, 1),
    };
    WfImpulse impulses[WF_MAX_LUTS] = { { 0 } };

    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        const WfLane *described = &band->mode->lanes[lane];

        if (described->role != WF_LUT_SOURCE)
            continue;
        impulses[lane] = wf_timeline_impulse (timeline, lane, timeline->frames);
        if (!impulses[lane].known)
            wf_report (
                findings, WF_RULE_BALANCE_UNKNOWN, wf_band_where (band, (int) lane, -1),
                _ ("its balance is not checked, as a voltage that it or VCOM drives is not known"));
        if (!is_excessive (&judge, impulses[lane]))
            continue;
        if (policy == WF_POLICY_ABSOLUTE && timeline->tracks[lane].frames > 0)
            judge_one (&judge, lane, impulses[lane], WF_RULE_DC_NET);
        else if (policy == WF_POLICY_DIFFERENTIAL && described->from == described->to)
            judge_one (&judge, lane, impulses[lane], WF_RULE_DC_HOLD);
    }
    if (policy == WF_POLICY_DIFFERENTIAL)
        judge_loop (&judge, impulses);
}
