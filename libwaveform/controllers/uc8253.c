/* UC8253 and UC8276: groups of seven bytes, whose two halves repeat on their own. */
#include "controllers/ultrachip.h"

static const WfGroupShape shape = {
    .n_phases = 4,
    .n_blocks = 2,
    .max_frames = 63,
    .ends_on_zero_repeat = TRUE,
    .ends_on_zero_frames = TRUE,
};

/* clang-format off */
static const WfLane kw_lanes[]  = { { UC_VCOM_LANE (shape, 6) }, UC_KW_SOURCES (shape, 6) };
static const WfLane kwr_lanes[] = { { UC_VCOM_LANE (shape, 8) }, UC_KWR_SOURCES (shape, 8, 6) };

static const WfScaleRun rates[]      = { { 0, 23, 5000, 5000 }, { 24, 31, 130000 - 24 * 10000, 10000 } };
static const WfScaleRun vdh_volts[]  = { { 0x00, 0x3F,  2400,  200 } };
static const WfScaleRun vdl_volts[]  = { { 0x00, 0x3F, -2400, -200 } };
static const WfScaleRun vdhr_volts[] = { { 0x00, 0x3F,  2400,  200 }, { 0x80, 0xFE, 2400 - 0x80 * 100, 100 } };
static const WfScaleRun gate_volts[] = { { 0, 10, 20000, -1000 } };
static const WfScaleRun vcom_volts[] = { { 0x00, 0x7E, -100, -100 } };

static const WfSetting rate    = { HERTZ (5, 9), WF_RUNS (rates) };
static const WfSetting vdh     = { VOLTS ("vdh", 6, 0x3F), WF_RUNS (vdh_volts) };
static const WfSetting vdl     = { VOLTS ("vdl", 6, 0x3F), WF_RUNS (vdl_volts) };
static const WfSetting vdhr    = { VOLTS ("vdhr", 8, 0x0D), WF_RUNS (vdhr_volts) };
static const WfSetting vgh     = { VOLTS ("vgh", 4, 0), WF_RUNS (gate_volts) };
static const WfSetting vcom_dc = { VOLTS ("vcom-dc", 7, 0), WF_RUNS (vcom_volts) };

/* The bits EOPT and ESO. */
static const WfSetting source_end = { "source-end", WF_UNIT_NONE, 2, 0 };

static const WfRegister registers[] = {
    { 0x01, "power", WF_REGISTER_SETTINGS, 5, 4, { 0x03, 0x10 } },
    UC_LUT_TABLES (56, 42, 56),
    { 0x2A, "lut_option", WF_REGISTER_SETTINGS, 5, 3 },
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 },
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1 },
    END,
};

static const WfPlacement setting_registers[] = {
    { REG (0x01, 1), BITS (GATE_RAIL, 3, 0) },
    { REG (0x01, 2), BITS (POSITIVE_RAIL, 5, 0) },
    { REG (0x01, 3), BITS (NEGATIVE_RAIL, 5, 0) },
    { REG (0x01, 4), BITS (LOW_POSITIVE_RAIL, 7, 0) },
    { REG (0x2A, 0), BITS (SOURCE_END, 7, 6) },
    { REG (0x30, 0), BITS (RATE, 4, 0) },
    { REG (0x82, 0), BITS (VCOM_DC, 6, 0) },
    END,
};

#define GATES { REG (0x2A, 1), GROUPS (UC_VCOM, wf_halved_gates) }

static const WfPlacement kw_registers[]  = { UC_KW_REGISTERS (wf_halved_group), GATES, END };
static const WfPlacement kwr_registers[] = { UC_KWR_REGISTERS (wf_halved_group), GATES, END };

/* Bit 4 of the gate byte is fixed at 1, as in the register. */
#define BAND \
    { AT (0), BITS (RATE, 4, 0) }, \
    { AT (1), BITS (GATE_RAIL, 3, 0), .fixed = 0x10 }, \
    { AT (2), BITS (POSITIVE_RAIL, 5, 0) }, \
    { AT (3), BITS (NEGATIVE_RAIL, 5, 0) }, \
    { AT (4), BITS (LOW_POSITIVE_RAIL, 7, 0) }, \
    { AT (5), BITS (VCOM_DC, 6, 0) }, \
    { AT (6), BITS (SOURCE_END, 7, 6) }, \
    { AT (7), GROUPS (UC_VCOM, wf_halved_gates) }, \
    { AT (9), GROUPS (UC_VCOM, wf_halved_group) }

