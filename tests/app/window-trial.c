/* The Trial page in the real window, on the virtual kit. */
#include "held-kit.h"
#include "screen.h"
#include "trial/trial-private.h"

#define SAMPLE "gdew042z15-full.xml"

static EditorWindow *
open_page (const char *path)
{
    EditorWindow *window = screen_open_sample (SAMPLE, path);

    screen_click (screen_find_label (window, "Trial"));
    WAIT_FOR (screen_find_label (window, "Nothing has been sent"));
    g_assert_cmpstr (editor_runner_get_port (window->trial->runner), ==, WF_VIRTUAL_PORT);
    g_assert_null (editor_runner_get_bridge (window->trial->runner));
    return window;
}

static void
send_first (EditorWindow *window)
{
    screen_send ("key F5");
    WAIT_FOR (screen_find_label (window, "Try 1"));
}

static void
test_send_and_restore (void)
{
    EditorWindow *window = open_page ("send.xml");

    send_first (window);
    g_assert_nonnull (screen_find_label (window->trial->outcome, "predicted 2960 ms"));
    g_assert_cmpint (
        gdk_paintable_get_intrinsic_width (gtk_picture_get_paintable (window->trial->screen)), ==,
        400);
    screen_click (screen_find_label (window, "Send after each edit"));
    WAIT_FOR (editor_trial_is_following (window->trial));
    editor_edit_setting (window->document, "frame-rate", "100");
    WAIT_FOR (screen_find_label (window->trial->outcome, "predicted 1480 ms"));
    screen_send ("key ctrl+F5");
    WAIT_FOR (!editor_trial_is_following (window->trial));
    gtk_widget_grab_focus (GTK_WIDGET (gtk_list_box_get_row_at_index (window->trial->history, 1)));
    screen_send ("key Return");
    WAIT_FOR (!editor_document_is_modified (window->document));
    screen_send ("key ctrl+z");
    WAIT_FOR (editor_document_is_modified (window->document));
    screen_send ("key shift+F5");
    WAIT_FOR (screen_find_label (window, "Stock waveform"));
    screen_close_all ();
}

static void
test_mute_is_confirmed (void)
{
    EditorWindow *window = open_page ("mute.xml");
    GtkToggleButton *mute = screen_find (window->trial->toggles, GTK_TYPE_TOGGLE_BUTTON, 0);

    screen_click (mute);
    WAIT_FOR (gtk_toggle_button_get_active (mute));
    screen_send ("key F5");
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), "dc-hold"));
    screen_send ("key Return");
    screen_await_no_dialog (window);
    g_assert_null (editor_runner_get_running (window->trial->runner));
    g_assert_cmpuint (editor_runner_get_n_tried (window->trial->runner), ==, 0);
    screen_focus (window);
    screen_send ("key F5");
    screen_click (screen_find_label (screen_await_dialog (window), "Send Anyway"));
    WAIT_FOR (screen_find_label (window->trial->history, "muted 0"));
    screen_focus (window);
    editor_document_select (window->document, (EditorPlace){ 2, 1, 0, 0 });
    screen_send ("key ctrl+m");
    WAIT_FOR (!gtk_toggle_button_get_active (mute));
    screen_close_all ();
}

static void
test_cancel_and_close (void)
{
    EditorWindow *window = open_page ("cancel.xml");
    EditorRunner *runner = window->trial->runner;

    send_first (window);
    hold_kit (runner);
    screen_send ("key F5");
    WAIT_FOR (g_atomic_int_get (&kit_is_refreshing));
    screen_click (screen_find_label (window, "Cancel"));
    WAIT_FOR (screen_find_label (window, "Cancelled"));
    screen_send ("key F5");
    WAIT_FOR (g_atomic_int_get (&kit_is_refreshing));
    g_object_add_weak_pointer (G_OBJECT (runner), (gpointer *) &runner);
    screen_send ("key ctrl+w");
    WAIT_FOR (runner == NULL);
    g_assert_false (g_atomic_int_get (&kit_is_refreshing));
}

static void
test_picture (void)
{
    EditorWindow *window = open_page ("picture.xml");
    g_autofree char *png = test_source_path ("docs/images/editor.png");

    editor_trial_form_use_picture (window, "picture.xml");
    screen_click (screen_find_label (screen_await_dialog (window), "Close"));
    screen_await_no_dialog (window);
    screen_focus (window);
    editor_trial_form_use_picture (window, png);
    send_first (window);
    g_assert_nonnull (screen_find_label (window->trial->detail, "editor.png"));
    screen_close_all ();
}

static void
test_read (void)
{
    EditorWindow *window = open_page ("read.xml");
    GtkApplication *application = gtk_window_get_application (GTK_WINDOW (window));
    const GList *windows;
    EditorWindow *other;

    gtk_widget_activate_action (GTK_WIDGET (window), "trial.fill", NULL);
    WAIT_FOR (screen_find_label (window, "holds this set"));
    gtk_widget_activate_action (GTK_WIDGET (window), "trial.read", NULL);
    WAIT_FOR (gtk_application_get_windows (application)->next != NULL);
    windows = gtk_application_get_windows (application);
    other = windows->data != window ? windows->data : windows->next->data;
    screen_settle (other);
    g_assert_cmpstr (editor_document_get_title (other->document), ==, "uc8176-read");
    g_assert_cmpuint (wf_set_get_n_bands (editor_document_get_set (other->document)), ==, 4);
    screen_close_all ();
}

static void
test_warning (void)
{
    EditorWindow *window = open_page ("warning.xml");

    screen_choose (window->trial->band_choice, "By temperature");
    screen_click (window->trial->temperature);
    gtk_widget_grab_focus (GTK_WIDGET (window->trial->temperature));
    screen_send ("key ctrl+a 9 0");
    send_first (window);
    g_assert_nonnull (screen_find_label (window->trial->detail, "Band 3 · 90 °C"));
    screen_choose (window->trial->band_choice, "By the sensor");
    wf_virtual_kit_set_temperature (
        wf_bridge_get_virtual_kit (editor_runner_get_bridge (window->trial->runner)),
        70 * WF_DEGREE);
    screen_send ("key F5");
    WAIT_FOR (screen_find_label (window->trial->warning, "[temperature-range]"));
    screen_close_all ();
}

static void
test_from_another_page (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "other.xml");

    screen_send ("key F5");
    WAIT_FOR (screen_find_label (window, "predicted 2960 ms"));
    g_assert_false (gtk_widget_get_mapped (GTK_WIDGET (window->trial)));
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/trial/send-and-restore", test_send_and_restore);
    g_test_add_func ("/trial/mute-is-confirmed", test_mute_is_confirmed);
    g_test_add_func ("/trial/cancel-and-close", test_cancel_and_close);
    g_test_add_func ("/trial/picture", test_picture);
    g_test_add_func ("/trial/warning", test_warning);
    g_test_add_func ("/trial/read", test_read);
    g_test_add_func ("/trial/from-another-page", test_from_another_page);
    return screen_run ();
}
