#include "document/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define ENDING ".draft"
#define SECTION "Draft"

/* The lock is a file of its own, because each write replaces the draft's. */
struct EditorDraft {
    char *path, *lock_path;
    int lock;
    EditorDraftContent content;
};

static char *
drafts_folder (void)
{
    return g_build_filename (g_get_user_state_dir (), "waveform", "drafts", NULL);
}

static EditorDraft *
claim (const char *folder, const char *name, GError **error)
{
    EditorDraft *draft = g_new0 (EditorDraft, 1);

    draft->path = g_build_filename (folder, name, NULL);
    draft->lock_path = g_strconcat (draft->path, ".lock", NULL);
    draft->lock = -1;
    if (g_mkdir_with_parents (folder, 0700) == 0)
        draft->lock = open (draft->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (draft->lock >= 0 && flock (draft->lock, LOCK_EX | LOCK_NB) == 0)
        return draft;
    g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_FAILED, "%s: %s", folder, g_strerror (errno));
    editor_draft_free (draft);
    return NULL;
}

EditorDraft *
editor_draft_new (GError **error)
{
    g_autofree char *folder = drafts_folder ();
    g_autofree char *id = g_uuid_string_random ();
    g_autofree char *name = g_strconcat (id, ENDING, NULL);

    return claim (folder, name, error);
}

void
editor_draft_free (EditorDraft *draft)
{
    if (draft == NULL)
        return;
    if (draft->lock >= 0)
        close (draft->lock);
    g_free (draft->path);
    g_free (draft->lock_path);
    g_free (draft->content.title);
    g_free (draft->content.path);
    g_free (draft->content.checksum);
    g_free (draft->content.xml);
    g_free (draft);
}

void
editor_draft_discard (EditorDraft *draft)
{
    g_unlink (draft->path);
    g_unlink (draft->lock_path);
    editor_draft_free (draft);
}

gboolean
editor_draft_write (EditorDraft *draft, const EditorDraftContent *content, GError **error)
{
    g_autoptr (GKeyFile) file = g_key_file_new ();
    /* A path need not be UTF-8, and a key file must be. */
    g_autofree char *uri = content->path ? g_filename_to_uri (content->path, NULL, NULL) : NULL;

    g_key_file_set_string (file, SECTION, "Title", content->title);
    if (uri != NULL)
        g_key_file_set_string (file, SECTION, "File", uri);
    if (content->checksum != NULL)
        g_key_file_set_string (file, SECTION, "Checksum", content->checksum);
    g_key_file_set_string (file, SECTION, "Set", content->xml);
    return g_key_file_save_to_file (file, draft->path, error);
}

static gboolean
read_content (EditorDraft *draft)
{
    g_autoptr (GKeyFile) file = g_key_file_new ();
    g_autofree char *uri = NULL;

    if (!g_key_file_load_from_file (file, draft->path, G_KEY_FILE_NONE, NULL))
        return FALSE;
    uri = g_key_file_get_string (file, SECTION, "File", NULL);
    draft->content = (EditorDraftContent){
        .title = g_key_file_get_string (file, SECTION, "Title", NULL),
        .path = uri != NULL ? g_filename_from_uri (uri, NULL, NULL) : NULL,
        .checksum = g_key_file_get_string (file, SECTION, "Checksum", NULL),
        .xml = g_key_file_get_string (file, SECTION, "Set", NULL),
    };
    return draft->content.title != NULL && draft->content.xml != NULL;
}

GPtrArray *
editor_draft_find_orphans (void)
{
    GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) editor_draft_free);
    g_autofree char *folder = drafts_folder ();
    g_autoptr (GDir) directory = g_dir_open (folder, 0, NULL);
    const char *name;

    while (directory != NULL && (name = g_dir_read_name (directory)) != NULL) {
        EditorDraft *draft = g_str_has_suffix (name, ENDING) ? claim (folder, name, NULL) : NULL;

        if (draft != NULL && read_content (draft))
            g_ptr_array_add (orphans, draft);
        else
            editor_draft_free (draft);
    }
    return orphans;
}

const EditorDraftContent *
editor_draft_get_content (const EditorDraft *draft)
{
    return &draft->content;
}
