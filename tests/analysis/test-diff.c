/* Comparing sets by meaning. */
#include "sketch.h"

/* Takes both sets. */
static void
assert_diff (WfSet *a, WfSet *b, WfLikeness likeness, const char *expected)
{
    g_autofree char *report = NULL;

    g_assert_cmpint (wf_set_diff (a, b, &report), ==, likeness);
    test_assert_contains (report, expected);
    wf_set_free (a);
    wf_set_free (b);
}

static void
test_frames_and_their_effect (void)
{
    assert_diff (sketch (KW, RAILS_10V, "kw: gnd 2 | vdl 1"),
                 sketch (KW, RAILS_10V, "kw: gnd 2 | vdl 4"), WF_LIKENESS_DIFFERENT,
                 "band 0, kw, group 1 phase A: 1 -> 4 frames\n  duration 60 -> 120 ms\n  balance "
                 "of kw -10 -> -40 volt-frames\n");
}

static void
test_shared_timing_is_told_once (void)
{
    assert_diff (sketch (SSD, "", "lut1: vsl 1"), sketch (SSD, "", "lut1: {repeat-ab='3'} vsl 1"),
                 WF_LIKENESS_DIFFERENT,
                 "band 0, all LUTs, group 0: repeat-ab 1 -> 3\n  duration 20 -> 60 ms\n");
}

static void
test_insertion_is_one_change (void)
{
    assert_diff (
        sketch (KW, "", "kw: vdh 1 | vdl 2 | vdl 3"),
        sketch (KW, "", "kw: vdh 1 | 2x gnd 7 | vdl 2 | vdl 3"), WF_LIKENESS_DIFFERENT,
        "band 0, kw, group 1: added, 2 x (gnd 7)\n  duration 120 -> 400 ms\n  balance stays");
}

static void
test_insertions_around_a_change (void)
{
    assert_diff (
        sketch (KW, "", "kw: vdh 1 | vdl 2 | vdl 3"),
        sketch (KW, "", "kw: gnd 7 | vdh 1 | vdl 5 | vdl 3 | gnd 9"), WF_LIKENESS_DIFFERENT,
        "band 0, kw, group 0: added, 1 x (gnd 7)\nband 0, kw, group 2 phase A: 2 -> 5 frames\n"
        "band 0, kw, group 4: added, 1 x (gnd 9)\n  duration");
}

static void
test_levels_settings_and_flags (void)
{
    assert_diff (sketch (KW, "", "kw: vdh 1"), sketch (KW, "", "kw: vdl 1"), WF_LIKENESS_DIFFERENT,
                 "phase A: level vdh -> vdl");
    assert_diff (sketch (KW, "vcom-dc='-1'", ""), sketch (KW, "vcom-dc='-1.2'", ""),
                 WF_LIKENESS_DIFFERENT, "vcom-dc -1.0 V -> -1.2 V");
    assert_diff (sketch (KW, "frame-rate='50'", "kw: vdl 1"),
                 sketch (KW, "frame-rate='100'", "kw: vdl 1"), WF_LIKENESS_DIFFERENT,
                 "duration 20 -> 10 ms");
    assert_diff (sketch (KW, "", "vcom: dc 1"), sketch (KW, "", "vcom: {gate-on='true'} dc 1"),
                 WF_LIKENESS_DIFFERENT, "gate-on false -> true");
    assert_diff (test_parse ("controller = uc8176\n00: 3F\n50: 97"),
                 test_parse ("controller = uc8176\n00: 3F\n50: 17"), WF_LIKENESS_DIFFERENT,
                 "register 0x50: 97 -> 17");
}

static void
test_same_play_in_other_bytes (void)
{
    const char *verdict = "differ in bytes but play the same";

    assert_diff (sketch (KW, "", "kw: 2x vdh 3, vdl 3"),
                 sketch (KW, "", "kw: vdh 3, vdl 3, vdh 3 | 3x vdl 1"), WF_LIKENESS_PLAYS_SAME,
                 verdict);
    assert_diff (sketch (KW, "", "kw: vdl 3"), sketch (KW, "", "kw: vdl 3 | 0x vdh 9"),
                 WF_LIKENESS_PLAYS_SAME, verdict);
    assert_diff (sketch (KW, "frame-rate='86'", ""), sketch (KW, "frame-rate='86:0x32'", ""),
                 WF_LIKENESS_PLAYS_SAME, "0x19 -> 0x32");
    assert_diff (sketch (KW, "vdhr='5'", "kw: vdl 3"), sketch (KW, "vdhr='6'", "kw: vdl 3"),
                 WF_LIKENESS_PLAYS_SAME, verdict);
    assert_diff (sketch (SSD, "", "lut1: vsl 3"),
                 sketch (SSD, "raw-idle-rates='00'", "lut1: vsl 3"), WF_LIKENESS_PLAYS_SAME,
                 "unused groups");
    assert_diff (sketch (KW, RAILS_10V, "kw: vdl 3"),
                 sketch (SSD, "vsl='-10' vcom-dc='-1' vgh='16'", "lut1: vsl 3"),
                 WF_LIKENESS_PLAYS_SAME, verdict);
}

