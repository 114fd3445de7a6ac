/* Whatever goes wrong in a write, each earlier file stays whole. */
#include "fixtures.h"

#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const char *name;
    const char *command;
} Job;

static const Job jobs[] = {
    { "set", "convert one.xml -o out/a.xml" },
    { "new", "new -p GDEW042Z15 --force -o out/a.xml" },
    { "retarget", "retarget one.xml --to-controller ssd1681 --force -o out/a.h" },
    { "batch", "convert one.xml two.xml -j1 -d out --to otp" },
#ifdef WITH_PLOT
    { "plots", "plot one.xml two.xml -d out --to png --size 400x300" },
#endif
#ifdef WITH_BRIDGE
    { "trial", "trial one.xml --port virtual --trace out/a.regs --snapshot out/a.png" },
    { "read", "read --port virtual --image one.xml -c uc8176 -o out/a.bin" },
#endif
#ifdef WITH_INK
    { "balance", "balance one.xml -o out/a.xml" },
    { "derive", "derive one.xml --factors 9:2,1 -o out/a.xml" },
    { "simulate", "simulate one.xml --size 32x32 --plot out/a.svg --preview out/a.png" },
    { "sweep", "sweep one.xml --vary vcom=-1,-1.5 -d out --write-table out/a.csv" },
    { "calibrate", "calibrate trains.csv -o out/a.json" },
#endif
};

static TestRun *
run_on_bad_disk (const char *fault, const char *before, const char *command)
{
    return run_shell ("(%s BAD_DISK='%s' LD_PRELOAD=$BAD_DISK_MODULE "
                      "ASAN_OPTIONS=verify_asan_link_order=0 exec waveform %s) || exit",
                      before, fault, command);
}

/* Gives how many files are still the earlier ones. Each of the others must be the whole new one. */
static guint
count_kept (GHashTable *earlier, GHashTable *wanted)
{
    g_autoptr (GHashTable) present = read_folder ("out");
    GHashTableIter each;
    gpointer name;
    gpointer content;
    guint count = 0;

    g_assert_cmpuint (g_hash_table_size (present), ==, g_hash_table_size (earlier));
    for (g_hash_table_iter_init (&each, present);
         g_hash_table_iter_next (&each, &name, &content);) {
        if (g_bytes_equal (content, g_hash_table_lookup (earlier, name)))
            count++;
        else
            g_assert_true (g_bytes_equal (content, g_hash_table_lookup (wanted, name)));
    }
    return count;
}

static void
assert_refused (TestRun *run, const char *cause)
{
    g_autofree char *pattern =
        g_strdup_printf ("error: cannot write (out/|the temporary).*%s \\[file\\]", cause);

    if (run->status != 1 || !g_regex_match_simple (pattern, run->err, 0, 0))
        g_error ("expected %s, but got status %d and:\n%s", pattern, run->status, run->err);
    test_run_free (run);
}

static void
assert_killed (TestRun *run)
{
    g_assert_cmpint (run->status, ==, 128 + SIGKILL);
    test_run_free (run);
}

static void
fail_at_each_file (const char *command, GHashTable *earlier, GHashTable *wanted)
{
    const guint n_files = g_hash_table_size (earlier);

    for (guint i = 0; i < n_files; i++) {
        g_autofree char *full = g_strdup_printf ("full %u", i);
        g_autofree char *kill = g_strdup_printf ("kill %u", i);

        assert_refused (run_on_bad_disk (full, "cp earlier/* out;", command),
                        "No space left on device");
        g_assert_cmpuint (count_kept (earlier, wanted), ==, n_files - i);
        assert_killed (run_on_bad_disk (kill, "cp earlier/* out;", command));
        g_assert_cmpuint (count_kept (earlier, wanted), ==, n_files - i);
    }
}

static void
test_job (gconstpointer data)
{
    const char *command = ((const Job *) data)->command;
    g_autoptr (GHashTable) wanted = NULL;
    g_autoptr (GHashTable) earlier = NULL;

    must_run ("rm -rf out earlier; mkdir out; waveform %s", command);
    wanted = read_folder ("out");
    must_run ("for file in out/*; do echo >>$file; done; cp -r out earlier");
    earlier = read_folder ("out");
    assert_refused (run_on_bad_disk ("", "chmod a-w out;", command),
                    "its folder takes no new file: Permission denied");
    assert_refused (run_on_bad_disk ("", "chmod u+w out; ulimit -f 0;", command), "File too large");
    assert_refused (run_on_bad_disk ("sync", "", command), "Input/output error");
    g_assert_cmpuint (count_kept (earlier, wanted), ==, g_hash_table_size (earlier));
    fail_at_each_file (command, earlier, wanted);
    g_free (output_of (run_on_bad_disk ("", "", command)));
    g_assert_cmpuint (count_kept (earlier, wanted), ==, 0);
}

