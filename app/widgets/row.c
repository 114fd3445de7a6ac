#include "widgets/row.h"

struct _EditorRow {
    GtkListBoxRow parent_instance;
    GtkImage *icon;
    GtkLabel *title, *subtitle, *badge;
    GtkButton *button;
};

G_DEFINE_FINAL_TYPE (EditorRow, editor_row, GTK_TYPE_LIST_BOX_ROW)

EditorRow *
editor_rows_get (GtkListBox *list, guint index)
{
    return EDITOR_ROW (gtk_list_box_get_row_at_index (list, (int) index));
}

static void
let_wrap (GtkLabel *label)
{
    gtk_label_set_ellipsize (label, PANGO_ELLIPSIZE_NONE);
    gtk_label_set_wrap (label, TRUE);
    /* Without a least width, each change of text is first laid out one letter to a line. */
    gtk_label_set_width_chars (label, 24);
    gtk_label_set_wrap_mode (label, PANGO_WRAP_WORD_CHAR);
}

EditorRow *
editor_rows_append (GtkListBox *list, gboolean wrap)
{
    EditorRow *self = g_object_new (EDITOR_TYPE_ROW, NULL);

    if (wrap) {
        let_wrap (self->title);
        let_wrap (self->subtitle);
        gtk_widget_set_valign (GTK_WIDGET (self->icon), GTK_ALIGN_START);
    }
    gtk_list_box_append (list, GTK_WIDGET (self));
    return self;
}

void
editor_rows_resize (GtkListBox *list, guint count, gboolean wrap)
{
    while (editor_rows_get (list, count) != NULL)
        gtk_list_box_remove (list, GTK_WIDGET (editor_rows_get (list, count)));
    while (count > 0 && editor_rows_get (list, count - 1) == NULL)
        editor_rows_append (list, wrap);
}

void
editor_row_set_text (EditorRow *self, const char *title, const char *subtitle)
{
    editor_show_label (self->title, title);
    editor_show_label (self->subtitle, subtitle);
    gtk_widget_set_visible (GTK_WIDGET (self->subtitle), subtitle != NULL);
}

void
editor_row_set_icon (EditorRow *self, const char *icon, const char *style)
{
    gtk_widget_set_visible (GTK_WIDGET (self->icon), icon != NULL);
    if (icon == NULL)
        return;
    if (g_strcmp0 (gtk_image_get_icon_name (self->icon), icon) != 0)
        gtk_image_set_from_icon_name (self->icon, icon);
    if (!gtk_widget_has_css_class (GTK_WIDGET (self->icon), style))
        gtk_widget_set_css_classes (GTK_WIDGET (self->icon), (const char *[]){ style, NULL });
}

void
editor_row_set_badge (EditorRow *self, guint errors, guint warnings)
{
    g_autofree char *count = g_strdup_printf ("%u", errors + warnings);
    g_autofree char *meaning = g_strdup_printf (_ ("Errors: %u, warnings: %u"), errors, warnings);

    gtk_widget_set_visible (GTK_WIDGET (self->badge), errors + warnings > 0);
    editor_show_label (self->badge, count);
    editor_set_style (self->badge, "has-errors", errors > 0);
    editor_set_accessible_name (self->badge, meaning);
    editor_show_tooltip (self->badge, meaning);
}

void
editor_row_set_button (EditorRow *self, const char *icon, const char *name, const char *action,
                       const char *target)
{
    gtk_widget_set_visible (GTK_WIDGET (self->button), target != NULL);
    if (target == NULL ||
        g_strcmp0 (gtk_widget_get_tooltip_text (GTK_WIDGET (self->button)), name) == 0)
        return;
    gtk_button_set_icon_name (self->button, icon);
    gtk_actionable_set_action_target (GTK_ACTIONABLE (self->button), "s", target);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (self->button), action);
    editor_show_tooltip (self->button, name);
    editor_set_accessible_name (self->button, name);
}

void
editor_rows_show_evidence (GtkListBox *list, const WfController *controller, const WfTopic *topics,
                           guint n_topics)
{
    editor_rows_resize (list, n_topics, TRUE);
    for (guint i = 0; i < n_topics; i++) {
        EditorRow *row = editor_rows_get (list, i);
        g_autofree char *title = editor_describe_evidence (controller, topics[i]);
        const char *detail = NULL;
        const WfEvidence evidence = wf_controller_get_evidence (controller, topics[i], &detail);

        editor_row_set_text (row, title, detail);
        gtk_list_box_row_set_activatable (GTK_LIST_BOX_ROW (row), FALSE);
        if (evidence == WF_EVIDENCE_REAL_DATA)
            editor_row_set_icon (row, "emblem-ok-symbolic", "success");
        else if (evidence == WF_EVIDENCE_DATASHEET)
            editor_row_set_icon (row, "dialog-information-symbolic", "accent");
        else
            editor_row_set_icon (row, "dialog-warning-symbolic", "warning");
    }
}

static void
editor_row_class_init (EditorRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "row.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorRow, icon);
    gtk_widget_class_bind_template_child (widget_class, EditorRow, title);
    gtk_widget_class_bind_template_child (widget_class, EditorRow, subtitle);
    gtk_widget_class_bind_template_child (widget_class, EditorRow, badge);
    gtk_widget_class_bind_template_child (widget_class, EditorRow, button);
}

static void
editor_row_init (EditorRow *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
