/* Tables as spreadsheets save them. */
#include "table.h"

#define SEPARATORS "\t;,| "
#define MAX_TITLE_LINES 500

static void
row_clear (gpointer row)
{
    g_strfreev (((WfRow *) row)->cells);
}

WfSheet *
wf_sheet_new (void)
{
    WfSheet *table = g_new0 (WfSheet, 1);

    table->rows = g_array_new (FALSE, FALSE, sizeof (WfRow));
    g_array_set_clear_func (table->rows, row_clear);
    return table;
}

void
wf_sheet_free (WfSheet *table)
{
    if (table == NULL)
        return;
    g_strfreev (table->headings);
    g_array_unref (table->rows);
    g_free (table);
}

int
wf_sheet_find (const WfSheet *table, const char *names)
{
    while (*names != '\0') {
        const gsize length = strcspn (names, " ");

        for (int i = 0; table->headings[i] != NULL; i++) {
            if (table->headings[i][0] == *names &&
                strncmp (table->headings[i], names, length) == 0 &&
                table->headings[i][length] == '\0')
                return i;
        }
        names += length + (names[length] == ' ');
    }
    return -1;
}

gboolean
wf_sheet_require_single (const WfSheet *table, const char *names, GError **error)
{
    const int first = wf_sheet_find (table, names);

    return first < 0 ||
           !g_strv_contains ((const char *const *) table->headings + first + 1,
                             table->headings[first]) ||
           wf_ink_fail (error, WF_INK_ERROR_READINGS, table->line,
                        _ ("two columns are headed \"%s\"; keep one, and give a repeated reading a "
                           "row of its own"),
                        table->headings[first]);
}

const char *
wf_sheet_get (const WfSheet *table, const WfRow *row, const char *names)
{
    const int column = wf_sheet_find (table, names);

    return column >= 0 && column < (int) g_strv_length (row->cells) ? row->cells[column] : "";
}

gboolean
wf_sheet_get_number (const WfSheet *table, const WfRow *row, const char *names, const char *what,
                     double least, double most, double *value, GError **error)
{
    const char *text = wf_sheet_get (table, row, names);

    /* An apostrophe is how a spreadsheet marks a number that it keeps as text. */
    return *text == '\0' ||
           (wf_number_parse (text + (*text == '\''), value) && *value >= least && *value <= most) ||
           wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                        _ ("%s is \"%s\"; it takes a number from %s to %s"), what, text,
                        wf_brief (least).text, wf_brief (most).text);
}

gboolean
wf_sheet_refuse_size (guint line, GError **error)
{
    return wf_ink_fail (error, WF_INK_ERROR_READINGS, line,
                        _ ("a table may have at most %u rows and %u columns, and a row 16 KiB"),
                        WF_SHEET_MAX_ROWS, WF_SHEET_MAX_COLUMNS);
}

typedef struct {
    const char *next;
    guint line;
    char separator;
    const char *row_start;
    gboolean is_unclosed; /* a quote ran to the end of the text, or of the longest row */
    gboolean is_too_large;
} Reader;

static gboolean
has_more (Reader *reader)
{
    reader->is_too_large |= reader->next - reader->row_start > WF_SHEET_MAX_ROW_SIZE;
    return *reader->next != '\0' && !reader->is_too_large;
}

static void
read_quoted (Reader *reader, GString *cell)
{
    for (reader->next++; has_more (reader); reader->next++) {
        if (*reader->next == '"' && *++reader->next != '"')
            return;
        reader->line += *reader->next == '\n';
        g_string_append_c (cell, *reader->next);
    }
    reader->is_unclosed = TRUE;
}

static char *
read_cell (Reader *reader)
{
    g_autoptr (GString) cell = g_string_new (NULL);

    reader->next += strspn (reader->next, " ");
    if (*reader->next == '"')
        read_quoted (reader, cell);
    while (has_more (reader) && *reader->next != '\n' && *reader->next != reader->separator)
        g_string_append_c (cell, *reader->next++);
    return g_strdup (g_strstrip (cell->str));
}

