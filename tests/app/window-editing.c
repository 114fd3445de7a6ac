/* Editing in the real window, with real pointer and key events. */
#include "screen.h"
#include "widgets/group-cell.h"

#include <string.h>

enum {
    VCOM,
    WW,
    KW
};
enum {
    GND,
    VDH,
    VDL
};

/* At 50 Hz, a frame is 20 ms. The loop kw + wk is balanced. */
static const char small_set[] =
    "<waveform-set version='1' controller='uc8176' mode='kw'>\n"
    "<!-- kept -->\n"
    "<band frame-rate='50' vdh='11.0' vdl='-11.0' vcom-dc='-1.0'>\n"
    "<lut name='vcom'><group repeat='1'><phase level='dc' frames='20'/>"
    "<phase level='dc' frames='20'/></group><group repeat='3'><phase level='dc' frames='5'/>"
    "<phase level='dc' frames='5'/></group></lut>\n"
    "<lut name='kw'><group repeat='1'><phase level='vdh' frames='20'/>"
    "<phase level='vdl' frames='20'/></group><group repeat='3'><phase level='vdh' frames='5'/>"
    "<phase level='vdl' frames='5'/></group></lut>\n"
    "</band></waveform-set>\n";

static EditorWindow *window;

static void
open_small_set (void)
{
    test_write_text ("small.xml", small_set);
    window = screen_open ("small.xml");
}

static const WfGroup *
group_of (guint lut, guint group)
{
    return wf_band_get_group (editor_document_get_band (window->document), lut, group);
}

#define FRAMES(lut, group, phase) wf_group_get_frames (group_of (lut, group), phase)
#define LEVEL(lut, group, phase) wf_group_get_level (group_of (lut, group), phase)
#define N_GROUPS(lut) wf_band_get_n_groups (editor_document_get_band (window->document), lut)

static gboolean
is_selected (int lut, int group, int phase)
{
    const EditorPlace at = editor_document_get_selection (window->document);

    return at.lut == lut && at.group == group && at.phase == phase;
}

static void
point_at (guint lut, double frame, int volts)
{
    const WfPlot *plot = editor_plot_view_get_plot (window->plot);

    screen_settle (window);
    screen_point (editor_plot_view_get_canvas (window->plot), wf_plot_time_to_x (plot, frame * 20),
                  wf_plot_millivolts_to_y (plot, lut, volts * 1000));
}

static void
press_at (guint lut, double frame, int volts)
{
    point_at (lut, frame, volts);
    screen_send ("mousedown 1");
}

static void
release (void)
{
    screen_send ("mouseup 1");
    WAIT_FOR (!editor_document_is_in_step (window->document));
}

static void
drag_edge_then_level (void)
{
    press_at (KW, 20, 0);
    point_at (KW, 23, 0);
    WAIT_FOR (FRAMES (KW, 0, 0) == 23);
    point_at (KW, 26, 0);
    WAIT_FOR (FRAMES (KW, 0, 0) == 26);
    release ();
    press_at (KW, 36, -11);
    point_at (KW, 36, 0);
    WAIT_FOR (LEVEL (KW, 0, 1) == GND);
    point_at (KW, 36, 11);
    WAIT_FOR (LEVEL (KW, 0, 1) == VDH);
    release ();
}

static void
export_as (const char *name)
{
    GtkWindow *dialog;

    screen_send ("key ctrl+e");
    dialog = screen_await_dialog (window);
    g_assert_nonnull (screen_find_label (dialog, "Image map: confirmed on real data"));
    g_assert_nonnull (screen_find_label (dialog, "dc-loop"));
    screen_click (screen_find_label (dialog, "Export…"));
    screen_choose_file (dialog, name);
    screen_await_no_dialog (window);
}

static gboolean
holds_bytes (GBytes *content, const guint8 *wanted, gsize count)
{
    gsize length;
    const guint8 *bytes = g_bytes_get_data (content, &length);

    for (gsize i = 0; i + count <= length; i++) {
        if (memcmp (bytes + i, wanted, count) == 0)
            return TRUE;
    }
    return FALSE;
}

