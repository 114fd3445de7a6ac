#include "sketch.h"

#include <string.h>

static void
append_group (GString *xml, char *text)
{
    char *end;
    const guint64 passes = g_ascii_strtoull (text, &end, 10);
    g_auto (GStrv) phases = NULL;

    g_string_append_printf (xml, "<group repeat='%u'", *end == 'x' ? (guint) passes : 1);
    text = g_strstrip (*end == 'x' ? end + 1 : text);
    if (*text == '{') {
        end = strchr (text, '}');
        g_string_append_printf (xml, " %.*s", (int) (end - text - 1), text + 1);
        text = g_strstrip (end + 1);
    }
    g_string_append (xml, ">");
    phases = g_strsplit (text, ",", -1);
    for (guint i = 0; phases[i] != NULL; i++) {
        g_auto (GStrv) words = g_strsplit (g_strstrip (phases[i]), " ", 2);

        g_string_append_printf (xml, "<phase level='%s' frames='%s'/>", words[0], words[1]);
    }
    g_string_append (xml, "</group>\n");
}

char *
sketch_luts (const char *luts)
{
    g_auto (GStrv) each = g_strsplit (luts, ";", -1);
    GString *xml = g_string_new (NULL);

    for (guint i = 0; each[i] != NULL; i++) {
        g_auto (GStrv) parts = g_strsplit (each[i], ":", 2);
        g_auto (GStrv) groups = g_strsplit (parts[1], "|", -1);

        g_string_append_printf (xml, "<lut name='%s'>\n", g_strstrip (parts[0]));
        for (guint j = 0; groups[j] != NULL; j++)
            append_group (xml, g_strstrip (groups[j]));
        g_string_append (xml, "</lut>\n");
    }
    return g_string_free (xml, FALSE);
}

char *
sketch_xml (const char *set, const char *band, const char *luts, const char *tail)
{
    g_autofree char *body = sketch_luts (luts);

    return g_strdup_printf ("<waveform-set version='1' %s>\n<band %s>\n%s%s</band></waveform-set>",
                            set, band, body, tail != NULL ? tail : "");
}

WfSet *
sketch (const char *set, const char *band, const char *luts)
{
    g_autofree char *xml = sketch_xml (set, band, luts, NULL);

    return test_parse (xml);
}

WfSet *
sketch_bands (const char *set, const char *lut, const char *const *bands)
{
    g_autoptr (GString) xml = g_string_new (NULL);

    g_string_printf (xml, "<waveform-set version='1' %s>\n", set);
    for (guint i = 0; bands[i] != NULL; i++)
        g_string_append_printf (xml,
                                "<band %s><lut name='%s'><group><phase level='gnd' "
                                "frames='%u'/></group></lut></band>\n",
                                bands[i], lut, i + 1);
    g_string_append (xml, "</waveform-set>");
    return test_parse (xml->str);
}

static guint
pick (GRand *rand, guint lowest, guint highest)
{
    return g_rand_int_range (rand, (int) lowest, (int) highest + 1);
}

static void
randomise_group (WfBand *band, guint lut, guint group, GRand *rand, guint max_frames,
                 guint max_repeat)
{
    const guint most = MIN (max_repeat, wf_band_get_limit (band, lut, WF_LIMIT_MAX_REPEAT));

    for (guint phase = 0; phase < wf_band_get_limit (band, lut, WF_LIMIT_PHASES); phase++) {
        guint level = pick (rand, 0, MIN (wf_band_get_limit (band, lut, WF_LIMIT_LEVELS), 3) - 1);

        if (wf_band_get_level_name (band, lut, level) == NULL)
            level = 0;
        g_assert_true (wf_band_set_level (band, lut, group, phase, level, NULL));
        g_assert_true (wf_band_set_frames (
            band, lut, group, phase,
            pick (rand, phase == 0,
                  MIN (max_frames, wf_band_get_limit (band, lut, WF_LIMIT_FRAMES))),
            NULL));
    }
    g_assert_true (wf_band_set_repeat (band, lut, group, pick (rand, 1, most), NULL));
    for (guint half = 0; half < wf_band_get_limit (band, lut, WF_LIMIT_HALVES); half++)
        g_assert_true (
            wf_band_set_inner_repeat (band, lut, group, half, pick (rand, 1, most), NULL));
}

