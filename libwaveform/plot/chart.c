/* Lines and labelled points against time. */
#include "picture.h"
#include "plot.h"
#include "waveform-chart.h"

#include <math.h>

#define LINE_HEIGHT 20
#define SWATCH_WIDTH 22
#define GAP 6
#define VALUE_WIDTH 44
#define VALUE_PITCH 40
#define MARK_SIZE 7

typedef struct {
    char *name;
    guint style;
    gboolean is_mark;
    guint n_points;
    WfPoint *points;
} Series;

struct WfChart {
    char *title, *detail, *quantity;
    WfPlotFlags flags;
    GArray *series;
    double lowest, highest, earliest, latest;
    WfCanvas canvas;

    /* Of the draw in hand. */
    WfAxis axis;
    double top, bottom, low, high, step;
};

static const WfPen pens[] = { WF_PEN_TRACE, WF_PEN_OVERLAY, WF_PEN_IMPULSE, WF_PEN_AXIS };

static void
series_clear (gpointer data)
{
    g_free (((Series *) data)->name);
    g_free (((Series *) data)->points);
}

WfChart *
wf_chart_new (const char *title, const char *detail, const char *quantity, gboolean in_frames)
{
    WfChart *chart = g_new0 (WfChart, 1);

    chart->title = wf_text_clean (title);
    chart->detail = wf_text_clean (detail);
    chart->quantity = g_strdup (quantity);
    chart->axis.in_frames = in_frames;
    chart->series = g_array_new (FALSE, FALSE, sizeof (Series));
    g_array_set_clear_func (chart->series, series_clear);
    chart->lowest = chart->earliest = INFINITY;
    chart->highest = -INFINITY;
    wf_text_init (&chart->canvas);
    return chart;
}

void
wf_chart_free (WfChart *chart)
{
    if (chart == NULL)
        return;
    wf_text_clear (&chart->canvas);
    g_array_unref (chart->series);
    g_free (chart->title);
    g_free (chart->detail);
    g_free (chart->quantity);
    g_free (chart);
}

void
wf_chart_set_flags (WfChart *chart, WfPlotFlags flags)
{
    chart->flags = flags;
}

void
wf_chart_include (WfChart *chart, double value)
{
    g_return_if_fail (isfinite (value));
    chart->lowest = fmin (chart->lowest, value);
    chart->highest = fmax (chart->highest, value);
}

static void
add_series (WfChart *chart, Series series, const double *points)
{
    series.points = g_new (WfPoint, series.n_points);
    for (guint i = 0; i < series.n_points; i++) {
        series.points[i] = (WfPoint){ points[2 * i], points[2 * i + 1] };
        chart->earliest = fmin (chart->earliest, series.points[i].x);
        chart->latest = fmax (chart->latest, series.points[i].x);
        wf_chart_include (chart, series.points[i].y);
    }
    g_array_append_val (chart->series, series);
}

void
wf_chart_add_line (WfChart *chart, const char *name, guint style, const double *points,
                   guint n_points)
{
    add_series (chart, (Series){ g_strdup (name), style % G_N_ELEMENTS (pens), FALSE, n_points },
                points);
}

void
wf_chart_add_mark (WfChart *chart, const char *label, gboolean stressed, double time, double value)
{
    add_series (chart, (Series){ g_strdup (label), stressed, TRUE, 1 },
                (const double[]){ time, value });
}

/* The pens have three colours between them, so the fourth is told apart by its dots. */
static void
draw_line (WfCanvas *canvas, guint style, const WfPoint *points, guint n_points)
{
    const double scale = MAX (canvas->width, canvas->height) / 1024;

    if (pens[style] == WF_PEN_AXIS)
        cairo_set_dash (canvas->cr, (const double[]){ 1.5 / scale, 3 / scale }, 2, 0);
    wf_canvas_polyline (canvas, pens[style], points, n_points);
    cairo_set_dash (canvas->cr, NULL, 0, 0);
}

/* Sets the names in rows from `top`, and returns their height. */
static double
flow_names (WfChart *chart, double top, gboolean draws)
{
    WfCanvas *canvas = &chart->canvas;
    double x = canvas->width;
    double height = 0;

    for (guint i = 0; i < chart->series->len; i++) {
        const Series *series = &g_array_index (chart->series, Series, i);
        double width;
        double y;

        if (series->is_mark || series->name == NULL)
            continue;
        width = SWATCH_WIDTH + GAP + wf_text_width (canvas, WF_FONT_PLAIN, series->name);
        if (x + width > canvas->width - WF_MARGIN) {
            x = WF_MARGIN;
            height += LINE_HEIGHT;
        }
        y = wf_snap (top + height - LINE_HEIGHT / 2.0);
        if (draws && wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_DIM },
                                    x + SWATCH_WIDTH + GAP, y, series->name))
            draw_line (canvas, series->style,
                       (const WfPoint[]){ { x, y }, { x + SWATCH_WIDTH, y } }, 2);
        x += width + 3 * GAP;
    }
    return height;
}

static void
draw_heading (WfChart *chart, WfFont font, WfColour colour, const char *text)
{
    wf_text_place (&chart->canvas,
                   (WfTextStyle){ font, colour, 0, chart->canvas.width - 2 * WF_MARGIN }, WF_MARGIN,
                   chart->top + LINE_HEIGHT / 2.0, text);
    chart->top += LINE_HEIGHT;
}

