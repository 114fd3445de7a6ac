#include "readings.h"

#define FROM_HEADINGS "from fromcolour fromcolor old previous before"
#define TO_HEADINGS "to tocolour tocolor new final after"
#define NAME_HEADINGS "transition samplename sampleloc sampleid"
#define A_HEADINGS "a laba ciea cielaba astar"
#define B_HEADINGS "b labb cieb cielabb bstar"
#define SIMULATED "simulated"
#define MAX_CHROMA 200

WfReadings *
wf_readings_new (void)
{
    WfReadings *readings = g_new0 (WfReadings, 1);

    readings->rows = g_array_new (FALSE, FALSE, sizeof (WfReading));
    readings->texts = g_string_chunk_new (256);
    return readings;
}

void
wf_readings_free (WfReadings *readings)
{
    if (readings == NULL)
        return;
    g_array_unref (readings->rows);
    g_string_chunk_free (readings->texts);
    g_free (readings);
}

gboolean
wf_readings_are_simulated (const WfReadings *readings)
{
    return readings->is_simulated;
}

gboolean
wf_readings_has_variant (const WfReadings *readings, const char *variant)
{
    for (guint i = 0; i < readings->rows->len; i++) {
        const WfReading *reading = &g_array_index (readings->rows, WfReading, i);

        if ((variant == NULL || g_ascii_strcasecmp (reading->variant, variant) == 0) &&
            !isnan (reading->colour.L))
            return TRUE;
    }
    return FALSE;
}

int
wf_colour_find (const char *text)
{
    /* The sheets write black as both B and K. */
    static const char *const spellings[WF_N_COLOURS][5] = {
        [WF_PIXEL_BLACK] = { "black", "k", "b" },
        [WF_PIXEL_DARK_GREY] = { "darkgrey", "darkgray", "dg" },
        [WF_PIXEL_LIGHT_GREY] = { "lightgrey", "lightgray", "lg" },
        [WF_PIXEL_WHITE] = { "white", "w" },
        [WF_PIXEL_RED] = { "red", "r" },
        [WF_PIXEL_YELLOW] = { "yellow", "y" },
        [WF_PIXEL_GREEN] = { "green" },
        [WF_PIXEL_BLUE] = { "blue" },
        [WF_PIXEL_ORANGE] = { "orange" },
    };
    g_autofree char *folded = wf_fold (text);

    for (int colour = 0; colour < WF_N_COLOURS; colour++) {
        if (g_strv_contains (spellings[colour], folded))
            return colour;
    }
    return -1;
}

static gboolean
parse_colour (const char *text, WfInkError code, guint line, WfPixel *colour, GError **error)
{
    const int found = wf_colour_find (text);

    *colour = MAX (found, 0);
    return found >= 0 ||
           wf_ink_fail (error, code, line,
                        _ ("\"%s\" is not a colour; write black, white, red, yellow, dark-grey, "
                           "light-grey, green, blue or orange"),
                        text);
}

WfPalette
wf_palette_parse (const char *text, GError **error)
{
    g_auto (GStrv) names = g_strsplit (text, ",", -1);
    WfPalette palette = WF_TWO_SHADES;
    WfPixel colour;

    for (char **name = names; *name != NULL; name++) {
        if (!parse_colour (*name, WF_INK_ERROR_VALUE, 0, &colour, error))
            return 0;
        palette |= 1U << colour;
    }
    return palette;
}

WfPalette
wf_panel_get_palette (const WfPanel *panel)
{
    g_autofree char *names = g_strjoinv (",", (char **) wf_panel_get_colours (panel));

    return wf_palette_parse (names, NULL);
}

