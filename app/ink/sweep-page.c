/* A sweep's variants: writing, trying, ranking and adopting them. */
#include "ink/pages.h"
#include "trial/trial-page.h"
#include "widgets/row.h"

#include <math.h>

G_DEFINE_FINAL_TYPE (EditorSweepPage, editor_sweep_page, EDITOR_TYPE_INK_PAGE)

static gboolean
is_playing (EditorSweepPage *self)
{
    const EditorJob *job = editor_runner_get_running (editor_ink_page_get_runner (self));

    return job != NULL && job->kind == EDITOR_JOB_VARIANT;
}

static void
show_state (EditorSweepPage *self)
{
    EditorDocument *document = editor_view_get_document (self);
    gboolean idle;

    if (document == NULL || editor_ink_page_get_worker (self) == NULL)
        return;
    idle = !self->trying && !editor_worker_is_busy (editor_ink_page_get_worker (self));
    gtk_widget_set_sensitive (self->form, !self->trying);
    gtk_widget_set_sensitive (self->uses, idle && self->study != NULL && !self->superseded);
    gtk_widget_set_sensitive (self->save_plot, self->ranked != NULL);
    gtk_widget_set_sensitive (self->adopt, idle && gtk_list_box_get_selected_row (self->variants));
    gtk_widget_set_visible (self->stop, !idle);
    gtk_widget_set_visible (self->next, self->trying && !is_playing (self));
    gtk_widget_set_visible (
        self->outdated, self->study != NULL && !g_bytes_equal (self->study->origin,
                                                               editor_document_get_xml (document)));
}

static void
update (EditorInkPage *page, EditorDocument *document)
{
    editor_sweep_form_update (EDITOR_SWEEP_PAGE (page), document);
    show_state (EDITOR_SWEEP_PAGE (page));
}

/* Takes `text`. */
static void
say (EditorSweepPage *self, char *text, const char *style)
{
    editor_show_status (self->status, text, style);
    show_state (self);
    g_free (text);
}

static void
show_variant (EditorSweepPage *self, guint place, guint variant, const WfGhosting *ghosting,
              gboolean unbeaten)
{
    const WfSweep *sweep = self->study->sweep;
    const double duration = wf_sweep_get_duration (sweep, variant);
    g_autofree char *time =
        isnan (duration) ? g_strdup (_ ("time unknown")) : editor_format_time (duration);
    g_autofree char *title = g_strdup_printf ("%s  %s", wf_sweep_get_name (sweep, variant),
                                              wf_sweep_get_values (sweep, variant));
    g_autoptr (GString) detail = g_string_new (time);
    EditorRow *row = editor_rows_get (self->variants, place);

    if (ghosting != NULL)
        editor_facts_append (detail, _ ("ghosting %.2f · contrast %.1f"),
                             wf_ghosting_get_worst (ghosting), wf_ghosting_get_contrast (ghosting));
    if (unbeaten)
        /* Translators: no other variant has both less ghosting and a shorter time. */
        editor_facts_append (detail, "%s", _ ("unbeaten"));
    if (!wf_sweep_is_balanced (sweep, variant))
        editor_facts_append (detail, "%s", _ ("DC warning"));
    editor_row_set_text (row, title, detail->str);
    editor_show_tooltip (row, detail->str);
}

static void
show_variants (EditorSweepPage *self)
{
    const WfRanking *ranking = self->ranked != NULL ? self->ranked->ranking : NULL;
    guint count = ranking != NULL ? 0 : wf_sweep_get_length (self->study->sweep);
    gboolean unbeaten = FALSE;
    guint variant;

    while (ranking != NULL && wf_ranking_get (ranking, count, &variant, &unbeaten) != NULL)
        count++;
    editor_rows_resize (self->variants, count, FALSE);
    for (guint place = 0; place < count; place++) {
        const WfGhosting *ghosting =
            ranking ? wf_ranking_get (ranking, place, &variant, &unbeaten) : NULL;

        show_variant (self, place, ranking != NULL ? variant : place, ghosting, unbeaten);
    }
    gtk_list_box_select_row (self->variants, gtk_list_box_get_row_at_index (self->variants, 0));
    editor_show_chart (self->chart, ranking != NULL ? wf_ranking_chart (ranking) : NULL);
}

