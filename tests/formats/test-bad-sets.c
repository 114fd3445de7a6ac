/* Mistakes in a set: each gets its rule, its place and what would be right, and spoils no file. */
#include "common.h"

typedef struct {
    const char *name;
    const char *xml;
    const char *rule;
    guint line;
    int band;
    const char *lut;
    const char *hints[3];
} Mistake;

/* clang-format off */
#define UC8176 "controller='uc8176' mode='kw'"
#define HT0001(mode) "controller='ht0001' mode='" mode "'"
#define SSD1681 "controller='ssd1681'"
#define UC8159 "controller='uc8159'"

/* The second band starts on line 2. */
#define SECOND_BAND(root, attributes, luts) SET (root, "<band/>\n" BAND (attributes, luts))
#define ON_LINE_3(root, lut, groups) SECOND_BAND (root, "", LUT (lut, "\n" groups))
#define TWICE(text) text text
#define FIVE(text) text text text text text
#define SEVEN(text) FIVE (text) TWICE (text)
#define EMPTY "<group/>"
#define SHARED(attributes, frames) SECOND_BAND (SSD1681, "", PULSE ("lut0", "vsl", 5) \
    LUT ("lut2", "\n" GROUP (attributes, PHASE ("vsh1", frames))))

static const Mistake mistakes[] = {
    { "frames-too-large", ON_LINE_3 (UC8176, "kw", GROUP ("", PHASE ("vdh", 256))),
      "value", 3, 1, "kw", { "256", "0 to 255" } },
    { "frames-beyond-32-bits", ON_LINE_3 (UC8176, "kw", GROUP ("", PHASE ("vdh", 4294967297))),
      "value", 3, 1, "kw", { "0 to 255" } },
    { "frames-negative", ON_LINE_3 (UC8159, "red2", GROUP ("", PHASE ("vsh", -1))),
      "value", 3, 1, "red2", { "0 to 255" } },
    { "frames-fraction", ON_LINE_3 (UC8176, "kk", GROUP ("", PHASE ("vdh", 2.5))),
      "value", 3, 1, "kk", { "whole number" } },
    { "repeat-too-large", ON_LINE_3 (UC8176, "wk", GROUP ("repeat='256'", "")),
      "value", 3, 1, "wk", { "0 to 255" } },
    { "repeat-zero-on-solomon", ON_LINE_3 (SSD1681, "lut1", GROUP ("repeat='0'", "")),
      "value", 3, 1, "lut1", { "1 to 256" } },
    { "inner-repeat-too-large", ON_LINE_3 (SSD1681, "lut1", GROUP ("repeat-cd='257'", "")),
      "value", 3, 1, "lut1", { "repeat-cd", "1 to 256" } },
    { "too-many-phases", ON_LINE_3 (UC8176, "ww", GROUP ("", FIVE (PHASE ("gnd", 1)))),
      "capacity", 3, 1, "ww", { "has 4" } },
    { "too-many-groups/uc8176", ON_LINE_3 (UC8176, "ww", SEVEN (EMPTY) "\n" EMPTY),
      "capacity", 4, 1, "ww", { "room for 7" } },
    { "too-many-groups/ht0001-kw", ON_LINE_3 (HT0001 ("kw"), "vcom", SEVEN (EMPTY) "\n" EMPTY),
      "capacity", 4, 1, "vcom", { "mode kw", "room for 7" } },
    { "too-many-groups/ht0001-kwr", ON_LINE_3 (HT0001 ("kwr"), "red", TWICE (FIVE (EMPTY)) "\n" EMPTY),
      "capacity", 4, 1, "red", { "mode kwr", "room for 10" } },
    { "too-many-groups/uc8159", ON_LINE_3 (UC8159, "xon", TWICE (TWICE (FIVE (EMPTY))) "\n" EMPTY),
      "capacity", 4, 1, "xon", { "room for 20" } },
    { "too-many-groups/ssd1681", ON_LINE_3 (SSD1681, "lut3", SEVEN (EMPTY) FIVE (EMPTY) "\n" EMPTY),
      "capacity", 4, 1, "lut3", { "room for 12" } },
    { "too-many-bands/uc8176", SET (UC8176, FIVE ("<band/><band/><band/>") "\n<band/>"),
      "capacity", 2, 15, NULL, { "room for 15" } },
    { "too-many-bands/ht0001", SET (HT0001 ("kw"), SEVEN ("<band/>") FIVE ("<band/>") "\n<band/>"),
      "capacity", 2, 12, NULL, { "room for 12" } },
    { "too-many-bands/uc8159", SET (UC8159, TWICE (FIVE ("<band/>")) "\n<band/>"),
      "capacity", 2, 10, NULL, { "room for 10" } },
    { "too-many-bands/ssd1681", SET (SSD1681, "<band slot='35'/>\n<band/>"),
      "capacity", 2, 1, NULL, { "room for 36" } },
    { "too-many-bands/ist7163", SECOND_BAND ("controller='ist7163'", "", ""),
      "capacity", 2, 1, NULL, { "room for 1" } },
    { "slot-taken", SECOND_BAND (SSD1681, "slot='0'", ""), "value", 2, 1, NULL, { "1 to 35" } },
    { "voltage-between-steps", SECOND_BAND (UC8176, "vdh='10.1'", ""),
      "value", 2, 1, NULL, { "vdh", "10.0", "10.2" } },
    { "voltage-too-high", SECOND_BAND (UC8176, "vdh='15'", ""), "value", 2, 1, NULL, { "11.0" } },
    { "voltage-of-wrong-sign", SECOND_BAND (SSD1681, "vsl='15'", ""), "value", 2, 1, NULL, { "-5.0" } },
    { "voltage-with-comma", SECOND_BAND (UC8176, "vdh='10,2'", ""), "value", 2, 1, NULL, { "10,2" } },
    { "rate-not-in-table", SECOND_BAND (UC8176, "frame-rate='60'", ""),
      "value", 2, 1, NULL, { "57", "67" } },
    { "group-rate-not-in-table", ON_LINE_3 (SSD1681, "lut0", GROUP ("frame-rate='55'", "")),
      "value", 3, 1, "lut0", { "50 and 75" } },
    { "boundary-between-steps", SECOND_BAND (UC8159, "below='20.2'", ""),
      "value", 2, 1, NULL, { "20 and 20.5" } },
    { "boundary-too-hot", SECOND_BAND (UC8176, "up-to='128'", ""), "value", 2, 1, NULL, { "-128 to 127" } },
    { "empty-range", SECOND_BAND (SSD1681, "above='5' up-to='5'", ""), "value", 2, 1, NULL, { "unused" } },
    { "unknown-level", ON_LINE_3 (UC8176, "kw", GROUP ("", PHASE ("vsh2", 1))),
      "value", 3, 1, "kw", { "vsh2", "vdhr" } },
    { "unknown-element", ON_LINE_3 (UC8176, "kw", "<grop/>"),
      "structure", 3, 1, "kw", { "<grop>", "<group>" } },
    { "unknown-attribute", ON_LINE_3 (UC8176, "kw", "<group><phase level='vdh' frame='1'/></group>"),
      "structure", 3, 1, "kw", { "\"frame\"", "level, frames" } },
    { "attribute-of-another-chip", SECOND_BAND (UC8176, "vsh1='15'", ""),
      "structure", 2, 1, NULL, { "\"vsh1\"", "vdh" } },
    { "missing-attribute", ON_LINE_3 (UC8176, "kw", "<group><phase level='vdh'/></group>"),
      "structure", 3, 1, "kw", { "\"frames\"" } },
    { "stray-text", ON_LINE_3 (UC8176, "kw", "40 17"), "structure", 3, 1, "kw", { "40 17" } },
    { "nested-too-deep", ON_LINE_3 (UC8176, "kw", "<group><phase level='vdh' frames='1'><phase/></phase></group>"),
      "structure", 3, 1, "kw", { "no element" } },
    { "lut-of-other-mode", SECOND_BAND (UC8176, "", LUT ("red", "")),
      "unknown-name", 2, 1, NULL, { "red", "ww, kw, wk, kk" } },
    { "lut-twice", SECOND_BAND (UC8176, "", LUT ("kw", "") "\n" LUT ("kw", "")),
      "structure", 3, 1, "kw", { "line 2" } },
    { "lut-layout-not-public", SET ("controller='ist7163'", BAND ("", "\n" LUT ("black", ""))),
      "unsupported", 2, 0, NULL, { "not public" } },
    { "newer-version", "\n<waveform-set version='2' novelty='1'/>", "format-version", 2, -1, NULL,
      { "version 2", "version 1" } },
    { "unknown-controller", SET ("controller='uc1'", ""), "unknown-name", 1, -1, NULL, { "uc8176", "ssd1681" } },
    { "panel-of-another-chip", SET (UC8176 " panel='GDEW075T8'", ""), "option-conflict", 1, -1, NULL, { "uc8159" } },
    { "no-mode", SET ("controller='uc8179'", ""), "structure", 1, -1, NULL, { "kw or kwr" } },
    { "no-band", SET (UC8176, ""), "structure", 1, -1, NULL, { "<band>" } },
    { "other-root", "<svg/>", "structure", 1, -1, NULL, { "<waveform-set>" } },
    { "cut-short", "<waveform-set version='1' " UC8176 ">\n<band>\n<lut na", "syntax", 3, -1, NULL, { "well-formed" } },
    { "shared-timing/frames", SHARED ("", 6), "shared-timing", 3, 1, "lut2", { "6 here but 5 in lut0" } },
    { "shared-timing/repeat", SHARED ("repeat='2'", 5), "shared-timing", 3, 1, "lut2", { "2 here but 1" } },
    { "shared-timing/inner-repeat", SHARED ("repeat-ab='3'", 5), "shared-timing", 3, 1, "lut2", { "repeat-ab is 3" } },
    { "shared-timing/rate", SHARED ("frame-rate='100'", 5), "shared-timing", 3, 1, "lut2", { "100 here but 50" } },
    { "shared-timing/gate-on", SHARED ("gate-on='cd'", 5), "shared-timing", 3, 1, "lut2", { "gate-on" } },
    { "shared-timing/groups", SECOND_BAND (SSD1681, "", LUT ("lut0", EMPTY) "\n" LUT ("vcom", EMPTY EMPTY)),
      "shared-timing", 3, 1, "vcom", { "2 here but 1" } },
    { "register-that-has-fields", SECOND_BAND (UC8176, "", "\n<register opcode='0x30'>3C</register>"),
      "structure", 3, 1, NULL, { "0x30" } },
    { "raw-past-the-end", SET (UC8176, "<band/><image>\n<raw address='0xFFF'>01 02</raw></image>"),
      "capacity", 2, -1, NULL, { "0x0FFF" } },
    { "third-bank", SET (HT0001 ("kw"), "<band/>\n<image bank='2'/>"), "value", 2, -1, NULL, { "0 to 1" } },
    { "unknown-variant", SET (UC8159, "<band/>\n<image variant='x'/>"), "unknown-name", 2, -1, NULL,
      { "tag", "spd1656", "plain" } },

    /* These read well, but make no image. */
    { "bands-out-of-order", SET (UC8176, "<band up-to='20'/>\n<band up-to='10'/><band/>"),
      "band-order", 2, 1, NULL, { "10", "20", "cold to hot" } },
    { "open-band-before-others", SECOND_BAND (UC8176, "", ""), "band-order", 1, 0, NULL, { "only the last" } },
    { "one-vcom-for-all-bands", SET ("controller='spd1656'", "<band below='9' vcom-dc='-1'/>\n<band vcom-dc='-2'/>"),
      "shared-value", 2, 1, NULL, { "-2.0", "-1.0" } },
    { "one-border-for-all-bands", SET ("controller='uc8179' mode='kw'",
          BAND ("up-to='9'", PULSE ("border", "vdh", 1)) "\n" BAND ("", PULSE ("border", "vdh", 2))),
      "shared-value", 2, 1, "border", { "once for all bands" } },
};
/* clang-format on */

