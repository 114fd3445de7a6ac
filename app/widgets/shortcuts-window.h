/* Lists the shortcuts. GTK's own window for that is taller than a small screen. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_SHORTCUTS_WINDOW (editor_shortcuts_window_get_type ())
G_DECLARE_FINAL_TYPE (EditorShortcutsWindow, editor_shortcuts_window, EDITOR, SHORTCUTS_WINDOW,
                      AdwWindow)

EditorShortcutsWindow *editor_shortcuts_window_new (GtkWindow *parent);
void editor_shortcuts_window_add_heading (EditorShortcutsWindow *self, const char *title);
/* `keys` are an accelerator; a gesture with the pointer has words instead. */
void editor_shortcuts_window_add (EditorShortcutsWindow *self, const char *title, const char *keys,
                                  const char *words);
