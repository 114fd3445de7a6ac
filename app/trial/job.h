/* One call to a kit: what it is to do, and what came of it. It shares nothing with the document. */
#pragma once

#include "ink/study.h"

typedef enum {
    EDITOR_JOB_TRIAL,
    EDITOR_JOB_STOCK,
    EDITOR_JOB_READ,
    EDITOR_JOB_FILL,    /* puts the set in a virtual kit's OTP */
    EDITOR_JOB_VARIANT, /* a stock refresh, and then one variant of a sweep */
} EditorJobKind;

typedef struct {
    EditorJobKind kind;
    gboolean automatic;
    GDateTime *time;
    char *port, *pattern_name;
    WfSet *set;
    WfTrial *trial;
    guint32 muted, soloed;
    EditorStudy *study;
    guint variant;
    GBytes *model; /* the file of a virtual kit's ink model; NULL for the built-in one */
    gboolean model_is_new;
    GCancellable *cancellable;

    GMutex lock; /* for the progress; all below it is the worker's until that ends */
    char *stage;
    double fraction;

    WfBridge *bridge; /* opened if it is NULL, and NULL again if the link is lost */
    GError *error;
    WfTrialResult *result;
    GBytes *image;
    WfSet *read_set;
    WfFindings *findings;
    GBytes *screen;    /* a virtual kit's, as a PNG file */
    gboolean was_read; /* the variant's cells are among the study's readings */
} EditorJob;

/* Copies `set`. */
EditorJob *editor_job_new (EditorJobKind kind, const WfSet *set, const char *port);
EditorJob *editor_job_ref (EditorJob *job);
void editor_job_unref (gpointer job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EditorJob, editor_job_unref)

/* Blocks. */
void editor_job_run (EditorJob *job);
/* For any thread. Gives the stage. */
char *editor_job_get_progress (EditorJob *job, double *fraction);

gboolean editor_job_is_unconfirmed (const EditorJob *job);
/* Readies it to run again, for the band that its error is about and no other. */
void editor_job_confirm (EditorJob *job);

/* report.c: a finished job in words. The warning is NULL if there is none. */
char *editor_job_describe (const EditorJob *job);
char *editor_job_describe_detail (const EditorJob *job);
char *editor_job_describe_warning (const EditorJob *job);
