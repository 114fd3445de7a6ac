/* Runs the commands of docs/ghosting.md. Each must succeed, and print the lines shown under it. */
#include "fixtures.h"

static char *
run_command (const char *command)
{
    g_autoptr (TestRun) run = test_run ("bash", "-e", "-c", command);

    if (run->status != 0)
        g_error ("%s: status %d: %s%s", command, run->status, run->out, run->err);
    return g_strconcat (run->out, run->err, NULL);
}

static void
set_up (void)
{
    g_autofree char *samples = test_source_path ("samples");
    g_autofree char *programs = g_path_get_dirname (g_getenv ("WAVEFORM"));
    g_autofree char *path = g_strconcat (programs, ":", g_getenv ("PATH"), NULL);

    g_setenv ("PATH", path, TRUE);
    test_run_free (test_run ("cp", "-r", samples, "samples"));
}

static void
test_commands (void)
{
    g_autofree char *path = test_source_path ("docs/ghosting.md");
    g_autofree char *page = test_read_text (path);
    g_auto (GStrv) lines = g_strsplit (page, "\n", -1);
    g_autofree char *said = NULL;
    gboolean in_block = FALSE;
    guint n_commands = 0;

    set_up ();
    for (char **line = lines; *line != NULL; line++) {
        if (g_str_has_prefix (*line, "```")) {
            in_block = g_str_equal (*line, "```console");
        } else if (in_block && g_str_has_prefix (*line, "$ ")) {
            g_free (said);
            said = run_command (*line + 2);
            n_commands++;
        } else if (in_block && !g_str_equal (*line, "...")) {
            test_assert_contains (said, *line);
        }
    }
    g_assert_cmpuint (n_commands, >=, 10);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/walk-through/commands", test_commands);
    return g_test_run ();
}
