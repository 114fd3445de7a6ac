/* The Solomon SSD16xx controllers. */
#include "controllers/bus/steps.h"

/* clang-format off */
#define ROLES \
    [0x03] = WF_BUS_SETTING, [0x04] = WF_BUS_SETTING, [0x0C] = WF_BUS_SETTING, [0x2C] = WF_BUS_SETTING, \
    [0x3A] = WF_BUS_SETTING, [0x3B] = WF_BUS_SETTING, [0x3C] = WF_BUS_SETTING, [0x32] = WF_BUS_TABLE, \
    [0x01] = WF_BUS_OWN, [0x11] = WF_BUS_OWN, [0x22] = WF_BUS_OWN, [0x44] = WF_BUS_OWN, \
    [0x45] = WF_BUS_OWN, [0x4E] = WF_BUS_OWN, [0x4F] = WF_BUS_OWN, \
    [0x10] = WF_BUS_SLEEP, [0x12] = WF_BUS_SOFT_RESET, [0x20] = WF_BUS_ACTIVATE, [0x24] = WF_BUS_PLANE

static const guint8 roles[256] = {
    ROLES, [0x37] = WF_BUS_SETTING, [0x3F] = WF_BUS_SETTING,
    [0x18] = WF_BUS_OWN, [0x1A] = WF_BUS_OWN, [0x21] = WF_BUS_OWN, [0x74] = WF_BUS_OWN, [0x7E] = WF_BUS_OWN,
    [0x1B] = WF_BUS_SENSE, [0x26] = WF_BUS_PLANE, [0x33] = WF_BUS_READ_SLOT,
};

/* 0xFF does nothing but end the command before it. */
static const guint8 ssd1608_roles[256] = { ROLES, [0xFF] = WF_BUS_OWN };

static const WfBusControl control = {
    .power_on = { 0x22, 0, 0x40, 0x40 }, .sense = { 0x22, 0, 0x20, 0x20 }, .load = { 0x22, 0, 0x10, 0x10 },
    .display = { 0x22, 0, 0x04, 0x04 }, .power_off = { 0x22, 0, 0x02, 0x02 },
};

static const WfBusInk plain_inks[] = { { "black", 0 }, { "white", 1 }, END };
static const WfBusInk red_inks[]   = { { "black", 0 }, { "white", 1 }, { "red", 3 }, END };
static const WfBusInk ssd1683_red_inks[] = { { "black", 0 }, { "white", 1 }, { "red", 2 }, END };

#define PLANES .bits = 1, .n_planes = 2, .planes = { { 0x24, 0 }, { 0x26, 1 } }
#define NUMBERED_LUTS .luts = { "lut0", "lut1", "lut2", "lut3" }, TRANSITION_COLOURS, .inks = plain_inks

static const WfBusLayout numbered[] = {
    { PLANES, NUMBERED_LUTS, .grey_inks = wf_bus_four_greys, .red_inks = red_inks },
};

static const WfBusLayout ssd1608_layout[] = {
    { .bits = 1, .n_planes = 1, .planes = { { 0x24, 0 } }, NUMBERED_LUTS, .keeps_old = TRUE },
};

static const WfBusLayout ssd1683_layouts[] = {
    { "kw", { 0x22, 0, 0x08, 0x08 }, PLANES, .luts = { "kk", "kw", "wk", "ww" }, TRANSITION_COLOURS,
      .inks = plain_inks, .grey_inks = wf_bus_four_greys },
    { "kwr", { 0x22, 0, 0x08, 0x00 }, PLANES, .luts = { "black", "white", "red", "red" },
      .shows = { "black", "white", "red", "red" }, .inks = ssd1683_red_inks },
};

#define LAST_ROW WF_BUS_LAST_ROW_LOW, WF_BUS_LAST_ROW_HIGH
#define WINDOW(...) \
    SEND (0x01, LAST_ROW, 0x00), SEND (0x11, 0x03), SEND (0x44, __VA_ARGS__), SEND (0x45, 0x00, 0x00, LAST_ROW), END

static const WfBusStep byte_window[]  = { WINDOW (0x00, WF_BUS_LAST_BYTE) };
static const WfBusStep pixel_window[] = { WINDOW (0x00, 0x00, WF_BUS_LAST_COLUMN_LOW, WF_BUS_LAST_COLUMN_HIGH) };

#define BY_BYTE  .geometry = byte_window, .before_plane = STEPS (SEND (0x4E, 0x00), SEND (0x4F, 0x00, 0x00))
#define BY_PIXEL .geometry = pixel_window, .before_plane = STEPS (SEND (0x4E, 0x00, 0x00), SEND (0x4F, 0x00, 0x00))

#define RUN(bits)    SEND (0x22, bits), ACTION (0x20)
#define SOFT_RESET   ACTION (0x12), WAIT
#define BLOCKS_ON    SOFT_RESET, SEND (0x74, 0x54), SEND (0x7E, 0x3B)
#define SETTINGS     GEOMETRY, SEND (0x3C, 0x05), SEND (0x18, 0x80)
#define START(wake_, ...) .wake = STEPS (wake_), .init = STEPS (RESET, wake_, __VA_ARGS__)

