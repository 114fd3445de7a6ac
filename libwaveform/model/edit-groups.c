/* Changing groups and phases. */
#include "model/model.h"
#include "waveform/edit.h"

#include <glib/gi18n-lib.h>
#include <string.h>

guint
wf_band_get_limit (const WfBand *band, guint lut, WfLimit limit)
{
    const WfLane *lane;

    g_return_val_if_fail (lut < band->mode->n_lanes, 0);
    lane = &band->mode->lanes[lut];
    switch (limit) {
    case WF_LIMIT_GROUPS:
        return lane->max_groups;
    case WF_LIMIT_PHASES:
        return lane->shape->n_phases;
    case WF_LIMIT_FRAMES:
        return lane->shape->max_frames;
    case WF_LIMIT_LEVELS:
        return lane->n_levels;
    case WF_LIMIT_MIN_REPEAT:
        return lane->shape->repeat_bias;
    case WF_LIMIT_MAX_REPEAT:
        return wf_shape_max_repeat (lane->shape);
    case WF_LIMIT_HALVES:
        return lane->shape->n_blocks > 1 ? lane->shape->n_blocks : 0;
    case WF_LIMIT_GATE_FLAGS:
        return lane->has_gate_flags ? lane->shape->n_blocks : 0;
    case WF_LIMIT_VCOM_HV_FLAGS:
        return lane->has_vcom_hv_flags;
    case WF_LIMIT_GROUP_RATES:
        return wf_lane_get_rate_setting (band->set->controller, lane) != NULL;
    case WF_LIMIT_SHARED_TIMING:
        return band->set->controller->shares_timing;
    }
    g_return_val_if_reached (0);
}

gboolean
wf_band_get_level_millivolts (const WfBand *band, guint lut, guint level, int *millivolts)
{
    g_return_val_if_fail (lut < band->mode->n_lanes, FALSE);
    return wf_band_resolve_level (band, wf_lane_get_level (&band->mode->lanes[lut], level),
                                  millivolts);
}

/* A LUT that all bands share is changed for all. */
static WfLut *
writable_lut (WfBand *band, guint lane)
{
    return (WfLut *) wf_band_get_lut (band, lane);
}

static gboolean
shares_timing_with (const WfBand *band, guint lut, guint other)
{
    return other == lut || band->set->controller->shares_timing;
}

static gboolean
require_range (const WfBand *band, guint lut, guint group, const char *name, guint value,
               guint lowest, guint highest, GError **error)
{
    return (value >= lowest && value <= highest) ||
           wf_fail (error, WF_RULE_VALUE, wf_band_where (band, (int) lut, (int) group),
                    _ ("%s cannot be %u; it takes a whole number from %u to %u"), name, value,
                    lowest, highest);
}

static gboolean
require_lut (const WfBand *band, guint lut, GError **error)
{
    if (!wf_controller_require_luts (band->set->controller, WF_NOWHERE, error))
        return FALSE;
    return lut < band->mode->n_lanes || wf_fail (error, WF_RULE_VALUE, wf_band_where (band, -1, -1),
                                                 _ ("there is no LUT %u"), lut);
}

static gboolean
require_group (const WfBand *band, guint lut, guint group, GError **error)
{
    if (!require_lut (band, lut, error))
        return FALSE;
    return group < wf_band_get_lut (band, lut)->n_groups ||
           wf_fail (error, WF_RULE_VALUE, wf_band_where (band, (int) lut, -1),
                    _ ("there is no group %u"), group);
}

static gboolean
require_part (const WfBand *band, guint lut, guint group, WfLimit limit, const char *name,
              guint index, GError **error)
{
    if (!require_group (band, lut, group, error))
        return FALSE;
    return index < wf_band_get_limit (band, lut, limit) ||
           wf_fail (error, WF_RULE_UNSUPPORTED, wf_band_where (band, (int) lut, (int) group),
                    /* Translators: the second %s is "phase", "inner repeat" or the like. */
                    _ ("this LUT of the %s has no such %s"), band->set->controller->id, name);
}

static gboolean
require_room (const WfBand *band, guint lut, guint index, GError **error)
{
    if (!require_lut (band, lut, error))
        return FALSE;
    if (wf_band_get_lut (band, lut)->n_groups == band->mode->lanes[lut].max_groups)
        return wf_fail (error, WF_RULE_CAPACITY, wf_band_where (band, (int) lut, -1),
                        _ ("all %u groups of this LUT are in use; remove one, or use repeat"),
                        band->mode->lanes[lut].max_groups);
    return require_range (band, lut, index, "group", index, 0,
                          wf_band_get_lut (band, lut)->n_groups, error);
}

static void
slide (WfLut *lut, guint from, guint to)
{
    const WfGroup moved = lut->groups[from];

    if (from < to)
        memmove (&lut->groups[from], &lut->groups[from + 1], (to - from) * sizeof moved);
    else
        memmove (&lut->groups[to + 1], &lut->groups[to], (from - to) * sizeof moved);
    lut->groups[to] = moved;
}

