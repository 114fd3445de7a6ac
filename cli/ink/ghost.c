/* waveform ghost */
#include "shared.h"

static struct {
    char *panel, *temperature, *colours, *table, *variant;
    gboolean as_json, strict;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "panel", 'p', 0, G_OPTION_ARG_STRING, &given.panel, N_("Pass or fail against this panel's sheet"), "ID" },
    { "temperature", 't', 0, G_OPTION_ARG_STRING, &given.temperature, N_("The degrees at which the readings were taken, instead of 23"), "C" },
    { "strict", 0, 0, G_OPTION_ARG_NONE, &given.strict, N_("Fail a result that is in doubt, such as ghosting above the typical"), NULL },
    { "variant", 0, 0, G_OPTION_ARG_STRING, &given.variant, N_("Take this variant's rows from a sweep's table"), N_("NAME") },
    { "write-table", 0, 0, G_OPTION_ARG_FILENAME, &given.table, N_("Write the empty table instead; - is standard output"), N_("FILE") },
    { "colours", 0, 0, G_OPTION_ARG_STRING, &given.colours, N_("The pattern's colours, if they are not the panel's"), N_("NAME,...") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &given.as_json, N_("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    const WfPanel *panel;
    WfPalette palette;
    int temperature;
} Plan;

static const char *const verdicts[] = { NULL, "pass", "doubt", "fail" };

static json_t *
json_of_limits (const WfGhosting *ghosting)
{
    json_t *limits = json_array ();
    const char *subject;
    const char *limit;
    WfVerdict verdict;
    double value;

    for (guint i = 0;
         (subject = wf_ghosting_get_limit (ghosting, i, &value, &limit, &verdict)) != NULL; i++)
        json_array_append_new (limits, json_pack ("{s:s, s:o, s:s, s:s?}", "figure", subject,
                                                  "value", cli_json_real (value, 4), "limit", limit,
                                                  "verdict", verdicts[verdict]));
    return limits;
}

static json_t *
json_of_cell (WfPixel from, WfPixel to)
{
    return json_pack ("{s:s, s:s}", "from", wf_pixel_get_name (from), "to", wf_pixel_get_name (to));
}

json_t *
cli_json_ghosting (const WfGhosting *ghosting)
{
    json_t *figures = json_object ();
    json_t *causes = json_object ();
    json_t *lightness = json_object ();

    for (WfPixel colour = 0; wf_pixel_get_name (colour) != NULL; colour++) {
        const char *name = wf_pixel_get_name (colour);
        WfPixel pair[2];
        const double figure = wf_ghosting_get_figure (ghosting, colour, &pair[0], &pair[1]);

        if (isnan (figure))
            continue;
        json_object_set_new (figures, name, cli_json_real (figure, 4));
        json_object_set_new (
            causes, name,
            json_pack ("[o, o]", json_of_cell (pair[0], colour), json_of_cell (pair[1], colour)));
        json_object_set_new (lightness, name,
                             cli_json_real (wf_ghosting_get_lightness (ghosting, colour), 4));
    }
    return json_pack ("{s:o, s:s, s:o, s:o, s:o}", "ghosting", figures, "formula",
                      wf_ghosting_is_distance (ghosting) ? "delta-e" : "delta-l", "causes", causes,
                      "lightness", lightness, "contrast",
                      cli_json_real (wf_ghosting_get_contrast (ghosting), 4));
}

static CliStatus
print_json (const WfGhosting *ghosting, const WfReadings *readings, const Plan *plan)
{
    json_t *document = cli_json_ghosting (ghosting);
    json_t *notes = json_array ();

    for (guint i = 0; wf_ghosting_get_remark (ghosting, i) != NULL; i++)
        json_array_append_new (notes, json_string (wf_ghosting_get_remark (ghosting, i)));
    if (plan->panel != NULL)
        json_object_update_new (document, json_pack ("{s:s, s:f, s:o, s:s?}", "panel",
                                                     wf_panel_get_id (plan->panel), "temperature",
                                                     (double) plan->temperature / WF_DEGREE,
                                                     "limits", json_of_limits (ghosting), "verdict",
                                                     verdicts[wf_ghosting_get_verdict (ghosting)]));
    json_object_update_new (document,
                            json_pack ("{s:b, s:o}", "simulated",
                                       wf_readings_are_simulated (readings), "notes", notes));
    return cli_write_json (document);
}

static CliStatus
report (const char *input, const Plan *plan)
{
    g_autoptr (WfReadings) readings = cli_load_readings (input, plan->palette);
    g_autoptr (WfGhosting) ghosting = NULL;
    g_autoptr (GError) error = NULL;
    g_autofree char *text = NULL;

    if (readings == NULL)
        return CLI_FAILED;
    ghosting = wf_ghosting_new (readings, given.variant, &error);
    if (ghosting == NULL || (plan->panel != NULL &&
                             !wf_ghosting_judge (ghosting, plan->panel, plan->temperature, &error)))
        return cli_ink_fail (input, error);
    text = wf_ghosting_describe (ghosting);
    if ((given.as_json ? print_json (ghosting, readings, plan) : cli_write_text (text)) != CLI_OK)
        return CLI_FAILED;
    return wf_ghosting_get_verdict (ghosting) >= (given.strict ? WF_VERDICT_DOUBT : WF_VERDICT_FAIL)
               ? CLI_FAILED
               : CLI_OK;
}

static CliStatus
write_table (WfPalette palette)
{
    g_autoptr (WfReadings) readings = wf_readings_new ();
    g_autoptr (GBytes) table = NULL;

    wf_readings_add_blank (readings, NULL, palette != 0 ? palette : wf_palette_parse ("", NULL));
    table = wf_readings_encode (readings);
    return cli_guard_table (given.table) == CLI_OK ? cli_save_bytes (given.table, table)
                                                   : CLI_FAILED;
}

static CliStatus
check_call (char **inputs, Plan *plan)
{
    g_autoptr (GError) error = NULL;

    if (g_strv_length (inputs) != (given.table == NULL ? 1 : 0))
        return cli_misuse (&cli_ghost,
                           _ ("name one file of readings, or --write-table for an empty one"));
    if (given.panel == NULL && (given.temperature != NULL || given.strict))
        return cli_misuse (&cli_ghost, _ ("--temperature and --strict go with --panel"));
    if (given.panel != NULL)
        plan->panel = wf_panel_find (given.panel, &error);
    if (plan->panel != NULL)
        plan->palette = wf_panel_get_palette (plan->panel);
    if (given.colours != NULL && error == NULL)
        plan->palette = wf_palette_parse (given.colours, &error);
    if (error != NULL)
        return cli_misuse (&cli_ghost, "%s", error->message);
    return cli_parse_degrees (&cli_ghost, "--temperature", given.temperature, &plan->temperature);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_ghost, arguments, (const GOptionEntry *[]){ entries, NULL });
    Plan plan = { .temperature = CLI_ROOM_TEMPERATURE };

    if (inputs == NULL || check_call (inputs, &plan) != CLI_OK)
        return CLI_MISUSED;
    return given.table != NULL ? write_table (plan.palette) : report (inputs[0], &plan);
}

const CliCommand cli_ghost = {
    .name = "ghost",
    .arguments = N_ ("(READINGS [--json] | --write-table FILE) [--panel ID]"),
    .summary = CLI_GHOST_SUMMARY,
    .examples = "  waveform ghost --write-table readings.csv --panel GDEM037F51\n"
                "  waveform ghost readings.csv --panel GDEM037F51 --temperature 25\n"
                "  waveform ghost chart.ti3 --json\n",
    .run = run,
};
