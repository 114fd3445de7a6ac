/* The bridge firmware: the board round the core. Set the wiring in pins.h.
 *
 * SPI is clocked in software, as the data line must turn round for reads, and boards' SPI
 * libraries do not agree on how to give a pin back. */
#include "core.h"
#include "pins.h"

#ifdef __AVR__
/* Its digitalWrite() would take seconds for a picture. */
struct Output {
    volatile uint8_t *port;
    uint8_t mask;

    void
    attach (uint8_t pin)
    {
        port = portOutputRegister (digitalPinToPort (pin));
        mask = digitalPinToBitMask (pin);
    }

    __attribute__ ((always_inline)) void
    set (bool high) const
    {
        *port = high ? *port | mask : *port & ~mask;
    }
};
#else
struct Output {
    uint32_t number;

    void
    attach (uint32_t pin)
    {
        number = pin;
    }

    void
    set (bool high) const
    {
        digitalWrite (number, high ? HIGH : LOW);
    }
};
#endif

static Output controls[BRIDGE_PIN_FLASH_CS + 1];
static Output clock_line;
static Output data_line;
static BridgeCore core;

#ifdef NO_FLASH_PINS
static const bool has_flash_pins = false;
#else
static const bool has_flash_pins = true;
#endif

static void
send_to_host (void *, uint8_t byte)
{
    Serial.write (byte);
}

static void
set_control (void *, BridgePin pin, bool high)
{
    if (pin != BRIDGE_PIN_FLASH_CS || has_flash_pins)
        controls[pin].set (high);
}

static void
write_spi (void *, uint8_t byte)
{
    const Output sck = clock_line;
    const Output sda = data_line;

    for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
        sda.set ((byte & bit) != 0);
        sck.set (true);
        sck.set (false);
    }
}

/* The pull-up makes a missing panel read as FF, which the host knows to distrust. */
static void
release_data_line (void *, bool released)
{
    pinMode (PANEL_SDA, released ? INPUT_PULLUP : OUTPUT);
}

/* Panels read far more slowly than they write: at 2.5 MHz at most. */
static uint8_t
read_spi (void *, bool from_flash)
{
    uint8_t byte = 0;

    for (uint8_t i = 0; i < 8; i++) {
        delayMicroseconds (2);
        clock_line.set (true);
        delayMicroseconds (2);
        byte = byte << 1 | (digitalRead (from_flash ? PANEL_FMSDO : PANEL_SDA) == HIGH);
        clock_line.set (false);
    }
    return byte;
}

static bool
busy_is_high (void *)
{
    return digitalRead (PANEL_BUSY) == HIGH;
}

static uint32_t
milliseconds (void *)
{
    return millis ();
}

static void
pause_for (void *, uint8_t duration)
{
    delay (duration);
}

static const BridgeBoard board = {
    BOARD_NAME,   BRIDGE_CAN_READ | (has_flash_pins ? BRIDGE_CAN_FLASH : 0),
    send_to_host, set_control,
    write_spi,    release_data_line,
    read_spi,     busy_is_high,
    milliseconds, pause_for,
};

/* The level comes first where the board allows it, so that no select line dips. */
static void
start_output (Output *output, uint32_t pin, bool high)
{
    output->attach (pin);
    output->set (high);
    pinMode (pin, OUTPUT);
    output->set (high);
}

void
setup ()
{
    start_output (&controls[BRIDGE_PIN_CS], PANEL_CS, true);
    start_output (&controls[BRIDGE_PIN_DC], PANEL_DC, true);
    start_output (&controls[BRIDGE_PIN_RESET], PANEL_RST, true);
    start_output (&clock_line, PANEL_SCK, false);
    start_output (&data_line, PANEL_SDA, false);
    pinMode (PANEL_BUSY, INPUT_PULLUP);
    if (has_flash_pins) {
        start_output (&controls[BRIDGE_PIN_FLASH_CS], PANEL_MFCSB, true);
        pinMode (PANEL_FMSDO, INPUT_PULLUP);
    }
    Serial.begin (BRIDGE_BAUD);
    bridge_core_start (&core, &board, nullptr);
}

void
loop ()
{
    const int byte = Serial.read ();

    if (byte >= 0)
        bridge_core_receive (&core, (uint8_t) byte);
    bridge_core_poll (&core);
}
