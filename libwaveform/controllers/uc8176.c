/* UC8176 and UC8151C: seven groups in either mode, and a 4 KiB OTP. */
#include "controllers/ultrachip.h"

/* clang-format off */
static const WfLane kw_lanes[] = {
    { UC_VCOM_LANE (wf_uc_shape, 7), .has_vcom_hv_flags = TRUE },
    UC_KW_SOURCES (wf_uc_shape, 7),
};

static const WfLane kwr_lanes[] = {
    { UC_VCOM_LANE (wf_uc_shape, 7), .has_vcom_hv_flags = TRUE },
    UC_KWR_SOURCES (wf_uc_shape, 7, 7),
};

/* Indexed by M in bits 5:3 and N in bits 2:0. */
static const int rates[] = {
    0, 0,      0,      0,     0,     0,     0,     0,
    0, 29000,  14000,  10000, 7000,  6000,  5000,  4000,
    0, 57000,  29000,  19000, 14000, 11000, 10000, 8000,
    0, 86000,  43000,  29000, 21000, 17000, 14000, 12000,
    0, 114000, 57000,  38000, 29000, 23000, 19000, 16000,
    0, 150000, 72000,  48000, 36000, 29000, 24000, 20000,
    0, 171000, 86000,  57000, 43000, 34000, 29000, 24000,
    0, 200000, 100000, 67000, 50000, 40000, 33000, 29000,
};

static const WfScaleRun positive_volts[] = { { 0x00, 0x2B,  2400,  200 }, { 0x2C, 0x3F,  11000, 0 } };
static const WfScaleRun negative_volts[] = { { 0x00, 0x2B, -2400, -200 }, { 0x2C, 0x3F, -11000, 0 } };
static const WfScaleRun gate_volts[]     = { { 0, 3, 16000, -1000 } };
static const WfScaleRun vcom_volts[]     = { { 0x00, 0x3A, -100, -50 } };

const WfSetting wf_uc8176_rate = { HERTZ (6, 0x3C), WF_TABLE (rates) };
static const WfSetting vdh     = { VOLTS ("vdh", 6, 0x26), WF_RUNS (positive_volts) };
static const WfSetting vdl     = { VOLTS ("vdl", 6, 0x26), WF_RUNS (negative_volts) };
static const WfSetting vdhr    = { VOLTS ("vdhr", 6, 0x03), WF_RUNS (positive_volts) };
static const WfSetting vgh     = { VOLTS ("vgh", 2, 0), WF_RUNS (gate_volts) };
static const WfSetting vcom_dc = { VOLTS ("vcom-dc", 6, 0), WF_RUNS (vcom_volts) };

static const WfRegister registers[] = {
    { 0x01, "power", WF_REGISTER_SETTINGS, 5, 4, { 0x03 } },
    UC_LUT_TABLES (44, 42, 42),
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 },
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1 },
    END,
};

const WfPlacement wf_uc8176_setting_registers[] = {
    { REG (0x01, 1), BITS (VCOM_HV, 2, 2) },
    { REG (0x01, 1), BITS (GATE_RAIL, 1, 0) },
    { REG (0x01, 2), BITS (POSITIVE_RAIL, 5, 0) },
    { REG (0x01, 3), BITS (NEGATIVE_RAIL, 5, 0) },
    { REG (0x01, 4), BITS (LOW_POSITIVE_RAIL, 5, 0) },
    { REG (0x30, 0), BITS (RATE, 5, 0) },
    { REG (0x82, 0), BITS (VCOM_DC, 5, 0) },
    END,
};

#define VCOM_MASKS \
    { REG (0x20, 42), GROUPS (UC_VCOM, wf_uc_gate_mask) }, \
    { REG (0x20, 43), GROUPS (UC_VCOM, wf_uc_vcom_hv_mask) }

static const WfPlacement kw_registers[]  = { UC_KW_REGISTERS (wf_uc_group), VCOM_MASKS, END };
static const WfPlacement kwr_registers[] = { UC_KWR_REGISTERS (wf_uc_group), VCOM_MASKS, END };

