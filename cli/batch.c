#include "batch.h"

#include <unistd.h>

#define PROGRESS_INTERVAL (G_USEC_PER_SEC / 10)
#define CLEAR_LINE "\r\033[K"

typedef struct {
    CliJob job;
    gpointer data;
    guint n_jobs;
    gboolean shows_progress;
    int next_job;

    GMutex lock;
    char **messages; /* of each job that has ended and is not yet printed */
    guint n_printed, n_done, n_failed;
    gint64 next_progress;
} Batch;

static void
finish_job (Batch *batch, guint index, char *messages, gboolean succeeded)
{
    g_mutex_lock (&batch->lock);

    batch->messages[index] = messages;
    batch->n_done++;
    batch->n_failed += !succeeded;
    for (; batch->n_printed < batch->n_jobs && batch->messages[batch->n_printed] != NULL;
         batch->n_printed++) {
        g_autofree char *text = g_steal_pointer (&batch->messages[batch->n_printed]);

        if (*text == '\0')
            continue;
        if (batch->shows_progress)
            cli_write_message (CLEAR_LINE);
        cli_write_message (text);
    }
    if (batch->shows_progress && g_get_monotonic_time () >= batch->next_progress) {
        g_autofree char *progress =
            g_strdup_printf (CLEAR_LINE "%u/%u", batch->n_done, batch->n_jobs);

        cli_write_message (progress);
        batch->next_progress = g_get_monotonic_time () + PROGRESS_INTERVAL;
    }
    g_mutex_unlock (&batch->lock);
}

static gpointer
work (gpointer data)
{
    Batch *batch = data;

    for (guint index; (index = g_atomic_int_add (&batch->next_job, 1)) < batch->n_jobs;) {
        GString *messages = g_string_new (NULL);
        const gboolean succeeded = batch->job (index, messages, batch->data);

        finish_job (batch, index, g_string_free (messages, FALSE), succeeded);
    }
    return NULL;
}

guint
cli_run_batch (guint n_jobs, guint n_threads, CliJob job, gpointer data)
{
    g_autofree char **messages = g_new0 (char *, n_jobs + 1);
    g_autoptr (GPtrArray) threads = g_ptr_array_new ();
    Batch batch = { job, data, n_jobs, n_jobs > 1 && isatty (STDERR_FILENO), .messages = messages };

    if (n_threads == 0)
        n_threads = g_get_num_processors ();
    for (guint i = 1; i < MIN (n_threads, n_jobs); i++) {
        GThread *thread = g_thread_try_new ("batch", work, &batch, NULL);

        if (thread != NULL)
            g_ptr_array_add (threads, thread);
    }
    work (&batch);
    for (guint i = 0; i < threads->len; i++)
        g_thread_join (threads->pdata[i]);
    if (batch.shows_progress)
        cli_write_message (CLEAR_LINE);
    return batch.n_failed;
}
