/* waveform-editor */
#include "application.h"

#include <glib/gi18n.h>
#include <locale.h>

int
main (int argc, char **argv)
{
    g_autoptr (GtkApplication) application = NULL;

    (void) setlocale (LC_ALL, "");
    /* libwaveform binds the domain as it loads. */
    textdomain (GETTEXT_PACKAGE);
    application = editor_application_new ();
    return g_application_run (G_APPLICATION (application), argc, argv);
}
