/* waveform scan */
#include "cli.h"

#include <string.h>

static gboolean as_json;

static const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON, with each table's bytes"), NULL },
    G_OPTION_ENTRY_NULL,
};

/* Of a candidate if there is one, and else of the table. */
static GStrv
list_fits (const WfTable *table, const WfCandidate *candidate)
{
    g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (candidate != NULL ? wf_candidate_fits (candidate, controller)
                              : wf_table_fits (table, controller))
            g_strv_builder_add (ids, wf_controller_get_id (controller));
    }
    return g_strv_builder_end (ids);
}

static char *
join_for_shell (GStrv words)
{
    GString *line = g_string_new (NULL);

    for (char **word = words; *word != NULL; word++) {
        g_autofree char *valid = g_utf8_make_valid (*word, -1);
        const gboolean is_plain =
            valid[strspn (valid, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-./@=")] == '\0';
        g_autofree char *quoted = is_plain ? g_strdup (valid) : g_shell_quote (valid);

        g_string_append_printf (line, word == words ? "%s" : " %s", quoted);
    }
    return g_string_free (line, FALSE);
}

static char *
output_name (const WfCandidate *candidate)
{
    GString *name = g_string_new (NULL);

    for (const char *at = wf_candidate_get_name (candidate); *at != '\0'; at++) {
        if (g_ascii_isalnum (*at))
            g_string_append_c (name, g_ascii_tolower (*at));
        else if (name->len > 0 && name->str[name->len - 1] != '-')
            g_string_append_c (name, '-');
    }
    if (name->len > 0 && name->str[name->len - 1] == '-')
        g_string_truncate (name, name->len - 1);
    return g_string_free (g_string_append (name, name->len > 0 ? ".xml" : "set.xml"), FALSE);
}

/* Where several controllers fit, the choice is the user's, and the command says ID. */
static char *
convert_command (const char *path, const WfScan *scan, const WfCandidate *candidate, GStrv fits)
{
    g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
    g_autofree char *output = output_name (candidate);
    g_auto (GStrv) words = NULL;
    const WfController *told = cli_input_get_controller ();

    g_strv_builder_add_many (builder, "waveform", "convert", path, NULL);
    if (wf_scan_get_controller (scan) == NULL)
        g_strv_builder_add_many (builder, "--controller",
                                 told != NULL                ? wf_controller_get_id (told)
                                 : g_strv_length (fits) == 1 ? fits[0]
                                                             : "ID",
                                 NULL);
    cli_input_repeat_options (builder);
    for (const char *const *glob = wf_candidate_get_globs (candidate); *glob != NULL; glob++)
        g_strv_builder_add_many (builder, "--table", *glob, NULL);
    g_strv_builder_add_many (builder, "-o", output, NULL);
    words = g_strv_builder_end (builder);
    return join_for_shell (words);
}

static json_t *
json_list (GStrv texts)
{
    json_t *list = json_array ();

    for (; *texts != NULL; texts++)
        json_array_append_new (list, json_string (*texts));
    return list;
}

static json_t *
json_hex (GBytes *bytes)
{
    static const char digits[] = "0123456789abcdef";
    gsize length;
    const guint8 *data = g_bytes_get_data (bytes, &length);
    g_autofree char *text = g_malloc0 (2 * length + 1);

    for (gsize i = 0; i < length; i++) {
        text[2 * i] = digits[data[i] >> 4];
        text[2 * i + 1] = digits[data[i] & 0x0F];
    }
    return json_string (text);
}

static json_t *
table_json (const WfTable *table)
{
    GBytes *bytes = wf_table_get_bytes (table);
    g_auto (GStrv) fits = list_fits (table, NULL);

    return json_pack ("{s:s, s:i, s:o, s:o, s:o, s:o, s:o}", "name", wf_table_get_name (table),
                      "line", (int) wf_table_get_line (table), "length",
                      bytes != NULL ? json_integer ((json_int_t) g_bytes_get_size (bytes))
                                    : json_null (),
                      "bytes", bytes != NULL ? json_hex (bytes) : json_null (), "role",
                      cli_json_text (wf_table_get_role (table)), "controllers", json_list (fits),
                      "problem", cli_json_text (wf_table_get_problem (table)));
}

static json_t *
candidate_json (const char *path, const WfScan *scan, const WfCandidate *candidate)
{
    g_auto (GStrv) fits = list_fits (NULL, candidate);
    g_autofree char *command = convert_command (path, scan, candidate, fits);
    json_t *tables = json_array ();
    const WfTable *table;

    for (guint i = 0; (table = wf_candidate_get_table (candidate, i)) != NULL; i++)
        json_array_append_new (tables, json_string (wf_table_get_name (table)));
    return json_pack ("{s:s, s:i, s:o, s:o, s:o, s:o}", "name", wf_candidate_get_name (candidate),
                      "line", (int) wf_candidate_get_line (candidate), "tables", tables, "globs",
                      json_list ((GStrv) wf_candidate_get_globs (candidate)), "controllers",
                      json_list (fits), "command", cli_json_path (command));
}

/* Prints `before`, and then a value whose further lines start with `margin`. Takes the value. */
static gboolean
print_value (const char *before, json_t *value, const char *margin)
{
    g_autofree char *dumped = json_dumps (value, JSON_INDENT (2) | JSON_ENCODE_ANY);
    g_autoptr (GString) text = g_string_new (before);

    json_decref (value);
    for (const char *at = dumped; *at != '\0'; at++) {
        g_string_append_c (text, *at);
        if (*at == '\n')
            g_string_append (text, margin);
    }
    return cli_write (text->str, text->len) == CLI_OK;
}

static gboolean
print_item (guint index, json_t *item)
{
    return print_value (index > 0 ? ",\n    " : "\n    ", item, "    ");
}

static gboolean
end_list (guint length, const char *after)
{
    g_autofree char *text = g_strconcat (length > 0 ? "\n  ]" : "]", after, NULL);

    return cli_write (text, strlen (text)) == CLI_OK;
}

/* An item at a time: as one tree, the largest scan would not fit in 512 MB. */
static CliStatus
print_json (const char *path, const WfScan *scan)
{
    static const char tables_key[] = ",\n  \"tables\": [";
    const guint n_tables = wf_scan_get_n_tables (scan);
    const guint n_sets = wf_scan_get_n_candidates (scan);
    gboolean is_written = print_value ("{\n  \"path\": ", cli_json_path (path), "") &&
                          cli_write (tables_key, strlen (tables_key)) == CLI_OK;

    for (guint i = 0; is_written && i < n_tables; i++)
        is_written = print_item (i, table_json (wf_scan_get_table (scan, i)));
    is_written = is_written && end_list (n_tables, ",\n  \"sets\": [");
    for (guint i = 0; is_written && i < n_sets; i++)
        is_written = print_item (i, candidate_json (path, scan, wf_scan_get_candidate (scan, i)));
    return is_written && end_list (n_sets, "\n}\n") ? CLI_OK : CLI_FAILED;
}

static void
add_table_row (CliTable *rows, const WfTable *table)
{
    GBytes *bytes = wf_table_get_bytes (table);
    g_auto (GStrv) fits = list_fits (table, NULL);
    g_autofree char *joined = g_strjoinv (" ", fits);

    cli_table_add_row (rows);
    cli_table_add (rows, TRUE, "%u", wf_table_get_line (table));
    cli_table_add (rows, FALSE, "%s", wf_table_get_name (table));
    if (bytes != NULL)
        cli_table_add (rows, TRUE, "%u", (guint) g_bytes_get_size (bytes));
    else
        cli_table_add (rows, TRUE, "?");
    cli_table_add (rows, FALSE, "%s",
                   wf_table_get_role (table) != NULL ? wf_table_get_role (table) : "-");
    cli_table_add (rows, FALSE, "%s",
                   bytes == NULL     ? _ ("(cannot be read)")
                   : *joined != '\0' ? joined
                                     : "-");
}

static void
append_candidate (GString *text, const char *path, const WfScan *scan, const WfCandidate *candidate)
{
    g_auto (GStrv) fits = list_fits (NULL, candidate);
    g_autofree char *joined = g_strjoinv (", ", fits);
    g_autofree char *command = convert_command (path, scan, candidate, fits);

    /* Translators: "Set" is a noun. The last %s is a command. */
    g_string_append_printf (text, _ ("\nSet %s, from line %u, fits %s\n  %s\n"),
                            wf_candidate_get_name (candidate), wf_candidate_get_line (candidate),
                            /* Translators: follows "fits". */
                            *joined != '\0' ? joined : _ ("no known controller as it is"), command);
}

static CliStatus
print_text (const char *path, const WfScan *scan)
{
    /* Translators: a column that lists the controllers which a table fits. */
    const char *const fits = _ ("fits");
    const char *const headings[] = { _ ("line"), _ ("table"), _ ("bytes"), _ ("role"), fits };
    g_autoptr (GString) text = g_string_new (NULL);
    g_autoptr (CliTable) rows = cli_table_new ();

    if (wf_scan_get_n_tables (scan) == 0)
        return cli_write_text (_ ("No table was found.\n"));
    cli_table_add_row (rows);
    for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
        cli_table_add (rows, i == 0 || i == 2, "%s", headings[i]);
    for (guint i = 0; i < wf_scan_get_n_tables (scan); i++)
        add_table_row (rows, wf_scan_get_table (scan, i));
    cli_table_append_to (rows, text);
    for (guint i = 0; i < wf_scan_get_n_candidates (scan); i++)
        append_candidate (text, path, scan, wf_scan_get_candidate (scan, i));
    if (wf_scan_get_n_candidates (scan) == 0)
        g_string_append (text,
                         _ ("\nNone of them looks like a waveform; --role assigns one by hand.\n"));
    return cli_write_text (text->str);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs = cli_parse (
        &cli_scan, arguments, (const GOptionEntry *[]){ entries, cli_input_entries, NULL });
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfScan) scan = NULL;

    if (inputs == NULL || cli_input_prepare (&cli_scan) != CLI_OK)
        return CLI_MISUSED;
    if (g_strv_length (inputs) != 1)
        return cli_misuse (&cli_scan, _ ("name one file"));
    scan = cli_input_scan (inputs[0], &error);
    if (scan == NULL)
        return cli_fail (inputs[0], error);
    wf_scan_report (scan, findings);
    cli_print_findings (findings, inputs[0], WF_SEVERITY_NOTE);
    return (as_json ? print_json : print_text) (inputs[0], scan);
}

const CliCommand cli_scan = {
    .name = "scan",
    .arguments = N_ ("FILE [--json]"),
    .summary = N_ ("List the tables in a driver's source or a log, and the sets that they make"),
    .examples = "  waveform scan driver.cpp\n"
                "  waveform scan panel.h --include commands.h --define T1=25 --json\n",
    .run = run,
};
