/* Asks for a rule to waive, and the reason. */
#pragma once

#include "widgets/window.h"

#define EDITOR_TYPE_WAIVER_DIALOG (editor_waiver_dialog_get_type ())
G_DECLARE_FINAL_TYPE (EditorWaiverDialog, editor_waiver_dialog, EDITOR, WAIVER_DIALOG, AdwWindow)

/* If `rule` is empty, it starts at the set's first warning. */
void editor_waiver_dialog_show (EditorWindow *parent, const char *rule);
