/* The parts of wf_set_diff(). */
#pragma once

#include "analysis/play.h"

typedef struct {
    GString *text;
    guint n_changes;
    gboolean plays_differently;
} WfDiff;

/* Adds the line "place: change". `place` may be empty. */
void wf_diff_add (WfDiff *diff, const char *place, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Lists what differs between the bands, and what that does to duration and balance. */
void wf_diff_bands (WfDiff *diff, const WfBand *a, const WfBand *b);
