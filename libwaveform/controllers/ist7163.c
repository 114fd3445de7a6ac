/* IST7163: only its analogue settings are public. */
#include "controllers/four-colour.h"

/* clang-format off */
static const int rates[] = { 12500, 25000, 50000, 65000, 75000, 85000, 100000, 120000 };

/* With bit 3 set, the waveform chooses its own rate. */
static const WfScaleWord rate_words[] = {
    { "dynamic", 8 },  { "dynamic", 9 },  { "dynamic", 10 }, { "dynamic", 11 },
    { "dynamic", 12 }, { "dynamic", 13 }, { "dynamic", 14 }, { "dynamic", 15 }, END,
};

static const int gate_volts[] = { 20000, 17000, 15000, 10000 };
static const WfScaleRun positive_volts[] = { { 0, 120,  3000,  100 } };
static const WfScaleRun negative_volts[] = { { 0, 120, -3000, -100 } };
static const WfScaleRun vcom_volts[]     = { { 0, 80, 0, -50 } };
static const WfScaleRun degrees[] = { { 0, 127, 0, WF_DEGREE }, { 128, 255, -256 * WF_DEGREE, WF_DEGREE } };

const WfSetting wf_ist_rate    = { HERTZ (4, 2), WF_TABLE (rates), .words = rate_words };
const WfSetting wf_ist_vdh     = { VOLTS ("vdh", 7, 0), WF_RUNS (positive_volts) };
const WfSetting wf_ist_vdl     = { VOLTS ("vdl", 7, 0), WF_RUNS (negative_volts) };
const WfSetting wf_ist_vdhr    = { VOLTS ("vdhr", 7, 0), WF_RUNS (positive_volts) };
const WfSetting wf_ist_vdhr1   = { VOLTS ("vdhr1", 7, 0), WF_RUNS (positive_volts) };
const WfSetting wf_ist_vgh     = { VOLTS ("vgh", 2, 0), WF_TABLE (gate_volts) };
const WfSetting wf_ist_vcom_dc = { VOLTS ("vcom-dc", 7, 0), WF_RUNS (vcom_volts) };

static const WfSetting forced = { "forced-temperature", WF_UNIT_TEMPERATURE, 8, 3, WF_RUNS (degrees) };

/* 0xA5 is undocumented: drivers send it after forcing a temperature, presumably to load that band. */
static const WfRegister registers[] = {
    FOUR_COLOUR_POWER,
    FOUR_COLOUR_RATE_AND_VCOM,
    { 0xE0, "temperature_source", WF_REGISTER_ENABLE, 1, 0, { 0x02 }, .partner = 0xE6 },
    { 0xE6, "temperature", WF_REGISTER_SETTINGS, 1 },
    { 0xA5, "reload", WF_REGISTER_RELOAD, 1, 0, { 0x00 }, .partner = 0xE6 },
    END,
};

static const WfPlacement setting_registers[] = {
    FOUR_COLOUR_PLACEMENTS,
    { REG (0xE6, 0), BITS (FORCED_TEMPERATURE, 7, 0) },
    END,
};
/* clang-format on */

static const WfMode modes[] = { { NULL } };

const WfController wf_ist7163 = {
    .id = "ist7163",
    .summary = N_("IST; four colours; settings only, as its LUT layout is not public"),
        .knowledge = {
            [WF_TOPIC_LUTS] = {
                WF_EVIDENCE_UNKNOWN,
                N_("its LUT layout is not public, and a guessed one could damage the "
                               "panel; a set holds its rails, frame rate, VCOM and forced temperature") },
                [WF_TOPIC_IMAGE] = {
                    WF_EVIDENCE_UNKNOWN,
                    N_("its OTP map is not public, so a dump is only kept whole and "
                                "uninterpreted") },
                    [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET, N_("the GDEM037F51 sheet") },
                                         [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_DATASHEET,
                                                                 N_("the GDEM037F51 sheet") },
                                         },
                    MODES (modes),
                    .settings = { FOUR_COLOUR_SETTINGS, [WF_SETTING_FORCED_TEMPERATURE] = &forced },
                    .setting_registers = setting_registers, .registers = registers,
                    .burn_opcodes = "\x90\x91",
                    .load_advice = N_("The chip plays the waveform in its OTP. After a load that "
                                   "forces a temperature, "
                                   "wait for BUSY before the next command."),
                    .max_bands = 1, .choice = WF_CHOOSE_FIRST_UP_TO, .temperature_step = WF_DEGREE,
                };
