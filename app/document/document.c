#include "document/document-private.h"

#include <string.h>

G_DEFINE_FINAL_TYPE (EditorDocument, editor_document, G_TYPE_OBJECT)

typedef struct {
    WfSet *set;
    EditorPlace selection;
} Snapshot;

static void
snapshot_free (gpointer data)
{
    Snapshot *snapshot = data;

    g_clear_pointer (&snapshot->set, wf_set_free);
    g_free (snapshot);
}

static GPtrArray *
history_new (void)
{
    return g_ptr_array_new_with_free_func (snapshot_free);
}

static int
first_lut (const WfBand *band)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE)
            return (int) lut;
    }
    return wf_band_get_n_luts (band) > 0 ? 0 : -1;
}

static EditorPlace
nearest_place (const WfSet *set, EditorPlace place)
{
    const WfBand *band;

    place.band = CLAMP (place.band, 0, (int) wf_set_get_n_bands (set) - 1);
    band = wf_set_get_band (set, place.band);
    if (place.lut < 0 || place.lut >= (int) wf_band_get_n_luts (band))
        place.lut = first_lut (band);
    if (place.lut < 0)
        return (EditorPlace){ place.band, -1, -1, -1 };
    place.group = CLAMP (place.group, -1, (int) wf_band_get_n_groups (band, place.lut) - 1);
    place.phase =
        CLAMP (place.phase, -1, (int) wf_band_get_limit (band, place.lut, WF_LIMIT_PHASES) - 1);
    if (place.group < 0)
        place.phase = -1;
    return place;
}

static gboolean
move_selection (EditorDocument *self, EditorPlace place)
{
    const EditorPlace before = self->selection;

    self->selection = nearest_place (self->set, place);
    return memcmp (&before, &self->selection, sizeof before) != 0;
}

/* What the reader said is about the file, so it is shown only while the set is the file's. */
void
editor_document_recheck (EditorDocument *self)
{
    const gboolean as_read = self->read_findings != NULL && !editor_document_is_modified (self);

    g_clear_pointer (&self->findings, wf_findings_free);
    self->findings = wf_findings_new ();
    for (guint i = 0; as_read && i < wf_findings_get_length (self->read_findings); i++)
        wf_findings_add (self->findings, wf_findings_get (self->read_findings, i));
    wf_set_check (self->set, self->findings);
}

/* Takes `set` and `xml`, which may be NULL if it is not yet known. */
static void
adopt (EditorDocument *self, WfSet *set, GBytes *xml, EditorPlace selection)
{
    WfSet *old_set = self->set;
    gboolean moved;

    g_clear_pointer (&self->xml, g_bytes_unref);
    self->set = set;
    self->xml = xml != NULL ? xml : wf_set_encode (set, WF_FORMAT_XML, NULL, NULL, NULL);
    moved = move_selection (self, selection);
    editor_document_recheck (self);
    editor_document_update_draft (self);
    g_signal_emit_by_name (self, "changed");
    if (moved)
        g_signal_emit_by_name (self, "selection-changed");
    g_signal_emit_by_name (self, "file-changed");
    g_clear_pointer (&old_set, wf_set_free);
}

void
editor_document_seal_step (EditorDocument *self)
{
    g_clear_pointer (&self->step_origin, g_bytes_unref);
    g_clear_pointer (&self->shelved_redo, g_ptr_array_unref);
    self->run = NULL;
}

void
editor_document_reset (EditorDocument *self, WfSet *set)
{
    editor_document_seal_step (self);
    self->in_step = FALSE;
    g_ptr_array_set_size (self->undo, 0);
    g_ptr_array_set_size (self->redo, 0);
    self->selection = (EditorPlace){ -1, -1, -1, -1 };
    adopt (self, set, NULL, (EditorPlace){ wf_set_pick_band (set, 22 * WF_DEGREE, 0), -1, -1, -1 });
}

static void
push (EditorDocument *self, GPtrArray *history)
{
    Snapshot *snapshot = g_new (Snapshot, 1);

    *snapshot = (Snapshot){ g_steal_pointer (&self->set), self->selection };
    g_ptr_array_add (history, snapshot);
}

static void
open_step (EditorDocument *self)
{
    push (self, self->undo);
    self->step_origin = g_bytes_ref (self->xml);
    self->shelved_redo = self->redo;
    self->redo = history_new ();
}

/* Removes the open step from the history, and gives the state before it. */
static Snapshot *
withdraw_step (EditorDocument *self)
{
    g_ptr_array_unref (self->redo);
    self->redo = g_steal_pointer (&self->shelved_redo);
    g_clear_pointer (&self->step_origin, g_bytes_unref);
    return g_ptr_array_steal_index (self->undo, self->undo->len - 1);
}

static gboolean
refuse (EditorDocument *self, const GError *error)
{
    g_signal_emit_by_name (self, "refused", error->message);
    return FALSE;
}

/* Takes `taken`. */
static gboolean
commit (EditorDocument *self, WfSet *taken, EditorPlace selection)
{
    g_autoptr (WfSet) set = taken;
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) xml = wf_set_encode (set, WF_FORMAT_XML, NULL, NULL, &error);

    if (xml == NULL)
        return refuse (self, error);
    if (g_bytes_equal (xml, self->xml)) {
        editor_document_select (self, selection);
        return TRUE;
    }
    if (!self->in_step)
        editor_document_seal_step (self);
    if (self->step_origin == NULL)
        open_step (self);
    else if (g_bytes_equal (xml, self->step_origin))
        snapshot_free (withdraw_step (self));
    adopt (self, g_steal_pointer (&set), g_steal_pointer (&xml), selection);
    return TRUE;
}

