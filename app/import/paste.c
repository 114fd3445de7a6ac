#include "import/picker.h"

#include <string.h>

/* What is no source may be a whole set, as XML or as a listing. */
static void
offer_text (EditorWindow *window, const char *text)
{
    g_autoptr (GBytes) content = g_bytes_new (text, strlen (text));
    g_autoptr (WfScan) scan = wf_scan_new (content, NULL, NULL);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    WfSet *set;

    if (scan != NULL && wf_scan_get_n_tables (scan) > 0) {
        editor_picker_show_text (window, g_steal_pointer (&scan), content);
        return;
    }
    set = wf_set_parse (content, NULL, findings, &error);
    if (set != NULL)
        editor_window_import (window, set, _ ("pasted"), g_steal_pointer (&findings));
    else
        editor_show_error (window, _ ("Could Not Read the Pasted Text"), _ ("clipboard"), error);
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
