#include "formats/text.h"

#include "model/findings.h"
#include "model/units.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define EXCERPT_LENGTH 12
#define DOS_END_OF_FILE '\x1A'

/* Every format that we read starts with ASCII, which shows UTF-16 even without a mark. */
static const char *
find_wide_encoding (const guint8 *bytes, gsize size)
{
    if (size < 4)
        return NULL;
    if (memcmp (bytes, "\xFF\xFE\0\0", 4) == 0 || memcmp (bytes, "\0\0\xFE\xFF", 4) == 0)
        return bytes[0] != 0 ? "UTF-32LE" : "UTF-32BE";
    if (memcmp (bytes, "\xFF\xFE", 2) == 0 || memcmp (bytes, "\xFE\xFF", 2) == 0)
        return bytes[0] == 0xFF ? "UTF-16LE" : "UTF-16BE";
    if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return "UTF-16LE";
    if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return "UTF-16BE";
    return NULL;
}

/* A tool that keeps a mark as a letter, and then adds its own, leaves two. */
static GBytes *
without_marks (GBytes *text, gboolean *is_marked)
{
    gsize size;
    const char *bytes = wf_bytes_data (text, &size);
    gsize start = 0;

    while (size - start >= 3 && memcmp (bytes + start, "\xEF\xBB\xBF", 3) == 0)
        start += 3;
    if (size > start && bytes[size - 1] == DOS_END_OF_FILE)
        size--;
    *is_marked = start > 0;
    return g_bytes_new_from_bytes (text, start, size - start);
}

static GBytes *
convert (const guint8 *bytes, gsize size, const char *encoding, GError **error)
{
    gsize length;
    char *text =
        g_convert ((const char *) bytes, (gssize) size, "UTF-8", encoding, NULL, &length, NULL);

    if (text != NULL)
        return g_bytes_new_take (text, length);
    wf_error_set (error, WF_RULE_SYNTAX, WF_NOWHERE,
                  _ ("the file starts as %s text but does not go on as such; save it as UTF-8"),
                  encoding);
    return NULL;
}

GBytes *
wf_text_decode (GBytes *content, gboolean *is_utf8, GError **error)
{
    gsize size;
    const guint8 *bytes = wf_bytes_data (content, &size);
    const char *encoding = find_wide_encoding (bytes, size);
    g_autoptr (GBytes) narrow =
        encoding != NULL ? convert (bytes, size, encoding, error) : g_bytes_ref (content);
    gboolean is_marked = FALSE;
    GBytes *text = narrow != NULL ? without_marks (narrow, &is_marked) : NULL;

    if (is_utf8 != NULL)
        *is_utf8 = is_marked || encoding != NULL;
    return text;
}

WfLines
wf_lines_begin (const char *text, gsize length)
{
    return (WfLines){ .next = text, .end = length > 0 ? text + length : text };
}

WfLines
wf_lines_of (GBytes *text)
{
    return wf_lines_begin (wf_bytes_data (text, NULL), g_bytes_get_size (text));
}

gboolean
wf_lines_next (WfLines *lines)
{
    const char *start = lines->next;
    const char *stop = start;

    if (start == lines->end)
        return FALSE;
    while (stop < lines->end && *stop != '\n' && *stop != '\r')
        stop++;
    lines->next = stop;
    if (lines->next < lines->end && *lines->next == '\r')
        lines->next++;
    if (lines->next < lines->end && *lines->next == '\n')
        lines->next++;
    while (start < stop && g_ascii_isspace (*start))
        start++;
    while (stop > start && g_ascii_isspace (stop[-1]))
        stop--;
    lines->text = start;
    lines->length = stop - start;
    lines->number++;
    return TRUE;
}

gboolean
wf_lines_next_filled (WfLines *lines)
{
    while (wf_lines_next (lines)) {
        if (lines->length > 0)
            return TRUE;
    }
    return FALSE;
}

char *
wf_text_excerpt (const char *text, const char *end)
{
    return wf_text_make_printable (text, MIN (end - text, EXCERPT_LENGTH));
}
