/* waveform ports */
#include "commands.h"

static gboolean as_json;

static const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};

static CliStatus
print_json (const WfPortList *list)
{
    json_t *ports = json_array ();
    const char *description;
    const char *name;

    for (guint i = 0; (name = wf_port_list_get (list, i, &description)) != NULL; i++)
        json_array_append_new (ports, json_pack ("{s:o, s:s}", "name", cli_json_path (name),
                                                 "description", description));
    return cli_write_json (json_pack ("{s:o}", "ports", ports));
}

static CliStatus
print_table (const WfPortList *list)
{
    g_autoptr (CliTable) table = cli_table_new ();
    g_autoptr (GString) text = g_string_new (NULL);
    const char *description;
    const char *name;

    for (guint i = 0; (name = wf_port_list_get (list, i, &description)) != NULL; i++) {
        cli_table_add_row (table);
        cli_table_add (table, FALSE, "%s", name);
        cli_table_add (table, FALSE, "%s", description);
    }
    cli_table_append_to (table, text);
    return cli_write_text (text->str);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) operands =
        cli_parse (&cli_ports, arguments, (const GOptionEntry *[]){ entries, NULL });
    g_autoptr (WfPortList) list = NULL;

    if (operands == NULL)
        return CLI_MISUSED;
    if (operands[0] != NULL)
        return cli_misuse (&cli_ports, _ ("it takes no argument, so not \"%s\""), operands[0]);
    list = wf_port_list_new ();
    return as_json ? print_json (list) : print_table (list);
}

const CliCommand cli_ports = {
    .name = "ports",
    .arguments = "[--json]",
    .summary = CLI_PORTS_SUMMARY,
    .examples = "  waveform ports\n",
    .run = run,
};
