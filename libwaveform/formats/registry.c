/* The list of formats, and the calls that choose among them. */
#include "controllers/image.h"
#include "formats/format.h"
#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const WfFormatClass *const formats[] = {
    [WF_FORMAT_XML] = &wf_format_xml,
    [WF_FORMAT_OTP] = &wf_format_otp,
    [WF_FORMAT_HEX] = &wf_format_hex,
    [WF_FORMAT_SREC] = &wf_format_srec,
    [WF_FORMAT_REGS] = &wf_format_regs,
    [WF_FORMAT_C] = &wf_format_c,
    [WF_FORMAT_PYTHON] = &wf_format_python,
    [WF_FORMAT_RUST] = &wf_format_rust,
    [WF_FORMAT_DEVICETREE] = &wf_format_devicetree,
    [WF_FORMAT_DUMP] = &wf_format_dump,
};

static gboolean
is_format (WfFormat format)
{
    return format > WF_FORMAT_AUTO && format < G_N_ELEMENTS (formats);
}

static WfFormat
format_for_ending (const char *ending)
{
    for (WfFormat format = WF_FORMAT_XML; is_format (format); format++) {
        for (const char *const *known = formats[format]->extensions; *known != NULL; known++) {
            if (g_ascii_strcasecmp (*known + 1, ending) == 0)
                return format;
        }
    }
    return WF_FORMAT_AUTO;
}

WfFormat
wf_format_find (const char *name, GError **error)
{
    g_autoptr (GString) names = g_string_new (NULL);
    const WfFormat by_ending = format_for_ending (name);

    for (WfFormat format = WF_FORMAT_XML; is_format (format); format++) {
        if (g_ascii_strcasecmp (formats[format]->name, name) == 0)
            return format;
        wf_list_append (names, formats[format]->name);
    }
    if (by_ending == WF_FORMAT_AUTO)
        wf_error_set (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                      _ ("there is no format \"%s\"; the formats are %s"), name, names->str);
    return by_ending;
}

WfFormat
wf_format_for_path (const char *path)
{
    const char *dot = strrchr (path, '.');

    return dot != NULL ? format_for_ending (dot + 1) : WF_FORMAT_AUTO;
}

const char *
wf_format_get_extension (WfFormat format)
{
    g_return_val_if_fail (is_format (format), NULL);
    return formats[format]->extensions[0];
}

gboolean
wf_format_is_found_in_folders (WfFormat format)
{
    return is_format (format) && !formats[format]->is_source;
}

gboolean
wf_format_is_source (WfFormat format)
{
    return is_format (format) && formats[format]->is_source;
}

const WfFormatClass *
wf_format_class (WfFormat format)
{
    return formats[format];
}

gboolean
wf_format_is_image (WfFormat format)
{
    return is_format (format) && formats[format]->is_image;
}

/* A serial log has noise and colour codes, but is nearly all printable. */
static gboolean
looks_like_text (const char *text, gsize length)
{
    gsize n_controls = 0;
    gsize n_plain = 0;

    for (gsize i = 0; i < length; i++) {
        n_controls += g_ascii_iscntrl (text[i]) && !g_ascii_isspace (text[i]);
        n_plain += g_ascii_isprint (text[i]) || g_ascii_isspace (text[i]);
    }
    return length > 0 && ((n_controls == 0 && (guint8) text[0] != 0xFF) ||
                          (n_plain >= length - length / 10 && memchr (text, '\n', length) != NULL));
}

/* A listing is told by its first line; so could a dump with short addresses or KEY=hex be. */
static gboolean
is_surely_listing (const char *text, gsize length)
{
    static const char *const keys[] = { "controller", "panel", "mode", "gates" };
    guint n_rows = 0;

    for (WfLines lines = wf_lines_begin (text, length); wf_lines_next_filled (&lines);) {
        const char *colon = memchr (lines.text, ':', MIN (lines.length, 5));

        for (guint i = 0; i < G_N_ELEMENTS (keys); i++) {
            if (lines.length > strlen (keys[i]) &&
                g_ascii_strncasecmp (lines.text, keys[i], strlen (keys[i])) == 0 &&
                strchr (" \t=", lines.text[strlen (keys[i])]) != NULL)
                return TRUE;
        }
        if (colon == lines.text + 2 && lines.length > 5 && lines.text[5] == ':')
            return FALSE; /* a time of day */
        if (colon == lines.text + 4 && g_ascii_isdigit (lines.text[0]) &&
            g_ascii_isxdigit (lines.text[1]))
            return FALSE;
        n_rows += colon != NULL && colon - lines.text >= 2 && g_ascii_isxdigit (colon[-1]) &&
                  g_ascii_isxdigit (colon[-2]);
    }
    return n_rows > 0 && !wf_text_is_source (text, length);
}

