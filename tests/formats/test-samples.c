/* The sets in samples/. */
#include "common.h"

#include <string.h>

static void
test_is_as_the_writer_writes (gconstpointer path)
{
    g_autoptr (WfSet) set = test_load (path, NULL);
    g_autofree char *saved = test_encode_text (set, WF_FORMAT_XML);

    assert_text_file (path, saved);
    g_assert_true (schema_accepts (saved));
}

static void
test_says_what_it_is (gconstpointer path)
{
    g_autoptr (WfSet) set = test_load (path, NULL);
    g_autofree char *name = g_path_get_basename (path);
    g_autofree char *panel = g_ascii_strdown (wf_panel_get_id (wf_set_get_panel (set)), -1);

    g_assert_true (g_str_has_prefix (name, panel));
    g_assert_nonnull (wf_set_get_name (set));
    test_assert_contains (wf_set_get_note (set), "untested on hardware");
}

static void
test_is_slower_when_cold (gconstpointer path)
{
    g_autoptr (WfSet) set = test_load (path, NULL);
    double colder = G_MAXDOUBLE;
    int previous = -1;
    int coldest;
    int hottest;

    wf_panel_get_temperature_range (wf_set_get_panel (set), &coldest, &hottest);
    for (int temperature = coldest; temperature <= hottest; temperature++) {
        const int band = wf_set_pick_band (set, temperature, 0);
        double duration;

        g_assert_cmpint (band, >=, 0);
        if (band == previous || !wf_band_get_duration (wf_set_get_band (set, band), &duration))
            continue;
        g_assert_cmpfloat (duration, <, colder);
        colder = duration;
        previous = band;
    }
}

static void
test_converts (gconstpointer path)
{
    g_autoptr (WfSet) set = test_load (path, NULL);
    const gboolean has_map = wf_controller_get_image_size (wf_set_get_controller (set)) > 0;
    g_autofree char *xml = test_read_text (path);
    g_autoptr (WfFindings) findings =
        findings_of_encoding (xml, has_map ? WF_FORMAT_OTP : WF_FORMAT_C);

    g_assert_cmpuint (wf_findings_count (findings, WF_SEVERITY_ERROR), ==, 0);
    g_assert_null (test_find_rule (findings, "reset-value"));
    g_assert_null (test_find_rule (findings, "not-stored"));
}

static void
test_passes_the_checks (gconstpointer path)
{
    assert_succeeds (test_waveform ("check", "--strict", path));
}

static void
test_every_panel_has_one (void)
{
    g_auto (GStrv) paths = list_samples ();
    g_autofree char *all = g_strjoinv (" ", paths);
    const WfPanel *panel;

    for (guint i = 0; (panel = wf_panel_get_nth (i)) != NULL; i++) {
        g_autofree char *id = g_ascii_strdown (wf_panel_get_id (panel), -1);

        test_assert_contains (all, id);
    }
}

static void
add_sample (const char *path)
{
    g_autofree char *prefix = g_strconcat ("/samples", strrchr (path, '/'), NULL);

    add_row (prefix, "is-as-the-writer-writes", path, test_is_as_the_writer_writes);
    add_row (prefix, "says-what-it-is", path, test_says_what_it_is);
    add_row (prefix, "is-slower-when-cold", path, test_is_slower_when_cold);
    add_row (prefix, "converts", path, test_converts);
    add_row (prefix, "passes-the-checks", path, test_passes_the_checks);
}

int
main (int argc, char **argv)
{
    g_auto (GStrv) paths = NULL;

    test_init (&argc, &argv);
    paths = list_samples ();
    for (guint i = 0; paths[i] != NULL; i++)
        add_sample (paths[i]);
    g_test_add_func ("/samples/every-panel-has-one", test_every_panel_has_one);
    return g_test_run ();
}
