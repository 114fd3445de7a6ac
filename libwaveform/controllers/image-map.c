/* What decoding and encoding both need to know of an image's map. */
#include "controllers/image.h"

#include <glib/gi18n-lib.h>
#include <string.h>

guint8
wf_image_erased_byte (const WfController *controller)
{
    return controller->image != NULL ? controller->image->erased : 0xFF;
}

guint32
wf_image_bank_start (const WfSet *set)
{
    const WfImageMap *map = set->controller->image;

    return set->image.bank * (map->size / map->n_banks);
}

guint32
wf_image_size (const WfSet *set)
{
    const WfImageVariant *variant = wf_set_get_variant (set);

    if (variant != NULL)
        return MAX (set->image.size, variant->size);
    return set->controller->image != NULL ? MAX (set->image.size, set->controller->image->size)
                                          : set->image.size;
}

guint32
wf_image_range_address (const WfSet *set, guint slot)
{
    const WfImageMap *map = set->controller->image;

    return wf_image_bank_start (set) + map->ranges.offset + slot * map->ranges.stride;
}

const WfRegion *
wf_image_find_region (const WfController *controller, guint32 address)
{
    const WfRegion *region = controller->image != NULL ? controller->image->regions : NULL;

    for (; region != NULL && region->name != NULL; region++) {
        if (address >= region->address && address < region->address + region->length)
            return region;
    }
    return NULL;
}

void
wf_image_report_evidence (const WfSet *set, WfFindings *findings)
{
    const WfImageVariant *variant = wf_set_get_variant (set);
    const WfKnowledge *known = &set->controller->knowledge[WF_TOPIC_IMAGE];
    const char *chip = set->controller->id;

    if (variant != NULL && variant->knowledge.level < WF_EVIDENCE_REAL_DATA)
        wf_report (findings,
                   variant->knowledge.level < WF_EVIDENCE_DATASHEET ? WF_RULE_LAYOUT_INFERRED
                                                                    : WF_RULE_LAYOUT_UNCONFIRMED,
                   WF_NOWHERE, _ ("the image of the %s is assumed to be of the variant \"%s\": %s"),
                   chip, variant->name, _ (variant->knowledge.detail));
    else if (known->level == WF_EVIDENCE_INFERRED)
        wf_report (findings, WF_RULE_LAYOUT_INFERRED, WF_NOWHERE,
                   /* Translators: the last %s is evidence, in which "it" is the map. */
                   _ ("the image map of the %s is inferred: %s"), chip, _ (known->detail));
    else if (known->level != WF_EVIDENCE_REAL_DATA)
        wf_report (findings, WF_RULE_LAYOUT_UNCONFIRMED, WF_NOWHERE,
                   _ ("the image map of the %s is not confirmed: %s"), chip, _ (known->detail));
}

GBytes *
wf_image_encode_companion (const WfSet *set)
{
    const WfImageMap *map = set->controller->image;
    guint8 *bytes;

    if (map == NULL || map->companion.length == 0)
        return NULL;
    bytes = g_malloc0 (map->companion.length);
    if (set->image.companion != NULL)
        memcpy (bytes, wf_bytes_data (set->image.companion, NULL), map->companion.length);
    for (guint i = 0; i < set->bands->len; i++) {
        const WfBand *band = wf_set_get_band (set, i);
        const guint slot = wf_band_get_slot (band);
        guint8 *byte = &bytes[map->companion.first_mode_byte + slot / 8];

        *byte &= (guint8) ~(1U << slot % 8);
        *byte |= (guint8) ((wf_band_get_display_mode (band) - 1) << slot % 8);
    }
    return g_bytes_new_take (bytes, map->companion.length);
}

/* Where the display mode decides how a slot's bytes are read, they must be read again. */
static gboolean
reread_slots (WfSet *set, const guint8 *mode_bits, GError **error)
{
    const WfController *controller = set->controller;
    const WfMode *slot_modes[WF_MAX_BANDS];
    g_autoptr (GBytes) image = wf_image_encode (set, NULL, error);
    g_autoptr (WfSet) again = NULL;
    GArray *raw = set->image.raw;

    for (guint slot = 0; slot < controller->max_bands; slot++)
        slot_modes[slot] = &controller->modes[controller->modes[0].display_mode - 1 !=
                                              ((mode_bits[slot / 8] >> slot % 8) & 1)];
    if (image != NULL)
        again = wf_image_decode (controller, image,
                                 (WfImageRequest){ set->mode, 0, NULL, slot_modes }, NULL, error);
    if (again == NULL)
        return FALSE;
    g_ptr_array_set_size (set->bands, 0);
    for (guint i = 0; i < again->bands->len; i++)
        g_ptr_array_add (set->bands, wf_band_copy (wf_set_get_band (again, i), set));
    set->image.raw = again->image.raw;
    again->image.raw = raw;
    return TRUE;
}

gboolean
wf_image_decode_companion (WfSet *set, GBytes *payload, guint line, GError **error)
{
    const WfImageMap *map = set->controller->image;
    const gsize length = g_bytes_get_size (payload);
    g_autofree guint8 *bytes = NULL;

    if (length != map->companion.length)
        return wf_fail (
            error, WF_RULE_PAYLOAD_LENGTH, WF_AT_LINE (line),
            g_dngettext (GETTEXT_PACKAGE, "register 0x%02X of the %s takes %u byte, not %u",
                         "register 0x%02X of the %s takes %u bytes, not %u", map->companion.length),
            map->companion.opcode, set->controller->id, map->companion.length, (guint) length);
    bytes = g_memdup2 (wf_bytes_data (payload, NULL), length);
    if (set->mode->display_mode > 0 &&
        !reread_slots (set, bytes + map->companion.first_mode_byte, error))
        return FALSE;
    for (guint i = 0; i < set->bands->len; i++) {
        WfBand *band = wf_set_get_band (set, i);
        const guint slot = wf_band_get_slot (band);
        guint8 *byte = &bytes[map->companion.first_mode_byte + slot / 8];

        if (band->mode->display_mode == 0)
            band->settings[WF_SETTING_DISPLAY_MODE] = (*byte >> slot % 8) & 1;
        *byte &= (guint8) ~(1U << slot % 8);
    }
    g_clear_pointer (&set->image.companion, g_bytes_unref);
    if (!wf_bytes_all_equal (bytes, length, 0))
        set->image.companion = g_bytes_new (bytes, length);
    set->image.stated |= set->image.companion != NULL;
    return TRUE;
}
