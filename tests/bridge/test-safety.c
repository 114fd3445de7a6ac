/* Nothing burns, and every failure leaves the panel off. */
#include "fixtures.h"
#include "session.h"

/* From the datasheets, apart from the library's own lists. */
static const char *
burn_opcodes (const WfController *controller)
{
    const char *id = wf_controller_get_id (controller);

    if (g_str_has_prefix (id, "ssd"))
        return "\x08\x2A\x30\x36\x39";
    if (g_str_has_prefix (id, "ist") || g_str_has_prefix (id, "jd"))
        return "\x90\x91";
    return wf_bus_find (controller)->memory.is_flash ? "\x65" : "\xA0\xA1";
}

static gboolean
burns (const WfController *controller, guint opcode)
{
    return opcode != 0 && strchr (burn_opcodes (controller), (int) opcode) != NULL;
}

static const char *
empty_lut (const WfController *controller)
{
    return g_str_has_prefix (wf_controller_get_id (controller), "ssd") ? "32:\n" : "20:\n";
}

/* Every trial must pass, so a raw register can neither burn nor upset the sequence. */
static void
try_raw_register (const WfController *controller, guint opcode, WfBridge *bridge)
{
    const WfBusRole role = wf_bus_find (controller)->roles[opcode];
    const char *mode = wf_controller_get_mode (controller, 0);
    g_autofree char *text =
        g_strdup_printf ("controller = %s\n%s%s%02X: 01\n", wf_controller_get_id (controller),
                         mode != NULL ? "mode = kw\n" : "", empty_lut (controller), opcode);
    g_autoptr (WfTrial) trial = test_trial_of_text (text);
    g_autoptr (WfTrialResult) result = NULL;
    g_autoptr (GBytes) sent = NULL;

    test_start_log (&bridge->kit->chip);
    test_use_pattern (trial, "white");
    wf_trial_set_size (trial, 8, 2);
    result = test_run_trial (bridge, trial);
    sent = test_find_in_log (bridge->kit->chip.log, (guint8) opcode, 0);
    if (burns (controller, opcode) || role == WF_BUS_FORBIDDEN) {
        g_assert_null (sent);
        g_assert_true (test_has_warning (result, "raw-skipped"));
    }
}

static void
test_every_raw_register (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        for (guint opcode = 0; opcode <= G_MAXUINT8; opcode++)
            try_raw_register (controller, opcode, bridge);
    }
}

static void
test_actions_are_not_replayed (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial =
        test_trial_of_text ("controller = uc8176\nmode = kw\n20:\n60: 22\n04:\n10: 00\n12:\n50: "
                            "F7\n02:\n07: A5\nA0:\nA1:\n");
    g_autoptr (WfTrialResult) result = NULL;
    g_autofree char *stream = NULL;

    test_use_pattern (trial, "white");
    result = test_run_trial (bridge, trial);
    stream = g_strdelimit (test_describe_log (bridge->kit->chip.log), "\n", '|');
    g_assert_cmpstr (
        stream, ==,
        "40:|06: 17 17 17|04:|00: 3F|61: 00 28 00 18|50: 97|20: (44)|21: (42)|22: (42)|"
        "23: (42)|24: (42)|60: 22|10: (120)|13: (120)|12:|50: F7|02:|07: A5|");
    test_assert_contains (wf_trial_result_get_warning (result, 0, NULL), "0xA0, 0xA1");
}

static gboolean
passes (WfGate gate, WfBusStepKind kind, guint opcode, int datum)
{
    g_autoptr (GByteArray) payload = g_byte_array_new ();

    if (datum >= 0)
        g_byte_array_append (payload, (guint8[]){ (guint8) datum }, 1);
    return wf_gate_pass (&gate, &(WfAction){ kind, (guint8) opcode, payload }, NULL);
}

static void
assert_gate (WfGate gate, guint opcode)
{
    const WfBus *bus = gate.target->bus;
    const gboolean is_door =
        (bus->memory.is_flash && opcode == 0x65) ||
        (g_str_equal (bus->id, "ist7163") && gate.is_reading && opcode == 0x90);

    if (burns (gate.target->controller, opcode) && !is_door)
        g_assert_false (passes (gate, WF_BUS_SEND, opcode, -1) ||
                        passes (gate, WF_BUS_SEND, opcode, 1));
    if (gate.state == WF_GATE_PROGRAM_MODE) {
        g_assert_cmpint (passes (gate, WF_BUS_SEND, opcode, -1), ==, opcode == 0x92);
        g_assert_cmpint (passes (gate, WF_BUS_SEND, opcode, 0x00), ==, opcode == 0xA2);
        g_assert_false (passes (gate, WF_BUS_SEND, opcode, 0x10));
    } else if (gate.state != WF_GATE_SHUT) {
        g_assert_cmpint (passes (gate, WF_BUS_SEND, opcode, 0), ==,
                         opcode == 0x65 && gate.state == WF_GATE_BYPASS);
    }
    g_assert_cmpint (passes (gate, WF_BUS_FLASH, opcode, -1), ==,
                     gate.state == WF_GATE_BYPASS && (opcode == 0x03 || opcode == 0xAB));
}

