/* The set being edited, with its history, selection and findings. It needs no display.
 *
 * Signals:
 *   changed            the set is another one: every pointer into the old one is dead
 *   selection-changed  follows "changed" where an edit moves the selection too
 *   file-changed       the path, the modified mark or the state of the file on disk changed
 *   refused (message)  an edit failed, and changed nothing
 */
#pragma once

#include <gio/gio.h>
#include <waveform-internal.h>

/* A part of a set. From `lut` on, -1 stands for the whole of the part before. */
typedef struct {
    int band, lut, group, phase;
} EditorPlace;

#define EDITOR_TYPE_DOCUMENT (editor_document_get_type ())
G_DECLARE_FINAL_TYPE (EditorDocument, editor_document, EDITOR, DOCUMENT, GObject)

/* A document has no set until one is started, loaded or recovered. */
EditorDocument *editor_document_new (void);

/* Takes `set`, which no file holds. `name` is its title, and the stem of its file to be. */
void editor_document_start (EditorDocument *self, WfSet *set, const char *name);
/* The same, and takes `findings`, which may be NULL: what its reader said. */
void editor_document_import (EditorDocument *self, WfSet *set, const char *name,
                             WfFindings *findings);

const WfSet *editor_document_get_set (EditorDocument *self);
/* The set as it was opened or last saved. */
const WfSet *editor_document_get_saved_set (EditorDocument *self);
GBytes *editor_document_get_xml (EditorDocument *self);
const WfFindings *editor_document_get_findings (EditorDocument *self);
gboolean editor_findings_include (const WfFindings *findings, const char *rule);

EditorPlace editor_document_get_selection (EditorDocument *self);
/* The selected band, and the selected group or NULL. */
const WfBand *editor_document_get_band (EditorDocument *self);
const WfGroup *editor_document_get_group (EditorDocument *self);
/* Selects the nearest place that exists. */
void editor_document_select (EditorDocument *self, EditorPlace place);
void editor_document_select_finding (EditorDocument *self, const WfFinding *finding);

/* Changes a copy of the set. `selection` may be moved. */
typedef gboolean (*EditorEditFunc) (WfSet *set, EditorPlace *selection, gconstpointer data,
                                    GError **error);

/* Every change goes through here. One that leaves the set as it was makes no undo step. */
gboolean editor_document_edit (EditorDocument *self, EditorEditFunc func, gconstpointer data);
/* Takes `set`, as one undo step. */
gboolean editor_document_replace_set (EditorDocument *self, WfSet *set);

/* The edits from begin to end are one undo step. Steps that follow each other with the same `run`,
 * unless it is NULL, are one too: that is how typing is undone. */
void editor_document_begin_step (EditorDocument *self, gconstpointer run);
void editor_document_end_step (EditorDocument *self);
/* Ends the step, and takes it back for good. */
void editor_document_cancel_step (EditorDocument *self);
gboolean editor_document_is_in_step (EditorDocument *self);

gboolean editor_document_can_undo (EditorDocument *self);
gboolean editor_document_can_redo (EditorDocument *self);
void editor_document_undo (EditorDocument *self);
void editor_document_redo (EditorDocument *self);

/* Whether a change of timing in one LUT is made in the others, where the chip would not do that. */
gboolean editor_document_get_linked (EditorDocument *self);
void editor_document_set_linked (EditorDocument *self, gboolean linked);

/* document-file.c. A call that fails leaves the document as it was. */

/* A set that was read from a file, how it was read, and what the reader said. */
typedef struct {
    WfReadOptions *options; /* may be NULL */
    WfSet *set;
    WfFindings *findings;
} EditorReading;

/* Reads by the options that it holds. It is for any thread. */
gboolean editor_reading_load (EditorReading *reading, const char *path, GError **error);
void editor_reading_clear (EditorReading *reading);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EditorReading, editor_reading_clear)

/* Takes what `reading` holds. */
void editor_document_open (EditorDocument *self, const char *path, EditorReading *reading);
/* Reads the file again, as one undo step. */
gboolean editor_document_reload (EditorDocument *self, GError **error);
/* Writes XML, since only that holds everything. */
gboolean editor_document_save (EditorDocument *self, const char *path, GError **error);

/* The file that was opened or last saved, or NULL. */
const char *editor_document_get_path (EditorDocument *self);
/* The same, but NULL unless it is an XML set: a dump or a listing is never written over. */
const char *editor_document_get_save_path (EditorDocument *self);
gboolean editor_document_is_own_file (EditorDocument *self, const char *path);
const char *editor_document_get_title (EditorDocument *self);
/* The title with another ending, such as ".xml". */
char *editor_document_suggest_name (EditorDocument *self, const char *ending);
gboolean editor_document_is_modified (EditorDocument *self);

typedef enum {
    EDITOR_DISK_SAME,
    EDITOR_DISK_CHANGED,
    EDITOR_DISK_GONE,
} EditorDiskState;

/* As last seen, and as it is now. */
EditorDiskState editor_document_get_disk_state (EditorDocument *self);
EditorDiskState editor_document_check_disk (EditorDocument *self);

/* Takes over a draft that editor_draft_find_orphans() gave, if it can be read. */
typedef struct EditorDraft EditorDraft;
gboolean editor_document_recover (EditorDocument *self, EditorDraft **draft, GError **error);
/* For when the user gives up the changes. */
void editor_document_discard_draft (EditorDocument *self);
