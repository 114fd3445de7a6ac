/* The shortcuts. One table binds them and fills their window, so that the two cannot differ. */
#include "widgets/shortcuts-window.h"
#include "widgets/window-private.h"

typedef enum {
    HEADING,
    ANYWHERE,
    ON_GROUPS, /* in the plot or the table, unless a text field wants the key */
    ON_PLOT,
    BY_GTK,
    BY_POINTER,
} Scope;

typedef struct {
    Scope scope;
    const char *title;
    const char *action;
    const char *keys; /* parted by spaces */
} Shortcut;

/* clang-format off */
static const Shortcut shortcuts[] = {
    { HEADING, N_("On the Plot") },
    { ON_PLOT, N_("Previous phase"), "win.step-phase(-1)", "Left" },
    { ON_PLOT, N_("Next phase"), "win.step-phase(1)", "Right" },
    { ON_PLOT, N_("Lane above"), "win.step-lane(-1)", "Up" },
    { ON_PLOT, N_("Lane below"), "win.step-lane(1)", "Down" },
    { ON_PLOT, N_("One frame less"), "win.step-frames(-1)", "<Shift>Left" },
    { ON_PLOT, N_("One frame more"), "win.step-frames(1)", "<Shift>Right" },
    { ON_PLOT, N_("Higher level"), "win.step-level(1)", "<Shift>Up" },
    { ON_PLOT, N_("Lower level"), "win.step-level(-1)", "<Shift>Down" },
    { ON_PLOT, N_("Levels and commands"), "win.plot-menu", "Menu <Shift>F10" },
    /* Translators: what a drag changes: the number of frames that a phase lasts. */
    { BY_POINTER, N_("Frames"), NULL, N_("drag an edge") },
    /* Translators: what a drag changes: the voltage of a phase. */
    { BY_POINTER, N_("Level"), NULL, N_("drag up or down") },
    { BY_POINTER, N_("Reorder groups"), NULL, N_("Ctrl and drag") },
    { BY_POINTER, N_("Zoom, pan"), NULL, N_("wheel, drag sideways") },
    { HEADING, N_("Editing") },
    { ANYWHERE, N_("Undo"), "win.undo", "<Control>z" },
    { ANYWHERE, N_("Redo"), "win.redo", "<Control><Shift>z <Control>y" },
    { ON_GROUPS, N_("Insert a group"), "win.insert-group", "Insert" },
    { ANYWHERE, N_("Duplicate the group"), "win.duplicate-group", "<Control>d" },
    { ON_GROUPS, N_("Delete the group"), "win.remove-group", "Delete" },
    { ON_GROUPS, N_("Cut the group"), "win.cut-group", "<Control>x" },
    { ON_GROUPS, N_("Copy the group"), "win.copy-group", "<Control>c" },
    { ON_GROUPS, N_("Paste a group"), "win.paste-group", "<Control>v" },
    { ANYWHERE, N_("Paste hex or an array"), "win.paste-text", "<Control><Shift>v" },
    { ANYWHERE, N_("Move the group earlier"), "win.move-earlier", "<Alt>Left" },
    { ANYWHERE, N_("Move the group later"), "win.move-later", "<Alt>Right" },
    { ANYWHERE, N_("Link timing across LUTs"), "win.link", "<Control>l" },
    /* Translators: a heading; a noun. */
    { HEADING, N_("View") },
    { ANYWHERE, N_("Zoom in"), "win.zoom(1)", "<Control>plus <Control>equal" },
    { ANYWHERE, N_("Zoom out"), "win.zoom(-1)", "<Control>minus" },
    { ANYWHERE, N_("Show the whole band"), "win.zoom-to-fit", "<Control>0" },
    { ANYWHERE, N_("Zoom to the group"), "win.zoom-to-group", "<Control>g" },
    { ON_PLOT, N_("Pan left"), "win.pan(-1)", "<Control>Left" },
    { ON_PLOT, N_("Pan right"), "win.pan(1)", "<Control>Right" },
    { ANYWHERE, N_("Pixel voltage"), "win.pixel", "<Control>p" },
    /* Translators: the sum so far of voltage times time. */
    { ANYWHERE, N_("Running impulse"), "win.impulse", "<Control>i" },
    { ANYWHERE, N_("Overlay the saved version"), "win.overlay-saved", "<Control>k" },
    { ANYWHERE, N_("Unused LUTs"), "win.all-lanes", "<Control>u" },
    { ANYWHERE, N_("Table and bytes"), "win.show-bottom", "<Control>F9" },
    { ANYWHERE, N_("Side pane"), "win.show-side", "F9" },
    { HEADING, N_("Files") },
    { ANYWHERE, N_("New"), "win.new", "<Control>n" },
    { ANYWHERE, N_("Open"), "win.open", "<Control>o" },
    { ANYWHERE, N_("Save"), "win.save", "<Control>s" },
    { ANYWHERE, N_("Save as"), "win.save-as", "<Control><Shift>s" },
    { ANYWHERE, N_("Export"), "win.export", "<Control>e" },
    { ANYWHERE, N_("Reload from disk"), "win.reload", "<Control>r" },
    { ANYWHERE, N_("Close the window"), "window.close", "<Control>w" },
    { ANYWHERE, N_("Quit"), "app.quit", "<Control>q" },
    { HEADING, N_("Bands") },
    { ANYWHERE, N_("Previous band"), "win.step-band(-1)", "<Control>Page_Up" },
    { ANYWHERE, N_("Next band"), "win.step-band(1)", "<Control>Page_Down" },
    { ANYWHERE, N_("Find by temperature"), "win.temperature", "<Control>t" },
    { ANYWHERE, N_("Add a band"), "win.add-band", "<Control>b" },
    { ANYWHERE, N_("Duplicate the band"), "win.duplicate-band", "<Control><Shift>b" },
    { ANYWHERE, N_("Remove the band"), "win.remove-band", "<Alt>Delete" },
    { HEADING, N_("Trial") },
    { ANYWHERE, N_("Send"), "trial.send", "F5" },
    /* Translators: a refresh with the panel's factory waveform. */
    { ANYWHERE, N_("Stock refresh"), "trial.stock", "<Shift>F5" },
    { ANYWHERE, N_("Send after each edit"), "trial.follow", "<Control>F5" },
    { ANYWHERE, N_("Cancel"), "trial.cancel", "<Control>period" },
    { ANYWHERE, N_("Mute the group"), "trial.mute(-1)", "<Control>m" },
    /* Translators: as on a mixing desk: mute all the other groups. */
    { ANYWHERE, N_("Solo the group"), "trial.solo(-1)", "<Control><Shift>m" },
    /* Translators: a heading: the tools for the electrophoretic ink. */
    { HEADING, N_("Ink") },
    { ANYWHERE, N_("Live simulation"), "ink.live", "F7" },
    { ANYWHERE, N_("Measure ghosting"), "ink.ghost", "<Control>1" },
    { ANYWHERE, N_("Repair the balance"), "ink.balance", "<Control>2" },
    /* Translators: a command: make variants of the set over a range of values. */
    { ANYWHERE, N_("Sweep variants"), "ink.sweep", "<Control>3" },
    { ANYWHERE, N_("Calibrate"), "ink.calibrate", "<Control>4" },
    { ANYWHERE, N_("Derive bands"), "ink.derive", "<Control>5" },
    { HEADING, N_("Go To") },
    { ANYWHERE, N_("Bands"), "win.focus(0)", "<Alt>1" },
    /* Translators: a pane of the window; a noun. */
    { ANYWHERE, N_("Plot"), "win.focus(1)", "<Alt>2" },
    { ANYWHERE, N_("Table"), "win.focus(2)", "<Alt>3" },
    { ANYWHERE, N_("Bytes"), "win.focus(3)", "<Alt>4" },
    { ANYWHERE, N_("Side pane"), "win.focus(4)", "<Alt>5" },
    { ANYWHERE, N_("Findings"), "win.focus(5)", "<Alt>6" },
    { BY_GTK, N_("Main menu"), NULL, "F10" },
    { ANYWHERE, N_("Shortcuts"), "win.shortcuts", "<Control>question" },
};
/* clang-format on */

