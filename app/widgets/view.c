#include "widgets/view.h"

#include <math.h>

typedef struct {
    EditorDocument *document;
    gboolean refreshing;
} EditorViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (EditorView, editor_view, ADW_TYPE_BIN)

enum {
    PROP_DOCUMENT = 1,
};

EditorDocument *
editor_view_get_document (gpointer view)
{
    const EditorViewPrivate *priv = editor_view_get_instance_private (view);

    return priv->document;
}

/* A view that is being taken apart counts, since its controls still signal. */
gboolean
editor_view_is_refreshing (gpointer view)
{
    const EditorViewPrivate *priv = editor_view_get_instance_private (view);

    return priv->refreshing || priv->document == NULL ||
           editor_document_get_set (priv->document) == NULL;
}

void
editor_view_refresh (gpointer view)
{
    EditorViewPrivate *priv = editor_view_get_instance_private (view);

    if (editor_view_is_refreshing (view))
        return;
    priv->refreshing = TRUE;
    EDITOR_VIEW_GET_CLASS (view)->refresh (view, priv->document);
    priv->refreshing = FALSE;
}

void
editor_view_type (gpointer view, gboolean *typing, gconstpointer control,
                  gboolean (*edit) (EditorDocument *, const char *), const char *text)
{
    EditorDocument *document = editor_view_get_document (view);

    if (editor_view_is_refreshing (view))
        return;
    *typing = TRUE;
    editor_document_begin_step (document, control);
    edit (document, text);
    editor_document_end_step (document);
    *typing = FALSE;
}

static void
set_document (EditorView *self, EditorDocument *document)
{
    EditorViewPrivate *priv = editor_view_get_instance_private (self);

    if (priv->document != NULL)
        g_signal_handlers_disconnect_by_data (priv->document, self);
    g_set_object (&priv->document, document);
    if (document == NULL)
        return;
    g_signal_connect_swapped (document, "changed", G_CALLBACK (editor_view_refresh), self);
    g_signal_connect_swapped (document, "selection-changed", G_CALLBACK (editor_view_refresh),
                              self);
    editor_view_refresh (self);
}

static void
editor_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    if (id == PROP_DOCUMENT)
        set_document (EDITOR_VIEW (object), g_value_get_object (value));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, spec);
}

static void
editor_view_dispose (GObject *object)
{
    set_document (EDITOR_VIEW (object), NULL);
    G_OBJECT_CLASS (editor_view_parent_class)->dispose (object);
}

static void
editor_view_class_init (EditorViewClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS (class);

    object_class->set_property = editor_view_set_property;
    object_class->dispose = editor_view_dispose;
    g_object_class_install_property (
        object_class, PROP_DOCUMENT,
        g_param_spec_object ("document", NULL, NULL, EDITOR_TYPE_DOCUMENT,
                             G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void
editor_view_init (G_GNUC_UNUSED EditorView *self)
{
}

void
editor_lay_out_before_paint (GtkTextView *view)
{
    gtk_widget_queue_resize (GTK_WIDGET (view));
}

void
editor_show_label (GtkLabel *label, const char *text)
{
    if (!g_str_equal (gtk_label_get_text (label), text != NULL ? text : ""))
        gtk_label_set_text (label, text);
}

void
editor_show_text (gpointer editable, const char *text)
{
    if (text == NULL)
        text = "";
    if (!g_str_equal (gtk_editable_get_text (editable), text))
        gtk_editable_set_text (editable, text);
}

void
editor_show_tooltip (gpointer widget, const char *text)
{
    if (g_strcmp0 (gtk_widget_get_tooltip_text (widget), text) != 0)
        gtk_widget_set_tooltip_text (widget, text);
}

void
editor_strings_clear (GtkStringList *list)
{
    gtk_string_list_splice (list, 0, g_list_model_get_n_items (G_LIST_MODEL (list)), NULL);
}

/* A value that was shown rounded would be read back rounded. */
static gboolean
editor_show_exactly (GtkSpinButton *spin)
{
    g_autofree char *text = g_strdup_printf ("%.12g", gtk_spin_button_get_value (spin));

    editor_show_text (spin, text);
    return TRUE;
}

/* GTK's own "numeric" drops the other decimal mark as it is typed, which turns 2.5 into 25. */
static gboolean
editor_read_exactly (GtkSpinButton *spin, double *value)
{
    g_autofree char *text = editor_plain_number (gtk_editable_get_text (GTK_EDITABLE (spin)));
    char *end;

    *value = g_ascii_strtod (text, &end);
    if (end == text || *end != '\0' || !isfinite (*value))
        *value = gtk_spin_button_get_value (spin);
    return TRUE;
}

void
editor_bind_number_fields (GtkWidgetClass *class)
{
    gtk_widget_class_bind_template_callback (class, editor_read_exactly);
    gtk_widget_class_bind_template_callback (class, editor_show_exactly);
}

void
editor_take_typed_number (gpointer widget)
{
    GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));
    GtkWidget *spin = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_SPIN_BUTTON) : NULL;

    if (spin != NULL)
        gtk_spin_button_update (GTK_SPIN_BUTTON (spin));
}

