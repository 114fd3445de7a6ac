#include "picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <string.h>

static cairo_status_t
collect (void *content, const unsigned char *bytes, unsigned int length)
{
    g_string_append_len (content, (const char *) bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
new_surface (WfPlotFormat format, int width, int height, GString *content)
{
    cairo_surface_t *surface;

    if (format == WF_PLOT_FORMAT_PNG)
        return cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
    if (format == WF_PLOT_FORMAT_PDF)
        return cairo_pdf_surface_create_for_stream (collect, content, width, height);
    surface = cairo_svg_surface_create_for_stream (collect, content, width, height);
    cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
    return surface;
}

/* cairo numbers the page by the surfaces that the process has made so far. */
static void
drop_svg_page_number (GString *svg)
{
    static const char start[] = "<g id=\"surface";
    const char *page = strstr (svg->str, start);

    if (page != NULL)
        g_string_erase (svg, page + strlen (start) - svg->str,
                        (gssize) strspn (page + strlen (start), "0123456789"));
}

/* cairo draws text as outlines, so this is all that a search or a screen reader can find. */
static void
add_svg_title (GString *svg, const char *title)
{
    const char *root = strstr (svg->str, "<svg");
    const char *end = root != NULL ? strchr (root, '>') : NULL;
    g_autofree char *element = g_markup_printf_escaped ("\n<title>%s</title>", title);

    if (end != NULL)
        g_string_insert (svg, end + 1 - svg->str, element);
}

static cairo_status_t
finish (cairo_surface_t *surface, WfPlotFormat format, const char *title, GString *content)
{
    cairo_status_t status = CAIRO_STATUS_SUCCESS;

    if (format == WF_PLOT_FORMAT_PNG)
        status = cairo_surface_write_to_png_stream (surface, collect, content);
    if (format == WF_PLOT_FORMAT_PDF) {
        cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
        /* What is not a date clears the one that cairo has put in. */
        cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    }
    cairo_surface_finish (surface);
    if (format == WF_PLOT_FORMAT_SVG) {
        drop_svg_page_number (content);
        add_svg_title (content, title);
    }
    return status != CAIRO_STATUS_SUCCESS ? status : cairo_surface_status (surface);
}

static gboolean
write_picture (const char *title, cairo_t *cr, WfPlotFormat format, GString *content,
               GError **error)
{
    cairo_status_t status = cairo_status (cr);

    if (status == CAIRO_STATUS_SUCCESS)
        status = finish (cairo_get_target (cr), format, title, content);
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error (error, WF_ERROR, WF_ERROR_FILE, _ ("cannot make the picture: %s"),
                     cairo_status_to_string (status));
    return status == CAIRO_STATUS_SUCCESS;
}

GBytes *
wf_picture_encode (WfDrawFunc draw, gpointer subject, const char *title, WfPlotFormat format,
                   int width, int height, GError **error)
{
    g_autoptr (GString) content = g_string_new (NULL);
    cairo_surface_t *surface;
    cairo_t *cr;
    gboolean written;

    g_return_val_if_fail (format <= WF_PLOT_FORMAT_PDF, NULL);
    if (MIN (width, height) < 1 || MAX (width, height) > WF_PLOT_MAX_SIZE) {
        g_set_error (error, WF_ERROR, WF_ERROR_INVALID,
                     _ ("a picture cannot be %d by %d; each side takes 1 to %d"), width, height,
                     WF_PLOT_MAX_SIZE);
        return NULL;
    }
    surface = new_surface (format, width, height, content);
    cr = cairo_create (surface);
    written = draw (subject, cr, width, height, error) &&
              write_picture (title, cr, format, content, error);
    cairo_destroy (cr);
    cairo_surface_destroy (surface);
    return written ? g_string_free_to_bytes (g_steal_pointer (&content)) : NULL;
}
