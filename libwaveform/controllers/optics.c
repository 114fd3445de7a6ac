/* The panels' optical limits, by temperature. */
#include "internal/optics.h"

#include "model/model.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define N_COLUMNS 3
#define RANGE_WIDTH (10 * WF_DEGREE)

/* A row of a sheet whose figures change with temperature. Limits tighten from left to right. */
typedef struct {
    const char *panel, *subject, *quantity;
    double min[N_COLUMNS], typical[N_COLUMNS], max[N_COLUMNS];
} Row;

/* clang-format off */
#define NONE { NAN, NAN, NAN }

static const Row rows[] = {
    { "GDEM037F51", "white",  "L*", { 62, 62, 62 }, { 64, 63, 63 }, NONE },
    { "GDEM037F51", "black",  "a*", NONE,           NONE,           { 9, 9, 8 } },
    { "GDEM037F51", "red",    "L*", { 23, 23, 24 }, NONE,           NONE },
    { "GDEM037F51", "red",    "a*", { 34, 34, 38 }, { 36, 38, 40 }, NONE },
    { "GDEM037F51", "yellow", "L*", { 50, 50, 54 }, NONE,           NONE },
    { "GDEM037F51", "yellow", "b*", { 53, 56, 60 }, { 55, 63, 66 }, NONE },
};
/* clang-format on */

/* Our copy has lost one of four columns, and does not show which. The columns that are left keep
 * their order, so a range has either the column of its own number or the one before. */
static int
column_at (int temperature, gboolean stricter)
{
    const int range = CLAMP (temperature / RANGE_WIDTH, 0, N_COLUMNS);

    return CLAMP (stricter ? range : range - 1, 0, N_COLUMNS - 1);
}

static const Row *
find_row (const WfPanel *panel, const WfOpticalFigure *figure)
{
    for (guint i = 0; i < G_N_ELEMENTS (rows); i++) {
        if (g_str_equal (rows[i].panel, panel->id) &&
            (figure == NULL || (g_str_equal (rows[i].subject, figure->subject) &&
                                g_str_equal (rows[i].quantity, figure->quantity))))
            return &rows[i];
    }
    return NULL;
}

const char *
wf_panel_get_optical_figure (const WfPanel *panel, guint index, int temperature, gboolean stricter,
                             const char **quantity, double *min, double *typical, double *max)
{
    const int column = column_at (temperature, stricter);
    const WfOpticalFigure *figure = panel->optical;
    const Row *row;

    for (; figure != NULL && figure->subject != NULL && index > 0; index--)
        figure++;
    if (figure == NULL || figure->subject == NULL)
        return NULL;
    row = find_row (panel, figure);
    *quantity = figure->quantity;
    *min = row != NULL ? row->min[column] : figure->min;
    *typical = row != NULL ? row->typical[column] : figure->typical;
    *max = row != NULL ? row->max[column] : figure->max;
    return figure->subject;
}

const char *
wf_panel_get_optical_remark (const WfPanel *panel)
{
    if (find_row (panel, NULL) != NULL)
        return _ ("our copy of the sheet has three columns of limits for four temperature ranges, "
                  "and does not show which is lost; 0-9 °C takes the first and 30-40 °C the last, "
                  "and between them a reading fails only if it misses both columns that could "
                  "apply");
    return panel->optical_remark != NULL ? _ (panel->optical_remark) : NULL;
}

const char *
wf_band_get_lut_ink (const WfBand *band, guint lut, const char **from)
{
    static const char *const names[] = {
        [WF_INK_BLACK] = "black",
        [WF_INK_WHITE] = "white",
        [WF_INK_GREY] = "grey",
        [WF_INK_COLOUR] = "colour",
    };

    g_return_val_if_fail (lut < band->mode->n_lanes, NULL);
    if (from != NULL)
        *from = names[band->mode->lanes[lut].from];
    return names[band->mode->lanes[lut].to];
}
