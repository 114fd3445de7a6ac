/* A finished job in words. */
#include "trial/job.h"

#include <glib/gi18n.h>

static gboolean
was_cancelled (const EditorJob *job)
{
    return g_error_matches (job->error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static char *
describe_failure (const EditorJob *job)
{
    if (was_cancelled (job))
        return g_strdup (_ ("Cancelled"));
    if (editor_job_is_unconfirmed (job))
        return g_strdup (_ ("Not sent: a DC warning needs confirming"));
    if (g_error_matches (job->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_INVALID) ||
        g_error_matches (job->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNSAFE))
        return g_strdup (_ ("Not sent"));
    if (job->image != NULL)
        return g_strdup (_ ("Read, but the bytes make no set"));
    return g_strdup (job->trial != NULL ? _ ("The trial failed") : _ ("That failed"));
}

static char *
describe_busy_time (const WfTrialResult *result)
{
    const guint count = wf_trial_result_get_n_refreshes (result);
    const guint measured = count > 0 ? wf_trial_result_get_measured (result, count - 1) : 0;
    double predicted;

    if (wf_trial_result_get_predicted (result, &predicted))
        return g_strdup_printf (_ ("BUSY %u ms, predicted %.0f ms"), measured, predicted);
    return g_strdup_printf (_ ("BUSY %u ms"), measured);
}

char *
editor_job_describe (const EditorJob *job)
{
    if (job->error != NULL)
        return describe_failure (job);
    if (job->kind == EDITOR_JOB_READ)
        return g_strdup_printf (_ ("Read %u bytes, twice alike"),
                                (guint) g_bytes_get_size (job->image));
    if (job->kind == EDITOR_JOB_FILL)
        return g_strdup (_ ("The virtual kit’s OTP holds this set"));
    return describe_busy_time (job->result);
}

static void
append_groups (GString *text, const char *label, guint32 groups)
{
    if (groups == 0)
        return;
    g_string_append_printf (text, " · %s", label);
    for (int group = -1; (group = g_bit_nth_lsf (groups, group)) >= 0;)
        g_string_append_printf (text, " %d", group);
}

static char *
describe_trial (const EditorJob *job)
{
    GString *text = g_string_new (NULL);
    int temperature;

    if (wf_trial_result_is_stock (job->result))
        g_string_append (text, _ ("Stock waveform"));
    else
        g_string_append_printf (text, _ ("Band %d"), wf_trial_result_get_band (job->result));
    if (wf_trial_result_get_temperature (job->result, &temperature))
        g_string_append_printf (text, " · %g °C", (double) temperature / WF_DEGREE);
    g_string_append_printf (text, " · %s", job->pattern_name);
    append_groups (text, _ ("muted"), job->muted);
    append_groups (text, _ ("solo"), job->soloed);
    if (wf_trial_result_get_n_clearing (job->result) > 0)
        g_string_append_printf (text, " · %s", _ ("cleared first"));
    return g_string_free (text, FALSE);
}

char *
editor_job_describe_detail (const EditorJob *job)
{
    const char *remark = NULL;

    if (was_cancelled (job))
        return g_strdup (job->trial != NULL ? _ ("The panel is off. A refresh that is cut short is "
                                                 "unbalanced, so follow it with a stock one.")
                                            : _ ("The panel is off."));
    if (editor_job_is_unconfirmed (job))
        return g_strdup (_ ("Balance the band, or press Send and confirm."));
    if (job->error != NULL)
        return g_strdup_printf ("%s [%s]", job->error->message,
                                wf_bridge_error_get_rule (job->error));
    if (job->result != NULL)
        return describe_trial (job);
    if (job->kind == EDITOR_JOB_READ)
        wf_controller_verify_read (wf_set_get_controller (job->set), &remark, NULL);
    return g_strdup (remark);
}

char *
editor_job_describe_warning (const EditorJob *job)
{
    g_autoptr (GString) text = g_string_new (NULL);
    const char *warning;
    const char *rule;

    for (guint i = 0; job->result != NULL &&
                      (warning = wf_trial_result_get_warning (job->result, i, &rule)) != NULL;
         i++)
        g_string_append_printf (text, "%s%s [%s]", i > 0 ? "\n" : "", warning, rule);
    return text->len > 0 ? g_strdup (text->str) : NULL;
}
