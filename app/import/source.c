#include "import/source.h"

static gboolean
has_role (const WfTable *table, const char *role)
{
    return g_strcmp0 (wf_table_get_role (table), role) == 0;
}

gboolean
editor_scan_needs_picker (const WfScan *scan, const char *path)
{
    for (guint i = 0; i < wf_scan_get_n_tables (scan); i++) {
        const WfTable *table = wf_scan_get_table (scan, i);

        if (wf_format_is_source (wf_format_for_path (path)) ||
            (!has_role (table, NULL) && !has_role (table, "image")))
            return TRUE;
    }
    return FALSE;
}

static void
entry_free (gpointer entry)
{
    g_ptr_array_unref (((EditorEntry *) entry)->tables);
    g_free (entry);
}

static EditorEntry *
add_entry (GPtrArray *entries, const char *name, guint line, const WfCandidate *candidate)
{
    EditorEntry *entry = g_new (EditorEntry, 1);

    *entry = (EditorEntry){ name, line, candidate, g_ptr_array_new () };
    g_ptr_array_add (entries, entry);
    return entry;
}

static void
add_candidate (GPtrArray *entries, const WfCandidate *candidate, GHashTable *used)
{
    EditorEntry *entry = add_entry (entries, wf_candidate_get_name (candidate),
                                    wf_candidate_get_line (candidate), candidate);
    const WfTable *table;

    for (guint i = 0; (table = wf_candidate_get_table (candidate, i)) != NULL; i++) {
        if (!g_ptr_array_find (entry->tables, table, NULL))
            g_ptr_array_add (entry->tables, (gpointer) table);
        g_hash_table_add (used, (gpointer) table);
    }
}

/* Beside real sets, a table with no hint of a role is a font or a picture. */
GPtrArray *
editor_scan_list_entries (const WfScan *scan)
{
    GPtrArray *entries = g_ptr_array_new_with_free_func (entry_free);
    g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);
    const guint n_candidates = wf_scan_get_n_candidates (scan);

    for (guint i = 0; i < n_candidates; i++)
        add_candidate (entries, wf_scan_get_candidate (scan, i), used);
    for (guint i = 0; i < wf_scan_get_n_tables (scan); i++) {
        const WfTable *table = wf_scan_get_table (scan, i);

        if (wf_table_get_bytes (table) != NULL && !g_hash_table_contains (used, table) &&
            (n_candidates == 0 || has_role (table, "ambiguous")))
            g_ptr_array_add (
                add_entry (entries, wf_table_get_name (table), wf_table_get_line (table), NULL)
                    ->tables,
                (gpointer) table);
    }
    return entries;
}

static gboolean
could_be_a_lut (const EditorEntry *entry, const WfScan *scan, const WfController *controller)
{
    g_autoptr (WfSet) blank = wf_set_new (controller, NULL, NULL);
    const WfBand *band = blank != NULL ? wf_set_get_band (blank, 0) : NULL;

    for (guint lut = 0; band != NULL && lut < wf_band_get_n_luts (band); lut++) {
        const char *role = wf_band_get_lut_name (band, lut);
        g_autoptr (WfFindings) findings = wf_findings_new ();
        g_autoptr (WfSet) set = editor_entry_assemble (
            entry, scan, (EditorPick){ controller, wf_band_get_mode (band), &role }, findings,
            NULL);

        if (set != NULL && !editor_findings_include (findings, "table-length"))
            return TRUE;
    }
    return FALSE;
}

GPtrArray *
editor_entry_list_controllers (const EditorEntry *entry, const WfScan *scan)
{
    GPtrArray *fitting = g_ptr_array_new ();
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (entry->candidate != NULL ? wf_candidate_fits (entry->candidate, controller)
                                     : could_be_a_lut (entry, scan, controller))
            g_ptr_array_add (fitting, (gpointer) controller);
    }
    return fitting;
}

GPtrArray *
editor_entry_list_modes (const EditorEntry *entry, const WfScan *scan,
                         const WfController *controller)
{
    g_autoptr (GPtrArray) all = g_ptr_array_new ();
    g_autoptr (GPtrArray) fitting = g_ptr_array_new ();
    const char *mode;

    for (guint i = 0; (mode = wf_controller_get_mode (controller, i)) != NULL; i++) {
        g_autoptr (WfSet) set =
            editor_entry_assemble (entry, scan, (EditorPick){ controller, mode }, NULL, NULL);

        g_ptr_array_add (all, (gpointer) mode);
        if (set != NULL)
            g_ptr_array_add (fitting, (gpointer) mode);
    }
    return g_ptr_array_ref (fitting->len > 0 ? fitting : all);
}