static const WfPlacement kw_band[] = {
    BAND,
    { AT (51),  GROUPS (UC_WW, wf_halved_group) }, { AT (93),  GROUPS (UC_KW, wf_halved_group) },
    { AT (135), GROUPS (UC_WK, wf_halved_group) }, { AT (177), GROUPS (UC_KK, wf_halved_group) },
    END,
};

static const WfPlacement kwr_band[] = {
    BAND,
    { AT (65),  GROUPS (UC_RED, wf_halved_group) }, { AT (121), GROUPS (UC_WHITE, wf_halved_group) },
    { AT (177), GROUPS (UC_BLACK, wf_halved_group) },
    END,
};

static const WfMode modes[] = {
    { "kw",  LANES (kw_lanes),  kw_registers,  kw_band, .erased_tail_offset = 219, .erased_tail_length = 14 },
    { "kwr", LANES (kwr_lanes), kwr_registers, kwr_band },
};

static const WfHeaderField uc8253_header[] = { { "product", 0x014, 3 }, { "revision", 0x017, 3 }, END };
static const WfHeaderField uc8276_header[] = { { "product", 0x017, 3 }, { "revision", 0x01A, 3 }, END };

static const WfHeaderField uc8253_defaults[] = {
    { "psr", 0, 1 }, { "pfs", 1, 1 }, { "btst", 2, 3 }, { "tse", 5, 1 }, { "cdi", 6, 1 }, { "tcon", 7, 1 },
    { "tres", 8, 3 }, { "gsst", 11, 3 }, { "ccset", 14, 1 }, { "pws", 15, 1 }, { "lvsel", 16, 1 },
    { "tsset", 17, 1 }, END,
};

static const WfRegion uc8253_regions[] = { { "factory-trim", 0x1FE0, 32, TRUE }, END };
static const WfRegion uc8276_regions[] = { { "defaults", 0x001, 22, FALSE }, { "defaults", 0xC01, 22, FALSE }, END };

#define OTP .erased = 0xFF, .n_banks = 2, .has_check_code = TRUE

#define CHIP \
    .knowledge = { \
        [WF_TOPIC_LUTS] = { WF_EVIDENCE_REAL_DATA, \
                            N_("the datasheet and drivers; that a half with a count of 0 is skipped is inferred") }, \
        [WF_TOPIC_IMAGE] = { WF_EVIDENCE_DATASHEET, N_("it is the datasheet's, and no dump is known") }, \
        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") }, \
        [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET, N_("the UC8253's table") }, \
    }, \
    UC_FAMILY, MODES (modes), \
    .settings = { \
        [WF_SETTING_RATE] = &rate, \
        [WF_SETTING_POSITIVE_RAIL] = &vdh, \
        [WF_SETTING_NEGATIVE_RAIL] = &vdl, \
        [WF_SETTING_LOW_POSITIVE_RAIL] = &vdhr, \
        [WF_SETTING_VCOM_DC] = &vcom_dc, \
        [WF_SETTING_GATE_RAIL] = &vgh, \
        [WF_SETTING_SOURCE_END] = &source_end, \
    }, \
    .setting_registers = setting_registers, .registers = registers
/* clang-format on */

static const WfImageMap uc8253_otp = {
    OTP,
    .size = 8192,
    .bands = { .offset = 0x02A, .stride = 233 },
    .ranges = { .offset = 0x01A, .stride = 1 },
    .header = uc8253_header,
    .defaults = { .offset = 0x001, .length = 18, .fields = uc8253_defaults },
    .regions = uc8253_regions,
};

static const WfImageMap uc8276_otp = {
    OTP,
    .size = 6144,
    .bands = { .offset = 0x028, .stride = 233 },
    .ranges = { .offset = 0x01D, .stride = 1 },
    .header = uc8276_header,
    .regions = uc8276_regions,
};

const WfController wf_uc8253 = {
    .id = "uc8253",
    .summary =
        N_ ("UltraChip; black and white, or with red; 6 or 8 groups with inner repeats; 8 KiB OTP"),
    CHIP,
    .max_bands = 17,
    .image = &uc8253_otp,
};

const WfController wf_uc8276 = {
    .id = "uc8276",
    .summary =
        N_ ("UltraChip; black and white, or with red; 6 or 8 groups with inner repeats; 6 KiB OTP"),
    CHIP,
    .max_bands = 12,
    .image = &uc8276_otp,
};
