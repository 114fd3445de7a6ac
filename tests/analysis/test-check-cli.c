/* The check command, and what it means for convert. */
#include "sketch.h"

static void
write_set (const char *path, const char *set, const char *luts)
{
    g_autofree char *xml = sketch_xml (set, RAILS_10V, luts, NULL);

    test_write_text (path, xml);
}

#define ASSERT_STATUS(wanted, ...)                                                                 \
    do {                                                                                           \
        g_autoptr (TestRun) call = test_waveform (__VA_ARGS__);                                    \
        g_assert_cmpint (call->status, ==, wanted);                                                \
    } while (0)

static void
test_warnings_fail_only_if_strict (void)
{
    g_autoptr (TestRun) run = NULL;

    write_set ("held.xml", KW, "kk: vdh 9");
    run = test_waveform ("check", "held.xml");
    g_assert_cmpint (run->status, ==, 0);
    g_assert_true (g_str_has_prefix (run->err, "held.xml:3: warning: band 0, kk: "));
    g_assert_true (g_str_has_suffix (run->err, " [dc-hold]\n"));
    g_assert_cmpstr (run->out, ==, "1 checked: 0 errors, 1 warning, 0 notes\n");
    ASSERT_STATUS (1, "check", "held.xml", "--strict");
    ASSERT_STATUS (0, "check", "held.xml", "--strict", "--tolerance", "9");
}

static void
test_policy_of_the_call_wins (void)
{
    write_set ("partial.xml", KW " policy='absolute'", "kw: vdl 9; wk: vdh 9");
    ASSERT_STATUS (1, "check", "partial.xml", "--strict");
    ASSERT_STATUS (0, "check", "partial.xml", "--strict", "--policy", "differential");
    ASSERT_STATUS (2, "check", "partial.xml", "--policy", "lax");
    ASSERT_STATUS (2, "check", "partial.xml", "--tolerance", "-1");
    ASSERT_STATUS (2, "check");
}

static void
test_json_goes_on_past_a_bad_file (void)
{
    g_autofree char *payload = g_strnfill (2 * 105, '0');
    g_autofree char *listing = g_strconcat ("controller = ssd1675b\n32: ", payload, NULL);
    g_autoptr (TestRun) run = NULL;
    g_autoptr (json_t) json = NULL;
    const char *text[5];
    int line;
    int band;

    test_write_text ("long.regs", listing);
    write_set ("held.xml", KW, "kk: vdh 9");
    run = test_waveform ("check", "--json", "long.regs", "held.xml");
    json = json_loads (run->out, 0, NULL);
    g_assert_cmpint (run->status, ==, 1);
    g_assert_cmpint (json_unpack (json,
                                  "{s:[{s:s, s:[{s:s, s:s, s:s, s:i}!]}, {s:[{s:s, s:i}!]}!]}",
                                  "files", "path", &text[0], "findings", "rule", &text[1],
                                  "severity", &text[2], "message", &text[3], "line", &line,
                                  "findings", "lut", &text[4], "band", &band),
                     ==, 0);
    g_assert_cmpstr (text[0], ==, "long.regs");
    g_assert_cmpstr (text[1], ==, "payload-length");
    g_assert_cmpstr (text[2], ==, "error");
    test_assert_contains (text[3], "takes 100 bytes, not 105");
    test_assert_contains (text[3], "fits ssd1677");
    g_assert_cmpint (line, ==, 2);
    g_assert_cmpstr (text[4], ==, "kk");
    g_assert_cmpint (band, ==, 0);
}

static void
test_convert_refuses_errors_and_prints_warnings (void)
{
    g_autoptr (TestRun) run = NULL;

    write_set ("held.xml", KW, "kk: vdh 9");
    run = test_waveform ("convert", "held.xml", "-o", "held.bin");
    g_assert_cmpint (run->status, ==, 0);
    test_assert_contains (run->err, "[dc-hold]");
    test_write_text ("order.xml", "<waveform-set version='1' " KW
                                  "><band up-to='9'/><band up-to='3'/><band/></waveform-set>");
    ASSERT_STATUS (1, "convert", "order.xml", "-o", "order.h");
    g_assert_false (g_file_test ("order.h", G_FILE_TEST_EXISTS));
}

