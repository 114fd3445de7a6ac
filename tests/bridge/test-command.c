/* waveform trial and waveform read, on the virtual kit. */
#include "fixtures.h"

#define TRIAL "trial --port virtual "
#define READ "read --port virtual "

static void
copy_sample (const char *sample, const char *name)
{
    g_autofree char *path = test_sample_path (sample);
    g_autofree char *text = test_read_text (path);

    test_write_text (name, text);
}

static void
assert_call (const char *call, int status, const char *words)
{
    g_autofree char *line = g_strconcat ("waveform ", call, NULL);
    g_auto (GStrv) arguments = g_strsplit (line, " ", -1);
    g_autoptr (TestRun) run = NULL;
    g_autofree char *output = NULL;

    g_free (arguments[0]);
    arguments[0] = g_strdup (g_getenv ("WAVEFORM"));
    run = test_spawn ((const char *const *) arguments);
    output = g_strconcat (call, ":\n", run->out, run->err, NULL);
    test_assert_contains (output + strlen (call), words);
    if (run->status != status)
        g_error ("status %d, not %d, from %s", run->status, status, output);
}

static void
forget_panel (const char *listing)
{
    g_autofree char *text = test_read_text (listing);

    *strstr (text, "panel = ") = '#';
    test_write_text (listing, text);
}

static void
test_calls (void)
{
    static const struct {
        const char *call;
        int status;
        const char *words;
    } cases[] = {
        { TRIAL "set.xml", 0, "ms predicted" },
        { TRIAL "set.xml --ambient 3 --repeat 3", 0, "Refreshes    6" },
        { TRIAL "set.xml --temperature 3", 0, "band 0" },
        { TRIAL "--stock --panel gdem0122t61 --pattern white", 0, "the panel's own" },
        { TRIAL "--stock --controller uc8151c --size 8x8", 0, "the panel's own" },
        { TRIAL "--stock --controller ssd1608 --size 8x8", 1, "no source gives" },
        { TRIAL "bad.regs", 1, "--size WIDTHxHEIGHT" },
        { TRIAL "bad.regs --size 300x400", 1, "at most 400x300" },
        { TRIAL "bad.regs --size 8x8", 1, "confirm with --yes" },
        { TRIAL "bad.regs --size 8x8 --yes", 0, "not replayed: 0xA1" },
        { TRIAL "bare.regs --size 8x8", 1, "no LUT" },
        { TRIAL "long.regs --size 8x8 --yes", 1, "[payload-length]" },
        { TRIAL "set.xml --mute 11", 0, "[no-group]" },
        { TRIAL "set.xml --solo 0", 1, "[unconfirmed]" },
        { TRIAL "set.xml --size 8x8", 1, "192x176" },
        { TRIAL "set.xml --band 9", 1, "no band 9" },
        { TRIAL "set.xml --pattern red", 1, "cannot show red" },
        { TRIAL "any.regs --size 8x8 --pattern red --pixels red --yes", 0, "Refreshes    1" },
        { TRIAL "set.xml --pattern set.xml", 1, "as a PNG" },
        { TRIAL "set.xml --pattern plaid", 2, "checkerboard" },
        { TRIAL "set.xml --trace ./set.xml", 2, "would be overwritten" },
        { TRIAL "set.xml --trace a --snapshot a", 2, "would be overwritten" },
        { TRIAL "set.xml --repeat 0", 2, "--repeat takes" },
        { TRIAL "set.xml --size 8", 2, "such as 128x296" },
        { TRIAL "--stock", 2, "--panel" },
        { "trial set.xml", 2, "--port" },
        { "trial set.xml --port nowhere --snapshot a.png", 2, "--port virtual" },
        { "trial set.xml --port set.xml", 1, "[no-port]" },
        { READ "-o a.bin", 2, "--panel or --controller" },
        { READ "-o a.txt -c uc8176", 2, ".bin" },
        { READ "-o set.xml --image set.xml -c ssd1681", 2, "would be overwritten" },
        { READ "-o a.bin -c uc8176", 1, "--image" },
        { READ "-o a.bin -c uc8176 --length 5000 --image bad.regs", 1, "at most 4096" },
        { READ "-o a.bin -c ssd1608", 1, "[unsupported]" },
    };
    g_autofree char *zeros = g_strnfill (100, '0');
    g_autofree char *too_long = g_strconcat ("controller = uc8176\nmode = kw\n21: ", zeros, NULL);

    copy_sample ("gdem0122t61-full", "set.xml");
    test_write_text ("bad.regs", "controller = uc8176\nmode = kw\n21: 80 28 00 00 00 01\nA1:\n");
    test_write_text ("bare.regs", "controller = uc8176\nmode = kw\n30: 3A\n");
    assert_call ("convert set.xml --band 0 -o any.regs", 0, "");
    forget_panel ("any.regs");
    test_write_text ("long.regs", too_long);
    for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
        assert_call (cases[i].call, cases[i].status, cases[i].words);
    g_assert_false (g_file_test ("a.bin", G_FILE_TEST_EXISTS));
}

