/* The panel sheets' ghosting formulas. */
#include "readings.h"

typedef struct {
    guint counts[WF_N_COLOURS][WF_N_COLOURS];
    guint blank_lines[WF_N_COLOURS][WF_N_COLOURS];
    const WfReading *without_chroma;
    gboolean any_chroma, any_repeat;
} Tally;

static void
limit_clear (gpointer data)
{
    g_free (((WfLimitResult *) data)->subject);
    g_free (((WfLimitResult *) data)->limit);
}

static void
add_to_mean (cmsCIELab *mean, const cmsCIELab *colour, guint count)
{
    mean->L += (colour->L - mean->L) / count;
    mean->a += (colour->a - mean->a) / count;
    mean->b += (colour->b - mean->b) / count;
}

static void
count_reading (WfGhosting *ghosting, Tally *tally, const WfReading *reading)
{
    guint *count = &tally->counts[reading->from][reading->to];

    ghosting->palette |= 1U << reading->from | 1U << reading->to;
    if (isnan (reading->colour.L)) {
        tally->blank_lines[reading->from][reading->to] = reading->line;
        return;
    }
    add_to_mean (&ghosting->cells[reading->from][reading->to], &reading->colour, ++*count);
    tally->any_repeat |= *count > 1;
    tally->any_chroma |= !isnan (reading->colour.a);
    if (isnan (reading->colour.a) && tally->without_chroma == NULL)
        tally->without_chroma = reading;
}

static gboolean
count_readings (WfGhosting *ghosting, Tally *tally, const WfReadings *readings, const char *variant,
                GError **error)
{
    for (guint i = 0; i < readings->rows->len; i++) {
        const WfReading *reading = &g_array_index (readings->rows, WfReading, i);
        const char *first = g_array_index (readings->rows, WfReading, 0).variant;

        if (variant == NULL && g_ascii_strcasecmp (reading->variant, first) != 0)
            return wf_ink_fail (
                error, WF_INK_ERROR_READINGS, reading->line,
                _ ("the table has several variants, such as \"%s\" and \"%s\"; name "
                   "one, or rank them all as a sweep"),
                first, reading->variant);
        if (variant == NULL || g_ascii_strcasecmp (reading->variant, variant) == 0)
            count_reading (ghosting, tally, reading);
    }
    return ghosting->palette != 0 ||
           wf_ink_fail (error, WF_INK_ERROR_MISSING_CELL, 0, _ ("the table has no rows for \"%s\""),
                        variant != NULL ? variant : "");
}

static gboolean
require_cells (const WfGhosting *ghosting, const Tally *tally, GError **error)
{
    g_autoptr (GString) missing = g_string_new (NULL);
    guint line = 0;
    WfPixel from;
    WfPixel to;

    for (guint i = 0; wf_ghosting_get_cell (ghosting->palette, 1, 1, i, &from, &to, NULL, NULL);
         i++) {
        if (tally->counts[from][to] > 0)
            continue;
        line = line == 0 ? tally->blank_lines[from][to] : line;
        /* Translators: a separator, the old colour and the new one. */
        g_string_append_printf (missing, _ ("%s%s to %s (cell %u)"), missing->len > 0 ? ", " : "",
                                wf_pixel_get_name (from), wf_pixel_get_name (to), i + 1);
    }
    if (missing->len > 0)
        return wf_ink_fail (
            error, WF_INK_ERROR_MISSING_CELL, line,
            _ ("the reading is missing for %s; every cell of the pattern needs its L*"),
            missing->str);
    if ((ghosting->palette & ~WF_ALL_SHADES) != 0 && tally->any_chroma &&
        tally->without_chroma != NULL)
        return wf_ink_fail (
            error, WF_INK_ERROR_MISSING_CELL, tally->without_chroma->line,
            _ ("a* and b* are missing for %s to %s; a colour distance needs them in "
               "every cell"),
            wf_pixel_get_name (tally->without_chroma->from),
            wf_pixel_get_name (tally->without_chroma->to));
    return TRUE;
}

static void
add_remarks (WfGhosting *ghosting, const Tally *tally, const WfReadings *readings)
{
    if (readings->is_simulated)
        g_ptr_array_add (ghosting->remarks,
                         _ ("the readings are simulated, so the figures are only comparative"));
    if (readings->is_by_order)
        g_ptr_array_add (
            ghosting->remarks,
            _ ("the patches name no transitions, so they are taken in the order of the "
               "pattern's cells"));
    if (tally->any_repeat)
        g_ptr_array_add (ghosting->remarks, _ ("readings of the same transition are averaged"));
    if ((ghosting->palette & ~WF_ALL_SHADES) != 0 && !ghosting->is_distance)
        g_ptr_array_add (
            ghosting->remarks,
            _ ("without a* and b*, only lightness is compared, which can understate the "
               "ghost of a colour"));
}

