#pragma once

#include "session.h"

/* sweep.c. Blocks. Asks the chip for its slot at every temperature, and makes an image of them.
 * Returns NULL after a failure. `from` and `to` are its part of the progress. */
GBytes *wf_session_sweep (WfSession *session, guint64 *second_mode_slots, double from, double to);
