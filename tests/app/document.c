/* The document, without a display. */
#include "document/draft.h"
#include "document/edits.h"
#include "document/export.h"
#include "load.h"
#include "support.h"

#include <glib/gstdio.h>

enum {
    VCOM,
    WW,
    KW
};

static EditorDocument *
open_sample (const char *name)
{
    g_autofree char *relative = g_strdup_printf ("samples/%s.xml", name);
    g_autofree char *source = test_source_path (relative);
    g_autofree char *text = test_read_text (source);
    EditorDocument *document = editor_document_new ();

    test_write_text ("set.xml", text);
    g_assert_true (load_document (document, "set.xml", NULL));
    editor_document_select (document, (EditorPlace){ 0, KW, 0, 0 });
    return document;
}

static guint
frames_of (EditorDocument *document, guint lut, guint group)
{
    return wf_group_get_frames (wf_band_get_group (editor_document_get_band (document), lut, group),
                                0);
}

static gboolean
set_frames (EditorDocument *document, guint frames)
{
    return editor_edit_field (document, EDITOR_FIELD_FRAMES, 0, frames);
}

static void
set_frames_in_run (EditorDocument *document, guint frames)
{
    editor_document_begin_step (document, "run");
    g_assert_true (set_frames (document, frames));
    editor_document_end_step (document);
}

static guint
undo_all (EditorDocument *document)
{
    guint steps = 0;

    for (; editor_document_can_undo (document); steps++)
        editor_document_undo (document);
    return steps;
}

static void
test_steps (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");

    editor_document_begin_step (document, NULL);
    for (guint frames = 1; frames <= 5; frames++)
        set_frames (document, frames);
    editor_document_end_step (document);
    set_frames (document, 5);
    set_frames_in_run (document, 1);
    set_frames_in_run (document, 12);
    set_frames (document, 13);
    set_frames_in_run (document, 14);
    g_assert_true (editor_document_save (document, "set.xml", NULL));
    set_frames_in_run (document, 15);
    editor_document_undo (document);
    g_assert_false (editor_document_is_modified (document));
    g_assert_cmpuint (undo_all (document), ==, 4);
    g_assert_true (editor_document_is_modified (document));
}

static void
test_step_that_comes_to_nothing (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    const guint frames = frames_of (document, KW, 0);

    set_frames (document, 9);
    editor_document_undo (document);
    editor_document_begin_step (document, NULL);
    set_frames (document, 1);
    set_frames (document, frames);
    set_frames (document, 2);
    editor_document_cancel_step (document);
    g_assert_cmpuint (frames_of (document, KW, 0), ==, frames);
    g_assert_false (editor_document_can_undo (document));
    editor_document_redo (document);
    g_assert_cmpuint (frames_of (document, KW, 0), ==, 9);
}

static void
test_undo_restores_selection (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    const EditorPlace place = { 1, WW, 2, 0 };
    EditorPlace now;

    editor_document_select (document, place);
    g_assert_true (editor_edit_remove_group (document));
    g_assert_cmpint (editor_document_get_selection (document).group, ==, 1);
    editor_document_select (document, (EditorPlace){ 3, KW, 0, 0 });
    editor_document_undo (document);
    now = editor_document_get_selection (document);
    g_assert_cmpmem (&now, sizeof now, &place, sizeof place);
}

static void
keep_message (GString *kept, const char *message)
{
    g_string_assign (kept, message);
}

static void
test_refusal (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    g_autoptr (GString) message = g_string_new (NULL);

    g_signal_connect_swapped (document, "refused", G_CALLBACK (keep_message), message);
    g_assert_false (set_frames (document, 256));
    test_assert_contains (message->str, "0 to 255");
    g_assert_false (editor_document_is_modified (document));

    /* With timing linked, one full LUT stops the change in all. */
    for (guint i = 0; i < 4; i++)
        g_assert_true (editor_edit_insert_group (document));
    editor_document_select (document, (EditorPlace){ 0, WW, 0, 0 });
    editor_document_set_linked (document, TRUE);
    g_assert_false (editor_edit_insert_group (document));
    g_assert_cmpuint (wf_band_get_n_groups (editor_document_get_band (document), WW), ==, 3);
}

static void
test_linked_timing (void)
{
    g_autoptr (EditorDocument) own = open_sample ("gdew042z15-full");
    g_autoptr (EditorDocument) shared = open_sample ("gdem0122t61-full");

    set_frames (own, 7);
    g_assert_cmpuint (frames_of (own, WW, 0), !=, 7);
    editor_document_set_linked (own, TRUE);
    set_frames (own, 8);
    g_assert_true (editor_edit_duplicate_group (own));
    set_frames (shared, 8);
    g_assert_true (editor_edit_duplicate_group (shared));
    for (guint lut = 0; lut < 5; lut++) {
        g_assert_cmpuint (frames_of (own, lut, 1), ==, 8);
        g_assert_cmpuint (frames_of (shared, lut, 1), ==, 8);
    }
}

