/* Telling the language of text that has no file name to go by. */
#include "formats/text.h"
#include "sources/code.h"

#include <string.h>

typedef struct {
    const char *text;
    WfLanguage language;
    gboolean starts_line;
    guint weight;
} Sign;

/* clang-format off */
static const WfFormat formats[] = {
    [WF_LANGUAGE_PLAIN] = WF_FORMAT_DUMP,    [WF_LANGUAGE_C] = WF_FORMAT_C,
    [WF_LANGUAGE_PYTHON] = WF_FORMAT_PYTHON, [WF_LANGUAGE_RUST] = WF_FORMAT_RUST,
    [WF_LANGUAGE_DEVICETREE] = WF_FORMAT_DEVICETREE,
};

static const Sign signs[] = {
    { "#include", WF_LANGUAGE_C, TRUE, 1 },       { "#define", WF_LANGUAGE_C, TRUE, 1 },
    { "#if", WF_LANGUAGE_C, TRUE, 1 },            { "};", WF_LANGUAGE_C, FALSE, 1 },
    { "//", WF_LANGUAGE_C, FALSE, 1 },            { "/*", WF_LANGUAGE_C, FALSE, 1 },
    { "def ", WF_LANGUAGE_PYTHON, TRUE, 4 },      { "self.", WF_LANGUAGE_PYTHON, TRUE, 1 },
    { "# ", WF_LANGUAGE_PYTHON, FALSE, 2 },       { "\"\"\"", WF_LANGUAGE_PYTHON, TRUE, 4 },
    { "[u8", WF_LANGUAGE_RUST, FALSE, 1000 },     { "#[", WF_LANGUAGE_RUST, TRUE, 1000 },
    { "compatible = \"", WF_LANGUAGE_DEVICETREE, TRUE, 1000 },
    { "/dts-v1/", WF_LANGUAGE_DEVICETREE, TRUE, 1000 },
    { "full {", WF_LANGUAGE_DEVICETREE, TRUE, 1000 },
    { "partial {", WF_LANGUAGE_DEVICETREE, TRUE, 1000 },
};
/* clang-format on */

static gboolean
line_shows (const WfLines *line, const Sign *sign)
{
    const gsize reach = sign->starts_line ? MIN (strlen (sign->text), line->length) : line->length;

    return g_strstr_len (line->text, (gssize) reach, sign->text) != NULL;
}

static const char *
skip_spaces (const char *at, const char *end)
{
    while (at < end && g_ascii_isspace (*at))
        at++;
    return at;
}

/* A log has brackets too, around times and tags, but no list of numbers in them. */
static gboolean
opens_list (const char *at, const char *end)
{
    const char *item = skip_spaces (at + 1, end);
    const char *after = item;

    while (after < end && g_ascii_isalnum (*after))
        after++;
    after = skip_spaces (after, end);
    return after < end && (*after == ',' || (after == item && strchr ("\"/#", *item) != NULL));
}

/* The column of characters in a dump can look like anything. */
static gboolean
is_dump_row (const char *line, const char *end)
{
    static const char *const starts[] = { "00000000: ", "00000000  ", "000000: ", "000000 ",
                                          "0000: " };

    for (guint i = 0; i < G_N_ELEMENTS (starts); i++) {
        if ((gsize) (end - line) > strlen (starts[i]) &&
            memcmp (line, starts[i], strlen (starts[i])) == 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean
holds_code (const char *text, const char *end, gboolean *has_bare_bytes)
{
    char previous = '\0';
    gboolean found = FALSE;

    for (const char *at = text; at < end; at++) {
        if ((at == text || at[-1] == '\n') && is_dump_row (at, end))
            return FALSE;
        const gboolean is_value = previous == '=' && (*at == '{' || *at == '[' || *at == '"');

        if (is_value && *at == '[' && end - skip_spaces (at + 1, end) > 4) {
            const char *item = skip_spaces (at + 1, end);

            *has_bare_bytes |= g_ascii_isxdigit (item[0]) && g_ascii_isxdigit (item[1]) &&
                               item[2] == ' ' && g_ascii_isxdigit (item[3]);
        }
        found |= is_value || (previous == '\\' && *at == 'x') ||
                 ((*at == '{' || (*at == '[' && previous != '\033') ||
                   (*at == '(' && previous == '=')) &&
                  opens_list (at, end));
        if (!g_ascii_isspace (*at))
            previous = *at;
    }
    return found;
}

static WfLanguage
language_of_text (const char *text, gsize length)
{
    guint64 votes[WF_LANGUAGE_DEVICETREE + 1] = { 0 };
    gboolean has_bare_bytes = FALSE;
    WfLanguage best;

    if (length == 0 || !holds_code (text, text + length, &has_bare_bytes))
        return WF_LANGUAGE_PLAIN;
    if (has_bare_bytes)
        return WF_LANGUAGE_DEVICETREE;
    for (WfLines lines = wf_lines_begin (text, length); wf_lines_next_filled (&lines);) {
        for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
            votes[signs[i].language] += line_shows (&lines, &signs[i]) ? signs[i].weight : 0;
    }
    best = memchr (text, ';', length) != NULL || *skip_spaces (text, text + length - 1) == '{'
               ? WF_LANGUAGE_C
               : WF_LANGUAGE_PYTHON;
    for (WfLanguage language = WF_LANGUAGE_C; language < G_N_ELEMENTS (votes); language++) {
        if (votes[language] > votes[best])
            best = language;
    }
    return best;
}

gboolean
wf_text_is_source (const char *text, gsize length)
{
    gboolean has_bare_bytes = FALSE;

    return length > 0 && holds_code (text, text + length, &has_bare_bytes);
}

WfFormat
wf_format_of_other_text (const char *text, gsize length)
{
    return formats[language_of_text (text, length)];
}

WfLanguage
wf_language_of_format (WfFormat format)
{
    WfLanguage language = WF_LANGUAGE_DEVICETREE;

    while (language != WF_LANGUAGE_PLAIN && formats[language] != format)
        language--;
    return language;
}
