/* SSD1608: twenty phases that play once, and no VCOM LUT. They are shown as five groups of four. */
#include "controllers/solomon.h"

static const WfGroupShape shape = {
    .n_phases = 4,
    .n_blocks = 1,
    .max_frames = 15,
    .repeat_bias = 1,
    .plays_once = TRUE,
};

/* clang-format off */
#define ROW(high, low) \
    { LEVEL (0, 0, high, low), LEVEL (1, 1, high, low), LEVEL (2, 2, high, low), LEVEL (3, 3, high, low) }
#define NIBBLE(phase, byte, shift) { WF_FIELD_FRAMES, phase, byte, shift, 4, 0 }

static const WfRecordField row_fields[][4] = { ROW (1, 0), ROW (3, 2), ROW (5, 4), ROW (7, 6) };
static const WfRecordField timing_fields[] = { NIBBLE (0, 0, 0), NIBBLE (1, 0, 4), NIBBLE (2, 1, 0), NIBBLE (3, 1, 4) };

static const WfRecord rows[] = {
    WF_RECORD (4, 1, row_fields[0]), WF_RECORD (4, 1, row_fields[1]),
    WF_RECORD (4, 1, row_fields[2]), WF_RECORD (4, 1, row_fields[3]),
};
static const WfRecord timing = WF_RECORD (2, 1, timing_fields);

/* One setting gives both source rails. */
static const WfLevel levels[] = {
    { "gnd", WF_LEVEL_ZERO },
    RAIL ("vsh", POSITIVE_RAIL),
    { "vsl", WF_LEVEL_RAIL, WF_SETTING_POSITIVE_RAIL, .mirrored = TRUE },
    { NULL, WF_LEVEL_UNDEFINED },
};

#define SOURCE .shape = &shape, .max_groups = 5, LEVELS (levels, 2)

static const WfLane lanes[] = {
    { "lut0", N_("black to black"), INK (BLACK, BLACK), SOURCE },
    { "lut1", N_("black to white"), INK (BLACK, WHITE), SOURCE },
    { "lut2", N_("white to black"), INK (WHITE, BLACK), SOURCE },
    { "lut3", N_("white to white"), INK (WHITE, WHITE), SOURCE },
};

/* Microseconds. */
static const int gate_widths[] = { 30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208 };

static const WfScaleRun line_counts[]  = { { 0, 127, 0, 1 } };
static const WfScaleRun source_volts[] = { { 0, 14,  10000,  500 } };
static const WfScaleRun vgh_volts[]    = { { 0, 14,  15000,  500 } };
static const WfScaleRun vgl_volts[]    = { { 0, 10, -15000, -500 } };

static const WfSetting vsh         = { VOLTS ("vsh", 4, 10), WF_RUNS (source_volts) };
static const WfSetting vgh         = { VOLTS ("vgh", 4, 14), WF_RUNS (vgh_volts) };
static const WfSetting vgl         = { VOLTS ("vgl", 4, 10), WF_RUNS (vgl_volts) };
static const WfSetting dummy_lines = { "dummy-lines", WF_UNIT_NONE, 7, 2, WF_RUNS (line_counts) };
static const WfSetting gate_width  = { "gate-width", WF_UNIT_NONE, 4, 8, WF_TABLE (gate_widths) };

/* The datasheet has no table for it. */
static const WfSetting vcom_dc = { "vcom-dc", WF_UNIT_NONE, 8, 0 };

static const WfRegister registers[] = {
    { 0x03, "gate", WF_REGISTER_SETTINGS, 1 },
    { 0x04, "source", WF_REGISTER_SETTINGS, 1 },
    { 0x2C, "vcom_dc", WF_REGISTER_SETTINGS, 1 },
    { 0x32, "luts", WF_REGISTER_TABLE, 30 },
    SSD_LINE_REGISTERS,
    END,
};

static const WfPlacement setting_registers[] = {
    { REG (0x03, 0), BITS (GATE_RAIL, 7, 4) },
    { REG (0x03, 0), BITS (NEGATIVE_GATE_RAIL, 3, 0) },
    { REG (0x04, 0), BITS (POSITIVE_RAIL, 3, 0) },
    { REG (0x2C, 0), BITS (VCOM_DC, 7, 0) },
    SSD_LINE_PLACEMENTS,
    END,
};

#define PAYLOAD \
    { REG (0x32, 0), GROUPS (0, rows[0]) }, { REG (0x32, 0), GROUPS (1, rows[1]) }, \
    { REG (0x32, 0), GROUPS (2, rows[2]) }, { REG (0x32, 0), GROUPS (3, rows[3]) }, \
    { REG (0x32, 20), GROUPS (WF_ALL_LANES, timing) }

static const WfPlacement lut_registers[] = { PAYLOAD, END };
static const WfPlacement slot[] = { PAYLOAD, { AT (30), BITS (POSITIVE_RAIL, 3, 0) }, END };
/* clang-format on */

static const WfMode modes[] = { { NULL, LANES (lanes), lut_registers, slot } };

/* Slot 0 has no range, so the six ranges start at 224. */
static const WfImageMap otp = {
    .size = 242,
    .erased = 0x00,
    .n_banks = 1,
    .bands = { .offset = 0, .stride = 32 },
    .ranges = { .offset = 224 - 3, .stride = 3, .first_is_fallback = TRUE },
};

const WfController wf_ssd1608 = {
    .id = "ssd1608",
    .aliases = (const char *const[]){ "il3820", NULL },
    .summary = N_("Solomon; 20 phases with no repeats and no VCOM LUT; 7-slot OTP"),
    .knowledge = {
        [WF_TOPIC_LUTS] = { WF_EVIDENCE_REAL_DATA, N_("drivers' tables balance when read this way") },
        [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET, N_("it is the datasheet's, and no dump is known") },
        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET,
                             N_("the datasheet's table; measured times are 3 to 5 percent longer; it "
                                "needs the panel's count of gates") },
        [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table, which omits VCOM") },
    },
    MODES (modes),
    .shares_timing = TRUE,
    .settings = {
        [WF_SETTING_POSITIVE_RAIL] = &vsh,
        [WF_SETTING_VCOM_DC] = &vcom_dc,
        [WF_SETTING_GATE_RAIL] = &vgh,
        [WF_SETTING_NEGATIVE_GATE_RAIL] = &vgl,
        [WF_SETTING_DUMMY_LINES] = &dummy_lines,
        [WF_SETTING_GATE_WIDTH] = &gate_width,
    },
    .setting_registers = setting_registers,
    .registers = registers,
    .ignores_luts = { 0x22, 0, 0x14, 0x14 },
    .burn_opcodes = "\x2A\x30\x36",
    .load_advice = N_("Refresh with 0x22 = C4. With bit 4 set, the chip loads its OTP over these tables."),
    .max_bands = 7,
    .choice = WF_CHOOSE_LAST_MATCH,
    .temperature_step = 1,
    .image = &otp,
};
