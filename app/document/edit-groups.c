#include "document/edits.h"

/* A group with no frames would end the LUT on some chips. */
#define NEW_GROUP_FRAMES 10

struct EditorClip {
    WfSet *set;
    EditorPlace place;
};

typedef struct Change Change;

/* A change to one LUT, which is repeated in those that are linked to it. */
struct Change {
    gboolean (*apply) (WfBand *band, guint lut, const Change *change, GError **error);
    gboolean linked;
    EditorPlace at;
    guint needed_groups; /* a linked LUT with fewer is left alone */
    EditorPlace selection;
    EditorField field;
    guint index, value;
    const EditorClip *clip;
};

/* The border is left out, because one border LUT can serve every band. */
static gboolean
follows (const WfBand *band, guint lut, const Change *change)
{
    const WfLutRole role = wf_band_get_lut_role (band, lut);

    return change->linked && (int) lut != change->at.lut &&
           !wf_band_get_limit (band, lut, WF_LIMIT_SHARED_TIMING) && role != WF_LUT_UNUSED &&
           role != WF_LUT_BORDER && wf_band_get_n_groups (band, lut) >= change->needed_groups &&
           (role != WF_LUT_GATE || wf_band_get_n_groups (band, lut) > 0) &&
           wf_band_has_lut (band, lut);
}

static gboolean
apply_change (WfSet *set, EditorPlace *selection, gconstpointer data, GError **error)
{
    const Change *change = data;
    WfBand *band = wf_set_get_band (set, change->at.band);

    if (!change->apply (band, change->at.lut, change, error))
        return FALSE;
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (follows (band, lut, change) && !change->apply (band, lut, change, error))
            return FALSE;
    }
    *selection = change->selection;
    return TRUE;
}

static Change
change_at_selection (EditorDocument *document)
{
    const EditorPlace at = editor_document_get_selection (document);

    return (Change){
        .linked = editor_document_get_linked (document),
        .at = at,
        .needed_groups = at.group + 1,
        .selection = at,
    };
}

guint
editor_field_get (const WfGroup *group, EditorField field, guint index)
{
    switch (field) {
    case EDITOR_FIELD_LEVEL:
        return wf_group_get_level (group, index);
    case EDITOR_FIELD_FRAMES:
        return wf_group_get_frames (group, index);
    case EDITOR_FIELD_REPEAT:
        return wf_group_get_repeat (group);
    case EDITOR_FIELD_INNER_REPEAT:
        return wf_group_get_inner_repeat (group, index);
    case EDITOR_FIELD_GATE_ON:
        return wf_group_get_gate_on (group, index);
    case EDITOR_FIELD_VCOM_HV:
        return wf_group_get_vcom_hv (group);
    }
    g_return_val_if_reached (0);
}

static gboolean
set_field (WfBand *band, guint lut, const Change *change, GError **error)
{
    const guint group = change->at.group;

    switch (change->field) {
    case EDITOR_FIELD_LEVEL:
        return wf_band_set_level (band, lut, group, change->index, change->value, error);
    case EDITOR_FIELD_FRAMES:
        return wf_band_set_frames (band, lut, group, change->index, change->value, error);
    case EDITOR_FIELD_REPEAT:
        return wf_band_set_repeat (band, lut, group, change->value, error);
    case EDITOR_FIELD_INNER_REPEAT:
        return wf_band_set_inner_repeat (band, lut, group, change->index, change->value, error);
    case EDITOR_FIELD_GATE_ON:
        return wf_band_set_gate_on (band, lut, group, change->index, change->value != 0, error);
    case EDITOR_FIELD_VCOM_HV:
        return wf_band_set_vcom_hv (band, lut, group, change->value != 0, error);
    }
    g_return_val_if_reached (FALSE);
}

gboolean
editor_edit_field (EditorDocument *document, EditorField field, guint index, guint value)
{
    Change change = change_at_selection (document);

    change.apply = set_field;
    change.linked &= field == EDITOR_FIELD_FRAMES || field == EDITOR_FIELD_REPEAT ||
                     field == EDITOR_FIELD_INNER_REPEAT;
    change.field = field;
    change.index = index;
    change.value = value;
    return editor_document_edit (document, apply_change, &change);
}

static gboolean
set_group_rate (WfSet *set, EditorPlace *at, gconstpointer text, GError **error)
{
    return wf_band_set_group_rate_text (wf_set_get_band (set, at->band), at->lut, at->group, text,
                                        error);
}

gboolean
editor_edit_group_rate (EditorDocument *document, const char *text)
{
    return editor_document_edit (document, set_group_rate, text);
}

gboolean
editor_edit_step_frames (EditorDocument *document, int step)
{
    const EditorPlace at = editor_document_get_selection (document);
    const int most =
        (int) wf_band_get_limit (editor_document_get_band (document), at.lut, WF_LIMIT_FRAMES);
    const int frames = (int) wf_group_get_frames (editor_document_get_group (document), at.phase);

    return editor_edit_field (document, EDITOR_FIELD_FRAMES, at.phase,
                              CLAMP (frames + step, 0, most));
}

