#pragma once

#include "import/picker.h"
#include "import/preview.h"
#include "import/source.h"
#include "widgets/findings-list.h"

#define MOST_ROWS 300

struct _EditorPicker {
    AdwWindow parent_instance;
    AdwWindowTitle *title;
    GtkListBox *sets, *problems;
    GtkDropDown *controller, *mode;
    GtkStringList *controller_names, *mode_names;
    GtkLabel *fit, *sets_heading;
    GtkGrid *tables;
    GtkEditable *defined;
    GtkWidget *problem_pane, *choices, *open, *replace, *spinner;
    EditorPreview *preview;
    EditorFindingsList *findings;

    EditorWindow *window;
    EditorDocument *document;
    WfScan *scan;
    char *path;
    EditorOpenFunc open_file;
    GPtrArray *entries, *controllers, *modes;
    const EditorEntry *entry;
    const WfController *wanted; /* stays chosen for as long as it fits */
    const char **roles;
    const char *role_mode; /* whose LUTs the roles name */
    GBytes *pasted;
    GStrv definitions;
    GPtrArray *includes;
    guint n_includes_read;
    const EditorInput *awaited; /* the newest scan that is under way */
    GStrv awaited_definitions;
    gboolean filling;
};

/* picker-choices.c */
void editor_picker_bind_choices (GtkWidgetClass *class);
/* Fills the choices and the preview for the selected entry. */
void editor_picker_list_controllers (EditorPicker *self);
EditorPick editor_picker_get_pick (EditorPicker *self);
