#include "import/preview.h"

#include <waveform-plot-internal.h>

#define USUAL_WIDTH 760

struct _EditorPreview {
    AdwBin parent_instance;
    GtkStack *faces;
    GtkDrawingArea *canvas;
    GtkLabel *reason;
    GtkDropDown *band;
    GtkStringList *bands;
    WfPlot *plot;
    WfSet *set;
};

G_DEFINE_FINAL_TYPE (EditorPreview, editor_preview, ADW_TYPE_BIN)

static void
draw (G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    EditorPreview *self = data;
    const gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

    wf_plot_set_flags (self->plot, WF_PLOT_BARE | WF_PLOT_TRANSPARENT | (dark ? WF_PLOT_DARK : 0));
    if (self->set != NULL)
        wf_plot_draw (self->plot, cr, width, height, NULL);
}

static void
on_band_changed (EditorPreview *self)
{
    const guint band = gtk_drop_down_get_selected (self->band);

    if (self->set == NULL || band >= wf_set_get_n_bands (self->set))
        return;
    wf_plot_set_band (self->plot, self->set, band);
    gtk_drawing_area_set_content_height (self->canvas,
                                         wf_plot_get_min_height (self->plot, USUAL_WIDTH));
    gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
list_bands (EditorPreview *self)
{
    const int usual = wf_set_pick_band (self->set, 22 * WF_DEGREE, 0);

    for (guint i = 0; i < wf_set_get_n_bands (self->set); i++) {
        g_autofree char *range = editor_describe_range (wf_set_get_band (self->set, i));

        /* Translators: %s is the band's range of temperatures. */
        gtk_string_list_take (self->bands, g_strdup_printf (_ ("Band %u: %s"), i, range));
    }
    gtk_widget_set_visible (GTK_WIDGET (self->band), wf_set_get_n_bands (self->set) > 1);
    gtk_drop_down_set_selected (self->band, MAX (usual, 0));
    on_band_changed (self);
}

void
editor_preview_show (EditorPreview *self, const WfSet *set, const char *reason)
{
    const gboolean has_luts = set != NULL && wf_set_get_n_bands (set) > 0 &&
                              wf_band_get_n_luts (wf_set_get_band (set, 0)) > 0;

    wf_plot_set_band (self->plot, NULL, 0);
    g_clear_pointer (&self->set, wf_set_free);
    editor_strings_clear (self->bands);
    editor_show_label (self->reason, set != NULL ? _ ("This set has no LUTs to draw.") : reason);
    gtk_stack_set_visible_child_name (self->faces, has_luts ? "plot" : "reason");
    if (!has_luts)
        return;
    self->set = wf_set_copy (set);
    list_bands (self);
}

static void
editor_preview_dispose (GObject *object)
{
    g_clear_pointer (&EDITOR_PREVIEW (object)->set, wf_set_free);
    g_clear_pointer (&EDITOR_PREVIEW (object)->plot, wf_plot_free);
    G_OBJECT_CLASS (editor_preview_parent_class)->dispose (object);
}

static void
editor_preview_class_init (EditorPreviewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_preview_dispose;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "preview.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorPreview, faces);
    gtk_widget_class_bind_template_child (widget_class, EditorPreview, canvas);
    gtk_widget_class_bind_template_child (widget_class, EditorPreview, reason);
    gtk_widget_class_bind_template_child (widget_class, EditorPreview, band);
    gtk_widget_class_bind_template_child (widget_class, EditorPreview, bands);
    gtk_widget_class_bind_template_callback (widget_class, on_band_changed);
}

static void
editor_preview_init (EditorPreview *self)
{
    self->plot = wf_plot_new ();
    gtk_widget_init_template (GTK_WIDGET (self));
    gtk_drawing_area_set_draw_func (self->canvas, draw, self, NULL);
    g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                             G_CALLBACK (gtk_widget_queue_draw), self->canvas, G_CONNECT_SWAPPED);
}