static gint64
rank_level (const WfBand *band, guint lut, guint level)
{
    int millivolts;

    if (!wf_band_get_level_millivolts (band, lut, level, &millivolts))
        millivolts = G_MAXINT;
    return (gint64) millivolts * 256 + level;
}

gboolean
editor_edit_step_level (EditorDocument *document, int step)
{
    const EditorPlace at = editor_document_get_selection (document);
    const WfBand *band = editor_document_get_band (document);
    guint best = wf_group_get_level (editor_document_get_group (document), at.phase);
    const gint64 now = rank_level (band, at.lut, best);
    gint64 least = G_MAXINT64;

    for (guint level = 0; level < wf_band_get_limit (band, at.lut, WF_LIMIT_LEVELS); level++) {
        const gint64 distance = (rank_level (band, at.lut, level) - now) * step;

        if (wf_band_get_level_name (band, at.lut, level) && distance > 0 && distance < least) {
            least = distance;
            best = level;
        }
    }
    return editor_edit_field (document, EDITOR_FIELD_LEVEL, at.phase, best);
}

EditorClip *
editor_clip_new (EditorDocument *document)
{
    EditorClip *clip = g_new (EditorClip, 1);

    clip->set = wf_set_copy (editor_document_get_set (document));
    clip->place = editor_document_get_selection (document);
    return clip;
}

void
editor_clip_free (EditorClip *clip)
{
    wf_set_free (clip->set);
    g_free (clip);
}

static gboolean
insert_new (WfBand *band, guint lut, const Change *change, GError **error)
{
    return wf_band_insert_group (band, lut, change->index, error) &&
           wf_band_set_frames (band, lut, change->index, 0, NEW_GROUP_FRAMES, error);
}

static gboolean
insert_rest (WfBand *band, guint lut, guint index, const WfGroup *timing, GError **error)
{
    gboolean done = wf_band_insert_group (band, lut, index, error) &&
                    wf_band_set_repeat (band, lut, index, wf_group_get_repeat (timing), error);

    for (guint i = 0; done && i < wf_band_get_limit (band, lut, WF_LIMIT_PHASES); i++)
        done = wf_band_set_frames (band, lut, index, i, wf_group_get_frames (timing, i), error);
    for (guint i = 0; done && i < wf_band_get_limit (band, lut, WF_LIMIT_HALVES); i++)
        done = wf_band_set_inner_repeat (band, lut, index, i, wf_group_get_inner_repeat (timing, i),
                                         error);
    return done;
}

/* As where the chip shares timing: a linked LUT takes its own twin, or else rests as long. */
static gboolean
insert_clip (WfBand *band, guint lut, const Change *change, GError **error)
{
    const EditorPlace from = change->clip->place;
    const WfBand *source = wf_set_get_band (change->clip->set, from.band);
    const int twin = wf_band_find_lut (source, wf_band_get_lut_name (band, lut), NULL);

    if ((int) lut == change->at.lut)
        return wf_band_paste_group (band, lut, change->index, source, from.lut, from.group, error);
    if (from.lut == change->at.lut && twin >= 0 &&
        from.group < (int) wf_band_get_n_groups (source, twin))
        return wf_band_paste_group (band, lut, change->index, source, twin, from.group, error);
    return insert_rest (band, lut, change->index, wf_band_get_group (source, from.lut, from.group),
                        error);
}

gboolean
editor_edit_paste_group (EditorDocument *document, const EditorClip *clip)
{
    Change change = change_at_selection (document);

    change.apply = clip != NULL ? insert_clip : insert_new;
    change.clip = clip;
    change.index = change.at.group >= 0
                       ? (guint) change.at.group + 1
                       : wf_band_get_n_groups (editor_document_get_band (document), change.at.lut);
    change.needed_groups = change.index;
    change.selection.group = (int) change.index;
    change.selection.phase = clip != NULL ? -1 : 0;
    return editor_document_edit (document, apply_change, &change);
}

gboolean
editor_edit_insert_group (EditorDocument *document)
{
    return editor_edit_paste_group (document, NULL);
}

gboolean
editor_edit_duplicate_group (EditorDocument *document)
{
    g_autoptr (EditorClip) clip = editor_clip_new (document);

    return editor_edit_paste_group (document, clip);
}

static gboolean
remove_group (WfBand *band, guint lut, const Change *change, GError **error)
{
    return wf_band_remove_group (band, lut, change->at.group, error);
}

gboolean
editor_edit_remove_group (EditorDocument *document)
{
    Change change = change_at_selection (document);

    change.apply = remove_group;
    change.selection.phase = -1;
    return editor_document_edit (document, apply_change, &change);
}

static gboolean
move_group (WfBand *band, guint lut, const Change *change, GError **error)
{
    return wf_band_move_group (band, lut, change->at.group, change->selection.group, error);
}

gboolean
editor_edit_move_group (EditorDocument *document, int to)
{
    Change change = change_at_selection (document);

    change.apply = move_group;
    change.needed_groups = MAX (change.at.group, to) + 1;
    change.selection.group = to;
    return editor_document_edit (document, apply_change, &change);
}
