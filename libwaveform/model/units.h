/* Numbers as text, exactly and in no locale. */
#pragma once

#include "waveform/controller.h"

/* Text that is short enough to return by value, even in translation. */
typedef struct {
    char text[96];
} WfText;

#define WF_MILLION 1000000

WfText wf_text (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Reads a decimal as millionths. Digits past the sixth make it odd, so that it equals no value
 * that a chip can hold. */
gboolean wf_decimal_parse (const char *text, gint64 *millionths);
WfText wf_decimal_text (gint64 millionths, int min_decimals);

/* Rounds to `decimals` places, and drops the zeros that end it. */
WfText wf_real_text (double value, int decimals);
WfText wf_signed_real_text (double value, int decimals);

/* Reads digits, or 0x and hex digits. A count too large for the result gives G_MAXUINT32. */
gboolean wf_count_parse (const char *text, guint32 *count);

gint64 wf_unit_millionths (WfUnit unit);
const char *wf_unit_suffix (WfUnit unit);
WfText wf_unit_text (WfUnit unit, int value);

/* Appends pairs of hex digits, which white space may separate. Returns NULL, or the first
 * character that is not part of a pair. */
const char *wf_hex_parse (const char *text, gsize length, GByteArray *bytes);
void wf_hex_append (GString *text, const guint8 *bytes, gsize length, const char *separator);

/* Never NULL, as g_bytes_get_data() may be for no bytes: C forbids adding even 0 to that. */
WF_API gconstpointer wf_bytes_data (GBytes *bytes, gsize *size);

gboolean wf_bytes_all_equal (const guint8 *bytes, gsize length, guint8 value);

/* Adds to a list that commas separate. */
void wf_list_append (GString *list, const char *item);

/* Makes any bytes into text that XML can hold. */
char *wf_text_make_printable (const char *text, gsize length);
