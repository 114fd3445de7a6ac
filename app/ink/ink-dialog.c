/* The tools' window. Closing it only hides it, so that a sweep outlasts some editing. */
#include "ink/pages.h"

G_DEFINE_FINAL_TYPE (EditorInkDialog, editor_ink_dialog, ADW_TYPE_WINDOW)

EditorInkDialog *
editor_ink_dialog_new (EditorWindow *window)
{
    EditorInkDialog *self =
        g_object_new (editor_ink_dialog_get_type (), "transient-for", window, NULL);
    gpointer pages[] = { self->ghost, self->balance, self->sweep, self->calibrate, self->derive };

    editor_proposal_page_derive (self->derive);
    self->calibrate->sweep = self->sweep;
    for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
        editor_ink_page_attach (pages[i], window);
    g_signal_connect_object (editor_ink_page_get_runner (self->sweep), "finished",
                             G_CALLBACK (editor_sweep_page_note_job), self->sweep,
                             G_CONNECT_SWAPPED);
    return self;
}

static void
editor_ink_dialog_class_init (EditorInkDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    g_type_ensure (editor_calibrate_page_get_type ());
    g_type_ensure (editor_ghost_page_get_type ());
    g_type_ensure (editor_proposal_page_get_type ());
    g_type_ensure (editor_sweep_page_get_type ());
    gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "ink-dialog.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorInkDialog, pages);
    gtk_widget_class_bind_template_child (widget_class, EditorInkDialog, balance);
    gtk_widget_class_bind_template_child (widget_class, EditorInkDialog, derive);
    gtk_widget_class_bind_template_child (widget_class, EditorInkDialog, ghost);
    gtk_widget_class_bind_template_child (widget_class, EditorInkDialog, sweep);
    gtk_widget_class_bind_template_child (widget_class, EditorInkDialog, calibrate);
}

static void
editor_ink_dialog_init (EditorInkDialog *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
