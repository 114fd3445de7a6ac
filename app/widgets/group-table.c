#include "widgets/group-table.h"
#include "widgets/group-cell.h"

#include <string.h>

/* What decides the columns. */
typedef struct {
    guint phases, halves, gate_flags, vcom_hv_flags, rates;
} Shape;

struct _EditorGroupTable {
    EditorView parent_instance;
    GtkColumnView *table;
    GtkSingleSelection *selection;
    GtkStringList *rows; /* only their count matters: the cells read the document */
    GtkLabel *title, *capacity;
    GtkWidget *empty;
    Shape shape;
};

G_DEFINE_FINAL_TYPE (EditorGroupTable, editor_group_table, EDITOR_TYPE_VIEW)

typedef struct {
    EditorDocument *document;
    EditorColumn column;
    char *title;
} CellMaker;

static void
cell_maker_free (gpointer data)
{
    CellMaker *maker = data;

    g_free (maker->title);
    g_free (maker);
}

static void
on_setup (const CellMaker *maker, GtkListItem *item)
{
    gtk_list_item_set_child (item, editor_group_cell_new (maker->document, maker->column));
}

static void
on_bind (const CellMaker *maker, GtkListItem *item)
{
    editor_group_cell_bind (EDITOR_GROUP_CELL (gtk_list_item_get_child (item)),
                            gtk_list_item_get_position (item), maker->title);
}

static void
add_column (EditorGroupTable *self, const char *title, EditorColumn column)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
    g_autoptr (GtkColumnViewColumn) view_column = NULL;
    CellMaker *maker = g_new (CellMaker, 1);

    *maker = (CellMaker){ editor_view_get_document (self), column, g_strdup (title) };
    g_object_set_data_full (G_OBJECT (factory), "maker", maker, cell_maker_free);
    g_signal_connect_swapped (factory, "setup", G_CALLBACK (on_setup), maker);
    g_signal_connect_swapped (factory, "bind", G_CALLBACK (on_bind), maker);
    view_column = gtk_column_view_column_new (title, factory);
    gtk_column_view_column_set_expand (view_column, column.kind == EDITOR_CELL_TOTAL);
    gtk_column_view_append_column (self->table, view_column);
}

/* `letters` name the phases that the column is for, and are empty if that is all of them. */
static char *
make_title (const Shape *shape, EditorColumn column, const char *letters)
{
    if (column.kind == EDITOR_CELL_PHASE)
        /* Translators: %s is a letter. A group has up to eight phases, each with one level. */
        return shape->phases <= 4 ? g_strdup_printf (_ ("Phase %s"), letters) : g_strdup (letters);
    if (column.field == EDITOR_FIELD_INNER_REPEAT)
        return g_strdup_printf ("× %s", letters);
    if (*letters == '\0')
        return g_strdup (C_ ("column", "Gate"));
    /* Translators: whether every gate line is on during phases %s, such as AB. */
    return g_strdup_printf (C_ ("column", "Gate %s"), letters);
}

/* A column for each of `count` equal runs of phases. */
static void
add_columns (EditorGroupTable *self, guint count, EditorCellKind kind, EditorField field)
{
    for (guint i = 0; i < count; i++) {
        const guint size = self->shape.phases / count;
        const EditorColumn column = { kind, field, i };
        g_autoptr (GString) letters = g_string_new (NULL);
        g_autofree char *title = NULL;

        for (guint phase = 0; count > 1 && phase < size; phase++)
            g_string_append_c (letters, (char) ('A' + i * size + phase));
        title = make_title (&self->shape, column, letters->str);
        add_column (self, title, column);
    }
}

static void
rebuild_columns (EditorGroupTable *self)
{
    GListModel *columns = gtk_column_view_get_columns (self->table);
    const Shape *shape = &self->shape;

    gtk_string_list_splice (self->rows, 0, g_list_model_get_n_items (G_LIST_MODEL (self->rows)),
                            NULL);
    while (g_list_model_get_n_items (columns) > 0) {
        g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, 0);

        gtk_column_view_remove_column (self->table, column);
    }
    add_column (self, C_ ("column of group numbers", "#"), (EditorColumn){ EDITOR_CELL_NUMBER });
    /* Translators: how many times the group plays. */
    add_column (self, C_ ("column", "Repeat"),
                (EditorColumn){ EDITOR_CELL_COUNT, EDITOR_FIELD_REPEAT });
    add_columns (self, shape->phases, EDITOR_CELL_PHASE, EDITOR_FIELD_FRAMES);
    add_columns (self, shape->halves, EDITOR_CELL_COUNT, EDITOR_FIELD_INNER_REPEAT);
    if (shape->rates > 0)
        add_column (self, C_ ("column", "Hz"),
                    (EditorColumn){ EDITOR_CELL_RATE, EDITOR_FIELD_REPEAT });
    add_columns (self, shape->gate_flags, EDITOR_CELL_FLAG, EDITOR_FIELD_GATE_ON);
    if (shape->vcom_hv_flags > 0)
        /* Translators: HV is high voltage. */
        add_column (self, C_ ("column", "VCOM HV"),
                    (EditorColumn){ EDITOR_CELL_FLAG, EDITOR_FIELD_VCOM_HV });
    /* Translators: the group's duration. */
    add_column (self, C_ ("column", "Lasts"), (EditorColumn){ EDITOR_CELL_TOTAL });
}

