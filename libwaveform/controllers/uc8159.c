/* UC8159 and SPD1656: ten LUTs of 20 groups of 8 phases, kept in an external flash. */
#include "controllers/tables.h"

static const WfGroupShape shape = {
    .n_phases = 8,
    .n_blocks = 1,
    .max_frames = 255,
    .ends_on_zero_repeat = TRUE,
};

/* clang-format off */
#define EIGHT_COUNTS(byte) \
    FRAMES (0, (byte) + 0), FRAMES (1, (byte) + 1), FRAMES (2, (byte) + 2), FRAMES (3, (byte) + 3), \
    FRAMES (4, (byte) + 4), FRAMES (5, (byte) + 5), FRAMES (6, (byte) + 6), FRAMES (7, (byte) + 7)

static const WfRecordField vcom_fields[] = {
    REPEAT (0),
    LEVEL (0, 1, 7, 6), LEVEL (1, 1, 5, 4), LEVEL (2, 1, 3, 2), LEVEL (3, 1, 1, 0),
    LEVEL (4, 2, 7, 6), LEVEL (5, 2, 5, 4), LEVEL (6, 2, 3, 2), LEVEL (7, 2, 1, 0),
    EIGHT_COUNTS (3),
};

static const WfRecordField colour_fields[] = {
    REPEAT (0),
    LEVEL (0, 1, 7, 4), LEVEL (1, 1, 3, 0), LEVEL (2, 2, 7, 4), LEVEL (3, 2, 3, 0),
    LEVEL (4, 3, 7, 4), LEVEL (5, 3, 3, 0), LEVEL (6, 4, 7, 4), LEVEL (7, 4, 3, 0),
    EIGHT_COUNTS (5),
};

static const WfRecordField xon_fields[] = {
    REPEAT (0),
    LEVEL (0, 1, 7, 7), LEVEL (1, 1, 6, 6), LEVEL (2, 1, 5, 5), LEVEL (3, 1, 4, 4),
    LEVEL (4, 1, 3, 3), LEVEL (5, 1, 2, 2), LEVEL (6, 1, 1, 1), LEVEL (7, 1, 0, 0),
    EIGHT_COUNTS (2),
};

static const WfRecord vcom_group   = WF_RECORD (11, 1, vcom_fields);
static const WfRecord colour_group = WF_RECORD (13, 1, colour_fields);
static const WfRecord xon_group    = WF_RECORD (10, 1, xon_fields);

#define VSH { "vsh", WF_LEVEL_FIXED, .millivolts = 15000 }
#define VSL { "vsl", WF_LEVEL_FIXED, .millivolts = -15000 }
#define INNER_LEVELS \
    { "gnd", WF_LEVEL_ZERO }, VSH, VSL, RAIL ("vsh-lv", LOW_POSITIVE_RAIL), RAIL ("vsl-lv", LOW_NEGATIVE_RAIL)

static const WfLevel vcom_levels[] = { { "dc", WF_LEVEL_ZERO }, VSH, VSL, { "hi-z", WF_LEVEL_FLOATING } };
static const WfLevel xon_levels[]  = { { "all-on", WF_LEVEL_GATES_ON }, { "scan", WF_LEVEL_ZERO } };
static const WfLevel uc8159_levels[] = {
    INNER_LEVELS, { "vsh-lvx", WF_LEVEL_EXTERNAL }, { "vsl-lvx", WF_LEVEL_EXTERNAL }, { "hi-z", WF_LEVEL_FLOATING },
};
static const WfLevel spd1656_levels[] = {
    INNER_LEVELS, RAIL ("vsl-lv2", EXTRA_RAIL), { NULL, WF_LEVEL_UNDEFINED }, { "hi-z", WF_LEVEL_FLOATING },
};

enum { VCOM, BLACK, WHITE, GRAY1, GRAY2, RED0, RED1, RED2, RED3, XON };

#define VCOM_LANE { "vcom", N_("common electrode"), WF_LUT_VCOM, &shape, 20, LEVELS (vcom_levels, 2) }
#define XON_LANE  { "xon", N_("gates"), WF_LUT_GATE, &shape, 20, LEVELS (xon_levels, 1) }
#define COLOUR(ink, levels) INK (NONE, ink), .shape = &shape, .max_groups = 20, LEVELS (levels, 4)

