/* The ink model behind `trial --port virtual`: cli/ink/kit.c, or no-ink.c in a build without it. */
#pragma once

#include "commands.h"

extern const GOptionEntry cli_ink_entries[];

/* Checks those options. `files` are the trial's other files, and any may be NULL. */
CliStatus cli_ink_prepare (const char *const *files, guint n_files, gboolean shows_ghosting);

/* Before the trial and after it. Each says what is wrong when it fails. */
CliStatus cli_ink_attach (WfBridge *bridge, const WfSet *set, gboolean shows_screen,
                          const char *place);
CliStatus cli_ink_finish (WfBridge *bridge, const WfTrialResult *result);
