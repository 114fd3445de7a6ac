/* Patterns, and muted groups. */
#include "fixtures.h"

#define WITH_RED (WF_BLACK_AND_WHITE | 1U << WF_PIXEL_RED)

static guint8
pixel_at (GBytes *picture, guint width, guint x, guint y)
{
    return ((const guint8 *) g_bytes_get_data (picture, NULL))[y * width + x];
}

/* A letter for each pixel, and a space after each row. */
static void
assert_renders (const WfPattern *pattern, guint width, guint height, WfPalette palette,
                const char *expected)
{
    g_autoptr (GBytes) picture = wf_pattern_render (pattern, 0, width, height, palette, NULL);
    g_autoptr (GString) text = g_string_new (NULL);

    for (guint y = 0; y < height; y++) {
        for (guint x = 0; x < width; x++)
            g_string_append_c (text, "KDLWRYGBO"[pixel_at (picture, width, x, y)]);
        g_string_append_c (text, ' ');
    }
    g_assert_cmpstr (text->str, ==, expected);
}

static void
test_ghosting_cells (void)
{
    g_autoptr (WfPattern) pattern = wf_pattern_new ("Ghosting", NULL);
    g_autoptr (GBytes) first = wf_pattern_render (pattern, 0, 100, 70, WITH_RED, NULL);
    g_autoptr (GBytes) second = wf_pattern_render (pattern, 1, 100, 70, WITH_RED, NULL);
    g_autoptr (GString) order = g_string_new (NULL);
    WfPixel from;
    WfPixel to;
    guint x;
    guint y;

    for (guint i = 0; wf_ghosting_get_cell (WITH_RED, 100, 70, i, &from, &to, &x, &y); i++) {
        g_assert_cmpuint (pixel_at (first, 100, x, y), ==, from);
        g_assert_cmpuint (pixel_at (second, 100, x, y), ==, to);
        g_string_append_printf (order, "%c%c ", *wf_pixel_get_name (from), *wf_pixel_get_name (to));
    }
    g_assert_cmpstr (order->str, ==, "bb bw br wb ww wr rb rw rr ");
    assert_renders (pattern, 2, 3, WITH_RED, "KK WW RR ");
}

static void
test_built_in (void)
{
    g_autoptr (WfPattern) greys = wf_pattern_new ("greys", NULL);
    g_autoptr (WfPattern) red = wf_pattern_new ("red", NULL);
    g_autoptr (WfPattern) board = wf_pattern_new ("checkerboard", NULL);
    g_autoptr (GBytes) squares = wf_pattern_render (board, 0, 32, 32, 0, NULL);
    g_autoptr (GError) error = NULL;

    assert_renders (greys, 8, 1, WF_GREYS, "KKDDLLWW ");
    assert_renders (greys, 8, 2, 0, "KKWKKWWW KKKKWWWW ");
    assert_renders (red, 2, 1, WITH_RED, "RR ");
    g_assert_cmpuint (pixel_at (squares, 32, 15, 15), ==, WF_PIXEL_BLACK);
    g_assert_cmpuint (pixel_at (squares, 32, 16, 15), ==, WF_PIXEL_WHITE);
    g_assert_cmpuint (pixel_at (squares, 32, 16, 16), ==, WF_PIXEL_BLACK);
    g_assert_null (wf_pattern_render (red, 0, 2, 1, 0, &error));
    test_assert_contains (error->message, "its colours are black, white");
}

static void
test_png (void)
{
    static const guint8 rgb[] = { 0,   0,   0,   120, 120, 120, 250, 10,  10,
                                  255, 255, 255, 160, 160, 160, 240, 230, 20 };
    g_autoptr (GBytes) file = wf_png_encode (rgb, 3, 2, NULL);
    g_autoptr (GBytes) cut = g_bytes_new_from_bytes (file, 0, g_bytes_get_size (file) - 20);
    g_autoptr (WfPattern) pattern = NULL;
    g_autoptr (GError) error = NULL;

    g_assert_true (wf_file_replace ("p.png", file, NULL) && wf_file_replace ("cut.png", cut, NULL));
    pattern = wf_pattern_new_from_png ("p.png", NULL);
    assert_renders (pattern, 3, 2, WITH_RED | 1U << WF_PIXEL_YELLOW, "KKR WWY ");
    assert_renders (pattern, 3, 2, WF_GREYS, "KDD WLL ");
    assert_renders (pattern, 2, 3, WITH_RED, "WK WK RR ");
    assert_renders (pattern, 8, 4, WITH_RED, "WKKKKRRW WKKKKRRW WWWWWRRW WWWWWRRW ");
    g_assert_null (wf_pattern_new_from_png ("cut.png", &error));
    g_assert_error (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_INVALID);
}

static void
assert_driving_groups (const char *sample, guint32 muted, guint32 soloed, guint32 expected)
{
    g_autoptr (WfSet) original = test_load_sample (sample);
    g_autoptr (WfSet) set = wf_set_copy (original);
    WfBand *band = wf_set_get_band (set, 0);
    guint32 driving = 0;

    wf_band_mute_groups (band, muted, soloed);
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        g_assert_cmpuint (wf_band_get_lut_frames (band, lut), ==,
                          wf_band_get_lut_frames (wf_set_get_band (original, 0), lut));
        for (guint group = 0; group < wf_band_get_n_groups (band, lut); group++) {
            const guint level = wf_group_get_level (wf_band_get_group (band, lut, group), 0);

            if (wf_band_get_lut_role (band, lut) == WF_LUT_GATE)
                g_assert_cmpstr (wf_band_get_level_name (band, lut, level), ==, "scan");
            else
                driving |= (level != 0) << group;
        }
    }
    g_assert_cmphex (driving & 7, ==, expected);
}

static void
test_mute (void)
{
    static const char *const samples[] = { "gdew042z15-full", "gdem0122t61-full",
                                           "gdew075t8-full" };

    for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
        assert_driving_groups (samples[i], 0, 0, 7);
        assert_driving_groups (samples[i], 2, 0, 5);
        assert_driving_groups (samples[i], 0, 2, 2);
        assert_driving_groups (samples[i], 1, 3, 2);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/pattern/ghosting-cells", test_ghosting_cells);
    g_test_add_func ("/pattern/built-in", test_built_in);
    g_test_add_func ("/pattern/png", test_png);
    g_test_add_func ("/pattern/mute", test_mute);
    return g_test_run ();
}
