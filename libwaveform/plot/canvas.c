/* Lines go through PLplot. Areas go straight to cairo, since PLplot outlines whatever it fills. */
#include "canvas.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <plplot.h>
#include <unistd.h>
#include <waveform.h>

/* A stream's page cannot be resized, so one page is scaled to cover every canvas. On a square page
 * the top edge would overflow the driver's 16-bit coordinates. */
#define PAGE_WIDTH 1024
#define PAGE_HEIGHT 1023
#define DEVICE "extcairo"
#define MAX_DEVICES 128
#define DRIVER_LIST_SIZE 4096
#define HATCH_PITCH 7

typedef struct {
    guint32 rgb;
    double alpha;
} Paint;

/* The hues are Okabe and Ito's. Each row gives the light paint, then the dark. */
static const Paint paints[][2] = {
    [WF_COLOUR_PAPER] = { { 0xffffff, 1 }, { 0x1e1e1e, 1 } },
    [WF_COLOUR_TEXT] = { { 0x1a1a1a, 1 }, { 0xf0f0f0, 1 } },
    [WF_COLOUR_DIM] = { { 0x5c5c5c, 1 }, { 0xb0b0b0, 1 } },
    [WF_COLOUR_LANE] = { { 0x000000, 0.035 }, { 0xffffff, 0.05 } },
    [WF_COLOUR_GRID] = { { 0x000000, 0.12 }, { 0xffffff, 0.14 } },
    [WF_COLOUR_RULE] = { { 0x000000, 0.36 }, { 0xffffff, 0.36 } },
    [WF_COLOUR_TRACE] = { { 0x0072b2, 1 }, { 0x56b4e9, 1 } },
    [WF_COLOUR_UNDER_TRACE] = { { 0x0072b2, 0.15 }, { 0x56b4e9, 0.18 } },
    [WF_COLOUR_DENSE] = { { 0x0072b2, 0.55 }, { 0x56b4e9, 0.55 } },
    [WF_COLOUR_OVERLAY] = { { 0xd55e00, 1 }, { 0xe69f00, 1 } },
    [WF_COLOUR_FLOATING] = { { 0x5c5c5c, 0.6 }, { 0xb0b0b0, 0.6 } },
    [WF_COLOUR_UNKNOWN] = { { 0xcc79a7, 0.9 }, { 0xcc79a7, 0.9 } },
    [WF_COLOUR_GATES] = { { 0x009e73, 0.7 }, { 0x009e73, 0.9 } },
    [WF_COLOUR_SELECTION] = { { 0xe69f00, 0.18 }, { 0xf0e442, 0.13 } },
    [WF_COLOUR_SELECTED_PHASE] = { { 0xe69f00, 0.35 }, { 0xf0e442, 0.25 } },
};

static const struct {
    WfColour colour;
    double width;
    gboolean dashed;
} pens[] = {
    [WF_PEN_GRID] = { WF_COLOUR_GRID, 1 },     [WF_PEN_AXIS] = { WF_COLOUR_DIM, 1 },
    [WF_PEN_TRACE] = { WF_COLOUR_TRACE, 1.5 }, [WF_PEN_OVERLAY] = { WF_COLOUR_OVERLAY, 1.5, TRUE },
    [WF_PEN_IMPULSE] = { WF_COLOUR_TEXT, 1 },
};

static const struct {
    WfColour colour;
    gboolean rises, falls;
} hatches[] = {
    [WF_HATCH_FLOATING] = { WF_COLOUR_FLOATING, TRUE, FALSE },
    [WF_HATCH_UNKNOWN] = { WF_COLOUR_UNKNOWN, TRUE, TRUE },
    [WF_HATCH_GATES] = { WF_COLOUR_GATES, FALSE, TRUE },
};

/* PLplot's state is global. */
static GMutex plplot_lock;
static PLINT stream = -1;

/* Asked for a device that it lacks, PLplot would prompt for another. */
static gboolean
has_device (void)
{
    const char *menu_entries[MAX_DEVICES];
    const char *name_entries[MAX_DEVICES];
    const char **menus = menu_entries;
    const char **names = name_entries;
    int n_devices = MAX_DEVICES;

    plgDevs (&menus, &names, &n_devices);
    return g_strv_contains (names, DEVICE);
}

/* PLplot lists its drivers in a temporary file, and ends the process if it cannot. */
static gboolean
require_scratch_room (GError **error)
{
    g_autofree char *path = g_build_filename (g_get_tmp_dir (), "waveform-XXXXXX", NULL);
    const int descriptor = g_mkstemp (path);
    int cause = errno;

    if (descriptor >= 0) {
        unlink (path);
        cause = posix_fallocate (descriptor, 0, DRIVER_LIST_SIZE);
        close (descriptor);
    }
    if (cause != 0)
        g_set_error (error, WF_ERROR, WF_ERROR_FILE,
                     _ ("cannot write the temporary file that PLplot needs; make room in %s, or "
                        "set TMPDIR: %s"),
                     g_get_tmp_dir (), g_strerror (cause));
    return cause == 0;
}

static gboolean
open_stream (GError **error)
{
    if (!require_scratch_room (error))
        return FALSE;
    if (has_device ())
        plmkstrm (&stream);
    if (stream < 0) {
        g_set_error (error, WF_ERROR, WF_ERROR_UNSUPPORTED,
                     _ ("PLplot cannot open its %s device; install its cairo driver"), DEVICE);
        return FALSE;
    }
    plsdev (DEVICE);
    plspage (0, 0, PAGE_WIDTH, PAGE_HEIGHT, 0, 0);
    plspause (FALSE);
    plinit ();
    pladv (0);
    plvpor (0, 1, 0, 1);
    plwind (0, PAGE_WIDTH, 0, PAGE_HEIGHT);
    return TRUE;
}

