/* The model's behaviour, previews, charts, and the virtual kit's ink. */
#include "fixtures.h"

static WfSimulation *
simulate (const WfSet *set, int temperature)
{
    g_autoptr (GError) error = NULL;
    WfSimulation *simulation = wf_simulation_new (set, 0, NULL, temperature, &error);

    g_assert_no_error (error);
    return simulation;
}

/* Where a black pixel ends, as a part of the built-in swing. */
static double
land (const char *drive, const char *rail, int degrees)
{
    g_autoptr (WfSet) set = fixture_set ("", drive, "", "");
    g_autoptr (WfSimulation) simulation = NULL;
    double lightness;

    g_assert_true (wf_band_set_setting_text (wf_set_get_band (set, 0), "vdl", rail, NULL));
    simulation = simulate (set, degrees * WF_DEGREE);
    g_assert_true (wf_simulation_get_transition (simulation, 1, NULL, NULL, NULL, &lightness));
    return (lightness - 16) / 52;
}

static void
test_behaviour (void)
{
    /* 20 ms of a 300 ms swing, times (11 / 15) to the power of 1.63. */
    g_assert_cmpfloat_with_epsilon (land ("-1", "-11", 23), 0.0402, 0.0003);
    g_assert_cmpfloat_with_epsilon (land ("-10", "-11", 23) / land ("-5", "-11", 23), 2, 0.05);
    g_assert_cmpfloat (land ("-35", "-11", 23) - land ("-30", "-11", 23), <,
                       land ("-5", "-11", 23) / 5);
    g_assert_cmpfloat_with_epsilon (land ("-200", "-11", 23), 1, 1e-6);
    g_assert_cmpfloat_with_epsilon (land ("-1", "-9", 23) / land ("-1", "-3", 23), 6, 0.05);
    g_assert_cmpfloat_with_epsilon (land ("-1", "-11", 40) / land ("-1", "-11", 5), 8.0 / 3, 0.01);
    g_assert_cmpfloat (land ("+10 -15", "-11", 23), >, land ("-15 +10", "-11", 23) + 0.3);
    g_assert_cmpfloat (land ("+100 -12", "-11", 23), >, land ("+100 0:250 -12", "-11", 23) + 0.04);
}

static void
test_trace (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:40", "+10 -30", "0:10 +30", "0:40");
    g_autoptr (WfSimulation) simulation = simulate (set, ROOM);
    g_autoptr (GArray) trace = wf_simulation_trace (simulation, 1);
    double lightness;

    wf_simulation_get_transition (simulation, 1, NULL, NULL, NULL, &lightness);
    g_assert_cmpfloat (g_array_index (trace, double, 1), ==, 16);
    g_assert_cmpfloat_with_epsilon (g_array_index (trace, double, trace->len - 2), 800, 1e-6);
    g_assert_cmpfloat (g_array_index (trace, double, trace->len - 1), ==, lightness);
    for (guint i = 3; i < trace->len; i += 2)
        g_assert_cmpfloat (g_array_index (trace, double, i), >=,
                           g_array_index (trace, double, i - 2) - 1e-9);
}

static void
test_longest_band (void)
{
    g_autoptr (WfSet) set = fixture_longest ();
    g_autoptr (WfSimulation) simulation = simulate (set, ROOM);
    g_autoptr (GArray) trace = wf_simulation_trace (simulation, 0);

    g_assert_cmpuint (trace->len, <=, 2 * 2002);
    g_assert_cmpfloat_with_epsilon (
        g_array_index (trace, double, trace->len - 2) / fixture_duration (set, 0), 1, 1e-9);
    test_assert_contains (wf_simulation_get_remark (simulation, 0), "mean voltage");
}

/* The kit gets the band as bytes over its wire, and plays every pixel through the hook. */
static void
test_kit_agrees (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:20 -2", "-22", "+22", "0:22");
    g_autoptr (WfSimulation) simulation = simulate (set, ROOM);
    g_autoptr (WfPattern) bars = wf_pattern_new ("ghosting", NULL);
    g_autoptr (WfPattern) white = wf_pattern_new ("white", NULL);
    g_autoptr (WfPreview) preview = wf_preview_new (simulation, &bars, 1, 400, 300, 6, NULL);
    g_autoptr (WfBridge) bridge = wf_bridge_open (WF_VIRTUAL_PORT, 0, NULL, NULL);
    WfVirtualKit *kit = wf_bridge_get_virtual_kit (bridge);
    g_autoptr (WfTrial) trial = wf_trial_new (set);
    g_autoptr (WfTrialResult) result = NULL;

    wf_virtual_kit_use_model (kit, NULL);
    wf_trial_set_previous (trial, white);
    wf_trial_set_repeat (trial, 3);
    result = wf_bridge_run_trial (bridge, trial, NULL, NULL);
    g_assert_nonnull (result);
    g_assert_cmpfloat (wf_preview_get_ghosting (preview, WF_PIXEL_WHITE), >, 2);
    for (guint i = 0; i < 400 * 300; i += 997)
        g_assert_cmpfloat_with_epsilon (wf_virtual_kit_get_lightness (kit, i % 400, i / 400),
                                        wf_preview_get_lightness (preview, i % 400, i / 400), 1e-3);
}

