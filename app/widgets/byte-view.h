/* The selected band's registers, byte by byte. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_BYTE_VIEW (editor_byte_view_get_type ())
G_DECLARE_FINAL_TYPE (EditorByteView, editor_byte_view, EDITOR, BYTE_VIEW, EditorView)
