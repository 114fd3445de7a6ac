/* The image's bank and variant, waivers and boundaries, in the real window. */
#include "screen.h"
#include "widgets/set-page.h"
#include "widgets/waiver-dialog.h"

#define SAMPLE "gdew042z15-full.xml"

static GtkWidget *
show_set_page (EditorWindow *window)
{
    screen_click (screen_find_label (window->side, "Set"));
    WAIT_FOR (screen_find (window, EDITOR_TYPE_SET_PAGE, 0) != NULL);
    screen_settle (window);
    return screen_find (window, EDITOR_TYPE_SET_PAGE, 0);
}

static const WfSet *
set_of (EditorWindow *window)
{
    return editor_document_get_set (window->document);
}

static EditorWindow *
open_blank (const char *controller)
{
    EditorWindow *window = screen_open (NULL);

    editor_window_start (window, wf_set_new (wf_controller_find (controller, NULL), NULL, NULL),
                         "blank");
    return window;
}

/* The dialog's third choice is the bank or the variant. */
static EditorWindow *
open_image (const char *path, const char *controller, const char *choice)
{
    EditorWindow *window = screen_open (path);
    GtkWindow *dialog = screen_await_dialog (window);

    screen_choose (screen_find (dialog, GTK_TYPE_DROP_DOWN, 0), controller);
    screen_choose (screen_find (dialog, GTK_TYPE_DROP_DOWN, 2), choice);
    screen_click (screen_find_label (dialog, "Open"));
    screen_await_no_dialog (window);
    return window;
}

static void
test_bank (void)
{
    EditorWindow *window = screen_open_sample ("er-epd037-1-full.xml", "bank.xml");
    GtkWidget *page = show_set_page (window);
    const guint n_bands = wf_set_get_n_bands (set_of (window));
    GtkDropDown *bank = screen_find (page, GTK_TYPE_DROP_DOWN, 1);

    g_assert_null (screen_find_label (page, "Variant"));
    screen_choose (bank, "1");
    g_assert_cmpuint (wf_set_get_bank (set_of (window)), ==, 1);
    g_assert_true (wf_set_save (set_of (window), "second.bin", WF_FORMAT_OTP, NULL, NULL, NULL));
    editor_document_undo (window->document);
    g_assert_cmpuint (gtk_drop_down_get_selected (bank), ==, 0);
    g_assert_false (editor_document_is_modified (window->document));
    screen_close_all ();

    window = open_image ("second.bin", "HT0001", "1");
    g_assert_cmpuint (wf_set_get_bank (set_of (window)), ==, 1);
    g_assert_cmpuint (wf_set_get_n_bands (set_of (window)), ==, n_bands);
    screen_close_all ();
}

static void
test_variant (void)
{
    EditorWindow *window = open_blank ("uc8159");
    GtkWidget *page = show_set_page (window);

    g_assert_null (screen_find_label (page, "Bank"));
    g_assert_false (editor_document_is_modified (window->document));
    g_assert_true (wf_set_save (set_of (window), "tag.bin", WF_FORMAT_OTP, NULL, NULL, NULL));
    screen_choose (screen_find (page, GTK_TYPE_DROP_DOWN, 1), "plain");
    g_assert_cmpstr (wf_set_get_image_variant (set_of (window)), ==, "plain");
    editor_document_undo (window->document);
    g_assert_nonnull (screen_find_label (page, "tag"));
    screen_close_all ();

    window = open_image ("tag.bin", "UC8159", "plain");
    g_assert_cmpstr (wf_set_get_image_variant (set_of (window)), ==, "plain");
    screen_close_all ();
}

static void
give_reason (EditorWindow *window, const char *reason)
{
    GtkWindow *dialog = screen_await_dialog (window);

    g_assert_true (EDITOR_IS_WAIVER_DIALOG (dialog));
    g_assert_nonnull (screen_find_label (dialog, "dc-loop"));
    screen_send ("key ctrl+a BackSpace space Return");
    screen_send ("type '%s'", reason);
    screen_send ("key Return");
    screen_await_no_dialog (window);
    g_assert_cmpstr (wf_set_get_waiver (set_of (window), "dc-loop"), ==, reason);
    screen_focus (window);
}

static WfSeverity
loop_severity (EditorWindow *window)
{
    return wf_finding_get_severity (
        test_find_rule (editor_document_get_findings (window->document), "dc-loop"));
}

static void
test_waiver (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "waiver.xml");
    GtkWidget *page = show_set_page (window);
    GtkWidget *row;

    editor_document_select (window->document, (EditorPlace){ 2, 2, 0, 0 });
    g_assert_true (editor_edit_field (window->document, EDITOR_FIELD_FRAMES, 0, 90));
    g_assert_cmpint (loop_severity (window), ==, WF_SEVERITY_WARNING);
    row = gtk_widget_get_ancestor (screen_find_label (window->findings, "dc-loop"),
                                   GTK_TYPE_LIST_BOX_ROW);
    g_signal_emit_by_name (screen_find (row, GTK_TYPE_BUTTON, 0), "clicked");
    give_reason (window, "measured <b> & fine");
    g_assert_cmpint (loop_severity (window), ==, WF_SEVERITY_NOTE);

    row = gtk_widget_get_ancestor (screen_find_label (page, "measured <b>"), GTK_TYPE_LIST_BOX_ROW);
    g_assert_true (gtk_widget_activate (row));
    give_reason (window, "another");
    g_signal_emit_by_name (screen_find (row, GTK_TYPE_BUTTON, 0), "clicked");
    g_assert_cmpint (loop_severity (window), ==, WF_SEVERITY_WARNING);
    g_assert_null (screen_find_label (page, "another"));
    editor_document_undo (window->document);
    g_assert_nonnull (screen_find_label (page, "another"));
    screen_close_all ();
}

static void
test_longest_boundary (void)
{
    EditorWindow *window = open_blank ("ssd1681");
    GtkWidget *field =
        screen_find (screen_find (window->bands, GTK_TYPE_SPIN_BUTTON, 0), GTK_TYPE_TEXT, 0);
    g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (field, "-127.9375");
    int width;

    screen_settle (window);
    pango_layout_get_pixel_size (layout, &width, NULL);
    g_assert_cmpint (gtk_widget_get_width (field), >=, width);
    screen_close_all ();
}

static void
test_save_while_typing (void)
{
    EditorWindow *window = screen_open_sample (SAMPLE, "typing.xml");
    GtkWidget *tolerance = screen_find (show_set_page (window), GTK_TYPE_SPIN_BUTTON, 0);

    g_assert_true (gtk_widget_grab_focus (tolerance));
    screen_send ("key ctrl+a 7 ctrl+s");
    WAIT_FOR (wf_set_get_tolerance (editor_document_get_saved_set (window->document)) == 7);
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/set/bank", test_bank);
    g_test_add_func ("/set/variant", test_variant);
    g_test_add_func ("/set/waiver", test_waiver);
    g_test_add_func ("/set/longest-boundary", test_longest_boundary);
    g_test_add_func ("/set/save-while-typing", test_save_while_typing);
    return screen_run ();
}
