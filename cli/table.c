/* Columns of text. */
#include "cli.h"
#include "model/columns.h"

struct CliTable {
    GString *rows;
    GString *sides;
    guint next_column;
};

CliTable *
cli_table_new (void)
{
    CliTable *table = g_new0 (CliTable, 1);

    table->rows = g_string_new (NULL);
    table->sides = g_string_new (NULL);
    return table;
}

void
cli_table_free (CliTable *table)
{
    g_string_free (table->rows, TRUE);
    g_string_free (table->sides, TRUE);
    g_free (table);
}

void
cli_table_add_row (CliTable *table)
{
    table->next_column = 0;
}

void
cli_table_add (CliTable *table, gboolean right_aligned, const char *format, ...)
{
    g_autofree char *cell = NULL;
    va_list arguments;

    va_start (arguments, format);
    cell = g_strdelimit (g_strdup_vprintf (format, arguments), "\n\r\t", ' ');
    va_end (arguments);
    if (table->next_column > 0)
        table->rows->str[table->rows->len - 1] = '\t';
    if (table->next_column++ == table->sides->len)
        g_string_append_c (table->sides, right_aligned ? 'r' : 'l');
    g_string_append_printf (table->rows, "%s\n", cell);
}

void
cli_table_append_to (const CliTable *table, GString *text)
{
    if (table->rows->len > 0)
        wf_columns_append (text, table->rows->str, table->sides->str);
}
