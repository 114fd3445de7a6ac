#include "controllers/image.h"
#include "controllers/labels.h"
#include "controllers/registers.h"
#include "waveform/bytes.h"

#include <glib/gi18n-lib.h>

typedef struct {
    guint index; /* of the byte in the map */
    const WfBand *band;
    WfField field;
} Entry;

typedef struct {
    guint start;
    guint8 opcode;
    const WfRegister *described;
} Span;

struct WfByteMap {
    WfSet *set;         /* a copy */
    const WfBand *band; /* NULL in an image */
    GByteArray *bytes;
    GArray *entries; /* by rising index */
    GArray *spans;   /* of the registers */
    int holds;
};

typedef struct {
    WfByteMap *map;
    const WfBand *band;
    guint start, length;
    gboolean is_first; /* and so the one to claim what all bands share */
} Collector;

static WfByteMap *
map_new (const WfSet *set)
{
    const WfByteMap map = { wf_set_copy (set), NULL, g_byte_array_new (),
                            g_array_new (FALSE, FALSE, sizeof (Entry)),
                            g_array_new (FALSE, FALSE, sizeof (Span)) };

    return g_memdup2 (&map, sizeof map);
}

static void
collect (const WfField *field, gpointer data)
{
    const Collector *collector = data;
    const Entry entry = { collector->start + field->offset, collector->band, *field };

    if (field->offset < collector->length && (!field->shared || collector->is_first))
        g_array_append_val (collector->map->entries, entry);
}

/* Within a byte, from the high bits down. */
static int
compare_entries (gconstpointer a, gconstpointer b)
{
    const Entry *first = a;
    const Entry *second = b;

    if (first->index != second->index)
        return first->index < second->index ? -1 : 1;
    return second->field.shift - first->field.shift;
}

WfByteMap *
wf_byte_map_new_for_registers (const WfBand *original)
{
    WfByteMap *map = map_new (original->set);
    const WfBand *band = map->band = wf_set_get_band (map->set, wf_band_get_index (original));
    g_autoptr (GArray) commands = wf_band_encode_commands (band);

    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);
        const Span span = { map->bytes->len, command->opcode, command->described };
        Collector collector = { map, band, span.start,
                                (guint) g_bytes_get_size (command->payload) };

        if (collector.length == 0)
            continue;
        g_array_append_val (map->spans, span);
        g_byte_array_append (map->bytes, wf_bytes_data (command->payload, NULL), collector.length);
        if (command->described != NULL)
            wf_walk_register (band, command->opcode, collect, &collector);
    }
    g_array_sort (map->entries, compare_entries);
    return map;
}

static guint
count_filled_slots (const WfSet *set)
{
    if (set->controller->image == NULL)
        return 0;
    return set->controller->choice == WF_CHOOSE_FIRST_BELOW ? set->controller->max_bands
                                                            : set->bands->len;
}

WfByteMap *
wf_byte_map_new_for_image (const WfSet *set, GError **error)
{
    g_autoptr (GBytes) image = wf_image_encode (set, NULL, error);
    WfByteMap *map;

    if (image == NULL)
        return NULL;
    map = map_new (set);
    g_byte_array_append (map->bytes, wf_bytes_data (image, NULL), (guint) g_bytes_get_size (image));
    for (guint i = 0; i < count_filled_slots (set); i++) {
        const WfBand *band = wf_set_get_band (map->set, MIN (i, set->bands->len - 1));
        Collector collector = { map, band, 0, map->bytes->len, i == 0 };

        wf_walk_image (band, MAX (i, wf_band_get_slot (band)), collect, &collector);
    }
    g_array_sort (map->entries, compare_entries);
    return map;
}

void
wf_byte_map_free (WfByteMap *map)
{
    if (map == NULL || !wf_let_go (&map->holds))
        return;
    wf_set_free (map->set);
    g_byte_array_unref (map->bytes);
    g_array_unref (map->entries);
    g_array_unref (map->spans);
    g_free (map);
}

WF_DEFINE_HELD_TYPE (WfByteMap, wf_byte_map)

guint
wf_byte_map_get_length (const WfByteMap *map)
{
    return map->bytes->len;
}

guint8
wf_byte_map_get_value (const WfByteMap *map, guint index)
{
    g_return_val_if_fail (index < map->bytes->len, 0);
    return map->bytes->data[index];
}