static void
test_gate (void)
{
    const WfController *controller;
    WfTarget target;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        g_assert_true (wf_target_init (&target, controller, NULL));
        for (guint opcode = 0; opcode <= G_MAXUINT8; opcode++) {
            assert_gate ((WfGate){ &target, FALSE }, opcode);
            assert_gate ((WfGate){ &target, TRUE }, opcode);
            if (target.bus->roles[0x90] == WF_BUS_PROGRAM_MODE)
                assert_gate ((WfGate){ &target, TRUE, WF_GATE_PROGRAM_MODE }, opcode);
            if (target.bus->memory.is_flash) {
                assert_gate ((WfGate){ &target, TRUE, WF_GATE_BYPASS }, opcode);
                assert_gate ((WfGate){ &target, TRUE, WF_GATE_FLASH_SELECTED }, opcode);
            }
        }
    }
}

static void
test_sequence_cannot_burn (void)
{
    static const WfBusStep steps[] = { { WF_BUS_RESET },      { WF_BUS_SEND, 0x04 },
                                       { WF_BUS_WAIT },       { WF_BUS_SEND, 0xA0 },
                                       { WF_BUS_SEND, 0xA1 }, { 0 } };
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (GError) error = NULL;
    WfSession session;
    WfTarget target;

    wf_target_init (&target, wf_controller_find ("uc8176", NULL), NULL);
    wf_session_begin (&session, bridge, &target, NULL);
    wf_session_run_steps (&session, steps, 0);
    g_assert_false (wf_session_end (&session, NULL, FALSE, &error));
    g_assert_error (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNSAFE);
    g_assert_cmpmem (bridge->kit->chip.log->data, bridge->kit->chip.log->len, "\x00\x04", 2);
    g_assert_false (bridge->kit->chip.powered);
}

/* Words are a command (C04), data (D17), a byte for the flash (F06), or a long wait (W). */
static void
play_word (WfChip *chip, const char *word)
{
    const BridgePin select = *word == 'F' ? BRIDGE_PIN_FLASH_CS : BRIDGE_PIN_CS;

    chip->now += *word == 'W' ? 1000 : 0;
    if (*word == 'W')
        return;
    wf_chip_set_pin (chip, BRIDGE_PIN_DC, *word != 'C');
    wf_chip_set_pin (chip, select, FALSE);
    wf_chip_write (chip, (guint8) g_ascii_strtoull (word + 1, NULL, 16));
    wf_chip_set_pin (chip, select, TRUE);
}

static void
assert_objects (const WfController *controller, const char *words, const char *objection)
{
    g_auto (GStrv) list = g_strsplit (words, " ", -1);
    WfTarget target = { controller, wf_bus_find (controller), NULL, 8, 1 };
    WfChip chip;

    wf_chip_init (&chip);
    wf_chip_attach (&chip, &target);
    wf_chip_set_pin (&chip, BRIDGE_PIN_RESET, FALSE);
    wf_chip_set_pin (&chip, BRIDGE_PIN_RESET, TRUE);
    for (char **word = list; *word != NULL; word++)
        play_word (&chip, *word);
    test_assert_contains (chip.objection, objection);
    wf_chip_clear (&chip);
}

#define SIZED "C04 W C61 D00 D08 D00 D01 "

