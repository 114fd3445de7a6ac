/* waveform controllers */
#include "cli.h"
#include "model/terms.h"

static gboolean as_json;

static const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};

static const char *const topics[] = {
    [WF_TOPIC_LUTS] = "luts",
    [WF_TOPIC_IMAGE] = "image",
    [WF_TOPIC_RATES] = "rates",
    [WF_TOPIC_VOLTAGES] = "voltages",
};

json_t *
cli_json_evidence (const WfController *controller)
{
    json_t *evidence = json_object ();

    for (guint topic = 0; topic < G_N_ELEMENTS (topics); topic++) {
        const char *detail;
        const WfEvidence level = wf_controller_get_evidence (controller, topic, &detail);

        json_object_set_new (
            evidence, topics[topic],
            json_pack ("{s:s, s:s}", "level", wf_evidence_get_name (level), "detail", detail));
    }
    return evidence;
}

static json_t *
json_of_controller (const WfController *controller)
{
    const gsize size = wf_controller_get_image_size (controller);
    json_t *modes = json_array ();
    json_t *settings = json_array ();
    json_t *variants = json_array ();
    const char *name;

    for (guint i = 0; (name = wf_controller_get_mode (controller, i)) != NULL; i++)
        json_array_append_new (modes, json_string (name));
    for (guint i = 0; (name = wf_controller_get_setting (controller, i, NULL)) != NULL; i++)
        json_array_append_new (settings, json_string (name));
    for (guint i = 0; (name = wf_controller_get_image_variant (controller, i, NULL)) != NULL; i++)
        json_array_append_new (variants, json_string (name));
    return json_pack ("{s:s, s:s, s:o, s:o, s:i, s:o, s:o, s:o}", "id",
                      wf_controller_get_id (controller), "summary",
                      wf_controller_get_summary (controller), "modes", modes, "settings", settings,
                      "max_bands", (int) wf_controller_get_max_bands (controller), "image_size",
                      size > 0 ? json_integer ((json_int_t) size) : json_null (), "variants",
                      variants, "evidence", cli_json_evidence (controller));
}

static json_t *
json_of_panel (const WfPanel *panel)
{
    json_t *colours = json_array ();
    guint width;
    guint height;
    int coldest;
    int hottest;

    for (const char *const *colour = wf_panel_get_colours (panel); *colour != NULL; colour++)
        json_array_append_new (colours, json_string (*colour));
    wf_panel_get_size (panel, &width, &height);
    wf_panel_get_temperature_range (panel, &coldest, &hottest);
    return json_pack ("{s:s, s:s, s:i, s:i, s:o, s:i, s:i}", "id", wf_panel_get_id (panel),
                      "controller", wf_controller_get_id (wf_panel_get_controller (panel)), "width",
                      (int) width, "height", (int) height, "colours", colours, "coldest_celsius",
                      coldest / WF_DEGREE, "hottest_celsius", hottest / WF_DEGREE);
}

/* With `only`, that controller and its panels. */
static CliStatus
print_json (const WfController *only)
{
    json_t *controllers = json_array ();
    json_t *panels = json_array ();
    const WfController *controller;
    const WfPanel *panel;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (only == NULL || only == controller)
            json_array_append_new (controllers, json_of_controller (controller));
    }
    for (guint i = 0; (panel = wf_panel_get_nth (i)) != NULL; i++) {
        if (only == NULL || only == wf_panel_get_controller (panel))
            json_array_append_new (panels, json_of_panel (panel));
    }
    return cli_write_json (json_pack ("{s:o, s:o}", "controllers", controllers, "panels", panels));
}

