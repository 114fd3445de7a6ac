/* Whatever the cable does, a trial delivers exactly its stream, or fails with the panel off. */
#include "faults.h"
#include "fixtures.h"
#include "trial.h"

#define N_RUNS 1200
#define OFF_WITHIN_MS (BRIDGE_MAX_WAIT_MS + BRIDGE_SILENCE_MS + 2)
#define NO_HANG_MS 400000

typedef enum {
    LIGHT_NOISE,
    HEAVY_NOISE,
    DELAYS,
    UNPLUGGED,
    CUT,
    RESTARTED,
    BUSY_STUCK,
    EVERYTHING,
    N_KINDS,
} Kind;

typedef struct {
    WfTrial *trial;
    GByteArray *stream;
    guint milliseconds;
    guint wire_bytes;
} Reference;

static Reference
make_reference (WfTrial *trial)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrialResult) result = test_run_trial (bridge, trial);

    return (Reference){ trial, g_byte_array_ref (bridge->kit->chip.log),
                        (guint) bridge->kit->chip.now,
                        (guint) wf_trial_result_get_wire_bytes (result) };
}

static Reference
small_reference (const char *controller, const char *mode)
{
    g_autoptr (WfSet) set = test_plain_set (wf_controller_find (controller, NULL), mode);
    WfTrial *trial = wf_trial_new (set);

    wf_trial_set_size (trial, 64, 40);
    wf_trial_set_confirmed (trial, TRUE);
    return make_reference (trial);
}

static TestFaults
choose_faults (Kind kind, const Reference *reference, GRand *dice, WfVirtualKit *kit)
{
    const guint place = g_rand_int_range (dice, 1, (gint32) reference->wire_bytes * 3 / 4);
    const double noise = kind == HEAVY_NOISE ? 0.004 : 0.0007;
    TestFaults faults = { .deaf_ms = g_rand_int_range (dice, 0, 1500),
                          .noise = "boot\r\n\x01\xFE" };

    if (kind == LIGHT_NOISE || kind == HEAVY_NOISE || kind == EVERYTHING)
        faults.drop = faults.flip = faults.repeat = noise;
    if (kind == DELAYS || kind == EVERYTHING) {
        faults.delay = 0.005;
        faults.replay = 0.1;
        faults.longest_delay_ms = g_rand_boolean (dice) ? 600 : 4000;
    }
    faults.unplug_after = kind == UNPLUGGED ? place : 0;
    faults.cut_after = kind == CUT ? place : 0;
    faults.restart_after = kind == RESTARTED ? place : 0;
    if (kind == BUSY_STUCK || (kind == EVERYTHING && g_rand_boolean (dice))) {
        kit->busy_wire = g_rand_boolean (dice) ? WF_WIRE_STUCK_LOW : WF_WIRE_STUCK_HIGH;
        kit->busy_sticks_at =
            faults.deaf_ms + g_rand_int_range (dice, 0, (gint32) reference->milliseconds);
    }
    return faults;
}

static void
assert_clear_failure (const GError *error, const WfVirtualKit *kit)
{
    g_assert_cmpuint (error->domain, ==, WF_BRIDGE_ERROR);
    g_assert_true (error->code == WF_BRIDGE_ERROR_LINK || error->code == WF_BRIDGE_ERROR_TIMEOUT ||
                   error->code == WF_BRIDGE_ERROR_NO_PANEL ||
                   error->code == WF_BRIDGE_ERROR_NO_FIRMWARE);
    test_assert_contains (error->message, "; ");
    if (strstr (error->message, "The panel is off") != NULL)
        g_assert_false (kit->chip.powered);
}

