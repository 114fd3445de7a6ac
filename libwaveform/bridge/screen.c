#include "screen.h"

#include <math.h>

#define BLACK_LIGHTNESS 18.0F
#define WHITE_LIGHTNESS 68.0F

/* The built-in ink moves in step with volt-seconds until it saturates, and faster when warm. These
 * figures are only plausible; none was measured. */
#define FULL_SWING_VOLT_SECONDS 3.0
#define DOUBLING_DEGREES 25.0
#define MAX_SLICES 1024
#define ASSUMED_FRAME_MS 20

static const struct {
    float lightness;
    guint8 rgb[3];
} looks[WF_N_PIXELS] = {
    [WF_PIXEL_BLACK] = { BLACK_LIGHTNESS },
    [WF_PIXEL_DARK_GREY] = { 35 },
    [WF_PIXEL_LIGHT_GREY] = { 51 },
    [WF_PIXEL_WHITE] = { WHITE_LIGHTNESS },
    [WF_PIXEL_RED] = { 28, { 185, 35, 35 } },
    [WF_PIXEL_YELLOW] = { 55, { 228, 196, 35 } },
    [WF_PIXEL_GREEN] = { 38, { 55, 130, 70 } },
    [WF_PIXEL_BLUE] = { 28, { 50, 65, 155 } },
    [WF_PIXEL_ORANGE] = { 45, { 215, 115, 40 } },
};

/* Any run of saturating moves is one move, clamped to a range. */
typedef struct {
    float shift, lowest, highest;
} Response;

static void
add_move (Response *response, float move)
{
    response->shift += move;
    response->lowest = CLAMP (response->lowest + move, BLACK_LIGHTNESS, WHITE_LIGHTNESS);
    response->highest = CLAMP (response->highest + move, BLACK_LIGHTNESS, WHITE_LIGHTNESS);
}

static Response
respond_to_lut (const WfTimeline *timeline, guint lut, int temperature)
{
    const guint64 frames = wf_timeline_get_frames (timeline);
    const guint64 slice = frames / MAX_SLICES + 1;
    const double speed = (WHITE_LIGHTNESS - BLACK_LIGHTNESS) / FULL_SWING_VOLT_SECONDS *
                         exp2 (((double) temperature / WF_DEGREE - 25) / DOUBLING_DEGREES);
    const double to_seconds = wf_timeline_has_clock (timeline) ? 1e-3 : ASSUMED_FRAME_MS * 1e-3;
    Response response = { 0, BLACK_LIGHTNESS, WHITE_LIGHTNESS };
    double impulse = 0;
    double time = 0;

    for (guint64 from = 0; from < frames; from += slice) {
        const guint64 to = MIN (from + slice, frames);
        const double next_impulse = wf_timeline_get_impulse (timeline, lut, to);
        const double next_time = wf_timeline_get_time (timeline, (double) to);
        const double volts = (next_impulse - impulse) / (double) (to - from);

        add_move (&response, (float) (-volts * (next_time - time) * to_seconds * speed));
        impulse = next_impulse;
        time = next_time;
    }
    return response;
}

static void
respond_simply (const WfBand *band, int temperature, const guint8 *luts, float *lightness,
                gsize n_pixels, G_GNUC_UNUSED gpointer user_data)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    g_autofree Response *responses = g_new0 (Response, wf_band_get_n_luts (band));

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE)
            responses[lut] = respond_to_lut (timeline, lut, temperature);
    }
    for (gsize i = 0; i < n_pixels; i++) {
        const Response *response = &responses[luts[i]];

        lightness[i] = CLAMP (lightness[i] + response->shift, response->lowest, response->highest);
    }
}

void
wf_screen_init (WfScreen *screen)
{
    g_mutex_init (&screen->lock);
}

void
wf_screen_clear (WfScreen *screen)
{
    if (screen->destroy != NULL)
        screen->destroy (screen->user_data);
    g_free (screen->lightness);
    g_free (screen->tints);
    g_mutex_clear (&screen->lock);
}

void
wf_screen_resize (WfScreen *screen, guint width, guint height)
{
    const gsize n_pixels = (gsize) width * height;

    g_mutex_lock (&screen->lock);
    screen->width = width;
    screen->height = height;
    screen->lightness = g_renew (float, screen->lightness, n_pixels);
    g_free (screen->tints);
    screen->tints = g_malloc0 (n_pixels);
    for (gsize i = 0; i < n_pixels; i++)
        screen->lightness[i] = WHITE_LIGHTNESS;
    g_mutex_unlock (&screen->lock);
}

