/* Preloaded into the command, this spoils the disk under the folder "out", as BAD_DISK says:
 *
 *   full N, kill N   the write of file N, from 0, gets half way; then the disk fills, or SIGKILL
 *   sync             no file reaches the disk
 *   named            there are no files without a name; it may follow any of the others
 *
 * It also takes away root's right to ignore permissions. */
#define _GNU_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/capability.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static __attribute__ ((constructor)) void
obey_permissions (void)
{
    struct __user_cap_header_struct header = { _LINUX_CAPABILITY_VERSION_3, 0 };
    struct __user_cap_data_struct rights[_LINUX_CAPABILITY_U32S_3] = { { 0 } };

    if (syscall (SYS_capget, &header, rights) != 0)
        abort ();
    rights[0].effective &= ~(1U << CAP_DAC_OVERRIDE);
    rights[0].permitted &= ~(1U << CAP_DAC_OVERRIDE);
    if (syscall (SYS_capset, &header, rights) != 0)
        abort ();
}

static const char *
find_fault (const char *name)
{
    const char *faults = getenv ("BAD_DISK");
    const char *fault = faults != NULL ? strstr (faults, name) : NULL;

    return fault != NULL ? fault + strlen (name) : NULL;
}

static int
is_output (int descriptor)
{
    char link[64];
    char path[PATH_MAX] = "";

    (void) snprintf (link, sizeof link, "/proc/self/fd/%d", descriptor);
    return readlink (link, path, sizeof path - 1) > 0 && strstr (path, "/out/") != NULL;
}

ssize_t
write (int fd, const void *buf, size_t n)
{
    static long n_writes;
    const char *kill_at = find_fault ("kill");
    const char *at = kill_at != NULL ? kill_at : find_fault ("full");
    const long after = at != NULL && is_output (fd) ? n_writes++ - strtol (at, NULL, 10) : -1;

    if (after <= 0)
        return syscall (SYS_write, fd, buf, after == 0 ? n / 2 : n);
    if (kill_at != NULL)
        (void) raise (SIGKILL);
    errno = ENOSPC;
    return -1;
}

int
fsync (int fd)
{
    errno = EIO;
    return find_fault ("sync") != NULL && is_output (fd) ? -1 : 0;
}

int
access (const char *name, int type)
{
    if (find_fault ("named") == NULL || strcmp (name, "/proc/self/fd") != 0)
        return (int) syscall (SYS_faccessat, AT_FDCWD, name, type);
    errno = ENOENT;
    return -1;
}
