/* Text in columns, for a terminal. Inline, as the programs and the ink library share it. */
#pragma once

#include <glib.h>
#include <string.h>

#define WF_COLUMN_GAP 2

/* In cells of a terminal, where a Chinese character takes two. */
static inline int
wf_text_count_cells (const char *text, gsize length)
{
    g_autofree char *valid = g_utf8_make_valid (text, (gssize) length);
    int width = 0;

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);

        width += g_unichar_iszerowidth (character) ? 0 : 1 + g_unichar_iswide (character);
    }
    return width;
}

/* `rows` ends each cell with a tab, or the last of a row with a newline. `sides` has an l or an r
 * for each column. */
static inline void
wf_columns_append (GString *text, const char *rows, const char *sides)
{
    const gsize last = strlen (sides) - 1;
    g_autofree int *widths = g_new0 (int, last + 1);

    for (int pass = 0; pass < 2; pass++) {
        gsize column = 0;

        for (const char *cell = rows, *end; (end = strpbrk (cell, "\t\n")) != NULL;
             cell = end + 1) {
            const int width = wf_text_count_cells (cell, end - cell);
            const int padding = (widths[column] = MAX (widths[column], width)) - width;
            const int before = sides[column] == 'r' ? padding : 0;

            column = *end == '\n' ? 0 : MIN (column + 1, last);
            if (pass == 0)
                continue;
            g_string_append_printf (text, "%*s%.*s%*s", before, "", (int) (end - cell), cell,
                                    padding - before + WF_COLUMN_GAP, "");
            while (*end == '\n' && text->len > 0 && text->str[text->len - 1] == ' ')
                g_string_truncate (text, text->len - 1);
            if (*end == '\n')
                g_string_append_c (text, '\n');
        }
    }
}
