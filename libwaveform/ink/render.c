/* A preview as pictures. */
#include "preview.h"

#include <pango/pangocairo.h>

/* A smaller ghost is not boosted to full contrast, so that none looks like none. */
#define LEAST_RANGE 1.0

/* The eye takes paper as white, so the ink's white is drawn this light. */
#define PAPER_LUMINANCE 0.85

#define MARGIN 12
#define LINE_HEIGHT 18
#define LEAST_COLUMN 260

static cairo_surface_t *
paint (const WfPreview *preview, const double *levels)
{
    cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) preview->width,
                                                           (int) preview->height);
    guint8 *data = cairo_image_surface_get_data (surface);
    g_autofree guint32 *colours = g_new (guint32, preview->n_patches);

    for (guint i = 0; i < preview->n_patches; i++)
        colours[i] = 0xFF000000U | 0x010101U * (guint32) lround (255 * CLAMP (levels[i], 0, 1));
    for (gsize y = 0; data != NULL && y < preview->height; y++) {
        guint32 *row = (guint32 *) (data + y * cairo_image_surface_get_stride (surface));

        for (guint x = 0; x < preview->width; x++)
            row[x] = colours[preview->patch_of[y * preview->width + x]];
    }
    cairo_surface_mark_dirty (surface);
    return surface;
}

static double
encode_srgb (double luminance)
{
    return luminance <= 0.0031308 ? 12.92 * luminance : 1.055 * pow (luminance, 1 / 2.4) - 0.055;
}

cairo_surface_t *
wf_preview_render (const WfPreview *preview)
{
    const double white = wf_reflectance (preview->model.values[WF_WHITE_LIGHTNESS]);
    g_autofree double *levels = g_new (double, preview->n_patches);

    for (guint i = 0; i < preview->n_patches; i++)
        levels[i] =
            encode_srgb (PAPER_LUMINANCE * wf_reflectance (preview->patches[i].lightness) / white);
    return paint (preview, levels);
}

static double
choose_range (const WfPreview *preview, double range)
{
    double widest = LEAST_RANGE;

    for (WfPixel shade = 0; shade < WF_N_SHADES; shade++)
        widest = fmax (widest, fmax (preview->shades[shade].highest - preview->shades[shade].mean,
                                     preview->shades[shade].mean - preview->shades[shade].lowest));
    return range > 0 ? range : ceil (widest);
}

cairo_surface_t *
wf_preview_render_ghost (const WfPreview *preview, double range)
{
    g_autofree double *levels = g_new (double, preview->n_patches);

    range = choose_range (preview, range);
    for (guint i = 0; i < preview->n_patches; i++) {
        const WfPatch patch = preview->patches[i];

        levels[i] = 0.5 + (patch.lightness - preview->shades[patch.shade].mean) / (2 * range);
    }
    return paint (preview, levels);
}

static void
draw_text (cairo_t *cr, double x, double y, const char *text)
{
    PangoLayout *layout = pango_cairo_create_layout (cr);
    PangoFontDescription *font = pango_font_description_from_string ("Sans 12px");

    pango_layout_set_font_description (layout, font);
    pango_layout_set_text (layout, text, -1);
    cairo_set_source_rgb (cr, 0.1, 0.1, 0.1);
    cairo_move_to (cr, x, y);
    pango_cairo_show_layout (cr, layout);
    pango_font_description_free (font);
    g_object_unref (layout);
}

/* Takes `view`. */
static void
draw_view (cairo_t *cr, double x, const char *caption, cairo_surface_t *view)
{
    draw_text (cr, x, MARGIN, caption);
    cairo_set_source_surface (cr, view, x, MARGIN + LINE_HEIGHT);
    cairo_paint (cr);
    cairo_surface_destroy (view);
}

static cairo_status_t
append_bytes (void *png, const unsigned char *bytes, unsigned int length)
{
    g_byte_array_append (png, bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

GBytes *
wf_preview_encode (const WfPreview *preview, double range, GError **error)
{
    const int column = MAX ((int) preview->width, LEAST_COLUMN) + MARGIN;
    const int foot = (int) preview->height + LINE_HEIGHT + 2 * MARGIN;
    cairo_surface_t *sheet = cairo_image_surface_create (CAIRO_FORMAT_RGB24, MARGIN + 2 * column,
                                                         foot + LINE_HEIGHT + MARGIN / 2);
    cairo_t *cr = cairo_create (sheet);
    g_autoptr (GByteArray) png = g_byte_array_new ();
    g_autofree char *seen = g_strdup_printf (_ ("Simulated, after update %u"), preview->updates);
    g_autofree char *boosted = g_strdup_printf (_ ("The ghost: black to white is ±%s L*"),
                                                wf_brief (choose_range (preview, range)).text);
    cairo_status_t status;

    cairo_set_source_rgb (cr, 1, 1, 1);
    cairo_paint (cr);
    draw_view (cr, MARGIN, seen, wf_preview_render (preview));
    draw_view (cr, MARGIN + column, boosted, wf_preview_render_ghost (preview, range));
    draw_text (cr, MARGIN, foot, wf_ink_model_get_label (&preview->model));
    status = cairo_surface_write_to_png_stream (sheet, append_bytes, png);
    cairo_destroy (cr);
    cairo_surface_destroy (sheet);
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes (g_steal_pointer (&png));
    wf_ink_error_set (error, WF_INK_ERROR_FILE, 0, _ ("cannot make the picture: %s"),
                      cairo_status_to_string (status));
    return NULL;
}