static guint
grey_at (cairo_surface_t *surface, int x, int y)
{
    return cairo_image_surface_get_data (
        surface)[y * cairo_image_surface_get_stride (surface) + 4 * x + 1];
}

static void
test_ghost_view (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:26", "-26", "+26", "0:26");
    g_autoptr (WfSimulation) simulation = simulate (set, ROOM);
    g_autoptr (WfPattern) bars = wf_pattern_new ("ghosting", NULL);
    g_autoptr (WfPreview) preview = wf_preview_new (simulation, &bars, 1, 40, 40, 0, NULL);
    g_autoptr (cairo_surface_t) seen = wf_preview_render (preview);
    g_autoptr (cairo_surface_t) ghost = wf_preview_render_ghost (preview, 0);

    g_assert_cmpuint (grey_at (seen, 30, 30), >, grey_at (seen, 10, 30) + 150);
    g_assert_cmpuint (grey_at (seen, 30, 30) - grey_at (seen, 30, 10), <, 20);
    g_assert_cmpuint (grey_at (ghost, 30, 30), >, grey_at (ghost, 30, 10) + 100);
    g_assert_null (wf_preview_new (simulation, &bars, 1, 8192, 8192, 0, NULL));
}

/* In picture n, a pixel is black if bit n of its number is set. */
static WfPattern *
bit_picture (guint bit, int side, guint first)
{
    g_autoptr (cairo_surface_t) surface =
        cairo_image_surface_create (CAIRO_FORMAT_RGB24, side, side);
    guint32 *pixels = (guint32 *) cairo_image_surface_get_data (surface);

    for (guint i = 0; i < (guint) (side * side); i++)
        pixels[i] = ((first + i) >> bit & 1) != 0 ? 0 : 0xFFFFFF;
    cairo_surface_mark_dirty (surface);
    g_assert_cmpint (cairo_surface_write_to_png (surface, "bits.png"), ==, CAIRO_STATUS_SUCCESS);
    return wf_pattern_new_from_png ("bits.png", NULL);
}

static WfPreview *
preview_bits (const WfSimulation *simulation, int side, guint first)
{
    g_autoptr (GPtrArray) patterns =
        g_ptr_array_new_with_free_func ((GDestroyNotify) wf_pattern_unref);

    for (guint bit = 0; bit < 12; bit++)
        g_ptr_array_add (patterns, bit_picture (bit, side, first));
    return wf_preview_new (simulation, (WfPattern **) patterns->pdata, patterns->len, side, side,
                           30, NULL);
}

static void
test_many_histories (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:22", "-22", "+22", "0:22");
    g_autoptr (WfSimulation) simulation = simulate (set, ROOM);
    g_autoptr (WfPreview) all = preview_bits (simulation, 64, 0);

    g_assert_false (wf_preview_is_exact (all));
    for (guint pixel = 0; pixel < 4096; pixel += 311) {
        g_autoptr (WfPreview) alone = preview_bits (simulation, 1, pixel);

        g_assert_true (wf_preview_is_exact (alone));
        g_assert_cmpfloat_with_epsilon (wf_preview_get_lightness (all, pixel % 64, pixel / 64),
                                        wf_preview_get_lightness (alone, 0, 0), 0.1);
    }
}

static void
test_command (void)
{
    g_autoptr (WfSet) set = fixture_sample ("gdem0122t61-partial");
    g_autoptr (WfSet) red = fixture_sample ("gdew042z15-red");
    g_autoptr (json_t) report = NULL;
    g_autoptr (json_t) read = NULL;
    g_autofree char *svg = NULL;

    wf_set_set_name (set, "<b>#u & co");
    fixture_save (set, "set.xml");
    fixture_save (red, "red.xml");
    report =
        fixture_json (test_waveform ("simulate", "set.xml", "-n", "8", "--plot", "l.svg",
                                     "--preview", "p.png", "--write-table", "r.csv", "--json"));
    read = fixture_json (test_waveform ("ghost", "r.csv", "--json"));
    svg = test_read_text ("l.svg");
    test_assert_contains (svg, "<title>&lt;b&gt;#u &amp; co (comparative");
    g_assert_true (json_is_true (fixture_at (report, "comparative")) &&
                   json_is_true (fixture_at (read, "simulated")));
    g_assert_cmpfloat_with_epsilon (fixture_number (report, "ghosting.white"),
                                    fixture_number (read, "ghosting.white"), 0.02);
    fixture_expect (
        test_waveform ("simulate", "set.xml", "--pattern", "p.png", "--pattern", "white"), 0,
        "comparative");
    fixture_expect (
        test_waveform ("simulate", "set.xml", "--pattern", "p.png", "--preview", "p.png"), 1,
        "overwrite");
    fixture_expect (test_waveform ("simulate", "red.xml"), 1, "colour LUTs are not simulated");
    fixture_expect (test_waveform ("simulate", "set.xml", "--updates", "0"), 2, "--updates");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/simulate/behaviour", test_behaviour);
    g_test_add_func ("/simulate/trace", test_trace);
    g_test_add_func ("/simulate/longest-band", test_longest_band);
    g_test_add_func ("/simulate/kit-agrees", test_kit_agrees);
    g_test_add_func ("/simulate/ghost-view", test_ghost_view);
    g_test_add_func ("/simulate/many-histories", test_many_histories);
    g_test_add_func ("/simulate/command", test_command);
    return g_test_run ();
}
