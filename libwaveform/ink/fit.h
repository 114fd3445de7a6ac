/* Least squares, through cminpack. */
#pragma once

#include "samples.h"

typedef double (*WfPredictFunc) (const double *values, const WfSamples *samples,
                                 const WfSample *sample);

typedef struct {
    WfPredictFunc predict;
    const WfParameterInfo *ranges;
    guint n_values;
    guint free;  /* bit n is set if value n is to be fitted */
    guint speed; /* the value that sets the scale of time, which is tried from several starts */
    const WfSamples *samples;
    gboolean uses_held_out;
} WfProblem;

/* Moves `values` from where they start to the best fit, and gives its sum of squares. */
double wf_fit (const WfProblem *problem, double *values);
