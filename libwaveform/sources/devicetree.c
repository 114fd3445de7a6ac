/* Zephyr devicetree: byte strings, and the cells beside them in a refresh profile. */
#include "sources/properties.h"
#include "sources/scan.h"

#include <string.h>

/* clang-format off */
const WfProperty wf_properties[] = {
    { "pwr",   0x01 },
    { "pll",   0x30, .is_cell = TRUE },
    { "cdi",   0x50, .is_cell = TRUE },
    { "tcon",  0x60, .is_cell = TRUE },
    { "vdcs",  0x82, .is_cell = TRUE },
    { "lutc",  0x20, .is_lut = TRUE },
    { "lutww", 0x21, .is_lut = TRUE },
    { "lutkw", 0x22, .is_lut = TRUE },
    { "lutwk", 0x23, .is_lut = TRUE },
    { "lutkk", 0x24, .is_lut = TRUE },
    { "lutbd", 0x25, .is_lut = TRUE },
    { "gdv",             0x03, .for_one_register = TRUE },
    { "sdv",             0x04, .for_one_register = TRUE },
    { "vcom",            0x2C, .for_one_register = TRUE, .is_cell = TRUE },
    { "dummy-line",      0x3A, .for_one_register = TRUE, .is_cell = TRUE },
    { "gate-line-width", 0x3B, .for_one_register = TRUE, .is_cell = TRUE },
    { "border-waveform", 0x3C, .for_one_register = TRUE, .is_cell = TRUE },
    { "lut",             0x32, .for_one_register = TRUE, .is_lut = TRUE },
    { NULL },
};
/* clang-format on */

static const WfProperty *
find_property (const char *name)
{
    const WfProperty *property = wf_properties;

    while (property->name != NULL && !g_str_equal (property->name, name))
        property++;
    return property->name != NULL ? property : NULL;
}

/* A name may hold hyphens, commas and an address, so it is every token that touches the last. */
static char *
name_before (const WfCode *code, guint index)
{
    const WfToken *last = wf_code_token (code, index - 1);
    const WfToken *first = last;

    for (guint at = index - 2; index - at < 32; at--) {
        const WfToken *token = wf_code_token (code, at);

        if (token->kind == WF_TOKEN_END || token->offset + token->length != first->offset ||
            token->op == ';' || token->op == '{' || token->op == ':' || token->op == '&')
            break;
        first = token;
    }
    return wf_text_make_printable (code->text->str + first->offset,
                                   MIN (last->offset + last->length - first->offset, WF_MAX_NAME));
}

/* Appends what one item of a byte string or a cell list stands for. */
static WfValue
read_item (WfCode *code, guint *at, gboolean is_cell, GByteArray *bytes)
{
    const WfToken *token = wf_code_token (code, *at);
    const WfSpan span = { *at, wf_code_skip (code, *at) };
    g_autoptr (GArray) words = NULL;
    WfValue value = wf_value_number (0);

    *at = span.end;
    if (is_cell) {
        value = wf_evaluate (code, span, NULL);
        if (value.kind != WF_VALUE_UNKNOWN &&
            (value.kind != WF_VALUE_NUMBER || value.number < 0 || value.number > G_MAXUINT8))
            return wf_value_unknown (WF_WHY_NOT_A_BYTE, token);
        g_byte_array_append (bytes, &(guint8){ (guint8) value.number }, 1);
        return value;
    }
    words = wf_expand (code, span, &value);
    for (guint i = 0; words != NULL && i < words->len; i++) {
        const WfToken *word = &g_array_index (words, WfToken, i);

        if (wf_hex_parse (code->text->str + word->offset, word->length, bytes) != NULL)
            return wf_value_unknown (
                word->kind == WF_TOKEN_NAME ? WF_WHY_UNRESOLVED : WF_WHY_SYNTAX, word);
    }
    return value;
}