static char *
describe_ranking (EditorSweepPage *self, const EditorTask *task)
{
    const WfSweep *sweep = task->study->sweep;
    const guint count = wf_sweep_get_length (sweep);
    GString *text = g_string_new (_ ("Ranked by the worst ghosting, then by time"));
    guint n_read = 0;

    for (guint i = 0; i < count; i++)
        n_read += wf_readings_has_variant (task->readings, wf_sweep_get_name (sweep, i));
    if (n_read < count)
        editor_facts_append (text,
                             ngettext ("Only %u of %u variants has readings",
                                       "Only %u of %u variants have readings", n_read),
                             n_read, count);
    if (task->path == NULL)
        /* Translators: %s says how far the ink model can be trusted. */
        editor_facts_append (text, _ ("Simulated (%s)"),
                             editor_runner_get_model_label (editor_ink_page_get_runner (self)));
    else if (wf_readings_are_simulated (task->readings))
        editor_facts_append (text, "%s",
                             _ ("The readings are simulated, so this is only comparative"));
    return g_string_free (text, FALSE);
}

static void
done (EditorInkPage *page, EditorTask *task)
{
    EditorSweepPage *self = EDITOR_SWEEP_PAGE (page);

    if (task->error != NULL) {
        say (self, editor_task_describe_error (task), "error");
        return;
    }
    if (task->tool == editor_tool_write_variants) {
        say (self, g_strdup (_ ("Wrote the variants.")), NULL);
        return;
    }
    self->superseded = self->superseded && task->tool != editor_tool_sweep;
    g_clear_pointer (&self->ranked, editor_task_unref);
    g_clear_pointer (&self->study, editor_study_unref);
    self->study = editor_study_ref (task->study);
    self->ranked = task->ranking != NULL ? editor_task_ref (task) : NULL;
    show_variants (self);
    say (self,
         self->ranked != NULL
             ? describe_ranking (self, task)
             : g_strdup_printf (_ ("Variants of band %u: %u, at %g °C. Times shown: %u."),
                                task->band, wf_sweep_get_length (task->study->sweep),
                                (double) task->temperature / WF_DEGREE, task->times),
         NULL);
}

static void
start (EditorSweepPage *self, EditorTask *task)
{
    editor_worker_stop (editor_ink_page_get_worker (self));
    editor_ink_page_start (self, task);
    say (self, g_strdup (_ ("Working…")), NULL);
}

/* Takes `table`. It and `path` may be NULL. */
static void
use_study (EditorSweepPage *self, EditorToolFunc tool, const char *path, GBytes *table)
{
    EditorTask *task = editor_ink_page_new_task (self, tool);

    task->study = editor_study_ref (self->study);
    task->path = g_strdup (path);
    task->table = table;
    start (self, task);
}

/* Variants that the form no longer describes could be taken for what it says. */
static void
on_form_changed (EditorSweepPage *self)
{
    if (editor_view_is_refreshing (self) || self->study == NULL)
        return;
    self->superseded = TRUE;
    say (self, g_strdup (_ ("The settings have changed; make the variants again.")), NULL);
}

static void
on_make (EditorSweepPage *self)
{
    editor_take_typed_number (self);
    start (self, editor_sweep_form_new_task (self));
}

static void
on_simulate (EditorSweepPage *self)
{
    use_study (self, editor_tool_rank_simulated, NULL, NULL);
}

static void
try_next (EditorSweepPage *self)
{
    const guint variant = self->n_tried;

    if (!editor_runner_try_variant (editor_ink_page_get_runner (self), self->study, variant,
                                    self->confirmed)) {
        self->trying = variant > 0;
        say (self, g_strdup (_ ("The kit is busy; try again when it has finished.")), "warning");
    } else if (is_playing (self)) {
        say (self,
             g_strdup_printf (_ ("Trying %s, after a stock refresh (%u of %u)…"),
                              wf_sweep_get_name (self->study->sweep, variant), variant + 1,
                              wf_sweep_get_length (self->study->sweep)),
             NULL);
    }
}

