/* The register listing. */
#include "common.h"

#define HEAD "controller = uc8176\nmode = kw\n"

typedef struct {
    const char *name;
    const char *text;
} Spelling;

static const Spelling spellings[] = {
    { "plain", HEAD "22: 60 0A 0B 00 00 02\n30: 3A\n" },
    { "crlf", "controller = uc8176\r\nmode = kw\r\n22: 60 0A 0B 00 00 02\r\n30: 3A\r\n" },
    { "cr", "controller = uc8176\rmode = kw\r22: 60 0A 0B 00 00 02\r30: 3A" },
    { "byte-order-mark", "\uFEFF" HEAD "22: 60 0A 0B 00 00 02\n30: 3A\n" },
    { "any-case", "Controller=UC8176\nMODE=KW\n22:60 0a 0b 00 00 02\n30:3a\n" },
    { "comments", HEAD "\n# LUT\n\t22: 60 0A 0B 00 00 02 # to white\n30: 3A # 100 Hz\n" },
    { "as-in-c", HEAD "0x22: 0x60, 0x0A,0X0b, 0x00, 0x00, 0x02,\n0x30: 0x3A\n" },
    { "as-in-c-with-one-digit", HEAD "22: 0x60, 0xA, 0xb, 0x0,0x0, 0x2\n30: 3A\n" },
    { "pasted-spaces", HEAD "22:\u00A060\u00A00A\u20090B 00 00 02\n30: 3A\n" },
    { "as-in-c-with-keys-last", "0x30: 0x3A\n22: 60 0A 0B 00 00 02\n" HEAD },
    { "keys-last", "30: 3A\n22: 600A0B000002\n" HEAD },
};

static void
test_spelling (gconstpointer data)
{
    const Spelling *spelling = data;
    g_autoptr (WfSet) set = test_parse (spelling->text);
    g_autofree char *listing = test_encode_text (set, WF_FORMAT_REGS);
    const WfBand *band = wf_set_get_band (set, 0);
    double milliseconds;

    assert_payload (listing, 0x22, "60 0A 0B 00 00 02 00*36");
    g_assert_cmpuint (wf_band_get_lut_frames (band, wf_band_find_lut (band, "kw", NULL)), ==, 42);
    g_assert_true (wf_band_get_duration (band, &milliseconds));
    g_assert_cmpfloat_with_epsilon (milliseconds, 420, 0.001);
}

typedef struct {
    const char *name;
    const char *text;
    const char *rule;
    guint line;
    const char *hint;
} Mistake;

#define TEN_BYTES "00 00 00 00 00 00 00 00 00 00 "

static const Mistake mistakes[] = {
    { "half-a-byte", HEAD "22: 60 A 0B\n", "syntax", 3, "two hex digits" },
    { "not-hex", HEAD "22: 6O\n", "syntax", 3, "\"6O\"" },
    { "number-wider-than-a-byte", HEAD "22: 0x60, 0x0100\n", "syntax", 3, "0x0100" },
    { "prefix-alone", HEAD "22: 0x, 0x01\n", "syntax", 3, "two hex digits" },
    { "long-opcode", HEAD "2200: 01\n", "syntax", 3, "opcode" },
    { "wrapped-line", HEAD "22: 60\n0A 0B\n", "syntax", 4, "one line" },
    { "payload-too-long", HEAD "22: " TEN_BYTES TEN_BYTES TEN_BYTES TEN_BYTES TEN_BYTES TEN_BYTES,
      "payload-length", 3, "takes 42 bytes, not 60" },
    { "unknown-key", HEAD "gate = 300\n30: 3C\n", "structure", 3, "gates" },
    { "key-twice", HEAD "30: 3C\n" HEAD, "structure", 4, "line 1" },
    { "no-gates", HEAD "gates = 0\n30: 3C\n", "value", 3, "1 to 4096" },
    { "no-register", HEAD, "structure", 2, "no register" },
    { "no-controller", "30: 3C\n", "needs-controller", 1, "--controller" },
};

static void
test_mistake (gconstpointer data)
{
    const Mistake *mistake = data;
    g_autoptr (GBytes) text = bytes_from_text (mistake->text);
    g_autoptr (WfFindings) findings = refusal_of (text, NULL);
    const WfFinding *finding = require_rule (findings, mistake->rule);

    g_assert_cmpuint (wf_finding_get_line (finding), ==, mistake->line);
    test_assert_contains (wf_finding_get_message (finding), mistake->hint);
}

