#define _GNU_SOURCE

#include "model/language.h"

#include "model/folders.h"

#include <dlfcn.h>
#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

static char *
find_library_folder (void)
{
    static const char inside = 0;
    g_autofree char *path = NULL;
    Dl_info library;

    if (dladdr (&inside, &library) == 0 || strchr (library.dli_fname, '/') == NULL)
        return NULL;
    path = realpath (library.dli_fname, NULL);
    return path != NULL ? g_path_get_dirname (path) : NULL;
}

/* An install may have been moved, and a build folder has catalogues of its own. */
static char *
find_catalogues (void)
{
    g_autofree char *folder = find_library_folder ();
    g_autofree char *mark = NULL;

    if (folder == NULL)
        return NULL;
    if (g_str_has_suffix (folder, "/" WF_LIBDIR) && !g_path_is_absolute (WF_LOCALEDIR)) {
        folder[strlen (folder) - strlen (WF_LIBDIR)] = '\0';
        return g_build_filename (folder, WF_LOCALEDIR, NULL);
    }
    mark = g_build_filename (folder, "..", "po", "waveform-uninstalled", NULL);
    return g_file_test (mark, G_FILE_TEST_EXISTS) ? g_path_get_dirname (mark) : NULL;
}

void
wf_language_bind (void)
{
    const char *given = secure_getenv ("WAVEFORM_LOCALEDIR");
    g_autofree char *folder = given != NULL && *given != '\0'
                                  ? g_canonicalize_filename (given, NULL)
                                  : find_catalogues ();

    bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : LOCALEDIR);
    bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
}
