/* Each choice refills those after it: the controller, the mode, the roles, and the preview. */
#include "import/picker-private.h"

#define MOST_ROLES 32

EditorPick
editor_picker_get_pick (EditorPicker *self)
{
    const guint mode = gtk_drop_down_get_selected (self->mode);
    EditorPick pick = { self->controllers->pdata[gtk_drop_down_get_selected (self->controller)],
                        mode > 0 ? self->modes->pdata[mode - 1] : NULL, self->roles };

    /* In another mode, the same register is another LUT. */
    for (guint i = 0; pick.mode == NULL && i < self->entry->tables->len; i++) {
        if (self->roles[i] != NULL)
            pick.mode = self->role_mode;
    }
    return pick;
}

static void
show_preview (EditorPicker *self)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = editor_entry_assemble (self->entry, self->scan,
                                                   editor_picker_get_pick (self), findings, &error);

    if (set != NULL)
        wf_set_check (set, findings);
    else
        wf_findings_add_error (findings, error);
    editor_preview_show (self->preview, set,
                         _ ("This makes no set as it is. The findings say why; try another "
                            "controller, mode or role."));
    editor_findings_list_show (self->findings, findings);
    gtk_widget_set_sensitive (self->open, set != NULL);
}

static void
on_role_changed (GtkDropDown *drop_down, G_GNUC_UNUSED GParamSpec *spec, EditorPicker *self)
{
    const guint choice = gtk_drop_down_get_selected (drop_down);
    GtkStringList *names = GTK_STRING_LIST (gtk_drop_down_get_model (drop_down));
    int row;

    if (self->filling)
        return;
    gtk_grid_query_child (self->tables, GTK_WIDGET (drop_down), NULL, &row, NULL, NULL);
    self->roles[row] =
        choice > 0 ? g_intern_string (gtk_string_list_get_string (names, choice)) : NULL;
    show_preview (self);
}

/* A pasted payload that says nothing of itself is most likely meant for the selected LUT. */
static const char *
suggest_role (EditorPicker *self)
{
    const WfBand *band = editor_document_get_band (self->document);
    const int lut = editor_document_get_selection (self->document).lut;
    g_autoptr (WfSet) set = NULL;

    if (!gtk_widget_get_visible (self->replace))
        return NULL;
    set =
        editor_entry_assemble (self->entry, self->scan, editor_picker_get_pick (self), NULL, NULL);
    return set == NULL ? wf_band_get_lut_name (band, lut) : NULL;
}

static GtkWidget *
role_chooser_new (EditorPicker *self, guint row, const WfBand *band)
{
    const char *suggested = suggest_role (self);
    /* Translators: leave the choice to what the source says. */
    GtkStringList *names = gtk_string_list_new ((const char *[]){ _ ("As found"), NULL });
    GtkWidget *chooser = gtk_drop_down_new (G_LIST_MODEL (names), NULL);
    g_autofree char *name =
        g_strdup_printf (_ ("Role of %s"), wf_table_get_name (self->entry->tables->pdata[row]));

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        gtk_string_list_append (names, wf_band_get_lut_name (band, lut));
        if (g_strcmp0 (suggested, wf_band_get_lut_name (band, lut)) != 0)
            continue;
        gtk_drop_down_set_selected (GTK_DROP_DOWN (chooser), lut + 1);
        self->roles[row] = g_intern_string (suggested);
    }
    editor_set_accessible_name (chooser, name);
    g_signal_connect (chooser, "notify::selected", G_CALLBACK (on_role_changed), self);
    return chooser;
}

static char *
describe_table (const WfTable *table)
{
    GBytes *bytes = wf_table_get_bytes (table);
    const char *role = wf_table_get_role (table);
    guint size;

    if (bytes == NULL)
        return g_strdup_printf (_ ("line %u · not read"), wf_table_get_line (table));
    size = (guint) g_bytes_get_size (bytes);
    /* Translators: %s is the table's role: the LUT or register that it is for. */
    return g_strdup_printf (ngettext ("line %u · %u byte · %s", "line %u · %u bytes · %s", size),
                            wf_table_get_line (table), size, role != NULL ? role : _ ("no role"));
}

static GtkWidget *
table_label_new (const WfTable *table)
{
    g_autofree char *detail = describe_table (table);
    GtkWidget *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand",
                                   TRUE, "tooltip-text", wf_table_get_name (table), NULL);
    const char *lines[] = { wf_table_get_name (table), detail };

    for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
        gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_LABEL, "label", lines[i], "xalign",
                                                     0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_widget_add_css_class (gtk_widget_get_last_child (box), "detail");
    return box;
}

