/* Sets in a few words, and assertions on their findings. */
#pragma once

#include "support.h"

#define KW "controller='uc8176' mode='kw'"
#define KWR "controller='uc8176' mode='kwr'"
#define SSD "controller='ssd1681'"
#define RAILS_10V "frame-rate='50' vdh='10' vdl='-10' vdhr='5' vcom-dc='-1'"

/* Expands "kw: 2x vdh 5, vdl 5 | vdl 3; wk: ..." to <lut> elements. A group may start with its
 * passes, and with attributes in braces. */
char *sketch_luts (const char *luts);

/* The XML of a set of one band. `tail` ends the band; it may be NULL. */
char *sketch_xml (const char *set, const char *band, const char *luts, const char *tail);
WfSet *sketch (const char *set, const char *band, const char *luts);

/* A set whose bands have these attributes, up to NULL, and a LUT each that differs from the others.
 */
WfSet *sketch_bands (const char *set, const char *lut, const char *const *bands);

/* A band of up to `n_groups` seeded random groups in each LUT, with only defined levels. */
WfSet *sketch_random (const WfController *controller, const char *mode, GRand *rand, guint n_groups,
                      guint max_frames, guint max_repeat);

/* These take the set. A NULL `part` asserts that the rule does not fire. */
void assert_rule_at (WfSet *set, const char *rule, const char *part, int line);
#define assert_fires(set, rule, part) assert_rule_at (set, rule, part, __LINE__)
#define assert_quiet(set, rule) assert_rule_at (set, rule, NULL, __LINE__)

/* The level of every frame, found by playing the groups one at a time. None may end the LUT early.
 */
GByteArray *play_levels (const WfBand *band, guint lut);
int millivolts_at (const WfBand *band, guint lut, const GByteArray *levels, guint frame);

/* Plays both bands frame by frame, and asserts that twin LUTs drive the same volts. */
void assert_same_drive (const WfBand *a, const WfBand *b);