static void
test_drag_undo_save_export (void)
{
    /* Levels A and B are both 01, then four frame counts and the repeat; then the next group. */
    static const guint8 kw[] = { 0x50, 26, 20, 0, 0, 1, 0x60, 5, 5, 0, 0, 3 };
    g_autoptr (GString) by_hand = g_string_new (small_set);
    g_autoptr (WfSet) wanted_set = NULL;
    g_autoptr (GBytes) wanted = NULL;
    g_autoptr (GBytes) image = NULL;
    g_autofree char *saved = NULL;

    open_small_set ();
    drag_edge_then_level ();
    g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• small.xml");
    screen_send ("key ctrl+z");
    WAIT_FOR (LEVEL (KW, 0, 1) == VDL);
    screen_send ("key ctrl+z");
    WAIT_FOR (FRAMES (KW, 0, 0) == 20);
    g_assert_false (editor_document_can_undo (window->document));
    g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "small.xml");
    screen_send ("key ctrl+shift+z ctrl+y");
    WAIT_FOR (LEVEL (KW, 0, 1) == VDH);
    screen_send ("key ctrl+s");
    WAIT_FOR (!editor_document_is_modified (window->document));
    saved = test_read_text ("small.xml");
    test_assert_contains (saved, "<!-- kept -->");
    test_assert_contains (saved, "<phase level=\"vdh\" frames=\"26\"/>");

    export_as ("out.bin");
    g_string_replace (by_hand, "'vdh' frames='20'", "'vdh' frames='26'", 1);
    g_string_replace (by_hand, "'vdl' frames='20'", "'vdh' frames='20'", 1);
    wanted_set = test_parse (by_hand->str);
    wanted = test_encode (wanted_set, WF_FORMAT_OTP);
    image = test_read_bytes ("out.bin");
    g_assert_true (g_bytes_equal (image, wanted));
    g_assert_true (holds_bytes (image, kw, sizeof kw));
    screen_close_all ();
}

/* The edge of the second pass moves by two frames for each that the phase gains. */
static void
test_drag_in_a_repeat (void)
{
    open_small_set ();
    press_at (KW, 55, 0);
    point_at (KW, 61, 0);
    WAIT_FOR (FRAMES (KW, 1, 0) == 8);
    point_at (KW, 10, 0);
    WAIT_FOR (FRAMES (KW, 1, 0) == 1);
    screen_send ("key Escape");
    WAIT_FOR (FRAMES (KW, 1, 0) == 5);
    release ();
    g_assert_false (editor_document_can_undo (window->document));

    screen_send ("keydown ctrl");
    press_at (KW, 10, 0);
    point_at (KW, 60, 0);
    WAIT_FOR (FRAMES (KW, 0, 0) == 5);
    release ();
    screen_send ("keyup ctrl");
    g_assert_cmpuint (FRAMES (KW, 1, 0), ==, 20);
    screen_close_all ();
}

static void
test_drag_from_rest (void)
{
    cairo_rectangle_t lane;

    window = screen_open (NULL);
    editor_window_start (window, wf_set_new (wf_controller_find ("uc8176", NULL), "kw", NULL),
                         "blank");
    screen_send ("key Insert");
    WAIT_FOR (N_GROUPS (WW) == 1);
    press_at (WW, 5, 0);
    wf_plot_get_lane (editor_plot_view_get_plot (window->plot), WW, &lane);
    screen_point (editor_plot_view_get_canvas (window->plot), lane.x + lane.width / 2,
                  lane.y + lane.height - 40);
    WAIT_FOR (editor_document_is_in_step (window->document));
    screen_settle (window);
    screen_point (editor_plot_view_get_canvas (window->plot), lane.x + lane.width / 2,
                  lane.y + lane.height - 5);
    WAIT_FOR (LEVEL (WW, 0, 0) == VDL);
    release ();
    screen_close_all ();
}

static const char *
level_name (guint lut)
{
    return wf_band_get_level_name (editor_document_get_band (window->document), lut,
                                   LEVEL (lut, 0, 0));
}

static void
test_drag_in_a_logic_lane (void)
{
    int xon;

    test_write_text (
        "gates.xml",
        "<waveform-set version='1' controller='uc8159'><band frame-rate='50'>"
        "<lut name='black'><group repeat='1'><phase level='vsh' frames='20'/></group></lut>"
        "<lut name='xon'><group repeat='1'><phase level='scan' frames='20'/></group></lut>"
        "</band></waveform-set>");
    window = screen_open ("gates.xml");
    xon = wf_band_find_lut (editor_document_get_band (window->document), "xon", NULL);
    press_at (xon, 10, 1);
    point_at (xon, 10, 20);
    WAIT_FOR (g_str_equal (level_name (xon), "all-on"));
    point_at (xon, 10, 0);
    WAIT_FOR (g_str_equal (level_name (xon), "scan"));
    release ();
    screen_close_all ();
}

static void
test_boundary (void)
{
    int temperature;

    window = screen_open_sample ("gdew042z15-full.xml", "bands.xml");
    screen_send ("key alt+1 Up Up");
    WAIT_FOR (editor_document_get_selection (window->document).band == 0);
    screen_click (
        screen_find (screen_find (window->bands, GTK_TYPE_SPIN_BUTTON, 0), GTK_TYPE_TEXT, 0));
    screen_send ("key ctrl+a 1 2 Return");
    WAIT_FOR (screen_find_label (window->bands, "12 < T ≤ 17 °C"));
    screen_send ("key ctrl+a 9 0 Return");
    WAIT_FOR (screen_find_label (window, "cannot be 90 °C"));
    wf_band_get_boundary (editor_document_get_band (window->document), WF_BOUNDARY_UPPER,
                          &temperature, NULL, NULL, NULL);
    g_assert_cmpint (temperature, ==, 12 * WF_DEGREE);
    screen_close_all ();
}

