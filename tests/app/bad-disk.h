/* Two ways to make every write to the folder "out" fail. */
#pragma once

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#define NOBODY 65534

/* Root may write anywhere, so it acts as another user meanwhile. */
static inline void
make_read_only (gboolean on)
{
    if (!on && getuid () == 0)
        g_assert_no_errno (seteuid (0));
    g_assert_no_errno (g_chmod (".", 0755));
    g_assert_no_errno (g_chmod ("out", on ? 0555 : 0755));
    if (on && getuid () == 0)
        g_assert_no_errno (seteuid (NOBODY));
}

/* As on a full disk, a write stops part of the way. */
static inline void
make_full (gboolean on)
{
    struct rlimit limit;

    g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &limit));
    limit.rlim_cur = on ? 64 : limit.rlim_max;
    g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &limit));
}
