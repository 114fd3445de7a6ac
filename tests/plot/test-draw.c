/* The pixels of a draw, against its geometry. */
#include "fixtures.h"

#include <math.h>
#include <string.h>

#define WIDTH 800
#define HEIGHT 450

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_t, cairo_destroy)

typedef struct {
    WfSet *set;
    WfPlot *plot;
    cairo_surface_t *image;
    int scale;
    guint kw;
} Fixture;

typedef struct {
    int red, green, blue, alpha;
} Pixel;

static void
use_set (Fixture *f, const char *xml)
{
    g_clear_pointer (&f->set, wf_set_free);
    f->set = test_parse (xml);
    wf_plot_set_band (f->plot, f->set, 0);
}

static void
set_up (Fixture *f, gconstpointer scale)
{
    f->plot = wf_plot_new ();
    f->scale = GPOINTER_TO_INT (scale);
    use_set (f, simple_xml);
    f->kw = lut_named (f->set, "kw");
}

static void
tear_down (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    g_clear_pointer (&f->image, cairo_surface_destroy);
    wf_plot_free (f->plot);
    wf_set_free (f->set);
}

static cairo_t *
new_context (Fixture *f)
{
    g_clear_pointer (&f->image, cairo_surface_destroy);
    f->image =
        cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH * f->scale, HEIGHT * f->scale);
    cairo_surface_set_device_scale (f->image, f->scale, f->scale);
    return cairo_create (f->image);
}

static void
draw (Fixture *f, WfPlotFlags flags)
{
    g_autoptr (cairo_t) cr = new_context (f);

    wf_plot_set_flags (f->plot, flags);
    g_assert_true (wf_plot_draw (f->plot, cr, WIDTH, HEIGHT, NULL));
    g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_flush (f->image);
}

static Pixel
pixel_at (const Fixture *f, double x, double y)
{
    const int offset =
        (int) (y * f->scale) * cairo_image_surface_get_stride (f->image) + (int) (x * f->scale) * 4;
    guint32 value;

    memcpy (&value, cairo_image_surface_get_data (f->image) + offset, sizeof value);
    return (Pixel){ value >> 16 & 0xff, value >> 8 & 0xff, value & 0xff, (int) (value >> 24) };
}

static Pixel
pixel_of (const Fixture *f, guint lut, double time, double millivolts)
{
    return pixel_at (f, wf_plot_time_to_x (f->plot, time),
                     wf_plot_millivolts_to_y (f->plot, lut, millivolts));
}

static gboolean
is_trace (Pixel pixel)
{
    return pixel.red < 90 && pixel.blue > pixel.red + 90;
}

static gboolean
is_overlay (Pixel pixel)
{
    return pixel.red > pixel.blue + 150;
}

static gboolean
is_ink (Pixel pixel)
{
    return pixel.red < 150 && pixel.blue < 160;
}

static gboolean
is_marked (Pixel pixel)
{
    return pixel.red < 225 || pixel.green < 225;
}

static gboolean
is_selected (Pixel pixel)
{
    return pixel.red > pixel.blue + 15;
}

/* Looks along the nine pixels around a point, so as to meet a dash or a hatch. */
static gboolean
has_near (const Fixture *f, guint lut, double time, double millivolts, gboolean (*test) (Pixel))
{
    const double y = wf_plot_millivolts_to_y (f->plot, lut, millivolts);
    gboolean found = FALSE;

    for (int step = -4; step <= 4; step++)
        found |= test (pixel_at (f, wf_plot_time_to_x (f->plot, time) + step, y));
    return found;
}

static void
test_trace (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    draw (f, 0);
    g_assert_true (is_trace (pixel_of (f, f->kw, 100, 10000)));
    g_assert_true (is_trace (pixel_of (f, f->kw, 200, 5000)));
    g_assert_true (is_trace (pixel_of (f, f->kw, 400, -10000)));
    g_assert_true (is_trace (pixel_of (f, f->kw, 600, -5000)));
    g_assert_true (is_trace (pixel_of (f, f->kw, 800, 0)));
    g_assert_false (is_trace (pixel_of (f, f->kw, 100, -10000)));
    g_assert_false (is_trace (pixel_of (f, f->kw, 206, 5000)));
    for (int pass = 0; pass < 5; pass++)
        g_assert_true (is_trace (pixel_of (f, lut_named (f->set, "ww"), 150 + 200 * pass, -10000)));
}

static void
test_geometry (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    cairo_rectangle_t lane;
    double to;
    int range;

    g_assert_false (wf_plot_get_lane (f->plot, f->kw, &lane));
    draw (f, WF_PLOT_BARE);
    wf_plot_get_ranges (f->plot, NULL, &to, &range);
    g_assert_cmpfloat (to, ==, 1000);
    g_assert_cmpint (range, ==, 10000);
    g_assert_true (wf_plot_get_lane (f->plot, f->kw, &lane));
    g_assert_cmpfloat_with_epsilon (wf_plot_time_to_x (f->plot, 0), lane.x, 1e-9);
    g_assert_cmpfloat_with_epsilon (wf_plot_x_to_time (f->plot, lane.x + lane.width), 1000, 1e-9);
    g_assert_cmpint (wf_plot_get_lut_at (f->plot, lane.y + 1), ==, f->kw);
    g_assert_cmpint (wf_plot_get_lut_at (f->plot, HEIGHT - 1), ==, -1);
    g_assert_cmpfloat_with_epsilon (
        wf_plot_y_to_millivolts (f->plot, f->kw, wf_plot_millivolts_to_y (f->plot, f->kw, -2500)),
        -2500, 1e-6);
    g_assert_true (isnan (wf_plot_millivolts_to_y (f->plot, 99, 0)));
}

