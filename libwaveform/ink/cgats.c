/* CGATS, as the i1Pro software and ArgyllCMS write it, through lcms2. */
#include "model/language.h"
#include "table.h"

#include <lcms2.h>

static gboolean
has_line (const char *text, const char *start)
{
    g_autofree char *pattern = g_strconcat ("^[ \t]*", start, NULL);

    return g_regex_match_simple (pattern, text, G_REGEX_MULTILINE | G_REGEX_CASELESS, 0);
}

gboolean
wf_text_is_cgats (const char *text)
{
    return has_line (text, "BEGIN_DATA");
}

static char *
replace_all (char *text, const char *pattern, const char *replacement)
{
    g_autofree char *old = text;
    g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE | G_REGEX_CASELESS, 0, NULL);

    return g_regex_replace (regex, old, -1, 0, replacement, 0, NULL);
}

/* Of the lines ahead of the data, lcms2 is given only those that lay it out: it rejects some that
 * instruments write, and would open any file that an .INCLUDE names. Each line keeps its number,
 * but for the two that are put in front. */
static char *
prepare (const char *text)
{
    g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
    GString *kept = g_string_new ("CGATS.17\nORIGINATOR \"waveform\"\n");
    gboolean inside = FALSE;

    for (char **line = lines; *line != NULL; line++) {
        const char *word = g_strstrip (*line);
        const gboolean ends = g_ascii_strncasecmp (word, "END_DATA", 8) == 0;

        inside |= g_ascii_strncasecmp (word, "BEGIN_DATA", 10) == 0;
        if (inside || g_ascii_strncasecmp (word, "NUMBER_OF_", 10) == 0)
            g_string_append (kept, word);
        g_string_append_c (kept, '\n');
        inside &= !ends;
        if (ends && word[8] != '_')
            break;
    }
    return replace_all (replace_all (g_string_free (kept, FALSE), "(?<=\\d),(?=\\d)", "."),
                        "\\.(?=INCLUDE)|[^\\x01-\\x7E]", "-");
}

static void
keep_message (cmsContext context, G_GNUC_UNUSED cmsUInt32Number code, const char *text)
{
    char **message = cmsGetContextUserData (context);

    if (*message == NULL)
        *message = g_utf8_make_valid (text, -1);
}

static void
fail_with (const char *message, GError **error)
{
    const char *place = message != NULL ? strstr (message, "Line ") : NULL;
    char *cause = NULL;
    const guint64 line = place != NULL ? g_ascii_strtoull (place + 5, &cause, 10) : 0;
    g_autofree char *said = g_strstrip (
        g_strdup (cause != NULL ? cause + strspn (cause, ", ") : _ ("it has no table of data")));

    wf_ink_error_set (error, WF_INK_ERROR_READINGS, line > 2 ? (guint) line - 2 : 0,
                      _ ("this CGATS file is malformed: %s"), said);
}

/* lcms2 folds case by the locale, and in Turkish "i" does not become "I". */
static cmsHANDLE
load (cmsContext context, const char *text)
{
    G_GNUC_UNUSED g_auto (WfEnglish) english = wf_english_begin ();

    return cmsIT8LoadFromMem (context, text, (cmsUInt32Number) strlen (text));
}

static WfSheet *
copy_table (cmsHANDLE sheet)
{
    char **names = NULL;
    const int n_columns = cmsIT8EnumDataFormat (sheet, &names);
    const int n_rows = (int) cmsIT8GetPropertyDbl (sheet, "NUMBER_OF_SETS");
    WfSheet *table;

    if (names == NULL || n_columns <= 0)
        return NULL;
    table = wf_sheet_new ();
    table->headings = g_new0 (char *, n_columns + 1);
    for (int column = 0; column < n_columns; column++)
        table->headings[column] = wf_fold (names[column] != NULL ? names[column] : "");
    for (int i = 0; i < n_rows && cmsIT8GetDataRowCol (sheet, i, 0) != NULL; i++) {
        const WfRow row = { 0, g_new0 (char *, n_columns + 1) };

        for (int column = 0; column < n_columns; column++) {
            const char *cell = cmsIT8GetDataRowCol (sheet, i, column);

            row.cells[column] = g_strdup (cell != NULL ? cell : "");
        }
        g_array_append_val (table->rows, row);
    }
    return table;
}

WfSheet *
wf_sheet_parse_cgats (const char *text, GError **error)
{
    g_autofree char *plain = prepare (text);
    g_autofree char *message = NULL;
    cmsContext context = cmsCreateContext (NULL, &message);
    WfSheet *table = NULL;
    cmsHANDLE sheet;

    cmsSetLogErrorHandlerTHR (context, keep_message);
    sheet = load (context, plain);
    if (sheet != NULL) {
        table = copy_table (sheet);
        cmsIT8Free (sheet);
    }
    cmsDeleteContext (context);
    if (table == NULL)
        fail_with (message, error);
    return table;
}
