/* A band: its settings and its LUTs. */
#include "model/model.h"

#include <glib/gi18n-lib.h>
#include <math.h>

WfBand *
wf_band_new (WfSet *set, const WfMode *mode)
{
    WfBand *band = g_new0 (WfBand, 1);

    band->set = set;
    band->mode = mode;
    band->slot = WF_UNSTATED;
    band->above = WF_UNSTATED_BOUND;
    band->limit = WF_OPEN_ABOVE;
    for (guint id = 0; id < WF_N_SETTINGS; id++)
        band->settings[id] = WF_UNSTATED;
    band->registers = wf_raw_list_new ();
    return band;
}

WfBand *
wf_band_copy (const WfBand *band, WfSet *set)
{
    WfBand *copy = g_memdup2 (band, sizeof *band);

    copy->set = set;
    copy->holds = 0;
    copy->name = g_strdup (band->name);
    copy->note = g_strdup (band->note);
    for (guint i = 0; i < band->mode->n_lanes; i++)
        copy->luts[i] = wf_lut_copy (&band->luts[i], &band->mode->lanes[i]);
    copy->registers = wf_raw_list_copy (band->registers);
    copy->source = wf_source_copy (&band->source);
    return copy;
}

void
wf_band_free (WfBand *band)
{
    for (guint i = 0; i < band->mode->n_lanes; i++)
        wf_lut_clear (&band->luts[i]);
    g_array_unref (band->registers);
    wf_source_clear (&band->source);
    g_free (band->name);
    g_free (band->note);
    g_free (band);
}

WfBand *
wf_band_hold (WfBand *band)
{
    wf_hold (&band->holds);
    wf_hold (&band->set->holds);
    return band;
}

void
wf_band_let_go (WfBand *band)
{
    g_atomic_int_add (&band->holds, -1);
    wf_set_free (band->set);
}

G_DEFINE_BOXED_TYPE (WfBand, wf_band, wf_band_hold, wf_band_let_go)

guint
wf_band_get_index (const WfBand *band)
{
    guint index = 0;

    g_ptr_array_find (band->set->bands, band, &index);
    return index;
}

guint
wf_band_get_slot (const WfBand *band)
{
    guint slot = 0;

    for (guint i = 0;; i++, slot++) {
        const WfBand *other = g_ptr_array_index (band->set->bands, i);

        if (other->slot != WF_UNSTATED)
            slot = other->slot;
        if (other == band)
            return slot;
    }
}

const WfLut *
wf_band_get_lut (const WfBand *band, guint lane)
{
    const WfLane *described = &band->mode->lanes[lane];
    int common;

    if (band->luts[lane].stated || described->role != WF_LUT_BORDER)
        return &band->luts[lane];
    common = wf_mode_find_role (band->set->mode, WF_LUT_BORDER);
    return common >= 0 ? &band->set->common_luts[common] : &band->luts[lane];
}

guint
wf_band_get_code (const WfBand *band, WfSettingId id)
{
    if (band->settings[id] != WF_UNSTATED)
        return band->settings[id];
    return band->set->controller->settings[id]->reset;
}

gboolean
wf_band_get_value (const WfBand *band, WfSettingId id, int *value)
{
    const WfSetting *setting = band->set->controller->settings[id];

    return setting != NULL && wf_setting_get_value (setting, wf_band_get_code (band, id), value);
}

guint
wf_band_get_group_rate (const WfBand *band, guint group)
{
    const WfLut *lut = &band->luts[0];
    const guint first_idle = band->mode->lanes[0].max_groups - band->n_idle_rates;

    if (group < lut->n_groups && lut->groups[group].rate != WF_UNSTATED)
        return lut->groups[group].rate;
    if (band->set->controller->dynamic_rate != NULL)
        return group < lut->n_groups ? band->set->controller->dynamic_rate->reset : 0;
    if (group >= lut->n_groups && band->n_idle_rates > 0 && group >= first_idle)
        return band->idle_rates[group - first_idle];
    return wf_band_get_code (band, WF_SETTING_RATE);
}

