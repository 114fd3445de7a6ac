#include "fixtures.h"

#define LONGEST_SPELT 16

WfBridge *
test_open_virtual (void)
{
    WfBridge *bridge = wf_bridge_open (WF_VIRTUAL_PORT, 0, NULL, NULL);

    g_assert_nonnull (bridge);
    test_start_log (&bridge->kit->chip);
    return bridge;
}

char *
test_sample_path (const char *name)
{
    g_autofree char *relative = g_strconcat ("samples/", name, ".xml", NULL);

    return test_source_path (relative);
}

WfSet *
test_load_sample (const char *name)
{
    g_autofree char *path = test_sample_path (name);

    return test_load (path, NULL);
}

WfTrial *
test_trial_of_sample (const char *name)
{
    g_autoptr (WfSet) set = test_load_sample (name);

    return wf_trial_new (set);
}

WfTrial *
test_trial_of_text (const char *text)
{
    g_autoptr (WfSet) set = test_parse (text);
    WfTrial *trial = wf_trial_new (set);

    if (wf_set_get_panel (set) == NULL)
        wf_trial_set_size (trial, 40, 24);
    wf_trial_set_confirmed (trial, TRUE);
    return trial;
}

static void
fill_lut (WfBand *band, guint lut)
{
    const char *name = wf_band_get_lut_name (band, lut);
    const gboolean darkens =
        g_strv_contains ((const char *[]){ "wk", "kk", "black", "lut0", "lut2", NULL }, name);

    if (wf_band_get_n_groups (band, lut) == 0)
        g_assert_true (wf_band_insert_group (band, lut, 0, NULL));
    for (guint phase = 0; phase < 2; phase++) {
        g_assert_true (wf_band_set_frames (band, lut, 0, phase, 15, NULL));
        g_assert_true (
            wf_band_set_level (band, lut, 0, phase, darkens == (phase == 1) ? 1 : 2, NULL));
    }
}

WfSet *
test_plain_set (const WfController *controller, const char *mode)
{
    WfSet *set = wf_set_new (controller, mode, NULL);
    WfBand *band = wf_set_get_band (set, 0);

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE)
            fill_lut (band, lut);
    }
    return set;
}

void
test_use_pattern (WfTrial *trial, const char *name)
{
    g_autoptr (WfPattern) pattern = wf_pattern_new (name, NULL);

    wf_trial_set_pattern (trial, pattern);
}

WfTrialResult *
test_run_trial (WfBridge *bridge, const WfTrial *trial)
{
    g_autoptr (GError) error = NULL;
    WfTrialResult *result = wf_bridge_run_trial (bridge, trial, NULL, &error);

    g_assert_no_error (error);
    g_assert_false (bridge->kit->chip.powered);
    return result;
}

void
test_pass_trial (WfBridge *bridge, const WfTrial *trial)
{
    wf_trial_result_free (test_run_trial (bridge, trial));
}

void
test_fail_trial (WfBridge *bridge, const WfTrial *trial, WfBridgeError code, const char *words)
{
    g_autoptr (GError) error = NULL;

    g_assert_null (wf_bridge_run_trial (bridge, trial, NULL, &error));
    g_assert_error (error, WF_BRIDGE_ERROR, (int) code);
    test_assert_contains (error->message, words);
    g_assert_false (bridge->kit->chip.powered);
}

gboolean
test_has_warning (const WfTrialResult *result, const char *rule)
{
    const char *found;

    for (guint i = 0; wf_trial_result_get_warning (result, i, &found) != NULL; i++) {
        if (g_str_equal (found, rule))
            return TRUE;
    }
    return FALSE;
}

WfPixel
test_colour_at (WfBridge *bridge, guint x, guint y)
{
    const WfScreen *screen = &bridge->kit->chip.screen;
    const double lightness = wf_virtual_kit_get_lightness (bridge->kit, x, y);

    if (screen->tints[y * screen->width + x] != WF_PIXEL_BLACK)
        return screen->tints[y * screen->width + x];
    return (lightness > 25) + (lightness > 43) + (lightness > 61);
}

void
test_start_log (WfChip *chip)
{
    g_clear_pointer (&chip->log, g_byte_array_unref);
    chip->log = g_byte_array_new ();
}

/* The payload of the command at `at`, which moves on to the next command. */
static GBytes *
next_payload (const GByteArray *log, guint *at)
{
    GByteArray *payload = g_byte_array_new ();

    g_assert_cmpuint (log->data[*at], ==, 0);
    for (*at += 2; *at < log->len && log->data[*at] != 0; *at += 2)
        g_byte_array_append (payload, log->data + *at + 1, 1);
    return g_byte_array_free_to_bytes (payload);
}

char *
test_describe_log (const GByteArray *log)
{
    GString *text = g_string_new (NULL);

    for (guint at = 0; at < log->len;) {
        const guint8 opcode = log->data[at + 1];
        g_autoptr (GBytes) payload = next_payload (log, &at);
        const gsize size = g_bytes_get_size (payload);

        if (size > LONGEST_SPELT)
            g_string_append_printf (text, "%02X: (%u)\n", opcode, (guint) size);
        else
            wf_trace_append_command (text, opcode, g_bytes_get_data (payload, NULL), size);
    }
    return g_string_free (text, FALSE);
}

GBytes *
test_find_in_log (const GByteArray *log, guint8 opcode, guint nth)
{
    for (guint at = 0; at < log->len;) {
        const guint8 found = log->data[at + 1];
        g_autoptr (GBytes) payload = next_payload (log, &at);

        if (found == opcode && nth-- == 0)
            return g_steal_pointer (&payload);
    }
    return NULL;
}
