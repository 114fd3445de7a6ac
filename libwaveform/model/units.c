#include "model/units.h"

#include <math.h>
#include <string.h>

#define MAX_WHOLE G_GINT64_CONSTANT (1000000000000)

WfText
wf_text (const char *format, ...)
{
    WfText result;
    va_list arguments;
    const char *end;
    int length;

    va_start (arguments, format);
    length = g_vsnprintf (result.text, sizeof result.text, format, arguments);
    va_end (arguments);
    if (length >= (int) sizeof result.text && !g_utf8_validate (result.text, -1, &end))
        result.text[end - result.text] = '\0';
    return result;
}

gboolean
wf_decimal_parse (const char *text, gint64 *millionths)
{
    const gboolean negative = *text == '-';
    gint64 whole = 0;
    gint64 fraction = 0;
    guint n_digits = 0;

    if (*text == '-' || *text == '+')
        text++;
    for (; g_ascii_isdigit (*text); text++, n_digits++)
        whole = MIN (whole * 10 + (*text - '0'), MAX_WHOLE);
    if (*text == '.') {
        text++;
        for (gint64 weight = WF_MILLION / 10; g_ascii_isdigit (*text); text++, n_digits++) {
            if (weight == 0 && *text != '0')
                fraction |= 1;
            fraction += weight * (*text - '0');
            weight /= 10;
        }
    }
    *millionths = (whole * WF_MILLION + fraction) * (negative ? -1 : 1);
    return n_digits > 0 && *text == '\0';
}

static void
drop_final_zeros (char *text, int min_decimals)
{
    char *point = strchr (text, '.');
    char *end;

    if (point == NULL)
        return;
    end = point + strlen (point);
    while (end > point + 1 + min_decimals && end[-1] == '0')
        end--;
    *(end == point + 1 ? point : end) = '\0';
}

WfText
wf_decimal_text (gint64 millionths, int min_decimals)
{
    const long long size = ABS (millionths);
    WfText result =
        wf_text ("%s%lld.%06lld", millionths < 0 ? "-" : "", size / WF_MILLION, size % WF_MILLION);

    drop_final_zeros (result.text, min_decimals);
    return result;
}

WfText
wf_real_text (double value, int decimals)
{
    WfText result;

    g_ascii_formatd (result.text, sizeof result.text, wf_text ("%%.%df", decimals).text, value);
    drop_final_zeros (result.text, 0);
    return g_str_equal (result.text, "-0") ? wf_text ("0") : result;
}

WfText
wf_signed_real_text (double value, int decimals)
{
    const WfText plain = wf_real_text (value, decimals);

    return value > 0 && !g_str_equal (plain.text, "0") ? wf_text ("+%s", plain.text) : plain;
}

gboolean
wf_count_parse (const char *text, guint32 *count)
{
    const gboolean is_hex = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    const char *digits = is_hex ? text + 2 : text;
    const char *at = digits;
    guint64 value = 0;

    for (; is_hex ? g_ascii_isxdigit (*at) : g_ascii_isdigit (*at); at++) {
        value = is_hex ? value * 16 + g_ascii_xdigit_value (*at) : value * 10 + (*at - '0');
        value = MIN (value, G_MAXUINT32);
    }
    *count = (guint32) value;
    return at > digits && *at == '\0';
}

gint64
wf_unit_millionths (WfUnit unit)
{
    if (unit == WF_UNIT_NONE)
        return WF_MILLION;
    return unit == WF_UNIT_TEMPERATURE ? WF_MILLION / WF_DEGREE : WF_MILLION / 1000;
}

const char *
wf_unit_suffix (WfUnit unit)
{
    static const char *const suffixes[] = {
        [WF_UNIT_NONE] = "",
        [WF_UNIT_MILLIVOLT] = " V",
        [WF_UNIT_MILLIHERTZ] = " Hz",
        [WF_UNIT_TEMPERATURE] = " °C",
    };

    return suffixes[unit];
}

WfText
wf_unit_text (WfUnit unit, int value)
{
    return wf_decimal_text (value * wf_unit_millionths (unit), unit == WF_UNIT_MILLIVOLT ? 1 : 0);
}

gboolean
wf_temperature_parse (const char *text, int *temperature)
{
    gint64 millionths;

    if (!wf_decimal_parse (text, &millionths))
        return FALSE;
    if (millionths < (gint64) -128 * WF_MILLION || millionths >= (gint64) 128 * WF_MILLION)
        return FALSE;
    *temperature = (int) floor ((double) millionths * WF_DEGREE / WF_MILLION);
    return TRUE;
}

const char *
wf_hex_parse (const char *text, gsize length, GByteArray *bytes)
{
    const char *end = text + length;

    while (text < end) {
        guint8 byte;

        if (g_ascii_isspace (*text)) {
            text++;
            continue;
        }
        if (end - text < 2 || !g_ascii_isxdigit (text[0]) || !g_ascii_isxdigit (text[1]))
            return text;
        byte = (guint8) (g_ascii_xdigit_value (text[0]) * 16 + g_ascii_xdigit_value (text[1]));
        g_byte_array_append (bytes, &byte, 1);
        text += 2;
    }
    return NULL;
}

void
wf_hex_append (GString *text, const guint8 *bytes, gsize length, const char *separator)
{
    static const char digits[] = "0123456789ABCDEF";

    for (gsize i = 0; i < length; i++) {
        if (i > 0 && *separator != '\0')
            g_string_append (text, separator);
        g_string_append_c (text, digits[bytes[i] >> 4]);
        g_string_append_c (text, digits[bytes[i] & 15]);
    }
}

gconstpointer
wf_bytes_data (GBytes *bytes, gsize *size)
{
    gconstpointer data = g_bytes_get_data (bytes, size);

    return data != NULL ? data : "";
}

gboolean
wf_bytes_all_equal (const guint8 *bytes, gsize length, guint8 value)
{
    for (gsize i = 0; i < length; i++) {
        if (bytes[i] != value)
            return FALSE;
    }
    return TRUE;
}

void
wf_list_append (GString *list, const char *item)
{
    g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", item);
}

char *
wf_text_make_printable (const char *text, gsize length)
{
    g_autofree char *valid = g_utf8_make_valid (text, (gssize) length);
    GString *result = g_string_new (NULL);

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);
        const gboolean allowed = character == '\n' || character == '\t' ||
                                 (character >= ' ' && character != 0xFFFE && character != 0xFFFF);

        g_string_append_unichar (result, allowed ? character : 0xFFFD);
    }
    return g_string_free (result, FALSE);
}
