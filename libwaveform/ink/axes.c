/* What a sweep varies: "frames:kw:0:A=10..20/2", "repeat:1=1,2" or "vcom-dc=-1..-2". */
#include "sweep.h"

void
wf_sweep_axis_free (WfSweepAxis *axis)
{
    if (axis == NULL)
        return;
    g_free (axis->name);
    g_ptr_array_unref (axis->values);
    g_free (axis);
}

static gboolean
parse_phase (const char *text, const WfBand *band, guint *phase, GError **error)
{
    const guint n_phases = wf_band_get_limit (band, 0, WF_LIMIT_PHASES);

    *phase = (guint) (g_ascii_toupper (*text) - 'A');
    return (strlen (text) == 1 && *phase < n_phases) ||
           wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                        _ ("a phase is a letter from A to %c, not \"%s\""), 'A' + n_phases - 1,
                        text);
}

static gboolean
parse_place (WfSweepAxis *axis, const WfBand *band, char **parts, GError **error)
{
    const guint n_needed = axis->kind == WF_VARY_FRAMES ? 2 : 1;
    const guint n_parts = g_strv_length (parts);
    guint64 group;

    if ((n_parts != n_needed && n_parts != n_needed + 1) ||
        !g_ascii_string_to_unsigned (parts[n_parts - n_needed], 10, 0, 999, &group, NULL))
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("name the place as frames:[LUT:]GROUP:PHASE or repeat:[LUT:]GROUP, "
                               "with groups counted from 0"));
    axis->group = (guint) group;
    if (n_parts > n_needed) {
        axis->lut = wf_band_find_lut (band, parts[0], error);
        if (axis->lut < 0)
            return FALSE;
    }
    return axis->kind != WF_VARY_FRAMES ||
           parse_phase (parts[n_parts - 1], band, &axis->phase, error);
}

static gboolean
require_setting (const WfController *controller, const char *name, GError **error)
{
    g_autoptr (GString) known = g_string_new ("frames, repeat");
    const char *setting;

    for (guint i = 0; (setting = wf_controller_get_setting (controller, i, NULL)) != NULL; i++) {
        if (g_str_equal (setting, name))
            return TRUE;
        g_string_append_printf (known, ", %s", setting);
    }
    return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0, _ ("the %s has no \"%s\" to vary; it has %s"),
                        wf_controller_get_id (controller), name, known->str);
}

static gboolean
parse_target (WfSweepAxis *axis, const WfSet *set, guint band, const char *text, GError **error)
{
    g_auto (GStrv) parts = NULL;

    if (g_str_equal (text, "vcom") || g_str_equal (text, "rate"))
        text = g_str_equal (text, "vcom") ? "vcom-dc" : "frame-rate";
    axis->name = g_strdup (text);
    axis->kind = WF_VARY_SETTING;
    parts = g_strsplit (text, ":", -1);
    if (g_strcmp0 (parts[0], "frames") != 0 && g_strcmp0 (parts[0], "repeat") != 0)
        return require_setting (wf_set_get_controller (set), text, error);
    axis->kind = g_str_equal (parts[0], "frames") ? WF_VARY_FRAMES : WF_VARY_REPEAT;
    if (!parse_place (axis, wf_set_get_band (set, band), parts + 1, error))
        return FALSE;
    if (axis->kind == WF_VARY_FRAMES)
        axis->name[strlen (axis->name) - 1] = (char) ('A' + axis->phase);
    return TRUE;
}

/* A range with no step takes each value that the chip has. */
static void
add_table_values (WfSweepAxis *axis, const WfController *controller, double from, double to)
{
    g_auto (GStrv) table = wf_controller_list_setting_values (controller, axis->name);
    const guint length = g_strv_length (table);

    for (guint i = 0; i < length; i++) {
        const char *text = table[from <= to ? i : length - 1 - i];
        double value;

        if (wf_number_parse (text, &value) && value >= MIN (from, to) && value <= MAX (from, to))
            g_ptr_array_add (axis->values, g_strdup (text));
    }
}

