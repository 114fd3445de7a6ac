/* Finding the target's rails, rate and options. */
#include "analysis/retarget.h"

#include <glib/gi18n-lib.h>

guint
wf_nearest_code (const WfSetting *setting, int wanted, int *given)
{
    guint code = setting->reset;

    *given = wf_setting_nearest (setting, wanted);
    g_free (wf_setting_parse (setting, wf_unit_text (setting->unit, *given).text, &code));
    return code;
}

static WfText
volts (int millivolts)
{
    return wf_unit_text (WF_UNIT_MILLIVOLT, millivolts);
}

static WfText
hertz (int millihertz)
{
    return wf_unit_text (WF_UNIT_MILLIHERTZ, millihertz);
}

typedef struct {
    WfMove *move;
    const WfLevel *levels[WF_MAX_VOLTAGES]; /* of the target's sources, that drive a rail */
    guint n_levels;
    guint32 on_vcom; /* the voltages that VCOM swings to */
} Rails;

static gboolean
note_voltage (Rails *rails, int millivolts, gboolean on_vcom)
{
    WfMove *move = rails->move;
    guint i = 0;

    while (i < move->n_voltages && move->voltages[i].wanted != millivolts)
        i++;
    if (millivolts == 0 || i == WF_MAX_VOLTAGES)
        return millivolts == 0;
    move->voltages[i].wanted = millivolts;
    move->n_voltages = MAX (move->n_voltages, i + 1);
    rails->on_vcom |= (guint32) on_vcom << i;
    return TRUE;
}

static gboolean
collect_voltages (Rails *rails, guint lane, GError **error)
{
    const WfTimeline *from = rails->move->from;
    const WfTrack *track = &from->tracks[lane];
    const gboolean on_vcom = from->band->mode->lanes[lane].role == WF_LUT_VCOM;

    for (guint64 frame = 0; frame < track->frames;
         frame = wf_timeline_run_end (from, lane, frame)) {
        const WfStretch drive = wf_timeline_stretch (from, lane, frame, frame + 1);

        if ((drive.flags & WF_DRIVE_UNKNOWN) != 0 || !note_voltage (rails, drive.lowest, on_vcom))
            return wf_move_fail (rails->move, (int) lane, error,
                                 _ ("the voltage at frame %llu is not known, so no other chip can "
                                    "be made to match it"),
                                 (unsigned long long) frame);
    }
    return TRUE;
}

static int
nearest_drive (const WfController *target, const WfLevel *level, int wanted)
{
    const int sign = level->mirrored ? -1 : 1;

    if (level->kind == WF_LEVEL_FIXED)
        return level->millivolts;
    return sign * wf_setting_nearest (target->settings[level->rail], sign * wanted);
}

/* `choice` has a digit for each voltage, in the base of the levels. The cost is the error in
 * millivolts, then a preference for the main rails; -1 if the choice cannot work. */
static gint64
cost_of (const Rails *rails, guint choice)
{
    const WfMove *move = rails->move;
    const int vcom = wf_mode_find_role (move->to->mode, WF_LUT_VCOM);
    guint taken = 0;
    gint64 cost = 0;

    for (guint i = 0; i < move->n_voltages; i++, choice /= rails->n_levels) {
        const guint index = choice % rails->n_levels;
        const int wanted = move->voltages[i].wanted;
        const int given = nearest_drive (move->to->set->controller, rails->levels[index], wanted);

        if ((taken & 1U << index) != 0 || (given < 0) != (wanted < 0) ||
            ((rails->on_vcom & 1U << i) != 0 &&
             (vcom < 0 ||
              wf_lane_find_counterpart (&move->to->mode->lanes[vcom], rails->levels[index]) < 0)))
            return -1;
        taken |= 1U << index;
        cost += (gint64) ABS (given - wanted) * WF_MILLION + (gint64) index * ABS (wanted);
    }
    return cost;
}

