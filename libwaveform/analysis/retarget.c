/* Moving a set to another controller: which LUT becomes which, and which bands it gets. */
#include "analysis/retarget.h"

#include "waveform/analysis.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const WfSet *from;
    WfSet *to;
    const WfMode *mode; /* NULL: the one like each band's */
    WfFindings *findings;
    guint n_changes;
} Job;

/* The one LUT that leaves `ink`. Transitions will do if they do not depend on the old colour. */
static int
find_by_ink (const WfTimeline *from, WfInk ink, gboolean is_red)
{
    const WfBand *band = from->band;
    int found = -1;

    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        const WfLane *described = &band->mode->lanes[lane];

        if (described->to != ink || from->tracks[lane].frames == 0)
            continue;
        if (ink == WF_INK_BLACK || ink == WF_INK_WHITE) {
            if (found >= 0 && !wf_tracks_play_alike (&from->tracks[found], &from->tracks[lane]))
                return -1;
            found = found < 0 ? (int) lane : found;
        } else if (is_red && described->is_red) {
            found = (int) lane;
        }
    }
    return found;
}

static gboolean
has_transitions (const WfMode *mode)
{
    return mode->lanes[wf_mode_find_role (mode, WF_LUT_SOURCE)].from != WF_INK_NONE;
}

static int
find_source_lane (const WfTimeline *from, const WfLane *lane)
{
    const WfMode *mode = from->band->mode;
    const int twin = wf_mode_find_counterpart (mode, lane);

    if (lane->role == WF_LUT_GATE || lane->role == WF_LUT_SUPPLY || lane->role == WF_LUT_UNUSED)
        return -1;
    if (twin >= 0 || lane->role != WF_LUT_SOURCE)
        return twin;
    if (lane->as_colour != WF_INK_NONE && !has_transitions (mode))
        return find_by_ink (from, lane->as_colour, TRUE);
    return find_by_ink (from, lane->to, lane->is_red);
}

/* Returns the first LUT that drives something and would be lost, or -1. */
static int
match_lanes (const WfTimeline *from, const WfMode *mode, int *source_lanes)
{
    const WfBand *band = from->band;

    for (guint lane = 0; lane < mode->n_lanes; lane++)
        source_lanes[lane] = find_source_lane (from, &mode->lanes[lane]);
    for (guint source = 0; source < band->mode->n_lanes; source++) {
        const WfLane *described = &band->mode->lanes[source];
        const WfTrack *track = &from->tracks[source];
        gboolean kept = (described->role != WF_LUT_SOURCE && described->role != WF_LUT_VCOM) ||
                        (wf_track_stretch (track, 0, track->frames, 0).flags &
                         (WF_DRIVE_ACTIVE | WF_DRIVE_FLOATING)) == 0;

        for (guint lane = 0; lane < mode->n_lanes && !kept; lane++)
            kept = source_lanes[lane] == (int) source ||
                   (source_lanes[lane] >= 0 && described->from != WF_INK_NONE &&
                    band->mode->lanes[source_lanes[lane]].to == described->to &&
                    mode->lanes[lane].from == WF_INK_NONE);
        if (!kept)
            return (int) source;
    }
    return -1;
}

/* Transitions go to the mode that has them, and colours to the other. */
static const WfMode *
choose_mode (const Job *job, const WfTimeline *from)
{
    const WfController *target = job->to->controller;
    const WfMode *alike =
        &target->modes[has_transitions (from->band->mode) ? 0 : target->n_modes - 1];

    return job->mode != NULL ? job->mode : alike;
}

static void
report_leftovers (WfMove *move)
{
    const WfBand *from = move->from->band;
    const int border = wf_mode_find_role (from->mode, WF_LUT_BORDER);

    if (border >= 0 && move->from->tracks[border].frames > 0 &&
        wf_mode_find_role (move->to->mode, WF_LUT_BORDER) < 0)
        wf_report (move->findings, WF_RULE_RETARGET_DETAIL, wf_band_where (from, border, -1),
                   _ ("it is left out, as the %s has no LUT for the border"),
                   move->to->set->controller->id);
    if (from->registers->len > 0)
        wf_report (move->findings, WF_RULE_RETARGET_DETAIL, wf_band_where (from, -1, -1),
                   _ ("its raw registers are left out, as they mean something only to the %s"),
                   from->set->controller->id);
}

