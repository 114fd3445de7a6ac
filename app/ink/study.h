/* A sweep, with the conditions that its variants are compared under. Threads may share it. */
#pragma once

#include "document/document.h"

#include <waveform-ink.h>

typedef struct {
    WfSweep *sweep;
    GBytes *origin; /* the XML of the set that was swept */
    guint band, times;
    int temperature;
    double dwell;
    WfPalette palette;
    WfReadings *from_kit; /* the trial's worker adds to it while a variant is being tried */
} EditorStudy;

/* Takes `sweep`. */
EditorStudy *editor_study_new (WfSweep *sweep, guint band);
EditorStudy *editor_study_ref (EditorStudy *study);
void editor_study_unref (EditorStudy *study);

guint editor_study_count_unbalanced (const EditorStudy *study);
GBytes *editor_study_encode_blank (const EditorStudy *study);
/* As one undo step. The set keeps its name and note. */
gboolean editor_study_adopt (const EditorStudy *study, guint variant, EditorDocument *document);

/* Something that a sweep can vary. */
typedef struct {
    char *name; /* as wf_sweep_new() takes it */
    char *label;
    char *values; /* a few around the present one */
    gboolean takes_fractions;
} EditorTarget;

/* Those of the selected band. `selected` is that of the selected phase or group, or of the first
 * phase. */
GPtrArray *editor_targets_list (EditorDocument *document, guint *selected);

/* The colours of the ghosting pattern for a set. */
WfPalette editor_find_palette (const WfSet *set, guint band);
