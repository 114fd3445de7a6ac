/* A file or pasted text that is read off the main thread. It needs no display. */
#pragma once

#include "document/document.h"

typedef struct {
    char *path;   /* NULL for pasted text */
    GBytes *text; /* NULL for a file */
    gboolean only_scans;
    gboolean is_overlay;

    /* With the options to read by. It gains a set unless there is a scan or an error. */
    EditorReading reading;
    WfScan *scan; /* if there are tables to pick from */
    GError *error;
} EditorInput;

/* One of the two is NULL. */
EditorInput *editor_input_new (const char *path, GBytes *text);
void editor_input_free (EditorInput *input);

/* May steal from `input`. */
typedef void (*EditorInputFunc) (gpointer owner, EditorInput *input);

/* Takes `input`. `done` is called later on this thread, unless the object `owner` is gone. */
void editor_input_read (EditorInput *input, gpointer owner, EditorInputFunc done);
