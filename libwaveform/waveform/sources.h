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

/** WfScan: What was found in one file. It owns its tables and candidates. */
typedef struct WfScan WfScan;

/** WfTable: A list of bytes, or what would be one if it could be read. */
typedef struct WfTable WfTable;

/** WfCandidate: Tables that belong together as a set. */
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
 * Returns: (transfer full): the scan
 */
WF_API WfScan *wf_scan_load (const char *path, const WfReadOptions *options, GError **error);
WF_API void wf_scan_free (WfScan *scan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfScan, wf_scan_free)

/** wf_scan_get_controller: Returns: (transfer none) (nullable): the one that the file names */
WF_API const WfController *wf_scan_get_controller (const WfScan *scan);

/** wf_scan_report: Adds a warning for each likely waveform table that cannot be used as it is. */
WF_API void wf_scan_report (const WfScan *scan, WfFindings *findings);

WF_API guint wf_scan_get_n_tables (const WfScan *scan);

/** wf_scan_get_table: Returns: (transfer none): a table, in the file's order */
WF_API const WfTable *wf_scan_get_table (const WfScan *scan, guint index);
WF_API guint wf_scan_get_n_candidates (const WfScan *scan);

/** wf_scan_get_candidate: Returns: (transfer none): a candidate, in the file's order */
WF_API const WfCandidate *wf_scan_get_candidate (const WfScan *scan, guint index);

/**
 * wf_scan_assemble:
 * @options: (nullable): the controller; and tables and roles, unless there is one candidate
 * @findings: (nullable): gains warnings and notes, such as which settings are defaults
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_scan_assemble (const WfScan *scan, const WfReadOptions *options,
                                WfFindings *findings, GError **error);

WF_API const char *wf_table_get_name (const WfTable *table);
WF_API guint wf_table_get_line (const WfTable *table);

/** wf_table_get_bytes: Returns: (transfer none) (nullable): %NULL if they cannot be read */
WF_API GBytes *wf_table_get_bytes (const WfTable *table);

/** wf_table_get_problem: Returns: (nullable): why there are no bytes */
WF_API const char *wf_table_get_problem (const WfTable *table);

/**
 * wf_table_get_role:
 *
 * Returns: (nullable): a LUT's name, "luts" for all of them, "band" for those with their
 *   settings, "commands", "settings", "image" or "ambiguous"; %NULL if nothing suggests one
 */
WF_API const char *wf_table_get_role (const WfTable *table);

/** wf_table_fits: Returns: whether its role and length suit the controller */
WF_API gboolean wf_table_fits (const WfTable *table, const WfController *controller);

WF_API const char *wf_candidate_get_name (const WfCandidate *candidate);
WF_API guint wf_candidate_get_line (const WfCandidate *candidate);

/** wf_candidate_get_table: Returns: (transfer none) (nullable): a table, or %NULL past the last */
WF_API const WfTable *wf_candidate_get_table (const WfCandidate *candidate, guint index);

/**
 * wf_candidate_get_globs:
 *
 * Returns: (transfer none) (array zero-terminated=1): what picks it, given to
 *   wf_read_options_add_table()
 */
WF_API const char *const *wf_candidate_get_globs (const WfCandidate *candidate);

/** wf_candidate_fits: Returns: whether every table fits; lengths alone may allow several chips */
WF_API gboolean wf_candidate_fits (const WfCandidate *candidate, const WfController *controller);

/**
 * wf_candidate_assemble:
 * @options: (nullable): the controller or panel, and the mode; its tables and roles are not used
 * @findings: (nullable): gains warnings and notes
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_candidate_assemble (const WfCandidate *candidate, const WfReadOptions *options,
                                     WfFindings *findings, GError **error);

G_END_DECLS