gboolean
wf_canvas_begin (WfCanvas *canvas, cairo_t *cr, GError **error)
{
    cairo_matrix_t upright;

    g_mutex_lock (&plplot_lock);
    plgstrm (&canvas->callers_stream);
    if (stream < 0 && !open_stream (error)) {
        g_mutex_unlock (&plplot_lock);
        return FALSE;
    }
    plsstrm (stream);
    canvas->cr = cr;
    cairo_save (cr);
    /* The driver turns the context upside down; undone, y runs down the page as in cairo. */
    cairo_get_matrix (cr, &upright);
    pl_cmd (PLESC_DEVINIT, cr);
    cairo_set_matrix (cr, &upright);
    cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
    cairo_set_dash (cr, NULL, 0, 0);
    cairo_new_path (cr);
    cairo_rectangle (cr, 0, 0, canvas->width, canvas->height);
    cairo_clip (cr);
    return TRUE;
}

void
wf_canvas_end (WfCanvas *canvas)
{
    cairo_new_path (canvas->cr);
    cairo_restore (canvas->cr);
    canvas->cr = NULL;
    plsstrm (canvas->callers_stream);
    g_mutex_unlock (&plplot_lock);
}

static int
channel (Paint paint, int shift)
{
    return (int) (paint.rgb >> shift & 0xff);
}

void
wf_canvas_set_colour (WfCanvas *canvas, WfColour colour)
{
    const Paint paint = paints[colour][canvas->dark];

    cairo_set_source_rgba (canvas->cr, channel (paint, 16) / 255.0, channel (paint, 8) / 255.0,
                           channel (paint, 0) / 255.0, paint.alpha);
}

void
wf_canvas_polyline (WfCanvas *canvas, WfPen pen, const WfPoint *points, guint n_points)
{
    const double scale = MAX (canvas->width, canvas->height) / PAGE_HEIGHT;
    const Paint paint = paints[pens[pen].colour][canvas->dark];
    g_autofree PLFLT *x = g_new (PLFLT, n_points);
    g_autofree PLFLT *y = g_new (PLFLT, n_points);

    for (guint i = 0; i < n_points; i++) {
        x[i] = points[i].x / scale;
        y[i] = points[i].y / scale;
    }
    cairo_save (canvas->cr);
    cairo_scale (canvas->cr, scale, scale);
    /* PLplot's own dashes would be a stroke each. */
    if (pens[pen].dashed)
        cairo_set_dash (canvas->cr, (const double[]){ 5 / scale, 3 / scale }, 2, 0);
    plscol0a (1, channel (paint, 16), channel (paint, 8), channel (paint, 0), paint.alpha);
    plcol0 (1);
    plwidth (pens[pen].width / scale);
    plline ((PLINT) n_points, x, y);
    cairo_restore (canvas->cr);
}

void
wf_canvas_line (WfCanvas *canvas, WfPen pen, double x0, double y0, double x1, double y1)
{
    wf_canvas_polyline (canvas, pen, (const WfPoint[]){ { x0, y0 }, { x1, y1 } }, 2);
}

static void
add_boxes (cairo_t *cr, const WfBox *boxes, guint n_boxes)
{
    for (guint i = 0; i < n_boxes; i++)
        cairo_rectangle (cr, boxes[i].x, boxes[i].y, boxes[i].width, boxes[i].height);
}

void
wf_canvas_fill (WfCanvas *canvas, WfColour colour, const WfBox *boxes, guint n_boxes)
{
    if (n_boxes == 0)
        return;
    wf_canvas_set_colour (canvas, colour);
    add_boxes (canvas->cr, boxes, n_boxes);
    cairo_fill (canvas->cr);
}

/* Adds the part of each diagonal that lies in the box, which is far cheaper than clipping. */
static void
add_diagonals (cairo_t *cr, const WfBox *box, gboolean rising)
{
    const double right = box->x + box->width;
    const double base = rising ? box->y + box->height : box->y;
    const double slope = rising ? -1 : 1;

    for (int i = (int) ceil ((box->x - box->height) / HATCH_PITCH); i * HATCH_PITCH < right; i++) {
        const double foot = i * HATCH_PITCH;
        const double from = MAX (foot, box->x);
        const double to = MIN (foot + box->height, right);

        cairo_move_to (cr, from, base + slope * (from - foot));
        cairo_line_to (cr, to, base + slope * (to - foot));
    }
}

void
wf_canvas_hatch (WfCanvas *canvas, WfHatch hatch, const WfBox *boxes, guint n_boxes)
{
    if (n_boxes == 0)
        return;
    for (guint i = 0; i < n_boxes; i++) {
        if (hatches[hatch].rises)
            add_diagonals (canvas->cr, &boxes[i], TRUE);
        if (hatches[hatch].falls)
            add_diagonals (canvas->cr, &boxes[i], FALSE);
    }
    wf_canvas_set_colour (canvas, hatches[hatch].colour);
    cairo_set_line_width (canvas->cr, 1);
    cairo_set_line_cap (canvas->cr, CAIRO_LINE_CAP_BUTT);
    cairo_stroke (canvas->cr);
}

double
wf_snap (double place)
{
    return floor (place) + 0.5;
}