/* A real panel waits to be measured, while the virtual kit is read at once. */
void
editor_sweep_page_note_job (EditorSweepPage *self)
{
    const EditorJob *job =
        self->trying ? editor_runner_get_last (editor_ink_page_get_runner (self)) : NULL;
    const char *name;

    if (job == NULL || job->study != self->study)
        return;
    name = wf_sweep_get_name (self->study->sweep, job->variant);
    self->n_tried = job->variant + 1;
    self->trying = job->error == NULL && !g_cancellable_is_cancelled (job->cancellable) &&
                   self->n_tried < wf_sweep_get_length (self->study->sweep);
    if (job->error != NULL)
        /* Translators: a variant's name, such as v01, and what went wrong. */
        say (self, g_strdup_printf (_ ("Stopped at %s: %s"), name, job->error->message), "error");
    else if (!job->was_read)
        say (self,
             g_strdup_printf (
                 self->trying
                     ? _ ("The panel shows %s. Measure it, and then go on.")
                     : _ ("The panel shows %s. Measure it, and then rank from the readings."),
                 name),
             NULL);
    else if (self->trying)
        try_next (self);
    else
        use_study (self, editor_tool_rank_readings, NULL,
                   wf_sweep_encode_readings (self->study->sweep, self->study->from_kit));
}

static void
begin_trials (EditorSweepPage *self)
{
    self->confirmed = editor_study_count_unbalanced (self->study) > 0;
    self->trying = TRUE;
    self->n_tried = 0;
    try_next (self);
}

static void
on_try (EditorSweepPage *self)
{
    const guint count = editor_study_count_unbalanced (self->study);
    g_autofree char *body = g_strdup_printf (_ ("Variants with a DC warning: %u of %u. Charge that "
                                                "builds up can damage a panel for good."),
                                             count, wf_sweep_get_length (self->study->sweep));

    if (count == 0)
        begin_trials (self);
    else
        g_signal_connect_object (editor_ask_to_send (gtk_widget_get_root (GTK_WIDGET (self)), body),
                                 "response::send", G_CALLBACK (begin_trials), self,
                                 G_CONNECT_SWAPPED);
}

static void
on_stop (EditorSweepPage *self)
{
    if (is_playing (self)) {
        editor_runner_cancel (editor_ink_page_get_runner (self));
        return;
    }
    self->trying = FALSE;
    editor_worker_stop (editor_ink_page_get_worker (self));
    say (self, g_strdup (_ ("Stopped.")), NULL);
}

void
editor_sweep_page_rank_file (gpointer page, const char *path)
{
    use_study (page, editor_tool_rank_readings, path, NULL);
}

void
editor_sweep_page_write_variants (gpointer page, const char *path)
{
    use_study (page, editor_tool_write_variants, path, NULL);
}

static void
write_table (gpointer page, const char *path)
{
    g_autoptr (GBytes) table = editor_study_encode_blank (EDITOR_SWEEP_PAGE (page)->study);

    if (editor_ink_page_write (page, path, table))
        say (page, g_strdup (_ ("Wrote the empty table.")), NULL);
}

static void
save_plot (gpointer page, const char *path)
{
    const EditorTask *ranked = EDITOR_SWEEP_PAGE (page)->ranked;
    g_autoptr (WfChart) chart = ranked != NULL ? wf_ranking_chart (ranked->ranking) : NULL;

    if (chart != NULL)
        editor_ink_page_write_chart (page, path, chart);
}

static void
on_readings (EditorSweepPage *self)
{
    editor_ink_page_choose (self, _ ("Open Readings"), NULL, editor_sweep_page_rank_file);
}

static void
on_write_variants (EditorSweepPage *self)
{
    editor_ink_page_choose (self, _ ("Name a New Folder for the Variants"), "-variants",
                            editor_sweep_page_write_variants);
}

