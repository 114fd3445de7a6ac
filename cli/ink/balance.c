/* waveform balance */
#include "shared.h"

#define MAX_TOLERANCE 100000

static struct {
    char *output, *to, *policy, *tolerance;
    gboolean dry_run;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("The file to write"), N_("FILE") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("Its format, if its ending does not say"), N_("FORMAT") },
    { "dry-run", 'n', 0, G_OPTION_ARG_NONE, &given.dry_run, N_("Print the diff, and write nothing"), NULL },
    { "policy", 0, 0, G_OPTION_ARG_STRING, &given.policy, N_("Give the set this policy first"), "absolute|differential" },
    { "tolerance", 0, 0, G_OPTION_ARG_STRING, &given.tolerance, N_("Give the set this tolerance first, in frames at the highest rail"), N_("FRAMES") },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    WfFormat format;
    WfPolicy policy;
    double tolerance;
} Plan;

static CliStatus
check_call (char **inputs, Plan *plan)
{
    g_autoptr (GError) error = NULL;

    if (g_strv_length (inputs) != 1 || (given.output == NULL && !given.dry_run))
        return cli_misuse (&cli_balance, _ ("name one input, and -o or --dry-run"));
    if (given.policy != NULL)
        plan->policy = wf_policy_find (given.policy, &error);
    if (error != NULL)
        return cli_misuse (&cli_balance, "%s", error->message);
    if (cli_parse_real (&cli_balance, "--tolerance", given.tolerance, 0, MAX_TOLERANCE,
                        &plan->tolerance) ||
        (!given.dry_run && cli_choose_format (&cli_balance, given.output, given.to, &plan->format)))
        return CLI_MISUSED;
    return cli_input_prepare (&cli_balance);
}

static CliStatus
balance (const char *input, const Plan *plan)
{
    int band = -1;
    g_autoptr (WfSet) set = cli_load_set (input, &band);
    g_autoptr (WfSet) result = NULL;
    g_autoptr (GError) error = NULL;
    g_autofree char *report = NULL;

    if (set == NULL)
        return CLI_FAILED;
    if (given.policy != NULL)
        wf_set_set_policy (set, plan->policy);
    if (given.tolerance != NULL)
        wf_set_set_tolerance (set, plan->tolerance);
    result = wf_set_balance (set, band, &report, &error);
    if (result == NULL)
        return cli_ink_fail (input, error);
    /* A listing holds one band, so there the options also pick what is written. */
    if (plan->format == WF_FORMAT_REGS && band >= 0) {
        g_autoptr (WfSet) whole = result;

        result = wf_set_extract_band (whole, band);
    }
    if (!given.dry_run && cli_save_set (result, given.output, plan->format) != CLI_OK)
        return CLI_FAILED;
    return cli_write_text (report);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_balance, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    Plan plan = { 0 };

    if (inputs == NULL || check_call (inputs, &plan) != CLI_OK)
        return CLI_MISUSED;
    if (cli_require_distinct ((const char *[]){ inputs[0] }, 1, (const char *[]){ given.output },
                              1))
        return CLI_FAILED;
    return balance (inputs[0], &plan);
}

const CliCommand cli_balance = {
    .name = "balance",
    .arguments = N_ ("INPUT -o FILE"),
    .summary = CLI_BALANCE_SUMMARY,
    .examples = "  waveform balance mine.xml -o balanced.xml\n"
                "  waveform balance greys.regs --policy absolute --dry-run\n",
    .run = run,
};
