/* How long the preview takes, and the calls that the editor makes after each edit. */
#include "fixtures.h"

#define ROUNDS 7

static void
run_curves (const WfSet *set)
{
    g_autoptr (WfSimulation) simulation = wf_simulation_new (set, 0, NULL, ROOM, NULL);

    for (guint i = 0; wf_simulation_get_transition (simulation, i, NULL, NULL, NULL, NULL); i++)
        g_array_unref (wf_simulation_trace (simulation, i));
}

static void
preview (const WfSet *set, WfPattern *const *patterns, guint width, guint height, guint updates)
{
    g_autoptr (WfSimulation) simulation = wf_simulation_new (set, 0, NULL, ROOM, NULL);
    g_autoptr (WfPreview) left =
        wf_preview_new (simulation, patterns, 2, width, height, updates, NULL);

    cairo_surface_destroy (wf_preview_render_ghost (left, 0));
}

static WfPattern *built_in[2], *noise[2];

static void
run_small_preview (const WfSet *set)
{
    preview (set, built_in, 192, 176, 2);
}

static void
run_large_preview (const WfSet *set)
{
    preview (set, noise, 800, 480, 100);
}

static void
run_balance (const WfSet *set)
{
    g_autofree char *report = NULL;

    wf_set_free (wf_set_balance (set, 0, &report, NULL));
}

static void
run_derive (const WfSet *set)
{
    g_autoptr (WfCurve) curve = wf_curve_parse ("0:2,5:1.7,10:1.3,20:1.2,30:1,40:0.8,0.7", NULL);
    g_autofree char *report = NULL;

    wf_set_free (wf_set_derive (set, 0, curve, &report, NULL));
}

static double
best_time (const char *name, void (*run) (const WfSet *), const WfSet *set)
{
    double best = INFINITY;

    for (guint i = 0; i < ROUNDS; i++) {
        const gint64 start = g_get_monotonic_time ();

        run (set);
        best = MIN (best, (double) (g_get_monotonic_time () - start) / 1000);
    }
    g_print ("%-46s %8.2f ms\n", name, best);
    return best;
}

static WfPattern *
noise_picture (guint32 seed)
{
    g_autoptr (cairo_surface_t) surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 800, 480);
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    guint32 *pixels = (guint32 *) cairo_image_surface_get_data (surface);

    for (guint i = 0; i < 800 * 480; i++)
        pixels[i] = g_rand_boolean (random) ? 0xFFFFFF : 0;
    cairo_surface_mark_dirty (surface);
    cairo_surface_write_to_png (surface, "noise.png");
    return wf_pattern_new_from_png ("noise.png", NULL);
}

static double
run_all (void)
{
    g_autoptr (WfSet) sample = fixture_sample ("gdem0122t61-full");
    g_autoptr (WfSet) set = wf_set_extract_band (sample, 2);
    g_autoptr (WfSet) skewed = wf_set_copy (set);
    g_autoptr (WfSet) longest = fixture_longest ();

    wf_band_set_setting_text (wf_set_get_band (skewed, 0), "vsl", "-12", NULL);
    best_time ("lightness curves", run_curves, set);
    best_time ("lightness curves, longest band", run_curves, longest);
    best_time ("preview, 192x176, 2 updates", run_small_preview, set);
    best_time ("preview, 192x176, 2 updates, longest band", run_small_preview, longest);
    best_time ("balance", run_balance, skewed);
    best_time ("balance, longest band", run_balance, longest);
    best_time ("derive, 7 bands", run_derive, set);
    return best_time ("preview, 800x480, 100 updates", run_large_preview, set);
}

int
main (int argc, char **argv)
{
    double large;

    test_init (&argc, &argv);
    for (guint i = 0; i < 2; i++) {
        built_in[i] = wf_pattern_new ("ghosting", NULL);
        noise[i] = noise_picture (i);
    }
    large = run_all ();
    for (guint i = 0; i < 2; i++) {
        wf_pattern_unref (built_in[i]);
        wf_pattern_unref (noise[i]);
    }
    return large < 1000 ? 0 : 1;
}
