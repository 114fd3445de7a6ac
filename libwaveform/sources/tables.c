/* Which declarations are tables, and what they hold. */
#include "sources/scan.h"

static gboolean
names_waveform (const char *name)
{
    const WfNameReading reading = wf_read_name (name);

    g_free (reading.stem);
    return reading.is_waveform;
}

static guint
count_numbers (const WfCode *code, WfSpan span)
{
    guint count = 0;

    for (guint i = span.first; i < MIN (span.end, span.first + 256); i++)
        count += wf_code_token (code, i)->kind == WF_TOKEN_NUMBER;
    return count;
}

/* What cannot be read is listed if it looks like a table, by its form or by its name. */
static gboolean
is_table (const WfCode *code, const WfDeclaration *declaration, WfValue value)
{
    const WfSpan body = declaration->symbol->body;
    const gboolean is_array =
        declaration->symbol->sizes[0].end > 0 &&
        (declaration->symbol->is_written || body.first > declaration->symbol->sizes[0].first);

    if (wf_code_token (code, body.first)->offset >= code->own_length)
        return FALSE;
    if (value.kind == WF_VALUE_BYTES)
        return (value.table == NULL || declaration->is_list) &&
               (value.length > 1 || declaration->has_opcode || names_waveform (declaration->name));
    if (value.kind != WF_VALUE_UNKNOWN || value.why == WF_WHY_TEXT)
        return FALSE;
    if (declaration->is_list && count_numbers (code, body) >= WF_SHORTEST_LUT)
        return TRUE;
    return (declaration->is_list || is_array || wf_code_token (code, body.end - 1)->op == ')' ||
            wf_code_token (code, body.first)->kind == WF_TOKEN_STRING) &&
           names_waveform (declaration->name);
}

static void
add_table (WfScan *scan, const WfDeclaration *declaration)
{
    WfCode *code = scan->code;
    WfSymbol *symbol = declaration->symbol;
    const WfValue value = wf_evaluate_symbol (code, symbol, 0);
    const guint opener = wf_find_list (code, symbol->body);
    WfTable *table;

    if (!is_table (code, declaration, value))
        return;
    table = wf_scan_add_table (scan, g_strdup (declaration->name), declaration->line);
    table->family = declaration->family;
    if (declaration->has_opcode) {
        table->opcode = declaration->opcode;
        if (wf_find_lut_register (NULL, table->opcode, NULL) == NULL ||
            (value.kind == WF_VALUE_BYTES && value.length < WF_SHORTEST_LUT))
            table->kind = WF_TABLE_SETTINGS;
    }
    wf_table_take_value (table, code, value);
    symbol->value.table = table;
    if (opener != G_MAXUINT)
        g_hash_table_insert (code->literals,
                             GUINT_TO_POINTER (wf_code_token (code, opener)->offset), table);
}

static WfSymbol *
find_patched (const WfCode *code, guint index)
{
    char text[WF_MAX_NAME];
    gboolean is_unclear;

    return wf_code_find_name (code, wf_token_copy (code, wf_code_token (code, index), text), index,
                              &is_unclear);
}

/* A table that starts as zeros and is then written into is computed, not patched. */
static void
note_patch (WfCode *code, guint index)
{
    const WfToken *name = wf_code_token (code, index);
    WfSymbol *symbol = find_patched (code, index);
    WfTable *table = symbol != NULL ? symbol->value.table : NULL;

    if (table == NULL || table->patched_line > 0 || table->bytes == NULL)
        return;
    table->patched_line = name->line;
    if (!wf_bytes_all_equal (wf_bytes_data (table->bytes, NULL), wf_table_length (table), 0))
        return;
    g_clear_pointer (&table->bytes, g_bytes_unref);
    symbol->value = wf_value_unknown (WF_WHY_RUN_TIME, name);
    symbol->value.table = table;
    wf_table_take_value (table, code, symbol->value);
}

void
wf_find_tables (WfScan *scan)
{
    g_autoptr (GArray) patches = g_array_new (FALSE, FALSE, sizeof (guint));
    g_autoptr (GArray) declarations = wf_find_declarations (scan->code, patches);

    for (guint i = 0; i < patches->len; i++) {
        WfSymbol *symbol = find_patched (scan->code, g_array_index (patches, guint, i));

        if (symbol != NULL)
            symbol->is_written = TRUE;
    }
    for (guint i = 0; i < declarations->len && scan->code->budget > 0; i++)
        add_table (scan, &g_array_index (declarations, WfDeclaration, i));
    for (guint i = 0; i < patches->len; i++)
        note_patch (scan->code, g_array_index (patches, guint, i));
}
