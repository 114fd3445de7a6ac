/* The ink: its parameters, and what a drive does to one pixel. docs/ink.md has the equations. */
#pragma once

#include "common.h"

typedef enum {
    WF_WHITE_LIGHTNESS,
    WF_BLACK_LIGHTNESS,
    WF_SWING_MS,
    WF_DARKENING,
    WF_VOLTAGE_EXPONENT,
    WF_DOUBLING_DEGREES,
    WF_KNEE,
    WF_BLACK_TOE,
    WF_WHITE_TOE,
    WF_FAST_REMNANT,
    WF_FAST_REMNANT_MS,
    WF_SLOW_REMNANT,
    WF_SLOW_REMNANT_MS,
    WF_N_PARAMETERS,
} WfParameter;

typedef struct {
    const char *name;
    double usual, least, most;
} WfParameterInfo;

extern const WfParameterInfo wf_parameters[WF_N_PARAMETERS];

typedef enum {
    WF_BASIS_NONE,
    WF_BASIS_SIMULATED,
    WF_BASIS_MEASURED,
} WfBasis;

struct WfInkModel {
    double values[WF_N_PARAMETERS];
    WfBasis basis; /* what it was fitted to */
};

/* A copy of `model`, or the built-in one for NULL. */
WfInkModel wf_model_or_default (const WfInkModel *model);

typedef struct {
    double position;    /* from 0 at black to 1 at white */
    double remnants[2]; /* volts: the fast one, then the slow */
} WfInkState;

/* A drive is a GArray of these. */
typedef struct {
    double volts, milliseconds;
} WfPulse;

GArray *wf_drive_new (void);

/* Joins the last pulse if it has the same volts. */
void wf_drive_append (GArray *drive, double volts, double milliseconds);

/* `trace` may be NULL. Otherwise it gains milliseconds and lightness in turn. */
void wf_model_play (const WfInkModel *model, int temperature, const GArray *drive,
                    WfInkState *state, GArray *trace);
void wf_model_rest (const WfInkModel *model, double milliseconds, WfInkState *state);

/* What is seen, as a part of the swing from black to white. */
double wf_model_shade (const WfInkModel *model, double position);
double wf_model_lightness (const WfInkModel *model, double position);
double wf_model_find_position (const WfInkModel *model, double lightness);
