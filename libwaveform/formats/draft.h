/* Replacing a file in two steps, so that it is whole at every moment. */
#pragma once

#include <glib.h>

typedef struct WfDraft WfDraft;

/* Writes all of `content` to the disk that `path` is on, and leaves the file there as it is. A
 * device or a pipe gets its bytes at once. */
WfDraft *wf_draft_new (const char *path, GBytes *content, GError **error);

/* Puts the draft in the file's place. */
gboolean wf_draft_commit (WfDraft *draft, GError **error);

/* Drops a draft that was not committed. */
void wf_draft_free (WfDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfDraft, wf_draft_free)
