/* The waveform command: finds the subcommand and runs it. */
#include "cli.h"

#include <errno.h>
#include <locale.h>
#include <unistd.h>

/* Runs a command that is a program of its own, kept beside this one. */
static CliStatus
hand_over (const char *program, char **arguments)
{
    g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
    g_autofree char *folder = self != NULL ? g_path_get_dirname (self) : NULL;
    g_autofree char *path = folder != NULL ? g_build_filename (folder, program, NULL) : NULL;

    execvp (path != NULL ? path : program, arguments);
    g_printerr (_ ("waveform: error: cannot run %s: %s; this build may leave \"%s\" out\n"),
                program, g_strerror (errno), arguments[0]);
    return CLI_FAILED;
}

static CliStatus
run_plot (char **arguments)
{
    return hand_over ("waveform-plot", arguments);
}

static CliStatus
run_bridge (char **arguments)
{
    return hand_over ("waveform-bridge", arguments);
}

static CliStatus
run_ink (char **arguments)
{
    return hand_over ("waveform-ink", arguments);
}

#define ELSEWHERE(name_, summary_, run_)                                                           \
    &(const CliCommand)                                                                            \
    {                                                                                              \
        .name = (name_), .summary = (summary_), .run = (run_)                                      \
    }

static const CliCommand *const commands[] = {
    &cli_convert,
    &cli_info,
    &cli_check,
    ELSEWHERE ("plot", CLI_PLOT_SUMMARY, run_plot),
    &cli_diff,
    &cli_explain,
    &cli_retarget,
    &cli_scan,
    &cli_new,
    &cli_controllers,
    ELSEWHERE ("ports", CLI_PORTS_SUMMARY, run_bridge),
    ELSEWHERE ("trial", CLI_TRIAL_SUMMARY, run_bridge),
    ELSEWHERE ("read", CLI_READ_SUMMARY, run_bridge),
    ELSEWHERE ("ghost", CLI_GHOST_SUMMARY, run_ink),
    ELSEWHERE ("balance", CLI_BALANCE_SUMMARY, run_ink),
    ELSEWHERE ("derive", CLI_DERIVE_SUMMARY, run_ink),
    ELSEWHERE ("sweep", CLI_SWEEP_SUMMARY, run_ink),
    ELSEWHERE ("simulate", CLI_SIMULATE_SUMMARY, run_ink),
    ELSEWHERE ("calibrate", CLI_CALIBRATE_SUMMARY, run_ink),
};

static char *
overview (void)
{
    GString *text = g_string_new (_ ("Usage: waveform COMMAND [OPTION...]\n\n"
                                     "Works on the drive waveforms (LUTs) of e-paper panels.\n\n"));

    for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
        g_string_append_printf (text, "  %-13s%s\n", commands[i]->name, _ (commands[i]->summary));
    g_string_append (text,
                     _ ("\n\"waveform COMMAND --help\" gives its options.\n"
                        "Exit status: 0 for success, 1 for a bad input, 2 for a wrong call.\n"));
    return g_string_free (text, FALSE);
}

static const CliCommand *
find_command (const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
        if (g_str_equal (commands[i]->name, name))
            return commands[i];
    }
    return NULL;
}

int
main (int argc, char **argv)
{
    static const char *const help_words[] = { "help", "--help", "-h", NULL };
    const gboolean wants_help = argc > 1 && g_strv_contains (help_words, argv[1]);
    const char *name = argc > 1 + wants_help ? argv[1 + wants_help] : NULL;
    const CliCommand *command = name != NULL ? find_command (name) : NULL;
    g_autofree char *text = NULL;

    (void) setlocale (LC_ALL, "");
    if (command != NULL)
        return command->run (wants_help ? (char *[]){ argv[2], (char *) "--help", NULL }
                                        : argv + 1);
    if (g_strcmp0 (name, "--version") == 0)
        return cli_write_text ("waveform " WAVEFORM_VERSION "\n");
    if (name != NULL)
        return cli_misuse (NULL, _ ("there is no command \"%s\""), name);
    text = overview ();
    if (wants_help)
        return cli_write_text (text);
    cli_write_message (text);
    return CLI_MISUSED;
}
