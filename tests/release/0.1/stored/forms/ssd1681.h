/* Tables for the ssd1681 on the GDEM0122T61. Made by Waveform: edit the set, not this file.
 * Evidence for the LUT layout (real-data): drivers' tables and their timings; inner repeats
 * and gate-on are as in the datasheet.
 * Refresh with 0x22 = C7 (display mode 1) or CF (mode 2). With bit 4 set, the chip loads its
 * OTP over these tables.
 * Arbitrary values, to test the format. Never send them to a panel.
 */
/* waveform-set: controller=ssd1681 panel=GDEM0122T61 */
#ifndef SSD1681_WAVEFORM_H
#define SSD1681_WAVEFORM_H

#include <stdint.h>

#define SSD1681_BANDS 2

/* On AVR the tables stay in flash, so read them with ssd1681_copy(). */
#if defined(__AVR__) && !defined(__AVR_TINY__)
#define SSD1681_FLASH __attribute__((__progmem__))
#else
#define SSD1681_FLASH
#endif

/* Band 0: T <= 20
 */
/* waveform-band: name=ssd1681_band0 above=-128 limit=20 registers=03:gate,04:source,2C:vcom_dc,32:luts,3F:source_end */
static const uint8_t ssd1681_band0_gate[1] SSD1681_FLASH = { /* register 0x03 */
    0x10, /* vgh 16.5 V */
};
static const uint8_t ssd1681_band0_source[3] SSD1681_FLASH = { /* register 0x04 */
    0x98, /* vsh1 3.4 V */
    0x2D, /* vsh2 11.0 V */
    0x3A, /* vsl -17.0 V */
};
static const uint8_t ssd1681_band0_vcom_dc[1] SSD1681_FLASH = { /* register 0x2C */
    0x54, /* vcom-dc -2.1 V */
};
static const uint8_t ssd1681_band0_luts[153] SSD1681_FLASH = { /* register 0x32 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut0, black to black: levels of each group */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut1, black to white: levels of each group */
    0x90, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut2, white to black: levels of each group */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut3, white to white: levels of each group */
    0xA0, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, common electrode: levels of each group */
    0x05, 0x06, 0x02, 0x00, 0x00, 0x01, 0x00, /* group 0: 1 x (3 x (A 5, B 6)) */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 1: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 2: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 3: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 4: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 5: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 6: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 7: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 8: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 9: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 10: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 11: empty */
    0x77, 0x77, 0x77, 0x77, 0x77, 0x77, /* frame-rate code of each group */
    0x80, 0x00, 0x00, /* gate-on bits */
};
static const uint8_t ssd1681_band0_source_end[1] SSD1681_FLASH = { /* register 0x3F */
    0x02, /* source-end reset */
};

/* Band 1: T > 20
 */
/* waveform-band: name=ssd1681_band1 slot=4 above=20 display-mode=2 registers=03:gate,04:source,2C:vcom_dc,32:luts,3F:source_end */
static const uint8_t ssd1681_band1_gate[1] SSD1681_FLASH = { /* register 0x03 */
    0x00, /* vgh 20.0 V */
};
static const uint8_t ssd1681_band1_source[3] SSD1681_FLASH = { /* register 0x04 */
    0x34, /* vsh1 12.4 V */
    0xA8, /* vsh2 5.0 V */
    0x30, /* vsl -14.5 V */
};
static const uint8_t ssd1681_band1_vcom_dc[1] SSD1681_FLASH = { /* register 0x2C */
    0x00, /* vcom-dc 0.0 V */
};
static const uint8_t ssd1681_band1_luts[153] SSD1681_FLASH = { /* register 0x32 */
    0xA0, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut0, black to black: levels of each group */
    0x50, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut1, black to white: levels of each group */
    0x10, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut2, white to black: levels of each group */
    0x50, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* lut3, white to white: levels of each group */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, common electrode: levels of each group */
    0x0D, 0x0B, 0x01, 0x00, 0x00, 0x02, 0x00, /* group 0: 1 x (2 x (A 13, B 11)) */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 1: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 2: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 3: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 4: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 5: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 6: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 7: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 8: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 9: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 10: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* group 11: empty */
    0x62, 0x22, 0x22, 0x22, 0x22, 0x22, /* frame-rate code of each group */
    0x80, 0x00, 0x00, /* gate-on bits */
};
static const uint8_t ssd1681_band1_source_end[1] SSD1681_FLASH = { /* register 0x3F */
    0x07, /* source-end keep */
};

