#include "controllers/image.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    const WfSet *set;
    const WfImageMap *map;
    guint8 *bytes;
    guint8 *owned; /* the bits of each byte that the model has written */
    WfFindings *findings;

    const WfBand *band;
    WfCoverage coverage;
    gboolean disagrees;
    WfField disagreement;
    gboolean told_of_missing, told_of_resets;
} Encoder;

static void
put_bytes (Encoder *encoder, guint32 address, const guint8 *bytes, gsize length)
{
    memcpy (encoder->bytes + address, bytes, length);
    memset (encoder->owned + address, 0xFF, length);
}

static void
put_byte (Encoder *encoder, guint32 address, guint8 byte)
{
    put_bytes (encoder, address, &byte, 1);
}

static void
encode_field (const WfField *field, gpointer data)
{
    Encoder *encoder = data;
    const guint8 mask = wf_field_mask (field);
    const guint8 bits = (guint8) (wf_field_get (field, encoder->band) << field->shift);
    guint8 *byte = &encoder->bytes[field->offset];
    guint8 *owned = &encoder->owned[field->offset];

    if ((*owned & mask) != 0 && (*byte & mask) != bits && !encoder->disagrees) {
        encoder->disagrees = TRUE;
        encoder->disagreement = *field;
    }
    *byte = (*owned != 0 ? *byte : 0) | bits | field->fixed;
    *owned |= mask;
    wf_coverage_add (field, &encoder->coverage);
}

static gboolean
fail_on_disagreement (const Encoder *encoder, GError **error)
{
    const WfField *field = &encoder->disagreement;
    const WfBand *band = encoder->band;
    const WfSetting *setting = encoder->set->controller->settings[field->setting];

    if (field->kind != WF_FIELD_SETTING)
        return wf_fail (error, WF_RULE_SHARED_VALUE,
                        wf_band_where (band, field->lane, field->group),
                        _ ("it differs from that of band 0, but the image stores this LUT once for "
                           "all bands; give it once, after the last band"));
    return wf_fail (
        error, WF_RULE_SHARED_VALUE, wf_band_where (band, -1, -1),
        _ ("%s is %s here but %s in band 0, and this image stores it once for all bands; make them "
           "equal"),
        setting->name, wf_setting_label (setting, wf_band_get_code (band, field->setting)).text,
        wf_setting_label (setting,
                          wf_band_get_code (wf_set_get_band (encoder->set, 0), field->setting))
            .text);
}

static void
report_missing (Encoder *encoder)
{
    const WfBand *band = encoder->band;
    g_autoptr (GString) missing = g_string_new (NULL);
    WfCoverage coverage = encoder->coverage;
    gboolean listed[256] = { FALSE };

    if (encoder->map->companion.length > 0)
        coverage.settings |= 1U << WF_SETTING_DISPLAY_MODE;
    wf_coverage_list_missing (coverage, band, missing);
    for (guint i = 0; i < band->registers->len; i++) {
        const WfRaw *raw = &g_array_index (band->registers, WfRaw, i);

        if (!listed[raw->at])
            wf_list_append (missing,
                            wf_text (raw->kind == WF_RAW_BYTES ? _ ("register 0x%02X")
                                                               : _ ("spare bits of 0x%02X"),
                                     raw->at)
                                .text);
        listed[raw->at] = TRUE;
    }
    encoder->told_of_missing = missing->len > 0;
    if (missing->len > 0)
        wf_report (encoder->findings, WF_RULE_NOT_STORED, wf_band_where (band, -1, -1),
                   _ ("the image has no place for %s; the firmware must send these itself"),
                   missing->str);
}

static void
report_resets (Encoder *encoder)
{
    const WfBand *band = encoder->band;
    g_autoptr (GString) unstated = g_string_new (NULL);

    for (guint id = 0; id <= WF_SETTING_VCOM_DC; id++) {
        const WfSetting *setting = encoder->set->controller->settings[id];
        const gboolean is_rail = id != WF_SETTING_RATE && id != WF_SETTING_VCOM_DC;

        if ((encoder->coverage.settings & 1U << id) == 0 || band->settings[id] != WF_UNSTATED ||
            (is_rail && !wf_band_uses_rail (band, id)))
            continue;
        wf_list_append (
            unstated,
            wf_text ("%s %s", setting->name, wf_setting_label (setting, setting->reset).text).text);
    }
    encoder->told_of_resets = unstated->len > 0;
    if (unstated->len > 0)
        wf_report (
            encoder->findings, WF_RULE_RESET_VALUE, wf_band_where (band, -1, -1),
            _ ("the image gets reset values for what the band does not state: %s; state them "
               "before burning"),
            unstated->str);
}

