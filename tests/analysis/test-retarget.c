/* Moving sets between controllers. */
#include "sketch.h"

static WfSet *
move (const WfSet *set, const char *target, gboolean force, WfFindings *findings)
{
    g_autoptr (GError) error = NULL;
    WfSet *moved =
        wf_set_retarget (set, wf_controller_find (target, NULL), NULL, force, findings, &error);

    if (moved == NULL && findings != NULL)
        wf_findings_add_error (findings, error);
    return moved;
}

/* Takes the set. */
static void
assert_refused (WfSet *set, const char *target, const char *rule, const char *part)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) forced = move (set, target, TRUE, NULL);

    g_assert_null (move (set, target, FALSE, findings));
    test_assert_contains (wf_finding_get_message (test_find_rule (findings, rule)), part);
    g_assert_true ((forced != NULL) == g_str_equal (rule, "retarget-change"));
    wf_set_free (set);
}

static void
assert_groups (WfSet *set, const char *target, const char *lut, guint n_groups)
{
    g_autoptr (WfSet) moved = move (set, target, FALSE, NULL);
    const WfBand *band;

    g_assert_nonnull (moved);
    band = wf_set_get_band (moved, 0);
    assert_same_drive (wf_set_get_band (set, 0), band);
    g_assert_cmpuint (wf_band_get_n_groups (band, wf_band_find_lut (band, lut, NULL)), ==,
                      n_groups);
    wf_set_free (set);
}

static void
test_finds_repeats (void)
{
    assert_groups (
        sketch (KW, RAILS_10V, "kw: vdh 3, vdl 3, vdh 3, vdl 3 | vdh 3, vdl 3 | 9x vdh 3, vdl 3"),
        "ht0001", "kw", 1);
    assert_groups (sketch (KW, RAILS_10V, "kw: 9x vdh 3, vdl 3 | 7x gnd 1, vdl 2"), "ssd1681",
                   "lut1", 1);
    assert_groups (
        sketch (SSD, "", "lut1: {repeat-ab='9' repeat-cd='7'} vsh1 3, vsl 3, gnd 1, vsl 2"),
        "ht0001", "kw", 2);
    assert_groups (sketch (KW, RAILS_10V, "kw: 200x vdl 1, vdh 2, gnd 3, vdl 1"), "ht0001", "kw",
                   1);
}

static void
test_splits_long_phases (void)
{
    assert_groups (sketch (KW, RAILS_10V, "kw: vdh 100, vdl 100"), "uc8253", "kw", 1);
    assert_groups (sketch (KW, RAILS_10V, "kw: 10x vdh 255, vdl 255"), "uc8253", "kw", 1);
}

static void
test_joins_timings (void)
{
    assert_groups (sketch (KW, RAILS_10V, "kw: vdh 5, vdl 7; wk: vdl 3, vdh 9"), "ssd1677", "lut2",
                   1);
}

static void
test_colours (void)
{
    g_autoptr (WfSet) set =
        sketch (KWR, RAILS_10V, "red: vdl 5, vdhr 10; white: vdl 15; black: vdh 15");
    g_autoptr (WfSet) moved = move (set, "ssd1681", FALSE, NULL);
    g_autoptr (WfSet) expected = sketch (
        SSD " policy='absolute'", "vsh1='10' vsl='-10' vsh2='5' vcom-dc='-1'",
        "lut0: vsh1 5, vsh1 10; lut1: vsl 5, vsl 10; lut2: vsl 5, vsh2 10; lut3: vsl 5, vsh2 10");

    g_assert_cmpint (wf_set_diff (moved, expected, NULL), !=, WF_LIKENESS_DIFFERENT);
    g_assert_cmpint (wf_set_get_policy (moved), ==, WF_POLICY_ABSOLUTE);
}

static void
test_gates_and_rates_carry_over (void)
{
    g_autoptr (WfSet) set =
        sketch (SSD, "vgh='19' vcom-dc='-1'",
                "lut1: {gate-on='ab'} gnd 4, gnd 0, vsl 2 | {frame-rate='100'} vsl 3");
    g_autoptr (WfSet) gated = sketch (KWR, "vdh='11' vcom-dc='-1' vgh='16'",
                                      "vcom: {gate-on='true'} dc 4 | dc 2; black: gnd 4, vdh 2");
    g_autoptr (WfSet) twin = move (set, "ssd1680", FALSE, NULL);
    g_autoptr (WfSet) flash = move (gated, "uc8159", FALSE, NULL);
    g_autofree char *listing = test_encode_text (flash, WF_FORMAT_REGS);

    g_assert_cmpint (wf_set_diff (set, twin, NULL), ==, WF_LIKENESS_PLAYS_SAME);
    test_assert_contains (listing, "29: 01 40 04 02 00");
    test_assert_contains (listing, "21: 01 03 00 00 00 04 02 00");
}