static double
number_in (json_t *object, const char *key)
{
    return json_number_value (json_object_get (object, key));
}

static void
test_trace_and_json (void)
{
    g_autofree char *path = test_sample_path ("gdew042z15-red");
    g_autoptr (TestRun) trial =
        test_waveform ("trial", path, "--port", "virtual", "--trace", "t.regs", "--json");
    g_autoptr (TestRun) info = test_waveform ("info", "t.regs", "--json");
    g_autoptr (json_t) result = json_loads (trial->out, 0, NULL);
    g_autoptr (json_t) traced = json_loads (info->out, 0, NULL);

    g_assert_cmpstr (trial->err, ==, "");
    g_assert_cmpint (info->status, ==, 0);
    g_assert_cmpfloat (number_in (result, "temperature"), ==, 23);
    g_assert_cmpfloat (number_in (result, "predicted_ms"), >, 1000);
    g_assert_cmpfloat (
        number_in (result, "predicted_ms"), ==,
        number_in (json_array_get (json_object_get (traced, "bands"), 0), "duration_ms"));
    g_assert_cmpuint (json_array_size (json_object_get (result, "measured_ms")), ==, 2);
}

static void
assert_same_files (const char *a, const char *b)
{
    g_autoptr (GBytes) first = test_read_bytes (a);
    g_autoptr (GBytes) second = test_read_bytes (b);

    g_assert_true (g_bytes_equal (first, second));
}

static void
test_snapshot_as_pattern (void)
{
    copy_sample ("gdem037f51-fast", "four.xml");
    copy_sample ("gdem0122t61-full", "small.xml");
    assert_call (TRIAL "four.xml --snapshot first.png", 0, "the set's settings");
    assert_call (TRIAL "four.xml --pattern first.png --snapshot second.png", 0, "Refreshes    1");
    assert_same_files ("first.png", "second.png");
    assert_call (TRIAL "small.xml --pattern first.png", 0, "[picture-scaled]");
}

static void
test_read_files (void)
{
    g_autofree char *junk = g_strnfill (4096, '\x01');

    copy_sample ("gdew042z15-red", "red.xml");
    assert_call ("convert red.xml -o red.bin", 0, "");
    assert_call (READ "-p GDEW042Z15 --image red.bin -o again.bin", 0, "Read 4096 bytes twice");
    assert_same_files ("red.bin", "again.bin");
    assert_call (READ "-p GDEW042Z15 --image red.bin -o again.xml", 0, "again.xml");
    assert_call ("convert again.xml -o third.bin", 0, "");
    assert_same_files ("red.bin", "third.bin");

    copy_sample ("gdem0122t61-partial", "partial.xml");
    assert_call (READ "-p GDEM0122T61 --image partial.xml -o swept.bin", 0, "swept.bin.regs");
    assert_call ("diff partial.xml swept.bin -p GDEM0122T61", 0, "");

    test_write_text ("junk.bin", junk);
    assert_call (READ "-c uc8176 --image junk.bin -o junk.xml", 1, "wrote junk.xml.bin");
    assert_same_files ("junk.bin", "junk.xml.bin");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/command/calls", test_calls);
    g_test_add_func ("/command/trace-and-json", test_trace_and_json);
    g_test_add_func ("/command/snapshot-as-pattern", test_snapshot_as_pattern);
    g_test_add_func ("/command/read-files", test_read_files);
    return g_test_run ();
}
