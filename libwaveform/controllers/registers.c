#include "controllers/registers.h"

#include "controllers/image.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* One register on its way to or from a band. */
typedef struct {
    const WfBand *band;
    WfBand *target;
    guint8 *bytes;
    gsize length;
    gboolean wanted;
    gboolean overlaps;
    guint32 measured_settings;
} Payload;

static void
command_clear (gpointer command)
{
    g_bytes_unref (((WfCommand *) command)->payload);
}

GArray *
wf_commands_new (void)
{
    GArray *commands = g_array_new (FALSE, FALSE, sizeof (WfCommand));

    g_array_set_clear_func (commands, command_clear);
    return commands;
}

const WfRaw *
wf_band_find_raw (const WfBand *band, WfRawKind kind, guint opcode)
{
    for (guint i = band->registers->len; i > 0; i--) {
        const WfRaw *raw = &g_array_index (band->registers, WfRaw, i - 1);

        if (raw->kind == kind && raw->at == opcode)
            return raw;
    }
    return NULL;
}

static gboolean
any_band_states (const WfSet *set, WfSettingId id)
{
    for (guint i = 0; i < set->bands->len; i++) {
        if (wf_set_get_band (set, i)->settings[id] != WF_UNSTATED)
            return TRUE;
    }
    return FALSE;
}

/* A set of settings alone leaves the chip's LUTs as they are. */
static gboolean
states_any_lut (const WfBand *band)
{
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (band->luts[lane].stated)
            return TRUE;
    }
    return FALSE;
}

static gboolean
any_band_has_lut (const WfSet *set, const WfLane *lane)
{
    for (guint i = 0; i < set->bands->len; i++) {
        const WfBand *band = wf_set_get_band (set, i);
        const int index = wf_mode_find_lane (band->mode, lane->name);

        /* A band of another mode fills the same registers under other names. */
        if (states_any_lut (band) &&
            (!lane->optional || (index >= 0 && wf_band_has_lut (band, index))))
            return TRUE;
    }
    return FALSE;
}

/* Finds whether the register is to be sent, and how far its stated fields reach. */
static void
measure_field (const WfField *field, gpointer data)
{
    Payload *payload = data;
    const WfBand *band = payload->band;

    if (field->kind == WF_FIELD_SETTING) {
        /* A short write may end inside a setting, which leaves the rest of it 0. */
        const gboolean is_idle_rest = (payload->measured_settings & 1U << field->setting) != 0 &&
                                      wf_field_get (field, band) == 0;

        if (is_idle_rest || !any_band_states (band->set, field->setting))
            return;
        payload->measured_settings |= 1U << field->setting;
        payload->length = MAX (payload->length, field->offset + 1);
        payload->wanted = TRUE;
        return;
    }
    if (!payload->wanted)
        payload->wanted = any_band_has_lut (
            band->set, &band->mode->lanes[field->lane == WF_ALL_LANES ? 0 : field->lane]);
    if (field->kind == WF_FIELD_GATE_ON && wf_field_get (field, band) != 0)
        payload->length = MAX (payload->length, field->offset + 1);
}

static void
encode_field (const WfField *field, gpointer data)
{
    Payload *payload = data;

    if (field->offset < payload->length)
        payload->bytes[field->offset] |=
            (guint8) (wf_field_get (field, payload->band) << field->shift);
}

static guint8
scramble_byte (const WfScramble *scramble, guint8 plain)
{
    guint wire = 0;

    for (guint bit = 0; bit < 8; bit++)
        wire |= ((plain >> bit) & 1U) << scramble->wire_bits[bit];
    return (guint8) ~wire;
}

guint8
wf_register_unscramble (const WfRegister *reg, gsize offset, guint8 wire)
{
    guint plain = 0;

    if (reg == NULL || reg->scramble == NULL || offset < reg->scramble->first_byte)
        return wire;
    for (guint bit = 0; bit < 8; bit++)
        plain |= ((~(guint) wire >> reg->scramble->wire_bits[bit]) & 1U) << bit;
    return (guint8) plain;
}

/* Gives the bytes before any scrambling. Returns NULL if the set has nothing for this register. */
static GBytes *
encode_register (const WfBand *band, const WfRegister *reg)
{
    const WfRaw *spare = wf_band_find_raw (band, WF_RAW_SPARE_BITS, reg->opcode);
    gsize shortest = reg->min_length > 0 ? reg->min_length : reg->length;
    Payload payload = { .band = band };

    wf_walk_register (band, reg->opcode, measure_field, &payload);
    if (!payload.wanted && spare == NULL)
        return NULL;
    if (spare != NULL && reg->kind == WF_REGISTER_SETTINGS)
        shortest = spare->length;
    payload.length = MAX (payload.length, shortest);
    payload.bytes = g_malloc0 (MAX (payload.length, sizeof reg->fixed));
    memcpy (payload.bytes, reg->fixed, sizeof reg->fixed);
    if (spare != NULL && spare->length > 0)
        memcpy (payload.bytes, spare->bytes, spare->length);
    wf_walk_register (band, reg->opcode, encode_field, &payload);
    return g_bytes_new_take (payload.bytes, payload.length);
}

