/* The rules on one band's LUTs, settings and registers. */
#include "sketch.h"

#define FLASH "controller='uc8159'"

static void
test_dead_groups (void)
{
    g_autofree char *surplus = g_strnfill (84, '0');
    g_autofree char *listing =
        g_strdup_printf ("controller = uc8179\nmode = kw\n22: %s 80 05 00 00 00 01", surplus);

    assert_fires (sketch (KW, "", "kw: vdl 1 | 0x vdl 1 | 3x vdl 4"), "dead-groups",
                  "kw, group 2: 12 frames from here on never play, as group 1 has a repeat of 0");
    assert_fires (sketch (KW, "", "kw: vdl 0 | vdl 4"), "dead-groups", "group 0 has no frames");
    assert_fires (test_parse (listing), "dead-groups", "from byte 42 on");
    assert_quiet (sketch (KW, "", "kw: vdl 1 | 0x vdl 9"), "dead-groups");
    assert_quiet (sketch (SSD, "", "lut1: vsl 0 | vsl 4"), "dead-groups");
}

static void
test_unequal_length (void)
{
    assert_fires (sketch (KW, "", "kw: vdl 7; wk: vdh 9"), "unequal-length",
                  "kw: it lasts 7 frames but wk lasts 9");
    assert_quiet (sketch (KW, "", "kw: 3x vdl 3; wk: vdh 9"), "unequal-length");
    assert_quiet (sketch ("controller='uc8179' mode='kw'", "", "kw: vdl 7; border: vdh 9"),
                  "unequal-length");
}

static void
test_unused_lut (void)
{
    assert_fires (sketch (KWR, "", "ww: vdl 7"), "unused-lut", "mode kwr never plays this LUT");
    assert_quiet (sketch (KWR, "", "ww: vdl 7; white: vdl 7"), "unused-lut");
    assert_quiet (sketch (KW, "", "ww: vdl 7"), "unused-lut");
}

static void
test_empty_band (void)
{
    assert_fires (sketch (KW, "", "kw: 0x vdl 7"), "empty-band", "0 frames");
    assert_quiet (sketch (KW, "", "kw: vdl 7"), "empty-band");
    assert_quiet (sketch ("controller='ist7163'", "", ""), "empty-band");
}

static void
test_final_drive (void)
{
    assert_fires (sketch (KW, RAILS_10V, "kw: vdl 9 | vdh 1, gnd 30"), "final-drive",
                  "kw, group 1: its last drive is +10 V, towards black");
    assert_fires (sketch (KW, RAILS_10V, "wk: vdh 9, gnd 2; vcom: dc 9, vdh 2"), "final-drive",
                  "towards white");
    assert_quiet (sketch (KW, RAILS_10V, "kw: vdh 9, vdl 9, gnd 3; wk: vdl 9, vdh 9"),
                  "final-drive");
    assert_quiet (sketch (KW " policy='absolute'", RAILS_10V, "kw: vdl 9, vdh 9"), "final-drive");
}

static void
test_undefined_rate (void)
{
    assert_fires (sketch (KW, "frame-rate='raw:0x38'", "kw: vdl 1"), "undefined-rate", "code 0x38");
    assert_fires (sketch (SSD, "", "lut0: gnd 1 | {frame-rate='187.5:0x0F'} gnd 1"),
                  "undefined-rate", "group 1: frame-rate has code 0x0F");
    assert_fires (sketch ("controller='ssd1675b'", "gate-width='raw:0x0F'", "lut0: gnd 1"),
                  "undefined-rate", "gate-width");
    assert_quiet (sketch (SSD, "", "lut0: gnd 1 | {frame-rate='raw:0x0F'} gnd 0"),
                  "undefined-rate");
    assert_quiet (sketch (KW, "frame-rate='86:0x32'", "kw: vdl 1"), "undefined-rate");
}

static void
test_undefined_level (void)
{
    assert_fires (sketch (SSD, "", "vcom: dc 1, raw:0x03 4"), "undefined-level",
                  "phase B plays level code 3 for 4 frames");
    assert_fires (sketch (FLASH, "", "black: vsh:0x09 4"), "undefined-level", "code 9");
    assert_quiet (sketch (SSD, "", "vcom: dc 1, raw:0x03 0"), "undefined-level");
}

static void
test_voltage_range (void)
{
    assert_fires (sketch (SSD, "vcom-dc='-1.35:0x36'", "lut0: gnd 1"), "voltage-range",
                  "probably -1.35 V");
    assert_fires (sketch (SSD, "vsh2='raw:0x00'", "lut2: vsh2 1"), "voltage-range",
                  "vsh2 has code 0x00");
    assert_fires (sketch (SSD, "vsh1='5' vsh2='6'", "lut0: gnd 1"), "voltage-range",
                  "vsh2 is 6.0 V, above the 5.0 V of vsh1");
    assert_quiet (sketch (SSD, "vsh2='raw:0x00'", "lut2: vsh1 1"), "voltage-range");
}

