/* A program that sets a locale, as the editor does, gets translated messages and the same files. */
#include "fixtures.h"

#include <libintl.h>
#include <locale.h>
#include <string.h>
#ifdef WITH_INK
#include <waveform-ink.h>
#endif

static void
append_bytes (GString *all, GBytes *content)
{
    g_assert_nonnull (content);
    g_string_append_len (all, g_bytes_get_data (content, NULL),
                         (gssize) g_bytes_get_size (content));
    g_bytes_unref (content);
}

/* In every format that can hold it, and again after reading that back. */
static void
append_set (GString *all, const WfSet *set)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();

    wf_read_options_set_controller (options, wf_set_get_controller (set));
    for (WfFormat format = WF_FORMAT_XML; format <= WF_FORMAT_DUMP; format++) {
        GBytes *content = wf_set_encode (set, format, "INDEX_index", NULL, NULL);
        g_autoptr (WfSet) again =
            content != NULL ? wf_set_parse (content, options, NULL, NULL) : NULL;

        if (content != NULL)
            append_bytes (all, content);
        if (again != NULL)
            append_bytes (all, test_encode (again, WF_FORMAT_XML));
    }
}

#ifdef WITH_INK
static void
append_ink_files (GString *all, const WfSet *set)
{
    static const char cgats[] = "CGATS.17\nnumber_of_fields 2\nbegin_data_format\nsample_id lab_l\n"
                                "end_data_format\nnumber_of_sets 4\nbegin_data\n"
                                "1 20.5\n2 70.25\n3 21.5\n4 71.75\nend_data\n";
    g_autoptr (GBytes) text = g_bytes_new_static (cgats, strlen (cgats));
    g_autoptr (WfReadings) readings = wf_readings_parse (text, 0, NULL);
    g_autoptr (GBytes) saved = wf_ink_model_encode (NULL);
    g_autoptr (WfInkModel) model = wf_ink_model_parse (saved, NULL);
    g_autoptr (WfCurve) curve = wf_curve_parse ("9:2.5,0.9", NULL);
    g_autoptr (WfSet) derived = wf_set_derive (set, 0, curve, NULL, NULL);

    g_assert_nonnull (readings);
    g_assert_nonnull (model);
    append_bytes (all, wf_readings_encode (readings));
    append_bytes (all, wf_ink_model_encode (model));
    append_set (all, derived);
}
#endif

static GString *
make_files (void)
{
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) samples = test_list_folder (folder, "full.xml");
    g_autoptr (WfSet) starter =
        wf_set_new_for_panel (wf_panel_find ("GDEW042Z15", NULL), "kw", NULL);
    GString *all = g_string_new (NULL);

    append_set (all, starter);
    for (char **path = samples; *path != NULL; path++) {
        g_autoptr (WfSet) set = test_load (*path, NULL);
        g_autoptr (WfSet) single = wf_set_extract_band (set, 0);

        append_set (all, set);
        append_set (all, single);
    }
#ifdef WITH_INK
    append_ink_files (all, starter);
#endif
    return all;
}

static void
test_locale (gconstpointer locale)
{
    g_autoptr (GString) plain = NULL;
    g_autoptr (GString) local = NULL;
    g_autoptr (GError) error = NULL;

    g_assert_nonnull (setlocale (LC_ALL, locale));
    g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
    local = make_files ();
    g_assert_null (wf_controller_find ("none", &error));
    test_assert_contains (error->message, PSEUDO_MARK "there is no controller");
    g_assert_cmpstr (setlocale (LC_ALL, NULL), ==, locale);
    g_assert_nonnull (setlocale (LC_ALL, "C"));
    plain = make_files ();
    g_assert_true (g_string_equal (local, plain));
}

int
main (int argc, char **argv)
{
    g_autofree char *catalogues = NULL;

    test_init (&argc, &argv);
    make_locale ("de_DE.UTF-8");
    make_locale ("tr_TR.UTF-8");
    catalogues = g_canonicalize_filename ("pseudo", NULL);
    make_pseudo_translation (catalogues);
    bindtextdomain (GETTEXT_PACKAGE, catalogues);
    g_test_add_data_func ("/callers/decimal-comma", "de_DE.UTF-8", test_locale);
    g_test_add_data_func ("/callers/turkish", "tr_TR.UTF-8", test_locale);
    return g_test_run ();
}
