/* The controllers with one plane of several bits a pixel: UC8159, SPD1656, IST7163 and JD7966x. */
#include "controllers/bus/steps.h"

/* clang-format off */
#define ROLES \
    [0x00] = WF_BUS_SETTING, [0x01] = WF_BUS_SETTING, [0x03] = WF_BUS_SETTING, [0x06] = WF_BUS_SETTING, \
    [0x30] = WF_BUS_SETTING, [0x41] = WF_BUS_SETTING, [0x50] = WF_BUS_SETTING, [0x60] = WF_BUS_SETTING, \
    [0x82] = WF_BUS_SETTING, [0xE3] = WF_BUS_SETTING, [0x61] = WF_BUS_OWN, \
    [0x02] = WF_BUS_POWER_OFF, [0x04] = WF_BUS_POWER_ON, [0x07] = WF_BUS_SLEEP, \
    [0x10] = WF_BUS_PLANE, [0x12] = WF_BUS_REFRESH, [0x40] = WF_BUS_SENSE

#define FOUR_COLOUR_ROLES \
    ROLES, [0xE0] = WF_BUS_SETTING, [0xE6] = WF_BUS_SETTING, [0xA5] = WF_BUS_RELOAD, \
    [0x65] = WF_BUS_OWN, [0xE7] = WF_BUS_OWN, [0xE9] = WF_BUS_OWN, [0x92] = WF_BUS_READ_MEMORY

static const guint8 flash_roles[256] = {
    ROLES, [0xE5] = WF_BUS_OWN, [0x65] = WF_BUS_BYPASS,
    [0x20] = WF_BUS_TABLE, [0x21] = WF_BUS_TABLE, [0x22] = WF_BUS_TABLE, [0x23] = WF_BUS_TABLE, [0x24] = WF_BUS_TABLE,
    [0x25] = WF_BUS_TABLE, [0x26] = WF_BUS_TABLE, [0x27] = WF_BUS_TABLE, [0x28] = WF_BUS_TABLE, [0x29] = WF_BUS_TABLE,
};

/* Its test registers are undocumented, so only the init sequence writes them. */
static const guint8 ist7163_roles[256] = {
    FOUR_COLOUR_ROLES, [0x90] = WF_BUS_PROGRAM_MODE, [0xA2] = WF_BUS_WINDOW,
    [0xA8] = WF_BUS_OWN, [0xC3] = WF_BUS_OWN, [0xC9] = WF_BUS_OWN, [0xDA] = WF_BUS_OWN,
    [0xDC] = WF_BUS_OWN, [0xDD] = WF_BUS_OWN, [0xDE] = WF_BUS_OWN, [0xE8] = WF_BUS_OWN,
    [0xEF] = WF_BUS_OWN, [0xFD] = WF_BUS_OWN, [0xFF] = WF_BUS_OWN,
};

static const guint8 jd7966x_roles[256] = {
    FOUR_COLOUR_ROLES, [0x20] = WF_BUS_TABLE, [0x4D] = WF_BUS_OWN, [0xB4] = WF_BUS_OWN,
};

#define PLANE(bits_) .bits = (bits_), .n_planes = 1, .planes = { { 0x10, 0, { 0x50, 0, 0x10, 0x00 }, 3 } }
#define EIGHT_LUTS PLANE (4), .luts = { "black", "gray1", "gray2", "white", "red0", "red1", "red2", "red3" }

static const WfBusLayout uc8159_layout[] = { {
    EIGHT_LUTS, .shows = { "black", "dark-grey", "light-grey", "white", "red", "red", "red", "red" },
    .inks = (const WfBusInk[]){ { "black", 0 }, { "dark-grey", 1 }, { "light-grey", 2 }, { "white", 3 }, { "red", 4 }, END },
} };

static const WfBusLayout acep_layout[] = { {
    EIGHT_LUTS, .many_colours = TRUE,
    .shows = { "black", "white", "green", "blue", "red", "yellow", "orange", "white" },
    .inks = (const WfBusInk[]){ { "black", 0 }, { "white", 1 }, { "green", 2 }, { "blue", 3 }, { "red", 4 },
                                { "yellow", 5 }, { "orange", 6 }, END },
} };

static const WfBusLayout four_colour_layout[] = { {
    PLANE (2), .many_colours = TRUE,
    .luts = { "black", "white", "yellow", "red" }, .shows = { "black", "white", "yellow", "red" },
    .inks = (const WfBusInk[]){ { "black", 0 }, { "white", 1 }, { "yellow", 2 }, { "red", 3 }, END },
} };

#define COMMON \
    .busy_level = FALSE, .ramp_ms = 80, .sense = STEPS (ACTION (0x40), WAIT, READ), \
    .geometry = STEPS (SEND (0x61, WIDTH, HEIGHT)), .register_luts = { 0x00, 1, 0x80, 0x80 }

#define POWER_ON ACTION (0x04), WAIT
#define DESELECT { WF_BUS_DESELECT }
#define WAKE_FLASH SEND (0x65, 0x01), { WF_BUS_FLASH, 0xAB }, DESELECT

/* The flash is only ever woken (AB) and read (03). */
#define FLASH_FAMILY \
    COMMON, .roles = flash_roles, .flash_opcodes = "\xAB\x03", .flash_read = 0x03, SENSOR (2, 8), \
    .probe = STEPS (POWER_ON, ACTION (0x02), WAIT), .power_on = STEPS (POWER_ON), .refresh = STEPS (ACTION (0x12)), \
    .power_off = STEPS (ACTION (0x02), WAIT, SEND (0x07, 0xA5)), .always = BITS ({ 0x00, 0, 0x03, 0x03 }), \
    .stock_wake = STEPS (WAKE_FLASH, SEND (0x65, 0x00)), \
    .memory = { STEPS (WAKE_FLASH, WAIT, { WF_BUS_FLASH, 0x03, BYTES (0, 0, 0) }, READ, DESELECT, SEND (0x65, 0x00)), \
                .size = 131072, .is_flash = TRUE }

