/* waveform simulate */
#include "model/terms.h"
#include "shared.h"

#include <string.h>

#define USUAL_WIDTH 400
#define USUAL_HEIGHT 300
#define MAX_SEQUENCE_PIXELS (1U << 26)

static struct {
    char *model, *plot, *preview, *table, *updates, *size, *dwell, *range;
    GStrv patterns;
    gboolean dark, as_json;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "model", 0, 0, G_OPTION_ARG_FILENAME, &given.model, N_("A model that \"waveform calibrate\" saved"), N_("FILE") },
    { "plot", 0, 0, G_OPTION_ARG_FILENAME, &given.plot, N_("Draw lightness against time, as SVG, PNG or PDF"), N_("FILE") },
    { "dark", 0, 0, G_OPTION_ARG_NONE, &given.dark, N_("Draw that on a dark background"), NULL },
    { "pattern", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &given.patterns, N_("ghosting (the default), greys, checkerboard, black, white or a PNG file; give it again for a sequence"), N_("NAME|FILE") },
    { "updates", 'n', 0, G_OPTION_ARG_STRING, &given.updates, N_("Show this many pictures in all, going round the sequence"), "N" },
    { "dwell", 0, 0, G_OPTION_ARG_STRING, &given.dwell, N_("The rest between updates, instead of 1000"), "MS" },
    { "size", 0, 0, G_OPTION_ARG_STRING, &given.size, N_("The pixels, instead of the panel's or the first PNG's"), N_("WIDTHxHEIGHT") },
    { "preview", 0, 0, G_OPTION_ARG_FILENAME, &given.preview, N_("Draw what is left on the panel, beside its boosted ghost"), "PNG" },
    { "ghost-range", 0, 0, G_OPTION_ARG_STRING, &given.range, N_("Boost the ghost so that this difference is white"), "L*" },
    { "write-table", 0, 0, G_OPTION_ARG_FILENAME, &given.table, N_("Write simulated readings of the ghosting pattern"), N_("FILE") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &given.as_json, N_("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    guint updates, width, height;
    double dwell, range;
    const CliSubject *subject;
    const WfInkModel *model;
    WfSimulation *simulation;
    WfPreview *preview;
} Job;

static gboolean
names_file (const char *pattern)
{
    return strpbrk (pattern, "./") != NULL;
}

static CliStatus
check_call (char **inputs, Job *job)
{
    g_autofree char *preview = g_ascii_strdown (given.preview != NULL ? given.preview : ".png", -1);
    g_autoptr (GError) error = NULL;

    if (g_strv_length (inputs) != 1)
        return cli_misuse (&cli_simulate, _ ("name one input; each picture takes a --pattern"));
    for (char **name = given.patterns; name != NULL && *name != NULL && error == NULL; name++) {
        if (!names_file (*name))
            wf_pattern_unref (wf_pattern_new (*name, &error));
    }
    if (error != NULL)
        return cli_misuse (&cli_simulate, "%s", error->message);
    if (!g_str_has_suffix (preview, ".png"))
        return cli_misuse (&cli_simulate, _ ("--preview takes a file that ends in .png"));
    if (cli_parse_count (&cli_simulate, "--updates", given.updates, 1, WF_SIMULATION_MAX_UPDATES,
                         &job->updates) ||
        cli_parse_real (&cli_simulate, "--dwell", given.dwell, 0, 1e9, &job->dwell) ||
        cli_parse_real (&cli_simulate, "--ghost-range", given.range, 0.01, 100, &job->range) ||
        cli_check_chart_name (&cli_simulate, given.plot) ||
        cli_parse_size (&cli_simulate, given.size, &job->width, &job->height))
        return CLI_MISUSED;
    if (given.table != NULL && (given.patterns != NULL || job->updates % 2 != 0))
        return cli_misuse (&cli_simulate,
                           _ ("--write-table is for the ghosting pattern, which is two updates, so "
                              "it takes no --pattern and an even --updates"));
    return cli_input_prepare (&cli_simulate);
}

static void
choose_size (Job *job, const GPtrArray *patterns)
{
    const WfPanel *panel = wf_set_get_panel (job->subject->set);

    if (job->width == 0 && panel != NULL)
        wf_panel_get_size (panel, &job->width, &job->height);
    for (guint i = 0; job->width == 0 && i < patterns->len; i++)
        wf_pattern_get_size (patterns->pdata[i], &job->width, &job->height);
    if (job->width == 0) {
        job->width = USUAL_WIDTH;
        job->height = USUAL_HEIGHT;
    }
}

static WfPreview *
make_preview (Job *job, const char *input)
{
    static const char *const usual[] = { "ghosting", NULL };
    const char *const *name = given.patterns != NULL ? (const char *const *) given.patterns : usual;
    g_autoptr (GPtrArray) patterns =
        g_ptr_array_new_with_free_func ((GDestroyNotify) wf_pattern_unref);
    g_autoptr (GError) error = NULL;
    guint n_pixels = 0;
    WfPreview *preview;

    for (; *name != NULL; name++) {
        WfPattern *pattern = names_file (*name) ? wf_pattern_new_from_png (*name, &error)
                                                : wf_pattern_new (*name, &error);
        guint width;
        guint height;

        if (pattern == NULL) {
            cli_ink_fail (*name, error);
            return NULL;
        }
        g_ptr_array_add (patterns, pattern);
        wf_pattern_get_size (pattern, &width, &height);
        n_pixels += width * height;
        if (n_pixels > MAX_SEQUENCE_PIXELS) {
            g_autofree char *message =
                g_strdup_printf (_ ("the pictures may have at most %u pixels in all; scale them to "
                                    "the panel's size"),
                                 MAX_SEQUENCE_PIXELS);

            cli_say (*name, WF_SEVERITY_ERROR, message, "limit");
            return NULL;
        }
    }
    choose_size (job, patterns);
    preview = wf_preview_new (job->simulation, (WfPattern **) patterns->pdata, patterns->len,
                              job->width, job->height, job->updates, &error);
    if (preview == NULL)
        cli_ink_fail (input, error);
    return preview;
}

static CliStatus
write_files (const Job *job)
{
    g_autoptr (WfChart) chart = given.plot != NULL ? wf_simulation_chart (job->simulation) : NULL;
    g_autoptr (WfReadings) readings = wf_readings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) table = NULL;
    g_autoptr (GBytes) png =
        given.preview != NULL ? wf_preview_encode (job->preview, job->range, &error) : NULL;

    if (error != NULL)
        return cli_ink_fail (given.preview, error);
    if ((png != NULL && cli_save_bytes (given.preview, png)) ||
        (chart != NULL && cli_save_chart (chart, given.plot, given.dark)))
        return CLI_FAILED;
    if (given.table == NULL)
        return CLI_OK;
    wf_simulation_read (job->simulation, MAX (job->updates / 2, 1), readings, NULL);
    table = wf_readings_encode (readings);
    return cli_save_bytes (given.table, table);
}

