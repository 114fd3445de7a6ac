/* The program, through libserialport and a mock port, to the UNO's binary in simavr. */
#include "fixtures.h"
#include "mock-port.h"
#include "uno.h"

#include <linux/capability.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define UNO_RAM 2048

static const char listing[] = "panel = GDEW042Z15\nmode = kwr\n01: 03 00 2B 2B 09\n30: 3A\n82: 12\n"
                              "20: 00 0E 0E 00 00 01\n22: B0 08 14 00 00 01\n"
                              "23: 60 0E 0E 00 00 01\n24: 90 0E 0E 00 00 01\n";

typedef struct {
    GSubprocess *process;
    gboolean is_over;
    char *output;
} Call;

static void
call_clear (Call *call)
{
    g_object_unref (call->process);
    g_free (call->output);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Call, call_clear)

static void
on_exit_of_call (GObject *process, GAsyncResult *result, gpointer data)
{
    Call *call = data;

    g_assert_true (g_subprocess_communicate_utf8_finish (G_SUBPROCESS (process), result,
                                                         &call->output, NULL, NULL));
    call->is_over = TRUE;
}

static void
start_call (Call *call, const char *words)
{
    g_autofree char *line = g_strconcat ("waveform ", words, " --port " TEST_PORT, NULL);
    g_auto (GStrv) arguments = g_strsplit (line, " ", -1);

    g_free (arguments[0]);
    arguments[0] = g_strdup (g_getenv ("WAVEFORM"));
    call->process =
        g_subprocess_newv ((const char *const *) arguments,
                           G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, NULL);
    g_subprocess_communicate_utf8_async (call->process, NULL, NULL, on_exit_of_call, call);
}

/* `uno` may be NULL, for a port with nothing behind it. A `status` of -1 is a death by signal. */
static void
finish_call (Call *call, TestUno *uno, int status)
{
    while (!call->is_over) {
        if (uno != NULL)
            test_uno_step (uno);
        g_main_context_iteration (NULL, uno == NULL);
    }
    test_assert_lacks (call->output, "Sanitizer");
    if ((g_subprocess_get_if_exited (call->process) ? g_subprocess_get_exit_status (call->process)
                                                    : -1) != status)
        g_error ("not status %d: %s", status, call->output);
    if (uno != NULL)
        g_assert_cmpstr (test_uno_get_chip (uno)->objection, ==, NULL);
}

static void
assert_payload (const GByteArray *log, guint8 opcode, guint nth, const guint8 *expected, int size)
{
    g_autoptr (GBytes) payload = test_find_in_log (log, opcode, nth);

    g_assert_cmpmem (g_bytes_get_data (payload, NULL), (int) g_bytes_get_size (payload), expected,
                     size);
}

/* Bars of black, white and red. As the sheet sets the polarity, 0 is black in 0x10, and red in
 * 0x13. */
static void
assert_ghosting_planes (const GByteArray *log)
{
    for (guint picture = 0; picture < 2; picture++) {
        guint8 not_black[15000] = { 0 };
        guint8 not_red[15000] = { 0 };

        for (guint i = 0; i < 400 * 300; i++) {
            const guint bar = picture == 0 ? i / 400 / 100 : i % 400 * 3 / 400;

            not_black[i / 8] |= (guint8) ((bar != 0) << (7 - i % 8));
            not_red[i / 8] |= (guint8) ((bar != 2) << (7 - i % 8));
        }
        assert_payload (log, 0x10, picture, not_black, sizeof not_black);
        assert_payload (log, 0x13, picture, not_red, sizeof not_red);
    }
}

static void
assert_sheet_and_luts (const GByteArray *log)
{
    g_autofree char *stream = g_strdelimit (test_describe_log (log), "\n", '|');

    g_assert_cmpstr (stream, ==,
                     "40:|06: 17 17 17|01: 03 00 2B 2B 09|04:|00: AF|30: 3A|61: 01 90 01 2C|82: 12|"
                     "50: 77|20: (44)|22: (42)|23: (42)|24: (42)|10: (15000)|13: (15000)|12:|"
                     "10: (15000)|13: (15000)|12:|50: F7|02:|07: A5|");
    assert_payload (log, 0x20, 0, (guint8[44]){ 0x00, 14, 14, 0, 0, 1 }, 44);
    assert_payload (log, 0x22, 0, (guint8[42]){ 0xB0, 8, 20, 0, 0, 1 }, 42);
    assert_payload (log, 0x23, 0, (guint8[42]){ 0x60, 14, 14, 0, 0, 1 }, 42);
    assert_payload (log, 0x24, 0, (guint8[42]){ 0x90, 14, 14, 0, 0, 1 }, 42);
    assert_ghosting_planes (log);
}

