/* Where the UC8176, UC8171, HT0001 and UC8179 keep each value. The bytes are worked from the
 * datasheets' tables, never from the descriptors. */
#include "common.h"

/* clang-format off */
#define FOUR_LEVELS PHASE ("vdh", 1) PHASE ("vdl", 2) PHASE ("vdhr", 3) PHASE ("gnd", 4)
#define REST(attributes) GROUP (attributes, PHASE ("dc", 9))
#define ON REST ("gate-on='true'")
#define OFF REST ("")

#define KW_SOURCES \
    LUT ("ww", GROUP ("repeat='5'", FOUR_LEVELS)) PULSE ("kw", "vdl", 34) \
    PULSE ("wk", "vdh", 35) PULSE ("kk", "vdhr", 36)
#define KWR_SOURCES PULSE ("red", "vdhr", 34) PULSE ("white", "vdl", 35) PULSE ("black", "vdh", 36)

#define UC8176_VCOM LUT ("vcom", \
    GROUP ("repeat='255' gate-on='true'", PHASE ("dc", 1) PHASE ("vdh", 2) PHASE ("vdl", 3) PHASE ("hi-z", 255)) \
    REST ("vcom-hv='true'") ON)
#define UC8176_VCOM_BYTES "1B 01 02 03 FF FF  00 09 00 00 00 01  00 09 00 00 00 01  00*24  05 02"
#define UC8176_SETTINGS \
    "frame-rate='100' vcom-hv='true' vgh='15' vdh='11' vdl='-10' vdhr='4.4' vcom-dc='-1.5'"

/* Groups 0, 2 and 9 turn the gates on. */
#define TEN_GROUPS LUT ("vcom", ON OFF ON OFF OFF OFF OFF OFF OFF ON)
#define REST_BYTES "00 09 00 00 00 01 "
#define FIVE_RESTS REST_BYTES REST_BYTES REST_BYTES REST_BYTES REST_BYTES
#define SETTINGS "frame-rate='100' vgh='19' vdh='15' vdl='-14' vdhr='5' vcom-dc='-2' "
#define ENDS "vcom-end='hi-z' border-end='hi-z' "
#define KW_BAND(attributes) BAND (attributes, LUT ("vcom", OFF ON) KW_SOURCES)
#define BORDER PULSE ("border", "vdl", 37)

#define KW_LUT_BYTES \
    REST_BYTES REST_BYTES "00*30  6C 01 02 03 04 05 00*36  80 22 00 00 00 01 00*36 " \
    "40 23 00 00 00 01 00*36  C0 24 00 00 00 01 00*36  FF*31"
#define KWR_LUT_BYTES \
    FIVE_RESTS FIVE_RESTS "C0 22 00 00 00 01 00*54  80 23 00 00 00 01 00*54  40 24 00 00 00 01 00*54"

static const char uc8176_kw[] = SET ("controller='uc8176' mode='kw'",
    BAND ("up-to='-5' " UC8176_SETTINGS, UC8176_VCOM KW_SOURCES)
    BAND ("frame-rate='150' vdh='2.4' vdl='-11' vcom-dc='-3'", PULSE ("kk", "vdh", 7))
    "<image revision='42'><defaults psr='1F' pfs='01' btst='02 03 04' tse='05' cdi='06' tcon='07' "
    "tres='08 09 0A 0B' gsst='0C 0D 0E 0F' ccset='10' pws='11' tsset='12'/></image>");

static const char uc8176_kwr[] = SET ("controller='uc8176' mode='kwr'",
    BAND (UC8176_SETTINGS, UC8176_VCOM KWR_SOURCES));

/* The first %s is the controller. */
#define UC8171_KW SET ("controller='%s' mode='kw'", \
    KW_BAND ("up-to='10' vcom-hv='true' " SETTINGS ENDS) KW_BAND (SETTINGS) BORDER \
    "<image bank='%u' revision='42'><defaults psr='1F' pfs='01' btst='02 03 04' kwopt='05' " \
    "cdi='06 07' tcon='08' tres='09 0A 0B' gsst='0C 0D 0E' pws='0F' lvsel='10'/></image>")

#define TEN_GROUP_KWR SET ("controller='%s' mode='kwr'", \
    BAND (SETTINGS ENDS "kw-groups='raw:0x103'", TEN_GROUPS KWR_SOURCES))

