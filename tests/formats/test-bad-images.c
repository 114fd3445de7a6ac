/* Erased, short and damaged images: each is refused with its address. */
#include "common.h"

typedef struct {
    const char *name;
    const char *controller;
    const char *sample; /* to damage; NULL if `bytes` is the whole image */
    gsize at;
    const char *bytes;
    const char *rule;
    int address, band;
    const char *hint;
} Damage;

/* clang-format off */
static const Damage damages[] = {
    { "erased/uc8176", "uc8176", NULL, 0, "FF*4096", "image-erased", 0, -1, "FF" },
    { "erased/ht0001", "ht0001", NULL, 0, "FF*6144", "image-erased", 0, -1, "FF" },
    { "erased/uc8159", "uc8159", NULL, 0, "FF*131072", "image-erased", 0, -1, "FF" },
    { "erased/ssd1681", "ssd1681", NULL, 0, "00*5832", "image-erased", 0, -1, "00" },
    { "erased/ist7163", "ist7163", NULL, 0, "FF*5600", "image-erased", 0, -1, "FF" },
    { "short/uc8176", "uc8176", NULL, 0, "A5 FF*4091", "image-size", 4092, -1, "4096" },
    { "short/uc8179", "uc8179", NULL, 0, "A5 FF*3071", "image-size", 3072, -1, "6144" },
    { "short/spd1656", "spd1656", NULL, 0, "01*25030", "image-size", 25030, -1, "25031" },
    { "short/ssd1680", "ssd1680", NULL, 0, "01*1590", "image-size", 1590, -1, "5832" },
    { "long", "uc8176", NULL, 0, "A5 FF*4096", "image-size", 4096, -1, "4097" },
    { "check-code", "uc8176", "gdew042z15-full", 0, "A4", "image-damaged", 0, -1, "A4, not A5" },
    { "neither-bank", "ht0001", "er-epd037-1-full", 0, "00", "image-damaged", 0, -1, "not A5" },
    { "boundaries-fall", "uc8176", "gdew042z15-full", 2, "14 0A", "band-order", 3, 1, "10 °C, is below the 20 °C" },
    { "flash-boundaries-fall", "uc8159", "gdew075t8-full", 25002, "29 14", "band-order", 25003, 1, "20.5" },
    { "band-erased", "uc8176", "gdew042z15-full", 0x200, "FF*256", "image-damaged", 0x200, 1, "erased" },
    { "end-of-list-lost", "ht0001", "er-epd037-1-full", 4, "7E 7F", "image-damaged", 0x049 + 3 * 247, 3, "erased" },
    { "flash-band-erased", "uc8159", "gdew075t8-full", 0, "FF*25000", "image-damaged", 0, 0, "erased" },
    { "no-range", "ssd1681", "gdem0122t61-full", 5724, "00*108", "image-damaged", 5724, -1, "range" },
};
/* clang-format on */

static GBytes *
make_image (const Damage *damage)
{
    g_autoptr (WfSet) set = NULL;
    g_autoptr (GBytes) sound = NULL;

    if (damage->sample == NULL)
        return bytes_from_hex (damage->bytes);
    set = load_sample (damage->sample);
    sound = test_encode (set, WF_FORMAT_OTP);
    return patched (sound, damage->at, damage->bytes);
}

static void
test_damage (gconstpointer data)
{
    const Damage *damage = data;
    g_autoptr (GBytes) image = make_image (damage);
    g_autoptr (WfReadOptions) options = options_for (damage->controller, WF_FORMAT_OTP);
    g_autoptr (WfFindings) findings = refusal_of (image, options);
    const WfFinding *finding = require_rule (findings, damage->rule);
    g_autofree char *address = g_strdup_printf ("0x%04X", damage->address);
    g_autoptr (TestRun) run = NULL;

    g_assert_cmpint (wf_finding_get_address (finding), ==, damage->address);
    g_assert_cmpint (wf_finding_get_band (finding), ==, damage->band);
    write_bytes ("dump.bin", image);
    run = test_waveform ("convert", "dump.bin", "-c", damage->controller, "-o", "dump.xml");
    assert_status (run, 1);
    g_assert_true (g_str_has_prefix (run->err, "dump.bin:"));
    test_assert_contains (run->err, address);
    test_assert_contains (run->err, damage->hint);
    g_assert_false (exists ("dump.xml"));
}

static void
test_controller_is_asked_for (void)
{
    g_autoptr (GBytes) image = bytes_from_hex ("A5 00*6143");
    g_autoptr (WfFindings) findings = refusal_of (image, NULL);
    const char *message = wf_finding_get_message (require_rule (findings, "needs-controller"));

    test_assert_contains (message, "--controller");
    test_assert_contains (message, "ht0001");
    test_assert_lacks (message, "uc8176");
}

static void
test_image_of_a_sibling (void)
{
    g_autoptr (GBytes) bare =
        image_of (SET ("controller='uc8179' mode='kw'", "<band up-to='5'/><band/>"));
    g_autoptr (GBytes) image = patched (bare, 0x00C, "A5 1F");
    g_autoptr (TestRun) wrong = NULL;
    g_autoptr (TestRun) right = NULL;

    write_bytes ("sibling.bin", image);
    wrong = test_waveform ("info", "sibling.bin", "--panel", "ER-EPD037-1");
    right = test_waveform ("info", "sibling.bin", "--controller", "uc8179");
    test_assert_contains (wrong->err, "warning: address 0x000D: the defaults block");
    test_assert_contains (wrong->err, "uc8179");
    test_assert_lacks (right->err, "defaults block");
}

static void
test_size_limit (void)
{
    g_autoptr (GBytes) image = g_bytes_new_take (g_malloc0 ((4 << 20) + 1), (4 << 20) + 1);
    g_autoptr (WfReadOptions) options = options_for ("uc8159", WF_FORMAT_OTP);
    g_autoptr (WfFindings) findings = refusal_of (image, options);

    test_assert_contains (wf_finding_get_message (require_rule (findings, "limit")), "4 MiB");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/bad-images", damages, test_damage);
    g_test_add_func ("/bad-images/controller-is-asked-for", test_controller_is_asked_for);
    g_test_add_func ("/bad-images/image-of-a-sibling", test_image_of_a_sibling);
    g_test_add_func ("/bad-images/size-limit", test_size_limit);
    return g_test_run ();
}
