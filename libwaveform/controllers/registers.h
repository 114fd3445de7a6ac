/* A band as the commands that write it to the chip, and back. */
#pragma once

#include "controllers/fields.h"

#define WF_MAX_COMMANDS 65536U

typedef struct {
    guint8 opcode;
    const WfRegister *described; /* NULL: a raw register, which the model does not interpret */
    GBytes *payload;
    guint line;
} WfCommand;

/* An array of WfCommand that owns the payloads. */
GArray *wf_commands_new (void);

/* Fills an empty band. */
gboolean wf_band_decode_commands (WfBand *band, const GArray *commands, WfFindings *findings,
                                  GError **error);

/* Gives every register that any band of the set needs, so that one band's values never outlive
 * the loading of the next. Raw registers keep their order. */
GArray *wf_band_encode_commands (const WfBand *band);

/* Checks that raw registers and spare bits stay clear of what the model interprets. */
gboolean wf_band_verify_raw_registers (const WfBand *band, GError **error);

/* Checks the count and size of the raw registers in all its bands against the limits. */
gboolean wf_set_verify_raw_size (const WfSet *set, GError **error);

/* The last raw write to `opcode`, or NULL. */
const WfRaw *wf_band_find_raw (const WfBand *band, WfRawKind kind, guint opcode);

/* A byte of a register as its fields see it. `reg` may be NULL. */
guint8 wf_register_unscramble (const WfRegister *reg, gsize offset, guint8 wire);
