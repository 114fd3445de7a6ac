/* What the Trial page shows of its runner. */
#include "trial/trial-private.h"
#include "widgets/row.h"
#include "widgets/window-private.h"

#define ROOM_FOR_FINDINGS 130

G_DEFINE_FINAL_TYPE (EditorTrialPage, editor_trial_page, ADW_TYPE_BIN)

static void
show_progress (EditorTrialPage *self)
{
    EditorJob *job = editor_runner_get_running (self->runner);
    double fraction = 0;
    g_autofree char *stage = job != NULL ? editor_job_get_progress (job, &fraction) : NULL;
    const gboolean stopping = job != NULL && g_cancellable_is_cancelled (job->cancellable);

    gtk_stack_set_visible_child_name (self->bar, job != NULL ? "busy" : "idle");
    gtk_progress_bar_set_fraction (self->progress, fraction);
    editor_show_label (self->stage, stopping ? _ ("Turning the panel off") : stage);
}

static void
show_line (GtkLabel *label, const char *text)
{
    editor_show_label (label, text);
    gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}

static void
show_outcome (EditorTrialPage *self)
{
    const EditorJob *job = editor_runner_get_last (self->runner);
    g_autofree char *outcome = job != NULL ? editor_job_describe (job) : NULL;
    g_autofree char *detail = job != NULL ? editor_job_describe_detail (job) : NULL;
    g_autofree char *warning = job != NULL ? editor_job_describe_warning (job) : NULL;

    show_line (self->outcome, outcome);
    show_line (self->detail,
               job != NULL ? detail
                           : _ ("Nothing has been sent. F5 sends from anywhere in the window."));
    show_line (self->warning, warning);
    editor_set_style (self->outcome, "error", job != NULL && job->error != NULL);
}

static void
show_screen (EditorTrialPage *self)
{
    GBytes *png = editor_runner_get_screen (self->runner);
    g_autoptr (GdkTexture) texture = NULL;

    if (png == self->shown_screen)
        return;
    g_clear_pointer (&self->shown_screen, g_bytes_unref);
    if (png != NULL) {
        self->shown_screen = g_bytes_ref (png);
        texture = gdk_texture_new_from_bytes (png, NULL);
    }
    show_line (self->basis, png != NULL ? editor_runner_get_model_label (self->runner) : NULL);
    gtk_picture_set_paintable (self->screen, GDK_PAINTABLE (texture));
    gtk_widget_set_visible (GTK_WIDGET (self->screen), texture != NULL);
}

static void
add_tried (EditorTrialPage *self, guint index)
{
    const EditorJob *job = editor_runner_get_tried (self->runner, index);
    EditorRow *row = g_object_new (EDITOR_TYPE_ROW, NULL);
    g_autofree char *time = g_date_time_format (job->time, "%X");
    /* Translators: a noun: the number of a trial, and its time of day. */
    g_autofree char *title = g_strdup_printf (_ ("Try %u, at %s"), index + 1, time);
    g_autofree char *outcome = editor_job_describe (job);
    g_autofree char *detail = editor_job_describe_detail (job);
    g_autofree char *warning = editor_job_describe_warning (job);
    g_autofree char *subtitle = g_strjoin ("\n", detail, outcome, NULL);
    g_autofree char *tooltip = g_strjoin ("\n", _ ("Restore this version"), detail, warning, NULL);

    editor_row_set_text (row, title, subtitle);
    editor_row_set_icon (row,
                         warning != NULL ? "dialog-warning-symbolic" : "document-revert-symbolic",
                         warning != NULL ? "warning" : "dim-label");
    editor_show_tooltip (row, tooltip);
    gtk_list_box_prepend (self->history, GTK_WIDGET (row));
}

static void
refresh (EditorTrialPage *self)
{
    editor_trial_actions_refresh (self);
    if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
        return;
    editor_trial_form_refresh (self);
    show_progress (self);
    show_outcome (self);
    show_screen (self);
    while (self->n_listed < editor_runner_get_n_tried (self->runner))
        add_tried (self, self->n_listed++);
    gtk_widget_set_visible (self->history_heading, self->n_listed > 0);
}

static void
on_tried_activated (EditorTrialPage *self, GtkListBoxRow *row)
{
    const guint index = self->n_listed - 1 - gtk_list_box_row_get_index (row);
    g_autofree char *message =
        g_strdup_printf (_ ("Restored try %u; Undo takes that back"), index + 1);

    editor_runner_restore (self->runner, index);
    editor_window_toast (self->window, message);
}

static void
on_confirmed (EditorTrialPage *self, G_GNUC_UNUSED const char *response, GObject *dialog)
{
    editor_runner_confirm (self->runner, g_object_get_data (dialog, "job"));
}

/* With a warning for each of many LUTs, the text is taller than the screen. */
static GtkWidget *
warnings_view_new (const char *message)
{
    g_autoptr (GString) text = g_string_new (message);
    GtkWidget *label;

    g_string_replace (text, "\n  ", "\n\n", 0);
    label = g_object_new (GTK_TYPE_LABEL, "label", text->str, "wrap", TRUE, "xalign", 0.0, "yalign",
                          0.0, "width-chars", 48, NULL);
    return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy",
                         GTK_POLICY_NEVER, "min-content-height", 260, "overlay-scrolling", FALSE,
                         NULL);
}