static void
test_ranges (void)
{
    const char *const two[] = { "up-to='10'", "", NULL };
    const char *const moved[] = { "up-to='12'", "", NULL };
    const char *const three[] = { "up-to='10'", "up-to='20'", "", NULL };

    assert_diff (sketch_bands (KW, "kw", two), sketch_bands (KW, "kw", moved),
                 WF_LIKENESS_DIFFERENT, "band 0: range T <= 10 -> T <= 12");
    assert_diff (sketch_bands (KW, "kw", two), sketch_bands (KW, "kw", three),
                 WF_LIKENESS_DIFFERENT, "band 1 against 2, kw, group 0 phase A: 2 -> 3 frames");
}

static void
test_across_formats (void)
{
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) samples = test_list_folder (folder, "-full.xml");

    g_assert_nonnull (samples[0]);
    for (guint i = 0; samples[i] != NULL; i++) {
        g_autoptr (WfSet) set = test_load (samples[i], NULL);
        g_autoptr (WfSet) single = wf_set_extract_band (set, 1);
        g_autofree char *listing = test_encode_text (single, WF_FORMAT_REGS);
        g_autoptr (WfSet) listed = test_parse (listing);
        g_autoptr (WfSet) dumped = NULL;

        g_assert_true (wf_set_save (set, "image.hex", WF_FORMAT_AUTO, NULL, NULL, NULL));
        dumped = test_load ("image.hex", wf_controller_get_id (wf_set_get_controller (set)));
        g_assert_cmpint (wf_set_diff (set, dumped, NULL), !=, WF_LIKENESS_DIFFERENT);
        g_assert_cmpint (wf_band_diff (wf_set_get_band (set, 1), wf_set_get_band (listed, 0), NULL),
                         ==, WF_LIKENESS_SAME);
        g_assert_cmpint (wf_band_diff (wf_set_get_band (set, 0), wf_set_get_band (listed, 0), NULL),
                         ==, WF_LIKENESS_DIFFERENT);
    }
}

static WfSet *
with_raw (const char *chip, const char *band, const char *byte)
{
    g_autofree char *xml =
        g_strdup_printf ("<waveform-set version='1' %s>%s<image size='4096'><raw "
                         "address='0xF1'>%s</raw></image></waveform-set>",
                         chip, band, byte);

    return test_parse (xml);
}

static void
test_raw_bytes_matter_only_where_the_map_is_unknown (void)
{
    const char *opaque = "controller='ist7163'";

    assert_diff (with_raw (KW, "<band/>", "01"), with_raw (KW, "<band/>", "02"),
                 WF_LIKENESS_PLAYS_SAME, "at 0x00F1: 01 -> 02");
    assert_diff (with_raw (opaque, "", "01"), with_raw (opaque, "", "02"), WF_LIKENESS_DIFFERENT,
                 "0x00F1");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/diff/frames-and-their-effect", test_frames_and_their_effect);
    g_test_add_func ("/diff/shared-timing-is-told-once", test_shared_timing_is_told_once);
    g_test_add_func ("/diff/insertion-is-one-change", test_insertion_is_one_change);
    g_test_add_func ("/diff/levels-settings-and-flags", test_levels_settings_and_flags);
    g_test_add_func ("/diff/same-play-in-other-bytes", test_same_play_in_other_bytes);
    g_test_add_func ("/diff/ranges", test_ranges);
    g_test_add_func ("/diff/across-formats", test_across_formats);
    g_test_add_func ("/diff/raw-bytes-matter-only-where-the-map-is-unknown",
                     test_raw_bytes_matter_only_where_the_map_is_unknown);
    g_test_add_func ("/diff/insertions-around-a-change", test_insertions_around_a_change);
    return g_test_run ();
}
