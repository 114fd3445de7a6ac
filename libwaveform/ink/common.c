#include "common.h"

#include <errno.h>
#include <lcms2.h>
#include <stdio.h>

#define MAX_FILE_SIZE (4 << 20)
#define DOS_END_OF_FILE 0x1A
#define ZERO_WIDTH_SPACE 0x200B
#define BYTE_ORDER_MARK 0xFEFF

typedef struct {
    guint line;
} WfInkErrorPrivate;

static void
wf_ink_error_private_init (WfInkErrorPrivate *details)
{
    details->line = 0;
}

static void
wf_ink_error_private_copy (const WfInkErrorPrivate *from, WfInkErrorPrivate *to)
{
    *to = *from;
}

static void
wf_ink_error_private_clear (G_GNUC_UNUSED WfInkErrorPrivate *details)
{
}

G_DEFINE_EXTENDED_ERROR (WfInkError, wf_ink_error)

void
wf_ink_error_set (GError **error, WfInkError code, guint line, const char *format, ...)
{
    va_list arguments;
    g_autofree char *message = NULL;
    g_autofree char *valid = NULL;
    GError *made;

    va_start (arguments, format);
    message = g_strdup_vprintf (format, arguments);
    va_end (arguments);
    /* Messages quote the input, which may hold anything; a message stays one line of UTF-8. */
    for (char *at = message; *at != '\0'; at++) {
        if (g_ascii_iscntrl (*at))
            *at = ' ';
    }
    valid = g_utf8_make_valid (message, -1);
    made = g_error_new_literal (WF_INK_ERROR, code, valid);
    wf_ink_error_get_private (made)->line = line;
    g_propagate_error (error, made);
}

const char *
wf_ink_error_get_rule (const GError *error, guint *line)
{
    static const char *const rules[] = {
        [WF_INK_ERROR_FILE] = "file",
        [WF_INK_ERROR_READINGS] = "readings",
        [WF_INK_ERROR_MISSING_CELL] = "missing-cell",
        [WF_INK_ERROR_MODEL] = "ink-model",
        [WF_INK_ERROR_VALUE] = "value",
        [WF_INK_ERROR_UNSUPPORTED] = "unsupported",
        [WF_INK_ERROR_NO_ROOM] = "no-room",
    };
    const gboolean is_ours =
        error->domain == WF_INK_ERROR && (guint) error->code < G_N_ELEMENTS (rules);

    if (line != NULL)
        *line = is_ours ? wf_ink_error_get_private (error)->line : 0;
    return is_ours ? rules[error->code] : NULL;
}

WfNumber
wf_fixed (double value, int decimals)
{
    const char format[] = { '%', '.', (char) ('0' + decimals), 'f', '\0' };
    WfNumber number;

    /* Or a small negative number would come out as "-0.0". */
    if (fabs (value) < 0.5 * pow (10, -decimals))
        value = 0;
    g_ascii_formatd (number.text, sizeof number.text, format, value);
    return number;
}

WfNumber
wf_brief (double value)
{
    WfNumber number;

    g_ascii_formatd (number.text, sizeof number.text, "%.6g", value + 0.0);
    return number;
}

gboolean
wf_number_parse (const char *text, double *value)
{
    g_autoptr (GString) plain = g_string_new (text);
    char *end;

    g_string_replace (plain, "−", "-", 1);
    g_string_replace (plain, "–", "-", 1);
    g_strstrip (g_strdelimit (plain->str, ",", '.'));
    *value = g_ascii_strtod (plain->str, &end);
    return end != plain->str && *end == '\0' && isfinite (*value) &&
           strpbrk (plain->str, "xX") == NULL;
}

GBytes *
wf_ink_read_file (const char *path, GError **error)
{
    g_autoptr (GString) content = g_string_new (NULL);
    FILE *file = fopen (path, "rb");
    int cause = file == NULL ? errno : 0;
    char block[BUFSIZ];

    while (cause == 0 && !feof (file) && content->len <= MAX_FILE_SIZE) {
        g_string_append_len (content, block, (gssize) fread (block, 1, sizeof block, file));
        cause = ferror (file) ? errno : 0;
    }
    if (file != NULL)
        (void) fclose (file);
    if (cause == 0)
        return g_string_free_to_bytes (g_steal_pointer (&content));
    wf_ink_error_set (error, WF_INK_ERROR_FILE, 0, _ ("cannot read it: %s"), g_strerror (cause));
    return NULL;
}

