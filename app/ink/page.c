#include "ink/page.h"
#include "widgets/window-private.h"

typedef struct {
    EditorWindow *window;
    EditorWorker *worker;
    EditorChosenFunc chosen;
} EditorInkPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (EditorInkPage, editor_ink_page, EDITOR_TYPE_VIEW)

static EditorInkPagePrivate *
private_of (gpointer page)
{
    return editor_ink_page_get_instance_private (page);
}

void
editor_ink_page_attach (gpointer page, EditorWindow *window)
{
    private_of (page)->window = window;
    g_object_set (page, "document", window->document, NULL);
}

EditorRunner *
editor_ink_page_get_runner (gpointer page)
{
    return editor_trial_page_get_runner (private_of (page)->window->trial);
}

EditorWorker *
editor_ink_page_get_worker (gpointer page)
{
    return private_of (page)->worker;
}

EditorTask *
editor_ink_page_new_task (gpointer page, EditorToolFunc tool)
{
    return editor_task_new (tool, editor_view_get_document (page),
                            editor_runner_get_model (editor_ink_page_get_runner (page)));
}

void
editor_ink_page_start (gpointer page, EditorTask *task)
{
    editor_worker_start (private_of (page)->worker, task);
}

void
editor_ink_page_conclude (gpointer page, const char *message)
{
    gtk_widget_hide (GTK_WIDGET (gtk_widget_get_root (page)));
    editor_window_toast (private_of (page)->window, message);
}

static void
on_chosen (gpointer root, const char *path)
{
    g_autoptr (GObject) page = g_object_steal_data (root, "choosing-page");

    if (page != NULL && path != NULL && editor_view_get_document (page) != NULL)
        private_of (page)->chosen (page, path);
}

void
editor_ink_page_choose (gpointer page, const char *title, const char *ending,
                        EditorChosenFunc chosen)
{
    EditorDocument *document = editor_view_get_document (page);
    g_autofree char *name = ending ? editor_document_suggest_name (document, ending) : NULL;
    GtkRoot *root = gtk_widget_get_root (page);

    private_of (page)->chosen = chosen;
    g_object_set_data_full (G_OBJECT (root), "choosing-page", g_object_ref (page), g_object_unref);
    editor_choose_file (root, title, name, editor_document_get_path (document), on_chosen);
}

gboolean
editor_ink_page_write (gpointer page, const char *path, GBytes *content)
{
    g_autoptr (GError) error = NULL;

    if (!editor_write_result (editor_view_get_document (page), path, content, &error))
        editor_show_error (gtk_widget_get_root (page), _ ("Could Not Save"), path, error);
    return error == NULL;
}

void
editor_ink_page_write_chart (gpointer page, const char *path, WfChart *chart)
{
    g_autofree char *name = g_ascii_strdown (path, -1);
    const WfPlotFormat format = g_str_has_suffix (name, ".png")   ? WF_PLOT_FORMAT_PNG
                                : g_str_has_suffix (name, ".pdf") ? WF_PLOT_FORMAT_PDF
                                                                  : WF_PLOT_FORMAT_SVG;
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) picture = wf_chart_encode (chart, format, 900, 560, &error);

    if (picture != NULL)
        editor_ink_page_write (page, path, picture);
    else
        editor_show_error (gtk_widget_get_root (page), _ ("Could Not Save"), path, error);
}

void
editor_show_status (GtkLabel *label, const char *text, const char *style)
{
    static const char *const styles[] = { "error", "warning", "success" };
    g_autofree char *valid = g_utf8_make_valid (text != NULL ? text : "", -1);

    editor_show_label (label, valid);
    for (guint i = 0; i < G_N_ELEMENTS (styles); i++)
        editor_set_style (label, styles[i], g_strcmp0 (style, styles[i]) == 0);
}

void
editor_show_failure (GtkLabel *label, const EditorTask *task)
{
    g_autofree char *text = editor_task_describe_error (task);

    editor_show_status (label, text, "error");
}

void
editor_show_file (GtkLabel *label, const char *path)
{
    g_autofree char *name = g_filename_display_basename (path);

    editor_show_label (label, name);
}

static void
draw_chart (G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer chart)
{
    const gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

    wf_chart_set_flags (chart, WF_PLOT_BARE | WF_PLOT_TRANSPARENT | (dark ? WF_PLOT_DARK : 0));
    wf_chart_draw (chart, cr, width, height, NULL);
}

void
editor_show_chart (GtkDrawingArea *area, WfChart *chart)
{
    AdwStyleManager *styles = adw_style_manager_get_default ();

    g_signal_handlers_disconnect_by_data (styles, area);
    g_signal_connect_object (styles, "notify::dark", G_CALLBACK (gtk_widget_queue_draw), area,
                             G_CONNECT_SWAPPED);
    gtk_drawing_area_set_draw_func (area, chart != NULL ? draw_chart : NULL, chart,
                                    chart != NULL ? (GDestroyNotify) wf_chart_free : NULL);
}

void
editor_follow_temperature (GtkSpinButton *spin, EditorDocument *document)
{
    const int usual = wf_band_get_usual_temperature (editor_document_get_band (document));
    const int *last = g_object_get_data (G_OBJECT (spin), "usual");

    if (last != NULL && *last == usual)
        return;
    g_object_set_data_full (G_OBJECT (spin), "usual", g_memdup2 (&usual, sizeof usual), g_free);
    gtk_spin_button_set_value (spin, (double) usual / WF_DEGREE);
}

char *
editor_read_text (GtkEditable *editable)
{
    g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (editable)));

    return *text != '\0' ? g_steal_pointer (&text) : NULL;
}

static void
editor_ink_page_refresh (EditorView *view, EditorDocument *document)
{
    if (gtk_widget_get_mapped (GTK_WIDGET (view)))
        EDITOR_INK_PAGE_GET_CLASS (view)->update (EDITOR_INK_PAGE (view), document);
}

static void
on_done (EditorInkPage *self, EditorTask *task)
{
    EDITOR_INK_PAGE_GET_CLASS (self)->done (self, task);
}

static void
editor_ink_page_dispose (GObject *object)
{
    EditorInkPagePrivate *priv = private_of (object);

    if (priv->worker != NULL)
        editor_worker_stop (priv->worker);
    g_clear_object (&priv->worker);
    G_OBJECT_CLASS (editor_ink_page_parent_class)->dispose (object);
}

static void
editor_ink_page_class_init (EditorInkPageClass *class)
{
    G_OBJECT_CLASS (class)->dispose = editor_ink_page_dispose;
    EDITOR_VIEW_CLASS (class)->refresh = editor_ink_page_refresh;
}

static void
editor_ink_page_init (EditorInkPage *self)
{
    private_of (self)->worker = g_object_new (EDITOR_TYPE_WORKER, NULL);
    g_signal_connect_swapped (private_of (self)->worker, "done", G_CALLBACK (on_done), self);
    g_signal_connect_after (self, "map", G_CALLBACK (editor_view_refresh), NULL);
}