static WfFindings *
findings_of_conversion (const char *xml)
{
    g_autoptr (GBytes) bytes = bytes_from_text (xml);
    g_autoptr (WfSet) set = wf_set_parse (bytes, NULL, NULL, NULL);

    return set != NULL ? findings_of_encoding (xml, WF_FORMAT_OTP) : refusal_of (bytes, NULL);
}

static void
assert_finding (const WfFinding *finding, const Mistake *mistake)
{
    g_autofree char *band = g_strdup_printf ("band %d", mistake->band);
    const char *message = wf_finding_get_message (finding);

    g_assert_cmpint (wf_finding_get_severity (finding), ==, WF_SEVERITY_ERROR);
    g_assert_cmpuint (wf_finding_get_line (finding), ==, mistake->line);
    g_assert_cmpint (wf_finding_get_band (finding), ==, mistake->band);
    g_assert_cmpstr (wf_finding_get_lut (finding), ==, mistake->lut);
    if (mistake->band >= 0)
        test_assert_contains (message, band);
    if (mistake->lut != NULL)
        test_assert_contains (message, mistake->lut);
    for (guint i = 0; i < G_N_ELEMENTS (mistake->hints) && mistake->hints[i] != NULL; i++)
        test_assert_contains (message, mistake->hints[i]);
}

static void
assert_command_refuses (const Mistake *mistake, const char *message)
{
    g_autofree char *expected =
        g_strdup_printf ("bad.xml:%u: error: %s [%s]\n", mistake->line, message, mistake->rule);
    g_autoptr (TestRun) run = NULL;
    g_auto (GStrv) files = NULL;

    test_write_text ("bad.xml", mistake->xml);
    test_write_text ("earlier.bin", "earlier");
    run = test_waveform ("convert", "bad.xml", "-o", "earlier.bin");
    assert_status (run, 1);
    test_assert_contains (run->err, expected);
    assert_text_file ("earlier.bin", "earlier");
    files = test_list_folder (".", "");
    g_assert_cmpuint (g_strv_length (files), ==, 2);
}

static void
test_mistake (gconstpointer data)
{
    const Mistake *mistake = data;
    g_autoptr (WfFindings) findings = findings_of_conversion (mistake->xml);
    const WfFinding *finding = require_rule (findings, mistake->rule);

    assert_finding (finding, mistake);
    assert_command_refuses (mistake, wf_finding_get_message (finding));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/bad-sets", mistakes, test_mistake);
    return g_test_run ();
}