WfGhosting *
wf_ghosting_new (const WfReadings *readings, const char *variant, GError **error)
{
    g_autoptr (WfGhosting) ghosting = g_new0 (WfGhosting, 1);
    Tally tally = { 0 };

    ghosting->remarks = g_ptr_array_new ();
    ghosting->limits = g_array_new (FALSE, FALSE, sizeof (WfLimitResult));
    g_array_set_clear_func (ghosting->limits, limit_clear);
    if (!count_readings (ghosting, &tally, readings, variant, error))
        return NULL;
    ghosting->palette |= WF_TWO_SHADES;
    if (!require_cells (ghosting, &tally, error))
        return NULL;
    ghosting->is_distance = tally.any_chroma && (ghosting->palette & ~WF_ALL_SHADES) != 0;
    add_remarks (ghosting, &tally, readings);
    return g_steal_pointer (&ghosting);
}

void
wf_ghosting_free (WfGhosting *ghosting)
{
    if (ghosting == NULL)
        return;
    g_ptr_array_unref (ghosting->remarks);
    g_array_unref (ghosting->limits);
    g_free (ghosting);
}

WfPalette
wf_ghosting_get_palette (const WfGhosting *ghosting)
{
    return ghosting->palette;
}

gboolean
wf_ghosting_is_distance (const WfGhosting *ghosting)
{
    return ghosting->is_distance;
}

/* Ordered pairs are tried, so that the lighter cell comes first. Gives -1 for any other pair. */
static double
distance (const WfGhosting *ghosting, WfPixel colour, WfPixel lighter, WfPixel darker)
{
    const cmsCIELab *first = &ghosting->cells[lighter][colour];
    const cmsCIELab *second = &ghosting->cells[darker][colour];

    if (lighter == darker || !wf_palette_has (ghosting->palette, lighter) ||
        !wf_palette_has (ghosting->palette, darker) || first->L < second->L)
        return -1;
    return ghosting->is_distance ? cmsDeltaE (first, second) : first->L - second->L;
}

double
wf_ghosting_get_figure (const WfGhosting *ghosting, WfPixel colour, WfPixel *lighter,
                        WfPixel *darker)
{
    double largest = -1;

    if (colour >= WF_N_COLOURS || !wf_palette_has (ghosting->palette, colour))
        return NAN;
    for (guint pair = 0; pair < WF_N_COLOURS * WF_N_COLOURS; pair++) {
        const double apart = distance (ghosting, colour, pair / WF_N_COLOURS, pair % WF_N_COLOURS);

        if (apart > largest && lighter != NULL)
            *lighter = pair / WF_N_COLOURS;
        if (apart > largest && darker != NULL)
            *darker = pair % WF_N_COLOURS;
        largest = MAX (largest, apart);
    }
    /* So that 64.4 less 62.4 is 2, and meets a limit of 2. */
    return round (largest * 1e9) / 1e9;
}

double
wf_ghosting_get_worst (const WfGhosting *ghosting)
{
    double worst = 0;

    for (WfPixel colour = 0; colour < WF_N_COLOURS; colour++)
        worst = fmax (worst, wf_ghosting_get_figure (ghosting, colour, NULL, NULL));
    return worst;
}

cmsCIELab
wf_ghosting_get_mean (const WfGhosting *ghosting, WfPixel colour)
{
    cmsCIELab mean = { 0 };
    guint count = 0;

    if (colour >= WF_N_COLOURS || !wf_palette_has (ghosting->palette, colour))
        return (cmsCIELab){ NAN, NAN, NAN };
    for (WfPixel from = 0; from < WF_N_COLOURS; from++) {
        if (wf_palette_has (ghosting->palette, from))
            add_to_mean (&mean, &ghosting->cells[from][colour], ++count);
    }
    return mean;
}

double
wf_ghosting_get_lightness (const WfGhosting *ghosting, WfPixel colour)
{
    return wf_ghosting_get_mean (ghosting, colour).L;
}

double
wf_ghosting_get_contrast (const WfGhosting *ghosting)
{
    const double black = wf_ghosting_get_lightness (ghosting, WF_PIXEL_BLACK);

    if (black <= 0)
        return NAN;
    return wf_reflectance (wf_ghosting_get_lightness (ghosting, WF_PIXEL_WHITE)) /
           wf_reflectance (black);
}

const char *
wf_ghosting_get_remark (const WfGhosting *ghosting, guint index)
{
    if (index < ghosting->remarks->len)
        return ghosting->remarks->pdata[index];
    return index == ghosting->remarks->len && ghosting->panel != NULL
               ? wf_panel_get_optical_remark (ghosting->panel)
               : NULL;
}
