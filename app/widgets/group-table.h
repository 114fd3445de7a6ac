/* The groups of the selected LUT, as a table to edit. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_GROUP_TABLE (editor_group_table_get_type ())
G_DECLARE_FINAL_TYPE (EditorGroupTable, editor_group_table, EDITOR, GROUP_TABLE, EditorView)
