#include "trial/runner.h"
#include "document/words.h"

#include <glib/gi18n.h>

#define PAUSE_MS 400
#define PROGRESS_MS 80

struct _EditorRunner {
    GObject parent_instance;
    EditorDocument *document;

    EditorTrialSettings settings;
    char *port, *pattern_name;
    WfPattern *pattern;
    guint32 muted, soloed;

    GBytes *model;
    gboolean model_is_new;

    WfBridge *bridge;
    GThread *worker;
    EditorJob *running, *last;
    guint progress_timer;
    GPtrArray *history;
    GBytes *screen;

    gboolean following;
    guint pause_timer;
    GBytes *offered; /* the drive of the last trial, whether or not it played */
};

G_DEFINE_FINAL_TYPE (EditorRunner, editor_runner, G_TYPE_OBJECT)

/* The set as it would play, without the words that change nothing on the panel. */
static GBytes *
encode_drive (EditorRunner *self)
{
    g_autoptr (WfSet) set = wf_set_copy (editor_document_get_set (self->document));

    wf_set_set_name (set, NULL);
    wf_set_set_note (set, NULL);
    for (guint band = 0; band < wf_set_get_n_bands (set); band++) {
        wf_band_set_name (wf_set_get_band (set, band), NULL);
        wf_band_mute_groups (wf_set_get_band (set, band), self->muted, self->soloed);
    }
    return wf_set_encode (set, WF_FORMAT_XML, NULL, NULL, NULL);
}

/* The temperature picks among the bands of the selected one's display mode. */
static int
find_display_mode (const WfSet *set, int band)
{
    int coldest;
    int hottest;
    int within;

    wf_band_get_range (wf_set_get_band (set, band), &coldest, &hottest);
    within = CLAMP (0, coldest, hottest);
    return wf_set_pick_band (set, within, 0) != band && wf_set_pick_band (set, within, 2) == band
               ? 2
               : 0;
}

static WfTrial *
make_trial (EditorRunner *self, const EditorJob *job)
{
    const EditorTrialSettings *settings = &self->settings;
    const int band = job->study != NULL ? (int) job->study->band
                                        : editor_document_get_selection (self->document).band;
    WfTrial *trial = wf_trial_new (job->set);

    if (wf_set_get_panel (job->set) == NULL && settings->panel != NULL)
        wf_trial_set_panel (trial, settings->panel);
    else if (wf_set_get_panel (job->set) == NULL)
        wf_trial_set_size (trial, settings->width, settings->height);
    if (settings->band_choice == EDITOR_BAND_SELECTED || job->study != NULL)
        wf_trial_set_band (trial, band);
    else if (settings->band_choice == EDITOR_BAND_BY_TEMPERATURE)
        wf_trial_set_temperature (trial, settings->temperature);
    wf_trial_set_display_mode (trial, find_display_mode (job->set, band));
    wf_trial_set_pattern (trial, self->pattern);
    wf_trial_set_repeat (trial, settings->repeat);
    wf_trial_set_addressing (trial, settings->addressing);
    wf_trial_set_stock (trial, job->kind == EDITOR_JOB_STOCK);
    wf_trial_set_muted_groups (trial, job->muted, job->soloed);
    return trial;
}

static EditorJob *
make_job (EditorRunner *self, EditorJobKind kind)
{
    EditorJob *job = editor_job_new (kind, editor_document_get_set (self->document), self->port);

    if (kind == EDITOR_JOB_TRIAL) {
        editor_runner_get_groups (self, &job->muted, &job->soloed);
        g_clear_pointer (&self->offered, g_bytes_unref);
        self->offered = encode_drive (self);
    }
    if (kind == EDITOR_JOB_TRIAL || kind == EDITOR_JOB_STOCK) {
        job->pattern_name = g_strdup (self->pattern_name);
        job->trial = make_trial (self, job);
    }
    return job;
}

