/* What an empty window shows: recent files, panels and samples. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_START_PAGE (editor_start_page_get_type ())
G_DECLARE_FINAL_TYPE (EditorStartPage, editor_start_page, EDITOR, START_PAGE, AdwBin)

/* The paths of the files last opened or saved, the newest first. */
GStrv editor_recent_list (void);
void editor_recent_add (const char *path);

/* `name` is that of a file in samples/. */
WfSet *editor_sample_load (const char *name, GError **error);
