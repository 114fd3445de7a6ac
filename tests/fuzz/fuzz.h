/* What the fuzz targets share. docs/robustness.md says how to run them. */
#pragma once

#include <waveform-internal.h>

/* An input starts with this many bytes, which stand for a command's options. */
#define FUZZ_N_KNOBS 2

typedef struct {
    guint8 subject; /* what it is for: mostly, a controller */
    guint8 flags;
    GBytes *body;
} FuzzInput;

/* The flags of the targets that read a set. */
enum {
    FUZZ_FIRST_MODE = 1 << 0,
    FUZZ_SECOND_MODE = 1 << 1,
    FUZZ_FILL_GAPS = 1 << 2,
    FUZZ_SECOND_BANK = 1 << 3,
    FUZZ_VARIANT = 1 << 4,
    FUZZ_BY_CONTENT = 1 << 5, /* the format is not told */
    FUZZ_SHAPED = 1 << 6,     /* the target mends or spells the body, to get past early checks */
};

typedef struct {
    const char *name;
    /* Aborts if the input shows a fault. */
    void (*run) (const FuzzInput *input);
    void (*sow) (GPtrArray *seeds);
} FuzzTarget;

extern const FuzzTarget fuzz_xml, fuzz_image, fuzz_records, fuzz_listing, fuzz_dump, fuzz_source,
    fuzz_readings, fuzz_firmware, fuzz_host;

/* input.c */
void fuzz_run (const FuzzTarget *target, const guint8 *data, gsize size);
/* NULL for a subject past the last controller. */
const WfController *fuzz_get_controller (const FuzzInput *input);
WfReadOptions *fuzz_get_options (const FuzzInput *input, WfFormat format);
/* Gives the path of a file that holds `content` until the next call. */
const char *fuzz_as_file (GBytes *content);

/* A body as a stream of choices. Past its end, they are 0. */
typedef struct {
    const guint8 *next;
    gsize left;
} FuzzStream;

FuzzStream fuzz_stream_of (GBytes *body);
guint8 fuzz_take (FuzzStream *stream);
/* Shortens `length` to what is left. */
const guint8 *fuzz_take_bytes (FuzzStream *stream, gsize *length);

/* seeds.c */
GPtrArray *fuzz_make_seeds (const FuzzTarget *target);
void fuzz_sow (GPtrArray *seeds, guint subject, guint flags, gconstpointer body, gsize size);
void fuzz_sow_text (GPtrArray *seeds, guint subject, guint flags, const char *text);
/* The samples, and a small set for each controller and mode, wherever the format holds them. */
void fuzz_sow_sets (GPtrArray *seeds, WfFormat format, guint flags, gsize max_size);
/* A file in tests/fuzz/seeds. */
void fuzz_sow_file (GPtrArray *seeds, guint subject, guint flags, const char *name);
guint fuzz_subject_of (const WfController *controller);
WfSet *fuzz_small_set (const WfController *controller, const char *mode);

/* oracles.c */
void fuzz_check_text (const char *text);
void fuzz_check_findings (const WfFindings *findings);
/* Exactly one of a result and an error, whose message can be shown. */
void fuzz_check_outcome (gconstpointer result, const GError *error);
void fuzz_check_same (const char *what, GBytes *actual, GBytes *expected);
/* Puts the set to one of its uses, such as a round trip. `body` picks which, for speed. */
void fuzz_check_set (const WfSet *set, GBytes *body);
/* Parses, and makes all the checks above. `findings` may be NULL. */
WfSet *fuzz_parse (GBytes *content, const WfReadOptions *options, WfFindings *findings);
/* If `image` is one of the set's controller, the set must encode to it. */
void fuzz_check_image (const WfSet *set, const WfFindings *findings, GBytes *image);
