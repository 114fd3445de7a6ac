/* From --table and --role to one candidate. */
#include "sources/scan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_LISTED 8
#define MAX_PICKED 64

/* Only * and ? are special, since names hold brackets. */
static gboolean
glob_matches (const char *glob, const char *text, gboolean in_any_case)
{
    g_autofree char *pattern = in_any_case ? g_ascii_strdown (glob, -1) : NULL;
    g_autofree char *folded = in_any_case ? g_ascii_strdown (text, -1) : NULL;

    return g_pattern_match_simple (in_any_case ? pattern : glob, in_any_case ? folded : text);
}

/* A glob may add @LINE, or name the array or node that the table is part of, or a class. */
gboolean
wf_table_matches (const WfTable *table, const char *glob, gboolean in_any_case)
{
    const char *scope = g_strrstr (glob, "::");
    const char *at = strrchr (glob, '@');
    guint64 line;
    const gboolean has_line =
        at != NULL && g_ascii_string_to_unsigned (at + 1, 10, 0, G_MAXUINT, &line, NULL);
    const char *start = scope != NULL && (!has_line || scope < at) ? scope + 2 : glob;
    g_autofree char *pattern = has_line ? g_strndup (start, at - start) : g_strdup (start);
    g_autofree char *whole = g_strndup (table->name, strcspn (table->name, ".["));
    const char *part = strrchr (table->name, '.');

    if (has_line && line != table->line)
        return glob_matches (glob, table->name, in_any_case);
    return glob_matches (pattern, table->name, in_any_case) ||
           (table->family != 0 && glob_matches (pattern, whole, in_any_case)) ||
           (part != NULL && glob_matches (pattern, part + 1, in_any_case));
}

static char *
list_candidates (const GPtrArray *candidates)
{
    GString *list = g_string_new (NULL);

    for (guint i = 0; i < MIN (candidates->len, MAX_LISTED); i++) {
        g_autofree char *item =
            g_strdup_printf (_ ("%s (line %u)"), wf_candidate_get_name (candidates->pdata[i]),
                             wf_candidate_get_line (candidates->pdata[i]));

        wf_list_append (list, item);
    }
    if (candidates->len > MAX_LISTED)
        wf_list_append (list, "...");
    return g_string_free (list, FALSE);
}

static WfCandidate *
refuse_several (const GPtrArray *candidates, GError **error)
{
    g_autofree char *list = list_candidates (candidates);

    wf_error_set (
        error, WF_RULE_WHICH_TABLE, WF_AT_LINE (wf_candidate_get_line (candidates->pdata[0])),
        _ ("there are %u sets to choose from: %s; pick one (--table, as \"waveform scan\" shows)"),
        candidates->len, list);
    return NULL;
}

static gboolean
find_tables (const WfScan *scan, const char *glob, GPtrArray *found, GError **error)
{
    gboolean has_match = FALSE;

    for (int in_any_case = 0; in_any_case < 2 && !has_match; in_any_case++) {
        for (guint i = 0; i < scan->tables->len; i++) {
            WfTable *table = scan->tables->pdata[i];

            if (!wf_table_matches (table, glob, in_any_case))
                continue;
            has_match = TRUE;
            g_ptr_array_add (found, table);
        }
    }
    return has_match ||
           wf_fail (error, WF_RULE_WHICH_TABLE, WF_NOWHERE,
                    _ ("no table is named \"%s\"; \"waveform scan\" lists them"), glob);
}

static WfCandidate *
copy_candidate (const WfCandidate *model)
{
    WfCandidate *copy = wf_candidate_new (model->scan);

    g_array_append_vals (copy->members, model->members->data, model->members->len);
    copy->name = g_strdup (model->name);
    copy->keys = model->keys != NULL ? g_hash_table_ref (model->keys) : NULL;
    copy->bands = model->bands != NULL ? g_ptr_array_ref (model->bands) : NULL;
    return copy;
}

static gboolean
holds_luts (const WfTable *table)
{
    return table != NULL && table->kind != WF_TABLE_SETTINGS &&
           (table->kind != WF_TABLE_OTHER || table->reading.is_waveform);
}

/* How many of the picked tables the candidate has, if it has no other LUTs; else 0. */
static guint
count_covered (const WfCandidate *candidate, GHashTable *picked)
{
    g_autoptr (GHashTable) own = g_hash_table_new (NULL, NULL);

    for (guint i = 0; i < candidate->members->len; i++) {
        WfTable *table = wf_member (candidate, i)->table;

        if (!holds_luts (table))
            continue;
        if (!g_hash_table_contains (picked, table))
            return 0;
        g_hash_table_add (own, table);
    }
    return g_hash_table_size (own);
}

static gboolean
has_table (const WfCandidate *candidate, const WfTable *table)
{
    for (guint i = 0; i < candidate->members->len; i++) {
        if (wf_member (candidate, i)->table == table)
            return TRUE;
    }
    return FALSE;
}

