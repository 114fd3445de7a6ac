/* Sets in files. */
#include "controllers/registers.h"
#include "formats/draft.h"
#include "formats/format.h"
#include "formats/listing.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define READ_CHUNK 65536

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

static WfDraft *
draft_companion (const WfSet *set, const char *path, GBytes *payload, GError **error)
{
    GString *text = g_string_new ("# Display modes and options, to be burnt beside the image.\n");
    g_autoptr (GBytes) content = NULL;

    g_string_append_printf (text, "controller = %s\n", set->controller->id);
    wf_listing_append_command (text, set->controller->image->companion.opcode, payload);
    content = g_string_free_to_bytes (text);
    return wf_draft_new (path, content, error);
}

static gboolean
is_special (const char *path)
{
    return g_file_test (path, G_FILE_TEST_EXISTS) && !g_file_test (path, G_FILE_TEST_IS_REGULAR);
}

/* A companion that is already there is brought up to date, lest it describe an older image. A file
 * of that name which holds anything more is the user's own. Both files are written before either
 * replaces an earlier one. */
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
    const gboolean is_needed =
        !is_special (image_path) && (exists || !wf_bytes_all_equal (wf_bytes_data (payload, NULL),
                                                                    g_bytes_get_size (payload), 0));
    g_autoptr (WfDraft) image_draft = NULL;
    g_autoptr (WfDraft) draft = NULL;

    if (exists && !is_current && (present == NULL || !wf_listing_writes_only (present, opcode)))
        return wf_fail (error, WF_RULE_FILE, WF_NOWHERE,
                        _ ("%s holds something other than register 0x%02X alone, and would be "
                           "replaced; move it, or choose another output"),
                        path, opcode);
    image_draft = wf_draft_new (image_path, image, error);
    if (image_draft == NULL ||
        (is_needed && !is_current && (draft = draft_companion (set, path, payload, error)) == NULL))
        return FALSE;
    if (!wf_draft_commit (image_draft, error) || (draft != NULL && !wf_draft_commit (draft, error)))
        return FALSE;
    if (is_needed)
        wf_report (findings, WF_RULE_COMPANION, WF_NOWHERE,
                   _ ("register 0x%02X, which must be burnt too, is listed in %s"), opcode, path);
    return TRUE;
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