static void
on_write_table (EditorSweepPage *self)
{
    editor_ink_page_choose (self, _ ("Write the Empty Table"), "-sweep.csv", write_table);
}

static void
on_save_plot (EditorSweepPage *self)
{
    editor_ink_page_choose (self, _ ("Save the Plot"), "-ranking.svg", save_plot);
}

static void
on_adopt (EditorSweepPage *self)
{
    guint variant = gtk_list_box_row_get_index (gtk_list_box_get_selected_row (self->variants));
    g_autofree char *message = NULL;
    gboolean unbeaten;

    if (self->ranked != NULL)
        wf_ranking_get (self->ranked->ranking, variant, &variant, &unbeaten);
    /* Translators: %s is the values of the variant that has become the set. */
    message = g_strdup_printf (_ ("Adopted %s; Undo takes that back"),
                               wf_sweep_get_values (self->study->sweep, variant));
    if (editor_study_adopt (self->study, variant, editor_view_get_document (self)))
        editor_ink_page_conclude (self, message);
}

static void
bind_axis (GtkWidgetClass *class, const char *prefix, gssize row)
{
    g_autofree char *target = g_strconcat (prefix, "_target", NULL);
    g_autofree char *labels = g_strconcat (prefix, "_labels", NULL);
    g_autofree char *values = g_strconcat (prefix, "_values", NULL);

    gtk_widget_class_bind_template_child_full (class, target, FALSE,
                                               row + G_STRUCT_OFFSET (EditorAxisRow, target));
    gtk_widget_class_bind_template_child_full (class, labels, FALSE,
                                               row + G_STRUCT_OFFSET (EditorAxisRow, labels));
    gtk_widget_class_bind_template_child_full (class, values, FALSE,
                                               row + G_STRUCT_OFFSET (EditorAxisRow, values));
}

static void
editor_sweep_page_dispose (GObject *object)
{
    EditorSweepPage *self = EDITOR_SWEEP_PAGE (object);

    g_clear_pointer (&self->targets, g_ptr_array_unref);
    g_clear_pointer (&self->study, editor_study_unref);
    g_clear_pointer (&self->ranked, editor_task_unref);
    self->trying = FALSE;
    G_OBJECT_CLASS (editor_sweep_page_parent_class)->dispose (object);
}

static void
editor_sweep_page_class_init (EditorSweepPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_sweep_page_dispose;
    EDITOR_INK_PAGE_CLASS (class)->update = update;
    EDITOR_INK_PAGE_CLASS (class)->done = done;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "sweep-page.ui");
    editor_bind_number_fields (widget_class);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, balances);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, times);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, temperature);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, form);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, uses);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, next);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, stop);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, adopt);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, save_plot);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, outdated);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, variants);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, chart);
    gtk_widget_class_bind_template_child (widget_class, EditorSweepPage, status);
    gtk_widget_class_bind_template_callback (widget_class, editor_sweep_form_suggest);
    gtk_widget_class_bind_template_callback (widget_class, on_form_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_make);
    gtk_widget_class_bind_template_callback (widget_class, on_simulate);
    gtk_widget_class_bind_template_callback (widget_class, on_try);
    gtk_widget_class_bind_template_callback (widget_class, try_next);
    gtk_widget_class_bind_template_callback (widget_class, on_stop);
    gtk_widget_class_bind_template_callback (widget_class, on_readings);
    gtk_widget_class_bind_template_callback (widget_class, on_write_variants);
    gtk_widget_class_bind_template_callback (widget_class, on_write_table);
    gtk_widget_class_bind_template_callback (widget_class, on_save_plot);
    gtk_widget_class_bind_template_callback (widget_class, on_adopt);
    gtk_widget_class_bind_template_callback (widget_class, show_state);
    bind_axis (widget_class, "first", G_STRUCT_OFFSET (EditorSweepPage, axes[0]));
    bind_axis (widget_class, "second", G_STRUCT_OFFSET (EditorSweepPage, axes[1]));
}

static void
editor_sweep_page_init (EditorSweepPage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
