#include "widgets/band-page.h"

/* A setting's choices are the chip's reset value, then its table, and last any other code that the
 * band holds. One without a table has an entry for its code. */
typedef struct {
    EditorBandPage *page;
    const char *name;
    GStrv values;
    GtkStringList *choices;
    GtkWidget *control;
} Setting;

struct _EditorBandPage {
    EditorView parent_instance;
    GtkGrid *grid;
    GtkEditable *name;
    const WfController *controller;
    GPtrArray *settings;
    gboolean typing;
};

G_DEFINE_FINAL_TYPE (EditorBandPage, editor_band_page, EDITOR_TYPE_VIEW)

static void
setting_free (gpointer data)
{
    Setting *setting = data;

    g_strfreev (setting->values);
    g_free (setting);
}

static void
on_chosen (const Setting *setting)
{
    guint choice;

    if (editor_view_is_refreshing (setting->page))
        return;
    choice = gtk_drop_down_get_selected (GTK_DROP_DOWN (setting->control));
    if (choice <= g_strv_length (setting->values))
        editor_edit_setting (editor_view_get_document (setting->page), setting->name,
                             choice > 0 ? setting->values[choice - 1] : NULL);
    editor_view_refresh (setting->page);
}

static void
on_code_entered (const Setting *setting)
{
    g_autofree char *text = NULL;

    if (editor_view_is_refreshing (setting->page))
        return;
    text = editor_plain_number (gtk_editable_get_text (GTK_EDITABLE (setting->control)));
    editor_edit_setting (editor_view_get_document (setting->page), setting->name,
                         *text != '\0' ? text : NULL);
    editor_view_refresh (setting->page);
}

static char *
with_unit (const char *value, WfUnit unit)
{
    char *end;

    g_ascii_strtod (value, &end);
    if (*end != '\0' || g_str_has_prefix (value, "0x"))
        return g_strdup (value);
    switch (unit) {
    case WF_UNIT_MILLIVOLT:
        return g_strdup_printf (_ ("%s V"), value);
    case WF_UNIT_MILLIHERTZ:
        return g_strdup_printf (_ ("%s Hz"), value);
    case WF_UNIT_TEMPERATURE:
        return g_strdup_printf (_ ("%s °C"), value);
    default:
        return g_strdup (value);
    }
}

static GtkWidget *
find_list (GtkWidget *widget) /* NOLINT(misc-no-recursion): as deep as a drop-down */
{
    GtkWidget *found = NULL;

    for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling (child))
        found = GTK_IS_LIST_VIEW (child) ? child : find_list (child);
    return found;
}

/* GTK 4.8 opens a long list at its top, far from the value that is about to be nudged. */
static gboolean
reveal_choice (GtkWidget *list, G_GNUC_UNUSED GdkFrameClock *clock, gpointer control)
{
    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (list));
    const double part = (gtk_drop_down_get_selected (control) + 0.5) /
                        g_list_model_get_n_items (gtk_drop_down_get_model (control));

    if (gtk_adjustment_get_page_size (scroll) == 0)
        return G_SOURCE_CONTINUE;
    gtk_adjustment_set_value (scroll, part * gtk_adjustment_get_upper (scroll) -
                                          gtk_adjustment_get_page_size (scroll) / 2);
    return G_SOURCE_REMOVE;
}

static void
on_list_shown (GtkWidget *list, gpointer control)
{
    gtk_widget_add_tick_callback (list, reveal_choice, control, NULL);
}

static GtkWidget *
make_drop_down (Setting *setting, WfUnit unit, const char *reset_label)
{
    GtkWidget *control;

    setting->choices = gtk_string_list_new ((const char *[]){ reset_label, NULL });
    for (guint i = 0; setting->values[i] != NULL; i++)
        gtk_string_list_take (setting->choices, with_unit (setting->values[i], unit));
    control =
        gtk_drop_down_new (G_LIST_MODEL (setting->choices),
                           gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));
    gtk_drop_down_set_enable_search (GTK_DROP_DOWN (control), g_strv_length (setting->values) > 12);
    if (find_list (control) != NULL)
        g_signal_connect (find_list (control), "map", G_CALLBACK (on_list_shown), control);
    g_signal_connect_swapped (control, "notify::selected", G_CALLBACK (on_chosen), setting);
    return control;
}

static GtkWidget *
make_entry (Setting *setting, const char *reset_label)
{
    GtkWidget *control = g_object_new (GTK_TYPE_ENTRY, "placeholder-text", reset_label,
                                       "width-chars", 6, "enable-undo", FALSE, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new ();

    g_signal_connect_swapped (control, "activate", G_CALLBACK (on_code_entered), setting);
    g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_code_entered), setting);
    gtk_widget_add_controller (control, focus);
    return control;
}

