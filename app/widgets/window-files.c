/* Opening, saving, closing and recovering. */
#include "document/draft.h"
#include "import/input.h"
#include "import/picker.h"
#include "widgets/open-dialog.h"
#include "widgets/start-page.h"
#include "widgets/window-private.h"

#define SETS "xml regs"
#define IMAGES "bin otp rom img hex ihex ihx srec s19 s28 s37 mot"
#define TEXT_DUMPS "dump txt log"
#define SOURCES "c h cc cpp cxx hh hpp inc inl ino dart py json rs overlay dts dtsi"

/* clang-format off */
static const EditorFilter inputs[] = {
    { N_("Sets, dumps and sources"), SETS " " IMAGES " " TEXT_DUMPS " " SOURCES },
    /* Translators: a listing is a text file of registers and their bytes. */
    { N_("Sets and listings"), SETS },
    { N_("OTP and flash images"), IMAGES },
    { N_("Text dumps and logs"), TEXT_DUMPS },
    { N_("Driver sources"), SOURCES },
    { NULL },
};
/* clang-format on */

typedef struct {
    GtkFileChooserNative *chooser;
    gpointer parent;
    EditorChosenFunc chosen;
} Choice;

static void
choice_free (gpointer data)
{
    Choice *choice = data;

    g_object_unref (choice->chooser);
    g_object_unref (choice->parent);
    g_free (choice);
}

static void
on_choice_made (Choice *choice, int response)
{
    g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                                 ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (choice->chooser))
                                 : NULL;
    g_autofree char *path = file != NULL ? g_file_get_path (file) : NULL;

    if (file != NULL && path == NULL)
        editor_show_notice (choice->parent, _ ("Not a Local File"),
                            _ ("Choose a file on this computer, or on a mounted drive."));
    choice->chosen (choice->parent, path);
    g_idle_add_once (choice_free, choice);
}

static GtkFileChooserNative *
chooser_new (gpointer parent, const char *title, const char *name, const char *beside,
             EditorChosenFunc chosen)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
        title, parent, name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
        NULL, NULL);
    g_autofree char *folder_path = beside ? g_path_get_dirname (beside) : g_get_current_dir ();
    g_autoptr (GFile) folder = g_file_new_for_path (folder_path);
    Choice *choice = g_new (Choice, 1);

    *choice = (Choice){ chooser, g_object_ref (parent), chosen };
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
    if (name != NULL)
        gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
    g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_choice_made), choice);
    gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
    return chooser;
}

void
editor_choose_file (gpointer parent, const char *title, const char *name, const char *beside,
                    EditorChosenFunc chosen)
{
    gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser_new (parent, title, name, beside, chosen)));
}

static void
add_filter (GtkFileChooserNative *chooser, const char *name, const char *endings)
{
    g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
    g_auto (GStrv) list = g_strsplit (endings, " ", -1);

    gtk_file_filter_set_name (filter, gettext (name));
    for (guint i = 0; list[i] != NULL; i++)
        gtk_file_filter_add_suffix (filter, list[i]);
    if (list[0] == NULL)
        gtk_file_filter_add_pattern (filter, "*");
    gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
}

