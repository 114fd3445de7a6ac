/* Tries a document's set on a kit, one job at a time on a worker thread. It needs no display.
 *
 * Signals:
 *   changed   anything that a getter gives may have changed
 *   progress  the running job has moved on
 *   finished  a job has ended or was refused, and is now the last one
 *   model-changed  the ink model is another
 */
#pragma once

#include "document/document.h"
#include "trial/job.h"

#define EDITOR_MOST_GROUPS 32

typedef enum {
    EDITOR_BAND_BY_SENSOR,
    EDITOR_BAND_BY_TEMPERATURE,
    EDITOR_BAND_SELECTED,
} EditorBandChoice;

typedef struct {
    const WfPanel *panel; /* this, or else the size, is for a set that names no panel */
    guint width, height;
    EditorBandChoice band_choice;
    int temperature;
    guint repeat;
    WfAddressing addressing;
} EditorTrialSettings;

#define EDITOR_TYPE_RUNNER (editor_runner_get_type ())
G_DECLARE_FINAL_TYPE (EditorRunner, editor_runner, EDITOR, RUNNER, GObject)

/* Starts with the virtual kit and the first pattern. Disposing of it cancels any job, and waits. */
EditorRunner *editor_runner_new (EditorDocument *document);

/* May be changed at any time, and counts from the next job. */
EditorTrialSettings *editor_runner_get_settings (EditorRunner *self);
void editor_runner_set_pattern (EditorRunner *self, WfPattern *pattern, const char *name);

/* The file of the ink model, or NULL for the built-in one. The virtual kit's next job takes it. */
void editor_runner_set_model (EditorRunner *self, GBytes *model);
GBytes *editor_runner_get_model (EditorRunner *self);
const char *editor_runner_get_model_label (EditorRunner *self);

/* Opens nothing. The first job does, and the port then stays open. */
void editor_runner_set_port (EditorRunner *self, const char *port);
const char *editor_runner_get_port (EditorRunner *self);
/* NULL if the port is closed, or a job has it. */
WfBridge *editor_runner_get_bridge (EditorRunner *self);
void editor_runner_close_port (EditorRunner *self);

/* A bit for each group of the selected band. */
guint editor_runner_get_n_groups (EditorRunner *self);
void editor_runner_set_groups (EditorRunner *self, guint32 muted, guint32 soloed);
void editor_runner_get_groups (EditorRunner *self, guint32 *muted, guint32 *soloed);

/* Sends once edits have paused. That never opens a port, nor passes a DC warning. */
void editor_runner_set_following (EditorRunner *self, gboolean following);
/* Whether an edit is still to be considered for that. */
gboolean editor_runner_has_pending_edit (EditorRunner *self);

/* Does nothing while a job runs. */
void editor_runner_start (EditorRunner *self, EditorJobKind kind);
/* `confirmed` passes the variant's DC warning. FALSE while a job runs. */
gboolean editor_runner_try_variant (EditorRunner *self, EditorStudy *study, guint variant,
                                    gboolean confirmed);
/* Sends the version that `job` was refused for, if that is still the last job. */
void editor_runner_confirm (EditorRunner *self, EditorJob *job);
void editor_runner_cancel (EditorRunner *self);

/* Each may be NULL. */
EditorJob *editor_runner_get_running (EditorRunner *self);
EditorJob *editor_runner_get_last (EditorRunner *self);
GBytes *editor_runner_get_screen (EditorRunner *self);

/* The trials that played, the oldest first. */
guint editor_runner_get_n_tried (EditorRunner *self);
const EditorJob *editor_runner_get_tried (EditorRunner *self, guint index);
/* Brings back its set, as one undo step, and its band, mutes and solos. */
void editor_runner_restore (EditorRunner *self, guint index);
