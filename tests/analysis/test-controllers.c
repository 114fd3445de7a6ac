/* Bytes worked from the datasheets, for the controllers that no listed panel has. */
#include "sketch.h"

#include <string.h>

typedef struct {
    guint address;
    const char *hex;
} Expected;

static void
assert_image (const WfSet *set, gsize size, const Expected *expected)
{
    g_autoptr (GBytes) image = test_encode (set, WF_FORMAT_OTP);
    const guint8 *bytes = g_bytes_get_data (image, NULL);

    g_assert_cmpuint (g_bytes_get_size (image), ==, size);
    for (; expected->hex != NULL; expected++) {
        g_autoptr (GString) found = g_string_new (NULL);

        for (guint i = 0; found->len < strlen (expected->hex); i++)
            g_string_append_printf (found, i > 0 ? " %02X" : "%02X", bytes[expected->address + i]);
        g_assert_cmpstr (found->str, ==, expected->hex);
    }
}

#define ASSERT_IMAGE(set, size, ...)                                                               \
    assert_image (set, size, (const Expected[]){ __VA_ARGS__, { 0 } })

static void
assert_listed (const WfSet *set, const char *line)
{
    g_autofree char *listing = test_encode_text (set, WF_FORMAT_REGS);

    test_assert_contains (listing, line);
}

static double
duration_of (const WfSet *set)
{
    double milliseconds = -1;

    wf_band_get_duration (wf_set_get_band (set, 0), &milliseconds);
    return milliseconds;
}

