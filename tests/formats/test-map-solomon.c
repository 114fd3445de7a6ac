/* Where the SSD1681 and SSD1680 keep each value, worked from the datasheets' tables. */
#include "common.h"

/* clang-format off */
#define ROW(name, a, b, c, d) LUT (name, \
    GROUP ("repeat='256' repeat-ab='3' repeat-cd='4' gate-on='ab'", PHASE (a, 10) PHASE (b, 11) PHASE (c, 12) PHASE (d, 13)) \
    GROUP ("frame-rate='100' gate-on='cd'", PHASE (b, 20)))

#define LUTS \
    ROW ("lut0", "gnd", "vsh1", "vsl", "vsh2") ROW ("lut1", "vsh1", "vsl", "gnd", "gnd") \
    ROW ("lut2", "vsl", "vsh2", "gnd", "gnd") ROW ("lut3", "vsh2", "gnd", "gnd", "vsh1") \
    ROW ("vcom", "dc", "vsl", "vsh1", "dc")
#define SETTINGS "frame-rate='25' source-end='keep' vgh='19' vsh1='14' vsh2='5.5' vsl='-13' vcom-dc='-1.2' "

#define PAYLOAD \
    "1B 40 00*10  60 80 00*10  B0 C0 00*10  C1 00 00*10  24 80 00*10 " \
    "0A 0B 02 0C 0D 03 FF  14 00*6  00*70  14 11*5  90 00 00 "

#define SLOTS SET ("controller='%s'", \
    BAND ("up-to='5' " SETTINGS, LUTS) \
    BAND ("slot='8' above='20' up-to='25' display-mode='2' " SETTINGS, LUTS) \
    BAND ("slot='35' above='-0.0625' display-mode='2' " SETTINGS, LUTS))
/* clang-format on */

static void
test_image (gconstpointer controller)
{
    g_autofree char *xml = g_strdup_printf (SLOTS, (const char *) controller);
    g_autoptr (GBytes) image = image_of (xml);
    g_autoptr (WfReadOptions) options = options_for (controller, WF_FORMAT_OTP);
    g_autoptr (WfSet) set = parse_bytes (image, options);

    g_assert_cmpuint (g_bytes_get_size (image), ==, 5832);
    assert_bytes_at (image, 0, PAYLOAD "07 15 3C AD 2A 30");
    assert_bytes_at (image, 8 * 159, PAYLOAD "07 15 3C AD 2A 30");
    assert_bytes_at (image, 35 * 159, PAYLOAD "07 15 3C AD 2A 30");
    assert_bytes_at (image, 5724, "00 08 05  00*21  40 01 19  00*78  FF FF 7F");
    g_assert_cmpuint (wf_set_get_n_bands (set), ==, 3);
    g_assert_cmpuint (wf_band_get_slot (wf_set_get_band (set, 1)), ==, 8);
    g_assert_cmpuint (wf_band_get_slot (wf_set_get_band (set, 2)), ==, 35);
    assert_image_round_trips (image, options);
}

static void
test_registers (gconstpointer controller)
{
    g_autofree char *xml =
        g_strdup_printf (SET ("controller='%s'", BAND (SETTINGS, LUTS)), (const char *) controller);
    g_autofree char *listing = listing_of (xml);

    assert_payload (listing, 0x32, PAYLOAD);
    assert_payload (listing, 0x3F, "07");
    assert_payload (listing, 0x03, "15");
    assert_payload (listing, 0x04, "3C AD 2A");
    assert_payload (listing, 0x2C, "30");
}

static void
test_last_group (void)
{
    g_autofree char *first = repeated (GROUP ("", PHASE ("gnd", 1)), 11);
    g_autofree char *xml = g_strdup_printf (
        SET ("controller='ssd1681'",
             BAND ("frame-rate='50'",
                   LUT ("lut3", "%s" GROUP ("repeat='2' frame-rate='175' gate-on='true'",
                                            PHASE ("vsl", 9))))),
        first);
    g_autofree char *listing = listing_of (xml);
    g_autoptr (GBytes) payload = payload_in (listing, 0x32);

    assert_bytes_at (payload, 0, "00*47 80 00*12");
    assert_bytes_at (payload, 137, "09 00*5 01  22*5 27  00 00 03");
}

static void
test_repeats_and_rates_give_the_time (void)
{
    g_autoptr (WfSet) timed = test_parse (SET ("controller='ssd1681'", BAND (SETTINGS, LUTS)));
    const WfBand *band = wf_set_get_band (timed, 0);
    const int slow_frames = 256 * (3 * (10 + 11) + 4 * (12 + 13));
    double milliseconds;

    g_assert_cmpuint (wf_band_get_lut_frames (band, 0), ==, slow_frames + 20);
    g_assert_true (wf_band_get_duration (band, &milliseconds));
    g_assert_cmpfloat_with_epsilon (milliseconds, slow_frames * 40 + 20 * 10, 0.001);
}

static int
display_mode_of (const WfSet *set, guint band)
{
    int mode = 0;

    g_assert_true (wf_band_get_setting (wf_set_get_band (set, band), "display-mode", &mode));
    return mode;
}

