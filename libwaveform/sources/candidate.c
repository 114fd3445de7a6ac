/* A candidate's tables, its name, and the globs that pick it. */
#include "sources/scan.h"

#include <string.h>

/* Proving that a glob picks nothing else takes a pass over the tables. */
#define MAX_TABLES_FOR_GLOBS 1000

WfCandidate *
wf_candidate_new (const WfScan *scan)
{
    WfCandidate *candidate = g_new0 (WfCandidate, 1);

    candidate->scan = scan;
    candidate->members = g_array_new (FALSE, FALSE, sizeof (WfMember));
    return candidate;
}

void
wf_candidate_free (WfCandidate *candidate)
{
    g_free (candidate->name);
    g_strfreev (candidate->globs);
    g_array_unref (candidate->members);
    g_clear_pointer (&candidate->keys, g_hash_table_unref);
    g_clear_pointer (&candidate->bands, g_ptr_array_unref);
    g_free (candidate);
}

void
wf_candidate_add (WfCandidate *candidate, WfMember member)
{
    g_array_append_val (candidate->members, member);
}

const char *
wf_candidate_get_name (const WfCandidate *candidate)
{
    return candidate->name;
}

const WfTable *
wf_candidate_get_table (const WfCandidate *candidate, guint index)
{
    for (guint i = 0; i < candidate->members->len; i++) {
        if (wf_member (candidate, i)->table != NULL && index-- == 0)
            return wf_member (candidate, i)->table;
    }
    return NULL;
}

guint
wf_candidate_get_line (const WfCandidate *candidate)
{
    const WfTable *first = wf_candidate_get_table (candidate, 0);

    return first != NULL ? first->line : 0;
}

const char *const *
wf_candidate_get_globs (const WfCandidate *candidate)
{
    return (const char *const *) candidate->globs;
}

gboolean
wf_candidate_fits (const WfCandidate *candidate, const WfController *controller)
{
    if (wf_scan_get_controller (candidate->scan) != NULL)
        return wf_scan_get_controller (candidate->scan) == controller;
    for (guint i = 0; i < candidate->members->len; i++) {
        if (!wf_member_fits (wf_member (candidate, i), controller))
            return FALSE;
    }
    return TRUE;
}

void
wf_candidate_list_fits (const WfCandidate *candidate, GString *list)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (wf_candidate_fits (candidate, controller))
            wf_list_append (list, controller->id);
    }
}

static GPtrArray *
list_lut_tables (const WfCandidate *candidate)
{
    GPtrArray *tables = g_ptr_array_new ();

    for (guint i = 0; i < candidate->members->len; i++) {
        WfTable *table = wf_member (candidate, i)->table;

        if (table != NULL && table->kind != WF_TABLE_SETTINGS &&
            (tables->len > WF_MAX_LUTS || !g_ptr_array_find (tables, table, NULL)))
            g_ptr_array_add (tables, table);
    }
    return tables;
}

/* What the names start and end with, around a star. */
static char *
common_glob (const GPtrArray *tables)
{
    const char *model = ((WfTable *) tables->pdata[0])->name;
    const gsize length = strlen (model);
    gsize prefix = length;
    gsize suffix = length;
    gsize shortest = length;

    for (guint i = 1; i < tables->len; i++) {
        const char *name = ((WfTable *) tables->pdata[i])->name;
        const gsize own = strlen (name);
        gsize same = 0;

        while (same < prefix && name[same] == model[same])
            same++;
        prefix = same;
        for (same = 0;
             same < MIN (suffix, own) && name[own - same - 1] == model[length - same - 1];)
            same++;
        suffix = same;
        shortest = MIN (shortest, own);
    }
    while (prefix > 0 &&
           (g_ascii_isalnum (model[prefix - 1]) || (guint8) model[prefix - 1] >= 0x80))
        prefix--;
    for (suffix = MIN (suffix, shortest - prefix);
         suffix > 0 && (model[length - suffix] & 0xC0) == 0x80;)
        suffix--;
    return g_strdup_printf ("%.*s*%s", (int) prefix, model, model + length - suffix);
}

static gboolean
picks_exactly (const WfScan *scan, const char *glob, guint count)
{
    if (scan->tables->len > MAX_TABLES_FOR_GLOBS)
        return FALSE;
    for (guint i = 0; i < scan->tables->len; i++) {
        const WfTable *table = scan->tables->pdata[i];

        if ((table->kind != WF_TABLE_SETTINGS &&
             (table->kind != WF_TABLE_OTHER || table->reading.is_waveform)) &&
            wf_table_matches (table, glob, FALSE) && count-- == 0)
            return FALSE;
    }
    return TRUE;
}

static void
name_candidate (const WfScan *scan, WfCandidate *candidate)
{
    g_autoptr (GPtrArray) tables = list_lut_tables (candidate);
    g_autoptr (GStrvBuilder) globs = g_strv_builder_new ();
    gboolean is_enough;

    if (candidate->name == NULL)
        candidate->name = tables->len > 1 ? common_glob (tables)
                                          : g_strdup (((WfTable *) tables->pdata[0])->name);
    is_enough = candidate->keys != NULL ||
                (tables->len > 1 && picks_exactly (scan, candidate->name, tables->len));
    if (is_enough && candidate->bands == NULL)
        g_strv_builder_add (globs, candidate->name);
    for (guint i = 0; !is_enough && candidate->bands == NULL && i < tables->len; i++) {
        const WfTable *table = tables->pdata[i];
        g_autofree char *placed = g_strdup_printf ("%s@%u", table->name, table->line);

        g_strv_builder_add (globs, table->has_namesake ? placed : table->name);
    }
    candidate->globs = g_strv_builder_end (globs);
}

void
wf_name_candidates (WfScan *scan)
{
    for (guint i = 0; i < scan->candidates->len; i++)
        name_candidate (scan, scan->candidates->pdata[i]);
}
