/* Asks for the controller and mode of a file that does not say. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_OPEN_DIALOG (editor_open_dialog_get_type ())
G_DECLARE_FINAL_TYPE (EditorOpenDialog, editor_open_dialog, EDITOR, OPEN_DIALOG, AdwWindow)

/* May take what `reading` holds. If it fails, the dialog shows why and stays. */
typedef gboolean (*EditorOpenFunc) (GtkWindow *parent, const char *path, EditorReading *reading,
                                    GError **error);

/* `known` is the controller if only the mode is in doubt, and else NULL. */
void editor_open_dialog_show (GtkWindow *parent, const char *path, const WfController *known,
                              EditorOpenFunc open);
