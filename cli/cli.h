/* What the commands share. */
#pragma once

#include <glib/gi18n-lib.h>
#include <jansson.h>
#include <waveform-internal.h>

typedef enum {
    CLI_OK,
    CLI_FAILED,
    CLI_MISUSED,
} CliStatus;

typedef struct {
    const char *name;
    const char *arguments;
    const char *summary;
    const char *examples;
    CliStatus (*run) (char **arguments);
} CliCommand;

extern const CliCommand cli_convert, cli_info, cli_check, cli_diff, cli_explain, cli_retarget,
    cli_controllers, cli_scan, cli_new;

/* Of the commands that other programs run. */
#define CLI_PORTS_SUMMARY N_ ("List the serial ports")
#define CLI_TRIAL_SUMMARY N_ ("Try a waveform on a dev-kit's panel")
#define CLI_READ_SUMMARY N_ ("Read a panel's OTP or flash through a dev-kit")
#define CLI_GHOST_SUMMARY N_ ("Work out ghosting from spectrophotometer readings")
#define CLI_BALANCE_SUMMARY N_ ("Repair a set's DC balance with the smallest change")
#define CLI_DERIVE_SUMMARY N_ ("Make a temperature table from one tuned band")
#define CLI_SWEEP_SUMMARY N_ ("Make, try and rank variants of a waveform")
#define CLI_SIMULATE_SUMMARY N_ ("Play a waveform through a model of the ink")
#define CLI_CALIBRATE_SUMMARY N_ ("Fit the ink model to your readings")
#define CLI_PLOT_SUMMARY N_ ("Draw voltage against time as SVG, PNG or PDF")

/* common.c */

/* Takes up the user's locale. Each program calls this first. */
void cli_start (void);

CliStatus cli_misuse (const CliCommand *command, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Takes the options out of `arguments`. `groups` are option tables, up to NULL. Returns the rest,
 * or NULL after saying what is wrong. After a --json, nothing more is translated. */
GStrv cli_parse (const CliCommand *command, char **arguments, const GOptionEntry *const *groups);

void cli_append_findings (GString *text, const WfFindings *findings, const char *path,
                          WfSeverity least);
void cli_print_findings (const WfFindings *findings, const char *path, WfSeverity least);
CliStatus cli_fail (const char *path, const GError *error);

/* A copy with a space for each control character, to stay on its line of a terminal. */
char *cli_flatten (const char *text);

/* These are for people: they take UTF-8, and write the locale's character set. */
CliStatus cli_write_text (const char *text);
void cli_write_message (const char *text);

/* These write bytes as they are, whatever the locale. */
CliStatus cli_write (const void *bytes, gsize length);
CliStatus cli_write_json (json_t *document);
json_t *cli_json_text (const char *text);
json_t *cli_json_path (const char *path);
json_t *cli_json_evidence (const WfController *controller);

/* A number with at most `decimals` places. */
char *cli_format_number (double value, int decimals, gboolean with_sign);

/* Whether both paths lead to one file that exists. */
gboolean cli_same_file (const char *a, const char *b);

/* input.c */
extern const GOptionEntry cli_input_entries[];
extern const GOptionEntry cli_band_entries[];

/* Checks the input options. Call once, after cli_parse(). */
CliStatus cli_input_prepare (const CliCommand *command);

/* Reads a file, or standard input for "-". Gives NULL with an error among the findings. */
WfSet *cli_input_load (const char *path, WfFindings *findings);

WfScan *cli_input_scan (const char *path, GError **error);

/* Adds the options that another command needs, to read the input as this one did. */
void cli_input_repeat_options (GStrvBuilder *words);

/* The controller that the options name, or NULL. */
const WfController *cli_input_get_controller (void);

gboolean cli_input_picks_band (void);

/* Sets `band` to the one that the options pick, or to -1 if they pick none. */
gboolean cli_input_pick_band (const WfSet *set, int *band, WfFindings *findings);

/* An error of the command's own, as a finding. */
void cli_add_error (WfFindings *findings, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* files.c */
typedef struct {
    char *path;
    char *relative; /* to the folder that was named, or the bare name */
} CliFile;

/* Expands folders, in order of name, to the files in them that have a known ending.
 * `skipped_folder` may be NULL. Says what is wrong, and sets `failed`, for an empty folder. */
GArray *cli_list_files (char **inputs, const char *skipped_folder, gboolean *failed);

/* outputs.c */
typedef enum {
    CLI_IN_PLACE_NEVER,
    CLI_IN_PLACE_OFFERED,
    CLI_IN_PLACE_GIVEN,
} CliInPlace;

/* For each input, a file with `ending` in `folder`; or `file`, if `folder` is NULL. */
GPtrArray *cli_name_outputs (const GArray *inputs, const char *folder, const char *ending,
                             const char *file);

/* Says which outputs collide, or would replace an input. `other_input` may be NULL. */
gboolean cli_outputs_are_safe (const GArray *inputs, const GPtrArray *outputs,
                               const char *other_input, CliInPlace in_place);
gboolean cli_make_folder_for (const char *path, GError **error);

/* table.c */
typedef struct CliTable CliTable;

CliTable *cli_table_new (void);
void cli_table_free (CliTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CliTable, cli_table_free)
void cli_table_add_row (CliTable *table);
void cli_table_add (CliTable *table, gboolean right_aligned, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void cli_table_append_to (const CliTable *table, GString *text);
