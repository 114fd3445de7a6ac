/* UC8151D: the UC8151C's groups with other voltage codes, and LUT lengths that no sheet gives. */
#include "controllers/ultrachip.h"

/* clang-format off */
static const WfLane kw_lanes[]  = { { UC_VCOM_LANE (wf_uc_shape, 10) }, UC_KW_SOURCES (wf_uc_shape, 10) };
static const WfLane kwr_lanes[] = { { UC_VCOM_LANE (wf_uc_shape, 10) }, UC_KWR_SOURCES (wf_uc_shape, 10, 10) };

static const WfScaleRun vdh_volts[]  = { { 0x00, 0x2B,  6400,  200 }, { 0x2C, 0x3F,  15000, 0 } };
static const WfScaleRun vdl_volts[]  = { { 0x00, 0x2B, -6400, -200 }, { 0x2C, 0x3F, -15000, 0 } };
static const WfScaleRun vdhr_volts[] = { { 0x00, 0x2B,  2400,  200 }, { 0x2C, 0x3F,  11000, 0 } };
static const WfScaleRun gate_volts[] = { { 0, 3, 20000, -1000 } };
static const WfScaleRun vcom_volts[] = { { 0x00, 0x3A, -100, -50 }, { 0x3B, 0x3F, -3000, 0 } };

static const WfSetting vdh     = { VOLTS ("vdh", 6, 0x26), WF_RUNS (vdh_volts) };
static const WfSetting vdl     = { VOLTS ("vdl", 6, 0x26), WF_RUNS (vdl_volts) };
static const WfSetting vdhr    = { VOLTS ("vdhr", 6, 0x03), WF_RUNS (vdhr_volts) };
static const WfSetting vgh     = { VOLTS ("vgh", 2, 0), WF_RUNS (gate_volts) };
static const WfSetting vcom_dc = { VOLTS ("vcom-dc", 6, 0), WF_RUNS (vcom_volts) };

static const WfRegister registers[] = {
    { 0x01, "power", WF_REGISTER_SETTINGS, 5, 4, { 0x03 } },
    UC_LUT_TABLES (60, 60, 60),
    { 0x2A, "gate_on", WF_REGISTER_TABLE, 2 },
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 },
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1 },
    END,
};

#define GATE_MASK { REG (0x2A, 0), GROUPS (UC_VCOM, wf_uc_gate_mask), .n_groups = 6 }

static const WfPlacement kw_registers[]  = { UC_KW_REGISTERS (wf_uc_group), GATE_MASK, END };
static const WfPlacement kwr_registers[] = { UC_KWR_REGISTERS (wf_uc_group), GATE_MASK, END };

static const WfMode modes[] = {
    { "kw",  LANES (kw_lanes),  kw_registers },
    { "kwr", LANES (kwr_lanes), kwr_registers },
};
/* clang-format on */

const WfController wf_uc8151d = {
    .id = "uc8151d",
    .summary = N_("UltraChip; black and white, or with red; 6 to 10 groups"),
    .knowledge = {
        [WF_TOPIC_LUTS] = { WF_EVIDENCE_INFERRED,
                            N_("drivers agree on the groups but send 36 to 60 bytes, so only the "
                               "first 6 groups are sure to play") },
        [WF_TOPIC_IMAGE] = { WF_EVIDENCE_UNKNOWN,
                             N_("no source gives the layout of its bands, so a dump is only kept "
                                "whole and uninterpreted") },
        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
        [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET, N_("the datasheet's table") },
    },
    UC_FAMILY,
    MODES (modes),
    .sure_groups = 6,
    .settings = {
        [WF_SETTING_RATE] = &wf_uc8176_rate,
        [WF_SETTING_POSITIVE_RAIL] = &vdh,
        [WF_SETTING_NEGATIVE_RAIL] = &vdl,
        [WF_SETTING_LOW_POSITIVE_RAIL] = &vdhr,
        [WF_SETTING_VCOM_DC] = &vcom_dc,
        [WF_SETTING_GATE_RAIL] = &vgh,
        [WF_SETTING_VCOM_HV] = &wf_uc_vcom_hv,
    },
    .setting_registers = wf_uc8176_setting_registers,
    .registers = registers,
    .max_bands = 10,
};
