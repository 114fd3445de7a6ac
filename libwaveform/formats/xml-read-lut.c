/* Reading <lut>, <group> and <phase>. */
#include "formats/xml-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
start_lut (WfXmlReader *reader, GError **error)
{
    WfSet *set = reader->set;
    const WfMode *mode = reader->band != NULL ? reader->band->mode : set->mode;
    const char *name = wf_xml_take (reader, "name");
    int lane;

    if (!wf_controller_require_luts (set->controller, reader->where, error) ||
        !wf_xml_refuse_others (reader, error) || !wf_xml_require (reader, "name", name, error))
        return FALSE;
    lane = wf_mode_require_lane (set->controller, mode, name, reader->where, error);
    if (lane < 0)
        return FALSE;
    reader->lane = &mode->lanes[lane];
    reader->lut = reader->band != NULL ? &reader->band->luts[lane] : &set->common_luts[lane];
    reader->where.lut = reader->lane->name;
    if (reader->band == NULL && reader->lane->role != WF_LUT_BORDER)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("only the border's LUT can serve all bands; put this one in a <band>"));
    if (reader->lut->stated)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("this LUT is already given on line %u; keep one"),
                        reader->lut->source.line);
    reader->lut->stated = TRUE;
    wf_xml_anchor (reader, &reader->lut->source, WF_PART_SELF);
    return TRUE;
}

static gboolean
end_lut (WfXmlReader *reader, G_GNUC_UNUSED GError **error)
{
    reader->where.lut = NULL;
    return TRUE;
}

static gboolean
parse_repeat (WfXmlReader *reader, const char *name, const char *text, guint16 *repeat,
              GError **error)
{
    const guint bias = reader->lane->shape->repeat_bias;
    guint count;

    if (text == NULL)
        return TRUE;
    if (!wf_xml_parse_count (reader, name, text, bias, wf_shape_max_repeat (reader->lane->shape),
                             &count, error))
        return FALSE;
    *repeat = (guint16) count;
    return TRUE;
}

/* "true" and "false" speak for the whole group; a block's name, for that block. */
static gboolean
parse_flags (WfXmlReader *reader, const char *name, const char *text, guint n_blocks, guint8 *flags,
             GError **error)
{
    const WfGroupShape *shape = reader->lane->shape;
    g_autoptr (GString) known = NULL;

    if (text == NULL || g_ascii_strcasecmp (text, "false") == 0)
        return TRUE;
    if (g_ascii_strcasecmp (text, "true") == 0) {
        memset (flags, TRUE, n_blocks);
        return TRUE;
    }
    known = g_string_new ("true, false");
    for (guint block = 0; n_blocks > 1 && block < n_blocks; block++) {
        if (g_ascii_strcasecmp (text, wf_shape_block_name (shape, block).text) == 0) {
            flags[block] = TRUE;
            return TRUE;
        }
        wf_list_append (known, wf_shape_block_name (shape, block).text);
    }
    return wf_fail (error, WF_RULE_VALUE, reader->where, _ ("%s cannot be \"%s\"; it takes %s"),
                    name, text, known->str);
}

static gboolean
parse_rate (WfXmlReader *reader, const char *text, GError **error)
{
    g_autofree char *problem = NULL;
    guint code;

    if (text == NULL)
        return TRUE;
    problem = wf_setting_parse (wf_lane_get_rate_setting (reader->set->controller, reader->lane),
                                text, &code);
    if (problem != NULL)
        return wf_fail (error, WF_RULE_VALUE, reader->where, "%s", problem);
    reader->group->rate = (gint16) code;
    return TRUE;
}

static gboolean
parse_unused_level (WfXmlReader *reader, const char *text, GError **error)
{
    guint8 level;

    if (text == NULL)
        return TRUE;
    if (!wf_lane_parse_level (reader->lane, text, &level, reader->where, error))
        return FALSE;
    for (guint i = 0; i < reader->lane->shape->n_phases; i++)
        reader->group->phases[i].level = level;
    return TRUE;
}

