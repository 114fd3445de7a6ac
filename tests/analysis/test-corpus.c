/* The verdicts on real tables and factory images. */
#include "sketch.h"

/* The ids of the DC warnings and of the errors, each once, in order. */
static char *
verdict_on (const char *path, const char *controller)
{
    g_autoptr (TestRun) run = controller != NULL
                                  ? test_waveform ("check", "--json", path, "-c", controller)
                                  : test_waveform ("check", "--json", path);
    g_autoptr (json_t) json = json_loads (run->out, 0, NULL);
    json_t *findings =
        json_object_get (json_array_get (json_object_get (json, "files"), 0), "findings");
    GString *verdict = g_string_new (NULL);

    g_assert_nonnull (findings);
    for (size_t i = 0; i < json_array_size (findings); i++) {
        const char *rule =
            json_string_value (json_object_get (json_array_get (findings, i), "rule"));
        const char *severity =
            json_string_value (json_object_get (json_array_get (findings, i), "severity"));

        if ((g_str_has_prefix (rule, "dc-") || g_str_equal (severity, "error")) &&
            g_strrstr (verdict->str, rule) == NULL)
            g_string_append_printf (verdict, "%s%s", verdict->len > 0 ? " " : "", rule);
    }
    return g_string_free (verdict, FALSE);
}

static void
assert_verdict (const char *name, const char *controller, const char *expected)
{
    g_autofree char *path = test_corpus_path (name);
    g_autofree char *verdict = path != NULL ? verdict_on (path, controller) : NULL;

    if (path != NULL)
        g_assert_cmpstr (verdict, ==, expected);
}

static void
test_cases (void)
{
    static const char *const cases[][3] = {
        { "grey-imbalance", "dc-hold dc-loop", "" },
        { "driven-holds", "dc-hold", "" },
        { "vcom-swing", "dc-hold dc-loop", "" },
        { "wrong-length", "payload-length", "" },
        { "one-byte", "", "dc-hold" },
        { "more-white", "", "" },
        { "more-repeats", "", "" },
        { "vendor-partial", "", "" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autofree char *before = g_strdup_printf ("cases/%s.before.regs", cases[i][0]);
        g_autofree char *after = g_strdup_printf ("cases/%s.after.regs", cases[i][0]);

        assert_verdict (before, NULL, cases[i][1]);
        assert_verdict (after, NULL, cases[i][2]);
    }
}

static void
test_factory_images (void)
{
    assert_verdict ("images/uc8176-kw.bin", "uc8176", "");
    assert_verdict ("images/uc8176-kwr.bin", "uc8176", "");
    assert_verdict ("images/spd1656-acep.bin", "spd1656", "");
    assert_verdict ("images/uc8179-kw.bin", "uc8179", "dc-hold dc-loop");
}

static void
test_no_working_set_has_an_error (void)
{
    g_autofree char *folder = test_corpus_path ("registers");
    g_autoptr (TestRun) run = folder != NULL ? test_waveform ("check", folder) : NULL;

    if (run == NULL)
        return;
    g_assert_cmpint (run->status, ==, 0);
    test_assert_contains (run->out, "107 checked: 0 errors");
}

static void
test_factory_refresh_retargets (void)
{
    static const char *const targets[] = { "ht0001", "ssd1681" };
    g_autofree char *path = test_corpus_path ("images/uc8176-kw.bin");
    g_autoptr (WfSet) set = path != NULL ? test_load (path, "uc8176") : NULL;

    for (guint i = 0; set != NULL && i < G_N_ELEMENTS (targets); i++) {
        g_autoptr (WfSet) moved =
            wf_set_retarget (set, wf_controller_find (targets[i], NULL), NULL, FALSE, NULL, NULL);

        g_assert_nonnull (moved);
        g_assert_cmpuint (wf_set_get_n_bands (moved), ==, 8);
        for (guint band = 0; band < 8; band++)
            assert_same_drive (wf_set_get_band (set, band), wf_set_get_band (moved, band));
        for (int celsius = -30; celsius < 128; celsius++)
            g_assert_cmpint (wf_set_pick_band (moved, celsius * WF_DEGREE, 0), ==,
                             wf_set_pick_band (set, celsius * WF_DEGREE, 0));
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/corpus/cases", test_cases);
    g_test_add_func ("/corpus/factory-images", test_factory_images);
    g_test_add_func ("/corpus/no-working-set-has-an-error", test_no_working_set_has_an_error);
    g_test_add_func ("/corpus/factory-refresh-retargets", test_factory_refresh_retargets);
    return g_test_run ();
}
