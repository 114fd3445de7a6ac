/* Tables for the uc8176 on the GDEW042Z15. Made by Waveform: edit the set, not this file.
 * Evidence for the LUT layout (real-data): two dumps and many drivers agree; the gate-on and
 * vcom-hv bytes are inferred from the UC8151C.
 * Set bit 5 of the panel setting (0x00), or the chip plays its OTP instead. Bit 4 selects
 * the mode: set for kw, clear for kwr.
 * 名 "quoted" & more
 * Arbitrary values, to test the format. Never send them to a panel.
 */
/* waveform-set: controller=uc8176 panel=GDEW042Z15 mode=kw */
#ifndef UC8176_WAVEFORM_H
#define UC8176_WAVEFORM_H

#include <stdint.h>

#define UC8176_BANDS 2

/* On AVR the tables stay in flash, so read them with uc8176_copy(). */
#if defined(__AVR__) && !defined(__AVR_TINY__)
#define UC8176_FLASH __attribute__((__progmem__))
#else
#define UC8176_FLASH
#endif

/* Band 0: T <= 5, mode kw
 * cold
 * A band's note.
 */
/* waveform-band: name=uc8176_band0 mode=kw limit=5 registers=01:power,20:vcom,21:ww,22:kw,23:wk,24:kk,30:rate,50:extra0,82:vcom_dc */
static const uint8_t uc8176_band0_power[5] UC8176_FLASH = { /* register 0x01 */
    0x00,
    0x00, /* vcom-hv false, vgh 16.0 V */
    0x2B, /* vdh 11.0 V */
    0x2B, /* vdl -11.0 V */
    0x03, /* vdhr 3.0 V */
};
static const uint8_t uc8176_band0_vcom[44] UC8176_FLASH = { /* register 0x20 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 0: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 1: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 2: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 3: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 4: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 5: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* vcom, group 6: empty */
    0x00, /* gate-on bits */
    0x00, /* vcom-hv bits */
};
static const uint8_t uc8176_band0_ww[42] UC8176_FLASH = { /* register 0x21 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 0: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 1: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 2: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 3: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 4: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 5: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* ww, group 6: empty */
};
static const uint8_t uc8176_band0_kw[42] UC8176_FLASH = { /* register 0x22 */
    0x65, 0x17, 0x14, 0x00, 0x00, 0x02, /* kw, group 0: 2 x (vdh 23, vdl 20) */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* kw, group 1: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* kw, group 2: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* kw, group 3: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* kw, group 4: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* kw, group 5: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* kw, group 6: empty */
};
#define uc8176_band0_wk uc8176_band0_ww /* register 0x23 */
#define uc8176_band0_kk uc8176_band0_ww /* register 0x24 */
static const uint8_t uc8176_band0_rate[1] UC8176_FLASH = { /* register 0x30 */
    0x32, /* frame-rate 86 Hz */
};
static const uint8_t uc8176_band0_extra0[1] UC8176_FLASH = { /* register 0x50 */
    0x97,
};
static const uint8_t uc8176_band0_vcom_dc[1] UC8176_FLASH = { /* register 0x82 */
    0x12, /* vcom-dc -1.0 V */
};

/* Band 1: T > 5, mode kw
 */
/* waveform-band: name=uc8176_band1 mode=kw registers=01:power,20:vcom,21:ww,22:kw,23:wk,24:kk,30:rate,82:vcom_dc */
static const uint8_t uc8176_band1_power[4] UC8176_FLASH = { /* register 0x01 */
    0x03,
    0x00, /* vcom-hv false, vgh 16.0 V */
    0x26, /* vdh 10.0 V */
    0x26, /* vdl -10.0 V */
};
#define uc8176_band1_vcom uc8176_band0_vcom /* register 0x20 */
#define uc8176_band1_ww uc8176_band0_ww /* register 0x21 */
#define uc8176_band1_kw uc8176_band0_ww /* register 0x22 */
static const uint8_t uc8176_band1_wk[42] UC8176_FLASH = { /* register 0x23 */
    0x40, 0x09, 0x00, 0x00, 0x00, 0x01, /* wk, group 0: 1 x (vdh 9) */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* wk, group 1: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* wk, group 2: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* wk, group 3: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* wk, group 4: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* wk, group 5: empty */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, /* wk, group 6: empty */
};
#define uc8176_band1_kk uc8176_band0_ww /* register 0x24 */
static const uint8_t uc8176_band1_rate[1] UC8176_FLASH = { /* register 0x30 */
    0x00, /* frame-rate raw:0x00 */
};
static const uint8_t uc8176_band1_vcom_dc[1] UC8176_FLASH = { /* register 0x82 */
    0x16, /* vcom-dc -1.2 V */
};

struct uc8176_command {
    const uint8_t *data;
    uint16_t length;
    uint8_t opcode, band, extra;
};

static const struct uc8176_command uc8176_commands[] UC8176_FLASH = {
    { uc8176_band0_power, 5, 0x01, 0, 0 },
    { uc8176_band0_vcom, 44, 0x20, 0, 0 },
    { uc8176_band0_ww, 42, 0x21, 0, 0 },
    { uc8176_band0_kw, 42, 0x22, 0, 0 },
    { uc8176_band0_wk, 42, 0x23, 0, 0 },
    { uc8176_band0_kk, 42, 0x24, 0, 0 },
    { uc8176_band0_rate, 1, 0x30, 0, 0 },
    { uc8176_band0_extra0, 1, 0x50, 0, 1 },
    { uc8176_band0_vcom_dc, 1, 0x82, 0, 0 },
    { uc8176_band1_power, 4, 0x01, 1, 0 },
    { uc8176_band1_vcom, 44, 0x20, 1, 0 },
    { uc8176_band1_ww, 42, 0x21, 1, 0 },
    { uc8176_band1_kw, 42, 0x22, 1, 0 },
    { uc8176_band1_wk, 42, 0x23, 1, 0 },
    { uc8176_band1_kk, 42, 0x24, 1, 0 },
    { uc8176_band1_rate, 1, 0x30, 1, 0 },
    { uc8176_band1_vcom_dc, 1, 0x82, 1, 0 },
};

static inline void uc8176_copy(void *to, const void *from, unsigned size)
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

static inline void uc8176_send(int band, int extra,
    void (*put)(void *user, int is_data, uint8_t byte), void *user)
{
    unsigned i, j;

    for (i = 0; i < sizeof uc8176_commands / sizeof uc8176_commands[0]; i++) {
        struct uc8176_command command;
        uint8_t byte;

        uc8176_copy(&command, &uc8176_commands[i], sizeof command);
        if (command.band != band || command.extra != extra)
            continue;
        put(user, 0, command.opcode);
        for (j = 0; j < command.length; j++) {
            uc8176_copy(&byte, command.data + j, 1);
            put(user, 1, byte);
        }
    }
}

/* Sends the band's rate, voltages and LUTs; nothing for a band that does not exist.
 * is_data is the level of the D/C pin. */
static inline void uc8176_load(int band,
    void (*put)(void *user, int is_data, uint8_t byte), void *user)
{
    uc8176_send(band, 0, put, user);
}

/* Sends the other registers that the set carries for the band, if any. */
static inline void uc8176_load_extra(int band,
    void (*put)(void *user, int is_data, uint8_t byte), void *user)
{
    uc8176_send(band, 1, put, user);
}

/* The band for a temperature, as the chip would choose it; -1 if none. */
static inline int uc8176_band(int celsius)
{
    if (celsius <= 5)
        return 0;
    return 1;
}

#endif
