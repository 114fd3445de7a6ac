/* What an image's size and structure say: of its controller, and of a dummy byte before it. */
#include "formats/format.h"

#include <glib/gi18n-lib.h>

/* A reader that loses or adds bytes seldom does so by more. */
#define NEAR_MISS 16

gboolean
wf_image_size_fits (const WfController *controller, gsize size)
{
    const WfImageMap *map = controller->image;

    return map != NULL && (map->is_flash ? size >= map->size : size == map->size);
}

static gboolean
is_shifted (const WfImageMap *map, const guint8 *bytes, gsize size)
{
    const gsize bank = map->size / map->n_banks;

    return map->has_check_code && size > bank - 1 && bytes[0] != WF_CHECK_CODE &&
           bytes[1] == WF_CHECK_CODE &&
           (map->n_banks == 1 || size <= bank || bytes[bank] != WF_CHECK_CODE);
}

static gboolean
has_rising_ranges (const WfController *controller, GBytes *image, gsize skip)
{
    const WfImageRequest request = { controller->modes, -1, NULL };
    g_autoptr (GBytes) part = g_bytes_new_from_bytes (image, skip, controller->image->size);
    g_autoptr (WfSet) set = wf_image_decode (controller, part, request, NULL, NULL);

    for (guint i = 0; set != NULL && i < set->bands->len; i++) {
        const WfBand *band = wf_set_get_band (set, i);

        if (band->above >= band->limit || (i > 0 && band->above % WF_DEGREE != 0))
            return FALSE;
    }
    return set != NULL;
}

/* Without a check code, a byte too many could be at either end; the ranges must tell which. */
static gboolean
starts_with_dummy (const WfController *controller, GBytes *image)
{
    const WfImageMap *map = controller->image;
    const guint8 *bytes = wf_bytes_data (image, NULL);

    if (!map->has_check_code)
        return has_rising_ranges (controller, image, 1) &&
               !has_rising_ranges (controller, image, 0);
    return bytes[1] == WF_CHECK_CODE ||
           (map->n_banks > 1 && bytes[1 + map->size / map->n_banks] == WF_CHECK_CODE) ||
           (bytes[0] != WF_CHECK_CODE && wf_bytes_all_equal (bytes + 1, map->size, map->erased));
}

static GBytes *
drop_dummy (const WfController *controller, GBytes *image, gboolean fill_gaps, WfFindings *findings,
            GError **error)
{
    const WfImageMap *map = controller != NULL ? controller->image : NULL;
    gsize size;
    const guint8 *bytes = wf_bytes_data (image, &size);
    GByteArray *rest;

    if (map == NULL || map->is_flash ||
        !(size == map->size + 1 ? starts_with_dummy (controller, image)
                                : size == map->size && is_shifted (map, bytes, size)))
        return g_bytes_ref (image);
    if (size == map->size && !fill_gaps) {
        wf_error_set (error, WF_RULE_IMAGE_DAMAGED, WF_AT_ADDRESS (0),
                      _ ("the check code is in the second byte: the dump starts with a dummy byte, "
                         "%02X, and so lacks the chip's last byte; read one byte more, or take it "
                         "as erased (--fill-gaps)"),
                      bytes[0]);
        return NULL;
    }
    wf_report (findings, WF_RULE_DUMMY_BYTE, WF_AT_ADDRESS (0),
               _ ("the first byte, %02X, is the dummy that a read starts with, and is left out"),
               bytes[0]);
    rest = g_byte_array_append (g_byte_array_new (), bytes + 1, (guint) size - 1);
    if (rest->len < map->size)
        g_byte_array_append (rest, &map->erased, 1);
    return g_byte_array_free_to_bytes (rest);
}

GBytes *
wf_image_drop_dummy (GBytes *image, const WfReadOptions *options, WfFindings *findings,
                     GError **error)
{
    return drop_dummy (wf_options_get_controller (options), image, options->fill_gaps, findings,
                       error);
}

/* 0: it does not decode. 2: it has a defaults block just where this map puts one. */
static int
score (const WfController *controller, GBytes *image)
{
    const WfImageRequest request = { controller->modes[0].display_mode != 0 ? controller->modes
                                                                            : NULL,
                                     -1, NULL };
    g_autoptr (GBytes) bare = drop_dummy (controller, image, TRUE, NULL, NULL);
    g_autoptr (WfSet) set = wf_image_size_fits (controller, g_bytes_get_size (bare))
                                ? wf_image_decode (controller, bare, request, NULL, NULL)
                                : NULL;

    if (set == NULL)
        return 0;
    return 1 + (set->image.defaults != NULL);
}

static void
list_near_misses (gsize size, GString *list)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        const WfImageMap *map = controller->image;

        if (map != NULL && !map->is_flash && ABS ((gssize) size - (gssize) map->size) <= NEAR_MISS)
            wf_list_append (list, wf_text ("%s: %u", controller->id, map->size).text);
    }
}

void
wf_image_suggest_controller (GBytes *image, GError **error)
{
    const guint size = (guint) g_bytes_get_size (image);
    g_autoptr (GString) sized = g_string_new (NULL);
    g_autoptr (GString) best = g_string_new (NULL);
    g_autoptr (GString) near = g_string_new (NULL);
    g_autofree char *hint = NULL;
    const WfController *controller;
    int highest = 1;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        const int own = controller->image != NULL ? score (controller, image) : 0;

        if (own > 0 || wf_image_size_fits (controller, size))
            wf_list_append (sized, controller->id);
        if (own > highest)
            g_string_truncate (best, 0);
        if (own >= highest)
            wf_list_append (best, controller->id);
        highest = MAX (highest, own);
    }
    list_near_misses (size, near);
    if (best->len > 0)
        hint = g_strdup_printf (_ ("%u bytes fit %s; its structure suggests %s"), size, sized->str,
                                best->str);
    else if (sized->len > 0)
        hint = g_strdup_printf (
            _ ("%u bytes fit %s, but its structure fits none: it is blank or damaged"), size,
            sized->str);
    else if (near->len > 0)
        hint = g_strdup_printf (_ ("%u bytes fit no known map, but are close to %s; the dump is "
                                   "damaged, so read the chip again"),
                                size, near->str);
    else
        hint = g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u byte fits no known map",
                                             "%u bytes fit no known map", size),
                                size);
    wf_error_set (error, WF_RULE_NEEDS_CONTROLLER, WF_NOWHERE,
                  _ ("an image does not say which controller it is for; name it or the panel "
                     "(--controller or --panel); %s"),
                  hint);
}
