/* The same work under C and under a locale with a decimal comma. */
#include "document/export.h"
#include "ink/pages.h"
#include "screen.h"

#include <locale.h>
#include <string.h>

#define COMMA "de_DE.UTF-8"

static void
use_locale (const char *name)
{
    g_assert_nonnull (setlocale (LC_ALL, name));
    g_assert_cmpstr (localeconv ()->decimal_point, ==, g_str_equal (name, COMMA) ? "," : ".");
}

static void
make_locale (void)
{
    g_autofree char *folder = g_get_current_dir ();
    g_autofree char *path = g_build_filename (folder, COMMA, NULL);
    g_autoptr (TestRun) run = test_run ("localedef", "-i", "de_DE", "-f", "UTF-8", path);

    g_assert_cmpint (run->status, ==, 0);
    g_setenv ("LOCPATH", folder, TRUE);
}

/* The name of a file, and its bytes. */
typedef GHashTable Files;

static void
keep (Files *files, const char *name, const char *path)
{
    g_hash_table_insert (files, g_strdup (name), test_read_bytes (path));
}

static gboolean
keep_draft (Files *files, EditorDocument *document)
{
    g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "waveform/drafts", NULL);
    g_auto (GStrv) paths =
        g_file_test (folder, G_FILE_TEST_IS_DIR) ? test_list_folder (folder, ".draft") : NULL;
    g_autofree char *text = paths != NULL && paths[0] != NULL ? test_read_text (paths[0]) : NULL;

    if (text == NULL || strstr (text, wf_set_get_name (editor_document_get_set (document))) == NULL)
        return FALSE;
    keep (files, "draft", paths[0]);
    return TRUE;
}

static void
keep_exports (Files *files, EditorWindow *window)
{
    const EditorExport *export;

    for (guint i = 0; (export = editor_export_get_nth (i)) != NULL; i++) {
        g_autoptr (WfPlot) plot = editor_plot_view_new_picture (window->plot);
        g_autoptr (GError) error = NULL;

        editor_export_write (export, window->document, plot, "export", NULL, &error);
        g_assert_no_error (error);
        keep (files, export->label, "export");
    }
}

static void
type_numbers (EditorWindow *window, const char *boundary, const char *tolerance)
{
    int temperature;

    screen_enter (screen_find (window->bands, GTK_TYPE_SPIN_BUTTON, 0), boundary);
    wf_band_get_boundary (editor_document_get_band (window->document), WF_BOUNDARY_LOWER,
                          &temperature, NULL, NULL, NULL);
    g_assert_cmpint (temperature, ==, 31 * WF_DEGREE / 2);
    screen_click (screen_find_label (window->side, "Set"));
    WAIT_FOR (screen_find_label (window->side, "Policy"));
    screen_enter (screen_find (window->side, GTK_TYPE_SPIN_BUTTON, 0), tolerance);
    screen_enter (screen_find (window->side, GTK_TYPE_SPIN_BUTTON, 0), "nan");
    g_assert_cmpfloat (wf_set_get_tolerance (editor_document_get_set (window->document)), ==, 2.75);
}

static Files *
work_in (const char *locale, const char *boundary, const char *tolerance)
{
    Files *files =
        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
    EditorWindow *window;

    use_locale (locale);
    window = screen_open_sample ("gdem0122t61-full.xml", "set.xml");
    type_numbers (window, boundary, tolerance);
    g_assert_true (editor_edit_name (window->document, "the last edit"));
    WAIT_FOR (keep_draft (files, window->document));
    keep_exports (files, window);
    screen_send ("key ctrl+s");
    WAIT_FOR (!editor_document_is_modified (window->document));
    keep (files, "saved", "set.xml");
    screen_close_all ();
    return files;
}

static void
assert_same (gpointer name, gpointer bytes, gpointer others)
{
    if (!g_bytes_equal (bytes, g_hash_table_lookup (others, name)))
        g_test_fail_printf ("%s differs", (const char *) name);
}

static void
test_same_bytes (void)
{
    g_autoptr (GHashTable) plain = work_in ("C.UTF-8", "15.5", "2.75");
    g_autoptr (GHashTable) comma = work_in (COMMA, "15,5", "2,75");

    g_hash_table_foreach (plain, assert_same, comma);
}

static EditorInkDialog *
open_tool (const char *key)
{
    EditorWindow *window;

    use_locale (COMMA);
    window = screen_open_sample ("gdew042z15-full.xml", "tools.xml");
    screen_send ("key %s", key);
    return EDITOR_INK_DIALOG (screen_await_dialog (window));
}

static void
test_either_mark (void)
{
    GtkSpinButton *spin = open_tool ("ctrl+1")->ghost->temperature;

    screen_enter (spin, "22,5");
    g_assert_cmpfloat (gtk_spin_button_get_value (spin), ==, 22.5);
    screen_enter (spin, "2.25");
    g_assert_cmpfloat (gtk_spin_button_get_value (spin), ==, 2.25);
    g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (spin)), ==, "2,25");
    screen_close_all ();
}

static void
test_factors (void)
{
    static const char *const typed[] = { "5:2; 15:1,5; 0,75", "5:2,15:1.5,0.75" };
    EditorProposalPage *page = open_tool ("ctrl+5")->derive;

    for (guint i = 0; i < G_N_ELEMENTS (typed); i++) {
        screen_enter (page->factors, typed[i]);
        WAIT_FOR (!editor_worker_is_busy (editor_ink_page_get_worker (page)));
        g_assert_no_error (page->shown->error);
        g_assert_cmpstr (page->shown->text, ==, "5:2,15:1.5,0.75");
    }
    screen_close_all ();
}

static guint
count_variants (EditorSweepPage *page, const char *target, const char *values)
{
    g_autoptr (EditorTask) task = NULL;

    screen_choose (page->axes[0].target, target);
    if (values != NULL)
        screen_enter (page->axes[0].values, values);
    task = editor_sweep_form_new_task (page);
    editor_tool_sweep (task);
    g_assert_no_error (task->error);
    return wf_sweep_get_length (task->study->sweep);
}

static void
test_sweep_values (void)
{
    EditorSweepPage *page = open_tool ("ctrl+3")->sweep;

    g_assert_cmpuint (count_variants (page, "frame-rate", NULL), ==, 3);
    g_assert_cmpuint (count_variants (page, "vdh", "10,4"), ==, 1);
    g_assert_cmpuint (count_variants (page, "vdh", "10,4..10,8/0,2"), ==, 3);
    g_assert_cmpuint (count_variants (page, "Frames of phase 0A, all LUTs", "10,4"), ==, 2);
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    make_locale ();
    g_test_add_func ("/locale/same-bytes", test_same_bytes);
    g_test_add_func ("/locale/either-mark", test_either_mark);
    g_test_add_func ("/locale/factors", test_factors);
    g_test_add_func ("/locale/sweep-values", test_sweep_values);
    return screen_run ();
}
