/* The picker's lists, and what becomes of the pick. */
#include "import/picker-private.h"
#include "widgets/row.h"

G_DEFINE_FINAL_TYPE (EditorPicker, editor_picker, ADW_TYPE_WINDOW)

static void
offer_replacing (EditorPicker *self)
{
    EditorDocument *document = self->document;
    g_autoptr (WfSet) set =
        self->path == NULL ? editor_entry_replace_lut (self->entry, self->scan, document) : NULL;
    const EditorPlace at = editor_document_get_selection (document);
    g_autofree char *label = NULL;

    gtk_widget_set_visible (self->replace, set != NULL);
    if (set == NULL)
        return;
    /* Translators: %s is the name of a LUT. */
    label = g_strdup_printf (_ ("_Replace %s in Band %d"),
                             wf_band_get_lut_name (editor_document_get_band (document), at.lut),
                             at.band);
    gtk_button_set_label (GTK_BUTTON (self->replace), label);
}

static void
on_entry_selected (EditorPicker *self, GtkListBoxRow *row)
{
    if (row == NULL || self->filling)
        return;
    self->entry = self->entries->pdata[gtk_list_box_row_get_index (row)];
    offer_replacing (self);
    editor_picker_list_controllers (self);
}

static void
on_replace (EditorPicker *self)
{
    WfSet *set;

    if (self->awaited != NULL)
        return;
    set = editor_entry_replace_lut (self->entry, self->scan, self->document);
    if (set != NULL)
        editor_document_replace_set (self->document, set);
    gtk_window_destroy (GTK_WINDOW (self));
}

static gboolean
open_pasted (EditorPicker *self, GError **error)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    WfSet *set = editor_entry_assemble (self->entry, self->scan, editor_picker_get_pick (self),
                                        findings, error);

    if (set != NULL)
        editor_window_import (self->window, set, _ ("pasted"), g_steal_pointer (&findings));
    return set != NULL;
}

static void
add_names (EditorPicker *self, WfReadOptions *options, GStrv definitions)
{
    for (guint i = 0; definitions != NULL && definitions[i] != NULL; i++) {
        if (*definitions[i] != '\0')
            wf_read_options_add_definition (options, definitions[i]);
    }
    for (guint i = 0; i < self->includes->len; i++)
        wf_read_options_add_include (options, self->includes->pdata[i]);
}

static gboolean
open_from_file (EditorPicker *self, GError **error)
{
    g_auto (EditorReading) reading = {
        .options = editor_entry_make_options (self->entry, editor_picker_get_pick (self)),
        .findings = wf_findings_new (),
    };

    reading.set = wf_scan_assemble (self->scan, reading.options, reading.findings, error);
    add_names (self, reading.options, self->definitions);
    return reading.set != NULL &&
           self->open_file (GTK_WINDOW (self->window), self->path, &reading, error);
}

static void
on_open (EditorPicker *self)
{
    g_autoptr (GError) error = NULL;

    if (!gtk_widget_is_sensitive (self->open) || self->awaited != NULL)
        return;
    if (self->path != NULL ? open_from_file (self, &error) : open_pasted (self, &error))
        gtk_window_destroy (GTK_WINDOW (self));
    else
        editor_show_notice (self, _ ("Could Not Open the Set"), error->message);
}

static void
list_entries (EditorPicker *self)
{
    const guint count = MIN (self->entries->len, MOST_ROWS);
    g_autofree char *heading = g_strdup_printf (
        ngettext ("The first %u of %u set", "The first %u of %u sets", self->entries->len), count,
        self->entries->len);

    editor_show_label (self->sets_heading, count < self->entries->len ? heading : _ ("Sets"));
    editor_rows_resize (self->sets, 0, FALSE);
    for (guint i = 0; i < count; i++) {
        const EditorEntry *entry = self->entries->pdata[i];
        const guint n_tables = entry->tables->len;
        g_autofree char *detail =
            g_strdup_printf (ngettext ("line %u · %u table", "line %u · %u tables", n_tables),
                             entry->line, n_tables);
        EditorRow *row = editor_rows_append (self->sets, FALSE);

        editor_row_set_text (row, entry->name, detail);
        editor_show_tooltip (row, entry->name);
    }
}

