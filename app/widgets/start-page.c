#include "widgets/start-page.h"
#include "widgets/row.h"

#define SAMPLES EDITOR_RESOURCES "samples/"
/* Not a group: GTK 4.8 drops the groups if the address of the first ends in a zero byte. */
#define RECENT_OWNER "waveform-editor"
#define MOST_RECENT 8

struct _EditorStartPage {
    AdwBin parent_instance;
    GtkListBox *recent, *panels, *samples;
    GtkMenuButton *blank;
};

G_DEFINE_FINAL_TYPE (EditorStartPage, editor_start_page, ADW_TYPE_BIN)

static int
newest_first (gconstpointer a, gconstpointer b)
{
    return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                                gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

GStrv
editor_recent_list (void)
{
    g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();
    GList *items = gtk_recent_manager_get_items (gtk_recent_manager_get_default ());
    guint count = 0;

    items = g_list_sort (items, newest_first);
    for (const GList *item = items; item != NULL && count < MOST_RECENT; item = item->next) {
        g_autofree char *path =
            g_filename_from_uri (gtk_recent_info_get_uri (item->data), NULL, NULL);

        if (path != NULL && gtk_recent_info_has_application (item->data, RECENT_OWNER) &&
            g_file_test (path, G_FILE_TEST_EXISTS)) {
            g_strv_builder_add (paths, path);
            count++;
        }
    }
    g_list_free_full (items, (GDestroyNotify) gtk_recent_info_unref);
    return g_strv_builder_end (paths);
}

void
editor_recent_add (const char *path)
{
    g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
    const gboolean is_xml = wf_format_for_path (path) == WF_FORMAT_XML;
    const GtkRecentData data = {
        .mime_type = (char *) (is_xml ? "application/xml" : "application/octet-stream"),
        .app_name = (char *) RECENT_OWNER,
        .app_exec = (char *) "waveform-editor %u",

    };

    /* GTK does not make the folder that it keeps the list in. */
    if (uri != NULL && g_mkdir_with_parents (g_get_user_data_dir (), 0700) == 0)
        gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

WfSet *
editor_sample_load (const char *name, GError **error)
{
    g_autofree char *path = g_strconcat (SAMPLES, name, NULL);
    g_autoptr (GBytes) content = g_resources_lookup_data (path, 0, error);

    return content != NULL ? wf_set_parse (content, NULL, NULL, error) : NULL;
}

static void
add_row (GtkListBox *list, const char *title, const char *subtitle, const char *action,
         GVariant *target)
{
    EditorRow *row = editor_rows_append (list, FALSE);

    editor_row_set_text (row, title, subtitle);
    gtk_actionable_set_action_target_value (GTK_ACTIONABLE (row), target);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (row), action);
}

static void
list_recent (EditorStartPage *self)
{
    g_auto (GStrv) paths = editor_recent_list ();

    editor_rows_resize (self->recent, 0, FALSE);
    for (guint i = 0; paths[i] != NULL; i++) {
        g_autofree char *name = g_filename_display_basename (paths[i]);
        g_autofree char *folder = g_path_get_dirname (paths[i]);
        g_autofree char *shown = g_filename_display_name (folder);

        add_row (self->recent, name, shown, "win.open-path", g_variant_new_bytestring (paths[i]));
    }
}

static void
add_panel (EditorStartPage *self, const WfPanel *panel)
{
    g_autoptr (GString) colours = g_string_new (NULL);
    g_autofree char *chip =
        g_ascii_strup (wf_controller_get_id (wf_panel_get_controller (panel)), -1);
    g_autofree char *subtitle = NULL;
    g_autofree char *title = g_strdup_printf ("%s · %s", wf_panel_get_id (panel), chip);
    guint width;
    guint height;

    for (const char *const *name = wf_panel_get_colours (panel); *name != NULL; name++)
        editor_list_append (colours, editor_translate_colour (*name));
    wf_panel_get_size (panel, &width, &height);
    subtitle = g_strdup_printf ("%u × %u · %s", width, height, colours->str);
    add_row (self->panels, title, subtitle, "win.new-for-panel",
             g_variant_new_string (wf_panel_get_id (panel)));
}

static void
add_sample (EditorStartPage *self, const char *name)
{
    g_autoptr (WfSet) set = editor_sample_load (name, NULL);

    if (set != NULL)
        add_row (self->samples,
                 wf_set_get_name (set) != NULL ? editor_translate_sample (wf_set_get_name (set))
                                               : name,
                 wf_set_get_panel (set) != NULL ? wf_panel_get_id (wf_set_get_panel (set)) : name,
                 "win.new-from-sample", g_variant_new_string (name));
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
    return g_strcmp0 (*(char *const *) a, *(char *const *) b);
}

static void
list_samples (EditorStartPage *self)
{
    g_auto (GStrv) names = g_resources_enumerate_children (SAMPLES, 0, NULL);

    qsort (names, g_strv_length (names), sizeof *names, compare_names);
    for (guint i = 0; names[i] != NULL; i++)
        add_sample (self, names[i]);
}

static void
add_blank (GMenu *menu, const WfController *controller)
{
    const char *id = wf_controller_get_id (controller);
    g_autofree char *chip = g_ascii_strup (id, -1);

    for (guint i = 0; i == 0 || wf_controller_get_mode (controller, i) != NULL; i++) {
        const char *mode = wf_controller_get_mode (controller, i);
        g_autofree char *label = g_strjoin (" · ", chip, mode, NULL);

        editor_menu_append (menu, label, "win.new-blank",
                            g_variant_new ("(ss)", id, mode != NULL ? mode : ""));
    }
}

/* A window that opens a file never needs the lists. */
static void
on_map (EditorStartPage *self)
{
    g_autoptr (GMenu) menu = g_menu_new ();

    list_recent (self);
    if (editor_rows_get (self->panels, 0) != NULL)
        return;
    for (guint i = 0; wf_panel_get_nth (i) != NULL; i++)
        add_panel (self, wf_panel_get_nth (i));
    list_samples (self);
    for (guint i = 0; wf_controller_get_nth (i) != NULL; i++)
        add_blank (menu, wf_controller_get_nth (i));
    gtk_menu_button_set_menu_model (self->blank, G_MENU_MODEL (menu));
}

static void
editor_start_page_class_init (EditorStartPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "start-page.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorStartPage, recent);
    gtk_widget_class_bind_template_child (widget_class, EditorStartPage, panels);
    gtk_widget_class_bind_template_child (widget_class, EditorStartPage, samples);
    gtk_widget_class_bind_template_child (widget_class, EditorStartPage, blank);
    gtk_widget_class_bind_template_callback (widget_class, on_map);
}

static void
editor_start_page_init (EditorStartPage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
