#include "common.h"

#include <stdlib.h>
#include <string.h>

char *
expand_runs (const char *text)
{
    GString *out = g_string_new (NULL);

    while (*text != '\0') {
        char *star = NULL;
        const long count = *text == '<' ? strtol (text + 1, &star, 10) : 0;

        if (count == 0 || *star != '*') {
            g_string_append_c (out, *text++);
            continue;
        }
        text = strchr (star, '>') + 1;
        for (long i = 0; i < count; i++)
            g_string_append_len (out, star + 1, text - star - 2);
    }
    return g_string_free (out, FALSE);
}

void
write_fixture (const char *path, const char *text)
{
    g_autofree char *expanded = expand_runs (text);

    test_write_text (path, expanded);
}

TestRun *
run_waveform (const char *arguments)
{
    g_autofree char *program = g_shell_quote (g_getenv ("WAVEFORM"));
    g_autofree char *line = g_strconcat (program, " ", arguments, NULL);
    g_auto (GStrv) words = NULL;

    g_assert_true (g_shell_parse_argv (line, NULL, &words, NULL));
    return test_spawn ((const char *const *) words);
}

void
assert_lines (const char *text, const char *lines)
{
    g_autofree char *expanded = expand_runs (lines);
    g_auto (GStrv) parts = g_strsplit (expanded, "\n", -1);

    for (char **part = parts; *part != NULL; part++) {
        if (**part == '!')
            test_assert_lacks (text, *part + 1);
        else
            test_assert_contains (text, *part);
    }
}