void
editor_choose_input (EditorWindow *self, const char *title, const EditorFilter *filters,
                     EditorChosenFunc chosen)
{
    GtkFileChooserNative *chooser =
        chooser_new (self, title, NULL, editor_document_get_path (self->document), chosen);

    for (guint i = 0; filters[i].name != NULL; i++)
        add_filter (chooser, filters[i].name, filters[i].endings);
    add_filter (chooser, N_ ("All files"), "");
    gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

/* A window that has a set keeps it, so that opening never costs any work or history. */
static EditorWindow *
vacant_window (EditorWindow *self)
{
    if (editor_document_get_set (self->document) == NULL)
        return self;
    return editor_window_new (gtk_window_get_application (GTK_WINDOW (self)));
}

static gboolean
settle (EditorWindow *self, EditorWindow *vacant, gboolean filled)
{
    if (filled)
        gtk_window_present (GTK_WINDOW (vacant));
    else if (vacant != self)
        gtk_window_destroy (GTK_WINDOW (vacant));
    return filled;
}

void
editor_window_import (EditorWindow *self, WfSet *set, const char *name, WfFindings *findings)
{
    EditorWindow *vacant = vacant_window (self);

    editor_document_import (vacant->document, set, name, findings);
    settle (self, vacant, TRUE);
}

void
editor_window_start (EditorWindow *self, WfSet *set, const char *name)
{
    editor_window_import (self, set, name, NULL);
}

static gboolean
open_as_document (GtkWindow *parent, const char *path, EditorReading *reading,
                  G_GNUC_UNUSED GError **error)
{
    EditorWindow *vacant = vacant_window (EDITOR_WINDOW (parent));

    editor_document_open (vacant->document, path, reading);
    editor_recent_add (editor_document_get_path (vacant->document));
    return settle (EDITOR_WINDOW (parent), vacant, TRUE);
}

static gboolean
open_as_overlay (GtkWindow *parent, const char *path, EditorReading *reading, GError **error)
{
    g_autofree char *name = g_filename_display_basename (path);

    if (wf_band_get_n_luts (wf_set_get_band (reading->set, 0)) == 0) {
        g_set_error_literal (error, WF_ERROR, WF_ERROR_UNSUPPORTED,
                             _ ("this set has no LUTs to overlay"));
        return FALSE;
    }
    editor_window_overlay (EDITOR_WINDOW (parent), "file", g_steal_pointer (&reading->set), name);
    return TRUE;
}

/* A first reading tells what must be asked. */
static void
use_input (EditorWindow *self, EditorInput *input)
{
    const EditorOpenFunc open = input->is_overlay ? open_as_overlay : open_as_document;
    EditorReading *reading = &input->reading;
    GtkWindow *window = GTK_WINDOW (self);

    if (input->scan != NULL)
        editor_picker_show_file (self, g_steal_pointer (&input->scan), input->path, open);
    else if (g_error_matches (input->error, WF_ERROR, WF_ERROR_NEEDS_CONTROLLER))
        editor_open_dialog_show (window, input->path, NULL, open);
    else if (reading->set != NULL && editor_findings_include (reading->findings, "mode-assumed"))
        editor_open_dialog_show (window, input->path, wf_set_get_controller (reading->set), open);
    else if (reading->set == NULL || !open (window, input->path, reading, &input->error))
        editor_show_error (self, _ ("Could Not Open the File"), input->path, input->error);
}

static void
on_input_read (gpointer window, EditorInput *input)
{
    EditorWindow *self = window;

    if (!gtk_widget_get_realized (window))
        return;
    gtk_widget_set_visible (self->spinner, --self->n_reading > 0);
    if (input->path != NULL)
        use_input (self, input);
    else
        editor_window_use_pasted (self, input);
}

void
editor_window_read (EditorWindow *self, EditorInput *input)
{
    self->n_reading++;
    gtk_widget_show (self->spinner);
    editor_input_read (input, self, on_input_read);
}

/* An XML set has nothing to scan for, and is shown before the start page could be. */
static void
read_file (EditorWindow *self, const char *path, gboolean is_overlay)
{
    EditorInput *input = editor_input_new (path, NULL);

    input->is_overlay = is_overlay;
    if (wf_format_for_path (path) != WF_FORMAT_XML) {
        editor_window_read (self, input);
        return;
    }
    editor_reading_load (&input->reading, path, &input->error);
    use_input (self, input);
    editor_input_free (input);
}

/* A source may be open several times, for each of its sets. */
void
editor_window_open (EditorWindow *self, const char *path)
{
    GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

    for (const GList *item = gtk_application_get_windows (application); item; item = item->next) {
        if (EDITOR_IS_WINDOW (item->data) && !wf_format_is_source (wf_format_for_path (path)) &&
            editor_document_is_own_file (EDITOR_WINDOW (item->data)->document, path)) {
            editor_window_toast (item->data, _ ("That file is open in this window"));
            gtk_window_present (item->data);
            return;
        }
    }
    read_file (self, path, FALSE);
}

static void
on_open_chosen (gpointer self, const char *path)
{
    if (path != NULL)
        editor_window_open (self, path);
}

void
editor_window_ask_open (EditorWindow *self)
{
    editor_choose_input (self, _ ("Open"), inputs, on_open_chosen);
}

void
editor_window_overlay_file (EditorWindow *self, const char *path)
{
    read_file (self, path, TRUE);
}

static void
on_overlay_chosen (gpointer self, const char *path)
{
    if (path != NULL)
        editor_window_overlay_file (self, path);
}

void
editor_window_ask_overlay (EditorWindow *self)
{
    editor_choose_input (self, _ ("Overlay a File"), inputs, on_overlay_chosen);
}

static gboolean
destroy_window (gpointer window)
{
    gtk_window_destroy (window);
    return G_SOURCE_REMOVE;
}

/* GTK 4.8 reads freed memory if a window goes while its dialog is still handling an event. */
static void
close_after_dialog (EditorWindow *self)
{
    g_idle_add_full (G_PRIORITY_HIGH, destroy_window, g_object_ref (self), g_object_unref);
}

static void
follow_saved (EditorWindow *self)
{
    if (self->overlays_saved)
        g_action_group_activate_action (G_ACTION_GROUP (self), "overlay",
                                        g_variant_new_string ("saved"));
}

static void
save_to (gpointer data, const char *path)
{
    EditorWindow *self = data;
    const gboolean closing = self->closing;
    g_autoptr (GError) error = NULL;

    self->closing = FALSE;
    if (path == NULL)
        return;
    if (!editor_document_save (self->document, path, &error)) {
        editor_show_error (self, _ ("Could Not Save"), path, error);
        return;
    }
    editor_recent_add (editor_document_get_path (self->document));
    follow_saved (self);
    if (closing)
        close_after_dialog (self);
}

/* A bare name gains its ending, unless that would replace a file which nobody was asked about. */
static void
on_save_chosen (gpointer self, const char *path)
{
    g_autofree char *ended = path != NULL ? g_strconcat (path, ".xml", NULL) : NULL;
    const gboolean needs_ending = path != NULL && wf_format_for_path (path) == WF_FORMAT_AUTO &&
                                  !g_file_test (ended, G_FILE_TEST_EXISTS);

    save_to (self, needs_ending ? ended : path);
}

void
editor_window_save_as (EditorWindow *self)
{
    g_autofree char *name = editor_document_suggest_name (self->document, ".xml");

    editor_choose_file (self, _ ("Save As"), name, editor_document_get_path (self->document),
                        on_save_chosen);
}

/* Its responses are "cancel", "lose", which costs something, and "keep". */
static GtkWidget *
ask (EditorWindow *self, const char *heading, const char *body, const char *const labels[3])
{
    GtkWidget *widget = editor_dialog_new (self, heading, body);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (widget);

    adw_message_dialog_add_responses (dialog, "cancel", labels[0], "lose", labels[1], "keep",
                                      labels[2], NULL);
    adw_message_dialog_set_response_appearance (dialog, "lose", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance (dialog, "keep", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response (dialog, "keep");
    adw_message_dialog_set_close_response (dialog, "cancel");
    gtk_window_present (GTK_WINDOW (dialog));
    return widget;
}

static void
on_overwrite_answered (EditorWindow *self, const char *response)
{
    if (g_str_equal (response, "keep"))
        editor_window_save_as (self);
    else
        save_to (self, g_str_equal (response, "lose")
                           ? editor_document_get_save_path (self->document)
                           : NULL);
}

void
editor_window_save (EditorWindow *self)
{
    const char *const labels[] = { _ ("_Cancel"), _ ("_Overwrite"), _ ("Save _As…") };
    const char *path = editor_document_get_save_path (self->document);

    if (path == NULL)
        editor_window_save_as (self);
    else if (editor_document_check_disk (self->document) != EDITOR_DISK_CHANGED)
        save_to (self, path);
    else
        g_signal_connect_swapped (ask (self, _ ("The File Has Changed on Disk"),
                                       _ ("Saving over it would lose those changes."), labels),
                                  "response", G_CALLBACK (on_overwrite_answered), self);
}

void
editor_window_reload (EditorWindow *self)
{
    g_autoptr (GError) error = NULL;

    if (editor_document_reload (self->document, &error))
        follow_saved (self);
    else
        editor_show_error (self, _ ("Could Not Reload"), editor_document_get_path (self->document),
                           error);
}

static void
on_close_answered (EditorWindow *self, const char *response)
{
    if (g_str_equal (response, "keep")) {
        self->closing = TRUE;
        editor_window_save (self);
    } else if (g_str_equal (response, "lose")) {
        editor_document_discard_draft (self->document);
        close_after_dialog (self);
    }
}

void
editor_window_confirm_close (EditorWindow *self)
{
    const char *const labels[] = { _ ("_Cancel"), _ ("_Discard"), _ ("_Save") };
    g_autofree char *body = g_strdup_printf (_ ("“%s” has changes that are not saved."),
                                             editor_document_get_title (self->document));

    g_signal_connect_swapped (ask (self, _ ("Save Changes?"), body, labels), "response",
                              G_CALLBACK (on_close_answered), self);
}

static void offer_next_draft (EditorWindow *self, GPtrArray *drafts);

static void
on_draft_answered (EditorWindow *self, const char *response, GObject *dialog)
{
    GPtrArray *drafts = g_object_get_data (dialog, "drafts");
    EditorDraft *draft = g_ptr_array_steal_index (drafts, 0);
    g_autoptr (GError) error = NULL;

    if (g_str_equal (response, "keep")) {
        EditorWindow *vacant = vacant_window (self);

        if (!settle (self, vacant, editor_document_recover (vacant->document, &draft, &error)))
            editor_show_error (self, _ ("Could Not Recover"),
                               editor_draft_get_content (draft)->title, error);
    } else if (g_str_equal (response, "lose")) {
        g_clear_pointer (&draft, editor_draft_discard);
    }
    editor_draft_free (draft);
    offer_next_draft (self, drafts);
}

static void
offer_next_draft (EditorWindow *self, GPtrArray *drafts)
{
    const char *const labels[] = { _ ("_Later"), _ ("_Discard"), _ ("_Recover") };
    g_autofree char *body = NULL;
    GtkWidget *dialog;

    if (drafts->len == 0)
        return;
    body = g_strdup_printf (_ ("The editor stopped while “%s” had changes that were not saved."),
                            editor_draft_get_content (drafts->pdata[0])->title);
    dialog = ask (self, _ ("Recover Unsaved Work?"), body, labels);
    g_object_set_data_full (G_OBJECT (dialog), "drafts", g_ptr_array_ref (drafts),
                            (GDestroyNotify) g_ptr_array_unref);
    g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_draft_answered), self);
}

void
editor_window_offer_drafts (EditorWindow *self)
{
    g_autoptr (GPtrArray) drafts = editor_draft_find_orphans ();

    offer_next_draft (self, drafts);
}