static const char uc8179_kw[] = SET ("controller='uc8179' mode='kw'",
    KW_BAND ("up-to='10' " SETTINGS ENDS) KW_BAND ("vcom-dc='-4.05'") BORDER
    "<image product='A1 A2 A3' revision='B1 B2 B3'><defaults psr='1F' btst='01 02 03 04' kwopt='05' "
    "cdi='06 07' tcon='08' tres='09 0A 0B' gsst='0C 0D 0E' pws='0F' lvsel='10' tsbdry='11'/></image>");

static const char mixed_modes[] = SET ("controller='uc8179' mode='kwr'",
    BAND ("up-to='80' " SETTINGS, TEN_GROUPS KWR_SOURCES) KW_BAND ("mode='kw' " SETTINGS));
/* clang-format on */

static void
assert_reads_back (GBytes *image, const char *controller, const char *mode)
{
    g_autoptr (WfReadOptions) options = options_for (controller, WF_FORMAT_OTP);
    g_autoptr (WfSet) set = parse_bytes (image, options);

    g_assert_cmpstr (wf_set_get_mode (set), ==, mode);
    assert_image_round_trips (image, options);
}

static void
test_uc8176_kw (void)
{
    g_autoptr (GBytes) image = image_of (uc8176_kw);

    g_assert_cmpuint (g_bytes_get_size (image), ==, 4096);
    assert_bytes_at (image, 0x000, "A5 42 FB 7F FF*28");
    assert_bytes_at (image, 0x020,
                     "A5 1F 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 FF*204");
    assert_bytes_at (image, 0x100, "3A 05 2B 26 0A 1C " UC8176_VCOM_BYTES);
    assert_bytes_at (image, 0x132, "6C 01 02 03 04 05 00*36");
    assert_bytes_at (image, 0x15C, "80 22 00 00 00 01 00*36");
    assert_bytes_at (image, 0x186, "40 23 00 00 00 01 00*36");
    assert_bytes_at (image, 0x1B0, "C0 24 00 00 00 01 00*36 FF*38");
    assert_bytes_at (image, 0x200, "29 00 00 2B 03 3A 00*170 40 07 00 00 00 01 00*36 FF*38");
    assert_bytes_at (image, 0x300, "FF*3328");
    assert_reads_back (image, "uc8176", "kw");
}

static void
test_uc8176_kwr (void)
{
    g_autoptr (GBytes) image = image_of (uc8176_kwr);

    assert_bytes_at (image, 0x000, "A5 FF 7F FF*253");
    assert_bytes_at (image, 0x132, "00*42 C0 22 00 00 00 01");
    assert_bytes_at (image, 0x186, "80 23 00 00 00 01");
    assert_bytes_at (image, 0x1B0, "40 24 00 00 00 01");
    assert_reads_back (image, "uc8176", "kwr");
}

static void
test_uc8176_registers (void)
{
    g_autofree char *listing = listing_of (uc8176_kwr);

    assert_payload (listing, 0x01, "03 05 2B 26 0A");
    assert_payload (listing, 0x20, UC8176_VCOM_BYTES);
    assert_payload (listing, 0x22, "C0 22 00 00 00 01 00*36");
    assert_payload (listing, 0x23, "80 23 00 00 00 01 00*36");
    assert_payload (listing, 0x24, "40 24 00 00 00 01 00*36");
    assert_payload (listing, 0x30, "3A");
    assert_payload (listing, 0x82, "1C");
}

typedef struct {
    const char *name;
    guint n_bands;
    gsize first_boundary, last_band;
} FullImage;

static const FullImage full_images[] = {
    { "uc8176", 15, 0x002, 0xF00 },
    { "uc8171", 12, 0x002, 0x049 + 247 * 11 },
    { "ht0001", 12, 0x002, 0x049 + 247 * 11 },
    { "uc8179", 12, 0x001, 0x049 + 247 * 11 },
};

