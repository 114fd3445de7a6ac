/* The base of the live view and of each tool's page. It does no work while it is hidden. */
#pragma once

#include "ink/task.h"
#include "trial/runner.h"
#include "widgets/window.h"

#define EDITOR_TYPE_INK_PAGE (editor_ink_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (EditorInkPage, editor_ink_page, EDITOR, INK_PAGE, EditorView)

struct _EditorInkPageClass {
    EditorViewClass parent_class;

    /* Called as the page is shown, and then for each change of the set or the selection. */
    void (*update) (EditorInkPage *page, EditorDocument *document);
    /* Called with each task that has run. */
    void (*done) (EditorInkPage *page, EditorTask *task);
};

#define EDITOR_DECLARE_INK_PAGE(Name, name, NAME)                                                  \
    G_DECLARE_FINAL_TYPE (Editor##Name, editor_##name, EDITOR, NAME, EditorInkPage)

/* Each takes any EditorInkPage. */
void editor_ink_page_attach (gpointer page, EditorWindow *window);

EditorRunner *editor_ink_page_get_runner (gpointer page);
EditorWorker *editor_ink_page_get_worker (gpointer page);
/* For the document and the ink model as they are now. */
EditorTask *editor_ink_page_new_task (gpointer page, EditorToolFunc tool);
void editor_ink_page_start (gpointer page, EditorTask *task);
/* Hides the dialog, and says in the window what was done. */
void editor_ink_page_conclude (gpointer page, const char *message);

/* Asks for a file to open, or with `ending` for one to write. `chosen` gets the page, and is not
 * called if none is chosen. */
void editor_ink_page_choose (gpointer page, const char *title, const char *ending,
                             EditorChosenFunc chosen);
/* These show any failure. */
gboolean editor_ink_page_write (gpointer page, const char *path, GBytes *content);
void editor_ink_page_write_chart (gpointer page, const char *path, WfChart *chart);

/* Each text may be NULL. */
void editor_show_status (GtkLabel *label, const char *text, const char *style);
void editor_show_failure (GtkLabel *label, const EditorTask *task);
void editor_show_file (GtkLabel *label, const char *path);
/* Takes `chart`, which may be NULL. */
void editor_show_chart (GtkDrawingArea *area, WfChart *chart);
/* Sets `spin` to the selected band's usual temperature, whenever that is another. */
void editor_follow_temperature (GtkSpinButton *spin, EditorDocument *document);
/* NULL if it is empty. */
char *editor_read_text (GtkEditable *editable);