/* `blank` is a band that states nothing, so it tells the reset values. */
static void
add_setting (EditorBandPage *self, const char *name, WfUnit unit, const WfBand *blank)
{
    Setting *setting = g_new0 (Setting, 1);
    GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0F, "wrap", TRUE,
                                     "width-chars", 9, NULL);
    g_autofree char *reset = wf_band_get_setting_text (blank, name);
    g_autofree char *reset_value = with_unit (reset, unit);
    /* Translators: the band gives no value, so the chip keeps its own, which is %s. */
    g_autofree char *reset_label = g_strdup_printf (_ ("unset (%s)"), reset_value);

    *setting = (Setting){ self, name, wf_controller_list_setting_values (self->controller, name) };
    setting->control = setting->values[0] != NULL ? make_drop_down (setting, unit, reset_label)
                                                  : make_entry (setting, reset_label);
    gtk_widget_set_hexpand (setting->control, TRUE);
    gtk_widget_set_name (setting->control, name);
    gtk_label_set_mnemonic_widget (GTK_LABEL (label), setting->control);
    editor_set_accessible_name (setting->control, name);
    g_ptr_array_add (self->settings, setting);
    gtk_grid_attach (self->grid, label, 0, (int) self->settings->len, 1, 1);
    gtk_grid_attach (self->grid, setting->control, 1, (int) self->settings->len, 1, 1);
}

static void
rebuild (EditorBandPage *self, const WfController *controller)
{
    g_autoptr (WfSet) blank = wf_set_new (controller, NULL, NULL);
    const char *name;
    WfUnit unit;

    for (guint i = 0; i < self->settings->len; i++)
        gtk_grid_remove_row (self->grid, 1);
    g_ptr_array_set_size (self->settings, 0);
    self->controller = controller;
    for (guint i = 0; (name = wf_controller_get_setting (controller, i, &unit)) != NULL; i++)
        add_setting (self, name, unit, wf_set_get_band (blank, 0));
}

/* `text` is NULL where the band states nothing. */
static void
show_choice (const Setting *setting, const char *text)
{
    const guint n_listed = 1 + g_strv_length (setting->values);
    const char *extra = gtk_string_list_get_string (setting->choices, n_listed);
    const char *wanted[] = { NULL, NULL };
    guint choice = text != NULL;

    while (text != NULL && choice < n_listed && !g_str_equal (setting->values[choice - 1], text))
        choice++;
    if (choice == n_listed)
        wanted[0] = text;
    if (g_strcmp0 (extra, wanted[0]) != 0)
        gtk_string_list_splice (setting->choices, n_listed, extra != NULL, wanted);
    gtk_drop_down_set_selected (GTK_DROP_DOWN (setting->control), choice);
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    EditorBandPage *self = EDITOR_BAND_PAGE (view);
    const WfController *controller = wf_set_get_controller (editor_document_get_set (document));
    const WfBand *band = editor_document_get_band (document);

    if (controller != self->controller)
        rebuild (self, controller);
    if (!self->typing)
        editor_show_text (self->name, wf_band_get_name (band));
    for (guint i = 0; i < self->settings->len; i++) {
        const Setting *setting = self->settings->pdata[i];
        g_autofree char *text = wf_band_states_setting (band, setting->name)
                                    ? wf_band_get_setting_text (band, setting->name)
                                    : NULL;

        if (setting->choices != NULL)
            show_choice (setting, text);
        else
            editor_show_text (setting->control, text);
    }
}

static void
on_name_changed (EditorBandPage *self)
{
    editor_view_type (self, &self->typing, self->name, editor_edit_band_name,
                      gtk_editable_get_text (self->name));
}

static void
editor_band_page_finalize (GObject *object)
{
    g_ptr_array_unref (EDITOR_BAND_PAGE (object)->settings);
    G_OBJECT_CLASS (editor_band_page_parent_class)->finalize (object);
}

static void
editor_band_page_class_init (EditorBandPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->finalize = editor_band_page_finalize;
    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "band-page.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorBandPage, grid);
    gtk_widget_class_bind_template_child (widget_class, EditorBandPage, name);
    gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
}

static void
editor_band_page_init (EditorBandPage *self)
{
    self->settings = g_ptr_array_new_with_free_func (setting_free);
    gtk_widget_init_template (GTK_WIDGET (self));
}
