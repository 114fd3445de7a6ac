/* Names that are translated, and numbers as people type them. */
#include "document/words.h"
#include "support.h"

#include <waveform-bridge-internal.h>

static void
assert_marked (const char *context, const char *name)
{
    g_autofree char *path = test_source_path ("app/document/words.c");
    g_autofree char *source = test_read_text (path);
    g_autofree char *mark = g_strdup_printf ("NC_ (\"%s\", \"%s\")", context, name);

    test_assert_contains (source, mark);
}

static void
test_names_are_marked (void)
{
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) samples = test_list_folder (folder, ".xml");
    const char *name;

    for (guint i = 0; (name = wf_pattern_get_nth_name (i)) != NULL; i++)
        assert_marked (wf_pixel_find (name) >= 0 ? "colour" : "pattern", name);
    for (guint i = 0; wf_panel_get_nth (i) != NULL; i++) {
        for (guint n = 0; (name = wf_panel_get_colours (wf_panel_get_nth (i))[n]) != NULL; n++)
            assert_marked ("colour", name);
    }
    for (guint i = 0; samples[i] != NULL; i++) {
        g_autoptr (WfSet) set = test_load (samples[i], NULL);

        assert_marked ("sample", wf_set_get_name (set));
    }
}

static void
test_numbers (void)
{
    static const char *const cases[][2] = {
        { " 2,5 ", "2.5" },
        { "2.5", "2.5" },
        { "−１２。５", "-12.5" },
        { "１，５", "1.5" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autofree char *plain = editor_plain_number (cases[i][0]);

        g_assert_cmpstr (plain, ==, cases[i][1]);
    }
}

static void
test_lists (void)
{
    static const char *const cases[][3] = {
        /* as typed, of fractions, of whole numbers */
        { "1,2,5", "1,2,5", "1,2,5" },
        { "1; 2,5", "1,2.5", "1,2,5" },
        { "5：2；15：1.4", "5:2,15:1.4", "5:2,15:1.4" },
        { "", "", "" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autofree char *fractions = editor_plain_list (cases[i][0], TRUE);
        g_autofree char *whole = editor_plain_list (cases[i][0], FALSE);

        g_assert_cmpstr (fractions, ==, cases[i][1]);
        g_assert_cmpstr (whole, ==, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/words/names-are-marked", test_names_are_marked);
    g_test_add_func ("/words/numbers", test_numbers);
    g_test_add_func ("/words/lists", test_lists);
    return g_test_run ();
}
