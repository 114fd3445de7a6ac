#define _GNU_SOURCE

#include "formats/draft.h"

#include "formats/format.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#define MAX_LINKS 40
#define DESCRIPTORS "/proc/self/fd"

struct WfDraft {
    char *path;
    char *target; /* where the links lead; NULL if nothing is left to do */
    char *folder;
    char *name;     /* of the draft, once it has one */
    int descriptor; /* of a draft with no name; else -1 */
};

/* These give 0 or an errno. */
static int
write_whole (int descriptor, GBytes *content)
{
    gsize left;
    const guint8 *bytes = wf_bytes_data (content, &left);

    while (left > 0) {
        const ssize_t written = write (descriptor, bytes, left);

        if (written < 0 && errno != EINTR)
            return errno;
        bytes += MAX (written, 0);
        left -= MAX (written, 0);
    }
    return 0;
}

static int
close_after (int descriptor, int cause)
{
    return close (descriptor) != 0 && cause == 0 ? errno : cause;
}

/* A file with no name vanishes with the process, so a kill leaves nothing behind. */
static int
open_draft (WfDraft *draft)
{
    int descriptor = -1;

#ifdef O_TMPFILE
    if (access (DESCRIPTORS, X_OK) == 0)
        descriptor = draft->descriptor =
            open (draft->folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
    if (descriptor < 0) {
        g_autofree char *name = g_build_filename (draft->folder, ".waveform-XXXXXX", NULL);

        descriptor = g_mkstemp_full (name, O_WRONLY | O_CLOEXEC, 0666);
        draft->name = descriptor >= 0 ? g_steal_pointer (&name) : NULL;
    }
    return descriptor;
}

/* Only root may give a file away, and some file systems have no owners or permissions. */
static void
inherit (int descriptor, const struct stat *earlier)
{
    if (fchown (descriptor, earlier->st_uid, earlier->st_gid) != 0)
        (void) !fchown (descriptor, (uid_t) -1, earlier->st_gid);
    (void) fchmod (descriptor, earlier->st_mode & 0777);
}

/* An earlier file is given up only once its successor is on the disk. A new one is spared that
 * wait, which would be most of a batch's time. */
static int
write_draft (WfDraft *draft, GBytes *content, const struct stat *earlier)
{
    int descriptor;
    int cause;

    draft->folder = g_path_get_dirname (draft->target);
    descriptor = open_draft (draft);
    if (descriptor < 0)
        return errno;
    if (earlier != NULL)
        inherit (descriptor, earlier);
    cause = write_whole (descriptor, content);
    if (cause == 0 && earlier != NULL && fsync (descriptor) != 0 && errno != EINVAL)
        cause = errno;
    return draft->name != NULL ? close_after (descriptor, cause) : cause;
}

static gboolean
already_holds (const char *path, const struct stat *status, GBytes *content)
{
    g_autoptr (GBytes) present = NULL;

    if ((gsize) status->st_size != g_bytes_get_size (content))
        return FALSE;
    present = wf_file_read (path, NULL);
    return present != NULL && g_bytes_equal (present, content);
}

/* A link stays a link, even to a file that does not exist yet. */
static char *
follow_links (const char *path)
{
    char *end = g_strdup (path);

    for (guint n_links = 0; n_links < MAX_LINKS && g_file_test (end, G_FILE_TEST_IS_SYMLINK);
         n_links++) {
        g_autofree char *link = end;
        g_autofree char *folder = g_path_get_dirname (link);
        g_autofree char *target = g_file_read_link (link, NULL);

        end = target != NULL && g_path_is_absolute (target)
                  ? g_strdup (target)
                  : g_build_filename (folder, target, NULL);
    }
    return end;
}

static int
prepare (WfDraft *draft, GBytes *content)
{
    struct stat status;
    const gboolean exists = stat (draft->path, &status) == 0;

    if (!exists && errno != ENOENT)
        return errno;
    if (exists && !S_ISREG (status.st_mode)) {
        const int descriptor = open (draft->path, O_WRONLY | O_CLOEXEC);

        return descriptor < 0 ? errno : close_after (descriptor, write_whole (descriptor, content));
    }
    if (exists && access (draft->path, W_OK) != 0)
        return errno;
    /* A build that converts again needs only a new time, and is spared the wait for the disk. */
    if (exists && already_holds (draft->path, &status, content) && g_utime (draft->path, NULL) == 0)
        return 0;
    draft->target = follow_links (draft->path);
    return write_draft (draft, content, exists ? &status : NULL);
}

static int
link_as (const WfDraft *draft, const char *name)
{
    const WfText self = wf_text (DESCRIPTORS "/%d", draft->descriptor);

    return linkat (AT_FDCWD, self.text, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0 ? 0 : errno;
}

/* A link cannot replace a file, so then the draft needs a name of its own for a moment. */
static int
put_in_place (WfDraft *draft)
{
    int cause = draft->name == NULL ? link_as (draft, draft->target) : 0;

    while (cause == EEXIST) {
        g_autofree char *name =
            g_strdup_printf ("%s/.waveform-%08x", draft->folder, g_random_int ());

        cause = link_as (draft, name);
        draft->name = cause == 0 ? g_steal_pointer (&name) : NULL;
    }
    if (draft->name != NULL && g_rename (draft->name, draft->target) != 0)
        return errno;
    g_clear_pointer (&draft->name, g_free);
    return cause;
}

static gboolean
report (const WfDraft *draft, int cause, GError **error)
{
    if (cause == EACCES && draft->folder != NULL)
        return wf_fail (error, WF_RULE_FILE, WF_NOWHERE,
                        _ ("cannot write %s, as its folder takes no new file: %s"), draft->path,
                        g_strerror (cause));
    return cause == 0 || wf_fail (error, WF_RULE_FILE, WF_NOWHERE, _ ("cannot write %s: %s"),
                                  draft->path, g_strerror (cause));
}

WfDraft *
wf_draft_new (const char *path, GBytes *content, GError **error)
{
    g_autoptr (WfDraft) draft = g_new (WfDraft, 1);

    *draft = (WfDraft){ .path = g_strdup (path), .descriptor = -1 };
    return report (draft, prepare (draft, content), error) ? g_steal_pointer (&draft) : NULL;
}

gboolean
wf_draft_commit (WfDraft *draft, GError **error)
{
    return draft->target == NULL || report (draft, put_in_place (draft), error);
}

void
wf_draft_free (WfDraft *draft)
{
    if (draft->descriptor >= 0)
        close (draft->descriptor);
    if (draft->name != NULL)
        g_unlink (draft->name);
    g_free (draft->path);
    g_free (draft->target);
    g_free (draft->folder);
    g_free (draft->name);
    g_free (draft);
}

gboolean
wf_file_replace (const char *path, GBytes *content, GError **error)
{
    g_autoptr (WfDraft) draft = wf_draft_new (path, content, error);

    return draft != NULL && wf_draft_commit (draft, error);
}
