/* Ghosting figures against a panel's sheet, and in words. */
#include "model/columns.h"
#include "readings.h"

#define ROUNDING 1e-9

typedef struct {
    const char *subject, *quantity;
    double min, typical, max;
} Figure;

static gboolean
read_figure (const WfGhosting *ghosting, guint index, gboolean stricter, Figure *figure)
{
    figure->subject = wf_panel_get_optical_figure (ghosting->panel, index, ghosting->temperature,
                                                   stricter, &figure->quantity, &figure->min,
                                                   &figure->typical, &figure->max);
    return figure->subject != NULL;
}

static double
measure (const WfGhosting *ghosting, const Figure *figure)
{
    const int colour = wf_pixel_find (figure->subject);
    cmsCIELab mean;

    if (colour < 0)
        return wf_ghosting_get_contrast (ghosting);
    mean = wf_ghosting_get_mean (ghosting, colour);
    if (g_str_equal (figure->quantity, "ghosting"))
        return wf_ghosting_get_figure (ghosting, colour, NULL, NULL);
    if (g_str_equal (figure->quantity, "reflectance %"))
        return 100 * wf_reflectance (mean.L);
    if (g_str_equal (figure->quantity, "L*"))
        return mean.L;
    return g_str_equal (figure->quantity, "a*") ? mean.a : mean.b;
}

static gboolean
misses (const Figure *figure, double value)
{
    return value < figure->min - ROUNDING || value > figure->max + ROUNDING;
}

static char *
describe_limit (const Figure *loose, const Figure *strict)
{
    const gboolean is_floor = !isnan (loose->min);
    const double bound = is_floor ? loose->min : loose->max;
    const double stricter = is_floor ? strict->min : strict->max;
    GString *text = g_string_new (NULL);

    if (isnan (bound))
        g_string_printf (text, _ ("typically %s"), wf_brief (loose->typical).text);
    else
        g_string_printf (text, is_floor ? _ ("at least %s") : _ ("at most %s"),
                         wf_brief (bound).text);
    if (!isnan (bound) && stricter != bound)
        /* Translators: follows "at most 2", with the stricter limit. */
        g_string_append_printf (text, _ (", or %s"), wf_brief (stricter).text);
    return g_string_free (text, FALSE);
}

static void
judge_figure (WfGhosting *ghosting, const Figure *loose, const Figure *strict)
{
    const gboolean is_unlimited = isnan (loose->min) && isnan (loose->max);
    WfLimitResult result = {
        g_strdup_printf ("%s %s", wf_term (loose->subject), wf_term (loose->quantity)),
        describe_limit (loose, strict), measure (ghosting, loose), WF_VERDICT_PASS
    };

    if (isnan (result.value))
        result.verdict = WF_VERDICT_NONE;
    else if (misses (loose, result.value))
        result.verdict = WF_VERDICT_FAIL;
    else if (misses (strict, result.value) ||
             (is_unlimited && g_str_equal (loose->quantity, "ghosting") &&
              result.value > loose->typical))
        result.verdict = WF_VERDICT_DOUBT;
    g_array_append_val (ghosting->limits, result);
}

static gboolean
has_ghosting_limit (const WfPanel *panel)
{
    Figure figure;

    for (guint i = 0;
         wf_panel_get_optical_figure (panel, i, 0, FALSE, &figure.quantity, &figure.min,
                                      &figure.typical, &figure.max) != NULL;
         i++) {
        if (g_str_equal (figure.quantity, "ghosting"))
            return TRUE;
    }
    return FALSE;
}

static gboolean
require_colours (const WfGhosting *ghosting, const WfPanel *panel, GError **error)
{
    const WfPalette palette = wf_panel_get_palette (panel);
    const WfPalette foreign = ghosting->palette & ~palette & ~WF_ALL_SHADES;
    const WfPalette unread = has_ghosting_limit (panel) ? palette & ~ghosting->palette : 0;

    if (foreign != 0)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("the readings have %s, but the %s has not"),
                            wf_pixel_label (g_bit_nth_lsf (foreign, -1)), wf_panel_get_id (panel));
    if (unread != 0)
        return wf_ink_fail (
            error, WF_INK_ERROR_MISSING_CELL, 0,
            _ ("the cells from and to %s are missing, and the sheet of the %s limits "
               "its ghosting"),
            wf_pixel_label (g_bit_nth_lsf (unread, -1)), wf_panel_get_id (panel));
    return !has_ghosting_limit (panel) || (palette & ~WF_ALL_SHADES) == 0 ||
           ghosting->is_distance ||
           wf_ink_fail (
               error, WF_INK_ERROR_MISSING_CELL, 0,
               _ ("a* and b* are missing, and the sheet of the %s limits a colour distance"),
               wf_panel_get_id (panel));
}

