/* Sets and checks for the tests of the ghosting tools. */
#pragma once

#include "support.h"

#include <math.h>
#include <string.h>
#include <waveform-ink.h>

#define ROOM (23 * WF_DEGREE)

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_surface_t, cairo_surface_destroy)

/* A UC8176 set at 50 Hz and 11 V. Each LUT is such as "+10 0:5 -10|3x -2 +2": a sign or "0:" and
 * the frames for each phase, "|" between groups, and "Nx" for a repeat. */
WfSet *fixture_set (const char *ww, const char *kw, const char *wk, const char *kk);
WfSet *fixture_sample (const char *name);

/* One band whose LUTs have one random timing, and random levels. NULL if the chip has no LUTs. */
WfSet *fixture_random (const WfController *controller, const char *mode, GRand *random,
                       guint n_groups);

/* An SSD1681 band with every count at its highest. */
WfSet *fixture_longest (void);

/* The set as read back from the bytes of `format`. */
WfSet *fixture_reread (const WfSet *set, WfFormat format);

/* Counts the warnings whose rule starts with `prefix`. */
guint fixture_count (const WfSet *set, const char *prefix);
double fixture_duration (const WfSet *set, guint band);
double fixture_net (const WfSet *set, guint band, const char *lut);
void fixture_save (const WfSet *set, const char *path);

/* The output of a run that must have succeeded. Takes `run`. */
json_t *fixture_json (TestRun *run);

/* Follows keys and indices, as in "ranking.0.worst". */
json_t *fixture_at (json_t *document, const char *path);
#define fixture_number(document, path) json_number_value (fixture_at (document, path))

/* Takes `run`, and checks its status and that it said `part` on either stream. */
void fixture_expect (TestRun *run, int status, const char *part);
