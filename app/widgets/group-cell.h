/* One cell of the group table. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_GROUP_CELL (editor_group_cell_get_type ())
G_DECLARE_FINAL_TYPE (EditorGroupCell, editor_group_cell, EDITOR, GROUP_CELL, EditorView)

typedef enum {
    EDITOR_CELL_NUMBER,
    EDITOR_CELL_PHASE,
    EDITOR_CELL_COUNT,
    EDITOR_CELL_FLAG,
    EDITOR_CELL_RATE,
    EDITOR_CELL_TOTAL,
} EditorCellKind;

typedef struct {
    EditorCellKind kind;
    EditorField field;
    guint index;
} EditorColumn;

GtkWidget *editor_group_cell_new (EditorDocument *document, EditorColumn column);
void editor_group_cell_bind (EditorGroupCell *self, guint group, const char *column_title);
