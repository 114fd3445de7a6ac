#include "widgets/byte-view.h"

#include <string.h>

#define BYTES_PER_LINE 12

struct _EditorByteView {
    EditorView parent_instance;
    GtkTextView *text;
    GtkTextBuffer *buffer;
    GtkTextTag *address_tag, *lut_tag, *group_tag, *phase_tag;
    GtkLabel *meaning;
    WfByteMap *map;
    GString *shown;  /* ASCII, so that its offsets are the buffer's */
    GArray *offsets; /* of int: where each byte is in the text */
    EditorPlace revealed;
    gboolean picking;
};

G_DEFINE_FINAL_TYPE (EditorByteView, editor_byte_view, EDITOR_TYPE_VIEW)

static GString *
lay_out (EditorByteView *self)
{
    GString *text = g_string_new (NULL);

    g_array_set_size (self->offsets, 0);
    for (guint i = 0; i < wf_byte_map_get_length (self->map); i++) {
        const guint offset = wf_byte_map_get_offset (self->map, i);
        int at;

        if (offset % BYTES_PER_LINE == 0 && i > 0)
            g_string_append_c (text, '\n');
        if (offset == 0)
            g_string_append_printf (text, " R%02X", (guint) wf_byte_map_get_opcode (self->map, i));
        else if (offset % BYTES_PER_LINE == 0)
            g_string_append_printf (text, "%+4d", (int) offset);
        at = (int) text->len + 1;
        g_array_append_val (self->offsets, at);
        g_string_append_printf (text, " %02X", wf_byte_map_get_value (self->map, i));
    }
    return text;
}

static GtkTextIter
iter_at (EditorByteView *self, gsize offset)
{
    GtkTextIter iter;

    gtk_text_buffer_get_iter_at_offset (self->buffer, &iter, (int) offset);
    return iter;
}

static void
replace_text (EditorByteView *self, gsize offset, gsize old_length, const char *text, gsize length)
{
    GtkTextIter start = iter_at (self, offset);
    GtkTextIter end = iter_at (self, offset + old_length);

    gtk_text_buffer_delete (self->buffer, &start, &end);
    gtk_text_buffer_insert (self->buffer, &start, text, (int) length);
}

/* Goes line by line: a line that is made anew has no height until it is painted, which makes the
 * view jump and resizes its scroll bar in mid-paint. Takes `text`. */
static void
show_text (EditorByteView *self, GString *text)
{
    g_autoptr (GString) old = self->shown;
    const char *was = old->str;
    const char *now = text->str;

    self->shown = text;
    while (*was != '\0' || *now != '\0') {
        const gboolean both_go_on = strchr (was, '\n') != NULL && strchr (now, '\n') != NULL;
        const gsize old_length = both_go_on ? strcspn (was, "\n") : strlen (was);
        const gsize length = both_go_on ? strcspn (now, "\n") : strlen (now);

        if (length != old_length || memcmp (was, now, length) != 0)
            replace_text (self, now - text->str, old_length, now, length);
        was += old_length + both_go_on;
        now += length + both_go_on;
    }
}

static GtkTextTag *
tag_for (EditorByteView *self, guint index, EditorPlace at)
{
    if (at.lut < 0 || !wf_byte_map_holds (self->map, index, at.lut, -1, -1))
        return NULL;
    if (at.group < 0 || !wf_byte_map_holds (self->map, index, at.lut, at.group, -1))
        return self->lut_tag;
    if (at.phase < 0 || !wf_byte_map_holds (self->map, index, at.lut, at.group, at.phase))
        return self->group_tag;
    return self->phase_tag;
}

static void
apply_tag (EditorByteView *self, GtkTextTag *tag, int from, int to)
{
    const GtkTextIter start = iter_at (self, from);
    const GtkTextIter end = iter_at (self, to);

    gtk_text_buffer_apply_tag (self->buffer, tag, &start, &end);
}

/* Returns the first of the bytes that are closest to the selection, or -1. */
static int
highlight (EditorByteView *self, EditorPlace at)
{
    const GtkTextIter start = iter_at (self, 0);
    const GtkTextIter end = iter_at (self, self->shown->len);
    int best = -1;
    int best_priority = -1;

    gtk_text_buffer_remove_all_tags (self->buffer, &start, &end);
    for (guint i = 0; i < self->offsets->len; i++) {
        const int offset = g_array_index (self->offsets, int, i);
        GtkTextTag *tag = tag_for (self, i, at);

        if (wf_byte_map_get_offset (self->map, i) % BYTES_PER_LINE == 0)
            apply_tag (self, self->address_tag, offset - 5, offset - 1);
        if (tag == NULL)
            continue;
        apply_tag (self, tag, offset, offset + 2);
        if (gtk_text_tag_get_priority (tag) > best_priority) {
            best_priority = gtk_text_tag_get_priority (tag);
            best = (int) i;
        }
    }
    return best;
}

