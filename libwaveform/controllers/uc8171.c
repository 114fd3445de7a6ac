/* UC8171, HT0001 and UC8179: seven groups in mode kw, ten in kwr, and a two-bank 6 KiB OTP. */
#include "controllers/ultrachip.h"

/* clang-format off */
static const WfLane kw_lanes[] = {
    { UC_VCOM_LANE (wf_uc_shape, 7) }, UC_KW_SOURCES (wf_uc_shape, 7), UC_BORDER_LANE,
};

static const WfLane kwr_lanes[] = {
    { UC_VCOM_LANE (wf_uc_shape, 10) }, UC_KWR_SOURCES (wf_uc_shape, 10, 7), UC_BORDER_LANE,
};

static const WfScaleRun uc8171_rates[] = { { 0, 14, 10000, 10000 }, { 15, 15, 200000, 0 } };
static const int uc8179_rates[] = {
    5000, 10000, 15000, 20000, 30000, 40000, 50000, 60000,
    70000, 80000, 90000, 100000, 110000, 130000, 150000, 200000,
};

static const WfScaleRun positive_volts[]    = { { 0x00, 0x3F,  2400,  200 } };
static const WfScaleRun negative_volts[]    = { { 0x00, 0x3F, -2400, -200 } };
static const WfScaleRun gate_volts[]        = { { 0, 3, 9000, 1000 }, { 4, 7, 13000, 1000 } };
static const WfScaleRun uc8171_vcom_volts[] = { { 0x00, 0x3A, -100, -50 }, { 0x3B, 0x3F, -3000, 0 } };
static const WfScaleRun uc8179_vcom_volts[] = { { 0x00, 0x4F, -100, -50 } };

static const WfScaleWord vcom_ends[]   = { { "dc", 0 }, { "hi-z", 1 }, END };
static const WfScaleWord border_ends[] = { { "gnd", 0 }, { "gnd", 1 }, { "dc", 2 }, { "hi-z", 3 }, END };

#define RAILS(chip, high, low) \
    static const WfSetting chip##_vdh  = { VOLTS ("vdh", 6, high), WF_RUNS (positive_volts) }; \
    static const WfSetting chip##_vdl  = { VOLTS ("vdl", 6, high), WF_RUNS (negative_volts) }; \
    static const WfSetting chip##_vdhr = { VOLTS ("vdhr", 6, low), WF_RUNS (positive_volts) }

RAILS (uc8171, 0x26, 0x03);
RAILS (ht0001, 0x3F, 0x0D);
RAILS (uc8179, 0x3A, 0x03);

/* The UC8171's sheet gives the gate's reset as both 9 V and 20 V. Only 20 V clears the rails. */
static const WfSetting vgh            = { VOLTS ("vgh", 3, 7), WF_RUNS (gate_volts) };
static const WfSetting uc8171_rate    = { HERTZ (4, 4), WF_RUNS (uc8171_rates) };
static const WfSetting uc8179_rate    = { HERTZ (4, 6), WF_TABLE (uc8179_rates) };
static const WfSetting uc8171_vcom_dc = { VOLTS ("vcom-dc", 6, 0), WF_RUNS (uc8171_vcom_volts) };
static const WfSetting uc8179_vcom_dc = { VOLTS ("vcom-dc", 7, 0), WF_RUNS (uc8179_vcom_volts) };
static const WfSetting vcom_end       = { "vcom-end", WF_UNIT_NONE, 1, 0, .words = vcom_ends };
static const WfSetting border_end     = { "border-end", WF_UNIT_NONE, 2, 2, .words = border_ends };
static const WfSetting kw_groups      = { "kw-groups", WF_UNIT_NONE, 10, 0 };

#define REGISTERS(gate_byte) \
    { 0x01, "power", WF_REGISTER_SETTINGS, 5, 4, { 0x07, gate_byte } }, \
    UC_LUT_TABLES (60, 42, 60), \
    { 0x25, "border", WF_REGISTER_TABLE, 42 }, \
    { 0x2A, "gate_on", WF_REGISTER_TABLE, 2 }, \
    { 0x2B, "kw_option", WF_REGISTER_SETTINGS, 3 }, \
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 }, \
    { 0x52, "end_levels", WF_REGISTER_SETTINGS, 1 }, \
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1 }

