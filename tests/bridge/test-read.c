/* Reading a panel's memory. */
#include "fixtures.h"

static GBytes *
read_back (WfBridge *bridge, const char *controller, gsize length, GBytes **companion)
{
    g_autoptr (GError) error = NULL;
    GBytes *image = wf_bridge_read (bridge, wf_controller_find (controller, NULL), length, 0,
                                    companion, NULL, &error);

    g_assert_no_error (error);
    g_assert_false (bridge->kit->chip.program_mode || bridge->kit->chip.bypass);
    return image;
}

static void
assert_reads_back (const char *controller, GBytes *image, gboolean with_dummy)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (GBytes) read = NULL;

    bridge->kit->chip.sends_doubtful_dummy = with_dummy;
    wf_virtual_kit_load_image (bridge->kit, image);
    read = read_back (bridge, controller, 0, NULL);
    g_assert_true (g_bytes_equal (read, image));
}

static void
test_corpus_images (void)
{
    static const char *const cases[][2] = {
        { "uc8176", "images/uc8176-kw.bin" },    { "uc8176", "images/uc8176-kwr.bin" },
        { "uc8179", "images/uc8179-kw.bin" },    { "spd1656", "images/spd1656-acep.bin" },
        { "uc8159", "images/spd1656-acep.bin" }, { "ht0001", "images/uc8179-kw.bin" },
    };

    for (guint i = 0; i < 2 * G_N_ELEMENTS (cases); i++) {
        g_autofree char *path = test_corpus_path (cases[i / 2][1]);
        g_autoptr (GBytes) image = path != NULL ? test_read_bytes (path) : NULL;

        if (image == NULL)
            return;
        assert_reads_back (cases[i / 2][0], image, (gboolean) i % 2);
    }
}

static GBytes *
make_noise (gsize size, gsize check_code_at)
{
    g_autoptr (GRand) dice = g_rand_new_with_seed (3);
    guint8 *bytes = g_malloc (size);

    for (gsize i = 0; i < size; i++)
        bytes[i] = (guint8) g_rand_int_range (dice, 0, 0xA0);
    bytes[check_code_at] = 0xA5;
    return g_bytes_new_take (bytes, size);
}

static void
test_every_whole_memory (void)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        const WfBusMemory *memory = &wf_bus_find (controller)->memory;
        const gsize mapped = wf_controller_get_image_size (controller);
        g_autoptr (GBytes) image =
            memory->size > 0 ? make_noise (memory->size, memory->bank_size) : NULL;

        if (image == NULL)
            continue;
        g_assert_true (mapped == 0 || mapped == memory->size || memory->is_flash);
        assert_reads_back (wf_controller_get_id (controller), image, TRUE);
    }
}

static void
test_ist7163_stream (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (GBytes) image = make_noise (5600, 0);
    g_autofree char *stream = NULL;

    wf_virtual_kit_load_image (bridge->kit, image);
    g_bytes_unref (read_back (bridge, "ist7163", 0, NULL));
    stream = test_describe_log (bridge->kit->chip.log);
    g_assert_cmpstr (stream, ==, "90:\nA2: 00 00 00 15 E0\n92:\n90:\nA2: 00 00 00 15 E0\n92:\n");
}

static WfSet *
sweep (const WfSet *set)
{
    const WfController *controller = wf_set_get_controller (set);
    g_autoptr (WfBridge) bridge = test_open_virtual ();

    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) companion = NULL;
    g_autoptr (GBytes) image = NULL;
    WfSet *read;

    g_assert_true (wf_virtual_kit_load_set (bridge->kit, set, NULL));
    image = read_back (bridge, wf_controller_get_id (controller), 0, &companion);
    read = wf_bridge_decode (controller, image, companion, NULL, NULL, &error);
    g_assert_no_error (error);
    g_assert_cmpstr (wf_band_get_mode (wf_set_get_band (read, 0)), ==, wf_set_get_mode (set));
    return read;
}

static GBytes *
band_bytes (const WfSet *set, int temperature, int display_mode)
{
    const int band = wf_set_pick_band (set, temperature, display_mode);
    g_autoptr (WfSet) alone = band >= 0 ? wf_set_extract_band (set, band) : NULL;

    return alone != NULL ? test_encode (alone, WF_FORMAT_OTP) : g_bytes_new (NULL, 0);
}

static void
assert_sweep_answers_alike (const WfSet *set, guint n_bands)
{
    g_autoptr (WfSet) read = sweep (set);

    g_assert_cmpuint (wf_set_get_n_bands (read), ==, n_bands);
    for (int mode = 1; mode <= 2; mode++) {
        for (int at = -127 * WF_DEGREE; at < 128 * WF_DEGREE;
             at += at >= 0 && at < 12 * WF_DEGREE ? 1 : WF_DEGREE) {
            g_autoptr (GBytes) a = band_bytes (set, at, mode);
            g_autoptr (GBytes) b = band_bytes (read, at, mode);

            if (!g_bytes_equal (a, b))
                g_error ("they differ at %d sixteenths in mode %d", at, mode);
        }
    }
}

