/* Text as editors save it: with a byte-order mark, as UTF-16, and with any line ending. */
#pragma once

#include <glib.h>

/* Gives 8-bit text without a mark. Sets `is_utf8` if the file proved its encoding. */
GBytes *wf_text_decode (GBytes *content, gboolean *is_utf8, GError **error);

typedef struct {
    const char *next;
    const char *end;
    guint number;
    /* The current line, without the space around it. */
    const char *text;
    gsize length;
} WfLines;

WfLines wf_lines_begin (const char *text, gsize length);
WfLines wf_lines_of (GBytes *text);
gboolean wf_lines_next (WfLines *lines);

/* Moves on to the next line that is not blank. */
gboolean wf_lines_next_filled (WfLines *lines);

/* Up to a dozen characters, to quote in a message. */
char *wf_text_excerpt (const char *text, const char *end);
