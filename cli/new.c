/* waveform new */
#include "cli.h"

static struct {
    char *panel, *controller, *mode, *output;
    gboolean force;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "panel", 'p', 0, G_OPTION_ARG_STRING, &given.panel, N_("Start from a plain full refresh for this panel"), "ID" },
    { "controller", 'c', 0, G_OPTION_ARG_STRING, &given.controller, N_("Start from empty LUTs for this controller"), "ID" },
    { "mode", 'm', 0, G_OPTION_ARG_STRING, &given.mode, N_("Black and white, or with red"), "kw|kwr" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("The file to make; - is standard output"), N_("FILE") },
    { "force", 'f', 0, G_OPTION_ARG_NONE, &given.force, N_("Replace a file that exists"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

static WfSet *
make_set (GError **error)
{
    const WfController *controller;
    const WfPanel *panel;

    if (given.panel != NULL) {
        panel = wf_panel_find (given.panel, error);
        return panel != NULL ? wf_set_new_for_panel (panel, given.mode, error) : NULL;
    }
    controller = wf_controller_find (given.controller, error);
    return controller != NULL ? wf_set_new (controller, given.mode, error) : NULL;
}

static CliStatus
write_set (const WfSet *set)
{
    const WfFormat named = wf_format_for_path (given.output);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;

    if (g_str_equal (given.output, "-")) {
        g_autoptr (GBytes) xml = wf_set_encode (set, WF_FORMAT_XML, NULL, NULL, NULL);

        return cli_write (g_bytes_get_data (xml, NULL), g_bytes_get_size (xml));
    }
    if (!given.force && g_file_test (given.output, G_FILE_TEST_IS_REGULAR))
        cli_add_error (findings, _ ("the file exists; choose another name, or say --force"));
    else if (!wf_set_save (set, given.output, named != WF_FORMAT_AUTO ? named : WF_FORMAT_XML, NULL,
                           findings, &error))
        wf_findings_add_error (findings, error);
    cli_print_findings (findings, given.output, WF_SEVERITY_NOTE);
    return wf_findings_count (findings, WF_SEVERITY_ERROR) > 0 ? CLI_FAILED : CLI_OK;
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) operands =
        cli_parse (&cli_new, arguments, (const GOptionEntry *[]){ entries, NULL });
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = NULL;

    if (operands == NULL)
        return CLI_MISUSED;
    if (operands[0] != NULL || given.output == NULL)
        return cli_misuse (&cli_new, _ ("name the file to make with -o"));
    if ((given.panel == NULL) == (given.controller == NULL))
        return cli_misuse (
            &cli_new,
            _ ("give either --panel or --controller; \"waveform controllers\" lists them"));
    set = make_set (&error);
    return set != NULL ? write_set (set) : cli_misuse (&cli_new, "%s", error->message);
}

const CliCommand cli_new = {
    .name = "new",
    .arguments = N_ ("--panel ID -o FILE"),
    .summary = N_ ("Start a set for a panel"),
    .examples = "  waveform new --panel GDEM0122T61 -o mine.xml\n"
                "  waveform new --panel GDEW042Z15 --mode kw -o mine.xml\n",
    .run = run,
};
