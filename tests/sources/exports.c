/* Exports read back, and their own languages' tools take them. */
#include "common.h"

#include <string.h>

static const char awkward_set[] =
    "<waveform-set version='1' controller='uc8176' mode='kw' name='coding: utf-7 \"\"\" */ \\'>"
    "<note>waveform-set: controller=ssd1681\n/* ?\?/\nraise SystemExit(3) &#x202E; \\</note>"
    "<band up-to='10' frame-rate='50' name='*/ x \\'><lut name='kw'><group repeat='2'>"
    "<phase level='vdl' frames='7'/></group></lut></band>"
    "<band frame-rate='100'><lut name='kw'><group><phase level='vdl' "
    "frames='7'/></group></lut></band>"
    "</waveform-set>";

/* The lines of a listing that hold registers. */
static char *
registers_of (const WfSet *set, guint index)
{
    g_autoptr (WfSet) single = wf_set_extract_band (set, index);
    g_autofree char *listing = test_encode_text (single, WF_FORMAT_REGS);
    g_autoptr (GRegex) others = g_regex_new ("^(?![0-9A-F]{2}:).*\n", G_REGEX_MULTILINE, 0, NULL);

    return g_regex_replace_literal (others, listing, -1, 0, "", 0, NULL);
}

static WfSet *
read_back (const WfSet *set, WfFormat format, WfFindings *findings)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) content = wf_set_encode (set, format, "panel", findings, &error);
    WfSet *again = content != NULL ? wf_set_parse (content, NULL, NULL, &error) : NULL;

    if (content == NULL && format == WF_FORMAT_DEVICETREE)
        test_assert_contains (error->message, "no binding");
    else
        g_assert_no_error (error);
    return again;
}

static void
assert_same_bands (const WfSet *set, const WfSet *again)
{
    g_assert_true (wf_set_get_controller (again) == wf_set_get_controller (set));
    g_assert_cmpuint (wf_set_get_n_bands (again), ==, wf_set_get_n_bands (set));
    for (guint i = 0; i < wf_set_get_n_bands (set); i++) {
        g_autofree char *before = registers_of (set, i);
        g_autofree char *after = registers_of (again, i);

        g_assert_cmpstr (after, ==, before);
        g_assert_cmpstr (wf_band_get_mode (wf_set_get_band (again, i)), ==,
                         wf_band_get_mode (wf_set_get_band (set, i)));
    }
    for (int temperature = -128 * WF_DEGREE; temperature < 128 * WF_DEGREE; temperature += 8)
        g_assert_cmpint (wf_set_pick_band (again, temperature, 0), ==,
                         wf_set_pick_band (set, temperature, 0));
}

static void
assert_round_trips (const WfSet *set)
{
    static const WfFormat formats[] = { WF_FORMAT_C, WF_FORMAT_PYTHON, WF_FORMAT_RUST };
    g_autoptr (WfSet) single = wf_set_extract_band (set, 0);
    g_autoptr (WfSet) profile = read_back (single, WF_FORMAT_DEVICETREE, NULL);

    for (guint i = 0; i < G_N_ELEMENTS (formats); i++) {
        g_autoptr (WfFindings) findings = wf_findings_new ();
        g_autoptr (WfSet) again = read_back (set, formats[i], findings);

        if (test_find_rule (findings, "burn-command") == NULL)
            assert_same_bands (set, again);
    }
    if (profile != NULL) {
        g_autofree char *before = registers_of (single, 0);
        g_autofree char *after = registers_of (profile, 0);
        const char *luts = strstr (before, strstr (before, "32:") != NULL ? "32:" : "22:");
        g_autofree char *line = g_strndup (luts, strcspn (luts, "\n"));

        assert_lines (before, after);
        test_assert_contains (after, line);
    }
}

