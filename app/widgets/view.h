/* The base of every widget that shows the document. Give it one through its "document" property. */
#pragma once

#include "document/edits.h"
#include "document/words.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define EDITOR_RESOURCES "/org/waveform/Editor/"

#define EDITOR_TYPE_VIEW (editor_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (EditorView, editor_view, EDITOR, VIEW, AdwBin)

struct _EditorViewClass {
    AdwBinClass parent_class;

    /* Called when the set or the selection has changed. The document has a set by then. */
    void (*refresh) (EditorView *view, EditorDocument *document);
};

/* Takes any EditorView. */
EditorDocument *editor_view_get_document (gpointer view);
void editor_view_refresh (gpointer view);
/* While it is, signals from its controls are echoes of the document, and must not edit it. */
gboolean editor_view_is_refreshing (gpointer view);

/* Passes what was typed in `control` to `edit`; a run of typing is one undo step. `typing` is TRUE
 * meanwhile, because the set trims its texts, and that must not reach the control. */
void editor_view_type (gpointer view, gboolean *typing, gconstpointer control,
                       gboolean (*edit) (EditorDocument *, const char *), const char *text);

/* Call it when a text view's text or cursor has changed. If that happens inside a frame, GTK 4.8
 * would lay the text out while painting, move the scroll bar, and leave it out of that frame. */
void editor_lay_out_before_paint (GtkTextView *view);

/* These leave a widget alone that already shows `text`, which may be NULL. */
void editor_show_label (GtkLabel *label, const char *text);
void editor_show_text (gpointer editable, const char *text);
void editor_show_tooltip (gpointer widget, const char *text);
void editor_strings_clear (GtkStringList *list);
/* Appends the banks and the variants of a controller's image. */
void editor_list_image_choices (const WfController *controller, GtkStringList *banks,
                                GtkStringList *variants);
/* Binds editor_read_exactly for a spin button's "input", and editor_show_exactly for its "output".
 */
void editor_bind_number_fields (GtkWidgetClass *class);
/* A shortcut does not take the focus from a number that is being typed in `widget`'s window. */
void editor_take_typed_number (gpointer widget);
int editor_read_temperature (GtkSpinButton *spin);
void editor_set_style (gpointer widget, const char *style, gboolean on);
void editor_set_accessible_name (gpointer widget, const char *name);

/* Such as "1.25 s". */
char *editor_format_time (double milliseconds);
/* Such as "vdh (+11 V)". */
char *editor_describe_level (const WfBand *band, guint lut, guint level);
/* The levels that a LUT has, as choices of the action win.level. */
GMenuModel *editor_level_menu_new (const WfBand *band, guint lut);
void editor_menu_append (GMenu *menu, const char *plain_label, const char *action,
                         GVariant *target);
/* Such as "Frame rates: from the datasheet". */
char *editor_describe_evidence (const WfController *controller, WfTopic topic);
