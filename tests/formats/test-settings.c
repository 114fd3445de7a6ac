/* The codes of rates and voltages at the ends of their tables, and the IST7163's settings. */
#include "common.h"

typedef struct {
    const char *controller;
    const char *setting, *value;
    guint opcode, byte, code;
} Code;

/* clang-format off */
static const Code codes[] = {
    { "uc8176",  "frame-rate", "4",     0x30, 0, 0x0F }, { "uc8176",  "frame-rate", "50",    0x30, 0, 0x3C },
    { "uc8176",  "frame-rate", "72",    0x30, 0, 0x2A }, { "uc8176",  "frame-rate", "200",   0x30, 0, 0x39 },
    { "uc8176",  "vdh",        "2.4",   0x01, 2, 0x00 }, { "uc8176",  "vdl",        "-11.0", 0x01, 3, 0x2B },
    { "uc8176",  "vcom-dc",    "-0.1",  0x82, 0, 0x00 }, { "uc8176",  "vgh",        "13.0",  0x01, 1, 0x03 },
    { "uc8171",  "frame-rate", "10",    0x30, 0, 0x00 }, { "uc8171",  "frame-rate", "150",   0x30, 0, 0x0E },
    { "uc8171",  "vgh",        "12.0",  0x01, 1, 0x03 }, { "uc8171",  "vgh",        "17.0",  0x01, 1, 0x04 },
    { "ht0001",  "frame-rate", "200",   0x30, 0, 0x0F }, { "ht0001",  "vcom-dc",    "-3.0",  0x82, 0, 0x3A },
    { "uc8179",  "frame-rate", "5",     0x30, 0, 0x00 }, { "uc8179",  "frame-rate", "130",   0x30, 0, 0x0D },
    { "uc8179",  "vcom-dc",    "-4.05", 0x82, 0, 0x4F }, { "uc8179",  "vdhr",       "15.0",  0x01, 4, 0x3F },
    { "uc8159",  "frame-rate", "114",   0x30, 0, 0x21 }, { "uc8159",  "vsh-lv",     "15.0",  0x01, 2, 0x3C },
    { "uc8159",  "vcom-dc",    "-0.1",  0x82, 0, 0x02 }, { "uc8159",  "vcom-dc",    "-4.0",  0x82, 0, 0x50 },
    { "spd1656", "frame-rate", "12.5",  0x30, 0, 0x00 }, { "spd1656", "frame-rate", "187.5", 0x30, 0, 0x0E },
    { "ssd1681", "vsh1",       "9.0",   0x04, 0, 0x23 }, { "ssd1681", "vsh1",       "17.0",  0x04, 0, 0x4B },
    { "ssd1681", "vsh2",       "2.4",   0x04, 1, 0x8E }, { "ssd1681", "vsh2",       "8.8",   0x04, 1, 0xCE },
    { "ssd1680", "vsl",        "-5.0",  0x04, 2, 0x0A }, { "ssd1680", "vsl",        "-17.0", 0x04, 2, 0x3A },
    { "ssd1680", "vgh",        "10.0",  0x03, 0, 0x03 }, { "ssd1680", "vcom-dc",    "-3.0",  0x2C, 0, 0x78 },
    { "ist7163", "frame-rate", "12.5",  0x30, 0, 0x00 }, { "ist7163", "frame-rate", "120",   0x30, 0, 0x07 },
    { "ist7163", "frame-rate", "dynamic", 0x30, 0, 0x08 }, { "ist7163", "vcom-dc",  "-4.0",  0x82, 0, 0xD0 },
    { "ist7163", "forced-temperature", "-5", 0xE6, 0, 0xFB },
};
/* clang-format on */

static void
test_code (gconstpointer data)
{
    const Code *code = data;
    g_autoptr (WfSet) set = wf_set_new (wf_controller_find (code->controller, NULL), NULL, NULL);
    g_autofree char *hex = g_strdup_printf ("%02X", code->code);
    g_autofree char *listing = NULL;
    g_autofree char *value = NULL;
    g_autoptr (GBytes) payload = NULL;
    g_autoptr (WfSet) reread = NULL;

    g_assert_true (
        wf_band_set_setting_text (wf_set_get_band (set, 0), code->setting, code->value, NULL));
    listing = test_encode_text (set, WF_FORMAT_REGS);
    payload = payload_in (listing, code->opcode);
    assert_bytes_at (payload, code->byte, hex);
    reread = test_parse (listing);
    value = wf_band_get_setting_text (wf_set_get_band (reread, 0), code->setting);
    g_assert_cmpstr (value, ==, code->value);
}