static json_t *
json_of_transitions (const Job *job)
{
    const WfBand *band = wf_set_get_band (job->subject->set, job->subject->band);
    json_t *list = json_array ();
    WfPixel from;
    WfPixel to;
    guint lut;
    double lightness;

    for (guint i = 0;
         wf_simulation_get_transition (job->simulation, i, &from, &to, &lut, &lightness); i++)
        json_array_append_new (
            list, json_pack ("{s:s, s:s, s:s, s:o}", "lut", wf_band_get_lut_name (band, lut),
                             "from", wf_pixel_get_name (from), "to", wf_pixel_get_name (to),
                             "lightness", cli_json_real (lightness, 2)));
    return list;
}

static json_t *
json_of_job (const Job *job)
{
    json_t *ghosting = json_object ();
    json_t *notes = json_array ();

    for (WfPixel shade = 0; shade <= WF_PIXEL_WHITE; shade++) {
        const double spread = wf_preview_get_ghosting (job->preview, shade);

        if (!isnan (spread))
            json_object_set_new (ghosting, wf_pixel_get_name (shade), cli_json_real (spread, 2));
    }
    for (guint i = 0; wf_simulation_get_remark (job->simulation, i) != NULL; i++)
        json_array_append_new (notes, json_string (wf_simulation_get_remark (job->simulation, i)));
    if (!wf_preview_is_exact (job->preview))
        json_array_append_new (
            notes, json_string (_ ("the pixels had so many histories that near ones were merged")));
    return json_pack ("{s:b, s:s, s:i, s:f, s:o, s:i, s:o, s:o}", "comparative",
                      !wf_ink_model_is_calibrated (job->model), "label",
                      wf_ink_model_get_label (job->model), "band", (int) job->subject->band,
                      "temperature", (double) job->subject->temperature / WF_DEGREE, "transitions",
                      json_of_transitions (job), "updates",
                      (int) wf_preview_get_updates (job->preview), "ghosting", ghosting, "notes",
                      notes);
}

