/* Errors, warnings and notes, each with its rule and place. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

#define WF_ERROR (wf_error_quark ())

/**
 * wf_error_quark:
 *
 * Gives `WF_ERROR`, the domain of every error from this library. wf_findings_add_error() recovers
 * an error's rule and place.
 *
 * Returns: the domain
 */
WF_API GQuark wf_error_quark (void);

/**
 * WfError:
 * @WF_ERROR_FILE: a file could not be read or written
 * @WF_ERROR_INVALID: the input is malformed or damaged, or the chip cannot hold it
 * @WF_ERROR_UNSUPPORTED: the layout is not known, or the format cannot do this
 * @WF_ERROR_NEEDS_CONTROLLER: neither the input nor the options name a controller
 *
 * Why a call failed.
 */
typedef enum {
    WF_ERROR_FILE,
    WF_ERROR_INVALID,
    WF_ERROR_UNSUPPORTED,
    WF_ERROR_NEEDS_CONTROLLER,
} WfError;

/**
 * WfSeverity:
 * @WF_SEVERITY_NOTE: worth knowing
 * @WF_SEVERITY_WARNING: may harm the panel or the picture
 * @WF_SEVERITY_ERROR: cannot be encoded, or cannot work
 *
 * How much a finding matters.
 */
typedef enum {
    WF_SEVERITY_NOTE,
    WF_SEVERITY_WARNING,
    WF_SEVERITY_ERROR,
} WfSeverity;

/**
 * wf_severity_get_name:
 * @severity: a severity
 *
 * Gives "note", "warning" or "error".
 *
 * Returns: the name
 */
WF_API const char *wf_severity_get_name (WfSeverity severity);

/**
 * wf_findings_new:
 *
 * Makes an empty list.
 *
 * Returns: (transfer full): the findings
 */
WF_API WfFindings *wf_findings_new (void);

/**
 * wf_findings_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_findings_free (WfFindings *findings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfFindings, wf_findings_free)

/**
 * wf_findings_get_length:
 *
 * Gives the count of findings.
 *
 * Returns: the count
 */
WF_API guint wf_findings_get_length (const WfFindings *findings);

/**
 * wf_findings_get:
 * @index: counts from 0
 *
 * Gives the finding at @index.
 *
 * Returns: (transfer none): the finding
 */
WF_API const WfFinding *wf_findings_get (const WfFindings *findings, guint index);

/**
 * wf_findings_count:
 * @severity: a severity
 *
 * Tells how many findings have exactly this severity.
 *
 * Returns: the count
 */
WF_API guint wf_findings_count (const WfFindings *findings, WfSeverity severity);

/**
 * wf_findings_add_error:
 * @error: an error from any domain
 *
 * Appends @error as a finding, with its rule and place if it has them.
 */
WF_API void wf_findings_add_error (WfFindings *findings, const GError *error);

/**
 * wf_finding_get_rule:
 *
 * Gives a stable id, such as "payload-length".
 *
 * Returns: the rule
 */
WF_API const char *wf_finding_get_rule (const WfFinding *finding);

/**
 * wf_finding_get_severity:
 *
 * Gives the severity, which a waiver may have lowered.
 *
 * Returns: the severity
 */
WF_API WfSeverity wf_finding_get_severity (const WfFinding *finding);

/**
 * wf_finding_get_message:
 *
 * Gives the place within the set, then what is wrong there.
 *
 * Returns: the message
 */
WF_API const char *wf_finding_get_message (const WfFinding *finding);

/**
 * wf_finding_get_line:
 *
 * Gives the line of the source, from 1; or 0.
 *
 * Returns: the line
 */
WF_API guint wf_finding_get_line (const WfFinding *finding);

/**
 * wf_finding_get_address:
 *
 * Gives the address in the image, or -1.
 *
 * Returns: the address
 */
WF_API int wf_finding_get_address (const WfFinding *finding);

/**
 * wf_finding_get_band:
 *
 * Gives the band, or -1.
 *
 * Returns: the band
 */
WF_API int wf_finding_get_band (const WfFinding *finding);

/**
 * wf_finding_get_lut:
 *
 * Gives the LUT's name.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_finding_get_lut (const WfFinding *finding);

/**
 * wf_finding_get_group:
 *
 * Gives the group, or -1.
 *
 * Returns: the group
 */
WF_API int wf_finding_get_group (const WfFinding *finding);

/**
 * wf_finding_to_string:
 * @path: the file that the finding is about
 *
 * Words a finding as the command does.
 *
 * Returns: (transfer full): "path:line: severity: message [rule]"
 */
WF_API char *wf_finding_to_string (const WfFinding *finding, const char *path);

#define WF_TYPE_FINDING (wf_finding_get_type ())
WF_API GType wf_finding_get_type (void);
#define WF_TYPE_FINDINGS (wf_findings_get_type ())
WF_API GType wf_findings_get_type (void);

G_END_DECLS