/* Finds what is wrong before any port is opened for it. */
static gboolean
verify (EditorRunner *self, EditorJob *job)
{
    const gboolean has_size = wf_set_get_panel (job->set) != NULL || self->settings.panel != NULL ||
                              (self->settings.width > 0 && self->settings.height > 0);
    const char *problem = NULL;

    if (job->kind == EDITOR_JOB_READ)
        return wf_controller_verify_read (wf_set_get_controller (job->set), NULL, &job->error);
    if (job->kind == EDITOR_JOB_FILL && !g_str_equal (job->port, WF_VIRTUAL_PORT))
        problem = _ ("only the virtual kit’s OTP can be filled");
    else if (job->trial != NULL && !has_size)
        problem = _ ("the set names no panel; choose one, or give the size of yours");
    if (problem != NULL)
        g_set_error_literal (&job->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_INVALID, problem);
    return problem == NULL && (job->trial == NULL || wf_trial_verify (job->trial, &job->error));
}

/* Takes `job`. */
static void
finish (EditorRunner *self, EditorJob *job)
{
    g_autoptr (EditorRunner) held = g_object_ref (self);

    if (job->screen != NULL) {
        g_clear_pointer (&self->screen, g_bytes_unref);
        self->screen = g_steal_pointer (&job->screen);
    }
    if (job->kind == EDITOR_JOB_TRIAL && job->result != NULL)
        g_ptr_array_add (self->history, editor_job_ref (job));
    g_clear_pointer (&self->last, editor_job_unref);
    self->last = job;
    g_signal_emit_by_name (held, "changed");
    g_signal_emit_by_name (held, "finished");
}

static EditorJob *
join_worker (EditorRunner *self)
{
    g_thread_join (g_steal_pointer (&self->worker));
    g_clear_handle_id (&self->progress_timer, g_source_remove);
    self->bridge = g_steal_pointer (&self->running->bridge);
    return g_steal_pointer (&self->running);
}

static gboolean
on_worker_done (gpointer self)
{
    finish (self, join_worker (self));
    return G_SOURCE_REMOVE;
}

static gpointer
work (gpointer data)
{
    EditorRunner *self = data;

    editor_job_run (self->running);
    g_idle_add_full (G_PRIORITY_DEFAULT, on_worker_done, self, NULL);
    return NULL;
}

static gboolean
on_progress_due (gpointer self)
{
    g_signal_emit_by_name (self, "progress");
    return G_SOURCE_CONTINUE;
}

/* Takes `job`. */
static void
launch (EditorRunner *self, EditorJob *job)
{
    if (!verify (self, job)) {
        finish (self, job);
        return;
    }
    job->bridge = g_steal_pointer (&self->bridge);
    g_clear_pointer (&job->model, g_bytes_unref);
    job->model = self->model != NULL ? g_bytes_ref (self->model) : NULL;
    job->model_is_new = self->model_is_new;
    self->model_is_new = FALSE;
    self->running = job;
    self->progress_timer = g_timeout_add (PROGRESS_MS, on_progress_due, self);
    self->worker = g_thread_new ("trial", work, self);
    g_signal_emit_by_name (self, "changed");
}

void
editor_runner_start (EditorRunner *self, EditorJobKind kind)
{
    if (self->running == NULL && editor_document_get_set (self->document) != NULL &&
        !editor_document_is_in_step (self->document))
        launch (self, make_job (self, kind));
}

gboolean
editor_runner_try_variant (EditorRunner *self, EditorStudy *study, guint variant,
                           gboolean confirmed)
{
    EditorJob *job;

    if (self->running != NULL)
        return FALSE;
    job = editor_job_new (EDITOR_JOB_VARIANT, wf_sweep_get_set (study->sweep, variant), self->port);
    job->study = editor_study_ref (study);
    job->variant = variant;
    job->pattern_name = g_strdup (wf_sweep_get_name (study->sweep, variant));
    job->trial = make_trial (self, job);
    wf_trial_set_confirmed (job->trial, confirmed);
    launch (self, job);
    return TRUE;
}

void
editor_runner_set_model (EditorRunner *self, GBytes *model)
{
    G_GNUC_UNUSED g_autoptr (GBytes) old = self->model;

    self->model = model != NULL ? g_bytes_ref (model) : NULL;
    self->model_is_new = TRUE;
    g_signal_emit_by_name (self, "model-changed");
}

