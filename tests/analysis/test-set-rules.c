/* The rules on temperature ranges and on images. */
#include "sketch.h"

#define BANDS(set, lut, ...) sketch_bands (set, lut, (const char *const[]){ __VA_ARGS__, NULL })
#define SSD_PANEL "panel='GDEM0122T61'"
#define TRIM "<raw address='0xEF'>11 22 33</raw>"

static WfSet *
with_image (const char *content)
{
    g_autofree char *xml = g_strdup_printf (
        "<waveform-set version='1' " KW "><band " RAILS_10V "><lut name='kw'><group>"
        "<phase level='vdl' frames='6'/></group></lut></band><image>%s</image></waveform-set>",
        content);

    return test_parse (xml);
}

static WfSet *
with_default_psr (const char *psr)
{
    g_autofree char *defaults = g_strdup_printf (
        "<defaults psr='%s' pfs='00' btst='171717' tse='00' cdi='97' tcon='22' tres='0190012C' "
        "gsst='00000000' ccset='00' pws='00' tsset='00'/>",
        psr);

    return with_image (defaults);
}

static void
test_order (void)
{
    assert_fires (BANDS (KW, "kw", "up-to='20'", "up-to='10'", ""), "band-order",
                  "band 1: its boundary, 10 °C, is below the 20 °C");
    assert_fires (BANDS (KW, "kw", "", "up-to='10'"), "band-order",
                  "band 0: it has no upper boundary");
    assert_quiet (BANDS (KW, "kw", "up-to='-5'", "up-to='10'", ""), "band-order");
    assert_quiet (BANDS (SSD, "lut0", "above='20'", "above='-128' up-to='20'"), "band-order");
}

static void
test_unreachable (void)
{
    assert_fires (BANDS (KW, "kw", "up-to='10'", "up-to='10'", ""), "band-unreachable", "band 1");
    assert_fires (BANDS (KW, "kw", "up-to='127'", ""), "band-unreachable", "band 1");
    assert_fires (BANDS (SSD, "lut0", "above='5' up-to='15'", "above='0' up-to='10'", "up-to='20'"),
                  "band-unreachable", "band 0: no temperature selects it, as later bands");
    assert_quiet (BANDS (SSD, "lut0", "", "display-mode='2'"), "band-unreachable");
    assert_quiet (BANDS (KW, "kw", "up-to='10'", "up-to='11'", ""), "band-unreachable");
}