static void
insert (WfBand *band, guint lane, guint index, WfGroup group)
{
    WfLut *lut = writable_lut (band, lane);

    wf_lut_append (lut, &band->mode->lanes[lane], group);
    slide (lut, lut->n_groups - 1, index);
}

static WfGroup
at_rest (WfGroup group, const WfLane *lane)
{
    for (guint phase = 0; phase < lane->shape->n_phases; phase++)
        group.phases[phase].level = phase < group.n_phases ? wf_lane_resting_level (lane) : 0;
    group.source = (WfSource){ 0 };
    return group;
}

gboolean
wf_band_insert_group (WfBand *band, guint lut, guint index, GError **error)
{
    WfGroup group = wf_group_plain ();

    if (!require_room (band, lut, index, error))
        return FALSE;
    group.n_phases = 1;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (shares_timing_with (band, lut, lane))
            insert (band, lane, index, at_rest (group, &band->mode->lanes[lane]));
    }
    return TRUE;
}

static gboolean
translate_phase (WfPhase *phase, const WfLane *from, const WfLane *to)
{
    const WfLevel *level = wf_lane_get_level (from, phase->level);
    const int code =
        from->levels == to->levels ? phase->level : wf_lane_find_counterpart (to, level);

    phase->level = (guint8) MAX (code, 0);
    return code >= 0 || phase->frames == 0;
}

static gboolean
translate_group (const WfBand *band, guint lut, const WfBand *source, guint source_lut,
                 WfGroup *group, GError **error)
{
    const WfLane *from = &source->mode->lanes[source_lut];
    const WfLane *to = &band->mode->lanes[lut];
    const WfWhere where = wf_band_where (band, (int) lut, -1);

    if (from->shape != to->shape)
        return wf_fail (error, WF_RULE_UNSUPPORTED, where,
                        _ ("a group of the %s has another layout than one of the %s"),
                        source->set->controller->id, band->set->controller->id);
    for (guint i = 0; i < to->shape->n_phases; i++) {
        const WfText name = wf_lane_level_text (from, group->phases[i].level);

        if (!translate_phase (&group->phases[i], from, to))
            return wf_fail (error, WF_RULE_VALUE, where,
                            _ ("phase %c drives %s, which this LUT lacks"), 'A' + i, name.text);
    }
    if (!to->has_gate_flags)
        memset (group->gate_on, 0, sizeof group->gate_on);
    if (wf_lane_get_rate_setting (band->set->controller, to) !=
        wf_lane_get_rate_setting (source->set->controller, from))
        group->rate = WF_UNSTATED;
    group->vcom_hv &= (guint8) to->has_vcom_hv_flags;
    group->source = (WfSource){ 0 };
    return TRUE;
}

gboolean
wf_band_paste_group (WfBand *band, guint lut, guint index, const WfBand *source, guint source_lut,
                     guint source_group, GError **error)
{
    WfGroup pasted;

    if (!require_room (band, lut, index, error) ||
        !require_group (source, source_lut, source_group, error))
        return FALSE;
    pasted = wf_band_get_lut (source, source_lut)->groups[source_group];
    if (!translate_group (band, lut, source, source_lut, &pasted, error))
        return FALSE;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        WfGroup group = pasted;

        if (!shares_timing_with (band, lut, lane))
            continue;
        if (lane != lut && source_lut == lut)
            group = source->luts[lane].groups[source_group];
        else if (lane != lut)
            group = at_rest (pasted, &band->mode->lanes[lane]);
        group.source = (WfSource){ 0 };
        insert (band, lane, index, group);
    }
    return TRUE;
}

gboolean
wf_band_remove_group (WfBand *band, guint lut, guint group, GError **error)
{
    if (!require_group (band, lut, group, error))
        return FALSE;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        WfLut *changed = writable_lut (band, lane);

        if (!shares_timing_with (band, lut, lane))
            continue;
        slide (changed, group, --changed->n_groups);
        wf_source_clear (&changed->groups[changed->n_groups].source);
    }
    return TRUE;
}

gboolean
wf_band_move_group (WfBand *band, guint lut, guint group, guint to, GError **error)
{
    if (!require_group (band, lut, group, error) || !require_group (band, lut, to, error))
        return FALSE;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (shares_timing_with (band, lut, lane))
            slide (writable_lut (band, lane), group, to);
    }
    return TRUE;
}

/* A phase that was never stated starts at rest, even where code 0 means something else. */
static void
state_phase (WfGroup *group, const WfLane *lane, guint phase)
{
    if (phase < group->n_phases)
        return;
    if (group->phases[phase].level == 0)
        group->phases[phase].level = wf_lane_resting_level (lane);
    group->n_phases = (guint8) (phase + 1);
}

static void
spread_timing (WfBand *band, guint lut, guint index)
{
    const WfGroup *model = &wf_band_get_lut (band, lut)->groups[index];

    for (guint lane = 0; band->set->controller->shares_timing && lane < band->mode->n_lanes;
         lane++) {
        WfGroup *group = &band->luts[lane].groups[index];
        WfGroup spread = *model;

        for (guint phase = 0; phase < WF_MAX_PHASES; phase++)
            spread.phases[phase].level = group->phases[phase].level;
        spread.n_phases = MAX (group->n_phases, model->n_phases);
        spread.source = group->source;
        *group = spread;
    }
}

