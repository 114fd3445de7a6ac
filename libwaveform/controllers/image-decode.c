#include "controllers/image.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* A run of equal bytes is kept as a fill from this length on. */
#define MIN_FILL 32
/* Erased bytes split raw bytes in two from this length on. */
#define MIN_GAP 4
/* In a larger image they must be as long as a fill, or its XML could grow past what can be read. */
#define LARGE_IMAGE (1 << 20)
#define MAX_RAW_RUN 1024

typedef struct {
    const WfController *controller;
    const WfImageMap *map;
    const guint8 *bytes;
    gsize size;
    guint8 *owned; /* the bits of each byte that the model has taken */
    guint8 *fresh; /* what a new image has in the other bits */
    WfSet *set;
    WfFindings *findings;

    WfBand *band;
    gboolean band_is_erased;
    gboolean fits;
} Decoder;

static const guint8 *
take_bytes (Decoder *decoder, guint32 address, guint length)
{
    memset (decoder->owned + address, 0xFF, length);
    return decoder->bytes + address;
}

static gboolean
verify_size (const Decoder *decoder, GError **error)
{
    const WfImageMap *map = decoder->map;
    const guint size = (guint) decoder->size;

    if (decoder->size > WF_MAX_IMAGE_SIZE)
        return wf_fail (error, WF_RULE_LIMIT, WF_NOWHERE, _ ("an image may have at most 4 MiB"));
    if (map != NULL && size < map->size)
        return wf_fail (error, WF_RULE_IMAGE_SIZE, WF_AT_ADDRESS (size),
                        g_dngettext (GETTEXT_PACKAGE,
                                     "the image is short: it ends after %u byte, and the %s has "
                                     "%u; read the chip again, or check the controller",
                                     "the image is short: it ends after %u bytes, and the %s has "
                                     "%u; read the chip again, or check the controller",
                                     size),
                        size, decoder->controller->id, map->size);
    if (map != NULL && size > map->size && !map->is_flash)
        return wf_fail (error, WF_RULE_IMAGE_SIZE, WF_AT_ADDRESS (map->size),
                        _ ("the image is long: it has %u bytes, and the %s has %u; check the "
                           "controller, or cut what the reader added"),
                        size, decoder->controller->id, map->size);
    if (wf_bytes_all_equal (decoder->bytes, size, 0xFF) ||
        wf_bytes_all_equal (decoder->bytes, size, 0))
        return wf_fail (error, WF_RULE_IMAGE_ERASED, WF_AT_ADDRESS (0),
                        _ ("the image is erased or empty: all its %u bytes are %02X; the chip is "
                           "blank, or the read failed"),
                        size, size > 0 ? decoder->bytes[0] : 0xFF);
    return TRUE;
}

static gboolean
choose_bank (Decoder *decoder, int wanted, GError **error)
{
    const WfImageMap *map = decoder->map;
    const guint32 bank_size = map->size / map->n_banks;
    guint bank = 0;
    guint32 start;

    if (wanted >= 0)
        bank = wanted;
    else if (map->n_banks > 1 && decoder->bytes[0] != WF_CHECK_CODE &&
             decoder->bytes[bank_size] == WF_CHECK_CODE)
        bank = 1;
    if (!wf_set_set_bank (decoder->set, bank, error))
        return FALSE;
    start = bank * bank_size;
    if (map->has_check_code && *take_bytes (decoder, start, 1) != WF_CHECK_CODE)
        return wf_fail (
            error, WF_RULE_IMAGE_DAMAGED, WF_AT_ADDRESS (start),
            _ ("the check code is %02X, not A5, so the chip would not use this bank; it "
               "is unprogrammed, or the dump is damaged or shifted by a dummy byte"),
            decoder->bytes[start]);
    if (bank > 0 && decoder->bytes[0] == WF_CHECK_CODE)
        wf_report (
            decoder->findings, WF_RULE_BANK_IGNORED, WF_AT_ADDRESS (0),
            _ ("bank 0 has its check code too, so the chip uses that bank and not this one"));
    return TRUE;
}

static void
test_rate_field (const WfField *field, gpointer data)
{
    Decoder *decoder = data;
    int value;

    if (field->kind == WF_FIELD_SETTING && field->setting == WF_SETTING_RATE)
        decoder->fits &=
            wf_setting_decode (decoder->controller->settings[WF_SETTING_RATE],
                               decoder->bytes[field->offset], &value) == WF_CODE_DOCUMENTED;
}

