/* waveform sweep */
#include "shared.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#define MAX_PAUSE_S 86400
#define PAUSE_SLICES_PER_S 10

static struct {
    GStrv axes;
    char *folder, *to, *table, *colours, *readings, *plot, *model, *repeat, *pause, *size;
    gboolean balance, simulate, yes, dark, as_json;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &given.axes, N_("frames:[LUT:]GROUP:PHASE, repeat:[LUT:]GROUP, vcom, rate or a rail; with 1,2,5 or 10..20/2. Once or twice"), N_("WHAT=VALUES") },
    { "balance", 0, 0, G_OPTION_ARG_NONE, &given.balance, N_("Repair the DC balance of each variant"), NULL },
    { "directory", 'd', 0, G_OPTION_ARG_FILENAME, &given.folder, N_("Write each variant into this folder"), N_("DIR") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("Their format, instead of xml"), N_("FORMAT") },
    { "write-table", 0, 0, G_OPTION_ARG_FILENAME, &given.table, N_("Write the table of readings: empty, or as simulated"), N_("FILE") },
    { "colours", 0, 0, G_OPTION_ARG_STRING, &given.colours, N_("The colours of an empty table, if the guess is wrong"), N_("NAME,...") },
    { "readings", 0, 0, G_OPTION_ARG_FILENAME, &given.readings, N_("Rank the variants by this table"), N_("FILE") },
    { "simulate", 0, 0, G_OPTION_ARG_NONE, &given.simulate, N_("Rank them on the ink model"), NULL },
    { "model", 0, 0, G_OPTION_ARG_FILENAME, &given.model, N_("The ink model for --simulate or the virtual kit"), N_("FILE") },
    { "plot", 0, 0, G_OPTION_ARG_FILENAME, &given.plot, N_("Draw the ranking, as SVG, PNG or PDF"), N_("FILE") },
    { "dark", 0, 0, G_OPTION_ARG_NONE, &given.dark, N_("Draw it on a dark background"), NULL },
    { "repeat", 'n', 0, G_OPTION_ARG_STRING, &given.repeat, N_("Show the ghosting pattern this many times with each variant"), "N" },
    { "pause", 0, 0, G_OPTION_ARG_STRING, &given.pause, N_("Wait this long after each trial, instead of asking"), N_("SECONDS") },
    { "size", 0, 0, G_OPTION_ARG_STRING, &given.size, N_("The pixels of a panel that has no name here"), N_("WIDTHxHEIGHT") },
    { "yes", 'y', 0, G_OPTION_ARG_NONE, &given.yes, N_("Send variants that are not DC-balanced"), NULL },
    { "json", 0, 0, G_OPTION_ARG_NONE, &given.as_json, N_("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    const char *input;
    WfFormat format;
    WfPalette palette;
    guint repeat, pause, width, height;
    const CliSubject *subject;
    const WfInkModel *model;
    const WfSweep *sweep;
    WfReadings *readings;
} Job;

static gboolean
is_virtual (void)
{
    return g_strcmp0 (cli_kit_get_port (), WF_VIRTUAL_PORT) == 0;
}

static CliStatus
check_choices (void)
{
    const gboolean has_port = cli_kit_get_port () != NULL;
    const gboolean is_modelled = given.simulate || is_virtual ();

    if (has_port + given.simulate + (given.readings != NULL) > 1)
        return cli_misuse (&cli_sweep, _ ("give one of --port, --simulate and --readings"));
    if (given.plot != NULL && !is_modelled && given.readings == NULL)
        return cli_misuse (
            &cli_sweep,
            _ ("--plot draws a ranking, so it needs --readings, --simulate or --port virtual"));
    if (given.model != NULL && !is_modelled)
        return cli_misuse (&cli_sweep, _ ("--model goes with --simulate or --port virtual"));
    if (given.table != NULL && given.readings != NULL)
        return cli_misuse (
            &cli_sweep,
            _ ("--write-table writes a new table, and --readings reads one; give one of them"));
    if (given.to != NULL && given.folder == NULL)
        return cli_misuse (&cli_sweep, _ ("--to goes with -d"));
    return CLI_OK;
}

static gboolean
has_kit_option (void)
{
    for (const GOptionEntry *entry = cli_kit_entries; entry->long_name != NULL; entry++) {
        if (entry->arg != G_OPTION_ARG_NONE && *(char **) entry->arg_data != NULL)
            return TRUE;
    }
    return given.pause != NULL;
}

static CliStatus
check_call (char **inputs, Job *job)
{
    const char *const files[] = { inputs[0], given.model, given.table, given.plot };
    g_autoptr (GError) error = NULL;

    if (g_strv_length (inputs) != 1 || given.axes == NULL || g_strv_length (given.axes) > 2)
        return cli_misuse (&cli_sweep, _ ("name one input, and one or two things to --vary"));
    if (given.colours != NULL)
        job->palette = wf_palette_parse (given.colours, &error);
    if (error != NULL)
        return cli_misuse (&cli_sweep, "%s", error->message);
    if (check_choices () ||
        (has_kit_option () && cli_kit_prepare (&cli_sweep, files, G_N_ELEMENTS (files), 2)) ||
        cli_choose_format (&cli_sweep, ".xml", given.to != NULL ? given.to : "xml", &job->format) ||
        cli_check_chart_name (&cli_sweep, given.plot) ||
        cli_parse_size (&cli_sweep, given.size, &job->width, &job->height) ||
        cli_parse_count (&cli_sweep, "--repeat", given.repeat, 1, WF_SIMULATION_MAX_UPDATES / 2,
                         &job->repeat) ||
        cli_parse_count (&cli_sweep, "--pause", given.pause, 0, MAX_PAUSE_S, &job->pause))
        return CLI_MISUSED;
    return cli_input_prepare (&cli_sweep);
}

/* A listing holds one band, so it gets the swept one. */
static CliStatus
write_variant (const Job *job, guint index, const char *path)
{
    const WfSet *set = wf_sweep_get_set (job->sweep, index);
    g_autoptr (WfSet) single =
        job->format == WF_FORMAT_REGS ? wf_set_extract_band (set, job->subject->band) : NULL;

    return cli_save_set (single != NULL ? single : set, path, job->format);
}

static CliStatus
write_variants (const Job *job)
{
    g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);

    for (guint i = 0; i < wf_sweep_get_length (job->sweep); i++)
        g_ptr_array_add (paths, g_strconcat (given.folder, G_DIR_SEPARATOR_S,
                                             wf_sweep_get_name (job->sweep, i),
                                             wf_format_get_extension (job->format), NULL));
    if (cli_require_distinct ((const char *[]){ job->input, given.readings, given.model }, 3,
                              (const char *const *) paths->pdata, paths->len))
        return CLI_FAILED;
    if (g_mkdir_with_parents (given.folder, 0777) != 0) {
        cli_say (given.folder, WF_SEVERITY_ERROR, g_strerror (errno), "file");
        return CLI_FAILED;
    }
    for (guint i = 0; i < paths->len; i++) {
        if (write_variant (job, i, paths->pdata[i]) != CLI_OK)
            return CLI_FAILED;
    }
    return CLI_OK;
}

