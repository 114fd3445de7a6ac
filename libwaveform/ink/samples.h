/* Drives, and the shade that each one gave. */
#pragma once

#include "model.h"

typedef struct {
    char *name;
    GPtrArray *updates; /* a drive for each */
    double start, dwell;
    int temperature;
    double measured;
    gboolean is_held_out;
} WfSample;

struct WfSamples {
    GArray *list;
    GHashTable *numbers; /* of each distinct drive in a table, from 1 */
    guint n_patterns;
    gboolean is_in_lightness, is_simulated;
};
