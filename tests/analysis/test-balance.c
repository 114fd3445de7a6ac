/* DC balance, policies and waivers. */
#include "sketch.h"

static void
test_hold (void)
{
    assert_fires (sketch (KW, RAILS_10V, "kk: vdh 3"), "dc-hold",
                  "band 0, kk: a pixel that keeps its colour nets +30 volt-frames (3 frames at 10 "
                  "V; 2 allowed)");
    assert_fires (sketch (KW, RAILS_10V, "ww: 4x vdl 2, vdh 1"), "dc-hold",
                  "add 4 frames of positive drive");
    assert_quiet (sketch (KW, RAILS_10V, "kk: vdh 2"), "dc-hold");
    assert_quiet (sketch (KW, RAILS_10V, "kw: vdl 50"), "dc-hold");
}

static void
test_loop (void)
{
    assert_fires (sketch (KW, RAILS_10V, "kw: vdl 20; wk: vdh 23"), "dc-loop",
                  "nets +30 volt-frames");
    assert_quiet (sketch (KW, RAILS_10V, "kw: vdl 20; wk: vdh 22"), "dc-loop");
    assert_fires (sketch (SSD, "", "lut1: vsl 9; lut2: gnd 9"), "dc-loop", "lut1: with lut2");
}

static void
test_net_weighs_volts_not_frames (void)
{
    assert_quiet (sketch (KWR, RAILS_10V, "red: vdl 20, vdhr 40"), "dc-net");
    assert_fires (sketch (KWR, RAILS_10V, "red: vdl 20, vdhr 20"), "dc-net",
                  "red: each update to this colour nets -100 volt-frames");
}

static void
test_vcom_swing_counts (void)
{
    assert_fires (sketch (KW, RAILS_10V, "vcom: vdh 5, dc 5; ww: vdh 5, vdl 5"), "dc-hold",
                  "the VCOM LUT itself nets +50");
    assert_quiet (sketch (KWR, RAILS_10V, "vcom: vdh 9; black: vdh 9"), "dc-net");
    assert_fires (sketch (KWR, RAILS_10V " vgh='16' vcom-hv='true'", "vcom: vdh 9; black: vdh 9"),
                  "dc-net", "-54 volt-frames");
    assert_quiet (sketch (KW, RAILS_10V, "vcom: hi-z 200"), "dc-hold");
}

static void
test_changing_rate_is_judged_in_volt_seconds (void)
{
    assert_fires (sketch (SSD, "frame-rate='50'", "lut0: {frame-rate='100'} vsl 20 | vsh1 20"),
                  "dc-hold", "+3 volt-seconds");
    assert_quiet (sketch (SSD, "frame-rate='50'", "lut0: {frame-rate='100'} vsl 40 | vsh1 20"),
                  "dc-hold");
}

static void
test_policy_and_tolerance (void)
{
    const char *partial = "kw: vdl 20; wk: vdh 20";

    assert_quiet (sketch (KW, RAILS_10V, partial), "dc-net");
    assert_fires (sketch (KW " policy='absolute'", RAILS_10V, partial), "dc-net", "-200");
    assert_quiet (sketch (KW " policy='absolute' tolerance='20'", RAILS_10V, partial), "dc-net");
    assert_fires (sketch (KW " tolerance='0.5'", RAILS_10V, "kk: vdh 1"), "dc-hold", "0.5 allowed");
    assert_fires (sketch (KWR " policy='differential'", RAILS_10V, "black: vdh 9"), "dc-net",
                  "+90");
}

static void
test_unknown_voltage (void)
{
    assert_fires (sketch ("controller='uc8159'", "", "red0: vsh-lvx 9"), "balance-unknown", "red0");
    assert_quiet (sketch ("controller='uc8159'", "", "red0: vsh-lvx 9"), "dc-net");
    assert_quiet (sketch ("controller='uc8159'", "", "red0: vsh-lv 9"), "balance-unknown");
}

static void
test_waiver (void)
{
    g_autoptr (WfSet) set = sketch (KW, RAILS_10V, "kk: vdh 9");
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) reloaded = NULL;
    g_autofree char *xml = NULL;
    const WfFinding *finding;

    g_assert_true (wf_set_waive (set, "dc-hold", "it ghosts \"less\"", NULL));
    wf_set_set_policy (set, WF_POLICY_DIFFERENTIAL);
    wf_set_set_tolerance (set, 1.5);
    xml = test_encode_text (set, WF_FORMAT_XML);
    reloaded = test_parse (xml);
    g_assert_cmpint (wf_set_get_policy (reloaded), ==, WF_POLICY_DIFFERENTIAL);
    g_assert_cmpfloat (wf_set_get_tolerance (reloaded), ==, 1.5);
    wf_set_check (reloaded, findings);
    finding = test_find_rule (findings, "dc-hold");
    g_assert_cmpint (wf_finding_get_severity (finding), ==, WF_SEVERITY_NOTE);
    test_assert_contains (wf_finding_get_message (finding), "(waived: it ghosts \"less\")");
    g_assert_true (wf_set_waive (reloaded, "dc-hold", NULL, NULL));
    g_assert_null (wf_set_get_waiver (reloaded, "dc-hold"));
}

static void
test_waiver_needs_a_warning_and_a_reason (void)
{
    g_autoptr (WfSet) set = sketch (KW, RAILS_10V, "kk: vdh 9");

    g_assert_false (wf_set_waive (set, "band-order", "please", NULL));
    g_assert_false (wf_set_waive (set, "dc-hodl", "a slip", NULL));
    g_assert_false (wf_set_waive (set, "dc-hold", " ", NULL));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/balance/hold", test_hold);
    g_test_add_func ("/balance/loop", test_loop);
    g_test_add_func ("/balance/net-weighs-volts-not-frames", test_net_weighs_volts_not_frames);
    g_test_add_func ("/balance/vcom-swing-counts", test_vcom_swing_counts);
    g_test_add_func ("/balance/changing-rate-is-judged-in-volt-seconds",
                     test_changing_rate_is_judged_in_volt_seconds);
    g_test_add_func ("/balance/policy-and-tolerance", test_policy_and_tolerance);
    g_test_add_func ("/balance/unknown-voltage", test_unknown_voltage);
    g_test_add_func ("/balance/waiver", test_waiver);
    g_test_add_func ("/balance/waiver-needs-a-warning-and-a-reason",
                     test_waiver_needs_a_warning_and_a_reason);
    return g_test_run ();
}
