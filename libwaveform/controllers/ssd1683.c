/* SSD1683: each LUT has its own timing, and the same bytes have two readings. */
#include "controllers/solomon.h"

/* A count of 0 omits a group or a half, and does not end the LUT. */
static const WfGroupShape shape = { .n_phases = 4, .n_blocks = 2, .max_frames = 63 };

/* clang-format off */
static const WfLevel vcom_levels[] = {
    { "dc", WF_LEVEL_ZERO }, RAIL ("vsh1", POSITIVE_RAIL), RAIL ("vsl", NEGATIVE_RAIL), { "hi-z", WF_LEVEL_FLOATING },
};

#define VCOM_LANE(groups) \
    { "vcom", N_("common electrode"), WF_LUT_VCOM, &shape, groups, LEVELS (vcom_levels, 2), .has_gate_flags = TRUE }

static const WfLane kw_lanes[] = {
    VCOM_LANE (6),
    { "ww", N_("white to white"), INK (WHITE, WHITE), SSD_SOURCE (shape, 6) },
    { "kw", N_("black to white"), INK (BLACK, WHITE), SSD_SOURCE (shape, 6) },
    { "wk", N_("white to black"), INK (WHITE, BLACK), SSD_SOURCE (shape, 6) },
    { "kk", N_("black to black"), INK (BLACK, BLACK), SSD_SOURCE (shape, 6) },
};

static const WfLane kwr_lanes[] = {
    VCOM_LANE (8),
    { "red",   N_("to red"),   INK (NONE, COLOUR), SSD_SOURCE (shape, 8), .is_red = TRUE },
    { "white", N_("to white"), INK (NONE, WHITE),  SSD_SOURCE (shape, 8) },
    { "black", N_("to black"), INK (NONE, BLACK),  SSD_SOURCE (shape, 8) },
};

static const WfScaleRun rates[]      = { { 1, 5, 0, 25000 }, { 9, 12, 12500 - 8 * 25000, 25000 } };
static const WfScaleRun vsh1_volts[] = { { 0x21, 0x4B, 2000, 200 } };
static const WfScaleRun vsh2_volts[] = { { 0x21, 0x4B, 2000, 200 }, { 0x8E, 0xCC, 1000 - 0x80 * 100, 100 } };

/* The rate is part of the LUT, so it has no reset value; 50 Hz is what most tables use. */
static const WfSetting rate = { HERTZ (4, 2), WF_RUNS (rates) };
static const WfSetting vsh1 = { VOLTS ("vsh1", 8, 0x41), WF_RUNS (vsh1_volts) };
static const WfSetting vsh2 = { VOLTS ("vsh2", 8, 0xA8), WF_RUNS (vsh2_volts) };

static const WfRegister registers[] = {
    SSD_VOLTAGE_REGISTERS,
    { 0x32, "luts", WF_REGISTER_TABLE, 227 },
    { 0x3F, "source_end", WF_REGISTER_SETTINGS, 1 },
    END,
};

static const WfPlacement setting_registers[] = {
    SSD_VOLTAGE_PLACEMENTS,
    { REG (0x32, 224), BITS (RATE, 3, 0) },
    { REG (0x3F, 0), BITS (SOURCE_END, 7, 0) },
    END,
};

#define LUT(offset, lane) { REG (0x32, offset), GROUPS (lane, wf_halved_group) }
#define GATES             { REG (0x32, 225), GROUPS (0, wf_halved_gates) }

/* The datasheet names transitions new-then-old: its BW, at 84, is wk. */
#define KW_LUTS  LUT (0, 0), LUT (42, 1), LUT (84, 3), LUT (126, 2), LUT (168, 4), GATES
#define KWR_LUTS LUT (0, 0), LUT (56, 1), LUT (112, 2), LUT (168, 3), GATES
#define SLOT_SETTINGS \
    { AT (224), BITS (RATE, 3, 0) }, { AT (227), BITS (SOURCE_END, 7, 0) }, SSD_SLOT_RAILS (228), \
    { AT (232), BITS (VCOM_DC, 7, 0) }

static const WfPlacement kw_registers[]  = { KW_LUTS, END };
static const WfPlacement kwr_registers[] = { KWR_LUTS, END };
static const WfPlacement kw_slot[]       = { KW_LUTS, SLOT_SETTINGS, END };
static const WfPlacement kwr_slot[]      = { KWR_LUTS, SLOT_SETTINGS, END };

static const WfMode modes[] = {
    { "kw",  LANES (kw_lanes),  kw_registers,  kw_slot,  .display_mode = 2 },
    { "kwr", LANES (kwr_lanes), kwr_registers, kwr_slot, .display_mode = 1 },
};
/* clang-format on */

static const WfImageMap otp = {
    .size = 5640,
    .erased = 0x00,
    .n_banks = 1,
    .bands = { .offset = 0, .stride = 233 },
    .ranges = { .offset = 5592, .stride = 2 },
    .companion = { .opcode = 0x37, .length = 10, .first_mode_byte = 1 },
};

const WfController wf_ssd1683 = {
    .id = "ssd1683",
    .summary = N_("Solomon; black and white, or with red; 6 or 8 groups with inner repeats; 24-slot OTP"),
    .knowledge = {
        [WF_TOPIC_LUTS] = { WF_EVIDENCE_REAL_DATA, N_("drivers' tables and one timed read-back") },
        [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET, N_("it is the datasheet's, and no dump is known") },
        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table; 50 Hz fits a measured time") },
        [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
    },
    SSD_FAMILY,
    MODES (modes),
    .kw_mode_bit = { 0x22, 0, 0x08 },
    .settings = {
        [WF_SETTING_RATE] = &rate,
        [WF_SETTING_POSITIVE_RAIL] = &vsh1,
        [WF_SETTING_NEGATIVE_RAIL] = &wf_ssd_vsl,
        [WF_SETTING_LOW_POSITIVE_RAIL] = &vsh2,
        [WF_SETTING_VCOM_DC] = &wf_ssd_vcom_dc,
        [WF_SETTING_GATE_RAIL] = &wf_ssd_vgh,
        [WF_SETTING_SOURCE_END] = &wf_ssd_eopt,
    },
    .setting_registers = setting_registers,
    .registers = registers,
    .max_bands = 24,
    .temperature_step = WF_DEGREE,
    .image = &otp,
};
