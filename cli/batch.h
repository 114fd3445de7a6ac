/* Running one job on many files, on every core. */
#pragma once

#include "cli.h"

/* Appends its messages, and says whether it succeeded. It may run on any thread. */
typedef gboolean (*CliJob) (guint index, GString *messages, gpointer data);

/* Prints the messages in the order of the jobs, and progress on a terminal. `n_threads` 0 uses
 * every core. Returns how many failed. */
guint cli_run_batch (guint n_jobs, guint n_threads, CliJob job, gpointer data);
