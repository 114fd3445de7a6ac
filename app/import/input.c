#include "import/input.h"
#include "import/source.h"

typedef struct {
    EditorInput *input;
    gpointer owner;
    EditorInputFunc done;
} Request;

EditorInput *
editor_input_new (const char *path, GBytes *text)
{
    EditorInput *input = g_new0 (EditorInput, 1);

    input->path = g_strdup (path);
    input->text = text != NULL ? g_bytes_ref (text) : NULL;
    return input;
}

void
editor_input_free (EditorInput *input)
{
    editor_reading_clear (&input->reading);
    g_clear_pointer (&input->scan, wf_scan_free);
    g_clear_pointer (&input->text, g_bytes_unref);
    g_clear_error (&input->error);
    g_free (input->path);
    g_free (input);
}

static gboolean
has_tables_to_pick (const EditorInput *input)
{
    if (input->scan == NULL)
        return FALSE;
    return input->path != NULL ? editor_scan_needs_picker (input->scan, input->path)
                               : wf_scan_get_n_tables (input->scan) > 0;
}

/* What is no source may be a whole set, as XML, an image or a listing. */
static void
read_as_set (EditorInput *input)
{
    EditorReading *reading = &input->reading;

    g_clear_pointer (&input->scan, wf_scan_free);
    g_clear_error (&input->error);
    if (input->path != NULL) {
        editor_reading_load (reading, input->path, &input->error);
        return;
    }
    reading->findings = wf_findings_new ();
    reading->set = wf_set_parse (input->text, reading->options, reading->findings, &input->error);
}

static void
work (GTask *thread, G_GNUC_UNUSED gpointer source, gpointer data,
      G_GNUC_UNUSED GCancellable *cancellable)
{
    EditorInput *input = data;
    const WfReadOptions *options = input->reading.options;

    input->scan = input->path != NULL ? wf_scan_load (input->path, options, &input->error)
                                      : wf_scan_new (input->text, options, &input->error);
    if (!input->only_scans && !has_tables_to_pick (input))
        read_as_set (input);
    g_task_return_boolean (thread, TRUE);
}

static void
on_worked (G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *result, gpointer data)
{
    g_autofree Request *request = data;

    if (request->owner != NULL)
        request->done (request->owner, request->input);
    g_clear_weak_pointer (&request->owner);
    editor_input_free (request->input);
}

/* The task holds no reference to the owner, since its thread might drop the last. */
void
editor_input_read (EditorInput *input, gpointer owner, EditorInputFunc done)
{
    Request *request = g_new (Request, 1);
    g_autoptr (GTask) thread = g_task_new (NULL, NULL, on_worked, request);

    *request = (Request){ input, NULL, done };
    g_set_weak_pointer (&request->owner, owner);
    g_task_set_task_data (thread, input, NULL);
    g_task_run_in_thread (thread, work);
}
