/* Looking things up in a controller's description. */
#include "model/model.h"

#include <glib/gi18n-lib.h>
#include <string.h>

const WfMode *
wf_controller_find_mode (const WfController *controller, const char *name, GError **error)
{
    g_autoptr (GString) names = NULL;

    if (name == NULL)
        return &controller->modes[0];
    if (controller->modes[0].name == NULL) {
        wf_error_set (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                      _ ("the %s has no modes; leave out the mode \"%s\""), controller->id, name);
        return NULL;
    }
    for (guint i = 0; i < controller->n_modes; i++) {
        if (g_ascii_strcasecmp (controller->modes[i].name, name) == 0)
            return &controller->modes[i];
    }
    names = g_string_new (NULL);
    for (guint i = 0; i < controller->n_modes; i++)
        wf_list_append (names, controller->modes[i].name);
    wf_error_set (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                  _ ("the %s has no mode \"%s\"; it has %s"), controller->id, name, names->str);
    return NULL;
}

int
wf_controller_find_setting (const WfController *controller, const char *name)
{
    for (int id = 0; id < WF_N_SETTINGS; id++) {
        if (controller->settings[id] != NULL && strcmp (controller->settings[id]->name, name) == 0)
            return id;
    }
    return -1;
}

const WfRegister *
wf_controller_find_register (const WfController *controller, guint opcode)
{
    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
        if (reg->opcode == opcode)
            return reg;
    }
    return NULL;
}

gboolean
wf_controller_burns (const WfController *controller, guint opcode)
{
    return opcode != 0 && strchr (controller->burn_opcodes, (int) opcode) != NULL;
}

gboolean
wf_controller_require_luts (const WfController *controller, WfWhere where, GError **error)
{
    if (controller->modes[0].n_lanes > 0)
        return TRUE;
    return wf_fail (error, WF_RULE_UNSUPPORTED, where, _ ("%s sets have no LUTs: %s"),
                    controller->id, _ (controller->knowledge[WF_TOPIC_LUTS].detail));
}

int
wf_mode_find_lane (const WfMode *mode, const char *name)
{
    for (guint i = 0; i < mode->n_lanes; i++) {
        if (g_ascii_strcasecmp (mode->lanes[i].name, name) == 0)
            return (int) i;
    }
    return -1;
}

int
wf_mode_find_role (const WfMode *mode, WfLutRole role)
{
    for (guint i = 0; i < mode->n_lanes; i++) {
        if (mode->lanes[i].role == role)
            return (int) i;
    }
    return -1;
}

int
wf_mode_require_lane (const WfController *controller, const WfMode *mode, const char *name,
                      WfWhere where, GError **error)
{
    const int lane = wf_mode_find_lane (mode, name);
    g_autoptr (GString) names = NULL;

    if (lane >= 0 || !wf_controller_require_luts (controller, where, error))
        return lane;
    names = g_string_new (NULL);
    for (guint i = 0; i < mode->n_lanes; i++) {
        if (mode->lanes[i].role != WF_LUT_UNUSED)
            wf_list_append (names, mode->lanes[i].name);
    }
    if (mode->name != NULL)
        wf_error_set (error, WF_RULE_UNKNOWN_NAME, where,
                      _ ("the %s has no LUT \"%s\" in mode %s; it has %s"), controller->id, name,
                      mode->name, names->str);
    else
        wf_error_set (error, WF_RULE_UNKNOWN_NAME, where, _ ("the %s has no LUT \"%s\"; it has %s"),
                      controller->id, name, names->str);
    return -1;
}

const WfLevel *
wf_lane_get_level (const WfLane *lane, guint code)
{
    return &lane->levels[code & (lane->n_levels - 1U)];
}

static int
find_level (const WfLane *lane, const char *name, gboolean any_case)
{
    for (int code = 0; code < lane->n_levels; code++) {
        const char *known = lane->levels[code].name;

        if (known != NULL &&
            (any_case ? g_ascii_strcasecmp (known, name) : strcmp (known, name)) == 0)
            return code;
    }
    return -1;
}

WfText
wf_lane_level_text (const WfLane *lane, guint code)
{
    const char *name = wf_lane_get_level (lane, code)->name;

    if (name != NULL && find_level (lane, name, FALSE) == (int) code)
        return wf_text ("%s", name);
    return wf_text ("%s:0x%02X", name != NULL ? name : "raw", code);
}

/* Datasheets name the resting and floating levels in several ways. */
static int
find_level_synonym (const WfLane *lane, const char *text)
{
    static const WfTextPair synonyms[] = {
        { "gnd", "dc" },     { "dc", "gnd" },     { "vss", "gnd" },       { "vss", "dc" },
        { "vcom-dc", "dc" }, { "float", "hi-z" }, { "floating", "hi-z" },
    };
    int code = find_level (lane, text, TRUE);

    for (guint i = 0; code < 0 && i < G_N_ELEMENTS (synonyms); i++) {
        if (g_ascii_strcasecmp (synonyms[i].name, text) == 0)
            code = find_level (lane, synonyms[i].value, FALSE);
    }
    return code;
}

