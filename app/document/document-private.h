#pragma once

#include "document/document.h"

struct _EditorDocument {
    GObject parent_instance;

    WfSet *set;
    GBytes *xml;
    WfFindings *findings;
    EditorPlace selection;
    gboolean linked;

    GPtrArray *undo, *redo;
    GPtrArray *shelved_redo; /* comes back if the open step comes to nothing */
    gboolean in_step;
    GBytes *step_origin; /* the XML before the step that edits still join, or NULL */
    gconstpointer run;

    WfSet *saved_set;
    GBytes *saved_xml; /* NULL if no file or sample holds the set */
    WfFindings *read_findings;
    char *path, *title;
    WfReadOptions *options;
    char *disk_checksum;
    EditorDiskState disk_state;
    GFileMonitor *monitor;

    EditorDraft *draft;
    guint draft_timer;
};

/* Takes `set`, and forgets the history. */
void editor_document_reset (EditorDocument *self, WfSet *set);
/* Keeps later edits out of the last undo step. */
void editor_document_seal_step (EditorDocument *self);
void editor_document_recheck (EditorDocument *self);

/* document-file.c */
void editor_document_update_draft (EditorDocument *self);
void editor_document_clear_file (EditorDocument *self);
