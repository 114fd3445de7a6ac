/* From a picture's colours to the bits in the chip's RAM. */
#include "plan.h"

enum {
    STAYS_BLACK,
    TURNS_WHITE,
    TURNS_BLACK,
    STAYS_WHITE,
};

static int
lut_of (const WfPlan *plan, guint code)
{
    return wf_band_find_lut (plan->band, plan->layout->luts[code], NULL);
}

static gboolean
can_show (const WfPlan *plan, const WfBusInk *ink)
{
    const WfPanel *panel = plan->target->panel;
    const gboolean is_grey = (WF_GREYS >> wf_pixel_find (ink->colour) & 1) != 0;

    if (panel != NULL && !is_grey && !g_strv_contains (wf_panel_get_colours (panel), ink->colour))
        return FALSE;
    if (plan->result->stock)
        return !is_grey && (panel != NULL || g_strcmp0 (wf_set_get_mode (plan->trial->set), "kw"));
    return lut_of (plan, ink->code) >= 0 &&
           wf_band_get_lut_frames (plan->band, lut_of (plan, ink->code)) > 0;
}

static WfAddressing
choose_addressing (const WfPlan *plan)
{
    const WfTrial *trial = plan->trial;
    const WfPattern *pattern = trial->pattern;
    const gboolean wants_greys =
        pattern->kind == WF_PATTERN_GREYS ||
        (pattern->kind == WF_PATTERN_SOLID && (WF_GREYS >> pattern->colour & 1) != 0);

    if (trial->addressing != WF_ADDRESSING_AUTO)
        return trial->addressing;
    if (plan->result->stock || plan->layout->grey_inks == NULL)
        return WF_ADDRESSING_AUTO;
    return wants_greys || wf_set_get_policy (trial->set) == WF_POLICY_ABSOLUTE
               ? WF_ADDRESSING_GREYS
               : WF_ADDRESSING_TRANSITIONS;
}

static const WfBusInk *
inks_for (const WfBusLayout *layout, WfAddressing addressing)
{
    switch (addressing) {
    case WF_ADDRESSING_GREYS:
        return layout->has_transitions ? layout->grey_inks : layout->inks;
    case WF_ADDRESSING_RED:
        return layout->has_transitions ? layout->red_inks : layout->inks;
    case WF_ADDRESSING_TRANSITIONS:
        return layout->has_transitions ? layout->inks : NULL;
    default:
        return layout->inks;
    }
}

gboolean
wf_plan_choose_inks (WfPlan *plan, GError **error)
{
    const WfBusLayout *layout = plan->layout;
    const WfAddressing addressing = choose_addressing (plan);
    const WfBusInk *inks = inks_for (layout, addressing);

    if (inks == NULL)
        return wf_bridge_fail (error, INVALID,
                               _ ("the %s cannot address pixels that way in this mode; leave the "
                                  "choice to the trial"),
                               plan->target->bus->id);
    plan->sends_old =
        addressing == WF_ADDRESSING_TRANSITIONS ||
        (addressing == WF_ADDRESSING_AUTO &&
         (plan->result->stock ? layout->stock_has_transitions : layout->has_transitions));
    plan->palette = WF_BLACK_AND_WHITE;
    for (; inks->colour != NULL; inks++) {
        plan->codes[wf_pixel_find (inks->colour)] = inks->code;
        if (can_show (plan, inks))
            plan->palette |= 1U << wf_pixel_find (inks->colour);
    }
    return TRUE;
}

static gboolean
groups_are_alike (const WfGroup *a, const WfGroup *b)
{
    gboolean alike = wf_group_get_repeat (a) == wf_group_get_repeat (b) &&
                     wf_group_get_n_phases (a) == wf_group_get_n_phases (b);

    for (guint half = 0; half < 2; half++)
        alike &= wf_group_get_inner_repeat (a, half) == wf_group_get_inner_repeat (b, half);
    for (guint i = 0; alike && i < wf_group_get_n_phases (a); i++)
        alike = wf_group_get_frames (a, i) == wf_group_get_frames (b, i) &&
                wf_group_get_level (a, i) == wf_group_get_level (b, i);
    return alike;
}

static gboolean
codes_play_alike (const WfPlan *plan, guint first_code, guint second_code)
{
    const WfBand *band = plan->band;
    const int a = lut_of (plan, first_code);
    const int b = lut_of (plan, second_code);
    gboolean alike =
        a >= 0 && b >= 0 && wf_band_get_n_groups (band, a) == wf_band_get_n_groups (band, b);

    for (guint i = 0; alike && i < wf_band_get_n_groups (band, a); i++)
        alike = groups_are_alike (wf_band_get_group (band, a, i), wf_band_get_group (band, b, i));
    return alike;
}

gboolean
wf_plan_needs_old (const WfPlan *plan)
{
    return plan->sends_old && !plan->result->stock &&
           !wf_registers_have (&plan->registers, plan->layout->ignores_old) &&
           !(codes_play_alike (plan, STAYS_BLACK, TURNS_BLACK) &&
             codes_play_alike (plan, STAYS_WHITE, TURNS_WHITE));
}

/* With no old picture, a pixel is taken to change: only those LUTs are sure to drive it. */
static guint
code_of (const WfPlan *plan, const guint8 *old, const guint8 *picture, gsize index)
{
    const gboolean is_white = picture[index] == WF_PIXEL_WHITE;

    if (!plan->sends_old)
        return plan->codes[picture[index]];
    return (old != NULL ? old[index] == WF_PIXEL_WHITE : !is_white) << 1 | is_white;
}

/* Pixels that only pad a row are white. */
static GBytes *
pack_plane (const WfPlan *plan, const WfBusPlane *plane, const guint8 *old, const guint8 *picture)
{
    const WfTarget *target = plan->target;
    const guint bits = plan->layout->bits;
    const guint stride = wf_target_get_stride (target);
    const guint inversion = wf_registers_get_inversion (&plan->registers, plane);
    const guint padding = plan->sends_old ? STAYS_WHITE : plan->codes[WF_PIXEL_WHITE];
    guint8 *bytes = g_malloc0_n (stride, target->height);

    for (gsize y = 0; y < target->height; y++) {
        for (guint x = 0; x * bits < stride * 8; x++) {
            const guint code =
                x < target->width ? code_of (plan, old, picture, y * target->width + x) : padding;
            const guint value = (code >> plane->shift & ((1U << bits) - 1)) ^ inversion;

            bytes[y * stride + x * bits / 8] |= (guint8) (value << (8 - bits - x * bits % 8));
        }
    }
    return g_bytes_new_take (bytes, (gsize) stride * target->height);
}

GArray *
wf_plan_write_picture (const WfPlan *plan, GBytes *old, GBytes *picture)
{
    GArray *script = wf_script_new ();

    for (guint i = 0; i < plan->layout->n_planes; i++) {
        const WfBusPlane *plane = &plan->layout->planes[i];
        g_autoptr (GBytes) bytes =
            pack_plane (plan, plane, old != NULL ? g_bytes_get_data (old, NULL) : NULL,
                        g_bytes_get_data (picture, NULL));

        wf_script_add_steps (script, plan->target->bus->before_plane, plan->target, 0);
        wf_script_add (script, WF_BUS_SEND, plane->opcode, bytes);
    }
    return script;
}