/* The last slot has no boundary: a 7F there would land in the next field. */
static void
test_every_slot (gconstpointer data)
{
    const FullImage *full = data;
    g_autoptr (GString) bands = g_string_new (NULL);
    g_autofree char *xml = NULL;
    g_autoptr (GBytes) image = NULL;

    for (guint i = 1; i < full->n_bands; i++)
        g_string_append_printf (bands, BAND ("up-to='%u'", PULSE ("ww", "vdh", 1)), i);
    xml = g_strdup_printf (SET ("controller='%s' mode='kw'", "%s" KW_BAND ("")), full->name,
                           bands->str);
    image = image_of (xml);
    assert_bytes_at (image, full->first_boundary, "01 02 03 04 05 06 07 08 09 0A 0B");
    assert_bytes_at (image, full->first_boundary + full->n_bands - 1, "FF");
    assert_bytes_at (image, full->last_band + 6, REST_BYTES REST_BYTES "00");
    assert_reads_back (image, full->name, "kw");
}

static void
assert_uc8171_bank (const char *controller, guint bank)
{
    g_autofree char *xml = g_strdup_printf (UC8171_KW, controller, bank);
    g_autoptr (GBytes) image = image_of (xml);
    g_autoptr (WfSet) set = parse_image (image, controller);
    const gsize start = bank * 0xC00;

    g_assert_cmpuint (g_bytes_get_size (image), ==, 6144);
    assert_bytes_at (image, start, "A5 42 0A 7F FF*9");
    assert_bytes_at (image, start + 0x00D, "A5 1F 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10");
    assert_bytes_at (image, start + 0x01F, "80 25 00 00 00 01 00*36");
    assert_bytes_at (image, start + 0x049, "9E 7F FA 0D 02 26 " KW_LUT_BYTES);
    assert_bytes_at (image, start + 0x049 + 247, "96 3F");
    assert_bytes_at (image, start + 0x049 + 2 * 247, "FF*2505");
    assert_bytes_at (image, 0xC00 - start, "FF*3072");
    g_assert_cmpuint (wf_set_get_bank (set), ==, bank);
    assert_reads_back (image, controller, "kw");
}

static void
test_uc8171_kw (gconstpointer controller)
{
    assert_uc8171_bank (controller, 0);
    assert_uc8171_bank (controller, 1);
}

typedef struct {
    const char *name;
    const char *band_header;
    const char *power, *rate;
} TenGroups;

static const TenGroups ten_groups[] = {
    { "uc8171", "96 7F FA 8D 05 66 03", "07 06 3F 3A 0D", "09" },
    { "ht0001", "96 7F FA 8D 05 66 03", "07 06 3F 3A 0D", "09" },
    { "uc8179", "BE FF BA 4D 05 26 03", "07 16 3F 3A 0D", "0B" },
};

static void
test_kwr_image (gconstpointer data)
{
    const TenGroups *chip = data;
    g_autofree char *xml = g_strdup_printf (TEN_GROUP_KWR, chip->name);
    g_autoptr (GBytes) image = image_of (xml);

    assert_bytes_at (image, 0x049, chip->band_header);
    assert_bytes_at (image, 0x049 + 7, KWR_LUT_BYTES " FF");
    assert_reads_back (image, chip->name, "kwr");
}

static void
test_kwr_registers (gconstpointer data)
{
    const TenGroups *chip = data;
    g_autofree char *xml = g_strdup_printf (TEN_GROUP_KWR, chip->name);
    g_autofree char *listing = listing_of (xml);

    assert_payload (listing, 0x01, chip->power);
    assert_payload (listing, 0x20, FIVE_RESTS FIVE_RESTS);
    assert_payload (listing, 0x22, "C0 22 00 00 00 01 00*54");
    assert_payload (listing, 0x23, "80 23 00 00 00 01 00*54");
    assert_payload (listing, 0x24, "40 24 00 00 00 01 00*54");
    assert_payload (listing, 0x2A, "80 05");
    assert_payload (listing, 0x30, chip->rate);
    assert_payload (listing, 0x82, "26");
    if (g_str_equal (chip->name, "ht0001"))
        g_assert_null (payload_in (listing, 0x52));
    else
        assert_payload (listing, 0x52, "0B");
}

