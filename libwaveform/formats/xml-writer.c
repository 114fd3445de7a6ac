/* Writing the XML set, always in the same layout, so that it diffs well. */
#include "formats/text.h"
#include "formats/xml-reader.h"

#include <string.h>

#define BYTES_PER_LINE 16

typedef struct {
    const char *name;
    const WfSource *source;
    int part;
    gboolean is_open; /* its start tag has been closed with ">" */
} Element;

typedef struct {
    GString *out;
    Element stack[WF_XML_MAX_DEPTH];
    guint depth;
} Writer;

static void
indent (Writer *writer, guint depth)
{
    g_string_append_len (writer->out, "            ", (gssize) depth * 2);
}

static gboolean
has_remarks (const Element *element, WfRemarkSpot spot)
{
    const GArray *remarks = element->source->remarks;

    for (guint i = 0; remarks != NULL && i < remarks->len; i++) {
        if (g_array_index (remarks, WfRemark, i).part == element->part &&
            g_array_index (remarks, WfRemark, i).spot == spot)
            return TRUE;
    }
    return FALSE;
}

static void
write_remarks (Writer *writer, const Element *element, WfRemarkSpot spot, guint depth)
{
    const GArray *remarks = element->source->remarks;
    const gboolean beside = spot == WF_REMARK_BESIDE_START || spot == WF_REMARK_BESIDE_END;

    for (guint i = 0; remarks != NULL && i < remarks->len; i++) {
        const WfRemark *remark = &g_array_index (remarks, WfRemark, i);

        if (remark->part != element->part || remark->spot != spot)
            continue;
        if (!beside)
            indent (writer, depth);
        g_string_append_printf (writer->out, beside ? " %s" : "%s\n", remark->text);
    }
}

static void
open_for_children (Writer *writer, Element *element)
{
    if (element->is_open)
        return;
    element->is_open = TRUE;
    g_string_append_c (writer->out, '>');
    write_remarks (writer, element, WF_REMARK_BESIDE_START, 0);
    g_string_append_c (writer->out, '\n');
}

static void
start (Writer *writer, const char *name, const WfSource *source, int part)
{
    Element *element = &writer->stack[writer->depth];

    if (writer->depth > 0)
        open_for_children (writer, element - 1);
    *element = (Element){ name, source, part, FALSE };
    write_remarks (writer, element, WF_REMARK_BEFORE, writer->depth);
    indent (writer, writer->depth++);
    g_string_append_c (writer->out, '<');
    g_string_append (writer->out, name);
}

static void
end (Writer *writer)
{
    Element *element = &writer->stack[--writer->depth];

    if (has_remarks (element, WF_REMARK_BESIDE_START) ||
        has_remarks (element, WF_REMARK_LAST_INSIDE))
        open_for_children (writer, element);
    if (element->is_open) {
        write_remarks (writer, element, WF_REMARK_LAST_INSIDE, writer->depth + 1);
        indent (writer, writer->depth);
        g_string_append_printf (writer->out, "</%s>", element->name);
    } else {
        g_string_append (writer->out, "/>");
    }
    write_remarks (writer, element, WF_REMARK_BESIDE_END, 0);
    g_string_append_c (writer->out, '\n');
    write_remarks (writer, element, WF_REMARK_AFTER, writer->depth);
}

/* White space in an attribute survives a parser only as a character reference. */
static void
append_escaped (GString *out, const char *text, gboolean in_attribute)
{
    for (; *text != '\0'; text++) {
        if (*text == '&')
            g_string_append (out, "&amp;");
        else if (*text == '<')
            g_string_append (out, "&lt;");
        else if (*text == '>')
            g_string_append (out, "&gt;");
        else if (*text == '"' && in_attribute)
            g_string_append (out, "&quot;");
        else if (*text == '\r' || (in_attribute && (*text == '\n' || *text == '\t')))
            g_string_append_printf (out, "&#%d;", *text);
        else
            g_string_append_c (out, *text);
    }
}

