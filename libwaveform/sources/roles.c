/* What each table is for. Where the code sends it counts most, then its name, then its length. */
#include "sources/scan.h"

#define LONGEST_LUT 300
/* Below this, a length alone is too common among other arrays to mean a waveform. */
#define SHORTEST_TELLING_LENGTH 70
/* So is one entry for each value of a byte: bit mirrors, gamma curves and CRC tables have that. */
#define BYTE_MAP_LENGTH 256
#define FEWEST_OPCODE_ROWS 3

static const guint8 *
bytes_of (const WfTable *table)
{
    return wf_bytes_data (table->bytes, NULL);
}

static gboolean
fits_a_lane (const WfTable *table, gsize skip, gboolean exactly)
{
    const gsize length = wf_table_length (table) - skip;

    for (const WfLutRegister *lut = wf_lut_registers (); lut->controller != NULL; lut++) {
        if (lut->lane != NULL && (exactly ? lut->reg->length == length
                                          : wf_lut_fits (lut, bytes_of (table) + skip, length)))
            return TRUE;
    }
    return FALSE;
}

static const char *
lane_of_opcode (int opcode)
{
    for (const WfLutRegister *lut = wf_lut_registers (); lut->controller != NULL; lut++) {
        if (lut->reg->opcode == opcode && lut->lane != NULL)
            return lut->lane;
    }
    return NULL;
}

static gboolean
starts_with_lut_opcode (const WfTable *row)
{
    return wf_table_length (row) > WF_SHORTEST_LUT &&
           wf_find_lut_register (NULL, bytes_of (row)[0], NULL) != NULL;
}

/* Rows start with opcodes if several are those of different LUTs, or if each sets one apart. */
static gboolean
are_opcode_rows (WfTable *const *rows, guint count)
{
    gboolean seen[256] = { FALSE };
    gboolean all_have_heads = TRUE;
    guint n_luts = 0;

    for (guint i = 0; i < count; i++) {
        if (rows[i]->opcode != WF_NO_OPCODE || rows[i]->kind != WF_TABLE_OTHER ||
            rows[i]->reading.lane != NULL)
            return FALSE;
        all_have_heads &= rows[i]->head > 0;
        if (!starts_with_lut_opcode (rows[i]))
            continue;
        if (seen[bytes_of (rows[i])[0]])
            return FALSE;
        seen[bytes_of (rows[i])[0]] = TRUE;
        n_luts++;
    }
    return n_luts >= (all_have_heads ? 1 : FEWEST_OPCODE_ROWS);
}

static void
read_opcode_rows (WfTable *const *rows, guint count)
{
    for (guint i = 0; i < count; i++) {
        WfTable *row = rows[i];

        row->kind =
            row->bytes == NULL || starts_with_lut_opcode (row) ? WF_TABLE_LUT : WF_TABLE_SETTINGS;
        if (wf_table_length (row) == 0)
            continue;
        row->opcode = bytes_of (row)[0];
        row->skip = MAX (row->head, 1);
    }
}

static void
find_opcode_rows (const GPtrArray *list)
{
    WfTable *const *tables = (WfTable *const *) list->pdata;

    for (guint first = 0, end; first < list->len; first = end) {
        for (end = first + 1; end < list->len && tables[end]->family == tables[first]->family;)
            end++;
        if (tables[first]->family != 0 && are_opcode_rows (tables + first, end - first))
            read_opcode_rows (tables + first, end - first);
    }
}

static void
follow_writes (const WfScan *scan)
{
    for (guint i = 0; i < scan->writes->len; i++) {
        const WfWrite *write = wf_write (scan, i);
        WfTable *table = write->table;

        if (table != NULL && table->kind == WF_TABLE_OTHER && table->opcode == WF_NO_OPCODE &&
            (table->bytes == NULL ? table->reading.is_waveform
                                  : wf_table_length (table) >= WF_SHORTEST_LUT) &&
            wf_find_lut_register (NULL, write->opcode, NULL) != NULL &&
            (lane_of_opcode (write->opcode) == NULL || wf_table_length (table) <= LONGEST_LUT))
            table->opcode = write->opcode;
    }
}

