/* What the ghosting commands share. */
#pragma once

#include "bridge/commands.h"

#include <math.h>
#include <waveform-ink.h>

#define CLI_ROOM_TEMPERATURE (23 * WF_DEGREE)

extern const CliCommand cli_ghost, cli_balance, cli_derive, cli_sweep, cli_simulate, cli_calibrate;

/* shared.c */
CliStatus cli_ink_fail (const char *path, const GError *error);

/* Each leaves its result as it is if `text` is NULL. */
CliStatus cli_parse_real (const CliCommand *command, const char *option, const char *text,
                          double lowest, double highest, double *number);
CliStatus cli_parse_degrees (const CliCommand *command, const char *option, const char *text,
                             int *temperature);

/* Refuses an output that is an input, or is named twice. NULL entries are skipped. */
CliStatus cli_require_distinct (const char *const *inputs, guint n_inputs,
                                const char *const *outputs, guint n_outputs);

/* By `to`, which may be NULL, or else by the ending. */
CliStatus cli_choose_format (const CliCommand *command, const char *output, const char *to,
                             WfFormat *format);
CliStatus cli_check_chart_name (const CliCommand *command, const char *path);

/* What was given for one of `entries` that takes a word, or NULL. */
const char *cli_find_given (const GOptionEntry *entries, const char *option);

/* What --temperature gave among cli_band_entries, or else `usual`. */
int cli_get_temperature (int usual);

/* Leaves both as they are if `text` is NULL. */
CliStatus cli_parse_size (const CliCommand *command, const char *text, guint *width, guint *height);

/* The band that a command works on, and how warm the panel is. */
typedef struct {
    WfSet *set;
    guint band;
    int temperature;
} CliSubject;

void cli_subject_clear (CliSubject *subject);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CliSubject, cli_subject_clear)

/* The rest say what is wrong when they fail. */

/* Sets `band` to the one that the options pick, or to -1. */
WfSet *cli_load_set (const char *path, int *band);

/* Takes the band for room temperature if the options pick none. */
CliStatus cli_load_subject (const char *path, CliSubject *subject);

/* Leaves `model` NULL if `path` is. */
CliStatus cli_load_model (const char *path, WfInkModel **model);
WfReadings *cli_load_readings (const char *path, WfPalette palette);
CliStatus cli_save_set (const WfSet *set, const char *path, WfFormat format);

/* "-" is standard output. */
CliStatus cli_save_bytes (const char *path, GBytes *content);

/* Refuses a file that may hold measurements, which no command could make again. */
CliStatus cli_guard_table (const char *path);
CliStatus cli_save_chart (WfChart *chart, const char *path, gboolean dark);

/* Rounded to `decimals` places; null for NaN. */
json_t *cli_json_real (double value, int decimals);

/* ghost.c */
json_t *cli_json_ghosting (const WfGhosting *ghosting);

/* sweep-report.c */
CliStatus cli_report_variants (const WfSweep *sweep, gboolean as_json);
CliStatus cli_report_ranking (const WfSweep *sweep, const WfRanking *ranking, gboolean simulated,
                              gboolean as_json);