static WfFormat
recognise_text (const char *text, gsize length)
{
    for (WfFormat format = WF_FORMAT_XML; is_format (format); format++) {
        if (formats[format]->recognise != NULL && formats[format]->recognise (text, length) &&
            (format != WF_FORMAT_REGS || is_surely_listing (text, length)))
            return format;
    }
    return wf_format_of_other_text (text, length);
}

/* People also save bare hex as .hex, so that ending gives way where no line is a record. */
WfFormat
wf_format_choose (GBytes *content, WfFormat told, GError **error)
{
    g_autoptr (GBytes) decoded = NULL;
    const char *text = NULL;
    gsize length = 0;

    if (g_bytes_get_size (content) == 0 || g_bytes_get_size (content) > WF_MAX_INPUT_SIZE) {
        if (g_bytes_get_size (content) == 0)
            wf_error_set (error, WF_RULE_SYNTAX, WF_NOWHERE, _ ("the file is empty"));
        else
            wf_error_set (error, WF_RULE_LIMIT, WF_NOWHERE, _ ("an input may have at most 32 MiB"));
        return WF_FORMAT_AUTO;
    }
    if (told != WF_FORMAT_AUTO && told != WF_FORMAT_HEX)
        return told;
    decoded = wf_text_decode (content, NULL, NULL);
    if (decoded != NULL)
        text = wf_bytes_data (decoded, &length);
    if (!looks_like_text (text, length))
        return told != WF_FORMAT_AUTO ? told : WF_FORMAT_OTP;
    if (told == WF_FORMAT_HEX)
        return text[0] == ':' || g_strstr_len (text, (gssize) length, "\n:") != NULL ||
                       !g_ascii_isxdigit (text[0])
                   ? told
                   : WF_FORMAT_DUMP;
    return recognise_text (text, length);
}

static WfSet *
read_as (const WfFormatClass *format, GBytes *content, const WfReadOptions *options,
         WfFindings *findings, GError **error)
{
    g_autoptr (GBytes) image = NULL;

    if (format->read != NULL)
        return format->read (content, options, findings, error);
    image = format->extract (content, options, error);
    return image != NULL ? wf_read_image (image, options, findings, error) : NULL;
}

WfSet *
wf_set_parse (GBytes *bytes, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (WfSet) set = NULL;
    WfReadOptions told;

    if (options == NULL)
        options = &wf_no_options;
    g_return_val_if_fail (options->format == WF_FORMAT_AUTO || is_format (options->format), NULL);
    told = *options;
    told.format = wf_format_choose (bytes, options->format, error);
    if (told.format == WF_FORMAT_AUTO)
        return NULL;
    set = read_as (formats[told.format], bytes, &told, findings, error);
    if (set == NULL || (options->bank >= 0 && !wf_set_set_bank (set, options->bank, error)) ||
        (options->variant != NULL && !wf_set_set_image_variant (set, options->variant, error)))
        return NULL;
    return g_steal_pointer (&set);
}

static GBytes *
write_as (const WfFormatClass *format, const WfSet *set, const char *name, WfFindings *findings,
          GError **error)
{
    g_autoptr (GBytes) image = NULL;
    GString *text;

    if (format->spell == NULL)
        return format->write (set, name, findings, error);
    image = wf_image_encode (set, findings, error);
    if (image == NULL)
        return NULL;
    text = g_string_sized_new (g_bytes_get_size (image) * 4);
    format->spell (text, set, wf_bytes_data (image, NULL), g_bytes_get_size (image));
    return g_string_free_to_bytes (text);
}

GBytes *
wf_set_encode (const WfSet *set, WfFormat format, const char *name, WfFindings *findings,
               GError **error)
{
    GBytes *content;

    g_return_val_if_fail (is_format (format), NULL);
    content = write_as (formats[format], set, name != NULL ? name : "waveform", findings, error);
    wf_set_apply_waivers (set, findings);
    return content;
}
