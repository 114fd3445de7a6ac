/* Opening, saving, closing and crashing, in the real window. */
#include "bad-disk.h"
#include "screen.h"
#include "widgets/start-page.h"

#include <glib/gstdio.h>
#include <string.h>

#define SAMPLE "gdew042z15-partial.xml"

static gboolean
file_holds (const char *path, const char *part)
{
    g_autofree char *text = NULL;

    return g_file_get_contents (path, &text, NULL, NULL) && strstr (text, part) != NULL;
}

/* How many drafts hold `part`. */
static guint
count_drafts (const char *part)
{
    g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "waveform/drafts", NULL);
    g_auto (GStrv) paths = NULL;
    guint count = 0;

    if (!g_file_test (folder, G_FILE_TEST_IS_DIR))
        return 0;
    paths = test_list_folder (folder, ".draft");
    for (guint i = 0; paths[i] != NULL; i++)
        count += file_holds (paths[i], part);
    return count;
}

static void
focus_titled (const char *title)
{
    screen_send ("search --sync --onlyvisible --name '%s' windowfocus --sync", title);
}

static void
test_crash (void)
{
    g_autoptr (GSubprocess) first = NULL;
    g_autoptr (GSubprocess) second = NULL;

    test_write_text ("crash.xml",
                     "<waveform-set version='1' controller='uc8176' mode='kw'><band>"
                     "<lut name='ww'><group repeat='1'><phase level='vdh' frames='40'/>"
                     "</group></lut></band></waveform-set>");
    first = screen_spawn_editor ("crash.xml");
    focus_titled ("^crash.xml");
    screen_send ("key Right shift+Right shift+Right");
    WAIT_FOR (count_drafts ("frames=\"42\"") == 1);
    g_subprocess_force_exit (first);
    g_assert_true (g_subprocess_wait (first, NULL, NULL));
    g_assert_true (file_holds ("crash.xml", "frames='40'"));

    second = screen_spawn_editor (NULL);
    focus_titled ("Recover Unsaved Work");
    screen_send ("key Return");
    focus_titled (". crash.xml");
    screen_send ("key ctrl+s");
    WAIT_FOR (file_holds ("crash.xml", "frames=\"42\"") && count_drafts ("") == 0);
    screen_send ("key ctrl+q");
    WAIT_FOR (g_subprocess_get_identifier (second) == NULL);
    g_assert_true (g_subprocess_wait_check (second, NULL, NULL));
}

static void
answer (gpointer parent, const char *label)
{
    screen_click (screen_find_label (screen_await_dialog (parent), label));
    screen_await_no_dialog (parent);
}

static void
test_close_asks (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "close.xml");
    EditorDocument *document = window->document;

    g_object_add_weak_pointer (G_OBJECT (document), (gpointer *) &document);
    editor_edit_name (document, "changed");
    screen_send ("key ctrl+w");
    answer (window, "Cancel");
    g_assert_true (editor_document_is_modified (document));
    screen_focus (window);
    screen_send ("key ctrl+w");
    screen_await_dialog (window);
    screen_send ("key Return");
    WAIT_FOR (document == NULL);
    g_assert_true (file_holds ("close.xml", "name=\"changed\""));

    window = screen_open ("close.xml");
    editor_edit_name (window->document, "unwanted");
    WAIT_FOR (count_drafts ("unwanted") == 1);
    screen_send ("key ctrl+w");
    answer (window, "Discard");
    g_assert_cmpuint (count_drafts (""), ==, 0);
    g_assert_false (file_holds ("close.xml", "unwanted"));
}