static void
list_problems (EditorPicker *self)
{
    g_autoptr (WfFindings) problems = wf_findings_new ();

    wf_scan_report (self->scan, problems);
    gtk_widget_set_visible (self->problem_pane,
                            wf_findings_get_length (problems) > 0 || self->definitions != NULL);
    editor_rows_resize (self->problems, 0, TRUE);
    for (guint i = 0; i < MIN (wf_findings_get_length (problems), MOST_ROWS); i++) {
        const WfFinding *problem = wf_findings_get (problems, i);
        g_autofree char *title = g_strdup_printf (_ ("Line %u"), wf_finding_get_line (problem));
        EditorRow *row = editor_rows_append (self->problems, TRUE);

        editor_row_set_text (row, title, wf_finding_get_message (problem));
        editor_row_set_icon (row, "dialog-warning-symbolic", "warning");
        gtk_list_box_row_set_activatable (GTK_LIST_BOX_ROW (row), FALSE);
    }
}

static void
select_entry (EditorPicker *self, int index)
{
    GtkListBoxRow *row =
        gtk_list_box_get_row_at_index (self->sets, MIN (index, (int) self->entries->len - 1));

    gtk_widget_set_visible (self->choices, row != NULL);
    gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->findings)), row != NULL);
    if (row == NULL) {
        editor_preview_show (self->preview, NULL, _ ("None of the tables here can be read."));
        gtk_widget_set_sensitive (self->open, FALSE);
        gtk_widget_hide (self->replace);
        return;
    }
    gtk_list_box_select_row (self->sets, row);
    gtk_window_set_focus (GTK_WINDOW (self), gtk_widget_get_visible (self->replace)
                                                 ? self->replace
                                                 : GTK_WIDGET (row));
}

/* Takes `scan`. */
static void
show_scan (EditorPicker *self, WfScan *scan)
{
    GtkListBoxRow *selected = gtk_list_box_get_selected_row (self->sets);
    const int index = selected != NULL ? gtk_list_box_row_get_index (selected) : 0;

    self->filling = TRUE;
    g_clear_pointer (&self->entries, g_ptr_array_unref);
    g_clear_pointer (&self->scan, wf_scan_free);
    self->scan = scan;
    self->entries = editor_scan_list_entries (scan);
    list_entries (self);
    list_problems (self);
    self->filling = FALSE;
    select_entry (self, index);
}

static void
on_scanned (gpointer picker, EditorInput *input)
{
    EditorPicker *self = picker;

    if (input != self->awaited || !gtk_widget_get_realized (picker))
        return;
    self->awaited = NULL;
    gtk_widget_hide (self->spinner);
    if (input->scan == NULL) {
        g_ptr_array_set_size (self->includes, (int) self->n_includes_read);
        editor_show_notice (self, _ ("Could Not Read It Again"), input->error->message);
        return;
    }
    self->n_includes_read = self->includes->len;
    g_strfreev (self->definitions);
    self->definitions = g_steal_pointer (&self->awaited_definitions);
    show_scan (self, g_steal_pointer (&input->scan));
}

static void
scan_again (EditorPicker *self)
{
    EditorInput *input = editor_input_new (self->path, self->pasted);

    g_strfreev (self->awaited_definitions);
    self->awaited_definitions = g_strsplit (gtk_editable_get_text (self->defined), " ", -1);
    input->only_scans = TRUE;
    input->reading.options = wf_read_options_new ();
    add_names (self, input->reading.options, self->awaited_definitions);
    self->awaited = input;
    gtk_widget_show (self->spinner);
    editor_input_read (input, self, on_scanned);
}

void
editor_picker_include (gpointer picker, const char *path)
{
    EditorPicker *self = picker;

    if (path == NULL)
        return;
    g_ptr_array_add (self->includes, g_strdup (path));
    scan_again (self);
}

static void
on_include (EditorPicker *self)
{
    editor_choose_file (self, _ ("Take Names from a File"), NULL, self->path,
                        editor_picker_include);
}

static void
present (EditorPicker *self, EditorWindow *window, WfScan *scan, const char *name)
{
    const WfSet *set = editor_document_get_set (editor_window_get_document (window));

    self->window = window;
    self->document = editor_window_get_document (window);
    self->wanted = set != NULL ? wf_set_get_controller (set) : NULL;
    gtk_window_set_transient_for (GTK_WINDOW (self), GTK_WINDOW (window));
    adw_window_title_set_subtitle (self->title, name);
    editor_findings_list_show_lines (self->findings);
    show_scan (self, scan);
    gtk_window_present (GTK_WINDOW (self));
}

