/* SSD1677: ten groups with one timing for all LUTs, and a rate for each. */
#include "controllers/solomon.h"

/* clang-format off */
static const WfLane lanes[] = { SSD_LANES (wf_ssd_plain_shape, 10, FALSE) };

/* The datasheet gives no encoding. One user timed codes 0-4, 6, 8, 12 and 15; the rest follow. */
static const WfScaleRun rates[] = {
    { 1, 8, 0, 25000 },
    { 9, 15, 12500 - 8 * 25000, 25000 },
    { 0, 0, 15000, 0, .off_table = TRUE },
};

static const WfScaleRun vsh1_volts[] = { { 0x23, 0x4B, 2000, 200 } };
static const WfScaleRun vsl_volts[]  = { { 0x1A, 0x3A, -2500, -250, .every = 2 } };
static const WfScaleRun gate_volts[] = { { 0x07, 0x17, 8500, 500 }, { 0x00, 0x00, 20000, 0 } };
static const WfScaleRun vcom_volts[] = {
    { 0x08, 0xA0, 0, -25, .every = 4 },
    { 0x00, 0xA0, 0, -25, .off_table = TRUE },
};

static const WfSetting rate    = { HERTZ (4, 2), WF_RUNS (rates) };
static const WfSetting vsh1    = { VOLTS ("vsh1", 8, 0x41), WF_RUNS (vsh1_volts) };
static const WfSetting vsl     = { VOLTS ("vsl", 8, 0x32), WF_RUNS (vsl_volts) };
static const WfSetting vgh     = { VOLTS ("vgh", 8, 0x00), WF_RUNS (gate_volts) };
static const WfSetting vcom_dc = { VOLTS ("vcom-dc", 8, 0x00), WF_RUNS (vcom_volts) };

static const WfRegister registers[] = { SSD_VOLTAGE_REGISTERS, { 0x32, "luts", WF_REGISTER_TABLE, 105 }, END };
static const WfPlacement setting_registers[] = { SSD_VOLTAGE_PLACEMENTS, END };

#define PAYLOAD \
    SSD_LEVEL_ROWS (10), \
    { REG (0x32, 50),  GROUPS (WF_ALL_LANES, wf_ssd_plain_timing) }, \
    { REG (0x32, 100), GROUPS (WF_ALL_LANES, wf_ssd_rate_pair) }

static const WfPlacement lut_registers[] = { PAYLOAD, END };
static const WfPlacement slot[] = { PAYLOAD, SSD_SLOT_RAILS (105), { AT (109), BITS (VCOM_DC, 7, 0) }, END };
/* clang-format on */

static const WfMode modes[] = { { NULL, LANES (lanes), lut_registers, slot } };

static const WfImageMap otp = {
    SSD_OTP (34, 112),
    .companion = { .opcode = 0x37, .length = 10, .first_mode_byte = 1 },
};

const WfController wf_ssd1677 = {
    .id = "ssd1677",
    .summary = N_("Solomon; 10 groups with one timing for all LUTs; 34-slot OTP"),
    .knowledge = {
        [WF_TOPIC_LUTS] = { WF_EVIDENCE_REAL_DATA,
                            N_("drivers' tables and their timings; the order of the rate nibbles is "
                               "inferred from the SSD1680") },
        [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET, N_("it is the datasheet's, and no dump is known") },
        [WF_TOPIC_RATES] = { WF_EVIDENCE_INFERRED, N_("its datasheet has no table; one user timed nine codes") },
        [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
    },
    SSD_FAMILY,
    MODES (modes),
    .shares_timing = TRUE,
    .has_group_rates = TRUE,
    .settings = {
        [WF_SETTING_RATE] = &rate,
        [WF_SETTING_POSITIVE_RAIL] = &vsh1,
        [WF_SETTING_NEGATIVE_RAIL] = &vsl,
        [WF_SETTING_LOW_POSITIVE_RAIL] = &wf_ssd_vsh2,
        [WF_SETTING_VCOM_DC] = &vcom_dc,
        [WF_SETTING_GATE_RAIL] = &vgh,
        [WF_SETTING_DISPLAY_MODE] = &wf_ssd_display_mode,
    },
    .setting_registers = setting_registers,
    .registers = registers,
    .max_bands = 34,
    .temperature_step = 1,
    .image = &otp,
};
