/* Deriving temperature bands. */
#include "fixtures.h"

static WfSet *
derive (const WfSet *set, const char *factors, GError **error)
{
    g_autoptr (WfCurve) curve = wf_curve_parse (factors, error);

    return curve != NULL ? wf_set_derive (set, 0, curve, NULL, error) : NULL;
}

static void
test_factory_curve (void)
{
    g_autofree char *path = test_corpus_path ("images/uc8176-kw.bin");
    g_autoptr (WfSet) factory = NULL;
    g_autoptr (WfSet) derived = NULL;

    if (path == NULL)
        return;
    fixture_expect (test_waveform ("derive", path, "-c", "uc8176", "-t", "25", "--curve", path,
                                   "-o", "table.bin"),
                    0, "2.051");
    factory = test_load (path, "uc8176");
    derived = test_load ("table.bin", "uc8176");
    g_assert_cmpuint (fixture_count (derived, "dc-"), ==, 0);
    for (int degree = -20; degree <= 70; degree++) {
        const int band = wf_set_pick_band (factory, degree * WF_DEGREE, 0);

        g_assert_cmpint (wf_set_pick_band (derived, degree * WF_DEGREE, 0), ==, band);
        g_assert_cmpfloat_with_epsilon (
            fixture_duration (derived, band) / fixture_duration (factory, band), 1, 0.05);
    }
}

/* Rounded one by one at 1.5, ww's phases would net four frames. */
static void
test_rounding (void)
{
    g_autoptr (WfSet) set = fixture_set ("+3 +3 +3 +3|+3 +3 +3 +3|-24", "-48", "+48", "0:48");
    g_autoptr (WfSet) derived = derive (set, "5:1.5,30:1,0.5", NULL);

    for (guint band = 0; band < 3; band++) {
        g_assert_cmpfloat (fixture_net (derived, band, "ww"), ==, 0);
        g_assert_cmpfloat_with_epsilon (fixture_duration (derived, band) / (1440 - 480 * band), 1,
                                        0.05);
    }
    g_assert_cmpuint (fixture_count (derived, "unequal-length"), ==, 0);
}

static void
test_long_and_short_phases (void)
{
    g_autoptr (WfSet) slow = fixture_set ("+200 -200", "0:200 -200", "0:200 +200", "-200 +200");
    g_autoptr (WfSet) shaking = fixture_set ("20x +1 -1", "40x -1", "40x +1", "20x -1 +1");
    g_autoptr (WfSet) split = derive (slow, "0:3,1", NULL);
    g_autoptr (WfSet) repeated = derive (shaking, "0:1.3,1", NULL);
    g_autoptr (GError) error = NULL;

    g_assert_cmpfloat (fixture_duration (split, 0), ==, 24000);
    g_assert_cmpfloat (fixture_duration (repeated, 0), ==, 1040);
    g_assert_null (derive (slow, "0:100,1", &error));
    g_assert_error (error, WF_INK_ERROR, WF_INK_ERROR_NO_ROOM);
}

static void
check_controller (const WfSet *set)
{
    static const double factors[] = { 1.7, 1, 0.8 };
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) tuned = wf_set_balance (set, -1, NULL, &error);
    g_autoptr (WfSet) derived = derive (tuned, "5:1.7,30:1,0.8", &error);
    g_autoptr (WfTimeline) before = wf_timeline_new (wf_set_get_band (tuned, 0));

    if (wf_controller_get_max_bands (wf_set_get_controller (set)) < 3) {
        test_assert_contains (error->message, "too many bands");
        return;
    }
    g_assert_no_error (error);
    g_assert_cmpuint (fixture_count (derived, "dc-"), ==, 0);
    for (guint band = 0; band < 3; band++) {
        g_autoptr (WfTimeline) after = wf_timeline_new (wf_set_get_band (derived, band));

        g_assert_cmpfloat_with_epsilon ((double) wf_timeline_get_frames (after) /
                                            (double) wf_timeline_get_frames (before) /
                                            factors[band],
                                        1, 0.2);
    }
    for (int degree = 0; degree < 40; degree++)
        g_assert_cmpint (wf_set_pick_band (derived, degree * WF_DEGREE, 0), ==,
                         (degree > 5) + (degree > 30));
    wf_set_free (fixture_reread (derived, WF_FORMAT_XML));
}

static void
test_every_controller (void)
{
    g_autoptr (GRand) random = g_rand_new_with_seed (3);
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        g_autoptr (WfSet) set = fixture_random (controller, NULL, random, 2);

        g_test_message ("%s", wf_controller_get_id (controller));
        if (set != NULL)
            check_controller (set);
    }
}

static void
test_bad_calls (void)
{
    static const char *const factors[] = {
        "", "2,1", "5:0,1", "5:2,5:1,1", "5.5:2,1", "a:b", "5:2,"
    };
    g_autoptr (WfSet) set = fixture_set ("-6 0:14", "-20", "+20", "0:20");

    for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
        g_assert_null (wf_curve_parse (factors[i], NULL));
    fixture_save (set, "one.xml");
    fixture_expect (test_waveform ("derive", "one.xml", "-o", "t.xml"), 2, "--curve or --factors");
    fixture_expect (test_waveform ("derive", "one.xml", "--curve", "one.xml", "-o", "t.xml"), 1,
                    "gives no curve");
    fixture_expect (test_waveform ("derive", "one.xml", "--factors", "5:2,1", "-o", "t.xml"), 0,
                    "has a DC warning, and");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/derive/factory-curve", test_factory_curve);
    g_test_add_func ("/derive/rounding", test_rounding);
    g_test_add_func ("/derive/long-and-short-phases", test_long_and_short_phases);
    g_test_add_func ("/derive/every-controller", test_every_controller);
    g_test_add_func ("/derive/bad-calls", test_bad_calls);
    return g_test_run ();
}
