/* Shorthand for descriptors, and the descriptors themselves. */
#pragma once

#include "model/descriptor.h"

#include <glib/gi18n-lib.h>

/* clang-format off */

/* Record fields. Bits are given high to low, as datasheets do. */
#define LEVEL(phase, byte, high, low) { WF_FIELD_LEVEL, phase, byte, low, (high) - (low) + 1, 0 }
#define FRAMES(phase, byte)           { WF_FIELD_FRAMES, phase, byte, 0, 8, 0 }
#define REPEAT(byte)                  { WF_FIELD_REPEAT, 0, byte, 0, 8, 0 }
#define BLOCK_REPEAT(block, byte)     { WF_FIELD_BLOCK_REPEAT, block, byte, 0, 8, 0 }
#define RATE(group, high, low)        { WF_FIELD_RATE, 0, 0, low, (high) - (low) + 1, group }
#define GATE_ON(group, block, bit)    { WF_FIELD_GATE_ON, block, 0, bit, 1, group }
#define VCOM_HV(group, bit)           { WF_FIELD_VCOM_HV, 0, 0, bit, 1, group }

/* Placements. */
#define BITS(id, high, low)     .setting = WF_SETTING_##id, .shift = (low), .width = (high) - (low) + 1
#define GROUPS(lane_, record_)  .lane = (lane_), .record = &(record_)
#define REG(opcode_, offset_)   .opcode = (opcode_), .offset = (offset_)
#define AT(offset_)             .offset = (offset_)
#define END                     { 0 }

/* Levels and lanes. */
#define RAIL(name, id)      { name, WF_LEVEL_RAIL, WF_SETTING_##id, 0, NULL }
#define LEVELS(list, bits)  .levels = (list), .n_levels = G_N_ELEMENTS (list), .level_bits = (bits)
#define LANES(list)         .lanes = (list), .n_lanes = G_N_ELEMENTS (list)
#define MODES(list)         .modes = (list), .n_modes = G_N_ELEMENTS (list)
#define INK(from_, to_)     .role = WF_LUT_SOURCE, .from = WF_INK_##from_, .to = WF_INK_##to_

#define VOLTS(name, bits, reset) name, WF_UNIT_MILLIVOLT, bits, reset
#define HERTZ(bits, reset)       "frame-rate", WF_UNIT_MILLIHERTZ, bits, reset

/* clang-format on */

/* A group of seven bytes whose halves repeat, and a gate-on bit for each half, lowest first. */
extern const WfRecord wf_halved_group, wf_halved_gates;

extern const WfController wf_uc8151c, wf_uc8151d, wf_uc8171, wf_ht0001, wf_uc8176, wf_uc8179;
extern const WfController wf_uc8253, wf_uc8276, wf_uc8159, wf_spd1656;
extern const WfController wf_ssd1608, wf_ssd1619a, wf_ssd1675a, wf_ssd1675b, wf_ssd1677;
extern const WfController wf_ssd1680, wf_ssd1681, wf_ssd1683, wf_ist7163, wf_jd7966x;
