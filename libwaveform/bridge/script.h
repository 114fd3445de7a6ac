/* A sequence with its blanks filled in, ready to send; and what it leaves in the registers. */
#pragma once

#include "controllers/bus/bus.h"
#include "errors.h"

/* What a chip is wired to. */
typedef struct {
    const WfController *controller;
    const WfBus *bus;
    const WfPanel *panel; /* may be NULL */
    guint width, height;
} WfTarget;

typedef struct {
    WfBusStepKind kind;
    guint8 opcode;
    GByteArray *payload;
} WfAction;

/* The last payload for each opcode, or NULL. */
typedef struct {
    GByteArray *payloads[256];
} WfRegisterFile;

gboolean wf_target_init (WfTarget *target, const WfController *controller, GError **error);
gboolean wf_target_equal (const WfTarget *a, const WfTarget *b);

/* The bytes in a row of a plane. */
guint wf_target_get_stride (const WfTarget *target);

/* An array of WfAction. */
GArray *wf_script_new (void);
void wf_script_add (GArray *script, WfBusStepKind kind, guint8 opcode, GBytes *payload);

/* `steps` may be NULL. `value` is the temperature or the length, for steps that hold one. */
void wf_script_add_steps (GArray *script, const WfBusStep *steps, const WfTarget *target,
                          int value);
GArray *wf_script_new_from (const WfBusStep *steps, const WfTarget *target, int value);

/* The first write to `opcode`, or the slot for it; or NULL. */
WfAction *wf_script_find (const GArray *script, guint8 opcode);

/* Sets bits in every write to their register. `list` may be NULL. */
void wf_script_set_bits (GArray *script, WfBusBits bits);
void wf_script_set_all_bits (GArray *script, const WfBusBits *list);

void wf_registers_write (WfRegisterFile *registers, guint8 opcode, const guint8 *bytes,
                         gsize length);
void wf_registers_play (WfRegisterFile *registers, const GArray *script);
void wf_registers_clear (WfRegisterFile *registers);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WfRegisterFile, wf_registers_clear)

/* FALSE for bits that the chip lacks, or that were not written. */
gboolean wf_registers_have (const WfRegisterFile *registers, WfBusBits bits);

gboolean wf_registers_hold_luts (const WfRegisterFile *registers, const WfBus *bus);

/* The bits of a plane's pixels that the registers invert. */
guint8 wf_registers_get_inversion (const WfRegisterFile *registers, const WfBusPlane *plane);

/* The one band that the registers hold. `mode` may be NULL. */
WfSet *wf_registers_decode (const WfRegisterFile *registers, const WfTarget *target,
                            const char *mode, GError **error);

/* The register listing. */
void wf_trace_append_keys (GString *text, const WfTarget *target, const char *mode,
                           gboolean second_display_mode);
void wf_trace_append_bytes (GString *text, const guint8 *bytes, gsize length);
void wf_trace_append_command (GString *text, guint8 opcode, const guint8 *bytes, gsize length);

/* 1 on a chip that has no display modes. */
int wf_bridge_get_display_mode (const WfBand *band);
