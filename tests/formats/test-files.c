/* A file is replaced whole, or left as it was. */
#include "common.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static gboolean
replace_text (const char *path, const char *text, GError **error)
{
    g_autoptr (GBytes) content = bytes_from_text (text);

    return wf_file_replace (path, content, error);
}

static void
test_failed_write_leaves_the_old_file (void)
{
    g_autofree char *long_text = repeated ("new ", 1000);
    g_autoptr (GError) error = NULL;
    g_auto (GStrv) files = NULL;
    struct rlimit usual;

    g_assert_no_errno (g_mkdir ("full", 0777));
    test_write_text ("full/old.txt", "old");
    g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &usual));
    g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 1000, usual.rlim_max }));
    replace_text ("full/old.txt", long_text, &error);
    replace_text ("full/new.txt", long_text, NULL);
    g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &usual));
    g_assert_error (error, WF_ERROR, WF_ERROR_FILE);
    assert_text_file ("full/old.txt", "old");
    files = test_list_folder ("full", "");
    g_assert_cmpuint (g_strv_length (files), ==, 1);
}

static void
test_permissions_are_kept (void)
{
    GStatBuf status;

    test_write_text ("private.txt", "old");
    g_assert_no_errno (g_chmod ("private.txt", 0640));
    g_assert_true (replace_text ("private.txt", "new", NULL));
    g_assert_no_errno (g_stat ("private.txt", &status));
    g_assert_cmphex (status.st_mode & 0777, ==, 0640);
    assert_text_file ("private.txt", "new");
}

static void
test_links_are_followed (void)
{
    g_assert_no_errno (g_mkdir ("links", 0777));
    g_assert_no_errno (symlink ("target.txt", "links/link.txt"));
    g_assert_true (replace_text ("links/link.txt", "first", NULL));
    assert_text_file ("links/target.txt", "first");
    g_assert_true (replace_text ("links/link.txt", "second", NULL));
    assert_text_file ("links/target.txt", "second");
    g_assert_true (g_file_test ("links/link.txt", G_FILE_TEST_IS_SYMLINK));
}

static void
test_unwritable_paths (void)
{
    static const char *const paths[] = { "absent/file.txt", "folder", "loop" };

    g_assert_no_errno (g_mkdir ("folder", 0777));
    g_assert_no_errno (symlink ("loop", "loop"));
    for (guint i = 0; i < G_N_ELEMENTS (paths); i++) {
        g_autoptr (GError) error = NULL;

        g_assert_false (replace_text (paths[i], "text", &error));
        g_assert_error (error, WF_ERROR, WF_ERROR_FILE);
        test_assert_contains (error->message, paths[i]);
    }
}

static void
assert_load_fails (const char *path, int code, const char *hint)
{
    g_autoptr (GError) error = NULL;

    g_assert_null (wf_set_load (path, NULL, NULL, &error));
    g_assert_error (error, WF_ERROR, code);
    test_assert_contains (error->message, hint);
}

static void
test_unreadable_inputs (void)
{
    test_write_text ("empty.xml", "");
    test_write_text ("huge.xml", "");
    g_assert_no_errno (truncate ("huge.xml", (32 << 20) + 1));
    test_write_text ("letter.txt", "Dear reader,\n");
    assert_load_fails ("absent.xml", WF_ERROR_FILE, "cannot read");
    assert_load_fails ("empty.xml", WF_ERROR_INVALID, "empty");
    assert_load_fails ("huge.xml", WF_ERROR_INVALID, "32 MiB");
    assert_load_fails ("letter.txt", WF_ERROR_INVALID, "not an XML set");
}

static void
test_format_is_told_by_content (void)
{
    g_autoptr (WfSet) bands = load_sample ("gdew042z15-red");
    g_autoptr (WfSet) set = wf_set_extract_band (bands, 1);
    g_autoptr (GBytes) expected = test_encode (set, WF_FORMAT_OTP);

    for (WfFormat format = WF_FORMAT_XML; format <= WF_FORMAT_REGS; format++) {
        g_autoptr (WfSet) reread = NULL;
        g_autoptr (GBytes) image = NULL;
        g_autofree char *band =
            hex_of ((const guint8 *) g_bytes_get_data (expected, NULL) + 256, 256);

        g_assert_true (wf_set_save (set, "nameless", format, NULL, NULL, NULL));
        reread = test_load ("nameless", "uc8176");
        image = test_encode (reread, WF_FORMAT_OTP);
        assert_bytes_at (image, 256, band);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/files/failed-write", test_failed_write_leaves_the_old_file);
    g_test_add_func ("/files/permissions-are-kept", test_permissions_are_kept);
    g_test_add_func ("/files/links-are-followed", test_links_are_followed);
    g_test_add_func ("/files/unwritable-paths", test_unwritable_paths);
    g_test_add_func ("/files/unreadable-inputs", test_unreadable_inputs);
    g_test_add_func ("/files/format-is-told-by-content", test_format_is_told_by_content);
    return g_test_run ();
}