/* An empty set in the mode that is chosen, or else found, or else being edited. */
static WfSet *
blank_set_new (EditorPicker *self)
{
    const EditorPick pick = editor_picker_get_pick (self);
    const WfSet *edited = editor_document_get_set (self->document);
    g_autoptr (WfSet) found = editor_entry_assemble (self->entry, self->scan, pick, NULL, NULL);
    const char *mode = found != NULL ? wf_set_get_mode (found) : pick.mode;

    if (mode == NULL && edited != NULL && wf_set_get_controller (edited) == pick.controller)
        mode = wf_band_get_mode (editor_document_get_band (self->document));
    return wf_set_new (pick.controller, mode, NULL);
}

/* Where one register holds all the LUTs, no table can be just one of them. */
static void
add_tables (EditorPicker *self)
{
    const guint count = self->entry->tables->len;
    g_autoptr (WfSet) blank = blank_set_new (self);
    const WfBand *band = blank != NULL ? wf_set_get_band (blank, 0) : NULL;
    const gboolean has_roles = band != NULL && wf_band_get_n_luts (band) > 0 &&
                               count <= MOST_ROLES &&
                               !wf_band_get_limit (band, 0, WF_LIMIT_SHARED_TIMING);

    self->role_mode = has_roles ? g_intern_string (wf_band_get_mode (band)) : NULL;
    for (guint i = 0; i < MIN (count, MOST_ROWS); i++) {
        gtk_grid_attach (self->tables, table_label_new (self->entry->tables->pdata[i]), 0, (int) i,
                         1, 1);
        if (has_roles)
            gtk_grid_attach (self->tables, role_chooser_new (self, i, band), 1, (int) i, 1, 1);
    }
}

static void
list_tables (EditorPicker *self)
{
    self->filling = TRUE;
    while (gtk_grid_get_child_at (self->tables, 0, 0) != NULL)
        gtk_grid_remove_row (self->tables, 0);
    g_free (self->roles);
    self->roles = g_new0 (const char *, self->entry->tables->len + 1);
    add_tables (self);
    self->filling = FALSE;
    show_preview (self);
}

static void
on_mode_changed (EditorPicker *self)
{
    if (!self->filling)
        list_tables (self);
}

static void
list_modes (EditorPicker *self)
{
    const WfController *controller =
        self->controllers->pdata[gtk_drop_down_get_selected (self->controller)];

    self->filling = TRUE;
    g_clear_pointer (&self->modes, g_ptr_array_unref);
    self->modes = editor_entry_list_modes (self->entry, self->scan, controller);
    editor_strings_clear (self->mode_names);
    gtk_string_list_append (self->mode_names, _ ("As found"));
    for (guint i = 0; i < self->modes->len; i++)
        gtk_string_list_append (self->mode_names, self->modes->pdata[i]);
    gtk_widget_set_sensitive (GTK_WIDGET (self->mode), self->modes->len > 0);
    editor_show_tooltip (self->controller, wf_controller_get_summary (controller));
    list_tables (self);
}

static void
on_controller_changed (EditorPicker *self)
{
    if (self->filling)
        return;
    self->wanted = self->controllers->pdata[gtk_drop_down_get_selected (self->controller)];
    list_modes (self);
}

static void
show_fit (EditorPicker *self, guint count)
{
    g_autofree char *several = g_strdup_printf (
        ngettext ("%u controller fits; choose yours", "%u controllers fit; choose yours", count),
        count);

    if (count == 1)
        editor_show_label (self->fit, _ ("Only this controller fits"));
    else
        editor_show_label (self->fit, count > 0 ? several : _ ("No controller fits as found"));
    editor_set_style (self->fit, "warning", count != 1);
}

void
editor_picker_list_controllers (EditorPicker *self)
{
    guint choice = 0;

    self->filling = TRUE;
    g_clear_pointer (&self->controllers, g_ptr_array_unref);
    self->controllers = editor_entry_list_controllers (self->entry, self->scan);
    show_fit (self, self->controllers->len);
    if (self->controllers->len == 0) {
        for (guint i = 0; wf_controller_get_nth (i) != NULL; i++)
            g_ptr_array_add (self->controllers, (gpointer) wf_controller_get_nth (i));
    }
    editor_strings_clear (self->controller_names);
    for (guint i = 0; i < self->controllers->len; i++)
        gtk_string_list_take (
            self->controller_names,
            g_ascii_strup (wf_controller_get_id (self->controllers->pdata[i]), -1));
    gtk_drop_down_set_selected (
        self->controller, g_ptr_array_find (self->controllers, self->wanted, &choice) ? choice : 0);
    list_modes (self);
}

void
editor_picker_bind_choices (GtkWidgetClass *class)
{
    gtk_widget_class_bind_template_callback (class, on_controller_changed);
    gtk_widget_class_bind_template_callback (class, on_mode_changed);
}
