#include "widgets/export-dialog.h"
#include "document/export.h"
#include "widgets/findings-list.h"
#include "widgets/row.h"
#include "widgets/window-private.h"

struct _EditorExportDialog {
    AdwWindow parent_instance;
    GtkDropDown *format;
    GtkStringList *formats;
    GtkListBox *evidence;
    EditorFindingsList *findings;
    GtkWidget *export, *refusal;
    EditorWindow *window;
};

G_DEFINE_FINAL_TYPE (EditorExportDialog, editor_export_dialog, ADW_TYPE_WINDOW)

static const EditorExport *
chosen_export (EditorExportDialog *self)
{
    return editor_export_get_nth (gtk_drop_down_get_selected (self->format));
}

static void
on_format_changed (EditorExportDialog *self)
{
    static const WfTopic topics[] = { WF_TOPIC_IMAGE, WF_TOPIC_LUTS, WF_TOPIC_RATES,
                                      WF_TOPIC_VOLTAGES };
    const EditorExport *export = chosen_export (self);
    g_autoptr (WfFindings) findings = NULL;
    const WfSet *set;
    gboolean refused;
    guint first;

    if (export == NULL || self->window == NULL)
        return;
    set = editor_document_get_set (self->window->document);
    findings = editor_export_check (export, self->window->document);
    refused = wf_findings_count (findings, WF_SEVERITY_ERROR) > 0;
    first = !wf_format_is_image (export->format);
    editor_rows_show_evidence (self->evidence, wf_set_get_controller (set), topics + first,
                               G_N_ELEMENTS (topics) - first);
    editor_findings_list_show (self->findings, findings);
    gtk_widget_set_sensitive (self->export, !refused);
    gtk_widget_set_visible (self->refusal, refused);
}

/* Only writing tells of a second file that must be burnt too. */
static void
report_success (EditorWindow *window, const char *path, const WfFindings *notes)
{
    g_autofree char *name = g_filename_display_basename (path);
    g_autofree char *message = g_strdup_printf (_ ("Exported “%s”"), name);
    g_autofree char *companion = g_strconcat (path, WF_COMPANION_SUFFIX, NULL);
    const guint count = wf_findings_get_length (notes);

    if (count > 0 && g_file_test (companion, G_FILE_TEST_EXISTS))
        editor_show_notice (window, message,
                            wf_finding_get_message (wf_findings_get (notes, count - 1)));
    else
        editor_window_toast (window, message);
}

static void
on_file_chosen (gpointer data, const char *path)
{
    EditorExportDialog *self = data;
    EditorWindow *window = self->window;
    g_autoptr (WfPlot) plot = editor_plot_view_new_picture (window->plot);
    g_autoptr (WfFindings) notes = wf_findings_new ();
    g_autoptr (GError) error = NULL;

    if (path == NULL)
        return;
    if (!editor_export_write (chosen_export (self), window->document, plot, path, notes, &error)) {
        editor_show_error (self, _ ("Could Not Export"), path, error);
        return;
    }
    window->last_export = gtk_drop_down_get_selected (self->format);
    /* The file chooser keeps this alive for a moment, which may be past the window. */
    gtk_window_set_transient_for (GTK_WINDOW (self), NULL);
    gtk_window_destroy (GTK_WINDOW (self));
    report_success (window, path, notes);
}

static void
on_export (EditorExportDialog *self)
{
    EditorDocument *document = self->window->document;
    const EditorExport *export = chosen_export (self);
    g_autofree char *ending =
        export->one_band
            ? g_strdup_printf ("-band%d%s", editor_document_get_selection (document).band,
                               export->ending)
            : g_strdup (export->ending);
    g_autofree char *name = editor_document_suggest_name (document, ending);

    /* The name of the dump that was opened would only be refused. */
    if (g_str_equal (name, editor_document_get_title (document))) {
        g_autofree char *marked = g_strconcat ("-edited", ending, NULL);

        g_free (name);
        name = editor_document_suggest_name (document, marked);
    }
    editor_choose_file (self, _ ("Export"), name, editor_document_get_path (document),
                        on_file_chosen);
}

void
editor_export_dialog_show (EditorWindow *parent)
{
    EditorExportDialog *self =
        g_object_new (EDITOR_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

    for (guint i = 0; editor_export_get_nth (i) != NULL; i++)
        gtk_string_list_append (self->formats, gettext (editor_export_get_nth (i)->label));
    gtk_drop_down_set_selected (self->format, parent->last_export);
    self->window = parent;
    on_format_changed (self);
    gtk_window_present (GTK_WINDOW (self));
    gtk_widget_grab_focus (GTK_WIDGET (self->format));
}

static void
editor_export_dialog_class_init (EditorExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "export-dialog.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorExportDialog, format);
    gtk_widget_class_bind_template_child (widget_class, EditorExportDialog, formats);
    gtk_widget_class_bind_template_child (widget_class, EditorExportDialog, evidence);
    gtk_widget_class_bind_template_child (widget_class, EditorExportDialog, findings);
    gtk_widget_class_bind_template_child (widget_class, EditorExportDialog, export);
    gtk_widget_class_bind_template_child (widget_class, EditorExportDialog, refusal);
    gtk_widget_class_bind_template_callback (widget_class, on_format_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_export);
}

static void
editor_export_dialog_init (EditorExportDialog *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
