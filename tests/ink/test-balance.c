/* Repairing DC balance. */
#include "fixtures.h"

#define FULL_GROUP                                                                                 \
    "2x +1 -2 +3 -2|2x +2 -3 +4 -3|2x +3 -4 +5 -4|2x +4 -5 +6 -5|2x +5 -6 +7 -6|2x +6 -7 +8 -7|"

/* The millivolt-frames since the pixel was last driven the other way, counted frame by frame. */
static gint64
final_drive (const WfBand *band, guint lut)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    gint64 sum = 0;

    for (guint64 frame = wf_timeline_get_frames (timeline); frame-- > 0;) {
        int range[2];

        wf_timeline_sample (timeline, lut, WF_SIGNAL_PIXEL, frame, frame + 1, &range[0], &range[1]);
        if (sum * range[0] < 0)
            break;
        sum += range[0];
    }
    return sum;
}

static void
assert_repaired (const WfSet *before, const WfSet *after)
{
    g_assert_cmpuint (fixture_count (after, "dc-"), ==, 0);
    g_assert_cmpuint (fixture_count (after, "unequal-length"), <=,
                      fixture_count (before, "unequal-length"));
    for (guint i = 0; i < wf_set_get_n_bands (before); i++) {
        const WfBand *band = wf_set_get_band (before, i);

        for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
            const gint64 was =
                wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE ? final_drive (band, lut) : 0;

            if (was != 0)
                g_assert_cmpint (final_drive (wf_set_get_band (after, i), lut) / was, >=, 1);
        }
    }
}

static WfSet *
balance (const WfSet *set, char **report)
{
    g_autoptr (GError) error = NULL;
    WfSet *result = wf_set_balance (set, -1, report, &error);

    g_assert_no_error (error);
    assert_repaired (set, result);
    return result;
}

static void
test_smallest_change (void)
{
    static const struct {
        const char *luts[4];
        double duration;
    } cases[] = {
        { { "0:14 -6", "-20", "+20", "0:20" }, 400 },             /* a rest drives instead */
        { { "-6 0:14", "-20", "+20", "0:20" }, 520 },             /* time is added */
        { { "0:30", "0:10 -20", "+30", "0:30" }, 600 },           /* a round trip */
        { { "+36 -30", "+36 -30", "-36 +30", "-36 +30" }, 1200 }, /* one phase is retimed */
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        const char *const *luts = cases[i].luts;
        g_autoptr (WfSet) set = fixture_set (luts[0], luts[1], luts[2], luts[3]);
        g_autofree char *report = NULL;
        g_autoptr (WfSet) result = balance (set, &report);

        g_assert_cmpuint (fixture_count (set, "dc-"), >, 0);
        g_assert_cmpfloat (fabs (fixture_net (result, 0, "ww")), ==, 0);
        g_assert_cmpfloat (fixture_net (result, 0, "kw") + fixture_net (result, 0, "wk"), ==, 0);
        g_assert_cmpfloat (fixture_duration (result, 0), ==, cases[i].duration);
        test_assert_contains (report, "balance of");
    }
}

static void
test_policy (void)
{
    g_autoptr (WfSet) set = fixture_set ("0:18 -2", "-20", "+20", "0:20");
    g_autoptr (WfSet) tolerated = balance (set, NULL);
    g_autoptr (WfSet) exact = NULL;
    g_autoptr (WfSet) absolute = NULL;
    g_autoptr (WfSet) waived = NULL;
    g_autofree char *report = NULL;

    g_assert_cmpint (wf_set_diff (set, tolerated, NULL), ==, WF_LIKENESS_SAME);
    wf_set_set_tolerance (set, 0);
    g_assert_true (wf_band_set_setting_text (wf_set_get_band (set, 0), "vdh", "8.8", NULL));
    exact = balance (set, NULL);
    g_assert_cmpfloat (fixture_net (exact, 0, "ww"), ==, 0);
    wf_set_set_policy (set, WF_POLICY_ABSOLUTE);
    absolute = balance (set, NULL);
    g_assert_cmpfloat (fixture_net (absolute, 0, "kw"), ==, 0);
    g_assert_true (wf_set_waive (set, "dc-net", "on purpose", NULL));
    waived = balance (set, &report);
    g_assert_cmpint (wf_set_diff (set, waived, NULL), ==, WF_LIKENESS_SAME);
    test_assert_contains (report, "on purpose");
}

/* Its frames net zero, but those at 25 Hz last twice as long. */
static void
test_rates_and_comments (void)
{
    g_autoptr (WfSet) set = test_parse ("<waveform-set version=\"1\" controller=\"ssd1681\"><band "
                                        "frame-rate=\"50\" vsh1=\"15\" vsl=\"-15\">"
                                        "<lut name=\"lut3\"><!-- shake --><group "
                                        "repeat=\"1\"><phase level=\"vsh1\" frames=\"10\"/></group>"
                                        "<!-- land --><group repeat=\"1\" frame-rate=\"25\"><phase "
                                        "level=\"vsl\" frames=\"10\"/></group>"
                                        "</lut></band></waveform-set>");
    g_autoptr (WfSet) result = balance (set, NULL);
    g_autofree char *xml = test_encode_text (result, WF_FORMAT_XML);

    g_assert_cmpfloat (fixture_net (result, 0, "lut3"), ==, 150);
    test_assert_contains (xml, "shake");
    test_assert_contains (xml, "land");
}