typedef struct {
    const char *name;
    int millihertz, vdh, vdhr;
} Reset;

static const Reset resets[] = {
    { "uc8176", 50000, 10000, 3000 },
    { "uc8171", 50000, 10000, 3000 },
    { "ht0001", 50000, 15000, 5000 },
    { "uc8179", 50000, 14000, 3000 },
};

static int
setting_of (const WfSet *set, const char *name)
{
    int value = 0;

    g_assert_true (wf_band_get_setting (wf_set_get_band (set, 0), name, &value));
    return value;
}

static void
test_reset_values (gconstpointer data)
{
    const Reset *reset = data;
    g_autofree char *listing =
        g_strdup_printf ("controller = %s\nmode = kw\n21: 40 01 00 00 00 01\n", reset->name);
    g_autoptr (WfSet) set = test_parse (listing);

    g_assert_cmpint (setting_of (set, "frame-rate"), ==, reset->millihertz);
    g_assert_cmpint (setting_of (set, "vdh"), ==, reset->vdh);
    g_assert_cmpint (setting_of (set, "vdl"), ==, -reset->vdh);
    g_assert_cmpint (setting_of (set, "vdhr"), ==, reset->vdhr);
    g_assert_cmpint (setting_of (set, "vcom-dc"), ==, -100);
    g_assert_false (wf_band_states_setting (wf_set_get_band (set, 0), "vdh"));
}

#define IST7163(attributes) SET ("controller='ist7163'", BAND (attributes, ""))

static void
test_ist7163_registers (void)
{
    g_autofree char *listing = listing_of (IST7163 (
        "frame-rate='65' vgh='15' vdhr='3.1' vdh='15' vdl='-4.5' vdhr1='7' vcom-dc='-1.5'"));

    assert_payload (listing, 0x01, "07 02 01 78 0F 28");
    assert_payload (listing, 0x30, "03");
    assert_payload (listing, 0x82, "9E");
    g_assert_null (payload_in (listing, 0xE0));
    g_assert_null (payload_in (listing, 0xE6));
}

static void
test_forced_temperature (void)
{
    g_autofree char *listing = listing_of (IST7163 ("forced-temperature='91'"));
    g_autoptr (WfSet) forced = test_parse (listing);
    g_autoptr (WfSet) not_enabled = test_parse ("controller = ist7163\nE0: 00\nE6: 5B\n");

    assert_payload (listing, 0xE0, "02");
    assert_payload (listing, 0xE6, "5B");
    g_assert_cmpint (setting_of (forced, "forced-temperature"), ==, 91 * WF_DEGREE);
    g_assert_false (
        wf_band_states_setting (wf_set_get_band (not_enabled, 0), "forced-temperature"));
}

static void
test_opaque_otp (void)
{
    g_autoptr (GBytes) dump = bytes_from_hex ("12 34 FF*100 00*3000 56 FF*2273 A5 78 FF*222");
    g_autoptr (WfReadOptions) options = options_for ("ist7163", WF_FORMAT_OTP);
    g_autoptr (WfSet) set = parse_bytes (dump, options);

    g_assert_cmpuint (wf_set_get_n_bands (set), ==, 0);
    assert_image_round_trips (dump, options);
}

static void
test_unknown_layouts_say_why (void)
{
    g_autoptr (WfFindings) findings = findings_of_encoding (IST7163 (""), WF_FORMAT_OTP);
    g_autoptr (WfSet) set = test_parse (IST7163 (""));
    g_autoptr (GError) error = NULL;

    test_assert_contains (wf_finding_get_message (require_rule (findings, "unsupported")),
                          "not public");
    g_assert_cmpint (wf_band_find_lut (wf_set_get_band (set, 0), "black", &error), ==, -1);
    g_assert_error (error, WF_ERROR, WF_ERROR_UNSUPPORTED);
    test_assert_contains (error->message, "not public");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS (codes); i++) {
        g_autofree char *name =
            g_strjoin ("/", codes[i].controller, codes[i].setting, codes[i].value, NULL);

        add_row ("/settings/code", name, &codes[i], test_code);
    }
    add_table ("/settings/reset", resets, test_reset_values);
    g_test_add_func ("/settings/ist7163/registers", test_ist7163_registers);
    g_test_add_func ("/settings/ist7163/forced-temperature", test_forced_temperature);
    g_test_add_func ("/settings/ist7163/opaque-otp", test_opaque_otp);
    g_test_add_func ("/settings/ist7163/says-why", test_unknown_layouts_say_why);
    return g_test_run ();
}