static void
fit_axes (WfChart *chart)
{
    const double lowest = isfinite (chart->lowest) ? chart->lowest : 0;
    const double span = fmax (chart->highest - lowest, 0.1);
    const double least = span * VALUE_PITCH / (chart->bottom - chart->top);
    const double power = pow (10, floor (log10 (least)));
    const double ratio = least / power;
    /* Marks need room around them; a line from time 0 fills the axis. */
    const double margin =
        chart->earliest > 0 ? fmax (0.08 * (chart->latest - chart->earliest), 0.02 * chart->latest)
                            : 0;

    chart->step = power * (ratio <= 2 ? 2 : (ratio <= 5 ? 5 : 10));
    chart->low = lowest - 0.04 * span;
    chart->high = lowest + 1.04 * span;
    chart->axis.left = WF_MARGIN + VALUE_WIDTH;
    chart->axis.width = chart->canvas.width - chart->axis.left - 2 * WF_MARGIN;
    chart->axis.from = isfinite (chart->earliest) ? fmax (chart->earliest - margin, 0) : 0;
    chart->axis.to = fmax (chart->latest + margin, chart->axis.from + 1);
}

static double
value_y (const WfChart *chart, double value)
{
    return chart->bottom -
           (value - chart->low) / (chart->high - chart->low) * (chart->bottom - chart->top);
}

static void
draw_values (WfChart *chart)
{
    const double first = ceil (chart->low / chart->step);

    for (int i = 0; (first + i) * chart->step <= chart->high; i++) {
        g_autofree char *label = wf_format_figure ((first + i) * chart->step, FALSE);
        const double y = wf_snap (value_y (chart, (first + i) * chart->step));

        wf_canvas_line (&chart->canvas, WF_PEN_GRID, chart->axis.left, y,
                        chart->axis.left + chart->axis.width, y);
        wf_text_place (&chart->canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_TEXT, 1 },
                       chart->axis.left - GAP, y, label);
    }
}

static void
draw_mark (WfCanvas *canvas, const Series *mark, WfPoint at)
{
    const WfColour colour = mark->style ? WF_COLOUR_TRACE : WF_COLOUR_RULE;

    wf_canvas_fill (
        canvas, colour,
        &(WfBox){ at.x - MARK_SIZE / 2.0, at.y - MARK_SIZE / 2.0, MARK_SIZE, MARK_SIZE }, 1);
    if (!wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_TEXT }, at.x + GAP,
                        at.y - GAP, mark->name))
        wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_TEXT, 1 }, at.x - GAP,
                       at.y - GAP, mark->name);
}

static void
draw_series (WfChart *chart, const Series *series)
{
    g_autofree WfPoint *points = g_new (WfPoint, series->n_points);

    for (guint i = 0; i < series->n_points; i++)
        points[i] = (WfPoint){ wf_axis_x (&chart->axis, series->points[i].x),
                               value_y (chart, series->points[i].y) };
    if (series->is_mark && series->n_points == 1)
        draw_mark (&chart->canvas, series, points[0]);
    else if (series->n_points > 1)
        draw_line (&chart->canvas, series->style, points, series->n_points);
}

static void
draw_chart (WfChart *chart)
{
    WfCanvas *canvas = &chart->canvas;
    const double legend_top = canvas->height - WF_MARGIN - flow_names (chart, 0, FALSE);

    if ((chart->flags & WF_PLOT_TRANSPARENT) == 0)
        wf_canvas_fill (canvas, WF_COLOUR_PAPER, &(WfBox){ 0, 0, canvas->width, canvas->height },
                        1);
    chart->top = (chart->flags & WF_PLOT_BARE) != 0 ? 0 : WF_MARGIN;
    if ((chart->flags & WF_PLOT_BARE) == 0)
        draw_heading (chart, WF_FONT_TITLE, WF_COLOUR_TEXT, chart->title);
    draw_heading (chart, WF_FONT_PLAIN, WF_COLOUR_DIM, chart->detail);
    draw_heading (chart, WF_FONT_NAME, WF_COLOUR_TEXT, chart->quantity);
    chart->bottom = legend_top - WF_AXIS_HEIGHT;
    if (chart->bottom - chart->top < LINE_HEIGHT || canvas->width < 3 * VALUE_WIDTH)
        return;
    fit_axes (chart);
    wf_axis_draw (&chart->axis, canvas, chart->bottom, chart->top);
    draw_values (chart);
    flow_names (chart, legend_top, TRUE);
    for (guint i = 0; i < chart->series->len; i++)
        draw_series (chart, &g_array_index (chart->series, Series, i));
}

gboolean
wf_chart_draw (WfChart *chart, cairo_t *cr, int width, int height, GError **error)
{
    cairo_path_t *callers_path;
    gboolean begun;

    if (width <= 0 || height <= 0)
        return TRUE;
    chart->canvas.width = width;
    chart->canvas.height = height;
    chart->canvas.dark = (chart->flags & WF_PLOT_DARK) != 0;
    callers_path = cairo_copy_path (cr);
    wf_text_begin (&chart->canvas, cr);
    begun = wf_canvas_begin (&chart->canvas, cr, error);
    if (begun) {
        draw_chart (chart);
        wf_canvas_end (&chart->canvas);
        cairo_append_path (cr, callers_path);
    }
    cairo_path_destroy (callers_path);
    return begun;
}

static gboolean
draw_for_file (gpointer chart, cairo_t *cr, int width, int height, GError **error)
{
    return wf_chart_draw (chart, cr, width, height, error);
}

GBytes *
wf_chart_encode (WfChart *chart, WfPlotFormat format, int width, int height, GError **error)
{
    g_autofree char *title = g_strdup_printf ("%s (%s)", chart->title, chart->detail);

    return wf_picture_encode (draw_for_file, chart, title, format, width, height, error);
}
