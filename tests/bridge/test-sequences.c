/* The bytes at the pins. The host and the emulated chip share their tables, so the values here are
 * written out from the sheets and the drivers. */
#include "fixtures.h"

#define UNFORCED G_MININT

static void
assert_stream (WfTrial *taken, gboolean stock, int temperature, const char *expected)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = taken;
    g_autofree char *stream = NULL;

    test_use_pattern (trial, "white");
    wf_trial_set_stock (trial, stock);
    if (temperature != UNFORCED)
        wf_trial_set_temperature (trial, temperature * WF_DEGREE);
    test_pass_trial (bridge, trial);
    stream = g_strdelimit (test_describe_log (bridge->kit->chip.log), "\n", '|');
    g_assert_cmpstr (stream, ==, expected);
}

#define ON(panel, lines) test_trial_of_text ("panel = " panel "\n" lines)
#define UC_END "12:|50: F7|02:|07: A5|"

static void
test_gdew042z15 (void)
{
    assert_stream (
        ON ("GDEW042Z15", "mode = kwr\n30: 3A\n23: 80 0A 00 00 00 01\n"), FALSE, 20,
        "06: 17 17 17|01: 03 00 2B 2B 09|04:|00: AF|30: 3A|61: 01 90 01 2C|82: 12|50: 77|"
        "20: (44)|22: (42)|23: (42)|24: (42)|10: (15000)|13: (15000)|" UC_END);
    assert_stream (
        ON ("GDEW042Z15", "mode = kw\n01: 03 00 26 26 03\n82: 08\n20:"), FALSE, 20,
        "06: 17 17 17|01: 03 00 26 26 03|04:|00: BF|30: 3C|61: 01 90 01 2C|82: 08|50: 97|"
        "20: (44)|21: (42)|22: (42)|23: (42)|24: (42)|10: (15000)|13: (15000)|" UC_END);
    assert_stream (
        test_trial_of_sample ("gdew042z15-full"), TRUE, UNFORCED,
        "40:|06: 17 17 17|04:|00: 0F|61: 01 90 01 2C|50: 77|10: (15000)|13: (15000)|" UC_END);
    assert_stream (test_trial_of_sample ("gdew042z15-full"), TRUE, -5,
                   "06: 17 17 17|04:|00: 0F|61: 01 90 01 2C|50: 77|E0: 02|E5: FB|10: (15000)|"
                   "13: (15000)|" UC_END);
}

static void
test_er_epd037 (void)
{
    assert_stream (
        ON ("ER-EPD037-1", "mode = kw\n30: 09\n20:"), FALSE, 20,
        "06: 17 17 17|01: 07 07 3F 3F 0D|04:|00: 3F|30: 09|61: F0 01 A0|82: 26|50: 31 07|"
        "20: (60)|21: (42)|22: (60)|23: (60)|24: (60)|2A: 00 00|10: (12480)|13: (12480)|"
        "12:|50: B1 07|02:|07: A5|");
}

static void
test_gdew075t8 (void)
{
    assert_stream (ON ("GDEW075T8", "30: 3A\n20:"), FALSE, 20,
                   "01: 37 00|00: EF 80|06: C7 CC 28|30: 3A|41: 00|50: 77|60: 22|61: 02 80 01 80|"
                   "82: 1E|E5: 03|20: (220)|21: (260)|22: (260)|23: (260)|24: (260)|25: (260)|"
                   "26: (260)|27: (260)|28: (260)|29: (200)|10: (122880)|04:|12:|02:|07: A5|");
    /* The AB goes to the flash. */
    assert_stream (
        test_trial_of_sample ("gdew075t8-full"), TRUE, UNFORCED,
        "40:|65: 01 AB|65: 00|01: 37 00|00: CF 08|06: C7 CC 28|30: 3C|41: 00|50: 77|60: 22|"
        "61: 02 80 01 80|82: 1E|E5: 03|10: (122880)|04:|12:|02:|07: A5|");
}

#define SSD_INIT "12:|01: AF 00 00|11: 03|44: 00 17|45: 00 00 AF 00|"
#define SSD_PLANES "4E: 00|4F: 00 00|24: (4224)|4E: 00|4F: 00 00|26: (4224)|"

