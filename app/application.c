#include "application.h"
#include "widgets/window.h"

#define APPLICATION_ID "org.waveform.Editor"

static void
on_open (GtkApplication *application, GFile **files, int n_files)
{
    EditorWindow *window = editor_window_new (application);

    gtk_window_present (GTK_WINDOW (window));
    for (int i = 0; i < n_files; i++) {
        g_autofree char *path = g_file_get_path (files[i]);
        g_autofree char *uri = g_file_get_uri (files[i]);

        editor_window_open (window, path != NULL ? path : uri);
    }
    editor_window_offer_drafts (window);
}

static void
on_activate (GtkApplication *application)
{
    on_open (application, NULL, 0);
}

static int
on_options (G_GNUC_UNUSED GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains (options, "version"))
        return -1;
    g_print ("waveform-editor %s\n", WAVEFORM_VERSION);
    return 0;
}

/* Each window with unsaved work asks first. */
static void
quit (G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *value, gpointer application)
{
    g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

    for (const GList *item = windows; item != NULL; item = item->next)
        gtk_window_close (item->data);
}

static void
about (G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *value, gpointer application)
{
    adw_show_about_window (
        gtk_application_get_active_window (application), "application-name", _ ("Waveform Editor"),
        "application-icon", APPLICATION_ID, "version", WAVEFORM_VERSION, "license-type",
        GTK_LICENSE_MIT_X11, "comments",
        _ ("Shapes the drive waveforms of e-paper panels. Nothing was tried on "
           "hardware: see each controller’s evidence on the Set page."),
        /* Translators: say who or what made the translation. It is shown in the About window. */
        "translator-credits", _ ("translator-credits"), NULL);
}

GtkApplication *
editor_application_new (void)
{
    static const GActionEntry actions[] = { { "quit", quit }, { "about", about } };
    AdwApplication *self =
        adw_application_new (APPLICATION_ID, G_APPLICATION_NON_UNIQUE | G_APPLICATION_HANDLES_OPEN);

    g_set_application_name (_ ("Waveform Editor"));
    gtk_window_set_default_icon_name (APPLICATION_ID);
    g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
    g_application_add_main_option (G_APPLICATION (self), "version", 0, 0, G_OPTION_ARG_NONE,
                                   _ ("Print the version"), NULL);
    g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
    g_signal_connect (self, "handle-local-options", G_CALLBACK (on_options), NULL);
    g_signal_connect (self, "activate", G_CALLBACK (on_activate), NULL);
    g_signal_connect (self, "open", G_CALLBACK (on_open), NULL);
    return GTK_APPLICATION (self);
}