/* Without their data byte, these chips ignore the refresh and the power-off. */
#define FOUR_COLOUR_FAMILY \
    COMMON, LAYOUTS (four_colour_layout), SENSOR (1, 16), \
    .probe = STEPS (POWER_ON, SEND (0x02, 0x00), WAIT), .refresh = STEPS (SEND (0x12, 0x00)), \
    .force = STEPS (SEND (0xE0, 0x02), SEND (0xE6, WF_BUS_DEGREES), SEND (0xA5, 0x00), WAIT), \
    .forced = { 0xE0, 0, 0x02, 0x02 }, .forced_opcode = 0xE6, .stock_bits = BITS ({ 0x00, 1, 0x80, 0x00 }), \
    .power_off = STEPS (SEND (0x02, 0x00), WAIT, SEND (0x07, 0xA5))

#define IST7163_TEST_TAIL SEND (0xDC, 0x01), SEND (0xDD, 0x08), SEND (0xDE, 0x41)
#define FOUR_COLOUR_SETTINGS \
    SEND (0x41, 0x00), SEND (0x50, 0x37), SEND (0x60, 0x02, 0x02), GEOMETRY, SEND (0x65, 0, 0, 0, 0), \
    SEND (0xE7, 0x1C), SEND (0xE3, 0x22)

const WfBus wf_colour_buses[] = {
    { "uc8159", FLASH_FAMILY, UP_TO (640, 480), LAYOUTS (uc8159_layout),
      .stock_bits = BITS ({ 0x00, 0, 0x20, 0x00 }, { 0x00, 1, 0xFF, 0x08 }),
      .init = STEPS (RESET, SEND (0x01, 0x37, 0x00), SEND (0x00, 0xEF, 0x80), SEND (0x06, 0xC7, 0xCC, 0x28),
                     SEND (0x30, 0x3C), SEND (0x41, 0x00), SEND (0x50, 0x77), SEND (0x60, 0x22), GEOMETRY,
                     SEND (0x82, 0x1E), SEND (0xE5, 0x03)) },
    { "spd1656", FLASH_FAMILY, UP_TO (640, 480), LAYOUTS (acep_layout), .stock_bits = BITS ({ 0x00, 1, 0xFF, 0x08 }),
      .init = STEPS (RESET, SEND (0x00, 0xEF, 0x80), SEND (0x01, 0x37, 0x00, 0x23, 0x23), SEND (0x03, 0x00),
                     SEND (0x06, 0xC7, 0xC7, 0x1D), SEND (0x30, 0x3C), SEND (0x50, 0x37), SEND (0x60, 0x22),
                     GEOMETRY, SEND (0xE3, 0xAA)) },
    { "ist7163", FOUR_COLOUR_FAMILY, UP_TO (1020, 1020), .roles = ist7163_roles,
      .init = STEPS (RESET, SEND (0x00, 0x0F, 0x29), SEND (0x01, 0x07, 0x00, 0x22, 0x78, 0x0A, 0x22),
                     SEND (0x03, 0x10, 0x54, 0x44), SEND (0x06, 0xC0, 0xC0, 0xC0), SEND (0x30, 0x08),
                     FOUR_COLOUR_SETTINGS, SEND (0xFF, 0xA5), SEND (0xEF, 0x01, 0x1E, 0x0A, 0x1B, 0x0B, 0x17),
                     SEND (0xC3, 0xFD), IST7163_TEST_TAIL, SEND (0xFD, 0x01), SEND (0xE8, 0x03), SEND (0xDA, 0x07),
                     SEND (0xC9, 0x00), SEND (0xA8, 0x0F), SEND (0xFF, 0xE3), SEND (0xE9, 0x01), POWER_ON,
                     SEND (0xFF, 0xA5), SEND (0xEF, 0x03, 0x1E, 0x0A, 0x1B, 0x0E, 0x15), IST7163_TEST_TAIL,
                     SEND (0xFF, 0xE3)),
      .memory = { STEPS (ACTION (0x90), SEND (0xA2, 0x00, 0x00, 0x00, WF_BUS_LENGTH_HIGH, WF_BUS_LENGTH_LOW),
                         ACTION (0x92), READ, RESET),
                  N_("the sequence and the size of the OTP are inferred from a driver for a sibling chip"),
                  .size = 5600, .dummy = WF_BUS_ONE_DUMMY } },
    { "jd7966x", FOUR_COLOUR_FAMILY, UP_TO (1020, 1020), .roles = jd7966x_roles, .power_on = STEPS (POWER_ON),
      .init = STEPS (RESET, SEND (0x4D, 0x78), SEND (0xB4, 0xD0), SEND (0x00, 0x0F, 0xA9), SEND (0x03, 0x10, 0x54, 0x44),
                     SEND (0x06, 0x05, 0x00, 0x3F, 0x0A, 0x25, 0x12, 0x1A), FOUR_COLOUR_SETTINGS, SLOT (0x82),
                     SEND (0xE0, 0x00), SEND (0xE9, 0x01), SEND (0x30, 0x02), SLOT (0x01)),
      .memory = { STEPS (ACTION (0x92), READ),
                  N_("the sequence rests on one study; some of these chips hold 4096 bytes, and others 6144"),
                  .size = 6144, .dummy = WF_BUS_ONE_DUMMY } },
    END,
};
/* clang-format on */