static void
test_keyboard (void)
{
    open_small_set ();
    screen_send ("key Down Right Right");
    WAIT_FOR (is_selected (KW, 0, 1));
    screen_send ("key ctrl+l shift+Right shift+Right shift+Up");
    WAIT_FOR (LEVEL (KW, 0, 1) == GND);
    g_assert_cmpuint (FRAMES (KW, 0, 1), ==, 22);
    g_assert_cmpuint (FRAMES (VCOM, 0, 1), ==, 22);
    screen_send ("key ctrl+l ctrl+c Up ctrl+v");
    WAIT_FOR (N_GROUPS (WW) == 1);
    g_assert_cmpuint (FRAMES (WW, 0, 1), ==, 22);
    screen_send ("key Insert ctrl+d alt+Left alt+Left");
    WAIT_FOR (N_GROUPS (WW) == 3 && is_selected (WW, 0, -1));
    g_assert_cmpuint (FRAMES (WW, 1, 1), ==, 22);
    g_assert_nonnull (screen_find_label (window, "3 of 7 groups"));
    screen_send ("key Delete ctrl+shift+b");
    WAIT_FOR (editor_document_get_selection (window->document).band == 1);
    g_assert_cmpuint (N_GROUPS (WW), ==, 2);
    screen_send ("key ctrl+t type -- -5");
    WAIT_FOR (screen_find_label (window, "The chip picks band 0"));
    g_assert_cmpint (editor_document_get_selection (window->document).band, ==, 0);
    screen_send ("key ctrl+question");
    g_assert_nonnull (screen_find_label (screen_await_dialog (window), "One frame more"));
    screen_close_all ();
}

static double
shown_width (void)
{
    double from;
    double to;

    wf_plot_get_ranges (editor_plot_view_get_plot (window->plot), &from, &to, NULL);
    return to - from;
}

static double
shown_start (void)
{
    double from;

    wf_plot_get_ranges (editor_plot_view_get_plot (window->plot), &from, NULL, NULL);
    return from;
}

static void
test_zoom_and_readout (void)
{
    double whole;
    double start;

    open_small_set ();
    whole = shown_width ();
    point_at (KW, 30.5, 0);
    WAIT_FOR (screen_find_label (window, "frame 30 · -11 V · kw, group 0, phase B"));
    screen_send ("click --repeat 3 4");
    WAIT_FOR (shown_width () < whole / 2);
    g_assert_nonnull (screen_find_label (window, "frame 30 ·"));
    start = shown_start ();
    press_at (KW, 30.5, 0);
    point_at (KW, 24, 0);
    WAIT_FOR (shown_start () > start + 100);
    screen_send ("mouseup 1 key ctrl+0 ctrl+p ctrl+i ctrl+k ctrl+u");
    WAIT_FOR (shown_width () == whole && window->overlays_saved);
    screen_settle (window);
    g_assert_false (editor_document_can_undo (window->document));
    screen_close_all ();
}

static char *
text_tagged (const char *name)
{
    GtkTextBuffer *buffer =
        gtk_text_view_get_buffer (screen_find (window->bytes, GTK_TYPE_TEXT_VIEW, 0));
    GtkTextTag *tag = gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer), name);
    GString *text = g_string_new (NULL);
    GtkTextIter iter;

    for (gtk_text_buffer_get_start_iter (buffer, &iter); gtk_text_iter_forward_char (&iter);) {
        if (gtk_text_iter_has_tag (&iter, tag))
            g_string_append_unichar (text, gtk_text_iter_get_char (&iter));
    }
    return g_string_free (text, FALSE);
}

/* A row has its number, its repeat, four phases and its length. */
static GtkWidget *
phase_cell (guint group, guint phase)
{
    return screen_find (window->table, EDITOR_TYPE_GROUP_CELL, group * 7 + 2 + phase);
}

static void
test_selection_is_shared (void)
{
    g_autofree char *from_plot = NULL;
    g_autofree char *from_table = NULL;

    open_small_set ();
    press_at (KW, 47.5, 0);
    release ();
    WAIT_FOR (is_selected (KW, 1, 1));
    screen_settle (window);
    from_plot = text_tagged ("phase");
    g_assert_cmpstr (from_plot, ==, "6005");
    g_assert_true (gtk_widget_has_css_class (phase_cell (1, 1), "current"));

    screen_click (screen_find (phase_cell (0, 0), GTK_TYPE_ENTRY, 0));
    WAIT_FOR (is_selected (KW, 0, 0));
    from_table = text_tagged ("phase");
    g_assert_cmpstr (from_table, ==, "6014");

    /* The cursor is on the group's byte of levels; two bytes on are the frames of phase B. */
    screen_send ("key alt+4 Right Right Right Right Right Right");
    WAIT_FOR (is_selected (KW, 0, 1));
    g_assert_true (gtk_widget_has_css_class (phase_cell (0, 1), "current"));
    screen_close_all ();
}

