/* Which lengths fit which controllers, worked out from their descriptors. */
#include "sources/scan.h"

static void
measure_band (const WfField *field, gpointer data)
{
    WfLutRegister *lut = data;
    const guint start = lut->controller->image->bands.offset;

    if (!field->shared)
        lut->band_extent = MAX (lut->band_extent, field->offset - start + 1);
}

/* A map that scatters a band over the image has no form that one array could hold. */
static void
describe_band (WfLutRegister *lut)
{
    const WfImageMap *map = lut->controller->image;
    g_autoptr (WfSet) probe = wf_set_new_empty (lut->controller, lut->mode);

    if (map == NULL || lut->mode->image == NULL)
        return;
    wf_walk_image (wf_set_add_band (probe, lut->mode), 0, measure_band, lut);
    lut->band_stride = map->bands.stride;
    lut->band_starts_with_register =
        lut->lane == NULL && lut->mode->image->opcode == lut->reg->opcode;
    if (lut->band_extent > lut->band_stride)
        lut->band_extent = lut->band_stride = 0;
}

static void
add_register (GArray *list, const WfController *controller, const WfMode *mode,
              const WfRegister *reg)
{
    WfLutRegister lut = { controller, mode, reg };
    const WfPlacement *first = NULL;
    gboolean is_shared = FALSE;

    for (const WfPlacement *at = mode->lut_registers;
         at != NULL && (at->record != NULL || at->width > 0); at++) {
        if (at->opcode != reg->opcode || at->record == NULL)
            continue;
        first = first != NULL ? first : at;
        is_shared |= at->lane != first->lane || at->lane == WF_ALL_LANES;
    }
    if (first == NULL)
        return;
    lut.lane = is_shared ? NULL : mode->lanes[first->lane].name;
    lut.record_size = first->record->size;
    describe_band (&lut);
    g_array_append_val (list, lut);
}

const WfLutRegister *
wf_lut_registers (void)
{
    static gpointer registers;

    if (g_once_init_enter (&registers)) {
        GArray *list = g_array_new (TRUE, TRUE, sizeof (WfLutRegister));
        const WfController *controller;

        for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
            for (guint mode = 0; mode < controller->n_modes; mode++) {
                for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
                    if (reg->kind == WF_REGISTER_TABLE)
                        add_register (list, controller, &controller->modes[mode], reg);
                }
            }
        }
        g_once_init_leave (&registers, g_array_free (list, FALSE));
    }
    return registers;
}

const WfLutRegister *
wf_find_lut_register (const WfController *controller, int opcode, const char *lane)
{
    for (const WfLutRegister *lut = wf_lut_registers (); lut->controller != NULL; lut++) {
        if ((controller == NULL || lut->controller == controller) &&
            (opcode == WF_NO_OPCODE || lut->reg->opcode == opcode) &&
            (lane == NULL || g_strcmp0 (lut->lane, lane) == 0))
            return lut;
    }
    return NULL;
}

gboolean
wf_lut_has_surplus (const WfLutRegister *lut, gsize length)
{
    return lut->band_starts_with_register && length > lut->reg->length &&
           (length == lut->reg->length + 1U || length == lut->band_stride);
}

/* Drivers send whole groups, or stop anywhere among the zeros after them. */
gboolean
wf_lut_fits (const WfLutRegister *lut, const guint8 *bytes, gsize length)
{
    gsize used = length;

    if (lut->lane == NULL || lut->record_size == 0 || length == lut->reg->length)
        return length == lut->reg->length || wf_lut_has_surplus (lut, length);
    if (length > lut->reg->length + 3U * lut->record_size || length < lut->record_size)
        return FALSE;
    while (used > 0 && bytes[used - 1] == 0)
        used--;
    used = (used + lut->record_size - 1) / lut->record_size * lut->record_size;
    return used <= MIN (length, lut->reg->length) &&
           (length % lut->record_size == 0 || 2 * length > lut->reg->length);
}

/* Reading past the end of a setting gives one byte over and over. */
static gboolean
is_padded (const guint8 *bytes, gsize length, gsize end)
{
    return end > 0 && length >= end + 16 && length <= 2 * end && bytes[end] != 0 &&
           wf_bytes_all_equal (bytes + end, length - end, bytes[end]);
}