/* A variant fits if it finds a defined frame rate for every band. */
static gboolean
variant_fits (Decoder *decoder, const WfImageVariant *variant)
{
    WfBand *probe = wf_band_new (decoder->set, decoder->set->mode);

    decoder->set->image.variant = variant;
    decoder->fits = decoder->size >= variant->size;
    for (guint slot = 0; decoder->fits && slot < decoder->controller->max_bands; slot++)
        wf_walk_image (probe, slot, test_rate_field, decoder);
    wf_band_free (probe);
    return decoder->fits;
}

static gboolean
choose_variant (Decoder *decoder, const char *wanted, GError **error)
{
    const WfImageVariant *variant = decoder->map->variants;

    if (wanted != NULL && !wf_set_set_image_variant (decoder->set, wanted, error))
        return FALSE;
    if (variant == NULL)
        return TRUE;
    while (wanted == NULL && !variant_fits (decoder, variant) && variant[1].name != NULL)
        variant++;
    variant = decoder->set->image.variant;
    if (decoder->size < variant->size)
        return wf_fail (
            error, WF_RULE_IMAGE_SIZE, WF_AT_ADDRESS (decoder->size),
            g_dngettext (
                GETTEXT_PACKAGE,
                "the image is short: it ends after %u byte, and the variant \"%s\" needs %u",
                "the image is short: it ends after %u bytes, and the variant \"%s\" needs %u",
                (guint) decoder->size),
            (guint) decoder->size, variant->name, variant->size);
    if (decoder->size > variant->size)
        decoder->set->image.size = (guint32) decoder->size;
    return TRUE;
}

static void
decode_header (Decoder *decoder)
{
    const WfImageMap *map = decoder->map;
    const guint32 start = wf_image_bank_start (decoder->set);
    WfImage *image = &decoder->set->image;

    for (guint i = 0; map->header != NULL && map->header[i].name != NULL; i++) {
        const WfHeaderField *field = &map->header[i];
        const guint8 *bytes = take_bytes (decoder, start + field->offset, field->length);

        if (field->fresh != NULL || !wf_bytes_all_equal (bytes, field->length, map->erased))
            image->header[i] = g_bytes_new (bytes, field->length);
    }
    if (map->defaults.length > 0 && decoder->bytes[start + map->defaults.offset] == WF_CHECK_CODE)
        image->defaults = g_bytes_new (
            take_bytes (decoder, start + map->defaults.offset, map->defaults.length + 1U) + 1,
            map->defaults.length);
}

/* Siblings share an image's size, and a dump of one can decode as the other with every boundary
 * shifted. Only the place of the defaults block tells them apart. */
static void
report_better_fit (const Decoder *decoder)
{
    const guint8 *bank = decoder->bytes + wf_image_bank_start (decoder->set);
    g_autoptr (GString) fitting = g_string_new (NULL);
    const WfController *other;

    if (decoder->map->defaults.length == 0 || decoder->set->image.defaults != NULL)
        return;
    for (guint i = 0; (other = wf_controller_get_nth (i)) != NULL; i++) {
        const WfImageMap *map = other->image;

        if (map != NULL && map->size == decoder->map->size && map->defaults.length > 0 &&
            bank[map->defaults.offset] == WF_CHECK_CODE)
            wf_list_append (fitting, other->id);
    }
    if (fitting->len > 0)
        wf_report (decoder->findings, WF_RULE_LAYOUT_INFERRED,
                   WF_AT_ADDRESS (bank - decoder->bytes + decoder->map->defaults.offset),
                   _ ("the defaults block is not here but where %s would have it, so boundaries "
                      "and settings are probably misread; check the controller"),
                   fitting->str);
}

static gboolean
tail_is_erased (const Decoder *decoder, guint slot)
{
    const WfMode *mode = &decoder->controller->modes[0];
    const guint32 start = wf_image_bank_start (decoder->set) + decoder->map->bands.offset +
                          slot * decoder->map->bands.stride + mode->erased_tail_offset;

    return wf_bytes_all_equal (decoder->bytes + start, mode->erased_tail_length,
                               decoder->map->erased);
}

