/* libFuzzer's way into FUZZ_TARGET. With --sow=FOLDER, it writes the seeds there instead. */
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

#define SOW "--sow="

int LLVMFuzzerInitialize (const int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

static void
write_seeds (const char *folder)
{
    g_autoptr (GPtrArray) seeds = fuzz_make_seeds (&FUZZ_TARGET);

    for (guint i = 0; i < seeds->len; i++) {
        g_autofree char *path = g_strdup_printf ("%s/seed-%03u", folder, i);
        gsize size;
        const char *data = g_bytes_get_data (seeds->pdata[i], &size);

        g_assert_true (g_file_set_contents (path, data, (gssize) size, NULL));
    }
}

/* GLib would stop with a trap, after which libFuzzer does not save the input. */
static void
abort_on_log (G_GNUC_UNUSED const char *domain, GLogLevelFlags level, const char *message,
              G_GNUC_UNUSED gpointer data)
{
    if ((level & (G_LOG_LEVEL_ERROR | G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING)) == 0)
        return;
    g_printerr ("ERROR: %s\n", message);
    abort ();
}

int
LLVMFuzzerInitialize (const int *argc, char ***argv)
{
    g_log_set_default_handler (abort_on_log, NULL);
    if (*argc == 2 && g_str_has_prefix ((*argv)[1], SOW)) {
        write_seeds ((*argv)[1] + strlen (SOW));
        exit (EXIT_SUCCESS);
    }
    return 0;
}

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
    fuzz_run (&FUZZ_TARGET, data, size);
    return 0;
}