static void
test_display_modes_lie_beside_the_image (void)
{
    g_autofree char *xml = g_strdup_printf (SLOTS, "ssd1681");
    g_autoptr (WfSet) set = test_parse (xml);
    g_autoptr (WfSet) reread = NULL;
    g_autofree char *companion = NULL;

    g_assert_true (wf_set_save (set, "modes.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    companion = test_read_text ("modes.bin.regs");
    assert_payload (companion, 0x37, "00 00 01 00 00 08 00 00 00 00");
    reread = test_load ("modes.bin", "ssd1681");
    g_assert_cmpint (display_mode_of (reread, 0), ==, 1);
    g_assert_cmpint (display_mode_of (reread, 1), ==, 2);
    g_assert_cmpint (display_mode_of (reread, 2), ==, 2);
}

static void
write_slots (const char *path)
{
    g_autofree char *xml = g_strdup_printf (SLOTS, "ssd1681");
    g_autoptr (GBytes) image = image_of (xml);

    write_bytes (path, image);
}

static void
test_display_options_survive (void)
{
    g_autoptr (WfSet) set = NULL;
    g_autoptr (WfSet) reread = NULL;
    g_autofree char *companion = NULL;

    write_slots ("options.bin");
    test_write_text ("options.bin.regs", "37: 80 03 00 00 00 40 01 02 03 04\n");
    set = test_load ("options.bin", "ssd1681");
    reread = through_xml (set);
    g_assert_cmpint (display_mode_of (reread, 0), ==, 2);
    g_assert_cmpint (display_mode_of (reread, 1), ==, 1);
    g_assert_true (wf_set_save (reread, "again.hex", WF_FORMAT_AUTO, NULL, NULL, NULL));
    companion = test_read_text ("again.hex.regs");
    assert_payload (companion, 0x37, "80 03 00 00 00 40 01 02 03 04");
}

static void
test_absent_companion_is_told (void)
{
    g_autoptr (TestRun) run = NULL;

    write_slots ("alone.bin");
    run = test_waveform ("info", "alone.bin", "--panel", "GDEM0122T61");
    assert_status (run, 0);
    test_assert_contains (run->err, "alone.bin.regs [companion]");
}

static void
test_short_companion (void)
{
    g_autoptr (TestRun) run = NULL;

    write_slots ("short.bin");
    test_write_text ("short.bin.regs", "37: 00 01\n");
    run = test_waveform ("info", "short.bin", "--panel", "GDEM0122T61");
    assert_status (run, 1);
    test_assert_contains (run->err, "short.bin.regs");
    test_assert_contains (run->err, "takes 10 bytes, not 2");
}

static void
test_stale_companion_is_renewed (void)
{
    g_autoptr (WfSet) partial = load_sample ("gdem0122t61-partial");
    g_autoptr (WfSet) full = load_sample ("gdem0122t61-full");
    g_autofree char *companion = NULL;

    g_assert_true (wf_set_save (full, "stale.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    g_assert_false (exists ("stale.bin.regs"));
    g_assert_true (wf_set_save (partial, "stale.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    g_assert_true (wf_set_save (full, "stale.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    companion = test_read_text ("stale.bin.regs");
    assert_payload (companion, 0x37, "00*10");
}

static void
test_listing_is_not_taken_for_a_companion (void)
{
    g_autofree char *listing =
        listing_of (SET ("controller='ssd1681'", BAND ("display-mode='2' " SETTINGS, LUTS)));
    g_autoptr (TestRun) run = NULL;

    test_write_text ("mine.bin.regs", listing);
    run = test_waveform ("convert", "mine.bin.regs", "-o", "mine.bin");
    assert_status (run, 1);
    test_assert_contains (run->err, "mine.bin.regs holds");
    assert_text_file ("mine.bin.regs", listing);
    g_assert_false (exists ("mine.bin"));
}

static void
test_true_companion_is_left_alone (void)
{
    static const char companion[] = "# read back\n37: 00 03 00 00 00 00 00 00 00 00\n38: 01 02\n";
    g_autoptr (WfSet) set = load_sample ("gdem0122t61-partial");

    test_write_text ("kept.bin.regs", companion);
    g_assert_true (wf_set_save (set, "kept.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    assert_text_file ("kept.bin.regs", companion);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_data_func ("/map/ssd1681/image", "ssd1681", test_image);
    g_test_add_data_func ("/map/ssd1680/image", "ssd1680", test_image);
    g_test_add_data_func ("/map/ssd1681/registers", "ssd1681", test_registers);
    g_test_add_data_func ("/map/ssd1680/registers", "ssd1680", test_registers);
    g_test_add_func ("/map/ssd1681/last-group", test_last_group);
    g_test_add_func ("/map/ssd1681/time", test_repeats_and_rates_give_the_time);
    g_test_add_func ("/companion/display-modes", test_display_modes_lie_beside_the_image);
    g_test_add_func ("/companion/display-options", test_display_options_survive);
    g_test_add_func ("/companion/absent", test_absent_companion_is_told);
    g_test_add_func ("/companion/short", test_short_companion);
    g_test_add_func ("/companion/stale", test_stale_companion_is_renewed);
    g_test_add_func ("/companion/other-listing", test_listing_is_not_taken_for_a_companion);
    g_test_add_func ("/companion/left-alone", test_true_companion_is_left_alone);
    return g_test_run ();
}
