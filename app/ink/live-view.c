/* The selected band on the ink model, beside the lanes. */
#include "ink/pages.h"

/* The least time between two simulations, which leaves a drag most of its frames. */
#define REST_MS 100

G_DEFINE_FINAL_TYPE (EditorLiveView, editor_live_view, EDITOR_TYPE_INK_PAGE)

/* The patterns in a colour come last, and are not simulated. */
static gboolean
is_shade_pattern (guint index)
{
    return wf_pixel_find (wf_pattern_get_nth_name (index)) <= WF_PIXEL_WHITE;
}

static gboolean
simulate (gpointer data)
{
    EditorLiveView *self = data;
    EditorTask *task;

    self->timer = 0;
    if (!gtk_widget_get_mapped (data))
        return G_SOURCE_REMOVE;
    task = editor_ink_page_new_task (self, editor_tool_simulate);
    task->panel = wf_set_get_panel (task->set);
    task->times = gtk_spin_button_get_value_as_int (self->updates);
    task->temperature = editor_read_temperature (self->temperature);
    task->dwell = gtk_spin_button_get_value (self->dwell);
    task->ghost_range = gtk_spin_button_get_value (self->range);
    for (guint i = 0; i < self->pictures->len; i++)
        g_ptr_array_add (task->patterns, wf_pattern_ref (self->pictures->pdata[i]));
    if (task->patterns->len == 0)
        g_ptr_array_add (
            task->patterns,
            wf_pattern_new (wf_pattern_get_nth_name (gtk_drop_down_get_selected (self->pattern)),
                            NULL));
    editor_ink_page_start (self, task);
    return G_SOURCE_REMOVE;
}

static void
update (EditorInkPage *page, EditorDocument *document)
{
    EditorLiveView *self = EDITOR_LIVE_VIEW (page);

    editor_follow_temperature (self->temperature, document);
    if (self->timer == 0)
        self->timer = g_timeout_add (REST_MS, simulate, self);
}

static void
show_surface (GtkPicture *picture, cairo_surface_t *surface)
{
    const int width = cairo_image_surface_get_width (surface);
    const int height = cairo_image_surface_get_height (surface);
    const gsize stride = cairo_format_stride_for_width (CAIRO_FORMAT_ARGB32, width);
    guchar *pixels = g_malloc0 (stride * height);
    g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, stride * height);
    cairo_surface_t *copy = cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32, width,
                                                                 height, (int) stride);
    cairo_t *cr = cairo_create (copy);
    g_autoptr (GdkTexture) texture = NULL;

    cairo_set_source_surface (cr, surface, 0, 0);
    cairo_paint (cr);
    cairo_destroy (cr);
    cairo_surface_destroy (copy);
    texture = gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride);
    gtk_picture_set_paintable (picture, GDK_PAINTABLE (texture));
}

static void
done (EditorInkPage *page, EditorTask *task)
{
    EditorLiveView *self = EDITOR_LIVE_VIEW (page);

    g_clear_pointer (&self->shown, editor_task_unref);
    self->shown = editor_task_ref (task);
    editor_show_label (self->basis,
                       editor_runner_get_model_label (editor_ink_page_get_runner (self)));
    gtk_stack_set_visible_child_name (self->faces, task->error != NULL ? "reason" : "result");
    if (task->error != NULL) {
        g_autofree char *reason = g_strdup_printf (_ ("Not simulated: %s"), task->error->message);

        editor_show_label (self->reason, reason);
        return;
    }
    editor_show_chart (self->chart, wf_simulation_chart (task->simulation));
    show_surface (self->picture, task->picture);
    show_surface (self->ghost, task->ghost);
    editor_show_label (self->figures, task->report);
}

static guint
last_choice (EditorLiveView *self)
{
    return g_list_model_get_n_items (G_LIST_MODEL (self->patterns)) - 1;
}

/* Choosing a built-in pattern ends the user's sequence. */
static void
on_pattern_changed (EditorLiveView *self)
{
    if (editor_view_is_refreshing (self))
        return;
    if (self->pictures->len > 0 &&
        gtk_drop_down_get_selected (self->pattern) < last_choice (self)) {
        g_ptr_array_set_size (self->pictures, 0);
        gtk_string_list_remove (self->patterns, last_choice (self));
    }
    editor_view_refresh (self);
}

