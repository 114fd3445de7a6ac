#include "trial/job.h"

#include <glib/gi18n.h>

EditorJob *
editor_job_new (EditorJobKind kind, const WfSet *set, const char *port)
{
    EditorJob *job = g_rc_box_new0 (EditorJob);

    job->kind = kind;
    job->time = g_date_time_new_now_local ();
    job->port = g_strdup (port);
    job->set = wf_set_copy (set);
    job->cancellable = g_cancellable_new ();
    job->stage = g_strdup (_ ("Opening the port"));
    g_mutex_init (&job->lock);
    return job;
}

EditorJob *
editor_job_ref (EditorJob *job)
{
    return g_rc_box_acquire (job);
}

static void
job_clear (gpointer data)
{
    EditorJob *job = data;

    g_date_time_unref (job->time);
    g_free (job->port);
    g_free (job->pattern_name);
    g_free (job->stage);
    g_object_unref (job->cancellable);
    g_mutex_clear (&job->lock);
    g_clear_error (&job->error);
    g_clear_pointer (&job->set, wf_set_free);
    g_clear_pointer (&job->study, editor_study_unref);
    g_clear_pointer (&job->model, g_bytes_unref);
    g_clear_pointer (&job->trial, wf_trial_free);
    g_clear_pointer (&job->bridge, wf_bridge_free);
    g_clear_pointer (&job->result, wf_trial_result_free);
    g_clear_pointer (&job->image, g_bytes_unref);
    g_clear_pointer (&job->read_set, wf_set_free);
    g_clear_pointer (&job->findings, wf_findings_free);
    g_clear_pointer (&job->screen, g_bytes_unref);
}

void
editor_job_unref (gpointer job)
{
    g_rc_box_release_full (job, job_clear);
}

static void
on_progress (const char *stage, double fraction, gpointer data)
{
    EditorJob *job = data;

    g_mutex_lock (&job->lock);
    g_free (job->stage);
    job->stage = g_strdup (stage);
    job->fraction = fraction;
    g_mutex_unlock (&job->lock);
}

char *
editor_job_get_progress (EditorJob *job, double *fraction)
{
    char *stage;

    g_mutex_lock (&job->lock);
    stage = g_strdup (job->stage);
    *fraction = job->fraction;
    g_mutex_unlock (&job->lock);
    return stage;
}

/* The editor opens every kit here, the virtual one too. */
static WfBridge *
open_kit (EditorJob *job)
{
    job->model_is_new = TRUE;
    return wf_bridge_open (job->port, 0, job->cancellable, &job->error);
}

static void
read_panel (EditorJob *job)
{
    const WfController *controller = wf_set_get_controller (job->set);
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GBytes) companion = NULL;

    job->image =
        wf_bridge_read (job->bridge, controller, 0, 0, &companion, job->cancellable, &job->error);
    if (job->image == NULL)
        return;
    wf_read_options_set_panel (options, wf_set_get_panel (job->set));
    job->findings = wf_findings_new ();
    job->read_set =
        wf_bridge_decode (controller, job->image, companion, options, job->findings, &job->error);
}

static void
try_variant (EditorJob *job, WfVirtualKit *kit)
{
    EditorStudy *study = job->study;

    job->result = wf_sweep_run_trial (study->sweep, job->bridge, job->trial, study->times,
                                      job->cancellable, &job->error);
    if (job->variant == 0) {
        g_clear_pointer (&study->from_kit, wf_readings_free);
        study->from_kit = wf_readings_new ();
    }
    /* That fails for colours, which then have to be looked at as on a real panel. */
    job->was_read =
        kit != NULL && job->result != NULL &&
        wf_readings_add_from_kit (study->from_kit, wf_sweep_get_name (study->sweep, job->variant),
                                  kit, wf_trial_result_get_palette (job->result), NULL);
}

static void
give_model (EditorJob *job, WfVirtualKit *kit)
{
    g_autoptr (WfInkModel) model = job->model ? wf_ink_model_parse (job->model, NULL) : NULL;

    wf_virtual_kit_use_model (kit, model);
    job->model_is_new = FALSE;
}

static void
use_kit (EditorJob *job)
{
    WfVirtualKit *kit = wf_bridge_get_virtual_kit (job->bridge);

    if (kit != NULL && job->model_is_new)
        give_model (job, kit);
    if (job->kind == EDITOR_JOB_READ)
        read_panel (job);
    else if (job->kind == EDITOR_JOB_VARIANT)
        try_variant (job, kit);
    else if (job->kind == EDITOR_JOB_FILL)
        wf_virtual_kit_load_set (kit, job->set, &job->error);
    else
        job->result = wf_bridge_run_trial (job->bridge, job->trial, job->cancellable, &job->error);
    if (kit != NULL && job->trial != NULL)
        job->screen = wf_virtual_kit_encode_png (kit, NULL);
}

void
editor_job_run (EditorJob *job)
{
    if (job->bridge == NULL)
        job->bridge = open_kit (job);
    if (job->bridge == NULL)
        return;
    g_cancellable_push_current (job->cancellable);
    wf_bridge_set_progress_func (job->bridge, on_progress, job, NULL);
    use_kit (job);
    wf_bridge_set_progress_func (job->bridge, NULL, NULL, NULL);
    g_cancellable_pop_current (job->cancellable);
    if (g_error_matches (job->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_LINK))
        g_clear_pointer (&job->bridge, wf_bridge_free);
}

gboolean
editor_job_is_unconfirmed (const EditorJob *job)
{
    return g_error_matches (job->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNCONFIRMED);
}

/* The sensor may have crossed a boundary while the user thought it over. */
void
editor_job_confirm (EditorJob *job)
{
    wf_trial_set_band (job->trial, wf_bridge_error_get_band (job->error));
    wf_trial_set_confirmed (job->trial, TRUE);
    g_clear_error (&job->error);
    g_clear_pointer (&job->screen, g_bytes_unref);
}
