/* A set as one self-contained C header. */
#include "formats/export.h"
#include "formats/format.h"

/* In templates, @ stands for the name and $ for the name in capitals. */
static const char flash_template[] =
    "/* On AVR the tables stay in flash, so read them with @_copy(). */\n"
    "#if defined(__AVR__) && !defined(__AVR_TINY__)\n"
    "#define $_FLASH __attribute__((__progmem__))\n"
    "#else\n"
    "#define $_FLASH\n"
    "#endif\n\n";

static const char send_template[] =
    "static inline void @_copy(void *to, const void *from, unsigned size)\n"
    "{\n"
    "#ifdef __cplusplus\n"
    "    uint8_t *target = static_cast<uint8_t *>(to);\n"
    "    const uint8_t *source = static_cast<const uint8_t *>(from);\n"
    "#else\n"
    "    uint8_t *target = (uint8_t *)to;\n"
    "    const uint8_t *source = (const uint8_t *)from;\n"
    "#endif\n"
    "    for (; size > 0; size--, target++, source++) {\n"
    "#if defined(__AVR__) && !defined(__AVR_TINY__)\n"
    "        __asm__(\"lpm\\n\\tmov %0, r0\" : \"=r\"(*target) : \"z\"(source) : \"r0\");\n"
    "#else\n"
    "        *target = *source;\n"
    "#endif\n"
    "    }\n"
    "}\n\n"
    "static inline void @_send(int band, int extra,\n"
    "    void (*put)(void *user, int is_data, uint8_t byte), void *user)\n"
    "{\n"
    "    unsigned i, j;\n\n"
    "    for (i = 0; i < sizeof @_commands / sizeof @_commands[0]; i++) {\n"
    "        struct @_command command;\n"
    "        uint8_t byte;\n\n"
    "        @_copy(&command, &@_commands[i], sizeof command);\n"
    "        if (command.band != band || command.extra != extra)\n"
    "            continue;\n"
    "        put(user, 0, command.opcode);\n"
    "        for (j = 0; j < command.length; j++) {\n"
    "            @_copy(&byte, command.data + j, 1);\n"
    "            put(user, 1, byte);\n"
    "        }\n"
    "    }\n"
    "}\n\n"
    "/* Sends the band's rate, voltages and LUTs; nothing for a band that does not exist.\n"
    " * is_data is the level of the D/C pin. */\n"
    "static inline void @_load(int band,\n"
    "    void (*put)(void *user, int is_data, uint8_t byte), void *user)\n"
    "{\n"
    "    @_send(band, 0, put, user);\n"
    "}\n\n"
    "/* Sends the other registers that the set carries for the band, if any. */\n"
    "static inline void @_load_extra(int band,\n"
    "    void (*put)(void *user, int is_data, uint8_t byte), void *user)\n"
    "{\n"
    "    @_send(band, 1, put, user);\n"
    "}\n\n";

static const char command_template[] = "struct @_command {\n"
                                       "    const uint8_t *data;\n"
                                       "    uint16_t length;\n"
                                       "    uint8_t opcode, band, extra;\n"
                                       "};\n\n"
                                       "static const struct @_command @_commands[] $_FLASH = {\n";

typedef struct {
    GString *out;
    GString *commands;
    char *name;
    char *capitals;
    GHashTable *arrays; /* payload to the name of the array that holds it */
    WfFindings *findings;
} Writer;

static void
emit (Writer *writer, const char *template)
{
    for (; *template != '\0'; template ++) {
        if (*template == '@' || *template == '$')
            g_string_append (writer->out, *template == '@' ? writer->name : writer->capitals);
        else
            g_string_append_c (writer->out, *template);
    }
}

static void
write_heading (Writer *writer, const WfSet *set)
{
    wf_export_heading (writer->out, &wf_block_comment, set);
    emit (writer, "#ifndef $_WAVEFORM_H\n#define $_WAVEFORM_H\n\n#include "
                  "<stdint.h>\n\n#define $_BANDS ");
    g_string_append_printf (writer->out, "%u\n\n", set->bands->len);
    emit (writer, flash_template);
}

static void
write_array (Writer *writer, const char *array, const WfCommand *command, const WfBand *band)
{
    g_string_append_printf (
        writer->out, "static const uint8_t %s[%u] %s_FLASH = { /* register 0x%02X */\n", array,
        (guint) g_bytes_get_size (command->payload), writer->capitals, command->opcode);
    wf_append_rows (writer->out, &wf_c_rows, command, band);
    g_string_append (writer->out, "};\n");
}

/* Only a register's own twin may stand in for a setting, so that the comments stay true. */
static GBytes *
sharing_key (const WfCommand *command)
{
    GByteArray *key = g_bytes_unref_to_array (g_bytes_ref (command->payload));
    const gboolean is_table =
        command->described != NULL && command->described->kind == WF_REGISTER_TABLE;
    const guint8 kind[] = { (guint8) is_table, is_table ? 0 : command->opcode };

    return g_byte_array_free_to_bytes (g_byte_array_append (key, kind, sizeof kind));
}

