/* The emulated controller's OTP or flash. */
#include "chip.h"

#include <string.h>

#define ERASED 0xFF
#define DUMMY 0x5A
#define FLASH_READ_LENGTH 4

static guint8
memory_at (const WfChip *chip, gsize address)
{
    gsize size = 0;
    const guint8 *bytes = chip->image != NULL ? g_bytes_get_data (chip->image, &size) : NULL;

    return address < size ? bytes[address] : ERASED;
}

static void
decode_image (WfChip *chip)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();

    wf_read_options_set_format (options, WF_FORMAT_OTP);
    wf_read_options_set_controller (options, chip->target.controller);
    g_clear_pointer (&chip->stock, wf_set_free);
    if (chip->image != NULL)
        chip->stock = wf_set_parse (chip->image, options, NULL, NULL);
    chip->stock_is_current = TRUE;
}

const WfBand *
wf_chip_find_stock_band (WfChip *chip, int temperature, int display_mode)
{
    int band = -1;

    if (!chip->stock_is_current)
        decode_image (chip);
    if (chip->stock != NULL && wf_set_get_n_bands (chip->stock) > 0)
        band = wf_set_pick_band (chip->stock, temperature, display_mode);
    return band >= 0 ? wf_set_get_band (chip->stock, band) : NULL;
}

void
wf_chip_load_slot (WfChip *chip)
{
    const WfBus *bus = chip->target.bus;
    const int display_mode = wf_registers_have (&chip->registers, bus->second_mode) ? 2 : 1;
    const WfBand *band = wf_chip_find_stock_band (chip, chip->latched_temperature, display_mode);
    gsize address;

    chip->plays_stock = band == NULL || bus->memory.slot == NULL;
    if (chip->plays_stock)
        return;
    address = (gsize) wf_band_get_slot (band) * bus->memory.slot_size;
    for (const WfBusRegister *reg = bus->memory.slot; reg->length > 0; reg++) {
        guint8 bytes[G_MAXUINT8];

        for (guint i = 0; i < reg->length; i++)
            bytes[i] = memory_at (chip, address++);
        wf_registers_write (&chip->registers, reg->opcode, bytes, reg->length);
    }
}

static void
answer (WfChip *chip, guint8 byte)
{
    g_byte_array_append (chip->answer, &byte, 1);
}

void
wf_chip_answer_with_slot (WfChip *chip)
{
    const WfBusMemory *memory = &chip->target.bus->memory;

    for (const WfBusRegister *reg = memory->slot; reg->length > 0; reg++) {
        const GByteArray *payload = chip->registers.payloads[reg->opcode];

        for (guint i = 0; i < reg->length; i++)
            answer (chip, payload != NULL && i < payload->len ? payload->data[i] : 0);
    }
    while (chip->answer->len < memory->slot_size)
        answer (chip, 0);
}

void
wf_chip_answer_with_memory (WfChip *chip)
{
    const WfBusMemory *memory = &chip->target.bus->memory;

    if (memory->dummy == WF_BUS_ONE_DUMMY ||
        (memory->dummy == WF_BUS_MAYBE_DUMMY && chip->sends_doubtful_dummy))
        answer (chip, DUMMY);
    for (gsize address = 0; address < memory->size; address++)
        answer (chip, memory_at (chip, address));
}

void
wf_chip_write_flash (WfChip *chip, guint8 byte)
{
    const char *harmless = chip->target.bus->flash_opcodes;

    if (!chip->bypass)
        wf_chip_object (chip, _ ("the flash was addressed while the controller held its bus"));
    else if (chip->flash_request->len == 0 && (byte == 0 || strchr (harmless, byte) == NULL))
        wf_chip_object (chip, _ ("flash command 0x%02X could write or erase"), byte);
    g_byte_array_append (chip->flash_request, &byte, 1);
}

guint8
wf_chip_read_flash (WfChip *chip)
{
    const guint8 *request = chip->flash_request->data;

    if (chip->flash_request->len != FLASH_READ_LENGTH ||
        request[0] != chip->target.bus->flash_read) {
        wf_chip_object (chip, _ ("the flash was read with no read command and address"));
        return ERASED;
    }
    return memory_at (chip,
                      (request[1] << 16 | request[2] << 8 | request[3]) + chip->flash_answered++);
}
