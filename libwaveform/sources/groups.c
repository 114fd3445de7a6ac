/* Which tables make a set: those that one function sends together, or else those named alike. */
#include "sources/scan.h"

#define MAX_COMPANIONS 16
#define MAX_MEMBERS 32

typedef struct {
    WfScan *scan;
    GHashTable *by_key;     /* candidates */
    GHashTable *companions; /* a key to a GPtrArray of settings */
} Grouper;

static WfMember
member_for (WfTable *table)
{
    return (WfMember){ table, table->opcode, table->reading.lane };
}

static void
keep (Grouper *grouper, WfCandidate *candidate, char *key)
{
    g_ptr_array_add (grouper->scan->candidates, candidate);
    if (key != NULL)
        g_hash_table_insert (grouper->by_key, key, candidate);
}

static int
compare_addresses (gconstpointer a, gconstpointer b)
{
    const guintptr first = (guintptr) ((const WfMember *) a)->table;
    const guintptr second = (guintptr) ((const WfMember *) b)->table;

    return (first > second) - (first < second);
}

static char *
key_of_tables (const WfCandidate *run)
{
    g_autoptr (GArray) sorted = g_array_copy (run->members);
    GString *key = g_string_new ("tables");

    g_array_sort (sorted, compare_addresses);
    for (guint i = 0; i < sorted->len; i++)
        g_string_append_printf (key, " %p", (void *) g_array_index (sorted, WfMember, i).table);
    return g_string_free (key, FALSE);
}

/* Two writes of small arrays to these opcodes are common on other chips; three are not. */
static void
end_run (Grouper *grouper, WfCandidate **run)
{
    g_autoptr (WfCandidate) ended = g_steal_pointer (run);
    g_autofree char *key = NULL;

    if (ended == NULL ||
        ended->members->len < (wf_member (ended, 0)->table->reading.is_waveform ? 2U : 3U))
        return;
    key = key_of_tables (ended);
    if (g_hash_table_contains (grouper->by_key, key))
        return;
    for (guint i = 0; i < ended->members->len; i++)
        wf_member (ended, i)->table->is_grouped = TRUE;
    keep (grouper, g_steal_pointer (&ended), g_steal_pointer (&key));
}

static gboolean
run_has (const WfCandidate *run, int opcode, const WfTable *table)
{
    for (guint i = 0; run != NULL && i < run->members->len; i++) {
        if (table != NULL ? wf_member (run, i)->table == table
                          : wf_member (run, i)->opcode == opcode)
            return TRUE;
    }
    return FALSE;
}

/* A register that is written again starts the next set, unless the set's own tables swap. */
static void
group_by_writes (Grouper *grouper)
{
    const WfScan *scan = grouper->scan;
    WfCandidate *run = NULL;

    for (guint i = 0; i < scan->writes->len; i++) {
        const WfWrite *write = wf_write (scan, i);

        if (i > 0 && write[-1].trace != write->trace)
            end_run (grouper, &run);
        if (write->table == NULL || write->table->kind != WF_TABLE_LUT || write->table->skip > 0 ||
            wf_find_lut_register (NULL, write->opcode, NULL) == NULL)
            continue;
        if (run_has (run, write->opcode, NULL) && run_has (run, 0, write->table))
            continue;
        if (run_has (run, write->opcode, NULL))
            end_run (grouper, &run);
        run = run != NULL ? run : wf_candidate_new (scan);
        wf_candidate_add (run,
                          (WfMember){ write->table, write->opcode, write->table->reading.lane });
    }
    end_run (grouper, &run);
}

static char *
key_of_kin (const WfTable *table)
{
    if (table->family != 0)
        return g_strdup_printf ("family %u", table->family);
    return g_strdup_printf ("stem %u %s", table->occurrence, table->reading.stem);
}

static void
group_by_name (Grouper *grouper, WfTable *table)
{
    g_autofree char *key = table->kind == WF_TABLE_LUT ? key_of_kin (table) : NULL;
    WfCandidate *candidate = key != NULL ? g_hash_table_lookup (grouper->by_key, key) : NULL;

    if (candidate == NULL || candidate->members->len == MAX_MEMBERS) {
        candidate = wf_candidate_new (grouper->scan);
        keep (grouper, candidate, g_steal_pointer (&key));
    }
    wf_candidate_add (candidate, member_for (table));
    table->is_grouped = TRUE;
}

static void
note_companion (Grouper *grouper, WfTable *table)
{
    char *key = key_of_kin (table);
    GPtrArray *list = g_hash_table_lookup (grouper->companions, key);

    if (list == NULL)
        g_hash_table_insert (grouper->companions, key, list = g_ptr_array_new ());
    else
        g_free (key);
    if (list->len < MAX_COMPANIONS)
        g_ptr_array_add (list, table);
}

static void
add_companions (Grouper *grouper, WfCandidate *candidate)
{
    g_autofree char *key = key_of_kin (wf_member (candidate, 0)->table);
    const GPtrArray *list = g_hash_table_lookup (grouper->companions, key);

    for (guint i = 0; list != NULL && i < list->len; i++)
        wf_candidate_add (candidate, member_for (list->pdata[i]));
}

static int
compare_lines (gconstpointer a, gconstpointer b)
{
    const guint first = wf_candidate_get_line (*(WfCandidate *const *) a);
    const guint second = wf_candidate_get_line (*(WfCandidate *const *) b);

    return (first > second) - (first < second);
}

/* One table with a role's letters in its name, and nothing else to say so, is no waveform. */
static void
drop_strays (GPtrArray *candidates)
{
    guint n_kept = 0;

    for (guint i = 0; i < candidates->len; i++) {
        WfCandidate *candidate = candidates->pdata[i];
        const WfTable *first = wf_member (candidate, 0)->table;

        if (candidate->members->len == 1 && first->kind == WF_TABLE_LUT &&
            !first->reading.is_waveform && !first->is_lone && first->skip == 0)
            continue;
        candidates->pdata[i] = candidates->pdata[n_kept];
        candidates->pdata[n_kept++] = candidate;
    }
    g_ptr_array_set_size (candidates, (int) n_kept);
}

void
wf_group_tables (WfScan *scan)
{
    g_autoptr (GHashTable) by_key = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr (GHashTable) companions =
        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_ptr_array_unref);
    Grouper grouper = { scan, by_key, companions };

    group_by_writes (&grouper);
    for (guint i = 0; i < scan->tables->len; i++) {
        WfTable *table = scan->tables->pdata[i];

        if (table->kind == WF_TABLE_SETTINGS)
            note_companion (&grouper, table);
        else if (table->kind != WF_TABLE_OTHER && !table->is_grouped)
            group_by_name (&grouper, table);
    }
    drop_strays (scan->candidates);
    for (guint i = 0; i < scan->candidates->len; i++)
        add_companions (&grouper, scan->candidates->pdata[i]);
    g_ptr_array_sort (scan->candidates, compare_lines);
}