GBytes *
editor_runner_get_model (EditorRunner *self)
{
    return self->model;
}

const char *
editor_runner_get_model_label (EditorRunner *self)
{
    g_autoptr (WfInkModel) model = self->model ? wf_ink_model_parse (self->model, NULL) : NULL;

    return wf_ink_model_get_label (model);
}

void
editor_runner_confirm (EditorRunner *self, EditorJob *job)
{
    if (self->running != NULL || job != self->last || !editor_job_is_unconfirmed (job) ||
        !g_str_equal (job->port, self->port))
        return;
    editor_job_confirm (job);
    launch (self, g_steal_pointer (&self->last));
}

void
editor_runner_cancel (EditorRunner *self)
{
    g_clear_handle_id (&self->pause_timer, g_source_remove);
    if (self->running != NULL)
        g_cancellable_cancel (self->running->cancellable);
}

static gboolean
on_edits_paused (gpointer data)
{
    EditorRunner *self = data;
    g_autoptr (GBytes) drive = NULL;
    EditorJob *job;

    if (self->running != NULL || editor_document_is_in_step (self->document))
        return G_SOURCE_CONTINUE;
    self->pause_timer = 0;
    drive = self->bridge != NULL ? encode_drive (self) : NULL;
    if (drive == NULL || (self->offered != NULL && g_bytes_equal (drive, self->offered)))
        return G_SOURCE_REMOVE;
    job = make_job (self, EDITOR_JOB_TRIAL);
    job->automatic = TRUE;
    launch (self, job);
    return G_SOURCE_REMOVE;
}

static void
note_edit (EditorRunner *self)
{
    g_clear_handle_id (&self->pause_timer, g_source_remove);
    if (self->following)
        self->pause_timer = g_timeout_add (PAUSE_MS, on_edits_paused, self);
}

void
editor_runner_set_following (EditorRunner *self, gboolean following)
{
    self->following = following;
    g_clear_handle_id (&self->pause_timer, g_source_remove);
    g_signal_emit_by_name (self, "changed");
}

gboolean
editor_runner_has_pending_edit (EditorRunner *self)
{
    return self->pause_timer != 0;
}

guint
editor_runner_get_n_groups (EditorRunner *self)
{
    const WfBand *band = editor_document_get_band (self->document);
    guint count = 0;

    for (guint lut = 0; band != NULL && lut < wf_band_get_n_luts (band); lut++)
        count = MAX (count, wf_band_get_n_groups (band, lut));
    return MIN (count, EDITOR_MOST_GROUPS);
}

/* A solo on a group that is gone would silence all the others, with no button to undo it. */
static void
drop_absent_groups (EditorRunner *self)
{
    const guint32 present =
        (guint32) ((G_GUINT64_CONSTANT (1) << editor_runner_get_n_groups (self)) - 1);

    self->muted &= present;
    self->soloed &= present;
    g_signal_emit_by_name (self, "changed");
}

void
editor_runner_set_groups (EditorRunner *self, guint32 muted, guint32 soloed)
{
    self->muted = muted;
    self->soloed = soloed;
    drop_absent_groups (self);
    note_edit (self);
}

void
editor_runner_get_groups (EditorRunner *self, guint32 *muted, guint32 *soloed)
{
    *muted = self->muted;
    *soloed = self->soloed;
}

EditorTrialSettings *
editor_runner_get_settings (EditorRunner *self)
{
    return &self->settings;
}

void
editor_runner_set_pattern (EditorRunner *self, WfPattern *pattern, const char *name)
{
    g_clear_pointer (&self->pattern, wf_pattern_unref);
    g_free (self->pattern_name);
    self->pattern = wf_pattern_ref (pattern);
    self->pattern_name = g_strdup (name);
}

void
editor_runner_close_port (EditorRunner *self)
{
    if (self->running != NULL)
        return;
    g_clear_pointer (&self->bridge, wf_bridge_free);
    g_clear_pointer (&self->screen, g_bytes_unref);
    g_signal_emit_by_name (self, "changed");
}