static TestUno *
plug_in (TestPort *port, const char *panel)
{
    test_port_init (port);
    test_write_text ("set.regs", listing);
    return test_uno_new (port->board_end, wf_panel_find (panel, NULL));
}

static void
test_trial (void)
{
    g_auto (TestPort) port = { NULL };
    g_autoptr (TestUno) uno = plug_in (&port, "GDEW042Z15");
    WfChip *chip = test_uno_get_chip (uno);
    g_auto (Call) call = { NULL };
    g_autoptr (json_t) result = NULL;

    chip->temperature = 27 * WF_DEGREE;
    start_call (&call, "trial set.regs --json --yes");
    finish_call (&call, uno, 0);
    assert_sheet_and_luts (chip->log);
    g_assert_true (chip->asleep);
    result = json_loads (strchr (call.output, '{'), 0, NULL);
    g_assert_cmpstr (json_string_value (json_object_get (result, "board")), ==, "Arduino UNO");
    g_assert_cmpfloat (json_number_value (json_object_get (result, "temperature")), ==, 27);
    g_assert_cmpfloat_with_epsilon (
        json_number_value (json_array_get (json_object_get (result, "measured_ms"), 0)), 280 + 120,
        4);
    g_test_message ("%u bytes of static RAM, %u of stack; %u simulated ms",
                    test_uno_get_static_ram (uno), test_uno_get_deepest_stack (uno),
                    (guint) chip->now);
    g_assert_cmpuint (test_uno_get_static_ram (uno), >, sizeof ((BridgeCore *) NULL)->history);
    g_assert_cmpuint (test_uno_get_static_ram (uno) + test_uno_get_deepest_stack (uno), <,
                      UNO_RAM * 3 / 4);
}

static void
test_other_polarity (void)
{
    g_auto (TestPort) port = { NULL };
    g_autoptr (TestUno) uno = plug_in (&port, "GDEM0122T61");
    g_autoptr (WfBridge) bridge = test_open_virtual ();
    g_autoptr (WfTrial) trial = test_trial_of_sample ("gdem0122t61-partial");
    g_autoptr (WfSet) set = test_load_sample ("gdem0122t61-partial");
    const GByteArray *log = test_uno_get_chip (uno)->log;
    g_auto (Call) call = { NULL };

    g_assert_true (wf_set_save (set, "set.xml", WF_FORMAT_XML, NULL, NULL, NULL));
    start_call (&call, "trial set.xml");
    finish_call (&call, uno, 0);
    test_assert_lacks (call.output, "warning");
    test_pass_trial (bridge, trial);
    g_assert_cmpmem (log->data, log->len, bridge->kit->chip.log->data, bridge->kit->chip.log->len);
}

static void
test_read (gconstpointer panel)
{
    g_auto (TestPort) port = { NULL };
    g_autoptr (TestUno) uno = plug_in (&port, panel);
    g_autofree char *words = g_strconcat ("read -o out.bin --length 600 --panel ", panel, NULL);
    g_auto (Call) call = { NULL };
    g_autoptr (GBytes) read = NULL;
    guint8 image[600];

    for (guint i = 0; i < sizeof image; i++)
        image[i] = (guint8) (i * 7 + i / 256);
    test_uno_get_chip (uno)->image = g_bytes_new (image, sizeof image);
    start_call (&call, words);
    finish_call (&call, uno, 0);
    read = test_read_bytes ("out.bin");
    g_assert_cmpmem (g_bytes_get_data (read, NULL), (int) g_bytes_get_size (read), image,
                     sizeof image);
}