static void
test_gate_headroom (void)
{
    assert_fires (sketch (SSD, "vgh='16.5'", "lut1: vsl 1"), "gate-headroom",
                  "15.0 V with the gates at 16.5 V");
    assert_fires (sketch ("controller='ist7163'", "vgh='15' vdh='14'", ""), "gate-headroom",
                  "14.0 V");
    assert_quiet (sketch (SSD, "vgh='17'", "lut1: vsl 1"), "gate-headroom");
    assert_quiet (sketch (SSD, "vgh='10'", "lut2: vsh2 1"), "gate-headroom");
}

static void
test_gate_on_drive (void)
{
    assert_fires (sketch (KW, "", "vcom: dc 5 | {gate-on='true'} dc 5; kw: gnd 9 | vdl 1"),
                  "gate-on-drive", "kw, group 1");
    assert_quiet (sketch (KW, "", "vcom: dc 5 | {gate-on='true'} dc 5; kw: vdl 5, gnd 5, vdl 5"),
                  "gate-on-drive");
    assert_fires (sketch (SSD, "", "lut1: {gate-on='cd'} gnd 1, gnd 1, vsl 1"), "gate-on-drive",
                  "lut1, group 0");
    assert_quiet (sketch (SSD, "", "lut1: {gate-on='ab'} gnd 1, gnd 1, vsl 1"), "gate-on-drive");
    assert_fires (sketch (FLASH, "", "xon: all-on 4, scan 4; black: gnd 3, vsh 5"), "gate-on-drive",
                  "black");
    assert_quiet (sketch (FLASH, "", "xon: all-on 4, scan 4, all-on 0; black: gnd 4, vsh 4"),
                  "gate-on-drive");
}

static void
test_unsure_groups (void)
{
    const char *chip = "controller='uc8151d' mode='kw'";

    assert_fires (sketch (chip, "", "kw: vdl 1|vdl 1|vdl 1|vdl 1|vdl 1|vdl 1|vdl 1"),
                  "layout-inferred", "group 6");
    assert_quiet (sketch (chip, "", "kw: vdl 1|vdl 1|vdl 1|vdl 1|vdl 1|vdl 1"), "layout-inferred");
}

static void
test_lut_ignored (void)
{
    assert_fires (test_parse ("controller = uc8176\n00: 1F\n22: 80 01 00 00 00 01"), "lut-ignored",
                  "Set bit 5");
    assert_quiet (test_parse ("controller = uc8176\n00: 3F\n22: 80 01 00 00 00 01"), "lut-ignored");
    assert_fires (test_parse ("controller = uc8159\n00: EF 08\n21: 01"), "lut-ignored",
                  "08 in byte 1");
    assert_quiet (test_parse ("controller = uc8159\n00: 8F 80\n21: 01"), "lut-ignored");
    assert_fires (test_parse ("controller = ssd1681\n32: 40\n22: FC"), "lut-ignored",
                  "register 0x22");
    assert_quiet (test_parse ("controller = ssd1681\n22: B1\n32: 40\n22: C7"), "lut-ignored");
}

static void
test_mode_mismatch (void)
{
    assert_fires (test_parse ("controller = uc8176\nmode = kw\n00: AF"), "mode-mismatch",
                  "selects mode kwr");
    assert_quiet (test_parse ("controller = uc8176\nmode = kwr\n00: AF"), "mode-mismatch");
    assert_fires (test_parse ("controller = ssd1683\nmode = kwr\n22: CF"), "mode-mismatch",
                  "bit 3");
}

static void
test_place (void)
{
    g_autoptr (WfSet) set = sketch (KW, "", "vcom: dc 1; kw: vdl 1 | 0x vdl 1 | vdl 4");
    g_autoptr (WfFindings) findings = wf_findings_new ();
    const WfFinding *finding;

    wf_set_check (set, findings);
    finding = test_find_rule (findings, "dead-groups");
    g_assert_cmpint (wf_finding_get_band (finding), ==, 0);
    g_assert_cmpstr (wf_finding_get_lut (finding), ==, "kw");
    g_assert_cmpint (wf_finding_get_group (finding), ==, 2);
    g_assert_cmpuint (wf_finding_get_line (finding), ==, 9);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/lut-rules/dead-groups", test_dead_groups);
    g_test_add_func ("/lut-rules/unequal-length", test_unequal_length);
    g_test_add_func ("/lut-rules/unused-lut", test_unused_lut);
    g_test_add_func ("/lut-rules/empty-band", test_empty_band);
    g_test_add_func ("/lut-rules/final-drive", test_final_drive);
    g_test_add_func ("/lut-rules/undefined-rate", test_undefined_rate);
    g_test_add_func ("/lut-rules/undefined-level", test_undefined_level);
    g_test_add_func ("/lut-rules/voltage-range", test_voltage_range);
    g_test_add_func ("/lut-rules/gate-headroom", test_gate_headroom);
    g_test_add_func ("/lut-rules/gate-on-drive", test_gate_on_drive);
    g_test_add_func ("/lut-rules/unsure-groups", test_unsure_groups);
    g_test_add_func ("/lut-rules/lut-ignored", test_lut_ignored);
    g_test_add_func ("/lut-rules/mode-mismatch", test_mode_mismatch);
    g_test_add_func ("/lut-rules/place", test_place);
    return g_test_run ();
}