static void
test_paste_across_bands (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    g_autoptr (EditorClip) clip = editor_clip_new (document);
    const guint frames = frames_of (document, KW, 0);

    g_assert_true (editor_edit_remove_band (document));
    editor_document_select (document, (EditorPlace){ 2, WW, -1, -1 });
    g_assert_true (editor_edit_paste_group (document, clip));
    g_assert_cmpuint (frames_of (document, WW, 3), ==, frames);
}

static void
test_findings_are_live (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    const WfFinding *finding;

    g_assert_cmpuint (wf_findings_get_length (editor_document_get_findings (document)), ==, 0);
    editor_document_select (document, (EditorPlace){ 1, WW, 0, 0 });
    set_frames (document, 1);
    editor_document_select (document, (EditorPlace){ 3, KW, 0, 0 });
    finding = test_find_rule (editor_document_get_findings (document), "dc-hold");
    g_assert_nonnull (finding);
    editor_document_select_finding (document, finding);
    g_assert_cmpint (editor_document_get_selection (document).band, ==, 1);
    g_assert_cmpint (editor_document_get_selection (document).lut, ==, WW);
}

static void
test_save_keeps_the_text (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    g_autofree char *before = test_read_text ("set.xml");
    g_autofree char *after = NULL;

    g_assert_true (editor_document_save (document, "copy.xml", NULL));
    after = test_read_text ("copy.xml");
    g_assert_cmpstr (before, ==, after);
    g_assert_cmpstr (editor_document_get_title (document), ==, "copy.xml");
}

static void
test_failures_lose_nothing (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");

    set_frames (document, 9);
    test_write_text ("bad.xml", "<waveform-set");
    g_assert_false (load_document (document, "bad.xml", NULL));
    g_assert_false (editor_document_save (document, "no/such/folder.xml", NULL));
    g_assert_false (editor_document_save (document, "image.bin", NULL));
    test_write_text ("set.xml", "<waveform-set");
    g_assert_false (editor_document_reload (document, NULL));
    g_assert_cmpstr (editor_document_get_title (document), ==, "set.xml");
    g_assert_cmpuint (frames_of (document, KW, 0), ==, 9);
    g_assert_cmpuint (undo_all (document), ==, 1);
}

static void
test_dump_keeps_its_bytes (void)
{
    g_autofree char *path = test_corpus_path ("images/uc8176-kwr.bin");
    g_autoptr (EditorDocument) document = editor_document_new ();
    g_autoptr (GBytes) dump = path != NULL ? test_read_bytes (path) : NULL;
    g_autoptr (GBytes) exported = NULL;
    WfReadOptions *options;

    if (dump == NULL)
        return;
    options = wf_read_options_new ();
    wf_read_options_set_controller (options, wf_controller_find ("uc8176", NULL));
    g_assert_true (wf_file_replace ("dump.bin", dump, NULL));
    g_assert_true (load_document (document, "dump.bin", options));
    g_assert_null (editor_document_get_save_path (document));
    g_assert_false (
        editor_export_write (editor_export_get_nth (0), document, NULL, "./dump.bin", NULL, NULL));
    g_assert_true (editor_document_save (document, "dump.xml", NULL));
    g_assert_true (load_document (document, "dump.xml", NULL));
    g_assert_true (
        editor_export_write (editor_export_get_nth (0), document, NULL, "again.bin", NULL, NULL));
    exported = test_read_bytes ("again.bin");
    g_assert_true (g_bytes_equal (dump, exported));
}

static void
test_every_export (void)
{
    static const char *const openings[][2] = {
        { ".svg", "<?xml" }, { ".png", "\x89PNG" }, { ".pdf", "%PDF" }, { ".h", "/*" }
    };
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    g_autoptr (WfPlot) plot = wf_plot_new ();
    const EditorExport *export;

    wf_plot_set_band (plot, editor_document_get_set (document), 0);
    for (guint i = 0; (export = editor_export_get_nth (i)) != NULL; i++) {
        g_autofree char *path = g_strconcat ("out", export->ending, NULL);
        g_autofree char *text = NULL;
        g_autoptr (WfSet) read = NULL;

        g_assert_true (editor_export_write (export, document, plot, path, NULL, NULL));
        text = test_read_text (path);
        for (guint j = 0; j < G_N_ELEMENTS (openings); j++)
            g_assert_true (!g_str_equal (export->ending, openings[j][0]) ||
                           g_str_has_prefix (text, openings[j][1]));
        if (export->format == WF_FORMAT_AUTO)
            continue;
        read = test_load (path, "uc8176");
        g_assert_cmpuint (wf_set_get_n_bands (read), ==, export->one_band ? 1 : 4);
        g_assert_cmpint (
            wf_band_diff (editor_document_get_band (document), wf_set_get_band (read, 0), NULL), !=,
            WF_LIKENESS_DIFFERENT);
    }
}