static const WfLane uc8159_lanes[] = {
    VCOM_LANE,
    { "black", N_("to black"),  COLOUR (BLACK, uc8159_levels) },
    { "white", N_("to white"),  COLOUR (WHITE, uc8159_levels) },
    { "gray1", N_("to grey 1"), COLOUR (GREY, uc8159_levels) },
    { "gray2", N_("to grey 2"), COLOUR (GREY, uc8159_levels) },
    { "red0",  N_("to red 0"),  COLOUR (COLOUR, uc8159_levels), .is_red = TRUE },
    { "red1",  N_("to red 1"),  COLOUR (COLOUR, uc8159_levels) },
    { "red2",  N_("to red 2"),  COLOUR (COLOUR, uc8159_levels) },
    { "red3",  N_("to red 3"),  COLOUR (COLOUR, uc8159_levels) },
    XON_LANE,
};

/* The registers keep their UC8159 names; the labels give the colours of an ACeP panel. */
static const WfLane spd1656_lanes[] = {
    VCOM_LANE,
    { "black", N_("to black"),  COLOUR (COLOUR, spd1656_levels) },
    { "white", N_("to blue"),   COLOUR (COLOUR, spd1656_levels) },
    { "gray1", N_("to white"),  COLOUR (COLOUR, spd1656_levels) },
    { "gray2", N_("to green"),  COLOUR (COLOUR, spd1656_levels) },
    { "red0",  N_("to red"),    COLOUR (COLOUR, spd1656_levels) },
    { "red1",  N_("to yellow"), COLOUR (COLOUR, spd1656_levels) },
    { "red2",  N_("to orange"), COLOUR (COLOUR, spd1656_levels) },
    { "red3",  N_("clean"),     COLOUR (COLOUR, spd1656_levels) },
    XON_LANE,
};

/* Indexed by M in bits 5:3 and N in bits 2:0. The UC8159c sheet prints 5 7 6 5 for the end of the
 * first row and 59 for M = 4, N = 2; these are the values that 200 M / 7 N and its siblings give. */
static const int uc8159_rates[] = {
    0, 0,      0,      0,     0,     0,     0,     0,
    0, 29000,  14000,  10000, 7000,  6000,  5000,  4000,
    0, 57000,  29000,  19000, 14000, 11000, 10000, 8000,
    0, 86000,  43000,  29000, 21000, 17000, 14000, 12000,
    0, 114000, 57000,  38000, 29000, 23000, 19000, 16000,
    0, 143000, 71000,  48000, 36000, 29000, 24000, 20000,
    0, 171000, 86000,  57000, 43000, 34000, 29000, 24000,
    0, 200000, 100000, 67000, 50000, 40000, 33000, 29000,
};

static const WfScaleRun spd1656_rates[] = {
    { 0x3C, 0x3C, 50000, 0 }, { 0x3A, 0x3A, 100000, 0 }, { 0x39, 0x39, 200000, 0 },
    { 0x00, 0x0F, 12500, 12500 },
    { 0x10, 0x3F, 50000, 0, .off_table = TRUE },
};

static const WfScaleRun positive_volts[] = { { 0, 60,  3000,  200 } };
static const WfScaleRun negative_volts[] = { { 0, 60, -3000, -200 } };
static const WfScaleRun gate_volts[]     = { { 0, 3, 20000, -1000 } };
static const WfScaleRun vcom_volts[]     = { { 2, 80, 0, -50 }, { 81, 127, -4000, 0 } };

/* Bit 7 enables it. No source gives its steps, so those of VSL_LV are assumed. */
static const WfScaleRun extra_volts[]  = { { 0x80, 0x80 + 60, -3000 + 0x80 * 200, -200, .off_table = TRUE } };
static const WfScaleWord extra_words[] = { { "off", 0x00 }, END };

static const WfSetting uc8159_rate  = { HERTZ (6, 0x3C), WF_TABLE (uc8159_rates) };
static const WfSetting spd1656_rate = { HERTZ (6, 0x3C), WF_RUNS (spd1656_rates) };
static const WfSetting vsh_lv  = { VOLTS ("vsh-lv", 6, 0x05), WF_RUNS (positive_volts) };
static const WfSetting vsl_lv  = { VOLTS ("vsl-lv", 6, 0x05), WF_RUNS (negative_volts) };
static const WfSetting vsl_lv2 = { VOLTS ("vsl-lv2", 8, 0x00), WF_RUNS (extra_volts), .words = extra_words };
static const WfSetting vgh     = { VOLTS ("vgh", 2, 1), WF_RUNS (gate_volts) };
static const WfSetting vcom_dc = { VOLTS ("vcom-dc", 7, 2), WF_RUNS (vcom_volts) };

