/* waveform check */
#include "batch.h"

static struct {
    char *policy, *tolerance, *over;
    gboolean as_json, strict, quiet;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &given.as_json, N_("Print JSON"), NULL },
    { "strict", 0, 0, G_OPTION_ARG_NONE, &given.strict, N_("Fail on warnings too"), NULL },
    { "policy", 0, 0, G_OPTION_ARG_STRING, &given.policy, N_("Judge DC balance this way, whatever the set says"), "absolute|differential" },
    { "tolerance", 0, 0, G_OPTION_ARG_STRING, &given.tolerance, N_("Allow this many frames of imbalance at the highest rail"), N_("FRAMES") },
    { "over", 0, 0, G_OPTION_ARG_FILENAME, &given.over, N_("Find whether the image can be programmed over this one"), N_("DUMP") },
    { "quiet", 'q', 0, G_OPTION_ARG_NONE, &given.quiet, N_("Leave out notes and the count"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

#define MAX_TOLERANCE 100000

typedef struct {
    const GArray *files;
    WfPolicy policy;
    double tolerance; /* negative: the set's */
    json_t **reports;
    int counts[WF_SEVERITY_ERROR + 1];
} Plan;

static json_t *
json_index (int index)
{
    return index >= 0 ? json_integer (index) : json_null ();
}

static json_t *
json_of_file (const char *path, const WfFindings *findings)
{
    json_t *list = json_array ();

    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);
        const int line = (int) wf_finding_get_line (finding);

        json_array_append_new (list,
                               json_pack ("{s:s, s:s, s:s, s:o, s:o, s:o, s:o, s:o}", "rule",
                                          wf_finding_get_rule (finding), "severity",
                                          wf_severity_get_name (wf_finding_get_severity (finding)),
                                          "message", wf_finding_get_message (finding), "line",
                                          json_index (line > 0 ? line : -1), "address",
                                          json_index (wf_finding_get_address (finding)), "band",
                                          json_index (wf_finding_get_band (finding)), "lut",
                                          cli_json_text (wf_finding_get_lut (finding)), "group",
                                          json_index (wf_finding_get_group (finding))));
    }
    return json_pack ("{s:o, s:o}", "path", cli_json_path (path), "findings", list);
}

static void
check_over (const WfSet *set, WfFindings *findings)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) dump = NULL;

    wf_read_options_set_controller (options, wf_set_get_controller (set));
    dump = wf_image_load (given.over, options, &error);
    if (dump != NULL)
        wf_set_check_over (set, dump, findings);
    else
        cli_add_error (findings, "--over %s: %s", given.over, error->message);
}

static void
check_file (const Plan *plan, const char *path, WfFindings *findings)
{
    g_autoptr (WfSet) set = cli_input_load (path, findings);
    int band;

    if (set == NULL || !cli_input_pick_band (set, &band, findings))
        return;
    if (plan->policy != WF_POLICY_DEFAULT)
        wf_set_set_policy (set, plan->policy);
    if (plan->tolerance >= 0)
        wf_set_set_tolerance (set, plan->tolerance);
    if (given.over != NULL)
        check_over (set, findings);
    else
        wf_set_check (set, findings);
    if (band >= 0)
        wf_findings_keep_band (findings, band);
}

static gboolean
run_job (guint index, GString *messages, gpointer data)
{
    Plan *plan = data;
    const char *path = g_array_index (plan->files, CliFile, index).path;
    g_autoptr (WfFindings) findings = wf_findings_new ();

    check_file (plan, path, findings);
    if (given.as_json)
        plan->reports[index] = json_of_file (path, findings);
    else
        cli_append_findings (messages, findings, path,
                             given.quiet ? WF_SEVERITY_WARNING : WF_SEVERITY_NOTE);
    for (WfSeverity severity = WF_SEVERITY_NOTE; severity <= WF_SEVERITY_ERROR; severity++)
        g_atomic_int_add (&plan->counts[severity], (int) wf_findings_count (findings, severity));
    return wf_findings_count (findings, WF_SEVERITY_ERROR) == 0 &&
           !(given.strict && wf_findings_count (findings, WF_SEVERITY_WARNING) > 0);
}

static CliStatus
check_call (char **inputs, Plan *plan)
{
    g_autoptr (GError) error = NULL;
    char *end = NULL;

    if (inputs[0] == NULL)
        return cli_misuse (&cli_check, _ ("name at least one input"));
    if (given.policy != NULL)
        plan->policy = wf_policy_find (given.policy, &error);
    if (error != NULL)
        return cli_misuse (&cli_check, "%s", error->message);
    if (given.tolerance != NULL)
        plan->tolerance = g_ascii_strtod (given.tolerance, &end);
    if (end != NULL && (end == given.tolerance || *end != '\0' ||
                        !(plan->tolerance >= 0 && plan->tolerance <= MAX_TOLERANCE)))
        return cli_misuse (&cli_check, _ ("--tolerance takes 0 to %u frames, such as 2.5"),
                           MAX_TOLERANCE);
    return cli_input_prepare (&cli_check);
}

static CliStatus
print_counts (const Plan *plan)
{
    const int errors = plan->counts[WF_SEVERITY_ERROR];
    const int warnings = plan->counts[WF_SEVERITY_WARNING];
    const int notes = plan->counts[WF_SEVERITY_NOTE];
    g_autoptr (GString) text = g_string_new (NULL);

    /* Translators: this and the next three make one line, as in "2 checked: 0 errors, 1 warning,
     * 3 notes". */
    g_string_printf (
        text, g_dngettext (GETTEXT_PACKAGE, "%u checked: ", "%u checked: ", plan->files->len),
        plan->files->len);
    g_string_append_printf (
        text, g_dngettext (GETTEXT_PACKAGE, "%d error, ", "%d errors, ", errors), errors);
    g_string_append_printf (
        text, g_dngettext (GETTEXT_PACKAGE, "%d warning, ", "%d warnings, ", warnings), warnings);
    g_string_append_printf (text, g_dngettext (GETTEXT_PACKAGE, "%d note\n", "%d notes\n", notes),
                            notes);
    return cli_write_text (text->str);
}

static CliStatus
print_result (const Plan *plan)
{
    json_t *files;

    if (!given.as_json)
        return given.quiet ? CLI_OK : print_counts (plan);
    files = json_array ();
    for (guint i = 0; i < plan->files->len; i++)
        json_array_append_new (files, plan->reports[i]);
    return cli_write_json (json_pack ("{s:o}", "files", files));
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_check, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (GArray) files = NULL;
    g_autofree json_t **reports = NULL;
    Plan plan = { .tolerance = -1 };
    gboolean failed;

    if (inputs == NULL || check_call (inputs, &plan) != CLI_OK)
        return CLI_MISUSED;
    plan.files = files = cli_list_files (inputs, NULL, &failed);
    reports = g_new0 (json_t *, files->len + 1);
    plan.reports = reports;
    failed |= cli_run_batch (files->len, 0, run_job, &plan) > 0;
    return print_result (&plan) != CLI_OK || failed ? CLI_FAILED : CLI_OK;
}

const CliCommand cli_check = {
    .name = "check",
    .arguments = N_ ("INPUT... [--json] [--strict] [--policy absolute|differential]"),
    .summary = N_ ("Find what could harm the panel or the picture"),
    .examples = "  waveform check mine.xml\n"
                "  waveform check sets/ --strict\n"
                "  waveform check mine.xml --over dump.bin\n",
    .run = run,
};
