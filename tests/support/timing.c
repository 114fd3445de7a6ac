#define _GNU_SOURCE
#include "timing.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

TestCost
test_cost_of (const char *const *call)
{
    posix_spawn_file_actions_t actions;
    struct rusage usage;
    gint64 time;
    pid_t child;
    int status;

    posix_spawn_file_actions_init (&actions);
    posix_spawn_file_actions_addopen (&actions, STDOUT_FILENO, "output.log",
                                      O_WRONLY | O_CREAT | O_APPEND, 0666);
    posix_spawn_file_actions_adddup2 (&actions, STDOUT_FILENO, STDERR_FILENO);
    time = g_get_monotonic_time ();
    status = posix_spawnp (&child, call[0], &actions, NULL, (char *const *) call, environ);
    g_assert_cmpint (status, ==, 0);
    g_assert_no_errno (wait4 (child, &status, 0, &usage));
    time = g_get_monotonic_time () - time;
    g_assert_cmpint (status, ==, 0);
    posix_spawn_file_actions_destroy (&actions);
    return (TestCost){ (double) time / 1000, (double) usage.ru_maxrss / 1024 };
}

static int
compare_values (const void *a, const void *b)
{
    const double difference = *(const double *) a - *(const double *) b;

    return (difference > 0) - (difference < 0);
}

double
test_percentile (double *values, guint count, guint percent)
{
    qsort (values, count, sizeof *values, compare_values);
    return values[(count - 1) * percent / 100];
}
