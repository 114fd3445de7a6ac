#include "widgets/findings-list.h"
#include "widgets/row.h"

struct _EditorFindingsList {
    EditorView parent_instance;
    GtkListBox *list;
    GtkLabel *summary;
    gboolean shows_lines;
};

G_DEFINE_FINAL_TYPE (EditorFindingsList, editor_findings_list, EDITOR_TYPE_VIEW)

static const struct {
    const char *name, *icon, *style;
} looks[] = {
    [WF_SEVERITY_NOTE] = { NC_ ("severity", "Note"), "dialog-information-symbolic", "dim-label" },
    [WF_SEVERITY_WARNING] = { NC_ ("severity", "Warning"), "dialog-warning-symbolic", "warning" },
    [WF_SEVERITY_ERROR] = { NC_ ("severity", "Error"), "dialog-error-symbolic", "error" },
};

static GPtrArray *
worst_first (const WfFindings *findings)
{
    GPtrArray *sorted = g_ptr_array_new ();

    for (int severity = WF_SEVERITY_ERROR; severity >= WF_SEVERITY_NOTE; severity--) {
        for (guint i = 0; i < wf_findings_get_length (findings); i++) {
            const WfFinding *finding = wf_findings_get (findings, i);

            if ((int) wf_finding_get_severity (finding) == severity)
                g_ptr_array_add (sorted, (gpointer) finding);
        }
    }
    return sorted;
}

static char *
describe_count (WfSeverity severity, guint count)
{
    if (severity == WF_SEVERITY_ERROR)
        return g_strdup_printf (ngettext ("%u error", "%u errors", count), count);
    if (severity == WF_SEVERITY_WARNING)
        return g_strdup_printf (ngettext ("%u warning", "%u warnings", count), count);
    /* Translators: a note is the mildest kind of finding, below a warning. */
    return g_strdup_printf (ngettext ("%u note", "%u notes", count), count);
}

static char *
summarise (const WfFindings *findings)
{
    GString *text = g_string_new (NULL);

    for (int severity = WF_SEVERITY_ERROR; severity >= WF_SEVERITY_NOTE; severity--) {
        const guint count = wf_findings_count (findings, severity);
        g_autofree char *part = describe_count (severity, count);

        if (count > 0)
            editor_list_append (text, part);
    }
    return g_string_free (text, FALSE);
}

void
editor_findings_list_show_lines (EditorFindingsList *self)
{
    self->shows_lines = TRUE;
}

static char *
make_title (EditorFindingsList *self, const WfFinding *finding)
{
    const char *severity =
        g_dpgettext2 (NULL, "severity", looks[wf_finding_get_severity (finding)].name);

    if (!self->shows_lines || wf_finding_get_line (finding) == 0)
        return g_strdup_printf ("%s · %s", severity, wf_finding_get_rule (finding));
    /* Translators: a severity, the name of a rule, and a line of a file. */
    return g_strdup_printf (_ ("%s · %s · line %u"), severity, wf_finding_get_rule (finding),
                            wf_finding_get_line (finding));
}

static void
offer_waiver (EditorRow *row, const WfFinding *finding)
{
    const char *rule = wf_finding_get_rule (finding);
    /* Translators: accept the warnings of the rule named %s, giving a reason. */
    g_autofree char *name = g_strdup_printf (_ ("Waive %s…"), rule);

    editor_row_set_button (row, "document-edit-symbolic", name, "win.waive",
                           editor_finding_can_be_waived (finding) ? rule : NULL);
}

void
editor_findings_list_show (EditorFindingsList *self, const WfFindings *findings)
{
    g_autoptr (GPtrArray) sorted = worst_first (findings);
    g_autofree char *summary = summarise (findings);
    const gboolean has_document = editor_view_get_document (self) != NULL;

    editor_show_label (self->summary, summary);
    editor_rows_resize (self->list, sorted->len, TRUE);
    for (guint i = 0; i < sorted->len; i++) {
        const WfFinding *finding = sorted->pdata[i];
        const WfSeverity severity = wf_finding_get_severity (finding);
        EditorRow *row = editor_rows_get (self->list, i);
        g_autofree char *title = make_title (self, finding);

        editor_row_set_text (row, title, wf_finding_get_message (finding));
        editor_row_set_icon (row, looks[severity].icon, looks[severity].style);
        if (has_document)
            offer_waiver (row, finding);
        gtk_list_box_row_set_activatable (GTK_LIST_BOX_ROW (row),
                                          has_document && wf_finding_get_band (finding) >= 0);
    }
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    editor_findings_list_show (EDITOR_FINDINGS_LIST (view),
                               editor_document_get_findings (document));
}

static void
on_row_activated (EditorFindingsList *self, GtkListBoxRow *row)
{
    EditorDocument *document = editor_view_get_document (self);
    g_autoptr (GPtrArray) sorted = worst_first (editor_document_get_findings (document));

    editor_document_select_finding (document, sorted->pdata[gtk_list_box_row_get_index (row)]);
}

static void
editor_findings_list_class_init (EditorFindingsListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "findings-list.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorFindingsList, list);
    gtk_widget_class_bind_template_child (widget_class, EditorFindingsList, summary);
    gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
editor_findings_list_init (EditorFindingsList *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