gboolean
editor_document_edit (EditorDocument *self, EditorEditFunc func, gconstpointer data)
{
    g_autoptr (WfSet) copy = wf_set_copy (self->set);
    g_autoptr (GError) error = NULL;
    EditorPlace selection = self->selection;

    if (!func (copy, &selection, data, &error))
        return refuse (self, error);
    return commit (self, g_steal_pointer (&copy), selection);
}

gboolean
editor_document_replace_set (EditorDocument *self, WfSet *set)
{
    return commit (self, set, self->selection);
}

void
editor_document_begin_step (EditorDocument *self, gconstpointer run)
{
    if (run == NULL || run != self->run)
        editor_document_seal_step (self);
    self->in_step = TRUE;
    self->run = run;
}

void
editor_document_end_step (EditorDocument *self)
{
    self->in_step = FALSE;
}

gboolean
editor_document_is_in_step (EditorDocument *self)
{
    return self->in_step;
}

static void
restore (EditorDocument *self, Snapshot *snapshot)
{
    self->in_step = FALSE;
    editor_document_seal_step (self);
    adopt (self, g_steal_pointer (&snapshot->set), NULL, snapshot->selection);
    snapshot_free (snapshot);
}

void
editor_document_cancel_step (EditorDocument *self)
{
    if (self->in_step && self->step_origin != NULL)
        restore (self, withdraw_step (self));
    self->in_step = FALSE;
}

gboolean
editor_document_can_undo (EditorDocument *self)
{
    return self->undo->len > 0;
}

gboolean
editor_document_can_redo (EditorDocument *self)
{
    return self->redo->len > 0;
}

static void
travel (EditorDocument *self, GPtrArray *from, GPtrArray *to)
{
    if (from->len == 0)
        return;
    push (self, to);
    restore (self, g_ptr_array_steal_index (from, from->len - 1));
}

void
editor_document_undo (EditorDocument *self)
{
    travel (self, self->undo, self->redo);
}

void
editor_document_redo (EditorDocument *self)
{
    travel (self, self->redo, self->undo);
}

const WfSet *
editor_document_get_set (EditorDocument *self)
{
    return self->set;
}

GBytes *
editor_document_get_xml (EditorDocument *self)
{
    return self->xml;
}

const WfFindings *
editor_document_get_findings (EditorDocument *self)
{
    return self->findings;
}

gboolean
editor_findings_include (const WfFindings *findings, const char *rule)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        if (g_str_equal (wf_finding_get_rule (wf_findings_get (findings, i)), rule))
            return TRUE;
    }
    return FALSE;
}

EditorPlace
editor_document_get_selection (EditorDocument *self)
{
    return self->selection;
}

const WfBand *
editor_document_get_band (EditorDocument *self)
{
    return self->set != NULL ? wf_set_get_band (self->set, self->selection.band) : NULL;
}

const WfGroup *
editor_document_get_group (EditorDocument *self)
{
    if (self->selection.group < 0)
        return NULL;
    return wf_band_get_group (editor_document_get_band (self), self->selection.lut,
                              self->selection.group);
}

void
editor_document_select (EditorDocument *self, EditorPlace place)
{
    if (!move_selection (self, place))
        return;
    if (!self->in_step)
        editor_document_seal_step (self);
    g_signal_emit_by_name (self, "selection-changed");
}

void
editor_document_select_finding (EditorDocument *self, const WfFinding *finding)
{
    EditorPlace place = { wf_finding_get_band (finding), self->selection.lut, -1, -1 };

    if (place.band < 0 || place.band >= (int) wf_set_get_n_bands (self->set))
        return;
    if (wf_finding_get_lut (finding) != NULL)
        place.lut = wf_band_find_lut (wf_set_get_band (self->set, place.band),
                                      wf_finding_get_lut (finding), NULL);
    place.group = wf_finding_get_group (finding);
    editor_document_select (self, place);
}

gboolean
editor_document_get_linked (EditorDocument *self)
{
    return self->linked;
}

void
editor_document_set_linked (EditorDocument *self, gboolean linked)
{
    self->linked = linked;
}

EditorDocument *
editor_document_new (void)
{
    return g_object_new (EDITOR_TYPE_DOCUMENT, NULL);
}

static void
editor_document_finalize (GObject *object)
{
    EditorDocument *self = EDITOR_DOCUMENT (object);

    editor_document_clear_file (self);
    editor_document_seal_step (self);
    g_clear_pointer (&self->set, wf_set_free);
    g_clear_pointer (&self->xml, g_bytes_unref);
    g_clear_pointer (&self->findings, wf_findings_free);
    g_ptr_array_unref (self->undo);
    g_ptr_array_unref (self->redo);
    G_OBJECT_CLASS (editor_document_parent_class)->finalize (object);
}

static void
editor_document_class_init (EditorDocumentClass *class)
{
    static const char *const plain[] = { "changed", "selection-changed", "file-changed" };

    G_OBJECT_CLASS (class)->finalize = editor_document_finalize;
    for (guint i = 0; i < G_N_ELEMENTS (plain); i++)
        g_signal_new (plain[i], EDITOR_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                      G_TYPE_NONE, 0);
    g_signal_new ("refused", EDITOR_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
editor_document_init (EditorDocument *self)
{
    self->undo = history_new ();
    self->redo = history_new ();
    self->selection = (EditorPlace){ -1, -1, -1, -1 };
}
