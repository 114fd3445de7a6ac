#include "ink/ink.h"
#include "widgets/band-page.h"
#include "widgets/byte-view.h"
#include "widgets/findings-list.h"
#include "widgets/group-table.h"
#include "widgets/set-page.h"
#include "widgets/start-page.h"
#include "widgets/window-private.h"

G_DEFINE_FINAL_TYPE (EditorWindow, editor_window, ADW_TYPE_APPLICATION_WINDOW)

EditorWindow *
editor_window_new (GtkApplication *application)
{
    EditorWindow *self = g_object_new (EDITOR_TYPE_WINDOW, "application", application, NULL);

    editor_window_bind_keys (self);
    return self;
}

EditorDocument *
editor_window_get_document (EditorWindow *self)
{
    return self->document;
}

/* A toast's title is markup, and does not wrap. */
void
editor_window_toast (EditorWindow *self, const char *text)
{
    AdwToast *toast = adw_toast_new ("");

    adw_toast_set_custom_title (toast, g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE,
                                                     "natural-wrap-mode", GTK_NATURAL_WRAP_NONE,
                                                     "max-width-chars", 100, NULL));
    if (self->toast != NULL)
        adw_toast_dismiss (self->toast);
    g_set_weak_pointer (&self->toast, toast);
    adw_toast_overlay_add_toast (self->toasts, toast);
}

GtkWidget *
editor_dialog_new (gpointer parent, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);

    gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
    return dialog;
}

void
editor_show_notice (gpointer parent, const char *heading, const char *body)
{
    GtkWidget *dialog = editor_dialog_new (parent, heading, body);

    adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
    adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
    gtk_window_present (GTK_WINDOW (dialog));
}

void
editor_show_error (gpointer parent, const char *heading, const char *path, const GError *error)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autofree char *name = g_filename_display_basename (path);
    g_autoptr (GString) body = g_string_new (name);
    const WfFinding *finding;

    wf_findings_add_error (findings, error);
    finding = wf_findings_get (findings, 0);
    if (wf_finding_get_line (finding) > 0)
        g_string_append_printf (body, ":%u", wf_finding_get_line (finding));
    g_string_append_printf (body, ": %s [%s]", wf_finding_get_message (finding),
                            wf_finding_get_rule (finding));
    editor_show_notice (parent, heading, body->str);
}

static char *
describe_hardware (const WfSet *set)
{
    g_autofree char *chip = g_ascii_strup (wf_controller_get_id (wf_set_get_controller (set)), -1);
    GString *text = g_string_new (chip);

    if (wf_set_get_mode (set) != NULL)
        g_string_append_printf (text, " · %s", wf_set_get_mode (set));
    if (wf_set_get_panel (set) != NULL)
        g_string_append_printf (text, " · %s", wf_panel_get_id (wf_set_get_panel (set)));
    return g_string_free (text, FALSE);
}

static void
show_title (EditorWindow *self)
{
    g_autofree char *subtitle = describe_hardware (editor_document_get_set (self->document));
    g_autofree char *title = g_strconcat (editor_document_is_modified (self->document) ? "• " : "",
                                          editor_document_get_title (self->document), NULL);

    if (g_strcmp0 (gtk_window_get_title (GTK_WINDOW (self)), title) != 0)
        gtk_window_set_title (GTK_WINDOW (self), title);
    adw_window_title_set_title (self->title, title);
    adw_window_title_set_subtitle (self->title, subtitle);
}

static void
show_disk_state (EditorWindow *self)
{
    const EditorDiskState state = editor_document_get_disk_state (self->document);

    if (state == self->noticed)
        return;
    self->noticed = state;
    if (state != EDITOR_DISK_SAME)
        gtk_label_set_text (self->banner_text, state == EDITOR_DISK_GONE
                                                   ? _ ("The file is no longer on disk.")
                                                   : _ ("The file has changed on disk."));
    gtk_widget_set_visible (self->reload, state != EDITOR_DISK_GONE);
    gtk_revealer_set_reveal_child (self->banner, state != EDITOR_DISK_SAME);
}

