#include "widgets/waiver-dialog.h"

struct _EditorWaiverDialog {
    AdwWindow parent_instance;
    GtkDropDown *rule;
    GtkStringList *rules;
    GtkEditable *reason;
    GtkWidget *waive;

    EditorDocument *document;
};

G_DEFINE_FINAL_TYPE (EditorWaiverDialog, editor_waiver_dialog, ADW_TYPE_WINDOW)

static const char *
chosen_rule (EditorWaiverDialog *self)
{
    return gtk_string_list_get_string (self->rules, gtk_drop_down_get_selected (self->rule));
}

static void
on_rule_changed (EditorWaiverDialog *self)
{
    const char *reason =
        self->document != NULL
            ? wf_set_get_waiver (editor_document_get_set (self->document), chosen_rule (self))
            : NULL;

    if (reason != NULL)
        editor_show_text (self->reason, reason);
}

static void
on_reason_changed (EditorWaiverDialog *self)
{
    g_autofree char *reason = g_strstrip (g_strdup (gtk_editable_get_text (self->reason)));

    gtk_widget_set_sensitive (self->waive, *reason != '\0');
}

static void
on_waive (EditorWaiverDialog *self)
{
    if (editor_edit_waiver (self->document, chosen_rule (self),
                            gtk_editable_get_text (self->reason)))
        gtk_window_destroy (GTK_WINDOW (self));
}

static const char *
find_first_warning (const WfFindings *findings)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        if (editor_finding_can_be_waived (wf_findings_get (findings, i)))
            return wf_finding_get_rule (wf_findings_get (findings, i));
    }
    return NULL;
}

static void
list_rules (EditorWaiverDialog *self, const char *wanted)
{
    WfSeverity usual;
    const char *rule;
    guint count = 0;

    for (guint i = 0; (rule = wf_rule_get_nth (i, &usual)) != NULL; i++) {
        const gboolean is_wanted = g_strcmp0 (rule, wanted) == 0;

        if (usual != WF_SEVERITY_WARNING && !is_wanted)
            continue;
        gtk_string_list_append (self->rules, rule);
        if (is_wanted)
            gtk_drop_down_set_selected (self->rule, count);
        count++;
    }
}

void
editor_waiver_dialog_show (EditorWindow *parent, const char *rule)
{
    EditorWaiverDialog *self =
        g_object_new (EDITOR_TYPE_WAIVER_DIALOG, "transient-for", parent, NULL);
    EditorDocument *document = editor_window_get_document (parent);

    list_rules (self, *rule != '\0' ? rule
                                    : find_first_warning (editor_document_get_findings (document)));
    self->document = document;
    on_rule_changed (self);
    gtk_window_present (GTK_WINDOW (self));
    gtk_widget_grab_focus (GTK_WIDGET (self->reason));
}

static void
editor_waiver_dialog_dispose (GObject *object)
{
    EDITOR_WAIVER_DIALOG (object)->document = NULL;
    G_OBJECT_CLASS (editor_waiver_dialog_parent_class)->dispose (object);
}

static void
editor_waiver_dialog_class_init (EditorWaiverDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_waiver_dialog_dispose;
    gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "waiver-dialog.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorWaiverDialog, rule);
    gtk_widget_class_bind_template_child (widget_class, EditorWaiverDialog, rules);
    gtk_widget_class_bind_template_child (widget_class, EditorWaiverDialog, reason);
    gtk_widget_class_bind_template_child (widget_class, EditorWaiverDialog, waive);
    gtk_widget_class_bind_template_callback (widget_class, on_rule_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_reason_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_waive);
}

static void
editor_waiver_dialog_init (EditorWaiverDialog *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