/* Byte strings and cell lists, which commas may join, up to the semicolon. */
static WfValue
read_value (WfCode *code, guint at)
{
    g_autoptr (GByteArray) bytes = g_byte_array_new ();
    const WfToken *place = wf_code_token (code, at);

    do {
        const WfToken *opener;

        at += wf_token_is (code, wf_code_token (code, at + 1), "bits") ? 4 : 0;
        opener = wf_code_token (code, at++);
        if (opener->op != '[' && opener->op != '<')
            return wf_value_unknown (
                opener->kind == WF_TOKEN_NAME ? WF_WHY_UNRESOLVED : WF_WHY_SYNTAX, opener);
        while (wf_code_token (code, at)->op != (opener->op == '[' ? ']' : '>')) {
            const WfValue item = wf_code_token (code, at)->kind != WF_TOKEN_END
                                     ? read_item (code, &at, opener->op == '<', bytes)
                                     : wf_value_unknown (WF_WHY_UNCLOSED, opener);

            if (item.kind == WF_VALUE_UNKNOWN)
                return item;
        }
        at += 2;
    } while (wf_code_token (code, at - 1)->op == ',');
    return wf_value_take_bytes (code, g_steal_pointer (&bytes), place);
}

/* "vendor,part", where the part is a controller. A file with two kinds of them names none. */
static void
read_compatible (WfScan *scan, guint at, gboolean *is_mixed)
{
    for (; wf_code_token (scan->code, at)->kind == WF_TOKEN_STRING; at += 2) {
        char text[WF_MAX_NAME];
        char *part = strchr (wf_token_copy (scan->code, wf_code_token (scan->code, at), text), ',');
        const WfController *controller =
            part != NULL
                ? wf_controller_find (g_strchomp (g_strdelimit (part + 1, "\"", ' ')), NULL)
                : NULL;

        if (controller != NULL && scan->controller == NULL)
            scan->controller = g_strdup (controller->id);
        *is_mixed |= controller != NULL && !g_str_equal (scan->controller, controller->id);
    }
}

static void
read_property (WfScan *scan, guint equals, guint node, gboolean *is_mixed)
{
    WfCode *code = scan->code;
    g_autofree char *name = name_before (code, equals);
    g_autofree char *parent = node > 0 ? name_before (code, node) : NULL;
    const WfProperty *property = find_property (name);
    WfTable *table;

    if (g_str_equal (name, "compatible"))
        read_compatible (scan, equals + 1, is_mixed);
    if (property == NULL && wf_code_token (code, equals + 1)->op != '[')
        return;
    table = wf_scan_add_table (
        scan, parent != NULL ? g_strconcat (parent, ".", name, NULL) : g_strdup (name),
        wf_code_token (code, equals - 1)->line);
    table->family = node + 1;
    table->opcode = property != NULL ? property->opcode : WF_NO_OPCODE;
    if (property != NULL && !property->is_lut)
        table->kind = WF_TABLE_SETTINGS;
    else if (property != NULL)
        table->kind = property->for_one_register ? WF_TABLE_WHOLE : WF_TABLE_LUT;
    wf_table_take_value (table, code, read_value (code, equals + 1));
}

void
wf_find_properties (WfScan *scan)
{
    const WfCode *code = scan->code;
    guint nodes[WF_MAX_NESTING + 1] = { 0 };
    guint depth = 0;
    gboolean is_mixed = FALSE;

    for (guint i = 0; i < code->tokens->len && code->budget > 0; i++) {
        const WfToken *token = wf_code_token (code, i);

        if (token->kind == WF_TOKEN_DIRECTIVE)
            i = token->partner - 1;
        else if (token->op == '{' && depth < WF_MAX_NESTING)
            nodes[++depth] = i;
        else if (token->op == '}' && depth > 0)
            depth--;
        else if (token->op == '=' && token->offset < code->own_length)
            read_property (scan, i, nodes[depth], &is_mixed);
    }
    if (is_mixed)
        g_clear_pointer (&scan->controller, g_free);
}