static CliStatus
simulate_variants (const Job *job)
{
    for (guint i = 0; i < wf_sweep_get_length (job->sweep); i++) {
        g_autoptr (GError) error = NULL;
        g_autoptr (WfSimulation) simulation =
            wf_simulation_new (wf_sweep_get_set (job->sweep, i), job->subject->band, job->model,
                               job->subject->temperature, &error);

        if (simulation == NULL) {
            g_prefix_error (&error, "%s: ", wf_sweep_get_values (job->sweep, i));
            return cli_ink_fail (job->input, error);
        }
        wf_simulation_read (simulation, job->repeat, job->readings,
                            wf_sweep_get_name (job->sweep, i));
    }
    return CLI_OK;
}

static WfTrial *
new_trial (const Job *job, guint index)
{
    WfTrial *trial = wf_trial_new (wf_sweep_get_set (job->sweep, index));

    wf_trial_set_size (trial, job->width, job->height);
    wf_trial_set_confirmed (trial, given.yes);
    wf_trial_set_timeout (trial, cli_kit_get_timeout ());
    return trial;
}

/* So that a sweep does not stop half way for what could be known at its start. */
static CliStatus
verify_trials (const Job *job)
{
    for (guint i = 0; i < wf_sweep_get_length (job->sweep); i++) {
        g_autoptr (WfTrial) trial = new_trial (job, i);
        g_autoptr (GError) error = NULL;

        if (wf_trial_verify (trial, &error) && !given.yes && !wf_sweep_is_balanced (job->sweep, i))
            g_set_error_literal (&error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNCONFIRMED,
                                 _ ("it has a DC warning, so nothing was sent; add --balance, or "
                                    "confirm with --yes"));
        if (error != NULL) {
            g_prefix_error (&error, "%s: ", wf_sweep_get_values (job->sweep, i));
            return cli_kit_fail (job->input, error);
        }
    }
    return CLI_OK;
}

