/* Rules on a band's frame rate and voltages. */
#include "analysis/check.h"

#include <glib/gi18n-lib.h>

/* The one figure that any of the sheets gives, in the GDEM037F51's note on register 0x01. */
#define GATE_HEADROOM 2000

static void
check_code (const WfBand *band, WfSettingId id, guint code, int group, WfFindings *findings)
{
    const WfSetting *setting = band->set->controller->settings[id];
    const WfRule rule = id == WF_SETTING_RATE || id == WF_SETTING_GATE_WIDTH
                            ? WF_RULE_UNDEFINED_RATE
                            : WF_RULE_VOLTAGE_RANGE;
    int value;
    const WfCodeStatus status = wf_setting_decode (setting, code, &value);
    g_autofree char *values = NULL;
    WfWhere where;

    if (status == WF_CODE_DOCUMENTED || status == WF_CODE_WORD ||
        setting->n_runs + setting->n_table == 0)
        return;
    values = wf_setting_describe_values (setting);
    where = wf_band_where (band, group >= 0 ? 0 : -1, group);
    where.lut = NULL;
    if (status == WF_CODE_OFF_TABLE)
        wf_report (
            findings, rule, where,
            _ ("%s has code 0x%02X, which the datasheet omits; it is probably %s, but the chip may "
               "differ; use a listed value (%s)"),
            setting->name, code, wf_setting_label (setting, code).text, values);
    else
        wf_report (
            findings, rule, where,
            _ ("%s has code 0x%02X, which the datasheet does not define, so what the chip does is "
               "not known; use a listed value (%s)"),
            setting->name, code, values);
}

static void
check_rates (const WfTimeline *timeline, WfFindings *findings)
{
    const WfBand *band = timeline->band;
    const WfTrack *timing = &timeline->tracks[0];
    guint32 seen = 0;

    if (!band->set->controller->has_group_rates) {
        const WfSettingId id = band->set->controller->settings[WF_SETTING_RATE] != NULL
                                   ? WF_SETTING_RATE
                                   : WF_SETTING_GATE_WIDTH;

        check_code (band, id, wf_band_get_code (band, id), -1, findings);
        return;
    }
    for (guint i = 0; i < timing->n_groups; i++) {
        const guint code = wf_band_get_group_rate (band, timing->groups[i].index);

        if ((seen & 1U << code) == 0)
            check_code (band, WF_SETTING_RATE, code, (int) timing->groups[i].index, findings);
        seen |= 1U << code;
    }
}

/* Where the LUTs are not known, any rail may be in use. */
static gboolean
rail_matters (const WfBand *band, WfSettingId id)
{
    if (band->set->controller->settings[id] == NULL)
        return FALSE;
    return band->mode->n_lanes == 0 || wf_band_uses_rail (band, id);
}

static int
find_highest_drive (const WfTimeline *timeline)
{
    const WfBand *band = timeline->band;
    int highest = 0;

    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (band->mode->lanes[lane].role == WF_LUT_SOURCE) {
            const WfStretch whole = wf_timeline_stretch (timeline, lane, 0, timeline->frames);

            highest = MAX (highest, MAX (whole.highest, -whole.lowest));
        }
    }
    for (guint id = WF_SETTING_POSITIVE_RAIL; band->mode->n_lanes == 0 && id < WF_SETTING_VCOM_DC;
         id++) {
        int millivolts;

        if (wf_band_get_value (band, id, &millivolts))
            highest = MAX (highest, ABS (millivolts));
    }
    return highest;
}

static void
check_headroom (const WfTimeline *timeline, WfFindings *findings)
{
    const int highest = find_highest_drive (timeline);
    int gate;

    if (wf_band_get_value (timeline->band, WF_SETTING_GATE_RAIL, &gate) &&
        gate - highest < GATE_HEADROOM)
        wf_report (
            findings, WF_RULE_GATE_HEADROOM, wf_band_where (timeline->band, -1, -1),
            _ ("a source drives %s V with the gates at %s V, so the pixels' transistors may not "
               "switch fully; keep the gate rail at least 2 V beyond every source rail"),
            wf_unit_text (WF_UNIT_MILLIVOLT, highest).text,
            wf_unit_text (WF_UNIT_MILLIVOLT, gate).text);
}

static void
check_rail_order (const WfBand *band, WfFindings *findings)
{
    const WfSetting *const *settings = band->set->controller->settings;
    int main_rail;
    int low_rail;

    if (band->set->controller->orders_rails &&
        wf_band_get_value (band, WF_SETTING_POSITIVE_RAIL, &main_rail) &&
        wf_band_get_value (band, WF_SETTING_LOW_POSITIVE_RAIL, &low_rail) && low_rail > main_rail)
        wf_report (findings, WF_RULE_VOLTAGE_RANGE, wf_band_where (band, -1, -1),
                   _ ("%s is %s V, above the %s V of %s, which the datasheet forbids; lower it, or "
                      "swap the two"),
                   settings[WF_SETTING_LOW_POSITIVE_RAIL]->name,
                   wf_unit_text (WF_UNIT_MILLIVOLT, low_rail).text,
                   wf_unit_text (WF_UNIT_MILLIVOLT, main_rail).text,
                   settings[WF_SETTING_POSITIVE_RAIL]->name);
}

void
wf_check_settings (const WfTimeline *timeline, WfFindings *findings)
{
    const WfBand *band = timeline->band;

    check_rates (timeline, findings);
    for (guint id = WF_SETTING_POSITIVE_RAIL; id <= WF_SETTING_NEGATIVE_GATE_RAIL; id++) {
        int value;

        if (band->settings[id] != WF_UNSTATED &&
            wf_setting_decode (band->set->controller->settings[id], band->settings[id], &value) !=
                WF_CODE_DOCUMENTED &&
            (id >= WF_SETTING_VCOM_DC || rail_matters (band, id)))
            check_code (band, id, band->settings[id], -1, findings);
    }
    check_rail_order (band, findings);
    check_headroom (timeline, findings);
}