static gboolean
encode_band (Encoder *encoder, const WfBand *band, guint slot, GError **error)
{
    encoder->band = band;
    encoder->coverage = (WfCoverage){ 0 };
    wf_walk_image (band, slot, encode_field, encoder);
    if (encoder->disagrees)
        return fail_on_disagreement (encoder, error);
    if (!encoder->told_of_missing)
        report_missing (encoder);
    if (!encoder->told_of_resets)
        report_resets (encoder);
    return TRUE;
}

static guint8
boundary_byte (const WfBand *band)
{
    if (band->limit == WF_OPEN_ABOVE)
        return WF_LAST_BOUNDARY;
    return (guint8) (band->limit / band->set->controller->temperature_step);
}

/* Past its last boundary the chip would play whatever the next slot holds, so the last band is
 * always left open. A chip with no code to end the list gets copies of it in the spare slots. */
static gboolean
encode_listed_bands (Encoder *encoder, GError **error)
{
    const WfSet *set = encoder->set;
    const WfController *controller = set->controller;
    const WfBand *last = wf_set_get_band (set, set->bands->len - 1);
    const guint n_slots =
        controller->choice == WF_CHOOSE_FIRST_BELOW ? controller->max_bands : set->bands->len;

    for (guint slot = 0; slot < n_slots; slot++) {
        const WfBand *band = wf_set_get_band (set, MIN (slot, set->bands->len - 1));

        if (!encode_band (encoder, band, slot, error))
            return FALSE;
        if (slot + 1 < controller->max_bands)
            put_byte (encoder, wf_image_range_address (set, slot),
                      band == last ? WF_LAST_BOUNDARY : boundary_byte (band));
    }
    if (boundary_byte (last) != WF_LAST_BOUNDARY)
        wf_report (encoder->findings, WF_RULE_LAST_BAND, wf_band_where (last, -1, -1),
                   _ ("the chip uses its last band at every hotter temperature too, so the image "
                      "leaves it open instead of ending it at %s °C; leave that boundary out"),
                   wf_unit_text (WF_UNIT_TEMPERATURE, last->limit).text);
    return TRUE;
}

static void
encode_range (Encoder *encoder, const WfBand *band, guint slot)
{
    const guint low = (guint) wf_band_get_above (band) & 0xFFF;
    const guint high = (guint) MIN (band->limit, WF_HOTTEST) & 0xFFF;
    const guint8 sixteenths[] = { (guint8) low, (guint8) (low >> 8 | high << 4),
                                  (guint8) (high >> 4) };
    const guint8 degrees[] = { (guint8) (low >> 4), (guint8) (high >> 4) };
    const guint8 size = encoder->map->ranges.stride;

    if (slot > 0 || !encoder->map->ranges.first_is_fallback)
        put_bytes (encoder, wf_image_range_address (encoder->set, slot),
                   size == sizeof degrees ? degrees : sixteenths, size);
}

static gboolean
encode_ranged_bands (Encoder *encoder, GError **error)
{
    for (guint i = 0; i < encoder->set->bands->len; i++) {
        const WfBand *band = wf_set_get_band (encoder->set, i);
        const guint slot = wf_band_get_slot (band);

        if (!encode_band (encoder, band, slot, error))
            return FALSE;
        encode_range (encoder, band, slot);
    }
    return TRUE;
}

static void
encode_header (Encoder *encoder)
{
    const WfImageMap *map = encoder->map;
    const WfImage *image = &encoder->set->image;
    const guint32 start = wf_image_bank_start (encoder->set);

    if (map->has_check_code)
        put_byte (encoder, start, WF_CHECK_CODE);
    for (guint i = 0; map->header != NULL && map->header[i].name != NULL; i++) {
        const WfHeaderField *field = &map->header[i];
        const guint8 *bytes =
            image->header[i] != NULL ? wf_bytes_data (image->header[i], NULL) : field->fresh;

        if (bytes != NULL)
            put_bytes (encoder, start + field->offset, bytes, field->length);
    }
    if (image->defaults != NULL) {
        put_byte (encoder, start + map->defaults.offset, WF_CHECK_CODE);
        put_bytes (encoder, start + map->defaults.offset + 1, wf_bytes_data (image->defaults, NULL),
                   map->defaults.length);
    }
}

