/* Trials on the virtual kit, judged by its screen. */
#include "fixtures.h"

#include <math.h>

static void
assert_grid (WfBridge *bridge, const WfTrialResult *result)
{
    const WfTarget *target = &bridge->kit->chip.target;
    WfPixel from;
    WfPixel to;
    guint x;
    guint y;

    for (guint i = 0; wf_ghosting_get_cell (wf_trial_result_get_palette (result), target->width,
                                            target->height, i, &from, &to, &x, &y);
         i++) {
        if ((WF_GREYS >> to & 1) == 0)
            g_assert_cmpstr (wf_pixel_get_name (test_colour_at (bridge, x, y)), ==,
                             wf_pixel_get_name (to));
    }
}

static void
assert_passes (WfBridge *bridge, const WfTrial *trial, WfPalette palette)
{
    g_autoptr (WfTrialResult) result = test_run_trial (bridge, trial);

    g_assert_cmpstr (wf_trial_result_get_warning (result, 0, NULL), ==, NULL);
    g_assert_cmphex (wf_trial_result_get_palette (result), ==, palette | WF_BLACK_AND_WHITE);
    g_assert_true (bridge->kit->chip.asleep);
    assert_grid (bridge, result);
}

static void
test_five_panels (void)
{
    enum {
        RED = 1U << WF_PIXEL_RED,
        FOUR = RED | 1U << WF_PIXEL_YELLOW
    };
    static const struct {
        const char *sample;
        WfPalette own, stock;
    } cases[] = {
        { "gdew042z15-red", RED, RED },      { "gdew042z15-full", 0, RED },
        { "gdew042z15-partial", 0, RED },    { "gdew042z15-grey", WF_GREYS, RED },
        { "er-epd037-1-red", RED, RED },     { "er-epd037-1-full", 0, RED },
        { "gdew075t8-full", 0, 0 },          { "gdew075t8-grey", WF_GREYS, 0 },
        { "gdem0122t61-full", 0, 0 },        { "gdem0122t61-partial", 0, 0 },
        { "gdem0122t61-grey", WF_GREYS, 0 }, { "gdem037f51-fast", FOUR, FOUR },
    };
    g_autoptr (WfBridge) bridge = test_open_virtual ();

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autoptr (WfTrial) trial = test_trial_of_sample (cases[i].sample);

        g_test_message ("%s", cases[i].sample);
        assert_passes (bridge, trial, cases[i].own);
        wf_trial_set_stock (trial, TRUE);
        assert_passes (bridge, trial, cases[i].stock);
    }
}

static void
try_controller (const WfController *controller, const char *mode)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfSet) set = test_plain_set (controller, mode);
    g_autoptr (WfTrial) trial = wf_trial_new (set);

    g_test_message ("%s %s", wf_controller_get_id (controller), mode != NULL ? mode : "");
    wf_trial_set_size (trial, 122, 200);
    wf_trial_set_confirmed (trial, TRUE);
    wf_virtual_kit_set_temperature (bridge->kit, 50 * WF_DEGREE);
    for (guint stock = 0; stock < (wf_bus_find (controller)->stock_refusal == NULL ? 2 : 1);
         stock++) {
        g_autoptr (WfTrialResult) result = NULL;

        wf_trial_set_stock (trial, (gboolean) stock);
        result = test_run_trial (bridge, trial);
        g_assert_false (test_has_warning (result, "busy-time"));
        assert_grid (bridge, result);
    }
}

static void
test_every_controller (void)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        try_controller (controller, wf_controller_get_mode (controller, 0));
        if (wf_controller_get_mode (controller, 1) != NULL)
            try_controller (controller, wf_controller_get_mode (controller, 1));
    }
}

static void
test_corpus_listings (void)
{
    g_autofree char *folder = test_corpus_path ("registers");
    g_auto (GStrv) paths = folder != NULL ? test_list_folder (folder, ".regs") : NULL;

    for (char **path = paths; path != NULL && *path != NULL; path++) {
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autofree char *text = test_read_text (*path);
        g_autoptr (WfTrial) trial = test_trial_of_text (text);
        g_autoptr (WfTrialResult) result = test_run_trial (bridge, trial);

        g_assert_false (test_has_warning (result, "busy-time"));
        g_assert_cmpint (wf_trial_result_get_band (result), ==, 0);
    }
}

static void
test_wire_budget (void)
{
    static const char *const samples[] = { "gdew042z15-red", "gdew042z15-full",
                                           "gdew042z15-partial", "gdew042z15-grey" };

    for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autoptr (WfTrial) trial = test_trial_of_sample (samples[i]);

        wf_virtual_kit_set_temperature (bridge->kit, WF_DEGREE);
        test_pass_trial (bridge, trial);
        g_assert_cmpuint (bridge->kit->chip.log->len / 2, >, 60000);
        g_assert_cmpuint (bridge->link.wire_bytes, <, 4000);
    }
}

