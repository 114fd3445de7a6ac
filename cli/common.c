/* Options, messages and output. */
#include "cli.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

void
cli_start (void)
{
    (void) setlocale (LC_CTYPE, "");
    (void) setlocale (LC_MESSAGES, "");
    /* The C locale says nothing of the terminal, which nowadays speaks UTF-8. */
    if (g_str_equal (nl_langinfo (CODESET), "ANSI_X3.4-1968"))
        g_setenv ("CHARSET", "UTF-8", FALSE);
    /* A limit on a file's size is then an error like a full disk, and leaves no draft behind. */
    (void) signal (SIGXFSZ, SIG_IGN);
    /* Out of memory, Jansson would leave values out and go on; GLib stops and says so. */
    json_set_alloc_funcs (g_malloc, g_free);
}

/* What is not UTF-8 is a file's name, and so is in the locale's character set already. */
static GString *
to_locale (const char *text)
{
    GString *result = g_string_new (NULL);
    const char *charset;

    if (g_get_charset (&charset))
        return g_string_append (result, text);
    for (const char *end; *text != '\0'; text = end + (*end != '\0')) {
        g_autofree char *target = g_strconcat (charset, "//TRANSLIT", NULL);
        g_autofree char *part = NULL;

        g_utf8_validate (text, -1, &end);
        part = g_convert_with_fallback (text, end - text, target, "UTF-8", "?", NULL, NULL, NULL);
        g_string_append_len (result, part != NULL ? part : text, part != NULL ? -1 : end - text);
        g_string_append_len (result, end, *end != '\0');
    }
    return result;
}

char *
cli_flatten (const char *text)
{
    GString *flat = g_string_new (NULL);

    for (; *text != '\0'; text++)
        g_string_append_c (flat, g_ascii_iscntrl (*text) ? ' ' : *text);
    return g_string_free (flat, FALSE);
}

void
cli_write_message (const char *text)
{
    g_autoptr (GString) local = to_locale (text);

    (void) fputs (local->str, stderr);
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
                                command->name, _ (command->arguments), command->name);
    else
        g_string_append (text, _ ("\"waveform --help\" lists the commands.\n"));
    cli_write_message (text->str);
    return CLI_MISUSED;
}

/* By its long name, or by its letter if `name` is NULL. */
static const GOptionEntry *
find_option (const GOptionEntry *const *groups, const char *name, char letter)
{
    for (; *groups != NULL; groups++) {
        for (const GOptionEntry *entry = *groups; entry->long_name != NULL; entry++) {
            if (name != NULL ? g_str_equal (entry->long_name, name) : entry->short_name == letter)
                return entry;
        }
    }
    return NULL;
}

/* Where the value of a word's option starts: at the word's end if it is the next word, and NULL if
 * there is none. */
static const char *
find_value (const char *word, const GOptionEntry *const *groups)
{
    const GOptionEntry *entry;

    if (g_str_has_prefix (word, "--")) {
        entry = find_option (groups, word + 2, 0);
        return entry != NULL && entry->arg != G_OPTION_ARG_NONE ? word + strlen (word) : NULL;
    }
    for (const char *at = word + 1;
         *word == '-' && *at != '\0' && (entry = find_option (groups, NULL, *at)) != NULL; at++) {
        if (entry->arg != G_OPTION_ARG_NONE)
            return at + 1;
    }
    return NULL;
}

/* GLib takes "-j 1", but not "-j1". */
static GStrv
split_short_options (char **arguments, const GOptionEntry *const *groups)
{
    g_autoptr (GStrvBuilder) words = g_strv_builder_new ();

    while (*arguments != NULL && !g_str_equal (*arguments, "--")) {
        const char *word = *arguments++;
        const char *value = find_value (word, groups);
        g_autofree char *option = value != NULL ? g_strndup (word, value - word) : g_strdup (word);

        g_strv_builder_add (words, option);
        if (value != NULL && (*value != '\0' || *arguments != NULL))
            g_strv_builder_add (words, *value != '\0' ? value : *arguments++);
    }
    g_strv_builder_addv (words, (const char **) arguments);
    return g_strv_builder_end (words);
}

GStrv
cli_parse (const CliCommand *command, char **arguments, const GOptionEntry *const *groups)
{
    g_autofree char *program = g_strconcat ("waveform ", command->name, NULL);
    g_autoptr (GOptionContext) context = g_option_context_new (_ (command->arguments));
    g_auto (GStrv) remaining = split_short_options (arguments, groups);
    const GOptionEntry *json = find_option (groups, "json", 0);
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
    /* JSON holds messages, and a script must find the same ones in every country. */
    if (json != NULL && *(gboolean *) json->arg_data)
        (void) setlocale (LC_MESSAGES, "C");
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
    const char *cause;

    if (fwrite (bytes, 1, length, stdout) == length && fflush (stdout) == 0)
        return CLI_OK;
    cause = g_strerror (errno);
    g_printerr ("waveform: error: %s: %s\n", _ ("cannot write to standard output"), cause);
    return CLI_FAILED;
}

CliStatus
cli_write_text (const char *text)
{
    g_autoptr (GString) local = to_locale (text);

    return cli_write (local->str, local->len);
}

CliStatus
cli_write_json (json_t *document)
{
    g_autofree char *text = json_dumps (document, JSON_INDENT (2) | JSON_REAL_PRECISION (15));
    g_autofree char *line = g_strconcat (text, "\n", NULL);

    json_decref (document);
    return cli_write (line, strlen (line));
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