static void
test_errors_stop_an_export (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdem037f51-fast");
    const EditorExport *image = editor_export_get_nth (0);
    g_autoptr (WfFindings) findings = editor_export_check (image, document);

    g_assert_cmpuint (wf_findings_count (findings, WF_SEVERITY_ERROR), ==, 1);
    g_assert_false (editor_export_write (image, document, NULL, "refused.bin", NULL, NULL));
    g_assert_false (g_file_test ("refused.bin", G_FILE_TEST_EXISTS));
    g_assert_true (editor_document_save (document, "set.xml", NULL));
}

static void
test_disk_changes (void)
{
    g_autoptr (EditorDocument) document = open_sample ("gdew042z15-full");
    g_autoptr (EditorDocument) other = open_sample ("gdew042z15-full");

    g_assert_cmpint (editor_document_check_disk (document), ==, EDITOR_DISK_SAME);
    set_frames (document, 8);
    set_frames (other, 9);
    g_assert_true (editor_document_save (other, "set.xml", NULL));
    g_assert_cmpint (editor_document_check_disk (other), ==, EDITOR_DISK_SAME);
    g_assert_cmpint (editor_document_check_disk (document), ==, EDITOR_DISK_CHANGED);
    g_assert_true (editor_document_reload (document, NULL));
    g_assert_cmpuint (frames_of (document, KW, 0), ==, 9);
    editor_document_undo (document);
    g_assert_cmpuint (frames_of (document, KW, 0), ==, 8);
    g_assert_no_errno (g_unlink ("set.xml"));
    g_assert_cmpint (editor_document_check_disk (other), ==, EDITOR_DISK_GONE);
    g_assert_true (editor_document_is_modified (other));
}

static guint
count_orphans (void)
{
    g_autoptr (GPtrArray) orphans = editor_draft_find_orphans ();

    return orphans->len;
}

static void
test_draft (void)
{
    EditorDocument *lost = open_sample ("gdew042z15-full");
    g_autoptr (EditorDocument) document = editor_document_new ();
    g_autoptr (GPtrArray) orphans = NULL;
    g_autoptr (GBytes) xml = NULL;

    set_frames (lost, 9);
    xml = g_bytes_ref (editor_document_get_xml (lost));
    while (!g_file_test ("waveform/drafts", G_FILE_TEST_EXISTS))
        g_main_context_iteration (NULL, TRUE);
    g_assert_cmpuint (count_orphans (), ==, 0);
    g_object_unref (lost);
    test_write_text ("set.xml", "changed meanwhile");

    orphans = editor_draft_find_orphans ();
    g_assert_cmpuint (orphans->len, ==, 1);
    g_assert_true (editor_document_recover (document, (EditorDraft **) orphans->pdata, NULL));
    g_assert_true (g_bytes_equal (editor_document_get_xml (document), xml));
    g_assert_true (editor_document_is_modified (document));
    g_assert_cmpint (editor_document_get_disk_state (document), ==, EDITOR_DISK_CHANGED);
    g_assert_true (editor_document_save (document, editor_document_get_save_path (document), NULL));
    g_clear_object (&document);
    g_assert_cmpuint (count_orphans (), ==, 0);
}

int
main (int argc, char **argv)
{
    g_autofree char *folder = NULL;

    test_init (&argc, &argv);
    folder = g_get_current_dir ();
    g_setenv ("XDG_STATE_HOME", folder, TRUE);
    g_setenv ("GIO_USE_VFS", "local", TRUE);
    g_test_add_func ("/document/steps", test_steps);
    g_test_add_func ("/document/step-that-comes-to-nothing", test_step_that_comes_to_nothing);
    g_test_add_func ("/document/undo-restores-selection", test_undo_restores_selection);
    g_test_add_func ("/document/refusal", test_refusal);
    g_test_add_func ("/document/linked-timing", test_linked_timing);
    g_test_add_func ("/document/paste-across-bands", test_paste_across_bands);
    g_test_add_func ("/document/findings-are-live", test_findings_are_live);
    g_test_add_func ("/document/save-keeps-the-text", test_save_keeps_the_text);
    g_test_add_func ("/document/failures-lose-nothing", test_failures_lose_nothing);
    g_test_add_func ("/document/dump-keeps-its-bytes", test_dump_keeps_its_bytes);
    g_test_add_func ("/document/every-export", test_every_export);
    g_test_add_func ("/document/errors-stop-an-export", test_errors_stop_an_export);
    g_test_add_func ("/document/disk-changes", test_disk_changes);
    g_test_add_func ("/document/draft", test_draft);
    return g_test_run ();
}