static char *
glob_for (const WfTable *table)
{
    return g_strdup_printf ("%s@%u", wf_table_get_name (table), wf_table_get_line (table));
}

WfReadOptions *
editor_entry_make_options (const EditorEntry *entry, EditorPick pick)
{
    WfReadOptions *options = wf_read_options_new ();
    const char *const *globs =
        entry->candidate != NULL ? wf_candidate_get_globs (entry->candidate) : NULL;

    wf_read_options_set_controller (options, pick.controller);
    wf_read_options_set_mode (options, pick.mode);
    for (guint i = 0; globs != NULL && globs[i] != NULL; i++)
        wf_read_options_add_table (options, globs[i]);
    for (guint i = 0; i < entry->tables->len; i++) {
        g_autofree char *glob = glob_for (entry->tables->pdata[i]);

        if (pick.roles != NULL && pick.roles[i] != NULL)
            wf_read_options_add_role (options, pick.roles[i], glob);
        else if (globs == NULL)
            wf_read_options_add_table (options, glob);
    }
    return options;
}

WfSet *
editor_entry_assemble (const EditorEntry *entry, const WfScan *scan, EditorPick pick,
                       WfFindings *findings, GError **error)
{
    g_autoptr (WfReadOptions) options = editor_entry_make_options (entry, pick);

    return wf_scan_assemble (scan, options, findings, error);
}

static GBytes *
encode_lut (const WfBand *band, guint lut)
{
    g_autoptr (WfByteMap) map = wf_byte_map_new_for_registers (band);
    GByteArray *bytes = g_byte_array_new ();
    int opcode = -1;

    for (guint i = 0; opcode < 0 && i < wf_byte_map_get_length (map); i++) {
        if (wf_byte_map_holds (map, i, lut, -1, -1))
            opcode = wf_byte_map_get_opcode (map, i);
    }
    for (guint i = 0; i < wf_byte_map_get_length (map); i++) {
        const guint8 value = wf_byte_map_get_value (map, i);

        if (wf_byte_map_get_opcode (map, i) == opcode)
            g_byte_array_append (bytes, &value, 1);
    }
    return g_byte_array_free_to_bytes (bytes);
}

static gboolean
copy_lut (WfBand *band, const WfBand *model, guint lut)
{
    g_autoptr (GBytes) wanted = encode_lut (model, lut);
    g_autoptr (GBytes) made = NULL;

    while (wf_band_get_n_groups (band, lut) > 0) {
        if (!wf_band_remove_group (band, lut, 0, NULL))
            return FALSE;
    }
    for (guint group = 0; group < wf_band_get_n_groups (model, lut); group++) {
        if (!wf_band_paste_group (band, lut, group, model, lut, group, NULL))
            return FALSE;
    }
    made = encode_lut (band, lut);
    return g_bytes_equal (made, wanted);
}

WfSet *
editor_entry_replace_lut (const EditorEntry *entry, const WfScan *scan, EditorDocument *document)
{
    const WfBand *band = editor_document_get_band (document);
    const EditorPlace at = editor_document_get_selection (document);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) model = NULL;
    g_autoptr (WfSet) set = NULL;
    const char *role;

    if (band == NULL || at.lut < 0 || entry->tables->len != 1 ||
        wf_band_get_limit (band, at.lut, WF_LIMIT_SHARED_TIMING))
        return NULL;
    role = wf_band_get_lut_name (band, at.lut);
    set = wf_set_copy (editor_document_get_set (document));
    model = editor_entry_assemble (
        entry, scan, (EditorPick){ wf_set_get_controller (set), wf_band_get_mode (band), &role },
        findings, NULL);
    if (model == NULL || editor_findings_include (findings, "table-length") ||
        !copy_lut (wf_set_get_band (set, at.band), wf_set_get_band (model, 0), at.lut))
        return NULL;
    return g_steal_pointer (&set);
}