static gboolean
is_image (const WfTable *table)
{
    const WfController *controller;

    for (guint i = 0; table->is_lone && (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (wf_image_size_fits (controller, wf_table_length (table)) &&
            wf_table_length (table) > 0 &&
            (!controller->image->is_flash || table->line == 0 || table->reading.is_waveform))
            return TRUE;
    }
    return FALSE;
}

/* One command alone may be a LUT whose first two bytes happen to frame the rest. */
static WfTableKind
try_stream (WfTable *table, gboolean is_whole)
{
    gboolean has_luts;
    g_autoptr (GArray) commands = wf_read_stream (table->bytes, table->line, &has_luts);
    const gboolean is_named = table->reading.is_sequence;

    if (commands == NULL || (!has_luts && !is_named) ||
        (commands->len == 1 && !is_named && (is_whole || fits_a_lane (table, 0, TRUE))))
        return WF_TABLE_OTHER;
    table->commands = g_steal_pointer (&commands);
    return has_luts ? WF_TABLE_STREAM : WF_TABLE_SETTINGS;
}

static WfTableKind
classify (WfTable *table)
{
    const WfNameReading *name = &table->reading;
    const gsize length = wf_table_length (table);
    const gboolean names_lane = name->lane != NULL || name->opcode != WF_NO_OPCODE;
    const int opcode = table->opcode != WF_NO_OPCODE ? table->opcode : name->opcode;
    const gboolean is_whole =
        table->bytes != NULL && wf_fit_whole (NULL, table->bytes).kind != WF_FIT_NONE;
    WfTableKind kind = WF_TABLE_OTHER;

    if (opcode != WF_NO_OPCODE && lane_of_opcode (opcode) == NULL)
        return WF_TABLE_WHOLE;
    if (table->bytes == NULL && (names_lane || opcode != WF_NO_OPCODE))
        return WF_TABLE_LUT;
    if (table->bytes == NULL)
        return name->is_waveform   ? WF_TABLE_WHOLE
               : name->is_sequence ? WF_TABLE_SETTINGS
                                   : WF_TABLE_OTHER;
    if (table->opcode == WF_NO_OPCODE && (!names_lane || name->is_sequence))
        kind = try_stream (table, is_whole);
    if (kind != WF_TABLE_OTHER)
        return kind;
    if ((names_lane || opcode != WF_NO_OPCODE) && length >= WF_SHORTEST_LUT &&
        length <= LONGEST_LUT &&
        (!is_whole || (length < SHORTEST_TELLING_LENGTH && fits_a_lane (table, 0, FALSE))))
        return WF_TABLE_LUT;
    if (is_whole &&
        (name->is_waveform || table->is_lone || opcode != WF_NO_OPCODE ||
         (length >= SHORTEST_TELLING_LENGTH && length != BYTE_MAP_LENGTH && !name->is_sequence)))
        return WF_TABLE_WHOLE;
    return is_image (table) ? WF_TABLE_IMAGE : WF_TABLE_OTHER;
}

/* A table may start with the opcode that its name gives. */
static void
drop_own_opcode (WfTable *table)
{
    if (table->kind == WF_TABLE_LUT && table->bytes != NULL && table->skip == 0 &&
        table->opcode == WF_NO_OPCODE && !fits_a_lane (table, 0, TRUE) &&
        fits_a_lane (table, 1, TRUE) &&
        wf_find_lut_register (NULL, bytes_of (table)[0], table->reading.lane) != NULL &&
        (table->reading.lane != NULL || table->reading.opcode == bytes_of (table)[0]))
        table->skip = 1;
}

static const char *
describe_lut (const WfTable *table)
{
    const char *named = table->reading.lane;

    if (table->opcode == WF_NO_OPCODE)
        return table->reading.is_ambiguous ? "ambiguous" : named;
    if (named != NULL && wf_find_lut_register (NULL, table->opcode, named) != NULL)
        return named;
    return lane_of_opcode (table->opcode) != NULL ? lane_of_opcode (table->opcode) : "luts";
}

static const char *
describe (const WfTable *table)
{
    switch (table->kind) {
    case WF_TABLE_LUT:
        return describe_lut (table);
    case WF_TABLE_WHOLE:
        return table->bytes != NULL && wf_fit_whole (NULL, table->bytes).kind == WF_FIT_BAND
                   ? "band"
                   : "luts";
    case WF_TABLE_STREAM:
        return "commands";
    case WF_TABLE_SETTINGS:
        return "settings";
    case WF_TABLE_IMAGE:
        return "image";
    default:
        return NULL;
    }
}

static void
read_names (const GPtrArray *tables)
{
    g_autoptr (GHashTable) latest = g_hash_table_new (g_str_hash, g_str_equal);

    for (guint i = 0; i < tables->len; i++) {
        WfTable *table = tables->pdata[i];
        WfTable *namesake = g_hash_table_lookup (latest, table->name);

        table->reading = wf_read_name (table->name);
        table->is_lone = tables->len == 1;
        if (namesake != NULL) {
            table->has_namesake = namesake->has_namesake = TRUE;
            table->occurrence = namesake->occurrence + 1;
        }
        g_hash_table_insert (latest, table->name, table);
    }
}

void
wf_assign_roles (WfScan *scan)
{
    read_names (scan->tables);
    find_opcode_rows (scan->tables);
    follow_writes (scan);
    for (guint i = 0; i < scan->tables->len; i++) {
        WfTable *table = scan->tables->pdata[i];

        if (table->kind == WF_TABLE_OTHER) {
            table->kind = classify (table);
            drop_own_opcode (table);
        }
        if (table->opcode == WF_NO_OPCODE && !table->reading.is_ambiguous &&
            table->kind == WF_TABLE_LUT)
            table->opcode = table->reading.opcode;
        table->role = describe (table);
    }
}
