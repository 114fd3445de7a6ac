/* Reading an image without asking that it hold a valid set. */
#include "formats/format.h"

GBytes *
wf_image_load (const char *path, const WfReadOptions *options, GError **error)
{
    g_autoptr (WfSet) set = NULL;

    if (wf_format_for_path (path) == WF_FORMAT_OTP)
        return wf_file_read (path, error);
    set = wf_set_load (path, options, NULL, error);
    return set != NULL ? wf_image_encode (set, NULL, error) : NULL;
}
