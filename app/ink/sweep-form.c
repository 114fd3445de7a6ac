/* What the sweep varies. The second row's first choice is nothing. */
#include "ink/pages.h"

#include <string.h>

static const EditorTarget *
chosen_target (const EditorSweepPage *self, guint axis)
{
    const guint index = gtk_drop_down_get_selected (self->axes[axis].target) - axis;

    return self->targets != NULL && index < self->targets->len ? self->targets->pdata[index] : NULL;
}

static void
suggest (EditorSweepPage *self, guint axis)
{
    const EditorTarget *target = chosen_target (self, axis);

    editor_show_text (self->axes[axis].values, target != NULL ? target->values : NULL);
    gtk_widget_set_sensitive (GTK_WIDGET (self->axes[axis].values), target != NULL);
}

void
editor_sweep_form_suggest (EditorSweepPage *self, G_GNUC_UNUSED GParamSpec *spec,
                           GtkDropDown *target)
{
    if (!editor_view_is_refreshing (self))
        suggest (self, target == self->axes[1].target);
}

static gboolean
have_same_names (const GPtrArray *a, const GPtrArray *b)
{
    gboolean same = a != NULL && a->len == b->len;

    for (guint i = 0; same && i < a->len; i++)
        same = g_str_equal (((EditorTarget *) a->pdata[i])->name,
                            ((EditorTarget *) b->pdata[i])->name);
    return same;
}

static void
list_targets (EditorSweepPage *self, guint axis)
{
    GtkStringList *labels = self->axes[axis].labels;

    editor_strings_clear (labels);
    if (axis > 0)
        gtk_string_list_append (labels, _ ("Nothing else"));
    for (guint i = 0; i < self->targets->len; i++)
        gtk_string_list_append (labels, ((EditorTarget *) self->targets->pdata[i])->label);
    suggest (self, axis);
}

/* What was typed stays until the selection moves. */
void
editor_sweep_form_update (EditorSweepPage *self, EditorDocument *document)
{
    const EditorPlace place = editor_document_get_selection (document);
    g_autoptr (GPtrArray) old = g_steal_pointer (&self->targets);
    guint selected;

    editor_follow_temperature (self->temperature, document);
    self->targets = editor_targets_list (document, &selected);
    if (!have_same_names (old, self->targets)) {
        list_targets (self, 0);
        list_targets (self, 1);
    } else if (memcmp (&place, &self->place, sizeof place) == 0) {
        return;
    }
    self->place = place;
    gtk_drop_down_set_selected (self->axes[0].target, selected);
    suggest (self, 0);
}

EditorTask *
editor_sweep_form_new_task (EditorSweepPage *self)
{
    EditorTask *task = editor_ink_page_new_task (self, editor_tool_sweep);

    task->axes = g_new0 (char *, G_N_ELEMENTS (self->axes) + 1);
    for (guint i = 0; i < G_N_ELEMENTS (self->axes) && chosen_target (self, i) != NULL; i++) {
        const EditorTarget *target = chosen_target (self, i);
        g_autofree char *values = editor_plain_list (gtk_editable_get_text (self->axes[i].values),
                                                     target->takes_fractions);

        task->axes[i] = g_strconcat (target->name, "=", values, NULL);
    }
    task->balances = gtk_check_button_get_active (self->balances);
    task->times = gtk_spin_button_get_value_as_int (self->times);
    task->temperature = editor_read_temperature (self->temperature);
    return task;
}
