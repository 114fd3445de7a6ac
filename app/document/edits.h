/* The edits that the views offer. Each acts on the document's selection. */
#pragma once

#include "document/document.h"

/* A number in a group. Its index is a phase, a half or a flag, or else 0. */
typedef enum {
    EDITOR_FIELD_LEVEL,
    EDITOR_FIELD_FRAMES,
    EDITOR_FIELD_REPEAT,
    EDITOR_FIELD_INNER_REPEAT,
    EDITOR_FIELD_GATE_ON,
    EDITOR_FIELD_VCOM_HV,
} EditorField;

guint editor_field_get (const WfGroup *group, EditorField field, guint index);
gboolean editor_edit_field (EditorDocument *document, EditorField field, guint index, guint value);
/* `text` may be NULL, for the band's rate. */
gboolean editor_edit_group_rate (EditorDocument *document, const char *text);

/* These stop at the chip's limits. Levels go by voltage, and then come those that have none. */
gboolean editor_edit_step_frames (EditorDocument *document, int step);
gboolean editor_edit_step_level (EditorDocument *document, int step);

/* A group to paste, with the set that gives its levels their meaning. */
typedef struct EditorClip EditorClip;
EditorClip *editor_clip_new (EditorDocument *document);
void editor_clip_free (EditorClip *clip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EditorClip, editor_clip_free)

/* A new group goes after the selected one, or else last. */
gboolean editor_edit_insert_group (EditorDocument *document);
gboolean editor_edit_duplicate_group (EditorDocument *document);
gboolean editor_edit_paste_group (EditorDocument *document, const EditorClip *clip);
gboolean editor_edit_remove_group (EditorDocument *document);
gboolean editor_edit_move_group (EditorDocument *document, int to);

gboolean editor_edit_add_band (EditorDocument *document);
gboolean editor_edit_duplicate_band (EditorDocument *document);
gboolean editor_edit_remove_band (EditorDocument *document);
gboolean editor_edit_boundary (EditorDocument *document, WfBoundary which, int temperature);
/* `text` may be NULL, for the chip's reset value. */
gboolean editor_edit_setting (EditorDocument *document, const char *name, const char *text);

gboolean editor_edit_band_name (EditorDocument *document, const char *text);
gboolean editor_edit_name (EditorDocument *document, const char *text);
gboolean editor_edit_note (EditorDocument *document, const char *text);
gboolean editor_edit_policy (EditorDocument *document, WfPolicy policy);
gboolean editor_edit_tolerance (EditorDocument *document, double frames);
gboolean editor_edit_erase_trim (EditorDocument *document);
gboolean editor_edit_bank (EditorDocument *document, guint bank);
gboolean editor_edit_image_variant (EditorDocument *document, const char *variant);
/* `reason` is NULL to remove the waiver. */
gboolean editor_edit_waiver (EditorDocument *document, const char *rule, const char *reason);

guint editor_count_banks (const WfController *controller);
gboolean editor_finding_can_be_waived (const WfFinding *finding);
