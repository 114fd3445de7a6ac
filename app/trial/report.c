/* A finished job in words. */
#include "document/words.h"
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
        /* Translators: BUSY is the name of a pin, which signals for as long as a refresh lasts. */
        return g_strdup_printf (_ ("BUSY %u ms, predicted %.0f ms"), measured, predicted);
    return g_strdup_printf (_ ("BUSY %u ms"), measured);
}

static char *
describe_read (guint size)
{
    return g_strdup_printf (
        /* Translators: the memory was read twice, with the same result. */
        ngettext ("Read %u byte, twice alike", "Read %u bytes, twice alike", size), size);
}

char *
editor_job_describe (const EditorJob *job)
{
    if (job->error != NULL)
        return describe_failure (job);
    if (job->kind == EDITOR_JOB_READ)
        return describe_read ((guint) g_bytes_get_size (job->image));
    if (job->kind == EDITOR_JOB_FILL)
        return g_strdup (_ ("The virtual kit’s OTP holds this set"));
    return describe_busy_time (job->result);
}

static char *
list_groups (guint32 groups)
{
    GString *list = g_string_new (NULL);

    for (int group = -1; (group = g_bit_nth_lsf (groups, group)) >= 0;) {
        g_autofree char *number = g_strdup_printf ("%d", group);

        editor_list_append (list, number);
    }
    return g_string_free (list, FALSE);
}

static char *
describe_trial (const EditorJob *job)
{
    GString *text = g_string_new (NULL);
    g_autofree char *muted = list_groups (job->muted);
    g_autofree char *soloed = list_groups (job->soloed);
    int temperature;

    if (wf_trial_result_is_stock (job->result))
        /* Translators: the panel's own, from the factory. */
        g_string_append (text, _ ("Stock waveform"));
    else
        g_string_append_printf (text, _ ("Band %u"),
                                (guint) wf_trial_result_get_band (job->result));
    if (wf_trial_result_get_temperature (job->result, &temperature))
        editor_facts_append (text, _ ("%g °C"), (double) temperature / WF_DEGREE);
    editor_facts_append (text, "%s", job->pattern_name);
    if (job->muted != 0)
        /* Translators: %s lists the numbers of the groups that drove nothing. */
        editor_facts_append (text, _ ("muted %s"), muted);
    if (job->soloed != 0)
        /* Translators: %s lists the numbers of the only groups that drove the panel. */
        editor_facts_append (text, _ ("solo %s"), soloed);
    if (wf_trial_result_get_n_clearing (job->result) > 0)
        /* Translators: the panel was wiped before the trial. */
        editor_facts_append (text, "%s", _ ("cleared first"));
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