gboolean
wf_ghosting_judge (WfGhosting *ghosting, const WfPanel *panel, int temperature, GError **error)
{
    Figure loose;
    Figure strict;
    int range[2];

    wf_panel_get_temperature_range (panel, &range[0], &range[1]);
    if (temperature < range[0] || temperature > range[1])
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("the sheet of the %s has no limits at %s °C; it covers %d to %d °C"),
                            wf_panel_get_id (panel),
                            wf_brief ((double) temperature / WF_DEGREE).text, range[0] / WF_DEGREE,
                            range[1] / WF_DEGREE);
    if (!require_colours (ghosting, panel, error))
        return FALSE;
    ghosting->panel = panel;
    ghosting->temperature = temperature;
    g_array_set_size (ghosting->limits, 0);
    for (guint i = 0;
         read_figure (ghosting, i, FALSE, &loose) && read_figure (ghosting, i, TRUE, &strict); i++)
        judge_figure (ghosting, &loose, &strict);
    return TRUE;
}

WfVerdict
wf_ghosting_get_verdict (const WfGhosting *ghosting)
{
    WfVerdict worst = WF_VERDICT_NONE;

    for (guint i = 0; i < ghosting->limits->len; i++)
        worst = MAX (worst, g_array_index (ghosting->limits, WfLimitResult, i).verdict);
    return worst;
}

const char *
wf_ghosting_get_limit (const WfGhosting *ghosting, guint index, double *value, const char **limit,
                       WfVerdict *verdict)
{
    const WfLimitResult *result;

    if (index >= ghosting->limits->len)
        return NULL;
    result = &g_array_index (ghosting->limits, WfLimitResult, index);
    *value = result->value;
    *limit = result->limit;
    *verdict = result->verdict;
    return result->subject;
}

static void
describe_colour (GString *text, const WfGhosting *ghosting, WfPixel colour)
{
    WfPixel lighter = 0;
    WfPixel darker = 0;
    const double figure = wf_ghosting_get_figure (ghosting, colour, &lighter, &darker);
    const char *name = wf_pixel_label (colour);

    g_string_append_printf (text, "%s\t%s\t%s\t", name,
                            wf_fixed (wf_ghosting_get_lightness (ghosting, colour), 2).text,
                            wf_fixed (figure, 2).text);
    if (figure > 0)
        g_string_append_printf (
            /* Translators: two transitions, each from one colour to another. */
            text, _ ("%s to %s (L* %s) and %s to %s (%s)"), wf_pixel_label (lighter), name,
            wf_fixed (ghosting->cells[lighter][colour].L, 2).text, wf_pixel_label (darker), name,
            wf_fixed (ghosting->cells[darker][colour].L, 2).text);
    g_string_append_c (text, '\n');
}

static void
describe_limits (GString *text, const WfGhosting *ghosting)
{
    const char *const words[] = { _ ("not measured"), _ ("pass"), _ ("in doubt"), _ ("FAIL") };
    const char *const endings[] = {
        _ ("None of the sheet's limits was measured."),
        _ ("PASS: within every limit that was measured."),
        _ ("PASS, in doubt: no certain limit is broken, but a typical or possible one is."),
        _ ("FAIL: outside the sheet's limits."),
    };
    g_autoptr (GString) rows = g_string_new (NULL);

    g_string_append_printf (text, _ ("\nAgainst the sheet of the %s, at %s °C\n"),
                            wf_panel_get_id (ghosting->panel),
                            wf_brief ((double) ghosting->temperature / WF_DEGREE).text);
    for (guint i = 0; i < ghosting->limits->len; i++) {
        const WfLimitResult *result = &g_array_index (ghosting->limits, WfLimitResult, i);

        g_string_append_printf (rows, "%s\t%s\t%s\t%s\n", result->subject,
                                isnan (result->value) ? "-" : wf_fixed (result->value, 2).text,
                                result->limit, words[result->verdict]);
    }
    wf_columns_append (text, rows->str, "lrll");
    if (!has_ghosting_limit (ghosting->panel))
        g_string_append (text, _ ("The sheet gives no figure for ghosting.\n"));
    g_string_append_printf (text, "%s\n", endings[wf_ghosting_get_verdict (ghosting)]);
}

char *
wf_ghosting_describe (const WfGhosting *ghosting)
{
    GString *text = g_string_new (NULL);
    const double contrast = wf_ghosting_get_contrast (ghosting);
    g_autoptr (GString) rows = g_string_new (NULL);
    const char *remark;

    g_string_printf (rows, "%s\tL*\t%s\t", _ ("colour"), _ ("ghosting"));
    /* Translators: a column's heading; %s is ΔL* or ΔE*ab, and the cells name two transitions. */
    g_string_append_printf (rows, _ ("as %s, between\n"), ghosting->is_distance ? "ΔE*ab" : "ΔL*");
    for (WfPixel colour = 0; colour < WF_N_COLOURS; colour++) {
        if (wf_palette_has (ghosting->palette, colour))
            describe_colour (rows, ghosting, colour);
    }
    wf_columns_append (text, rows->str, "lrrl");
    if (!isnan (contrast))
        g_string_append_printf (text, _ ("Contrast: %s to 1\n"), wf_fixed (contrast, 1).text);
    if (ghosting->panel != NULL)
        describe_limits (text, ghosting);
    for (guint i = 0; (remark = wf_ghosting_get_remark (ghosting, i)) != NULL; i++)
        g_string_append_printf (text, _ ("Note: %s.\n"), remark);
    return g_string_free (text, FALSE);
}