#define BAND(attributes, frames)                                                                   \
    "<band " attributes "><lut name='lut1'><group repeat='1'><phase level='vsl' frames='" frames   \
    "'/></group></lut></band>"

/* An overlap, a gap, a band narrower than a degree, a false hot one, and one of mode 2. */
static void
test_sweep (void)
{
    static const char *const controllers[] = { "ssd1681", "ssd1677", "ssd1675a", "ssd1675b" };

    for (guint i = 0; i < G_N_ELEMENTS (controllers); i++) {
        g_autofree char *text = g_strdup_printf (
            "<waveform-set version='1' controller='%s'>%s%s%s%s%s%s</waveform-set>", controllers[i],
            BAND ("up-to='10'", "50"), BAND ("above='3' up-to='5.625'", "45"),
            BAND ("above='10' up-to='10.375'", "40"), BAND ("above='20' up-to='50'", "30"),
            BAND ("above='99' up-to='100'", "20"),
            BAND ("above='0' up-to='50' display-mode='2'", "10"));
        g_autoptr (WfSet) set = test_parse (text);

        assert_sweep_answers_alike (set, 7);
    }
}

static void
test_sweep_every_chip (void)
{
    g_autoptr (WfSet) sample = test_load_sample ("gdem0122t61-full");
    const WfController *controller;

    assert_sweep_answers_alike (sample, wf_set_get_n_bands (sample));
    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        for (guint mode = 0; mode < 2 && wf_bus_find (controller)->memory.slot != NULL; mode++) {
            g_autoptr (WfSet) set =
                test_plain_set (controller, wf_controller_get_mode (controller, mode));

            if (mode == 0 || wf_set_get_mode (set) != NULL)
                assert_sweep_answers_alike (set, 1);
        }
    }
}

static void
assert_refused (WfBridge *bridge, const char *controller, WfBridgeError code, const char *words)
{
    g_autoptr (GError) error = NULL;

    g_assert_null (
        wf_bridge_read (bridge, wf_controller_find (controller, NULL), 0, 0, NULL, NULL, &error));
    g_assert_error (error, WF_BRIDGE_ERROR, (int) code);
    test_assert_contains (error->message, words);
    g_assert_false (bridge->kit->chip.powered);
}

static void
test_failures (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfBridge) bare = test_open_virtual ();
    g_autoptr (GBytes) image = make_noise (4096, 0);

    assert_refused (bridge, "ssd1608", WF_BRIDGE_ERROR_UNSUPPORTED, "no source gives");
    assert_refused (bridge, "ssd1681", WF_BRIDGE_ERROR_READ, "blank");
    assert_refused (bridge, "uc8176", WF_BRIDGE_ERROR_READ, "blank");
    wf_virtual_kit_load_image (bridge->kit, image);
    bridge->kit->misread_countdown = 2 + 0x123;
    assert_refused (bridge, "uc8176", WF_BRIDGE_ERROR_READ, "address 0x123");
    bare->kit->keeps_panel = TRUE;
    assert_refused (bare, "uc8176", WF_BRIDGE_ERROR_NO_PANEL, "ribbon cable");
    bare->link.capabilities = BRIDGE_CAN_READ;
    assert_refused (bare, "uc8159", WF_BRIDGE_ERROR_UNSUPPORTED, "pins.h");
}

static void
test_stock_plays_memory (void)
{
    static const char *const samples[] = { "gdew042z15-red", "gdem0122t61-full" };

    for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autoptr (WfSet) set = test_load_sample (samples[i]);
        g_autoptr (WfTrial) trial = wf_trial_new (set);
        g_autoptr (WfTrialResult) result = NULL;
        double coldest;

        g_assert_true (wf_virtual_kit_load_set (bridge->kit, set, NULL));
        wf_trial_set_stock (trial, TRUE);
        wf_trial_set_temperature (trial, WF_DEGREE);
        result = test_run_trial (bridge, trial);
        g_assert_true (wf_band_get_duration (wf_set_get_band (set, 0), &coldest));
        g_assert_cmpfloat_with_epsilon (wf_trial_result_get_measured (result, 0),
                                        coldest + bridge->kit->chip.target.bus->ramp_ms, 1.5);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/read/corpus-images", test_corpus_images);
    g_test_add_func ("/read/every-whole-memory", test_every_whole_memory);
    g_test_add_func ("/read/ist7163-stream", test_ist7163_stream);
    g_test_add_func ("/read/sweep", test_sweep);
    g_test_add_func ("/read/sweep-every-chip", test_sweep_every_chip);
    g_test_add_func ("/read/failures", test_failures);
    g_test_add_func ("/read/stock-plays-memory", test_stock_plays_memory);
    return g_test_run ();
}