static void
test_empty_lanes (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    cairo_rectangle_t full;
    cairo_rectangle_t empty;

    draw (f, 0);
    g_assert_true (wf_plot_get_lane (f->plot, f->kw, &full));
    g_assert_true (wf_plot_get_lane (f->plot, lut_named (f->set, "kk"), &empty));
    g_assert_cmpfloat (empty.height, <, full.height / 2);
    draw (f, WF_PLOT_ALL_LANES);
    wf_plot_get_lane (f->plot, f->kw, &full);
    wf_plot_get_lane (f->plot, lut_named (f->set, "kk"), &empty);
    g_assert_cmpfloat_with_epsilon (empty.height, full.height, 1.5);

    use_set (f, "<waveform-set version='1' controller='uc8176' mode='kwr'><band/></waveform-set>");
    draw (f, WF_PLOT_ALL_LANES);
    for (guint lut = 0; lut < wf_band_get_n_luts (wf_set_get_band (f->set, 0)); lut++)
        g_assert_cmpint (wf_plot_get_lane (f->plot, lut, &full), ==,
                         wf_band_get_lut_role (wf_set_get_band (f->set, 0), lut) != WF_LUT_UNUSED);
}

static void
test_fixed_ranges (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    cairo_rectangle_t lane;

    wf_plot_set_window (f->plot, 190, 230);
    wf_plot_set_voltage_range (f->plot, 20000);
    draw (f, 0);
    wf_plot_get_lane (f->plot, f->kw, &lane);
    g_assert_cmpfloat_with_epsilon (wf_plot_time_to_x (f->plot, 200), lane.x + lane.width / 4,
                                    1e-6);
    g_assert_true (is_trace (pixel_of (f, f->kw, 200, 5000)));
    g_assert_cmpfloat (wf_plot_millivolts_to_y (f->plot, f->kw, 20000), >, lane.y);
    g_assert_false (is_marked (pixel_of (f, f->kw, 230.2, -10000)));
}

static void
test_pixel_voltage (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    draw (f, WF_PLOT_PIXEL);
    g_assert_true (is_trace (pixel_of (f, f->kw, 100, 20000)));
    g_assert_true (is_trace (pixel_of (f, lut_named (f->set, "kk"), 200, 5000)));
}

/* kw peaks at 200 volt-frames at 200 ms, and ends at -200 + 200 = 0 from 600 ms. */
static void
test_impulse (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    draw (f, 0);
    g_assert_false (has_near (f, f->kw, 400, 5000, is_ink));
    draw (f, WF_PLOT_IMPULSE);
    g_assert_true (has_near (f, f->kw, 100, 5000, is_ink));
    g_assert_true (has_near (f, f->kw, 400, 5000, is_ink));
    g_assert_false (has_near (f, f->kw, 400, -5000, is_ink));
}

/* Another chip's LUT has another name, and is found by what it drives. */
static void
test_overlay (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    g_autoptr (WfSet) other =
        test_parse ("<waveform-set version='1' controller='ssd1681'><band frame-rate='25'>"
                    "<lut name='lut1'><group><phase level='vsl' frames='50'/></group></lut>"
                    "</band></waveform-set>");
    double to;

    wf_plot_set_overlay (f->plot, other, 0, NULL);
    draw (f, 0);
    wf_plot_get_ranges (f->plot, NULL, &to, NULL);
    g_assert_cmpfloat (to, ==, 2000);
    g_assert_true (has_near (f, f->kw, 1900, -15000, is_overlay));
    g_assert_false (has_near (f, lut_named (f->set, "ww"), 1900, -15000, is_overlay));
}

static void
test_selection (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    const guint ww = lut_named (f->set, "ww");

    wf_plot_set_selection (f->plot, (int) f->kw, 1, -1);
    draw (f, 0);
    g_assert_true (is_selected (pixel_of (f, f->kw, 800, -5000)));
    g_assert_false (is_selected (pixel_of (f, f->kw, 400, 5000)));
    wf_plot_set_selection (f->plot, (int) ww, 0, 1);
    draw (f, 0);
    g_assert_cmpint (pixel_of (f, ww, 950, 5000).blue, <, pixel_of (f, ww, 850, -5000).blue - 30);
}