static void
decode_field (const WfField *field, gpointer data)
{
    Decoder *decoder = data;
    const guint8 byte = decoder->bytes[field->offset];

    decoder->owned[field->offset] |= wf_field_mask (field);
    decoder->fresh[field->offset] |= field->fixed;
    if (field->kind == WF_FIELD_FRAMES && !field->shared && byte != 0xFF)
        decoder->band_is_erased = FALSE;
    wf_field_put (field, decoder->band, wf_field_extract (field, byte));
}

static void
decode_fields (Decoder *decoder, WfBand *band, guint slot)
{
    decoder->band = band;
    decoder->band_is_erased = TRUE;
    wf_walk_image (band, slot, decode_field, decoder);
    wf_band_tidy (band);
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (band->mode->lanes[lane].optional && band->luts[lane].n_groups == 0)
            wf_lut_clear (&band->luts[lane]);
    }
}

static gboolean
ends_towards_white (const WfLut *lut, const WfLane *lane)
{
    gboolean towards_white = FALSE;

    for (guint i = 0; i < wf_lut_count_live_groups (lut, lane->shape); i++) {
        for (guint phase = 0; phase < lane->shape->n_phases; phase++) {
            const WfLevel *level = wf_lane_get_level (lane, lut->groups[i].phases[phase].level);

            if (level->kind == WF_LEVEL_RAIL && lut->groups[i].phases[phase].frames > 0)
                towards_white = level->rail == WF_SETTING_NEGATIVE_RAIL;
        }
    }
    return towards_white;
}

/* Where the bands look alike in both modes, the LUT that drives to white in the second drives to
 * black in the first. */
static gboolean
luts_suggest_second_mode (Decoder *decoder)
{
    const WfMode *mode = &decoder->controller->modes[1];
    WfBand *probe = wf_band_new (decoder->set, mode);
    gboolean suggested = FALSE;

    decode_fields (decoder, probe, 0);
    for (guint lane = 0; lane < mode->n_lanes; lane++)
        suggested |= mode->lanes[lane].to == WF_INK_WHITE &&
                     ends_towards_white (&probe->luts[lane], &mode->lanes[lane]);
    wf_band_free (probe);
    return suggested;
}

static const WfMode *
suggest_mode (Decoder *decoder)
{
    const WfController *controller = decoder->controller;
    GBytes *defaults = decoder->set->image.defaults;
    const WfMode *mode;

    if (controller->n_modes == 1)
        return &controller->modes[0];
    if (defaults != NULL) {
        const guint8 *panel_setting = wf_bytes_data (defaults, NULL);

        return &controller->modes[(*panel_setting & controller->kw_mode_bit.mask) != 0 ? 0 : 1];
    }
    if (controller->modes[0].erased_tail_length > 0)
        return &controller->modes[tail_is_erased (decoder, 0) ? 0 : 1];
    mode = &controller->modes[luts_suggest_second_mode (decoder) ? 1 : 0];
    wf_report (decoder->findings, WF_RULE_MODE_ASSUMED, WF_NOWHERE,
               _ ("the image has no defaults block to give its mode; its LUTs suggest %s, which "
                  "decides only their names; state the mode to be sure"),
               mode->name);
    return mode;
}

/* One image can mix modes, and an erased tail tells a band's. */
static const WfMode *
mode_of_band (Decoder *decoder, guint slot, const WfMode *forced)
{
    const WfMode *modes = decoder->controller->modes;
    const WfMode *mode = decoder->set->mode;

    if (forced != NULL || modes[0].erased_tail_length == 0)
        return mode;
    if (tail_is_erased (decoder, slot))
        return &modes[0];
    if (mode == &modes[0] && decoder->set->image.defaults != NULL) {
        wf_report (decoder->findings, WF_RULE_MODE_ASSUMED,
                   (WfWhere){ 0, -1, (int) slot, NULL, -1 },
                   _ ("it is read in mode %s, as the defaults block says, yet bytes that only mode "
                      "%s uses are programmed; state the mode to be sure"),
                   modes[0].name, modes[1].name);
        return mode;
    }
    return &modes[1];
}

