/* What the UltraChip controllers with LUT registers R20h to R25h have in common. */
#pragma once

#include "controllers/tables.h"

extern const WfGroupShape wf_uc_shape;
extern const WfRecord wf_uc_group, wf_uc_gate_mask, wf_uc_gate_mask_top, wf_uc_vcom_hv_mask;
extern const WfLevel wf_uc_source_levels[4], wf_uc_vcom_levels[4], wf_uc_border_levels[4];
extern const WfScaleWord wf_uc_switch_words[];
extern const WfSetting wf_uc_vcom_hv, wf_uc8176_rate;
extern const WfPlacement wf_uc8176_setting_registers[];

enum {
    UC_VCOM,
    UC_WW,
    UC_KW,
    UC_WK,
    UC_KK,
    UC_BORDER
};
enum {
    UC_RED = 1,
    UC_WHITE,
    UC_BLACK,
    UC_IDLE_WW,
    UC_KWR_BORDER
};

/* clang-format off */
#define UC_SOURCE(shape_, groups) .shape = &(shape_), .max_groups = (groups), LEVELS (wf_uc_source_levels, 2)

#define UC_VCOM_LANE(shape_, groups) \
    "vcom", N_("common electrode"), WF_LUT_VCOM, &(shape_), groups, LEVELS (wf_uc_vcom_levels, 2), .has_gate_flags = TRUE

#define UC_KW_SOURCES(shape, groups) \
    { "ww", N_("white to white"), INK (WHITE, WHITE), UC_SOURCE (shape, groups) }, \
    { "kw", N_("black to white"), INK (BLACK, WHITE), UC_SOURCE (shape, groups) }, \
    { "wk", N_("white to black"), INK (WHITE, BLACK), UC_SOURCE (shape, groups) }, \
    { "kk", N_("black to black"), INK (BLACK, BLACK), UC_SOURCE (shape, groups) }

#define UC_KWR_SOURCES(shape, groups, ww_groups) \
    { "red",   N_("to red"),   INK (NONE, COLOUR), UC_SOURCE (shape, groups), .is_red = TRUE }, \
    { "white", N_("to white"), INK (NONE, WHITE),  UC_SOURCE (shape, groups) }, \
    { "black", N_("to black"), INK (NONE, BLACK),  UC_SOURCE (shape, groups) }, \
    { "ww", N_("unused in this mode"), WF_LUT_UNUSED, UC_SOURCE (shape, ww_groups), .optional = TRUE }

#define UC_BORDER_LANE \
    { "border", N_("border"), WF_LUT_BORDER, &wf_uc_shape, 7, LEVELS (wf_uc_border_levels, 2), .optional = TRUE }

#define UC_KW_REGISTERS(record) \
    { REG (0x20, 0), GROUPS (UC_VCOM, record) }, \
    { REG (0x21, 0), GROUPS (UC_WW, record) }, \
    { REG (0x22, 0), GROUPS (UC_KW, record) }, \
    { REG (0x23, 0), GROUPS (UC_WK, record) }, \
    { REG (0x24, 0), GROUPS (UC_KK, record) }

#define UC_KWR_REGISTERS(record) \
    { REG (0x20, 0), GROUPS (UC_VCOM, record) }, \
    { REG (0x21, 0), GROUPS (UC_IDLE_WW, record) }, \
    { REG (0x22, 0), GROUPS (UC_RED, record) }, \
    { REG (0x23, 0), GROUPS (UC_WHITE, record) }, \
    { REG (0x24, 0), GROUPS (UC_BLACK, record) }

#define UC_LUT_TABLES(vcom, ww, others) \
    { 0x20, "vcom", WF_REGISTER_TABLE, vcom }, \
    { 0x21, "ww",   WF_REGISTER_TABLE, ww }, \
    { 0x22, "kw",   WF_REGISTER_TABLE, others }, \
    { 0x23, "wk",   WF_REGISTER_TABLE, others }, \
    { 0x24, "kk",   WF_REGISTER_TABLE, others }

#define UC_FAMILY \
    .kw_mode_bit = { 0x00, 0, 0x10 }, \
    .ignores_luts = { 0x00, 0, 0x20, 0x00 }, \
    .burn_opcodes = "\xA0\xA1", \
    .load_advice = N_("Set bit 5 of the panel setting (0x00), or the chip plays its OTP instead. " \
                   "Bit 4 selects the mode: set for kw, clear for kwr."), \
    .choice = WF_CHOOSE_FIRST_UP_TO, \
    .temperature_step = WF_DEGREE
/* clang-format on */
