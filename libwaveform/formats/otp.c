/* A raw OTP or flash image. */
#include "formats/format.h"

#include <glib/gi18n-lib.h>

static gboolean
size_fits (const WfImageMap *map, gsize size)
{
    return map != NULL && (map->is_flash ? size >= map->size : size == map->size);
}

static void
suggest_controllers (gsize size, GError **error)
{
    g_autoptr (GString) fitting = g_string_new (NULL);
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (size_fits (controller->image, size))
            wf_list_append (fitting, controller->id);
    }
    wf_error_set (error, WF_RULE_NEEDS_CONTROLLER, WF_NOWHERE,
                  _("an image does not say which controller it is for; name it with --controller "
                    "or --panel (%u bytes fit %s)"),
                     (guint) size, fitting->len > 0 ? fitting->str : _("no known map"));
}

WfSet *
wf_read_image (GBytes *image, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    WfIdentity identity;
    WfSet *set;

    if (options->controller == NULL && options->panel == NULL) {
        suggest_controllers (g_bytes_get_size (image), error);
        return NULL;
    }
    if (!wf_identify (options, (WfClaims){ NULL }, &identity, error))
        return NULL;
    set = wf_image_decode (identity.controller, image,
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
