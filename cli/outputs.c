/* Where a batch writes, and whether that is safe. */
#include "cli.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static char *
output_in (const char *folder, const CliFile *input, const char *ending)
{
    const char *dot = strrchr (input->relative, '.');
    const gboolean has_ending = dot != NULL && dot != input->relative && strchr (dot, '/') == NULL;
    g_autofree char *stem = has_ending ? g_strndup (input->relative, dot - input->relative)
                                       : g_strdup (input->relative);
    g_autofree char *name = g_strconcat (stem, ending, NULL);

    return g_build_filename (folder, name, NULL);
}

GPtrArray *
cli_name_outputs (const GArray *inputs, const char *folder, const char *ending, const char *file)
{
    GPtrArray *outputs = g_ptr_array_new_with_free_func (g_free);

    for (guint i = 0; i < inputs->len; i++)
        g_ptr_array_add (outputs,
                         folder != NULL
                             ? output_in (folder, &g_array_index (inputs, CliFile, i), ending)
                             : g_strdup (file));
    return outputs;
}

/* Names a file that exists by what it is, so that links and other spellings match. */
static char *
identity_of (const char *path)
{
    struct stat status;

    if (stat (path, &status) != 0 || !S_ISREG (status.st_mode))
        return NULL;
    return g_strdup_printf ("%llx:%llx", (unsigned long long) status.st_dev,
                            (unsigned long long) status.st_ino);
}

static void
index_input (GHashTable *by_identity, const char *path)
{
    char *identity = identity_of (g_str_equal (path, "-") ? "/dev/stdin" : path);

    if (identity != NULL)
        g_hash_table_insert (by_identity, identity, (char *) path);
}

static GHashTable *
index_inputs (const GArray *inputs, const char *other_input)
{
    GHashTable *by_identity = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < inputs->len; i++)
        index_input (by_identity, g_array_index (inputs, CliFile, i).path);
    if (other_input != NULL)
        index_input (by_identity, other_input);
    return by_identity;
}

gboolean
cli_outputs_are_safe (const GArray *inputs, const GPtrArray *outputs, const char *other_input,
                      CliInPlace in_place)
{
    g_autoptr (GHashTable) writers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr (GHashTable) by_identity = NULL;
    gboolean safe = TRUE;

    for (guint i = 0; i < inputs->len; i++) {
        char *input = g_array_index (inputs, CliFile, i).path;
        const char *output = outputs->pdata[i];
        char *identity = g_str_equal (output, "-") ? NULL : identity_of (output);
        char *key = identity != NULL ? identity : g_strdup (output);
        const char *rival = g_hash_table_lookup (writers, key);
        g_autoptr (WfFindings) findings = wf_findings_new ();
        const char *victim;

        if (identity != NULL && by_identity == NULL)
            by_identity = index_inputs (inputs, other_input);
        victim = identity != NULL ? g_hash_table_lookup (by_identity, identity) : NULL;
        if (rival != NULL)
            cli_add_error (findings,
                           _ ("this and %s would both write %s; rename one, or give them apart"),
                           rival, output);
        else if (victim != NULL &&
                 !(in_place == CLI_IN_PLACE_GIVEN && cli_same_file (victim, input)))
            cli_add_error (findings,
                           in_place == CLI_IN_PLACE_OFFERED
                               ? _ ("the output would overwrite the input %s; choose another, or "
                                    "say --in-place")
                               : _ ("the output would overwrite the input %s; choose another"),
                           victim);
        g_hash_table_replace (writers, key, input);
        cli_print_findings (findings, input, WF_SEVERITY_NOTE);
        safe &= wf_findings_get_length (findings) == 0;
    }
    return safe;
}

gboolean
cli_make_folder_for (const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname (path);
    int cause;

    if (g_file_test (folder, G_FILE_TEST_IS_DIR) || g_mkdir_with_parents (folder, 0777) == 0)
        return TRUE;
    cause = errno;
    g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (cause),
                 _ ("cannot make the folder %s: %s"), folder, g_strerror (cause));
    return FALSE;
}