static void
test_changed_on_disk (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "shared.xml");
    g_autoptr (WfSet) theirs = test_load ("shared.xml", NULL);

    editor_edit_name (window->document, "mine");
    wf_set_set_name (theirs, "theirs");
    g_assert_true (wf_set_save (theirs, "shared.xml", WF_FORMAT_XML, NULL, NULL, NULL));
    WAIT_FOR (screen_find_label (window, "changed on disk"));
    screen_send ("key ctrl+s");
    answer (window, "Cancel");
    g_assert_true (file_holds ("shared.xml", "theirs"));
    screen_click (window->reload);
    WAIT_FOR (!editor_document_is_modified (window->document));
    g_assert_cmpstr (wf_set_get_name (editor_document_get_set (window->document)), ==, "theirs");
    WAIT_FOR (!screen_find_label (window, "changed on disk"));
    screen_close_all ();
}

static void
test_failures (void)
{
    EditorWindow *window;

    g_assert_no_errno (g_mkdir ("gone", 0700));
    window = screen_open_sample (SAMPLE, "gone/set.xml");
    editor_edit_name (window->document, "precious");
    test_write_text ("<b>&.xml",
                     "<waveform-set version='1' controller='uc8176' mode='kw'>\n<oops/>");
    editor_window_open (window, "<b>&.xml");
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), "<b>&.xml:2: "));
    answer (window, "Close");

    g_assert_no_errno (g_unlink ("gone/set.xml"));
    g_assert_no_errno (g_rmdir ("gone"));
    screen_focus (window);
    screen_send ("key ctrl+s");
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), "No such file"));
    answer (window, "Close");
    g_assert_cmpstr (wf_set_get_name (editor_document_get_set (window->document)), ==, "precious");
    g_assert_true (editor_document_is_modified (window->document));
    screen_close_all ();
}

static void
test_close_when_saving_fails (void)
{
    EditorWindow *window;
    GtkWindow *question;

    g_assert_no_errno (g_mkdir ("out", 0755));
    window = screen_open_sample (SAMPLE, "out/set.xml");
    editor_edit_name (window->document, "precious");
    WAIT_FOR (count_drafts ("precious") == 1);
    screen_send ("key ctrl+w");
    question = screen_await_dialog (window);
    make_read_only (TRUE);
    adw_message_dialog_response (ADW_MESSAGE_DIALOG (question), "keep");
    make_read_only (FALSE);
    gtk_window_destroy (question);
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), g_strerror (EACCES)));
    answer (window, "Close");
    g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• set.xml");
    g_assert_cmpuint (count_drafts ("precious"), ==, 1);
    g_assert_false (file_holds ("out/set.xml", "precious"));
    screen_close_all ();
}

static void
test_dump (void)
{
    g_autoptr (WfSet) set = editor_sample_load (SAMPLE, NULL);
    g_autoptr (GBytes) image = test_encode (set, WF_FORMAT_OTP);
    g_autoptr (GBytes) after = NULL;
    EditorWindow *window;
    GtkWindow *dialog;

    g_assert_true (wf_file_replace ("dump.bin", image, NULL));
    window = screen_open ("dump.bin");
    dialog = screen_await_dialog (window);
    screen_choose (screen_find (dialog, GTK_TYPE_DROP_DOWN, 0), "UC8176");
    answer (window, "Open");
    g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "dump.bin");

    editor_edit_name (window->document, "from a dump");
    screen_focus (window);
    screen_send ("key ctrl+s");
    screen_choose_file (window, "named");
    WAIT_FOR (file_holds ("named.xml", "from a dump"));
    after = test_read_bytes ("dump.bin");
    g_assert_true (g_bytes_equal (image, after));
    screen_close_all ();
}

static void
test_mode_is_asked (void)
{
    EditorWindow *window;

    test_write_text ("tables.regs", "controller = uc8176\n22: 40 0A 00 00 00 01\n");
    window = screen_open ("tables.regs");
    screen_choose (screen_find (screen_await_dialog (window), GTK_TYPE_DROP_DOWN, 1), "kw");
    answer (window, "Open");
    g_assert_cmpstr (wf_set_get_mode (editor_document_get_set (window->document)), ==, "kw");
    screen_close_all ();
}