/* Takes "white-black", "W>K", "white to black" and "WK" alike. */
static gboolean
parse_transition (const char *text, WfReading *reading)
{
    g_autofree char *folded = wf_fold (text);

    for (gsize split = 1;
         split < MIN (strlen (folded), sizeof "lightgrey") && g_str_is_ascii (folded); split++) {
        g_autofree char *first = g_strndup (folded, split);
        const int from = wf_colour_find (first);
        const int to =
            wf_colour_find (folded + split + (g_str_has_prefix (folded + split, "to") ? 2 : 0));

        if (from >= 0 && to >= 0) {
            reading->from = from;
            reading->to = to;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean
read_transition (const WfSheet *table, const WfRow *row, WfReading *reading, GError **error)
{
    const char *name = wf_sheet_get (table, row, NAME_HEADINGS);

    if (wf_sheet_find (table, FROM_HEADINGS) >= 0 && wf_sheet_find (table, TO_HEADINGS) >= 0)
        return parse_colour (wf_sheet_get (table, row, FROM_HEADINGS), WF_INK_ERROR_READINGS,
                             row->line, &reading->from, error) &&
               parse_colour (wf_sheet_get (table, row, TO_HEADINGS), WF_INK_ERROR_READINGS,
                             row->line, &reading->to, error);
    return parse_transition (name, reading) ||
           wf_ink_fail (
               error, WF_INK_ERROR_READINGS, row->line,
               _ ("\"%s\" is not a transition; write the old colour and then the new, as in "
                  "black-white"),
               name);
}

/* CGATS gives XYZ from 0 to 100, under D50. */
static gboolean
read_xyz (const WfSheet *table, const WfRow *row, cmsCIELab *colour, GError **error)
{
    double xyz[] = { NAN, NAN, NAN };

    if (!wf_sheet_get_number (table, row, "xyzx", "XYZ_X", 0, 200, &xyz[0], error) ||
        !wf_sheet_get_number (table, row, "xyzy", "XYZ_Y", 0, 100, &xyz[1], error) ||
        !wf_sheet_get_number (table, row, "xyzz", "XYZ_Z", 0, 200, &xyz[2], error))
        return FALSE;
    if (!isnan (xyz[0]) != !isnan (xyz[2]))
        return wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                            _ ("one of XYZ_X and XYZ_Z is missing; give both, or neither"));
    cmsXYZ2Lab (NULL, colour, &(cmsCIEXYZ){ xyz[0] / 100, xyz[1] / 100, xyz[2] / 100 });
    if (fabs (colour->a) > MAX_CHROMA || fabs (colour->b) > MAX_CHROMA)
        return wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                            _ ("no real colour has these XYZ values"));
    return TRUE;
}

static gboolean
read_colour (const WfSheet *table, const WfRow *row, cmsCIELab *colour, GError **error)
{
    *colour = (cmsCIELab){ NAN, NAN, NAN };
    if (wf_sheet_find (table, WF_LIGHTNESS_HEADINGS) < 0)
        return read_xyz (table, row, colour, error);
    if (!wf_sheet_get_number (table, row, WF_LIGHTNESS_HEADINGS, "L*", 0, 100, &colour->L, error) ||
        !wf_sheet_get_number (table, row, A_HEADINGS, "a*", -MAX_CHROMA, MAX_CHROMA, &colour->a,
                              error) ||
        !wf_sheet_get_number (table, row, B_HEADINGS, "b*", -MAX_CHROMA, MAX_CHROMA, &colour->b,
                              error))
        return FALSE;
    return !isnan (colour->a) == !isnan (colour->b) ||
           wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                        _ ("one of a* and b* is missing; give both, or neither"));
}

gboolean
wf_row_is_simulated (const WfSheet *table, const WfRow *row)
{
    return g_ascii_strncasecmp (wf_sheet_get (table, row, "source"), SIMULATED,
                                strlen (SIMULATED)) == 0;
}

static void
add_reading (WfReadings *readings, WfReading reading)
{
    reading.variant = g_string_chunk_insert_const (readings->texts,
                                                   reading.variant != NULL ? reading.variant : "");
    reading.values =
        g_string_chunk_insert_const (readings->texts, reading.values != NULL ? reading.values : "");
    g_array_append_val (readings->rows, reading);
}

static gboolean
names_transitions (const WfSheet *table)
{
    WfReading reading;

    for (guint i = 0; i < table->rows->len; i++) {
        if (parse_transition (
                wf_sheet_get (table, &g_array_index (table->rows, WfRow, i), NAME_HEADINGS),
                &reading))
            return TRUE;
    }
    return wf_sheet_find (table, FROM_HEADINGS) >= 0 && wf_sheet_find (table, TO_HEADINGS) >= 0;
}

/* For patches that have only numbers: one for each cell, in the pattern's order. */
static gboolean
settle_palette (guint n_patches, WfPalette *palette, GError **error)
{
    const WfPalette red = n_patches >= 9 ? 1U << WF_PIXEL_RED : 0;
    guint n_colours;

    if (*palette == 0)
        *palette = WF_TWO_SHADES | red | (n_patches >= 16 ? 1U << WF_PIXEL_YELLOW : 0);
    n_colours = (guint) __builtin_popcount (*palette);
    return n_patches == n_colours * n_colours ||
           wf_ink_fail (error, WF_INK_ERROR_MISSING_CELL, 0,
                        _ ("the %u patches name no transitions, and a pattern of %u colours has %u "
                           "cells; read each cell once and in order, or name the patches as in "
                           "black-white"),
                        n_patches, n_colours, n_colours * n_colours);
}

static gboolean
check_columns (const WfSheet *table, GError **error)
{
    static const char *const columns[] = { FROM_HEADINGS, TO_HEADINGS, WF_LIGHTNESS_HEADINGS,
                                           A_HEADINGS, B_HEADINGS };

    for (guint i = 0; i < G_N_ELEMENTS (columns); i++) {
        if (!wf_sheet_require_single (table, columns[i], error))
            return FALSE;
    }
    if (wf_sheet_find (table, WF_LIGHTNESS_HEADINGS " xyzy") < 0)
        return wf_ink_fail (error, WF_INK_ERROR_READINGS, table->line,
                            _ ("it has neither LAB_L nor XYZ_Y; export L*a*b* values, not spectra "
                               "alone"));
    return table->rows->len > 0 || wf_ink_fail (error, WF_INK_ERROR_READINGS, table->line,
                                                _ ("there are headings, but no readings"));
}

