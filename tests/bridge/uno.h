/* The firmware's binary on a simulated ATmega328P, with an emulated controller at its pins.
 *
 * Its clock stands still while the host has asked nothing, so a loaded machine cannot make the host
 * seem silent. */
#pragma once

#include "chip.h"

typedef struct TestUno TestUno;

/* `line` is the board's end of the serial port. */
TestUno *test_uno_new (int line, const WfPanel *panel);
void test_uno_free (TestUno *uno);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestUno, test_uno_free)

/* Only for use between steps. Its log is what was clocked in at the pins. */
WfChip *test_uno_get_chip (TestUno *uno);

/* Runs for about a millisecond, if there is anything to do; else waits briefly for the host. */
void test_uno_step (TestUno *uno);

/* Lets time pass, whatever the host does. */
void test_uno_run (TestUno *uno, guint milliseconds);

/* The most bytes that the stack has held. */
guint test_uno_get_deepest_stack (const TestUno *uno);
guint test_uno_get_static_ram (const TestUno *uno);
