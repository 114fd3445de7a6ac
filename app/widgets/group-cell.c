#include "widgets/group-cell.h"

struct _EditorGroupCell {
    EditorView parent_instance;
    GtkBox *box;
    GtkLabel *label;
    GtkWidget *button, *entry, *check; /* as its kind needs */
    EditorColumn column;
    int group;
    gboolean typing;
};

G_DEFINE_FINAL_TYPE (EditorGroupCell, editor_group_cell, EDITOR_TYPE_VIEW)

static void
scroll_into_view (EditorGroupCell *self)
{
    GtkWidget *table = gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_COLUMN_VIEW);
    GtkAdjustment *adjustment;
    graphene_rect_t bounds;
    double left;

    if (table == NULL || gtk_widget_get_width (GTK_WIDGET (self)) == 0 ||
        !gtk_widget_compute_bounds (GTK_WIDGET (self), table, &bounds))
        return;
    adjustment = gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (table));
    left = gtk_adjustment_get_value (adjustment) + bounds.origin.x;
    gtk_adjustment_clamp_page (adjustment, left - 6, left + bounds.size.width + 6);
}

static void
show_phase (EditorGroupCell *self, const WfBand *band, EditorPlace at, const WfGroup *group)
{
    const guint phase = self->column.index;
    const guint level = wf_group_get_level (group, phase);
    const char *name = wf_band_get_level_name (band, at.lut, level);
    g_autofree char *code = g_strdup_printf ("0x%X", level);
    const gboolean selected = at.group == self->group && at.phase == (int) phase;

    editor_show_label (self->label, name != NULL ? name : code);
    editor_set_style (self, "idle", wf_group_get_frames (group, phase) == 0);
    if (selected && !gtk_widget_has_css_class (GTK_WIDGET (self), "current"))
        scroll_into_view (self);
    editor_set_style (self, "current", selected);
}

static char *
describe_total (const WfBand *band, guint lut, guint group)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    guint64 start;
    guint64 end;

    if (!wf_timeline_get_group_span (timeline, lut, group, &start, &end))
        /* Translators: in place of a group's duration, if the chip skips the group. */
        return g_strdup (_ ("not played"));
    if (!wf_timeline_has_clock (timeline))
        return g_strdup_printf (ngettext ("%lu frame", "%lu frames", end - start),
                                (gulong) (end - start));
    return editor_format_time (wf_timeline_get_time (timeline, (double) end) -
                               wf_timeline_get_time (timeline, (double) start));
}

static char *
describe (EditorGroupCell *self, const WfBand *band, guint lut)
{
    char *rate;

    if (self->column.kind == EDITOR_CELL_NUMBER)
        return g_strdup_printf ("%d", self->group);
    if (self->column.kind == EDITOR_CELL_TOTAL)
        return describe_total (band, lut, self->group);
    rate = wf_band_get_group_rate_text (band, lut, self->group);
    editor_set_style (self, "idle", rate == NULL);
    return rate != NULL ? rate : wf_band_get_setting_text (band, "frame-rate");
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    EditorGroupCell *self = EDITOR_GROUP_CELL (view);
    const EditorPlace at = editor_document_get_selection (document);
    const WfBand *band = editor_document_get_band (document);
    g_autofree char *text = NULL;
    const WfGroup *group;
    guint value;

    if (at.lut < 0 || self->group < 0 || self->group >= (int) wf_band_get_n_groups (band, at.lut))
        return;
    group = wf_band_get_group (band, at.lut, self->group);
    value = editor_field_get (group, self->column.field, self->column.index);
    if (self->column.kind == EDITOR_CELL_PHASE)
        show_phase (self, band, at, group);
    if (self->check != NULL) {
        gtk_check_button_set_active (GTK_CHECK_BUTTON (self->check), value != 0);
    } else if (self->entry == NULL) {
        text = describe (self, band, at.lut);
        editor_show_label (self->label, text);
    } else if (!self->typing) {
        text = g_strdup_printf ("%u", value);
        editor_show_text (self->entry, text);
        editor_set_style (self->entry, "error", FALSE);
    }
}

static void
select_cell (EditorGroupCell *self)
{
    EditorDocument *document = editor_view_get_document (self);
    EditorPlace place;

    if (editor_view_is_refreshing (self))
        return;
    place = editor_document_get_selection (document);
    place.group = self->group;
    place.phase = self->column.kind == EDITOR_CELL_PHASE ? (int) self->column.index : -1;
    editor_document_select (document, place);
    scroll_into_view (self);
}

/* Each key takes effect at once. Text that cannot stand takes back the whole run, so that typing
 * 300 never leaves 30. */
static void
on_typed (EditorGroupCell *self)
{
    EditorDocument *document = editor_view_get_document (self);
    g_autofree char *text =
        editor_plain_number (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
    guint64 value;
    gboolean taken;

    if (editor_view_is_refreshing (self))
        return;
    self->typing = TRUE;
    select_cell (self);
    editor_document_begin_step (document, self);
    taken = g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT, &value, NULL) &&
            editor_edit_field (document, self->column.field, self->column.index, (guint) value);
    if (taken)
        editor_document_end_step (document);
    else
        editor_document_cancel_step (document);
    editor_set_style (self->entry, "error", !taken);
    self->typing = FALSE;
}

