/* What the commands that use a dev-kit share. */
#pragma once

#include "cli.h"

#include <waveform-bridge-internal.h>

extern const CliCommand cli_ports, cli_trial, cli_read;

/* common.c */
extern const GOptionEntry cli_kit_entries[];

/* Checks those options. `files` are the command's other files, up to `n_files`, of which the first
 * `n_inputs` are only read; any may be NULL. */
CliStatus cli_kit_prepare (const CliCommand *command, const char *const *files, guint n_files,
                           guint n_inputs);
const char *cli_kit_get_port (void);
guint cli_kit_get_timeout (void);

/* Says what is wrong if it gives NULL. From here on, Ctrl-C cancels instead of ending the program.
 */
WfBridge *cli_kit_open (const WfController *controller);
GCancellable *cli_kit_get_cancellable (void);

/* Call after each blocking call: clears the progress line, and writes the trace if one is wanted.
 */
CliStatus cli_kit_finish_call (const WfBridge *bridge);

/* Asks on the terminal. FALSE if there is none. */
gboolean cli_confirm (const char *question);

void cli_say (const char *place, WfSeverity severity, const char *message, const char *rule);
CliStatus cli_kit_fail (const char *place, const GError *error);

/* Leaves `number` as it is if `text` is NULL. */
CliStatus cli_parse_count (const CliCommand *command, const char *option, const char *text,
                           guint lowest, guint highest, guint *number);

/* What was given for one of cli_input_entries that takes a word, or NULL. */
const char *cli_input_get_given (const char *option);

/* The panel, or else the controller, that those options name. Either may be left NULL. */
void cli_input_get_hardware (const WfController **controller, const WfPanel **panel);

/* report.c */
CliStatus cli_report_trial (const WfTrialResult *result, const WfSet *set, const WfBridge *bridge,
                            gboolean as_json);
