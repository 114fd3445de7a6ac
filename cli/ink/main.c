/* The ghosting commands. `waveform` runs this with the command as its name. */
#include "shared.h"

int
main (int argc, char **argv)
{
    static const CliCommand *const commands[] = { &cli_ghost, &cli_balance,  &cli_derive,
                                                  &cli_sweep, &cli_simulate, &cli_calibrate };

    cli_start ();
    for (int at = 0; at < MIN (argc, 2); at++) {
        for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
            if (g_str_equal (argv[at], commands[i]->name))
                return commands[i]->run (argv + at);
        }
    }
    return cli_misuse (NULL, _ ("run this through \"waveform\", as in \"waveform ghost\""));
}
