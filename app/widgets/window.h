/* A window, which has one document for all its life. */
#pragma once

#include "import/input.h"
#include "widgets/view.h"

#define EDITOR_TYPE_WINDOW (editor_window_get_type ())
G_DECLARE_FINAL_TYPE (EditorWindow, editor_window, EDITOR, WINDOW, AdwApplicationWindow)

EditorWindow *editor_window_new (GtkApplication *application);
EditorDocument *editor_window_get_document (EditorWindow *self);

/* All take plain text. */
void editor_window_toast (EditorWindow *self, const char *text);
GtkWidget *editor_dialog_new (gpointer parent, const char *heading, const char *body);
void editor_show_notice (gpointer parent, const char *heading, const char *body);
void editor_show_error (gpointer parent, const char *heading, const char *path,
                        const GError *error);

/* window-files.c */

/* Every file is opened through here. It asks what the file does not say, and shows any failure. */
void editor_window_open (EditorWindow *self, const char *path);
/* Takes `input`, and offers what it holds once it has been read. */
void editor_window_read (EditorWindow *self, EditorInput *input);
/* Takes `set`, which no file holds. */
void editor_window_start (EditorWindow *self, WfSet *set, const char *name);
/* The same, and takes `findings`, which are what its reader said. */
void editor_window_import (EditorWindow *self, WfSet *set, const char *name, WfFindings *findings);
/* Offers the work that a crash left behind. */
void editor_window_offer_drafts (EditorWindow *self);

/* Asks for a file to open, or with `name` for one to write. `path` is NULL if none was chosen. */
typedef void (*EditorChosenFunc) (gpointer parent, const char *path);
void editor_choose_file (gpointer parent, const char *title, const char *name, const char *beside,
                         EditorChosenFunc chosen);

typedef struct {
    const char *name;    /* not yet translated; NULL ends a list */
    const char *endings; /* parted by spaces */
} EditorFilter;

/* Asks for a file to open. A last filter lets all files through. */
void editor_choose_input (EditorWindow *self, const char *title, const EditorFilter *filters,
                          EditorChosenFunc chosen);