gboolean
wf_band_set_level (WfBand *band, guint lut, guint group, guint phase, guint level, GError **error)
{
    WfGroup *changed;

    if (!require_part (band, lut, group, WF_LIMIT_PHASES, _ ("phase"), phase, error) ||
        !require_range (band, lut, group, "level", level, 0,
                        (1U << band->mode->lanes[lut].level_bits) - 1, error))
        return FALSE;
    changed = &writable_lut (band, lut)->groups[group];
    state_phase (changed, &band->mode->lanes[lut], phase);
    changed->phases[phase].level = (guint8) level;
    return TRUE;
}

gboolean
wf_band_set_frames (WfBand *band, guint lut, guint group, guint phase, guint frames, GError **error)
{
    WfGroup *changed;

    if (!require_part (band, lut, group, WF_LIMIT_PHASES, _ ("phase"), phase, error) ||
        !require_range (band, lut, group, "frames", frames, 0,
                        wf_band_get_limit (band, lut, WF_LIMIT_FRAMES), error))
        return FALSE;
    changed = &writable_lut (band, lut)->groups[group];
    if (frames > 0)
        state_phase (changed, &band->mode->lanes[lut], phase);
    changed->phases[phase].frames = (guint8) frames;
    spread_timing (band, lut, group);
    return TRUE;
}

static gboolean
require_passes (const WfBand *band, guint lut, guint group, guint passes, GError **error)
{
    return require_range (band, lut, group, "repeat", passes,
                          wf_band_get_limit (band, lut, WF_LIMIT_MIN_REPEAT),
                          wf_band_get_limit (band, lut, WF_LIMIT_MAX_REPEAT), error);
}

gboolean
wf_band_set_repeat (WfBand *band, guint lut, guint group, guint passes, GError **error)
{
    if (!require_group (band, lut, group, error) ||
        !require_passes (band, lut, group, passes, error))
        return FALSE;
    writable_lut (band, lut)->groups[group].repeat = (guint16) passes;
    spread_timing (band, lut, group);
    return TRUE;
}

gboolean
wf_band_set_inner_repeat (WfBand *band, guint lut, guint group, guint half, guint passes,
                          GError **error)
{
    if (!require_part (band, lut, group, WF_LIMIT_HALVES, _ ("inner repeat"), half, error) ||
        !require_passes (band, lut, group, passes, error))
        return FALSE;
    writable_lut (band, lut)->groups[group].block_repeat[half] = (guint16) passes;
    spread_timing (band, lut, group);
    return TRUE;
}

gboolean
wf_group_get_gate_on (const WfGroup *group, guint flag)
{
    g_return_val_if_fail (flag < WF_MAX_BLOCKS, FALSE);
    return group->gate_on[flag];
}

gboolean
wf_band_set_gate_on (WfBand *band, guint lut, guint group, guint flag, gboolean on, GError **error)
{
    if (!require_part (band, lut, group, WF_LIMIT_GATE_FLAGS, _ ("gate-on flag"), flag, error))
        return FALSE;
    writable_lut (band, lut)->groups[group].gate_on[flag] = on != FALSE;
    spread_timing (band, lut, group);
    return TRUE;
}

gboolean
wf_group_get_vcom_hv (const WfGroup *group)
{
    return group->vcom_hv;
}

gboolean
wf_band_set_vcom_hv (WfBand *band, guint lut, guint group, gboolean on, GError **error)
{
    if (!require_part (band, lut, group, WF_LIMIT_VCOM_HV_FLAGS, _ ("vcom-hv flag"), 0, error))
        return FALSE;
    writable_lut (band, lut)->groups[group].vcom_hv = on != FALSE;
    return TRUE;
}

char *
wf_band_get_group_rate_text (const WfBand *band, guint lut, guint group)
{
    const WfGroup *found = wf_band_get_group (band, lut, group);

    if (found == NULL || found->rate == WF_UNSTATED)
        return NULL;
    return g_strdup (
        wf_setting_text (wf_lane_get_rate_setting (band->set->controller, &band->mode->lanes[lut]),
                         found->rate)
            .text);
}

gboolean
wf_band_set_group_rate_text (WfBand *band, guint lut, guint group, const char *text, GError **error)
{
    g_autofree char *problem = NULL;
    guint code = 0;

    if (!require_part (band, lut, group, WF_LIMIT_GROUP_RATES, _ ("rate for a group"), 0, error))
        return FALSE;
    if (text != NULL)
        problem = wf_setting_parse (
            wf_lane_get_rate_setting (band->set->controller, &band->mode->lanes[lut]), text, &code);
    if (problem != NULL)
        return wf_fail (error, WF_RULE_VALUE, wf_band_where (band, (int) lut, (int) group), "%s",
                        problem);
    writable_lut (band, lut)->groups[group].rate =
        (gint16) (text != NULL ? (int) code : WF_UNSTATED);
    spread_timing (band, lut, group);
    return TRUE;
}
