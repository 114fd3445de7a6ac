/* A row of a list: an icon, two lines of plain text, and a badge. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_ROW (editor_row_get_type ())
G_DECLARE_FINAL_TYPE (EditorRow, editor_row, EDITOR, ROW, GtkListBoxRow)

/* Adds or removes rows at the end. The others stay, which keeps focus and scrolling. */
void editor_rows_resize (GtkListBox *list, guint count, gboolean wrap);
EditorRow *editor_rows_get (GtkListBox *list, guint index);
EditorRow *editor_rows_append (GtkListBox *list, gboolean wrap);

void editor_row_set_text (EditorRow *self, const char *title, const char *subtitle);
/* `icon` may be NULL. `style` is "error", "warning", "success", "accent" or "dim-label". */
void editor_row_set_icon (EditorRow *self, const char *icon, const char *style);
/* Hidden if both are 0. */
void editor_row_set_badge (EditorRow *self, guint errors, guint warnings);
/* Hidden if `target` is NULL. `name` must tell it from the buttons for other targets. */
void editor_row_set_button (EditorRow *self, const char *icon, const char *name, const char *action,
                            const char *target);

/* Fills `list` with how well each topic of a controller is known. */
void editor_rows_show_evidence (GtkListBox *list, const WfController *controller,
                                const WfTopic *topics, guint n_topics);
