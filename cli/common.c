/* Options, messages and output. */
#include "cli.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

void
cli_write_message (const char *text)
{
    (void) fputs (text, stderr);
}

CliStatus
cli_misuse (const CliCommand *command, const char *format, ...)
{
    g_autoptr (GString) text = g_string_new ("waveform: error: ");
    va_list arguments;

    va_start (arguments, format);
    g_string_append_vprintf (text, format, arguments);
    va_end (arguments);
    g_string_append_c (text, '\n');
    if (command != NULL)
        g_string_append_printf (text,
                                _ ("Usage: waveform %s %s\n\"waveform %s --help\" says more.\n"),
                                command->name, command->arguments, command->name);
    else
        g_string_append (text, _ ("\"waveform --help\" lists the commands.\n"));
    cli_write_message (text->str);
    return CLI_MISUSED;
}

GStrv
cli_parse (const CliCommand *command, char **arguments, const GOptionEntry *const *groups)
{
    g_autofree char *program = g_strconcat ("waveform ", command->name, NULL);
    g_autoptr (GOptionContext) context = g_option_context_new (command->arguments);
    g_auto (GStrv) remaining = g_strdupv (arguments);
    g_autoptr (GError) error = NULL;
    GStrv operands = NULL;
    const GOptionEntry operand_entries[] = {
        { G_OPTION_REMAINING, 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_FILENAME_ARRAY, &operands, NULL,
          NULL },
        G_OPTION_ENTRY_NULL,
    };

    g_set_prgname (program);
    g_option_context_set_summary (context, _ (command->summary));
    g_option_context_set_description (context, command->examples);
    for (; *groups != NULL; groups++)
        g_option_context_add_main_entries (context, *groups, GETTEXT_PACKAGE);
    g_option_context_add_main_entries (context, operand_entries, GETTEXT_PACKAGE);
    if (!g_option_context_parse_strv (context, &remaining, &error)) {
        cli_misuse (command, "%s", error->message);
        return NULL;
    }
    return operands != NULL ? operands : g_new0 (char *, 1);
}

void
cli_append_findings (GString *text, const WfFindings *findings, const char *path, WfSeverity least)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);
        g_autofree char *line = NULL;

        if (wf_finding_get_severity (finding) < least)
            continue;
        line = wf_finding_to_string (finding, path);
        g_string_append_printf (text, "%s\n", line);
    }
}

void
cli_print_findings (const WfFindings *findings, const char *path, WfSeverity least)
{
    g_autoptr (GString) text = g_string_new (NULL);

    cli_append_findings (text, findings, path, least);
    cli_write_message (text->str);
}

CliStatus
cli_fail (const char *path, const GError *error)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();

    wf_findings_add_error (findings, error);
    cli_print_findings (findings, path, WF_SEVERITY_NOTE);
    return CLI_FAILED;
}

CliStatus
cli_write (const void *bytes, gsize length)
{
    if (fwrite (bytes, 1, length, stdout) == length && fflush (stdout) == 0)
        return CLI_OK;
    g_printerr (_ ("waveform: error: cannot write to standard output: %s\n"), g_strerror (errno));
    return CLI_FAILED;
}

CliStatus
cli_write_text (const char *text)
{
    return cli_write (text, strlen (text));
}

CliStatus
cli_write_json (json_t *document)
{
    char *text = json_dumps (document, JSON_INDENT (2) | JSON_REAL_PRECISION (15));
    g_autofree char *line = g_strconcat (text, "\n", NULL);

    free (text);
    json_decref (document);
    return cli_write_text (line);
}

json_t *
cli_json_text (const char *text)
{
    return text != NULL ? json_string (text) : json_null ();
}

json_t *
cli_json_path (const char *path)
{
    g_autofree char *valid = g_utf8_make_valid (path, -1);

    return json_string (valid);
}

char *
cli_format_number (double value, int decimals, gboolean with_sign)
{
    g_autofree char *format = g_strdup_printf ("%%.%df", decimals);
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    char *end = text + strlen (g_ascii_formatd (text, sizeof text, format, value));

    while (decimals > 0 && end[-1] == '0')
        *--end = '\0';
    if (end[-1] == '.')
        end[-1] = '\0';
    if (g_str_equal (text, "0") || g_str_equal (text, "-0"))
        return g_strdup ("0");
    return g_strconcat (with_sign && value > 0 ? "+" : "", text, NULL);
}

gboolean
cli_same_file (const char *a, const char *b)
{
    struct stat first;
    struct stat second;

    return stat (a, &first) == 0 && stat (b, &second) == 0 && S_ISREG (first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
