/* Helpers for the bridge's tests. */
#pragma once

#include "bridge.h"
#include "kit.h"
#include "support.h"

#include <string.h>

WfBridge *test_open_virtual (void);

/* `name` has no folder and no ending. */
char *test_sample_path (const char *name);
WfSet *test_load_sample (const char *name);
WfTrial *test_trial_of_sample (const char *name);

/* Of a listing or an XML set, on a panel of 40x24 unless it names one; DC warnings are accepted. */
WfTrial *test_trial_of_text (const char *text);

/* One group of 15 frames each way in every source LUT. */
WfSet *test_plain_set (const WfController *controller, const char *mode);

void test_use_pattern (WfTrial *trial, const char *name);

/* These abort unless the trial ends as they say. */
WfTrialResult *test_run_trial (WfBridge *bridge, const WfTrial *trial);
void test_pass_trial (WfBridge *bridge, const WfTrial *trial);
void test_fail_trial (WfBridge *bridge, const WfTrial *trial, WfBridgeError code,
                      const char *words);

gboolean test_has_warning (const WfTrialResult *result, const char *rule);

/* The colour nearest to what the screen shows there. */
WfPixel test_colour_at (WfBridge *bridge, guint x, guint y);

/* Starts the chip's log afresh. */
void test_start_log (WfChip *chip);

/* The log as lines of "OPCODE: bytes". A payload of over 16 bytes is "OPCODE: (length)". */
char *test_describe_log (const GByteArray *log);

/* The payload of the nth write to `opcode`, from 0; or NULL. */
GBytes *test_find_in_log (const GByteArray *log, guint8 opcode, guint nth);