#define TAKE_TEMPERATURE(...) SEND (0x1A, __VA_ARGS__), RUN (0x91), WAIT
#define FINE_SENSOR   SENSOR (2, 1), .force = STEPS (TAKE_TEMPERATURE (WF_BUS_DEGREES, WF_BUS_SIXTEENTHS))
#define COARSE_SENSOR SENSOR (1, 16), .force = STEPS (TAKE_TEMPERATURE (WF_BUS_DEGREES))



/* C7 powers up, plays the registers and powers down; F7 first loads the OTP's waveform. */
#define FAMILY \
    .busy_level = TRUE, .ramp_ms = 230, .control = &control, .power_off = STEPS (SEND (0x10, 0x01)), \
    .roles = roles, .second_mode = { 0x22, 0, 0x08, 0x08 }, .forced_opcode = 0x1A, \
    .probe = STEPS (RUN (0xB1), WAIT), .load = STEPS (RUN (0xB1), WAIT), \
    .sense = STEPS (SEND (0x18, 0x80), RUN (0xB1), WAIT, ACTION (0x1B), READ), \
    .refresh = STEPS (RUN (0xC7)), .stock_sensor_bits = BITS ({ 0x22, 0, 0x30, 0x30 })

#define SLOTS(size, range, remark_, ...) \
    .memory = { STEPS (ACTION (0x33), READ), remark_, .slot_size = (size), .range_size = (range), \
                .slot = (const WfBusRegister[]){ __VA_ARGS__, END } }
#define RAILS { 0x03, 1 }, { 0x04, 3 }
#define UNREPORTED N_("no source reports command 0x33 on this chip; it is inferred from its siblings")

#define STILL_BORDER .second_mode_init = STEPS (SEND (0x3C, 0x80))
#define SSD1680 FAMILY, LAYOUTS (numbered), BY_BYTE, FINE_SENSOR, \
    SLOTS (159, 3, UNREPORTED, { 0x32, 153 }, { 0x3F, 1 }, RAILS, { 0x2C, 1 }), \
    .second_mode_init = STEPS (SEND (0x37, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0), SEND (0x3C, 0x80))

#define SSD1675 FAMILY, LAYOUTS (numbered), BY_BYTE, FINE_SENSOR, STILL_BORDER, \
    START (BLOCKS_ON, GEOMETRY, SEND (0x3C, 0x01), SEND (0x18, 0x80))
#define SLOTS_OF_76 SLOTS (76, 3, NULL, { 0x32, 70 }, RAILS, { 0x3A, 1 }, { 0x3B, 1 })

const WfBus wf_solomon_buses[] = {
    { "ssd1681", SSD1680, UP_TO (200, 200), START (SOFT_RESET, SETTINGS) },
    { "ssd1680", SSD1680, UP_TO (176, 296),
      START (SOFT_RESET, SETTINGS, { WF_BUS_SEND, 0x21, BYTES (0x00, 0x80), .max_width = 128 }) },
    { "ssd1683", FAMILY, UP_TO (400, 300), LAYOUTS (ssd1683_layouts), BY_BYTE, COARSE_SENSOR,
      START (SOFT_RESET, SETTINGS), .stock_mode = "kwr",
      SLOTS (233, 2, NULL, { 0x32, 227 }, { 0x3F, 1 }, RAILS, { 0x2C, 1 }) },
    { "ssd1677", FAMILY, UP_TO (960, 680), LAYOUTS (numbered), BY_PIXEL, FINE_SENSOR, STILL_BORDER,
      START (SOFT_RESET, SEND (0x0C, 0xAE, 0xC7, 0xC3, 0xC0, 0x80), GEOMETRY, SEND (0x3C, 0x01), SEND (0x18, 0x80)),
      SLOTS (112, 3, UNREPORTED, { 0x32, 105 }, RAILS, { 0x2C, 1 }) },
    { "ssd1619a", SSD1675, UP_TO (400, 300), SLOTS_OF_76 },
    { "ssd1675a", SSD1675, UP_TO (160, 296), SLOTS_OF_76 },
    { "ssd1675b", SSD1675, UP_TO (160, 296),
      SLOTS (107, 3, NULL, { 0x32, 100 }, RAILS, { 0x2C, 1 }, { 0x3A, 1 }, { 0x3B, 1 }) },
    /* C4 leaves the supplies on, and C3 turns them off. */
    { "ssd1608", .busy_level = TRUE, .ramp_ms = 90, .control = &control, .roles = ssd1608_roles,
      UP_TO (240, 320), LAYOUTS (ssd1608_layout), BY_BYTE,
      START (SOFT_RESET, GEOMETRY, SEND (0x0C, 0xD7, 0xD6, 0x9D), SEND (0x2C, 0xA8), SEND (0x3A, 0x1A),
             SEND (0x3B, 0x08), SEND (0x22, 0xC0), ACTION (0x20), WAIT),
      .refresh = STEPS (RUN (0xC4)),
      .power_off = STEPS (ACTION (0xFF), RUN (0xC3), WAIT, SEND (0x10, 0x01)),
      .stock_refusal = N_("no source gives the sequence that plays its OTP, and its drivers all send a LUT"),
      .memory = { .remark = N_("no source gives the sequence that loads a slot of its OTP") } },
    END,
};
/* clang-format on */
