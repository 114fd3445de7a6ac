#include "ink/pages.h"

G_DEFINE_FINAL_TYPE (EditorProposalPage, editor_proposal_page, EDITOR_TYPE_INK_PAGE)

void
editor_proposal_page_derive (EditorProposalPage *self)
{
    gtk_widget_set_visible (self->balance_form, FALSE);
    gtk_widget_set_visible (self->derive_form, TRUE);
    gtk_string_list_append (self->controllers, _ ("As the file says"));
    for (guint i = 0; wf_controller_get_nth (i) != NULL; i++)
        gtk_string_list_take (self->controllers,
                              g_ascii_strup (wf_controller_get_id (wf_controller_get_nth (i)), -1));
    self->derives = TRUE;
}

/* NULL until there is a curve to go by. */
static EditorTask *
new_derivation (EditorProposalPage *self)
{
    g_autoptr (EditorTask) task = editor_ink_page_new_task (self, editor_tool_derive);
    g_autofree char *factors = editor_read_text (self->factors);
    const guint controller = gtk_drop_down_get_selected (self->controller);

    task->temperature = editor_read_temperature (self->temperature);
    task->controller = controller > 0 ? wf_controller_get_nth (controller - 1) : NULL;
    if (gtk_check_button_get_active (self->by_image))
        task->path = g_strdup (self->path);
    else if (factors != NULL)
        task->text = editor_plain_list (factors, TRUE);
    return task->path != NULL || task->text != NULL ? g_steal_pointer (&task) : NULL;
}

static void
update (EditorInkPage *page, EditorDocument *document)
{
    EditorProposalPage *self = EDITOR_PROPOSAL_PAGE (page);
    EditorTask *task;

    editor_follow_temperature (self->temperature, document);
    editor_worker_stop (editor_ink_page_get_worker (self));
    gtk_widget_set_sensitive (self->apply, FALSE);
    task = self->derives ? new_derivation (self)
                         : editor_ink_page_new_task (self, editor_tool_balance);
    if (task == NULL) {
        editor_show_status (self->status, _ ("Type factors, or choose a factory image."), NULL);
        editor_show_status (self->report, NULL, NULL);
        return;
    }
    task->one_band = gtk_check_button_get_active (self->one_band);
    editor_show_status (self->status, _ ("Working…"), NULL);
    editor_ink_page_start (self, task);
}

static char *
describe_proposal (const EditorProposalPage *self, const EditorTask *task)
{
    g_autofree char *range = editor_describe_range (wf_set_get_band (task->set, task->band));

    if (task->proposal == NULL)
        return g_strdup (_ ("There is nothing to change."));
    if (!self->derives)
        return g_strdup (_ ("Nothing changes until you apply this."));
    return g_strdup_printf (_ ("These bands, made from band %u (%s), would replace the set’s."),
                            task->band, range);
}

static void
done (EditorInkPage *page, EditorTask *task)
{
    EditorProposalPage *self = EDITOR_PROPOSAL_PAGE (page);
    g_autofree char *status = describe_proposal (self, task);

    g_clear_pointer (&self->shown, editor_task_unref);
    self->shown = editor_task_ref (task);
    editor_show_status (self->report, task->report, NULL);
    gtk_widget_set_sensitive (self->apply, task->proposal != NULL);
    if (task->error != NULL)
        editor_show_failure (self->status, task);
    else
        editor_show_status (self->status, status, NULL);
}

static void
on_apply (EditorProposalPage *self)
{
    if (editor_document_replace_set (editor_view_get_document (self),
                                     wf_set_copy (self->shown->proposal)))
        editor_ink_page_conclude (self, self->derives
                                            ? _ ("Derived the bands; Undo takes that back")
                                            : _ ("Repaired the balance; Undo takes that back"));
}

void
editor_proposal_page_use_image (gpointer page, const char *path)
{
    EditorProposalPage *self = page;

    g_free (self->path);
    self->path = g_strdup (path);
    editor_show_file (self->file, path);
    gtk_check_button_set_active (self->by_image, TRUE);
    editor_view_refresh (self);
}

static void
on_choose (EditorProposalPage *self)
{
    editor_ink_page_choose (self, _ ("Choose a Factory Image"), NULL,
                            editor_proposal_page_use_image);
}

static void
editor_proposal_page_dispose (GObject *object)
{
    EditorProposalPage *self = EDITOR_PROPOSAL_PAGE (object);

    g_clear_pointer (&self->path, g_free);
    g_clear_pointer (&self->shown, editor_task_unref);
    G_OBJECT_CLASS (editor_proposal_page_parent_class)->dispose (object);
}

static void
editor_proposal_page_class_init (EditorProposalPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_proposal_page_dispose;
    EDITOR_INK_PAGE_CLASS (class)->update = update;
    EDITOR_INK_PAGE_CLASS (class)->done = done;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "proposal-page.ui");
    editor_bind_number_fields (widget_class);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, balance_form);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, derive_form);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, apply);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, one_band);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, by_image);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, factors);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, controller);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, controllers);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, temperature);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, file);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, status);
    gtk_widget_class_bind_template_child (widget_class, EditorProposalPage, report);
    gtk_widget_class_bind_template_callback (widget_class, editor_view_refresh);
    gtk_widget_class_bind_template_callback (widget_class, on_choose);
    gtk_widget_class_bind_template_callback (widget_class, on_apply);
}

static void
editor_proposal_page_init (EditorProposalPage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
