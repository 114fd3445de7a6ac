/* JD79661 and JD79665: four colours, from six lanes of scrambled groups. No datasheet backs this:
 * it rests on two bench studies and on three vendor tables, which balance when read this way. */
#include "controllers/four-colour.h"

static const WfGroupShape shape = {
    .n_phases = 6,
    .n_blocks = 2,
    .max_frames = 255,
    .ends_on_zero_repeat = TRUE,
};

/* clang-format off */
#define GROUP \
    REPEAT (0), \
    LEVEL (0, 1, 7, 6), LEVEL (1, 1, 5, 4), LEVEL (2, 1, 3, 2), \
    LEVEL (3, 2, 7, 6), LEVEL (4, 2, 5, 4), LEVEL (5, 2, 3, 2), \
    FRAMES (0, 3), FRAMES (1, 4), FRAMES (2, 5), BLOCK_REPEAT (0, 6), \
    FRAMES (3, 7), FRAMES (4, 8), FRAMES (5, 9), BLOCK_REPEAT (1, 10)

static const WfRecordField group_fields[] = { GROUP };
static const WfRecordField vcom_fields[]  = { GROUP, { WF_FIELD_RATE, 0, 1, 0, 2, 0 } };

static const WfRecord group      = WF_RECORD (11, 1, group_fields);
static const WfRecord vcom_group = WF_RECORD (11, 1, vcom_fields);

static const WfLevel second_supply[] = { RAIL ("vdh", POSITIVE_RAIL), RAIL ("vdl", NEGATIVE_RAIL), RAIL ("vdhr1", EXTRA_RAIL) };

static const WfLevel source_levels[] = {
    { "gnd", WF_LEVEL_ZERO },
    { "vdh", WF_LEVEL_FIXED, .millivolts = 15000, .on_second_supply = &second_supply[0] },
    { "vdl", WF_LEVEL_FIXED, .millivolts = -15000, .on_second_supply = &second_supply[1] },
    { "vdhr", WF_LEVEL_RAIL, WF_SETTING_LOW_POSITIVE_RAIL, .on_second_supply = &second_supply[2] },
};

static const WfLevel vcom_levels[4] = { { "dc", WF_LEVEL_ZERO } };

static const WfLevel supply_levels[] = {
    { "fixed", WF_LEVEL_ZERO }, { "set", WF_LEVEL_SECOND_SUPPLY }, { "fixed", WF_LEVEL_ZERO }, { "set", WF_LEVEL_SECOND_SUPPLY },
};

#define SOURCE(ink) INK (NONE, ink), .shape = &shape, .max_groups = 8, LEVELS (source_levels, 2)

static const WfLane lanes[] = {
    { "vcom", N_("common electrode"), WF_LUT_VCOM, &shape, 8, LEVELS (vcom_levels, 2) },
    { "black",  N_("to black"),  SOURCE (BLACK) },
    { "white",  N_("to white"),  SOURCE (WHITE) },
    { "yellow", N_("to yellow"), SOURCE (COLOUR) },
    { "red",    N_("to red"),    SOURCE (COLOUR), .is_red = TRUE },
    { "supply", N_("choice of rails"), WF_LUT_SUPPLY, &shape, 8, LEVELS (supply_levels, 2) },
};

/* The code has a third bit, whose place is not known. */
static const int group_rates[] = { 12500, 25000, 50000, 65000 };
static const WfSetting dynamic_rate = { HERTZ (2, 2), WF_TABLE (group_rates) };

/* The chip ignores the seven bytes before the groups; they are kept as spare bits. */
static const WfScramble scramble = { .first_byte = 7, .wire_bits = { 4, 7, 6, 1, 0, 3, 2, 5 } };

static const WfRegister registers[] = {
    FOUR_COLOUR_POWER,
    { 0x20, "luts", WF_REGISTER_TABLE, 535, .scramble = &scramble },
    FOUR_COLOUR_RATE_AND_VCOM,
    END,
};

static const WfPlacement setting_registers[] = { FOUR_COLOUR_PLACEMENTS, END };

static const WfPlacement lut_registers[] = {
    { REG (0x20, 7 + 0 * 88), GROUPS (0, vcom_group) }, { REG (0x20, 7 + 1 * 88), GROUPS (1, group) },
    { REG (0x20, 7 + 2 * 88), GROUPS (2, group) },      { REG (0x20, 7 + 3 * 88), GROUPS (3, group) },
    { REG (0x20, 7 + 4 * 88), GROUPS (4, group) },      { REG (0x20, 7 + 5 * 88), GROUPS (5, group) },
    END,
};
/* clang-format on */

static const WfMode modes[] = { { NULL, LANES (lanes), lut_registers } };

const WfController wf_jd7966x = {
    .id = "jd7966x",
    .aliases = (const char *const[]){ "jd79661", "jd79665", "jd79665aa", NULL },
    .summary = N_("Jadard; four colours; 8 groups of 6 phases, and a LUT that switches the rails"),
        .knowledge = {
            [WF_TOPIC_LUTS] = {
                WF_EVIDENCE_REAL_DATA,
                N_("two bench studies, and three vendor tables that balance when read this "
                               "way; there is no datasheet") },
                [WF_TOPIC_IMAGE] = {
                    WF_EVIDENCE_UNKNOWN,
                    N_("its MTP is compressed and no dump is public, so one is only kept whole "
                                "and uninterpreted") },
                    [WF_TOPIC_RATES] = { WF_EVIDENCE_INFERRED,
                                         N_("the IST7163's table, which bench studies support") },
                                         [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_REAL_DATA,
                                                                 N_("the IST7163's table; vendor tables balance with it") },
                                         },
                    MODES (modes), .dynamic_rate = &dynamic_rate,
                    .settings = { FOUR_COLOUR_SETTINGS }, .setting_registers = setting_registers,
                    .registers = registers, .ignores_luts = { 0x00, 1, 0x80, 0x00 },
                    .burn_opcodes = "\x90\x91",
                    .load_advice =
                        N_("Set bit 7 of the second byte of the panel setting (0x00), as in 0F A9, or "
                        "the chip "
                        "plays its MTP instead. Read the temperature before loading, not after."),
                    .max_bands = 16, .choice = WF_CHOOSE_FIRST_UP_TO, .temperature_step = WF_DEGREE,
                };