GtkWidget *
editor_ask_to_send (gpointer parent, const char *warning)
{
    GtkWidget *widget = editor_dialog_new (parent, _ ("Send an Unbalanced Waveform?"), NULL);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (widget);

    adw_message_dialog_set_extra_child (dialog, warnings_view_new (warning));
    gtk_accessible_update_property (GTK_ACCESSIBLE (dialog), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                    warning, -1);
    adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "send", _ ("_Send Anyway"),
                                      NULL);
    adw_message_dialog_set_response_appearance (dialog, "send", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response (dialog, "cancel");
    adw_message_dialog_set_close_response (dialog, "cancel");
    gtk_window_present (GTK_WINDOW (dialog));
    return widget;
}

static void
ask_to_confirm (EditorTrialPage *self, EditorJob *job)
{
    GtkWidget *dialog = editor_ask_to_send (self->window, job->error->message);

    g_object_set_data_full (G_OBJECT (dialog), "job", editor_job_ref (job), editor_job_unref);
    g_signal_connect_object (dialog, "response::send", G_CALLBACK (on_confirmed), self,
                             G_CONNECT_SWAPPED);
}

static void
open_read_set (EditorTrialPage *self, EditorJob *job)
{
    g_autofree char *name =
        g_strconcat (wf_controller_get_id (wf_set_get_controller (job->set)), "-read", NULL);

    editor_window_import (self->window, g_steal_pointer (&job->read_set), name,
                          g_steal_pointer (&job->findings));
}

static void
toast_outcome (EditorTrialPage *self, const EditorJob *job)
{
    g_autofree char *outcome = editor_job_describe (job);
    g_autofree char *detail = editor_job_describe_detail (job);
    g_autofree char *warning = editor_job_describe_warning (job);
    g_autofree char *text = g_strjoin ("\n", outcome, warning != NULL ? warning : detail, NULL);

    editor_window_toast (self->window, text);
}

static void
on_finished (EditorTrialPage *self)
{
    EditorJob *job = editor_runner_get_last (self->runner);

    if (self->closing) {
        self->closing = FALSE;
        gtk_window_close (GTK_WINDOW (self->window));
    } else if (job->kind == EDITOR_JOB_VARIANT) {
        return; /* the sweep's page reports it */
    } else if (editor_job_is_unconfirmed (job) && !job->automatic) {
        ask_to_confirm (self, job);
    } else if (job->read_set != NULL) {
        open_read_set (self, job);
    } else if (!gtk_widget_get_mapped (GTK_WIDGET (self))) {
        toast_outcome (self, job);
    }
}

gboolean
editor_trial_page_delay_close (EditorTrialPage *self)
{
    editor_runner_cancel (self->runner);
    self->closing = editor_runner_get_running (self->runner) != NULL;
    return self->closing;
}

/* This page is taller than the others, so it borrows from the findings while it is shown. */
static void
on_map (EditorTrialPage *self)
{
    GtkPaned *side = GTK_PANED (self->window->side);
    const int wanted = gtk_widget_get_height (GTK_WIDGET (side)) - ROOM_FOR_FINDINGS;

    self->usual_divider = gtk_paned_get_position (side);
    gtk_paned_set_position (side, MAX (self->usual_divider, wanted));
    editor_trial_form_list_ports (self);
    refresh (self);
}

static void
on_unmap (EditorTrialPage *self)
{
    if (gtk_widget_get_mapped (self->window->side))
        gtk_paned_set_position (GTK_PANED (self->window->side), self->usual_divider);
}

void
editor_trial_page_attach (EditorTrialPage *self, EditorWindow *window)
{
    self->window = window;
    self->runner = editor_runner_new (window->document);
    editor_trial_actions_init (self);
    g_signal_connect_swapped (self->runner, "changed", G_CALLBACK (refresh), self);
    g_signal_connect_swapped (self->runner, "progress", G_CALLBACK (show_progress), self);
    g_signal_connect_swapped (self->runner, "finished", G_CALLBACK (on_finished), self);
    refresh (self);
}

EditorRunner *
editor_trial_page_get_runner (EditorTrialPage *self)
{
    return self->runner;
}

static void
editor_trial_page_dispose (GObject *object)
{
    EditorTrialPage *self = EDITOR_TRIAL_PAGE (object);

    if (self->runner != NULL)
        g_object_run_dispose (G_OBJECT (self->runner));
    g_clear_object (&self->runner);
    g_clear_object (&self->actions);
    g_clear_pointer (&self->port_list, wf_port_list_free);
    g_clear_pointer (&self->picture, wf_pattern_unref);
    g_clear_pointer (&self->shown_screen, g_bytes_unref);
    G_OBJECT_CLASS (editor_trial_page_parent_class)->dispose (object);
}

static void
editor_trial_page_class_init (EditorTrialPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_trial_page_dispose;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "trial-page.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, bar);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, menu);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, progress);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, stage);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, outcome);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, detail);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, warning);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, screen);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, basis);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, history);
    gtk_widget_class_bind_template_child (widget_class, EditorTrialPage, history_heading);
    gtk_widget_class_bind_template_callback (widget_class, on_map);
    gtk_widget_class_bind_template_callback (widget_class, on_unmap);
    gtk_widget_class_bind_template_callback (widget_class, on_tried_activated);
    editor_trial_form_bind (widget_class);
}

static void
editor_trial_page_init (EditorTrialPage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
    gtk_popover_set_has_arrow (gtk_menu_button_get_popover (self->menu), FALSE);
    editor_trial_form_init (self);
}
