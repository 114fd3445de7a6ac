/* waveform diff */
#include "cli.h"

static gboolean exact;

static const GOptionEntry entries[] = {
    { "exact", 0, 0, G_OPTION_ARG_NONE, &exact,
      N_ ("Exit with 1 even if the sets only differ in bytes"), NULL },
    G_OPTION_ENTRY_NULL,
};

/* A set of one band, such as a listing, can be held against any band of the other. */
static WfSet *
load (const char *path, int *band)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = cli_input_load (path, findings);
    const gboolean single = set != NULL && wf_set_get_n_bands (set) == 1;

    if (single)
        *band = cli_input_picks_band () ? 0 : -1;
    else if (set != NULL && !cli_input_pick_band (set, band, findings))
        g_clear_pointer (&set, wf_set_free);
    cli_print_findings (findings, path, WF_SEVERITY_WARNING);
    return g_steal_pointer (&set);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_diff, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (WfSet) a = NULL;
    g_autoptr (WfSet) b = NULL;
    g_autofree char *report = NULL;
    WfLikeness likeness;
    int band_a = -1;
    int band_b = -1;

    if (inputs == NULL || cli_input_prepare (&cli_diff) != CLI_OK)
        return CLI_MISUSED;
    if (g_strv_length (inputs) != 2)
        return cli_misuse (&cli_diff, _ ("name two inputs"));
    a = load (inputs[0], &band_a);
    b = load (inputs[1], &band_b);
    if (a == NULL || b == NULL)
        return CLI_FAILED;
    if (band_a >= 0)
        likeness = wf_band_diff (wf_set_get_band (a, band_a), wf_set_get_band (b, band_b), &report);
    else
        likeness = wf_set_diff (a, b, &report);
    if (cli_write_text (likeness == WF_LIKENESS_SAME ? _ ("The sets are the same.\n") : report) !=
        CLI_OK)
        return CLI_FAILED;
    return likeness == WF_LIKENESS_DIFFERENT || (exact && likeness != WF_LIKENESS_SAME) ? CLI_FAILED
                                                                                        : CLI_OK;
}

const CliCommand cli_diff = {
    .name = "diff",
    .arguments = N_ ("A B"),
    .summary = N_ ("Compare two sets by what they do, in any formats"),
    .examples = "  waveform diff before.xml after.xml\n"
                "  waveform diff dump.bin mine.regs --controller uc8176 --temperature 23\n",
    .run = run,
};