void
editor_picker_show_file (EditorWindow *window, WfScan *scan, const char *path, EditorOpenFunc open)
{
    EditorPicker *self = g_object_new (EDITOR_TYPE_PICKER, NULL);
    g_autofree char *name = g_filename_display_basename (path);

    self->path = g_strdup (path);
    self->open_file = open;
    present (self, window, scan, name);
}

void
editor_picker_show_text (EditorWindow *window, WfScan *scan, GBytes *text)
{
    EditorPicker *self = g_object_new (EDITOR_TYPE_PICKER, NULL);

    self->pasted = g_bytes_ref (text);
    present (self, window, scan, _ ("Pasted text"));
}

static void
editor_picker_dispose (GObject *object)
{
    EDITOR_PICKER (object)->filling = TRUE;
    G_OBJECT_CLASS (editor_picker_parent_class)->dispose (object);
}

static void
editor_picker_finalize (GObject *object)
{
    EditorPicker *self = EDITOR_PICKER (object);

    g_clear_pointer (&self->entries, g_ptr_array_unref);
    g_clear_pointer (&self->controllers, g_ptr_array_unref);
    g_clear_pointer (&self->modes, g_ptr_array_unref);
    g_clear_pointer (&self->scan, wf_scan_free);
    g_clear_pointer (&self->pasted, g_bytes_unref);
    g_strfreev (self->definitions);
    g_strfreev (self->awaited_definitions);
    g_ptr_array_unref (self->includes);
    g_free (self->roles);
    g_free (self->path);
    G_OBJECT_CLASS (editor_picker_parent_class)->finalize (object);
}

static void
bind_template (GtkWidgetClass *class)
{
    gtk_widget_class_set_template_from_resource (class, EDITOR_RESOURCES "picker.ui");
    gtk_widget_class_bind_template_child (class, EditorPicker, title);
    gtk_widget_class_bind_template_child (class, EditorPicker, sets);
    gtk_widget_class_bind_template_child (class, EditorPicker, problems);
    gtk_widget_class_bind_template_child (class, EditorPicker, controller);
    gtk_widget_class_bind_template_child (class, EditorPicker, mode);
    gtk_widget_class_bind_template_child (class, EditorPicker, controller_names);
    gtk_widget_class_bind_template_child (class, EditorPicker, mode_names);
    gtk_widget_class_bind_template_child (class, EditorPicker, fit);
    gtk_widget_class_bind_template_child (class, EditorPicker, sets_heading);
    gtk_widget_class_bind_template_child (class, EditorPicker, tables);
    gtk_widget_class_bind_template_child (class, EditorPicker, problem_pane);
    gtk_widget_class_bind_template_child (class, EditorPicker, choices);
    gtk_widget_class_bind_template_child (class, EditorPicker, open);
    gtk_widget_class_bind_template_child (class, EditorPicker, replace);
    gtk_widget_class_bind_template_child (class, EditorPicker, preview);
    gtk_widget_class_bind_template_child (class, EditorPicker, findings);
    gtk_widget_class_bind_template_child (class, EditorPicker, defined);
    gtk_widget_class_bind_template_child (class, EditorPicker, spinner);
    gtk_widget_class_bind_template_callback (class, scan_again);
    gtk_widget_class_bind_template_callback (class, on_include);
    gtk_widget_class_bind_template_callback (class, on_entry_selected);
    editor_picker_bind_choices (class);
    gtk_widget_class_bind_template_callback (class, on_open);
    gtk_widget_class_bind_template_callback (class, on_replace);
}

static void
editor_picker_class_init (EditorPickerClass *class)
{
    g_type_ensure (EDITOR_TYPE_PREVIEW);
    G_OBJECT_CLASS (class)->dispose = editor_picker_dispose;
    G_OBJECT_CLASS (class)->finalize = editor_picker_finalize;
    gtk_widget_class_add_binding_action (GTK_WIDGET_CLASS (class), GDK_KEY_Escape, 0,
                                         "window.close", NULL);
    bind_template (GTK_WIDGET_CLASS (class));
}

static void
editor_picker_init (EditorPicker *self)
{
    self->filling = TRUE;
    self->includes = g_ptr_array_new_with_free_func (g_free);
    gtk_widget_init_template (GTK_WIDGET (self));
}
