/* Offers the sets in a driver's source or in pasted text, each with a preview. */
#pragma once

#include "widgets/open-dialog.h"
#include "widgets/window.h"

#define EDITOR_TYPE_PICKER (editor_picker_get_type ())
G_DECLARE_FINAL_TYPE (EditorPicker, editor_picker, EDITOR, PICKER, AdwWindow)

/* Both take `scan`. Pasted text may also replace the selected LUT. */
void editor_picker_show_file (EditorWindow *window, WfScan *scan, const char *path,
                              EditorOpenFunc open);
void editor_picker_show_text (EditorWindow *window, WfScan *scan, GBytes *text);
/* Reads the source again, with the names that this file defines. An EditorChosenFunc. */
void editor_picker_include (gpointer picker, const char *path);

/* paste.c: offers what the clipboard holds. */
void editor_window_paste_text (EditorWindow *window);
void editor_window_use_pasted (EditorWindow *window, EditorInput *input);
