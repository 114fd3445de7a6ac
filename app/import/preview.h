/* A plot of one band of a set that is not being edited. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_PREVIEW (editor_preview_get_type ())
G_DECLARE_FINAL_TYPE (EditorPreview, editor_preview, EDITOR, PREVIEW, AdwBin)

/* Copies `set`. If that is NULL, shows `reason` instead. */
void editor_preview_show (EditorPreview *self, const WfSet *set, const char *reason);