static void
fit_columns (EditorGroupTable *self, const WfBand *band, guint lut)
{
    const Shape shape = {
        wf_band_get_limit (band, lut, WF_LIMIT_PHASES),
        wf_band_get_limit (band, lut, WF_LIMIT_HALVES),
        wf_band_get_limit (band, lut, WF_LIMIT_GATE_FLAGS),
        wf_band_get_limit (band, lut, WF_LIMIT_VCOM_HV_FLAGS),
        wf_band_get_limit (band, lut, WF_LIMIT_GROUP_RATES),
    };

    if (memcmp (&shape, &self->shape, sizeof shape) == 0)
        return;
    self->shape = shape;
    rebuild_columns (self);
}

static void
fit_rows (EditorGroupTable *self, guint count)
{
    guint present = g_list_model_get_n_items (G_LIST_MODEL (self->rows));

    if (present > count)
        gtk_string_list_splice (self->rows, count, present - count, NULL);
    for (; present < count; present++)
        gtk_string_list_append (self->rows, "");
    gtk_widget_set_visible (self->empty, count == 0);
}

static void
select_row (EditorGroupTable *self, int group)
{
    const guint position = group >= 0 ? (guint) group : GTK_INVALID_LIST_POSITION;

    if (gtk_single_selection_get_selected (self->selection) == position)
        return;
    gtk_single_selection_set_selected (self->selection, position);
    /* GTK 4.8 can scroll to a row only through an action of the list inside the table. */
    if (group >= 0)
        gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->table)),
                                    "list.scroll-to-item", "u", position);
}

static void
show_heading (EditorGroupTable *self, const WfBand *band, guint lut)
{
    const char *name = wf_band_get_lut_name (band, lut);
    const char *label = wf_band_get_lut_label (band, lut);
    g_autofree char *title = g_ascii_strcasecmp (name, label) == 0
                                 ? g_strdup (label)
                                 : g_strdup_printf ("%s · %s", name, label);
    const guint most = wf_band_get_limit (band, lut, WF_LIMIT_GROUPS);
    g_autofree char *capacity =
        g_strdup_printf (ngettext ("%u of %u group", "%u of %u groups", most),
                         wf_band_get_n_groups (band, lut), most);

    editor_show_label (self->title, title);
    editor_show_label (self->capacity, capacity);
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    EditorGroupTable *self = EDITOR_GROUP_TABLE (view);
    const EditorPlace at = editor_document_get_selection (document);
    const WfBand *band = editor_document_get_band (document);

    gtk_widget_set_visible (GTK_WIDGET (self), at.lut >= 0);
    if (at.lut < 0)
        return;
    fit_columns (self, band, at.lut);
    fit_rows (self, wf_band_get_n_groups (band, at.lut));
    select_row (self, at.group);
    show_heading (self, band, at.lut);
}

static void
on_selected (EditorGroupTable *self)
{
    const guint position = gtk_single_selection_get_selected (self->selection);
    EditorPlace place;

    if (editor_view_is_refreshing (self))
        return;
    place = editor_document_get_selection (editor_view_get_document (self));
    place.group = position != GTK_INVALID_LIST_POSITION ? (int) position : -1;
    place.phase = -1;
    editor_document_select (editor_view_get_document (self), place);
}

static gboolean
grab_focus (GtkWidget *widget)
{
    return gtk_widget_child_focus (GTK_WIDGET (EDITOR_GROUP_TABLE (widget)->table),
                                   GTK_DIR_TAB_FORWARD);
}

static void
editor_group_table_class_init (EditorGroupTableClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    widget_class->grab_focus = grab_focus;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "group-table.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorGroupTable, table);
    gtk_widget_class_bind_template_child (widget_class, EditorGroupTable, selection);
    gtk_widget_class_bind_template_child (widget_class, EditorGroupTable, rows);
    gtk_widget_class_bind_template_child (widget_class, EditorGroupTable, title);
    gtk_widget_class_bind_template_child (widget_class, EditorGroupTable, capacity);
    gtk_widget_class_bind_template_child (widget_class, EditorGroupTable, empty);
    gtk_widget_class_bind_template_callback (widget_class, on_selected);
}

static void
editor_group_table_init (EditorGroupTable *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