/* How many items of a sorted array start before `index`. Each item begins with its position. */
static guint
count_before (GArray *items, guint index)
{
    const gsize size = g_array_get_element_size (items);
    guint low = 0;
    guint high = items->len;

    while (low < high) {
        const guint middle = (low + high) / 2;

        if (*(const guint *) (const void *) (items->data + middle * size) < index)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static const Span *
span_of (const WfByteMap *map, guint index)
{
    return map->spans->len > 0
               ? &g_array_index (map->spans, Span, count_before (map->spans, index + 1) - 1)
               : NULL;
}

/* The fields of one byte; NULL if it has none. */
static const Entry *
entries_of (const WfByteMap *map, guint index, guint *count)
{
    const guint first = count_before (map->entries, index);

    *count = count_before (map->entries, index + 1) - first;
    return *count > 0 ? &g_array_index (map->entries, Entry, first) : NULL;
}

int
wf_byte_map_get_opcode (const WfByteMap *map, guint index)
{
    const Span *span = span_of (map, index);

    return span != NULL ? span->opcode : -1;
}

guint
wf_byte_map_get_offset (const WfByteMap *map, guint index)
{
    const Span *span = span_of (map, index);

    return span != NULL ? index - span->start : index;
}

static gboolean
belongs_to_phase (const WfField *field)
{
    return field->kind == WF_FIELD_LEVEL || field->kind == WF_FIELD_FRAMES;
}

void
wf_byte_map_locate (const WfByteMap *map, guint index, int *band, int *lut, int *group, int *phase)
{
    guint count;
    const Entry *entry = entries_of (map, index, &count);
    const WfBand *owner = entry != NULL ? entry->band : map->band;

    *band = owner != NULL ? (int) wf_band_get_index (owner) : -1;
    *lut = *group = *phase = -1;
    if (entry == NULL || entry->field.kind == WF_FIELD_SETTING)
        return;
    *lut = entry->field.lane != WF_ALL_LANES ? entry->field.lane : -1;
    *group = MIN (entry->field.group, entry[count - 1].field.group);
    if (belongs_to_phase (&entry->field) && entry[count - 1].field.index == entry->field.index)
        *phase = entry->field.index;
}

gboolean
wf_byte_map_holds (const WfByteMap *map, guint index, guint lut, int group, int phase)
{
    guint count;
    const Entry *entry = entries_of (map, index, &count);

    for (guint i = 0; i < count; i++) {
        const WfField *field = &entry[i].field;

        if (field->kind != WF_FIELD_SETTING &&
            (field->lane == lut || field->lane == WF_ALL_LANES) &&
            (group < 0 || field->group == group) &&
            (phase < 0 || (belongs_to_phase (field) && field->index == phase)))
            return TRUE;
    }
    return FALSE;
}

static const WfHeaderField *
find_header_field (const WfHeaderField *field, guint32 offset)
{
    for (; field != NULL && field->name != NULL; field++) {
        if (offset >= field->offset && offset < (guint32) field->offset + field->length)
            return field;
    }
    return NULL;
}

static char *
describe_boundary (const WfSet *set, guint32 address)
{
    const WfImageMap *map = set->controller->image;
    const gboolean ranged = set->controller->choice == WF_CHOOSE_LAST_MATCH;

    for (guint i = 0; i < count_filled_slots (set); i++) {
        const WfBand *band = wf_set_get_band (set, MIN (i, set->bands->len - 1));
        const guint slot = MAX (i, wf_band_get_slot (band));
        g_autofree char *range = NULL;

        if (address - wf_image_range_address (set, slot) >= map->ranges.stride ||
            (slot == 0 && map->ranges.first_is_fallback) ||
            (!ranged && slot + 1 == set->controller->max_bands))
            continue;
        range = wf_band_describe_range (band);
        if (ranged)
            return g_strdup_printf (_ ("band %u: range %s"), i, range);
        if (i + 1 >= set->bands->len)
            return g_strdup_printf (_ ("band %u: boundary, left open"), wf_band_get_index (band));
        return g_strdup_printf (_ ("band %u: boundary = %s °C"), i,
                                wf_unit_text (WF_UNIT_TEMPERATURE, band->limit).text);
    }
    return NULL;
}

static char *
describe_header (const WfSet *set, guint32 address)
{
    const WfImageMap *map = set->controller->image;
    const guint32 offset = address - wf_image_bank_start (set);
    const WfHeaderField *field = find_header_field (map->header, offset);

    if (map->has_check_code && offset == 0)
        return g_strdup_printf (_ ("check code of bank %u"), set->image.bank);
    if (field != NULL)
        return g_strdup (field->name);
    if (set->image.defaults != NULL && offset == map->defaults.offset)
        return g_strdup (_ ("defaults: check code"));
    if (set->image.defaults != NULL)
        field = find_header_field (map->defaults.fields, offset - map->defaults.offset - 1);
    return field != NULL ? g_strdup_printf (_ ("defaults: %s"), field->name)
                         : describe_boundary (set, address);
}

static char *
describe_fieldless (const WfByteMap *map, guint index)
{
    const Span *span = span_of (map, index);
    const WfRegion *region;
    char *header;

    if (span != NULL && span->described == NULL)
        return g_strdup (_ ("raw register, not interpreted"));
    if (span != NULL)
        return g_strdup_printf (span->described->kind == WF_REGISTER_TABLE
                                    ? _ ("%s: bytes that do not play")
                                    : _ ("%s: fixed or spare bits"),
                                span->described->name);
    if (map->set->controller->image == NULL)
        return g_strdup (_ ("not interpreted: the map is not public"));
    header = describe_header (map->set, index);
    region = wf_image_find_region (map->set->controller, index);
    if (header != NULL)
        return header;
    if (region != NULL)
        return g_strdup_printf (_ ("%s, not interpreted"), region->name);
    return g_strdup (map->bytes->data[index] == map->set->controller->image->erased
                         ? _ ("unused, erased")
                         : _ ("raw, not interpreted"));
}

static gboolean
is_unused (const Entry *entry)
{
    const WfField *field = &entry->field;

    return field->kind != WF_FIELD_SETTING &&
           field->group >=
               wf_band_get_lut (entry->band, field->lane == WF_ALL_LANES ? 0 : field->lane)
                   ->n_groups;
}

static void
append_place (GString *text, const WfByteMap *map, const Entry *entry, gboolean with_group)
{
    const WfField *field = &entry->field;

    if (map->band == NULL)
        wf_list_append (text, field->shared
                                  ? _ ("all bands")
                                  : wf_text (_ ("band %u"), wf_band_get_index (entry->band)).text);
    if (field->kind != WF_FIELD_SETTING)
        wf_list_append (text, field->lane == WF_ALL_LANES
                                  ? _ ("all LUTs")
                                  : entry->band->mode->lanes[field->lane].name);
    if (with_group)
        wf_list_append (text, wf_text (_ ("group %u"), field->group).text);
    if (text->len > 0)
        g_string_append (text, ": ");
}

static void
append_levels (GString *text, const Entry *entry, guint count)
{
    /* Translators: a list follows, such as " A = vsh1, B = vsl". */
    g_string_append (text, _ ("levels of phase"));
    for (guint i = 0; i < count; i++)
        g_string_append_printf (text, "%s %c = %s", i > 0 ? "," : "", 'A' + entry[i].field.index,
                                wf_field_value_text (&entry[i].field, entry->band).text);
}

static void
append_flags (GString *text, const Entry *entry, guint count)
{
    const guint first = MIN (entry->field.group, entry[count - 1].field.group);
    const guint last = MAX (entry->field.group, entry[count - 1].field.group);
    g_autoptr (GString) raised = g_string_new (NULL);

    for (guint i = 0; i < count; i++) {
        if (wf_field_get (&entry[i].field, entry->band) != 0)
            /* Translators: %s is a half of the group, such as "ab". */
            wf_list_append (raised, wf_text (_ ("group %u %s"), entry[i].field.group,
                                             wf_field_name (&entry[i].field, entry->band).text)
                                        .text);
    }
    g_string_append_printf (text, _ ("%s bits of groups %u to %u: %s"),
                            entry->field.kind == WF_FIELD_GATE_ON ? "gate-on" : "vcom-hv", first,
                            /* Translators: of bits: none is 1. */
                            last, raised->len > 0 ? raised->str : _ ("none set"));
}

static void
append_fields (GString *text, const Entry *entry, guint count, gboolean one_group)
{
    for (guint i = 0; i < count; i++) {
        const WfField *field = &entry[i].field;

        g_string_append (text, i > 0 ? ", " : "");
        if (!one_group && field->kind != WF_FIELD_SETTING)
            /* Translators: the name of a field and its value follow. */
            g_string_append_printf (text, _ ("group %u "), field->group);
        g_string_append_printf (text, "%s = %s", wf_field_name (field, entry->band).text,
                                wf_field_value_text (field, entry->band).text);
    }
}

static guint8
plain_value (const WfByteMap *map, guint index)
{
    const Span *span = span_of (map, index);

    return span != NULL ? wf_register_unscramble (span->described, index - span->start,
                                                  map->bytes->data[index])
                        : map->bytes->data[index];
}

char *
wf_byte_map_describe (const WfByteMap *map, guint index, gboolean briefly)
{
    guint count;
    const Entry *entry = entries_of (map, index, &count);
    gboolean one_group = TRUE;
    gboolean one_kind = TRUE;
    gboolean unused = TRUE;
    guint8 owned = 0;
    GString *text;

    g_return_val_if_fail (index < map->bytes->len, NULL);
    if (entry == NULL)
        return describe_fieldless (map, index);
    for (guint i = 0; i < count; i++) {
        one_group &=
            entry[i].field.kind != WF_FIELD_SETTING && entry[i].field.group == entry->field.group;
        one_kind &= entry[i].field.kind == entry->field.kind;
        owned |= wf_field_mask (&entry[i].field);
        unused &= is_unused (&entry[i]) && plain_value (map, index) == 0;
    }
    text = g_string_new (NULL);
    append_place (text, map, entry, one_group && !(briefly && unused));
    if (briefly && unused)
        return g_string_free (g_string_append (text, _ ("unused groups")), FALSE);
    if (one_kind && one_group && count > 1 && entry->field.kind == WF_FIELD_LEVEL)
        append_levels (text, entry, count);
    else if (one_kind &&
             (entry->field.kind == WF_FIELD_GATE_ON || entry->field.kind == WF_FIELD_VCOM_HV))
        append_flags (text, entry, count);
    else
        append_fields (text, entry, count, one_group);
    if ((plain_value (map, index) & ~owned) != 0)
        g_string_append_printf (text, _ (", other bits = 0x%02X"),
                                plain_value (map, index) & ~owned);
    return g_string_free (text, FALSE);
}
