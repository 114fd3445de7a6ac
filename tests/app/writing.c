/* Saves and exports that the disk refuses. */
#include "bad-disk.h"
#include "document/edits.h"
#include "document/export.h"
#include "load.h"
#include "support.h"

typedef struct {
    void (*spoil) (gboolean on);
    int cause;
} Fault;

static EditorDocument *
open_and_edit (void)
{
    g_autofree char *sample = test_source_path ("samples/gdew042z15-full.xml");
    g_autofree char *text = test_read_text (sample);
    EditorDocument *document = editor_document_new ();

    g_assert_no_errno (g_mkdir_with_parents ("out", 0755));
    test_write_text ("out/set.xml", text);
    test_write_text ("out/export", "earlier");
    g_assert_true (load_document (document, "out/set.xml", NULL));
    g_assert_true (editor_edit_name (document, "precious"));
    return document;
}

/* `export` is NULL to save. */
static void
fail_to_write (EditorDocument *document, const EditorExport *export, const Fault *fault)
{
    const char *path = export != NULL ? "out/export" : "out/set.xml";
    g_autoptr (GBytes) before = test_read_bytes (path);
    g_autoptr (GBytes) after = NULL;
    g_autoptr (WfPlot) plot = wf_plot_new ();
    g_autoptr (GError) error = NULL;
    g_auto (GStrv) files = NULL;
    gboolean written;

    wf_plot_set_band (plot, editor_document_get_set (document), 0);
    fault->spoil (TRUE);
    written = export != NULL ? editor_export_write (export, document, plot, path, NULL, &error)
                             : editor_document_save (document, path, &error);
    fault->spoil (FALSE);
    g_assert_false (written);
    test_assert_contains (error->message, path);
    test_assert_contains (error->message, g_strerror (fault->cause));
    after = test_read_bytes (path);
    files = test_list_folder ("out", "");
    g_assert_true (g_bytes_equal (before, after));
    g_assert_cmpuint (g_strv_length (files), ==, 2);
    g_assert_true (editor_document_is_modified (document));
}

/* As the window has: PLplot needs a temporary file as it starts. */
static void
draw_once (EditorDocument *document)
{
    g_autoptr (WfPlot) plot = wf_plot_new ();
    g_autoptr (GBytes) picture = NULL;

    wf_plot_set_band (plot, editor_document_get_set (document), 0);
    picture = wf_plot_encode (plot, WF_PLOT_FORMAT_SVG, 1200, 700, NULL);
    g_assert_nonnull (picture);
}

static void
test_fault (gconstpointer fault)
{
    g_autoptr (EditorDocument) document = open_and_edit ();

    draw_once (document);
    fail_to_write (document, NULL, fault);
    for (guint i = 0; editor_export_get_nth (i) != NULL; i++)
        fail_to_write (document, editor_export_get_nth (i), fault);
    g_assert_cmpint (editor_document_check_disk (document), ==, EDITOR_DISK_SAME);
    g_assert_true (editor_document_save (document, "out/set.xml", NULL));
    g_assert_false (editor_document_is_modified (document));
}

static void
test_no_space (void)
{
    g_autoptr (EditorDocument) document = open_and_edit ();
    g_autoptr (GError) error = NULL;

    g_assert_no_errno (symlink ("/dev/full", "full.xml"));
    g_assert_false (editor_document_save (document, "full.xml", &error));
    test_assert_contains (error->message, g_strerror (ENOSPC));
    g_assert_cmpstr (editor_document_get_title (document), ==, "set.xml");
    g_assert_true (editor_document_is_modified (document));
}

int
main (int argc, char **argv)
{
    static const Fault read_only = { make_read_only, EACCES };
    static const Fault full = { make_full, EFBIG };

    test_init (&argc, &argv);
    g_setenv ("GIO_USE_VFS", "local", TRUE);
    g_test_add_data_func ("/writing/full", &full, test_fault);
    g_test_add_data_func ("/writing/read-only", &read_only, test_fault);
    g_test_add_func ("/writing/no-space", test_no_space);
    return g_test_run ();
}
