#include "trial.h"

WfTrialResult *
wf_trial_result_new (void)
{
    WfTrialResult *result = g_new0 (WfTrialResult, 1);

    result->band = -1;
    result->measured = g_array_new (FALSE, FALSE, sizeof (guint));
    result->rules = g_ptr_array_new ();
    result->warnings = g_ptr_array_new_with_free_func (g_free);
    return result;
}

void
wf_trial_result_free (WfTrialResult *result)
{
    if (result == NULL || !wf_let_go (&result->holds))
        return;
    g_array_unref (result->measured);
    g_ptr_array_unref (result->rules);
    g_ptr_array_unref (result->warnings);
    g_free (result);
}

WF_DEFINE_HELD_TYPE (WfTrialResult, wf_trial_result)

void
wf_trial_result_warn (WfTrialResult *result, const char *rule, const char *format, ...)
{
    va_list arguments;

    va_start (arguments, format);
    g_ptr_array_add (result->warnings, g_strdup_vprintf (format, arguments));
    va_end (arguments);
    g_ptr_array_add (result->rules, (gpointer) rule);
}

int
wf_trial_result_get_band (const WfTrialResult *result)
{
    return result->band;
}

gboolean
wf_trial_result_is_stock (const WfTrialResult *result)
{
    return result->stock;
}

gboolean
wf_trial_result_get_temperature (const WfTrialResult *result, int *temperature)
{
    *temperature = result->temperature;
    return result->has_temperature;
}

WfPalette
wf_trial_result_get_palette (const WfTrialResult *result)
{
    return result->palette;
}

guint
wf_trial_result_get_n_refreshes (const WfTrialResult *result)
{
    return result->measured->len;
}

guint
wf_trial_result_get_n_clearing (const WfTrialResult *result)
{
    return result->n_clearing;
}

guint
wf_trial_result_get_measured (const WfTrialResult *result, guint refresh)
{
    g_return_val_if_fail (refresh < result->measured->len, 0);
    return g_array_index (result->measured, guint, refresh);
}

gboolean
wf_trial_result_get_predicted (const WfTrialResult *result, double *milliseconds)
{
    *milliseconds = result->predicted;
    return result->has_prediction;
}

guint64
wf_trial_result_get_wire_bytes (const WfTrialResult *result)
{
    return result->wire_bytes;
}

const char *
wf_trial_result_get_warning (const WfTrialResult *result, guint index, const char **rule)
{
    if (index >= result->warnings->len)
        return NULL;
    if (rule != NULL)
        *rule = g_ptr_array_index (result->rules, index);
    return g_ptr_array_index (result->warnings, index);
}