static void
test_gdem0122t61 (void)
{
    assert_stream (ON ("GDEM0122T61", "2C: 20\n32:"), FALSE, 100,
                   SSD_INIT "3C: 05|18: 80|1A: 64 00|22: 91|20:|2C: 20|32: (153)|" SSD_PLANES
                            "22: C7|20:|10: 01|");
    assert_stream (ON ("GDEM0122T61", "display-mode = 2\n2C: 20\n32:"), FALSE, -1,
                   SSD_INIT "3C: 80|18: 80|1A: FF 00|22: 91|20:|37: 00 00 00 00 00 40 00 00 00 00|"
                            "2C: 20|32: (153)|" SSD_PLANES "22: CF|20:|10: 01|");
    assert_stream (test_trial_of_sample ("gdem0122t61-full"), TRUE, UNFORCED,
                   "12:|18: 80|22: B1|20:|1B:|" SSD_INIT "3C: 05|18: 80|22: B1|20:|" SSD_PLANES
                   "22: F7|20:|10: 01|");
}

#define IST_INIT                                                                                   \
    "00: 0F 29|01: 07 00 22 78 0A 22|03: 10 54 44|06: C0 C0 C0|30: 08|41: 00|50: 37|60: 02 02|"    \
    "61: 00 F0 01 A0|65: 00 00 00 00|E7: 1C|E3: 22|FF: A5|EF: 01 1E 0A 1B 0B 17|C3: FD|DC: 01|"    \
    "DD: 08|DE: 41|FD: 01|E8: 03|DA: 07|C9: 00|A8: 0F|FF: E3|E9: 01|04:|FF: A5|"                   \
    "EF: 03 1E 0A 1B 0E 15|DC: 01|DD: 08|DE: 41|FF: E3|"
#define IST_END "10: (24960)|12: 00|02: 00|07: A5|"

static WfTrial *
unnamed_ist7163 (void)
{
    WfTrial *trial = test_trial_of_text ("controller = ist7163\n30: 08\n");

    wf_trial_set_size (trial, 240, 416);
    return trial;
}

static void
test_gdem037f51 (void)
{
    for (gboolean stock = FALSE; stock <= TRUE; stock++)
        assert_stream (ON ("GDEM037F51", "82: 9E\nE0: 02\nE6: 5B\n"), stock, 20,
                       IST_INIT "82: 9E|E0: 02|E6: 5B|A5: 00|" IST_END);
    assert_stream (unnamed_ist7163 (), FALSE, 10, IST_INIT "E0: 02|E6: 0A|A5: 00|" IST_END);
}

static void
assert_sends (const char *listing, guint width, guint height, const char *part)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_text (listing);
    g_autofree char *stream = NULL;

    wf_trial_set_size (trial, width, height);
    test_use_pattern (trial, "white");
    test_pass_trial (bridge, trial);
    stream = g_strdelimit (test_describe_log (bridge->kit->chip.log), "\n", '|');
    test_assert_contains (stream, part);
}

static void
test_sizes (void)
{
    assert_sends ("controller = uc8151d\nmode = kw\n20:", 122, 296, "|61: 80 01 28|");
    assert_sends ("controller = uc8179\nmode = kw\n20:", 648, 480, "|61: 02 88 01 E0|");
    assert_sends ("controller = ssd1680\n32:", 122, 250,
                  "01: F9 00 00|11: 03|44: 00 0F|45: 00 00 F9 00|3C: 05|18: 80|21: 00 80|");
    assert_sends ("controller = ssd1680\n32:", 176, 264, "|45: 00 00 07 01|3C: 05|18: 80|22: B1|");
    assert_sends ("controller = ssd1677\n32:", 800, 480, "01: DF 01 00|11: 03|44: 00 00 1F 03|");
    assert_sends ("controller = ssd1675b\n32:", 122, 250, "12:|74: 54|7E: 3B|01: F9 00 00|");
    assert_sends ("controller = ssd1608\n32:", 200, 200, "|24: (5000)|22: C4|20:|FF:|");
    assert_sends ("controller = ssd1683\nmode = kw\n32:", 8, 8, "|22: CF|20:|");
    assert_sends ("controller = ssd1683\nmode = kwr\n32:", 8, 8, "|22: C7|20:|");
    assert_sends ("controller = jd7966x\n20: FF", 122, 250,
                  "|20: (535)|10: (7750)|04:|12: 00|02: 00|");
}

