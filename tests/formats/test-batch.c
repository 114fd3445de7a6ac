/* Converting many files in one call. */
#include "common.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

/* In its image, `frames` is at this address. 256 frames make a bad set. */
#define FRAMES_ADDRESS 0x133

static void
write_set (const char *path, guint frames)
{
    g_autofree char *folder = g_path_get_dirname (path);
    g_autofree char *xml = g_strdup_printf (
        SET ("controller='uc8176' mode='kw'",
             BAND ("", LUT ("ww", GROUP ("", "<phase level='gnd' frames='%u'/>")))),
        frames);

    g_assert_no_errno (g_mkdir_with_parents (folder, 0777));
    test_write_text (path, xml);
}

static void
assert_image (const char *path, guint frames)
{
    g_autoptr (GBytes) image = test_read_bytes (path);
    g_autofree char *hex = g_strdup_printf ("%02X", frames);

    assert_bytes_at (image, FRAMES_ADDRESS, hex);
}

static void
test_files_and_folders (void)
{
    g_autoptr (TestRun) run = NULL;

    write_set ("tree/a.xml", 1);
    write_set ("tree/deep/er/b.v2.XML", 2);
    write_set ("loose.xml", 3);
    write_set ("tree/.hidden.xml", 256);
    test_write_text ("tree/README.md", "Not a set.");
    g_assert_no_errno (symlink ("..", "tree/deep/loop"));
    g_assert_no_errno (mkfifo ("tree/pipe.xml", 0666));
    run = test_waveform ("convert", "tree", "loose.xml", "-d", "new/out", "--to", "otp");
    assert_status (run, 0);
    g_assert_true (g_str_has_suffix (run->err, "3 converted, 0 failed\n"));
    test_assert_lacks (run->err, "\r");
    assert_image ("new/out/a.bin", 1);
    assert_image ("new/out/deep/er/b.v2.bin", 2);
    assert_image ("new/out/loose.bin", 3);
}

static void
test_goes_on_past_a_bad_file (void)
{
    g_autoptr (TestRun) run = NULL;
    g_auto (GStrv) outputs = NULL;

    write_set ("mixed/a.xml", 1);
    write_set ("mixed/b.xml", 256);
    write_set ("mixed/c.xml", 3);
    run = test_waveform ("convert", "mixed", "absent.xml", "-d", "mixed-out", "--to", "otp");
    assert_status (run, 1);
    test_assert_contains (run->err, "mixed/b.xml:1: error: ");
    test_assert_contains (run->err, "absent.xml: error: ");
    g_assert_true (g_str_has_suffix (run->err, "2 converted, 2 failed\n"));
    assert_image ("mixed-out/a.bin", 1);
    assert_image ("mixed-out/c.bin", 3);
    outputs = test_list_folder ("mixed-out", "");
    g_assert_cmpuint (g_strv_length (outputs), ==, 2);
}

static void
test_threads_change_nothing (void)
{
    g_autoptr (TestRun) serial = NULL;
    g_autoptr (TestRun) parallel = NULL;

    for (guint frames = 180; frames < 280; frames++) {
        g_autofree char *path = g_strdup_printf ("many/%u-%u.xml", frames % 7, frames);

        write_set (path, frames);
    }
    serial = test_waveform ("convert", "many", "-d", "serial", "--to", "otp", "-j", "1");
    parallel = test_waveform ("convert", "many", "-d", "parallel", "--to", "otp", "-j", "8");
    test_assert_contains (parallel->err, "76 converted, 24 failed");
    g_assert_cmpstr (parallel->err, ==, serial->err);
    for (guint frames = 180; frames < 256; frames++) {
        g_autofree char *path = g_strdup_printf ("parallel/%u-%u.bin", frames % 7, frames);

        assert_image (path, frames);
    }
}

static void
test_two_inputs_for_one_output (void)
{
    g_autoptr (TestRun) run = NULL;

    write_set ("left/same.xml", 1);
    write_set ("left/other.xml", 1);
    write_set ("right/same.xml", 2);
    run = test_waveform ("convert", "left", "right", "-d", "clash", "--to", "hex");
    assert_status (run, 1);
    test_assert_contains (run->err, "left/same.xml");
    test_assert_contains (run->err, "right/same.xml");
    test_assert_contains (run->err, "clash/same.hex");
    g_assert_false (exists ("clash"));
}

static void
test_input_is_not_overwritten (void)
{
    static const char *const outputs[][2] = {
        { "-o", "own/set.xml" }, { "-o", "./own/../own/set.xml" },
        { "-o", "soft.xml" },    { "-o", "hard.xml" },
        { "-d", "own" },
    };
    g_autofree char *original = NULL;

    write_set ("own/set.xml", 5);
    original = test_read_text ("own/set.xml");
    g_assert_no_errno (symlink ("own/set.xml", "soft.xml"));
    g_assert_no_errno (link ("own/set.xml", "hard.xml"));
    for (guint i = 0; i < G_N_ELEMENTS (outputs); i++) {
        g_autoptr (TestRun) run =
            test_waveform ("convert", "own/set.xml", outputs[i][0], outputs[i][1], "--to", "xml");

        assert_status (run, 1);
        test_assert_contains (run->err, "overwrite the input own/set.xml");
        assert_text_file ("own/set.xml", original);
    }
}

