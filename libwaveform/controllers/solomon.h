/* What the Solomon SSD16xx controllers with one timing for all LUTs have in common. */
#pragma once

#include "controllers/tables.h"

/* The chips without inner repeats. */
extern const WfGroupShape wf_ssd_plain_shape;
extern const WfRecord wf_ssd_plain_timing;

extern const WfRecord wf_ssd_levels, wf_ssd_rate_pair;
extern const WfLevel wf_ssd_source_levels[4], wf_ssd_vcom_levels[4];
extern const WfSetting wf_ssd_vsh1, wf_ssd_vsh2, wf_ssd_vsl, wf_ssd_vgh, wf_ssd_vcom_dc;
extern const WfSetting wf_ssd_eopt, wf_ssd_display_mode;

/* clang-format off */
#define SSD_SOURCE(shape_, groups) .shape = &(shape_), .max_groups = (groups), LEVELS (wf_ssd_source_levels, 2)

/* A pixel takes LUT 2R + B, from its bits in the two RAM planes. Partial updates keep the old
 * picture in R, which makes the LUTs transitions. */
#define SSD_LANES(shape, groups, gates) \
    { "lut0", N_("black to black"), INK (BLACK, BLACK), SSD_SOURCE (shape, groups), .has_gate_flags = (gates), .as_colour = WF_INK_BLACK }, \
    { "lut1", N_("black to white"), INK (BLACK, WHITE), SSD_SOURCE (shape, groups), .has_gate_flags = (gates), .as_colour = WF_INK_WHITE }, \
    { "lut2", N_("white to black"), INK (WHITE, BLACK), SSD_SOURCE (shape, groups), .has_gate_flags = (gates), .as_colour = WF_INK_COLOUR }, \
    { "lut3", N_("white to white"), INK (WHITE, WHITE), SSD_SOURCE (shape, groups), .has_gate_flags = (gates), .as_colour = WF_INK_COLOUR }, \
    { "vcom", N_("common electrode"), WF_LUT_VCOM, &(shape), groups, LEVELS (wf_ssd_vcom_levels, 2), .has_gate_flags = (gates) }

/* Register 0x32 starts a slot of the OTP too, so one list serves both. */
#define SSD_LEVEL_ROWS(groups) \
    { REG (0x32, 0 * (groups)), GROUPS (0, wf_ssd_levels) }, \
    { REG (0x32, 1 * (groups)), GROUPS (1, wf_ssd_levels) }, \
    { REG (0x32, 2 * (groups)), GROUPS (2, wf_ssd_levels) }, \
    { REG (0x32, 3 * (groups)), GROUPS (3, wf_ssd_levels) }, \
    { REG (0x32, 4 * (groups)), GROUPS (4, wf_ssd_levels) }

#define SSD_VOLTAGE_REGISTERS \
    { 0x03, "gate", WF_REGISTER_SETTINGS, 1 }, \
    { 0x04, "source", WF_REGISTER_SETTINGS, 3 }, \
    { 0x2C, "vcom_dc", WF_REGISTER_SETTINGS, 1 }

#define SSD_VOLTAGE_PLACEMENTS \
    { REG (0x03, 0), BITS (GATE_RAIL, 7, 0) }, \
    { REG (0x04, 0), BITS (POSITIVE_RAIL, 7, 0) }, \
    { REG (0x04, 1), BITS (LOW_POSITIVE_RAIL, 7, 0) }, \
    { REG (0x04, 2), BITS (NEGATIVE_RAIL, 7, 0) }, \
    { REG (0x2C, 0), BITS (VCOM_DC, 7, 0) }

#define SSD_LINE_REGISTERS \
    { 0x3A, "dummy_lines", WF_REGISTER_SETTINGS, 1 }, \
    { 0x3B, "gate_width", WF_REGISTER_SETTINGS, 1 }

#define SSD_LINE_PLACEMENTS \
    { REG (0x3A, 0), BITS (DUMMY_LINES, 6, 0) }, \
    { REG (0x3B, 0), BITS (GATE_WIDTH, 3, 0) }

#define SSD_SLOT_RAILS(offset) \
    { AT ((offset) + 0), BITS (GATE_RAIL, 7, 0) }, \
    { AT ((offset) + 1), BITS (POSITIVE_RAIL, 7, 0) }, \
    { AT ((offset) + 2), BITS (LOW_POSITIVE_RAIL, 7, 0) }, \
    { AT ((offset) + 3), BITS (NEGATIVE_RAIL, 7, 0) }

#define SSD_OTP(slots, slot_size) \
    .size = (slots) * ((slot_size) + 3), .erased = 0x00, .n_banks = 1, \
    .bands = { .offset = 0, .stride = (slot_size) }, \
    .ranges = { .offset = (slots) * (slot_size), .stride = 3 }

#define SSD_FAMILY \
    .burn_opcodes = "\x08\x2A\x30\x36\x39", \
    .load_advice = N_("Refresh with 0x22 = C7 (display mode 1) or CF (mode 2). With bit 4 set, the " \
                   "chip loads its OTP over these tables."), \
    .ignores_luts = { 0x22, 0, 0x14, 0x14 }, \
    .orders_rails = TRUE, \
    .choice = WF_CHOOSE_LAST_MATCH
/* clang-format on */
