/* What each byte means. */
#include "sketch.h"

static void
assert_explains (const char *path, const char *byte, const char *expected)
{
    g_autoptr (TestRun) run = test_waveform ("explain", path, "--byte", byte);

    g_assert_cmpint (run->status, ==, 0);
    test_assert_contains (run->out, expected);
}

static void
test_payload_byte (void)
{
    g_autofree char *xml = sketch_xml (
        SSD, "", "lut1: gnd 1 | 3x {frame-rate='100' gate-on='cd'} vsl 4, vsh1 2", NULL);
    g_autoptr (TestRun) beyond = NULL;

    test_write_text ("one.xml", xml);
    assert_explains ("one.xml", "67",
                     "R32   67  04        all LUTs, group 1: phase A frames = 4\n");
    assert_explains (
        "one.xml", "13",
        "90        lut1, group 1: levels of phase A = vsl, B = vsh1, C = gnd, D = gnd");
    assert_explains ("one.xml", "73", "02        all LUTs, group 1: repeat = 3");
    assert_explains ("one.xml", "144", "group 0 frame-rate = 50 Hz, group 1 frame-rate = 100 Hz");
    assert_explains ("one.xml", "150",
                     "10        all LUTs: gate-on bits of groups 0 to 3: group 1 gate-on cd");
    beyond = test_waveform ("explain", "one.xml", "--byte", "153");
    g_assert_cmpint (beyond->status, ==, 1);
}

static void
test_image_byte (void)
{
    const char *const bands[] = { "up-to='-5' vdh='11'", "", NULL };
    g_autoptr (WfSet) set = sketch_bands (KW, "kw", bands);

    g_assert_true (wf_set_save (set, "two.xml", WF_FORMAT_AUTO, NULL, NULL, NULL));
    assert_explains ("two.xml", "0", "A5        check code");
    assert_explains ("two.xml", "2", "FB        band 0: boundary = -5 °C");
    assert_explains ("two.xml", "0x102", "2B        band 0: vdh = 11.0 V");
    assert_explains ("two.xml", "0x25D", "02        band 1, kw, group 0: phase A frames = 2");
    assert_explains ("two.xml", "0xF0", "factory-trim");
    assert_explains ("two.xml", "4095", "unused, erased");
}

static void
assert_every_byte_has_a_label (WfByteMap *map)
{
    for (guint i = 0; i < wf_byte_map_get_length (map); i++) {
        g_autofree char *label = wf_byte_map_describe (map, i, FALSE);

        g_assert_cmpstr (label, !=, "");
        test_assert_lacks (label, "other bits = 0x00");
    }
    wf_byte_map_free (map);
}

/* Each byte that changes with a phase's frames must be one that the map ties to that phase. */
static void
assert_map_follows_edit (WfSet *set, guint lut)
{
    g_autoptr (WfSet) edited = wf_set_copy (set);
    WfBand *band = wf_set_get_band (edited, 0);
    g_autoptr (WfByteMap) before = wf_byte_map_new_for_registers (wf_set_get_band (set, 0));
    g_autoptr (WfByteMap) after = NULL;
    guint n_changed = 0;

    g_assert_true (wf_band_set_frames (
        band, lut, 0, 1, wf_group_get_frames (wf_band_get_group (band, lut, 0), 1) ^ 1, NULL));
    after = wf_byte_map_new_for_registers (band);
    for (guint i = 0; i < wf_byte_map_get_length (after); i++) {
        if (wf_byte_map_get_value (before, i) == wf_byte_map_get_value (after, i))
            continue;
        g_assert_true (wf_byte_map_holds (after, i, lut, 0, 1));
        g_assert_false (wf_byte_map_holds (after, i, lut, 1, -1));
        n_changed++;
    }
    g_assert_cmpuint (n_changed, ==, 1);
}

static void
test_every_controller (void)
{
    g_autoptr (GRand) rand = g_rand_new_with_seed (3);
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        g_autoptr (WfSet) set = sketch_random (controller, NULL, rand, 3, 9, 3);

        assert_every_byte_has_a_label (wf_byte_map_new_for_registers (wf_set_get_band (set, 0)));
        if (wf_controller_get_image_size (controller) > 0)
            assert_every_byte_has_a_label (wf_byte_map_new_for_image (set, NULL));
        if (wf_band_get_n_luts (wf_set_get_band (set, 0)) > 0)
            assert_map_follows_edit (set, 2);
    }
}

static void
test_listing_covers_every_byte (void)
{
    g_autoptr (TestRun) run = NULL;
    g_auto (GStrv) lines = NULL;

    test_write_text ("one.regs", "controller = ssd1681\n3C: 05\n32: 40\n");
    run = test_waveform ("explain", "one.regs", "--all");
    lines = g_strsplit (g_strchomp (run->out), "\n", -1);
    g_assert_cmpuint (g_strv_length (lines), ==, 153 + 1);
    test_assert_contains (run->out, "R3C    0  05        raw register");
}

static void
test_empty_band (void)
{
    g_autoptr (TestRun) run = NULL;

    test_write_text ("empty.xml",
                     "<waveform-set version='1' controller='ssd1681'><band/></waveform-set>");
    run = test_waveform ("explain", "empty.xml");
    g_assert_cmpint (run->status, ==, 1);
    test_assert_contains (run->err, "the band sets no register");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/explain/payload-byte", test_payload_byte);
    g_test_add_func ("/explain/image-byte", test_image_byte);
    g_test_add_func ("/explain/every-controller", test_every_controller);
    g_test_add_func ("/explain/listing-covers-every-byte", test_listing_covers_every_byte);
    g_test_add_func ("/explain/empty-band", test_empty_band);
    return g_test_run ();
}
