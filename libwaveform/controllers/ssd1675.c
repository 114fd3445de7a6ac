/* SSD1675A, SSD1675B and SSD1619A: a frame lasts (gates + dummy lines) x gate width. */
#include "controllers/solomon.h"

/* clang-format off */
static const WfLane seven_lanes[] = { SSD_LANES (wf_ssd_plain_shape, 7, FALSE) };
static const WfLane ten_lanes[]   = { SSD_LANES (wf_ssd_plain_shape, 10, FALSE) };

/* Microseconds: a fit to the datasheets' examples of frame rates, good to about 0.5 %. */
static const int gate_widths[] = { 0, 0, 16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158, 0 };

static const WfScaleRun line_counts[] = { { 0, 127, 0, 1 } };
static const WfScaleRun vsl_volts[]   = { { 0x1A, 0x3A, -2500, -250, .every = 2 } };

/* The reset value of the A parts, 21 V, lies outside their own table. */
static const WfScaleRun a_gate_volts[] = { { 0x03, 0x17, 8500, 500 }, { 0x18, 0x19, 8500, 500, .off_table = TRUE } };
static const WfScaleRun b_gate_volts[] = { { 0x07, 0x17, 8500, 500 }, { 0x00, 0x00, 20000, 0 } };

static const WfSetting gate_width      = { "gate-width", WF_UNIT_NONE, 4, 0x0A, WF_TABLE (gate_widths) };
static const WfSetting ssd1675_dummies = { "dummy-lines", WF_UNIT_NONE, 7, 0x30, WF_RUNS (line_counts) };
static const WfSetting ssd1619_dummies = { "dummy-lines", WF_UNIT_NONE, 7, 0x2C, WF_RUNS (line_counts) };
static const WfSetting vsl   = { VOLTS ("vsl", 8, 0x32), WF_RUNS (vsl_volts) };
static const WfSetting a_vgh = { VOLTS ("vgh", 8, 0x19), WF_RUNS (a_gate_volts) };
static const WfSetting b_vgh = { VOLTS ("vgh", 8, 0x00), WF_RUNS (b_gate_volts) };

static const WfRegister seven_registers[] = { SSD_VOLTAGE_REGISTERS, { 0x32, "luts", WF_REGISTER_TABLE, 70 }, SSD_LINE_REGISTERS, END };
static const WfRegister ten_registers[]   = { SSD_VOLTAGE_REGISTERS, { 0x32, "luts", WF_REGISTER_TABLE, 100 }, SSD_LINE_REGISTERS, END };
static const WfPlacement setting_registers[] = { SSD_VOLTAGE_PLACEMENTS, SSD_LINE_PLACEMENTS, END };

#define PAYLOAD(groups) SSD_LEVEL_ROWS (groups), { REG (0x32, 5 * (groups)), GROUPS (WF_ALL_LANES, wf_ssd_plain_timing) }
#define LINES(offset)   { AT (offset), BITS (DUMMY_LINES, 6, 0) }, { AT ((offset) + 1), BITS (GATE_WIDTH, 3, 0) }

static const WfPlacement seven_luts[] = { PAYLOAD (7), END };
static const WfPlacement ten_luts[]   = { PAYLOAD (10), END };
static const WfPlacement seven_slot[] = { PAYLOAD (7), SSD_SLOT_RAILS (70), LINES (74), END };
static const WfPlacement ten_slot[]   = { PAYLOAD (10), SSD_SLOT_RAILS (100), { AT (104), BITS (VCOM_DC, 7, 0) }, LINES (105), END };

static const WfMode seven_modes[] = { { NULL, LANES (seven_lanes), seven_luts, seven_slot } };
static const WfMode ten_modes[]   = { { NULL, LANES (ten_lanes), ten_luts, ten_slot } };

static const WfImageMap seven_otp = { SSD_OTP (25, 76),  .companion = { .opcode = 0x37, .length = 7, .first_mode_byte = 1 } };
static const WfImageMap ten_otp   = { SSD_OTP (36, 107), .companion = { .opcode = 0x37, .length = 10, .first_mode_byte = 1 } };

#define CHIP(vsl_, vgh_, dummies) \
    SSD_FAMILY, .shares_timing = TRUE, .temperature_step = 1, .setting_registers = setting_registers, \
    .settings = { \
        [WF_SETTING_POSITIVE_RAIL] = &wf_ssd_vsh1, \
        [WF_SETTING_NEGATIVE_RAIL] = &(vsl_), \
        [WF_SETTING_LOW_POSITIVE_RAIL] = &wf_ssd_vsh2, \
        [WF_SETTING_VCOM_DC] = &wf_ssd_vcom_dc, \
        [WF_SETTING_GATE_RAIL] = &(vgh_), \
        [WF_SETTING_DUMMY_LINES] = &(dummies), \
        [WF_SETTING_GATE_WIDTH] = &gate_width, \
        [WF_SETTING_DISPLAY_MODE] = &wf_ssd_display_mode, \
    }

#define SEVEN_GROUPS MODES (seven_modes), .registers = seven_registers, .max_bands = 25, .image = &seven_otp
#define FITTED_RATES \
    [WF_TOPIC_RATES] = { WF_EVIDENCE_INFERRED, N_("a fit to the datasheets' examples; it needs the panel's count of gates") }
/* clang-format on */

const WfController wf_ssd1675a = {
    .id = "ssd1675a",
    .aliases = (const char *const[]){ "il3897", NULL },
    .summary = N_("Solomon; 7 groups with one timing for all LUTs; 25-slot OTP"),
                   .knowledge = {
                       [WF_TOPIC_LUTS] = {
                           WF_EVIDENCE_REAL_DATA, N_("drivers' tables and their timings") },
                           [WF_TOPIC_IMAGE] = { WF_EVIDENCE_INFERRED,
                                                N_("it is the IL3897's, as no SSD1675A datasheet was found, and no dump "
                                "is known; compare with a dump of your panel before burning") },
                                                FITTED_RATES,
                                                [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_INFERRED,
                                                                        N_("the IL3897's table") },
                                                },
                           CHIP (wf_ssd_vsl, a_vgh, ssd1675_dummies), SEVEN_GROUPS,
                       };

const WfController wf_ssd1619a = {
    .id = "ssd1619a",
    .summary =
        N_("Solomon; 7 groups with one timing for all LUTs; 25-slot OTP"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_REAL_DATA, N_("the datasheet and drivers' tables") },
                    [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET,
                                         N_("it is the datasheet's, and no dump is known") },
                                         FITTED_RATES,
                                         [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                 N_("the datasheet's table") },
                                         },
                    CHIP (vsl, a_vgh, ssd1619_dummies), SEVEN_GROUPS,
                };

const WfController wf_ssd1675b = {
    .id = "ssd1675b",
    .summary =
        N_("Solomon; 10 groups with one timing for all LUTs; 36-slot OTP"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_REAL_DATA, N_("drivers' tables and their timings") },
                    [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET,
                                         N_("it is the datasheet's, and no dump is known") },
                                         FITTED_RATES,
                                         [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                 N_("the datasheet's table") },
                                         },
                    CHIP (vsl, b_vgh, ssd1675_dummies), MODES (ten_modes),
                    .registers = ten_registers, .max_bands = 36, .image = &ten_otp,
                };