/* Gives FALSE if the user would rather stop. */
static gboolean
wait_for_reading (const Job *job)
{
    if (given.pause == NULL && isatty (STDIN_FILENO))
        /* Translators: keep y and N, which are the answers. */
        return cli_confirm (_ ("Read its cells. Go on to the next? [y/N] "));
    for (guint i = 0; i < job->pause * PAUSE_SLICES_PER_S &&
                      !g_cancellable_is_cancelled (cli_kit_get_cancellable ());
         i++)
        g_usleep (G_USEC_PER_SEC / PAUSE_SLICES_PER_S);
    return TRUE;
}

static void
announce (const Job *job, guint index, const WfTrialResult *result)
{
    g_autofree char *line = g_strdup_printf (
        _ ("%s (%s) is on the panel; its last refresh took %u ms\n"),
        wf_sweep_get_name (job->sweep, index), wf_sweep_get_values (job->sweep, index),
        wf_trial_result_get_measured (result, wf_trial_result_get_n_refreshes (result) - 1));
    const char *message;
    const char *rule;

    cli_write_message (line);
    for (guint i = 0; (message = wf_trial_result_get_warning (result, i, &rule)) != NULL; i++)
        cli_say (job->input, WF_SEVERITY_WARNING, message, rule);
}

static CliStatus
try_variant (const Job *job, WfBridge *bridge, guint index)
{
    WfVirtualKit *kit = wf_bridge_get_virtual_kit (bridge);
    g_autoptr (WfTrial) trial = new_trial (job, index);
    g_autoptr (WfTrialResult) result = NULL;
    g_autoptr (GError) error = NULL;
    CliStatus status;

    if (kit != NULL)
        wf_virtual_kit_use_model (kit, job->model);
    result = wf_sweep_run_trial (job->sweep, bridge, trial, job->repeat, cli_kit_get_cancellable (),
                                 &error);
    status = cli_kit_finish_call (bridge);
    if (result == NULL)
        return cli_kit_fail (cli_kit_get_port (), error);
    announce (job, index, result);
    if (kit != NULL &&
        !wf_readings_add_from_kit (job->readings, wf_sweep_get_name (job->sweep, index), kit,
                                   wf_trial_result_get_palette (result), &error) &&
        index == 0)
        cli_say (job->input, WF_SEVERITY_NOTE, error->message, "unsupported");
    return status;
}

static CliStatus
try_variants (const Job *job)
{
    g_autoptr (WfBridge) bridge = cli_kit_open (wf_set_get_controller (job->subject->set));

    if (bridge == NULL)
        return CLI_FAILED;
    if (is_virtual () && cli_find_given (cli_kit_entries, "ambient") == NULL)
        wf_virtual_kit_set_temperature (wf_bridge_get_virtual_kit (bridge),
                                        job->subject->temperature);
    for (guint i = 0; i < wf_sweep_get_length (job->sweep); i++) {
        if (i > 0 && !is_virtual () && !wait_for_reading (job)) {
            cli_write_message (_ ("The sweep was stopped.\n"));
            return CLI_FAILED;
        }
        if (try_variant (job, bridge, i) != CLI_OK)
            return CLI_FAILED;
    }
    return CLI_OK;
}

/* What the band draws, if the model can tell; else all that its panel shows. */
static WfPalette
guess_palette (const CliSubject *subject)
{
    g_autoptr (WfSimulation) simulation =
        wf_simulation_new (subject->set, subject->band, NULL, subject->temperature, NULL);
    const WfPanel *panel = wf_set_get_panel (subject->set);

    if (simulation != NULL)
        return wf_simulation_get_palette (simulation);
    if (panel != NULL)
        return wf_panel_get_palette (panel);
    return wf_palette_parse (g_strcmp0 (wf_set_get_mode (subject->set), "kwr") == 0 ? "red" : "",
                             NULL);
}

static CliStatus
write_table (const Job *job)
{
    const WfPalette palette = job->palette != 0 ? job->palette : guess_palette (job->subject);
    g_autoptr (WfReadings) blank = wf_readings_new ();
    g_autoptr (GBytes) table = NULL;

    for (guint i = 0; i < wf_sweep_get_length (job->sweep); i++)
        wf_readings_add_blank (blank, wf_sweep_get_name (job->sweep, i), palette);
    table = wf_sweep_encode_readings (
        job->sweep, wf_readings_has_variant (job->readings, NULL) ? job->readings : blank);
    return cli_save_bytes (given.table, table);
}