static WfBand *
move_band (Job *job, const WfBand *band, GError **error)
{
    g_autoptr (WfTimeline) from = wf_timeline_new (band);
    const WfMode *mode = choose_mode (job, from);
    WfMove move = { from, wf_set_add_band (job->to, mode), job->findings };
    const int lost = match_lanes (from, mode, move.source_lanes);

    if (job->to->bands->len == 1)
        job->to->mode = mode;
    if (lost >= 0) {
        wf_error_set (
            error, WF_RULE_RETARGET_FIT, wf_band_where (band, lost, -1),
            /* Translators: a controller, then nothing or " in mode kw", and a LUT's label. */
            _ ("the %s%s has no LUT that can do what this one does (%s)"), job->to->controller->id,
            mode->name != NULL ? wf_text (_ (" in mode %s"), mode->name).text : "",
            _ (band->mode->lanes[lost].label));
        return NULL;
    }
    if (!wf_move_settings (&move, error) || !wf_move_luts (&move, error))
        return NULL;
    report_leftovers (&move);
    if (!has_transitions (band->mode) && has_transitions (mode))
        job->to->policy = WF_POLICY_ABSOLUTE;
    move.to->name = g_strdup (band->name);
    move.to->note = g_strdup (band->note);
    job->n_changes += move.n_changes;
    return move.to;
}

static gboolean
has_room (Job *job, const WfBand *band)
{
    if (job->to->bands->len < job->to->controller->max_bands)
        return TRUE;
    job->n_changes++;
    wf_report (job->findings, WF_RULE_RETARGET_CHANGE, wf_band_where (band, -1, -1),
               g_dngettext (GETTEXT_PACKAGE,
                            "the %s has room for %u band, so this one is left out, and the one "
                            "before serves instead",
                            "the %s has room for %u bands, so this one is left out, and the one "
                            "before serves instead",
                            job->to->controller->max_bands),
               job->to->controller->id, job->to->controller->max_bands);
    return FALSE;
}

/* The boundary after `reading`, so that every whole degree picks as it did. */
static int
boundary_after (const Job *job, int reading)
{
    const WfController *target = job->to->controller;
    const int step = target->temperature_step;
    const int whole = reading - (reading % WF_DEGREE + WF_DEGREE) % WF_DEGREE;
    int boundary = reading - (reading % step + step) % step;

    if (target->choice == WF_CHOOSE_FIRST_BELOW)
        boundary = job->from->controller->temperature_step == WF_DEGREE ? whole + WF_DEGREE
                                                                        : boundary + step;
    return CLAMP (boundary, wf_controller_lowest_boundary (target),
                  wf_controller_highest_boundary (target));
}

static void
report_gap (Job *job, int temperature)
{
    job->n_changes++;
    wf_report (job->findings, WF_RULE_RETARGET_CHANGE, WF_NOWHERE,
               _ ("no band covers %s °C, but the %s always picks one, so a neighbour serves there"),
               wf_unit_text (WF_UNIT_TEMPERATURE, temperature).text, job->to->controller->id);
}