static void
test_band_follows_sensor (void)
{
    static const char *const samples[] = { "gdew042z15-full", "gdew075t8-full",
                                           "gdem0122t61-full" };
    static const int readings[] = { -5 * WF_DEGREE, 18 * WF_DEGREE, 35 * WF_DEGREE };

    for (guint i = 0; i < G_N_ELEMENTS (samples) * G_N_ELEMENTS (readings); i++) {
        const int reading = readings[i % G_N_ELEMENTS (readings)];
        g_autoptr (WfSet) set = test_load_sample (samples[i / G_N_ELEMENTS (readings)]);
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autoptr (WfTrial) trial = wf_trial_new (set);
        g_autoptr (WfTrialResult) result = NULL;
        const int band = wf_set_pick_band (set, reading, 0);
        double predicted;
        double duration;
        int temperature;

        test_use_pattern (trial, "black");
        wf_virtual_kit_set_temperature (bridge->kit, reading);
        result = test_run_trial (bridge, trial);
        g_assert_true (wf_trial_result_get_temperature (result, &temperature));
        g_assert_cmpint (temperature, ==, reading);
        g_assert_cmpint (wf_trial_result_get_band (result), ==, band);
        g_assert_cmpint (test_has_warning (result, "temperature-range"), ==, reading < 0);
        g_assert_true (wf_trial_result_get_predicted (result, &predicted));
        g_assert_true (wf_band_get_duration (wf_set_get_band (set, band), &duration));
        g_assert_cmpfloat_with_epsilon (predicted, duration, 0.01);
        g_assert_cmpfloat_with_epsilon (wf_trial_result_get_measured (result, 0),
                                        duration + bridge->kit->chip.target.bus->ramp_ms, 1.5);
    }
}

static void
test_no_temperature (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("er-epd037-1-full");
    g_autoptr (WfTrialResult) result = NULL;

    for (bridge->kit->data_wire = WF_WIRE_STUCK_LOW; bridge->kit->data_wire <= WF_WIRE_STUCK_HIGH;
         bridge->kit->data_wire++)
        test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_READ, "--temperature");
    wf_trial_set_temperature (trial, 5 * WF_DEGREE);
    result = test_run_trial (bridge, trial);
    g_assert_cmpint (wf_trial_result_get_band (result), ==, 0);
}

static void
test_ignored_luts (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdem0122t61-partial");
    g_autoptr (WfTrialResult) result = NULL;

    bridge->kit->chip.ignores_luts = TRUE;
    result = test_run_trial (bridge, trial);
    g_assert_true (test_has_warning (result, "busy-time"));
    test_assert_contains (wf_trial_result_get_warning (result, 0, NULL), "BUSY lasted 2000 ms");
}

static guint
count_clearing (WfBridge *bridge, const WfTrial *trial)
{
    g_autoptr (WfTrialResult) result = test_run_trial (bridge, trial);

    return wf_trial_result_get_n_clearing (result);
}

static void
assert_old_follows_new (const char *sample, guint8 old_plane, guint8 new_plane)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample (sample);
    const GByteArray *log = bridge->kit->chip.log;

    wf_trial_set_repeat (trial, 2);
    g_assert_cmpuint (count_clearing (bridge, trial), ==, 2);
    test_use_pattern (trial, "checkerboard");
    g_assert_cmpuint (count_clearing (bridge, trial), ==, 0);
    g_assert_null (test_find_in_log (log, new_plane, 8));
    for (guint i = 1; i < 8; i++) {
        g_autoptr (GBytes) old = test_find_in_log (log, old_plane, i);
        g_autoptr (GBytes) before = test_find_in_log (log, new_plane, i - 1);

        g_assert_true (g_bytes_equal (old, before));
    }
    g_assert_cmpint (test_colour_at (bridge, 0, 0), ==, WF_PIXEL_BLACK);
    g_assert_cmpint (test_colour_at (bridge, 16, 0), ==, WF_PIXEL_WHITE);
}

static void
test_old_plane (void)
{
    assert_old_follows_new ("gdew042z15-partial", 0x10, 0x13);
    assert_old_follows_new ("gdem0122t61-partial", 0x26, 0x24);
}

