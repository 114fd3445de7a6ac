/* Driver sources. The content has no path, so no #include leads to a file. */
#include "fuzz.h"

#define MAX_SEED_SIZE 4096
#define MAX_CANDIDATES 3
#define LANGUAGE_SHIFT 6 /* the top two flags */

static const WfFormat languages[] = { WF_FORMAT_C, WF_FORMAT_PYTHON, WF_FORMAT_RUST,
                                      WF_FORMAT_DEVICETREE };

static void
check_tables (const WfScan *scan, const WfController *controller)
{
    for (guint i = 0; i < wf_scan_get_n_tables (scan); i++) {
        const WfTable *table = wf_scan_get_table (scan, i);
        const char *problem = wf_table_get_problem (table);

        fuzz_check_text (wf_table_get_name (table));
        g_assert_true ((wf_table_get_bytes (table) == NULL) == (problem != NULL));
        if (problem != NULL)
            fuzz_check_text (problem);
        if (controller != NULL)
            wf_table_fits (table, controller);
    }
}

static void
check_candidate (const WfCandidate *candidate, const FuzzInput *input, WfFormat language)
{
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, language);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = wf_candidate_assemble (candidate, options, findings, &error);

    fuzz_check_text (wf_candidate_get_name (candidate));
    fuzz_check_outcome (set, error);
    fuzz_check_findings (findings);
    if (fuzz_get_controller (input) != NULL)
        wf_candidate_fits (candidate, fuzz_get_controller (input));
    for (const char *const *glob = wf_candidate_get_globs (candidate); *glob != NULL; glob++)
        fuzz_check_text (*glob);
    if (set != NULL)
        fuzz_check_set (set, input->body);
}

/* As --table and --role would. */
static void
check_choice (const WfScan *scan, WfReadOptions *options, GBytes *body)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = NULL;

    if (g_bytes_get_size (body) % 3 == 1)
        wf_read_options_add_table (options, "*u*");
    else if (g_bytes_get_size (body) % 3 == 2 && wf_scan_get_n_tables (scan) > 0)
        wf_read_options_add_role (options, "kw", wf_table_get_name (wf_scan_get_table (scan, 0)));
    set = wf_scan_assemble (scan, options, NULL, &error);
    fuzz_check_outcome (set, error);
}

static void
run (const FuzzInput *input)
{
    const WfFormat language = languages[input->flags >> LANGUAGE_SHIFT];
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, language);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfScan) scan = wf_scan_new (input->body, options, &error);

    fuzz_check_outcome (scan, error);
    if (scan == NULL)
        return;
    wf_scan_report (scan, findings);
    fuzz_check_findings (findings);
    check_tables (scan, fuzz_get_controller (input));
    for (guint i = 0; i < MIN (wf_scan_get_n_candidates (scan), MAX_CANDIDATES); i++)
        check_candidate (wf_scan_get_candidate (scan, i), input, language);
    check_choice (scan, options, input->body);
}

static void
sow (GPtrArray *seeds)
{
    static const struct {
        const char *name, *controller;
        guint language;
    } files[] = {
        { "calls.cpp", "uc8176" },
        { "macros.h", "ssd1681" },
        { "streams.h", "uc8151c" },
        { "driver.py", "uc8176", 1 },
        { "driver.rs", "ssd1608", 2 },
        { "board.overlay", "uc8179", 3 },
        { "empty-lut.overlay", "ssd1680", 3 },
    };

    for (guint i = 0; i < G_N_ELEMENTS (languages); i++)
        fuzz_sow_sets (seeds, languages[i], i << LANGUAGE_SHIFT, MAX_SEED_SIZE);
    for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
        const guint subject = fuzz_subject_of (wf_controller_find (files[i].controller, NULL));

        fuzz_sow_file (seeds, subject, files[i].language << LANGUAGE_SHIFT, files[i].name);
        fuzz_sow_file (seeds, subject, FUZZ_BY_CONTENT | FUZZ_FIRST_MODE, files[i].name);
    }
}

const FuzzTarget fuzz_source = { "source", run, sow };