static void
test_spans (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    g_autofree char *xml = ten_lane_xml (2, 1);

    use_set (f, xml);
    draw (f, WF_PLOT_BARE);
    g_assert_true (has_near (f, lut_named (f->set, "black"), 2000, 9000, is_marked));
    g_assert_true (has_near (f, lut_named (f->set, "white"), 2000, -9000, is_marked));
    g_assert_false (has_near (f, lut_named (f->set, "vcom"), 100, -9000, is_marked));
    g_assert_true (is_trace (pixel_of (f, lut_named (f->set, "xon"), 100, 15000)));
    g_assert_true (is_trace (pixel_of (f, lut_named (f->set, "xon"), 1500, 0)));
}

/* Group 0 of lut0 stays high; every later one swings faster than the pixels. */
static void
test_envelope (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    g_autofree char *xml = longest_xml ();
    const double group = LONGEST_FRAMES / 12.0 * 40;

    use_set (f, xml);
    wf_plot_set_selection (f->plot, 1, 3, 1);
    draw (f, 0);
    g_assert_true (is_trace (pixel_of (f, 0, group / 2, 15000)));
    g_assert_false (is_marked (pixel_of (f, 0, group / 2, -15000)));
    g_assert_true (is_trace (pixel_of (f, 0, group * 5.5, 15000)));
    g_assert_true (is_trace (pixel_of (f, 0, group * 5.5, -15000)));

    wf_plot_set_window (f->plot, group * 11, group * 11 + 4 * 10200);
    draw (f, 0);
    g_assert_true (is_trace (pixel_of (f, 0, group * 11 + 10200, 7000)));
    g_assert_false (is_marked (pixel_of (f, 0, group * 11 + 5000, -15000)));
}

static void
test_backgrounds (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    draw (f, 0);
    g_assert_cmpint (pixel_at (f, WIDTH - 1, HEIGHT - 1).red, ==, 255);
    draw (f, WF_PLOT_DARK);
    g_assert_cmpint (pixel_at (f, 0, 0).alpha, ==, 255);
    g_assert_cmpint (pixel_at (f, 0, 0).red, <, 50);
    g_assert_cmpint (pixel_of (f, f->kw, 100, 10000).blue, >, 200);
    draw (f, WF_PLOT_TRANSPARENT);
    g_assert_cmpint (pixel_at (f, 0, 0).alpha, ==, 0);
}

static void
test_callers_state (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    g_autoptr (cairo_t) cr = new_context (f);
    cairo_matrix_t before;
    cairo_matrix_t after;
    double x;
    double y;

    cairo_translate (cr, 30, 20);
    cairo_set_line_width (cr, 9);
    cairo_set_dash (cr, (const double[]){ 1, 50 }, 2, 0);
    cairo_move_to (cr, 5, 6);
    cairo_get_matrix (cr, &before);
    g_assert_true (wf_plot_draw (f->plot, cr, 600, 400, NULL));
    cairo_get_matrix (cr, &after);
    cairo_get_current_point (cr, &x, &y);
    g_assert_true (after.yy == before.yy && after.x0 == before.x0 && after.y0 == before.y0);
    g_assert_true (x == 5 && y == 6);
    g_assert_cmpfloat (cairo_get_line_width (cr), ==, 9);
    g_assert_cmpint (cairo_get_dash_count (cr), ==, 2);
    g_assert_cmpint (pixel_at (f, 29, 100).alpha, ==, 0);
    g_assert_true (is_trace (pixel_at (f, 30 + wf_plot_time_to_x (f->plot, 100),
                                       20 + wf_plot_millivolts_to_y (f->plot, f->kw, 10000))));
}

static void
test_any_size (Fixture *f, G_GNUC_UNUSED gconstpointer data)
{
    static const int sides[] = { 0, 1, 30, 120, 260, 5000 };
    g_autoptr (cairo_t) cr = new_context (f);

    wf_plot_set_flags (f->plot, WF_PLOT_IMPULSE);
    for (guint i = 0; i < 2 * 6 * 6; i++) {
        wf_plot_set_kind (f->plot, i < 6 * 6 ? WF_PLOT_KIND_LANES : WF_PLOT_KIND_DURATIONS);
        g_assert_true (wf_plot_draw (f->plot, cr, sides[i % 6], sides[i / 6 % 6], NULL));
        g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
    }
}

static void
add (const char *path, void (*test) (Fixture *, gconstpointer), int scale)
{
    g_test_add (path, Fixture, GINT_TO_POINTER (scale), set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add ("/plot/draw/trace", test_trace, 1);
    add ("/plot/draw/trace-at-scale-2", test_trace, 2);
    add ("/plot/draw/geometry", test_geometry, 1);
    add ("/plot/draw/empty-lanes", test_empty_lanes, 1);
    add ("/plot/draw/fixed-ranges", test_fixed_ranges, 1);
    add ("/plot/draw/pixel-voltage", test_pixel_voltage, 1);
    add ("/plot/draw/impulse", test_impulse, 1);
    add ("/plot/draw/overlay", test_overlay, 1);
    add ("/plot/draw/selection", test_selection, 1);
    add ("/plot/draw/spans", test_spans, 1);
    add ("/plot/draw/envelope", test_envelope, 1);
    add ("/plot/draw/backgrounds", test_backgrounds, 1);
    add ("/plot/draw/callers-state", test_callers_state, 2);
    add ("/plot/draw/any-size", test_any_size, 1);
    return g_test_run ();
}
