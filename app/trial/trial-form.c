/* The Trial page's settings. */
#include "trial/trial-private.h"
#include "widgets/window-private.h"

static guint
count_items (GtkStringList *list)
{
    return g_list_model_get_n_items (G_LIST_MODEL (list));
}

static gboolean
is_echo (EditorTrialPage *self)
{
    return self->filling || self->runner == NULL;
}

static void
on_port_changed (EditorTrialPage *self)
{
    const guint index = gtk_drop_down_get_selected (self->port);
    const char *description = NULL;
    const char *port =
        is_echo (self) ? NULL : wf_port_list_get (self->port_list, index, &description);

    if (port == NULL)
        return;
    editor_show_tooltip (self->port, description);
    editor_runner_set_port (self->runner, port);
}

static char *
describe_port (const char *port, const char *description)
{
    g_autofree char *name = g_filename_display_basename (port);

    if (g_str_equal (port, WF_VIRTUAL_PORT))
        return g_strdup (_ ("Virtual kit"));
    return g_strjoin (" · ", name, g_str_equal (name, description) ? NULL : description, NULL);
}

/* If the chosen port is gone, the choice falls to the virtual kit, and never to another board. */
void
editor_trial_form_list_ports (EditorTrialPage *self)
{
    const char *description;
    const char *port;
    guint chosen = G_MAXUINT;

    if (editor_runner_get_running (self->runner) != NULL && self->port_list != NULL)
        return;
    self->filling = TRUE;
    g_clear_pointer (&self->port_list, wf_port_list_free);
    self->port_list = wf_port_list_new ();
    editor_strings_clear (self->ports);
    for (guint i = 0; (port = wf_port_list_get (self->port_list, i, &description)) != NULL; i++) {
        gtk_string_list_take (self->ports, describe_port (port, description));
        if (g_str_equal (port, editor_runner_get_port (self->runner)))
            chosen = i;
    }
    gtk_drop_down_set_selected (self->port, MIN (chosen, count_items (self->ports) - 1));
    self->filling = FALSE;
    on_port_changed (self);
}

static void
on_pattern_changed (EditorTrialPage *self)
{
    const guint index = gtk_drop_down_get_selected (self->pattern);
    const char *label = gtk_string_list_get_string (self->patterns, index);
    const char *name = wf_pattern_get_nth_name (index);
    g_autoptr (WfPattern) pattern = NULL;

    if (is_echo (self) || label == NULL)
        return;
    pattern = name != NULL ? wf_pattern_new (name, NULL) : wf_pattern_ref (self->picture);
    editor_runner_set_pattern (self->runner, pattern, label);
}

void
editor_trial_form_use_picture (gpointer window, const char *path)
{
    EditorTrialPage *self = EDITOR_WINDOW (window)->trial;
    g_autoptr (GError) error = NULL;
    WfPattern *picture = path != NULL ? wf_pattern_new_from_png (path, &error) : NULL;

    if (error != NULL)
        editor_show_notice (window, _ ("Could Not Use the Picture"), error->message);
    if (picture == NULL)
        return;
    self->filling = TRUE;
    if (self->picture != NULL)
        gtk_string_list_remove (self->patterns, count_items (self->patterns) - 1);
    g_clear_pointer (&self->picture, wf_pattern_unref);
    self->picture = picture;
    gtk_string_list_take (self->patterns, g_filename_display_basename (path));
    gtk_drop_down_set_selected (self->pattern, count_items (self->patterns) - 1);
    self->filling = FALSE;
    on_pattern_changed (self);
}

/* The first choice of panel is "Other", which is no panel's name. */
static void
on_setting_changed (EditorTrialPage *self)
{
    const guint panel = is_echo (self) ? 0 : gtk_drop_down_get_selected (self->panel);

    if (is_echo (self))
        return;
    *editor_runner_get_settings (self->runner) = (EditorTrialSettings){
        .panel = panel > 0 ? wf_panel_find (gtk_string_list_get_string (self->panels, panel), NULL)
                           : NULL,
        .width = gtk_spin_button_get_value_as_int (self->width),
        .height = gtk_spin_button_get_value_as_int (self->height),
        .band_choice = gtk_drop_down_get_selected (self->band_choice),
        .temperature = editor_read_temperature (self->temperature),
        .repeat = gtk_spin_button_get_value_as_int (self->repeat),
        .addressing = gtk_drop_down_get_selected (self->addressing),
    };
    editor_trial_form_refresh (self);
}

static void
list_panels (EditorTrialPage *self, const WfSet *set)
{
    self->filling = TRUE;
    gtk_string_list_append (self->panels, C_ ("panel", "Other"));
    for (guint i = 0; wf_panel_get_nth (i) != NULL; i++) {
        if (wf_panel_get_controller (wf_panel_get_nth (i)) == wf_set_get_controller (set))
            gtk_string_list_append (self->panels, wf_panel_get_id (wf_panel_get_nth (i)));
    }
    self->filling = FALSE;
}

static GtkWidget *
toggle_new (const char *action, int group, const char *style, const char *name)
{
    g_autofree char *number = g_strdup_printf ("%d", group);
    GtkWidget *button = gtk_toggle_button_new_with_label (number);

    gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "i", group);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
    gtk_widget_add_css_class (button, style);
    gtk_widget_set_tooltip_text (button, name);
    gtk_accessible_reset_relation (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    editor_set_accessible_name (button, name);
    return button;
}

