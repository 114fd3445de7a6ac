/* Fits, saves and loads the window's ink model. */
#include "ink/pages.h"

typedef enum {
    FROM_PATTERN,
    FROM_SWEEP,
    FROM_TRAINS,
} Source;

G_DEFINE_FINAL_TYPE (EditorCalibratePage, editor_calibrate_page, EDITOR_TYPE_INK_PAGE)

static void
update (EditorInkPage *page, EditorDocument *document)
{
    EditorCalibratePage *self = EDITOR_CALIBRATE_PAGE (page);
    EditorRunner *runner = editor_ink_page_get_runner (self);
    const Source source = gtk_drop_down_get_selected (self->source);
    const gboolean has_readings =
        source == FROM_SWEEP ? self->sweep->ranked != NULL : self->path != NULL;
    /* Translators: %s says how far the ink model can be trusted. */
    g_autofree char *basis =
        g_strdup_printf (_ ("Model in use (%s)"), editor_runner_get_model_label (runner));

    editor_follow_temperature (self->temperature, document);
    gtk_widget_set_visible (self->file_form, source != FROM_SWEEP);
    gtk_widget_set_visible (self->pattern_form, source == FROM_PATTERN);
    gtk_widget_set_visible (self->train_form, source == FROM_TRAINS);
    gtk_widget_set_sensitive (
        self->fit, has_readings && !editor_worker_is_busy (editor_ink_page_get_worker (self)));
    gtk_widget_set_sensitive (self->save, editor_runner_get_model (runner) != NULL);
    gtk_widget_set_sensitive (self->reset, editor_runner_get_model (runner) != NULL);
    editor_show_label (self->basis, basis);
}

static void
on_fit (EditorCalibratePage *self)
{
    static const EditorToolFunc tools[] = { editor_tool_calibrate_pattern,
                                            editor_tool_calibrate_sweep,
                                            editor_tool_calibrate_trains };
    const Source source = gtk_drop_down_get_selected (self->source);
    EditorTask *task = editor_ink_page_new_task (self, tools[source]);

    editor_take_typed_number (self);
    if (source == FROM_SWEEP) {
        task->study = editor_study_ref (self->sweep->ranked->study);
        task->table = g_bytes_ref (self->sweep->ranked->table);
    } else {
        task->path = g_strdup (self->path);
    }
    task->temperature = editor_read_temperature (self->temperature);
    task->times = gtk_spin_button_get_value_as_int (self->times);
    task->dwell = gtk_spin_button_get_value (self->dwell);
    task->volts = gtk_spin_button_get_value (self->volts);
    task->frame_ms = gtk_spin_button_get_value (self->frame_ms);
    task->text = editor_read_text (self->board);
    editor_ink_page_start (self, task);
    /* Translators: the ink model is being fitted to readings. */
    editor_show_status (self->status, _ ("Fitting. You can go on editing."), NULL);
    editor_view_refresh (self);
}

static void
use_model (EditorCalibratePage *self, GBytes *model, const char *report, const char *status)
{
    editor_worker_stop (editor_ink_page_get_worker (self));
    editor_runner_set_model (editor_ink_page_get_runner (self), model);
    editor_show_status (self->report, report, NULL);
    editor_show_status (self->status, status, NULL);
    editor_view_refresh (self);
}

static void
done (EditorInkPage *page, EditorTask *task)
{
    EditorCalibratePage *self = EDITOR_CALIBRATE_PAGE (page);

    if (task->error == NULL) {
        use_model (self, task->model, task->report,
                   _ ("The live view and the virtual kit use this fit. Save it to keep it."));
        return;
    }
    editor_show_failure (self->status, task);
    editor_view_refresh (self);
}

void
editor_calibrate_page_open (gpointer page, const char *path)
{
    EditorCalibratePage *self = page;

    g_free (self->path);
    self->path = g_strdup (path);
    editor_show_file (self->file, path);
    editor_view_refresh (self);
}

void
editor_calibrate_page_load (gpointer page, const char *path)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfInkModel) model = wf_ink_model_load (path, &error);
    g_autoptr (GBytes) bytes = model != NULL ? wf_ink_model_encode (model) : NULL;
    g_autofree char *text =
        bytes ? g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)) : NULL;

    if (model == NULL)
        editor_show_error (gtk_widget_get_root (page), _ ("Could Not Load the Model"), path, error);
    else
        use_model (page, bytes, text, _ ("The live view and the virtual kit use this model."));
}

void
editor_calibrate_page_save (gpointer page, const char *path)
{
    EditorCalibratePage *self = page;
    g_autoptr (GFile) file = g_file_new_for_path (path);
    g_autoptr (GFile) input = self->path != NULL ? g_file_new_for_path (self->path) : NULL;

    if (input != NULL && g_file_equal (file, input))
        editor_show_status (self->status, _ ("That file holds the readings; choose another name."),
                            "error");
    else if (editor_ink_page_write (self, path,
                                    editor_runner_get_model (editor_ink_page_get_runner (self))))
        editor_show_status (self->status, _ ("Saved the model."), NULL);
}

static void
on_open (EditorCalibratePage *self)
{
    editor_ink_page_choose (self, _ ("Open Readings"), NULL, editor_calibrate_page_open);
}

static void
on_load (EditorCalibratePage *self)
{
    editor_ink_page_choose (self, _ ("Load a Model"), NULL, editor_calibrate_page_load);
}

static void
on_save (EditorCalibratePage *self)
{
    editor_ink_page_choose (self, _ ("Save the Model"), "-ink.json", editor_calibrate_page_save);
}

static void
on_reset (EditorCalibratePage *self)
{
    use_model (self, NULL, NULL, NULL);
}

static void
editor_calibrate_page_dispose (GObject *object)
{
    EditorCalibratePage *self = EDITOR_CALIBRATE_PAGE (object);

    g_clear_pointer (&self->path, g_free);
    G_OBJECT_CLASS (editor_calibrate_page_parent_class)->dispose (object);
}

static void
editor_calibrate_page_class_init (EditorCalibratePageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->dispose = editor_calibrate_page_dispose;
    EDITOR_INK_PAGE_CLASS (class)->update = update;
    EDITOR_INK_PAGE_CLASS (class)->done = done;
    gtk_widget_class_set_template_from_resource (widget_class,
                                                 EDITOR_RESOURCES "calibrate-page.ui");
    editor_bind_number_fields (widget_class);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, source);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, temperature);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, times);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, dwell);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, volts);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, frame_ms);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, board);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, file_form);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, pattern_form);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, train_form);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, fit);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, save);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, reset);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, file);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, status);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, basis);
    gtk_widget_class_bind_template_child (widget_class, EditorCalibratePage, report);
    gtk_widget_class_bind_template_callback (widget_class, editor_view_refresh);
    gtk_widget_class_bind_template_callback (widget_class, on_open);
    gtk_widget_class_bind_template_callback (widget_class, on_fit);
    gtk_widget_class_bind_template_callback (widget_class, on_load);
    gtk_widget_class_bind_template_callback (widget_class, on_save);
    gtk_widget_class_bind_template_callback (widget_class, on_reset);
}

static void
editor_calibrate_page_init (EditorCalibratePage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
