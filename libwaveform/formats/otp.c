/* A raw OTP or flash image. */
#include "formats/format.h"

WfSet *
wf_read_image (GBytes *image, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (GBytes) bare = NULL;
    WfIdentity identity;
    WfSet *set;

    if (wf_is_payload (image, options))
        return wf_read_payload (image, options, findings, error);
    if (wf_options_get_controller (options) == NULL) {
        wf_image_suggest_controller (image, error);
        return NULL;
    }
    if (!wf_identify (options, (WfClaims){ NULL }, &identity, error))
        return NULL;
    bare = wf_image_drop_dummy (image, options, findings, error);
    if (bare == NULL)
        return NULL;
    set = wf_image_decode (identity.controller, bare,
                           (WfImageRequest){ identity.mode, options->bank, options->variant },
                           findings, error);
    if (set != NULL)
        set->panel = identity.panel;
    return set;
}

static GBytes *
write_otp (const WfSet *set, G_GNUC_UNUSED const char *name, WfFindings *findings, GError **error)
{
    return wf_image_encode (set, findings, error);
}

const WfFormatClass wf_format_otp = {
    .name = "otp",
    .extensions = (const char *const[]){ ".bin", ".otp", ".rom", ".img", NULL },
    .is_image = TRUE,
    .read = wf_read_image,
    .write = write_otp,
};
