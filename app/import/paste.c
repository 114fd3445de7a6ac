#include "import/picker.h"

#include <string.h>

void
editor_window_use_pasted (EditorWindow *window, EditorInput *input)
{
    EditorReading *reading = &input->reading;

    if (input->scan != NULL)
        editor_picker_show_text (window, g_steal_pointer (&input->scan), input->text);
    else if (reading->set != NULL)
        /* Translators: the title of a set that came from the clipboard, and so its file's name. */
        editor_window_import (window, g_steal_pointer (&reading->set), _ ("pasted"),
                              g_steal_pointer (&reading->findings));
    else
        editor_show_error (window, _ ("Could Not Read the Pasted Text"), _ ("clipboard"),
                           input->error);
}

static void
offer_text (EditorWindow *window, const char *text)
{
    g_autoptr (GBytes) content = g_bytes_new (text, strlen (text));

    editor_window_read (window, editor_input_new (NULL, content));
}

static void
on_text_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr (EditorWindow) window = data;
    g_autofree char *text =
        gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

    if (!gtk_widget_get_realized (GTK_WIDGET (window)))
        return;
    if (text != NULL && *text != '\0')
        offer_text (window, text);
    else
        editor_window_toast (window,
                             _ ("The clipboard holds no text; copy some hex or an array first"));
}

void
editor_window_paste_text (EditorWindow *window)
{
    gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL,
                                   on_text_read, g_object_ref (window));
}
