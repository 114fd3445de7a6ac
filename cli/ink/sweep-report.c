/* What a sweep prints. */
#include "shared.h"

static json_t *
json_of_variant (const WfSweep *sweep, guint index)
{
    return json_pack ("{s:s, s:s, s:o, s:b}", "variant", wf_sweep_get_name (sweep, index), "values",
                      wf_sweep_get_values (sweep, index), "duration_ms",
                      cli_json_real (wf_sweep_get_duration (sweep, index), 3), "balanced",
                      wf_sweep_is_balanced (sweep, index));
}

static void
add_figure (CliTable *table, double value, int decimals)
{
    if (isnan (value))
        cli_table_add (table, TRUE, "%s", "-");
    else
        cli_table_add (table, TRUE, "%.*f", decimals, value);
}

static CliTable *
new_table (void)
{
    CliTable *table = cli_table_new ();

    cli_table_add_row (table);
    cli_table_add (table, FALSE, "%s", _ ("variant"));
    cli_table_add (table, FALSE, "%s", _ ("values"));
    cli_table_add (table, FALSE, "%s", _ ("DC"));
    cli_table_add (table, TRUE, "%s", _ ("time, ms"));
    return table;
}

static void
add_variant (CliTable *table, const WfSweep *sweep, guint index)
{
    cli_table_add_row (table);
    cli_table_add (table, FALSE, "%s", wf_sweep_get_name (sweep, index));
    cli_table_add (table, FALSE, "%s", wf_sweep_get_values (sweep, index));
    cli_table_add (table, FALSE, "%s",
                   wf_sweep_is_balanced (sweep, index) ? C_ ("DC balance", "ok")
                                                       : C_ ("DC balance", "warning"));
    add_figure (table, wf_sweep_get_duration (sweep, index), 0);
}

CliStatus
cli_report_variants (const WfSweep *sweep, gboolean as_json)
{
    g_autoptr (CliTable) table = new_table ();
    g_autoptr (GString) text = g_string_new (NULL);
    json_t *list = as_json ? json_array () : NULL;

    for (guint i = 0; i < wf_sweep_get_length (sweep); i++) {
        if (as_json)
            json_array_append_new (list, json_of_variant (sweep, i));
        else
            add_variant (table, sweep, i);
    }
    cli_table_append_to (table, text);
    return as_json ? cli_write_json (json_pack ("{s:o}", "variants", list))
                   : cli_write_text (text->str);
}

static CliStatus
print_ranking_json (const WfSweep *sweep, const WfRanking *ranking, gboolean simulated)
{
    json_t *list = json_array ();
    const WfGhosting *ghosting;
    gboolean unbeaten;
    guint index;

    for (guint i = 0; (ghosting = wf_ranking_get (ranking, i, &index, &unbeaten)) != NULL; i++) {
        json_t *entry = json_of_variant (sweep, index);

        json_object_set_new (entry, "worst", cli_json_real (wf_ghosting_get_worst (ghosting), 4));
        json_object_set_new (entry, "unbeaten", json_boolean (unbeaten));
        json_object_update_new (entry, cli_json_ghosting (ghosting));
        json_array_append_new (list, entry);
    }
    return cli_write_json (json_pack ("{s:b, s:o}", "comparative", simulated, "ranking", list));
}

CliStatus
cli_report_ranking (const WfSweep *sweep, const WfRanking *ranking, gboolean simulated,
                    gboolean as_json)
{
    g_autoptr (CliTable) table = new_table ();
    g_autoptr (GString) text = g_string_new (NULL);
    const WfGhosting *ghosting;
    gboolean unbeaten;
    guint index;
    guint count = 0;

    if (as_json)
        return print_ranking_json (sweep, ranking, simulated);
    cli_table_add (table, TRUE, "%s", _ ("ghosting"));
    cli_table_add (table, TRUE, "%s", _ ("contrast"));
    for (; (ghosting = wf_ranking_get (ranking, count, &index, &unbeaten)) != NULL; count++) {
        add_variant (table, sweep, index);
        add_figure (table, wf_ghosting_get_worst (ghosting), 2);
        add_figure (table, wf_ghosting_get_contrast (ghosting), 1);
        if (unbeaten)
            cli_table_add (table, FALSE, "%s", "*");
    }
    cli_table_append_to (table, text);
    g_string_append (text, _ ("* No other variant is both cleaner and faster.\n"));
    if (count < wf_sweep_get_length (sweep))
        g_string_append_printf (text,
                                g_dngettext (GETTEXT_PACKAGE,
                                             "Left out for want of readings: %u of %u variant.\n",
                                             "Left out for want of readings: %u of %u variants.\n",
                                             wf_sweep_get_length (sweep)),
                                wf_sweep_get_length (sweep) - count, wf_sweep_get_length (sweep));
    if (simulated)
        g_string_append (text,
                         _ ("The readings are simulated, so the ranking is only comparative.\n"));
    return cli_write_text (text->str);
}