#define LUTS_RATE_AND_VCOM \
    { 0x20, "vcom",  WF_REGISTER_TABLE, 220 }, \
    { 0x21, "black", WF_REGISTER_TABLE, 260 }, { 0x22, "white", WF_REGISTER_TABLE, 260 }, \
    { 0x23, "gray1", WF_REGISTER_TABLE, 260 }, { 0x24, "gray2", WF_REGISTER_TABLE, 260 }, \
    { 0x25, "red0",  WF_REGISTER_TABLE, 260 }, { 0x26, "red1",  WF_REGISTER_TABLE, 260 }, \
    { 0x27, "red2",  WF_REGISTER_TABLE, 260 }, { 0x28, "red3",  WF_REGISTER_TABLE, 260 }, \
    { 0x29, "xon",   WF_REGISTER_TABLE, 200 }, \
    { 0x30, "rate", WF_REGISTER_SETTINGS, 1 }, \
    { 0x82, "vcom_dc", WF_REGISTER_SETTINGS, 1 }

/* The first byte turns the internal supplies on, as each chip's drivers do. */
static const WfRegister uc8159_registers[]  = { { 0x01, "power", WF_REGISTER_SETTINGS, 4, 2, { 0x07 } }, LUTS_RATE_AND_VCOM, END };
static const WfRegister spd1656_registers[] = { { 0x01, "power", WF_REGISTER_SETTINGS, 5, 4, { 0x37 } }, LUTS_RATE_AND_VCOM, END };

#define SETTING_REGISTERS \
    { REG (0x01, 1), BITS (GATE_RAIL, 1, 0) }, \
    { REG (0x01, 2), BITS (LOW_POSITIVE_RAIL, 5, 0) }, \
    { REG (0x01, 3), BITS (LOW_NEGATIVE_RAIL, 5, 0) }, \
    { REG (0x30, 0), BITS (RATE, 5, 0) }, \
    { REG (0x82, 0), BITS (VCOM_DC, 6, 0) }

static const WfPlacement uc8159_settings[]  = { SETTING_REGISTERS, END };
static const WfPlacement spd1656_settings[] = { SETTING_REGISTERS, { REG (0x01, 4), BITS (EXTRA_RAIL, 7, 0) }, END };

static const WfPlacement lut_registers[] = {
    { REG (0x20, 0), GROUPS (VCOM, vcom_group) },
    { REG (0x21, 0), GROUPS (BLACK, colour_group) }, { REG (0x22, 0), GROUPS (WHITE, colour_group) },
    { REG (0x23, 0), GROUPS (GRAY1, colour_group) }, { REG (0x24, 0), GROUPS (GRAY2, colour_group) },
    { REG (0x25, 0), GROUPS (RED0, colour_group) },  { REG (0x26, 0), GROUPS (RED1, colour_group) },
    { REG (0x27, 0), GROUPS (RED2, colour_group) },  { REG (0x28, 0), GROUPS (RED3, colour_group) },
    { REG (0x29, 0), GROUPS (XON, xon_group) },
    END,
};

static const WfPlacement band[] = {
    { AT (0),    GROUPS (BLACK, colour_group) }, { AT (260),  GROUPS (WHITE, colour_group) },
    { AT (520),  GROUPS (GRAY1, colour_group) }, { AT (780),  GROUPS (GRAY2, colour_group) },
    { AT (1040), GROUPS (RED0, colour_group) },  { AT (1300), GROUPS (RED1, colour_group) },
    { AT (1560), GROUPS (RED2, colour_group) },  { AT (1820), GROUPS (RED3, colour_group) },
    { AT (20800), GROUPS (VCOM, vcom_group), .stride = 220 },
    { AT (23000), GROUPS (XON, xon_group), .stride = 200 },
    { AT (25011), BITS (LOW_POSITIVE_RAIL, 5, 0), .stride = 2 },
    { AT (25012), BITS (LOW_NEGATIVE_RAIL, 5, 0), .stride = 2 },
    END,
};

static const WfPlacement tag_extension[] = {
    { AT (25039), BITS (RATE, 5, 0), .stride = 1 },
    { AT (25049), BITS (VCOM_DC, 6, 0), .stride = 1 },
    END,
};

#define SPD1656_EXTENSION \
    { AT (25600), BITS (VCOM_DC, 6, 0), .shared = TRUE }, \
    { AT (25616), BITS (RATE, 5, 0), .stride = 1 }

static const WfPlacement borrowed_extension[] = { SPD1656_EXTENSION, END };
static const WfPlacement spd1656_extension[]  = {
    { AT (25031), BITS (EXTRA_RAIL, 7, 0), .stride = 1 }, SPD1656_EXTENSION, END,
};

#define PLAIN_VARIANT \
    { "plain", { WF_EVIDENCE_DATASHEET, N_("only the documented map, which holds no frame rate or VCOM; " \
                                           "the firmware sets both") }, 25031, NULL }

