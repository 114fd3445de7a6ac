/* The ink tools in the real window, on the virtual kit. */
#include "ink/pages.h"
#include "screen.h"
#include "weak-set.h"
#include "widgets/plot-private.h"

static EditorWindow *
open_weak_set (void)
{
    write_weak_set ("weak.xml");
    return screen_open ("weak.xml");
}

static EditorInkDialog *
open_tool (EditorWindow *window, const char *key)
{
    GtkWindow *dialog;

    screen_send ("key %s", key);
    dialog = screen_await_dialog (window);
    screen_settle (dialog);
    return EDITOR_INK_DIALOG (dialog);
}

static EditorLiveView *
open_live_view (EditorWindow *window)
{
    screen_send ("key F7");
    WAIT_FOR (screen_find (window, editor_live_view_get_type (), 0));
    return screen_find (window, editor_live_view_get_type (), 0);
}

static void
press (gpointer dialog, const char *label)
{
    screen_settle (dialog);
    screen_click (screen_find_label (dialog, label));
}

static void
type_into (gpointer entry, const char *text)
{
    gtk_widget_grab_focus (entry);
    screen_send ("key ctrl+a type %s", text);
    WAIT_FOR (g_str_equal (gtk_editable_get_text (entry), text));
}

static const WfSet *
await_change (EditorWindow *window)
{
    WAIT_FOR (editor_document_is_modified (window->document));
    screen_await_no_dialog (window);
    return editor_document_get_set (window->document);
}

static void
undo_in_one_step (EditorWindow *window)
{
    screen_focus (window);
    screen_send ("key ctrl+z");
    WAIT_FOR (!editor_document_is_modified (window->document));
    g_assert_false (editor_document_can_undo (window->document));
}

static void
test_balance (void)
{
    EditorWindow *window = open_weak_set ();
    EditorInkDialog *dialog = open_tool (window, "ctrl+2");
    double duration;

    WAIT_FOR (screen_find_label (dialog->balance->report, "duration 340 -> 420 ms"));
    g_assert_false (editor_document_is_modified (window->document));
    press (dialog, "Apply");
    wf_band_get_duration (wf_set_get_band (await_change (window), 0), &duration);
    g_assert_cmpfloat_with_epsilon (duration, 420, 0.01);
    undo_in_one_step (window);
    screen_close_all ();
}

static void
test_keys_turn_pages (void)
{
    EditorInkDialog *dialog = open_tool (open_weak_set (), "ctrl+1");

    screen_send ("key ctrl+4");
    WAIT_FOR (g_str_equal (gtk_stack_get_visible_child_name (dialog->pages), "calibrate"));
    screen_close_all ();
}

static void
test_derive (void)
{
    EditorWindow *window = open_weak_set ();
    EditorInkDialog *dialog = open_tool (window, "ctrl+5");

    type_into (dialog->derive->factors, "9:<b>");
    WAIT_FOR (gtk_widget_has_css_class (GTK_WIDGET (dialog->derive->status), "error"));
    g_assert_false (gtk_widget_get_sensitive (dialog->derive->apply));
    type_into (dialog->derive->factors, "9:2,19:1.5,29:1,0.9");
    WAIT_FOR (gtk_widget_get_sensitive (dialog->derive->apply));
    screen_send ("key alt+a");
    g_assert_cmpuint (wf_set_get_n_bands (await_change (window)), ==, 4);
    undo_in_one_step (window);
    screen_close_all ();
}

static double
white_ghosting (const EditorLiveView *view)
{
    return wf_preview_get_ghosting (view->shown->preview, WF_PIXEL_WHITE);
}

