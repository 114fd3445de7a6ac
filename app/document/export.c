#include "document/export.h"

#include <glib/gi18n.h>

#define PICTURE_WIDTH 1200
#define PICTURE_HEIGHT 700

/* clang-format off */
static const EditorExport exports[] = {
    /* Translators: an image is the content of a memory chip; not a picture. */
    { N_("OTP or flash image"), ".bin", WF_FORMAT_OTP },
    { N_("Image as Intel HEX"), ".hex", WF_FORMAT_HEX },
    { N_("Image as S-records"), ".srec", WF_FORMAT_SREC },
    { N_("Image as a text dump"), ".dump", WF_FORMAT_DUMP },
    { N_("C tables"), ".h", WF_FORMAT_C },
    { N_("MicroPython module"), ".py", WF_FORMAT_PYTHON },
    { N_("Rust module"), ".rs", WF_FORMAT_RUST },
    { N_("Zephyr devicetree of this band"), ".overlay", WF_FORMAT_DEVICETREE, TRUE },
    { N_("Register listing of this band"), ".regs", WF_FORMAT_REGS, TRUE },
    { N_("XML set of this band"), ".xml", WF_FORMAT_XML, TRUE },
    { N_("Plot of this band, SVG"), ".svg", WF_FORMAT_AUTO, TRUE, WF_PLOT_KIND_LANES, WF_PLOT_FORMAT_SVG },
    { N_("Plot of this band, PNG"), ".png", WF_FORMAT_AUTO, TRUE, WF_PLOT_KIND_LANES, WF_PLOT_FORMAT_PNG },
    { N_("Plot of this band, PDF"), ".pdf", WF_FORMAT_AUTO, TRUE, WF_PLOT_KIND_LANES, WF_PLOT_FORMAT_PDF },
    { N_("Plot of the bands’ durations, SVG"), ".svg", WF_FORMAT_AUTO, FALSE, WF_PLOT_KIND_DURATIONS, WF_PLOT_FORMAT_SVG },
    { N_("Plot of the bands’ durations, PNG"), ".png", WF_FORMAT_AUTO, FALSE, WF_PLOT_KIND_DURATIONS, WF_PLOT_FORMAT_PNG },
    { N_("Plot of the bands’ durations, PDF"), ".pdf", WF_FORMAT_AUTO, FALSE, WF_PLOT_KIND_DURATIONS, WF_PLOT_FORMAT_PDF },
};
/* clang-format on */

const EditorExport *
editor_export_get_nth (guint index)
{
    return index < G_N_ELEMENTS (exports) ? &exports[index] : NULL;
}

static WfSet *
exported_set (const EditorExport *export, EditorDocument *document)
{
    const WfSet *set = editor_document_get_set (document);

    return export->one_band
               ? wf_set_extract_band (set, editor_document_get_selection (document).band)
               : wf_set_copy (set);
}

/* A picture of a faulty set does no harm, so its errors are left to the window. */
static void
add_checks (const EditorExport *export, EditorDocument *document, WfFindings *findings)
{
    const WfFindings *all = editor_document_get_findings (document);

    for (guint i = 0; i < wf_findings_get_length (all); i++) {
        const WfFinding *finding = wf_findings_get (all, i);

        if (export->format != WF_FORMAT_AUTO ||
            wf_finding_get_severity (finding) != WF_SEVERITY_ERROR)
            wf_findings_add (findings, finding);
    }
    if (export->one_band)
        wf_findings_keep_band (findings, editor_document_get_selection (document).band);
}

WfFindings *
editor_export_check (const EditorExport *export, EditorDocument *document)
{
    WfFindings *findings = wf_findings_new ();
    g_autoptr (WfSet) set = exported_set (export, document);
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) content = NULL;

    add_checks (export, document, findings);
    if (export->format == WF_FORMAT_AUTO)
        return findings;
    content = wf_set_encode (set, export->format, NULL, findings, &error);
    if (content == NULL)
        wf_findings_add_error (findings, error);
    return findings;
}

static gboolean
write_picture (const EditorExport *export, WfPlot *plot, const char *path, GError **error)
{
    g_autoptr (GBytes) content = NULL;
    int least_height;

    wf_plot_set_kind (plot, export->kind);
    least_height = wf_plot_get_min_height (plot, PICTURE_WIDTH);
    content = wf_plot_encode (plot, export->picture, PICTURE_WIDTH,
                              MAX (PICTURE_HEIGHT, least_height), error);
    return content != NULL && wf_file_replace (path, content, error);
}

static gboolean
require_no_errors (const EditorExport *export, EditorDocument *document, GError **error)
{
    g_autoptr (WfFindings) findings = editor_export_check (export, document);

    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        if (wf_finding_get_severity (finding) == WF_SEVERITY_ERROR) {
            g_set_error_literal (error, WF_ERROR, WF_ERROR_INVALID,
                                 wf_finding_get_message (finding));
            return FALSE;
        }
    }
    return TRUE;
}

gboolean
editor_export_write (const EditorExport *export, EditorDocument *document, WfPlot *plot,
                     const char *path, WfFindings *notes, GError **error)
{
    g_autoptr (WfSet) set = exported_set (export, document);

    if (editor_document_is_own_file (document, path)) {
        g_set_error_literal (error, WF_ERROR, WF_ERROR_FILE,
                             _ ("that is the file being edited; export under another name"));
        return FALSE;
    }
    if (export->format == WF_FORMAT_AUTO)
        return write_picture (export, plot, path, error);
    return require_no_errors (export, document, error) &&
           wf_set_save (set, path, export->format, NULL, notes, error);
}
