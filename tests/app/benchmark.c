/* How long an edit takes to reach the screen, in the real window with the software renderer: the
 * edit, the checks, every view, layout and painting. The wait for the next frame is left out. */
#include "screen.h"
#include "timing.h"

#define EDITS 101

typedef struct {
    gint64 began, spent;
} Painting;

static void
on_before_paint (Painting *painting)
{
    painting->began = g_get_monotonic_time ();
}

static void
on_after_paint (Painting *painting)
{
    painting->spent += g_get_monotonic_time () - painting->began;
}

/* Unlike the clock, this does not count what else the machine is doing. */
static gint64
processor_time (void)
{
    struct timespec now;

    clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}

/* Of microseconds. */
static double
percentile_ms (double *times, guint percent)
{
    return test_percentile (times, EDITS, percent) / 1000;
}

static guint
count_groups (const WfBand *band)
{
    guint count = 0;

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++)
        count += wf_band_get_n_groups (band, lut);
    return count;
}

static int
largest_band (const WfSet *set)
{
    guint best = 0;

    for (guint i = 1; i < wf_set_get_n_bands (set); i++) {
        if (count_groups (wf_set_get_band (set, i)) > count_groups (wf_set_get_band (set, best)))
            best = i;
    }
    return (int) best;
}

/* Takes `set`. */
static void
measure_once (const char *name, WfSet *set, gboolean with_live_view)
{
    EditorWindow *window = screen_open (NULL);
    GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
    Painting painting = { 0 };
    double edits[EDITS];
    double totals[EDITS];
    double used[EDITS];

    editor_window_start (window, set, name);
    editor_document_select (window->document, (EditorPlace){ largest_band (set), -1, 0, 0 });
    if (with_live_view)
        screen_send ("key F7");
    screen_settle (window);
    g_signal_connect_swapped (clock, "before-paint", G_CALLBACK (on_before_paint), &painting);
    g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (on_after_paint), &painting);
    editor_document_begin_step (window->document, NULL);
    for (guint i = 0; i < EDITS; i++) {
        const gint64 start = g_get_monotonic_time ();

        painting.spent = 0;
        used[i] = (double) processor_time ();
        g_assert_true (editor_edit_field (window->document, EDITOR_FIELD_FRAMES, 0, 100 + i));
        edits[i] = (double) (g_get_monotonic_time () - start);
        WAIT_FOR (painting.spent > 0);
        totals[i] = edits[i] + (double) painting.spent;
        used[i] = (double) processor_time () - used[i];
    }
    g_signal_handlers_disconnect_by_data (clock, &painting);
    g_print (
        "# %-22s %-9s median %5.1f ms (edit and check %4.1f, processor %4.1f), 95th percentile "
        "%5.1f ms\n",
        name, with_live_view ? "live ink" : "", percentile_ms (totals, 50),
        percentile_ms (edits, 50), percentile_ms (used, 50), percentile_ms (totals, 95));
    screen_close_all ();
}

/* Takes `set`. */
static void
measure (const char *name, WfSet *set)
{
    measure_once (name, wf_set_copy (set), FALSE);
    measure_once (name, set, TRUE);
}

static void
measure_corpus (void)
{
    static const char *const images[][2] = {
        { "images/spd1656-acep.bin", "spd1656" },
        { "images/uc8176-kwr.bin", "uc8176" },
        { "images/uc8179-kw.bin", "uc8179" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (images); i++) {
        g_autofree char *path = test_corpus_path (images[i][0]);

        if (path != NULL)
            measure (strchr (images[i][0], '/') + 1, test_load (path, images[i][1]));
    }
}

static void
fill_group (WfBand *band, guint group)
{
    const guint passes = wf_band_get_limit (band, 0, WF_LIMIT_MAX_REPEAT);

    g_assert_true (wf_band_insert_group (band, 0, group, NULL));
    g_assert_true (wf_band_set_repeat (band, 0, group, passes, NULL));
    for (guint phase = 0; phase < 4; phase++) {
        g_assert_true (wf_band_set_frames (band, 0, group, phase, 255, NULL));
        g_assert_true (wf_band_set_inner_repeat (band, 0, group, phase / 2, passes, NULL));
        for (guint lut = 0; lut < 4; lut++)
            g_assert_true (wf_band_set_level (band, lut, group, phase, (lut + phase) % 3, NULL));
    }
}

static void
measure_longest (void)
{
    WfSet *set = wf_set_new (wf_controller_find ("ssd1681", NULL), NULL, NULL);
    WfBand *band = wf_set_get_band (set, 0);

    for (guint group = 0; group < wf_band_get_limit (band, 0, WF_LIMIT_GROUPS); group++)
        fill_group (band, group);
    g_assert_cmpuint (wf_band_get_lut_frames (band, 0), ==, 802160640);
    measure ("longest SSD1681 band", set);
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/benchmark/corpus", measure_corpus);
    g_test_add_func ("/benchmark/longest", measure_longest);
    return screen_run ();
}
