#include "widgets/shortcuts-window.h"

struct _EditorShortcutsWindow {
    AdwWindow parent_instance;
    GtkFlowBox *groups;
    GtkBox *group; /* the last */
};

G_DEFINE_FINAL_TYPE (EditorShortcutsWindow, editor_shortcuts_window, ADW_TYPE_WINDOW)

EditorShortcutsWindow *
editor_shortcuts_window_new (GtkWindow *parent)
{
    return g_object_new (EDITOR_TYPE_SHORTCUTS_WINDOW, "transient-for", parent, NULL);
}

void
editor_shortcuts_window_add_heading (EditorShortcutsWindow *self, const char *title)
{
    GtkWidget *heading = g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0F, NULL);

    gtk_widget_add_css_class (heading, "heading");
    self->group = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 1));
    gtk_box_append (self->group, heading);
    gtk_flow_box_append (self->groups, GTK_WIDGET (self->group));
}

void
editor_shortcuts_window_add (EditorShortcutsWindow *self, const char *title, const char *keys,
                             const char *words)
{
    GtkBox *line = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));

    gtk_box_append (
        line, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0F, "hexpand", TRUE, NULL));
    gtk_box_append (line, keys != NULL ? gtk_shortcut_label_new (keys) : gtk_label_new (words));
    gtk_widget_add_css_class (GTK_WIDGET (line), "line");
    gtk_box_append (self->group, GTK_WIDGET (line));
}

static void
editor_shortcuts_window_class_init (EditorShortcutsWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource (widget_class,
                                                 EDITOR_RESOURCES "shortcuts-window.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorShortcutsWindow, groups);
}

static void
editor_shortcuts_window_init (EditorShortcutsWindow *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
