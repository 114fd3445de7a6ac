#pragma once

#include "trial/trial-page.h"
#include "widgets/band-list.h"
#include "widgets/plot-view.h"
#include "widgets/window.h"

struct _EditorWindow {
    AdwApplicationWindow parent_instance;
    EditorDocument *document;
    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    GtkStack *screens;
    GtkRevealer *banner;
    GtkLabel *banner_text;
    GtkWidget *reload, *bottom, *side, *findings, *table, *bytes, *spinner;
    GtkBox *centre;
    AdwViewStack *pages;
    EditorBandList *bands;
    EditorPlotView *plot;
    EditorTrialPage *trial;
    GMenu *recent_menu;

    AdwToast *toast;
    EditorDiskState noticed;
    gboolean closing; /* once the save that is under way succeeds */
    gboolean overlays_saved;
    guint last_export;
    guint n_reading;
};

/* window-actions.c */
void editor_window_add_actions (EditorWindow *self);
void editor_window_update_actions (EditorWindow *self);
/* Takes `set`. `source` is the state of win.overlay. */
void editor_window_overlay (EditorWindow *self, const char *source, WfSet *set, const char *name);

/* window-keys.c */
void editor_window_bind_keys (EditorWindow *self);
/* Makes the keys of the actions that start with `prefix` work in a window's dialog too. */
void editor_window_lend_keys (GtkWindow *dialog, const char *prefix);
void editor_window_show_shortcuts (EditorWindow *self);

/* window-files.c */
void editor_window_ask_open (EditorWindow *self);
void editor_window_ask_overlay (EditorWindow *self);
void editor_window_overlay_file (EditorWindow *self, const char *path);
void editor_window_save (EditorWindow *self);
void editor_window_save_as (EditorWindow *self);
void editor_window_reload (EditorWindow *self);
void editor_window_confirm_close (EditorWindow *self);