/* The byte that the text at `offset` is in, or leads up to; or -1 if there are none. */
static int
byte_at (EditorByteView *self, int offset)
{
    for (guint i = 0; i < self->offsets->len; i++) {
        if (offset <= g_array_index (self->offsets, int, i) + 2)
            return (int) i;
    }
    return -1;
}

static int
byte_at_cursor (EditorByteView *self)
{
    int offset;

    g_object_get (self->buffer, "cursor-position", &offset, NULL);
    return byte_at (self, offset);
}

static void
show_meaning (EditorByteView *self, int index)
{
    g_autofree char *meaning = index >= 0 ? wf_byte_map_describe (self->map, index, FALSE) : NULL;

    editor_show_label (self->meaning, meaning);
    editor_show_tooltip (self->meaning, meaning);
}

static void
reveal (EditorByteView *self, guint index)
{
    const GtkTextIter iter = iter_at (self, g_array_index (self->offsets, int, index));

    gtk_text_buffer_place_cursor (self->buffer, &iter);
    gtk_text_view_scroll_to_mark (self->text, gtk_text_buffer_get_insert (self->buffer), 0.2, FALSE,
                                  0, 0);
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    EditorByteView *self = EDITOR_BYTE_VIEW (view);
    const EditorPlace at = editor_document_get_selection (document);
    int first;

    g_clear_pointer (&self->map, wf_byte_map_free);
    self->map = wf_byte_map_new_for_registers (editor_document_get_band (document));
    show_text (self, lay_out (self));
    first = highlight (self, at);
    if (first >= 0 && !self->picking && memcmp (&at, &self->revealed, sizeof at) != 0)
        reveal (self, first);
    self->revealed = at;
    editor_lay_out_before_paint (self->text);
    show_meaning (self, self->picking || first < 0 ? byte_at_cursor (self) : first);
}

static void
on_cursor_moved (EditorByteView *self)
{
    EditorDocument *document = editor_view_get_document (self);
    const int index = editor_view_is_refreshing (self) ? -1 : byte_at_cursor (self);
    EditorPlace place;

    if (index < 0)
        return;
    show_meaning (self, index);
    wf_byte_map_locate (self->map, index, &place.band, &place.lut, &place.group, &place.phase);
    if (place.lut < 0)
        place.lut = editor_document_get_selection (document).lut;
    self->picking = TRUE;
    editor_document_select (document, place);
    self->picking = FALSE;
}

static gboolean
on_query_tooltip (EditorByteView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    g_autofree char *meaning = NULL;
    GtkTextIter iter;
    int index;

    gtk_text_view_window_to_buffer_coords (self->text, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
    if (by_keyboard || !gtk_text_view_get_iter_at_location (self->text, &iter, x, y))
        return FALSE;
    index = byte_at (self, gtk_text_iter_get_offset (&iter));
    if (index < 0)
        return FALSE;
    meaning = wf_byte_map_describe (self->map, index, FALSE);
    gtk_tooltip_set_text (tooltip, meaning);
    return TRUE;
}

static void
editor_byte_view_finalize (GObject *object)
{
    EditorByteView *self = EDITOR_BYTE_VIEW (object);

    g_clear_pointer (&self->map, wf_byte_map_free);
    g_string_free (self->shown, TRUE);
    g_array_unref (self->offsets);
    G_OBJECT_CLASS (editor_byte_view_parent_class)->finalize (object);
}

static void
editor_byte_view_class_init (EditorByteViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    G_OBJECT_CLASS (class)->finalize = editor_byte_view_finalize;
    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "byte-view.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorByteView, text);
    gtk_widget_class_bind_template_child (widget_class, EditorByteView, buffer);
    gtk_widget_class_bind_template_child (widget_class, EditorByteView, meaning);
    gtk_widget_class_bind_template_callback (widget_class, on_cursor_moved);
    gtk_widget_class_bind_template_callback (widget_class, on_query_tooltip);
}

static void
editor_byte_view_init (EditorByteView *self)
{
    self->shown = g_string_new (NULL);
    self->offsets = g_array_new (FALSE, FALSE, sizeof (int));
    gtk_widget_init_template (GTK_WIDGET (self));
    /* These read on a light background and on a dark one. */
    self->address_tag =
        gtk_text_buffer_create_tag (self->buffer, "address", "foreground", "#888888", NULL);
    self->lut_tag = gtk_text_buffer_create_tag (self->buffer, "lut", "background",
                                                "rgba(53,132,228,0.12)", NULL);
    self->group_tag = gtk_text_buffer_create_tag (self->buffer, "group", "background",
                                                  "rgba(53,132,228,0.42)", NULL);
    self->phase_tag = gtk_text_buffer_create_tag (self->buffer, "phase", "background", "#1c71d8",
                                                  "foreground", "white", NULL);
}