static void
apply_choice (Rails *rails, guint choice)
{
    WfMove *move = rails->move;
    const WfController *target = move->to->set->controller;

    for (guint i = 0; i < move->n_voltages; i++, choice /= rails->n_levels) {
        const WfLevel *level = rails->levels[choice % rails->n_levels];
        const int wanted = move->voltages[i].wanted;
        int given;

        /* Where one setting gives two rails, the first to be met decides. */
        if (level->kind == WF_LEVEL_RAIL && move->to->settings[level->rail] == WF_UNSTATED)
            move->to->settings[level->rail] = (int) wf_nearest_code (
                target->settings[level->rail], level->mirrored ? -wanted : wanted, &given);
        wf_band_resolve_level (move->to, level, &given);
        move->voltages[i].level = level;
        move->voltages[i].given = given;
        if (given != wanted)
            wf_move_change (move, -1,
                            _ ("the rail of %s V becomes %s V (%s), the nearest that the %s has"),
                            volts (wanted).text, volts (given).text, level->name, target->id);
    }
}

static void
list_rail_levels (Rails *rails)
{
    const WfBand *to = rails->move->to;
    const WfLane *lane = &to->mode->lanes[wf_mode_find_role (to->mode, WF_LUT_SOURCE)];

    for (guint code = 0; code < lane->n_levels; code++) {
        const WfLevel *level = &lane->levels[code];

        if (level->kind == WF_LEVEL_FIXED ||
            (level->kind == WF_LEVEL_RAIL &&
             wf_setting_nearest (to->set->controller->settings[level->rail], 0) != G_MININT))
            rails->levels[rails->n_levels++] = level;
    }
}

static gboolean
move_rails (WfMove *move, GError **error)
{
    g_autoptr (GString) wanted = g_string_new (NULL);
    Rails rails = { move };
    guint n_choices = 1;
    gint64 best_cost = -1;
    guint best = 0;

    for (guint lane = 0; lane < move->to->mode->n_lanes; lane++) {
        if (move->source_lanes[lane] >= 0 &&
            !collect_voltages (&rails, move->source_lanes[lane], error))
            return FALSE;
    }
    list_rail_levels (&rails);
    for (guint i = 0; i < move->n_voltages; i++) {
        n_choices *= move->n_voltages <= rails.n_levels ? rails.n_levels : 0;
        wf_list_append (wanted, volts (move->voltages[i].wanted).text);
    }
    for (guint choice = 0; choice < n_choices; choice++) {
        const gint64 cost = cost_of (&rails, choice);

        if (cost >= 0 && (best_cost < 0 || cost < best_cost)) {
            best_cost = cost;
            best = choice;
        }
    }
    if (best_cost < 0)
        /* Translators: the last %s is empty, or ", or cannot swing VCOM to them". */
        return wf_move_fail (move, -1, error, _ ("the %s has too few rails to drive %s V%s"),
                             move->to->set->controller->id, wanted->str,
                             rails.on_vcom != 0 ? _ (", or cannot swing VCOM to them") : "");
    apply_choice (&rails, best);
    return TRUE;
}

/* The rate at which most frames play. */
static int
find_main_rate (const WfTimeline *from)
{
    const WfClock *clock = &from->clock;
    guint64 most = 0;
    int rate = clock->spans[0].millihertz;

    for (guint i = 0; i < clock->n_spans; i++) {
        guint64 frames = 0;

        for (guint j = 0; j < clock->n_spans; j++) {
            if (clock->spans[j].millihertz == clock->spans[i].millihertz)
                frames += (j + 1 < clock->n_spans ? clock->spans[j + 1].start : from->frames) -
                          clock->spans[j].start;
        }
        rate = frames > most ? clock->spans[i].millihertz : rate;
        most = MAX (most, frames);
    }
    return rate;
}

static void
choose_line_timing (WfBand *to, int wanted)
{
    const WfSetting *const *settings = to->set->controller->settings;
    int best[2] = { 0, 0 };
    int least = G_MAXINT;

    for (int width = 0; width < 1 << settings[WF_SETTING_GATE_WIDTH]->bits; width++) {
        for (int lines = 0; lines < 1 << settings[WF_SETTING_DUMMY_LINES]->bits; lines++) {
            int rate;

            to->settings[WF_SETTING_GATE_WIDTH] = width;
            to->settings[WF_SETTING_DUMMY_LINES] = lines;
            /* Among equals, the widest gate charges the pixels best. */
            if (wf_band_get_millihertz (to, 0, &rate) && ABS (rate - wanted) <= least) {
                least = ABS (rate - wanted);
                best[0] = width;
                best[1] = lines;
            }
        }
    }
    to->settings[WF_SETTING_GATE_WIDTH] = best[0];
    to->settings[WF_SETTING_DUMMY_LINES] = best[1];
}