struct ssd1681_command {
    const uint8_t *data;
    uint16_t length;
    uint8_t opcode, band, extra;
};

static const struct ssd1681_command ssd1681_commands[] SSD1681_FLASH = {
    { ssd1681_band0_gate, 1, 0x03, 0, 0 },
    { ssd1681_band0_source, 3, 0x04, 0, 0 },
    { ssd1681_band0_vcom_dc, 1, 0x2C, 0, 0 },
    { ssd1681_band0_luts, 153, 0x32, 0, 0 },
    { ssd1681_band0_source_end, 1, 0x3F, 0, 0 },
    { ssd1681_band1_gate, 1, 0x03, 1, 0 },
    { ssd1681_band1_source, 3, 0x04, 1, 0 },
    { ssd1681_band1_vcom_dc, 1, 0x2C, 1, 0 },
    { ssd1681_band1_luts, 153, 0x32, 1, 0 },
    { ssd1681_band1_source_end, 1, 0x3F, 1, 0 },
};

static inline void ssd1681_copy(void *to, const void *from, unsigned size)
{
#ifdef __cplusplus
    uint8_t *target = static_cast<uint8_t *>(to);
    const uint8_t *source = static_cast<const uint8_t *>(from);
#else
    uint8_t *target = (uint8_t *)to;
    const uint8_t *source = (const uint8_t *)from;
#endif
    for (; size > 0; size--, target++, source++) {
#if defined(__AVR__) && !defined(__AVR_TINY__)
        __asm__("lpm\n\tmov %0, r0" : "=r"(*target) : "z"(source) : "r0");
#else
        *target = *source;
#endif
    }
}

static inline void ssd1681_send(int band, int extra,
    void (*put)(void *user, int is_data, uint8_t byte), void *user)
{
    unsigned i, j;

    for (i = 0; i < sizeof ssd1681_commands / sizeof ssd1681_commands[0]; i++) {
        struct ssd1681_command command;
        uint8_t byte;

        ssd1681_copy(&command, &ssd1681_commands[i], sizeof command);
        if (command.band != band || command.extra != extra)
            continue;
        put(user, 0, command.opcode);
        for (j = 0; j < command.length; j++) {
            ssd1681_copy(&byte, command.data + j, 1);
            put(user, 1, byte);
        }
    }
}

/* Sends the band's rate, voltages and LUTs; nothing for a band that does not exist.
 * is_data is the level of the D/C pin. */
static inline void ssd1681_load(int band,
    void (*put)(void *user, int is_data, uint8_t byte), void *user)
{
    ssd1681_send(band, 0, put, user);
}

/* Sends the other registers that the set carries for the band, if any. */
static inline void ssd1681_load_extra(int band,
    void (*put)(void *user, int is_data, uint8_t byte), void *user)
{
    ssd1681_send(band, 1, put, user);
}

/* The band for a temperature in display mode 1 or 2; -1 if none. */
static inline int ssd1681_band_in_mode(int celsius, int display_mode)
{
    if (display_mode == 1) {
        if (celsius <= -128)
            return -1;
        if (celsius <= 20)
            return 0;
        return -1;
    }
    if (display_mode == 2) {
        if (celsius <= 20)
            return -1;
        if (celsius <= 127)
            return 1;
        return -1;
    }
    return -1;
}

/* The band for a temperature, as the chip would choose it; -1 if none. */
static inline int ssd1681_band(int celsius)
{
    return ssd1681_band_in_mode(celsius, 1);
}

#endif
