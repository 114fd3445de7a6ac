/* Chooses a format, and shows the evidence and the findings before anything is written. */
#pragma once

#include "widgets/window.h"

#define EDITOR_TYPE_EXPORT_DIALOG (editor_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (EditorExportDialog, editor_export_dialog, EDITOR, EXPORT_DIALOG, AdwWindow)

void editor_export_dialog_show (EditorWindow *parent);
