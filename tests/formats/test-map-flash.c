/* Where the UC8159 and SPD1656 keep each value, worked from the datasheet's tables. */
#include "common.h"

/* clang-format off */
#define LUTS \
    LUT ("vcom", GROUP ("repeat='2'", PHASE ("dc", 1) PHASE ("vsh", 2) PHASE ("vsl", 3) PHASE ("hi-z", 4) \
                                      PHASE ("vsl", 5) PHASE ("vsh", 6) PHASE ("dc", 7) PHASE ("vsh", 8))) \
    LUT ("black", GROUP ("repeat='3'", PHASE ("gnd", 1) PHASE ("vsh", 2) PHASE ("vsl", 3) PHASE ("vsh-lv", 4) \
                                       PHASE ("vsl-lv", 5) PHASE ("hi-z", 6) PHASE ("vsh", 7) PHASE ("vsl", 8)) \
                  GROUP ("", PHASE ("vsl", 9))) \
    PULSE ("white", "vsh", 34) PULSE ("gray1", "vsh", 35) PULSE ("gray2", "vsh", 36) \
    PULSE ("red0", "vsh", 37) PULSE ("red1", "vsh", 38) PULSE ("red2", "vsh", 39) PULSE ("red3", "vsh", 40) \
    LUT ("xon", GROUP ("repeat='4'", PHASE ("all-on", 1) PHASE ("scan", 2) PHASE ("scan", 3)))

#define VCOM_BYTES  "02 1B 91 01 02 03 04 05 06 07 08 00*209"
#define BLACK_BYTES "03 01 23 47 12 01 02 03 04 05 06 07 08  01 20 00 00 00 09 00*241"
#define XON_BYTES   "04 60 01 02 03 00*195"

#define TWO_BANDS SET ("controller='%s'", \
    BAND ("below='-2.5' frame-rate='100' vsh-lv='3' vsl-lv='-15' vcom-dc='-1.05'", PULSE ("white", "vsl", 9)) \
    BAND ("frame-rate='200' vsh-lv='10' vsl-lv='-4' vcom-dc='%s' %s", LUTS) \
    "<image variant='%s' revision='34 12'/>")
/* clang-format on */

static char *
colour_bytes (guint opcode)
{
    return opcode == 0x21 ? g_strdup (BLACK_BYTES)
                          : g_strdup_printf ("01 10 00 00 00 %02X 00*254", opcode);
}

static void
assert_documented_map (GBytes *image)
{
    assert_bytes_at (image, 0, "00*260 01 20 00 00 00 09 00*1814");
    for (guint opcode = 0x21; opcode <= 0x28; opcode++) {
        g_autofree char *bytes = colour_bytes (opcode);

        assert_bytes_at (image, 2080 + 260 * (opcode - 0x21), bytes);
    }
    assert_bytes_at (image, 20800, "00*220 " VCOM_BYTES);
    assert_bytes_at (image, 23000, "00*200 " XON_BYTES);
    assert_bytes_at (image, 25000, "34 12 FB 7F*8 00 3C 23 05");
    /* No code ends the list of bands, so the last slot must be safe to play. */
    assert_bytes_at (image, 2080 * 9, BLACK_BYTES);
    assert_bytes_at (image, 20800 + 220 * 9, VCOM_BYTES);
    assert_bytes_at (image, 23000 + 200 * 9, XON_BYTES);
    assert_bytes_at (image, 25011 + 2 * 9, "23 05");
}

typedef struct {
    const char *name;
    const char *controller, *variant;
    const char *second_vcom, *more;
    const char *extension; /* from 25031 to the end */
    const char *rule;
} Variant;

static const Variant variants[] = {
    { "uc8159-tag", "uc8159", "tag", "-4", "", "FF*8 3A 39*9 15 50*9", "layout-inferred" },
    { "uc8159-spd1656", "uc8159", "spd1656", "-1.05", "", "FF*569 15 FF*15 3A 39*9",
      "layout-inferred" },
    { "uc8159-plain", "uc8159", "plain", "-4", "", "", "not-stored" },
    { "spd1656", "spd1656", "spd1656", "-1.05", "vsl-lv2='-4:0x85'",
      "00 85*9 FF*559 15 FF*15 3A 39*9" },
    { "spd1656-plain", "spd1656", "plain", "-4", "", "", "not-stored" },
};