static GBytes *
encode_for_wire (const WfBand *band, const WfRegister *reg)
{
    GBytes *plain = encode_register (band, reg);
    guint8 *bytes;
    gsize length;

    if (plain == NULL || reg->scramble == NULL)
        return plain;
    bytes = g_bytes_unref_to_data (plain, &length);
    for (gsize i = reg->scramble->first_byte; i < length; i++)
        bytes[i] = scramble_byte (reg->scramble, bytes[i]);
    return g_bytes_new_take (bytes, length);
}

static gboolean
follows_partner (const WfRegister *reg)
{
    return reg->kind == WF_REGISTER_ENABLE || reg->kind == WF_REGISTER_RELOAD;
}

static gboolean
register_is_wanted (const WfBand *band, const WfRegister *reg)
{
    Payload payload = { .band = band };

    wf_walk_register (band, follows_partner (reg) ? reg->partner : reg->opcode, measure_field,
                      &payload);
    return payload.wanted;
}

static guint
append_raw_commands (GArray *commands, const WfBand *band, guint next, guint below_opcode)
{
    for (; next < band->registers->len; next++) {
        const WfRaw *raw = &g_array_index (band->registers, WfRaw, next);
        WfCommand command = { (guint8) raw->at, NULL, NULL, raw->source.line };

        if (raw->kind != WF_RAW_BYTES)
            continue;
        if (raw->at >= below_opcode)
            break;
        command.payload = g_bytes_new (raw->bytes, raw->length);
        g_array_append_val (commands, command);
    }
    return next;
}

GArray *
wf_band_encode_commands (const WfBand *band)
{
    GArray *commands = wf_commands_new ();
    guint next_raw = 0;

    for (const WfRegister *reg = band->set->controller->registers; reg->name != NULL; reg++) {
        WfCommand command = { reg->opcode, reg, NULL, 0 };

        if (!follows_partner (reg))
            command.payload = encode_for_wire (band, reg);
        else if (register_is_wanted (band, reg))
            command.payload = g_bytes_new_static (reg->fixed, reg->length);
        if (command.payload == NULL)
            continue;
        next_raw = append_raw_commands (commands, band, next_raw, reg->opcode);
        g_array_append_val (commands, command);
    }
    append_raw_commands (commands, band, next_raw, G_MAXUINT);
    return commands;
}

static const WfRegister *
find_enabler (const WfController *controller, guint opcode)
{
    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
        if (reg->kind == WF_REGISTER_ENABLE && reg->partner == opcode)
            return reg;
    }
    return NULL;
}

static gboolean
command_enables (const WfCommand *command, const WfRegister *enabler)
{
    g_autoptr (GBytes) fixed = g_bytes_new_static (enabler->fixed, enabler->length);

    return command != NULL && g_bytes_equal (command->payload, fixed);
}

/* A register that needs an enabling write means nothing without it, so both then stay raw. */
static gboolean
is_interpreted (const WfController *controller, const WfRegister *reg, const WfCommand *const *last)
{
    const WfRegister *enabler;

    if (reg == NULL || reg->kind == WF_REGISTER_RELOAD)
        return FALSE;
    enabler = reg->kind == WF_REGISTER_ENABLE ? reg : find_enabler (controller, reg->opcode);
    if (enabler == NULL)
        return TRUE;
    return command_enables (last[enabler->opcode], enabler) && last[enabler->partner] != NULL &&
           g_bytes_get_size (last[enabler->partner]->payload) > 0;
}

static void
decode_field (const WfField *field, gpointer data)
{
    Payload *payload = data;

    if (field->offset < payload->length)
        wf_field_put (field, payload->target,
                      wf_field_extract (field, payload->bytes[field->offset]));
}

static void
clear_field (const WfField *field, gpointer data)
{
    Payload *payload = data;

    if (field->offset >= payload->length)
        return;
    payload->overlaps |= (payload->bytes[field->offset] & wf_field_mask (field)) != 0;
    payload->bytes[field->offset] &= (guint8) ~wf_field_mask (field);
}