/* Comments from inside the text move to just after it. */
static void
end_with_text (Writer *writer, const char *text)
{
    const Element *element = &writer->stack[--writer->depth];

    g_string_append_c (writer->out, '>');
    append_escaped (writer->out, text, FALSE);
    g_string_append_printf (writer->out, "</%s>", element->name);
    write_remarks (writer, element, WF_REMARK_BESIDE_START, 0);
    write_remarks (writer, element, WF_REMARK_BESIDE_END, 0);
    g_string_append_c (writer->out, '\n');
    write_remarks (writer, element, WF_REMARK_LAST_INSIDE, writer->depth);
}

static void
attribute (Writer *writer, const char *name, const char *value)
{
    if (value == NULL)
        return;
    g_string_append_c (writer->out, ' ');
    g_string_append (writer->out, name);
    g_string_append (writer->out, "=\"");
    append_escaped (writer->out, value, TRUE);
    g_string_append_c (writer->out, '"');
}

static void
count_attribute (Writer *writer, const char *name, guint count)
{
    attribute (writer, name, wf_text ("%u", count).text);
}

static void
hex_attribute (Writer *writer, const char *name, const guint8 *bytes, gsize length)
{
    g_autoptr (GString) text = g_string_new (NULL);

    wf_hex_append (text, bytes, length, " ");
    attribute (writer, name, text->str);
}

