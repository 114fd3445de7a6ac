/* The cells of a ghosting pattern, as they were read. */
#pragma once

#include "table.h"

#include <lcms2.h>

#define WF_LIGHTNESS_HEADINGS "l labl ciel cielabl lstar lightness"

typedef struct {
    const char *variant, *values; /* "" if the table has none */
    WfPixel from, to;
    cmsCIELab colour; /* NaN for what was not read */
    guint line;
} WfReading;

struct WfReadings {
    GArray *rows;
    GStringChunk *texts;
    gboolean is_simulated;
    gboolean is_by_order; /* the file names no transitions */
};

/* Takes a name, or the letter that the panel sheets use. Gives -1 for anything else. */
int wf_colour_find (const char *text);

/* Whether the table's "source" column says that a model gave this row. */
gboolean wf_row_is_simulated (const WfSheet *table, const WfRow *row);

void wf_readings_add_simulated (WfReadings *readings, const char *variant, WfPixel from, WfPixel to,
                                double lightness);

/* `values` gives the text for each variant's name, and may be NULL. */
GBytes *wf_readings_encode_with (const WfReadings *readings, GHashTable *values);

/* ghosting.c */
typedef struct {
    char *subject, *limit;
    double value;
    WfVerdict verdict;
} WfLimitResult;

struct WfGhosting {
    WfPalette palette;
    cmsCIELab cells[WF_N_COLOURS][WF_N_COLOURS]; /* by old and new colour */
    gboolean is_distance;
    GPtrArray *remarks;

    const WfPanel *panel;
    int temperature;
    GArray *limits;
};

cmsCIELab wf_ghosting_get_mean (const WfGhosting *ghosting, WfPixel colour);