/* Returns how many bytes had to give way to the bands. */
static guint
encode_raw (Encoder *encoder, const WfRaw *raw)
{
    guint lost = 0;

    for (guint32 i = 0; i < raw->length; i++) {
        const guint8 byte = raw->bytes[raw->kind == WF_RAW_FILL ? 0 : i];
        const guint8 owned = encoder->owned[raw->at + i];

        if (raw->kind != WF_RAW_SPARE_BITS && owned == 0)
            encoder->bytes[raw->at + i] = byte;
        else if (raw->kind == WF_RAW_SPARE_BITS && owned != 0 && (owned & byte) == 0)
            encoder->bytes[raw->at + i] = (encoder->bytes[raw->at + i] & owned) | byte;
        else
            lost++;
    }
    return lost;
}

static gboolean
encode_the_rest (Encoder *encoder, GError **error)
{
    const WfSet *set = encoder->set;

    for (guint i = 0; i < set->image.raw->len; i++) {
        const WfRaw *raw = &g_array_index (set->image.raw, WfRaw, i);
        const WfWhere where = { raw->source.line, (int) raw->at, -1, NULL, -1 };
        guint lost;

        if (encoder->map != NULL && encoder->map->n_banks > 1 && raw->kind != WF_RAW_SPARE_BITS &&
            raw->at <= wf_image_bank_start (set) &&
            raw->at + raw->length > wf_image_bank_start (set))
            return wf_fail (error, WF_RULE_OPTION_CONFLICT, where,
                            _ ("bank %u already holds raw bytes, which the bands would overwrite; "
                               "choose the other bank, or delete those bytes"),
                            set->image.bank);
        lost = encode_raw (encoder, raw);
        if (lost > 0)
            wf_report (encoder->findings, WF_RULE_RAW_REPLACED, where,
                       g_dngettext (GETTEXT_PACKAGE,
                                    "%u of these raw bytes no longer fits around the bands and is "
                                    "left out; delete it from the set",
                                    "%u of these raw bytes no longer fit around the bands and are "
                                    "left out; delete them from the set",
                                    lost),
                       lost);
    }
    return TRUE;
}

static gboolean
encode_mapped (Encoder *encoder, GError **error)
{
    const WfSet *set = encoder->set;

    if (!wf_set_verify_band_order (set, error))
        return FALSE;
    encode_header (encoder);
    return set->controller->choice == WF_CHOOSE_LAST_MATCH ? encode_ranged_bands (encoder, error)
                                                           : encode_listed_bands (encoder, error);
}

static void
report_on_image (const Encoder *encoder)
{
    const WfSet *set = encoder->set;

    if (encoder->map == NULL && set->bands->len > 0)
        wf_report (encoder->findings, WF_RULE_NOT_STORED,
                   wf_band_where (wf_set_get_band (set, 0), -1, -1),
                   _ ("the image is written as it was read, without this band's settings; the "
                      "firmware must send these itself"));
    if (set->image.bank > 0 && encoder->bytes[0] == WF_CHECK_CODE)
        wf_report (
            encoder->findings, WF_RULE_BANK_IGNORED, WF_AT_ADDRESS (0),
            _ ("bank 0 has its check code too, so the chip uses that bank and not this one"));
    wf_image_report_evidence (set, encoder->findings);
}

GBytes *
wf_image_encode (const WfSet *set, WfFindings *findings, GError **error)
{
    const guint32 size = wf_image_size (set);
    g_autofree guint8 *bytes = g_malloc (size + 1);
    g_autofree guint8 *owned = g_malloc0 (size + 1);
    Encoder encoder = { set, set->controller->image, bytes, owned, findings };

    if (size == 0) {
        wf_error_set (
            error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
            _ ("no image can be made for the %s: %s; export registers or C tables instead"),
            set->controller->id, _ (set->controller->knowledge[WF_TOPIC_IMAGE].detail));
        return NULL;
    }
    memset (bytes, wf_image_erased_byte (set->controller), size);
    if ((encoder.map != NULL && !encode_mapped (&encoder, error)) ||
        !encode_the_rest (&encoder, error))
        return NULL;
    report_on_image (&encoder);
    return g_bytes_new_take (g_steal_pointer (&bytes), size);
}
