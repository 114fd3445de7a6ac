#include "samples.h"

#include "readings.h"
#include "simulation.h"

#define TRAIN "train"
#define WHITENING "whiteframes whitegoingframesfromblack"
#define DARKENING "blackframes blackgoingframesfromwhite"
#define WHITENESS "whitefraction positionblack0white1 position"
#define BLACKNESS "blackfraction targetblackfraction"
#define BOARD "board panel"
#define MAX_SAMPLES 2000
#define MAX_TIMES 100
#define MAX_TRAIN 1000

typedef struct {
    double volts, frame_ms, degrees;
} Conditions;

static void
sample_clear (gpointer data)
{
    g_free (((WfSample *) data)->name);
    g_ptr_array_unref (((WfSample *) data)->updates);
}

WfSamples *
wf_samples_new (void)
{
    WfSamples *samples = g_new0 (WfSamples, 1);

    samples->list = g_array_new (FALSE, FALSE, sizeof (WfSample));
    g_array_set_clear_func (samples->list, sample_clear);
    samples->numbers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    return samples;
}

void
wf_samples_free (WfSamples *samples)
{
    if (samples == NULL)
        return;
    g_array_unref (samples->list);
    g_hash_table_unref (samples->numbers);
    g_free (samples);
}

static gboolean
admit (WfSamples *samples, gboolean is_in_lightness, guint count, GError **error)
{
    if (samples->list->len > 0 && samples->is_in_lightness != is_in_lightness)
        return wf_ink_fail (error, WF_INK_ERROR_READINGS, 0,
                            _ ("some readings are L* and some are parts of the swing; give all in "
                               "one unit"));
    samples->is_in_lightness = is_in_lightness;
    return samples->list->len + count <= MAX_SAMPLES ||
           wf_ink_fail (error, WF_INK_ERROR_READINGS, 0, _ ("a fit takes at most %u readings"),
                        MAX_SAMPLES);
}

static WfSample *
add_sample (WfSamples *samples, WfSample sample)
{
    sample.updates = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
    g_array_append_val (samples->list, sample);
    return &g_array_index (samples->list, WfSample, samples->list->len - 1);
}

static gboolean
read_train (const char *train, guint line, Conditions at, GArray *drive, GError **error)
{
    g_autoptr (GString) plain = g_string_new (train);

    if (plain->len > MAX_TRAIN)
        return wf_ink_fail (error, WF_INK_ERROR_READINGS, line,
                            _ ("a train may have at most %u frames"), MAX_TRAIN);
    if (plain->len == 0 || plain->str[strspn (plain->str, "DdKkWw.0_-")] != '\0')
        return wf_ink_fail (
            error, WF_INK_ERROR_READINGS, line,
            _ ("the train is \"%s\"; write D for each frame that darkens, W for one "
               "that whitens and . for a rest"),
            train);
    for (const char *frame = g_string_ascii_up (plain)->str; *frame != '\0'; frame++)
        wf_drive_append (drive, at.volts * ((*frame == 'D' || *frame == 'K') - (*frame == 'W')),
                         at.frame_ms);
    return TRUE;
}

/* Gives the drive in words. A dose starts from the other ink, and a train from white. */
static char *
read_drive (const WfSheet *table, const WfRow *row, Conditions at, GArray *drive, int *start,
            GError **error)
{
    const gboolean whitens = *wf_sheet_get (table, row, WHITENING) != '\0';
    const char *train = wf_sheet_get (table, row, TRAIN);
    double frames = NAN;

    *start = whitens ? WF_PIXEL_BLACK : WF_PIXEL_WHITE;
    /* Translators: this and the like start "%s is ...; it takes a number from %s to %s". */
    if (!wf_sheet_get_number (table, row, whitens ? WHITENING : DARKENING, _ ("the dose"), 0,
                              100000, &frames, error))
        return NULL;
    if (isnan (frames))
        return read_train (train, row->line, at, drive, error) ? g_ascii_strup (train, -1) : NULL;
    wf_drive_append (drive, whitens ? -at.volts : at.volts, frames * at.frame_ms);
    return g_strdup_printf ("%s x %s", wf_brief (frames).text, whitens ? "W" : "D");
}