gboolean
wf_band_follows_group_rates (const WfBand *band)
{
    const WfController *controller = band->set->controller;
    int rate;

    return controller->has_group_rates ||
           (controller->dynamic_rate != NULL && !wf_band_get_value (band, WF_SETTING_RATE, &rate));
}

gboolean
wf_band_get_millihertz (const WfBand *band, guint group, int *millihertz)
{
    const WfController *controller = band->set->controller;
    const guint gates = wf_set_get_gates (band->set);
    int dummy_lines;
    int microseconds;

    if (wf_band_follows_group_rates (band))
        return wf_setting_get_value (wf_lane_get_rate_setting (controller, &band->mode->lanes[0]),
                                     wf_band_get_group_rate (band, group), millihertz);
    if (controller->settings[WF_SETTING_RATE] != NULL)
        return wf_band_get_value (band, WF_SETTING_RATE, millihertz);
    if (gates == 0 || !wf_band_get_value (band, WF_SETTING_DUMMY_LINES, &dummy_lines) ||
        !wf_band_get_value (band, WF_SETTING_GATE_WIDTH, &microseconds))
        return FALSE;
    *millihertz = (int) lround (1e9 / (((int) gates + dummy_lines) * microseconds));
    return TRUE;
}

gboolean
wf_band_resolve_level (const WfBand *band, const WfLevel *level, int *millivolts)
{
    *millivolts = level->millivolts;
    if (level->kind != WF_LEVEL_RAIL)
        return level->kind == WF_LEVEL_FIXED || level->kind == WF_LEVEL_ZERO;
    if (!wf_band_get_value (band, level->rail, millivolts))
        return FALSE;
    *millivolts *= level->mirrored ? -1 : 1;
    return TRUE;
}

static gboolean
lut_uses_rail (const WfLut *lut, const WfLane *lane, WfSettingId rail)
{
    const guint n_live = wf_lut_count_live_groups (lut, lane->shape);

    for (guint i = 0; i < n_live; i++) {
        for (guint phase = 0; phase < lane->shape->n_phases; phase++) {
            const WfLevel *level = wf_lane_get_level (lane, lut->groups[i].phases[phase].level);

            for (; level != NULL; level = level->on_second_supply) {
                if (level->kind == WF_LEVEL_RAIL && level->rail == rail &&
                    wf_group_plays_phase (&lut->groups[i], lane->shape, phase))
                    return TRUE;
            }
        }
    }
    return FALSE;
}

gboolean
wf_band_uses_rail (const WfBand *band, WfSettingId rail)
{
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (band->mode->lanes[lane].role != WF_LUT_UNUSED &&
            lut_uses_rail (wf_band_get_lut (band, lane), &band->mode->lanes[lane], rail))
            return TRUE;
    }
    return FALSE;
}

WfWhere
wf_band_where (const WfBand *band, int lane, int group)
{
    WfWhere where = { band->source.line, -1, (int) wf_band_get_index (band), NULL, group };
    const WfLut *lut;

    if (lane < 0)
        return where;
    lut = wf_band_get_lut (band, lane);
    where.lut = band->mode->lanes[lane].name;
    if (lut->source.line > 0)
        where.line = lut->source.line;
    if (group >= 0 && group < (int) lut->n_groups && lut->groups[group].source.line > 0)
        where.line = lut->groups[group].source.line;
    return where;
}

const char *
wf_band_get_name (const WfBand *band)
{
    return band->name;
}

const char *
wf_band_get_mode (const WfBand *band)
{
    return band->mode->name;
}

gboolean
wf_band_get_setting (const WfBand *band, const char *name, int *value)
{
    const int id = wf_controller_find_setting (band->set->controller, name);

    return id >= 0 && wf_band_get_value (band, id, value);
}