static void
test_in_place (void)
{
    g_autofree char *tidied = NULL;

    write_set ("tidy/set.xml", 5);
    assert_succeeds (test_waveform ("convert", "tidy", "-d", "tidy", "--to", "xml", "--in-place"));
    tidied = test_read_text ("tidy/set.xml");
    test_assert_contains (tidied, "\n        <phase level=\"gnd\" frames=\"5\"/>\n");
}

static void
test_output_folder_inside_the_input (void)
{
    write_set ("nest/set.xml", 5);
    for (int i = 0; i < 2; i++) {
        g_autoptr (TestRun) run =
            test_waveform ("convert", "nest", "-d", "nest/out", "--to", "otp");

        test_assert_contains (run->err, "1 converted, 0 failed");
    }
}

static void
test_companion_is_no_input (void)
{
    g_autofree char *sample = sample_path ("gdem0122t61-partial");
    g_autoptr (TestRun) run = NULL;
    g_autofree char *xml = NULL;

    assert_succeeds (test_waveform ("convert", sample, "-d", "images", "--to", "otp"));
    run = test_waveform ("convert", "images", "-c", "ssd1681", "-d", "back", "--to", "xml");
    test_assert_contains (run->err, "1 converted, 0 failed");
    xml = test_read_text ("back/gdem0122t61-partial.xml");
    test_assert_contains (xml, "display-mode=\"2\"");
}

static void
test_folder_without_inputs (void)
{
    g_autoptr (TestRun) run = NULL;

    g_assert_no_errno (g_mkdir ("bare", 0777));
    run = test_waveform ("convert", "bare", "-d", "bare-out", "--to", "otp");
    assert_status (run, 1);
    test_assert_contains (run->err, "bare: error: the folder holds no file");
}

static void
test_quiet (void)
{
    g_autoptr (TestRun) run = NULL;

    write_set ("hush/a.xml", 1);
    run = test_waveform ("convert", "hush", "-d", "hush-out", "--to", "otp", "--quiet");
    assert_status (run, 0);
    g_assert_cmpstr (run->err, ==, "");
    assert_image ("hush-out/a.bin", 1);
}

/* Returns what the call printed to its standard error, which is a new terminal. */
static char *
run_on_terminal (const char *const *call)
{
    const int master = posix_openpt (O_RDWR | O_NOCTTY);
    GString *screen = g_string_new (NULL);
    char chunk[256];
    int terminal;
    int status;
    GPid child;

    g_assert_no_errno (master);
    g_assert_no_errno (grantpt (master));
    g_assert_no_errno (unlockpt (master));
    terminal = g_open (ptsname (master), O_RDWR | O_NOCTTY, 0);
    g_assert_true (g_spawn_async_with_fds (NULL, (char **) call, NULL, G_SPAWN_DO_NOT_REAP_CHILD,
                                           NULL, NULL, &child, -1, -1, terminal, NULL));
    close (terminal);
    for (ssize_t got; (got = read (master, chunk, sizeof chunk)) > 0;)
        g_string_append_len (screen, chunk, got);
    close (master);
    g_assert_cmpint (waitpid (child, &status, 0), ==, child);
    g_assert_cmpint (status, ==, 0);
    return g_string_free (screen, FALSE);
}

static void
test_progress_on_a_terminal (void)
{
    g_autofree char *screen = NULL;

    write_set ("shown/a.xml", 1);
    write_set ("shown/b.xml", 2);
    write_set ("shown/c.xml", 3);
    screen = run_on_terminal ((const char *const[]){ g_getenv ("WAVEFORM"), "convert", "shown",
                                                     "-d", "shown-out", "--to", "otp", NULL });
    test_assert_contains (screen, "\r\033[K1/3");
    g_assert_true (g_str_has_suffix (screen, "\r\033[K3 converted, 0 failed\r\n"));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/batch/files-and-folders", test_files_and_folders);
    g_test_add_func ("/batch/goes-on-past-a-bad-file", test_goes_on_past_a_bad_file);
    g_test_add_func ("/batch/threads-change-nothing", test_threads_change_nothing);
    g_test_add_func ("/batch/two-inputs-for-one-output", test_two_inputs_for_one_output);
    g_test_add_func ("/batch/input-is-not-overwritten", test_input_is_not_overwritten);
    g_test_add_func ("/batch/in-place", test_in_place);
    g_test_add_func ("/batch/output-folder-inside-the-input", test_output_folder_inside_the_input);
    g_test_add_func ("/batch/companion-is-no-input", test_companion_is_no_input);
    g_test_add_func ("/batch/folder-without-inputs", test_folder_without_inputs);
    g_test_add_func ("/batch/quiet", test_quiet);
    g_test_add_func ("/batch/progress-on-a-terminal", test_progress_on_a_terminal);
    return g_test_run ();
}