int
editor_read_temperature (GtkSpinButton *spin)
{
    return (int) lround (gtk_spin_button_get_value (spin) * WF_DEGREE);
}

void
editor_set_style (gpointer widget, const char *style, gboolean on)
{
    if (on == gtk_widget_has_css_class (widget, style))
        return;
    if (on)
        gtk_widget_add_css_class (widget, style);
    else
        gtk_widget_remove_css_class (widget, style);
}

void
editor_set_accessible_name (gpointer widget, const char *name)
{
    gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
editor_list_image_choices (const WfController *controller, GtkStringList *banks,
                           GtkStringList *variants)
{
    const guint n_banks = editor_count_banks (controller);
    const char *variant;

    for (guint i = 0; i < n_banks; i++)
        gtk_string_list_take (banks, g_strdup_printf ("%u", i));
    for (guint i = 0; (variant = wf_controller_get_image_variant (controller, i, NULL)) != NULL;
         i++)
        gtk_string_list_append (variants, variant);
}

char *
editor_format_time (double milliseconds)
{
    if (milliseconds < 1000)
        return g_strdup_printf (_ ("%.4g ms"), milliseconds);
    return g_strdup_printf (_ ("%.2f s"), milliseconds / 1000);
}

char *
editor_describe_level (const WfBand *band, guint lut, guint level)
{
    const char *name = wf_band_get_level_name (band, lut, level);
    int millivolts;

    if (name == NULL)
        return g_strdup_printf (_ ("undefined code %u"), level);
    if (!wf_band_get_level_millivolts (band, lut, level, &millivolts) || millivolts == 0)
        return g_strdup (name);
    return g_strdup_printf (_ ("%s (%+g V)"), name, millivolts / 1000.0);
}

void
editor_menu_append (GMenu *menu, const char *plain_label, const char *action, GVariant *target)
{
    g_autoptr (GString) label = g_string_new (plain_label);
    g_autoptr (GMenuItem) item = NULL;

    g_string_replace (label, "_", "__", 0);
    item = g_menu_item_new (label->str, NULL);
    g_menu_item_set_action_and_target_value (item, action, target);
    g_menu_append_item (menu, item);
}

GMenuModel *
editor_level_menu_new (const WfBand *band, guint lut)
{
    GMenu *menu = g_menu_new ();

    for (guint level = 0; level < wf_band_get_limit (band, lut, WF_LIMIT_LEVELS); level++) {
        g_autofree char *label = editor_describe_level (band, lut, level);

        if (wf_band_get_level_name (band, lut, level) != NULL)
            editor_menu_append (menu, label, "win.level", g_variant_new_int32 ((int) level));
    }
    return G_MENU_MODEL (menu);
}

char *
editor_describe_evidence (const WfController *controller, WfTopic topic)
{
    static const char *const topics[] = {
        [WF_TOPIC_LUTS] = N_ ("LUT layout"),
        /* Translators: where each byte lies in the chip's OTP or flash; not a picture. */
        [WF_TOPIC_IMAGE] = N_ ("Image map"),
        [WF_TOPIC_RATES] = N_ ("Frame rates"),
        [WF_TOPIC_VOLTAGES] = N_ ("Voltages"),
    };
    static const char *const levels[] = {
        [WF_EVIDENCE_UNKNOWN] = NC_ ("evidence", "unknown"),
        [WF_EVIDENCE_INFERRED] = NC_ ("evidence", "inferred"),
        [WF_EVIDENCE_DATASHEET] = NC_ ("evidence", "from the datasheet"),
        [WF_EVIDENCE_REAL_DATA] = NC_ ("evidence", "confirmed on real data"),
    };
    const WfEvidence evidence = wf_controller_get_evidence (controller, topic, NULL);

    /* Translators: a topic, such as "Frame rates", and how well it is known. */
    return g_strdup_printf (C_ ("evidence", "%s: %s"), gettext (topics[topic]),
                            g_dpgettext2 (NULL, "evidence", levels[evidence]));
}