static void
test_export_is_refused (void)
{
    EditorWindow *window = screen_open_sample ("gdem037f51-fast.xml", "settings.xml");
    GtkWindow *dialog;

    g_assert_nonnull (screen_find_label (window, "No LUTs to Draw"));
    screen_send ("key ctrl+e");
    dialog = screen_await_dialog (window);
    g_assert_nonnull (screen_find_label (dialog, "Image map: unknown"));
    g_assert_false (gtk_widget_is_sensitive (screen_find_label (dialog, "Export…")));
    screen_choose (screen_find (dialog, GTK_TYPE_DROP_DOWN, 0), "C tables");
    g_assert_true (gtk_widget_is_sensitive (screen_find_label (dialog, "Export…")));
    screen_close_all ();
}

static void
test_overlay (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "front.xml");
    g_autofree char *other = test_source_path ("samples/gdem0122t61-full.xml");
    g_autofree char *no_luts = test_source_path ("samples/gdem037f51-fast.xml");
    double alone;
    double both;

    wf_plot_get_ranges (editor_plot_view_get_plot (window->plot), NULL, &alone, NULL);
    editor_window_overlay_file (window, other);
    screen_settle (window);
    wf_plot_get_ranges (editor_plot_view_get_plot (window->plot), NULL, &both, NULL);
    g_assert_cmpfloat (both, >, alone);
    editor_window_overlay_file (window, no_luts);
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), "no LUTs to overlay"));
    answer (window, "Close");
    g_assert_nonnull (screen_find_label (window, "gdem0122t61-full.xml"));
    screen_close_all ();
}

static gboolean
is_recent (const char *name)
{
    g_auto (GStrv) paths = editor_recent_list ();
    g_autofree char *path = g_canonicalize_filename (name, NULL);

    return g_strv_contains ((const char *const *) paths, path);
}

static void
start_from (const char *label, const char *title)
{
    EditorWindow *window = screen_open (NULL);

    screen_click (screen_find_label (window, label));
    WAIT_FOR (editor_document_get_set (window->document) != NULL);
    g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, title);
    screen_close_all ();
}

static void
test_first_screen (void)
{
    screen_open_sample (SAMPLE, "recent.xml");
    WAIT_FOR (is_recent ("recent.xml"));
    screen_close_all ();
    start_from ("recent.xml", "recent.xml");
    start_from ("GDEW042Z15 · UC8176", "gdew042z15");
    start_from ("Black, white and red", "er-epd037-1-red.xml");
}

/* xdotool has nothing to drag a file from, so this enters at the drop target. */
static void
test_drop (void)
{
    EditorWindow *window = screen_open (NULL);
    g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (window));
    g_autofree char *path = test_source_path ("samples/" SAMPLE);
    g_autoptr (GFile) file = g_file_new_for_path (path);
    g_auto (GValue) value = G_VALUE_INIT;
    gboolean taken = FALSE;

    g_value_take_boxed (g_value_init (&value, GDK_TYPE_FILE_LIST),
                        gdk_file_list_new_from_array (&file, 1));
    for (guint i = 0; !taken && i < g_list_model_get_n_items (controllers); i++) {
        g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

        if (GTK_IS_DROP_TARGET (controller))
            g_signal_emit_by_name (controller, "drop", &value, 0.0, 0.0, &taken);
    }
    g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, SAMPLE);
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/files/crash", test_crash);
    g_test_add_func ("/files/close-asks", test_close_asks);
    g_test_add_func ("/files/changed-on-disk", test_changed_on_disk);
    g_test_add_func ("/files/failures", test_failures);
    g_test_add_func ("/files/close-when-saving-fails", test_close_when_saving_fails);
    g_test_add_func ("/files/mode-is-asked", test_mode_is_asked);
    g_test_add_func ("/files/export-is-refused", test_export_is_refused);
    g_test_add_func ("/files/overlay", test_overlay);
    g_test_add_func ("/files/first-screen", test_first_screen);
    g_test_add_func ("/files/drop", test_drop);
    g_test_add_func ("/files/no-leaks", screen_check_leaks);
    g_test_add_func ("/files/dump", test_dump);
    return screen_run ();
}
