/* The live view and the tools' pages. Their fields are here for the tests. */
#pragma once

#include "ink/page.h"

EDITOR_DECLARE_INK_PAGE (LiveView, live_view, LIVE_VIEW)
struct _EditorLiveView {
    EditorInkPage parent_instance;
    GtkStack *faces;
    GtkLabel *basis, *reason, *figures;
    GtkDrawingArea *chart;
    GtkPicture *picture, *ghost;
    GtkDropDown *pattern;
    GtkStringList *patterns;
    GtkSpinButton *updates, *temperature, *dwell, *range;
    GtkPopover *options;
    GPtrArray *pictures; /* the user's, which are the last choice of pattern */
    EditorTask *shown;
    guint timer;
};
void editor_live_view_add_picture (gpointer view, const char *path);

/* Shows a change, and then applies it. It is the page of both balance and derive. */
EDITOR_DECLARE_INK_PAGE (ProposalPage, proposal_page, PROPOSAL_PAGE)
struct _EditorProposalPage {
    EditorInkPage parent_instance;
    GtkWidget *balance_form, *derive_form, *apply;
    GtkCheckButton *one_band, *by_image;
    GtkEditable *factors;
    GtkDropDown *controller;
    GtkStringList *controllers;
    GtkSpinButton *temperature;
    GtkLabel *file, *status;
    GtkLabel *report;
    gboolean derives;
    char *path;
    EditorTask *shown;
};
void editor_proposal_page_derive (EditorProposalPage *self);
void editor_proposal_page_use_image (gpointer page, const char *path);

EDITOR_DECLARE_INK_PAGE (GhostPage, ghost_page, GHOST_PAGE)
struct _EditorGhostPage {
    EditorInkPage parent_instance;
    GtkDropDown *panel;
    GtkStringList *panels;
    GtkSpinButton *temperature;
    GtkEditable *variant, *colours;
    GtkLabel *file, *status;
    GtkLabel *report;
    char *path;
};
void editor_ghost_page_open (gpointer page, const char *path);
void editor_ghost_page_write_table (gpointer page, const char *path);

typedef struct {
    GtkDropDown *target;
    GtkStringList *labels;
    GtkEditable *values;
} EditorAxisRow;

EDITOR_DECLARE_INK_PAGE (SweepPage, sweep_page, SWEEP_PAGE)
struct _EditorSweepPage {
    EditorInkPage parent_instance;
    EditorAxisRow axes[2];
    GtkCheckButton *balances;
    GtkSpinButton *times, *temperature;
    GtkWidget *form, *uses, *next, *stop, *adopt, *save_plot, *outdated;
    GtkListBox *variants;
    GtkDrawingArea *chart;
    GtkLabel *status;
    GPtrArray *targets;
    EditorPlace place;
    EditorStudy *study;
    EditorTask *ranked;
    gboolean trying, confirmed, superseded;
    guint n_tried;
};
void editor_sweep_page_rank_file (gpointer page, const char *path);
void editor_sweep_page_write_variants (gpointer page, const char *path);
void editor_sweep_page_note_job (EditorSweepPage *self);
/* sweep-form.c */
void editor_sweep_form_update (EditorSweepPage *self, EditorDocument *document);
void editor_sweep_form_suggest (EditorSweepPage *self, GParamSpec *spec, GtkDropDown *target);
EditorTask *editor_sweep_form_new_task (EditorSweepPage *self);

EDITOR_DECLARE_INK_PAGE (CalibratePage, calibrate_page, CALIBRATE_PAGE)
struct _EditorCalibratePage {
    EditorInkPage parent_instance;
    GtkDropDown *source;
    GtkSpinButton *temperature, *times, *dwell, *volts, *frame_ms;
    GtkEditable *board;
    GtkWidget *file_form, *pattern_form, *train_form, *fit, *save, *reset;
    GtkLabel *file, *status, *basis;
    GtkLabel *report;
    EditorSweepPage *sweep;
    char *path;
};
void editor_calibrate_page_open (gpointer page, const char *path);
void editor_calibrate_page_load (gpointer page, const char *path);
void editor_calibrate_page_save (gpointer page, const char *path);

G_DECLARE_FINAL_TYPE (EditorInkDialog, editor_ink_dialog, EDITOR, INK_DIALOG, AdwWindow)
struct _EditorInkDialog {
    AdwWindow parent_instance;
    GtkStack *pages;
    EditorProposalPage *balance, *derive;
    EditorGhostPage *ghost;
    EditorSweepPage *sweep;
    EditorCalibratePage *calibrate;
};
EditorInkDialog *editor_ink_dialog_new (EditorWindow *window);