static WfFit
fit_exactly (const WfLutRegister *lut, const guint8 *bytes, gsize length, gsize skip)
{
    length -= skip;
    if (lut->lane == NULL && length == lut->reg->length)
        return (WfFit){ WF_FIT_PAYLOAD, lut, skip, length };
    if (lut->band_extent > 0 && (length == lut->band_stride || length == lut->band_extent))
        return (WfFit){ WF_FIT_BAND, lut, skip, length };
    if (lut->band_starts_with_register && is_padded (bytes + skip, length, lut->band_stride))
        return (WfFit){ WF_FIT_BAND, lut, skip, lut->band_stride };
    return (WfFit){ WF_FIT_NONE };
}

/* The opcode is a legal first byte too, so it is dropped only when the rest then fits. */
static WfFit
fit_register (const WfLutRegister *lut, const guint8 *bytes, gsize length)
{
    WfFit fit = { WF_FIT_NONE };

    if (lut->lane == NULL && bytes[0] == lut->reg->opcode && length != lut->reg->length &&
        length != lut->band_stride) {
        fit = fit_exactly (lut, bytes, length, 1);
        if (fit.kind == WF_FIT_NONE && length == lut->reg->length + 2U && bytes[length - 1] == 0)
            fit = (WfFit){ WF_FIT_PAYLOAD, lut, 1, lut->reg->length };
    }
    return fit.kind != WF_FIT_NONE ? fit : fit_exactly (lut, bytes, length, 0);
}

WfFit
wf_fit_whole (const WfController *controller, GBytes *table)
{
    gsize length;
    const guint8 *bytes = wf_bytes_data (table, &length);

    for (const WfLutRegister *lut = wf_lut_registers (); length > 0 && lut->controller != NULL;
         lut++) {
        const WfFit fit = controller == NULL || lut->controller == controller
                              ? fit_register (lut, bytes, length)
                              : (WfFit){ WF_FIT_NONE };

        if (fit.kind != WF_FIT_NONE)
            return fit;
    }
    return (WfFit){ WF_FIT_NONE };
}

static gboolean
payload_fits (const WfController *controller, int opcode, const char *lane, GBytes *payload,
              gsize skip)
{
    const WfLutRegister *lut =
        wf_find_lut_register (controller, opcode, opcode == WF_NO_OPCODE ? lane : NULL);
    gsize length;
    const guint8 *bytes = wf_bytes_data (payload, &length);

    /* Drivers also send a border LUT to chips whose sheets list none. */
    if (lut == NULL)
        return wf_find_lut_register (NULL, opcode, opcode == WF_NO_OPCODE ? lane : "border") !=
                   NULL &&
               (opcode != WF_NO_OPCODE || g_strcmp0 (lane, "border") == 0) &&
               wf_find_lut_register (controller, WF_NO_OPCODE, "ww") != NULL;
    return wf_lut_fits (lut, bytes + skip, length - skip);
}

static gboolean
stream_fits (const GArray *commands, const WfController *controller)
{
    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);

        if (g_bytes_get_size (command->payload) >= WF_SHORTEST_LUT &&
            wf_find_lut_register (NULL, command->opcode, NULL) != NULL &&
            !payload_fits (controller, command->opcode, NULL, command->payload, 0))
            return FALSE;
    }
    return TRUE;
}

gboolean
wf_member_fits (const WfMember *member, const WfController *controller)
{
    const WfTable *table = member->table;

    if (table == NULL || table->kind == WF_TABLE_SETTINGS)
        return TRUE;
    if (table->bytes == NULL || table->kind == WF_TABLE_OTHER)
        return FALSE;
    if (table->kind == WF_TABLE_IMAGE)
        return wf_image_size_fits (controller, wf_table_length (table));
    if (table->kind == WF_TABLE_STREAM)
        return stream_fits (table->commands, controller);
    if (table->kind == WF_TABLE_WHOLE)
        return wf_fit_whole (controller, table->bytes).kind != WF_FIT_NONE;
    return payload_fits (controller, member->opcode, member->lane, table->bytes, table->skip);
}