static void
write_command (Writer *writer, const WfCommand *command, const WfBand *band, const char *array)
{
    const guint index = wf_band_get_index (band);
    const guint length = (guint) g_bytes_get_size (command->payload);
    g_autoptr (GBytes) key = sharing_key (command);
    const char *twin = g_hash_table_lookup (writer->arrays, key);

    g_string_append_printf (writer->commands, "    { %s, %u, 0x%02X, %u, %d },\n",
                            length > 0 ? array : "0", length, command->opcode, index,
                            command->described == NULL);
    if (length == 0)
        return;
    if (twin != NULL) {
        g_string_append_printf (writer->out, "#define %s %s /* register 0x%02X */\n", array, twin,
                                command->opcode);
        return;
    }
    write_array (writer, array, command, band);
    g_hash_table_insert (writer->arrays, g_steal_pointer (&key), g_strdup (array));
}

static void
write_band (Writer *writer, const WfBand *band)
{
    g_autoptr (GArray) commands = wf_export_commands (band, writer->findings);
    g_auto (GStrv) arrays =
        wf_export_band (writer->out, &wf_block_comment, band, commands, writer->name, FALSE);

    for (guint i = 0; i < commands->len; i++)
        write_command (writer, &g_array_index (commands, WfCommand, i), band, arrays[i]);
    g_string_append_c (writer->out, '\n');
}

static void
write_choice (Writer *writer, const WfSet *set, int display_mode, const char *margin)
{
    g_autoptr (GArray) steps = wf_export_choice (set, display_mode);
    const WfChoiceStep *step = (const WfChoiceStep *) steps->data;

    for (guint i = 1; i < steps->len; i++, step++)
        g_string_append_printf (writer->out, "%sif (celsius <= %d)\n%s    return %d;\n", margin,
                                step->up_to, margin, step->band);
    if (steps->len == 1)
        g_string_append_printf (writer->out, "%s(void)celsius;\n", margin);
    g_string_append_printf (writer->out, "%sreturn %d;\n", margin, step->band);
}

static void
write_band_functions (Writer *writer, const WfSet *set)
{
    if (wf_controller_has_display_modes (set->controller)) {
        emit (writer, "/* The band for a temperature in display mode 1 or 2; -1 if none. */\n"
                      "static inline int @_band_in_mode(int celsius, int display_mode)\n{\n");
        for (int mode = 1; mode <= 2; mode++) {
            g_string_append_printf (writer->out, "    if (display_mode == %d) {\n", mode);
            write_choice (writer, set, mode, "        ");
            g_string_append (writer->out, "    }\n");
        }
        g_string_append (writer->out, "    return -1;\n}\n\n");
    }
    emit (writer, "/* The band for a temperature, as the chip would choose it; -1 if none. */\n"
                  "static inline int @_band(int celsius)\n{\n");
    if (wf_controller_has_display_modes (set->controller)) {
        emit (writer, "    return @_band_in_mode(celsius, ");
        g_string_append_printf (writer->out, "%d);\n", wf_set_get_lowest_display_mode (set));
    } else {
        write_choice (writer, set, 0, "    ");
    }
    g_string_append (writer->out, "}\n\n");
}

static GBytes *
write_c (const WfSet *set, const char *name, WfFindings *findings, GError **error)
{
    g_autoptr (GHashTable) arrays =
        g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, g_free);
    g_autoptr (GString) commands = g_string_new (NULL);
    g_autofree char *identifier = wf_make_identifier (name);
    g_autofree char *capitals = g_ascii_strup (identifier, -1);
    Writer writer = { NULL, commands, identifier, capitals, arrays, findings };

    if (!wf_set_require_band (set, error) || !wf_set_verify_band_order (set, error))
        return NULL;
    writer.out = g_string_new (NULL);
    write_heading (&writer, set);
    wf_export_report_missing (wf_set_get_band (set, 0), findings);
    for (guint i = 0; i < set->bands->len; i++)
        write_band (&writer, wf_set_get_band (set, i));
    emit (&writer, command_template);
    /* C has no empty arrays, and no band has this row's number of extra. */
    g_string_append (writer.out, commands->len > 0 ? commands->str : "    { 0, 0, 0, 0, 2 },\n");
    g_string_append (writer.out, "};\n\n");
    emit (&writer, send_template);
    write_band_functions (&writer, set);
    g_string_append (writer.out, "#endif\n");
    return g_string_free_to_bytes (writer.out);
}

const WfFormatClass wf_format_c = {
    .name = "c",
    .extensions = (const char *const[]){ ".h", ".hpp", ".c", ".cpp", ".cc", ".cxx", ".hh", ".inl",
                                         ".inc", ".ino", ".dart", NULL },
    .is_source = TRUE,
    .read = wf_read_source,
    .write = write_c,
};
