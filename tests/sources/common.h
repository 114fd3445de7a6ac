/* Fixtures are written as templates, so that long runs of bytes do not hide what a case shows. */
#pragma once

#include "support.h"

/* Replaces each <N*TEXT> with TEXT, N times over. */
char *expand_runs (const char *text);
void write_fixture (const char *path, const char *text);

/* `arguments` are split as a shell would. */
TestRun *run_waveform (const char *arguments);

/* Each line of `lines` is somewhere in `text`, or is not if it starts with "!". */
void assert_lines (const char *text, const char *lines);