/* A spreadsheet may add any number of empty cells to a row; they are dropped. */
static GStrv
read_record (Reader *reader)
{
    GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
    guint n_kept = 1;
    char end;

    reader->row_start = reader->next;
    do {
        g_ptr_array_add (cells, read_cell (reader));
        n_kept = *(char *) cells->pdata[cells->len - 1] != '\0' ? cells->len : n_kept;
        end = *reader->next;
        reader->next += end != '\0';
    } while (end == reader->separator && !reader->is_too_large);
    reader->line++;
    reader->is_too_large |= n_kept > WF_SHEET_MAX_COLUMNS;
    g_ptr_array_set_size (cells, (int) n_kept);
    g_ptr_array_add (cells, NULL);
    return g_renew (char *, g_ptr_array_free (cells, FALSE), n_kept + 1);
}

static GStrv
fold_all (GStrv cells)
{
    GStrv folded = g_new0 (char *, g_strv_length (cells) + 1);

    for (guint i = 0; cells[i] != NULL; i++)
        folded[i] = wf_fold (cells[i]);
    return folded;
}

static gboolean
read_headings (WfSheet *table, Reader *reader, const char *const *needs)
{
    g_auto (GStrv) cells = NULL;

    table->line = reader->line;
    cells = read_record (reader);
    g_strfreev (table->headings);
    table->headings = fold_all (cells);
    for (; *needs != NULL; needs++) {
        if (wf_sheet_find (table, *needs) < 0)
            return FALSE;
    }
    return TRUE;
}

/* Spaces come last and only for the whole text, or a title could pass for the headings. */
static gboolean
find_headings (WfSheet *table, Reader *reader, const char *text, const char *const *needs)
{
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        const char *start = text;

        for (guint line = 1; start != NULL && line <= MAX_TITLE_LINES; line++) {
            *reader = (Reader){ start, line, *separator };
            if (read_headings (table, reader, needs))
                return TRUE;
            start = strchr (start, '\n');
            start = start != NULL ? start + 1 : NULL;
        }
    }
    return FALSE;
}

/* Blank rows, comments, a line of text on its own, and the headings again after a page break. */
static gboolean
holds_no_data (const WfSheet *table, GStrv cells)
{
    g_auto (GStrv) folded = fold_all (cells);
    guint n_filled = 0;

    for (guint i = 0; folded[i] != NULL; i++)
        n_filled += *folded[i] != '\0';
    return n_filled == 0 || cells[0][0] == '#' ||
           (n_filled == 1 && strchr (cells[0], ' ') != NULL &&
            strpbrk (cells[0], SEPARATORS) == strchr (cells[0], ' ')) ||
           g_strv_equal ((const char *const *) folded, (const char *const *) table->headings);
}

static gboolean
check_row (const WfSheet *table, const Reader *reader, const WfRow *row, GError **error)
{
    if (reader->is_unclosed)
        return wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                            _ ("a quote opens here and never closes"));
    if (reader->is_too_large || table->rows->len > WF_SHEET_MAX_ROWS)
        return wf_sheet_refuse_size (row->line, error);
    for (guint i = g_strv_length (table->headings); i < g_strv_length (row->cells); i++) {
        if (*row->cells[i] != '\0')
            return wf_ink_fail (error, WF_INK_ERROR_READINGS, row->line,
                                _ ("this row has more cells than there are headings; with decimal "
                                   "commas, separate the cells by semicolons"));
    }
    return TRUE;
}

WfSheet *
wf_sheet_parse_csv (const char *text, const char *const *needs, const char *example, GError **error)
{
    g_autoptr (WfSheet) table = wf_sheet_new ();
    Reader reader;

    if (!find_headings (table, &reader, text, needs)) {
        wf_ink_error_set (error, WF_INK_ERROR_READINGS, 0,
                          _ ("no line has the headings that are needed, such as %s"), example);
        return NULL;
    }
    if (reader.is_too_large) {
        wf_sheet_refuse_size (table->line, error);
        return NULL;
    }
    while (*reader.next != '\0') {
        WfRow row = { reader.line };

        row.cells = read_record (&reader);
        g_array_append_val (table->rows, row);
        if (!reader.is_unclosed && !reader.is_too_large && holds_no_data (table, row.cells))
            g_array_set_size (table->rows, table->rows->len - 1);
        else if (!check_row (table, &reader, &row, error))
            return NULL;
    }
    return g_steal_pointer (&table);
}