static void
test_variant (gconstpointer data)
{
    const Variant *variant = data;
    g_autofree char *xml = g_strdup_printf (TWO_BANDS, variant->controller, variant->second_vcom,
                                            variant->more, variant->variant);
    g_autoptr (GBytes) extension = bytes_from_hex (variant->extension);
    g_autoptr (GBytes) image = image_of (xml);
    g_autoptr (WfFindings) findings = findings_of_encoding (xml, WF_FORMAT_OTP);
    g_autoptr (WfReadOptions) options = options_for (variant->controller, WF_FORMAT_OTP);
    g_autoptr (WfSet) set = parse_bytes (image, options);

    assert_documented_map (image);
    g_assert_cmpuint (g_bytes_get_size (image), ==, 25031 + g_bytes_get_size (extension));
    assert_bytes_at (image, 25031, variant->extension);
    if (variant->rule != NULL)
        require_rule (findings, variant->rule);
    g_assert_cmpstr (wf_set_get_image_variant (set), ==, variant->variant);
    assert_image_round_trips (image, options);
}

static void
test_assumed_variant_is_told (void)
{
    g_autoptr (WfFindings) findings =
        findings_of_encoding (SET ("controller='uc8159'", BAND ("", LUTS)), WF_FORMAT_OTP);
    const char *message = wf_finding_get_message (require_rule (findings, "layout-inferred"));

    test_assert_contains (message, "25039");
    test_assert_contains (message, "\"spd1656\"");
}

static void
test_new_flash_is_marked_programmed (void)
{
    g_autoptr (GBytes) image = image_of (SET ("controller='uc8159'", BAND ("", LUTS)));
    const guint8 *version = (const guint8 *) g_bytes_get_data (image, NULL) + 25000;

    g_assert_cmphex (version[0] << 8 | version[1], !=, 0xFFFF);
}

static void
test_registers (void)
{
    g_autofree char *listing = listing_of (
        SET ("controller='uc8159'",
             BAND ("frame-rate='71' vgh='18' vsh-lv='10' vsl-lv='-4' vcom-dc='-1.5'", LUTS)));

    assert_payload (listing, 0x01, "07 02 23 05");
    assert_payload (listing, 0x20, VCOM_BYTES);
    for (guint opcode = 0x21; opcode <= 0x28; opcode++) {
        g_autofree char *bytes = colour_bytes (opcode);

        assert_payload (listing, opcode, bytes);
    }
    assert_payload (listing, 0x29, XON_BYTES);
    assert_payload (listing, 0x30, "2A");
    assert_payload (listing, 0x82, "1E");
}

static void
test_levels_of_one_chip (void)
{
    g_autofree char *uc8159 = listing_of (
        SET ("controller='uc8159'",
             BAND ("", LUT ("red0", GROUP ("", PHASE ("vsh-lvx", 1) PHASE ("vsl-lvx", 2))))));
    g_autofree char *spd1656 =
        listing_of (SET ("controller='spd1656'", BAND ("", PULSE ("red0", "vsl-lv2", 1))));

    assert_payload (uc8159, 0x25, "01 56 00 00 00 01 02 00*253");
    assert_payload (spd1656, 0x25, "01 50 00 00 00 01 00*254");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/map/flash/variant", variants, test_variant);
    g_test_add_func ("/map/flash/assumed-variant-is-told", test_assumed_variant_is_told);
    g_test_add_func ("/map/flash/marked-programmed", test_new_flash_is_marked_programmed);
    g_test_add_func ("/map/flash/registers", test_registers);
    g_test_add_func ("/map/flash/levels-of-one-chip", test_levels_of_one_chip);
    return g_test_run ();
}