static void
test_table (void)
{
    open_small_set ();
    screen_send ("key Down");
    WAIT_FOR (is_selected (KW, -1, -1));
    screen_settle (window);
    screen_click (screen_find (phase_cell (0, 1), GTK_TYPE_ENTRY, 0));
    screen_send ("key ctrl+a type 125");
    WAIT_FOR (FRAMES (KW, 0, 1) == 125);
    screen_send ("key ctrl+z");
    WAIT_FOR (FRAMES (KW, 0, 1) == 20);
    g_assert_false (editor_document_can_undo (window->document));

    screen_send ("key ctrl+a type 300");
    WAIT_FOR (screen_find_label (window, "frames cannot be 300"));
    g_assert_cmpuint (FRAMES (KW, 0, 1), ==, 20);

    screen_click (screen_find (phase_cell (1, 0), GTK_TYPE_MENU_BUTTON, 0));
    WAIT_FOR (screen_find_label (window, "vdl (-11 V)"));
    screen_click (screen_find_label (window, "vdl (-11 V)"));
    WAIT_FOR (LEVEL (KW, 1, 0) == VDL);
    screen_close_all ();
}

static gboolean
has_setting (const char *name, int wanted)
{
    int value;

    return wf_band_get_setting (editor_document_get_band (window->document), name, &value) &&
           value == wanted;
}

static void
test_side_pane (void)
{
    open_small_set ();
    gtk_drop_down_set_selected (screen_find (window->side, GTK_TYPE_DROP_DOWN, 1), 1);
    g_assert_true (has_setting ("vdh", 2400));
    screen_click (screen_find_label (window->findings, "dc-loop"));
    WAIT_FOR (editor_document_get_selection (window->document).lut > WW);

    screen_click (screen_find_label (window->side, "Set"));
    WAIT_FOR (screen_find_label (window->side, "Policy"));
    screen_click (screen_find (window->side, GTK_TYPE_ENTRY, 0));
    screen_send ("type 'a <b> & c'");
    WAIT_FOR (
        g_strcmp0 (wf_set_get_name (editor_document_get_set (window->document)), "a <b> & c") == 0);
    screen_send ("key ctrl+z");
    WAIT_FOR (wf_set_get_name (editor_document_get_set (window->document)) == NULL);
    g_assert_true (has_setting ("vdh", 2400));
    screen_close_all ();
}

static void
visit_every_lut (void)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (editor_document_get_band (window->document));
         lut++) {
        const guint before = N_GROUPS (lut);

        editor_document_select (window->document, (EditorPlace){ 0, (int) lut, -1, -1 });
        gtk_widget_activate_action (GTK_WIDGET (window), "win.insert-group", NULL);
        g_assert_cmpuint (N_GROUPS (lut), ==, before + 1);
    }
}

/* One window takes each in turn, as it does when a file is reloaded. */
static void
test_every_controller (void)
{
    window = screen_open (NULL);
    for (guint i = 0; wf_controller_get_nth (i) != NULL; i++) {
        editor_document_start (window->document, wf_set_new (wf_controller_get_nth (i), NULL, NULL),
                               "blank");
        screen_settle (window);
        g_assert_false (editor_document_is_modified (window->document));
        visit_every_lut ();
        screen_settle (window);
    }
    screen_close_all ();
}

int
main (int argc, char **argv)
{
    screen_init (&argc, &argv);
    g_test_add_func ("/window/drag-in-a-repeat", test_drag_in_a_repeat);
    g_test_add_func ("/window/drag-from-rest", test_drag_from_rest);
    g_test_add_func ("/window/drag-in-a-logic-lane", test_drag_in_a_logic_lane);
    g_test_add_func ("/window/boundary", test_boundary);
    g_test_add_func ("/window/keyboard", test_keyboard);
    g_test_add_func ("/window/zoom-and-readout", test_zoom_and_readout);
    g_test_add_func ("/window/selection-is-shared", test_selection_is_shared);
    g_test_add_func ("/window/table", test_table);
    g_test_add_func ("/window/side-pane", test_side_pane);
    g_test_add_func ("/window/every-controller", test_every_controller);
    g_test_add_func ("/window/no-leaks", screen_check_leaks);
    g_test_add_func ("/window/drag-undo-save-export", test_drag_undo_save_export);
    return screen_run ();
}
