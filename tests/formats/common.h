/* What the tests of the formats share. Sets are written here with single quotes. */
#pragma once

#include "support.h"

#define PHASE(level, frames) "<phase level='" level "' frames='" #frames "'/>"
#define GROUP(attributes, phases) "<group " attributes ">" phases "</group>"
#define LUT(name, groups) "<lut name='" name "'>" groups "</lut>"
#define BAND(attributes, luts) "<band " attributes ">" luts "</band>"
#define SET(attributes, body) "<waveform-set version='1' " attributes ">" body "</waveform-set>"

/* A LUT that plays one phase once. */
#define PULSE(name, level, frames) LUT (name, GROUP ("", PHASE (level, frames)))

/* Adds a test for each row of a table, named by the row's member `name`. */
#define add_table(prefix, table, func)                                                             \
    for (gsize row = 0; row < G_N_ELEMENTS (table); row++)                                         \
    add_row (prefix, (table)[row].name, &(table)[row], func)
void add_row (const char *prefix, const char *name, gconstpointer row, GTestDataFunc func);

char *repeated (const char *text, guint count);
/* `text` with its first `old` replaced; aborts if there is none. */
char *replaced (const char *text, const char *old, const char *replacement);
guint count_occurrences (const char *text, const char *part);
gboolean exists (const char *path);

/* "A5 00*3" is A5 00 00 00. */
GBytes *bytes_from_hex (const char *hex);
GBytes *bytes_from_text (const char *text);
char *hex_of (const guint8 *bytes, gsize length);
GBytes *patched (GBytes *bytes, gsize address, const char *hex);
/* Leaves nothing of a longer file that was there. */
void write_bytes (const char *path, GBytes *bytes);

void assert_bytes_at (GBytes *bytes, gsize address, const char *hex);
void assert_same_bytes (GBytes *actual, GBytes *expected);
void assert_file_holds (const char *path, GBytes *expected);
void assert_text_file (const char *path, const char *expected);
void assert_status (const TestRun *run, int status);
/* Takes `run`. */
void assert_succeeds (TestRun *run);

/* `controller` may be NULL. */
WfReadOptions *options_for (const char *controller, WfFormat format);
WfSet *parse_bytes (GBytes *bytes, const WfReadOptions *options);
WfSet *parse_image (GBytes *image, const char *controller);
GBytes *image_of (const char *xml);
char *listing_of (const char *xml);
/* Writes the set as XML, validates that against the schema, and reads it again. */
WfSet *through_xml (const WfSet *set);
void assert_image_round_trips (GBytes *image, const WfReadOptions *options);
/* The warnings and notes from writing a set. */
WfFindings *findings_of_encoding (const char *xml, WfFormat format);
const WfFinding *require_rule (const WfFindings *findings, const char *rule);

/* The error from reading `bytes`, which must fail. */
WfFindings *refusal_of (GBytes *bytes, const WfReadOptions *options);

/* The last write to a register in a listing, or NULL. */
GBytes *payload_in (const char *listing, guint opcode);
void assert_payload (const char *listing, guint opcode, const char *hex);
/* The listings write the same bytes, except that `actual` may fill LUT registers up with zeros. */
void assert_same_registers (const char *actual, const char *expected);

char *sample_path (const char *name);
WfSet *load_sample (const char *name);
GStrv list_samples (void);

gboolean schema_accepts (const char *xml);
