/* The closed-form sums, against playing every frame. */
#include "sketch.h"

static void
assert_window (const WfBand *band, guint lut, guint from, guint to)
{
    const int vcom = wf_band_find_lut (band, "vcom", NULL);
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    g_autoptr (GByteArray) source = play_levels (band, lut);
    g_autoptr (GByteArray) swing = vcom >= 0 ? play_levels (band, vcom) : g_byte_array_new ();
    int lowest = G_MAXINT;
    int highest = G_MININT;
    int sampled[2];
    double sum = 0;

    for (guint frame = 0; frame < to; frame++) {
        const int pixel = millivolts_at (band, lut, source, frame) -
                          millivolts_at (band, MAX (vcom, 0), swing, frame);

        sum += pixel / 1000.0;
        lowest = frame >= from ? MIN (lowest, pixel) : lowest;
        highest = frame >= from ? MAX (highest, pixel) : highest;
    }
    wf_timeline_sample (timeline, lut, WF_SIGNAL_PIXEL, from, to, &sampled[0], &sampled[1]);
    g_assert_cmpint (sampled[0], ==, lowest);
    g_assert_cmpint (sampled[1], ==, highest);
    g_assert_cmpfloat_with_epsilon (wf_timeline_get_impulse (timeline, lut, to), sum, 1e-6);
    g_assert_cmpuint (wf_band_get_lut_frames (band, lut), ==, source->len);
}

static void
test_random_windows (void)
{
    static const char *const chips[] = { "uc8176",  "uc8253",  "uc8159",
                                         "ssd1681", "ssd1683", "ssd1608" };
    g_autoptr (GRand) rand = g_rand_new_with_seed (1);

    for (guint i = 0; i < 600; i++) {
        g_autoptr (WfSet) set = sketch_random (
            wf_controller_find (chips[i % G_N_ELEMENTS (chips)], NULL), NULL, rand, 4, 5, 4);
        const WfBand *band = wf_set_get_band (set, 0);
        const guint from = g_rand_int_range (rand, 0, (int) wf_band_get_lut_frames (band, 1) + 3);

        assert_window (band, 1, from, from + g_rand_int_range (rand, 1, i % 2 == 0 ? 4 : 90));
    }
}

static void
test_clock (void)
{
    g_autoptr (WfSet) set =
        sketch (SSD, "frame-rate='50'", "lut0: gnd 10 | {frame-rate='100'} gnd 10");
    g_autoptr (WfTimeline) timeline = wf_timeline_new (wf_set_get_band (set, 0));

    g_assert_cmpfloat (wf_timeline_get_time (timeline, 15), ==, 250);
    g_assert_cmpfloat (wf_timeline_get_frame (timeline, 250), ==, 15);
}

static void
test_supply_switches_the_rails (void)
{
    g_autoptr (WfSet) set = sketch ("controller='jd7966x'", "vdh='9' vdhr='4' vdhr1='6'",
                                    "black: vdh 10, vdhr 10; supply: 2x fixed 4, set 6");
    double net;

    g_assert_true (wf_band_get_net_impulse (wf_set_get_band (set, 0), 1, &net, NULL));
    g_assert_cmpfloat (net, ==, 4 * 15 + 6 * 9 + 4 * 4 + 6 * 6);
}

static void
test_longest_band (void)
{
    g_autoptr (GString) luts = g_string_new ("lut0:");
    g_autoptr (WfSet) set = NULL;
    double net;

    for (guint i = 0; i < 12; i++)
        g_string_append_printf (
            luts, "%s256x {repeat-ab='256' repeat-cd='256'} vsl 255, vsh1 255, gnd 255, vsh1 255",
            i > 0 ? "|" : "");
    set = sketch (SSD, "", luts->str);
    g_assert_cmpuint (wf_band_get_lut_frames (wf_set_get_band (set, 0), 0), ==, 802160640);
    g_assert_true (wf_band_get_net_impulse (wf_set_get_band (set, 0), 0, &net, NULL));
    g_assert_cmpfloat (net, ==, 802160640.0 / 4 * 15);
    assert_fires (g_steal_pointer (&set), "dc-hold", "200540160 frames");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/timeline/random-windows", test_random_windows);
    g_test_add_func ("/timeline/clock", test_clock);
    g_test_add_func ("/timeline/supply-switches-the-rails", test_supply_switches_the_rails);
    g_test_add_func ("/timeline/longest-band", test_longest_band);
    return g_test_run ();
}
