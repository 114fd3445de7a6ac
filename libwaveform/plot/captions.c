/* The title above a plot and the legend below it. */
#include "plot.h"

#define TITLE_HEIGHT 42
#define BARE_MARGIN 2
#define KEY_HEIGHT 17
#define KEY_GAP 18
#define SWATCH_WIDTH 22
#define SWATCH_GAP 6

static void
key_clear (gpointer key)
{
    g_free (((WfKey *) key)->text);
}

GArray *
wf_legend_new (void)
{
    GArray *legend = g_array_new (FALSE, FALSE, sizeof (WfKey));

    g_array_set_clear_func (legend, key_clear);
    return legend;
}

void
wf_legend_add (GArray *legend, WfKeyKind kind, int style, const char *format, ...)
{
    WfKey key = { kind, style };
    va_list arguments;

    va_start (arguments, format);
    key.text = g_strdup_vprintf (format, arguments);
    va_end (arguments);
    g_array_append_val (legend, key);
}

const char *
wf_plot_get_title (const WfPlot *plot)
{
    const char *title = plot->title != NULL ? plot->title : wf_set_get_name (plot->set);

    return title != NULL ? title : _ ("Unnamed set");
}

const char *
wf_plot_get_overlay_name (const WfPlot *plot)
{
    const char *name =
        plot->overlay_name != NULL ? plot->overlay_name : wf_set_get_name (plot->overlay);

    /* Translators: the set that is drawn over another. */
    return name != NULL ? name : _ ("overlay");
}

static double
key_indent (const WfKey *key)
{
    return key->kind == WF_KEY_NONE ? 0 : SWATCH_WIDTH + SWATCH_GAP;
}

static void
draw_key (WfCanvas *canvas, const WfKey *key, double x, double y)
{
    const WfBox swatch = { x, y - 6, SWATCH_WIDTH, 12 };
    const double text_x = x + key_indent (key);
    const WfTextStyle style = { WF_FONT_PLAIN, WF_COLOUR_DIM, 0,
                                canvas->width - WF_MARGIN - text_x };

    if (!wf_text_place (canvas, style, text_x, y, key->text))
        return;
    if (key->kind == WF_KEY_LINE)
        wf_canvas_line (canvas, key->style, x, wf_snap (y), x + SWATCH_WIDTH, wf_snap (y));
    if (key->kind == WF_KEY_FILL)
        wf_canvas_fill (canvas, key->style, &swatch, 1);
    if (key->kind == WF_KEY_HATCH)
        wf_canvas_hatch (canvas, key->style, &swatch, 1);
}

/* Sets the keys in rows, and returns their height. */
static double
flow_legend (WfCanvas *canvas, const GArray *legend, double top, gboolean draws)
{
    double x = WF_MARGIN;
    double rows = legend->len > 0;

    for (guint i = 0; i < legend->len; i++) {
        const WfKey *key = &g_array_index (legend, WfKey, i);
        const double width = key_indent (key) + wf_text_width (canvas, WF_FONT_PLAIN, key->text);

        if (i > 0 && x + width > canvas->width - WF_MARGIN) {
            x = WF_MARGIN;
            rows++;
        }
        if (draws)
            draw_key (canvas, key, x, top + rows * KEY_HEIGHT - 6);
        x += width + KEY_GAP;
    }
    return rows * KEY_HEIGHT;
}

double
wf_captions_measure (WfPlot *plot, const GArray *legend)
{
    if (plot->flags & WF_PLOT_BARE)
        return 2 * BARE_MARGIN;
    return 2 * WF_MARGIN + TITLE_HEIGHT + flow_legend (&plot->canvas, legend, 0, FALSE);
}

static void
draw_title (WfPlot *plot, const char *detail)
{
    const WfPanel *panel = wf_set_get_panel (plot->set);
    const double room = plot->canvas.width - 2 * WF_MARGIN;
    g_autoptr (GString) line =
        g_string_new (wf_controller_get_id (wf_set_get_controller (plot->set)));

    if (panel != NULL)
        /* Translators: between a controller and a panel, as in "uc8176 on the GDEW042Z15". */
        g_string_append_printf (line, _ (" on the %s"), wf_panel_get_id (panel));
    g_string_append_printf (line, " · %s", detail);
    wf_text_place (&plot->canvas, (WfTextStyle){ WF_FONT_TITLE, WF_COLOUR_TEXT, 0, room },
                   WF_MARGIN, WF_MARGIN + 10, wf_plot_get_title (plot));
    wf_text_place (&plot->canvas, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_DIM, 0, room }, WF_MARGIN,
                   WF_MARGIN + 30, line->str);
}

double
wf_captions_draw (WfPlot *plot, const char *detail, const GArray *legend, double least, double *top)
{
    const double between = plot->canvas.height - wf_captions_measure (plot, legend);

    *top = BARE_MARGIN;
    if (plot->flags & WF_PLOT_BARE)
        return between;
    *top = WF_MARGIN + TITLE_HEIGHT;
    draw_title (plot, detail);
    if (between < least)
        return plot->canvas.height - *top;
    flow_legend (&plot->canvas, legend, *top + between, TRUE);
    return between;
}