static void
on_toggled (EditorGroupCell *self)
{
    const gboolean on = gtk_check_button_get_active (GTK_CHECK_BUTTON (self->check));

    if (editor_view_is_refreshing (self))
        return;
    select_cell (self);
    editor_edit_field (editor_view_get_document (self), self->column.field, self->column.index, on);
}

static GMenuModel *
rate_menu_new (const WfSet *set)
{
    g_auto (GStrv) rates =
        wf_controller_list_setting_values (wf_set_get_controller (set), "frame-rate");
    GMenu *menu = g_menu_new ();

    editor_menu_append (menu, _ ("The band’s rate"), "win.group-rate", g_variant_new_string (""));
    for (guint i = 0; rates != NULL && rates[i] != NULL; i++)
        editor_menu_append (menu, rates[i], "win.group-rate", g_variant_new_string (rates[i]));
    return G_MENU_MODEL (menu);
}

static void
make_menu (GtkMenuButton *button, gpointer data)
{
    EditorGroupCell *self = data;
    EditorDocument *document = editor_view_get_document (self);
    g_autoptr (GMenuModel) menu = NULL;

    select_cell (self);
    menu = self->column.kind == EDITOR_CELL_RATE
               ? rate_menu_new (editor_document_get_set (document))
               : editor_level_menu_new (editor_document_get_band (document),
                                        editor_document_get_selection (document).lut);
    gtk_menu_button_set_menu_model (button, menu);
}

static void
add_button (EditorGroupCell *self)
{
    self->label = g_object_new (GTK_TYPE_LABEL, "width-chars", 3, "xalign", 0.0F, NULL);
    self->button = g_object_new (GTK_TYPE_MENU_BUTTON, "has-frame", FALSE, "hexpand", TRUE, "child",
                                 self->label, NULL);
    gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (self->button), make_menu, self, NULL);
    gtk_box_append (self->box, self->button);
}

static void
add_entry (EditorGroupCell *self)
{
    self->entry =
        g_object_new (GTK_TYPE_ENTRY, "width-chars", 3, "max-width-chars", 3, "xalign", 1.0F,
                      "input-purpose", GTK_INPUT_PURPOSE_DIGITS, "enable-undo", FALSE, NULL);
    g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_typed), self);
    g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (editor_view_refresh), self);
    gtk_box_append (self->box, self->entry);
}

GtkWidget *
editor_group_cell_new (EditorDocument *document, EditorColumn column)
{
    EditorGroupCell *self = g_object_new (EDITOR_TYPE_GROUP_CELL, "document", document, NULL);

    self->column = column;
    if (column.kind == EDITOR_CELL_PHASE || column.kind == EDITOR_CELL_RATE)
        add_button (self);
    if (column.kind == EDITOR_CELL_PHASE || column.kind == EDITOR_CELL_COUNT)
        add_entry (self);
    if (column.kind == EDITOR_CELL_FLAG) {
        self->check = gtk_check_button_new ();
        g_signal_connect_swapped (self->check, "toggled", G_CALLBACK (on_toggled), self);
        gtk_box_append (self->box, self->check);
    }
    if (column.kind == EDITOR_CELL_NUMBER || column.kind == EDITOR_CELL_TOTAL) {
        self->label = g_object_new (GTK_TYPE_LABEL, "margin-start", 4, "margin-end", 4, NULL);
        gtk_box_append (self->box, GTK_WIDGET (self->label));
    }
    return GTK_WIDGET (self);
}

static char *
name_control (EditorGroupCell *self, GtkWidget *control, const char *column_title)
{
    const int phase = 'A' + (int) self->column.index;

    if (self->column.kind != EDITOR_CELL_PHASE)
        /* Translators: spoken for a cell of the table; %s is the heading of its column. */
        return g_strdup_printf (_ ("Group %d, %s"), self->group, column_title);
    if (control == self->button)
        return g_strdup_printf (_ ("Level of group %d, phase %c"), self->group, phase);
    return g_strdup_printf (_ ("Frames of group %d, phase %c"), self->group, phase);
}

void
editor_group_cell_bind (EditorGroupCell *self, guint group, const char *column_title)
{
    GtkWidget *controls[] = { self->button, self->entry, self->check };

    self->group = (int) group;
    for (guint i = 0; i < G_N_ELEMENTS (controls); i++) {
        g_autofree char *name = name_control (self, controls[i], column_title);

        if (controls[i] != NULL)
            editor_set_accessible_name (controls[i], name);
    }
    editor_view_refresh (self);
}

static void
editor_group_cell_class_init (EditorGroupCellClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "group-cell.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorGroupCell, box);
    gtk_widget_class_bind_template_callback (widget_class, select_cell);
    gtk_widget_class_bind_template_callback (widget_class, editor_view_refresh);
}

static void
editor_group_cell_init (EditorGroupCell *self)
{
    self->group = -1;
    gtk_widget_init_template (GTK_WIDGET (self));
}
