/* The UltraChip controllers with two planes and LUT registers R20h to R25h. */
#include "controllers/bus/steps.h"

/* clang-format off */
static const guint8 roles[256] = {
    [0x00] = WF_BUS_SETTING, [0x01] = WF_BUS_SETTING, [0x03] = WF_BUS_SETTING, [0x06] = WF_BUS_SETTING,
    [0x2A] = WF_BUS_SETTING, [0x2B] = WF_BUS_SETTING, [0x30] = WF_BUS_SETTING, [0x41] = WF_BUS_SETTING,
    [0x50] = WF_BUS_SETTING, [0x52] = WF_BUS_SETTING, [0x60] = WF_BUS_SETTING, [0x82] = WF_BUS_SETTING,
    [0xE0] = WF_BUS_SETTING, [0xE3] = WF_BUS_SETTING, [0xE4] = WF_BUS_SETTING, [0xE5] = WF_BUS_SETTING,
    [0x20] = WF_BUS_TABLE, [0x21] = WF_BUS_TABLE, [0x22] = WF_BUS_TABLE,
    [0x23] = WF_BUS_TABLE, [0x24] = WF_BUS_TABLE, [0x25] = WF_BUS_TABLE,
    [0x02] = WF_BUS_POWER_OFF, [0x04] = WF_BUS_POWER_ON, [0x07] = WF_BUS_SLEEP,
    [0x10] = WF_BUS_PLANE, [0x13] = WF_BUS_PLANE, [0x12] = WF_BUS_REFRESH,
    [0x40] = WF_BUS_SENSE, [0x61] = WF_BUS_OWN, [0xA2] = WF_BUS_READ_MEMORY,
};

/* With no old picture to go by, each pixel is driven as if it changed. */
static const WfBusInk kw_inks[]  = { { "black", 2 }, { "white", 1 }, END };
static const WfBusInk kwr_inks[] = { { "black", 0 }, { "white", 1 }, { "red", 3 }, END };

/* `ddx0` and `ddx1` are the data polarity bits of R50h. */
#define KW(ddx0, ddx1) \
    .mode = "kw", .selected = { 0x00, 0, 0x10, 0x10 }, .bits = 1, .n_planes = 2, \
    .planes = { { 0x10, 1, { 0x50, 0, ddx0, 0 }, 1 }, { 0x13, 0, { 0x50, 0, ddx0, 0 }, 1 } }, \
    .luts = { "kk", "kw", "wk", "ww" }, TRANSITION_COLOURS, .stock_has_transitions = TRUE, \
    .inks = kw_inks, .grey_inks = wf_bus_four_greys, .ignores_old = { 0x50, 0, ddx1, ddx1 }

#define KWR(ddx0, ddx1) \
    .mode = "kwr", .selected = { 0x00, 0, 0x10, 0x00 }, .bits = 1, .n_planes = 2, \
    .planes = { { 0x10, 0, { 0x50, 0, ddx0, 0 }, 1 }, { 0x13, 1, { 0x50, 0, ddx1, ddx1 }, 1 } }, \
    .luts = { "black", "white", "red", "red" }, .shows = { "black", "white", "red", "red" }, \
    .inks = kwr_inks

/* In kw mode the sheet's 77 would make the chip ignore the old picture; drivers send 97. */
static const WfBusLayout short_cdi[] = {
    { KW (0x10, 0x20), .usual = BITS ({ 0x50, 0, 0xF0, 0x90 }) }, { KWR (0x10, 0x20) },
};
static const WfBusLayout long_cdi[] = { { KW (0x01, 0x02) }, { KWR (0x01, 0x02) } };

static const WfBusStep narrow[] = { SEND (0x61, WF_BUS_WIDTH_LOW, HEIGHT), END };
static const WfBusStep wide[]   = { SEND (0x61, WIDTH, HEIGHT), END };

/* The order of the GDEW042Z15 sheet, with the values that each chip's drivers use. */
#define INIT(psr, cdi, ...) \
    .init = STEPS (RESET, SEND (0x06, __VA_ARGS__), SLOT (0x01), ACTION (0x04), WAIT, SEND (0x00, psr), \
                   SLOT (0x30), GEOMETRY, SLOT (0x82), cdi)

/* The border floats before the power goes. */
#define OFF(...) .power_off = STEPS (SEND (0x50, __VA_ARGS__), ACTION (0x02), WAIT, SEND (0x07, 0xA5))

#define SHORT_CDI LAYOUTS (short_cdi), OFF (0xF7)
#define LONG_CDI  LAYOUTS (long_cdi), OFF (0xB1, 0x07)

#define OTP(size_, dummy_) \
    .memory = { STEPS (ACTION (0xA2), READ), .size = (size_), .dummy = (dummy_), \
                .bank_size = (size_) / 2, .check_code = 0xA5 }

/* The low bits of the panel setting keep the booster on and the chip out of reset. */
#define FAMILY \
    .busy_level = FALSE, .ramp_ms = 120, .roles = roles, \
    .probe = STEPS (ACTION (0x04), WAIT, ACTION (0x02), WAIT), \
    .sense = STEPS (ACTION (0x40), WAIT, READ), SENSOR (2, 16), \
    .force = STEPS (SEND (0xE0, 0x02), SEND (0xE5, WF_BUS_DEGREES)), \
    .forced = { 0xE0, 0, 0x02, 0x02 }, .forced_opcode = 0xE5, \
    .refresh = STEPS (ACTION (0x12)), \
    .register_luts = { 0x00, 0, 0x20, 0x20 }, .always = BITS ({ 0x00, 0, 0x03, 0x03 }), \
    .stock_bits = BITS ({ 0x00, 0, 0xE0, 0x00 }), .stock_skips = "\x01\x30\x82"

#define UC8151 FAMILY, UP_TO (160, 296), SHORT_CDI, .geometry = narrow, OTP (4096, WF_BUS_ONE_DUMMY), \
               INIT (0xBF, SEND (0x50, 0x77), 0x17, 0x17, 0x17)
#define UC8171 FAMILY, UP_TO (240, 512), LONG_CDI, .geometry = narrow, OTP (6144, WF_BUS_MAYBE_DUMMY), \
               INIT (0x3F, SEND (0x50, 0x31, 0x07), 0x17, 0x17, 0x17)

const WfBus wf_ultrachip_buses[] = {
    { "uc8151c", UC8151 },
    { "uc8151d", UC8151 },
    { "uc8171", UC8171 },
    { "ht0001", UC8171 },
    { "uc8176", FAMILY, UP_TO (400, 300), SHORT_CDI, .geometry = wide, OTP (4096, WF_BUS_ONE_DUMMY),
      INIT (0x3F, SEND (0x50, 0x77), 0x17, 0x17, 0x17) },
    { "uc8179", FAMILY, UP_TO (800, 600), LONG_CDI, .geometry = wide, OTP (6144, WF_BUS_MAYBE_DUMMY),
      INIT (0x3F, SEND (0x50, 0x31, 0x07), 0x17, 0x17, 0x28, 0x17) },
    { "uc8253", FAMILY, UP_TO (240, 480), SHORT_CDI, .geometry = narrow, OTP (8192, WF_BUS_ONE_DUMMY),
      INIT (0xFF, SEND (0x50, 0x77), 0x37, 0x3D, 0x3D) },
    { "uc8276", FAMILY, UP_TO (400, 300), SHORT_CDI, .geometry = wide, OTP (6144, WF_BUS_MAYBE_DUMMY),
      INIT (0x3F, SEND (0x50, 0x77), 0xE7, 0xE7, 0x3D) },
    END,
};
/* clang-format on */
