/* Sources, text dumps and pasted text, in the real window. */
#include "driver.h"
#include "import/picker.h"
#include "screen.h"

#include <stdio.h>
#include <sys/stat.h>

#define SAMPLE "gdew042z15-full.xml"

static GtkWindow *
await_picker (EditorWindow *window)
{
    GtkWindow *picker = screen_await_dialog (window);

    g_assert_true (EDITOR_IS_PICKER (picker));
    return picker;
}

static void
choose (GtkWindow *dialog, guint nth, const char *text)
{
    screen_choose (screen_find (dialog, GTK_TYPE_DROP_DOWN, nth), text);
    screen_settle (dialog);
}

static void
press_open (EditorWindow *window, GtkWindow *dialog)
{
    screen_click (screen_find_label (dialog, "Open"));
    screen_await_no_dialog (window);
}

static guint
first_frames (EditorWindow *window, const char *lut)
{
    const WfBand *band = editor_document_get_band (window->document);

    return wf_group_get_frames (wf_band_get_group (band, wf_band_find_lut (band, lut, NULL), 0), 0);
}

static void
paste (EditorWindow *window, const char *text, const char *keys)
{
    gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
    screen_send ("key %s", keys);
}

static void
test_driver (void)
{
    EditorWindow *window;
    GtkWindow *picker;

    test_write_text ("<b>&.c", DRIVER_TEXT);
    window = screen_open ("<b>&.c");
    picker = await_picker (window);
    g_assert_nonnull (screen_find_label (picker, "Line 12"));
    g_assert_nonnull (screen_find_label (picker, "T_COLD"));
    g_assert_nonnull (screen_find_label (picker, "lut_bw_wb_odd gives it two roles"));
    choose (picker, 0, "UC8176");
    screen_send ("key Down");
    WAIT_FOR (screen_find_label (picker, "line 9 · 42 bytes"));
    g_assert_nonnull (screen_find (picker, GTK_TYPE_DRAWING_AREA, 0));
    g_assert_nonnull (screen_find_label (picker, "source-default"));
    screen_send ("key Return");
    screen_await_no_dialog (window);
    g_assert_cmpstr (
        wf_controller_get_id (wf_set_get_controller (editor_document_get_set (window->document))),
        ==, "uc8176");
    g_assert_cmpuint (first_frames (window, "kw"), ==, 7);
    g_assert_null (editor_document_get_save_path (window->document));
    g_assert_true (editor_document_reload (window->document, NULL));
    g_assert_cmpuint (first_frames (window, "kw"), ==, 7);
    screen_close_all ();
}

static void
test_define (void)
{
    EditorWindow *window;
    GtkWindow *picker;

    test_write_text ("open.c", "const unsigned char lut_ww[42] = { LEVELS, T_COLD, 0, 0, 0, 1 };");
    test_write_text ("levels.h", "#define LEVELS 0x60\n");
    window = screen_open ("open.c");
    picker = await_picker (window);
    g_assert_false (gtk_widget_is_sensitive (screen_find_label (picker, "Open")));
    editor_picker_include (picker, "levels.h");
    WAIT_FOR (screen_find (picker, GTK_TYPE_SPINNER, 0) == NULL);
    screen_send ("key alt+d");
    WAIT_FOR (GTK_IS_EDITABLE (gtk_window_get_focus (picker)));
    screen_send ("type T_COLD=33");
    screen_send ("key Return");
    WAIT_FOR (screen_find_label (picker, "T_COLD") == NULL);
    choose (picker, 0, "UC8176");
    choose (picker, 1, "kw");
    press_open (window, picker);
    g_assert_cmpuint (first_frames (window, "ww"), ==, 33);
    screen_close_all ();
}

/* Whoever reads the pipe waits until this is called. */
static void
feed_pipe (const char *path, const char *text)
{
    FILE *pipe = fopen (path, "w");

    g_assert_nonnull (pipe);
    g_assert_cmpint (fputs (text, pipe), >=, 0);
    g_assert_no_errno (fclose (pipe));
}

