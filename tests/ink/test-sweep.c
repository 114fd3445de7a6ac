/* Variants, their trials, and their ranking. */
#include "fixtures.h"

static WfSet *
plain_set (void)
{
    return fixture_set ("0:20", "-20", "+20", "0:20");
}

static void
test_variants (void)
{
    g_autoptr (WfSet) set = plain_set ();
    g_autoptr (WfSweep) two = wf_sweep_new (
        set, 0, (const char *[]){ "Frames:0:a=10..30/10", "vcom=-1..-1.1", NULL }, FALSE, NULL);
    g_autoptr (WfSweep) one =
        wf_sweep_new (set, 0, (const char *[]){ "repeat:kw:0=1,2", NULL }, FALSE, NULL);
    g_autoptr (WfSweep) repaired =
        wf_sweep_new (set, 0, (const char *[]){ "vdl=-8,-11", "rate=50,100", NULL }, TRUE, NULL);
    int vcom;

    g_assert_cmpuint (wf_sweep_get_length (two), ==, 9);
    g_assert_cmpstr (wf_sweep_get_values (two, 7), ==, "frames:0:A=30 vcom-dc=-1.05");
    g_assert_cmpfloat (wf_sweep_get_duration (two, 7), ==, 600);
    g_assert_true (
        wf_band_get_setting (wf_set_get_band (wf_sweep_get_set (two, 7), 0), "vcom-dc", &vcom));
    g_assert_cmpint (vcom, ==, -1050);
    g_assert_false (wf_sweep_is_balanced (one, 1));
    g_assert_cmpuint (fixture_count (wf_sweep_get_set (one, 1), "unequal-length"), ==, 0);
    g_assert_cmpuint (fixture_count (wf_sweep_get_set (repaired, 0), "dc-"), ==, 0);
    g_assert_cmpfloat (wf_sweep_get_duration (repaired, 3), ==, 200);
}

static void
test_bad_axes (void)
{
    static const char *const cases[][3] = {
        { "frames", NULL, "say what varies" },
        { "=", NULL, "to vary" },
        { "frames:0=1", NULL, "name the place" },
        { "frames:0:E=1", NULL, "A to D" },
        { "frames:3:A=1", NULL, "no group 3" },
        { "frames:0:A=300", NULL, "0 to 255" },
        { "frames:0:A=1..x", NULL, "not a range" },
        { "frames:0:A=", NULL, "no value" },
        { "vsh9=1", NULL, "vdh" },
        { "vdh=10.1", NULL, "10.2" },
        { "vdh=9", "vdh=10", "two different" },
        { "frames:0:A=1..200", "vdh=9,10", "256" },
    };
    g_autoptr (WfSet) set = plain_set ();

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autoptr (GError) error = NULL;

        g_assert_null (wf_sweep_new (set, 0, (const char *[]){ cases[i][0], cases[i][1], NULL },
                                     FALSE, &error));
        test_assert_contains (error->message, cases[i][2]);
    }
}

static void
test_ranking (void)
{
    g_autoptr (WfSet) set = plain_set ();
    g_autoptr (json_t) report = NULL;
    static const char *const order[] = { "v02", "v03", "v01" };

    fixture_save (set, "set.xml");
    fixture_expect (test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=10..40/10", "-d",
                                   "out", "--write-table", "-"),
                    0, "variant,values,from,to,L,a,b\nv01,frames:0:A=10,black,black,,,\n");
    fixture_expect (test_waveform ("info", "out/v04.xml"), 0, "800");
    test_write_text ("r.csv", "Variant;Transition;L*\nV01;KK;16\nv01;KW;60\nv01;WK;17\nv01;WW;"
                              "67\nv02;KK;16\nv02;KW;66,5\n"
                              "v02;WK;17\nv02;WW;67\nv03;KK;16\nv03;KW;65\nv03;WK;16\nv03;WW;67\n");
    report = fixture_json (test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=10..40/10",
                                          "--readings", "r.csv", "--plot", "r.pdf", "--json"));
    g_assert_cmpuint (json_array_size (fixture_at (report, "ranking")), ==, 3);
    for (guint i = 0; i < 3; i++) {
        json_t *entry = json_array_get (fixture_at (report, "ranking"), i);

        g_assert_cmpstr (json_string_value (fixture_at (entry, "variant")), ==, order[i]);
        g_assert_cmpint (json_is_true (fixture_at (entry, "unbeaten")), ==, i != 1);
    }
    g_assert_true (g_file_test ("r.pdf", G_FILE_TEST_EXISTS));
    fixture_expect (
        test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=10,20", "--readings", "r.csv"), 1,
        "r.csv:10: error: the sweep has no variant \"v03\"");
}

/* With a stock refresh between, a variant ends as it would have alone. */
static void
test_trials (void)
{
    g_autoptr (WfSet) set = plain_set ();
    g_autofree char *tried = NULL;
    g_autofree char *simulated = NULL;

    fixture_save (set, "set.xml");
    fixture_expect (test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=12,24", "-n", "2",
                                   "--port", "virtual", "--write-table", "kit.csv"),
                    0, "only comparative");
    fixture_expect (test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=12,24", "-n", "2",
                                   "--simulate", "--write-table", "model.csv"),
                    0, "only comparative");
    tried = test_read_text ("kit.csv");
    simulated = test_read_text ("model.csv");
    g_assert_cmpstr (tried, ==, simulated);
    fixture_expect (test_waveform ("sweep", "set.xml", "--vary", "vcom=-1,-2", "--simulate"), 0,
                    "leaves out VCOM_DC");
    fixture_expect (
        test_waveform ("sweep", "set.xml", "--vary", "frames:0:A=13,24", "--readings", "kit.csv"),
        1, "was read with frames:0:A=12");
    fixture_expect (
        test_waveform ("sweep", "set.xml", "--vary", "frames:kw:0:A=20,30", "--port", "virtual"), 1,
        "nothing was sent");
    fixture_expect (test_waveform ("sweep", "set.xml", "--vary", "frames:kw:0:A=20,30", "--port",
                                   "virtual", "--yes"),
                    0, "warning");
}

static void
test_single_trial (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:8", "-8", "+8", "0:8");
    g_autoptr (WfSet) red = fixture_sample ("gdew042z15-red");
    g_autofree char *tried = NULL;
    g_autofree char *simulated = NULL;

    fixture_save (set, "set.xml");
    fixture_save (red, "red.xml");
    fixture_expect (test_waveform ("trial", "set.xml", "--port", "virtual", "--previous", "white",
                                   "--write-table", "trial.csv"),
                    0, "comparative");
    fixture_expect (test_waveform ("simulate", "set.xml", "--write-table", "alone.csv"), 0,
                    "comparative");
    tried = test_read_text ("trial.csv");
    simulated = test_read_text ("alone.csv");
    g_assert_cmpstr (tried, ==, simulated);
    fixture_expect (
        test_waveform ("trial", "red.xml", "--port", "virtual", "--write-table", "red.csv"), 1,
        "colour LUTs are not simulated");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/sweep/variants", test_variants);
    g_test_add_func ("/sweep/bad-axes", test_bad_axes);
    g_test_add_func ("/sweep/ranking", test_ranking);
    g_test_add_func ("/sweep/trials", test_trials);
    g_test_add_func ("/sweep/single-trial", test_single_trial);
    return g_test_run ();
}
