/* A set as a MicroPython module, or as a Rust module that needs no std. */
#include "formats/export.h"
#include "formats/format.h"

/* In templates, @ stands for a name, # for a number, and $ for text. */
typedef struct {
    WfCommentStyle comment;
    WfRowStyle rows;
    const char *array_start, *array_end, *alias, *empty;
    const char *list_start, *band_start, *command, *band_end, *list_end;
    const char *choice_start, *mode_start, *step, *last_step, *choice_end;
    const char *some_band, *no_band;
    const char *functions;
} Language;

static const Language python = {
    .comment = { "#", "#  ", "", "" },
    .rows = { "    b\"", "\\x", "", "\"", "  # ", "" },
    .array_start = "@ = (\n",
    .array_end = ")\n",
    .alias = "@ = $\n",
    .empty = "b\"\"",
    .list_start = "@ = (\n",
    .band_start = "    (\n",
    .command = "        ($, @),\n",
    .band_end = "    ),\n",
    .list_end = ")\n\n",
    .choice_start = "\ndef band(celsius, display_mode=#):\n"
                    "    \"\"\"The band that the chip would choose at a whole number of degrees, "
                    "or None.\"\"\"\n",
    .mode_start = "    if display_mode == #:\n",
    .step = "        if celsius <= #:\n            return $\n",
    .last_step = "        return $\n",
    .choice_end = "    return None\n\n\n",
    .some_band = "#",
    .no_band = "None",
    .functions =
        "def load(band, send):\n"
        "    \"\"\"Calls send(opcode, data) for the band's rate, voltages and LUTs.\"\"\"\n"
        "    for opcode, data in BANDS[band]:\n"
        "        send(opcode, data)\n\n\n"
        "def load_extra(band, send):\n"
        "    \"\"\"The same for the other registers that the set carries, if any.\"\"\"\n"
        "    for opcode, data in EXTRAS[band]:\n"
        "        send(opcode, data)\n",
};

static const Language rust = {
    .comment = { "//", "//  ", "", "" },
    .rows = { "   ", " 0x", ",", "", " // ", "" },
    .array_start = "#[rustfmt::skip]\npub const @: [u8; #] = [\n",
    .array_end = "];\n",
    .alias = "pub const @: [u8; #] = $;\n",
    .empty = "[]",
    .list_start = "/// For each band, its opcodes and their data, in the order to send them.\n"
                  "pub const @: [&[(u8, &[u8])]; #] = [\n",
    .band_start = "    &[\n",
    .command = "        ($, &@),\n",
    .band_end = "    ],\n",
    .list_end = "];\n\n",
    .choice_start = "/// The band that the chip would choose.\n"
                    "pub fn band(celsius: i32) -> Option<usize> {\n"
                    "    band_in_mode(celsius, #)\n}\n\n"
                    "/// The same for one display mode; a chip that has none takes 1.\n"
                    "pub fn band_in_mode(celsius: i32, display_mode: u8) -> Option<usize> {\n"
                    "    match (display_mode, celsius) {\n",
    .mode_start = "",
    .step = "        (@, c) if c <= # => $,\n",
    .last_step = "        (@, _) => $,\n",
    .choice_end = "        _ => None,\n    }\n}\n\n",
    .some_band = "Some(#)",
    .no_band = "None",
    .functions = "/// Calls `send(opcode, data)` for the band's rate, voltages and LUTs, up to the "
                 "first error.\n"
                 "pub fn load<E>(band: usize, mut send: impl FnMut(u8, &[u8]) -> Result<(), E>) -> "
                 "Result<(), E> {\n"
                 "    BANDS[band].iter().try_for_each(|&(opcode, data)| send(opcode, data))\n}\n\n"
                 "/// The same for the other registers that the set carries, if any.\n"
                 "pub fn load_extra<E>(band: usize, mut send: impl FnMut(u8, &[u8]) -> Result<(), "
                 "E>) -> Result<(), E> {\n"
                 "    EXTRAS[band].iter().try_for_each(|&(opcode, data)| send(opcode, data))\n}\n",
};

typedef struct {
    const Language *language;
    GString *out;
    GString *lists[2];  /* of the band's own commands, and of the others */
    GHashTable *arrays; /* a LUT's payload to the name of the array that holds it */
} Writer;

static void
emit (GString *out, const char *pattern, const char *name, int number, const char *text)
{
    for (const char *at = pattern; *at != '\0'; at++) {
        if (*at == '@' || *at == '$')
            g_string_append (out, *at == '@' ? name : text);
        else if (*at == '#' && at[1] != '[')
            g_string_append_printf (out, "%d", number);
        else
            g_string_append_c (out, *at);
    }
}