static void
bytes_attribute (Writer *writer, const char *name, GBytes *bytes)
{
    if (bytes != NULL)
        hex_attribute (writer, name, wf_bytes_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
end_with_bytes (Writer *writer, const WfRaw *raw)
{
    g_autoptr (GString) text = g_string_new (NULL);
    const int margin = (int) writer->depth * 2;

    for (guint32 at = 0; at < raw->length; at += BYTES_PER_LINE) {
        if (raw->length > BYTES_PER_LINE)
            g_string_append_printf (text, "\n%*s", margin, "");
        wf_hex_append (text, raw->bytes + at, MIN (raw->length - at, BYTES_PER_LINE), " ");
    }
    if (raw->length > BYTES_PER_LINE)
        g_string_append_printf (text, "\n%*s", margin - 2, "");
    end_with_text (writer, text->str);
}

static void
write_note (Writer *writer, const char *note, const WfSource *source)
{
    if (note == NULL)
        return;
    start (writer, "note", source, WF_PART_NOTE);
    end_with_text (writer, note);
}

static void
write_gate_flags (Writer *writer, const WfGroup *group, const WfGroupShape *shape)
{
    guint count = 0;
    guint last = 0;

    for (guint block = 0; block < shape->n_blocks; block++) {
        count += group->gate_on[block];
        last = group->gate_on[block] ? block : last;
    }
    if (count > 0)
        attribute (writer, "gate-on",
                   count == shape->n_blocks ? "true" : wf_shape_block_name (shape, last).text);
}

/* Factories pad a LUT with groups whose phases all have one level and no frames. */
static guint
count_phases_to_write (const WfGroup *group, const WfGroupShape *shape)
{
    for (guint i = 0; i < shape->n_phases; i++) {
        if (group->phases[i].frames > 0 || group->phases[i].level != group->phases[0].level)
            return group->n_phases;
    }
    return group->source.remarks != NULL ? group->n_phases : 0;
}

static void
write_group (Writer *writer, const WfGroup *group, const WfLane *lane,
             const WfController *controller)
{
    const WfGroupShape *shape = lane->shape;
    const guint n_phases = count_phases_to_write (group, shape);

    start (writer, "group", &group->source, WF_PART_SELF);
    count_attribute (writer, "repeat", group->repeat);
    for (guint block = 0; shape->n_blocks > 1 && block < shape->n_blocks; block++) {
        if (group->block_repeat[block] != 1)
            count_attribute (writer, wf_shape_block_repeat_name (shape, block),
                             group->block_repeat[block]);
    }
    if (group->rate != WF_UNSTATED)
        attribute (writer, "frame-rate",
                   wf_setting_text (wf_lane_get_rate_setting (controller, lane), group->rate).text);
    write_gate_flags (writer, group, shape);
    if (group->vcom_hv)
        attribute (writer, "vcom-hv", "true");
    if (n_phases < shape->n_phases && group->phases[n_phases].level != 0)
        attribute (writer, "unused-level",
                   wf_lane_level_text (lane, group->phases[n_phases].level).text);
    for (guint i = 0; i < n_phases; i++) {
        start (writer, "phase", &group->source, (int) i);
        attribute (writer, "level", wf_lane_level_text (lane, group->phases[i].level).text);
        count_attribute (writer, "frames", group->phases[i].frames);
        end (writer);
    }
    end (writer);
}

static void
write_luts (Writer *writer, const WfLut *luts, const WfMode *mode, const WfController *controller)
{
    for (guint lane = 0; lane < mode->n_lanes; lane++) {
        if (!luts[lane].stated)
            continue;
        start (writer, "lut", &luts[lane].source, WF_PART_SELF);
        attribute (writer, "name", mode->lanes[lane].name);
        for (guint i = 0; i < luts[lane].n_groups; i++)
            write_group (writer, &luts[lane].groups[i], &mode->lanes[lane], controller);
        end (writer);
    }
}

static void
write_band_attributes (Writer *writer, const WfBand *band)
{
    const WfController *controller = band->set->controller;
    WfText idle_rates = { { 0 } };

    attribute (writer, "name", band->name);
    if (band->mode != band->set->mode)
        attribute (writer, "mode", band->mode->name);
    if (band->slot != WF_UNSTATED)
        count_attribute (writer, "slot", band->slot);
    if (band->above != WF_UNSTATED_BOUND)
        attribute (writer, "above", wf_unit_text (WF_UNIT_TEMPERATURE, band->above).text);
    if (band->limit != WF_OPEN_ABOVE)
        attribute (writer, controller->choice == WF_CHOOSE_FIRST_BELOW ? "below" : "up-to",
                   wf_unit_text (WF_UNIT_TEMPERATURE, band->limit).text);
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        if (band->settings[id] != WF_UNSTATED)
            attribute (writer, controller->settings[id]->name,
                       wf_setting_text (controller->settings[id], band->settings[id]).text);
    }
    for (guint i = 0; i < band->n_idle_rates; i++)
        idle_rates.text[i] = "0123456789ABCDEF"[band->idle_rates[i]];
    if (band->n_idle_rates > 0)
        attribute (writer, "raw-idle-rates", idle_rates.text);
}

static void
write_band (Writer *writer, const WfBand *band)
{
    start (writer, "band", &band->source, WF_PART_SELF);
    write_band_attributes (writer, band);
    write_note (writer, band->note, &band->source);
    write_luts (writer, band->luts, band->mode, band->set->controller);
    for (guint i = 0; i < band->registers->len; i++) {
        const WfRaw *raw = &g_array_index (band->registers, WfRaw, i);

        start (writer, raw->kind == WF_RAW_SPARE_BITS ? "spare-bits" : "register", &raw->source,
               WF_PART_SELF);
        attribute (writer, "opcode", wf_text ("0x%02X", raw->at).text);
        end_with_bytes (writer, raw);
    }
    end (writer);
}

static void
write_image_raw (Writer *writer, const WfRaw *raw, const WfController *controller)
{
    static const char *const names[] = {
        [WF_RAW_BYTES] = "raw", [WF_RAW_FILL] = "fill", [WF_RAW_SPARE_BITS] = "spare-bits"
    };
    const WfRegion *region = wf_image_find_region (controller, raw->at);

    start (writer, names[raw->kind], &raw->source, WF_PART_SELF);
    attribute (writer, "address", wf_text ("0x%04X", raw->at).text);
    if (raw->kind == WF_RAW_FILL) {
        count_attribute (writer, "length", raw->length);
        hex_attribute (writer, "byte", raw->bytes, 1);
        end (writer);
        return;
    }
    if (raw->kind == WF_RAW_BYTES && region != NULL)
        attribute (writer, "region", region->name);
    end_with_bytes (writer, raw);
}

static void
write_image (Writer *writer, const WfSet *set)
{
    const WfImageMap *map = set->controller->image;
    const WfImage *image = &set->image;

    start (writer, "image", &image->source, WF_PART_SELF);
    if (image->size > 0)
        count_attribute (writer, "size", image->size);
    if (map != NULL && map->n_banks > 1)
        count_attribute (writer, "bank", image->bank);
    if (image->variant != NULL)
        attribute (writer, "variant", image->variant->name);
    for (guint i = 0; map != NULL && map->header != NULL && map->header[i].name != NULL; i++)
        bytes_attribute (writer, map->header[i].name, image->header[i]);
    bytes_attribute (writer, "display-options", image->companion);
    if (map != NULL && image->defaults != NULL) {
        const guint8 *block = wf_bytes_data (image->defaults, NULL);

        start (writer, "defaults", &image->source, WF_PART_DEFAULTS);
        for (const WfHeaderField *field = map->defaults.fields; field->name != NULL; field++)
            hex_attribute (writer, field->name, block + field->offset, field->length);
        end (writer);
    }
    for (guint i = 0; i < image->raw->len; i++)
        write_image_raw (writer, &g_array_index (image->raw, WfRaw, i), set->controller);
    end (writer);
}

static GBytes *
write_xml (const WfSet *set, G_GNUC_UNUSED const char *name, G_GNUC_UNUSED WfFindings *findings,
           G_GNUC_UNUSED GError **error)
{
    Writer writer = { .out = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n") };

    start (&writer, "waveform-set", &set->source, WF_PART_SELF);
    count_attribute (&writer, "version", WF_XML_VERSION);
    attribute (&writer, "controller", set->controller->id);
    attribute (&writer, "panel", set->panel != NULL ? set->panel->id : NULL);
    attribute (&writer, "mode", set->mode->name);
    attribute (&writer, "name", set->name);
    if (set->gates > 0)
        count_attribute (&writer, "gates", set->gates);
    attribute (&writer, "policy", wf_policy_get_name (set->policy));
    if (set->tolerance != WF_UNSTATED)
        attribute (&writer, "tolerance", wf_decimal_text (set->tolerance, 0).text);
    if (set->schema_location != NULL) {
        attribute (&writer, "xmlns:xsi", WF_XML_SCHEMA_INSTANCE);
        attribute (&writer, "xsi:noNamespaceSchemaLocation", set->schema_location);
    }
    write_note (&writer, set->note, &set->source);
    for (guint i = 0; i < set->n_waivers; i++) {
        start (&writer, "waive", &set->waivers[i].source, WF_PART_SELF);
        attribute (&writer, "rule", wf_rules[set->waivers[i].rule].id);
        attribute (&writer, "reason", set->waivers[i].reason);
        end (&writer);
    }
    for (guint i = 0; i < set->bands->len; i++)
        write_band (&writer, wf_set_get_band (set, i));
    write_luts (&writer, set->common_luts, set->mode, set->controller);
    if (set->image.stated)
        write_image (&writer, set);
    end (&writer);
    return g_string_free_to_bytes (writer.out);
}

static gboolean
recognise_xml (const char *text, gsize length)
{
    WfLines lines = wf_lines_begin (text, length);

    return wf_lines_next_filled (&lines) && lines.text[0] == '<';
}

const WfFormatClass wf_format_xml = {
    .name = "xml",
    .extensions = (const char *const[]){ ".xml", NULL },
    .recognise = recognise_xml,
    .read = wf_xml_read,
    .write = write_xml,
};
