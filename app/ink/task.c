#include "ink/task.h"

#include <glib/gi18n.h>

EditorTask *
editor_task_new (EditorToolFunc tool, EditorDocument *document, GBytes *model)
{
    EditorTask *task = g_atomic_rc_box_new0 (EditorTask);

    task->tool = tool;
    task->cancellable = g_cancellable_new ();
    task->set = wf_set_copy (editor_document_get_set (document));
    task->xml = g_bytes_ref (editor_document_get_xml (document));
    task->band = editor_document_get_selection (document).band;
    task->temperature = wf_band_get_usual_temperature (editor_document_get_band (document));
    task->dwell = 1000;
    task->times = 1;
    task->model = model != NULL ? g_bytes_ref (model) : NULL;
    task->patterns = g_ptr_array_new_with_free_func ((GDestroyNotify) wf_pattern_unref);
    return task;
}

EditorTask *
editor_task_ref (EditorTask *task)
{
    return g_atomic_rc_box_acquire (task);
}

static void
task_clear (gpointer data)
{
    EditorTask *task = data;

    g_clear_error (&task->error);
    g_clear_pointer (&task->proposal, wf_set_free);
    g_clear_pointer (&task->ranking, wf_ranking_free);
    g_clear_pointer (&task->readings, wf_readings_free);
    g_clear_pointer (&task->preview, wf_preview_free);
    g_clear_pointer (&task->simulation, wf_simulation_free);
    g_clear_pointer (&task->picture, cairo_surface_destroy);
    g_clear_pointer (&task->ghost, cairo_surface_destroy);
    g_clear_pointer (&task->study, editor_study_unref);
    g_clear_pointer (&task->table, g_bytes_unref);
    g_clear_pointer (&task->model, g_bytes_unref);
    g_object_unref (task->cancellable);
    g_ptr_array_unref (task->patterns);
    g_bytes_unref (task->xml);
    wf_set_free (task->set);
    g_strfreev (task->axes);
    g_free (task->path);
    g_free (task->text);
    g_free (task->report);
}

void
editor_task_unref (gpointer task)
{
    g_atomic_rc_box_release_full (task, task_clear);
}

char *
editor_task_describe_error (const EditorTask *task)
{
    g_autofree char *name = task->path ? g_filename_display_basename (task->path) : NULL;
    guint line = 0;

    wf_ink_error_get_rule (task->error, &line);
    if (name == NULL)
        return g_strdup (task->error->message);
    return line > 0 ? g_strdup_printf ("%s:%u: %s", name, line, task->error->message)
                    : g_strdup_printf ("%s: %s", name, task->error->message);
}

static gboolean
holds_measurements (const char *path)
{
    g_autoptr (WfReadings) old =
        g_file_test (path, G_FILE_TEST_IS_REGULAR) ? wf_readings_load (path, 0, NULL) : NULL;

    return old != NULL && wf_readings_has_variant (old, NULL) && !wf_readings_are_simulated (old);
}

gboolean
editor_write_result (EditorDocument *document, const char *path, GBytes *content, GError **error)
{
    const char *problem = NULL;

    if (editor_document_is_own_file (document, path))
        problem = _ ("that is the file being edited; choose another name");
    else if (holds_measurements (path))
        problem = _ ("that file holds measurements; choose another name");
    if (problem != NULL)
        g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_EXISTS, problem);
    return problem == NULL && wf_file_replace (path, content, error);
}

struct _EditorWorker {
    GObject parent_instance;
    EditorTask *running, *waiting;
};

G_DEFINE_FINAL_TYPE (EditorWorker, editor_worker, G_TYPE_OBJECT)

static void
work (GTask *thread, G_GNUC_UNUSED gpointer worker, gpointer data,
      G_GNUC_UNUSED GCancellable *cancellable)
{
    EditorTask *task = data;

    task->tool (task);
    g_task_return_boolean (thread, TRUE);
}

static void
on_worked (GObject *object, G_GNUC_UNUSED GAsyncResult *result, G_GNUC_UNUSED gpointer data)
{
    EditorWorker *self = EDITOR_WORKER (object);
    g_autoptr (EditorTask) task = g_steal_pointer (&self->running);

    if (self->waiting != NULL)
        editor_worker_start (self, g_steal_pointer (&self->waiting));
    if (!g_cancellable_is_cancelled (task->cancellable))
        g_signal_emit_by_name (self, "done", task);
}

void
editor_worker_start (EditorWorker *self, EditorTask *task)
{
    g_autoptr (GTask) thread = NULL;

    if (self->running != NULL) {
        g_clear_pointer (&self->waiting, editor_task_unref);
        self->waiting = task;
        return;
    }
    self->running = task;
    thread = g_task_new (self, NULL, on_worked, NULL);
    g_task_set_task_data (thread, task, NULL);
    g_task_run_in_thread (thread, work);
}

void
editor_worker_stop (EditorWorker *self)
{
    g_clear_pointer (&self->waiting, editor_task_unref);
    if (self->running != NULL)
        g_cancellable_cancel (self->running->cancellable);
}

gboolean
editor_worker_is_busy (EditorWorker *self)
{
    return self->waiting != NULL ||
           (self->running != NULL && !g_cancellable_is_cancelled (self->running->cancellable));
}

static void
editor_worker_class_init (G_GNUC_UNUSED EditorWorkerClass *class)
{
    g_signal_new ("done", EDITOR_TYPE_WORKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                  1, G_TYPE_POINTER);
}

static void
editor_worker_init (G_GNUC_UNUSED EditorWorker *self)
{
}
