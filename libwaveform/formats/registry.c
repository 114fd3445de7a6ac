/* The list of formats, and the calls that choose among them. */
#include "formats/format.h"
#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const WfFormatClass *const formats[] = {
    [WF_FORMAT_XML] = &wf_format_xml,   [WF_FORMAT_OTP] = &wf_format_otp,
    [WF_FORMAT_HEX] = &wf_format_hex,   [WF_FORMAT_SREC] = &wf_format_srec,
    [WF_FORMAT_REGS] = &wf_format_regs, [WF_FORMAT_C] = &wf_format_c,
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
                      _("there is no format \"%s\"; the formats are %s"), name, names->str);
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
wf_format_is_readable (WfFormat format)
{
    return is_format (format) && formats[format]->read != NULL;
}

gboolean
wf_format_is_image (WfFormat format)
{
    return is_format (format) && formats[format]->is_image;
}

static gboolean
looks_like_text (const char *text, gsize length)
{
    for (gsize i = 0; i < length; i++) {
        if (g_ascii_iscntrl (text[i]) && !g_ascii_isspace (text[i]))
            return FALSE;
    }
    return length > 0 && (guint8) text[0] != 0xFF;
}

static WfFormat
recognise (GBytes *content, GError **error)
{
    g_autoptr (GBytes) decoded = wf_text_decode (content, NULL, NULL);
    gsize length = 0;
    const char *text = decoded != NULL ? g_bytes_get_data (decoded, &length) : NULL;

    if (!looks_like_text (text, length))
        return WF_FORMAT_OTP;
    for (WfFormat format = WF_FORMAT_XML; is_format (format); format++) {
        if (formats[format]->recognise != NULL && formats[format]->recognise (text, length))
            return format;
    }
    wf_error_set (error, WF_RULE_SYNTAX, WF_AT_LINE (1),
                  _("this text is not an XML set, a register listing, Intel HEX or S-records"));
    return WF_FORMAT_AUTO;
}

WfSet *
wf_set_parse (GBytes *bytes, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (WfSet) set = NULL;
    WfFormat format;

    if (options == NULL)
        options = &wf_no_options;
    g_return_val_if_fail (options->format == WF_FORMAT_AUTO || is_format (options->format), NULL);
    if (g_bytes_get_size (bytes) == 0) {
        wf_error_set (error, WF_RULE_SYNTAX, WF_NOWHERE, _("the file is empty"));
        return NULL;
    }
    if (g_bytes_get_size (bytes) > WF_MAX_INPUT_SIZE) {
        wf_error_set (error, WF_RULE_LIMIT, WF_NOWHERE, _("an input may have at most 32 MiB"));
        return NULL;
    }
    format = options->format != WF_FORMAT_AUTO ? options->format : recognise (bytes, error);
    if (format == WF_FORMAT_AUTO)
        return NULL;
    if (formats[format]->read == NULL) {
        wf_error_set (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                      _("the format %s is only written; read the set that it was made from"),
                         formats[format]->name);
        return NULL;
    }
    set = formats[format]->read (bytes, options, findings, error);
    if (set == NULL || (options->bank >= 0 && !wf_set_set_bank (set, options->bank, error)) ||
        (options->variant != NULL && !wf_set_set_image_variant (set, options->variant, error)))
        return NULL;
    return g_steal_pointer (&set);
}

GBytes *
wf_set_encode (const WfSet *set, WfFormat format, const char *name, WfFindings *findings,
               GError **error)
{
    GBytes *content;

    g_return_val_if_fail (is_format (format), NULL);
    content = formats[format]->write (set, name != NULL ? name : "waveform", findings, error);
    wf_set_apply_waivers (set, findings);
    return content;
}