static gboolean
move_rate (WfMove *move, GError **error)
{
    const WfController *target = move->to->set->controller;
    const WfSetting *setting = target->settings[WF_SETTING_RATE];
    const WfClock *clock = &move->from->clock;
    int given = 0;

    if (!clock->known || (setting == NULL && wf_set_get_gates (move->to->set) == 0))
        return wf_move_fail (
            move, -1, error,
            _ ("the frame rate cannot be worked out; use a defined rate code, or state "
               "the panel's gates where the rate depends on them"));
    if (setting != NULL) {
        move->to->settings[WF_SETTING_RATE] =
            (int) wf_nearest_code (setting, find_main_rate (move->from), &given);
    } else {
        choose_line_timing (move->to, find_main_rate (move->from));
        wf_band_get_millihertz (move->to, 0, &given);
    }
    for (guint i = 0; i < clock->n_spans; i++) {
        const int wanted = clock->spans[i].millihertz;

        if (setting != NULL && target->has_group_rates)
            given = wf_setting_nearest (setting, wanted);
        if (given != wanted)
            wf_move_change (move, -1,
                            _ ("the frame rate of %s Hz, from frame %llu, becomes %s Hz on the %s, "
                               "so those frames last %s %% as long"),
                            hertz (wanted).text, (unsigned long long) clock->spans[i].start,
                            hertz (given).text, target->id,
                            wf_real_text (100.0 * wanted / given, 1).text);
    }
    return TRUE;
}

/* The gate rail only switches the pixels, so another one does not change what they see. */
static void
move_voltage (WfMove *move, WfSettingId id)
{
    const WfBand *from = move->from->band;
    const WfSetting *setting = move->to->set->controller->settings[id];
    int wanted;
    int given;

    if (from->settings[id] == WF_UNSTATED || move->to->settings[id] != WF_UNSTATED)
        return;
    if (setting == NULL || !wf_band_get_value (from, id, &wanted) ||
        wf_setting_nearest (setting, wanted) == G_MININT) {
        if (id == WF_SETTING_VCOM_DC)
            wf_move_change (
                move, -1,
                _ ("vcom-dc is left out, as the value of its code is not known on both chips"));
        return;
    }
    move->to->settings[id] = (int) wf_nearest_code (setting, wanted, &given);
    if (given == wanted)
        return;
    if (id == WF_SETTING_VCOM_DC)
        wf_move_change (move, -1, _ ("vcom-dc of %s V becomes %s V, the nearest that the %s has"),
                        volts (wanted).text, volts (given).text, move->to->set->controller->id);
    else if (id == WF_SETTING_GATE_RAIL)
        wf_report (move->findings, WF_RULE_RETARGET_DETAIL, wf_band_where (from, -1, -1),
                   _ ("the gate rail of %s V becomes %s V, the nearest that the %s has"),
                   volts (wanted).text, volts (given).text, move->to->set->controller->id);
    else
        move->to->settings[id] = WF_UNSTATED;
}

static void
move_option (WfMove *move, WfSettingId id)
{
    const WfBand *from = move->from->band;
    const WfSetting *own = from->set->controller->settings[id];
    const WfSetting *setting = move->to->set->controller->settings[id];

    if (from->settings[id] == WF_UNSTATED)
        return;
    if (setting == own)
        move->to->settings[id] = from->settings[id];
    else if (from->settings[id] != own->reset)
        wf_report (move->findings, WF_RULE_RETARGET_DETAIL, wf_band_where (from, -1, -1),
                   _ ("the option %s = %s is left out, as the %s lacks it"), own->name,
                   wf_setting_label (own, from->settings[id]).text, move->to->set->controller->id);
}

gboolean
wf_move_settings (WfMove *move, GError **error)
{
    if (!move_rails (move, error) || !move_rate (move, error))
        return FALSE;
    for (guint id = WF_SETTING_POSITIVE_RAIL; id <= WF_SETTING_GATE_RAIL; id++) {
        if (id >= WF_SETTING_VCOM_DC || !wf_band_uses_rail (move->from->band, id))
            move_voltage (move, id);
    }
    for (guint id = WF_SETTING_DISPLAY_MODE; id < WF_N_SETTINGS; id++)
        move_option (move, id);
    return TRUE;
}
