#include "pattern.h"

#define SQUARE 16
#define N_GREYS 4

static const char *const pixel_names[WF_N_PIXELS] = {
    "black", "dark-grey", "light-grey", "white", "red", "yellow", "green", "blue", "orange",
};

static const char *const pattern_names[WF_PATTERN_SOLID] = { "ghosting", "greys", "checkerboard" };

typedef struct {
    WfPixel colours[WF_N_PIXELS];
    guint count;
} Bars;

const char *
wf_pixel_get_name (WfPixel pixel)
{
    return (guint) pixel < WF_N_PIXELS ? pixel_names[pixel] : NULL;
}

int
wf_pixel_find (const char *name)
{
    for (int i = 0; i < WF_N_PIXELS; i++) {
        if (g_ascii_strcasecmp (name, pixel_names[i]) == 0)
            return i;
    }
    return -1;
}

const char *
wf_pattern_get_nth_name (guint index)
{
    return index < WF_PATTERN_SOLID ? pattern_names[index]
                                    : wf_pixel_get_name (index - WF_PATTERN_SOLID);
}

WfPattern *
wf_pattern_new (const char *name, GError **error)
{
    g_autoptr (GString) known = g_string_new (NULL);
    const char *candidate;

    for (guint i = 0; (candidate = wf_pattern_get_nth_name (i)) != NULL; i++) {
        if (g_ascii_strcasecmp (name, candidate) == 0) {
            WfPattern *pattern = g_atomic_rc_box_new0 (WfPattern);

            pattern->kind = MIN (i, WF_PATTERN_SOLID);
            pattern->colour = i - pattern->kind;
            return pattern;
        }
        g_string_append_printf (known, "%s, ", candidate);
    }
    wf_bridge_set_error (
        error, WF_BRIDGE_ERROR_INVALID,
        /* Translators: the second %s is a list that ends in a comma and a space. */
        _ ("there is no pattern \"%s\"; the patterns are %sor a PNG file"), name, known->str);
    return NULL;
}

WfPattern *
wf_pattern_ref (WfPattern *pattern)
{
    return g_atomic_rc_box_acquire (pattern);
}

static void
pattern_clear (gpointer pattern)
{
    g_free (((WfPattern *) pattern)->rgb);
}

void
wf_pattern_unref (WfPattern *pattern)
{
    if (pattern != NULL)
        g_atomic_rc_box_release_full (pattern, pattern_clear);
}

guint
wf_pattern_get_n_pictures (const WfPattern *pattern)
{
    return pattern->kind == WF_PATTERN_GHOSTING ? 2 : 1;
}

void
wf_pattern_get_size (const WfPattern *pattern, guint *width, guint *height)
{
    *width = pattern->width;
    *height = pattern->height;
}

static Bars
bars_of (WfPalette palette)
{
    Bars bars = { 0 };

    for (guint pixel = 0; pixel < WF_N_PIXELS; pixel++) {
        if (((palette | WF_BLACK_AND_WHITE) >> pixel & 1) != 0)
            bars.colours[bars.count++] = pixel;
    }
    return bars;
}

gboolean
wf_ghosting_get_cell (WfPalette palette, guint width, guint height, guint index, WfPixel *from,
                      WfPixel *to, guint *x, guint *y)
{
    const Bars bars = bars_of (palette);

    if (index >= bars.count * bars.count)
        return FALSE;
    *from = bars.colours[index / bars.count];
    *to = bars.colours[index % bars.count];
    if (x != NULL)
        *x = (2 * (index % bars.count) + 1) * width / (2 * bars.count);
    if (y != NULL)
        *y = (2 * (index / bars.count) + 1) * height / (2 * bars.count);
    return TRUE;
}

/* A grey that the palette lacks is a mix of one white pixel in four, or three. */
static WfPixel
grey_or_mix (WfPixel grey, WfPalette palette, guint x, guint y)
{
    const gboolean is_odd_one = x % 2 == 0 && y % 2 == 0;

    if ((palette >> grey & 1) != 0)
        return grey;
    return is_odd_one == (grey == WF_PIXEL_DARK_GREY) ? WF_PIXEL_WHITE : WF_PIXEL_BLACK;
}

static void
draw (const WfPattern *pattern, guint picture, guint8 *pixels, guint width, guint height,
      WfPalette palette)
{
    const Bars bars = bars_of (palette);

    for (guint y = 0; y < height; y++) {
        for (guint x = 0; x < width; x++) {
            WfPixel pixel = pattern->colour;

            if (pattern->kind == WF_PATTERN_GHOSTING)
                pixel =
                    bars.colours[picture == 0 ? y * bars.count / height : x * bars.count / width];
            else if (pattern->kind == WF_PATTERN_GREYS)
                pixel = grey_or_mix (x * N_GREYS / width, palette, x, y);
            else if (pattern->kind == WF_PATTERN_CHECKERBOARD)
                pixel = (x / SQUARE + y / SQUARE) % 2 == 0 ? WF_PIXEL_BLACK : WF_PIXEL_WHITE;
            *pixels++ = (guint8) pixel;
        }
    }
}

static void
fail_on_colour (WfPixel colour, WfPalette palette, GError **error)
{
    const Bars bars = bars_of (palette);
    g_autoptr (GString) known = g_string_new (NULL);

    for (guint i = 0; i < bars.count; i++)
        g_string_append_printf (known, i > 0 ? ", %s" : "%s", pixel_names[bars.colours[i]]);
    wf_bridge_set_error (error, WF_BRIDGE_ERROR_INVALID,
                         _ ("this waveform cannot show %s on this panel; its colours are %s"),
                         pixel_names[colour], known->str);
}

GBytes *
wf_pattern_render (const WfPattern *pattern, guint picture, guint width, guint height,
                   WfPalette palette, GError **error)
{
    guint8 *pixels;

    palette |= WF_BLACK_AND_WHITE;
    if (pattern->kind == WF_PATTERN_SOLID && (palette >> pattern->colour & 1) == 0) {
        fail_on_colour (pattern->colour, palette, error);
        return NULL;
    }
    pixels = g_malloc_n (width, height);
    if (pattern->kind == WF_PATTERN_PNG)
        wf_png_render (pattern, pixels, width, height, palette);
    else
        draw (pattern, picture, pixels, width, height, palette);
    return g_bytes_new_take (pixels, (gsize) width * height);
}

G_DEFINE_BOXED_TYPE (WfPattern, wf_pattern, wf_pattern_ref, wf_pattern_unref)
