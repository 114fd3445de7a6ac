/* What libwaveform exports for our own libraries and programs alone. It is not installed, and may
 * change in any release. */
#pragma once

#include "internal/commands.h"
#include "internal/holds.h"
#include "internal/optics.h"
#include "waveform.h"

/* Appends a copy of @finding. */
WF_API void wf_findings_add (WfFindings *findings, const WfFinding *finding);

/* Drops the findings that are about other bands. */
WF_API void wf_findings_keep_band (WfFindings *findings, guint band);

/* Returns: whether any sound file of this format is a set, so that a search of a folder takes it.
 *   Source code is not, though it is read when named.
 */
WF_API gboolean wf_format_is_found_in_folders (WfFormat format);

/* Returns: whether it is source code, which may hold any number of sets */
WF_API gboolean wf_format_is_source (WfFormat format);

/* @path: replaced whole, or left as it was; a link is followed */
WF_API gboolean wf_file_replace (const char *path, GBytes *content, GError **error);

/* @group: a group, or -1 for any
 * @phase: a phase, or -1 for any part of the group
 *
 * Returns: whether some bits of the byte belong to that part of @lut
 */
WF_API gboolean wf_byte_map_holds (const WfByteMap *map, guint index, guint lut, int group,
                                   int phase);

/* Returns: its LUTs, limits, settings and evidence, as text for a person */
WF_API char *wf_controller_describe (const WfController *controller);

/* Returns: its size, optical figures and init sequence, as text for a person */
WF_API char *wf_panel_describe (const WfPanel *panel);
