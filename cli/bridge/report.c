/* What a trial measured, as text or JSON. */
#include "commands.h"
#include "model/terms.h"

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
start_row (CliTable *table, const char *heading)
{
    cli_table_add_row (table);
    cli_table_add (table, FALSE, "%s", heading);
}

static void
add_waveform (CliTable *table, const WfTrialResult *result, const WfSet *set)
{
    const int band = wf_trial_result_get_band (result);
    g_autofree char *range =
        band >= 0 ? wf_band_describe_range (wf_set_get_band (set, band)) : NULL;
    g_autofree char *degrees = NULL;
    int temperature;

    start_row (table, _ ("Temperature"));
    if (wf_trial_result_get_temperature (result, &temperature)) {
        degrees = cli_format_number ((double) temperature / WF_DEGREE, 2, FALSE);
        cli_table_add (table, FALSE, _ ("%s °C"), degrees);
    } else {
        cli_table_add (table, FALSE, _ ("not read"));
    }
    start_row (table, C_ ("what a panel played", "Waveform"));
    if (!wf_trial_result_is_stock (result))
        cli_table_add (table, FALSE, _ ("band %d (%s)"), band, range);
    else if (band >= 0)
        cli_table_add (table, FALSE, _ ("the panel's own, with the set's settings"));
    else
        cli_table_add (table, FALSE, _ ("the panel's own"));
}

static void
add_times (CliTable *table, const WfTrialResult *result)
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
    start_row (table, "BUSY");
    if (wf_trial_result_get_predicted (result, &predicted))
        cli_table_add (table, FALSE,
                       _ ("%s ms measured; %.0f ms predicted, without the power ramps"), times->str,
                       predicted);
    else
        cli_table_add (table, FALSE, _ ("%s ms measured"), times->str);
}

CliStatus
cli_report_trial (const WfTrialResult *result, const WfSet *set, const WfBridge *bridge,
                  gboolean as_json)
{
    const guint n_refreshes = wf_trial_result_get_n_refreshes (result);
    const guint n_clearing = wf_trial_result_get_n_clearing (result);
    const gulong n_bytes = (gulong) wf_trial_result_get_wire_bytes (result);
    g_autoptr (CliTable) table = cli_table_new ();
    g_autoptr (GString) text = g_string_new (NULL);

    if (as_json)
        return cli_write_json (json_of_result (result, bridge));
    start_row (table, _ ("Kit"));
    cli_table_add (table, FALSE, "%s", wf_term (wf_bridge_get_board (bridge)));
    add_waveform (table, result, set);
    start_row (table, C_ ("count", "Refreshes"));
    if (n_clearing > 0)
        cli_table_add (table, FALSE, _ ("%u, of which %u cleared the panel"), n_refreshes,
                       n_clearing);
    else
        cli_table_add (table, FALSE, "%u", n_refreshes);
    add_times (table, result);
    start_row (table, C_ ("traffic on the serial line", "Wire"));
    cli_table_add (table, FALSE, g_dngettext (GETTEXT_PACKAGE, "%lu byte", "%lu bytes", n_bytes),
                   n_bytes);
    cli_table_append_to (table, text);
    return cli_write_text (text->str);
}