static void
test_chip_objects (void)
{
    static const char *const cases[][3] = {
        { "uc8176", "CA1", "would burn" },
        { "ssd1681", "C30", "would burn" },
        { "ist7163", "C90 C91", "would burn" },
        { "ist7163", "C90 CA2 D10", "programming voltage" },
        { "ist7163", "C90 C04", "program mode" },
        { "uc8159", "C65 D01 F06", "could write or erase" },
        { "uc8159", "F03", "held its bus" },
        { "uc8176", "D00", "no command" },
        { "uc8176", "C04 C00", "while it was busy" },
        { "uc8176", "C07 DA5 C04", "deep sleep" },
        { "uc8176", "C04 W C07 DA5", "supplies on" },
        { "ist7163", "C04 W C02 W C07 DA5", "supplies on" },
        { "uc8176", "C12", "supplies off" },
        { "uc8176", "C04 W C12", "does not describe" },
        { "uc8176", SIZED "C10 D00 C12", "0 bytes in RAM 0x13" },
        { "uc8176", SIZED "C00 D3F C10 D00 C13 D00 C12", "never written" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
        assert_objects (wf_controller_find (cases[i][0], NULL), cases[i][1], cases[i][2]);
}

/* One family's frame rate, 0x30, is the other's command to burn. */
static void
test_wrong_family (void)
{
    static const char *const pairs[][2] = { { "gdem0122t61-full", "gdew075t8-full" },
                                            { "gdew042z15-full", "gdem0122t61-full" } };

    for (guint i = 0; i < G_N_ELEMENTS (pairs); i++) {
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autoptr (WfTrial) fitting = test_trial_of_sample (pairs[i][0]);
        g_autoptr (WfTrial) wrong = test_trial_of_sample (pairs[i][1]);

        test_pass_trial (bridge, fitting);
        bridge->kit->keeps_panel = TRUE;
        test_start_log (&bridge->kit->chip);
        wf_trial_set_temperature (wrong, 20 * WF_DEGREE);
        test_fail_trial (bridge, wrong, WF_BRIDGE_ERROR_NO_PANEL, "its controller is no");
        g_assert_cmpuint (bridge->kit->chip.log->len, ==, 0);
    }
}

static void
test_no_panel (void)
{
    static const char *const samples[] = { "gdew042z15-full", "gdew075t8-full", "gdem0122t61-full",
                                           "gdem037f51-fast" };

    for (guint i = 0; i < 2 * G_N_ELEMENTS (samples); i++) {
        g_autoptr (WfBridge) bridge = test_open_virtual ();
        g_autoptr (WfTrial) trial = test_trial_of_sample (samples[i / 2]);

        bridge->kit->keeps_panel = TRUE;
        bridge->kit->busy_wire = i % 2 == 0 ? WF_WIRE_STUCK_LOW : WF_WIRE_STUCK_HIGH;
        test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_NO_PANEL, "ribbon cable");
    }
}

static void
test_timeout (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdew042z15-red");

    wf_trial_set_timeout (trial, 5000);
    test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_INVALID, "would be cut off");
    wf_trial_set_stock (trial, TRUE);
    test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_TIMEOUT, "The panel is off");
    g_assert_cmpint (bridge->kit->chip.now, <, 6000);
}

static void
test_errors_block (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_text (
        "<waveform-set version='1' controller='uc8176' mode='kw'><band up-to='20'><lut name='ww'/>"
        "</band><band up-to='10'/><band/></waveform-set>");

    test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_UNSAFE, "a set with errors is not sent");
    g_assert_cmpuint (bridge->kit->chip.log->len, ==, 0);
}

#define LOPSIDED                                                                                   \
    "<waveform-set version='1' controller='uc8176' mode='kw'><band up-to='10'/><band>"             \
    "<lut name='ww'><group repeat='1'><phase level='vdl' frames='40'/></group></lut>"              \
    "</band></waveform-set>"

static void
test_imbalance_needs_confirming (void)
{
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfSet) set = test_parse (LOPSIDED);
    g_autoptr (WfTrial) trial = wf_trial_new (set);
    g_autoptr (WfTrial) waived = NULL;

    wf_trial_set_size (trial, 8, 8);
    test_fail_trial (bridge, trial, WF_BRIDGE_ERROR_UNCONFIRMED, "[dc-hold]");
    g_assert_null (test_find_in_log (bridge->kit->chip.log, 0x04, 0));
    wf_trial_set_band (trial, 0);
    test_pass_trial (bridge, trial);
    wf_trial_set_band (trial, 1);
    wf_trial_set_confirmed (trial, TRUE);
    test_pass_trial (bridge, trial);
    g_assert_true (wf_set_waive (set, "dc-hold", "a test", NULL));
    waived = wf_trial_new (set);
    wf_trial_set_size (waived, 8, 8);
    test_pass_trial (bridge, waived);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/safety/every-raw-register", test_every_raw_register);
    g_test_add_func ("/safety/actions-are-not-replayed", test_actions_are_not_replayed);
    g_test_add_func ("/safety/gate", test_gate);
    g_test_add_func ("/safety/sequence-cannot-burn", test_sequence_cannot_burn);
    g_test_add_func ("/safety/chip-objects", test_chip_objects);
    g_test_add_func ("/safety/wrong-family", test_wrong_family);
    g_test_add_func ("/safety/no-panel", test_no_panel);
    g_test_add_func ("/safety/timeout", test_timeout);
    g_test_add_func ("/safety/errors-block", test_errors_block);
    g_test_add_func ("/safety/imbalance-needs-confirming", test_imbalance_needs_confirming);
    return g_test_run ();
}