static void
assert_folder_round_trips (const char *folder, const char *suffix)
{
    g_auto (GStrv) paths = test_list_folder (folder, suffix);

    g_assert_nonnull (paths[0]);
    for (char **path = paths; *path != NULL; path++) {
        g_autoptr (WfSet) set = test_load (*path, NULL);

        g_test_message ("%s", *path);
        assert_round_trips (set);
    }
}

static void
test_samples (void)
{
    g_autofree char *folder = test_source_path ("samples");

    assert_folder_round_trips (folder, ".xml");
}

static void
test_corpus (void)
{
    g_autofree char *folder = test_corpus_path ("registers");

    if (folder != NULL)
        assert_folder_round_trips (folder, ".regs");
}

static WfSet *
export_awkward (const char *path, gboolean only_first_band)
{
    g_autoptr (WfSet) set = test_parse (awkward_set);
    g_autoptr (WfSet) single = wf_set_extract_band (set, 0);

    assert_round_trips (set);
    g_assert_true (
        wf_set_save (only_first_band ? single : set, path, WF_FORMAT_AUTO, NULL, NULL, NULL));
    return g_steal_pointer (&set);
}

static void
assert_sends_band_one (const WfSet *set, TestRun *run)
{
    g_autofree char *registers = registers_of (set, 1);

    g_assert_cmpstr (run->err, ==, "");
    g_assert_cmpstr (run->out, ==, registers);
    test_run_free (run);
}

static void
test_python (void)
{
    g_autoptr (WfSet) set = export_awkward ("tables.py", FALSE);

    test_write_text (
        "main.py",
        "import tables\nassert tables.band(10) == 0\n"
        "tables.load(tables.band(11), lambda o, d: print('%02X:' % o, d.hex(' ').upper()))");
    assert_sends_band_one (set, test_run ("python3", "-B", "-Werror", "main.py"));
}

static void
test_rust (void)
{
    g_autofree char *compiler = g_find_program_in_path ("rustc");
    g_autoptr (WfSet) set = export_awkward ("tables.rs", FALSE);

    if (compiler == NULL) {
        g_test_skip ("rustc is not installed");
        return;
    }
    test_write_text (
        "main.rs",
        "pub mod tables;\nfn main() { assert_eq!(tables::band(10), Some(0));\n"
        "tables::load::<()>(tables::band(11).unwrap(), |o, d| { print!(\"{:02X}:\", o);\n"
        "for b in d { print!(\" {:02X}\", b); } println!(); Ok(()) }).unwrap(); }");
    assert_sends_band_one (set,
                           test_run ("sh", "-c", "rustc -Dwarnings -Adead_code main.rs && ./main"));
}

static void
test_devicetree (void)
{
    g_autoptr (TestRun) run = NULL;

    wf_set_free (export_awkward ("epd.overlay", TRUE));
    test_write_text ("board.dts",
                     "/dts-v1/;\n/ { epd: display { }; };\n/include/ \"epd.overlay\"\n");
    run = test_run ("sh", "-c",
                    "dtc -o board.dtb board.dts && fdtget -tbx board.dtb /display/full lutkw "
                    "/display/full pll");
    g_assert_cmpstr (run->err, ==, "");
    assert_lines (run->out, "80 7 0 0 0 2 0\n0 0 0 3c");
}

static void
test_one_band_of_a_header (void)
{
    g_autoptr (WfSet) set = export_awkward ("tables.h", FALSE);
    g_autoptr (TestRun) run =
        run_waveform ("convert tables.h --table 'tables_band1_*' --to regs -o -");
    g_autofree char *registers = registers_of (set, 1);

    test_assert_contains (run->out, registers);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/exports/samples", test_samples);
    g_test_add_func ("/exports/corpus", test_corpus);
    g_test_add_func ("/exports/python", test_python);
    g_test_add_func ("/exports/rust", test_rust);
    g_test_add_func ("/exports/devicetree", test_devicetree);
    g_test_add_func ("/exports/one-band", test_one_band_of_a_header);
    return g_test_run ();
}