static gboolean
decode_listed_bands (Decoder *decoder, const WfMode *forced, GError **error)
{
    const WfController *controller = decoder->controller;
    int previous = G_MININT;
    gboolean last = FALSE;

    for (guint slot = 0; !last; slot++) {
        const guint32 address = wf_image_range_address (decoder->set, slot);
        WfBand *band = wf_set_add_band (decoder->set, mode_of_band (decoder, slot, forced));
        WfWhere where = { 0, (int) address, (int) slot, NULL, -1 };

        last = slot + 1 == controller->max_bands;
        if (!last) {
            const guint8 boundary = *take_bytes (decoder, address, 1);

            last = controller->choice == WF_CHOOSE_FIRST_UP_TO && boundary == WF_LAST_BOUNDARY;
            band->limit = last ? WF_OPEN_ABOVE : (gint8) boundary * controller->temperature_step;
        }
        if (band->limit < previous)
            return wf_fail (error, WF_RULE_BAND_ORDER, where,
                            _ ("its boundary, %s °C, is below the %s °C before it; boundaries must "
                               "rise, so the image is damaged or is for another controller"),
                            wf_unit_text (WF_UNIT_TEMPERATURE, band->limit).text,
                            wf_unit_text (WF_UNIT_TEMPERATURE, previous).text);
        previous = band->limit;
        decode_fields (decoder, band, slot);
        where.address = (int) (wf_image_bank_start (decoder->set) + decoder->map->bands.offset +
                               slot * decoder->map->bands.stride);
        if (decoder->band_is_erased)
            return wf_fail (error, WF_RULE_IMAGE_DAMAGED, where,
                            _ ("the boundaries lead to this band, but its LUTs are erased; the "
                               "image is damaged or only partly programmed"));
    }
    return TRUE;
}

static int
from_12_bits (int bits)
{
    return bits >= 0x800 ? bits - 0x1000 : bits;
}

/* Returns FALSE for a slot that is not in use. */
static gboolean
decode_range (Decoder *decoder, guint slot, int *low, int *high)
{
    const guint32 address = wf_image_range_address (decoder->set, slot);
    const guint8 *range = decoder->bytes + address;
    const gboolean in_degrees = decoder->map->ranges.stride == 2;

    *low = WF_UNSTATED_BOUND;
    *high = WF_OPEN_ABOVE;
    if (slot == 0 && decoder->map->ranges.first_is_fallback)
        return TRUE;
    *low = in_degrees ? (gint8) range[0] * WF_DEGREE
                      : from_12_bits (range[0] | (range[1] & 0x0F) << 8);
    *high =
        in_degrees ? (gint8) range[1] * WF_DEGREE : from_12_bits (range[1] >> 4 | range[2] << 4);
    if (*low == *high)
        return FALSE;
    if (*high == wf_controller_highest_boundary (decoder->controller))
        *high = WF_OPEN_ABOVE;
    take_bytes (decoder, address, decoder->map->ranges.stride);
    return TRUE;
}

static gboolean
decode_ranged_bands (Decoder *decoder, const WfMode *const *slot_modes, GError **error)
{
    guint next_slot = 0;

    for (guint slot = 0; slot < decoder->controller->max_bands; slot++) {
        WfBand *band;
        int low;
        int high;

        if (!decode_range (decoder, slot, &low, &high))
            continue;
        band = wf_set_add_band (decoder->set,
                                slot_modes != NULL ? slot_modes[slot] : decoder->set->mode);
        band->slot = slot == next_slot ? WF_UNSTATED : (int) slot;
        band->above = low;
        band->limit = high;
        decode_fields (decoder, band, slot);
        next_slot = slot + 1;
    }
    if (decoder->set->bands->len == 0)
        return wf_fail (error, WF_RULE_IMAGE_DAMAGED, WF_AT_ADDRESS (decoder->map->ranges.offset),
                        _ ("no slot has a temperature range, so the chip would never refresh; the "
                           "image is damaged or only partly programmed"));
    return TRUE;
}

static void
find_shared_lane (const WfField *field, gpointer lane)
{
    if (field->shared && field->kind == WF_FIELD_LEVEL)
        *(int *) lane = field->lane;
}

/* A LUT that the image stores once for all bands stands once in the set. */
static void
lift_shared_lut (WfSet *set)
{
    for (guint i = 0; i < set->bands->len; i++) {
        WfBand *band = wf_set_get_band (set, i);
        int lane = -1;

        wf_walk_image (band, 0, find_shared_lane, &lane);
        if (lane < 0)
            return;
        if (i == 0)
            set->common_luts[wf_mode_find_lane (set->mode, band->mode->lanes[lane].name)] =
                wf_lut_copy (&band->luts[lane], &band->mode->lanes[lane]);
        wf_lut_clear (&band->luts[lane]);
    }
}