static void
append_controllers (GString *text)
{
    g_autoptr (CliTable) table = cli_table_new ();
    const WfController *controller;

    cli_table_add (table, FALSE, "%s", _ ("controller"));
    for (guint topic = 0; topic < G_N_ELEMENTS (topics); topic++)
        cli_table_add (table, FALSE, "%s", wf_term (topics[topic]));
    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        cli_table_add_row (table);
        cli_table_add (table, FALSE, "%s", wf_controller_get_id (controller));
        for (guint topic = 0; topic < G_N_ELEMENTS (topics); topic++)
            cli_table_add (table, FALSE, "%s",
                           wf_term (wf_evidence_get_name (
                               wf_controller_get_evidence (controller, topic, NULL))));
        cli_table_add (table, FALSE, "%s", wf_controller_get_summary (controller));
    }
    cli_table_append_to (table, text);
}

static char *
list_colours (const WfPanel *panel)
{
    GString *list = g_string_new (NULL);

    for (const char *const *colour = wf_panel_get_colours (panel); *colour != NULL; colour++)
        g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", wf_term (*colour));
    return g_string_free (list, FALSE);
}

static void
append_panels (GString *text)
{
    g_autoptr (CliTable) table = cli_table_new ();
    const char *const headings[] = { _ ("panel"), _ ("controller"), _ ("pixels"), "°C",
                                     _ ("colours") };
    const WfPanel *panel;

    for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
        cli_table_add (table, FALSE, "%s", headings[i]);
    for (guint i = 0; (panel = wf_panel_get_nth (i)) != NULL; i++) {
        g_autofree char *colours = list_colours (panel);
        guint width;
        guint height;
        int coldest;
        int hottest;

        wf_panel_get_size (panel, &width, &height);
        wf_panel_get_temperature_range (panel, &coldest, &hottest);
        cli_table_add_row (table);
        cli_table_add (table, FALSE, "%s", wf_panel_get_id (panel));
        cli_table_add (table, FALSE, "%s", wf_controller_get_id (wf_panel_get_controller (panel)));
        cli_table_add (table, FALSE, "%u x %u", width, height);
        cli_table_add (table, FALSE, _ ("%d to %d"), coldest / WF_DEGREE, hottest / WF_DEGREE);
        cli_table_add (table, FALSE, "%s", colours);
    }
    cli_table_append_to (table, text);
}

static CliStatus
print_overview (void)
{
    g_autoptr (GString) text = g_string_new (NULL);

    append_controllers (text);
    g_string_append_c (text, '\n');
    append_panels (text);
    g_string_append (text, _ ("\nEach word says how well a layout is known: real-data, datasheet, "
                              "inferred or unknown.\n"
                              "Nothing was tried on hardware. \"waveform controllers ID\" gives "
                              "the details of one.\n"));
    return cli_write_text (text->str);
}

static CliStatus
print_one (const char *id)
{
    const WfPanel *panel = wf_panel_find (id, NULL);
    g_autoptr (GError) error = NULL;
    const WfController *controller =
        panel != NULL ? wf_panel_get_controller (panel) : wf_controller_find (id, &error);
    g_autofree char *about_panel = NULL;
    g_autofree char *about_controller = NULL;
    g_autofree char *text = NULL;

    if (error != NULL)
        return cli_misuse (&cli_controllers, "%s", error->message);
    if (as_json)
        return print_json (controller);
    about_controller = wf_controller_describe (controller);
    if (panel == NULL)
        return cli_write_text (about_controller);
    about_panel = wf_panel_describe (panel);
    text = g_strconcat (about_panel, "\n", about_controller, NULL);
    return cli_write_text (text);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) ids =
        cli_parse (&cli_controllers, arguments, (const GOptionEntry *[]){ entries, NULL });

    if (ids == NULL)
        return CLI_MISUSED;
    if (g_strv_length (ids) > 1)
        return cli_misuse (&cli_controllers, _ ("name at most one controller or panel"));
    if (ids[0] != NULL)
        return print_one (ids[0]);
    return as_json ? print_json (NULL) : print_overview ();
}

const CliCommand cli_controllers = {
    .name = "controllers",
    .arguments = N_ ("[ID] [--json]"),
    .summary = N_ ("List the controllers and panels, and how well each is known"),
    .examples = "  waveform controllers\n"
                "  waveform controllers ssd1681\n"
                "  waveform controllers GDEW042Z15\n",
    .run = run,
};
