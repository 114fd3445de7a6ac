/* Text goes through Pango: PLplot would read escapes in it, and lay it out anew at each draw. */
#include "canvas.h"

#include <math.h>

#define MAX_LAYOUTS 2048
#define MAX_CHARACTERS 400
#define LEAST_ROOM 14

static const struct {
    double size;
    PangoWeight weight;
} fonts[] = {
    [WF_FONT_TITLE] = { 16, PANGO_WEIGHT_BOLD },
    [WF_FONT_NAME] = { 12, PANGO_WEIGHT_BOLD },
    [WF_FONT_PLAIN] = { 11, PANGO_WEIGHT_NORMAL },
    [WF_FONT_SMALL] = { 10, PANGO_WEIGHT_NORMAL },
};

/* Whole-pixel advances look even on a screen, and uneven in a picture that can be enlarged. */
static void
set_hinted (WfCanvas *canvas, gboolean hinted)
{
    cairo_font_options_t *options = cairo_font_options_create ();

    cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style (options,
                                       hinted ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics (options,
                                         hinted ? CAIRO_HINT_METRICS_ON : CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options (canvas->fonts, options);
    pango_context_set_round_glyph_positions (canvas->fonts, hinted);
    cairo_font_options_destroy (options);
    g_hash_table_remove_all (canvas->layouts);
    canvas->hinted = hinted;
}

void
wf_text_init (WfCanvas *canvas)
{
    canvas->fonts = pango_font_map_create_context (pango_cairo_font_map_get_default ());
    canvas->layouts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
    canvas->labels = g_array_new (FALSE, FALSE, sizeof (WfBox));
    set_hinted (canvas, TRUE);
}

void
wf_text_clear (WfCanvas *canvas)
{
    g_array_unref (canvas->labels);
    g_hash_table_unref (canvas->layouts);
    g_object_unref (canvas->fonts);
}

void
wf_text_begin (WfCanvas *canvas, cairo_t *cr)
{
    const cairo_surface_type_t type = cairo_surface_get_type (cairo_get_target (cr));
    const gboolean hinted = type != CAIRO_SURFACE_TYPE_SVG && type != CAIRO_SURFACE_TYPE_PDF;

    if (hinted != canvas->hinted)
        set_hinted (canvas, hinted);
    if (g_hash_table_size (canvas->layouts) > MAX_LAYOUTS)
        g_hash_table_remove_all (canvas->layouts);
    g_array_set_size (canvas->labels, 0);
}

char *
wf_text_clean (const char *text)
{
    g_autofree char *valid = g_utf8_make_valid (text, -1);
    GString *clean = g_string_new (NULL);
    guint length = 0;

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);
        const gboolean unfit =
            g_unichar_iscntrl (character) || character == 0xfffe || character == 0xffff;

        if (length++ == MAX_CHARACTERS) {
            g_string_append (clean, "…");
            break;
        }
        g_string_append_unichar (clean, unfit ? ' ' : character);
    }
    return g_string_free (clean, FALSE);
}

static PangoLayout *
new_layout (WfCanvas *canvas, WfFont font, int room, const char *text)
{
    PangoLayout *layout = pango_layout_new (canvas->fonts);
    PangoFontDescription *description = pango_font_description_new ();
    g_autofree char *clean = wf_text_clean (text);

    pango_font_description_set_family_static (description, "sans-serif");
    pango_font_description_set_weight (description, fonts[font].weight);
    pango_font_description_set_absolute_size (description, fonts[font].size * PANGO_SCALE);
    pango_layout_set_font_description (layout, description);
    pango_font_description_free (description);
    pango_layout_set_single_paragraph_mode (layout, TRUE);
    pango_layout_set_auto_dir (layout, FALSE);
    pango_layout_set_text (layout, clean, -1);
    if (room > 0) {
        pango_layout_set_width (layout, room * PANGO_SCALE);
        pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
    }
    return layout;
}

static PangoLayout *
get_layout (WfCanvas *canvas, WfFont font, int room, const char *text)
{
    g_autofree char *key = g_strdup_printf ("%d %d %s", font, room, text);
    PangoLayout *layout = g_hash_table_lookup (canvas->layouts, key);

    if (layout == NULL) {
        layout = new_layout (canvas, font, room, text);
        g_hash_table_insert (canvas->layouts, g_steal_pointer (&key), layout);
    }
    return layout;
}

static double
layout_width (PangoLayout *layout)
{
    int width;

    pango_layout_get_pixel_size (layout, &width, NULL);
    return width;
}

double
wf_text_width (WfCanvas *canvas, WfFont font, const char *text)
{
    return layout_width (get_layout (canvas, font, 0, text));
}

static gboolean
is_free (const WfCanvas *canvas, const WfBox *box)
{
    if (box->x < 0 || box->y < 0 || box->x + box->width > canvas->width ||
        box->y + box->height > canvas->height)
        return FALSE;
    for (guint i = 0; i < canvas->labels->len; i++) {
        const WfBox *other = &g_array_index (canvas->labels, WfBox, i);

        if (box->x < other->x + other->width + 2 && other->x < box->x + box->width + 2 &&
            box->y < other->y + other->height && other->y < box->y + box->height)
            return FALSE;
    }
    return TRUE;
}

gboolean
wf_text_place (WfCanvas *canvas, WfTextStyle style, double x, double y, const char *text)
{
    const double size = fonts[style.font].size;
    PangoLayout *layout = get_layout (canvas, style.font, 0, text);
    WfBox box;

    if (style.room != 0 && layout_width (layout) > style.room) {
        if (style.room < LEAST_ROOM)
            return FALSE;
        layout = get_layout (canvas, style.font, (int) style.room, text);
    }
    box = (WfBox){ 0, round (y - size / 2), layout_width (layout), size };
    box.x = round (x - style.align * box.width);
    if (!is_free (canvas, &box))
        return FALSE;
    g_array_append_val (canvas->labels, box);
    wf_canvas_set_colour (canvas, style.colour);
    cairo_move_to (canvas->cr, box.x, box.y + round (size * 0.82));
    pango_cairo_show_layout_line (canvas->cr, pango_layout_get_line_readonly (layout, 0));
    cairo_new_path (canvas->cr);
    return TRUE;
}