static gboolean
read_conditions (const WfSheet *table, const WfRow *row, Conditions *at, GError **error)
{
    return wf_sheet_get_number (table, row, "volts voltage", _ ("the voltage"), 0.1, 60, &at->volts,
                                error) &&
           wf_sheet_get_number (table, row, "framems passms", _ ("the frame time"), 0.1, 10000,
                                &at->frame_ms, error) &&
           wf_sheet_get_number (table, row, "temperature celsius", _ ("the temperature"), -50, 100,
                                &at->degrees, error);
}

static gboolean
read_measured (const WfSheet *table, const WfRow *row, double *measured, GError **error)
{
    const gboolean is_lightness = wf_sheet_find (table, WF_LIGHTNESS_HEADINGS) >= 0;

    *measured = NAN;
    if (!(is_lightness ? wf_sheet_get_number (table, row, WF_LIGHTNESS_HEADINGS, "L*", 0, 100,
                                              measured, error)
                       : wf_sheet_get_number (table, row, WHITENESS " " BLACKNESS,
                                              _ ("the fraction"), -0.25, 1.25, measured, error)))
        return FALSE;
    if (!is_lightness && wf_sheet_find (table, WHITENESS) < 0)
        *measured = 1 - *measured;
    return !isnan (*measured) ||
           wf_ink_fail (error, WF_INK_ERROR_MISSING_CELL, row->line,
                        _ ("the reading is missing; fill it in, or remove the row"));
}

static gboolean
read_start (const WfSheet *table, const WfRow *row, int *start, GError **error)
{
    const char *text = wf_sheet_get (table, row, "from start");

    if (*text != '\0')
        *start = wf_colour_find (text);
    return *start == WF_PIXEL_BLACK || *start == WF_PIXEL_WHITE ||
           wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                        _ ("a drive starts from black or white, not \"%s\""), text);
}

/* Every second drive is held out, with all its repeats, so that the fit cannot have seen it. */
static gboolean
holds_out (WfSamples *samples, const char *name)
{
    if (!g_hash_table_contains (samples->numbers, name))
        g_hash_table_insert (samples->numbers, g_strdup (name),
                             GUINT_TO_POINTER (g_hash_table_size (samples->numbers) + 1));
    return GPOINTER_TO_UINT (g_hash_table_lookup (samples->numbers, name)) % 2 == 0;
}

static gboolean
read_row (WfSamples *samples, const WfSheet *table, const WfRow *row, Conditions at, GError **error)
{
    g_autoptr (GArray) drive = wf_drive_new ();
    g_autofree char *words = NULL;
    WfSample sample = { 0 };
    int start;

    if (read_conditions (table, row, &at, error))
        words = read_drive (table, row, at, drive, &start, error);
    if (words == NULL || !read_start (table, row, &start, error) ||
        !read_measured (table, row, &sample.measured, error))
        return FALSE;
    /* Translators: a drive, and the colour that it starts from. */
    sample.name = g_strdup_printf (_ ("%s from %s, %s V, %s ms, %s °C"), words,
                                   wf_pixel_get_name (start), wf_brief (at.volts).text,
                                   wf_brief (at.frame_ms).text, wf_brief (at.degrees).text);
    sample.start = start == WF_PIXEL_WHITE;
    sample.temperature = (int) lround (at.degrees * WF_DEGREE);
    sample.is_held_out = holds_out (samples, sample.name);
    g_ptr_array_add (add_sample (samples, sample)->updates, g_steal_pointer (&drive));
    samples->is_simulated |= wf_row_is_simulated (table, row);
    return TRUE;
}

static gboolean
require_one_board (const WfSheet *table, const char *board, GError **error)
{
    g_autoptr (GPtrArray) boards = g_ptr_array_new_null_terminated (1, g_free, TRUE);
    g_autofree char *wanted = board != NULL ? g_utf8_casefold (board, -1) : NULL;
    g_autofree char *list = NULL;

    for (guint i = 0; i < table->rows->len; i++) {
        g_autofree char *name = g_utf8_casefold (
            wf_sheet_get (table, &g_array_index (table->rows, WfRow, i), BOARD), -1);

        if (!g_ptr_array_find_with_equal_func (boards, name, g_str_equal, NULL))
            g_ptr_array_add (boards, g_steal_pointer (&name));
    }
    if (wanted != NULL ? g_ptr_array_find_with_equal_func (boards, wanted, g_str_equal, NULL)
                       : boards->len <= 1)
        return TRUE;
    list = g_strjoinv ("\", \"", (char **) boards->pdata);
    return wf_ink_fail (
        error, WF_INK_ERROR_READINGS, table->line,
        _ ("a model is for one panel, and the table has the boards \"%s\"; name one "
           "of them"),
        list);
}

