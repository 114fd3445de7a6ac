/* waveform calibrate */
#include "shared.h"

#define MAX_REPEAT 100

static struct {
    char *output, *model, *board, *volts, *frame_ms, *set, *repeat, *dwell;
    GStrv axes;
    gboolean balance, as_json;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("The file to save the model in"), N_("FILE") },
    { "model", 0, 0, G_OPTION_ARG_FILENAME, &given.model, N_("Start from this model instead of the built-in one"), N_("FILE") },
    { "board", 0, 0, G_OPTION_ARG_STRING, &given.board, N_("Take this board's rows from a table of trains"), N_("NAME") },
    { "volts", 0, 0, G_OPTION_ARG_STRING, &given.volts, N_("The voltage of trains that state none, instead of 15"), "V" },
    { "frame-ms", 0, 0, G_OPTION_ARG_STRING, &given.frame_ms, N_("The frame time of trains that state none, instead of 20"), "MS" },
    { "set", 0, 0, G_OPTION_ARG_FILENAME, &given.set, N_("The readings are of the ghosting pattern, as this set drew it"), N_("FILE") },
    { "vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &given.axes, N_("They are of a sweep of that set, which varied this"), N_("WHAT=VALUES") },
    { "balance", 0, 0, G_OPTION_ARG_NONE, &given.balance, N_("That sweep balanced its variants"), NULL },
    { "repeat", 'n', 0, G_OPTION_ARG_STRING, &given.repeat, N_("The pattern was shown this many times"), "N" },
    { "dwell", 0, 0, G_OPTION_ARG_STRING, &given.dwell, N_("The rest between its updates, instead of 1000"), "MS" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &given.as_json, N_("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    double volts, frame_ms, dwell;
    guint repeat;
    CliSubject *subject;
    WfSamples *samples;
} Job;

static CliStatus
check_call (char **inputs, Job *job)
{
    if (inputs[0] == NULL)
        return cli_misuse (&cli_calibrate, _ ("name at least one file of readings"));
    if (given.set == NULL &&
        (given.axes != NULL || given.balance || given.repeat != NULL || given.dwell != NULL))
        return cli_misuse (&cli_calibrate,
                           _ ("--vary, --balance, --repeat and --dwell go with --set"));
    if (given.set != NULL && (given.board != NULL || given.volts != NULL || given.frame_ms != NULL))
        return cli_misuse (&cli_calibrate,
                           _ ("--board, --volts and --frame-ms are for trains, not for --set"));
    if (cli_parse_real (&cli_calibrate, "--volts", given.volts, 0.1, 60, &job->volts) ||
        cli_parse_real (&cli_calibrate, "--frame-ms", given.frame_ms, 0.1, 10000, &job->frame_ms) ||
        cli_parse_real (&cli_calibrate, "--dwell", given.dwell, 0, 1e9, &job->dwell) ||
        cli_parse_count (&cli_calibrate, "--repeat", given.repeat, 1, MAX_REPEAT, &job->repeat))
        return CLI_MISUSED;
    return cli_input_prepare (&cli_calibrate);
}

static gboolean
add_pattern (const Job *job, const WfSet *set, const WfReadings *readings, const char *variant,
             GError **error)
{
    g_autoptr (WfSimulation) simulation =
        wf_simulation_new (set, job->subject->band, NULL, job->subject->temperature, error);

    if (simulation != NULL && given.dwell != NULL)
        wf_simulation_set_dwell (simulation, job->dwell);
    return simulation != NULL && wf_samples_add_readings (job->samples, simulation, job->repeat,
                                                          readings, variant, error);
}

static gboolean
add_sweep (const Job *job, const WfReadings *readings, GError **error)
{
    g_autoptr (WfSweep) sweep =
        wf_sweep_new (job->subject->set, job->subject->band, (const char *const *) given.axes,
                      given.balance, error);
    /* Ranking finds any row that is not of this sweep. */
    g_autoptr (WfRanking) ranking = sweep != NULL ? wf_ranking_new (sweep, readings, error) : NULL;

    for (guint i = 0; ranking != NULL && i < wf_sweep_get_length (sweep); i++) {
        const char *name = wf_sweep_get_name (sweep, i);

        if (wf_readings_has_variant (readings, name) &&
            !add_pattern (job, wf_sweep_get_set (sweep, i), readings, name, error))
            return FALSE;
    }
    return ranking != NULL;
}

static CliStatus
add_file (const Job *job, const char *input)
{
    const char *path = g_str_equal (input, "-") ? "/dev/stdin" : input;
    g_autoptr (GError) error = NULL;
    g_autoptr (WfReadings) readings = given.set != NULL ? wf_readings_load (path, 0, &error) : NULL;

    if (given.set == NULL)
        wf_samples_load (job->samples, path, given.board, job->volts, job->frame_ms,
                         cli_get_temperature (CLI_ROOM_TEMPERATURE), &error);
    else if (readings != NULL && given.axes != NULL)
        add_sweep (job, readings, &error);
    else if (readings != NULL)
        add_pattern (job, job->subject->set, readings, NULL, &error);
    return error == NULL ? CLI_OK : cli_ink_fail (input, error);
}

static json_t *
json_of_error (const WfCalibration *calibration, WfFit fit)
{
    double rms;
    double worst;
    const guint count = wf_calibration_get_error (calibration, fit, &rms, &worst);

    return json_pack ("{s:i, s:o, s:o}", "readings", (int) count, "rms", cli_json_real (rms, 4),
                      "worst", cli_json_real (worst, 4));
}

static json_t *
json_of_calibration (const WfCalibration *calibration)
{
    json_t *list = json_array ();
    const char *drive;
    double values[3];

    for (guint i = 0; (drive = wf_calibration_get_sample (calibration, i, &values[0], &values[1],
                                                          &values[2])) != NULL;
         i++)
        json_array_append_new (list, json_pack ("{s:s, s:o, s:o, s:o}", "drive", drive, "measured",
                                                cli_json_real (values[0], 4), "fitted",
                                                cli_json_real (values[1], 4), "held_out",
                                                cli_json_real (values[2], 4)));
    return json_pack ("{s:b, s:s, s:o, s:o, s:o, s:o}", "comparative",
                      !wf_ink_model_is_calibrated (wf_calibration_get_model (calibration)), "unit",
                      wf_calibration_is_in_lightness (calibration) ? "lightness" : "swing", "fit",
                      json_of_error (calibration, WF_FIT_ALL), "held_out",
                      json_of_error (calibration, WF_FIT_HELD_OUT), "net_impulse",
                      json_of_error (calibration, WF_FIT_NET_IMPULSE), "readings", list);
}

static CliStatus
fit (const WfSamples *samples, const WfInkModel *start, const char *place)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfCalibration) calibration = wf_calibration_new (samples, start, &error);
    g_autoptr (GBytes) saved = NULL;
    g_autofree char *text = NULL;

    if (calibration == NULL)
        return cli_ink_fail (place, error);
    saved = wf_ink_model_encode (wf_calibration_get_model (calibration));
    if (given.output == NULL)
        cli_say (place, WF_SEVERITY_NOTE, _ ("the model is not saved; name a file with -o"),
                 "not-stored");
    else if (cli_save_bytes (given.output, saved) != CLI_OK)
        return CLI_FAILED;
    if (g_strcmp0 (given.output, "-") == 0)
        return CLI_OK;
    text = wf_calibration_describe (calibration);
    return given.as_json ? cli_write_json (json_of_calibration (calibration))
                         : cli_write_text (text);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_calibrate, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    const char *const outputs[] = { given.output };
    g_auto (CliSubject) subject = { 0 };
    g_autoptr (WfSamples) samples = wf_samples_new ();
    g_autoptr (WfInkModel) start = NULL;
    Job job = { .volts = 15, .frame_ms = 20, .repeat = 1, .subject = &subject, .samples = samples };

    if (inputs == NULL || check_call (inputs, &job) != CLI_OK)
        return CLI_MISUSED;
    if (cli_require_distinct ((const char *const *) inputs, g_strv_length (inputs), outputs, 1) ||
        cli_require_distinct ((const char *[]){ given.set, given.model }, 2, outputs, 1) ||
        cli_load_model (given.model, &start) ||
        (given.set != NULL && cli_load_subject (given.set, &subject)))
        return CLI_FAILED;
    for (char **input = inputs; *input != NULL; input++) {
        if (add_file (&job, *input) != CLI_OK)
            return CLI_FAILED;
    }
    return fit (samples, start, inputs[0]);
}

const CliCommand cli_calibrate = {
    .name = "calibrate",
    .arguments = N_ ("READINGS... -o FILE [--set FILE [--vary WHAT=VALUES]...]"),
    .summary = CLI_CALIBRATE_SUMMARY,
    .examples = "  waveform calibrate trains.csv --volts 11 -o panel.json\n"
                "  waveform calibrate readings.csv --set mine.xml --vary frames:0:A=4..20/4 -o "
                "panel.json\n",
    .run = run,
};
