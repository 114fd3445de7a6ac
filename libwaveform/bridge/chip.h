/* An emulated controller, seen from its pins. It knows only what it is sent. */
#pragma once

#include "core.h"
#include "screen.h"
#include "script.h"

typedef struct {
    WfTarget target; /* has no bus while no panel is attached */
    WfScreen screen;
    gint64 now;
    int temperature;

    GBytes *image; /* its OTP or flash; NULL if erased */
    WfSet *stock;  /* the same, decoded; NULL if it cannot be */
    gboolean stock_is_current;

    gboolean pins[BRIDGE_PIN_FLASH_CS + 1];
    gint64 busy_until;
    gboolean was_reset, powered, asleep, program_mode, bypass;
    gboolean plays_stock; /* the last load found no slot to put in the registers */
    int latched_temperature;
    WfRegisterFile registers;
    GByteArray *planes[WF_BUS_MAX_PLANES];
    guint8 *old_codes;

    int opcode; /* -1 if no command is taking data */
    GByteArray *answer;
    gsize answered;
    GByteArray *flash_request;
    gsize flash_answered;

    char *objection; /* the first */

    /* Faults and probes, for tests. */
    gboolean ignores_luts;
    gboolean sends_doubtful_dummy;
    GByteArray *log; /* if not NULL, gains the level of D/C and the byte, for each write */
} WfChip;

/* chip.c */
void wf_chip_init (WfChip *chip);
void wf_chip_clear (WfChip *chip);
void wf_chip_attach (WfChip *chip, const WfTarget *target);
void wf_chip_set_pin (WfChip *chip, BridgePin pin, gboolean high);
void wf_chip_write (WfChip *chip, guint8 byte);
guint8 wf_chip_read (WfChip *chip);
gboolean wf_chip_busy_is_high (const WfChip *chip);
void wf_chip_object (WfChip *chip, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* chip-refresh.c. Returns how long it takes. */
double wf_chip_refresh (WfChip *chip);

/* chip-memory.c */
const WfBand *wf_chip_find_stock_band (WfChip *chip, int temperature, int display_mode);
void wf_chip_load_slot (WfChip *chip);
void wf_chip_answer_with_memory (WfChip *chip);
void wf_chip_answer_with_slot (WfChip *chip);
void wf_chip_write_flash (WfChip *chip, guint8 byte);
guint8 wf_chip_read_flash (WfChip *chip);