/* `expected` is the first byte of each plane, in the order sent. */
static void
assert_solid (WfTrial *taken, const char *colour, const guint8 *opcodes, const char *expected)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = taken;
    g_autoptr (WfPattern) white = wf_pattern_new ("white", NULL);
    g_autoptr (GString) found = g_string_new (NULL);

    test_use_pattern (trial, colour);
    wf_trial_set_previous (trial, white);
    test_pass_trial (bridge, trial);
    for (; *opcodes != 0; opcodes++) {
        g_autoptr (GBytes) plane = test_find_in_log (bridge->kit->chip.log, *opcodes, 0);

        g_string_append_printf (found, "%02X", *(const guint8 *) g_bytes_get_data (plane, NULL));
    }
    g_assert_cmpstr (found->str, ==, expected);
}

static void
test_polarity (void)
{
    static const guint8 two[] = { 0x10, 0x13, 0 };
    static const guint8 one[] = { 0x10, 0 };
    static const guint8 solomon[] = { 0x24, 0x26, 0 };

    /* With DDX = 11, as in its sheet, a red pixel is a 0. With 01 it is a 1. */
    assert_solid (test_trial_of_sample ("gdew042z15-red"), "white", two, "FFFF");
    assert_solid (test_trial_of_sample ("gdew042z15-red"), "black", two, "00FF");
    assert_solid (test_trial_of_sample ("gdew042z15-red"), "red", two, "FF00");
    assert_solid (test_trial_of_sample ("er-epd037-1-red"), "red", two, "FFFF");
    assert_solid (test_trial_of_sample ("er-epd037-1-red"), "white", two, "FF00");
    assert_solid (test_trial_of_sample ("gdew042z15-partial"), "black", two, "FF00");
    assert_solid (ON ("GDEW042Z15", "mode = kw\n50: 07\n20:"), "black", two, "00FF");
    assert_solid (test_trial_of_sample ("gdew042z15-grey"), "light-grey", two, "00FF");
    assert_solid (test_trial_of_sample ("gdem0122t61-partial"), "black", solomon, "00FF");
    assert_solid (test_trial_of_sample ("gdew075t8-full"), "white", one, "33");
    assert_solid (test_trial_of_sample ("gdew075t8-grey"), "dark-grey", one, "11");
    assert_solid (ON ("GDEW075T8", "50: 67\n20:"), "white", one, "00");
    assert_solid (test_trial_of_sample ("gdem037f51-normal"), "white", one, "55");
    assert_solid (test_trial_of_sample ("gdem037f51-normal"), "yellow", one, "AA");
}

static void
test_trace_replays (void)
{
    static const char *const samples[] = { "gdew042z15-red", "er-epd037-1-full", "gdew075t8-grey",
                                           "gdem0122t61-partial", "gdem037f51-fast" };

    for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
        g_autoptr (WfBridge) first = test_open_virtual ();
        g_autoptr (WfBridge) second = test_open_virtual ();
        g_autoptr (WfTrial) trial = test_trial_of_sample (samples[i]);
        g_autoptr (WfTrial) again = NULL;

        wf_bridge_set_tracing (first, TRUE);
        test_pass_trial (first, trial);
        again = test_trial_of_text (wf_bridge_get_trace (first));
        test_pass_trial (second, again);
        g_assert_cmpmem (first->kit->chip.log->data, first->kit->chip.log->len,
                         second->kit->chip.log->data, second->kit->chip.log->len);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/sequences/gdew042z15", test_gdew042z15);
    g_test_add_func ("/sequences/er-epd037-1", test_er_epd037);
    g_test_add_func ("/sequences/gdew075t8", test_gdew075t8);
    g_test_add_func ("/sequences/gdem0122t61", test_gdem0122t61);
    g_test_add_func ("/sequences/gdem037f51", test_gdem037f51);
    g_test_add_func ("/sequences/sizes", test_sizes);
    g_test_add_func ("/sequences/polarity", test_polarity);
    g_test_add_func ("/sequences/trace-replays", test_trace_replays);
    return g_test_run ();
}
