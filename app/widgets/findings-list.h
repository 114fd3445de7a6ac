/* Findings, the worst first: those of its document if it has one, where a click goes to the place.
 */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_FINDINGS_LIST (editor_findings_list_get_type ())
G_DECLARE_FINAL_TYPE (EditorFindingsList, editor_findings_list, EDITOR, FINDINGS_LIST, EditorView)

void editor_findings_list_show (EditorFindingsList *self, const WfFindings *findings);
/* From now on, also gives the line of the source that each is about. */
void editor_findings_list_show_lines (EditorFindingsList *self);
