/* What a trial measured, as text or JSON. */
#include "commands.h"

#define MAX_LISTED 8

static json_t *
json_of_warnings (const WfTrialResult *result)
{
    json_t *list = json_array ();
    const char *message;
    const char *rule;

    for (guint i = 0; (message = wf_trial_result_get_warning (result, i, &rule)) != NULL; i++)
        json_array_append_new (list, json_pack ("{s:s, s:s}", "rule", rule, "message", message));
    return list;
}

static json_t *
json_of_result (const WfTrialResult *result, const WfBridge *bridge)
{
    const int band = wf_trial_result_get_band (result);
    json_t *measured = json_array ();
    double predicted;
    int temperature;
    const gboolean has_prediction = wf_trial_result_get_predicted (result, &predicted);
    const gboolean has_temperature = wf_trial_result_get_temperature (result, &temperature);

    for (guint i = 0; i < wf_trial_result_get_n_refreshes (result); i++)
        json_array_append_new (measured, json_integer (wf_trial_result_get_measured (result, i)));
    return json_pack ("{s:s, s:b, s:o, s:o, s:o, s:o, s:i, s:I, s:o}", "board",
                      wf_bridge_get_board (bridge), "stock", wf_trial_result_is_stock (result),
                      "band", band >= 0 ? json_integer (band) : json_null (), "temperature",
                      has_temperature ? json_real ((double) temperature / WF_DEGREE) : json_null (),
                      "predicted_ms", has_prediction ? json_real (predicted) : json_null (),
                      "measured_ms", measured, "clearing_refreshes",
                      (int) wf_trial_result_get_n_clearing (result), "wire_bytes",
                      (json_int_t) wf_trial_result_get_wire_bytes (result), "warnings",
                      json_of_warnings (result));
}

static void
append_waveform (GString *text, const WfTrialResult *result, const WfSet *set)
{
    const int band = wf_trial_result_get_band (result);
    g_autofree char *range =
        band >= 0 ? wf_band_describe_range (wf_set_get_band (set, band)) : NULL;
    g_autofree char *degrees = NULL;
    int temperature;

    if (wf_trial_result_get_temperature (result, &temperature)) {
        degrees = cli_format_number ((double) temperature / WF_DEGREE, 2, FALSE);
        g_string_append_printf (text, _ ("Temperature  %s °C\n"), degrees);
    } else {
        g_string_append (text, _ ("Temperature  not read\n"));
    }
    if (!wf_trial_result_is_stock (result))
        g_string_append_printf (text, _ ("Waveform     band %d (%s)\n"), band, range);
    else if (band >= 0)
        g_string_append (text, _ ("Waveform     the panel's own, with the set's settings\n"));
    else
        g_string_append (text, _ ("Waveform     the panel's own\n"));
}

static void
append_times (GString *text, const WfTrialResult *result)
{
    const guint count = wf_trial_result_get_n_refreshes (result);
    g_autoptr (GString) times = g_string_new (NULL);
    guint shortest = G_MAXUINT;
    guint longest = 0;
    double predicted;

    for (guint i = 0; i < count; i++) {
        const guint measured = wf_trial_result_get_measured (result, i);

        shortest = MIN (shortest, measured);
        longest = MAX (longest, measured);
        g_string_append_printf (times, i > 0 ? ", %u" : "%u", measured);
    }
    if (shortest == longest)
        g_string_printf (times, "%u", shortest);
    else if (count > MAX_LISTED)
        g_string_printf (times, _ ("%u to %u"), shortest, longest);
    g_string_append_printf (text, _ ("BUSY         %s ms measured"), times->str);
    if (wf_trial_result_get_predicted (result, &predicted))
        g_string_append_printf (text, _ ("; %.0f ms predicted, without the power ramps"),
                                predicted);
    g_string_append_c (text, '\n');
}

CliStatus
cli_report_trial (const WfTrialResult *result, const WfSet *set, const WfBridge *bridge,
                  gboolean as_json)
{
    g_autoptr (GString) text = g_string_new (NULL);

    if (as_json)
        return cli_write_json (json_of_result (result, bridge));
    g_string_append_printf (text, _ ("Kit          %s\n"), wf_bridge_get_board (bridge));
    append_waveform (text, result, set);
    g_string_append_printf (text, _ ("Refreshes    %u"), wf_trial_result_get_n_refreshes (result));
    if (wf_trial_result_get_n_clearing (result) > 0)
        g_string_append_printf (text, _ (", of which %u cleared the panel"),
                                wf_trial_result_get_n_clearing (result));
    g_string_append_c (text, '\n');
    append_times (text, result);
    g_string_append_printf (text, _ ("Wire         %lu bytes\n"),
                            (gulong) wf_trial_result_get_wire_bytes (result));
    return cli_write_text (text->str);
}