static Payload
padded_payload (WfBand *band, const WfRegister *reg, const WfCommand *command)
{
    gsize size;
    const guint8 *given = wf_bytes_data (command->payload, &size);
    const gsize length = reg->kind == WF_REGISTER_TABLE ? reg->length : size;
    const Payload payload = { band, band, g_malloc0 (length + 1), length, FALSE, FALSE };

    for (gsize i = 0; i < size; i++)
        payload.bytes[i] = wf_register_unscramble (reg, i, given[i]);
    return payload;
}

/* Keeps whatever the fields alone would not bring back. */
static void
keep_spare_bits (WfBand *band, const WfRegister *reg, const WfCommand *command)
{
    Payload payload = padded_payload (band, reg, command);
    g_autoptr (GBytes) given = g_bytes_new_take (payload.bytes, payload.length);
    g_autoptr (GBytes) again = encode_register (band, reg);

    if (again != NULL && g_bytes_equal (given, again))
        return;
    wf_walk_register (band, reg->opcode, clear_field, &payload);
    while (reg->kind == WF_REGISTER_TABLE && payload.length > 0 &&
           payload.bytes[payload.length - 1] == 0)
        payload.length--;
    wf_raw_list_add (band->registers, WF_RAW_SPARE_BITS, reg->opcode, payload.bytes, payload.length)
        ->source.line = command->line;
}

static void
locate_field (const WfField *field, gpointer data)
{
    const WfCommand *const *last = ((gpointer *) data)[0];
    WfBand *band = ((gpointer *) data)[1];

    if (field->kind == WF_FIELD_LEVEL && last[field->opcode] != NULL)
        band->luts[field->lane].source.line = last[field->opcode]->line;
}

static gboolean
fail_on_length (const WfController *controller, const WfRegister *reg, gsize length, guint line,
                GError **error)
{
    g_autoptr (GString) fitting = g_string_new (NULL);
    g_autofree char *hint = NULL;
    const WfController *other;

    for (guint i = 0; (other = wf_controller_get_nth (i)) != NULL; i++) {
        const WfRegister *twin = wf_controller_find_register (other, reg->opcode);

        if (twin == NULL || twin->kind != WF_REGISTER_TABLE)
            continue;
        if (twin->length == length)
            wf_list_append (fitting, other->id);
        else if (other->image != NULL && other->image->bands.stride == length &&
                 other->choice == WF_CHOOSE_LAST_MATCH)
            wf_list_append (fitting, wf_text (_ ("%s (with its voltages)"), other->id).text);
    }
    hint = fitting->len > 0 ? g_strdup_printf (_ ("that length fits %s"), fitting->str)
                            : g_strdup (_ ("that length fits no known controller"));
    return wf_fail (
        error, WF_RULE_PAYLOAD_LENGTH, WF_AT_LINE (line),
        g_dngettext (GETTEXT_PACKAGE,
                     "register 0x%02X of the %s takes %u byte, not %u, so the chip would misread "
                     "this table; %s; use a table made for this chip, or name the right one",
                     "register 0x%02X of the %s takes %u bytes, not %u, so the chip would misread "
                     "this table; %s; use a table made for this chip, or name the right one",
                     reg->length),
        reg->opcode, controller->id, reg->length, (guint) length, hint);
}

static gboolean
keep_raw_commands (WfBand *band, const GArray *commands, const WfCommand *const *last,
                   WfFindings *findings, GError **error)
{
    const WfController *controller = band->set->controller;

    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);
        const WfRegister *reg = wf_controller_find_register (controller, command->opcode);
        gsize size;
        const guint8 *bytes = wf_bytes_data (command->payload, &size);

        if (!is_interpreted (controller, reg, last))
            wf_raw_list_add (band->registers, WF_RAW_BYTES, command->opcode, bytes, size)
                ->source.line = command->line;
        else if (reg->kind == WF_REGISTER_TABLE && size > reg->length)
            return fail_on_length (controller, reg, size, command->line, error);
        else if (!g_bytes_equal (command->payload, last[command->opcode]->payload))
            wf_report (findings, WF_RULE_REGISTER_REPEATED, WF_AT_LINE (command->line),
                       _ ("register 0x%02X is written again on line %u; as on the chip, only the "
                          "last write counts"),
                       command->opcode, last[command->opcode]->line);
    }
    return TRUE;
}

static gboolean
holds_given_fields (const WfController *controller, const WfRegister *reg,
                    const WfCommand *const *last)
{
    return last[reg->opcode] != NULL && !follows_partner (reg) &&
           is_interpreted (controller, reg, last);
}

