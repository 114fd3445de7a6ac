#include "ink/ink.h"
#include "ink/pages.h"
#include "widgets/window-private.h"

/* The view and the dialog are made when they are first asked for. */
static void
show_live_view (GSimpleAction *action, GVariant *state, gpointer data)
{
    EditorWindow *window = data;
    GtkWidget *view = g_object_get_data (data, "live-view");

    if (view == NULL) {
        view = g_object_new (editor_live_view_get_type (), NULL);
        editor_ink_page_attach (view, window);
        g_signal_connect_object (editor_ink_page_get_runner (view), "model-changed",
                                 G_CALLBACK (editor_view_refresh), view, G_CONNECT_SWAPPED);
        g_object_set_data (data, "live-view", view);
        gtk_box_append (window->centre, view);
    }
    g_simple_action_set_state (action, state);
    gtk_widget_set_visible (view, g_variant_get_boolean (state));
}

static void
show_tool (GSimpleAction *action, G_GNUC_UNUSED GVariant *value, gpointer window)
{
    EditorInkDialog *dialog = g_object_get_data (window, "ink-dialog");

    if (dialog == NULL) {
        dialog = editor_ink_dialog_new (window);
        g_object_set_data (window, "ink-dialog", dialog);
        editor_window_lend_keys (GTK_WINDOW (dialog), "ink.");
        g_signal_connect_object (window, "unrealize", G_CALLBACK (gtk_window_destroy), dialog,
                                 G_CONNECT_SWAPPED);
    }
    gtk_stack_set_visible_child_name (dialog->pages, g_action_get_name (G_ACTION (action)));
    gtk_window_present (GTK_WINDOW (dialog));
    gtk_widget_child_focus (gtk_stack_get_visible_child (dialog->pages), GTK_DIR_TAB_FORWARD);
}

static const GActionEntry entries[] = {
    { .name = "live", .state = "false", .change_state = show_live_view },
    { .name = "ghost", .activate = show_tool },
    { .name = "balance", .activate = show_tool },
    { .name = "sweep", .activate = show_tool },
    { .name = "calibrate", .activate = show_tool },
    { .name = "derive", .activate = show_tool },
};

static void
enable_actions (EditorDocument *document, GActionMap *actions)
{
    for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
        g_simple_action_set_enabled (
            G_SIMPLE_ACTION (g_action_map_lookup_action (actions, entries[i].name)),
            editor_document_get_set (document) != NULL);
}

void
editor_ink_attach (EditorWindow *window)
{
    g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

    g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries),
                                     window);
    gtk_widget_insert_action_group (GTK_WIDGET (window), "ink", G_ACTION_GROUP (actions));
    g_signal_connect_object (window->document, "changed", G_CALLBACK (enable_actions), actions, 0);
    enable_actions (window->document, G_ACTION_MAP (actions));
}
