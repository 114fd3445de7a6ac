/* Numbers and strings, as each language spells them. */
#include "sources/code.h"

#include <string.h>

#define MIN_HEX_STRING 6

WfValue
wf_value_number (gint64 number)
{
    return (WfValue){ .kind = WF_VALUE_NUMBER, .number = number };
}

WfValue
wf_value_unknown (WfWhy why, const WfToken *culprit)
{
    return (WfValue){ .why = why, .culprit = *culprit };
}

WfValue
wf_value_take_bytes (WfCode *code, GByteArray *bytes, const WfToken *place)
{
    WfValue value = { .kind = WF_VALUE_BYTES, .length = bytes->len };

    if (!wf_code_spend (code, bytes->len)) {
        g_byte_array_unref (bytes);
        return wf_value_unknown (WF_WHY_TOO_LONG, place);
    }
    /* The byte added keeps the address of an empty table from being NULL. */
    g_byte_array_append (bytes, (const guint8 *) "", 1);
    value.bytes = wf_code_keep (
        code, g_realloc (g_byte_array_free (bytes, FALSE), value.length + 1), value.length);
    return value;
}

static int
take_base (const char **text, WfLanguage language)
{
    const char *at = *text;
    const char letter = g_ascii_tolower (at[1]);

    if (at[0] == 'B') { /* Arduino's B01010101 */
        *text += 1;
        return 2;
    }
    if (at[0] != '0')
        return 10;
    if (letter == 'x' || letter == 'b' || letter == 'o') {
        *text += 2;
        return letter == 'x' ? 16 : letter == 'b' ? 2 : 8;
    }
    return language == WF_LANGUAGE_C || language == WF_LANGUAGE_DEVICETREE ? 8 : 10;
}

static gboolean
is_integer_suffix (const char *at, const char *end)
{
    if (at < end && (*at == 'u' || *at == 'i') && (g_ascii_isdigit (at[1]) || at[1] == 's'))
        return TRUE;
    return at + strspn (at, "uUlL") >= end;
}

WfValue
wf_read_number (const WfCode *code, const WfToken *token)
{
    const char *at = code->text->str + token->offset;
    const char *end = at + token->length;
    const int base = take_base (&at, code->language);
    const char *digits = at;
    gint64 number = 0;

    for (; at < end; at++) {
        const int digit = g_ascii_xdigit_value (*at);

        if (*at == '_' || *at == '\'')
            continue;
        if (digit < 0 || digit >= base)
            break;
        if (number > G_MAXUINT32)
            return wf_value_unknown (WF_WHY_NOT_A_BYTE, token);
        number = number * base + digit;
    }
    if (at == digits || !is_integer_suffix (at, end))
        return wf_value_unknown (WF_WHY_SYNTAX, token);
    return wf_value_number (number);
}

static int
read_digits (const char **at, const char *end, int base, int least, int most)
{
    int value = 0;
    int count = 0;

    for (;
         count < most && *at < end && g_ascii_isxdigit (**at) && g_ascii_xdigit_value (**at) < base;
         count++)
        value = value * base + g_ascii_xdigit_value (*(*at)++);
    return count >= least ? value : G_MAXINT;
}

/* Gives a byte, -1 for a joined line, or more than a byte for an escape that is none. */
static int
read_escape (const char **at, const char *end, WfLanguage language)
{
    static const char letters[] = "abfnrtv\\'\"?";
    static const char meanings[] = "\a\b\f\n\r\t\v\\'\"?";
    const char letter = **at;
    const char *known = letter != '\0' ? strchr (letters, letter) : NULL;

    if (g_ascii_isdigit (letter))
        return read_digits (at, end, 8, 1, language == WF_LANGUAGE_RUST ? 1 : 3);
    (*at)++;
    if (letter == 'x')
        return language == WF_LANGUAGE_C ? read_digits (at, end, 16, 1, 6)
                                         : read_digits (at, end, 16, 2, 2);
    if (letter != '\n' && letter != '\r')
        return known != NULL ? meanings[known - letters] : G_MAXINT;
    *at += letter == '\r' && **at == '\n';
    while (language == WF_LANGUAGE_RUST && *at < end && g_ascii_isspace (**at))
        (*at)++;
    return -1;
}

static gboolean
append_string (const WfCode *code, const WfToken *token, GByteArray *bytes, gboolean *is_binary)
{
    const char *start = code->text->str + token->offset;
    const char *end = start + token->length;
    const char *at = start + strcspn (start, "\"'");
    const gsize prefix = at - start;
    const int quotes = end - at >= 6 && at[1] == *at && at[2] == *at ? 3 : 1;

    if (end - at < 2 || end[-1] != *at || strspn (start, "bBuU8") != prefix)
        return FALSE;
    *is_binary |= g_ascii_tolower (*start) == 'b';
    for (at += quotes, end -= quotes; at < end;) {
        int byte = (guint8) *at++;

        if (byte == '\\') {
            *is_binary |= code->language == WF_LANGUAGE_C && (*at == 'x' || g_ascii_isdigit (*at));
            byte = read_escape (&at, end, code->language);
        }
        if (byte > G_MAXUINT8)
            return FALSE;
        if (byte >= 0)
            g_byte_array_append (bytes, &(guint8){ (guint8) byte }, 1);
    }
    return TRUE;
}

/* Adjacent strings are one. They are bytes by their prefix or escapes, or by holding only hex. */
WfValue
wf_read_strings (WfCode *code, const WfToken *tokens, guint count)
{
    g_autoptr (GByteArray) bytes = g_byte_array_new ();
    g_autoptr (GByteArray) decoded = g_byte_array_new ();
    gboolean is_binary = FALSE;

    for (guint i = 0; i < count; i++) {
        if (!wf_code_spend (code, tokens[i].length))
            return wf_value_unknown (WF_WHY_TOO_LONG, tokens);
        if (!append_string (code, &tokens[i], bytes, &is_binary))
            return wf_value_unknown (is_binary ? WF_WHY_SYNTAX : WF_WHY_TEXT, &tokens[i]);
    }
    if (code->language != WF_LANGUAGE_PYTHON && bytes->len == 1 &&
        code->text->str[tokens->offset + tokens->length - 1] == '\'')
        return wf_value_number (bytes->data[0]);
    if (is_binary)
        return wf_value_take_bytes (code, g_steal_pointer (&bytes), tokens);
    if (bytes->len == 0 || wf_hex_parse ((const char *) bytes->data, bytes->len, decoded) != NULL ||
        decoded->len < MIN_HEX_STRING)
        return wf_value_unknown (WF_WHY_TEXT, tokens);
    return wf_value_take_bytes (code, g_steal_pointer (&decoded), tokens);
}