static void
test_live_view (void)
{
    EditorWindow *window = open_weak_set ();
    EditorLiveView *view = open_live_view (window);
    g_autofree char *png = test_source_path ("docs/images/editor.png");
    double before;

    WAIT_FOR (screen_find_label (view, "comparative"));
    before = white_ghosting (view);
    g_assert_true (editor_edit_setting (window->document, "vsl", "-9"));
    WAIT_FOR (white_ghosting (view) > before + 0.1);
    editor_live_view_add_picture (view, png);
    editor_live_view_add_picture (view, png);
    WAIT_FOR (view->shown->patterns->len == 2);
    screen_choose (view->pattern, "checkerboard");
    WAIT_FOR (view->shown->patterns->len == 1);
    screen_send ("key F7");
    WAIT_FOR (!gtk_widget_get_mapped (GTK_WIDGET (view)) && view->timer == 0);
    editor_document_undo (window->document);
    g_assert_cmpuint (view->timer, ==, 0);
    screen_close_all ();
}

static void
test_colour_is_not_simulated (void)
{
    EditorWindow *window = screen_open_sample ("gdew042z15-red.xml", "red.xml");
    EditorLiveView *view = open_live_view (window);

    WAIT_FOR (screen_find_label (view, "Not simulated"));
    g_assert_error (view->shown->error, WF_INK_ERROR, WF_INK_ERROR_UNSUPPORTED);
    screen_close_all ();
}

static void
test_sweep (void)
{
    EditorWindow *window = open_weak_set ();
    EditorInkDialog *dialog;
    EditorSweepPage *page;

    editor_document_select (window->document, (EditorPlace){ 0, 1, 0, 0 });
    dialog = open_tool (window, "ctrl+3");
    page = dialog->sweep;
    type_into (page->axes[0].values, "15..35/10");
    screen_choose (page->axes[1].target, "Frames of phase 0B, all LUTs");
    type_into (page->axes[1].values, "0,1");
    screen_send ("key Return");
    WAIT_FOR (screen_find_label (page, "Variants of band 0: 6"));
    press (dialog, "Try in Turn");
    WAIT_FOR (page->ranked != NULL);
    g_assert_cmpuint (page->n_tried, ==, 6);
    g_assert_nonnull (screen_find_label (page->status, "comparative"));
    press (dialog, "Simulate");
    WAIT_FOR (page->ranked->tool == editor_tool_rank_simulated);
    press (dialog, "Adopt");
    await_change (window);
    g_assert_nonnull (screen_find_label (window, "Adopted frames:0:A=35 frames:0:B=0"));
    undo_in_one_step (window);
    screen_close_all ();
}

static void
test_unbalanced_sweep_asks (void)
{
    EditorWindow *window = open_weak_set ();
    EditorInkDialog *dialog = open_tool (window, "ctrl+3");

    press (dialog, "Balance each");
    press (dialog, "Make the Variants");
    WAIT_FOR (dialog->sweep->study != NULL);
    press (dialog, "Try in Turn");
    screen_await_dialog (dialog);
    screen_send ("key Return");
    screen_await_no_dialog (dialog);
    g_assert_null (editor_runner_get_last (editor_ink_page_get_runner (dialog->sweep)));
    screen_focus (dialog);
    press (dialog, "Try in Turn");
    press (screen_await_dialog (dialog), "Send Anyway");
    WAIT_FOR (dialog->sweep->n_tried > 0);
    screen_close_all ();
}

/* The virtual kit cannot read colours, so it waits as a real panel does. */
static void
test_sweep_waits_for_readings (void)
{
    EditorWindow *window = screen_open_sample ("gdew042z15-red.xml", "wait.xml");
    EditorInkDialog *dialog = open_tool (window, "ctrl+3");

    press (dialog, "Make the Variants");
    WAIT_FOR (dialog->sweep->study != NULL);
    press (dialog, "Try in Turn");
    WAIT_FOR (screen_find_label (dialog, "The panel shows v01"));
    g_assert_null (editor_runner_get_running (editor_ink_page_get_runner (dialog->sweep)));
    press (dialog, "Next Variant");
    WAIT_FOR (screen_find_label (dialog, "The panel shows v02"));
    press (dialog, "Stop");
    WAIT_FOR (!dialog->sweep->trying);
    type_into (dialog->sweep->axes[0].values, "3,4");
    g_assert_false (gtk_widget_get_sensitive (dialog->sweep->uses));
    screen_close_all ();
}