/* How many bytes from `address` on are free and equal to it, up to `most`. */
static gsize
count_equal (const Decoder *decoder, gsize address, gsize most)
{
    gsize end = address;

    while (end < decoder->size && end - address < most && decoder->owned[end] == 0 &&
           decoder->bytes[end] == decoder->bytes[address])
        end++;
    return end - address;
}

static gsize
raw_run_end (const Decoder *decoder, gsize start, guint8 erased)
{
    const WfRegion *region = wf_image_find_region (decoder->controller, (guint32) start);
    gsize end = start + 1;

    for (; end < decoder->size && end - start < MAX_RAW_RUN && decoder->owned[end] == 0; end++) {
        const gsize enough =
            decoder->bytes[end] == erased && decoder->size <= LARGE_IMAGE ? MIN_GAP : MIN_FILL;

        if (count_equal (decoder, end, enough) == enough ||
            wf_image_find_region (decoder->controller, (guint32) end) != region)
            break;
    }
    while (decoder->bytes[end - 1] == erased)
        end--;
    return end;
}

static void
keep_the_rest (Decoder *decoder)
{
    const guint8 erased = wf_image_erased_byte (decoder->controller);
    GArray *raw = decoder->set->image.raw;

    for (gsize at = 0, length; at < decoder->size; at += length) {
        const guint8 spare = decoder->bytes[at] & (guint8) ~decoder->owned[at];

        length = MAX (count_equal (decoder, at, G_MAXSIZE), 1);
        if (decoder->owned[at] != 0) {
            if (spare != decoder->fresh[at])
                wf_raw_list_add (raw, WF_RAW_SPARE_BITS, (guint32) at, &spare, 1);
        } else if (spare != erased && length >= MIN_FILL) {
            wf_raw_list_add (raw, WF_RAW_FILL, (guint32) at, &spare, length);
        } else if (spare != erased) {
            length = raw_run_end (decoder, at, erased) - at;
            wf_raw_list_add (raw, WF_RAW_BYTES, (guint32) at, decoder->bytes + at, length);
        }
    }
}

static gboolean
decode_mapped (Decoder *decoder, WfImageRequest request, GError **error)
{
    gboolean decoded;

    if (!choose_bank (decoder, request.bank, error) ||
        !choose_variant (decoder, request.variant, error))
        return FALSE;
    if (request.mode == NULL && !wf_controller_hints_at_mode (decoder->controller, error))
        return FALSE;
    decode_header (decoder);
    report_better_fit (decoder);
    decoder->set->mode = request.mode != NULL ? request.mode : suggest_mode (decoder);
    decoded = decoder->controller->choice == WF_CHOOSE_LAST_MATCH
                  ? decode_ranged_bands (decoder, request.slot_modes, error)
                  : decode_listed_bands (decoder, request.mode, error);
    if (decoded)
        lift_shared_lut (decoder->set);
    return decoded;
}

static gboolean
decode_opaque (Decoder *decoder, WfImageRequest request, GError **error)
{
    decoder->set->image.size = (guint32) decoder->size;
    return wf_set_set_bank (decoder->set, MAX (request.bank, 0), error) &&
           (request.variant == NULL ||
            wf_set_set_image_variant (decoder->set, request.variant, error));
}

WfSet *
wf_image_decode (const WfController *controller, GBytes *image, WfImageRequest request,
                 WfFindings *findings, GError **error)
{
    g_autoptr (WfSet) set = wf_set_new_empty (controller, &controller->modes[0]);
    g_autofree guint8 *owned = NULL;
    Decoder decoder = {
        .controller = controller, .map = controller->image, .set = set, .findings = findings
    };

    decoder.bytes = wf_bytes_data (image, &decoder.size);
    if (!verify_size (&decoder, error))
        return NULL;
    owned = g_malloc0_n (2, decoder.size);
    decoder.owned = owned;
    decoder.fresh = owned + decoder.size;
    if (!(decoder.map != NULL ? decode_mapped : decode_opaque) (&decoder, request, error))
        return NULL;
    keep_the_rest (&decoder);
    set->image.stated = TRUE;
    set->from_image = TRUE;
    wf_image_report_evidence (set, findings);
    return g_steal_pointer (&set);
}
