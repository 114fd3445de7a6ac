/* The document's file, and its draft. */
#include "document/document-private.h"
#include "document/draft.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#define DRAFT_DELAY_MS 500

/* NULL if it cannot be read. Anything but a plain file might block, or never end. */
static char *
checksum_file (const char *path)
{
    g_autofree char *content = NULL;
    gsize length;

    if (!g_file_test (path, G_FILE_TEST_IS_REGULAR) ||
        !g_file_get_contents (path, &content, &length, NULL))
        return NULL;
    return g_compute_checksum_for_data (G_CHECKSUM_SHA256, (const guchar *) content, length);
}

EditorDiskState
editor_document_check_disk (EditorDocument *self)
{
    g_autofree char *now = self->path != NULL ? checksum_file (self->path) : NULL;
    EditorDiskState state = now != NULL ? EDITOR_DISK_CHANGED : EDITOR_DISK_GONE;

    if (g_strcmp0 (now, self->disk_checksum) == 0)
        state = EDITOR_DISK_SAME;
    if (state != self->disk_state) {
        self->disk_state = state;
        editor_document_update_draft (self);
        g_signal_emit_by_name (self, "file-changed");
    }
    return state;
}

EditorDiskState
editor_document_get_disk_state (EditorDocument *self)
{
    return self->disk_state;
}

static void
stop_watching (EditorDocument *self)
{
    if (self->monitor != NULL)
        g_file_monitor_cancel (self->monitor);
    g_clear_object (&self->monitor);
}

static void
bind_file (EditorDocument *self, const char *path)
{
    g_autoptr (GFile) file = g_file_new_for_path (path);

    stop_watching (self);
    g_free (self->path);
    g_free (self->title);
    g_free (self->disk_checksum);
    self->path = g_file_get_path (file);
    self->title = g_filename_display_basename (self->path);
    self->disk_checksum = checksum_file (self->path);
    self->disk_state = EDITOR_DISK_SAME;
    self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor != NULL)
        g_signal_connect_object (self->monitor, "changed", G_CALLBACK (editor_document_check_disk),
                                 self, G_CONNECT_SWAPPED);
}

/* Takes `findings`, which may be NULL. */
static void
remember_saved (EditorDocument *self, const WfSet *set, WfFindings *findings)
{
    g_clear_pointer (&self->saved_set, wf_set_free);
    g_clear_pointer (&self->saved_xml, g_bytes_unref);
    g_clear_pointer (&self->read_findings, wf_findings_free);
    self->read_findings = findings;
    if (set == NULL)
        return;
    self->saved_set = wf_set_copy (set);
    self->saved_xml = wf_set_encode (set, WF_FORMAT_XML, NULL, NULL, NULL);
}

void
editor_document_clear_file (EditorDocument *self)
{
    stop_watching (self);
    remember_saved (self, NULL, NULL);
    g_clear_handle_id (&self->draft_timer, g_source_remove);
    g_clear_pointer (&self->draft, editor_draft_free);
    g_clear_pointer (&self->path, g_free);
    g_clear_pointer (&self->title, g_free);
    g_clear_pointer (&self->disk_checksum, g_free);
    g_clear_pointer (&self->options, wf_read_options_free);
    self->disk_state = EDITOR_DISK_SAME;
}

void
editor_document_import (EditorDocument *self, WfSet *set, const char *name, WfFindings *findings)
{
    editor_document_clear_file (self);
    self->title = g_strdup (name);
    remember_saved (self, set, findings);
    editor_document_reset (self, set);
}

void
editor_document_start (EditorDocument *self, WfSet *set, const char *name)
{
    editor_document_import (self, set, name, NULL);
}

gboolean
editor_reading_load (EditorReading *reading, const char *path, GError **error)
{
    reading->findings = wf_findings_new ();
    reading->set = wf_set_load (path, reading->options, reading->findings, error);
    return reading->set != NULL;
}

void
editor_reading_clear (EditorReading *reading)
{
    g_clear_pointer (&reading->options, wf_read_options_free);
    g_clear_pointer (&reading->set, wf_set_free);
    g_clear_pointer (&reading->findings, wf_findings_free);
}

void
editor_document_open (EditorDocument *self, const char *path, EditorReading *reading)
{
    g_autofree char *own_path = g_strdup (path);

    editor_document_clear_file (self);
    self->options = g_steal_pointer (&reading->options);
    bind_file (self, own_path);
    remember_saved (self, reading->set, g_steal_pointer (&reading->findings));
    editor_document_reset (self, g_steal_pointer (&reading->set));
}

/* Takes `findings`. */
static void
agree_with_file (EditorDocument *self, const char *path, WfFindings *findings)
{
    bind_file (self, path);
    remember_saved (self, self->set, findings);
    editor_document_seal_step (self);
    editor_document_recheck (self);
    editor_document_update_draft (self);
    g_signal_emit_by_name (self, "changed");
    g_signal_emit_by_name (self, "file-changed");
}

