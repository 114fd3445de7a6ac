/* The time axis, and how figures are written. */
#include "plot.h"

#include <math.h>
#include <string.h>

#define TICK_LENGTH 4
#define TICK_PITCH 64

typedef struct {
    const char *name;
    double size;
    double longest; /* span that it serves, in milliseconds */
} Unit;

static const Unit frame_unit = { N_ ("frames"), 1, INFINITY };
static const Unit units[] = {
    { N_ ("ms"), 1, 2e4 },
    { N_ ("s"), 1e3, 6e5 },
    /* Translators: minutes. */
    { N_ ("min"), 6e4, 1.8e7 },
    { N_ ("h"), 3.6e6, 4.32e8 },
    { N_ ("days"), 8.64e7, INFINITY },
};

static const Unit *
unit_for (double span, gboolean in_frames)
{
    const Unit *unit = in_frames ? &frame_unit : units;

    while (span > unit->longest)
        unit++;
    return unit;
}

double
wf_axis_x (const WfAxis *axis, double time)
{
    return axis->left + (time - axis->from) / (axis->to - axis->from) * axis->width;
}

double
wf_axis_time (const WfAxis *axis, double x)
{
    return axis->from + (x - axis->left) / axis->width * (axis->to - axis->from);
}

static char *
format_decimal (double value, int decimals)
{
    char format[16];
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    char *end;

    g_snprintf (format, sizeof format, "%%.%df", decimals);
    end = text + strlen (g_ascii_formatd (text, sizeof text, format, value));
    while (strchr (text, '.') != NULL && (end[-1] == '0' || end[-1] == '.'))
        *--end = '\0';
    return g_strdup (text);
}

char *
wf_format_figure (double value, gboolean with_sign)
{
    const double size = fabs (value);
    const char *suffix = size >= 1e9 ? " G" : (size >= 1e6 ? " M" : "");
    const double scaled = size / (size >= 1e9 ? 1e9 : (size >= 1e6 ? 1e6 : 1));
    g_autofree char *digits =
        format_decimal (scaled, (scaled < 1000) + (scaled < 100) + (scaled < 10));

    if (g_str_equal (digits, "0"))
        return g_steal_pointer (&digits);
    return g_strconcat (value < 0 ? "−" : (with_sign ? "+" : ""), digits, suffix, NULL);
}

char *
wf_format_duration (double time, double longest, gboolean in_frames)
{
    const Unit *unit = unit_for (longest, in_frames);
    g_autofree char *figure = wf_format_figure (time / unit->size, FALSE);

    return g_strdup_printf ("%s %s", figure, _ (unit->name));
}

char *
wf_format_temperatures (const WfBand *band)
{
    g_autofree char *range = wf_band_describe_range (band);

    /* "any" and "never" have no figure to take the unit. */
    if (strpbrk (range, "0123456789") == NULL)
        return g_strdup_printf (_ ("temperature: %s"), range);
    return g_strdup_printf (_ ("%s °C"), range);
}

/* The least of 1, 2 and 5 times a power of ten that is `least` or more. */
static double
round_step (double least)
{
    const double power = pow (10, floor (log10 (least)));
    const double ratio = least / power;

    return power * (ratio <= 1 ? 1 : (ratio <= 2 ? 2 : (ratio <= 5 ? 5 : 10)));
}

static int
decimals_for (double step)
{
    return (int) CLAMP (ceil (-log10 (step) - 1e-9), 0, 9);
}

static double
choose_step (const WfAxis *axis, const Unit *unit)
{
    const double per_pixel = (axis->to - axis->from) / unit->size / axis->width;
    const double digits =
        log10 (MAX (axis->to / unit->size, 1)) + 1 + decimals_for (per_pixel * TICK_PITCH);
    const double step = round_step (per_pixel * MAX (TICK_PITCH, digits * 7 + 24));

    return MAX (step, axis->in_frames ? 1 : 1e-9);
}

void
wf_axis_draw (const WfAxis *axis, WfCanvas *canvas, double y, double grid_top)
{
    const Unit *unit = unit_for (axis->to - axis->from, axis->in_frames);
    const double step = choose_step (axis, unit);
    const double first = ceil (axis->from / unit->size / step - 1e-9);
    const double right = axis->left + axis->width;
    const double text_y = y + TICK_LENGTH + 9;
    g_autofree char *caption = g_strdup_printf (_ ("time, %s"), _ (unit->name));

    y = wf_snap (y);
    wf_canvas_line (canvas, WF_PEN_AXIS, axis->left, y, right, y);
    wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_DIM }, WF_MARGIN, text_y,
                   caption);
    for (int i = 0; i <= axis->width / TICK_PITCH + 1; i++) {
        const double value = fabs ((first + i) * step);
        const double exact = wf_axis_x (axis, value * unit->size);
        const double x = wf_snap (CLAMP (exact, axis->left, right - 1));
        g_autofree char *label = NULL;

        if (exact > right + 0.01)
            break;
        label = format_decimal (value, decimals_for (step));
        wf_canvas_line (canvas, WF_PEN_AXIS, x, y, x, y + TICK_LENGTH);
        if (grid_top < y - 1)
            wf_canvas_line (canvas, WF_PEN_GRID, x, grid_top, x, y);
        wf_text_place (canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_TEXT, 0.5 }, x, text_y,
                       label);
    }
}
