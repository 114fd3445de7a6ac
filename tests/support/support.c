#include "support.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static char *scratch;
static pid_t scratch_owner;

static int
remove_entry (const char *path, G_GNUC_UNUSED const struct stat *status, G_GNUC_UNUSED int kind,
              G_GNUC_UNUSED struct FTW *walk)
{
    return remove (path);
}

static void
remove_scratch (void)
{
    if (getpid () == scratch_owner)
        nftw (scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

void
test_init (int *argc, char ***argv)
{
    g_test_init (argc, argv, NULL);
    scratch = g_dir_make_tmp ("waveform-test-XXXXXX", NULL);
    scratch_owner = getpid ();
    g_assert_nonnull (scratch);
    g_assert_no_errno (g_chdir (scratch));
    g_assert_no_errno (atexit (remove_scratch));
}

char *
test_source_path (const char *relative)
{
    g_assert_nonnull (g_getenv ("WAVEFORM_SOURCE"));
    return g_build_filename (g_getenv ("WAVEFORM_SOURCE"), relative, NULL);
}

char *
test_corpus_path (const char *relative)
{
    g_autofree char *corpus = test_source_path ("../shared/corpus");

    if (g_file_test (corpus, G_FILE_TEST_IS_DIR))
        return g_build_filename (corpus, relative, NULL);
    g_test_skip ("../shared/corpus is absent");
    return NULL;
}

static int
compare_paths (gconstpointer a, gconstpointer b)
{
    return strcmp (*(char *const *) a, *(char *const *) b);
}

GStrv
test_list_folder (const char *folder, const char *suffix)
{
    g_autoptr (GDir) directory = g_dir_open (folder, 0, NULL);
    GPtrArray *paths = g_ptr_array_new ();
    const char *name;

    g_assert_nonnull (directory);
    while ((name = g_dir_read_name (directory)) != NULL) {
        if (g_str_has_suffix (name, suffix))
            g_ptr_array_add (paths, g_build_filename (folder, name, NULL));
    }
    g_ptr_array_sort (paths, compare_paths);
    g_ptr_array_add (paths, NULL);
    return (GStrv) g_ptr_array_free (paths, FALSE);
}

GBytes *
test_read_bytes (const char *path)
{
    g_autoptr (GError) error = NULL;
    char *content;
    gsize length;

    g_file_get_contents (path, &content, &length, &error);
    g_assert_no_error (error);
    return g_bytes_new_take (content, length);
}

char *
test_read_text (const char *path)
{
    g_autoptr (GBytes) bytes = test_read_bytes (path);

    return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

void
test_write_text (const char *path, const char *text)
{
    g_autoptr (GError) error = NULL;

    g_unlink (path);
    g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_NONE, 0666, &error);
    g_assert_no_error (error);
}

WfSet *
test_parse (const char *text)
{
    g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
    g_autoptr (GError) error = NULL;
    WfSet *set = wf_set_parse (bytes, NULL, NULL, &error);

    g_assert_no_error (error);
    return set;
}

WfSet *
test_load (const char *path, const char *controller)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GError) error = NULL;
    WfSet *set;

    if (controller != NULL)
        wf_read_options_set_controller (options, wf_controller_find (controller, NULL));
    set = wf_set_load (path, options, NULL, &error);
    g_assert_no_error (error);
    return set;
}

GBytes *
test_encode (const WfSet *set, WfFormat format)
{
    g_autoptr (GError) error = NULL;
    GBytes *bytes = wf_set_encode (set, format, NULL, NULL, &error);

    g_assert_no_error (error);
    return bytes;
}

char *
test_encode_text (const WfSet *set, WfFormat format)
{
    g_autoptr (GBytes) bytes = test_encode (set, format);

    return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

const WfFinding *
test_find_rule (const WfFindings *findings, const char *rule)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        if (g_str_equal (wf_finding_get_rule (wf_findings_get (findings, i)), rule))
            return wf_findings_get (findings, i);
    }
    return NULL;
}

void
test_run_free (TestRun *run)
{
    g_free (run->out);
    g_free (run->err);
    g_free (run);
}

TestRun *
test_spawn (const char *const *arguments)
{
    TestRun *run = g_new0 (TestRun, 1);
    g_autoptr (GError) error = NULL;
    int status;

    g_spawn_sync (NULL, (char **) arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &run->out,
                  &run->err, &status, &error);
    g_assert_no_error (error);
    /* A sanitizer's exit status would pass for that of a refused input. */
    if (!WIFEXITED (status) || strstr (run->err, "Sanitizer") != NULL ||
        strstr (run->err, "runtime error:") != NULL)
        g_error ("%s crashed: %s", arguments[0], run->err);
    run->status = WEXITSTATUS (status);
    return run;
}

void
test_assert_contains_at (const char *text, const char *part, gboolean wanted, const char *file,
                         int line)
{
    if (text == NULL || (strstr (text, part) != NULL) != wanted)
        g_error ("%s:%d: expected %s \"%s\" in:\n%s", file, line,
                 wanted ? "to find" : "not to find", part, text != NULL ? text : "(null)");
}
