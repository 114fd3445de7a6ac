#include "chip.h"

#include <string.h>

#define POWER_MS 60
#define BRIEF_MS 8
#define UNDRIVEN 0xFF
#define ROOM_TEMPERATURE (23 * WF_DEGREE)

void
wf_chip_init (WfChip *chip)
{
    *chip = (WfChip){ .temperature = ROOM_TEMPERATURE,
                      .pins = { TRUE, TRUE, TRUE, TRUE },
                      .opcode = -1,
                      .answer = g_byte_array_new (),
                      .flash_request = g_byte_array_new () };
    for (guint i = 0; i < WF_BUS_MAX_PLANES; i++)
        chip->planes[i] = g_byte_array_new ();
    wf_screen_init (&chip->screen);
}

void
wf_chip_clear (WfChip *chip)
{
    for (guint i = 0; i < WF_BUS_MAX_PLANES; i++)
        g_byte_array_unref (chip->planes[i]);
    wf_screen_clear (&chip->screen);
    wf_registers_clear (&chip->registers);
    g_clear_pointer (&chip->image, g_bytes_unref);
    g_clear_pointer (&chip->stock, wf_set_free);
    g_clear_pointer (&chip->log, g_byte_array_unref);
    g_byte_array_unref (chip->answer);
    g_byte_array_unref (chip->flash_request);
    g_free (chip->old_codes);
    g_free (chip->objection);
}

void
wf_chip_object (WfChip *chip, const char *format, ...)
{
    va_list arguments;

    if (chip->objection != NULL)
        return;
    va_start (arguments, format);
    chip->objection = g_strdup_vprintf (format, arguments);
    va_end (arguments);
}

static void
reset (WfChip *chip)
{
    chip->powered = chip->asleep = chip->program_mode = chip->bypass = chip->plays_stock = FALSE;
    chip->busy_until = 0;
    chip->opcode = -1;
    wf_registers_clear (&chip->registers);
    g_byte_array_set_size (chip->answer, 0);
    for (guint i = 0; i < WF_BUS_MAX_PLANES; i++)
        g_byte_array_set_size (chip->planes[i], 0);
}

void
wf_chip_attach (WfChip *chip, const WfTarget *target)
{
    chip->stock_is_current &=
        chip->stock != NULL && wf_set_get_controller (chip->stock) == target->controller;
    chip->target = *target;
    chip->was_reset = FALSE;
    g_clear_pointer (&chip->old_codes, g_free);
    reset (chip);
    wf_screen_resize (&chip->screen, target->width, target->height);
}

void
wf_chip_set_pin (WfChip *chip, BridgePin pin, gboolean high)
{
    if (pin == BRIDGE_PIN_RESET && !high) {
        reset (chip);
        chip->was_reset = TRUE;
    } else if (pin == BRIDGE_PIN_FLASH_CS && high) {
        g_byte_array_set_size (chip->flash_request, 0);
        chip->flash_answered = 0;
    }
    chip->pins[pin] = high;
}

gboolean
wf_chip_busy_is_high (const WfChip *chip)
{
    return chip->target.bus == NULL ||
           (chip->now < chip->busy_until) == chip->target.bus->busy_level;
}

static void
stay_busy (WfChip *chip, double milliseconds)
{
    chip->busy_until = chip->now + (gint64) (milliseconds + 0.5);
}

static gboolean
has (const WfChip *chip, WfBusBits bits)
{
    return wf_registers_have (&chip->registers, bits);
}

static void
activate (WfChip *chip)
{
    const WfBusControl *control = chip->target.bus->control;
    const GByteArray *given = chip->registers.payloads[chip->target.bus->forced_opcode];

    if (has (chip, control->sense))
        chip->latched_temperature = chip->temperature;
    else if (has (chip, control->load) && given != NULL && given->len > 0)
        chip->latched_temperature =
            (gint8) given->data[0] * WF_DEGREE + (given->len > 1 ? given->data[1] >> 4 : 0);
    if (has (chip, control->load))
        wf_chip_load_slot (chip);
    chip->powered |= has (chip, control->power_on);
    stay_busy (chip, has (chip, control->display) ? wf_chip_refresh (chip) : BRIEF_MS);
    chip->powered &= !has (chip, control->power_off);
}

static void
answer_with_temperature (WfChip *chip)
{
    const WfBus *bus = chip->target.bus;
    const guint reading = (guint) chip->temperature & ~(bus->sense_step - 1U);

    g_byte_array_append (chip->answer,
                         (guint8[]){ (guint8) (reading >> 4), (guint8) (reading << 4) },
                         bus->sense_length);
    if (bus->control == NULL)
        stay_busy (chip, BRIEF_MS);
}

static void
start_action (WfChip *chip, WfBusRole role)
{
    switch (role) {
    case WF_BUS_POWER_ON:
    case WF_BUS_POWER_OFF:
        chip->powered = role == WF_BUS_POWER_ON;
        stay_busy (chip, POWER_MS);
        break;
    case WF_BUS_SLEEP:
        if (chip->powered)
            wf_chip_object (chip, _ ("it was put to sleep with its supplies on"));
        chip->asleep = TRUE;
        break;
    case WF_BUS_SOFT_RESET:
        wf_registers_clear (&chip->registers);
        stay_busy (chip, BRIEF_MS);
        break;
    case WF_BUS_REFRESH:
        stay_busy (chip, wf_chip_refresh (chip));
        break;
    case WF_BUS_ACTIVATE:
        activate (chip);
        break;
    case WF_BUS_RELOAD:
        stay_busy (chip, BRIEF_MS);
        break;
    case WF_BUS_SENSE:
        answer_with_temperature (chip);
        break;
    case WF_BUS_READ_MEMORY:
        wf_chip_answer_with_memory (chip);
        break;
    case WF_BUS_READ_SLOT:
        wf_chip_answer_with_slot (chip);
        break;
    case WF_BUS_PROGRAM_MODE:
        chip->program_mode = TRUE;
        break;
    default:
        break;
    }
}

