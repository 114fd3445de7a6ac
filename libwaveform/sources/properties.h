/* The properties of a refresh profile in Zephyr's e-paper bindings, and their registers. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    guint8 opcode;
    gboolean is_cell;
    gboolean is_lut;
    gboolean for_one_register; /* in the binding whose chips take every LUT in one register */
} WfProperty;

/* Up to one with no name. */
extern const WfProperty wf_properties[];
