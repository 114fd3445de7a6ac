/* How long each band of a set plays, as bars. */
#include "plot.h"

#include <math.h>

#define ROW_HEIGHT 16
#define TALLEST_BAR 26
#define GAP 8

typedef struct {
    char *label, *figure;
    double duration, overlay; /* NaN where there is none */
} Row;

static void
row_clear (gpointer data)
{
    g_free (((Row *) data)->label);
    g_free (((Row *) data)->figure);
}

static double
duration_of (const WfBand *band)
{
    double milliseconds;

    return band != NULL && wf_band_get_duration (band, &milliseconds) ? milliseconds : NAN;
}

static gboolean
same_range (const WfBand *a, const WfBand *b)
{
    int ends[4];

    wf_band_get_range (a, &ends[0], &ends[1]);
    wf_band_get_range (b, &ends[2], &ends[3]);
    return ends[0] == ends[2] && ends[1] == ends[3];
}

/* The overlay's band for the same temperatures, judged at the middle of the range. */
static const WfBand *
find_counterpart (const WfSet *overlay, const WfBand *band, guint index)
{
    int coldest;
    int hottest;
    int picked;

    if (index < wf_set_get_n_bands (overlay) && same_range (band, wf_set_get_band (overlay, index)))
        return wf_set_get_band (overlay, index);
    wf_band_get_range (band, &coldest, &hottest);
    if (coldest == G_MININT && hottest == G_MAXINT)
        coldest = hottest = 23 * WF_DEGREE;
    coldest = coldest == G_MININT ? hottest : coldest;
    hottest = hottest == G_MAXINT ? coldest : hottest;
    picked = wf_set_pick_band (overlay, (coldest + hottest) / 2, 0);
    return picked >= 0 ? wf_set_get_band (overlay, picked) : NULL;
}

static char *
describe_duration (const WfBand *band, double longest)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);

    return wf_format_duration (
        wf_timeline_get_time (timeline, (double) wf_timeline_get_frames (timeline)), longest,
        !wf_timeline_has_clock (timeline));
}

static Row
make_row (const WfPlot *plot, guint index, double longest)
{
    const WfBand *band = wf_set_get_band (plot->set, index);
    const WfBand *other =
        plot->overlay != NULL ? find_counterpart (plot->overlay, band, index) : NULL;
    const char *name = wf_band_get_name (band);
    g_autofree char *range = wf_format_temperatures (band);
    g_autofree char *own = describe_duration (band, longest);
    g_autofree char *others = other != NULL ? describe_duration (other, longest) : NULL;

    return (Row){ name != NULL ? g_strdup_printf ("%s (%s)", range, name) : g_strdup (range),
                  other != NULL ? g_strdup_printf ("%s (%s)", own, others) : g_strdup (own),
                  duration_of (band), duration_of (other) };
}

static double
longest_duration (const WfSet *set)
{
    double longest = 0;

    for (guint i = 0; set != NULL && i < wf_set_get_n_bands (set); i++)
        longest = fmax (longest, duration_of (wf_set_get_band (set, i)));
    return longest;
}

static GArray *
new_rows (const WfPlot *plot)
{
    GArray *rows = g_array_new (FALSE, FALSE, sizeof (Row));
    const double longest = fmax (longest_duration (plot->set), longest_duration (plot->overlay));

    g_array_set_clear_func (rows, row_clear);
    for (guint i = 0; i < wf_set_get_n_bands (plot->set); i++) {
        const Row row = make_row (plot, i, longest);

        g_array_append_val (rows, row);
    }
    return rows;
}

static GArray *
new_legend (const WfPlot *plot, const GArray *rows)
{
    GArray *legend = wf_legend_new ();
    gboolean all_timed = TRUE;

    for (guint i = 0; i < rows->len; i++)
        all_timed &= !isnan (g_array_index (rows, Row, i).duration);
    wf_legend_add (legend, WF_KEY_FILL, WF_COLOUR_DENSE, "%s",
                   _ ("the longest LUT, without the power ramps"));
    if (plot->overlay != NULL)
        wf_legend_add (legend, WF_KEY_LINE, WF_PEN_OVERLAY,
                       _ ("%s at the same temperature (in brackets)"),
                       wf_plot_get_overlay_name (plot));
    if (!all_timed)
        wf_legend_add (legend, WF_KEY_NONE, 0, "%s", _ ("no bar: the frame rate is unknown"));
    return legend;
}