/* An image beside the companion of another would play its bands in the wrong display modes. */
static void
test_image_and_companion_stay_a_pair (void)
{
    static const char command[] = "convert \"$WAVEFORM_SOURCE\"/samples/gdem0122t61-partial.xml "
                                  "-o out/a.bin";
    g_autoptr (GHashTable) earlier = NULL;

    must_run ("rm -rf out; mkdir out; waveform %s; waveform convert "
              "\"$WAVEFORM_SOURCE\"/samples/gdem0122t61-full.xml -o out/a.bin",
              command);
    earlier = read_folder ("out");
    g_assert_cmpuint (g_hash_table_size (earlier), ==, 2);
    assert_refused (run_on_bad_disk ("full 0", "", command), "No space left on device");
    assert_refused (run_on_bad_disk ("full 1", "", command), "No space left on device");
    assert_refused (run_on_bad_disk ("full 1 named", "", command), "No space left on device");
    assert_killed (run_on_bad_disk ("kill 1", "", command));
    assert_refused (run_on_bad_disk ("", "chmod a-w out/a.bin.regs;", command), "denied");
    g_assert_cmpuint (count_kept (earlier, earlier), ==, 2);
}

static void
test_no_part_of_a_new_file (void)
{
    static const char command[] = "convert one.xml -o out/a.bin";

    must_run ("rm -rf out; mkdir out");
    assert_killed (run_on_bad_disk ("kill 0", "", command));
    assert_refused (run_on_bad_disk ("full 0", "", command), "No space left on device");
    assert_refused (run_on_bad_disk ("full 0 named", "", command), "No space left on device");
    must_run ("rmdir out");
}

static void
test_named_draft (void)
{
    static const char command[] = "convert one.xml -o out/a.xml";

    must_run ("rm -rf out; mkdir out; cp two.xml out/a.xml");
    assert_killed (run_on_bad_disk ("kill 0 named", "", command));
    must_run ("cmp two.xml out/a.xml; rm out/.waveform-*");
    g_free (output_of (run_on_bad_disk ("named", "", command)));
    must_run ("cmp one.xml out/a.xml; rm out/a.xml; rmdir out");
}

static void
test_owner_and_permissions (void)
{
    const uid_t owner = geteuid () == 0 ? 12345 : geteuid ();
    struct stat status;

    must_run ("rm -rf out; mkdir out; umask 027; waveform convert one.xml -o out/new.xml; "
              "cp two.xml out/old.xml; chmod 604 out/old.xml; chown %u out/old.xml; "
              "waveform convert one.xml -o out/old.xml; cmp one.xml out/old.xml",
              owner);
    g_assert_no_errno (stat ("out/new.xml", &status));
    g_assert_cmphex (status.st_mode & 0777, ==, 0640);
    g_assert_no_errno (stat ("out/old.xml", &status));
    g_assert_cmphex (status.st_mode & 0777, ==, 0604);
    g_assert_cmpuint (status.st_uid, ==, owner);
}

static void
test_full_standard_output (void)
{
    static const char *const commands[] = { "convert one.xml --to c -o -", "info one.xml --json",
                                            "info one.xml" };

    for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
        g_autoptr (TestRun) run = run_shell ("waveform %s >/dev/full", commands[i]);

        g_assert_cmpint (run->status, ==, 1);
        test_assert_contains (run->err, "cannot write to standard output: No space left");
    }
}

#ifdef WITH_PLOT
static void
test_no_temporary_folder (void)
{
    assert_refused (run_shell ("TMPDIR=missing waveform plot one.xml -o one.svg"),
                    "No such file or directory");
}
#endif

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    must_run ("waveform new -p GDEW042Z15 -m kw -o one.xml; waveform new -p GDEW075T8 -o two.xml");
    test_write_text ("trains.csv",
                     "train,L\nD,70\nDD,61\nDDD,52\nDDDD,45\nDDDDDD,34\nDDDDDDDD,28\n");
    for (guint i = 0; i < G_N_ELEMENTS (jobs); i++) {
        g_autofree char *name = g_strconcat ("/disk/", jobs[i].name, NULL);

        g_test_add_data_func (name, &jobs[i], test_job);
    }
    g_test_add_func ("/disk/image-and-companion", test_image_and_companion_stay_a_pair);
    g_test_add_func ("/disk/no-part-of-a-new-file", test_no_part_of_a_new_file);
    g_test_add_func ("/disk/named-draft", test_named_draft);
    g_test_add_func ("/disk/owner-and-permissions", test_owner_and_permissions);
    g_test_add_func ("/disk/full-standard-output", test_full_standard_output);
#ifdef WITH_PLOT
    g_test_add_func ("/disk/no-temporary-folder", test_no_temporary_folder);
#endif
    return g_test_run ();
}
