/* One band as a refresh profile in a Zephyr devicetree overlay. */
#include "formats/export.h"
#include "formats/format.h"
#include "sources/properties.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const WfRowStyle rows = { "\t\t\t", "", " ", "", "/* ", " */" };

static const WfProperty *
find_property (guint opcode, gboolean for_one_register)
{
    const WfProperty *property = wf_properties;

    while (property->name != NULL &&
           (property->opcode != opcode || property->for_one_register != for_one_register))
        property++;
    return property->name != NULL ? property : NULL;
}

/* A binding suits a chip if it has a property for each LUT register, of the same meaning. */
static gboolean
binding_suits (const WfController *controller, gboolean for_one_register)
{
    guint n_luts = 0;

    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
        const WfProperty *property = find_property (reg->opcode, for_one_register);

        if (reg->kind == WF_REGISTER_TABLE && (property == NULL || !property->is_lut))
            return FALSE;
        n_luts += reg->kind == WF_REGISTER_TABLE;
    }
    return for_one_register ? n_luts == 1 : n_luts > 1;
}

static void
write_property (GString *out, const WfProperty *property, const WfCommand *command,
                const WfBand *band)
{
    gsize length;
    const guint8 *bytes = wf_bytes_data (command->payload, &length);

    g_string_append_printf (out, "\t\t%s = %s", property->name,
                            property->is_cell  ? "<0x"
                            : property->is_lut ? "[\n"
                                               : "[");
    if (property->is_lut)
        wf_append_rows (out, &rows, command, band);
    else
        wf_hex_append (out, bytes, length, " ");
    g_string_append (out, property->is_cell ? ">;\n" : property->is_lut ? "\t\t];\n" : "];\n");
}

static void
write_properties (GString *out, const WfBand *band, gboolean for_one_register, WfFindings *findings)
{
    g_autoptr (GArray) commands = wf_export_commands (band, findings);
    g_autoptr (GString) left_out = g_string_new (NULL);
    guint last[256] = { 0 };

    for (guint i = 0; i < commands->len; i++)
        last[g_array_index (commands, WfCommand, i).opcode] = i;
    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);
        const WfProperty *property = find_property (command->opcode, for_one_register);
        const gsize length = g_bytes_get_size (command->payload);

        if (last[command->opcode] != i)
            continue;
        if (property != NULL && (property->is_cell ? length == 1 : length > 0))
            write_property (out, property, command, band);
        else
            wf_list_append (
                left_out,
                command->described != NULL
                    ? wf_text ("0x%02X (%s)", command->opcode, command->described->name).text
                    : wf_text ("0x%02X", command->opcode).text);
    }
    if (left_out->len > 0)
        wf_report (findings, WF_RULE_NOT_STORED, wf_band_where (band, -1, -1),
                   _ ("Zephyr's profile has no property for these registers, so the overlay leaves "
                      "them out: %s"),
                   left_out->str);
}

static gboolean
is_partial (const WfBand *band, const char *name)
{
    g_autofree char *names =
        g_strjoin (" ", name, band->set->name != NULL ? band->set->name : "", band->name, NULL);
    g_autofree char *folded = g_ascii_strdown (names, -1);

    return strstr (folded, "partial") != NULL || wf_band_get_display_mode (band) == 2;
}

static gboolean
verify_exportable (const WfSet *set, GError **error)
{
    if (!wf_set_require_band (set, error))
        return FALSE;
    if (!binding_suits (set->controller, TRUE) && !binding_suits (set->controller, FALSE))
        return wf_fail (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                        _ ("no binding of Zephyr has properties for the LUTs of the %s; export C "
                           "tables instead"),
                        set->controller->id);
    return set->bands->len == 1 || wf_fail (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                                            _ ("a devicetree profile holds one band, and this set "
                                               "has %u; pick one (--band or --temperature)"),
                                            set->bands->len);
}

static GBytes *
write_overlay (const WfSet *set, const char *name, WfFindings *findings, GError **error)
{
    g_autofree char *label = wf_make_identifier (name);
    const WfBand *band;
    GString *out;

    if (!verify_exportable (set, error))
        return NULL;
    band = wf_set_get_band (set, 0);
    out = g_string_new (NULL);
    wf_export_heading (out, &wf_block_comment, set);
    wf_export_band_heading (out, &wf_block_comment, band);
    wf_export_report_missing (band, findings);
    g_string_append_printf (
        out, "\n/* The label must be that of the display's node. */\n&%s {\n\t%s {\n", label,
        is_partial (band, name) ? "partial" : "full");
    write_properties (out, band, binding_suits (set->controller, TRUE), findings);
    g_string_append (out, "\t};\n};\n");
    return g_string_free_to_bytes (out);
}

const WfFormatClass wf_format_devicetree = {
    .name = "devicetree",
    .extensions = (const char *const[]){ ".overlay", ".dts", ".dtsi", NULL },
    .is_source = TRUE,
    .read = wf_read_source,
    .write = write_overlay,
};
