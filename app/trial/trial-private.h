#pragma once

#include "trial/trial-page.h"

struct _EditorTrialPage {
    AdwBin parent_instance;
    GtkDropDown *port, *pattern, *panel, *band_choice, *addressing;
    GtkStringList *ports, *patterns, *panels;
    GtkSpinButton *width, *height, *temperature, *repeat;
    GtkWidget *port_row, *panel_label, *size_label, *temperature_label, *groups, *hint;
    GtkFlowBox *toggles;
    GtkStack *bar;
    GtkMenuButton *menu;
    GtkProgressBar *progress;
    GtkLabel *stage, *outcome, *detail, *warning, *basis;
    GtkPicture *screen;
    GtkListBox *history;
    GtkWidget *history_heading;

    EditorWindow *window;
    EditorRunner *runner;
    GSimpleActionGroup *actions;
    WfPortList *port_list;
    WfPattern *picture; /* the user's, which is last among the patterns */
    GBytes *shown_screen;
    guint n_listed;
    int usual_divider;
    gboolean filling, closing;
};

/* trial-form.c: the settings */
void editor_trial_form_bind (GtkWidgetClass *class);
void editor_trial_form_init (EditorTrialPage *self);
void editor_trial_form_refresh (EditorTrialPage *self);
void editor_trial_form_list_ports (EditorTrialPage *self);
void editor_trial_form_use_picture (gpointer window, const char *path);

/* trial-actions.c */
void editor_trial_actions_init (EditorTrialPage *self);
void editor_trial_actions_refresh (EditorTrialPage *self);
gboolean editor_trial_is_following (EditorTrialPage *self);