static CliStatus
report (const Job *job)
{
    const gboolean prints = g_strcmp0 (given.table, "-") != 0;
    g_autoptr (GError) error = NULL;
    g_autoptr (WfRanking) ranking = NULL;
    g_autoptr (WfChart) chart = NULL;

    if (given.readings == NULL && given.plot == NULL &&
        !wf_readings_has_variant (job->readings, NULL))
        return prints ? cli_report_variants (job->sweep, given.as_json) : CLI_OK;
    ranking = wf_ranking_new (job->sweep, job->readings, &error);
    if (ranking == NULL)
        return cli_ink_fail (given.readings != NULL ? given.readings : job->input, error);
    chart = given.plot != NULL ? wf_ranking_chart (ranking) : NULL;
    if (chart != NULL && cli_save_chart (chart, given.plot, given.dark) != CLI_OK)
        return CLI_FAILED;
    return prints ? cli_report_ranking (job->sweep, ranking,
                                        wf_readings_are_simulated (job->readings), given.as_json)
                  : CLI_OK;
}

static void
warn_of_vcom (const Job *job)
{
    if ((given.simulate || is_virtual ()) &&
        strstr (wf_sweep_get_values (job->sweep, 0), "vcom-dc=") != NULL)
        cli_say (job->input, WF_SEVERITY_WARNING,
                 _ ("the ink model leaves out VCOM_DC, so it cannot tell those values apart; rank "
                    "them by real readings"),
                 "ink-model");
}

/* A real panel's table is written first, to be filled in as the trials go. */
static CliStatus
sweep_set (Job *job)
{
    const gboolean has_port = cli_kit_get_port () != NULL;
    const gboolean is_real = has_port && !is_virtual ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSweep) sweep =
        wf_sweep_new (job->subject->set, job->subject->band, (const char *const *) given.axes,
                      given.balance, &error);
    g_autoptr (WfReadings) readings = NULL;

    if (sweep == NULL)
        return cli_ink_fail (job->input, error);
    job->sweep = sweep;
    warn_of_vcom (job);
    job->readings = readings = given.readings != NULL
                                   ? cli_load_readings (given.readings, job->palette)
                                   : wf_readings_new ();
    if (readings == NULL || (has_port && verify_trials (job)) ||
        (given.simulate && simulate_variants (job)) ||
        (given.folder != NULL && write_variants (job)) ||
        (given.table != NULL && is_real && write_table (job)) || (has_port && try_variants (job)) ||
        (given.table != NULL && !is_real && write_table (job)))
        return CLI_FAILED;
    return report (job);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_sweep, arguments,
                   (const GOptionEntry *[]){ entries, cli_kit_entries, cli_input_entries,
                                             cli_band_entries, NULL });
    g_auto (CliSubject) subject = { 0 };
    g_autoptr (WfInkModel) model = NULL;
    Job job = { .repeat = 1, .subject = &subject };

    if (inputs == NULL || check_call (inputs, &job) != CLI_OK)
        return CLI_MISUSED;
    if (cli_require_distinct ((const char *[]){ inputs[0], given.readings, given.model }, 3,
                              (const char *[]){ given.table, given.plot }, 2) ||
        cli_guard_table (given.table) || cli_load_model (given.model, &model) ||
        cli_load_subject (inputs[0], &subject))
        return CLI_FAILED;
    job.input = inputs[0];
    job.model = model;
    return sweep_set (&job);
}

const CliCommand cli_sweep = {
    .name = "sweep",
    .arguments =
        N_ ("INPUT --vary WHAT=VALUES [-d DIR] [--port PORT | --readings FILE | --simulate]"),
    .summary = CLI_SWEEP_SUMMARY,
    .examples =
        "  waveform sweep mine.xml --vary frames:0:A=10..20/2 --vary vcom=-1..-1.5/0.1 -d "
        "variants\n"
        "  waveform sweep mine.xml --vary repeat:1=1,2,4 --port /dev/ttyACM0 --write-table "
        "readings.csv\n"
        "  waveform sweep mine.xml --vary repeat:1=1,2,4 --readings readings.csv --plot rank.svg\n",
    .run = run,
};