/* Without a mark, UTF-16 shows by the zero byte of its first letter. */
static const char *
find_encoding (const char *data, gsize size)
{
    if (size >= 4 &&
        (memcmp (data, "\xFF\xFE\0\0", 4) == 0 || memcmp (data, "\0\0\xFE\xFF", 4) == 0))
        return "UTF-32";
    if (size >= 2 && (memcmp (data, "\xFF\xFE", 2) == 0 || memcmp (data, "\xFE\xFF", 2) == 0))
        return "UTF-16";
    if (size >= 2 && (data[0] == 0) != (data[1] == 0))
        return data[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    if (g_utf8_validate_len (data, size, NULL))
        return "UTF-8";
    /* Every word that counts is ASCII, so any code page will do for the rest. Windows' Western one
     * has the dash and the ellipsis that its programs put in, but leaves five bytes undefined. */
    for (const char *hole = "\x81\x8D\x8F\x90\x9D"; *hole != '\0'; hole++) {
        if (memchr (data, *hole, size) != NULL)
            return "ISO-8859-1";
    }
    return "CP1252";
}

/* Makes plain ASCII of full-width letters, unbreakable spaces and an ellipsis. Normalising the
 * whole text at once could take the square of its length in time. */
static void
append_plainly (GString *plain, const char *at)
{
    const gunichar character = g_utf8_get_char (at);
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    const gsize count = g_unichar_fully_decompose (character, TRUE, parts, G_N_ELEMENTS (parts));
    gboolean is_ascii = TRUE;

    for (gsize i = 0; i < count; i++)
        is_ascii &= parts[i] < 0x80;
    for (gsize i = 0; i < (is_ascii ? count : 1); i++)
        g_string_append_unichar (plain, is_ascii ? parts[i] : character);
}

static char *
make_plain (const char *text)
{
    GString *plain = g_string_new (NULL);

    for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);

        if (character == '\r' && at[1] != '\n' && (at[1] != '\r' || at[2] != '\n'))
            g_string_append_c (plain, '\n');
        else if (character != '\r' && character != DOS_END_OF_FILE &&
                 character != BYTE_ORDER_MARK && character != ZERO_WIDTH_SPACE)
            append_plainly (plain, at);
    }
    return g_string_free (plain, FALSE);
}

char *
wf_ink_decode (GBytes *bytes, WfInkError code, GError **error)
{
    gsize size;
    const char *data = g_bytes_get_data (bytes, &size);
    gsize length = 0;
    g_autofree char *text = NULL;

    if (size > MAX_FILE_SIZE) {
        wf_ink_error_set (error, code, 0, _ ("a table may have at most 4 MiB"));
        return NULL;
    }
    text = size > 0 ? g_convert (data, (gssize) size, "UTF-8", find_encoding (data, size), NULL,
                                 &length, NULL)
                    : g_strdup ("");
    if (text == NULL || strlen (text) != length) {
        wf_ink_error_set (error, code, 0,
                          _ ("this is not a text file; save a workbook as CSV first"));
        return NULL;
    }
    return make_plain (text);
}

char *
wf_fold (const char *text)
{
    GString *folded = g_string_new (NULL);

    for (; *text != '\0' && (folded->len == 0 || strchr ("([", *text) == NULL);
         text = g_utf8_next_char (text)) {
        if (g_unichar_isalnum (g_utf8_get_char (text)))
            g_string_append_unichar (folded, g_unichar_tolower (g_utf8_get_char (text)));
    }
    return g_string_free (folded, FALSE);
}

gboolean
wf_require_band (const WfSet *set, guint band, GError **error)
{
    const WfController *controller = wf_set_get_controller (set);
    const char *reason;

    if (wf_controller_get_evidence (controller, WF_TOPIC_LUTS, &reason) == WF_EVIDENCE_UNKNOWN)
        return wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                            _ ("a set for the %s has no LUTs to work on: %s"),
                            wf_controller_get_id (controller), reason);
    return band < wf_set_get_n_bands (set) ||
           wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                        _ ("there is no band %u; the set has %u, counted from 0"), band,
                        wf_set_get_n_bands (set));
}

double
wf_reflectance (double lightness)
{
    cmsCIEXYZ colour;

    cmsLab2XYZ (NULL, &colour, &(cmsCIELab){ lightness, 0, 0 });
    return colour.Y;
}