static void
test_aliases (void)
{
    static const char *const pairs[][2] = {
        { "IL0398", "uc8176" },   { "il0373", "uc8151c" }, { "IL0324", "uc8171" },
        { "GD8102", "uc8171" },   { "GD7965", "uc8179" },  { "IL0326", "uc8179" },
        { "IL0371", "uc8159" },   { "IL3820", "ssd1608" }, { "IL3897", "ssd1675a" },
        { "JD79665", "jd7966x" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
        g_assert_cmpstr (wf_controller_get_id (wf_controller_find (pairs[i][0], NULL)), ==,
                         pairs[i][1]);
    g_assert_null (wf_controller_find ("IL3895", NULL));
    g_assert_nonnull (wf_controller_get_nth (19));
}

static void
test_settings_alone_leave_the_luts (void)
{
    g_autoptr (WfSet) set = test_parse ("controller = ssd1681\n2C: 30\n");
    g_autofree char *listing = test_encode_text (set, WF_FORMAT_REGS);

    g_assert_cmpstr (listing, ==, "controller = ssd1681\n2C: 30\n");
}

/* Plots pair the LUTs of two families by their labels. */
static void
test_transitions_share_labels (void)
{
    static const guint twins[] = { 4, 2, 3, 1 };
    g_autoptr (WfSet) solomon = sketch (SSD, "", "");
    g_autoptr (WfSet) greys = sketch (SSD " policy='absolute'", "", "");
    g_autoptr (WfSet) ultrachip = sketch (KW, "", "");

    for (guint lut = 0; lut < G_N_ELEMENTS (twins); lut++)
        g_assert_cmpstr (wf_band_get_lut_label (wf_set_get_band (solomon, 0), lut), ==,
                         wf_band_get_lut_label (wf_set_get_band (ultrachip, 0), twins[lut]));
    g_assert_cmpstr (wf_band_get_lut_label (wf_set_get_band (greys, 0), 1), ==, "shade 1");
}

static void
test_uc8151 (void)
{
    g_autoptr (WfSet) c =
        sketch ("controller='uc8151c' mode='kw'", "vdh='11' vdl='-11'", "kw: vdl 1");
    g_autoptr (WfSet) d = sketch ("controller='uc8151d' mode='kw'", "vdh='15' vdl='-6.4'",
                                  "vcom: dc 1 | {gate-on='true'} dc 1");

    assert_listed (c, "01: 03 00 2B 2B\n");
    assert_listed (d, "01: 03 00 2B 00\n");
    assert_listed (d, "2A: 02 00\n");
    g_assert_null (wf_set_encode (d, WF_FORMAT_OTP, NULL, NULL, NULL));
}

static void
test_uc8253 (void)
{
    const char *band = "frame-rate='130' vdh='15' vdl='-2.6' vdhr='2.5' vgh='18' vcom-dc='-0.3'";
    const char *luts = "vcom: dc 1|dc 1|dc 1|dc 1|{gate-on='cd'} dc 1; white: 2x {repeat-ab='3' "
                       "repeat-cd='4'} vdh 63, vdl 1, vdhr 2";
    g_autoptr (WfSet) big = sketch ("controller='uc8253' mode='kwr'", band, luts);
    g_autoptr (WfSet) small = sketch ("controller='uc8276' mode='kwr'", band, luts);

    assert_listed (big, "01: 03 12 3F 01 81\n");
    assert_listed (big, "2A: 00 00 02\n");
    g_assert_cmpuint (wf_band_get_lut_frames (wf_set_get_band (big, 0), 2), ==,
                      2 * (3 * 64 + 4 * 2));
    ASSERT_IMAGE (big, 8192, { 0, "A5 FF" }, { 0x1A, "7F FF" },
                  { 0x2A, "18 12 3F 01 81 02 00 00 02" }, { 0x2A + 121, "02 7F 81 C2 00 03 04" });
    g_assert_true (wf_set_set_bank (small, 1, NULL));
    ASSERT_IMAGE (small, 6144, { 0, "FF" }, { 0xC00, "A5" }, { 0xC1D, "7F FF" },
                  { 0xC28, "18 12" });
}

static void
test_ssd1675 (void)
{
    const char *band =
        "above='20' up-to='25' slot='1' vgh='19' vcom-dc='-1' dummy-lines='44' gate-width='68'";
    g_autoptr (WfSet) a =
        sketch ("controller='ssd1675a' gates='250'", band, "lut1: 2x vsl 5, vsh1 6");
    g_autoptr (WfSet) b = sketch ("controller='ssd1675b'", band, "lut1: 2x vsl 5, vsh1 6");

    ASSERT_IMAGE (a, 1975, { 76 + 7, "90" }, { 76 + 35, "05 06 00 00 01" },
                  { 76 + 70, "15 41 A8 32 2C 0B" }, { 1903, "40 01 19" });
    ASSERT_IMAGE (b, 3960, { 107 + 10, "90" }, { 107 + 50, "05 06 00 00 01" },
                  { 107 + 100, "15 41 A8 32 28 2C 0B" }, { 3855, "40 01 19" });
    g_assert_cmpfloat_with_epsilon (duration_of (a), 22 * (250 + 44) * 0.068, 0.01);
    g_assert_cmpfloat (duration_of (b), ==, -1);
}

static void
test_ssd1677 (void)
{
    g_autoptr (WfSet) set =
        sketch ("controller='ssd1677'", "slot='33' vcom-dc='-4' frame-rate='200'",
                "vcom: dc 1 | {frame-rate='37.5'} vsl 2");

    ASSERT_IMAGE (set, 3910, { 33 * 112 + 40, "00 80" },
                  { 33 * 112 + 100, "89 88 88 88 88 00 41 A8 32 A0 00 00" }, { 3907, "00 F8 7F" });
}

static void
test_ssd1608 (void)
{
    const char *const bands[] = { "vsh='12'", "above='20' up-to='25'", NULL };
    g_autoptr (WfSet) set = sketch ("controller='ssd1608'", "vsh='12' vgh='16' vgl='-17'",
                                    "lut1: vsl 3, gnd 15; lut2: vsh 3, vsl 15");
    g_autoptr (WfSet) two = sketch_bands ("controller='ssd1608'", "lut0", bands);
    double net;

    assert_listed (set, "03: 24\n04: 04\n32: 18 20 00");
    ASSERT_IMAGE (set, 242, { 20, "F3" }, { 30, "04 00" });
    g_assert_true (wf_band_get_net_impulse (wf_set_get_band (set, 0), 2, &net, NULL));
    g_assert_cmpfloat (net, ==, -12 * 12);
    g_assert_false (wf_band_set_repeat (wf_set_get_band (set, 0), 0, 0, 2, NULL));
    ASSERT_IMAGE (two, 242, { 32 + 20, "02" }, { 221, "00 00 00 40 01 19" });
    g_assert_cmpint (wf_set_pick_band (two, 25 * WF_DEGREE, 0), ==, 1);
    g_assert_cmpint (wf_set_pick_band (two, 26 * WF_DEGREE, 0), ==, 0);
}

static void
test_ssd1683 (void)
{
    g_autoptr (WfSet) set =
        sketch ("controller='ssd1683' mode='kw'", "above='-5' up-to='30' frame-rate='62.5'",
                "vcom: dc 1 | {gate-on='ab'} dc 1; wk: 0x vsl 9 | vsh1 2; kw: vsl 3");

    ASSERT_IMAGE (set, 5640, { 84, "00 89 00 00 00 01 01 01 42" }, { 126, "01 83" },
                  { 224, "0A 04 00" }, { 5592, "FB 1E 00 00" });
    g_assert_cmpuint (wf_band_get_lut_frames (wf_set_get_band (set, 0), 3), ==, 2);
}

static void
test_ssd1683_modes_come_from_the_companion (void)
{
    g_autoptr (WfSet) set = test_parse (
        "<waveform-set version='1' controller='ssd1683' mode='kwr'>"
        "<band><lut name='black'><group><phase level='vsh1' frames='2'/></group></lut></band>"
        "<band mode='kw'><lut name='kw'><group><phase level='vsl' "
        "frames='3'/></group></lut></band></waveform-set>");
    g_autoptr (TestRun) unsaid = NULL;
    g_autoptr (TestRun) said = NULL;
    g_autofree char *companion = NULL;

    g_assert_true (wf_set_save (set, "mixed.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    g_assert_true (wf_set_save (set, "mixed.xml", WF_FORMAT_AUTO, NULL, NULL, NULL));
    companion = test_read_text ("mixed.bin" WF_COMPANION_SUFFIX);
    test_assert_contains (companion, "37: 00 02 00");
    unsaid = test_waveform ("info", "mixed.bin", "-c", "ssd1683");
    test_assert_contains (unsaid->err, "--mode kw or --mode kwr");
    said = test_waveform ("diff", "mixed.bin", "mixed.xml", "-c", "ssd1683", "-m", "kwr");
    g_assert_cmpstr (said->out, ==, "The sets are the same.\n");
}

static void
test_jd7966x (void)
{
    const char *luts = "vcom: {frame-rate='25'} dc 4; black: 2x vdh 8, vdl 16";
    g_autoptr (WfSet) fixed = sketch ("controller='jd7966x'", "frame-rate='100'", luts);
    g_autoptr (WfSet) dynamic = sketch ("controller='jd7966x'", "frame-rate='dynamic'", luts);

    /* On the wire 00, 01, 02, 04, 08, 10, 20 and 40 are FF, EF, 7F, BF, FD, FE, F7 and FB. */
    assert_listed (fixed, "20: 00 00 00 00 00 00 00 EF EF FF BF FF FF EF FF FF FF EF FF");
    assert_listed (fixed, "FF 7F F3 FF FD FE FF EF");
    g_assert_cmpfloat (duration_of (fixed), ==, 480);
    g_assert_cmpfloat (duration_of (dynamic), ==, 48 * 40);
}

static void
test_readme_gives_the_evidence (void)
{
    g_autofree char *path = test_source_path ("README.md");
    g_autofree char *readme = test_read_text (path);
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        g_autoptr (GString) row = g_string_new (NULL);

        g_string_printf (row, "| %s |", wf_controller_get_id (controller));
        for (WfTopic topic = WF_TOPIC_LUTS; topic <= WF_TOPIC_VOLTAGES; topic++)
            g_string_append_printf (
                row, " %s |",
                wf_evidence_get_name (wf_controller_get_evidence (controller, topic, NULL)));
        test_assert_contains (readme, row->str);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/controllers/aliases", test_aliases);
    g_test_add_func ("/controllers/uc8151", test_uc8151);
    g_test_add_func ("/controllers/uc8253", test_uc8253);
    g_test_add_func ("/controllers/ssd1675", test_ssd1675);
    g_test_add_func ("/controllers/ssd1677", test_ssd1677);
    g_test_add_func ("/controllers/ssd1608", test_ssd1608);
    g_test_add_func ("/controllers/ssd1683", test_ssd1683);
    g_test_add_func ("/controllers/ssd1683-modes-come-from-the-companion",
                     test_ssd1683_modes_come_from_the_companion);
    g_test_add_func ("/controllers/jd7966x", test_jd7966x);
    g_test_add_func ("/controllers/settings-alone-leave-the-luts",
                     test_settings_alone_leave_the_luts);
    g_test_add_func ("/controllers/transitions-share-labels", test_transitions_share_labels);
    g_test_add_func ("/controllers/readme-gives-the-evidence", test_readme_gives_the_evidence);
    return g_test_run ();
}