static gboolean
read_rows (WfReadings *readings, const WfSheet *table, WfPalette palette, GError **error)
{
    readings->is_by_order = !names_transitions (table);
    if (readings->is_by_order && !settle_palette (table->rows->len, &palette, error))
        return FALSE;
    for (guint i = 0; i < table->rows->len; i++) {
        const WfRow *row = &g_array_index (table->rows, WfRow, i);
        WfReading reading = { wf_sheet_get (table, row, "variant"),
                              wf_sheet_get (table, row, "values"), .line = row->line };

        if (readings->is_by_order)
            wf_ghosting_get_cell (palette, 1, 1, i, &reading.from, &reading.to, NULL, NULL);
        if ((!readings->is_by_order && !read_transition (table, row, &reading, error)) ||
            !read_colour (table, row, &reading.colour, error)) {
            if (row->line == 0)
                g_prefix_error (error, _ ("patch %u: "), i + 1);
            return FALSE;
        }
        readings->is_simulated |= wf_row_is_simulated (table, row);
        add_reading (readings, reading);
    }
    return TRUE;
}

WfReadings *
wf_readings_parse (GBytes *bytes, WfPalette palette, GError **error)
{
    static const char *const needs[] = { FROM_HEADINGS " transition", TO_HEADINGS " transition",
                                         WF_LIGHTNESS_HEADINGS, NULL };
    g_autofree char *text = wf_ink_decode (bytes, WF_INK_ERROR_READINGS, error);
    g_autoptr (WfReadings) readings = wf_readings_new ();
    g_autoptr (WfSheet) table = NULL;

    if (text != NULL)
        table = wf_text_is_cgats (text) ? wf_sheet_parse_cgats (text, error)
                                        : wf_sheet_parse_csv (text, needs, "from,to,L", error);
    if (table == NULL || !check_columns (table, error) ||
        !read_rows (readings, table, palette, error))
        return NULL;
    return g_steal_pointer (&readings);
}

WfReadings *
wf_readings_load (const char *path, WfPalette palette, GError **error)
{
    g_autoptr (GBytes) bytes = wf_ink_read_file (path, error);

    return bytes != NULL ? wf_readings_parse (bytes, palette, error) : NULL;
}

void
wf_readings_add_blank (WfReadings *readings, const char *variant, WfPalette palette)
{
    WfReading reading = { variant, .colour = { NAN, NAN, NAN } };

    for (guint i = 0;
         wf_ghosting_get_cell (palette, 1, 1, i, &reading.from, &reading.to, NULL, NULL); i++)
        add_reading (readings, reading);
}

/* Rounded as an instrument would, so that a table ranks alike before and after it is saved. */
void
wf_readings_add_simulated (WfReadings *readings, const char *variant, WfPixel from, WfPixel to,
                           double lightness)
{
    add_reading (
        readings,
        (WfReading){ variant, NULL, from, to, { round (lightness * 100) / 100, NAN, NAN } });
    readings->is_simulated = TRUE;
}

/* A spreadsheet would take a cell that starts like a formula for one. */
static void
append_text (GString *csv, const char *text)
{
    g_autoptr (GString) cell = g_string_new (text);

    if (*text != '\0' && strchr ("=+-@\t\r", *text) != NULL)
        g_string_prepend_c (cell, '\'');
    g_string_replace (cell, "\"", "\"\"", 0);
    g_string_append_printf (csv, strpbrk (text, ",;\"\n\r") != NULL ? "\"%s\"," : "%s,", cell->str);
}

static void
append_reading (GString *csv, const WfReading *reading)
{
    const double parts[] = { reading->colour.L, reading->colour.a, reading->colour.b };

    g_string_append_printf (csv, "%s,%s", wf_pixel_get_name (reading->from),
                            wf_pixel_get_name (reading->to));
    for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
        g_string_append_printf (csv, ",%s", isnan (parts[i]) ? "" : wf_brief (parts[i]).text);
}

GBytes *
wf_readings_encode_with (const WfReadings *readings, GHashTable *values)
{
    GString *csv = g_string_new (NULL);
    gboolean has_variants = FALSE;

    for (guint i = 0; i < readings->rows->len; i++)
        has_variants |= *g_array_index (readings->rows, WfReading, i).variant != '\0';
    g_string_printf (csv, "%sfrom,to,L,a,b%s\n", has_variants ? "variant,values," : "",
                     readings->is_simulated ? ",source" : "");
    for (guint i = 0; i < readings->rows->len; i++) {
        const WfReading *reading = &g_array_index (readings->rows, WfReading, i);
        const char *given = values != NULL ? g_hash_table_lookup (values, reading->variant) : NULL;

        if (has_variants) {
            append_text (csv, reading->variant);
            append_text (csv, given != NULL ? given : reading->values);
        }
        append_reading (csv, reading);
        g_string_append (csv, readings->is_simulated ? "," SIMULATED "\n" : "\n");
    }
    return g_string_free_to_bytes (csv);
}

GBytes *
wf_readings_encode (const WfReadings *readings)
{
    return wf_readings_encode_with (readings, NULL);
}
