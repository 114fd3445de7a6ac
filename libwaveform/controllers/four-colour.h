/* The analogue registers that the IST7163 and the JD7966x share. */
#pragma once

#include "controllers/tables.h"

extern const WfSetting wf_ist_rate, wf_ist_vdh, wf_ist_vdl, wf_ist_vdhr, wf_ist_vdhr1, wf_ist_vgh,
    wf_ist_vcom_dc;

/* clang-format off */
#define FOUR_COLOUR_POWER { 0x01, "power", WF_REGISTER_SETTINGS, 6, 2, { 0x07 } }

/* Bit 7 of 0x82 puts its VCOM in force over the OTP's. */
#define FOUR_COLOUR_RATE_AND_VCOM \
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 }, \
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1, 0, { 0x80 } }

#define FOUR_COLOUR_PLACEMENTS \
    { REG (0x01, 1), BITS (GATE_RAIL, 1, 0) }, \
    { REG (0x01, 2), BITS (LOW_POSITIVE_RAIL, 6, 0) }, \
    { REG (0x01, 3), BITS (POSITIVE_RAIL, 6, 0) }, \
    { REG (0x01, 4), BITS (NEGATIVE_RAIL, 6, 0) }, \
    { REG (0x01, 5), BITS (EXTRA_RAIL, 6, 0) }, \
    { REG (0x30, 0), BITS (RATE, 3, 0) }, \
    { REG (0x82, 0), BITS (VCOM_DC, 6, 0) }

#define FOUR_COLOUR_SETTINGS \
    [WF_SETTING_RATE] = &wf_ist_rate, \
    [WF_SETTING_POSITIVE_RAIL] = &wf_ist_vdh, \
    [WF_SETTING_NEGATIVE_RAIL] = &wf_ist_vdl, \
    [WF_SETTING_LOW_POSITIVE_RAIL] = &wf_ist_vdhr, \
    [WF_SETTING_EXTRA_RAIL] = &wf_ist_vdhr1, \
    [WF_SETTING_VCOM_DC] = &wf_ist_vcom_dc, \
    [WF_SETTING_GATE_RAIL] = &wf_ist_vgh
/* clang-format on */
