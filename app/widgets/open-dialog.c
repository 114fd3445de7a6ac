#include "widgets/open-dialog.h"

struct _EditorOpenDialog {
    AdwWindow parent_instance;
    GtkLabel *question, *summary, *problem;
    GtkDropDown *controller, *mode, *bank, *variant;
    GtkStringList *controllers, *modes, *banks, *variants;
    GtkCheckButton *fill_gaps;
    char *path;
    gboolean needs_mode;
    EditorOpenFunc open;
};

G_DEFINE_FINAL_TYPE (EditorOpenDialog, editor_open_dialog, ADW_TYPE_WINDOW)

/* Dumps tend to come in runs from one chip. */
static guint last_choice;

static const WfController *
chosen_controller (EditorOpenDialog *self)
{
    return wf_controller_get_nth (gtk_drop_down_get_selected (self->controller));
}

static void
list_image_choices (EditorOpenDialog *self, const WfController *controller)
{
    const WfFormat format = wf_format_for_path (self->path);
    const gboolean may_be_image = format == WF_FORMAT_AUTO || wf_format_is_image (format);

    editor_strings_clear (self->banks);
    editor_strings_clear (self->variants);
    gtk_string_list_append (self->banks, C_ ("bank", "The one that the chip uses"));
    gtk_string_list_append (self->variants, C_ ("image variant", "The first that fits"));
    editor_list_image_choices (controller, self->banks, self->variants);
    gtk_widget_set_visible (GTK_WIDGET (self->bank),
                            may_be_image && gtk_string_list_get_string (self->banks, 2) != NULL);
    gtk_widget_set_visible (GTK_WIDGET (self->variant),
                            may_be_image && gtk_string_list_get_string (self->variants, 2) != NULL);
}

static void
on_controller_changed (EditorOpenDialog *self)
{
    const WfController *controller = chosen_controller (self);

    if (controller == NULL)
        return;
    editor_strings_clear (self->modes);
    if (!self->needs_mode)
        gtk_string_list_append (self->modes, _ ("As the file says"));
    for (guint i = 0; wf_controller_get_mode (controller, i) != NULL; i++)
        gtk_string_list_append (self->modes, wf_controller_get_mode (controller, i));
    gtk_widget_set_sensitive (GTK_WIDGET (self->mode),
                              wf_controller_get_mode (controller, 0) != NULL);
    gtk_label_set_text (self->summary, wf_controller_get_summary (controller));
    list_image_choices (self, controller);
}

static WfReadOptions *
make_options (EditorOpenDialog *self)
{
    const int mode = (int) gtk_drop_down_get_selected (self->mode) - !self->needs_mode;
    const guint variant = gtk_drop_down_get_selected (self->variant);
    WfReadOptions *options = wf_read_options_new ();

    wf_read_options_set_controller (options, chosen_controller (self));
    wf_read_options_set_fill_gaps (options, gtk_check_button_get_active (self->fill_gaps));
    wf_read_options_set_bank (options, (int) gtk_drop_down_get_selected (self->bank) - 1);
    if (mode >= 0)
        wf_read_options_set_mode (options, wf_controller_get_mode (chosen_controller (self), mode));
    if (variant > 0)
        wf_read_options_set_image_variant (options,
                                           gtk_string_list_get_string (self->variants, variant));
    return options;
}

static void
on_open (EditorOpenDialog *self)
{
    g_auto (EditorReading) reading = { .options = make_options (self) };
    g_autoptr (GError) error = NULL;

    last_choice = gtk_drop_down_get_selected (self->controller);
    if (editor_reading_load (&reading, self->path, &error) &&
        self->open (gtk_window_get_transient_for (GTK_WINDOW (self)), self->path, &reading,
                    &error)) {
        gtk_window_destroy (GTK_WINDOW (self));
        return;
    }
    gtk_label_set_text (self->problem, error->message);
    gtk_widget_show (GTK_WIDGET (self->problem));
}

static void
list_controllers (EditorOpenDialog *self, const WfController *known)
{
    guint choice = last_choice;

    for (guint i = 0; wf_controller_get_nth (i) != NULL; i++) {
        gtk_string_list_take (self->controllers,
                              g_ascii_strup (wf_controller_get_id (wf_controller_get_nth (i)), -1));
        if (wf_controller_get_nth (i) == known)
            choice = i;
    }
    gtk_drop_down_set_selected (self->controller, choice);
    gtk_widget_set_sensitive (GTK_WIDGET (self->controller), known == NULL);
}

void
editor_open_dialog_show (GtkWindow *parent, const char *path, const WfController *known,
                         EditorOpenFunc open)
{
    EditorOpenDialog *self = g_object_new (EDITOR_TYPE_OPEN_DIALOG, "transient-for", parent, NULL);
    const WfFormat format = wf_format_for_path (path);
    g_autofree char *name = g_filename_display_basename (path);
    g_autofree char *question =
        known != NULL ? g_strdup_printf (_ ("“%s” does not say which mode it is for."), name)
                      : g_strdup_printf (_ ("“%s” does not say which controller it is for."), name);

    self->path = g_strdup (path);
    self->open = open;
    self->needs_mode = known != NULL;
    gtk_label_set_text (self->question, question);
    gtk_widget_set_visible (GTK_WIDGET (self->fill_gaps),
                            format == WF_FORMAT_HEX || format == WF_FORMAT_SREC);
    list_controllers (self, known);
    gtk_window_present (GTK_WINDOW (self));
    gtk_widget_grab_focus (GTK_WIDGET (known != NULL ? self->mode : self->controller));
}

static void
editor_open_dialog_finalize (GObject *object)
{
    g_free (EDITOR_OPEN_DIALOG (object)->path);
    G_OBJECT_CLASS (editor_open_dialog_parent_class)->finalize (object);
}

static void
editor_open_dialog_class_init (EditorOpenDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->finalize = editor_open_dialog_finalize;
    gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "open-dialog.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, question);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, summary);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, problem);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, controller);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, mode);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, controllers);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, modes);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, fill_gaps);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, bank);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, banks);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, variant);
    gtk_widget_class_bind_template_child (widget_class, EditorOpenDialog, variants);
    gtk_widget_class_bind_template_callback (widget_class, on_controller_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_open);
}

static void
editor_open_dialog_init (EditorOpenDialog *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
