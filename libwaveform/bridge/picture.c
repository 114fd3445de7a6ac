/* Pictures from and to PNG files. */
#include "formats/format.h"
#include "pattern.h"

#include <png.h>
#include <string.h>

#define MAX_PIXELS ((guint64) 1 << 25)
#define SIGNATURE_SIZE 8
#define CHUNK_OVERHEAD 12 /* its length, name and CRC */

static const guint8 ideal_colours[WF_N_PIXELS][3] = {
    [WF_PIXEL_BLACK] = { 0, 0, 0 },
    [WF_PIXEL_DARK_GREY] = { 85, 85, 85 },
    [WF_PIXEL_LIGHT_GREY] = { 170, 170, 170 },
    [WF_PIXEL_WHITE] = { 255, 255, 255 },
    [WF_PIXEL_RED] = { 255, 0, 0 },
    [WF_PIXEL_YELLOW] = { 255, 255, 0 },
    [WF_PIXEL_GREEN] = { 0, 192, 0 },
    [WF_PIXEL_BLUE] = { 0, 0, 255 },
    [WF_PIXEL_ORANGE] = { 255, 128, 0 },
};

static gboolean
fail_on_png (const png_image *image, GError **error)
{
    return wf_bridge_fail (error, INVALID, _ ("this cannot be read as a PNG picture: %s"),
                           image->message);
}

/* libpng would unpack every compressed text before it tells the picture's size. */
static GByteArray *
without_texts (GBytes *file)
{
    gsize size;
    const guint8 *bytes = wf_bytes_data (file, &size);
    gsize at = MIN (size, SIGNATURE_SIZE);
    GByteArray *kept = g_byte_array_append (g_byte_array_new (), bytes, (guint) at);

    while (size - at >= CHUNK_OVERHEAD) {
        const guint8 *chunk = bytes + at;
        const gsize length =
            MIN (png_get_uint_32 (chunk), size - at - CHUNK_OVERHEAD) + CHUNK_OVERHEAD;

        if (memcmp (chunk + 4, "zTXt", 4) != 0 && memcmp (chunk + 4, "iTXt", 4) != 0)
            g_byte_array_append (kept, chunk, (guint) length);
        at += length;
    }
    return kept;
}

static gboolean
read_png (WfPattern *pattern, png_image *image, const GByteArray *file, GError **error)
{
    static const png_color behind = { 255, 255, 255 };

    if (!png_image_begin_read_from_memory (image, file->data, file->len))
        return fail_on_png (image, error);
    if ((guint64) image->width * image->height > MAX_PIXELS)
        return wf_bridge_fail (
            error, INVALID,
            _ ("the picture has %ux%u pixels, which is too many; scale it to the "
               "panel's size"),
            image->width, image->height);
    image->format = PNG_FORMAT_RGB;
    image->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    *pattern = (WfPattern){ .kind = WF_PATTERN_PNG,
                            .width = image->width,
                            .height = image->height,
                            .rgb = g_malloc0_n ((gsize) image->width * image->height, 3) };
    return png_image_finish_read (image, &behind, pattern->rgb, 0, NULL) ||
           fail_on_png (image, error);
}

WfPattern *
wf_pattern_new_from_png (const char *path, GError **error)
{
    g_autoptr (WfPattern) pattern = g_atomic_rc_box_new0 (WfPattern);
    png_image image = { .version = PNG_IMAGE_VERSION };
    g_autoptr (GError) problem = NULL;
    g_autoptr (GBytes) content = wf_file_read (path, &problem);
    g_autoptr (GByteArray) file = NULL;
    gboolean was_read;

    if (content == NULL || g_bytes_get_size (content) == 0) {
        wf_bridge_set_error (error, WF_BRIDGE_ERROR_INVALID, "%s",
                             content == NULL ? problem->message : _ ("the file is empty"));
        return NULL;
    }
    file = without_texts (content);
    was_read = read_png (pattern, &image, file, error);
    png_image_free (&image);
    return was_read ? g_steal_pointer (&pattern) : NULL;
}

/* A shade of grey never becomes a colour, although red is nearer to it than black or white. */
static WfPixel
nearest_colour (const guint8 *rgb, WfPalette palette)
{
    const int spread = MAX (rgb[0], MAX (rgb[1], rgb[2])) - MIN (rgb[0], MIN (rgb[1], rgb[2]));
    const guint last = spread < 64 ? WF_PIXEL_WHITE : WF_N_PIXELS - 1;
    WfPixel nearest = WF_PIXEL_WHITE;
    int least = G_MAXINT;

    for (guint pixel = 0; pixel <= last; pixel++) {
        int distance = 0;

        for (guint i = 0; i < 3; i++)
            distance += (rgb[i] - ideal_colours[pixel][i]) * (rgb[i] - ideal_colours[pixel][i]);
        if ((palette >> pixel & 1) != 0 && distance < least) {
            least = distance;
            nearest = pixel;
        }
    }
    return nearest;
}

static gboolean
is_turned (const WfPattern *pattern, guint width, guint height)
{
    return width != height && pattern->width == height && pattern->height == width;
}

gboolean
wf_pattern_is_scaled (const WfPattern *pattern, guint width, guint height)
{
    return pattern->kind == WF_PATTERN_PNG && !is_turned (pattern, width, height) &&
           (pattern->width != width || pattern->height != height);
}

/* The source of a pixel when the picture is fitted and centred; NULL in the margin. */
static const guint8 *
find_source (const WfPattern *pattern, guint x, guint y, guint width, guint height)
{
    const double scale = MAX (pattern->width / (double) width, pattern->height / (double) height);
    double column = (x + 0.5 - width / 2.0) * scale + pattern->width / 2.0;
    double row = (y + 0.5 - height / 2.0) * scale + pattern->height / 2.0;

    if (is_turned (pattern, width, height)) {
        column = y;
        row = width - 1 - x;
    }
    if (column < 0 || row < 0 || column >= pattern->width || row >= pattern->height)
        return NULL;
    return pattern->rgb + 3 * ((gsize) row * pattern->width + (gsize) column);
}

void
wf_png_render (const WfPattern *pattern, guint8 *pixels, guint width, guint height,
               WfPalette palette)
{
    for (guint y = 0; y < height; y++) {
        for (guint x = 0; x < width; x++) {
            const guint8 *rgb = find_source (pattern, x, y, width, height);

            *pixels++ = (guint8) (rgb != NULL ? nearest_colour (rgb, palette) : WF_PIXEL_WHITE);
        }
    }
}

GBytes *
wf_png_encode (const guint8 *rgb, guint width, guint height, GError **error)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGB
    };
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX (image);
    g_autofree guint8 *file = g_malloc (size);

    if (png_image_write_to_memory (&image, file, &size, 0, rgb, 0, NULL))
        return g_bytes_new (file, size);
    wf_bridge_set_error (error, WF_BRIDGE_ERROR_INVALID, _ ("the PNG picture cannot be made: %s"),
                         image.message);
    return NULL;
}