static void
test_says_what_differs (void)
{
    assert_refused (sketch (KW, "frame-rate='33'", "kw: vdl 1"), "ht0001", "retarget-change",
                    "33 Hz, from frame 0, becomes 30 Hz");
    assert_refused (sketch (SSD, "", "lut1: vsl 1"), "uc8176", "retarget-change",
                    "-15.0 V becomes -11.0 V");
    assert_refused (sketch (KW, "vcom-dc='-1.05'", "kw: vdl 1"), "ssd1681", "retarget-change",
                    "vcom-dc of -1.05 V");
    assert_refused (sketch (SSD, "", "lut1: vsl 9 | {frame-rate='100'} vsl 1"), "ht0001",
                    "retarget-change", "100 Hz, from frame 9, becomes 50 Hz");
    assert_refused (sketch (SSD, "", "lut1: {gate-on='true'} gnd 9"), "ssd1677", "retarget-change",
                    "gates are all on at frame 0");
    assert_refused (sketch (SSD, "", "lut1: 8x {repeat-ab='2'} vsl 1, vsh1 2, gnd 3"), "ht0001",
                    "retarget-change", "hold only the first");
}

static void
test_says_what_cannot_move (void)
{
    assert_refused (sketch (KW, "", "kw: vdl 9; ww: gnd 8, vdl 1"), "uc8159", "retarget-fit",
                    "no LUT that can do what this one does");
    assert_refused (sketch (KW, "", "vcom: hi-z 9"), "ssd1681", "retarget-fit", "no level");
    assert_refused (sketch (KW, "", "kw: vdl 9"), "ssd1675a", "retarget-fit", "gates");
    assert_refused (sketch (KW, "", "kw: vdl 9"), "ist7163", "unsupported", "not public");
}

static void
test_bands (void)
{
    const char *const ranges[] = { "above='20'", "above='-128' up-to='10'",
                                   "above='10' up-to='25.5'", NULL };
    const char *const gapped[] = { "up-to='10'", "above='15'", NULL };
    g_autoptr (WfSet) set = sketch_bands (SSD, "lut1", ranges);
    g_autoptr (WfSet) moved = move (set, "ht0001", FALSE, NULL);

    for (int celsius = -100; celsius < 128; celsius++) {
        const WfBand *before =
            wf_set_get_band (set, wf_set_pick_band (set, celsius * WF_DEGREE, 0));
        const WfBand *after =
            wf_set_get_band (moved, wf_set_pick_band (moved, celsius * WF_DEGREE, 0));

        g_assert_cmpuint (wf_band_get_lut_frames (after, 2), ==,
                          wf_band_get_lut_frames (before, 1));
    }
    assert_refused (sketch_bands (SSD, "lut1", gapped), "ht0001", "retarget-change",
                    "no band covers 15 °C");
}

/* What fits one chip fits itself, and a chip of its shape with more groups. */
static gboolean
must_fit (const char *from, const char *to)
{
    return g_str_equal (from, to) || (g_str_equal (from, "uc8176") && g_str_equal (to, "ht0001"));
}

static void
test_random_sets (void)
{
    static const char *const chips[] = { "uc8176", "ht0001",  "ssd1681",
                                         "uc8253", "ssd1683", "ssd1677" };
    g_autoptr (GRand) rand = g_rand_new_with_seed (6);
    guint n_moved = 0;

    for (guint i = 0; i < 720; i++) {
        const char *from = chips[i % G_N_ELEMENTS (chips)];
        const char *to = chips[i / G_N_ELEMENTS (chips) % G_N_ELEMENTS (chips)];
        g_autoptr (WfSet) set = sketch_random (wf_controller_find (from, NULL), NULL, rand,
                                               must_fit (from, to) ? 12 : 2, i % 5 == 0 ? 255 : 6,
                                               must_fit (from, to) ? 5 : 2);
        g_autoptr (WfSet) moved = move (set, to, FALSE, NULL);
        g_autoptr (WfSet) decoded = NULL;
        g_autofree char *listing = NULL;

        if (moved == NULL && must_fit (from, to))
            g_error ("run %u: %s does not fit %s", i, from, to);
        if (moved == NULL)
            continue;
        listing = test_encode_text (moved, WF_FORMAT_REGS);
        decoded = test_parse (listing);
        assert_same_drive (wf_set_get_band (set, 0), wf_set_get_band (decoded, 0));
        n_moved++;
    }
    g_assert_cmpuint (n_moved, >, 360);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/retarget/finds-repeats", test_finds_repeats);
    g_test_add_func ("/retarget/splits-long-phases", test_splits_long_phases);
    g_test_add_func ("/retarget/joins-timings", test_joins_timings);
    g_test_add_func ("/retarget/colours", test_colours);
    g_test_add_func ("/retarget/gates-and-rates-carry-over", test_gates_and_rates_carry_over);
    g_test_add_func ("/retarget/says-what-differs", test_says_what_differs);
    g_test_add_func ("/retarget/says-what-cannot-move", test_says_what_cannot_move);
    g_test_add_func ("/retarget/bands", test_bands);
    g_test_add_func ("/retarget/random-sets", test_random_sets);
    return g_test_run ();
}
