/* Unsaved work, kept in the user's state folder. A running editor holds a lock on its drafts, so
 * one that is not locked was left by a crash. */
#pragma once

#include "document/document.h"

typedef struct {
    char *title;
    char *path;     /* of the document's file, or NULL */
    char *checksum; /* of that file when it was read, or NULL */
    char *xml;
} EditorDraftContent;

EditorDraft *editor_draft_new (GError **error);
/* Lets go of the draft, which stays on disk. */
void editor_draft_free (EditorDraft *draft);
/* Removes it, and frees it. */
void editor_draft_discard (EditorDraft *draft);

gboolean editor_draft_write (EditorDraft *draft, const EditorDraftContent *content, GError **error);

/* The drafts that no editor holds, now held by the caller. */
GPtrArray *editor_draft_find_orphans (void);
/* What an orphan holds. */
const EditorDraftContent *editor_draft_get_content (const EditorDraft *draft);