static const WfRegister uc8171_registers[] = { REGISTERS (0x00), END };
static const WfRegister uc8179_registers[] = { REGISTERS (0x10), END };

/* Its sheet lists no R25h, R2Bh or R52h. */
static const WfRegister ht0001_registers[] = {
    { 0x01, "power", WF_REGISTER_SETTINGS, 5, 4, { 0x07 } },
    UC_LUT_TABLES (60, 42, 60),
    { 0x2A, "gate_on", WF_REGISTER_TABLE, 2 },
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 },
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1 },
    END,
};

#define POWER_AND_RATE \
    { REG (0x01, 1), BITS (GATE_RAIL, 2, 0) }, \
    { REG (0x01, 2), BITS (POSITIVE_RAIL, 5, 0) }, \
    { REG (0x01, 3), BITS (NEGATIVE_RAIL, 5, 0) }, \
    { REG (0x01, 4), BITS (LOW_POSITIVE_RAIL, 5, 0) }, \
    { REG (0x30, 0), BITS (RATE, 3, 0) }

#define UC8171_VCOM \
    { REG (0x01, 1), BITS (VCOM_HV, 3, 3) }, \
    { REG (0x82, 0), BITS (VCOM_DC, 5, 0) }

#define OPTIONS \
    { REG (0x2B, 1), BITS (KW_GROUPS, 7, 6), .first_bit = 8 }, \
    { REG (0x2B, 2), BITS (KW_GROUPS, 7, 0) }, \
    { REG (0x52, 0), BITS (VCOM_END, 3, 3) }, \
    { REG (0x52, 0), BITS (BORDER_END, 1, 0) }

static const WfPlacement uc8171_settings[] = { POWER_AND_RATE, UC8171_VCOM, OPTIONS, END };
static const WfPlacement ht0001_settings[] = { POWER_AND_RATE, UC8171_VCOM, END };
static const WfPlacement uc8179_settings[] = {
    POWER_AND_RATE, { REG (0x82, 0), BITS (VCOM_DC, 6, 0) }, OPTIONS, END,
};

#define GATE_MASK(high, low) \
    { high, GROUPS (UC_VCOM, wf_uc_gate_mask_top), .first_group = 8 }, \
    { low, GROUPS (UC_VCOM, wf_uc_gate_mask), .n_groups = 8 }

#define KW_REGISTERS  UC_KW_REGISTERS (wf_uc_group), GATE_MASK (REG (0x2A, 0), REG (0x2A, 1))
#define KWR_REGISTERS UC_KWR_REGISTERS (wf_uc_group), GATE_MASK (REG (0x2A, 0), REG (0x2A, 1))

static const WfPlacement ht0001_kw_registers[]  = { KW_REGISTERS, END };
static const WfPlacement ht0001_kwr_registers[] = { KWR_REGISTERS, END };
static const WfPlacement kw_registers[]  = { KW_REGISTERS, { REG (0x25, 0), GROUPS (UC_BORDER, wf_uc_group) }, END };
static const WfPlacement kwr_registers[] = { KWR_REGISTERS, { REG (0x25, 0), GROUPS (UC_KWR_BORDER, wf_uc_group) }, END };

/* The two chips share a band's addresses but not its bit fields. */
#define BAND_COMMON \
    { AT (0), BITS (RATE, 7, 4) }, \
    { AT (0), BITS (GATE_RAIL, 2, 0) }, \
    { AT (1), BITS (POSITIVE_RAIL, 5, 0) }, \
    { AT (2), BITS (NEGATIVE_RAIL, 5, 0) }, \
    { AT (3), BITS (LOW_POSITIVE_RAIL, 5, 0) }

#define UC8171_BAND BAND_COMMON, \
    { AT (0), BITS (VCOM_HV, 3, 3) }, \
    { AT (1), BITS (VCOM_END, 6, 6) }, \
    { AT (2), BITS (BORDER_END, 7, 6) }, \
    GATE_MASK (AT (3), AT (4)), \
    { AT (5), BITS (VCOM_DC, 5, 0) }