static void
bind_in (GtkWidget *widget, const Shortcut *shortcut)
{
    GtkEventController *controller = gtk_shortcut_controller_new ();
    g_autofree char *keys = g_strdelimit (g_strdup (shortcut->keys), " ", '|');
    g_autofree char *name = NULL;
    g_autoptr (GVariant) target = NULL;
    GtkShortcut *binding;

    g_action_parse_detailed_name (shortcut->action, &name, &target, NULL);
    binding =
        gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys), gtk_named_action_new (name));
    gtk_shortcut_set_arguments (binding, target);
    gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), binding);
    gtk_widget_add_controller (widget, controller);
}

void
editor_window_bind_keys (EditorWindow *self)
{
    GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

    for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
        const Shortcut *shortcut = &shortcuts[i];
        g_auto (GStrv) keys = shortcut->keys ? g_strsplit (shortcut->keys, " ", -1) : NULL;

        if (shortcut->scope == ANYWHERE)
            gtk_application_set_accels_for_action (application, shortcut->action,
                                                   (const char *const *) keys);
        if (shortcut->scope == ON_GROUPS || shortcut->scope == ON_PLOT)
            bind_in (editor_plot_view_get_canvas (self->plot), shortcut);
        if (shortcut->scope == ON_GROUPS)
            bind_in (self->table, shortcut);
    }
}

static gboolean
activate_in_parent (GtkWidget *dialog, G_GNUC_UNUSED GVariant *arguments, gpointer action)
{
    return gtk_widget_activate_action (
        GTK_WIDGET (gtk_window_get_transient_for (GTK_WINDOW (dialog))), action, NULL);
}

void
editor_window_lend_keys (GtkWindow *dialog, const char *prefix)
{
    GtkEventController *controller = gtk_shortcut_controller_new ();

    for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
        const Shortcut *shortcut = &shortcuts[i];

        if (shortcut->action == NULL || !g_str_has_prefix (shortcut->action, prefix))
            continue;
        gtk_shortcut_controller_add_shortcut (
            GTK_SHORTCUT_CONTROLLER (controller),
            gtk_shortcut_new (
                gtk_shortcut_trigger_parse_string (shortcut->keys),
                gtk_callback_action_new (activate_in_parent, (gpointer) shortcut->action, NULL)));
    }
    gtk_widget_add_controller (GTK_WIDGET (dialog), controller);
}

void
editor_window_show_shortcuts (EditorWindow *self)
{
    EditorShortcutsWindow *window = editor_shortcuts_window_new (GTK_WINDOW (self));

    for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
        const Shortcut *shortcut = &shortcuts[i];
        const char *title = gettext (shortcut->title);
        g_auto (GStrv) keys = shortcut->keys ? g_strsplit (shortcut->keys, " ", -1) : NULL;

        if (keys == NULL)
            editor_shortcuts_window_add_heading (window, title);
        else if (shortcut->scope == BY_POINTER)
            editor_shortcuts_window_add (window, title, NULL, gettext (shortcut->keys));
        else
            editor_shortcuts_window_add (window, title, keys[0], NULL);
    }
    gtk_window_present (GTK_WINDOW (window));
}
