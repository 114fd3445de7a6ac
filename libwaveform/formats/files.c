/* Sets in files. A file is replaced whole or not at all. */
#include "controllers/registers.h"
#include "formats/format.h"
#include "formats/listing.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#define READ_CHUNK 65536
#define MAX_LINKS 40

static gboolean
read_to_end (int descriptor, GByteArray *content, gsize expected)
{
    for (gsize chunk = expected + 1; content->len <= WF_MAX_INPUT_SIZE; chunk = READ_CHUNK) {
        const guint had = content->len;
        ssize_t got;

        g_byte_array_set_size (content, (guint) (had + chunk));
        got = read (descriptor, content->data + had, chunk);
        if (got < 0 && errno != EINTR)
            return FALSE;
        g_byte_array_set_size (content, (guint) (had + MAX (got, 0)));
        if (got == 0 || (expected > 0 && content->len == expected))
            break;
    }
    return TRUE;
}

GBytes *
wf_file_read (const char *path, GError **error)
{
    g_autoptr (GByteArray) content = g_byte_array_new ();
    const int descriptor = open (path, O_RDONLY | O_CLOEXEC);
    struct stat status = { 0 };
    gboolean succeeded = descriptor >= 0 && fstat (descriptor, &status) == 0;
    int cause;

    if (succeeded && (gsize) status.st_size <= WF_MAX_INPUT_SIZE)
        succeeded = read_to_end (descriptor, content, status.st_size);
    cause = errno;
    if (descriptor >= 0)
        close (descriptor);
    if (!succeeded)
        wf_error_set (error, WF_RULE_FILE, WF_NOWHERE, _ ("cannot read it: %s"),
                      g_strerror (cause));
    else if (MAX ((gsize) status.st_size, content->len) > WF_MAX_INPUT_SIZE)
        wf_error_set (error, WF_RULE_LIMIT, WF_NOWHERE, _ ("an input may have at most 32 MiB"));
    else
        return g_byte_array_free_to_bytes (g_steal_pointer (&content));
    return NULL;
}

/* Writes and closes. Returns 0 or an errno. */
static int
write_whole (int descriptor, GBytes *content, gboolean durably)
{
    gsize left;
    const guint8 *bytes = g_bytes_get_data (content, &left);
    int cause = 0;

    while (left > 0 && cause == 0) {
        const ssize_t written = write (descriptor, bytes, left);

        if (written < 0 && errno != EINTR)
            cause = errno;
        bytes += MAX (written, 0);
        left -= MAX (written, 0);
    }
    if (cause == 0 && durably && fsync (descriptor) != 0 && errno != EINVAL)
        cause = errno;
    if (close (descriptor) != 0 && cause == 0)
        cause = errno;
    return cause;
}