static void
append_transitions (GString *text, const json_t *transitions)
{
    g_autoptr (CliTable) table = cli_table_new ();

    cli_table_add_row (table);
    cli_table_add (table, FALSE, "%s", _ ("LUT"));
    cli_table_add (table, FALSE, "%s", C_ ("colour of a pixel", "from"));
    cli_table_add (table, FALSE, "%s", C_ ("colour of a pixel", "to"));
    cli_table_add (table, TRUE, "%s", _ ("ends at L*"));
    for (gsize i = 0; i < json_array_size (transitions); i++) {
        const json_t *row = json_array_get (transitions, i);

        cli_table_add_row (table);
        cli_table_add (table, FALSE, "%s", json_string_value (json_object_get (row, "lut")));
        cli_table_add (table, FALSE, "%s",
                       wf_term (json_string_value (json_object_get (row, "from"))));
        cli_table_add (table, FALSE, "%s",
                       wf_term (json_string_value (json_object_get (row, "to"))));
        cli_table_add (table, TRUE, "%.2f", json_real_value (json_object_get (row, "lightness")));
    }
    cli_table_append_to (table, text);
}

/* Takes `report`. */
static CliStatus
print_text (const Job *job, json_t *report)
{
    g_autoptr (GString) text = g_string_new (NULL);
    const json_t *notes = json_object_get (report, "notes");
    const char *shade;
    json_t *spread;

    g_string_printf (text, _ ("Band %u at %g °C; %s.\n\n"), job->subject->band,
                     (double) job->subject->temperature / WF_DEGREE,
                     wf_ink_model_get_label (job->model));
    append_transitions (text, json_object_get (report, "transitions"));
    g_string_append_printf (text, _ ("\nGhosting after update %u, as ΔL*:"),
                            wf_preview_get_updates (job->preview));
    json_object_foreach (json_object_get (report, "ghosting"), shade, spread)
        g_string_append_printf (text, "  %s %.2f", wf_term (shade), json_real_value (spread));
    g_string_append_c (text, '\n');
    for (gsize i = 0; i < json_array_size (notes); i++)
        g_string_append_printf (text, _ ("Note: %s.\n"),
                                json_string_value (json_array_get (notes, i)));
    json_decref (report);
    return cli_write_text (text->str);
}

static CliStatus
simulate (Job *job, const char *input)
{
    const CliSubject *subject = job->subject;
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSimulation) simulation =
        wf_simulation_new (subject->set, subject->band, job->model, subject->temperature, &error);
    g_autoptr (WfPreview) preview = NULL;

    if (simulation == NULL)
        return cli_ink_fail (input, error);
    if (given.dwell != NULL)
        wf_simulation_set_dwell (simulation, job->dwell);
    job->simulation = simulation;
    job->preview = preview = make_preview (job, input);
    if (preview == NULL || write_files (job) != CLI_OK)
        return CLI_FAILED;
    if (g_strcmp0 (given.table, "-") == 0)
        return CLI_OK;
    return given.as_json ? cli_write_json (json_of_job (job)) : print_text (job, json_of_job (job));
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_simulate, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    const char *const outputs[] = { given.plot, given.preview, given.table };
    g_auto (CliSubject) subject = { 0 };
    g_autoptr (WfInkModel) model = NULL;
    Job job = { .subject = &subject };

    if (inputs == NULL || check_call (inputs, &job) != CLI_OK)
        return CLI_MISUSED;
    if (cli_require_distinct ((const char *[]){ inputs[0], given.model }, 2, outputs,
                              G_N_ELEMENTS (outputs)) ||
        (given.patterns != NULL &&
         cli_require_distinct ((const char *const *) given.patterns, g_strv_length (given.patterns),
                               outputs, G_N_ELEMENTS (outputs))) ||
        cli_guard_table (given.table) || cli_load_model (given.model, &model) ||
        cli_load_subject (inputs[0], &subject))
        return CLI_FAILED;
    job.model = model;
    return simulate (&job, inputs[0]);
}

const CliCommand cli_simulate = {
    .name = "simulate",
    .arguments = N_ ("INPUT [--plot FILE] [--preview PNG] [--pattern NAME|FILE]... [--updates N]"),
    .summary = CLI_SIMULATE_SUMMARY,
    .examples =
        "  waveform simulate mine.xml --plot lightness.svg\n"
        "  waveform simulate mine.xml --pattern a.png --pattern b.png --updates 100 --preview "
        "ghost.png\n"
        "  waveform simulate mine.xml --model panel.json --temperature 5 --write-table "
        "readings.csv\n",
    .run = run,
};
