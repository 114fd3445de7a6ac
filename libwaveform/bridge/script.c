#include "script.h"

#include <string.h>

#define DISPLAY_MODE "display-mode"

gboolean
wf_target_init (WfTarget *target, const WfController *controller, GError **error)
{
    *target = (WfTarget){ controller, wf_bus_find (controller) };
    if (target->bus == NULL)
        return wf_bridge_fail (error, UNSUPPORTED,
                               _ ("the sequence that drives the %s is not known, and a guessed one "
                                  "could damage the panel"),
                               wf_controller_get_id (controller));
    return TRUE;
}

gboolean
wf_target_equal (const WfTarget *a, const WfTarget *b)
{
    return a->controller == b->controller && a->width == b->width && a->height == b->height;
}

guint
wf_target_get_stride (const WfTarget *target)
{
    return (target->width * target->bus->layouts[0].bits + 7) / 8;
}

static void
action_clear (gpointer action)
{
    g_byte_array_unref (((WfAction *) action)->payload);
}

GArray *
wf_script_new (void)
{
    GArray *script = g_array_new (FALSE, FALSE, sizeof (WfAction));

    g_array_set_clear_func (script, action_clear);
    return script;
}

void
wf_script_add (GArray *script, WfBusStepKind kind, guint8 opcode, GBytes *payload)
{
    const WfAction action = { kind, opcode,
                              payload != NULL ? g_bytes_unref_to_array (g_bytes_ref (payload))
                                              : g_byte_array_new () };

    g_array_append_val (script, action);
}

static guint8
fill_blank (guint16 datum, const WfTarget *target, int value)
{
    const guint stride = wf_target_get_stride (target);
    const guint width = stride * 8 / target->bus->layouts[0].bits;
    /* In the order of the blanks, two for each. */
    const guint words[] = { width,         target->height,    width - 1, target->height - 1,
                            (guint) value, (guint) value << 4 };

    if (datum < WF_BUS_WIDTH_HIGH)
        return (guint8) datum;
    if (datum == WF_BUS_LAST_BYTE)
        return (guint8) (stride - 1);
    return (guint8) (words[(datum - WF_BUS_WIDTH_HIGH) / 2] >> (datum % 2 == 0 ? 8 : 0));
}

static void
add_step (GArray *script, const WfBusStep *step, const WfTarget *target, int value)
{
    guint8 bytes[G_N_ELEMENTS (step->data)];
    g_autoptr (GBytes) payload = NULL;

    for (guint i = 0; i < step->length; i++)
        bytes[i] = fill_blank (step->data[i], target, value);
    payload = g_bytes_new (bytes, step->length);
    if (step->max_width == 0 || target->width <= step->max_width)
        wf_script_add (script, step->kind, step->opcode, payload);
}

void
wf_script_add_steps (GArray *script, const WfBusStep *steps, const WfTarget *target, int value)
{
    for (; steps != NULL && steps->kind != WF_BUS_END; steps++) {
        if (steps->kind != WF_BUS_GEOMETRY) {
            add_step (script, steps, target, value);
            continue;
        }
        for (const WfBusStep *step = target->bus->geometry; step->kind != WF_BUS_END; step++)
            add_step (script, step, target, value);
    }
}

GArray *
wf_script_new_from (const WfBusStep *steps, const WfTarget *target, int value)
{
    GArray *script = wf_script_new ();

    wf_script_add_steps (script, steps, target, value);
    return script;
}

WfAction *
wf_script_find (const GArray *script, guint8 opcode)
{
    for (guint i = 0; i < script->len; i++) {
        WfAction *action = &g_array_index (script, WfAction, i);

        if ((action->kind == WF_BUS_SEND || action->kind == WF_BUS_SLOT) &&
            action->opcode == opcode)
            return action;
    }
    return NULL;
}

void
wf_script_set_bits (GArray *script, WfBusBits bits)
{
    for (guint i = 0; i < script->len && bits.mask != 0; i++) {
        const WfAction *action = &g_array_index (script, WfAction, i);
        GByteArray *payload = action->payload;

        if (action->kind != WF_BUS_SEND || action->opcode != bits.opcode)
            continue;
        while (payload->len <= bits.byte)
            g_byte_array_append (payload, (guint8[]){ 0 }, 1);
        payload->data[bits.byte] = (guint8) ((payload->data[bits.byte] & ~bits.mask) | bits.value);
    }
}

void
wf_script_set_all_bits (GArray *script, const WfBusBits *list)
{
    for (; list != NULL && list->mask != 0; list++)
        wf_script_set_bits (script, *list);
}

