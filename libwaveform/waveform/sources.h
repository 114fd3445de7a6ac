/* The tables in a driver's source, a log or pasted text, and the sets that they make up.
 *
 *     g_autoptr (WfScan) scan = wf_scan_new (pasted, NULL, &error);
 *
 *     for (guint i = 0; i < wf_scan_get_n_candidates (scan); i++) {
 *         const WfCandidate *candidate = wf_scan_get_candidate (scan, i);
 *
 *         if (wf_candidate_fits (candidate, controller))
 *             preview (wf_candidate_assemble (candidate, options, findings, &error));
 *     }
 *
 * wf_set_load() and wf_set_parse() read the same files, and take the tables that their options
 * pick. Nothing is compiled or run. */
#pragma once

#include "waveform/formats.h"

G_BEGIN_DECLS

/**
 * WfScan:
 *
 * What was found in one file. It owns its tables and candidates.
 */
typedef struct WfScan WfScan;

/**
 * WfTable:
 *
 * A list of bytes, or what would be one if it could be read.
 */
typedef struct WfTable WfTable;

/**
 * WfCandidate:
 *
 * Tables that belong together as a set.
 */
typedef struct WfCandidate WfCandidate;

/**
 * wf_scan_new:
 * @content: source code, a dump as text, or one payload as binary
 * @options: (nullable): the format, if the content does not show it; definitions and includes
 *
 * Takes time in proportion to the content's size.
 *
 * Returns: (transfer full): the scan, which may hold no table
 */
WF_API WfScan *wf_scan_new (GBytes *content, const WfReadOptions *options, GError **error);

/**
 * wf_scan_load:
 * @path: (type filename): its ending gives the language, and headers beside it give names
 * @options: (nullable): as for wf_scan_new()
 *
 * Scans a file.
 *
 * Returns: (transfer full): the scan
 */
WF_API WfScan *wf_scan_load (const char *path, const WfReadOptions *options, GError **error);

/**
 * wf_scan_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_scan_free (WfScan *scan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfScan, wf_scan_free)

/**
 * wf_scan_get_controller:
 *
 * Gives the controller that the file names.
 *
 * Returns: (transfer none) (nullable): the controller
 */
WF_API const WfController *wf_scan_get_controller (const WfScan *scan);

/**
 * wf_scan_report:
 * @findings: gains the warnings
 *
 * Adds a warning for each likely waveform table that cannot be used as it is.
 */
WF_API void wf_scan_report (const WfScan *scan, WfFindings *findings);

/**
 * wf_scan_get_n_tables:
 *
 * Gives the count of tables.
 *
 * Returns: the count
 */
WF_API guint wf_scan_get_n_tables (const WfScan *scan);

/**
 * wf_scan_get_table:
 * @index: counts from 0
 *
 * Gives a table, in the file's order.
 *
 * Returns: (transfer none): the table
 */
WF_API const WfTable *wf_scan_get_table (const WfScan *scan, guint index);

/**
 * wf_scan_get_n_candidates:
 *
 * Gives the count of candidates.
 *
 * Returns: the count
 */
WF_API guint wf_scan_get_n_candidates (const WfScan *scan);

/**
 * wf_scan_get_candidate:
 * @index: counts from 0
 *
 * Gives a candidate, in the file's order.
 *
 * Returns: (transfer none): the candidate
 */
WF_API const WfCandidate *wf_scan_get_candidate (const WfScan *scan, guint index);

/**
 * wf_scan_assemble:
 * @options: (nullable): the controller; and tables and roles, unless there is one candidate
 * @findings: (nullable): gains warnings and notes, such as which settings are defaults
 *
 * Makes a set of the tables that @options pick.
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_scan_assemble (const WfScan *scan, const WfReadOptions *options,
                                WfFindings *findings, GError **error);

/**
 * wf_table_get_name:
 *
 * Gives its name in the source.
 *
 * Returns: the name
 */
WF_API const char *wf_table_get_name (const WfTable *table);

/**
 * wf_table_get_line:
 *
 * Gives the line where it starts, from 1.
 *
 * Returns: the line
 */
WF_API guint wf_table_get_line (const WfTable *table);

/**
 * wf_table_get_bytes:
 *
 * Gives its bytes; %NULL if they cannot be read.
 *
 * Returns: (transfer none) (nullable): the bytes
 */
WF_API GBytes *wf_table_get_bytes (const WfTable *table);

/**
 * wf_table_get_problem:
 *
 * Tells why there are no bytes.
 *
 * Returns: (nullable): the problem
 */
WF_API const char *wf_table_get_problem (const WfTable *table);

/**
 * wf_table_get_role:
 *
 * Gives a LUT's name, "luts" for all of them, "band" for those with their settings, "commands",
 * "settings", "image" or "ambiguous"; %NULL if nothing suggests one.
 *
 * Returns: (nullable): the role
 */
WF_API const char *wf_table_get_role (const WfTable *table);

/**
 * wf_table_fits:
 * @controller: a controller
 *
 * Tells whether its role and length suit the controller.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_table_fits (const WfTable *table, const WfController *controller);

/**
 * wf_candidate_get_name:
 *
 * Gives a name for it, for a person.
 *
 * Returns: the name
 */
WF_API const char *wf_candidate_get_name (const WfCandidate *candidate);

/**
 * wf_candidate_get_line:
 *
 * Gives the line where it starts, from 1.
 *
 * Returns: the line
 */
WF_API guint wf_candidate_get_line (const WfCandidate *candidate);

/**
 * wf_candidate_get_table:
 * @index: counts from 0
 *
 * Gives a table, or %NULL past the last.
 *
 * Returns: (transfer none) (nullable): the table
 */
WF_API const WfTable *wf_candidate_get_table (const WfCandidate *candidate, guint index);

/**
 * wf_candidate_get_globs:
 *
 * Gives the globs that pick it, for wf_read_options_add_table().
 *
 * Returns: (transfer none) (array zero-terminated=1): the globs
 */
WF_API const char *const *wf_candidate_get_globs (const WfCandidate *candidate);

/**
 * wf_candidate_fits:
 * @controller: a controller
 *
 * Tells whether every table fits; lengths alone may allow several chips.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_candidate_fits (const WfCandidate *candidate, const WfController *controller);

/**
 * wf_candidate_assemble:
 * @options: (nullable): the controller or panel, and the mode; its tables and roles are not used
 * @findings: (nullable): gains warnings and notes
 *
 * Makes a set of the candidate's tables.
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_candidate_assemble (const WfCandidate *candidate, const WfReadOptions *options,
                                     WfFindings *findings, GError **error);

#define WF_TYPE_SCAN (wf_scan_get_type ())
WF_API GType wf_scan_get_type (void);
#define WF_TYPE_TABLE (wf_table_get_type ())
WF_API GType wf_table_get_type (void);
#define WF_TYPE_CANDIDATE (wf_candidate_get_type ())
WF_API GType wf_candidate_get_type (void);

G_END_DECLS