/* Each scan waits for a pipe that this thread feeds, so none can be on this thread. */
static void
test_slow_source (void)
{
    EditorWindow *window;
    GtkWindow *picker;

    g_assert_no_errno (mkfifo ("slow.c", 0600));
    window = screen_open ("slow.c");
    g_assert_nonnull (screen_find (window, GTK_TYPE_SPINNER, 0));
    feed_pipe ("slow.c", DRIVER_TEXT);
    picker = await_picker (window);
    g_assert_null (screen_find (window, GTK_TYPE_SPINNER, 0));

    test_write_text ("cold.h", "#define T_COLD 3\n");
    editor_picker_include (picker, "cold.h");
    screen_settle (picker);
    g_assert_nonnull (screen_find (picker, GTK_TYPE_SPINNER, 0));
    feed_pipe ("slow.c", DRIVER_TEXT);
    WAIT_FOR (screen_find_label (picker, "T_COLD") == NULL);
    choose (picker, 0, "UC8176");
    press_open (window, picker);
    g_assert_cmpuint (first_frames (window, "kw"), ==, 12);
    screen_close_all ();
}

static void
test_close_while_scanning (void)
{
    EditorWindow *window;

    g_assert_no_errno (mkfifo ("late.c", 0600));
    screen_open ("late.c");
    screen_close_all ();
    feed_pipe ("late.c", DRIVER_TEXT);
    test_write_text ("next.c", DRIVER_TEXT);
    window = screen_open ("next.c");
    g_assert_nonnull (screen_find_label (await_picker (window), "next.c"));
    screen_close_all ();
}

static void
test_text_dump (void)
{
    g_autofree char *sample = test_source_path ("samples/" SAMPLE);
    g_autoptr (WfSet) set = test_load (sample, NULL);
    EditorWindow *window;
    GtkWindow *dialog;

    g_assert_true (wf_set_save (set, "serial.log", WF_FORMAT_DUMP, NULL, NULL, NULL));
    window = screen_open ("serial.log");
    dialog = screen_await_dialog (window);
    g_assert_true (EDITOR_IS_OPEN_DIALOG (dialog));
    choose (dialog, 0, "UC8176");
    press_open (window, dialog);
    g_assert_cmpuint (wf_set_get_n_bands (editor_document_get_set (window->document)), ==, 4);
    screen_close_all ();
}

static void
test_paste_on_first_screen (void)
{
    EditorWindow *window = screen_open (NULL);
    GtkWindow *picker;

    paste (window, PAYLOAD_TEXT, "ctrl+v");
    picker = await_picker (window);
    g_assert_null (screen_find_label (picker, "Replace"));
    choose (picker, 0, "UC8176");
    g_assert_nonnull (screen_find_label (picker, "ambiguous-role"));
    choose (picker, 2, "wk");
    press_open (window, picker);
    g_assert_cmpuint (first_frames (window, "wk"), ==, 0x15);
    screen_close_all ();
}

static void
test_paste_replaces_lut (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "replace.xml");

    editor_document_select (window->document, (EditorPlace){ 2, 2, -1, -1 });
    paste (window, PAYLOAD_TEXT, "ctrl+shift+v");
    g_assert_nonnull (screen_find_label (await_picker (window), "Replace kw in Band 2"));
    screen_send ("key Return");
    screen_await_no_dialog (window);
    g_assert_cmpuint (first_frames (window, "kw"), ==, 0x15);
    g_assert_cmpuint (first_frames (window, "ww"), ==, 41);
    editor_document_undo (window->document);
    g_assert_false (editor_document_is_modified (window->document));
    screen_close_all ();
}

static void
test_paste_other_text (void)
{
    EditorWindow *window = screen_open (NULL);

    paste (window, "nothing of use", "ctrl+v");
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), "Could Not Read"));
    screen_send ("key Return");
    screen_await_no_dialog (window);
    screen_focus (window);
    paste (window, "<waveform-set version='1' controller='uc8176' mode='kw'><band/></waveform-set>",
           "ctrl+v");
    WAIT_FOR (editor_document_get_set (window->document) != NULL);
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/import/driver", test_driver);
    g_test_add_func ("/import/define", test_define);
    g_test_add_func ("/import/slow-source", test_slow_source);
    g_test_add_func ("/import/close-while-scanning", test_close_while_scanning);
    g_test_add_func ("/import/text-dump", test_text_dump);
    g_test_add_func ("/import/paste-on-first-screen", test_paste_on_first_screen);
    g_test_add_func ("/import/paste-replaces-lut", test_paste_replaces_lut);
    g_test_add_func ("/import/paste-other-text", test_paste_other_text);
    return screen_run ();
}