static const WfImageVariant uc8159_variants[] = {
    { "tag", { WF_EVIDENCE_INFERRED,
               N_("frame rates at 25039 and VCOM at 25049, where drivers for 640x384 shelf tags read "
                  "them; no dump confirms it; the others are \"spd1656\" and \"plain\"") },
      25059, tag_extension },
    { "spd1656", { WF_EVIDENCE_INFERRED,
                   N_("one VCOM at 25600 and frame rates at 25616, as on the SPD1656; no UC8159 dump "
                      "confirms it; the others are \"tag\" and \"plain\"") },
      25626, borrowed_extension },
    PLAIN_VARIANT,
    END,
};

static const WfImageVariant spd1656_variants[] = {
    { "spd1656", { WF_EVIDENCE_REAL_DATA, N_("vsl-lv2 at 25031, one VCOM at 25600 and frame rates at 25616") },
      25626, spd1656_extension },
    PLAIN_VARIANT,
    END,
};

/* FF FF would mark the flash as unprogrammed. */
static const guint8 first_revision[] = { 0x01, 0x00 };
static const WfHeaderField header[] = { { "revision", 25000, 2, first_revision }, END };

#define FLASH .size = 25031, .is_flash = TRUE, .erased = 0xFF, .n_banks = 1, .header = header, \
              .bands = { .offset = 0, .stride = 2080 }, .ranges = { .offset = 25002, .stride = 1 }

static const WfImageMap uc8159_flash  = { FLASH, .variants = uc8159_variants };
static const WfImageMap spd1656_flash = { FLASH, .variants = spd1656_variants };

static const WfMode uc8159_modes[]  = { { NULL, LANES (uc8159_lanes), lut_registers, band } };
static const WfMode spd1656_modes[] = { { NULL, LANES (spd1656_lanes), lut_registers, band } };

#define SETTINGS \
    [WF_SETTING_LOW_POSITIVE_RAIL] = &vsh_lv, [WF_SETTING_LOW_NEGATIVE_RAIL] = &vsl_lv, \
    [WF_SETTING_VCOM_DC] = &vcom_dc, [WF_SETTING_GATE_RAIL] = &vgh

#define FAMILY \
    .burn_opcodes = "\x65", \
    .load_advice = N_("Set bit 7 of the second byte of the panel setting (0x00), as in EF 80, or the " \
                   "chip plays its flash instead."), \
    .ignores_luts = { 0x00, 1, 0x80, 0x00 }, \
    .max_bands = 10, .choice = WF_CHOOSE_FIRST_BELOW, .temperature_step = WF_DEGREE / 2
/* clang-format on */

const WfController wf_uc8159 = {
    .id = "uc8159",
    .aliases = (const char *const[]){ "il0371", NULL },
    .summary =
        N_("UltraChip; eight pixel LUTs of 20 groups; external flash"),
            .knowledge = {
                [WF_TOPIC_LUTS] = {
                    WF_EVIDENCE_REAL_DATA, N_("factory tables balance when read this way") },
                    [WF_TOPIC_IMAGE] = {
                        WF_EVIDENCE_DATASHEET,
                        N_("it is the datasheet's, and an SPD1656 dump fits it; frame rate "
                                "and VCOM lie outside it, in one of two variants") },
                        [WF_TOPIC_RATES] = { WF_EVIDENCE_DATASHEET,
                                             N_("the datasheet's table, with five misprinted cells corrected") },
                                             [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_REAL_DATA,
                                                                     N_("factory tables balance when read this way") },
                                             },
                        FAMILY, MODES (uc8159_modes),
                        .settings = { [WF_SETTING_RATE] = &uc8159_rate, SETTINGS },
                        .setting_registers = uc8159_settings, .registers = uc8159_registers,
                        .image = &uc8159_flash,
                    };

const WfController wf_spd1656 = {
    .id = "spd1656",
    .summary = N_("Solomon; seven-colour ACeP in the UC8159's layout; external flash"),
        .knowledge = {
            [WF_TOPIC_LUTS] = {
                WF_EVIDENCE_REAL_DATA, N_("factory tables balance when read this way") },
                [WF_TOPIC_IMAGE] = {
                    WF_EVIDENCE_REAL_DATA, N_("one dump") },
                    [WF_TOPIC_RATES] = { WF_EVIDENCE_INFERRED,
                                         N_("one project's notes; only 50 Hz fits a measured time") },
                                         [WF_TOPIC_VOLTAGES] = { WF_EVIDENCE_REAL_DATA,
                                                                 N_("factory tables balance when read this way; the steps of "
                                   "vsl-lv2 are assumed") },
                                         },
                    FAMILY, MODES (spd1656_modes),
                    .settings = { [WF_SETTING_RATE] = &spd1656_rate,
                                  [WF_SETTING_EXTRA_RAIL] = &vsl_lv2,
                                  SETTINGS },
                    .setting_registers = spd1656_settings, .registers = spd1656_registers,
                    .image = &spd1656_flash,
                };