gboolean
wf_set_verify_raw_size (const WfSet *set, GError **error)
{
    guint count = 0;
    gsize size = 0;

    for (guint band = 0; band < set->bands->len; band++) {
        const GArray *list = wf_set_get_band (set, band)->registers;

        for (guint i = 0; i < list->len; i++) {
            const WfRaw *raw = &g_array_index (list, WfRaw, i);

            size += raw->length;
            if (++count > WF_MAX_COMMANDS || size > WF_MAX_IMAGE_SIZE)
                return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (raw->source.line),
                                _ ("a set may have at most %u raw registers, with 4 MiB in all"),
                                WF_MAX_COMMANDS);
        }
    }
    return TRUE;
}

/* Once one LUT is given, those that are absent are empty. */
static void
state_luts (WfBand *band)
{
    gboolean any_given = FALSE;

    for (guint lane = 0; lane < band->mode->n_lanes; lane++)
        any_given |= band->luts[lane].groups != NULL;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++)
        band->luts[lane].stated =
            band->luts[lane].groups != NULL || (any_given && !band->mode->lanes[lane].optional);
}

gboolean
wf_band_decode_commands (WfBand *band, const GArray *commands, WfFindings *findings, GError **error)
{
    const WfController *controller = band->set->controller;
    const WfCommand *last[256] = { NULL };

    for (guint i = 0; i < commands->len; i++)
        last[g_array_index (commands, WfCommand, i).opcode] =
            &g_array_index (commands, WfCommand, i);
    if (!keep_raw_commands (band, commands, last, findings, error))
        return FALSE;
    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
        if (holds_given_fields (controller, reg, last)) {
            Payload payload = padded_payload (band, reg, last[reg->opcode]);

            wf_walk_register (band, reg->opcode, decode_field, &payload);
            g_free (payload.bytes);
        }
    }
    state_luts (band);
    wf_band_tidy (band);
    wf_walk_registers (band, locate_field, (gpointer[]){ last, band });
    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
        if (holds_given_fields (controller, reg, last))
            keep_spare_bits (band, reg, last[reg->opcode]);
    }
    return wf_set_verify_raw_size (band->set, error);
}

static gboolean
verify_spare_bits (const WfBand *band, const WfRaw *raw, WfWhere where, GError **error)
{
    const WfRegister *reg = wf_controller_find_register (band->set->controller, raw->at);
    g_autofree guint8 *copy = g_memdup2 (raw->bytes, raw->length);
    Payload payload = { .band = band, .bytes = copy, .length = raw->length };

    if (reg == NULL || follows_partner (reg))
        return wf_fail (error, WF_RULE_STRUCTURE, where,
                        _ ("register 0x%02X holds no field, so it has no spare bits; write it as a "
                           "<register>"),
                        raw->at);
    if (wf_band_find_raw (band, WF_RAW_SPARE_BITS, raw->at) != raw)
        return wf_fail (error, WF_RULE_STRUCTURE, where,
                        _ ("the spare bits of register 0x%02X are given twice; keep one"), raw->at);
    if (reg->kind == WF_REGISTER_TABLE && raw->length > reg->length)
        return fail_on_length (band->set->controller, reg, raw->length, where.line, error);
    wf_walk_register (band, raw->at, clear_field, &payload);
    if (payload.overlaps)
        return wf_fail (error, WF_RULE_STRUCTURE, where,
                        _ ("the spare bits of register 0x%02X overlap its fields; leave those bits "
                           "0, and state the values by name"),
                        raw->at);
    return TRUE;
}

gboolean
wf_band_verify_raw_registers (const WfBand *band, GError **error)
{
    const WfController *controller = band->set->controller;

    for (guint i = 0; i < band->registers->len; i++) {
        const WfRaw *raw = &g_array_index (band->registers, WfRaw, i);
        const WfRegister *reg = wf_controller_find_register (controller, raw->at);
        WfWhere where = wf_band_where (band, -1, -1);

        where.line = raw->source.line;
        if (raw->kind == WF_RAW_SPARE_BITS) {
            if (!verify_spare_bits (band, raw, where, error))
                return FALSE;
        } else if (reg != NULL && reg->kind != WF_REGISTER_RELOAD) {
            const gboolean paired =
                follows_partner (reg) || find_enabler (controller, raw->at) != NULL;

            if (!paired || register_is_wanted (band, reg))
                return wf_fail (error, WF_RULE_STRUCTURE, where,
                                _ ("register 0x%02X (%s) is made from the band's own values; state "
                                   "those instead of its bytes"),
                                raw->at, reg->name);
        }
    }
    return band->registers->len == 0 || wf_set_verify_raw_size (band->set, error);
}
