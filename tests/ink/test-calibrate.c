/* Fitting the model, and its file. */
#include "fixtures.h"

/* As the first release wrote it. Every later one must read it. */
#define VERSION_1                                                                                  \
    "{\n  \"format\": \"waveform-ink-model\",\n  \"version\": 1,\n  \"fitted-to\": "               \
    "\"readings\",\n"                                                                              \
    "  \"parameters\": {\n    \"white-lightness\": 72,\n    \"black-lightness\": 21,\n"            \
    "    \"swing-ms\": 220,\n    \"darkening\": 1.25,\n    \"voltage-exponent\": 1.63,\n"          \
    "    \"doubling-degrees\": 24.7,\n    \"knee\": 0.25,\n    \"black-toe\": 1,\n"                \
    "    \"white-toe\": 1,\n    \"fast-remnant\": 0.15,\n    \"fast-remnant-ms\": 1000,\n"         \
    "    \"slow-remnant\": 0.15,\n    \"slow-remnant-ms\": 60000\n  }\n}\n"

static WfInkModel *
parse_changed (const char *old, const char *new, GError **error)
{
    g_autoptr (GString) text = g_string_new (VERSION_1);
    g_autoptr (GBytes) bytes = NULL;

    g_assert_cmpuint (g_string_replace (text, old, new, 1), ==, 1);
    bytes = g_bytes_new (text->str, text->len);
    return wf_ink_model_parse (bytes, error);
}

static void
test_file (void)
{
    static const char *const faults[][3] = {
        { "\"version\": 1", "\"version\": 2", "version 2" },
        { "waveform-ink", "other", "not an ink model" },
        { "220", "-5", "\"swing-ms\" must be" },
        { "\"knee\": 0.25,", "", "\"knee\" must be" },
        { "\"knee\"", "\"elbow\": 1, \"knee\"", "\"elbow\"" },
        { "1.25", "1,25", "JSON" },
    };
    g_autoptr (WfInkModel) model = parse_changed ("{", "\xEF\xBB\xBF{\r", NULL);
    g_autoptr (GBytes) saved = wf_ink_model_encode (model);
    g_autoptr (GBytes) original = g_bytes_new_static (VERSION_1, strlen (VERSION_1));

    g_assert_true (wf_ink_model_is_calibrated (model));
    g_assert_true (g_bytes_equal (saved, original));
    for (guint i = 0; i < G_N_ELEMENTS (faults); i++) {
        g_autoptr (GError) error = NULL;

        g_assert_null (parse_changed (faults[i][0], faults[i][1], &error));
        test_assert_contains (error->message, faults[i][2]);
    }
}

static void
test_doses (void)
{
    g_autofree char *path = test_corpus_path ("optical/uc8279_grey_points.csv");
    g_autoptr (json_t) report = NULL;

    if (path == NULL)
        return;
    report = fixture_json (test_waveform ("calibrate", path, "-o", "doses.json", "--json"));
    g_assert_cmpfloat (fixture_number (report, "fit.readings"), ==, 8);
    g_assert_cmpfloat (fixture_number (report, "fit.worst"), <, 0.05);
}

/* The figures that docs/ink.md gives, whichever wins. */
static void
test_trains (void)
{
    static const struct {
        const char *board;
        double model, net_impulse;
    } boards[] = { { "LILYGO_T5S3", 0.094, 0.052 },
                   { "M5PaperS3", 0.074, 0.070 },
                   { "H716", 0.026, 0.208 } };
    g_autofree char *path = test_corpus_path ("optical/epd_painter_trains.csv");

    for (guint i = 0; path != NULL && i < G_N_ELEMENTS (boards); i++) {
        g_autoptr (json_t) report =
            fixture_json (test_waveform ("calibrate", path, "--board", boards[i].board, "--json"));

        g_assert_cmpfloat (fixture_number (report, "held_out.readings"), ==, 8);
        g_assert_cmpfloat_with_epsilon (fixture_number (report, "held_out.rms"), boards[i].model,
                                        0.005);
        g_assert_cmpfloat_with_epsilon (fixture_number (report, "net_impulse.rms"),
                                        boards[i].net_impulse, 0.005);
    }
    if (path != NULL)
        fixture_expect (test_waveform ("calibrate", path), 1, "name one of them");
}

static void
test_held_out_is_unseen (void)
{
    g_autoptr (json_t) first = NULL;
    g_autoptr (json_t) second = NULL;

    test_write_text ("a.csv", "train,L\nD,62\nDD,55\nDDD,47\nDDDW,52\nDDDDDDDD,22\ndd,56\n");
    test_write_text ("b.csv",
                     "Bench\nTrain;L*\nD;62,0\nDD;30\nDDD;47\nDDDW;70\nDDDDDDDD;22\nDD;31\n");
    first = fixture_json (test_waveform ("calibrate", "a.csv", "--json"));
    second = fixture_json (test_waveform ("calibrate", "b.csv", "--json"));
    g_assert_cmpfloat (fixture_number (first, "held_out.readings"), ==, 3);
    g_assert_cmpfloat (fixture_number (first, "readings.1.held_out"), ==,
                       fixture_number (second, "readings.1.held_out"));
    g_assert_cmpfloat (fixture_number (first, "readings.1.fitted"), !=,
                       fixture_number (second, "readings.1.fitted"));
}

static void
test_recovers_a_panel (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:20", "-20", "+20", "0:20");
    g_autoptr (json_t) report = NULL;

    fixture_save (set, "set.xml");
    test_write_text ("true.json", VERSION_1);
    fixture_expect (test_waveform ("simulate", "set.xml", "--model", "true.json"), 0,
                    "; calibrated");
    fixture_expect (test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=4..32/4", "--simulate",
                                   "--model", "true.json", "--write-table", "r.csv"),
                    0, "v08");
    report = fixture_json (test_waveform ("calibrate", "r.csv", "--set", "set.xml", "--vary",
                                          "frames:0:A=4..32/4", "-o", "fit.json", "--json"));
    g_assert_cmpfloat (fixture_number (report, "held_out.rms"), <, 0.5);
    fixture_expect (test_waveform ("simulate", "set.xml", "--model", "fit.json"), 0,
                    "comparative: the ink model was fitted to simulated");
}

static void
test_bad_tables (void)
{
    static const char *const cases[][2] = {
        { "train,L\nD,60\nDX,50\n", "t.csv:3: error: the train is \"DX\"" },
        { "train,L\nD,60\nDD,\n", "t.csv:3: error: the reading is missing" },
        { "train,L\nD,60\nD,61\nDD,50\n", "at least 3 different drives" },
        { "train,from,L\nD,red,60\n", "black or white" },
        { "from,to,L\nW,W,60\n", "the set that drew it" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        test_write_text ("t.csv", cases[i][0]);
        fixture_expect (test_waveform ("calibrate", "t.csv", "-o", "none.json"), 1, cases[i][1]);
    }
    g_assert_false (g_file_test ("none.json", G_FILE_TEST_EXISTS));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/calibrate/file", test_file);
    g_test_add_func ("/calibrate/doses", test_doses);
    g_test_add_func ("/calibrate/trains", test_trains);
    g_test_add_func ("/calibrate/held-out-is-unseen", test_held_out_is_unseen);
    g_test_add_func ("/calibrate/recovers-a-panel", test_recovers_a_panel);
    g_test_add_func ("/calibrate/bad-tables", test_bad_tables);
    return g_test_run ();
}
