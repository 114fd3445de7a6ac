/* SSD1681 and SSD1680: twelve groups with inner repeats, and a rate for each. */
#include "controllers/solomon.h"

static const WfGroupShape shape = {
    .n_phases = 4,
    .n_blocks = 2,
    .max_frames = 255,
    .repeat_bias = 1,
};

/* clang-format off */
static const WfRecordField timing_fields[] = {
    FRAMES (0, 0), FRAMES (1, 1), BLOCK_REPEAT (0, 2),
    FRAMES (2, 3), FRAMES (3, 4), BLOCK_REPEAT (1, 5),
    REPEAT (6),
};

static const WfRecordField gate_fields[] = {
    GATE_ON (0, 0, 7), GATE_ON (0, 1, 6), GATE_ON (1, 0, 5), GATE_ON (1, 1, 4),
    GATE_ON (2, 0, 3), GATE_ON (2, 1, 2), GATE_ON (3, 0, 1), GATE_ON (3, 1, 0),
};

static const WfRecord timing = WF_RECORD (7, 1, timing_fields);
static const WfRecord gates  = WF_RECORD (1, 4, gate_fields);

static const WfLane lanes[] = { SSD_LANES (shape, 12, TRUE) };

/* The datasheets stop at code 7 and give no table. These are measurements on sibling chips. */
static const WfScaleRun rates[] = {
    { 1, 7, 0, 25000 },
    { 8, 8, 200000, 0, .off_table = TRUE },
    { 9, 15, 12500 - 8 * 25000, 25000, .off_table = TRUE },
    { 0, 0, 15000, 0, .off_table = TRUE },
};

/* The rate is part of the LUT, so it has no reset value; 50 Hz is what most tables use. */
static const WfSetting rate = { HERTZ (4, 2), WF_RUNS (rates) };

static const WfRegister registers[] = {
    SSD_VOLTAGE_REGISTERS,
    { 0x32, "luts", WF_REGISTER_TABLE, 153 },
    { 0x3F, "source_end", WF_REGISTER_SETTINGS, 1 },
    END,
};

static const WfPlacement setting_registers[] = {
    SSD_VOLTAGE_PLACEMENTS,
    { REG (0x3F, 0), BITS (SOURCE_END, 7, 0) },
    END,
};

#define PAYLOAD \
    SSD_LEVEL_ROWS (12), \
    { REG (0x32, 60),  GROUPS (WF_ALL_LANES, timing) }, \
    { REG (0x32, 144), GROUPS (WF_ALL_LANES, wf_ssd_rate_pair) }, \
    { REG (0x32, 150), GROUPS (WF_ALL_LANES, gates) }

static const WfPlacement lut_registers[] = { PAYLOAD, END };

static const WfPlacement slot[] = {
    PAYLOAD,
    { AT (153), BITS (SOURCE_END, 7, 0) },
    SSD_SLOT_RAILS (154),
    { AT (158), BITS (VCOM_DC, 7, 0) },
    END,
};

static const WfMode modes[] = { { NULL, LANES (lanes), lut_registers, slot } };

static const WfImageMap otp = {
    SSD_OTP (36, 159),
    .companion = { .opcode = 0x37, .length = 10, .first_mode_byte = 1 },
};

#define KNOWLEDGE \
    [WF_TOPIC_LUTS] = { WF_EVIDENCE_REAL_DATA, \
                        N_("drivers' tables and their timings; inner repeats and gate-on are as in the datasheet") }, \
    [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET, N_("it is the datasheet's, and no dump is known") }, \
    [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") }

#define CHIP \
    SSD_FAMILY, MODES (modes), .shares_timing = TRUE, .has_group_rates = TRUE, \
    .settings = { \
        [WF_SETTING_RATE] = &rate, \
        [WF_SETTING_POSITIVE_RAIL] = &wf_ssd_vsh1, \
        [WF_SETTING_NEGATIVE_RAIL] = &wf_ssd_vsl, \
        [WF_SETTING_LOW_POSITIVE_RAIL] = &wf_ssd_vsh2, \
        [WF_SETTING_VCOM_DC] = &wf_ssd_vcom_dc, \
        [WF_SETTING_GATE_RAIL] = &wf_ssd_vgh, \
        [WF_SETTING_DISPLAY_MODE] = &wf_ssd_display_mode, \
        [WF_SETTING_SOURCE_END] = &wf_ssd_eopt, \
    }, \
    .setting_registers = setting_registers, .registers = registers, \
    .max_bands = 36, .temperature_step = 1, .image = &otp
/* clang-format on */

const WfController wf_ssd1681 = {
    .id = "ssd1681",
    .summary = N_("Solomon; 12 groups with one timing for all LUTs; 36-slot OTP"),
    .knowledge = {
        KNOWLEDGE,
        [WF_TOPIC_RATES] = { WF_EVIDENCE_INFERRED,
                             N_("its datasheet has no table; these are the SSD1680's") },
    },
    CHIP,
};

const WfController wf_ssd1680 = {
    .id = "ssd1680",
    .summary = N_("Solomon; 12 groups with one timing for all LUTs; 36-slot OTP"),
    .knowledge = {
        KNOWLEDGE,
        [WF_TOPIC_RATES] = { WF_EVIDENCE_INFERRED,
                             N_("its datasheet has no table; 50 and 100 Hz fit measured times, and "
                                "the rest follow sibling chips") },
    },
    CHIP,
};