static WfSheet *
load_table (const char *path, GError **error)
{
    static const char *const needs[] = { TRAIN " " WHITENING " " DARKENING,
                                         WF_LIGHTNESS_HEADINGS " " WHITENESS " " BLACKNESS, NULL };
    g_autoptr (GBytes) bytes = wf_ink_read_file (path, error);
    g_autofree char *text =
        bytes != NULL ? wf_ink_decode (bytes, WF_INK_ERROR_READINGS, error) : NULL;
    g_autoptr (WfSheet) table = NULL;

    if (text != NULL)
        table = wf_sheet_parse_csv (text, needs,
                                    _ ("train,L or white_frames,white_fraction; readings of the "
                                       "ghosting pattern need the set that drew it"),
                                    error);
    if (table == NULL || !wf_sheet_require_single (table, needs[0], error) ||
        !wf_sheet_require_single (table, needs[1], error))
        return NULL;
    return g_steal_pointer (&table);
}

gboolean
wf_samples_load (WfSamples *samples, const char *path, const char *board, double volts,
                 double frame_ms, int temperature, GError **error)
{
    const Conditions usual = { volts, frame_ms, (double) temperature / WF_DEGREE };
    g_autoptr (WfSheet) table = load_table (path, error);
    g_autofree char *wanted = board != NULL ? g_utf8_casefold (board, -1) : NULL;

    if (table == NULL ||
        !admit (samples, wf_sheet_find (table, WF_LIGHTNESS_HEADINGS) >= 0, table->rows->len,
                error) ||
        !require_one_board (table, board, error))
        return FALSE;
    for (guint i = 0; i < table->rows->len; i++) {
        const WfRow *row = &g_array_index (table->rows, WfRow, i);
        g_autofree char *name = g_utf8_casefold (wf_sheet_get (table, row, BOARD), -1);

        if ((wanted == NULL || g_str_equal (name, wanted)) &&
            !read_row (samples, table, row, usual, error))
            return FALSE;
    }
    return TRUE;
}

/* The halves are the squares of a chequerboard, so that each has every colour. */
static void
add_cell (WfSamples *samples, const WfSimulation *simulation, guint times, WfSample sample,
          WfPixel from, WfPixel to)
{
    const WfStage *stage = &simulation->stage;
    GPtrArray *updates;

    sample.start = 1;
    sample.dwell = stage->dwell;
    sample.temperature = stage->temperature;
    sample.is_held_out = (from + to + samples->n_patterns) % 2 == 0;
    updates = add_sample (samples, sample)->updates;
    for (guint n = 0; n < 2 * times; n++)
        g_ptr_array_add (
            updates, g_array_ref (stage->drives[wf_simulation_cell_lut (simulation, from, to, n)]));
}

gboolean
wf_samples_add_readings (WfSamples *samples, const WfSimulation *simulation, guint times,
                         const WfReadings *readings, const char *variant, GError **error)
{
    g_autoptr (WfGhosting) ghosting = wf_ghosting_new (readings, variant, error);
    WfPixel from;
    WfPixel to;

    if (ghosting == NULL || !admit (samples, TRUE, WF_N_SHADES * WF_N_SHADES, error))
        return FALSE;
    if (times < 1 || times > MAX_TIMES)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("a fit takes a pattern that was shown 1 to %u times"), MAX_TIMES);
    if ((ghosting->palette & ~wf_simulation_get_palette (simulation)) != 0)
        return wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                            _ ("the readings have a colour or grey that the set does not draw, and "
                               "colour is not simulated"));
    for (guint i = 0; wf_ghosting_get_cell (ghosting->palette, 1, 1, i, &from, &to, NULL, NULL);
         i++)
        add_cell (samples, simulation, times,
                  /* Translators: a variant, a separator, the old colour and the new one. */
                  (WfSample){ g_strdup_printf (_ ("%s%s%s to %s"), variant != NULL ? variant : "",
                                               variant != NULL ? ": " : "",
                                               wf_pixel_get_name (from), wf_pixel_get_name (to)),
                              .measured = ghosting->cells[from][to].L },
                  from, to);
    samples->n_patterns++;
    samples->is_simulated |= readings->is_simulated;
    return TRUE;
}
