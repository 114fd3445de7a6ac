/* The ways to give a short option its value. */
#include "fixtures.h"

static void
test_attached_values (void)
{
    must_run ("waveform new -pGDEW042Z15 -oa.xml; waveform convert a.xml -j 1 -o spaced.h --name x;"
              "waveform convert -j1 -cuc8176 a.xml -oattached.h --name x; cmp spaced.h attached.h;"
              "waveform convert a.xml -qj2 -dout --to c; test -s out/a.h;"
              "waveform convert a.xml -o- --to c --name x | cmp - spaced.h");
}

static void
test_values_that_look_like_options (void)
{
    must_run ("waveform new -p GDEW042Z15 -o -j1.xml; waveform convert --output -o2.xml -- -j1.xml;"
              "cmp ./-j1.xml ./-o2.xml");
}

static void
test_wrong_values (void)
{
    g_autoptr (TestRun) word = test_waveform ("convert", "a.xml", "-o", "b.xml", "-jx");
    g_autoptr (TestRun) missing = test_waveform ("convert", "a.xml", "-o", "b.xml", "-j");

    g_assert_cmpint (word->status, ==, 2);
    g_assert_cmpint (missing->status, ==, 2);
    test_assert_contains (word->err, "integer");
    test_assert_contains (missing->err, "Missing argument");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/options/attached-values", test_attached_values);
    g_test_add_func ("/options/values-that-look-like-options", test_values_that_look_like_options);
    g_test_add_func ("/options/wrong-values", test_wrong_values);
    return g_test_run ();
}