static gboolean
add_group (WfXmlReader *reader, GError **error)
{
    const WfMode *mode = reader->band != NULL ? reader->band->mode : reader->set->mode;

    if (reader->lut->n_groups == reader->lane->max_groups)
        return wf_fail (
            error, WF_RULE_CAPACITY, reader->where,
            _ ("too many groups: this LUT of the %s%s has room for %u; merge some, or use repeat"),
            reader->set->controller->id,
            /* Translators: follows a controller's name. */
            mode->name != NULL ? wf_text (_ (" in mode %s"), mode->name).text : "",
            reader->lane->max_groups);
    reader->group = wf_lut_append (reader->lut, reader->lane, wf_group_plain ());
    wf_xml_anchor (reader, &reader->group->source, WF_PART_SELF);
    return TRUE;
}

static gboolean
start_group (WfXmlReader *reader, GError **error)
{
    const WfLane *lane = reader->lane;
    const WfGroupShape *shape = lane->shape;
    const char *repeat = wf_xml_take (reader, "repeat");
    const char *block_repeats[WF_MAX_BLOCKS] = { NULL };
    const char *rate;
    const char *gate_on;
    const char *vcom_hv;
    const char *unused_level;
    WfGroup *group;

    for (guint i = 0; shape->n_blocks > 1 && i < WF_MAX_BLOCKS; i++)
        block_repeats[i] = wf_xml_take (reader, wf_shape_block_repeat_name (shape, i));
    rate = wf_lane_get_rate_setting (reader->set->controller, lane) != NULL
               ? wf_xml_take (reader, "frame-rate")
               : NULL;
    gate_on = lane->has_gate_flags ? wf_xml_take (reader, "gate-on") : NULL;
    vcom_hv = lane->has_vcom_hv_flags ? wf_xml_take (reader, "vcom-hv") : NULL;
    unused_level = wf_xml_take (reader, "unused-level");
    reader->where.group = (int) reader->lut->n_groups;
    if (!wf_xml_refuse_others (reader, error) || !add_group (reader, error))
        return FALSE;
    group = reader->group;
    for (guint i = 0; shape->n_blocks > 1 && i < WF_MAX_BLOCKS; i++) {
        if (!parse_repeat (reader, wf_shape_block_repeat_name (shape, i), block_repeats[i],
                           &group->block_repeat[i], error))
            return FALSE;
    }
    return parse_repeat (reader, "repeat", repeat, &group->repeat, error) &&
           parse_rate (reader, rate, error) &&
           parse_flags (reader, "gate-on", gate_on, shape->n_blocks, group->gate_on, error) &&
           parse_flags (reader, "vcom-hv", vcom_hv, 1, &group->vcom_hv, error) &&
           parse_unused_level (reader, unused_level, error);
}

static gboolean
end_group (WfXmlReader *reader, G_GNUC_UNUSED GError **error)
{
    reader->where.group = -1;
    return TRUE;
}

static gboolean
start_phase (WfXmlReader *reader, GError **error)
{
    const WfGroupShape *shape = reader->lane->shape;
    const char *level = wf_xml_take (reader, "level");
    const char *frames = wf_xml_take (reader, "frames");
    WfGroup *group = reader->group;
    WfPhase *phase;
    guint count;

    if (!wf_xml_refuse_others (reader, error))
        return FALSE;
    if (group->n_phases == shape->n_phases)
        return wf_fail (error, WF_RULE_CAPACITY, reader->where,
                        _ ("too many phases: a group of the %s has %u; start another group"),
                        reader->set->controller->id, shape->n_phases);
    phase = &group->phases[group->n_phases];
    if (!wf_xml_require (reader, "level", level, error) ||
        !wf_lane_parse_level (reader->lane, level, &phase->level, reader->where, error) ||
        !wf_xml_parse_count (reader, "frames", frames, 0, shape->max_frames, &count, error))
        return FALSE;
    phase->frames = (guint8) count;
    wf_xml_anchor (reader, &group->source, group->n_phases++);
    return TRUE;
}

static const WfXmlElement phase_element = { .name = "phase", .start = start_phase };

static const WfXmlElement group_element = {
    .name = "group",
    .start = start_group,
    .end = end_group,
    .children = (const WfXmlElement *const[]){ &phase_element, NULL },
};

const WfXmlElement wf_xml_lut = {
    .name = "lut",
    .start = start_lut,
    .end = end_lut,
    .children = (const WfXmlElement *const[]){ &group_element, NULL },
};