double
wf_durations_measure (WfPlot *plot)
{
    g_autoptr (GArray) rows = new_rows (plot);
    g_autoptr (GArray) legend = new_legend (plot, rows);

    return wf_captions_measure (plot, legend) + rows->len * ROW_HEIGHT + WF_AXIS_HEIGHT;
}

static double
label_x (WfCanvas *canvas)
{
    return WF_MARGIN + wf_text_width (canvas, WF_FONT_NAME, "00") + GAP;
}

static WfAxis
fit_axis (WfCanvas *canvas, const GArray *rows)
{
    WfAxis axis = { .to = 1 };
    double labels = 0;
    double figures = 0;

    for (guint i = 0; i < rows->len; i++) {
        const Row *row = &g_array_index (rows, Row, i);

        labels = fmax (labels, wf_text_width (canvas, WF_FONT_PLAIN, row->label));
        figures = fmax (figures, wf_text_width (canvas, WF_FONT_PLAIN, row->figure));
        axis.to = fmax (axis.to, 1.02 * fmax (row->duration, row->overlay));
    }
    axis.left = label_x (canvas) + fmin (labels, floor (canvas->width / 3)) + GAP;
    axis.width = fmax (canvas->width - axis.left - GAP - figures - WF_MARGIN, 1);
    return axis;
}

static void
draw_bars (WfCanvas *canvas, const WfAxis *axis, const Row *row, double y, double half)
{
    if (!isnan (row->duration))
        wf_canvas_fill (canvas, WF_COLOUR_DENSE,
                        &(WfBox){ axis->left, y - half,
                                  wf_axis_x (axis, row->duration) - axis->left, 2 * half },
                        1);
    if (!isnan (row->overlay)) {
        const double x = wf_axis_x (axis, row->overlay);
        const WfPoint outline[] = {
            { axis->left, y - half }, { x, y - half }, { x, y + half }, { axis->left, y + half }
        };

        wf_canvas_polyline (canvas, WF_PEN_OVERLAY, outline, G_N_ELEMENTS (outline));
    }
}

static void
draw_labels (WfCanvas *canvas, const WfAxis *axis, const Row *row, guint index, double y)
{
    g_autofree char *number = g_strdup_printf ("%u", index);
    const double x = label_x (canvas);

    wf_text_place (canvas, (WfTextStyle){ WF_FONT_NAME, WF_COLOUR_TEXT, 1 }, x - GAP, y, number);
    wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_DIM, 0, axis->left - GAP - x },
                   x, y, row->label);
    wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_TEXT, 1 },
                   canvas->width - WF_MARGIN, y, row->figure);
}

void
wf_durations_draw (WfPlot *plot)
{
    g_autoptr (GArray) rows = new_rows (plot);
    g_autoptr (GArray) legend = new_legend (plot, rows);
    double top;
    const double height = wf_captions_draw (plot, _ ("duration of each band"), legend,
                                            rows->len * ROW_HEIGHT * 0.8 + WF_AXIS_HEIGHT, &top);
    const double pitch = (height - WF_AXIS_HEIGHT) / rows->len;

    plot->axis = fit_axis (&plot->canvas, rows);
    if (pitch < 3 || plot->axis.width < WF_MARGIN)
        return;
    wf_axis_draw (&plot->axis, &plot->canvas, top + height - WF_AXIS_HEIGHT, top);
    for (guint i = 0; i < rows->len; i++) {
        const Row *row = &g_array_index (rows, Row, i);
        const double y = round (top + (i + 0.5) * pitch);

        draw_bars (&plot->canvas, &plot->axis, row, y,
                   round (fmin (pitch * 0.65, TALLEST_BAR) / 2));
        draw_labels (&plot->canvas, &plot->axis, row, i, y);
    }
}