static int
find_level_with_code (const WfLane *lane, const char *text)
{
    const char *colon = strchr (text, ':');
    g_autofree char *name = NULL;
    const char *known;
    guint32 code;

    if (colon == NULL || !wf_count_parse (colon + 1, &code) || code >= 1U << lane->level_bits)
        return -1;
    name = g_ascii_strdown (text, colon - text);
    known = wf_lane_get_level (lane, code)->name;
    return g_str_equal (name, "raw") || g_strcmp0 (name, known) == 0 ? (int) code : -1;
}

gboolean
wf_lane_parse_level (const WfLane *lane, const char *text, guint8 *code, WfWhere where,
                     GError **error)
{
    g_autoptr (GString) names = NULL;
    int found = find_level (lane, text, FALSE);

    if (found < 0)
        found = find_level_synonym (lane, text);
    if (found < 0)
        found = find_level_with_code (lane, text);
    if (found >= 0) {
        *code = (guint8) found;
        return TRUE;
    }
    names = g_string_new (NULL);
    for (guint i = 0; i < lane->n_levels; i++) {
        if (lane->levels[i].name != NULL)
            wf_list_append (names, lane->levels[i].name);
    }
    return wf_fail (error, WF_RULE_VALUE, where, _ ("there is no level \"%s\"; this LUT has %s"),
                    text, names->str);
}

guint
wf_shape_max_repeat (const WfGroupShape *shape)
{
    return shape->plays_once ? 1 : G_MAXUINT8 + shape->repeat_bias;
}

const WfSetting *
wf_lane_get_rate_setting (const WfController *controller, const WfLane *lane)
{
    if (controller->has_group_rates)
        return controller->settings[WF_SETTING_RATE];
    return lane->role == WF_LUT_VCOM ? controller->dynamic_rate : NULL;
}

gboolean
wf_controller_has_display_modes (const WfController *controller)
{
    return controller->settings[WF_SETTING_DISPLAY_MODE] != NULL ||
           controller->modes[0].display_mode > 0;
}

gboolean
wf_controller_hints_at_mode (const WfController *controller, GError **error)
{
    return controller->modes[0].display_mode == 0 ||
           wf_fail (error, WF_RULE_NEEDS_CONTROLLER, WF_NOWHERE,
                    _ ("the %s reads the same bytes in two ways, and nothing in them says which; "
                       "state the mode (--mode %s or --mode %s)"),
                    controller->id, controller->modes[0].name, controller->modes[1].name);
}

gboolean
wf_controller_has_fallback (const WfController *controller)
{
    return controller->image != NULL && controller->image->ranges.first_is_fallback;
}

guint8
wf_lane_resting_level (const WfLane *lane)
{
    return lane->levels[0].kind == WF_LEVEL_ZERO ? 0 : 1;
}

int
wf_lane_find_counterpart (const WfLane *lane, const WfLevel *level)
{
    for (int code = 0; level->kind != WF_LEVEL_UNDEFINED && code < lane->n_levels; code++) {
        const WfLevel *other = &lane->levels[code];

        if (other->kind == level->kind && other->rail == level->rail &&
            other->mirrored == level->mirrored && other->millivolts == level->millivolts &&
            (level->kind != WF_LEVEL_EXTERNAL || g_str_equal (other->name, level->name)))
            return code;
    }
    return -1;
}

/* A boundary is one signed byte, except where it is as fine as the sensor. */
int
wf_controller_lowest_boundary (const WfController *controller)
{
    return controller->temperature_step > 1 ? G_MININT8 * controller->temperature_step : WF_COLDEST;
}

int
wf_controller_highest_boundary (const WfController *controller)
{
    return controller->temperature_step > 1 ? G_MAXINT8 * controller->temperature_step : WF_HOTTEST;
}

WfText
wf_shape_block_name (const WfGroupShape *shape, guint block)
{
    const guint size = shape->n_phases / shape->n_blocks;
    WfText name = { { 0 } };

    for (guint i = 0; i < size; i++)
        name.text[i] = (char) ('a' + block * size + i);
    return name;
}

const char *
wf_shape_block_repeat_name (const WfGroupShape *shape, guint block)
{
    if (shape->n_phases == 4)
        return block == 0 ? "repeat-ab" : "repeat-cd";
    return block == 0 ? "repeat-abc" : "repeat-def";
}

const char *
wf_evidence_get_name (WfEvidence evidence)
{
    static const char *const names[] = { "unknown", "inferred", "datasheet", "real-data" };

    g_return_val_if_fail (evidence < G_N_ELEMENTS (names), NULL);
    return names[evidence];
}
