/* For benchmarks. */
#pragma once

#include <glib.h>

typedef struct {
    double milliseconds; /* of wall time */
    double megabytes;    /* resident, at the peak */
} TestCost;

/* Runs a program, which must succeed, with its output going to a file. `call` ends with NULL. */
TestCost test_cost_of (const char *const *call);

/* Sorts `values`. */
double test_percentile (double *values, guint count, guint percent);
#define test_median(array) test_percentile (array, G_N_ELEMENTS (array), 50)