#define UC8179_BAND BAND_COMMON, \
    { AT (0), BITS (VCOM_END, 3, 3) }, \
    { AT (1), BITS (BORDER_END, 7, 6) }, \
    GATE_MASK (AT (2), AT (4)), \
    { AT (5), BITS (VCOM_DC, 6, 0) }

#define KW_LUTS \
    { AT (6),   GROUPS (UC_VCOM, wf_uc_group) }, \
    { AT (48),  GROUPS (UC_WW, wf_uc_group) }, \
    { AT (90),  GROUPS (UC_KW, wf_uc_group) }, \
    { AT (132), GROUPS (UC_WK, wf_uc_group) }, \
    { AT (174), GROUPS (UC_KK, wf_uc_group) }, \
    { AT (0x01F), GROUPS (UC_BORDER, wf_uc_group), .shared = TRUE }

#define KWR_LUTS(kw_groups_top) \
    { AT (kw_groups_top), BITS (KW_GROUPS, 7, 6), .first_bit = 8 }, \
    { AT (6),   BITS (KW_GROUPS, 7, 0) }, \
    { AT (7),   GROUPS (UC_VCOM, wf_uc_group) }, \
    { AT (67),  GROUPS (UC_RED, wf_uc_group) }, \
    { AT (127), GROUPS (UC_WHITE, wf_uc_group) }, \
    { AT (187), GROUPS (UC_BLACK, wf_uc_group) }, \
    { AT (0x01F), GROUPS (UC_KWR_BORDER, wf_uc_group), .shared = TRUE }

static const WfPlacement uc8171_kw_band[]  = { UC8171_BAND, KW_LUTS, END };
static const WfPlacement uc8171_kwr_band[] = { UC8171_BAND, KWR_LUTS (5), END };
static const WfPlacement uc8179_kw_band[]  = { UC8179_BAND, KW_LUTS, END };
static const WfPlacement uc8179_kwr_band[] = { UC8179_BAND, KWR_LUTS (3), END };

#define KW_TAIL .erased_tail_offset = 216, .erased_tail_length = 31

static const WfMode uc8171_modes[] = {
    { "kw",  LANES (kw_lanes),  kw_registers,  uc8171_kw_band, KW_TAIL },
    { "kwr", LANES (kwr_lanes), kwr_registers, uc8171_kwr_band },
};

static const WfMode ht0001_modes[] = {
    { "kw",  LANES (kw_lanes),  ht0001_kw_registers,  uc8171_kw_band, KW_TAIL },
    { "kwr", LANES (kwr_lanes), ht0001_kwr_registers, uc8171_kwr_band },
};

static const WfMode uc8179_modes[] = {
    { "kw",  LANES (kw_lanes),  kw_registers,  uc8179_kw_band, KW_TAIL },
    { "kwr", LANES (kwr_lanes), kwr_registers, uc8179_kwr_band },
};

static const WfHeaderField uc8171_header[] = { { "revision", 0x001, 1 }, END };
static const WfHeaderField uc8179_header[] = { { "product", 0xBDD, 3 }, { "revision", 0xBE0, 3 }, END };

static const WfHeaderField uc8171_defaults[] = {
    { "psr", 0, 1 }, { "pfs", 1, 1 }, { "btst", 2, 3 }, { "kwopt", 5, 1 }, { "cdi", 6, 2 },
    { "tcon", 8, 1 }, { "tres", 9, 3 }, { "gsst", 12, 3 }, { "pws", 15, 1 }, { "lvsel", 16, 1 }, END,
};

static const WfHeaderField uc8179_defaults[] = {
    { "psr", 0, 1 }, { "btst", 1, 4 }, { "kwopt", 5, 1 }, { "cdi", 6, 2 }, { "tcon", 8, 1 },
    { "tres", 9, 3 }, { "gsst", 12, 3 }, { "pws", 15, 1 }, { "lvsel", 16, 1 }, { "tsbdry", 17, 1 }, END,
};

static const WfRegion regions[] = { { "factory-trim", 0xBF0, 16, TRUE }, END };

#define OTP .size = 6144, .erased = 0xFF, .n_banks = 2, .has_check_code = TRUE, \
            .bands = { .offset = 0x049, .stride = 247 }, .regions = regions

