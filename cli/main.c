/* The waveform command: finds the subcommand and runs it. */
#include "cli.h"

#include <errno.h>
#include <unistd.h>

/* Commands that need heavy libraries are programs of their own, so that the others start fast. */
typedef struct {
    const char *program;
    const char *option; /* of meson */
    gboolean is_built;
} Part;

/* Either `own`, or the rest. */
typedef struct {
    const CliCommand *own;
    const char *name;
    const char *summary;
    const Part *part;
} Entry;

static const Part plot = { "waveform-plot", "-Dplot=true", WITH_PLOT };
static const Part bridge = { "waveform-bridge", "-Dbridge=true", WITH_BRIDGE };
static const Part ink = { "waveform-ink", "-Dplot=true -Dbridge=true -Dink=true", WITH_INK };

static const Entry entries[] = {
    { &cli_convert },
    { &cli_info },
    { &cli_check },
    { NULL, "plot", CLI_PLOT_SUMMARY, &plot },
    { &cli_diff },
    { &cli_explain },
    { &cli_retarget },
    { &cli_scan },
    { &cli_new },
    { &cli_controllers },
    { NULL, "ports", CLI_PORTS_SUMMARY, &bridge },
    { NULL, "trial", CLI_TRIAL_SUMMARY, &bridge },
    { NULL, "read", CLI_READ_SUMMARY, &bridge },
    { NULL, "ghost", CLI_GHOST_SUMMARY, &ink },
    { NULL, "balance", CLI_BALANCE_SUMMARY, &ink },
    { NULL, "derive", CLI_DERIVE_SUMMARY, &ink },
    { NULL, "sweep", CLI_SWEEP_SUMMARY, &ink },
    { NULL, "simulate", CLI_SIMULATE_SUMMARY, &ink },
    { NULL, "calibrate", CLI_CALIBRATE_SUMMARY, &ink },
};

/* Looks relative to this program, so that an installed tree can move. */
static char *
find_program (const char *program)
{
    g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
    g_autofree char *folder = self != NULL ? g_path_get_dirname (self) : g_strdup (BINDIR);
    g_autofree char *relative = g_build_filename (BINDIR_TO_PARTS, program, NULL);
    g_autofree char *installed = g_canonicalize_filename (relative, folder);
    g_autofree char *beside = g_build_filename (folder, program, NULL);

    if (!g_file_test (installed, G_FILE_TEST_EXISTS) && g_file_test (beside, G_FILE_TEST_EXISTS))
        return g_steal_pointer (&beside);
    return g_steal_pointer (&installed);
}

static CliStatus
hand_over (const Part *part, char **arguments)
{
    g_autofree char *path = NULL;
    g_autofree char *message = NULL;
    g_autofree char *line = NULL;
    int cause;

    if (!part->is_built)
        return cli_misuse (NULL, _ ("this build leaves \"%s\" out; for that, build with %s"),
                           arguments[0], part->option);
    path = find_program (part->program);
    execv (path, arguments);
    cause = errno;
    message =
        g_strdup_printf (_ ("cannot run %s: %s; install Waveform again"), path, g_strerror (cause));
    line = g_strconcat ("waveform: error: ", message, "\n", NULL);
    cli_write_message (line);
    return CLI_FAILED;
}

static const char *
name_of (const Entry *entry)
{
    return entry->own != NULL ? entry->own->name : entry->name;
}

static char *
overview (void)
{
    GString *text = g_string_new (_ ("Usage: waveform COMMAND [OPTION...]\n\n"
                                     "Works on the drive waveforms (LUTs) of e-paper panels.\n\n"));
    g_autoptr (GString) left_out = g_string_new (NULL);

    for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS (entries); entry++) {
        if (entry->own != NULL || entry->part->is_built)
            g_string_append_printf (text, "  %-13s%s\n", name_of (entry),
                                    _ (entry->own != NULL ? entry->own->summary : entry->summary));
        else
            g_string_append_printf (left_out, "%s%s", left_out->len > 0 ? ", " : "", entry->name);
    }
    if (left_out->len > 0)
        g_string_append_printf (text, _ ("\nLeft out of this build: %s.\n"), left_out->str);
    g_string_append (text,
                     _ ("\n\"waveform COMMAND --help\" gives its options.\n"
                        "Exit status: 0 for success, 1 for a bad input, 2 for a wrong call.\n"));
    return g_string_free (text, FALSE);
}

static CliStatus
run (const char *name, char **arguments)
{
    for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS (entries); entry++) {
        if (g_str_equal (name_of (entry), name))
            return entry->own != NULL ? entry->own->run (arguments)
                                      : hand_over (entry->part, arguments);
    }
    return cli_misuse (NULL, _ ("there is no command \"%s\""), name);
}

int
main (int argc, char **argv)
{
    static const char *const help_words[] = { "help", "--help", "-h", NULL };
    const gboolean wants_help = argc > 1 && g_strv_contains (help_words, argv[1]);
    const char *name = argc > 1 + wants_help ? argv[1 + wants_help] : NULL;
    g_autofree char *text = NULL;

    cli_start ();
    if (g_strcmp0 (name, "--version") == 0)
        return cli_write_text ("waveform " WAVEFORM_VERSION "\n");
    if (name != NULL)
        return run (name, wants_help ? (char *[]){ argv[2], (char *) "--help", NULL } : argv + 1);
    text = overview ();
    if (wants_help)
        return cli_write_text (text);
    cli_write_message (text);
    return CLI_MISUSED;
}
