#include "uno.h"

#include <avr_ioport.h>
#include <avr_uart.h>
#include <poll.h>
#include <sim_avr.h>
#include <sim_elf.h>
#include <string.h>
#include <unistd.h>

#define CYCLES_PER_MS 16000
#define LONGEST_REQUEST_MS (BRIDGE_MAX_WAIT_MS + 500)
#define BOOT_MS 30
#define BOOT_LOADER_SWALLOWS 13
#define BOOT_NOISE "\x14\x10 ets boot:0x13\r\n\0\xFF\xFE"

/* Bits of ports B and D, for the Arduino pins 8 to 13, and 6 and 7. */
enum {
    RST,
    DC,
    CS,
    SDA,
    FMSDO,
    SCK
};
enum {
    MFCSB = 6,
    BUSY
};

struct TestUno {
    avr_t *avr;
    elf_firmware_t firmware;
    WfChip chip;
    int line;
    GByteArray *input;
    guint swallowed;
    gboolean uart_is_full;
    guint8 last_output;
    gint64 active_until;
    guint lowest_stack;

    gboolean sck;
    guint8 shifter;
    guint n_bits;
};

static avr_irq_t *
pin_of (const TestUno *uno, char port, int bit)
{
    return avr_io_getirq (uno->avr, AVR_IOCTL_IOPORT_GETIRQ (port), bit);
}

static avr_irq_t *
uart_of (const TestUno *uno, int signal)
{
    return avr_io_getirq (uno->avr, AVR_IOCTL_UART_GETIRQ ('0'), signal);
}

/* The level must be declared external, or simavr lets the pull-up win. */
static void
drive (const TestUno *uno, char port, int bit, gboolean high)
{
    avr_ioport_external_t external = { .name = (guint) port & 0x7F,
                                       .mask = (guint8) (1 << bit),
                                       .value = (guint8) (high << bit) };

    avr_ioctl (uno->avr, AVR_IOCTL_IOPORT_SET_EXTERNAL (port), &external);
    avr_raise_irq (pin_of (uno, port, bit), (guint) high);
}

static void
on_clock (G_GNUC_UNUSED avr_irq_t *irq, guint32 level, void *data)
{
    TestUno *uno = data;
    const gboolean rises = level != 0 && !uno->sck;
    avr_ioport_state_t state;
    gboolean from_flash;

    uno->sck = level != 0;
    if (!rises)
        return;
    avr_ioctl (uno->avr, AVR_IOCTL_IOPORT_GETSTATE ('B'), &state);
    from_flash = !uno->chip.pins[BRIDGE_PIN_FLASH_CS] && uno->chip.flash_request->len == 4;
    if ((state.ddr >> SDA & 1) == 0 || from_flash) {
        uno->shifter = (guint8) (uno->n_bits == 0 ? wf_chip_read (&uno->chip) : uno->shifter << 1);
        drive (uno, 'B', from_flash ? FMSDO : SDA, uno->shifter >> 7);
    } else {
        uno->shifter = (guint8) (uno->shifter << 1 | (state.port >> SDA & 1));
        if (uno->n_bits == 7)
            wf_chip_write (&uno->chip, uno->shifter);
    }
    uno->n_bits = (uno->n_bits + 1) % 8;
}

/* No control line may move inside a byte. */
static void
on_control (avr_irq_t *irq, guint32 level, void *data)
{
    static const BridgePin pins[] = { [RST] = BRIDGE_PIN_RESET,
                                      [DC] = BRIDGE_PIN_DC,
                                      [CS] = BRIDGE_PIN_CS,
                                      [MFCSB] = BRIDGE_PIN_FLASH_CS };
    TestUno *uno = data;

    if (uno->chip.pins[pins[irq->irq]] == (level != 0))
        return;
    g_assert_cmpuint (uno->n_bits, ==, 0);
    wf_chip_set_pin (&uno->chip, pins[irq->irq], level != 0);
}

static void
on_output (G_GNUC_UNUSED avr_irq_t *irq, guint32 value, void *data)
{
    TestUno *uno = data;
    const guint8 byte = (guint8) value;

    g_assert_cmpint (write (uno->line, &byte, 1), ==, 1);
    if (byte == 0 && uno->last_output != 0)
        uno->active_until = uno->chip.now + 30;
    uno->last_output = byte;
}

static void
on_flow (avr_irq_t *irq, guint32 value, void *data)
{
    ((TestUno *) data)->uart_is_full = irq->irq == UART_IRQ_OUT_XOFF && value != 0;
}

