/* The template, each language's catalogue, and how the library finds them. */
#include "fixtures.h"

#include <libintl.h>

static GStrv
list_languages (void)
{
    g_autofree char *words =
        output_of (run_shell ("echo $(sed 's/#.*//' \"$WAVEFORM_SOURCE/po/LINGUAS\")"));

    return g_strsplit (g_strstrip (words), " ", -1);
}

static void
test_template_is_current (void)
{
    must_run ("mkdir fresh; \"$WAVEFORM_SOURCE/scripts/update-po\" fresh; "
              "for file in POTFILES.in waveform.pot; do "
              "diff -u \"$WAVEFORM_SOURCE/po/$file\" fresh/$file || "
              "{ echo 'Run scripts/update-po.'; exit 1; }; done");
}

static void
test_every_catalogue_is_listed (void)
{
    g_auto (GStrv) languages = list_languages ();
    g_autofree char *folder = test_source_path ("po");
    g_auto (GStrv) catalogues = test_list_folder (folder, ".po");

    g_assert_cmpuint (g_strv_length (catalogues), ==, g_strv_length (languages));
}

/* msgcmp refuses a message that is missing, empty or fuzzy. */
static TestRun *
check_catalogue (const char *path)
{
    return run_shell ("msgfmt --check -o checked.mo '%s'; "
                      "msgcmp '%s' \"$WAVEFORM_SOURCE/po/waveform.pot\"; "
                      "if grep -n '^#,.*fuzzy' '%s'; then exit 1; fi",
                      path, path, path);
}

static void
test_catalogue_is_complete (gconstpointer language)
{
    g_autofree char *name = g_strdup_printf ("po/%s.po", (const char *) language);
    g_autofree char *path = test_source_path (name);
    g_autofree char *help = output_of (run_shell (
        "LC_ALL=de_DE.UTF-8 LANGUAGE=%s waveform convert --help", (const char *) language));

    g_free (output_of (check_catalogue (path)));
    test_assert_lacks (help, "Print only errors");
}

static void
test_faulty_catalogues_fail (void)
{
    static const char *const edits[] = {
        "s/^msgstr \"Print JSON\"$/msgstr \"\"/",
        "s/^msgid \"Print JSON\"$/#, fuzzy\\n&/",
        "s/^msgid \"Print JSON\"$/msgid \"Print YAML\"/",
        "s/^msgstr \"band %u\"$/msgstr \"band %s\"/",
    };

    must_run ("msginit --no-translator -l en -i \"$WAVEFORM_SOURCE/po/waveform.pot\" -o en.po");
    g_free (output_of (check_catalogue ("en.po")));
    for (guint i = 0; i < G_N_ELEMENTS (edits); i++) {
        g_autoptr (TestRun) run = NULL;

        must_run ("sed '%s' en.po >faulty.po", edits[i]);
        run = check_catalogue ("faulty.po");
        g_assert_cmpint (run->status, !=, 0);
    }
}

static void
test_build_folder_is_bound (void)
{
    must_run ("test '%s' -ef \"$BUILT_CATALOGUES\"", bindtextdomain (GETTEXT_PACKAGE, NULL));
    g_assert_cmpstr (bind_textdomain_codeset (GETTEXT_PACKAGE, NULL), ==, "UTF-8");
}

static void
test_moved_install_is_bound (void)
{
    g_autofree char *folder = g_build_filename ("moved", g_getenv ("INSTALLED_CATALOGUES"), NULL);
    g_autofree char *help = NULL;

    make_pseudo_translation (folder);
    help = output_of (run_shell ("to=moved/$INSTALLED_LIBRARIES; mkdir -p $to; "
                                 "cp \"$BUILT_LIBRARY\" $to/libwaveform.so.0; "
                                 "LD_LIBRARY_PATH=$to LC_ALL=de_DE.UTF-8 waveform --help"));
    test_assert_contains (help, PSEUDO_MARK "List the serial ports");
}

int
main (int argc, char **argv)
{
    g_auto (GStrv) languages = NULL;

    test_init (&argc, &argv);
    make_locale ("de_DE.UTF-8");
    languages = list_languages ();
    g_test_add_func ("/catalogues/template-is-current", test_template_is_current);
    g_test_add_func ("/catalogues/every-one-is-listed", test_every_catalogue_is_listed);
    g_test_add_func ("/catalogues/faulty-ones-fail", test_faulty_catalogues_fail);
    g_test_add_func ("/catalogues/build-folder-is-bound", test_build_folder_is_bound);
    g_test_add_func ("/catalogues/moved-install-is-bound", test_moved_install_is_bound);
    for (char **language = languages; *language != NULL; language++) {
        g_autofree char *name = g_strconcat ("/catalogues/complete/", *language, NULL);

        g_test_add_data_func (name, *language, test_catalogue_is_complete);
    }
    return g_test_run ();
}