#define SETTINGS(rails, chip) \
    [WF_SETTING_RATE] = &chip##_rate, \
    [WF_SETTING_POSITIVE_RAIL] = &rails##_vdh, \
    [WF_SETTING_NEGATIVE_RAIL] = &rails##_vdl, \
    [WF_SETTING_LOW_POSITIVE_RAIL] = &rails##_vdhr, \
    [WF_SETTING_VCOM_DC] = &chip##_vcom_dc, \
    [WF_SETTING_GATE_RAIL] = &vgh, \
    [WF_SETTING_VCOM_END] = &vcom_end, \
    [WF_SETTING_BORDER_END] = &border_end, \
    [WF_SETTING_KW_GROUPS] = &kw_groups
/* clang-format on */

static const WfImageMap uc8171_otp = {
    OTP,
    .ranges = { .offset = 0x002, .stride = 1 },
    .header = uc8171_header,
    .defaults = { .offset = 0x00D, .length = 17, .fields = uc8171_defaults },
};

static const WfImageMap uc8179_otp = {
    OTP,
    .ranges = { .offset = 0x001, .stride = 1 },
    .header = uc8179_header,
    .defaults = { .offset = 0x00C, .length = 18, .fields = uc8179_defaults },
};

const WfController wf_uc8171 = {
    .id = "uc8171",
    .aliases = (const char *const[]){ "il0324", "gd8102", NULL },
    .summary =
        N_("UltraChip; black and white, or with red; 7 or 10 groups; 6 KiB OTP"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_REAL_DATA, N_("the datasheet, and drivers for mode kw") },
                    [WF_TOPIC_IMAGE] = {
                        WF_EVIDENCE_DATASHEET, N_("it is the datasheet's, and no dump is known") },
                        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
                                             [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                     N_("the datasheet's table") },
                                             },
                        UC_FAMILY, MODES (uc8171_modes),
                        .settings = { SETTINGS (uc8171, uc8171), [WF_SETTING_VCOM_HV] =
                                                                     &wf_uc_vcom_hv },
                        .setting_registers = uc8171_settings, .registers = uc8171_registers,
                        .max_bands = 12, .image = &uc8171_otp,
                    };

const WfController wf_ht0001 = {
    .id = "ht0001",
    .summary =
        N_("very probably a UC8171; 7 or 10 groups; 6 KiB OTP"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_DATASHEET, N_("the ER-EPD037-1 sheet") },
                    [WF_TOPIC_IMAGE] = {
                        WF_EVIDENCE_INFERRED,
                        N_("it is the UC8171's, whose registers match; no sheet or dump "
                                "confirms it, so compare with a dump of your panel before burning") },
                        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the ER-EPD037-1 sheet") },
                                             [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                     N_("the ER-EPD037-1 sheet") },
                                             },
                        UC_FAMILY, MODES (ht0001_modes),
                        .settings = { SETTINGS (ht0001, uc8171), [WF_SETTING_VCOM_HV] =
                                                                     &wf_uc_vcom_hv },
                        .setting_registers = ht0001_settings, .registers = ht0001_registers,
                        .max_bands = 12, .image = &uc8171_otp,
                    };

const WfController wf_uc8179 = {
    .id = "uc8179",
    .aliases = (const char *const[]){ "gd7965", "il0326", NULL },
    .summary =
        N_("UltraChip; black and white, or with red; 7 or 10 groups; 6 KiB OTP"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_REAL_DATA, N_("the datasheet, and drivers for mode kw") },
                    [WF_TOPIC_IMAGE] = {
                        WF_EVIDENCE_REAL_DATA,
                        N_("one dump in mode kw; bands in mode kwr are as in the datasheet") },
                        [WF_TOPIC_RATES] = { WF_EVIDENCE_REAL_DATA,
                                             N_("the datasheet's table; 50, 60 and 70 Hz fit measured times") },
                                             [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                     N_("the datasheet's table") },
                                             },
                        UC_FAMILY, MODES (uc8179_modes), .settings = { SETTINGS (uc8179, uc8179) },
                        .setting_registers = uc8179_settings, .registers = uc8179_registers,
                        .max_bands = 12, .image = &uc8179_otp,
                    };
