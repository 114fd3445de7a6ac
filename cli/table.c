/* Columns of text. */
#include "cli.h"

typedef struct {
    char *text;
    guint row;
    guint column;
    gboolean right_aligned;
} Cell;

struct CliTable {
    GArray *cells;
    GArray *widths;
    guint n_rows;
    guint next_column;
};

static void
cell_clear (gpointer cell)
{
    g_free (((Cell *) cell)->text);
}

static guint
text_width (const char *text)
{
    guint width = 0;

    for (; *text != '\0'; text = g_utf8_next_char (text))
        width += g_unichar_iswide (g_utf8_get_char (text))
                     ? 2
                     : !g_unichar_iszerowidth (g_utf8_get_char (text));
    return width;
}

CliTable *
cli_table_new (void)
{
    CliTable *table = g_new0 (CliTable, 1);

    table->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
    table->widths = g_array_new (FALSE, TRUE, sizeof (guint));
    g_array_set_clear_func (table->cells, cell_clear);
    return table;
}

void
cli_table_free (CliTable *table)
{
    g_array_unref (table->cells);
    g_array_unref (table->widths);
    g_free (table);
}

void
cli_table_add_row (CliTable *table)
{
    table->n_rows++;
    table->next_column = 0;
}

void
cli_table_add (CliTable *table, gboolean right_aligned, const char *format, ...)
{
    Cell cell = { NULL, table->n_rows, table->next_column++, right_aligned };
    va_list arguments;
    guint *width;

    va_start (arguments, format);
    cell.text = g_strdelimit (g_strdup_vprintf (format, arguments), "\n\r\t", ' ');
    va_end (arguments);
    g_array_append_val (table->cells, cell);
    if (table->widths->len <= cell.column)
        g_array_set_size (table->widths, cell.column + 1);
    width = &g_array_index (table->widths, guint, cell.column);
    *width = MAX (*width, text_width (cell.text));
}

void
cli_table_append_to (const CliTable *table, GString *text)
{
    for (guint i = 0; i < table->cells->len; i++) {
        const Cell *cell = &g_array_index (table->cells, Cell, i);
        const int padding =
            (int) (g_array_index (table->widths, guint, cell->column) - text_width (cell->text));

        g_string_append_printf (text, "%*s%s%*s", cell->right_aligned ? padding : 0, "", cell->text,
                                cell->right_aligned ? 2 : padding + 2, "");
        if (i + 1 < table->cells->len && cell[1].row == cell->row)
            continue;
        while (text->len > 0 && text->str[text->len - 1] == ' ')
            g_string_truncate (text, text->len - 1);
        g_string_append_c (text, '\n');
    }
}