void
wf_registers_write (WfRegisterFile *registers, guint8 opcode, const guint8 *bytes, gsize length)
{
    g_clear_pointer (&registers->payloads[opcode], g_byte_array_unref);
    registers->payloads[opcode] = g_byte_array_append (g_byte_array_new (), bytes, (guint) length);
}

void
wf_registers_play (WfRegisterFile *registers, const GArray *script)
{
    for (guint i = 0; i < script->len; i++) {
        const WfAction *action = &g_array_index (script, WfAction, i);

        if (action->kind == WF_BUS_SEND)
            wf_registers_write (registers, action->opcode, action->payload->data,
                                action->payload->len);
    }
}

void
wf_registers_clear (WfRegisterFile *registers)
{
    for (guint i = 0; i < G_N_ELEMENTS (registers->payloads); i++)
        g_clear_pointer (&registers->payloads[i], g_byte_array_unref);
}

gboolean
wf_registers_have (const WfRegisterFile *registers, WfBusBits bits)
{
    const GByteArray *payload = registers->payloads[bits.opcode];

    return bits.mask != 0 && payload != NULL && payload->len > bits.byte &&
           (payload->data[bits.byte] & bits.mask) == bits.value;
}

gboolean
wf_registers_hold_luts (const WfRegisterFile *registers, const WfBus *bus)
{
    for (guint opcode = 0; opcode < G_N_ELEMENTS (registers->payloads); opcode++) {
        if (bus->roles[opcode] == WF_BUS_TABLE && registers->payloads[opcode] != NULL)
            return TRUE;
    }
    return FALSE;
}

guint8
wf_registers_get_inversion (const WfRegisterFile *registers, const WfBusPlane *plane)
{
    return wf_registers_have (registers, plane->inverted) ? plane->inversion : 0;
}

WfSet *
wf_registers_decode (const WfRegisterFile *registers, const WfTarget *target, const char *mode,
                     GError **error)
{
    GString *text = g_string_new (NULL);
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GBytes) listing = NULL;

    wf_trace_append_keys (text, target, mode,
                          wf_registers_have (registers, target->bus->second_mode));
    for (guint opcode = 0; opcode < G_N_ELEMENTS (registers->payloads); opcode++) {
        const GByteArray *payload = registers->payloads[opcode];
        const WfBusRole role = target->bus->roles[opcode];

        if (payload != NULL && (role == WF_BUS_SETTING || role == WF_BUS_TABLE))
            wf_trace_append_command (text, (guint8) opcode, payload->data, payload->len);
    }
    listing = g_string_free_to_bytes (text);
    wf_read_options_set_format (options, WF_FORMAT_REGS);
    return wf_set_parse (listing, options, NULL, error);
}

static gboolean
has_display_modes (const WfController *controller)
{
    const char *name;

    for (guint i = 0; (name = wf_controller_get_setting (controller, i, NULL)) != NULL; i++) {
        if (g_str_equal (name, DISPLAY_MODE))
            return TRUE;
    }
    return FALSE;
}

int
wf_bridge_get_display_mode (const WfBand *band)
{
    g_autofree char *text = wf_band_get_setting_text (band, DISPLAY_MODE);

    return g_strcmp0 (text, "2") == 0 ? 2 : 1;
}

void
wf_trace_append_keys (GString *text, const WfTarget *target, const char *mode,
                      gboolean second_display_mode)
{
    g_string_append_printf (text, "controller = %s\n", wf_controller_get_id (target->controller));
    if (target->panel != NULL)
        g_string_append_printf (text, "panel = %s\n", wf_panel_get_id (target->panel));
    if (mode != NULL)
        g_string_append_printf (text, "mode = %s\n", mode);
    if (target->height > 0)
        g_string_append_printf (text, "gates = %u\n", target->height);
    if (second_display_mode && has_display_modes (target->controller))
        g_string_append (text, DISPLAY_MODE " = 2\n");
}

void
wf_trace_append_bytes (GString *text, const guint8 *bytes, gsize length)
{
    static const char digits[] = "0123456789ABCDEF";

    for (gsize i = 0; i < length; i++)
        g_string_append_len (text, (char[]){ ' ', digits[bytes[i] >> 4], digits[bytes[i] & 15] },
                             3);
    g_string_append_c (text, '\n');
}

void
wf_trace_append_command (GString *text, guint8 opcode, const guint8 *bytes, gsize length)
{
    g_string_append_printf (text, "%02X:", opcode);
    wf_trace_append_bytes (text, bytes, length);
}
