/* The set's name, note, policy, image and waivers, and how well its controller is known. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_SET_PAGE (editor_set_page_get_type ())
G_DECLARE_FINAL_TYPE (EditorSetPage, editor_set_page, EDITOR, SET_PAGE, EditorView)
