/* Helpers for every test program. */
#pragma once

#include <jansson.h>
#include <waveform-internal.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (json_t, json_decref)

/* Starts GLib's test framework, and moves into an empty folder that is removed at exit. */
void test_init (int *argc, char ***argv);

char *test_source_path (const char *relative);

/* A file in ../shared/corpus. Where that is absent, skips the test and gives NULL. */
char *test_corpus_path (const char *relative);

/* The full paths in a folder that end in `suffix`, by name. */
GStrv test_list_folder (const char *folder, const char *suffix);

GBytes *test_read_bytes (const char *path);
char *test_read_text (const char *path);
void test_write_text (const char *path, const char *text);

/* These abort if the input is refused. `controller` may be NULL. */
WfSet *test_parse (const char *text);
WfSet *test_load (const char *path, const char *controller);
GBytes *test_encode (const WfSet *set, WfFormat format);
char *test_encode_text (const WfSet *set, WfFormat format);

/* The first finding of a rule, or NULL. */
const WfFinding *test_find_rule (const WfFindings *findings, const char *rule);

typedef struct {
    int status;
    char *out;
    char *err;
} TestRun;

void test_run_free (TestRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestRun, test_run_free)

/* Runs a program from PATH, or the `waveform` that was built. Each list ends with NULL. */
TestRun *test_spawn (const char *const *arguments);
#define test_run(...) test_spawn ((const char *const[]){ __VA_ARGS__, NULL })
#define test_waveform(...) test_run (g_getenv ("WAVEFORM"), __VA_ARGS__)

void test_assert_contains_at (const char *text, const char *part, gboolean wanted, const char *file,
                              int line);
#define test_assert_contains(text, part)                                                           \
    test_assert_contains_at (text, part, TRUE, __FILE__, __LINE__)
#define test_assert_lacks(text, part)                                                              \
    test_assert_contains_at (text, part, FALSE, __FILE__, __LINE__)
