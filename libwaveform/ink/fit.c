#include "fit.h"

#include <cminpack.h>

/* A few readings cannot settle a dozen parameters, so each is held weakly to where it started: a
 * step of one in its unbounded form costs as much as this error in one reading. */
#define PULL 0.01

/* Errors in L* are put in parts of about a swing, so that the pull means the same. */
#define SWING_LIGHTNESS 50
#define TOLERANCE 1e-7

typedef struct {
    const WfProblem *problem;
    guint indices[WF_N_PARAMETERS]; /* of the free values */
    int n_free, n_errors;
    double values[WF_N_PARAMETERS];
    double origin[WF_N_PARAMETERS];
} Solver;

/* The solver knows no bounds, so it moves each value along a logistic curve between its own. */
static double
to_bounded (const WfParameterInfo *range, double unbounded)
{
    return range->least * pow (range->most / range->least, 1 / (1 + exp (-unbounded)));
}

static double
to_unbounded (const WfParameterInfo *range, double value)
{
    const double part = log (value / range->least) / log (range->most / range->least);
    const double inside = CLAMP (part, 0.001, 0.999);

    return log (inside / (1 - inside));
}

static int
find_errors (void *data, int n_errors, int n_free, const double *point, double *errors,
             G_GNUC_UNUSED int purpose)
{
    Solver *solver = data;
    const WfProblem *problem = solver->problem;
    const WfSamples *samples = problem->samples;

    for (int i = 0; i < n_free; i++) {
        const guint index = solver->indices[i];

        solver->values[index] = to_bounded (&problem->ranges[index], point[i]);
        errors[n_errors - n_free + i] =
            index == problem->speed ? 0 : PULL * (point[i] - solver->origin[i]);
    }
    for (guint i = 0; i < samples->list->len; i++) {
        const WfSample *sample = &g_array_index (samples->list, WfSample, i);

        errors[i] = sample->is_held_out && !problem->uses_held_out
                        ? 0
                        : (problem->predict (solver->values, samples, sample) - sample->measured) /
                              (samples->is_in_lightness ? SWING_LIGHTNESS : 1);
    }
    return 0;
}

/* Leaves the result in the solver's values. */
static double
solve (Solver *solver, double speed_shift)
{
    const int n_work = (solver->n_errors + 5) * solver->n_free + solver->n_errors;
    g_autofree double *errors = g_new (double, solver->n_errors);
    g_autofree double *work = g_new (double, n_work);
    double point[WF_N_PARAMETERS];
    int pivots[WF_N_PARAMETERS];

    for (int i = 0; i < solver->n_free; i++)
        point[i] = solver->origin[i] + (solver->indices[i] == solver->problem->speed) * speed_shift;
    lmdif1 (find_errors, solver, solver->n_errors, solver->n_free, point, errors, TOLERANCE, pivots,
            work, n_work);
    find_errors (solver, solver->n_errors, solver->n_free, point, errors, 1);
    return pow (enorm (solver->n_errors, errors), 2);
}

double
wf_fit (const WfProblem *problem, double *values)
{
    static const double speed_shifts[] = { 0, -0.4, -0.8, 0.4 };
    const gsize size = problem->n_values * sizeof (double);
    Solver solver = { problem };
    double least = INFINITY;

    memcpy (solver.values, values, size);
    for (guint i = 0; i < problem->n_values; i++) {
        if ((problem->free >> i & 1) == 0)
            continue;
        solver.origin[solver.n_free] = to_unbounded (&problem->ranges[i], values[i]);
        /* The solver's differences are relative, so they vanish at a rounding error from 0. */
        if (fabs (solver.origin[solver.n_free]) < 1e-3)
            solver.origin[solver.n_free] = 1e-3;
        solver.indices[solver.n_free++] = i;
    }
    solver.n_errors = (int) problem->samples->list->len + solver.n_free;
    for (guint i = 0; i < G_N_ELEMENTS (speed_shifts); i++) {
        const double cost = solve (&solver, speed_shifts[i]);

        if (cost < least * (1 - 1e-4)) {
            least = cost;
            memcpy (values, solver.values, size);
        }
    }
    return least;
}