/* The screen is what the chip made of its planes: a wrong old picture leaves it undriven. */
static void
test_previous (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdem0122t61-partial");
    g_autoptr (WfPattern) black = wf_pattern_new ("black", NULL);

    wf_trial_set_pattern (trial, black);
    wf_trial_set_previous (trial, black);
    g_assert_cmpuint (count_clearing (bridge, trial), ==, 0);
    g_assert_cmpint (test_colour_at (bridge, 5, 5), >=, WF_PIXEL_LIGHT_GREY);
}

static void
test_muted_trial (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdem0122t61-full");

    test_use_pattern (trial, "black");
    wf_trial_set_muted_groups (trial, 0, 1);
    test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_UNCONFIRMED, "[dc-hold]");
    wf_trial_set_muted_groups (trial, G_MAXUINT32, 0);
    test_pass_trial (bridge, trial);
    g_assert_cmpint (test_colour_at (bridge, 5, 5), ==, WF_PIXEL_WHITE);
}

static void
respond_by_name (const WfBand *band, int temperature, const guint8 *luts, float *lightness,
                 gsize n_pixels, gpointer calls)
{
    g_assert_cmpint (temperature, ==, 30 * WF_DEGREE);
    for (gsize i = 0; i < n_pixels; i++)
        lightness[i] = g_str_equal (wf_band_get_lut_name (band, luts[i]), "wk") ? 11 : 77;
    ++*(int *) calls;
}

static void
count_release (gpointer calls)
{
    *(int *) calls += 100;
}

static void
test_ink_hook (void)
{
    WfBridge *bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdew042z15-full");
    int calls = 0;

    wf_virtual_kit_set_temperature (bridge->kit, 30 * WF_DEGREE);
    wf_virtual_kit_set_ink (bridge->kit, respond_by_name, &calls, count_release);
    test_pass_trial (bridge, trial);
    g_assert_cmpfloat (wf_virtual_kit_get_lightness (bridge->kit, 0, 299), ==, 11);
    g_assert_cmpfloat (wf_virtual_kit_get_lightness (bridge->kit, 0, 0), ==, 77);
    g_assert_true (isnan (wf_virtual_kit_get_lightness (bridge->kit, 400, 0)));
    wf_bridge_free (bridge);
    g_assert_cmpint (calls, ==, 102);
}

typedef struct {
    WfBridge *bridge;
    WfTrial *trial;
    GCancellable *cancellable;
    double fraction;
    double cancel_at;
    GError *error;
} Job;

static void
note_progress (const char *stage, double fraction, gpointer data)
{
    Job *job = data;

    g_assert_cmpstr (stage, !=, "");
    g_assert_cmpfloat (fraction, >=, job->fraction - 1e-9);
    job->fraction = fraction;
    if (fraction > job->cancel_at) {
        g_assert_true (job->bridge->kit->chip.powered);
        g_cancellable_cancel (job->cancellable);
    }
}

static gpointer
work (gpointer data)
{
    Job *job = data;

    job->fraction = 0;
    return wf_bridge_run_trial (job->bridge, job->trial, job->cancellable, &job->error);
}

static void
test_progress_and_cancel (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdew042z15-red");
    g_autoptr (GCancellable) cancellable = g_cancellable_new ();
    Job job = { bridge, trial, cancellable, .cancel_at = 0.2 };

    wf_bridge_set_progress_func (bridge, note_progress, &job, NULL);
    g_assert_null (g_thread_join (g_thread_new ("trial", work, &job)));
    g_assert_error (job.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_false (bridge->kit->chip.powered);
    g_assert_cmpint (bridge->kit->chip.now, <, 6000);
    g_clear_error (&job.error);
    g_cancellable_reset (cancellable);
    job.cancel_at = 2;
    wf_trial_result_free (g_thread_join (g_thread_new ("trial", work, &job)));
    g_assert_no_error (job.error);
    g_assert_cmpfloat_with_epsilon (job.fraction, 1, 1e-9);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/trial/five-panels", test_five_panels);
    g_test_add_func ("/trial/every-controller", test_every_controller);
    g_test_add_func ("/trial/corpus-listings", test_corpus_listings);
    g_test_add_func ("/trial/wire-budget", test_wire_budget);
    g_test_add_func ("/trial/band-follows-sensor", test_band_follows_sensor);
    g_test_add_func ("/trial/no-temperature", test_no_temperature);
    g_test_add_func ("/trial/ignored-luts", test_ignored_luts);
    g_test_add_func ("/trial/old-plane", test_old_plane);
    g_test_add_func ("/trial/previous", test_previous);
    g_test_add_func ("/trial/muted", test_muted_trial);
    g_test_add_func ("/trial/ink-hook", test_ink_hook);
    g_test_add_func ("/trial/progress-and-cancel", test_progress_and_cancel);
    return g_test_run ();
}