/* The host is not told of the kit, so it cannot lean on the emulated chip's objections. */
static gboolean
run_once (const Reference *reference, Kind kind, guint32 seed)
{
    g_autoptr (GRand) dice = g_rand_new_with_seed (seed);
    WfVirtualKit *kit = wf_virtual_kit_new ();
    const TestFaults faults = choose_faults (kind, reference, dice, kit);
    g_autoptr (WfBridge) bridge = g_new0 (WfBridge, 1);
    g_autoptr (WfTrialResult) result = NULL;
    g_autoptr (GError) error = NULL;
    const GByteArray *log;
    WfTarget target;

    g_assert_true (wf_trial_find_target (reference->trial, &target, NULL));
    wf_chip_attach (&kit->chip, &target);
    test_start_log (&kit->chip);
    log = kit->chip.log;
    wf_link_init (&bridge->link, test_faulty_transport_new (kit, &faults, seed));
    if (wf_link_greet (&bridge->link, 5000, NULL, &error))
        result = wf_bridge_run_trial (bridge, reference->trial, NULL, &error);
    g_assert_cmpint (kit->chip.now, <, NO_HANG_MS);
    g_assert_cmpmem (log->data, log->len, reference->stream->data,
                     result != NULL ? reference->stream->len
                                    : MIN (log->len, reference->stream->len));
    if (result == NULL) {
        assert_clear_failure (error, kit);
        wf_virtual_kit_advance (kit, OFF_WITHIN_MS);
    }
    g_assert_false (kit->chip.powered);
    if (kit->busy_wire == WF_WIRE_SOUND)
        g_assert_cmpstr (wf_virtual_kit_get_objection (kit), ==, NULL);
    return result != NULL;
}

static void
test_seeded_runs (void)
{
    Reference references[] = {
        small_reference ("uc8176", "kw"),
        small_reference ("uc8179", "kwr"),
        small_reference ("ssd1681", NULL),
        small_reference ("uc8159", NULL),
        small_reference ("ist7163", NULL),
        small_reference ("ssd1608", NULL),
        make_reference (test_trial_of_sample ("gdem0122t61-partial")),
    };
    guint delivered[N_KINDS] = { 0 };

    for (guint32 seed = 0; seed < N_RUNS; seed++)
        delivered[seed % N_KINDS] +=
            run_once (&references[seed % G_N_ELEMENTS (references)], seed % N_KINDS, seed);
    for (Kind kind = 0; kind < N_KINDS; kind++)
        g_test_message ("faults of kind %u: %u of %u delivered", kind, delivered[kind],
                        N_RUNS / N_KINDS);
    g_assert_cmpuint (delivered[LIGHT_NOISE], >=, N_RUNS / N_KINDS * 95 / 100);
    g_assert_cmpuint (delivered[DELAYS], >, 0);
    for (Kind kind = UNPLUGGED; kind <= BUSY_STUCK; kind++)
        g_assert_cmpuint (delivered[kind], <, N_RUNS / N_KINDS / 2);
    for (guint i = 0; i < G_N_ELEMENTS (references); i++) {
        wf_trial_free (references[i].trial);
        g_byte_array_unref (references[i].stream);
    }
}

static void
test_noisy_read (void)
{
    const TestFaults faults = { .drop = 0.0005, .flip = 0.0005, .repeat = 0.0005 };
    g_autoptr (WfSet) set = test_load_sample ("gdew042z15-full");
    g_autoptr (GBytes) image = test_encode (set, WF_FORMAT_OTP);

    for (guint32 seed = 0; seed < 20; seed++) {
        WfVirtualKit *kit = wf_virtual_kit_new ();
        g_autoptr (WfBridge) bridge =
            wf_bridge_new (test_faulty_transport_new (kit, &faults, seed), kit, 0, NULL, NULL);
        g_autoptr (GBytes) read = NULL;

        wf_virtual_kit_load_image (kit, image);
        read = wf_bridge_read (bridge, wf_set_get_controller (set), 0, 0, NULL, NULL, NULL);
        g_assert_true (read != NULL && g_bytes_equal (read, image));
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/faults/seeded-runs", test_seeded_runs);
    g_test_add_func ("/faults/noisy-read", test_noisy_read);
    return g_test_run ();
}
