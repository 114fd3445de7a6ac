/* Shorthand for the bus tables, and the tables themselves. */
#pragma once

#include "controllers/bus/bus.h"

#include <glib/gi18n-lib.h>

/* clang-format off */
#define BYTES(...)         sizeof ((guint16[]){ __VA_ARGS__ }) / sizeof (guint16), { __VA_ARGS__ }
#define SEND(opcode, ...)  { WF_BUS_SEND, opcode, BYTES (__VA_ARGS__) }
#define ACTION(opcode)     { WF_BUS_SEND, opcode }
#define SLOT(opcode)       { WF_BUS_SLOT, opcode }
#define RESET              { WF_BUS_RESET }
#define WAIT               { WF_BUS_WAIT }
#define GEOMETRY           { WF_BUS_GEOMETRY }
#define READ               { WF_BUS_READ }
#define END                { 0 }
#define STEPS(...)         (const WfBusStep[]){ __VA_ARGS__, END }
#define BITS(...)          (const WfBusBits[]){ __VA_ARGS__, END }
#define LAYOUTS(list)      .layouts = (list), .n_layouts = G_N_ELEMENTS (list)
#define UP_TO(width, height) .max_width = (width), .max_height = (height)

#define WIDTH  WF_BUS_WIDTH_HIGH, WF_BUS_WIDTH_LOW
#define HEIGHT WF_BUS_HEIGHT_HIGH, WF_BUS_HEIGHT_LOW

/* Two bytes, whole degrees first, of which `step` sixteenths is the least that counts. */
#define SENSOR(length, step) .sense_length = (length), .sense_step = (step)

#define TRANSITION_COLOURS .shows = { "black", "white", "black", "white" }, .has_transitions = TRUE
/* clang-format on */

/* Each ends with an entry that has no id. */
extern const WfBus wf_ultrachip_buses[], wf_solomon_buses[], wf_colour_buses[];

/* The four LUTs of two planes, as four greys. Which of the middle two is darker is the author's. */
extern const WfBusInk wf_bus_four_greys[];