WfSet *
sketch_random (const WfController *controller, const char *mode, GRand *rand, guint n_groups,
               guint max_frames, guint max_repeat)
{
    WfSet *set = wf_set_new (controller, mode, NULL);
    WfBand *band = wf_set_get_band (set, 0);

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const guint wanted =
            pick (rand, 1, MIN (n_groups, wf_band_get_limit (band, lut, WF_LIMIT_GROUPS)));

        if (!wf_band_has_lut (band, lut))
            continue;
        while (wf_band_get_n_groups (band, lut) < wanted)
            g_assert_true (
                wf_band_insert_group (band, lut, wf_band_get_n_groups (band, lut), NULL));
        for (guint group = 0; group < wf_band_get_n_groups (band, lut); group++)
            randomise_group (band, lut, group, rand, max_frames, max_repeat);
    }
    return set;
}

void
assert_rule_at (WfSet *set, const char *rule, const char *part, int line)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    const WfFinding *finding;

    wf_set_check (set, findings);
    wf_set_free (set);
    finding = test_find_rule (findings, rule);
    if (part != NULL)
        test_assert_contains_at (finding != NULL ? wf_finding_get_message (finding) : NULL, part,
                                 TRUE, rule, line);
    else if (finding != NULL)
        g_error ("line %d: %s fired: %s", line, rule, wf_finding_get_message (finding));
}

static void
play_pass (GByteArray *levels, const WfGroup *group, guint n_phases, guint n_halves)
{
    for (guint half = 0; half < n_halves; half++) {
        for (guint round = 0; round < wf_group_get_inner_repeat (group, half); round++) {
            for (guint phase = half * n_phases / n_halves; phase < (half + 1) * n_phases / n_halves;
                 phase++) {
                const guint8 level = (guint8) wf_group_get_level (group, phase);

                for (guint frame = 0; frame < wf_group_get_frames (group, phase); frame++)
                    g_byte_array_append (levels, &level, 1);
            }
        }
    }
}

GByteArray *
play_levels (const WfBand *band, guint lut)
{
    GByteArray *levels = g_byte_array_new ();

    for (guint i = 0; i < wf_band_get_n_groups (band, lut); i++) {
        const WfGroup *group = wf_band_get_group (band, lut, i);

        for (guint pass = 0; pass < wf_group_get_repeat (group); pass++)
            play_pass (levels, group, wf_band_get_limit (band, lut, WF_LIMIT_PHASES),
                       MAX (wf_band_get_limit (band, lut, WF_LIMIT_HALVES), 1));
    }
    return levels;
}

static int
find_twin (const WfBand *band, const char *name)
{
    static const char *const twins[][2] = {
        { "kk", "lut0" }, { "kw", "lut1" }, { "wk", "lut2" }, { "ww", "lut3" }
    };
    int lut = wf_band_find_lut (band, name, NULL);

    for (guint i = 0; lut < 0 && i < G_N_ELEMENTS (twins); i++) {
        if (g_str_equal (twins[i][0], name) || g_str_equal (twins[i][1], name))
            lut = wf_band_find_lut (band, twins[i][g_str_equal (twins[i][0], name)], NULL);
    }
    return lut;
}

int
millivolts_at (const WfBand *band, guint lut, const GByteArray *levels, guint frame)
{
    int millivolts = 0;

    if (frame < levels->len)
        wf_band_get_level_millivolts (band, lut, levels->data[frame], &millivolts);
    return millivolts;
}

void
assert_same_drive (const WfBand *a, const WfBand *b)
{
    double durations[2];

    for (guint lut = 0; lut < wf_band_get_n_luts (a) && wf_band_has_lut (a, lut); lut++) {
        const int twin = find_twin (b, wf_band_get_lut_name (a, lut));
        g_autoptr (GByteArray) first = play_levels (a, lut);
        g_autoptr (GByteArray) second = play_levels (b, twin);

        for (guint frame = 0; frame < MAX (first->len, second->len); frame++)
            g_assert_cmpint (millivolts_at (b, twin, second, frame), ==,
                             millivolts_at (a, lut, first, frame));
    }
    g_assert_true (wf_band_get_duration (a, &durations[0]) &&
                   wf_band_get_duration (b, &durations[1]));
    g_assert_cmpfloat_with_epsilon (durations[0], durations[1], 1e-6);
}
