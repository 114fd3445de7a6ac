/* Timing that a chip stores once for all its LUTs. Each LUT holds a copy, and all must agree. */
#include "model/model.h"

#include <glib/gi18n-lib.h>

typedef struct {
    WfText what;
    WfText here;
    WfText there;
} Disagreement;

static Disagreement
counts_differ (WfText what, guint here, guint there)
{
    return (Disagreement){ what, wf_text ("%u", here), wf_text ("%u", there) };
}

static WfText
rate_text (const WfBand *band, const WfGroup *group)
{
    const guint code =
        group->rate != WF_UNSTATED ? (guint) group->rate : wf_band_get_code (band, WF_SETTING_RATE);

    return wf_setting_text (band->set->controller->settings[WF_SETTING_RATE], code);
}

static Disagreement
find_disagreement (const WfBand *band, const WfGroup *here, const WfGroup *there)
{
    const WfGroupShape *shape = band->mode->lanes[0].shape;

    for (guint i = 0; i < shape->n_phases; i++) {
        if (here->phases[i].frames != there->phases[i].frames)
            return counts_differ (wf_text (_ ("frames of phase %c"), 'A' + i),
                                  here->phases[i].frames, there->phases[i].frames);
    }
    if (here->repeat != there->repeat)
        return counts_differ (wf_text ("repeat"), here->repeat, there->repeat);
    for (guint i = 0; i < shape->n_blocks; i++) {
        const WfText block = wf_shape_block_name (shape, i);

        if (here->block_repeat[i] != there->block_repeat[i])
            return counts_differ (wf_text ("%s", wf_shape_block_repeat_name (shape, i)),
                                  here->block_repeat[i], there->block_repeat[i]);
        if (here->gate_on[i] != there->gate_on[i])
            return counts_differ (wf_text ("gate-on %s", block.text), here->gate_on[i],
                                  there->gate_on[i]);
    }
    return (Disagreement){ wf_text ("frame-rate"), rate_text (band, here),
                           rate_text (band, there) };
}

static gboolean
verify_agreement (const WfBand *band, guint lane, guint model, GError **error)
{
    const WfLut *here = &band->luts[lane];
    const WfLut *there = &band->luts[model];
    const char *other = band->mode->lanes[model].name;
    const char *chip = band->set->controller->id;

    for (guint i = 0; i < MIN (here->n_groups, there->n_groups); i++) {
        Disagreement found;

        if (wf_group_same_timing (&here->groups[i], &there->groups[i]))
            continue;
        found = find_disagreement (band, &here->groups[i], &there->groups[i]);
        return wf_fail (error, WF_RULE_SHARED_TIMING, wf_band_where (band, (int) lane, (int) i),
                        _ ("%s is %s here but %s in %s (line %u); the %s stores one timing for all "
                           "its LUTs, so make them equal"),
                        found.what.text, found.here.text, found.there.text, other,
                        there->groups[i].source.line, chip);
    }
    if (here->n_groups != there->n_groups)
        return wf_fail (error, WF_RULE_SHARED_TIMING, wf_band_where (band, (int) lane, -1),
                        _ ("the count of groups is %u here but %u in %s; the %s stores one timing "
                           "for all its LUTs, so make them equal"),
                        here->n_groups, there->n_groups, other, chip);
    return TRUE;
}

static void
rest_through (WfLut *lut, const WfLane *lane, const WfLut *model)
{
    for (guint i = 0; i < model->n_groups; i++) {
        WfGroup *group = wf_lut_append (lut, lane, model->groups[i]);

        group->source = (WfSource){ 0 };
        for (guint phase = 0; phase < WF_MAX_PHASES; phase++)
            group->phases[phase].level = 0;
    }
}

gboolean
wf_band_share_timing (WfBand *band, GError **error)
{
    guint model = 0;

    if (!band->set->controller->shares_timing)
        return TRUE;
    while (model + 1 < band->mode->n_lanes && band->luts[model].n_groups == 0)
        model++;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (lane == model)
            continue;
        if (band->luts[lane].n_groups == 0)
            rest_through (&band->luts[lane], &band->mode->lanes[lane], &band->luts[model]);
        else if (!verify_agreement (band, lane, model, error))
            return FALSE;
    }
    return TRUE;
}