void
editor_runner_set_port (EditorRunner *self, const char *port)
{
    if (self->running != NULL || g_str_equal (port, self->port))
        return;
    g_free (self->port);
    self->port = g_strdup (port);
    editor_runner_close_port (self);
}

const char *
editor_runner_get_port (EditorRunner *self)
{
    return self->port;
}

WfBridge *
editor_runner_get_bridge (EditorRunner *self)
{
    return self->bridge;
}

EditorJob *
editor_runner_get_running (EditorRunner *self)
{
    return self->running;
}

EditorJob *
editor_runner_get_last (EditorRunner *self)
{
    return self->last;
}

GBytes *
editor_runner_get_screen (EditorRunner *self)
{
    return self->screen;
}

guint
editor_runner_get_n_tried (EditorRunner *self)
{
    return self->history->len;
}

const EditorJob *
editor_runner_get_tried (EditorRunner *self, guint index)
{
    return self->history->pdata[index];
}

void
editor_runner_restore (EditorRunner *self, guint index)
{
    const EditorJob *job = editor_runner_get_tried (self, index);
    EditorPlace place = editor_document_get_selection (self->document);

    if (editor_document_is_in_step (self->document) ||
        !editor_document_replace_set (self->document, wf_set_copy (job->set)))
        return;
    place.band = wf_trial_result_get_band (job->result);
    editor_document_select (self->document, place);
    editor_runner_set_groups (self, job->muted, job->soloed);
}

EditorRunner *
editor_runner_new (EditorDocument *document)
{
    EditorRunner *self = g_object_new (EDITOR_TYPE_RUNNER, NULL);

    self->document = g_object_ref (document);
    g_signal_connect_swapped (document, "changed", G_CALLBACK (note_edit), self);
    g_signal_connect_swapped (document, "changed", G_CALLBACK (drop_absent_groups), self);
    g_signal_connect_swapped (document, "selection-changed", G_CALLBACK (drop_absent_groups), self);
    return self;
}

static void
editor_runner_dispose (GObject *object)
{
    EditorRunner *self = EDITOR_RUNNER (object);

    editor_runner_cancel (self);
    if (self->running != NULL) {
        editor_job_unref (join_worker (self));
        g_idle_remove_by_data (self);
    }
    g_clear_pointer (&self->bridge, wf_bridge_free);
    g_signal_handlers_disconnect_by_data (self->document, self);
    G_OBJECT_CLASS (editor_runner_parent_class)->dispose (object);
}

static void
editor_runner_finalize (GObject *object)
{
    EditorRunner *self = EDITOR_RUNNER (object);

    g_object_unref (self->document);
    g_free (self->port);
    g_free (self->pattern_name);
    wf_pattern_unref (self->pattern);
    g_ptr_array_unref (self->history);
    g_clear_pointer (&self->model, g_bytes_unref);
    g_clear_pointer (&self->last, editor_job_unref);
    g_clear_pointer (&self->screen, g_bytes_unref);
    g_clear_pointer (&self->offered, g_bytes_unref);
    G_OBJECT_CLASS (editor_runner_parent_class)->finalize (object);
}

static void
editor_runner_class_init (EditorRunnerClass *class)
{
    static const char *const signals[] = { "changed", "progress", "finished", "model-changed" };

    G_OBJECT_CLASS (class)->dispose = editor_runner_dispose;
    G_OBJECT_CLASS (class)->finalize = editor_runner_finalize;
    for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
        g_signal_new (signals[i], EDITOR_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                      G_TYPE_NONE, 0);
}

static void
editor_runner_init (EditorRunner *self)
{
    self->settings.temperature = 23 * WF_DEGREE;
    self->settings.repeat = 1;
    self->port = g_strdup (WF_VIRTUAL_PORT);
    self->pattern_name = g_strdup (editor_translate_pattern (wf_pattern_get_nth_name (0)));
    self->pattern = wf_pattern_new (wf_pattern_get_nth_name (0), NULL);
    self->history = g_ptr_array_new_with_free_func (editor_job_unref);
}
