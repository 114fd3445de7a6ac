/* Reading <image>: what an OTP or flash holds besides the bands. */
#include "formats/xml-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
parse_size (WfXmlReader *reader, const char *text, GError **error)
{
    const WfImageMap *map = reader->set->controller->image;
    const guint lowest = map != NULL ? map->size : 1;
    const guint highest = map != NULL && !map->is_flash ? map->size : WF_MAX_IMAGE_SIZE;

    return (text == NULL && map != NULL) ||
           wf_xml_parse_count (reader, "size", text, lowest, highest, &reader->set->image.size,
                               error);
}

static gboolean
parse_bytes (WfXmlReader *reader, const char *name, const char *text, guint length, GBytes **bytes,
             GError **error)
{
    if (text != NULL)
        *bytes = wf_xml_parse_hex (reader, name, text, length, error);
    return text == NULL || *bytes != NULL;
}

static gboolean
start_image (WfXmlReader *reader, GError **error)
{
    static const WfImageMap no_map = { .n_banks = 1 };
    WfImage *image = &reader->set->image;
    const WfImageMap *map =
        reader->set->controller->image != NULL ? reader->set->controller->image : &no_map;
    const char *size = wf_xml_take (reader, "size");
    const char *bank = wf_xml_take (reader, "bank");
    const char *variant = map->variants != NULL ? wf_xml_take (reader, "variant") : NULL;
    const char *options =
        map->companion.length > 0 ? wf_xml_take (reader, "display-options") : NULL;
    const char *header[WF_MAX_HEADER_FIELDS] = { NULL };
    guint n_header = 0;

    for (; map->header != NULL && map->header[n_header].name != NULL; n_header++)
        header[n_header] = wf_xml_take (reader, map->header[n_header].name);
    if (image->stated)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("there is already an <image> on line %u; join the two"),
                        image->source.line);
    image->stated = TRUE;
    wf_xml_anchor (reader, &image->source, WF_PART_SELF);
    if (!wf_xml_refuse_others (reader, error) || !parse_size (reader, size, error) ||
        (bank != NULL &&
         !wf_xml_parse_count (reader, "bank", bank, 0, map->n_banks - 1U, &image->bank, error)) ||
        (variant != NULL && !wf_set_set_image_variant (reader->set, variant, error)))
        return FALSE;
    for (guint i = 0; i < n_header; i++) {
        if (!parse_bytes (reader, map->header[i].name, header[i], map->header[i].length,
                          &image->header[i], error))
            return FALSE;
    }
    return parse_bytes (reader, "display-options", options, map->companion.length,
                        &image->companion, error);
}

static gboolean
start_defaults (WfXmlReader *reader, GError **error)
{
    const WfImageMap *map = reader->set->controller->image;
    WfImage *image = &reader->set->image;
    g_autofree guint8 *block = NULL;

    if (map == NULL || map->defaults.length == 0)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("the image of the %s has no defaults block"),
                        reader->set->controller->id);
    if (image->defaults != NULL)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("there is already a <defaults>; keep one"));
    for (const WfHeaderField *field = map->defaults.fields; field->name != NULL; field++)
        wf_xml_take (reader, field->name);
    if (!wf_xml_refuse_others (reader, error))
        return FALSE;
    block = g_malloc0 (map->defaults.length);
    for (const WfHeaderField *field = map->defaults.fields; field->name != NULL; field++) {
        const char *text = wf_xml_take (reader, field->name);
        g_autoptr (GBytes) bytes = NULL;

        if (!wf_xml_require (reader, field->name, text, error) ||
            !parse_bytes (reader, field->name, text, field->length, &bytes, error))
            return FALSE;
        memcpy (block + field->offset, wf_bytes_data (bytes, NULL), field->length);
    }
    image->defaults = g_bytes_new (block, map->defaults.length);
    wf_xml_anchor (reader, &image->source, WF_PART_DEFAULTS);
    return TRUE;
}

