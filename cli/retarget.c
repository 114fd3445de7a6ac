/* waveform retarget */
#include "cli.h"

static struct {
    char *controller, *mode, *output, *to;
    int gates;
    gboolean force;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "to-controller", 0, 0, G_OPTION_ARG_STRING, &given.controller, N_("The controller to move the set to"), "ID" },
    { "to-mode", 0, 0, G_OPTION_ARG_STRING, &given.mode, N_("Its mode, instead of the one like the input's"), "kw|kwr" },
    { "gates", 0, 0, G_OPTION_ARG_INT, &given.gates, N_("The panel's gate lines, where the frame rate depends on them"), "N" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("The file to write"), N_("FILE") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("Its format, if its ending does not say"), N_("FORMAT") },
    { "force", 'f', 0, G_OPTION_ARG_NONE, &given.force, N_("Go on even if the result plays differently"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

static gboolean
retarget (const char *input, const WfController *controller, WfFormat format, WfFindings *findings)
{
    g_autoptr (WfSet) set = cli_input_load (input, findings);
    g_autoptr (WfSet) single = NULL;
    g_autoptr (WfSet) result = NULL;
    g_autoptr (GError) error = NULL;
    int band;

    if (set == NULL || !cli_input_pick_band (set, &band, findings))
        return FALSE;
    if (given.gates == 0 || wf_set_set_gates (set, given.gates, &error)) {
        single = band >= 0 ? wf_set_extract_band (set, band) : NULL;
        result = wf_set_retarget (single != NULL ? single : set, controller, given.mode,
                                  given.force, findings, &error);
    }
    if (result != NULL && wf_set_save (result, given.output, format, NULL, findings, &error))
        return TRUE;
    wf_findings_add_error (findings, error);
    return FALSE;
}

static gboolean
plays_differently (const WfFindings *findings)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        if (g_str_equal (wf_finding_get_rule (wf_findings_get (findings, i)), "retarget-change"))
            return TRUE;
    }
    return FALSE;
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_retarget, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    const WfController *controller;
    WfFormat format;

    if (inputs == NULL || cli_input_prepare (&cli_retarget) != CLI_OK)
        return CLI_MISUSED;
    if (g_strv_length (inputs) != 1 || given.controller == NULL || given.output == NULL)
        return cli_misuse (&cli_retarget, _ ("name one input, --to-controller and -o"));
    controller = wf_controller_find (given.controller, &error);
    format = given.to != NULL && controller != NULL ? wf_format_find (given.to, &error)
                                                    : wf_format_for_path (given.output);
    if (error != NULL || format == WF_FORMAT_AUTO)
        return cli_misuse (&cli_retarget, "%s",
                           error != NULL ? error->message
                                         : _ ("name the output's format with --to"));
    if (cli_same_file (inputs[0], given.output))
        cli_add_error (findings, _ ("the output would overwrite the input; choose another"));
    else
        retarget (inputs[0], controller, format, findings);
    cli_print_findings (findings, inputs[0], WF_SEVERITY_NOTE);
    if (wf_findings_count (findings, WF_SEVERITY_ERROR) > 0)
        return CLI_FAILED;
    return cli_write_text (plays_differently (findings)
                               ? _ ("The result plays the same, but for the changes listed.\n")
                               : _ ("The result plays the same, frame by frame.\n"));
}

const CliCommand cli_retarget = {
    .name = "retarget",
    .arguments = N_ ("INPUT --to-controller ID -o FILE"),
    .summary = N_ ("Move a set to another controller"),
    .examples = "  waveform retarget full.xml --to-controller ssd1681 -o moved.xml\n"
                "  waveform retarget full.xml --to-controller ssd1675b --gates 250 "
                "--force -o moved.xml\n",
    .run = run,
};