static void
test_padding_of_a_flash_is_quiet (void)
{
    g_autoptr (WfSet) set = BANDS ("controller='uc8159'", "black", "below='10'", "");

    g_assert_true (wf_set_save (set, "flash.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
    assert_quiet (test_load ("flash.bin", "uc8159"), "band-unreachable");
    assert_quiet (test_load ("flash.bin", "uc8159"), "band-special");
}

static void
test_overlap (void)
{
    assert_fires (BANDS (SSD, "lut0", "up-to='35'", "above='33'"), "band-overlap",
                  "band 1: it overlaps band 0 from 33 to 35 °C");
    assert_quiet (BANDS (SSD, "lut0", "up-to='35'", "above='35'"), "band-overlap");
    assert_quiet (BANDS (SSD, "lut0", "", "above='99' up-to='101'"), "band-overlap");
    assert_quiet (BANDS ("controller='ssd1608'", "lut0", "", "above='0' up-to='10'"),
                  "band-overlap");
}

static void
test_gap (void)
{
    assert_fires (BANDS (SSD, "lut0", "up-to='10'", "above='15'"), "band-gap",
                  "covers 10 to 15 °C");
    assert_fires (BANDS (SSD_PANEL, "lut0", "up-to='30'"), "band-gap", "covers 30 to 50 °C");
    assert_fires (BANDS (SSD_PANEL, "lut0", "above='5'"), "band-gap", "covers 0 to 5 °C");
    assert_fires (BANDS ("panel='GDEW042Z15' mode='kw'", "kw", "up-to='25'"), "band-gap",
                  "works up to 40 °C");
    assert_quiet (BANDS (SSD_PANEL, "lut0", "up-to='10'", "up-to='50'", "above='99'"), "band-gap");
    assert_quiet (BANDS ("panel='GDEW042Z15' mode='kw'", "kw", "up-to='25'", ""), "band-gap");
}

static void
test_special (void)
{
    g_autoptr (WfSet) set = BANDS (KW, "kw", "up-to='80'", "up-to='90'", "");
    g_autoptr (WfFindings) findings = wf_findings_new ();

    wf_set_check (set, findings);
    g_assert_cmpuint (wf_findings_count (findings, WF_SEVERITY_NOTE), ==, 2);
    g_assert_cmpuint (wf_findings_count (findings, WF_SEVERITY_WARNING), ==, 0);
    assert_fires (g_steal_pointer (&set), "band-special", "band 1: no panel works at 80 < T <= 90");
    assert_quiet (BANDS (KW, "kw", "up-to='50'", ""), "band-special");
}

static void
test_defaults (void)
{
    assert_fires (with_default_psr ("0F"), "mode-mismatch", "selects mode kwr");
    assert_fires (with_default_psr ("3F"), "lut-ignored", "clear bit 5");
    assert_quiet (with_default_psr ("1F"), "mode-mismatch");
    assert_quiet (with_default_psr ("1F"), "lut-ignored");
}

static void
test_trim (void)
{
    g_autoptr (WfSet) set = with_image (TRIM "<fill address='0xFE' length='2' byte='00'/>");
    g_autoptr (GBytes) image = NULL;

    assert_fires (wf_set_copy (set), "factory-trim", "address 0x00F0: 4 bytes");
    wf_set_erase_trim (set);
    image = test_encode (set, WF_FORMAT_OTP);
    g_assert_cmpmem ((const char *) g_bytes_get_data (image, NULL) + 0xEF, 17,
                     "\x11\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF", 17);
    assert_quiet (g_steal_pointer (&set), "factory-trim");
}

/* Checks `set` over the image of `burnt` with one byte changed. */
static WfFindings *
check_over (const WfSet *set, const WfSet *burnt, guint address, guint8 byte)
{
    GByteArray *bytes = g_bytes_unref_to_array (test_encode (burnt, WF_FORMAT_OTP));
    g_autoptr (GBytes) dump = NULL;
    WfFindings *findings = wf_findings_new ();

    bytes->data[address] = byte;
    dump = g_byte_array_free_to_bytes (bytes);
    wf_set_check_over (set, dump, findings);
    return findings;
}

static void
test_over (void)
{
    enum {
        FRAMES = 0x100 + 0x5C + 1
    };
    g_autoptr (WfSet) set = with_image ("");
    g_autoptr (WfSet) trimmed = with_image ("<raw address='0xF0'>22</raw>");
    g_autoptr (WfFindings) clears_a_bit = check_over (set, trimmed, FRAMES, 0x07);
    g_autoptr (WfFindings) sets_a_bit = check_over (set, set, FRAMES, 0x04);
    g_autoptr (WfFindings) own_trim = check_over (trimmed, trimmed, 0, 0xA5);
    const WfFinding *finding = test_find_rule (sets_a_bit, "otp-overwrite");

    g_assert_null (test_find_rule (clears_a_bit, "otp-overwrite"));
    g_assert_null (test_find_rule (own_trim, "factory-trim"));
    g_assert_cmpint (wf_finding_get_severity (finding), ==, WF_SEVERITY_ERROR);
    g_assert_cmpint (wf_finding_get_address (finding), ==, FRAMES);
    test_assert_contains (wf_finding_get_message (finding), "holds 04 and needs 06");
}

static void
test_over_with_the_second_bank (void)
{
    g_autoptr (WfSet) burnt = sketch ("controller='uc8179' mode='kw'", "", "kw: vdl 4");
    g_autoptr (WfSet) second = sketch ("controller='uc8179' mode='kw'", "", "kw: vdl 3");
    g_autoptr (WfSet) retiring =
        test_parse ("<waveform-set version='1' controller='uc8179' mode='kw'><band/>"
                    "<image bank='1'><raw address='0x0000'>00</raw></image></waveform-set>");
    g_autoptr (WfFindings) same_bank = check_over (second, burnt, 0, 0xA5);
    g_autoptr (WfFindings) retired = check_over (retiring, burnt, 0, 0xA5);
    g_autoptr (WfFindings) shadowed = NULL;

    test_assert_contains (wf_finding_get_message (test_find_rule (same_bank, "otp-overwrite")),
                          "--bank 1");
    g_assert_true (wf_set_set_bank (second, 1, NULL));
    shadowed = check_over (second, burnt, 0, 0xA5);
    g_assert_null (test_find_rule (shadowed, "otp-overwrite"));
    g_assert_nonnull (test_find_rule (shadowed, "bank-ignored"));
    g_assert_null (test_find_rule (retired, "otp-overwrite"));
    g_assert_null (test_find_rule (retired, "bank-ignored"));
}

static void
test_mode_of_an_image_without_defaults (void)
{
    static const char *const cases[][3] = {
        { KW, "kw: vdl 9; wk: vdh 9", "kw" },
        { KW, "kw: vdl 9", "kw" },
        { KWR, "white: vdh 9, vdl 9, gnd 2; black: vdh 9", "kwr" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autoptr (WfSet) set = sketch (cases[i][0], "", cases[i][1]);
        g_autoptr (WfSet) read = NULL;

        g_assert_true (wf_set_save (set, "bare.bin", WF_FORMAT_AUTO, NULL, NULL, NULL));
        read = test_load ("bare.bin", "uc8176");
        g_assert_cmpstr (wf_set_get_mode (read), ==, cases[i][2]);
    }
}

static void
test_over_a_dump_of_another_size (void)
{
    g_autoptr (WfSet) set = with_image ("");
    g_autoptr (GBytes) dump = g_bytes_new_static ("\xFF", 1);
    g_autoptr (WfFindings) findings = wf_findings_new ();

    wf_set_check_over (set, dump, findings);
    g_assert_nonnull (test_find_rule (findings, "image-size"));
}

static void
test_every_rule_is_documented (void)
{
    g_autofree char *path = test_source_path ("docs/rules.md");
    g_autofree char *manual = test_read_text (path);
    WfSeverity severity;
    const char *rule;

    for (guint i = 0; (rule = wf_rule_get_nth (i, &severity)) != NULL; i++) {
        g_autofree char *row =
            g_strdup_printf ("| `%s` | %s |", rule, wf_severity_get_name (severity));

        test_assert_contains (manual, row);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/set-rules/order", test_order);
    g_test_add_func ("/set-rules/unreachable", test_unreachable);
    g_test_add_func ("/set-rules/padding-of-a-flash-is-quiet", test_padding_of_a_flash_is_quiet);
    g_test_add_func ("/set-rules/overlap", test_overlap);
    g_test_add_func ("/set-rules/gap", test_gap);
    g_test_add_func ("/set-rules/special", test_special);
    g_test_add_func ("/set-rules/defaults", test_defaults);
    g_test_add_func ("/set-rules/trim", test_trim);
    g_test_add_func ("/set-rules/over", test_over);
    g_test_add_func ("/set-rules/over-a-dump-of-another-size", test_over_a_dump_of_another_size);
    g_test_add_func ("/set-rules/every-rule-is-documented", test_every_rule_is_documented);
    g_test_add_func ("/set-rules/over-with-the-second-bank", test_over_with_the_second_bank);
    g_test_add_func ("/set-rules/mode-of-an-image-without-defaults",
                     test_mode_of_an_image_without_defaults);
    return g_test_run ();
}