/* Returns why the chip would not take the command, or NULL. */
static const char *
find_refusal (const WfChip *chip, guint8 opcode)
{
    const WfBusRole role = chip->target.bus->roles[opcode];

    if (wf_controller_can_burn (chip->target.controller, opcode) && role != WF_BUS_BYPASS &&
        role != WF_BUS_PROGRAM_MODE)
        /* Translators: this and the next six follow "command 0x12"; "it" is the chip. */
        return _ ("would burn its OTP, or is a step towards that");
    if (role == WF_BUS_FORBIDDEN)
        return _ ("is none that it is known to have");
    if (!chip->was_reset || !chip->pins[BRIDGE_PIN_RESET])
        return _ ("came before the end of a reset");
    if (chip->asleep)
        return _ ("came while it was in deep sleep");
    if (chip->now < chip->busy_until)
        return _ ("came while it was busy");
    if (chip->bypass && role != WF_BUS_BYPASS)
        return _ ("came while the bus led to the flash");
    if (chip->program_mode && role != WF_BUS_WINDOW && role != WF_BUS_READ_MEMORY)
        return _ ("came in program mode, which only a reset ends");
    return NULL;
}

static GByteArray *
find_plane (const WfChip *chip)
{
    const WfBusLayout *layout = &chip->target.bus->layouts[0];

    return chip->planes[layout->planes[0].opcode == chip->opcode ? 0 : 1];
}

/* A command with data acts on its first byte, so that leaving the byte out has no effect. */
static gboolean
acts_on_data (const WfBus *bus, guint8 opcode)
{
    const WfBusStep *const lists[] = { bus->refresh, bus->power_off };

    for (guint i = 0; i < G_N_ELEMENTS (lists); i++) {
        for (const WfBusStep *step = lists[i]; step->kind != WF_BUS_END; step++) {
            if (step->kind == WF_BUS_SEND && step->opcode == opcode)
                return step->length > 0;
        }
    }
    return FALSE;
}

static void
take_command (WfChip *chip, guint8 opcode)
{
    const WfBusRole role = chip->target.bus->roles[opcode];
    const char *refusal = find_refusal (chip, opcode);

    chip->opcode = refusal == NULL ? opcode : -1;
    if (refusal != NULL) {
        /* Translators: %s is a phrase such as "came while it was busy"; "it" is the chip. */
        wf_chip_object (chip, _ ("command 0x%02X %s"), opcode, refusal);
        return;
    }
    g_byte_array_set_size (chip->answer, 0);
    chip->answered = 0;
    chip->plays_stock &= role != WF_BUS_TABLE;
    if (role == WF_BUS_PLANE)
        g_byte_array_set_size (find_plane (chip), 0);
    if (!acts_on_data (chip->target.bus, opcode))
        start_action (chip, role);
    wf_registers_write (&chip->registers, opcode, NULL, 0);
}

static void
take_data (WfChip *chip, guint8 byte)
{
    const WfBusRole role = chip->target.bus->roles[chip->opcode];
    GByteArray *payload =
        role == WF_BUS_PLANE ? find_plane (chip) : chip->registers.payloads[chip->opcode];

    g_byte_array_append (payload, &byte, 1);
    if (payload->len > 1)
        return;
    if (role == WF_BUS_BYPASS)
        chip->bypass = (byte & 1) != 0;
    else if (role == WF_BUS_WINDOW && byte != 0)
        wf_chip_object (chip, _ ("it was told to raise its programming voltage"));
    else if (acts_on_data (chip->target.bus, (guint8) chip->opcode))
        start_action (chip, role);
}

void
wf_chip_write (WfChip *chip, guint8 byte)
{
    if (chip->log != NULL)
        g_byte_array_append (chip->log, (guint8[]){ (guint8) chip->pins[BRIDGE_PIN_DC], byte }, 2);
    if (chip->target.bus == NULL)
        return;
    if (!chip->pins[BRIDGE_PIN_FLASH_CS])
        wf_chip_write_flash (chip, byte);
    else if (chip->pins[BRIDGE_PIN_CS])
        wf_chip_object (chip, _ ("a byte came while it was not selected"));
    else if (!chip->pins[BRIDGE_PIN_DC])
        take_command (chip, byte);
    else if (chip->opcode >= 0)
        take_data (chip, byte);
    else
        wf_chip_object (chip, _ ("data came with no command before it"));
}

guint8
wf_chip_read (WfChip *chip)
{
    if (chip->target.bus == NULL)
        return UNDRIVEN;
    if (!chip->pins[BRIDGE_PIN_FLASH_CS])
        return wf_chip_read_flash (chip);
    if (chip->pins[BRIDGE_PIN_CS] || !chip->pins[BRIDGE_PIN_DC] || chip->now < chip->busy_until ||
        chip->answer->len == 0)
        wf_chip_object (chip, _ ("it was read when it had nothing to give"));
    return chip->answered < chip->answer->len ? chip->answer->data[chip->answered++] : UNDRIVEN;
}