static void
wire_up (TestUno *uno)
{
    guint32 no_printing_or_sleeping = 0;

    avr_ioctl (uno->avr, AVR_IOCTL_UART_SET_FLAGS ('0'), &no_printing_or_sleeping);
    avr_irq_register_notify (uart_of (uno, UART_IRQ_OUTPUT), on_output, uno);
    avr_irq_register_notify (uart_of (uno, UART_IRQ_OUT_XON), on_flow, uno);
    avr_irq_register_notify (uart_of (uno, UART_IRQ_OUT_XOFF), on_flow, uno);
    avr_irq_register_notify (pin_of (uno, 'B', SCK), on_clock, uno);
    avr_irq_register_notify (pin_of (uno, 'D', MFCSB), on_control, uno);
    for (int bit = RST; bit <= CS; bit++)
        avr_irq_register_notify (pin_of (uno, 'B', bit), on_control, uno);
}

static void
stay_quiet (G_GNUC_UNUSED avr_t *avr, G_GNUC_UNUSED const int level,
            G_GNUC_UNUSED const char *format, G_GNUC_UNUSED va_list arguments)
{
}

TestUno *
test_uno_new (int line, const WfPanel *panel)
{
    TestUno *uno = g_new0 (TestUno, 1);
    WfTarget target;

    avr_global_logger_set (stay_quiet);
    g_assert_cmpint (elf_read_firmware (g_getenv ("WAVEFORM_FIRMWARE"), &uno->firmware), ==, 0);
    uno->avr = avr_make_mcu_by_name ("atmega328p");
    avr_init (uno->avr);
    uno->firmware.frequency = CYCLES_PER_MS * 1000;
    avr_load_firmware (uno->avr, &uno->firmware);
    uno->line = line;
    uno->input = g_byte_array_new ();
    uno->lowest_stack = uno->avr->ramend;
    wf_target_init (&target, wf_panel_get_controller (panel), NULL);
    target.panel = panel;
    wf_panel_get_size (panel, &target.width, &target.height);
    wf_chip_init (&uno->chip);
    wf_chip_attach (&uno->chip, &target);
    uno->chip.log = g_byte_array_new ();
    wire_up (uno);
    test_uno_run (uno, BOOT_MS);
    return uno;
}

void
test_uno_free (TestUno *uno)
{
    avr_terminate (uno->avr);
    wf_chip_clear (&uno->chip);
    g_byte_array_unref (uno->input);
    g_free (uno);
}

WfChip *
test_uno_get_chip (TestUno *uno)
{
    return &uno->chip;
}

void
test_uno_run (TestUno *uno, guint milliseconds)
{
    avr_t *avr = uno->avr;

    while (milliseconds-- > 0) {
        uno->chip.now++;
        while (uno->input->len > 0 && !uno->uart_is_full) {
            avr_raise_irq (uart_of (uno, UART_IRQ_INPUT), uno->input->data[0]);
            g_byte_array_remove_index (uno->input, 0);
            uno->active_until = uno->chip.now + LONGEST_REQUEST_MS;
        }
        drive (uno, 'D', BUSY, wf_chip_busy_is_high (&uno->chip));
        while (avr->cycle < (avr_cycle_count_t) uno->chip.now * CYCLES_PER_MS) {
            if (avr_run (avr) == cpu_Crashed)
                g_error ("the firmware crashed");
            uno->lowest_stack =
                MIN (uno->lowest_stack, (guint) (avr->data[R_SPH] << 8 | avr->data[R_SPL]));
        }
    }
}

/* Opening the port restarts a real board: its boot loader takes the first bytes, and chatters. */
static void
hear_host (TestUno *uno, int timeout_ms)
{
    struct pollfd source = { uno->line, POLLIN, 0 };
    guint8 bytes[256];
    gssize count = 0;

    if (poll (&source, 1, timeout_ms) > 0)
        count = read (uno->line, bytes, sizeof bytes);
    if (count < 0)
        g_usleep (1000);
    for (gssize i = 0; i < count; i++) {
        if (uno->swallowed == BOOT_LOADER_SWALLOWS)
            g_byte_array_append (uno->input, bytes + i, 1);
        else if (uno->swallowed++ == 0)
            g_assert_cmpint (write (uno->line, BOOT_NOISE, sizeof BOOT_NOISE - 1), >, 0);
    }
}

void
test_uno_step (TestUno *uno)
{
    hear_host (uno, uno->chip.now < uno->active_until || uno->input->len > 0 ? 0 : 5);
    if (uno->chip.now < uno->active_until || uno->input->len > 0)
        test_uno_run (uno, 1);
}

guint
test_uno_get_deepest_stack (const TestUno *uno)
{
    return uno->avr->ramend - uno->lowest_stack;
}

guint
test_uno_get_static_ram (const TestUno *uno)
{
    return uno->firmware.datasize + uno->firmware.bsssize;
}
