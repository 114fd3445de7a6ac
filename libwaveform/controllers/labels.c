#include "controllers/labels.h"

#include <glib/gi18n-lib.h>

static void
summarise_block (GString *text, const WfGroup *group, const WfLane *lane, guint block,
                 gboolean with_levels)
{
    const guint size = lane->shape->n_phases / lane->shape->n_blocks;
    g_autoptr (GString) phases = g_string_new (NULL);

    for (guint i = block * size; i < (block + 1) * size; i++) {
        const WfText name = with_levels ? wf_lane_level_text (lane, group->phases[i].level)
                                        : wf_text ("%c", 'A' + i);

        if (group->phases[i].frames > 0)
            wf_list_append (phases, wf_text ("%s %u", name.text, group->phases[i].frames).text);
    }
    if (phases->len == 0)
        return;
    if (group->block_repeat[block] != 1) {
        g_string_prepend (phases, wf_text ("%u x (", group->block_repeat[block]).text);
        g_string_append_c (phases, ')');
    }
    wf_list_append (text, phases->str);
}

char *
wf_group_summarise (const WfBand *band, guint lane, guint group, gboolean with_levels)
{
    const WfLane *described = &band->mode->lanes[lane];
    const WfLut *lut = wf_band_get_lut (band, lane);
    g_autoptr (GString) phases = g_string_new (NULL);

    for (guint block = 0; group < lut->n_groups && block < described->shape->n_blocks; block++)
        summarise_block (phases, &lut->groups[group], described, block, with_levels);
    if (phases->len == 0)
        return g_strdup (C_ ("group", "empty"));
    return g_strdup_printf ("%u x (%s)", lut->groups[group].repeat, phases->str);
}

static const WfLane *
lane_of (const WfField *field, const WfBand *band)
{
    return &band->mode->lanes[field->lane == WF_ALL_LANES ? 0 : field->lane];
}

WfText
wf_field_name (const WfField *field, const WfBand *band)
{
    switch (field->kind) {
    case WF_FIELD_LEVEL:
        return wf_text (_ ("phase %c level"), 'A' + field->index);
    case WF_FIELD_FRAMES:
        return wf_text (_ ("phase %c frames"), 'A' + field->index);
    case WF_FIELD_REPEAT:
        return wf_text ("repeat");
    case WF_FIELD_BLOCK_REPEAT:
        return wf_text ("%s",
                        wf_shape_block_repeat_name (lane_of (field, band)->shape, field->index));
    case WF_FIELD_RATE:
        return wf_text ("frame-rate");
    case WF_FIELD_GATE_ON:
        if (lane_of (field, band)->shape->n_blocks == 1)
            return wf_text ("gate-on");
        return wf_text ("gate-on %s",
                        wf_shape_block_name (lane_of (field, band)->shape, field->index).text);
    case WF_FIELD_VCOM_HV:
        return wf_text ("vcom-hv");
    default:
        return wf_text ("%s", band->set->controller->settings[field->setting]->name);
    }
}

WfText
wf_field_value_text (const WfField *field, const WfBand *band)
{
    const WfSetting *const *settings = band->set->controller->settings;
    const guint bits = wf_field_get (field, band);

    switch (field->kind) {
    case WF_FIELD_LEVEL:
        return wf_lane_level_text (lane_of (field, band), bits);
    case WF_FIELD_FRAMES:
        return wf_text ("%u", bits);
    case WF_FIELD_REPEAT:
    case WF_FIELD_BLOCK_REPEAT:
        return wf_text ("%u", bits + lane_of (field, band)->shape->repeat_bias);
    case WF_FIELD_RATE:
        return wf_setting_label (
            wf_lane_get_rate_setting (band->set->controller, lane_of (field, band)), bits);
    case WF_FIELD_SETTING:
        return wf_setting_label (settings[field->setting], wf_band_get_code (band, field->setting));
    default:
        return wf_text (bits != 0 ? "true" : "false");
    }
}