static gboolean
add_range (WfSweepAxis *axis, const WfController *controller, const char *text, GError **error)
{
    g_auto (GStrv) halves = g_strsplit (text, "/", 2);
    g_auto (GStrv) ends = g_strsplit (halves[0], "..", 2);
    double from;
    double to;
    double step = 1;

    if (g_strv_length (ends) != 2 || !wf_number_parse (ends[0], &from) ||
        !wf_number_parse (ends[1], &to) ||
        (halves[1] != NULL && !wf_number_parse (halves[1], &step)) || step == 0)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("\"%s\" is not a range such as 10..20 or 10..20/2"), text);
    if (halves[1] == NULL && axis->kind == WF_VARY_SETTING) {
        add_table_values (axis, controller, from, to);
        return TRUE;
    }
    for (guint i = 0; i <= WF_MAX_VARIANTS && i * fabs (step) <= fabs (to - from) + 1e-9; i++)
        g_ptr_array_add (
            axis->values,
            g_strdup (wf_brief (round ((from + i * copysign (step, to - from)) * 1e6) / 1e6).text));
    return TRUE;
}

static gboolean
parse_values (WfSweepAxis *axis, const WfController *controller, const char *text, GError **error)
{
    g_auto (GStrv) items = g_strsplit (text, ",", -1);

    for (char **item = items; *item != NULL; item++) {
        if (strstr (*item, "..") == NULL)
            g_ptr_array_add (axis->values, g_strdup (g_strstrip (*item)));
        else if (!add_range (axis, controller, *item, error))
            return FALSE;
    }
    return axis->values->len > 0 ||
           wf_ink_fail (error, WF_INK_ERROR_VALUE, 0, _ ("that is no value that the chip has"));
}

WfSweepAxis *
wf_sweep_axis_parse (const WfSet *set, guint band, const char *text, GError **error)
{
    g_autofree char *lower = g_ascii_strdown (text, -1);
    g_auto (GStrv) sides = g_strsplit (lower, "=", 2);
    g_autoptr (WfSweepAxis) axis = g_new0 (WfSweepAxis, 1);

    axis->lut = -1;
    axis->values = g_ptr_array_new_with_free_func (g_free);
    if (g_strv_length (sides) != 2)
        wf_ink_error_set (error, WF_INK_ERROR_VALUE, 0,
                          _ ("say what varies and how, as in frames:0:A=10..20/2"));
    else if (parse_target (axis, set, band, g_strstrip (sides[0]), error) &&
             parse_values (axis, wf_set_get_controller (set), sides[1], error))
        return g_steal_pointer (&axis);
    g_prefix_error (error, "%s: ", text);
    return NULL;
}

static gboolean
apply_count (const WfSweepAxis *axis, guint count, WfBand *band, WfLutMask common, GError **error)
{
    WfLutMask luts = axis->lut >= 0 ? 1U << axis->lut : 0;

    for (guint lut = 0; axis->lut < 0 && lut < wf_band_get_n_luts (band); lut++)
        luts |= wf_lut_keeps_time (band, lut) && (common >> lut & 1) == 0 ? 1U << lut : 0;
    if (luts == 0)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0, _ ("the band's LUTs play no frames"));
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if ((luts >> lut & 1) != 0 &&
            !(axis->kind == WF_VARY_FRAMES
                  ? wf_band_set_frames (band, lut, axis->group, axis->phase, count, error)
                  : wf_band_set_repeat (band, lut, axis->group, count, error)))
            return FALSE;
    }
    return TRUE;
}

gboolean
wf_sweep_axis_apply (const WfSweepAxis *axis, const char *value, WfSet *set, guint index,
                     GError **error)
{
    WfBand *band = wf_set_get_band (set, index);
    guint64 count;

    if (axis->kind == WF_VARY_SETTING)
        return wf_band_set_setting_text (band, axis->name, value, error);
    if (!g_ascii_string_to_unsigned (value, 10, 0, G_MAXINT, &count, NULL))
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0, _ ("\"%s\" is not a whole number from 0"),
                            value);
    return apply_count (axis, (guint) count, band, wf_find_common_luts (set, index), error);
}