static void
write_command (Writer *writer, const WfCommand *command, const WfBand *band, const char *array)
{
    const Language *language = writer->language;
    const int length = (int) g_bytes_get_size (command->payload);
    const gboolean is_lut =
        command->described != NULL && command->described->kind == WF_REGISTER_TABLE;
    const char *twin = is_lut ? g_hash_table_lookup (writer->arrays, command->payload) : NULL;

    emit (writer->lists[command->described == NULL], language->command,
          length > 0 ? array : language->empty, 0, wf_text ("0x%02X", command->opcode).text);
    if (twin != NULL)
        emit (writer->out, language->alias, array, length, twin);
    if (twin != NULL || length == 0)
        return;
    emit (writer->out, language->array_start, array, length, "");
    wf_append_rows (writer->out, &language->rows, command, band);
    g_string_append (writer->out, language->array_end);
    if (is_lut)
        g_hash_table_insert (writer->arrays, g_bytes_ref (command->payload), g_strdup (array));
}

static void
write_band (Writer *writer, const WfBand *band, const char *name, WfFindings *findings)
{
    g_autoptr (GArray) commands = wf_export_commands (band, findings);
    g_auto (GStrv) arrays =
        wf_export_band (writer->out, &writer->language->comment, band, commands, name, TRUE);

    for (guint i = 0; i < G_N_ELEMENTS (writer->lists); i++)
        g_string_append (writer->lists[i], writer->language->band_start);
    for (guint i = 0; i < commands->len; i++)
        write_command (writer, &g_array_index (commands, WfCommand, i), band, arrays[i]);
    for (guint i = 0; i < G_N_ELEMENTS (writer->lists); i++)
        g_string_append (writer->lists[i], writer->language->band_end);
    g_string_append_c (writer->out, '\n');
}

static void
write_choice_in_mode (GString *out, const Language *language, const WfSet *set, int mode, int asked)
{
    g_autoptr (GArray) steps = wf_export_choice (set, asked);

    emit (out, language->mode_start, "", mode, "");
    for (guint i = 0; i < steps->len; i++) {
        const WfChoiceStep *step = &g_array_index (steps, WfChoiceStep, i);
        g_autoptr (GString) band = g_string_new (NULL);

        emit (band, step->band >= 0 ? language->some_band : language->no_band, "", step->band, "");
        emit (out, i + 1 < steps->len ? language->step : language->last_step,
              wf_text ("%d", mode).text, step->up_to, band->str);
    }
}

static void
write_functions (Writer *writer, const WfSet *set)
{
    static const char *const names[] = { "BANDS", "EXTRAS" };
    const Language *language = writer->language;
    const gboolean has_modes = set->controller->settings[WF_SETTING_DISPLAY_MODE] != NULL;

    for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
        emit (writer->out, language->list_start, names[i], (int) set->bands->len, "");
        g_string_append (g_string_append (writer->out, writer->lists[i]->str), language->list_end);
    }
    emit (writer->out, language->choice_start, "",
          has_modes ? wf_set_get_lowest_display_mode (set) : 1, "");
    for (int mode = 1; mode <= 1 + has_modes; mode++)
        write_choice_in_mode (writer->out, language, set, mode, has_modes ? mode : 0);
    g_string_append (g_string_append (writer->out, language->choice_end), language->functions);
}

static GBytes *
write_module (const Language *language, const WfSet *set, const char *name, WfFindings *findings,
              GError **error)
{
    g_autoptr (GHashTable) arrays =
        g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, g_free);
    g_autoptr (GString) own = g_string_new (NULL);
    g_autoptr (GString) others = g_string_new (NULL);
    g_autofree char *identifier = wf_make_identifier (name);
    g_autofree char *capitals = g_ascii_strup (identifier, -1);
    Writer writer = { language, NULL, { own, others }, arrays };

    if (!wf_set_require_band (set, error) || !wf_set_verify_band_order (set, error))
        return NULL;
    writer.out = g_string_new (NULL);
    wf_export_heading (writer.out, &language->comment, set);
    g_string_append_c (writer.out, '\n');
    wf_export_report_missing (wf_set_get_band (set, 0), findings);
    for (guint i = 0; i < set->bands->len; i++)
        write_band (&writer, wf_set_get_band (set, i), capitals, findings);
    write_functions (&writer, set);
    return g_string_free_to_bytes (writer.out);
}

static GBytes *
write_python (const WfSet *set, const char *name, WfFindings *findings, GError **error)
{
    return write_module (&python, set, name, findings, error);
}

static GBytes *
write_rust (const WfSet *set, const char *name, WfFindings *findings, GError **error)
{
    return write_module (&rust, set, name, findings, error);
}

const WfFormatClass wf_format_python = {
    .name = "python",
    .extensions = (const char *const[]){ ".py", ".micropython", NULL },
    .is_source = TRUE,
    .read = wf_read_source,
    .write = write_python,
};

const WfFormatClass wf_format_rust = {
    .name = "rust",
    .extensions = (const char *const[]){ ".rs", NULL },
    .is_source = TRUE,
    .read = wf_read_source,
    .write = write_rust,
};