/* Follows the original's choice from cold to hot, so any order or overlap becomes a plain list. */
static gboolean
move_display_mode (Job *job, int display_mode, guint64 *moved, GError **error)
{
    const gboolean ranged = job->to->controller->choice == WF_CHOOSE_LAST_MATCH;
    const int step = job->from->controller->temperature_step;
    WfBand *last = NULL;
    int previous = -1;

    for (int reading = WF_COLDEST + step; reading <= WF_HOTTEST; reading += step) {
        const int index = wf_set_pick_band (job->from, reading, display_mode);
        const int boundary = boundary_after (job, reading - step);

        if (index == previous)
            continue;
        *moved |= index >= 0 ? G_GUINT64_CONSTANT (1) << index : 0;
        if (index >= 0 && previous < 0 && last != NULL && !ranged)
            report_gap (job, reading - step);
        if (index >= 0 && !has_room (job, wf_set_get_band (job->from, index))) {
            previous = index;
            continue;
        }
        if (last != NULL && (ranged ? previous >= 0 : index >= 0))
            last->limit = boundary;
        previous = index;
        if (index < 0)
            continue;
        last = move_band (job, wf_set_get_band (job->from, index), error);
        if (last == NULL)
            return FALSE;
        last->above = ranged && reading > WF_COLDEST + step
                          ? boundary
                          : (ranged ? WF_COLDEST : WF_UNSTATED_BOUND);
    }
    return TRUE;
}

static gboolean
move_bands (Job *job, GError **error)
{
    const WfSet *from = job->from;
    const int lowest = wf_set_get_lowest_display_mode (from);
    const gboolean keeps_modes = job->to->controller->settings[WF_SETTING_DISPLAY_MODE] != NULL &&
                                 from->controller->settings[WF_SETTING_DISPLAY_MODE] != NULL;
    guint64 moved = 0;

    if (!move_display_mode (job, lowest, &moved, error) ||
        (keeps_modes && lowest == 1 && !move_display_mode (job, 2, &moved, error)))
        return FALSE;
    for (guint i = 0; i < from->bands->len; i++) {
        const WfBand *band = wf_set_get_band (from, i);
        const gboolean is_lost = !keeps_modes && wf_band_get_display_mode (band) != lowest;

        job->n_changes += is_lost;
        if (is_lost)
            wf_report (job->findings, WF_RULE_RETARGET_CHANGE, wf_band_where (band, -1, -1),
                       _ ("it is left out, as only one display mode can move to the %s; retarget "
                          "it alone (--band)"),
                       job->to->controller->id);
        else if ((moved & G_GUINT64_CONSTANT (1) << i) == 0)
            wf_report (job->findings, WF_RULE_RETARGET_DETAIL, wf_band_where (band, -1, -1),
                       _ ("it is left out, as no temperature selects it"));
    }
    return job->to->bands->len > 0 || wf_fail (error, WF_RULE_RETARGET_FIT, WF_NOWHERE,
                                               _ ("the set has no band that could play"));
}

WfSet *
wf_set_retarget (const WfSet *set, const WfController *controller, const char *mode,
                 gboolean accept_changes, WfFindings *findings, GError **error)
{
    const WfMode *found = wf_controller_find_mode (controller, mode, error);
    g_autoptr (WfSet) result = NULL;
    Job job = { set, NULL, mode != NULL ? found : NULL, findings, 0 };

    if (found == NULL || !wf_controller_require_luts (set->controller, WF_NOWHERE, error) ||
        !wf_controller_require_luts (controller, WF_NOWHERE, error))
        return NULL;
    job.to = result = wf_set_new_empty (controller, found);
    result->name = g_strdup (set->name);
    result->note = g_strdup (set->note);
    result->panel = controller == set->controller ? set->panel : NULL;
    result->gates =
        controller->settings[WF_SETTING_GATE_WIDTH] != NULL ? wf_set_get_gates (set) : set->gates;
    result->policy = set->policy;
    result->tolerance = set->tolerance;
    result->n_waivers = set->n_waivers;
    wf_set_copy_waivers (set, result);
    if (!move_bands (&job, error))
        return NULL;
    if (job.n_changes > 0 && !accept_changes) {
        wf_error_set (error, WF_RULE_RETARGET_FIT, WF_NOWHERE,
                      g_dngettext (GETTEXT_PACKAGE,
                                   "on the %s the set would play differently, in %u way; force it "
                                   "to go on all the same (--force)",
                                   "on the %s the set would play differently, in %u ways; force it "
                                   "to go on all the same (--force)",
                                   job.n_changes),
                      controller->id, job.n_changes);
        return NULL;
    }
    return g_steal_pointer (&result);
}
