/* A serial port that exists only for this test and its children. */
#pragma once

#include <umockdev.h>

#define TEST_PORT "/dev/ttyACM7"

typedef struct {
    UMockdevTestbed *testbed;
    UMockdevIoctlBase *handler;
    int board_end;
    int terminal; /* the host's end, held open so that the line never hangs up */
} TestPort;

void test_port_init (TestPort *port);
void test_port_clear (TestPort *port);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TestPort, test_port_clear)
