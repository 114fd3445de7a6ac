#include "fixtures.h"

#include <string.h>

TestRun *
run_shell (const char *format, ...)
{
    g_autofree char *line = NULL;
    g_autofree char *script = NULL;
    va_list arguments;

    va_start (arguments, format);
    line = g_strdup_vprintf (format, arguments);
    va_end (arguments);
    script = g_strconcat ("PATH=$(dirname \"$WAVEFORM\"):$PATH; ", line, NULL);
    return test_run ("sh", "-ec", script);
}

char *
output_of (TestRun *run)
{
    g_autoptr (TestRun) owned = run;

    if (owned->status != 0)
        g_error ("exit status %d:\n%s%s", owned->status, owned->out, owned->err);
    return g_steal_pointer (&owned->out);
}

void
make_locale (const char *name)
{
    g_autofree char *folder = g_canonicalize_filename ("locales", NULL);
    g_auto (GStrv) parts = g_strsplit (name, ".", 2);

    must_run ("mkdir -p locales; localedef -i %s -f %s locales/%s", parts[0], parts[1], name);
    g_setenv ("LOCPATH", folder, TRUE);
}

/* A translation must start with a newline if its message does, so such a line stays bare. */
static char *
mark_translations (const char *english)
{
    g_auto (GStrv) lines = g_strsplit (strstr (english, "\n\n"), "\n", -1);
    GString *text = g_string_new ("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n"
                                  "Plural-Forms: nplurals=2; plural=n != 1;\\n\"\n");
    gboolean is_translation = FALSE;

    for (char **line = lines; *line != NULL; line++) {
        const char *quote = strchr (*line, '"');
        const gsize start = text->len;

        is_translation = g_str_has_prefix (*line, "msgstr") || (is_translation && **line == '"');
        g_string_append_printf (text, "%s\n", *line);
        if (is_translation && quote[1] != '"' && !g_str_has_prefix (quote + 1, "\\n"))
            g_string_insert (text, (gssize) (start + (quote + 1 - *line)), PSEUDO_MARK);
    }
    return g_string_free (text, FALSE);
}

void
make_pseudo_translation (const char *folder)
{
    g_autofree char *english = output_of (
        run_shell ("\"$WAVEFORM_SOURCE/scripts/update-po\" .; msgen --no-wrap waveform.pot"));
    g_autofree char *marked = mark_translations (english);

    test_write_text ("pseudo.po", marked);
    must_run ("for each in de tr zh; do mkdir -p '%s'/$each/LC_MESSAGES; "
              "msgfmt --check-format pseudo.po -o '%s'/$each/LC_MESSAGES/waveform.mo; done",
              folder, folder);
}

GHashTable *
read_folder (const char *folder)
{
    g_auto (GStrv) paths = test_list_folder (folder, "");
    GHashTable *files =
        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);

    for (char **path = paths; *path != NULL; path++)
        g_hash_table_insert (files, g_path_get_basename (*path), test_read_bytes (*path));
    return files;
}