static void
add_toggles (EditorTrialPage *self, int group)
{
    g_autofree char *mute = g_strdup_printf (_ ("Mute group %d"), group);
    /* Translators: as on a mixing desk: mute all the other groups. */
    g_autofree char *solo = g_strdup_printf (_ ("Solo group %d"), group);
    GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);

    gtk_box_append (GTK_BOX (column), toggle_new ("trial.mute", group, "mute", mute));
    gtk_box_append (GTK_BOX (column), toggle_new ("trial.solo", group, "solo", solo));
    gtk_flow_box_append (self->toggles, column);
    gtk_widget_set_focusable (gtk_widget_get_parent (column), FALSE);
}

static void
show_groups (EditorTrialPage *self)
{
    const int count = (int) editor_runner_get_n_groups (self->runner);
    GtkFlowBoxChild *child;
    guint32 muted;
    guint32 soloed;

    editor_runner_get_groups (self->runner, &muted, &soloed);
    gtk_widget_set_visible (self->groups, count > 0);
    while ((child = gtk_flow_box_get_child_at_index (self->toggles, count)) != NULL)
        gtk_flow_box_remove (self->toggles, GTK_WIDGET (child));
    for (int group = 0; group < count; group++) {
        GtkWidget *column;

        if (gtk_flow_box_get_child_at_index (self->toggles, group) == NULL)
            add_toggles (self, group);
        column =
            gtk_flow_box_child_get_child (gtk_flow_box_get_child_at_index (self->toggles, group));
        gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (gtk_widget_get_first_child (column)),
                                      (muted >> group & 1) != 0);
        gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (gtk_widget_get_last_child (column)),
                                      (soloed >> group & 1) != 0);
    }
}

void
editor_trial_form_refresh (EditorTrialPage *self)
{
    const WfSet *set = editor_document_get_set (self->window->document);
    const EditorTrialSettings *settings = editor_runner_get_settings (self->runner);
    const gboolean needs_panel = wf_set_get_panel (set) == NULL;
    const gboolean is_idle = editor_runner_get_running (self->runner) == NULL;

    if (count_items (self->panels) == 0)
        list_panels (self, set);
    gtk_widget_set_visible (self->panel_label, needs_panel && count_items (self->panels) > 1);
    gtk_widget_set_visible (self->size_label, needs_panel && settings->panel == NULL);
    gtk_widget_set_visible (self->temperature_label,
                            settings->band_choice == EDITOR_BAND_BY_TEMPERATURE);
    gtk_widget_set_sensitive (self->port_row, is_idle);
    gtk_widget_set_visible (self->hint, is_idle && editor_trial_is_following (self) &&
                                            editor_runner_get_bridge (self->runner) == NULL);
    show_groups (self);
}

static void
set_up_item (GObject *factory, GtkListItem *item)
{
    const gboolean is_short = g_object_get_data (factory, "short") != NULL;
    GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                     is_short ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE, NULL);
    GtkExpression *string = gtk_property_expression_new (
        GTK_TYPE_STRING_OBJECT, gtk_property_expression_new (GTK_TYPE_LIST_ITEM, NULL, "item"),
        "string");

    gtk_expression_bind (string, label, "label", item);
    gtk_list_item_set_child (item, label);
}

/* A long choice is whole in the list, but must not widen the pane. */
static void
shorten_choice (GtkDropDown *drop_down)
{
    g_autoptr (GtkListItemFactory) shown = gtk_signal_list_item_factory_new ();
    g_autoptr (GtkListItemFactory) listed = gtk_signal_list_item_factory_new ();

    g_object_set_data (G_OBJECT (shown), "short", shown);
    g_signal_connect (shown, "setup", G_CALLBACK (set_up_item), NULL);
    g_signal_connect (listed, "setup", G_CALLBACK (set_up_item), NULL);
    gtk_drop_down_set_list_factory (drop_down, listed);
    gtk_drop_down_set_factory (drop_down, shown);
}

void
editor_trial_form_init (EditorTrialPage *self)
{
    shorten_choice (self->port);
    shorten_choice (self->pattern);
    for (guint i = 0; wf_pattern_get_nth_name (i) != NULL; i++)
        gtk_string_list_append (self->patterns,
                                editor_translate_pattern (wf_pattern_get_nth_name (i)));
}

void
editor_trial_form_bind (GtkWidgetClass *class)
{
    gtk_widget_class_bind_template_child (class, EditorTrialPage, port);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, pattern);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, panel);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, band_choice);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, addressing);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, ports);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, patterns);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, panels);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, width);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, height);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, temperature);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, repeat);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, port_row);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, panel_label);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, size_label);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, temperature_label);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, groups);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, hint);
    gtk_widget_class_bind_template_child (class, EditorTrialPage, toggles);
    editor_bind_number_fields (class);
    gtk_widget_class_bind_template_callback (class, on_port_changed);
    gtk_widget_class_bind_template_callback (class, on_pattern_changed);
    gtk_widget_class_bind_template_callback (class, on_setting_changed);
}
