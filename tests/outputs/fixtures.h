/* Locales, a made-up translation, and folders of output. */
#pragma once

#include <support.h>

/* The made-up translation puts this wide character before each line of each message. */
#define PSEUDO_MARK "伪"

/* Runs a line of the shell, in which `waveform` is the one that was built. */
TestRun *run_shell (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Aborts unless the run succeeded. Takes it, and gives its standard output. */
char *output_of (TestRun *run);
#define must_run(...) g_free (output_of (run_shell (__VA_ARGS__)))

/* Compiles a locale such as "de_DE.UTF-8" into a folder that LOCPATH then names. */
void make_locale (const char *name);

/* Makes FOLDER/LANGUAGE/LC_MESSAGES/waveform.mo for German, Turkish and Chinese. */
void make_pseudo_translation (const char *folder);

/* From the name of each file in a folder, hidden ones too, to its GBytes. */
GHashTable *read_folder (const char *folder);