static WfSet *
parse_noting (const char *text, WfFindings *findings)
{
    g_autoptr (GBytes) bytes = bytes_from_text (text);
    WfSet *set = wf_set_parse (bytes, NULL, findings, NULL);

    g_assert_nonnull (set);
    return set;
}

static void
test_last_write_counts (void)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = parse_noting (HEAD "30: 3C\n30: 3A\n", findings);
    g_autofree char *rate = wf_band_get_setting_text (wf_set_get_band (set, 0), "frame-rate");

    g_assert_cmpstr (rate, ==, "100");
    g_assert_cmpuint (wf_finding_get_line (require_rule (findings, "register-repeated")), ==, 3);
}

static void
test_mode_from_panel_setting (void)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) kw = parse_noting ("controller = uc8179\n00: 3F\n", findings);
    g_autoptr (WfSet) kwr = parse_noting ("controller = uc8179\n00: 2F\n21: 00\n", findings);
    g_autoptr (WfSet) guessed = NULL;

    g_assert_cmpstr (wf_set_get_mode (kw), ==, "kw");
    g_assert_cmpstr (wf_set_get_mode (kwr), ==, "kwr");
    g_assert_null (test_find_rule (findings, "mode-assumed"));
    guessed = parse_noting ("controller = uc8179\n21: 00\n", findings);
    g_assert_cmpstr (wf_set_get_mode (guessed), ==, "kw");
    require_rule (findings, "mode-assumed");
}

static void
test_heading_becomes_the_note (void)
{
    g_autoptr (WfSet) read = test_parse ("# Café\n#\n# <two>\n" HEAD "gates = 300\n30: 3C\n");
    g_autoptr (WfSet) set = through_xml (read);
    g_autofree char *listing = test_encode_text (set, WF_FORMAT_REGS);

    g_assert_cmpstr (wf_set_get_note (set), ==, "Café\n\n<two>");
    g_assert_true (g_str_has_prefix (listing, "# Café\n#\n# <two>\n" HEAD "gates = 300\n"));
}

static void
test_heading_in_a_code_page_is_told (void)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = parse_noting ("# Full\n# at 25 \xB0\n" HEAD "30: 3C\n", findings);
    const WfFinding *warning = require_rule (findings, "not-stored");

    g_assert_cmpstr (wf_set_get_note (set), ==, "Full\nat 25 \uFFFD");
    g_assert_cmpuint (wf_finding_get_line (warning), ==, 2);
    test_assert_contains (wf_finding_get_message (warning), "UTF-8");
}

/* An interpreted value is not stored raw as well, so an edit cannot be overridden. */
static void
test_spare_bits_stay_through_an_edit (void)
{
    g_autoptr (WfSet) read = test_parse (HEAD "01: 03 00 2B 2B FF\n");
    g_autoptr (WfSet) set = through_xml (read);
    g_autofree char *listing = NULL;

    g_assert_true (wf_band_set_setting_text (wf_set_get_band (set, 0), "vdhr", "3", NULL));
    listing = test_encode_text (set, WF_FORMAT_REGS);
    assert_payload (listing, 0x01, "03 00 2B 2B C3");
}

static void
test_one_band_only (void)
{
    g_autoptr (WfFindings) findings = findings_of_encoding (
        SET ("controller='ssd1681'", "<band up-to='5'/><band/>"), WF_FORMAT_REGS);

    test_assert_contains (wf_finding_get_message (require_rule (findings, "unsupported")),
                          "--band");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/listings/spelling", spellings, test_spelling);
    add_table ("/listings/mistake", mistakes, test_mistake);
    g_test_add_func ("/listings/last-write-counts", test_last_write_counts);
    g_test_add_func ("/listings/mode-from-panel-setting", test_mode_from_panel_setting);
    g_test_add_func ("/listings/heading-becomes-the-note", test_heading_becomes_the_note);
    g_test_add_func ("/listings/heading-in-a-code-page", test_heading_in_a_code_page_is_told);
    g_test_add_func ("/listings/spare-bits-stay", test_spare_bits_stay_through_an_edit);
    g_test_add_func ("/listings/one-band-only", test_one_band_only);
    return g_test_run ();
}