static void
test_uc8179_kw (void)
{
    g_autoptr (GBytes) image = image_of (uc8179_kw);

    assert_bytes_at (image, 0x000, "A5 0A 7F FF*9");
    assert_bytes_at (image, 0x00C, "A5 1F 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11");
    assert_bytes_at (image, 0x01F, "80 25 00 00 00 01 00*36");
    assert_bytes_at (image, 0x049, "BE FF 3A 0D 02 26 " KW_LUT_BYTES);
    assert_bytes_at (image, 0x049 + 247 + 5, "4F");
    assert_bytes_at (image, 0xBDD, "A1 A2 A3 B1 B2 B3 FF*3101");
    assert_reads_back (image, "uc8179", "kw");
}

static void
test_border_register (void)
{
    g_autoptr (WfSet) set = test_parse (uc8179_kw);
    g_autoptr (WfSet) single = wf_set_extract_band (set, 1);
    g_autofree char *listing = test_encode_text (single, WF_FORMAT_REGS);

    assert_payload (listing, 0x21, "6C 01 02 03 04 05 00*36");
    assert_payload (listing, 0x25, "80 25 00 00 00 01 00*36");
}

static void
test_mixed_modes (void)
{
    g_autoptr (GBytes) image = image_of (mixed_modes);
    g_autoptr (WfSet) set = parse_image (image, "uc8179");

    assert_bytes_at (image, 0x049 + 7, KWR_LUT_BYTES);
    assert_bytes_at (image, 0x049 + 247 + 6, KW_LUT_BYTES);
    g_assert_cmpstr (wf_band_get_mode (wf_set_get_band (set, 0)), ==, "kwr");
    g_assert_cmpstr (wf_band_get_mode (wf_set_get_band (set, 1)), ==, "kw");
    assert_reads_back (image, "uc8179", "kwr");
}

static void
test_bank_0_comes_first (void)
{
    g_autofree char *xml = g_strdup_printf (UC8171_KW, "ht0001", 0U);
    g_autoptr (GBytes) first = image_of (xml);
    g_autofree char *bank = hex_of (g_bytes_get_data (first, NULL), 0xC00);
    g_autoptr (GBytes) both = patched (first, 0xC00, bank);
    g_autoptr (WfReadOptions) options = options_for ("ht0001", WF_FORMAT_OTP);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) by_chip = parse_bytes (both, options);
    g_autoptr (WfSet) by_user = NULL;

    g_assert_cmpuint (wf_set_get_bank (by_chip), ==, 0);
    wf_read_options_set_bank (options, 1);
    by_user = wf_set_parse (both, options, findings, NULL);
    g_assert_cmpuint (wf_set_get_bank (by_user), ==, 1);
    require_rule (findings, "bank-ignored");
    assert_image_round_trips (both, options);
}

static void
test_inferred_map_is_told (void)
{
    g_autoptr (WfFindings) inferred =
        findings_of_encoding (SET ("controller='ht0001' mode='kw'", KW_BAND ("")), WF_FORMAT_OTP);
    g_autoptr (WfFindings) confirmed = findings_of_encoding (uc8179_kw, WF_FORMAT_OTP);
    const WfFinding *warning = require_rule (inferred, "layout-inferred");

    g_assert_cmpint (wf_finding_get_severity (warning), ==, WF_SEVERITY_WARNING);
    test_assert_contains (wf_finding_get_message (warning), "UC8171");
    g_assert_null (test_find_rule (confirmed, "layout-inferred"));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/map/uc8176/kw", test_uc8176_kw);
    g_test_add_func ("/map/uc8176/kwr", test_uc8176_kwr);
    g_test_add_func ("/map/uc8176/registers", test_uc8176_registers);
    add_table ("/map/every-slot", full_images, test_every_slot);
    g_test_add_data_func ("/map/uc8171/kw", "uc8171", test_uc8171_kw);
    g_test_add_data_func ("/map/ht0001/kw", "ht0001", test_uc8171_kw);
    g_test_add_func ("/map/ht0001/bank-0-comes-first", test_bank_0_comes_first);
    g_test_add_func ("/map/ht0001/inferred-map-is-told", test_inferred_map_is_told);
    add_table ("/map/kwr-image", ten_groups, test_kwr_image);
    add_table ("/map/kwr-registers", ten_groups, test_kwr_registers);
    g_test_add_func ("/map/uc8179/kw", test_uc8179_kw);
    g_test_add_func ("/map/uc8179/border-register", test_border_register);
    g_test_add_func ("/map/uc8179/mixed-modes", test_mixed_modes);
    return g_test_run ();
}
