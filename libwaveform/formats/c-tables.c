/* A set as one self-contained C header. */
#include "formats/c-tables.h"

#include "formats/format.h"
#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define COMMENT_WIDTH 92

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

/* C reserves names that start with an underscore, and C++ those with two in a row. */
static char *
make_identifier (const char *name)
{
    GString *identifier = g_string_new (NULL);

    for (; *name != '\0'; name++) {
        if (g_ascii_isalnum (*name))
            g_string_append_c (identifier, *name);
        else if (identifier->len > 0 && identifier->str[identifier->len - 1] != '_')
            g_string_append_c (identifier, '_');
    }
    if (identifier->len == 0 || g_ascii_isdigit (identifier->str[0]))
        g_string_prepend (identifier, "waveform_");
    if (identifier->str[identifier->len - 1] == '_')
        g_string_truncate (identifier, identifier->len - 1);
    return g_string_free (identifier, FALSE);
}

/* Nothing that a user wrote may close the comment, open another, form a trigraph, join two lines,
 * or turn the text's direction. */
static void
append_comment_word (GString *out, const char *word)
{
    for (const char *at = word; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);

        g_string_append_unichar (out,
                                 g_unichar_type (character) == G_UNICODE_FORMAT ? ' ' : character);
        if ((at[0] == '*' && at[1] == '/') || (at[0] == '/' && at[1] == '*') ||
            (at[0] == '?' && at[1] == '?'))
            g_string_append_c (out, ' ');
    }
}

static void
append_paragraph (GString *out, const char *text)
{
    g_auto (GStrv) words = NULL;
    gsize line_start = out->len;

    if (text == NULL || *text == '\0')
        return;
    words = g_strsplit_set (text, " \t\r\n", -1);
    g_string_append (out, " *");
    for (guint i = 0; words[i] != NULL; i++) {
        if (*words[i] == '\0')
            continue;
        if (out->len - line_start + strlen (words[i]) > COMMENT_WIDTH &&
            out->str[out->len - 1] != '\\') {
            line_start = out->len + 1;
            g_string_append (out, "\n *");
        }
        g_string_append_c (out, ' ');
        append_comment_word (out, words[i]);
    }
    g_string_append (out, out->str[out->len - 1] == '\\' ? " .\n" : "\n");
}

static void
write_heading (Writer *writer, const WfSet *set)
{
    const WfController *controller = set->controller;
    const WfKnowledge *known = &controller->knowledge[WF_TOPIC_LUTS];
    g_autofree char *evidence =
        g_strdup_printf ("Evidence for the LUT layout (%s): %s.",
                         wf_evidence_get_name (known->level), known->detail);

    g_string_append_printf (
        writer->out, "/* Tables for the %s%s%s. Made by Waveform: edit the set, not this file.\n",
        controller->id, set->panel != NULL ? " on the " : "",
        set->panel != NULL ? set->panel->id : "");
    append_paragraph (writer->out, set->name);
    append_paragraph (writer->out, set->note);
    g_string_append (writer->out, " *\n");
    append_paragraph (writer->out, evidence);
    append_paragraph (writer->out, controller->load_advice);
    emit (writer, " */\n#ifndef $_WAVEFORM_H\n#define $_WAVEFORM_H\n\n#include "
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
    wf_c_append_rows (writer->out, command, band);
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
write_command (Writer *writer, const WfCommand *command, const WfBand *band, guint n_extra)
{
    const guint index = wf_band_get_index (band);
    const guint length = (guint) g_bytes_get_size (command->payload);
    g_autoptr (GBytes) key = sharing_key (command);
    g_autofree char *array =
        command->described != NULL
            ? g_strdup_printf ("%s_band%u_%s", writer->name, index,
                               wf_command_get_name (command, band))
            : g_strdup_printf ("%s_band%u_extra%u", writer->name, index, n_extra);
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
    g_hash_table_insert (writer->arrays, g_steal_pointer (&key), g_steal_pointer (&array));
}

static gboolean
may_send (const Writer *writer, const WfCommand *command, const WfBand *band)
{
    WfWhere where = wf_band_where (band, -1, -1);

    where.line = command->line;
    if (command->described == NULL && wf_controller_burns (band->set->controller, command->opcode))
        wf_report (writer->findings, WF_RULE_BURN_COMMAND, where,
                   _("command 0x%02X can program the chip for good, so the header leaves it out"),
                      command->opcode);
    else if (g_bytes_get_size (command->payload) > G_MAXINT16)
        wf_report (writer->findings, WF_RULE_NOT_STORED, where,
                   _("command 0x%02X has more than 32767 bytes, so the header leaves it out"),
                      command->opcode);
    else
        return TRUE;
    return FALSE;
}

static void
write_band (Writer *writer, const WfBand *band)
{
    g_autoptr (GArray) commands = wf_band_encode_commands (band);
    g_autofree char *range = wf_band_describe_range (band);
    guint n_extra = 0;

    g_string_append_printf (writer->out, "/* Band %u: %s%s%s\n", wf_band_get_index (band),
                            g_str_equal (range, _("any")) ? "any temperature" : range,
                                         band->mode->name != NULL ? ", mode " : "",
                                         band->mode->name != NULL ? band->mode->name : "");
    append_paragraph (writer->out, band->name);
    append_paragraph (writer->out, band->note);
    g_string_append (writer->out, " */\n");
    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);

        if (!may_send (writer, command, band))
            continue;
        write_command (writer, command, band, n_extra);
        n_extra += command->described == NULL;
    }
    g_string_append_c (writer->out, '\n');
}

static void
report_missing (const Writer *writer, const WfBand *band)
{
    g_autoptr (GString) missing = g_string_new (NULL);
    WfCoverage coverage = { .settings = 1U << WF_SETTING_DISPLAY_MODE };

    wf_walk_registers (band, wf_coverage_add, &coverage);
    wf_coverage_list_missing (coverage, band, missing);
    if (missing->len > 0)
        wf_report (writer->findings, WF_RULE_NOT_STORED, wf_band_where (band, -1, -1),
                   _("the %s has no register for %s, so the header leaves it out"),
                      band->set->controller->id, missing->str);
}

/* Asks the library itself at each whole degree, so the two cannot disagree. */
static void
write_choice (Writer *writer, const WfSet *set, int display_mode, const char *margin)
{
    enum {
        COLDEST = -129,
        HOTTEST = 128
    };
    int band = wf_set_pick_band (set, COLDEST * WF_DEGREE, display_mode);
    gboolean compared = FALSE;

    for (int celsius = COLDEST; celsius < HOTTEST; celsius++) {
        const int next = wf_set_pick_band (set, (celsius + 1) * WF_DEGREE, display_mode);

        if (next == band)
            continue;
        g_string_append_printf (writer->out, "%sif (celsius <= %d)\n%s    return %d;\n", margin,
                                celsius, margin, band);
        band = next;
        compared = TRUE;
    }
    if (!compared)
        g_string_append_printf (writer->out, "%s(void)celsius;\n", margin);
    g_string_append_printf (writer->out, "%sreturn %d;\n", margin, band);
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
    g_autofree char *identifier = make_identifier (name);
    g_autofree char *capitals = g_ascii_strup (identifier, -1);
    Writer writer = { NULL, commands, identifier, capitals, arrays, findings };

    if (!wf_set_require_band (set, error) || !wf_set_verify_band_order (set, error))
        return NULL;
    writer.out = g_string_new (NULL);
    write_heading (&writer, set);
    report_missing (&writer, wf_set_get_band (set, 0));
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
    .extensions = (const char *const[]){ ".h", ".hpp", NULL },
    .write = write_c,
};
