/* Ghosting and contrast from a file of readings. */
#include "ink/pages.h"

G_DEFINE_FINAL_TYPE (EditorGhostPage, editor_ghost_page, EDITOR_TYPE_INK_PAGE)

static void
list_panels (EditorGhostPage *self, const WfPanel *own)
{
    gtk_string_list_append (self->panels, C_ ("panel", "None"));
    for (guint i = 0; wf_panel_get_nth (i) != NULL; i++) {
        gtk_string_list_append (self->panels, wf_panel_get_id (wf_panel_get_nth (i)));
        if (wf_panel_get_nth (i) == own)
            gtk_drop_down_set_selected (self->panel, i + 1);
    }
}

static const WfPanel *
chosen_panel (EditorGhostPage *self)
{
    const guint index = gtk_drop_down_get_selected (self->panel);

    return index > 0 ? wf_panel_get_nth (index - 1) : NULL;
}

/* Gives `otherwise` if neither colours nor a panel are chosen, and shows why if it fails. */
static gboolean
choose_palette (EditorGhostPage *self, WfPalette otherwise, WfPalette *palette)
{
    g_autofree char *colours = editor_read_text (self->colours);
    g_autoptr (GError) error = NULL;

    if (colours != NULL)
        *palette = wf_palette_parse (colours, &error);
    else
        *palette = chosen_panel (self) ? wf_panel_get_palette (chosen_panel (self)) : otherwise;
    if (error != NULL)
        editor_show_status (self->status, error->message, "error");
    return error == NULL;
}

static void
update (EditorInkPage *page, EditorDocument *document)
{
    EditorGhostPage *self = EDITOR_GHOST_PAGE (page);
    WfPalette palette;
    EditorTask *task;

    if (gtk_string_list_get_string (self->panels, 0) == NULL)
        list_panels (self, wf_set_get_panel (editor_document_get_set (document)));
    editor_follow_temperature (self->temperature, document);
    editor_worker_stop (editor_ink_page_get_worker (self));
    if (!choose_palette (self, 0, &palette))
        return;
    if (self->path == NULL) {
        editor_show_status (self->status,
                            _ ("Open readings of the ghosting pattern, as CSV or CGATS."), NULL);
        return;
    }
    task = editor_ink_page_new_task (self, editor_tool_ghost);
    task->path = g_strdup (self->path);
    task->text = editor_read_text (self->variant);
    task->panel = chosen_panel (self);
    task->palette = palette;
    task->temperature = editor_read_temperature (self->temperature);
    editor_ink_page_start (self, task);
}

static void
done (EditorInkPage *page, EditorTask *task)
{
    static const char *const verdicts[][2] = {
        /* Translators: the sheet is the datasheet. */
        { N_ ("Not judged against a panel’s sheet."), NULL },
        { N_ ("Pass: within the sheet’s limits."), "success" },
        { N_ ("In doubt: see the figures above."), "warning" },
        { N_ ("Fail: outside a limit of the sheet."), "error" },
    };
    EditorGhostPage *self = EDITOR_GHOST_PAGE (page);

    editor_show_status (self->report, task->report, NULL);
    if (task->error != NULL)
        editor_show_failure (self->status, task);
    else
        editor_show_status (self->status, gettext (verdicts[task->verdict][0]),
                            verdicts[task->verdict][1]);
}

void
editor_ghost_page_open (gpointer page, const char *path)
{
    EditorGhostPage *self = page;

    g_free (self->path);
    self->path = g_strdup (path);
    editor_show_file (self->file, path);
    editor_view_refresh (self);
}

void
editor_ghost_page_write_table (gpointer page, const char *path)
{
    EditorGhostPage *self = page;
    EditorDocument *document = editor_view_get_document (self);
    g_autoptr (WfReadings) readings = wf_readings_new ();
    g_autoptr (GBytes) table = NULL;
    WfPalette palette = editor_find_palette (editor_document_get_set (document),
                                             editor_document_get_selection (document).band);

    if (!choose_palette (self, palette, &palette))
        return;
    wf_readings_add_blank (readings, NULL, palette);
    table = wf_readings_encode (readings);
    if (editor_ink_page_write (self, path, table))
        editor_show_status (
            self->status,
            _ ("Wrote the table. Its rows are the pattern’s cells, row by row from the top left."),
            NULL);
}

static void
on_open (EditorGhostPage *self)
{
    editor_ink_page_choose (self, _ ("Open Readings"), NULL, editor_ghost_page_open);
}

static void
on_write_table (EditorGhostPage *self)
{
    editor_ink_page_choose (self, _ ("Write the Empty Table"), "-readings.csv",
                            editor_ghost_page_write_table);
}

static void
editor_ghost_page_dispose (GObject *object)
{
    EditorGhostPage *self = EDITOR_GHOST_PAGE (object);

    g_clear_pointer (&self->path, g_free);
    G_OBJECT_CLASS (editor_ghost_page_parent_class)->dispose (object);
}

static void
editor_ghost_page_class_init (EditorGhostPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_ghost_page_dispose;
    EDITOR_INK_PAGE_CLASS (class)->update = update;
    EDITOR_INK_PAGE_CLASS (class)->done = done;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "ghost-page.ui");
    editor_bind_number_fields (widget_class);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, panel);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, panels);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, temperature);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, variant);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, colours);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, file);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, status);
    gtk_widget_class_bind_template_child (widget_class, EditorGhostPage, report);
    gtk_widget_class_bind_template_callback (widget_class, editor_view_refresh);
    gtk_widget_class_bind_template_callback (widget_class, on_open);
    gtk_widget_class_bind_template_callback (widget_class, on_write_table);
}

static void
editor_ghost_page_init (EditorGhostPage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