gboolean
wf_band_states_setting (const WfBand *band, const char *name)
{
    const int id = wf_controller_find_setting (band->set->controller, name);

    return id >= 0 && band->settings[id] != WF_UNSTATED;
}

char *
wf_band_get_setting_text (const WfBand *band, const char *name)
{
    const WfController *controller = band->set->controller;
    const int id = wf_controller_find_setting (controller, name);

    if (id < 0)
        return NULL;
    return g_strdup (wf_setting_text (controller->settings[id], wf_band_get_code (band, id)).text);
}

gboolean
wf_band_set_setting_text (WfBand *band, const char *name, const char *text, GError **error)
{
    const WfController *controller = band->set->controller;
    const int id = wf_controller_find_setting (controller, name);
    g_autofree char *problem = NULL;
    guint code = 0;

    if (id < 0)
        return wf_fail (error, WF_RULE_UNKNOWN_NAME, wf_band_where (band, -1, -1),
                        _ ("the %s has no setting \"%s\""), controller->id, name);
    if (text != NULL)
        problem = wf_setting_parse (controller->settings[id], text, &code);
    if (problem != NULL)
        return wf_fail (error, WF_RULE_VALUE, wf_band_where (band, -1, -1), "%s", problem);
    band->settings[id] = text != NULL ? (int) code : WF_UNSTATED;
    return TRUE;
}

guint
wf_band_get_n_luts (const WfBand *band)
{
    return band->mode->n_lanes;
}

int
wf_band_find_lut (const WfBand *band, const char *name, GError **error)
{
    return wf_mode_require_lane (band->set->controller, band->mode, name, WF_NOWHERE, error);
}

gboolean
wf_band_has_lut (const WfBand *band, guint lut)
{
    g_return_val_if_fail (lut < band->mode->n_lanes, FALSE);
    return !band->mode->lanes[lut].optional || wf_band_get_lut (band, lut)->stated;
}

const char *
wf_band_get_lut_name (const WfBand *band, guint lut)
{
    g_return_val_if_fail (lut < band->mode->n_lanes, NULL);
    return band->mode->lanes[lut].name;
}

const char *
wf_band_get_lut_label (const WfBand *band, guint lut)
{
    static const char *const shades[] = { N_ ("shade 0"), N_ ("shade 1"), N_ ("shade 2"),
                                          N_ ("shade 3") };
    const WfLane *lane;

    g_return_val_if_fail (lut < band->mode->n_lanes, NULL);
    lane = &band->mode->lanes[lut];
    /* With the policy absolute, the two planes are the bits of a shade, not an old and a new
     * picture. */
    if (band->set->policy == WF_POLICY_ABSOLUTE && lane->from != WF_INK_NONE)
        return _ (shades[2 * (lane->from == WF_INK_WHITE) + (lane->to == WF_INK_WHITE)]);
    return _ (lane->label);
}

WfLutRole
wf_band_get_lut_role (const WfBand *band, guint lut)
{
    g_return_val_if_fail (lut < band->mode->n_lanes, WF_LUT_UNUSED);
    return band->mode->lanes[lut].role;
}

guint
wf_band_get_n_groups (const WfBand *band, guint lut)
{
    g_return_val_if_fail (lut < band->mode->n_lanes, 0);
    return wf_band_get_lut (band, lut)->n_groups;
}

const WfGroup *
wf_band_get_group (const WfBand *band, guint lut, guint group)
{
    g_return_val_if_fail (group < wf_band_get_n_groups (band, lut), NULL);
    return &wf_band_get_lut (band, lut)->groups[group];
}

const char *
wf_band_get_level_name (const WfBand *band, guint lut, guint level)
{
    g_return_val_if_fail (lut < band->mode->n_lanes, NULL);
    return wf_lane_get_level (&band->mode->lanes[lut], level)->name;
}
