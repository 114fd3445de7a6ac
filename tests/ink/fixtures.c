#include "fixtures.h"

static void
append_lut (GString *xml, const char *name, const char *sketch)
{
    g_auto (GStrv) groups = g_strsplit (sketch, "|", -1);

    g_string_append_printf (xml, "<lut name=\"%s\">", name);
    for (char **group = groups; *group != NULL; group++) {
        g_auto (GStrv) words = g_strsplit (*group, " ", -1);
        const gboolean repeats = g_str_has_suffix (words[0], "x");

        g_string_append_printf (xml, "<group repeat=\"%d\">",
                                repeats ? (int) g_ascii_strtoll (words[0], NULL, 10) : 1);
        for (char **word = words + repeats; *word != NULL; word++)
            g_string_append_printf (xml, "<phase level=\"%s\" frames=\"%s\"/>",
                                    **word == '0' ? "gnd" : (**word == '+' ? "vdh" : "vdl"),
                                    *word + (**word == '0' ? 2 : 1));
        g_string_append (xml, "</group>");
    }
    g_string_append (xml, "</lut>");
}

WfSet *
fixture_set (const char *ww, const char *kw, const char *wk, const char *kk)
{
    g_autoptr (GString) xml = g_string_new (
        "<waveform-set version=\"1\" controller=\"uc8176\" panel=\"GDEW042Z15\" mode=\"kw\">"
        "<band frame-rate=\"50\" vdh=\"11\" vdl=\"-11\" vcom-dc=\"-1\" vgh=\"16\">");

    append_lut (xml, "ww", ww);
    append_lut (xml, "kw", kw);
    append_lut (xml, "wk", wk);
    append_lut (xml, "kk", kk);
    g_string_append (xml, "</band></waveform-set>");
    return test_parse (xml->str);
}

WfSet *
fixture_sample (const char *name)
{
    g_autofree char *relative = g_strconcat ("samples/", name, ".xml", NULL);
    g_autofree char *path = test_source_path (relative);

    return test_load (path, NULL);
}

static guint
random_level (const WfBand *band, guint lut, GRand *random)
{
    const WfLutRole role = wf_band_get_lut_role (band, lut);
    const gboolean rests =
        role != WF_LUT_SOURCE && (role != WF_LUT_VCOM || g_rand_int_range (random, 0, 8) > 0);

    for (;;) {
        const guint level =
            g_rand_int_range (random, 0, (int) wf_band_get_limit (band, lut, WF_LIMIT_LEVELS));
        int millivolts;

        if (wf_band_get_level_name (band, lut, level) != NULL &&
            wf_band_get_level_millivolts (band, lut, level, &millivolts) &&
            (!rests || millivolts == 0))
            return level;
    }
}

static void
fill_group (WfBand *band, guint lut, guint group, guint32 timing_seed, GRand *random)
{
    g_autoptr (GRand) timing = g_rand_new_with_seed (timing_seed);
    const int most = (int) MIN (wf_band_get_limit (band, lut, WF_LIMIT_MAX_REPEAT), 3);

    if (wf_band_get_n_groups (band, lut) == group)
        g_assert_true (wf_band_insert_group (band, lut, group, NULL));
    g_assert_true (
        wf_band_set_repeat (band, lut, group, g_rand_int_range (timing, 1, most + 1), NULL));
    for (guint half = 0; half < wf_band_get_limit (band, lut, WF_LIMIT_HALVES); half++)
        g_assert_true (wf_band_set_inner_repeat (band, lut, group, half,
                                                 g_rand_int_range (timing, 1, 3), NULL));
    for (guint phase = 0; phase < MIN (wf_band_get_limit (band, lut, WF_LIMIT_PHASES), 4);
         phase++) {
        g_assert_true (
            wf_band_set_frames (band, lut, group, phase, g_rand_int_range (timing, 2, 7), NULL));
        g_assert_true (
            wf_band_set_level (band, lut, group, phase, random_level (band, lut, random), NULL));
    }
}

WfSet *
fixture_random (const WfController *controller, const char *mode, GRand *random, guint n_groups)
{
    g_autoptr (WfSet) set = wf_set_new (controller, mode, NULL);
    WfBand *band = wf_set_get_band (set, 0);

    for (guint group = 0; group < n_groups; group++) {
        const guint32 seed = g_rand_int (random);

        for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
            if (wf_band_get_lut_role (band, lut) <= WF_LUT_SOURCE)
                fill_group (band, lut, group, seed, random);
        }
    }
    return wf_band_get_n_luts (band) > 0 ? g_steal_pointer (&set) : NULL;
}

WfSet *
fixture_longest (void)
{
    g_autoptr (GRand) random = g_rand_new_with_seed (1);
    WfSet *set = fixture_random (wf_controller_find ("ssd1681", NULL), NULL, random, 12);
    WfBand *band = wf_set_get_band (set, 0);

    for (guint group = 0; group < 12; group++) {
        g_assert_true (wf_band_set_repeat (band, 0, group, 256, NULL));
        for (guint phase = 0; phase < 4; phase++) {
            g_assert_true (wf_band_set_inner_repeat (band, 0, group, phase / 2, 256, NULL));
            g_assert_true (wf_band_set_frames (band, 0, group, phase, 255, NULL));
        }
    }
    return set;
}

WfSet *
fixture_reread (const WfSet *set, WfFormat format)
{
    g_autoptr (GBytes) bytes = test_encode (set, format);
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GError) error = NULL;
    WfSet *read;

    wf_read_options_set_format (options, format);
    wf_read_options_set_controller (options, wf_set_get_controller (set));
    read = wf_set_parse (bytes, options, NULL, &error);
    g_assert_no_error (error);
    return read;
}

guint
fixture_count (const WfSet *set, const char *prefix)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    guint count = 0;

    wf_set_check (set, findings);
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        count += wf_finding_get_severity (finding) == WF_SEVERITY_WARNING &&
                 g_str_has_prefix (wf_finding_get_rule (finding), prefix);
    }
    return count;
}

double
fixture_duration (const WfSet *set, guint band)
{
    double milliseconds = NAN;

    g_assert_true (wf_band_get_duration (wf_set_get_band (set, band), &milliseconds));
    return milliseconds;
}

double
fixture_net (const WfSet *set, guint band, const char *lut)
{
    const WfBand *found = wf_set_get_band (set, band);
    double net = NAN;

    g_assert_true (
        wf_band_get_net_impulse (found, wf_band_find_lut (found, lut, NULL), &net, NULL));
    return net;
}

void
fixture_save (const WfSet *set, const char *path)
{
    g_assert_true (wf_set_save (set, path, WF_FORMAT_XML, NULL, NULL, NULL));
}

json_t *
fixture_json (TestRun *run)
{
    json_t *document = json_loads (run->out, 0, NULL);

    if (run->status != 0 || document == NULL)
        g_error ("status %d: %s%s", run->status, run->out, run->err);
    test_run_free (run);
    return document;
}

json_t *
fixture_at (json_t *document, const char *path)
{
    g_auto (GStrv) keys = g_strsplit (path, ".", -1);

    for (char **key = keys; *key != NULL; key++)
        document = json_is_array (document)
                       ? json_array_get (document, g_ascii_strtoull (*key, NULL, 10))
                       : json_object_get (document, *key);
    g_assert_nonnull (document);
    return document;
}

void
fixture_expect (TestRun *run, int status, const char *part)
{
    g_autofree char *said = g_strconcat (run->out, run->err, NULL);

    test_assert_contains (said, part);
    test_assert_lacks (said, "Sanitizer");
    g_assert_cmpint (run->status, ==, status);
    test_run_free (run);
}
