/* waveform convert */
#include "batch.h"

#include <string.h>

static struct {
    char *output, *folder, *to, *name;
    int jobs, gates;
    gboolean in_place, quiet, erase_trim;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("Write one file; - is standard output"), N_("FILE") },
    { "directory", 'd', 0, G_OPTION_ARG_FILENAME, &given.folder, N_("Write a file for each input into this folder"), N_("DIR") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("xml, otp, hex, srec, dump, regs, c, python, rust or devicetree; with -o, the file's ending says it"), N_("FORMAT") },
    { "name", 0, 0, G_OPTION_ARG_STRING, &given.name, N_("The prefix in source code, or a devicetree's label, instead of the file's name"), N_("NAME") },
    { "gates", 0, 0, G_OPTION_ARG_INT, &given.gates, N_("The panel's gate lines, where the frame rate depends on them"), "N" },
    { "erase-trim", 0, 0, G_OPTION_ARG_NONE, &given.erase_trim, N_("Leave the dumped chip's factory trim erased"), NULL },
    { "in-place", 0, 0, G_OPTION_ARG_NONE, &given.in_place, N_("Allow an output to replace its own input"), NULL },
    { "jobs", 'j', 0, G_OPTION_ARG_INT, &given.jobs, N_("Use this many threads instead of one for each core"), "N" },
    { "quiet", 'q', 0, G_OPTION_ARG_NONE, &given.quiet, N_("Print only errors"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    const GArray *inputs;
    GPtrArray *outputs;
    WfFormat format;
} Plan;

static gboolean
write_set (const WfSet *set, const char *output, WfFormat format, WfFindings *findings)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) content = NULL;

    if (given.folder == NULL && g_str_equal (output, "-")) {
        content = wf_set_encode (set, format, given.name, findings, &error);
        if (content != NULL)
            return cli_write (g_bytes_get_data (content, NULL), g_bytes_get_size (content)) ==
                   CLI_OK;
    } else if ((given.folder == NULL || cli_make_folder_for (output, &error)) &&
               wf_set_save (set, output, format, given.name, findings, &error)) {
        return TRUE;
    }
    wf_findings_add_error (findings, error);
    return FALSE;
}

/* Notes are left to `check`. Trim can do harm only in an image. */
static gboolean
passes_check (const WfSet *set, int band, WfFormat format, WfFindings *findings)
{
    g_autoptr (WfFindings) found = wf_findings_new ();

    wf_set_check (set, found);
    if (band >= 0)
        wf_findings_keep_band (found, band);
    for (guint i = 0; i < wf_findings_get_length (found); i++) {
        const WfFinding *finding = wf_findings_get (found, i);

        if (wf_finding_get_severity (finding) > WF_SEVERITY_NOTE &&
            (wf_format_is_image (format) ||
             !g_str_equal (wf_finding_get_rule (finding), "factory-trim")))
            wf_findings_add (findings, finding);
    }
    return wf_findings_count (found, WF_SEVERITY_ERROR) == 0;
}

static gboolean
convert_file (const char *input, const char *output, WfFormat format, WfFindings *findings)
{
    g_autoptr (WfSet) set = cli_input_load (input, findings);
    g_autoptr (WfSet) single = NULL;
    g_autoptr (GError) error = NULL;
    int band;

    if (set == NULL || !cli_input_pick_band (set, &band, findings))
        return FALSE;
    if (given.gates != 0 && !wf_set_set_gates (set, given.gates, &error)) {
        wf_findings_add_error (findings, error);
        return FALSE;
    }
    if (given.erase_trim)
        wf_set_erase_trim (set);
    if (!passes_check (set, band, format, findings))
        return FALSE;
    if (band >= 0)
        single = wf_set_extract_band (set, band);
    return write_set (single != NULL ? single : set, output, format, findings);
}

static gboolean
run_job (guint index, GString *messages, gpointer data)
{
    const Plan *plan = data;
    const char *input = g_array_index (plan->inputs, CliFile, index).path;
    g_autoptr (WfFindings) findings = wf_findings_new ();
    const gboolean converted =
        convert_file (input, plan->outputs->pdata[index], plan->format, findings);

    cli_append_findings (messages, findings, input,
                         given.quiet ? WF_SEVERITY_ERROR : WF_SEVERITY_NOTE);
    return converted;
}

static CliStatus
check_call (char **inputs, WfFormat *format)
{
    g_autoptr (GError) error = NULL;

    if (inputs[0] == NULL)
        return cli_misuse (&cli_convert, _ ("name at least one input"));
    if ((given.output == NULL) == (given.folder == NULL))
        return cli_misuse (&cli_convert, _ ("give either -o FILE, or -d DIR with --to FORMAT"));
    if (given.output != NULL && (inputs[1] != NULL || g_file_test (inputs[0], G_FILE_TEST_IS_DIR)))
        return cli_misuse (&cli_convert,
                           _ ("-o takes one input file; for several, give -d DIR --to FORMAT"));
    if (given.folder != NULL && (*given.folder == '\0' || given.name != NULL))
        return cli_misuse (&cli_convert,
                           _ ("-d takes a folder's name, and does not go with --name"));
    if (given.jobs < 0)
        return cli_misuse (&cli_convert, _ ("--jobs takes a count of threads"));
    if (given.to != NULL)
        *format = wf_format_find (given.to, &error);
    else if (given.output != NULL)
        *format = wf_format_for_path (given.output);
    if (error != NULL)
        return cli_misuse (&cli_convert, "%s", error->message);
    if (*format == WF_FORMAT_AUTO)
        return cli_misuse (&cli_convert, _ ("name the format with --to: xml, otp, hex, srec, dump, "
                                            "regs, c, python, rust or devicetree"));
    return cli_input_prepare (&cli_convert);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_convert, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (GPtrArray) outputs = NULL;
    g_autoptr (GArray) files = NULL;
    Plan plan = { NULL, NULL, WF_FORMAT_AUTO };
    gboolean search_failed;
    guint n_failed;

    if (inputs == NULL || check_call (inputs, &plan.format) != CLI_OK)
        return CLI_MISUSED;
    plan.inputs = files = cli_list_files (inputs, given.folder, &search_failed);
    plan.outputs = outputs =
        cli_name_outputs (files, given.folder, wf_format_get_extension (plan.format), given.output);
    if (!cli_outputs_are_safe (files, outputs, NULL,
                               given.in_place ? CLI_IN_PLACE_GIVEN : CLI_IN_PLACE_OFFERED))
        return CLI_FAILED;
    n_failed = cli_run_batch (files->len, given.jobs, run_job, &plan);
    if (given.folder != NULL && (!given.quiet || n_failed > 0)) {
        g_autofree char *count =
            g_strdup_printf (_ ("%u converted, %u failed\n"), files->len - n_failed, n_failed);

        cli_write_message (count);
    }
    return n_failed > 0 || search_failed ? CLI_FAILED : CLI_OK;
}

const CliCommand cli_convert = {
    .name = "convert",
    .arguments = N_ ("INPUT... (-o FILE | -d DIR --to FORMAT)"),
    .summary = N_ ("Convert between XML sets, images, listings and source code"),
    .examples = "  waveform convert dump.bin --controller uc8176 -o factory.xml\n"
                "  waveform convert factory.xml -o tables.h\n"
                "  waveform convert factory.xml --temperature 20 -o room.regs\n"
                "  waveform convert driver.cpp -c uc8176 --table 'lut_*_full' -o full.xml\n"
                "  waveform convert sets/ -d images --to otp\n",
    .run = run,
};
