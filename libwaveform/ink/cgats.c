/* CGATS, as the i1Pro software and ArgyllCMS write it, through lcms2. */
#include "model/language.h"
#include "table.h"

#include <lcms2.h>

gboolean
wf_text_is_cgats (const char *text)
{
    for (const char *line = text; line != NULL; line = strchr (line, '\n')) {
        line += strspn (line, " \t\n");
        if (g_ascii_strncasecmp (line, "BEGIN_DATA", 10) == 0)
            return TRUE;
    }
    return FALSE;
}

/* Decimal commas become points; what is not ASCII, and the dot of an .INCLUDE, become dashes. */
static void
make_plain (char *text)
{
    for (char *at = text; *at != '\0'; at++) {
        if (*at == ',' && at > text && g_ascii_isdigit (at[-1]) && g_ascii_isdigit (at[1]))
            *at = '.';
        else if ((guint8) *at > '~' || g_ascii_strncasecmp (at, ".INCLUDE", 8) == 0)
            *at = '-';
    }
}

/* lcms2 makes room for as many cells as a count says, before it has seen one. */
static gboolean
states_too_many (const char *line)
{
    g_autofree char *digits = g_strcanon (g_strdup (line), G_CSET_DIGITS "eExX", ' ');
    const char *number = digits + strcspn (digits, G_CSET_DIGITS);

    return g_ascii_strncasecmp (line, "NUMBER_OF_", 10) == 0 &&
           g_ascii_strtod (number, NULL) >
               (g_ascii_toupper (line[10]) == 'F' ? WF_SHEET_MAX_COLUMNS : WF_SHEET_MAX_ROWS);
}

/* Of the lines ahead of the data, lcms2 is given only those that lay it out: it rejects some that
 * instruments write, and would open any file that an .INCLUDE names. Each line keeps its number,
 * but for the two that are put in front. */
static char *
prepare (const char *text, GError **error)
{
    g_autoptr (GString) kept = g_string_new ("CGATS.17\nORIGINATOR \"waveform\"\n");
    gboolean inside = FALSE;

    for (guint line = 1; *text != '\0'; line++) {
        const gsize length = strcspn (text, "\n");
        g_autofree char *word = g_strstrip (g_strndup (text, length));
        const gboolean ends = g_ascii_strncasecmp (word, "END_DATA", 8) == 0;

        if (length > WF_SHEET_MAX_ROW_SIZE || states_too_many (word)) {
            wf_sheet_refuse_size (line, error);
            return NULL;
        }
        inside |= g_ascii_strncasecmp (word, "BEGIN_DATA", 10) == 0;
        if (inside || g_ascii_strncasecmp (word, "NUMBER_OF_", 10) == 0)
            g_string_append (kept, word);
        g_string_append_c (kept, '\n');
        inside &= !ends;
        if (ends && word[8] != '_')
            break;
        text += length + (text[length] != '\0');
    }
    make_plain (kept->str);
    return g_string_free (g_steal_pointer (&kept), FALSE);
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
    g_autofree char *plain = prepare (text, error);
    g_autofree char *message = NULL;
    WfSheet *table = NULL;
    cmsContext context;
    cmsHANDLE sheet;

    if (plain == NULL)
        return NULL;
    context = cmsCreateContext (NULL, &message);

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