void
editor_live_view_add_picture (gpointer view, const char *path)
{
    EditorLiveView *self = view;
    g_autoptr (GError) error = NULL;
    WfPattern *picture = wf_pattern_new_from_png (path, &error);
    const guint count = self->pictures->len + 1;

    if (picture == NULL) {
        editor_show_notice (gtk_widget_get_root (view), _ ("Could Not Use the Picture"),
                            error->message);
        return;
    }
    g_signal_handlers_block_by_func (self->pattern, on_pattern_changed, self);
    if (count > 1)
        gtk_string_list_remove (self->patterns, last_choice (self));
    gtk_string_list_take (self->patterns,
                          g_strdup_printf (ngettext ("%u picture", "%u pictures", count), count));
    gtk_drop_down_set_selected (self->pattern, last_choice (self));
    g_signal_handlers_unblock_by_func (self->pattern, on_pattern_changed, self);
    g_ptr_array_add (self->pictures, picture);
    editor_view_refresh (self);
}

static void
on_add_picture (EditorLiveView *self)
{
    editor_ink_page_choose (self, _ ("Add a PNG Picture"), NULL, editor_live_view_add_picture);
}

static void
save_plot (gpointer view, const char *path)
{
    const EditorTask *task = EDITOR_LIVE_VIEW (view)->shown;
    g_autoptr (WfChart) chart = task->simulation ? wf_simulation_chart (task->simulation) : NULL;

    if (chart != NULL)
        editor_ink_page_write_chart (view, path, chart);
}

static void
save_picture (gpointer view, const char *path)
{
    const EditorTask *task = EDITOR_LIVE_VIEW (view)->shown;
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) png =
        task->preview ? wf_preview_encode (task->preview, task->ghost_range, &error) : NULL;

    if (png != NULL)
        editor_ink_page_write (view, path, png);
    else if (error != NULL)
        editor_show_error (gtk_widget_get_root (view), _ ("Could Not Save"), path, error);
}

static void
on_save_plot (EditorLiveView *self)
{
    gtk_popover_popdown (self->options);
    editor_ink_page_choose (self, _ ("Save the Plot"), "-lightness.svg", save_plot);
}

static void
on_save_picture (EditorLiveView *self)
{
    gtk_popover_popdown (self->options);
    editor_ink_page_choose (self, _ ("Save the Pictures"), "-ghost.png", save_picture);
}

static void
editor_live_view_dispose (GObject *object)
{
    EditorLiveView *self = EDITOR_LIVE_VIEW (object);

    g_clear_handle_id (&self->timer, g_source_remove);
    g_clear_pointer (&self->pictures, g_ptr_array_unref);
    g_clear_pointer (&self->shown, editor_task_unref);
    G_OBJECT_CLASS (editor_live_view_parent_class)->dispose (object);
}

static void
editor_live_view_class_init (EditorLiveViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_live_view_dispose;
    EDITOR_INK_PAGE_CLASS (class)->update = update;
    EDITOR_INK_PAGE_CLASS (class)->done = done;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "live-view.ui");
    editor_bind_number_fields (widget_class);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, faces);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, basis);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, reason);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, figures);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, chart);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, picture);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, ghost);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, pattern);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, patterns);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, updates);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, temperature);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, dwell);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, range);
    gtk_widget_class_bind_template_child (widget_class, EditorLiveView, options);
    gtk_widget_class_bind_template_callback (widget_class, editor_view_refresh);
    gtk_widget_class_bind_template_callback (widget_class, on_pattern_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_add_picture);
    gtk_widget_class_bind_template_callback (widget_class, on_save_plot);
    gtk_widget_class_bind_template_callback (widget_class, on_save_picture);
}

static void
editor_live_view_init (EditorLiveView *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
    self->pictures = g_ptr_array_new_with_free_func ((GDestroyNotify) wf_pattern_unref);
    for (guint i = 0; wf_pattern_get_nth_name (i) != NULL && is_shade_pattern (i); i++)
        gtk_string_list_append (self->patterns,
                                editor_translate_pattern (wf_pattern_get_nth_name (i)));
}