/* After Ctrl-C the host turns the panel off. After a kill, the firmware must. */
static void
test_signal (gconstpointer data)
{
    const int number = GPOINTER_TO_INT (data);
    g_auto (TestPort) port = { NULL };
    g_autoptr (TestUno) uno = plug_in (&port, "GDEW042Z15");
    const WfChip *chip = test_uno_get_chip (uno);
    g_auto (Call) call = { NULL };

    start_call (&call, "trial set.regs --yes --repeat 1000");
    while (chip->old_codes == NULL && !call.is_over) {
        test_uno_step (uno);
        g_main_context_iteration (NULL, FALSE);
    }
    g_assert_true (chip->powered);
    g_subprocess_send_signal (call.process, number);
    finish_call (&call, number == SIGINT ? uno : NULL, number == SIGINT ? 1 : -1);
    if (number == SIGINT)
        test_assert_contains (call.output, "cancelled. The panel is off [cancelled]");
    else
        test_uno_run (uno, 500 + BRIDGE_SILENCE_MS);
    g_assert_false (chip->powered);
}

#define LEGACY_UART(name, type)                                                                    \
    "P: /devices/platform/serial8250/tty/" name "\nE: SUBSYSTEM=tty\nA: type=" type "\\n\n"        \
    "L: device=../../../serial8250\n\n"

/* The UARTs have no device files, so a listing that tried to open them would leave both out. */
static void
test_ports (void)
{
    g_auto (TestPort) port = { NULL };
    g_autoptr (TestRun) run = NULL;

    test_port_init (&port);
    g_assert_true (umockdev_testbed_add_from_string (
        port.testbed, LEGACY_UART ("ttyS70", "4") LEGACY_UART ("ttyS71", "0"), NULL));
    run = test_waveform ("ports");
    g_assert_cmpint (run->status, ==, 0);
    test_assert_contains (run->out, TEST_PORT "  Arduino Uno, USB 2341:0043, serial number 8573\n");
    test_assert_contains (run->out, "/dev/ttyS70");
    test_assert_lacks (run->out, "ttyS71");
    test_assert_contains (run->out, "virtual");
}

static void
assert_refused (const char *complaint)
{
    g_auto (Call) call = { NULL };

    test_write_text ("set.regs", listing);
    start_call (&call, "trial set.regs");
    finish_call (&call, NULL, 1);
    test_assert_contains (call.output, complaint);
}

static void
test_port_errors (void)
{
    g_auto (TestPort) port = { NULL };
    WfTransport *other_user;

    test_port_init (&port);
    other_user = wf_serial_open (TEST_PORT, NULL);
    g_assert_nonnull (other_user);
    assert_refused ("[in-use]");
    other_user->free (other_user);
    assert_refused ("flash firmware/waveform-bridge");
}

/* The superuser may open anything, unless it lays that right down. */
static void
heed_permissions (gboolean heeds)
{
    struct __user_cap_header_struct header = { _LINUX_CAPABILITY_VERSION_3 };
    struct __user_cap_data_struct rights[_LINUX_CAPABILITY_U32S_3];

    g_assert_cmpint (syscall (SYS_capget, &header, rights), ==, 0);
    rights[0].effective = rights[0].permitted & ~(heeds ? 1U << CAP_DAC_OVERRIDE : 0);
    g_assert_cmpint (syscall (SYS_capset, &header, rights), ==, 0);
}

static void
test_no_permission (void)
{
    g_auto (TestPort) port = { NULL };
    g_autoptr (GError) error = NULL;

    test_port_init (&port);
    g_assert_no_errno (fchmod (port.terminal, 0));
    heed_permissions (TRUE);
    g_assert_null (wf_bridge_open (TEST_PORT, 0, NULL, &error));
    heed_permissions (FALSE);
    g_assert_error (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_PERMISSION);
    test_assert_contains (error->message, "dialout");
}

static void
test_no_heap (void)
{
    g_autoptr (TestRun) run = test_run ("avr-nm", g_getenv ("WAVEFORM_FIRMWARE"));

    test_assert_contains (run->out, " main\n");
    test_assert_lacks (run->out, "alloc");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/uno/ports", test_ports);
    g_test_add_func ("/uno/trial", test_trial);
    g_test_add_func ("/uno/other-polarity", test_other_polarity);
    g_test_add_data_func ("/uno/read-otp", "GDEW042Z15", test_read);
    g_test_add_data_func ("/uno/read-flash", "GDEW075T8", test_read);
    g_test_add_data_func ("/uno/ctrl-c", GINT_TO_POINTER (SIGINT), test_signal);
    g_test_add_data_func ("/uno/killed", GINT_TO_POINTER (SIGKILL), test_signal);
    g_test_add_func ("/uno/port-errors", test_port_errors);
    g_test_add_func ("/uno/no-permission", test_no_permission);
    g_test_add_func ("/uno/no-heap", test_no_heap);
    return g_test_run ();
}