static void
test_over (void)
{
    g_autofree char *blank = g_strnfill (4096, '\xFF');

    write_set ("nine.xml", KW, "kk: gnd 9");
    write_set ("eight.xml", KW, "kk: gnd 8");
    test_write_text ("blank.bin", blank);
    ASSERT_STATUS (0, "convert", "nine.xml", "-o", "nine.hex");
    ASSERT_STATUS (0, "convert", "eight.xml", "-o", "eight.bin");
    ASSERT_STATUS (0, "check", "nine.xml", "--over", "blank.bin");
    ASSERT_STATUS (0, "check", "eight.xml", "--over", "nine.hex");
    ASSERT_STATUS (1, "check", "nine.xml", "--over", "eight.bin");
    ASSERT_STATUS (1, "check", "nine.xml", "--over", "absent.bin");
}

static void
test_erase_trim (void)
{
    g_autoptr (GBytes) image = NULL;

    test_write_text ("trim.xml",
                     "<waveform-set version='1' " KW
                     "><band/><image><raw address='0xF0'>A5</raw></image></waveform-set>");
    ASSERT_STATUS (0, "convert", "trim.xml", "-o", "trim.bin", "--erase-trim");
    image = test_read_bytes ("trim.bin");
    g_assert_cmphex (((const guint8 *) g_bytes_get_data (image, NULL))[0xF0], ==, 0xFF);
}

static void
test_diff_exit_status (void)
{
    write_set ("a.xml", KW, "kw: vdl 8");
    write_set ("folded.xml", KW, "kw: 2x vdl 4");
    write_set ("longer.xml", KW, "kw: vdl 9");
    ASSERT_STATUS (0, "diff", "a.xml", "a.xml", "--exact");
    ASSERT_STATUS (0, "diff", "a.xml", "folded.xml");
    ASSERT_STATUS (1, "diff", "a.xml", "folded.xml", "--exact");
    ASSERT_STATUS (1, "diff", "a.xml", "longer.xml");
    ASSERT_STATUS (1, "diff", "a.xml", "absent.xml");
    ASSERT_STATUS (2, "diff", "a.xml");
}

static void
test_retarget_goes_on_only_if_told (void)
{
    write_set ("a.xml", KW, "kw: vdl 8");
    ASSERT_STATUS (0, "retarget", "a.xml", "--to-controller", "SSD1681", "-o", "same.xml");
    ASSERT_STATUS (1, "retarget", "a.xml", "--to-controller", "ssd1675b", "--gates", "250", "-o",
                   "near.xml");
    g_assert_false (g_file_test ("near.xml", G_FILE_TEST_EXISTS));
    ASSERT_STATUS (0, "retarget", "a.xml", "--to-controller", "ssd1675b", "--gates", "250", "-o",
                   "near.xml", "--force");
    ASSERT_STATUS (1, "retarget", "a.xml", "--to-controller", "ssd1681", "-o", "a.xml");
    ASSERT_STATUS (2, "retarget", "a.xml", "--to-controller", "z80", "-o", "b.xml");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/check-cli/warnings-fail-only-if-strict", test_warnings_fail_only_if_strict);
    g_test_add_func ("/check-cli/policy-of-the-call-wins", test_policy_of_the_call_wins);
    g_test_add_func ("/check-cli/json-goes-on-past-a-bad-file", test_json_goes_on_past_a_bad_file);
    g_test_add_func ("/check-cli/convert-refuses-errors-and-prints-warnings",
                     test_convert_refuses_errors_and_prints_warnings);
    g_test_add_func ("/check-cli/over", test_over);
    g_test_add_func ("/check-cli/erase-trim", test_erase_trim);
    g_test_add_func ("/check-cli/diff-exit-status", test_diff_exit_status);
    g_test_add_func ("/check-cli/retarget-goes-on-only-if-told",
                     test_retarget_goes_on_only_if_told);
    return g_test_run ();
}
