/* One use of an ink tool: what it is given, and what came of it. It shares nothing with the
 * document, and needs no display. */
#pragma once

#include "ink/study.h"

typedef struct EditorTask EditorTask;
/* Blocks, and sets the task's error if it fails. */
typedef void (*EditorToolFunc) (EditorTask *task);

struct EditorTask {
    EditorToolFunc tool;
    GCancellable *cancellable;

    WfSet *set;
    GBytes *xml;
    guint band;
    int temperature;
    double dwell;
    guint times;
    GBytes *model; /* a model's file, or NULL for the built-in one; calibrating replaces it */
    char *path;
    char *text; /* factors, a variant's name or a board's */
    GStrv axes;
    gboolean one_band, balances;
    const WfController *controller; /* of the factory image, if that does not say */
    const WfPanel *panel;
    WfPalette palette;
    double volts, frame_ms, ghost_range;
    GPtrArray *patterns;
    EditorStudy *study; /* sweeping makes it */
    GBytes *table;      /* a study's readings; ranking makes it, unless it is given */

    GError *error;
    char *report;
    WfSet *proposal; /* NULL if nothing would change */
    WfVerdict verdict;
    WfReadings *readings;
    WfRanking *ranking;
    WfSimulation *simulation;
    WfPreview *preview;
    cairo_surface_t *picture, *ghost;
};

/* Copies the set, and takes the selected band at its usual temperature. */
EditorTask *editor_task_new (EditorToolFunc tool, EditorDocument *document, GBytes *model);
EditorTask *editor_task_ref (EditorTask *task);
void editor_task_unref (gpointer task);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EditorTask, editor_task_unref)
/* Such as "readings.csv:3: …". */
char *editor_task_describe_error (const EditorTask *task);

/* tools.c */
void editor_tool_balance (EditorTask *task);
void editor_tool_derive (EditorTask *task);
void editor_tool_ghost (EditorTask *task);
void editor_tool_simulate (EditorTask *task);
void editor_tool_calibrate_pattern (EditorTask *task);
void editor_tool_calibrate_sweep (EditorTask *task);
void editor_tool_calibrate_trains (EditorTask *task);
void editor_tool_sweep (EditorTask *task);
void editor_tool_write_variants (EditorTask *task);
void editor_tool_rank_readings (EditorTask *task);
void editor_tool_rank_simulated (EditorTask *task);

/* Refuses to replace the document's file, or a table that holds measurements. */
gboolean editor_write_result (EditorDocument *document, const char *path, GBytes *content,
                              GError **error);

/* Runs tasks off the main thread, one at a time. It signals "done (task)" for each. */
#define EDITOR_TYPE_WORKER (editor_worker_get_type ())
G_DECLARE_FINAL_TYPE (EditorWorker, editor_worker, EDITOR, WORKER, GObject)

/* Takes `task`. Of those that wait for a running one, only the newest is kept. */
void editor_worker_start (EditorWorker *self, EditorTask *task);
/* No task that was started so far will be signalled. It does not wait. */
void editor_worker_stop (EditorWorker *self);
/* Whether a task is still to be signalled. */
gboolean editor_worker_is_busy (EditorWorker *self);
