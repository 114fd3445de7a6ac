/* Sets that the plot tests and the benchmark share. */
#pragma once

#include "support.h"

#include <waveform-plot-internal.h>

#define LONGEST_FRAMES 802160640

/* At 50 Hz, kw is +10 V to 200 ms, -10 V to 600 ms and 0 V to 1000 ms, while VCOM is -10 V to
 * 200 ms. ww alternates every 100 ms, wk and kk are empty, and the border outlasts all. */
extern const char simple_xml[];

/* The longest band that an SSD1681 can hold. */
char *longest_xml (void);

/* Ten lanes, each of `n_groups` groups that play `repeat` times, with floating and gate-on spans.
 */
char *ten_lane_xml (guint n_groups, guint repeat);

guint lut_named (const WfSet *set, const char *name);
