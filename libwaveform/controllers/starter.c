/* A first set for a panel: shake the ink, then drive it to its colour, with no net charge. */
#include "model/model.h"

/* Every family numbers its levels this way. */
enum {
    TO_BLACK = 1,
    TO_WHITE,
    TO_COLOUR
};
enum {
    SHAKE_FRAMES = 10,
    SHAKE_PASSES = 3,
    DRIVE_FRAMES = 20
};

static void
add_group (WfLut *lut, const WfLane *lane, guint16 repeat, WfPhase first, WfPhase second)
{
    WfGroup *group = wf_lut_append (lut, lane, wf_group_plain ());

    group->repeat = repeat;
    group->n_phases = 2;
    group->phases[0] = first;
    group->phases[1] = second;
}

/* The frames of the weak rail that undo DRIVE_FRAMES of the negative one; 0 without colour. */
static guint8
count_colour_frames (const WfBand *band)
{
    gboolean has_colour = FALSE;
    int negative = 0;
    int weak = 0;

    for (guint i = 0; i < band->mode->n_lanes; i++)
        has_colour |= band->mode->lanes[i].to == WF_INK_COLOUR;
    if (!has_colour || g_strv_length ((char **) band->set->panel->colours) < 3 ||
        !wf_band_get_value (band, WF_SETTING_NEGATIVE_RAIL, &negative) ||
        !wf_band_get_value (band, WF_SETTING_LOW_POSITIVE_RAIL, &weak))
        return 0;
    return (guint8) (DRIVE_FRAMES * -negative / weak);
}

static void
fill_lane (WfLut *lut, const WfLane *lane, guint8 colour_frames)
{
    const gboolean is_source = lane->role == WF_LUT_SOURCE;
    const gboolean is_colour = lane->to == WF_INK_COLOUR;
    const guint8 idle = wf_lane_resting_level (lane);
    guint8 toward = idle;
    guint8 away = idle;

    lut->stated = !lane->optional;
    if (lane->optional || lane->to == WF_INK_GREY || (is_colour && colour_frames == 0))
        return;
    if (is_source) {
        toward = lane->to == WF_INK_WHITE ? TO_WHITE : TO_BLACK;
        away = lane->to == WF_INK_WHITE ? TO_BLACK : TO_WHITE;
    }
    add_group (lut, lane, SHAKE_PASSES, (WfPhase){ away, SHAKE_FRAMES },
               (WfPhase){ toward, SHAKE_FRAMES });
    add_group (lut, lane, 1, (WfPhase){ away, DRIVE_FRAMES }, (WfPhase){ toward, DRIVE_FRAMES });
    if (colour_frames > 0)
        add_group (lut, lane, SHAKE_PASSES, (WfPhase){ is_colour ? TO_WHITE : idle, DRIVE_FRAMES },
                   (WfPhase){ is_colour ? TO_COLOUR : idle, colour_frames });
}

WfSet *
wf_set_new_for_panel (const WfPanel *panel, const char *mode, GError **error)
{
    g_autoptr (WfSet) set =
        wf_set_new (panel->controller, mode != NULL ? mode : panel->mode, error);
    WfBand *band;

    if (set == NULL)
        return NULL;
    set->panel = panel;
    set->note = g_strdup ("A starting point, untested on hardware. Set vcom-dc to your panel's "
                          "own value.");
    band = wf_set_get_band (set, 0);
    for (const WfTextPair *pair = panel->starter_settings; pair->name != NULL; pair++) {
        if (!wf_band_set_setting_text (band, pair->name, pair->value, error))
            return NULL;
    }
    for (guint i = 0; i < band->mode->n_lanes; i++)
        fill_lane (&band->luts[i], &band->mode->lanes[i], count_colour_frames (band));
    return g_steal_pointer (&set);
}