gboolean
editor_document_reload (EditorDocument *self, GError **error)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    WfSet *set = wf_set_load (self->path, self->options, findings, error);

    if (set == NULL)
        return FALSE;
    if (editor_document_replace_set (self, set))
        agree_with_file (self, self->path, g_steal_pointer (&findings));
    return TRUE;
}

gboolean
editor_document_save (EditorDocument *self, const char *path, GError **error)
{
    if (wf_format_for_path (path) != WF_FORMAT_XML) {
        g_set_error_literal (
            error, WF_ERROR, WF_ERROR_UNSUPPORTED,
            _ ("a set is saved under a name that ends in .xml; use Export for other formats"));
        return FALSE;
    }
    if (!wf_file_replace (path, self->xml, error))
        return FALSE;
    g_clear_pointer (&self->options, wf_read_options_free);
    agree_with_file (self, path, NULL);
    return TRUE;
}

const WfSet *
editor_document_get_saved_set (EditorDocument *self)
{
    return self->saved_set;
}

const char *
editor_document_get_path (EditorDocument *self)
{
    return self->path;
}

const char *
editor_document_get_save_path (EditorDocument *self)
{
    return self->path != NULL && wf_format_for_path (self->path) == WF_FORMAT_XML ? self->path
                                                                                  : NULL;
}

gboolean
editor_document_is_own_file (EditorDocument *self, const char *path)
{
    GStatBuf own;
    GStatBuf other;

    return self->path != NULL && g_stat (self->path, &own) == 0 && g_stat (path, &other) == 0 &&
           own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

const char *
editor_document_get_title (EditorDocument *self)
{
    return self->title;
}

char *
editor_document_suggest_name (EditorDocument *self, const char *ending)
{
    const char *dot = strrchr (self->title, '.');
    const gsize length =
        dot != NULL && dot != self->title ? (gsize) (dot - self->title) : strlen (self->title);

    return g_strdup_printf ("%.*s%s", (int) length, self->title, ending);
}

gboolean
editor_document_is_modified (EditorDocument *self)
{
    return self->xml != NULL && (self->saved_xml == NULL || self->disk_state == EDITOR_DISK_GONE ||
                                 !g_bytes_equal (self->xml, self->saved_xml));
}

static gboolean
write_draft (gpointer data)
{
    EditorDocument *self = data;
    g_autofree char *xml = NULL;
    g_autofree char *message = NULL;
    g_autoptr (GError) error = NULL;
    EditorDraftContent content = { self->title, self->path, self->disk_checksum, NULL };

    /* Waiting for the disk would make a drag stutter. */
    if (self->in_step)
        return G_SOURCE_CONTINUE;
    self->draft_timer = 0;
    xml = g_strndup (g_bytes_get_data (self->xml, NULL), g_bytes_get_size (self->xml));
    content.xml = xml;
    if (self->draft == NULL)
        self->draft = editor_draft_new (&error);
    if (self->draft == NULL || !editor_draft_write (self->draft, &content, &error)) {
        message = g_strdup_printf (_ ("No draft is being kept: %s"), error->message);
        g_signal_emit_by_name (self, "refused", message);
    }
    return G_SOURCE_REMOVE;
}

void
editor_document_update_draft (EditorDocument *self)
{
    if (!editor_document_is_modified (self))
        editor_document_discard_draft (self);
    else if (self->draft_timer == 0)
        self->draft_timer = g_timeout_add (DRAFT_DELAY_MS, write_draft, self);
}

void
editor_document_discard_draft (EditorDocument *self)
{
    g_clear_handle_id (&self->draft_timer, g_source_remove);
    g_clear_pointer (&self->draft, editor_draft_discard);
}

/* The file may have changed since the draft was made of it. */
static void
rejoin_file (EditorDocument *self, const EditorDraftContent *content, const WfSet *set)
{
    g_autoptr (WfSet) saved = NULL;

    self->options = wf_read_options_new ();
    wf_read_options_set_controller (self->options, wf_set_get_controller (set));
    bind_file (self, content->path);
    if (self->disk_checksum != NULL)
        saved = wf_set_load (content->path, self->options, NULL, NULL);
    remember_saved (self, saved, NULL);
    g_free (self->disk_checksum);
    self->disk_checksum = g_strdup (content->checksum);
}

gboolean
editor_document_recover (EditorDocument *self, EditorDraft **draft, GError **error)
{
    const EditorDraftContent *content = editor_draft_get_content (*draft);
    g_autoptr (GBytes) xml = g_bytes_new (content->xml, strlen (content->xml));
    WfSet *set = wf_set_parse (xml, NULL, NULL, error);

    if (set == NULL)
        return FALSE;
    editor_document_clear_file (self);
    self->title = g_strdup (content->title);
    if (content->path != NULL)
        rejoin_file (self, content, set);
    self->draft = g_steal_pointer (draft);
    editor_document_reset (self, set);
    editor_document_check_disk (self);
    return TRUE;
}
