/* Every target passes its own seeds, with any compiler. */
#include "fuzz.h"
#include "support.h"

static void
test_seeds (gconstpointer target)
{
    g_autoptr (GPtrArray) seeds = fuzz_make_seeds (target);

    g_assert_cmpuint (seeds->len, >, 1);
    for (guint i = 0; i < seeds->len; i++)
        fuzz_run (target, g_bytes_get_data (seeds->pdata[i], NULL),
                  g_bytes_get_size (seeds->pdata[i]));
}

/* A seed that is refused would leave what it is there for untried. */
static void
test_xml_seeds_are_sets (void)
{
    g_autofree char *folder = test_source_path ("tests/fuzz/seeds");
    g_auto (GStrv) paths = test_list_folder (folder, ".xml");

    g_assert_nonnull (paths[0]);
    for (char **path = paths; *path != NULL; path++)
        wf_set_free (test_load (*path, NULL));
}

int
main (int argc, char **argv)
{
    static const FuzzTarget *const targets[] = { &fuzz_xml,      &fuzz_image,    &fuzz_records,
                                                 &fuzz_listing,  &fuzz_dump,     &fuzz_source,
                                                 &fuzz_readings, &fuzz_firmware, &fuzz_host };

    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (targets); i++) {
        g_autofree char *path = g_strconcat ("/seeds/", targets[i]->name, NULL);

        g_test_add_data_func (path, targets[i], test_seeds);
    }
    g_test_add_func ("/seeds/xml-files-are-sets", test_xml_seeds_are_sets);
    return g_test_run ();
}
