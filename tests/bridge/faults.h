/* A bad cable between the host and a virtual kit, on the kit's simulated clock. */
#pragma once

#include "kit.h"

typedef struct {
    /* The chance for each byte, in either direction. */
    double drop, flip, repeat, delay;
    double replay; /* for each write: that an earlier one comes again */
    guint longest_delay_ms;

    /* Counts of bytes from the host, after which something happens; 0 for never. */
    guint unplug_after;  /* the port then fails */
    guint cut_after;     /* the port stays, but nothing passes */
    guint restart_after; /* the board restarts */

    guint deaf_ms;     /* while its boot loader runs */
    const char *noise; /* what the boot loader says; may be NULL */
} TestFaults;

/* Takes the kit. */
WfTransport *test_faulty_transport_new (WfVirtualKit *kit, const TestFaults *faults, guint32 seed);
