#include "widgets/band-list.h"
#include "widgets/row.h"

struct _EditorBandList {
    EditorView parent_instance;
    GtkListBox *list;
    GtkScrolledWindow *scroller;
    GtkLabel *count, *verdict;
    GtkSpinButton *lower, *upper;
    GtkEditable *temperature;
    int revealed;
    guint reveal_tick;
};

G_DEFINE_FINAL_TYPE (EditorBandList, editor_band_list, EDITOR_TYPE_VIEW)

static char *
describe_band (const WfBand *band, guint index)
{
    GString *text = g_string_new (NULL);
    double milliseconds;

    g_string_printf (text, _ ("Band %u"), index);
    if (wf_band_get_duration (band, &milliseconds)) {
        g_autofree char *duration = editor_format_time (milliseconds);

        editor_facts_append (text, "%s", duration);
    }
    if (wf_band_get_name (band) != NULL)
        editor_facts_append (text, "%s", wf_band_get_name (band));
    return g_string_free (text, FALSE);
}

static void
show_band (EditorRow *row, EditorDocument *document, guint index)
{
    const WfBand *band = wf_set_get_band (editor_document_get_set (document), index);
    const WfFindings *findings = editor_document_get_findings (document);
    g_autofree char *title = editor_describe_range (band);
    g_autofree char *subtitle = describe_band (band, index);
    guint counts[WF_SEVERITY_ERROR + 1] = { 0 };

    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        counts[wf_finding_get_severity (finding)] += wf_finding_get_band (finding) == (int) index;
    }
    editor_row_set_text (row, title, subtitle);
    editor_row_set_badge (row, counts[WF_SEVERITY_ERROR], counts[WF_SEVERITY_WARNING]);
}

/* The spin button takes any temperature, so that the library can say what is wrong with one. */
static void
show_boundary (GtkSpinButton *spin, const WfBand *band, WfBoundary which)
{
    int now;
    const gboolean exists = wf_band_get_boundary (band, which, &now, NULL, NULL, NULL);

    gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (spin)), exists);
    if (exists)
        gtk_spin_button_set_value (spin, (double) now / WF_DEGREE);
}

/* Returns the band that the chip picks at the typed temperature, or -1. */
static int
show_pick (EditorBandList *self, const WfSet *set)
{
    g_autofree char *text = editor_plain_number (gtk_editable_get_text (self->temperature));
    g_autofree char *verdict = NULL;
    int temperature;
    int band = -1;

    if (!wf_temperature_parse (text, &temperature))
        verdict = g_strdup (_ ("Give −128 to 127 °C"));
    else
        band = wf_set_pick_band (set, temperature, 0);
    if (verdict == NULL)
        verdict = band >= 0 ? g_strdup_printf (_ ("The chip picks band %d"), band)
                            : g_strdup (_ ("No band: the chip would not refresh"));
    editor_show_label (self->verdict, verdict);
    editor_set_style (self->verdict, "warning", band < 0);
    gtk_widget_set_visible (GTK_WIDGET (self->verdict), *text != '\0');
    return band;
}

static gboolean
reveal_selected (GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock, G_GNUC_UNUSED gpointer data)
{
    EditorBandList *self = EDITOR_BAND_LIST (widget);
    GtkWidget *row = GTK_WIDGET (gtk_list_box_get_selected_row (self->list));
    graphene_rect_t bounds;

    if (row != NULL && gtk_widget_get_height (row) == 0)
        return G_SOURCE_CONTINUE;
    if (row != NULL && gtk_widget_compute_bounds (row, GTK_WIDGET (self->list), &bounds))
        gtk_adjustment_clamp_page (gtk_scrolled_window_get_vadjustment (self->scroller),
                                   bounds.origin.y, bounds.origin.y + bounds.size.height + 8);
    self->reveal_tick = 0;
    return G_SOURCE_REMOVE;
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    EditorBandList *self = EDITOR_BAND_LIST (view);
    const WfSet *set = editor_document_get_set (document);
    const int selected = editor_document_get_selection (document).band;
    g_autofree char *count = g_strdup_printf (
        C_ ("bands in use, of the most that the chip has", "%u of %u"), wf_set_get_n_bands (set),
        wf_controller_get_max_bands (wf_set_get_controller (set)));

    editor_show_label (self->count, count);
    editor_rows_resize (self->list, wf_set_get_n_bands (set), FALSE);
    for (guint i = 0; i < wf_set_get_n_bands (set); i++)
        show_band (editor_rows_get (self->list, i), document, i);
    gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, selected));
    show_boundary (self->lower, editor_document_get_band (document), WF_BOUNDARY_LOWER);
    show_boundary (self->upper, editor_document_get_band (document), WF_BOUNDARY_UPPER);
    show_pick (self, set);
    if (selected != self->revealed && self->reveal_tick == 0)
        self->reveal_tick =
            gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_selected, NULL, NULL);
    self->revealed = selected;
}

static void
select_band (EditorBandList *self, int band)
{
    EditorDocument *document = editor_view_get_document (self);
    EditorPlace place = editor_document_get_selection (document);

    place.band = band;
    editor_document_select (document, place);
}

static void
on_row_selected (EditorBandList *self, GtkListBoxRow *row)
{
    if (!editor_view_is_refreshing (self) && row != NULL)
        select_band (self, gtk_list_box_row_get_index (row));
}

static void
on_temperature_changed (EditorBandList *self)
{
    int band;

    if (editor_view_is_refreshing (self))
        return;
    band = show_pick (self, editor_document_get_set (editor_view_get_document (self)));
    if (band >= 0)
        select_band (self, band);
}

static void
on_boundary_changed (EditorBandList *self, GtkSpinButton *spin)
{
    EditorDocument *document = editor_view_get_document (self);

    if (editor_view_is_refreshing (self))
        return;
    editor_document_begin_step (document, spin);
    editor_edit_boundary (document, spin == self->lower ? WF_BOUNDARY_LOWER : WF_BOUNDARY_UPPER,
                          editor_read_temperature (spin));
    editor_document_end_step (document);
    editor_view_refresh (self);
}

void
editor_band_list_ask_temperature (EditorBandList *self)
{
    gtk_widget_grab_focus (GTK_WIDGET (self->temperature));
}

static gboolean
grab_focus (GtkWidget *widget)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row (EDITOR_BAND_LIST (widget)->list);

    return row != NULL && gtk_widget_grab_focus (GTK_WIDGET (row));
}

static void
editor_band_list_class_init (EditorBandListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    widget_class->grab_focus = grab_focus;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "band-list.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, list);
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, scroller);
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, count);
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, verdict);
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, lower);
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, upper);
    gtk_widget_class_bind_template_child (widget_class, EditorBandList, temperature);
    gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
    gtk_widget_class_bind_template_callback (widget_class, on_temperature_changed);
    editor_bind_number_fields (widget_class);
    gtk_widget_class_bind_template_callback (widget_class, on_boundary_changed);
}

static void
editor_band_list_init (EditorBandList *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