/* A candidate that the scan found, if the tables are just its own; else an empty one. */
static WfCandidate *
match_candidate (const WfScan *scan, const GPtrArray *found, GError **error)
{
    g_autoptr (GHashTable) picked = g_hash_table_new (NULL, NULL);
    g_autoptr (GPtrArray) covered = g_ptr_array_new ();

    for (guint i = 0; i < found->len; i++) {
        if (holds_luts (found->pdata[i]))
            g_hash_table_add (picked, found->pdata[i]);
    }
    for (guint i = 0; i < scan->candidates->len; i++) {
        const guint count = count_covered (scan->candidates->pdata[i], picked);

        if (count > 0 && count == g_hash_table_size (picked))
            return copy_candidate (scan->candidates->pdata[i]);
        if (count > 0)
            g_ptr_array_add (covered, scan->candidates->pdata[i]);
    }
    return covered->len > 1 ? refuse_several (covered, error) : wf_candidate_new (scan);
}

static gboolean
add_tables (WfCandidate *candidate, const GPtrArray *found, GError **error)
{
    for (guint i = 0; i < found->len; i++) {
        WfTable *table = found->pdata[i];

        if ((table->kind == WF_TABLE_OTHER && !holds_luts (table) && found->len > 1) ||
            has_table (candidate, table))
            continue;
        if (candidate->members->len >= MAX_PICKED && candidate->bands == NULL)
            return wf_fail (error, WF_RULE_WHICH_TABLE, WF_AT_LINE (table->line),
                            _ ("that picks more than %u tables; name fewer"), MAX_PICKED);
        wf_candidate_add (candidate, (WfMember){ table, table->opcode, table->reading.lane });
    }
    return TRUE;
}

/* `role` is a LUT's name, a register's name, or an opcode; gathering resolves the names. */
static gboolean
add_role (WfCandidate *candidate, const char *role, const char *glob, GError **error)
{
    g_autoptr (GPtrArray) found = g_ptr_array_new ();
    WfMember member = { NULL, WF_NO_OPCODE, role, TRUE };
    guint64 opcode;

    if (!find_tables (candidate->scan, glob, found, error))
        return FALSE;
    member.table = found->pdata[0];
    if (found->len > 1)
        return wf_fail (
            error, WF_RULE_WHICH_TABLE, WF_AT_LINE (member.table->line),
            _ ("\"%s\" names %u tables, and the role %s takes one; add its line, as in %s@%u"),
            glob, found->len, role, member.table->name, member.table->line);
    if (g_ascii_string_to_unsigned (
            role + (g_ascii_strncasecmp (role, "0x", 2) == 0 ? 2 : g_ascii_tolower (*role) == 'r'),
            16, 0, G_MAXUINT8, &opcode, NULL) &&
        strpbrk (role, "0123456789") != NULL)
        member = (WfMember){ member.table, (int) opcode, NULL, TRUE };
    wf_candidate_add (candidate, member);
    return TRUE;
}

static WfCandidate *
select_only (const WfScan *scan, GError **error)
{
    const WfCandidate *first = scan->candidates->len > 0 ? scan->candidates->pdata[0] : NULL;
    g_autoptr (WfCandidate) lone = NULL;

    if (first != NULL)
        return scan->candidates->len == 1 || first->bands != NULL
                   ? copy_candidate (first)
                   : refuse_several (scan->candidates, error);
    for (guint i = 0; i < scan->tables->len; i++) {
        const WfTable *table = scan->tables->pdata[i];

        if (table->kind != WF_TABLE_OTHER && !wf_table_require_bytes (table, error))
            return NULL;
    }
    if (scan->tables->len != 1) {
        wf_error_set (error, WF_RULE_WHICH_TABLE, WF_NOWHERE,
                      scan->tables->len == 0
                          ? _ ("no table was found here; a driver without one uses the waveform in "
                               "its chip's OTP")
                          : _ ("none of the tables here looks like a waveform; list them "
                               "(\"waveform scan\"), and assign a role by hand (--role)"));
        return NULL;
    }
    lone = wf_candidate_new (scan);
    return add_tables (lone, scan->tables, error) ? g_steal_pointer (&lone) : NULL;
}

WfCandidate *
wf_scan_select (const WfScan *scan, const WfReadOptions *options, GError **error)
{
    g_autoptr (GPtrArray) found = g_ptr_array_new ();
    g_autoptr (WfCandidate) candidate = NULL;

    if (options->tables == NULL && options->roles == NULL)
        return select_only (scan, error);
    for (char **glob = options->tables; glob != NULL && *glob != NULL; glob++) {
        if (!find_tables (scan, *glob, found, error))
            return NULL;
    }
    candidate =
        options->roles == NULL ? match_candidate (scan, found, error) : wf_candidate_new (scan);
    if (candidate == NULL)
        return NULL;
    for (char **role = options->roles; role != NULL && *role != NULL; role += 2) {
        if (!add_role (candidate, role[0], role[1], error))
            return NULL;
    }
    return add_tables (candidate, found, error) ? g_steal_pointer (&candidate) : NULL;
}
