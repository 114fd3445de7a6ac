/* Finding the inputs of a batch. */
#include "cli.h"

#include <string.h>
#include <sys/stat.h>

typedef struct {
    GArray *files;
    struct stat skipped;
    gboolean has_skipped;
    gboolean failed;
} Search;

static void
file_clear (gpointer data)
{
    CliFile *file = data;

    g_free (file->path);
    g_free (file->relative);
}

static void
add_file (GArray *files, const char *path, const char *relative)
{
    const CliFile file = { g_strdup (path), g_strdup (relative) };

    g_array_append_val (files, file);
}

static gboolean
is_input (const char *name)
{
    g_autofree char *stem = NULL;

    if (!g_str_has_suffix (name, WF_COMPANION_SUFFIX))
        return wf_format_is_found_in_folders (wf_format_for_path (name));
    stem = g_strndup (name, strlen (name) - strlen (WF_COMPANION_SUFFIX));
    return !wf_format_is_image (wf_format_for_path (stem));
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
    return strcmp (*(char *const *) a, *(char *const *) b);
}

static GPtrArray *
list_names (Search *search, const char *folder)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (GDir) directory = g_dir_open (folder, 0, &error);
    GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
    const char *name;

    if (directory == NULL) {
        search->failed = cli_fail (folder, error) != CLI_OK;
        return names;
    }
    while ((name = g_dir_read_name (directory)) != NULL) {
        if (name[0] != '.')
            g_ptr_array_add (names, g_strdup (name));
    }
    g_ptr_array_sort (names, compare_names);
    return names;
}

static gboolean
is_folder_to_enter (const Search *search, const char *path)
{
    struct stat status;

    return lstat (path, &status) == 0 && S_ISDIR (status.st_mode) &&
           !(search->has_skipped && status.st_dev == search->skipped.st_dev &&
             status.st_ino == search->skipped.st_ino);
}

/* Reading a pipe or a device that merely lies in the folder could wait for ever. */
static gboolean
is_special (const char *path)
{
    struct stat status;

    return stat (path, &status) == 0 && !S_ISREG (status.st_mode);
}

/* Links to folders are not followed, so the search ends. */
static void
search_folder (Search *search, const char *root)
{
    GQueue waiting = G_QUEUE_INIT;

    for (g_queue_push_tail (&waiting, g_strdup ("")); waiting.length > 0;) {
        g_autofree char *inside = g_queue_pop_head (&waiting);
        g_autofree char *folder = g_build_filename (root, inside, NULL);
        g_autoptr (GPtrArray) names = list_names (search, folder);

        for (guint i = 0; i < names->len; i++) {
            g_autofree char *relative = g_build_filename (inside, names->pdata[i], NULL);
            g_autofree char *path = g_build_filename (root, relative, NULL);

            if (is_folder_to_enter (search, path))
                g_queue_push_tail (&waiting, g_steal_pointer (&relative));
            else if (is_input (names->pdata[i]) && !is_special (path))
                add_file (search->files, path, relative);
        }
    }
}

GArray *
cli_list_files (char **inputs, const char *skipped_folder, gboolean *failed)
{
    Search search = { .files = g_array_new (FALSE, FALSE, sizeof (CliFile)) };

    g_array_set_clear_func (search.files, file_clear);
    search.has_skipped = skipped_folder != NULL && stat (skipped_folder, &search.skipped) == 0;
    for (; *inputs != NULL; inputs++) {
        g_autofree char *name = g_path_get_basename (*inputs);
        g_autoptr (WfFindings) findings = NULL;
        const guint before = search.files->len;

        if (!g_file_test (*inputs, G_FILE_TEST_IS_DIR))
            add_file (search.files, *inputs, name);
        else
            search_folder (&search, *inputs);
        if (search.files->len > before)
            continue;
        findings = wf_findings_new ();
        cli_add_error (
            findings, _ ("the folder holds no file that ends in .xml, .bin, .hex, .srec or .regs"));
        cli_print_findings (findings, *inputs, WF_SEVERITY_NOTE);
        search.failed = TRUE;
    }
    *failed = search.failed;
    return search.files;
}