/* No datasheet gives the inside of a band; this is what 17 dumped bands show. */
#define BAND(r21, r22, r23, r24) \
    { AT (0x00), BITS (RATE, 5, 0) }, \
    { AT (0x01), BITS (VCOM_HV, 2, 2) }, \
    { AT (0x01), BITS (GATE_RAIL, 1, 0) }, \
    { AT (0x02), BITS (POSITIVE_RAIL, 5, 0) }, \
    { AT (0x03), BITS (NEGATIVE_RAIL, 5, 0) }, \
    { AT (0x04), BITS (LOW_POSITIVE_RAIL, 5, 0) }, \
    { AT (0x05), BITS (VCOM_DC, 5, 0) }, \
    { AT (0x06), GROUPS (UC_VCOM, wf_uc_group) }, \
    { AT (0x30), GROUPS (UC_VCOM, wf_uc_gate_mask) }, \
    { AT (0x31), GROUPS (UC_VCOM, wf_uc_vcom_hv_mask) }, \
    { AT (0x32), GROUPS (r21, wf_uc_group) }, \
    { AT (0x5C), GROUPS (r22, wf_uc_group) }, \
    { AT (0x86), GROUPS (r23, wf_uc_group) }, \
    { AT (0xB0), GROUPS (r24, wf_uc_group) }

static const WfPlacement kw_band[]  = { BAND (UC_WW, UC_KW, UC_WK, UC_KK), END };
static const WfPlacement kwr_band[] = { BAND (UC_IDLE_WW, UC_RED, UC_WHITE, UC_BLACK), END };

static const WfMode modes[] = {
    { "kw",  LANES (kw_lanes),  kw_registers,  kw_band },
    { "kwr", LANES (kwr_lanes), kwr_registers, kwr_band },
};

static const WfHeaderField header[] = { { "revision", 0x001, 1 }, END };

static const WfHeaderField defaults[] = {
    { "psr", 0, 1 }, { "pfs", 1, 1 }, { "btst", 2, 3 }, { "tse", 5, 1 }, { "cdi", 6, 1 },
    { "tcon", 7, 1 }, { "tres", 8, 4 }, { "gsst", 12, 4 }, { "ccset", 16, 1 }, { "pws", 17, 1 },
    { "tsset", 18, 1 }, END,
};

static const WfRegion regions[] = {
    { "panel-id", 0x010, 16, FALSE },
    { "factory-trim", 0x0F0, 16, TRUE },
    END,
};

#define OTP .size = 4096, .erased = 0xFF, .n_banks = 1, .has_check_code = TRUE, .header = header, \
            .bands = { .offset = 0x100, .stride = 0x100 }, .ranges = { .offset = 0x002, .stride = 1 }, \
            .regions = regions

static const WfImageMap otp = { OTP, .defaults = { .offset = 0x020, .length = 19, .fields = defaults } };

/* Its resolution register is shorter, so the UC8176's defaults block cannot be its own. */
static const WfImageMap uc8151c_otp = { OTP };

#define CHIP \
    UC_FAMILY, MODES (modes), \
    .settings = { \
        [WF_SETTING_RATE] = &wf_uc8176_rate, \
        [WF_SETTING_POSITIVE_RAIL] = &vdh, \
        [WF_SETTING_NEGATIVE_RAIL] = &vdl, \
        [WF_SETTING_LOW_POSITIVE_RAIL] = &vdhr, \
        [WF_SETTING_VCOM_DC] = &vcom_dc, \
        [WF_SETTING_GATE_RAIL] = &vgh, \
        [WF_SETTING_VCOM_HV] = &wf_uc_vcom_hv, \
    }, \
    .setting_registers = wf_uc8176_setting_registers, .registers = registers, .max_bands = 15
/* clang-format on */

const WfController wf_uc8176 = {
    .id = "uc8176",
    .aliases = (const char *const[]){ "il0398", "il0389", NULL },
    .summary = N_("UltraChip; black and white, or with red; 7 groups; 4 KiB OTP"),
        .knowledge = {
            [WF_TOPIC_LUTS] = {
                WF_EVIDENCE_REAL_DATA,
                N_("two dumps and many drivers agree; the gate-on and vcom-hv bytes "
                               "are inferred from the UC8151C") },
                [WF_TOPIC_IMAGE] = {
                    WF_EVIDENCE_REAL_DATA,
                    N_("two repaired dumps; the gate byte, and the order of VDH and VDL "
                                "in a band, are inferred") },
                    [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
                                         [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_REAL_DATA,
                                                                 N_("the factory's red LUTs balance with these values") },
                                         },
                    CHIP, .image = &otp,
                };

const WfController wf_uc8151c = {
    .id = "uc8151c",
    .aliases = (const char *const[]){ "il0373", NULL },
    .summary =
        N_("UltraChip; black and white, or with red; 7 groups; 4 KiB OTP"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_REAL_DATA, N_("the datasheet and many drivers") },
                    [WF_TOPIC_IMAGE] = {
                        WF_EVIDENCE_INFERRED,
                        N_("it is the UC8176's, whose registers match; no sheet or dump "
                                "confirms it, so compare with a dump of your panel before burning") },
                        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
                                             [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                     N_("the datasheet's table") },
                                             },
                        CHIP, .image = &uc8151c_otp,
                    };