static gboolean
add_raw (WfXmlReader *reader, WfRawKind kind, GError **error)
{
    GArray *list = reader->set->image.raw;
    const WfRaw *previous = list->len > 0 ? &g_array_index (list, WfRaw, list->len - 1) : NULL;
    const char *text = wf_xml_take (reader, "address");
    const guint8 placeholder = 0;
    guint address;

    if (!wf_xml_refuse_others (reader, error) ||
        !wf_xml_parse_count (reader, "address", text, 0, WF_MAX_IMAGE_SIZE - 1, &address, error))
        return FALSE;
    if (previous != NULL && address < previous->at + previous->length)
        return wf_fail (
            error, WF_RULE_STRUCTURE, reader->where,
            _ ("address 0x%04X lies before the end of the bytes on line %u; list them by "
               "rising address, without overlap"),
            address, previous->source.line);
    reader->raw = wf_raw_list_add (list, kind, address, &placeholder, 0);
    wf_xml_anchor (reader, &reader->raw->source, WF_PART_SELF);
    return TRUE;
}

/* The region's name is for the reader's eye; the address decides. */
static gboolean
start_raw (WfXmlReader *reader, GError **error)
{
    wf_xml_take (reader, "region");
    return add_raw (reader, WF_RAW_BYTES, error);
}

static gboolean
start_spare_bits (WfXmlReader *reader, GError **error)
{
    return add_raw (reader, WF_RAW_SPARE_BITS, error);
}

static gboolean
start_fill (WfXmlReader *reader, GError **error)
{
    const char *length = wf_xml_take (reader, "length");
    const char *text = wf_xml_take (reader, "byte");
    g_autoptr (GBytes) byte = NULL;

    if (!add_raw (reader, WF_RAW_FILL, error) ||
        !wf_xml_parse_count (reader, "length", length, 1, WF_MAX_IMAGE_SIZE, &reader->raw->length,
                             error) ||
        !wf_xml_require (reader, "byte", text, error) ||
        !parse_bytes (reader, "byte", text, 1, &byte, error))
        return FALSE;
    memcpy (reader->raw->bytes, wf_bytes_data (byte, NULL), 1);
    return TRUE;
}

static gboolean
verify_display_options (const WfSet *set, GError **error)
{
    g_autoptr (GBytes) encoded = wf_image_encode_companion (set);
    const guint8 *given = wf_bytes_data (set->image.companion, NULL);
    const guint8 *kept = wf_bytes_data (encoded, NULL);

    for (gsize i = 0; i < g_bytes_get_size (encoded); i++) {
        if ((given[i] & ~kept[i]) != 0)
            return wf_fail (
                error, WF_RULE_STRUCTURE, WF_AT_LINE (set->image.source.line),
                _ ("byte %u of display-options sets the mode of a slot that holds a band; "
                   "clear that bit, and state display-mode on the band"),
                (guint) i);
    }
    return TRUE;
}

gboolean
wf_xml_verify_image (WfXmlReader *reader, GError **error)
{
    const WfSet *set = reader->set;
    const GArray *list = set->image.raw;
    const WfRaw *last = list->len > 0 ? &g_array_index (list, WfRaw, list->len - 1) : NULL;

    if (last != NULL && last->at + last->length > wf_image_size (set))
        return wf_fail (error, WF_RULE_CAPACITY, WF_AT_LINE (last->source.line),
                        _ ("these bytes end at 0x%04X, but the image's last address is 0x%04X"),
                        last->at + last->length - 1, wf_image_size (set) - 1);
    return set->image.companion == NULL || verify_display_options (set, error);
}

static const WfXmlElement defaults = { .name = "defaults", .start = start_defaults };
static const WfXmlElement fill = { .name = "fill", .start = start_fill };
static const WfXmlElement raw = { "raw", start_raw, wf_xml_end_raw, NULL, TRUE };
static const WfXmlElement spare_bits = { "spare-bits", start_spare_bits, wf_xml_end_raw, NULL,
                                         TRUE };

const WfXmlElement wf_xml_image = {
    .name = "image",
    .start = start_image,
    .children = (const WfXmlElement *const[]){ &defaults, &raw, &fill, &spare_bits, NULL },
};