/* An earlier file is given up only once its successor is on the disk. */
static int
write_and_rename (const char *path, GBytes *content, const struct stat *earlier)
{
    g_autofree char *folder = g_path_get_dirname (path);
    g_autofree char *draft = g_build_filename (folder, ".waveform-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full (draft, O_WRONLY | O_CLOEXEC, 0666);
    int cause;

    if (descriptor < 0)
        return errno;
    if (earlier != NULL)
        (void) fchmod (descriptor, earlier->st_mode & 0777);
    cause = write_whole (descriptor, content, earlier != NULL);
    if (cause == 0 && g_rename (draft, path) != 0)
        cause = errno;
    if (cause != 0)
        g_unlink (draft);
    return cause;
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

/* Where a file that does not exist yet belongs: a link may already point to it. */
static char *
follow_dangling_links (const char *path)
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
replace (const char *path, GBytes *content)
{
    g_autofree char *target = NULL;
    struct stat status;

    if (stat (path, &status) != 0) {
        if (errno != ENOENT)
            return errno;
        target = follow_dangling_links (path);
        return write_and_rename (target, content, NULL);
    }
    if (!S_ISREG (status.st_mode)) {
        const int descriptor = open (path, O_WRONLY | O_CLOEXEC);

        return descriptor < 0 ? errno : write_whole (descriptor, content, FALSE);
    }
    if (access (path, W_OK) != 0)
        return errno;
    /* A build that converts again needs only a new time, and is spared the wait for the disk. */
    if (already_holds (path, &status, content) && g_utime (path, NULL) == 0)
        return 0;
    target = realpath (path, NULL);
    return write_and_rename (target != NULL ? target : path, content, &status);
}

gboolean
wf_file_replace (const char *path, GBytes *content, GError **error)
{
    const int cause = replace (path, content);

    if (cause != 0)
        return wf_fail (error, WF_RULE_FILE, WF_NOWHERE, _ ("cannot write %s: %s"), path,
                        g_strerror (cause));
    return TRUE;
}

static gboolean
has_companion (const WfSet *set, WfFormat format)
{
    const WfImageMap *map = set->controller->image;

    return wf_format_is_image (format) && map != NULL && map->companion.length > 0;
}

static gboolean
load_companion (WfSet *set, const char *image_path, WfFindings *findings, GError **error)
{
    const guint opcode = set->controller->image->companion.opcode;
    g_autofree char *path = g_strconcat (image_path, WF_COMPANION_SUFFIX, NULL);
    g_autoptr (GError) problem = NULL;
    g_autoptr (GBytes) text = NULL;
    g_autoptr (GBytes) payload = NULL;

    if (!g_file_test (path, G_FILE_TEST_EXISTS)) {
        wf_report (findings, WF_RULE_COMPANION, WF_NOWHERE,
                   _ ("display modes are in register 0x%02X, not in the image, so every band is "
                      "taken as mode 1; to say otherwise, list that register in %s"),
                   opcode, path);
        return TRUE;
    }
    text = wf_file_read (path, &problem);
    if (text != NULL)
        payload = wf_listing_find_register (text, opcode, &problem);
    if (payload != NULL && wf_image_decode_companion (set, payload, 0, &problem))
        return TRUE;
    return wf_fail (error, WF_RULE_STRUCTURE, WF_NOWHERE, _ ("in %s: %s"), path,
                    problem != NULL ? problem->message : "");
}

WfSet *
wf_set_load (const char *path, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    const WfReadOptions told = wf_options_for_path (options, path);
    g_autoptr (GBytes) content = wf_file_read (path, error);
    g_autoptr (WfSet) set = NULL;

    if (content == NULL)
        return NULL;
    set = wf_set_parse (content, &told, findings, error);
    if (set != NULL && set->from_image && has_companion (set, WF_FORMAT_OTP) &&
        !load_companion (set, path, findings, error))
        return NULL;
    return g_steal_pointer (&set);
}

static gboolean
write_companion (const WfSet *set, const char *path, GBytes *payload, GError **error)
{
    GString *text = g_string_new ("# Display modes and options, to be burnt beside the image.\n");
    g_autoptr (GBytes) content = NULL;

    g_string_append_printf (text, "controller = %s\n", set->controller->id);
    wf_listing_append_command (text, set->controller->image->companion.opcode, payload);
    content = g_string_free_to_bytes (text);
    return wf_file_replace (path, content, error);
}

/* A companion that is already there is brought up to date, lest it describe an older image. A file
 * of that name which holds anything more is the user's own. */
static gboolean
save_with_companion (const WfSet *set, const char *image_path, GBytes *image, WfFindings *findings,
                     GError **error)
{
    const guint opcode = set->controller->image->companion.opcode;
    g_autofree char *path = g_strconcat (image_path, WF_COMPANION_SUFFIX, NULL);
    const gboolean exists = g_file_test (path, G_FILE_TEST_EXISTS);
    g_autoptr (GBytes) payload = wf_image_encode_companion (set);
    g_autoptr (GBytes) present = exists ? wf_file_read (path, NULL) : NULL;
    g_autoptr (GBytes) listed =
        present != NULL ? wf_listing_find_register (present, opcode, NULL) : NULL;
    const gboolean is_current = listed != NULL && g_bytes_equal (listed, payload);

    if (exists && !is_current && (present == NULL || !wf_listing_writes_only (present, opcode)))
        return wf_fail (error, WF_RULE_FILE, WF_NOWHERE,
                        _ ("%s holds something other than register 0x%02X alone, and would be "
                           "replaced; move it, or choose another output"),
                        path, opcode);
    if (!wf_file_replace (image_path, image, error))
        return FALSE;
    if (!g_file_test (image_path, G_FILE_TEST_IS_REGULAR) ||
        (!exists &&
         wf_bytes_all_equal (g_bytes_get_data (payload, NULL), g_bytes_get_size (payload), 0)))
        return TRUE;
    wf_report (findings, WF_RULE_COMPANION, WF_NOWHERE,
               _ ("register 0x%02X, which must be burnt too, is listed in %s"), opcode, path);
    return is_current || write_companion (set, path, payload, error);
}

static char *
name_from_path (const char *path)
{
    char *name = g_path_get_basename (path);
    char *dot = strrchr (name, '.');

    if (dot != NULL && dot != name)
        *dot = '\0';
    return name;
}

gboolean
wf_set_save (const WfSet *set, const char *path, WfFormat format, const char *name,
             WfFindings *findings, GError **error)
{
    g_autofree char *stem = name_from_path (path);
    g_autoptr (GBytes) content = NULL;

    if (format == WF_FORMAT_AUTO)
        format = wf_format_for_path (path);
    if (format == WF_FORMAT_AUTO)
        return wf_fail (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                        _ ("the ending of %s names no format; state one"), path);
    content = wf_set_encode (set, format, name != NULL ? name : stem, findings, error);
    if (content == NULL)
        return FALSE;
    return has_companion (set, format) ? save_with_companion (set, path, content, findings, error)
                                       : wf_file_replace (path, content, error);
}