static void
on_file_changed (EditorWindow *self)
{
    show_title (self);
    show_disk_state (self);
    editor_window_update_actions (self);
    if (g_strcmp0 (gtk_stack_get_visible_child_name (self->screens), "editor") != 0) {
        gtk_stack_set_visible_child_name (self->screens, "editor");
        gtk_widget_grab_focus (editor_plot_view_get_canvas (self->plot));
    }
}

static void
on_dismiss (EditorWindow *self)
{
    gtk_revealer_set_reveal_child (self->banner, FALSE);
}

static void
list_recent (EditorWindow *self)
{
    g_auto (GStrv) paths = editor_recent_list ();

    g_menu_remove_all (self->recent_menu);
    for (guint i = 0; paths[i] != NULL; i++) {
        g_autofree char *name = g_filename_display_basename (paths[i]);

        editor_menu_append (self->recent_menu, name, "win.open-path",
                            g_variant_new_bytestring (paths[i]));
    }
}

static gboolean
on_drop (EditorWindow *self, const GValue *value)
{
    for (const GSList *item = g_value_get_boxed (value); item != NULL; item = item->next) {
        g_autofree char *path = g_file_get_path (item->data);

        if (path != NULL)
            editor_window_open (self, path);
        else
            editor_window_toast (self, _ ("Only local files can be opened"));
    }
    return TRUE;
}

static gboolean
editor_window_close_request (GtkWindow *window)
{
    EditorWindow *self = EDITOR_WINDOW (window);

    editor_take_typed_number (self);
    if (editor_trial_page_delay_close (self->trial))
        return TRUE;
    if (!editor_document_is_modified (self->document))
        return GTK_WINDOW_CLASS (editor_window_parent_class)->close_request (window);
    editor_window_confirm_close (self);
    return TRUE;
}

static void
editor_window_dispose (GObject *object)
{
    EditorWindow *self = EDITOR_WINDOW (object);

    g_clear_weak_pointer (&self->toast);
    if (self->document != NULL)
        g_signal_handlers_disconnect_by_data (self->document, self);
    g_signal_handlers_disconnect_by_data (gtk_recent_manager_get_default (), self);
    G_OBJECT_CLASS (editor_window_parent_class)->dispose (object);
    self->document = NULL;
}

static void
editor_window_class_init (EditorWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    g_type_ensure (EDITOR_TYPE_DOCUMENT);
    g_type_ensure (EDITOR_TYPE_BAND_LIST);
    g_type_ensure (EDITOR_TYPE_BAND_PAGE);
    g_type_ensure (EDITOR_TYPE_BYTE_VIEW);
    g_type_ensure (EDITOR_TYPE_FINDINGS_LIST);
    g_type_ensure (EDITOR_TYPE_GROUP_TABLE);
    g_type_ensure (EDITOR_TYPE_PLOT_VIEW);
    g_type_ensure (EDITOR_TYPE_SET_PAGE);
    g_type_ensure (EDITOR_TYPE_START_PAGE);
    g_type_ensure (EDITOR_TYPE_TRIAL_PAGE);
    G_OBJECT_CLASS (class)->dispose = editor_window_dispose;
    GTK_WINDOW_CLASS (class)->close_request = editor_window_close_request;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "window.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, document);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, title);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, toasts);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, screens);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, banner);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, banner_text);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, reload);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, bottom);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, side);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, findings);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, table);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, bytes);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, spinner);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, centre);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, pages);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, bands);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, plot);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, trial);
    gtk_widget_class_bind_template_child (widget_class, EditorWindow, recent_menu);
    gtk_widget_class_bind_template_callback (widget_class, on_file_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_dismiss);
    gtk_widget_class_bind_template_callback (widget_class, editor_window_toast);
    gtk_widget_class_bind_template_callback (widget_class, editor_window_update_actions);
}

static void
editor_window_init (EditorWindow *self)
{
    GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    gtk_widget_init_template (GTK_WIDGET (self));
    editor_window_add_actions (self);
    editor_trial_page_attach (self->trial, self);
    editor_ink_attach (self);
    g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
    gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
    list_recent (self);
    g_signal_connect_swapped (gtk_recent_manager_get_default (), "changed",
                              G_CALLBACK (list_recent), self);
}