static void
test_raw_values (void)
{
    g_autoptr (WfSet) set = fixture_set ("-6 0:14", "-20", "+20", "0:20");
    g_autofree char *listing = test_encode_text (set, WF_FORMAT_REGS);
    g_autofree char *with_raw = g_strconcat (listing, "E3: 5A\n", NULL);
    g_autofree char *written = NULL;

    test_write_text ("raw.regs", with_raw);
    fixture_expect (test_waveform ("balance", "raw.regs", "-o", "kept.regs"), 0,
                    "balance of ww -66 -> 0");
    written = test_read_text ("kept.regs");
    test_assert_contains (written, "E3: 5A");
}

static void
test_room (void)
{
    g_autoptr (WfSet) loose =
        fixture_set ("2x -1|2x -1|2x -1|2x -1|2x -1|2x -1|2x -1", "-14", "+14", "0:14");
    g_autoptr (WfSet) flat = fixture_set ("-2|-2|-2|-2|-2|-2|-2", "-14", "+14", "0:14");
    g_autoptr (WfSet) full = fixture_set (FULL_GROUP "200x -200 -199", "", "", "");
    g_autofree char *report = NULL;

    wf_set_free (balance (flat, NULL));
    wf_set_free (balance (loose, &report));
    test_assert_contains (report, "repacked");
    fixture_save (full, "full.xml");
    fixture_expect (test_waveform ("balance", "full.xml", "-o", "out.xml"), 1,
                    "ww uses 7 of its 7 groups");
    g_assert_false (g_file_test ("out.xml", G_FILE_TEST_EXISTS));
    fixture_expect (test_waveform ("balance", "full.xml", "-o", "./full.xml"), 1,
                    "overwrite an input");
    fixture_expect (test_waveform ("balance", "full.xml"), 2, "-o or --dry-run");
}

static void
test_every_controller (void)
{
    g_autoptr (GRand) random = g_rand_new_with_seed (7);
    const WfController *controller;
    guint n_repaired = 0;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        for (guint round = 0; round < 8; round++) {
            g_autoptr (WfSet) set = fixture_random (
                controller, wf_controller_get_mode (controller, round % 2), random, 1 + round % 3);
            g_autoptr (WfSet) result = set != NULL ? balance (set, NULL) : NULL;
            g_autoptr (WfSet) read = set != NULL ? fixture_reread (result, WF_FORMAT_REGS) : NULL;

            if (set != NULL)
                assert_repaired (set, read);
            n_repaired += set != NULL && fixture_count (set, "dc-") > 0;
        }
    }
    g_assert_cmpuint (n_repaired, >, 100);
}

typedef struct {
    guint read, warned, cleared;
} Count;

static void
count_file (Count *count, const char *path, const char *controller)
{
    g_autoptr (WfSet) set =
        strstr (path, "wrong-length.before") == NULL ? test_load (path, controller) : NULL;
    g_autoptr (GError) error = NULL;
    g_autofree char *report = NULL;
    g_autoptr (WfSet) result = set != NULL ? wf_set_balance (set, -1, &report, &error) : NULL;
    g_autoptr (WfSet) read = NULL;

    if (set == NULL)
        return;
    count->read++;
    if (fixture_count (set, "dc-") == 0) {
        g_assert_true (result == NULL || wf_set_diff (set, result, NULL) == WF_LIKENESS_SAME);
        return;
    }
    count->warned++;
    if (result == NULL || strstr (report, "make room") != NULL ||
        strstr (report, "ink model") != NULL)
        g_test_message ("%s: %s", strrchr (path, '/'),
                        result == NULL ? error->message : strrchr (report, ':'));
    if (result == NULL)
        return;
    read = fixture_reread (result, controller != NULL ? WF_FORMAT_OTP : WF_FORMAT_REGS);
    assert_repaired (set, read);
    count->cleared++;
}

static void
test_corpus (void)
{
    static const char *const folders[][2] = { { "registers", ".regs" },
                                              { "cases", ".regs" },
                                              { "images", ".bin" } };
    Count count = { 0 };

    for (guint i = 0; i < G_N_ELEMENTS (folders); i++) {
        g_autofree char *folder = test_corpus_path (folders[i][0]);
        g_auto (GStrv) paths = folder != NULL ? test_list_folder (folder, folders[i][1]) : NULL;

        if (folder == NULL)
            return;
        for (char **path = paths; *path != NULL; path++) {
            const char *name = strrchr (*path, '/') + 1;
            g_autofree char *controller = g_strndup (name, strcspn (name, "-"));

            count_file (&count, *path, g_str_has_suffix (name, ".bin") ? controller : NULL);
        }
    }
    g_test_message ("%u read, %u with DC warnings, %u cleared", count.read, count.warned,
                    count.cleared);
    g_assert_cmpuint (count.warned, >, 0);
    g_assert_cmpuint (count.cleared, ==, count.warned);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/balance/smallest-change", test_smallest_change);
    g_test_add_func ("/balance/policy", test_policy);
    g_test_add_func ("/balance/rates-and-comments", test_rates_and_comments);
    g_test_add_func ("/balance/raw-values", test_raw_values);
    g_test_add_func ("/balance/room", test_room);
    g_test_add_func ("/balance/every-controller", test_every_controller);
    g_test_add_func ("/balance/corpus", test_corpus);
    return g_test_run ();
}