static void
test_calibrate (void)
{
    EditorWindow *window = open_weak_set ();
    EditorLiveView *view = open_live_view (window);
    EditorCalibratePage *page = open_tool (window, "ctrl+4")->calibrate;
    gpointer dialog = gtk_widget_get_root (GTK_WIDGET (page));

    test_write_text ("read.csv", READINGS);
    editor_calibrate_page_open (page, "read.csv");
    press (dialog, "Fit");
    WAIT_FOR (screen_find_label (view, "calibrated: holds"));
    g_assert_nonnull (screen_find_label (page->report, "eld out"));
    editor_calibrate_page_save (page, "model.json");
    press (dialog, "Built-in");
    WAIT_FOR (screen_find_label (view, "comparative"));
    editor_calibrate_page_load (page, "model.json");
    WAIT_FOR (screen_find_label (view, "calibrated: holds"));
    screen_close_all ();
}

static void
test_ghost (void)
{
    EditorWindow *window = open_weak_set ();
    EditorInkDialog *dialog = open_tool (window, "ctrl+1");
    g_autofree char *table = NULL;

    test_write_text ("read.csv", READINGS);
    editor_ghost_page_open (dialog->ghost, "read.csv");
    WAIT_FOR (screen_find_label (dialog, "Fail: "));
    g_assert_nonnull (screen_find_label (dialog->ghost->report, "3.00  black to black"));
    press (dialog, "Write the Empty Table");
    screen_choose_file (dialog, "empty.csv");
    WAIT_FOR (screen_find_label (dialog, "Wrote the table"));
    table = test_read_text ("empty.csv");
    test_assert_contains (table, "white,black,,,");
    screen_close_all ();
}

static void
point_at_part (EditorWindow *window, double part)
{
    GtkWidget *canvas = editor_plot_view_get_canvas (window->plot);

    screen_settle (window);
    screen_point (canvas, gtk_widget_get_width (canvas) * part, 60);
    WAIT_FOR (gtk_widget_get_visible (window->plot->cursor));
    screen_settle (window);
}

static gboolean
readout_is_current (const EditorPlotView *view)
{
    g_autofree char *time =
        g_strdup_printf ("%.1f ms", wf_plot_x_to_time (view->plot, view->pointer_x));

    return g_str_has_prefix (gtk_label_get_text (view->readout), time);
}

static void
test_pointer_at_rest (void)
{
    EditorWindow *window = screen_open_sample ("gdew042z15-full.xml", "rest.xml");
    const char *const keys[] = { "F7", "ctrl+plus", "F7" };

    point_at_part (window, 0.3);
    for (guint i = 0; i < G_N_ELEMENTS (keys); i++) {
        const double time = wf_plot_x_to_time (window->plot->plot, window->plot->pointer_x);

        screen_send ("key %s", keys[i]);
        WAIT_FOR (wf_plot_x_to_time (window->plot->plot, window->plot->pointer_x) != time);
        WAIT_FOR (readout_is_current (window->plot));
    }
    point_at_part (window, 0.8);
    screen_send ("key F7");
    WAIT_FOR (!gtk_widget_get_visible (window->plot->cursor));
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/ink/pointer-at-rest", test_pointer_at_rest);
    g_test_add_func ("/ink/balance", test_balance);
    g_test_add_func ("/ink/keys-turn-pages", test_keys_turn_pages);
    g_test_add_func ("/ink/derive", test_derive);
    g_test_add_func ("/ink/live-view", test_live_view);
    g_test_add_func ("/ink/colour-is-not-simulated", test_colour_is_not_simulated);
    g_test_add_func ("/ink/sweep", test_sweep);
    g_test_add_func ("/ink/unbalanced-sweep-asks", test_unbalanced_sweep_asks);
    g_test_add_func ("/ink/sweep-waits-for-readings", test_sweep_waits_for_readings);
    g_test_add_func ("/ink/calibrate", test_calibrate);
    g_test_add_func ("/ink/leaks", screen_check_leaks);
    g_test_add_func ("/ink/ghost", test_ghost);
    return screen_run ();
}
