/* Times the longest legal band through the commands, and an editor's redraw. */
#include "fixtures.h"
#include "timing.h"

#include <stdlib.h>
#include <sys/resource.h>

#define RUNS 5
#define DRAWS 101

/* `output` is NULL for a command that writes none. */
static void
time_command (const char *command, const char *output)
{
    double times[RUNS];
    struct rusage usage;

    for (guint i = 0; i < RUNS; i++) {
        const gint64 start = g_get_monotonic_time ();
        g_autoptr (TestRun) run =
            test_waveform (command, "longest.xml", output != NULL ? "-o" : NULL, output);

        times[i] = (double) (g_get_monotonic_time () - start) / 1000;
        g_assert_cmpint (run->status, ==, 0);
    }
    getrusage (RUSAGE_CHILDREN, &usage);
    g_print ("longest band, %s %s: %.0f ms; no command so far took over %ld MB\n", command,
             output != NULL ? output : "", test_median (times), usage.ru_maxrss / 1024 + 1);
}

/* The window moves at each draw, as in a pan. */
static void
time_redraw (const char *name, const char *xml, gboolean with_options, int scale)
{
    g_autoptr (WfSet) set = test_parse (xml);
    g_autoptr (WfPlot) plot = wf_plot_new ();
    cairo_surface_t *image =
        cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 800 * scale, 450 * scale);
    cairo_t *cr;
    double times[DRAWS];

    cairo_surface_set_device_scale (image, scale, scale);
    cr = cairo_create (image);
    wf_plot_set_band (plot, set, 0);
    wf_plot_set_flags (plot, (with_options ? WF_PLOT_PIXEL | WF_PLOT_IMPULSE : 0) | WF_PLOT_BARE |
                                 WF_PLOT_ALL_LANES);
    wf_plot_set_overlay (plot, with_options ? set : NULL, 0, NULL);
    wf_plot_set_selection (plot, 1, 1, 1);
    for (guint i = 0; i < DRAWS; i++) {
        const gint64 start = g_get_monotonic_time ();

        wf_plot_set_window (plot, i, 0);
        g_assert_true (wf_plot_draw (plot, cr, 800, 450, NULL));
        times[i] = (double) (g_get_monotonic_time () - start) / 1000;
    }
    g_print ("redraw at 800x450, scale %d, %s: %.1f ms\n", scale, name, test_median (times));
    cairo_destroy (cr);
    cairo_surface_destroy (image);
}

int
main (int argc, char **argv)
{
    g_autofree char *longest = longest_xml ();
    g_autofree char *usual = ten_lane_xml (5, 1);
    g_autofree char *busy = ten_lane_xml (20, 1);
    g_autofree char *dense = ten_lane_xml (20, 255);

    test_init (&argc, &argv);
    test_write_text ("longest.xml", longest);
    time_command ("check", NULL);
    time_command ("plot", "longest.svg");
    time_command ("plot", "longest.pdf");
    time_command ("plot", "longest.png");
    time_redraw ("ten lanes of 40 phases", usual, FALSE, 1);
    time_redraw ("ten lanes of 40 phases", usual, FALSE, 2);
    time_redraw ("the same with pixel voltage, impulse and overlay", usual, TRUE, 1);
    time_redraw ("ten lanes of 160 phases", busy, FALSE, 1);
    time_redraw ("ten lanes of 40800 phases", dense, FALSE, 1);
    time_redraw ("the longest band", longest, FALSE, 1);
    return 0;
}