static gboolean
lut_drives (const WfBand *band, guint lut)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    int lowest = 0;
    int highest = 0;

    if (wf_timeline_get_frames (timeline) > 0)
        wf_timeline_sample (timeline, lut, WF_SIGNAL_PIXEL, 0, wf_timeline_get_frames (timeline),
                            &lowest, &highest);
    return lowest != 0 || highest != 0;
}

typedef struct {
    guint8 lut;
    gboolean is_driven;
    gboolean is_ideal; /* no model of black and white ink covers it */
    WfPixel colour;
} Meaning;

static void
find_meanings (Meaning *meanings, const WfBusLayout *layout, const WfBand *band)
{
    for (guint code = 0; code < WF_BUS_MAX_CODES && layout->shows[code] != NULL; code++) {
        const int lut = band != NULL ? wf_band_find_lut (band, layout->luts[code], NULL) : 0;
        const WfPixel colour = wf_pixel_find (layout->shows[code]);

        g_assert (lut >= 0);
        meanings[code] =
            (Meaning){ (guint8) lut, band == NULL || lut_drives (band, lut),
                       band == NULL || layout->many_colours || colour > WF_PIXEL_WHITE, colour };
    }
}

/* A model of the ink may be slow, so it works on a copy, outside the lock. */
static float *
respond (const WfScreen *screen, const Meaning *meanings, const guint8 *codes, const WfBand *band,
         int temperature)
{
    const gsize n_pixels = (gsize) screen->width * screen->height;
    float *lightness = g_memdup2 (screen->lightness, n_pixels * sizeof (float));
    g_autofree guint8 *luts = g_malloc (n_pixels);

    for (gsize i = 0; i < n_pixels; i++)
        luts[i] = meanings[codes[i]].lut;
    if (band != NULL)
        (screen->respond != NULL ? screen->respond : respond_simply) (
            band, temperature, luts, lightness, n_pixels, screen->user_data);
    return lightness;
}

void
wf_screen_refresh (WfScreen *screen, const WfBusLayout *layout, const guint8 *codes,
                   const WfBand *band, int temperature)
{
    const gboolean keeps_model = band != NULL && screen->respond != NULL;
    Meaning meanings[WF_BUS_MAX_CODES] = { 0 };
    float *lightness;

    find_meanings (meanings, layout, band);
    lightness = respond (screen, meanings, codes, band, temperature);
    g_mutex_lock (&screen->lock);
    for (gsize i = 0; i < (gsize) screen->width * screen->height; i++) {
        const Meaning *meaning = &meanings[codes[i]];

        if (!meaning->is_driven)
            continue;
        screen->tints[i] = (guint8) (meaning->colour > WF_PIXEL_WHITE ? meaning->colour : 0);
        if (meaning->is_ideal && !keeps_model)
            lightness[i] = looks[meaning->colour].lightness;
    }
    g_free (screen->lightness);
    screen->lightness = lightness;
    g_mutex_unlock (&screen->lock);
}

/* Paper white is far darker than a monitor's, so the range is stretched as the eye would. */
static guint8
grey_level (float lightness)
{
    const float level =
        30 + (lightness - BLACK_LIGHTNESS) * 205 / (WHITE_LIGHTNESS - BLACK_LIGHTNESS);

    return level > 0 ? (guint8) MIN (level, 255) : 0;
}

GBytes *
wf_screen_get_rgb (WfScreen *screen, guint *width, guint *height)
{
    gsize size;
    guint8 *rgb;

    g_mutex_lock (&screen->lock);
    *width = screen->width;
    *height = screen->height;
    size = (gsize) *width * *height * 3;
    rgb = g_malloc (size);
    for (gsize i = 0; i < size; i++) {
        const guint8 tint = screen->tints[i / 3];

        rgb[i] = tint != 0 ? looks[tint].rgb[i % 3] : grey_level (screen->lightness[i / 3]);
    }
    g_mutex_unlock (&screen->lock);
    return size > 0 ? g_bytes_new_take (rgb, size) : NULL;
}
