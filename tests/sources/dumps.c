/* Images as text, as real tools and people write them. */
#include "common.h"

/* Each makes dump.txt from image.bin, with a shell. */
typedef struct {
    const char *name;
    const char *command;
    const char *messages;
    gboolean is_refused;
} Dump;

/* clang-format off */
static const Dump dumps[] = {
    { "xxd", "xxd image.bin", "" },
    { "xxd-squeezed", "xxd -a -u -g1 image.bin", "" },
    { "xxd-plain", "xxd -p image.bin", "" },
    { "xxd-array", "xxd -i image.bin", "" },
    { "unbroken", "xxd -p image.bin | tr -d '\\n'", "" },
    { "hexdump-canonical", "hexdump -C image.bin", "" },
    { "hexdump-words", "hexdump image.bin", "" },
    { "od", "od -Ax -tx1z image.bin", "" },
    { "utf-16", "xxd image.bin | sed 's/$/\\r/' | iconv -t UTF-16", "" },
    { "serial", "echo 'rst:0x1 boot'; xxd -g1 image.bin | cut -c5-57 | sed 's/^/10:01:02.345 -> /'; echo done", "" },
    { "colours", "printf 'x\\000\\n'; xxd -g1 image.bin | cut -c5-57 | sed 's/.*/\\x1b[0;32mI (31) otp: &\\x1b[0m/'", "" },
    { "labels", "xxd -i < image.bin | sed 's/0x0/0x/g; 1~20i Next part:'", "" },
    { "dummy", "echo 00; xxd -p image.bin", "[dummy-byte]" },
    { "dummy-line", "echo 'dummy: FF'; xxd image.bin", "[dummy-byte]" },
    { "dummy-in-place", "(printf x; head -c 4095 image.bin) | xxd", "dummy byte\n--fill-gaps", TRUE },
    { "missing", "xxd image.bin | sed 5d", ":5: error\n16 bytes are missing", TRUE },
    { "repeated", "xxd image.bin | sed 5p", ":6: error\ngives this address too", TRUE },
    { "typo", "xxd -p image.bin | sed '3s/.$/g/'", ":3: error\nnot a byte", TRUE },
    { "lost-digit", "xxd -p image.bin | sed '3s/.$//'", ":3: error\nodd count", TRUE },
    { "open-run", "hexdump -C image.bin | sed '$d'", "cut short", TRUE },
    { "decimal", "echo 10, 5, 20, 0, 1", "decimal or hex", TRUE },
};
/* clang-format on */

static void
shell (const char *command)
{
    g_autoptr (TestRun) run = test_run ("sh", "-c", command);

    g_assert_cmpstr (run->err, ==, "");
    g_assert_cmpint (run->status, ==, 0);
}

static void
make_image (const char *sample)
{
    g_autofree char *path = test_source_path (sample);
    g_autoptr (WfSet) set = test_load (path, NULL);

    g_assert_true (wf_set_save (set, "image.bin", WF_FORMAT_OTP, NULL, NULL, NULL));
}

static void
test_dump (gconstpointer data)
{
    const Dump *dump = data;
    g_autofree char *command = g_strdup_printf ("rm -f out.bin; (%s) > dump.txt", dump->command);
    g_autoptr (TestRun) run = NULL;

    make_image ("samples/gdew042z15-full.xml");
    shell (command);
    run = run_waveform ("convert dump.txt -c uc8176 -o out.bin");
    assert_lines (run->err, dump->messages);
    g_assert_cmpint (run->status, ==, dump->is_refused);
    shell (dump->is_refused ? "test ! -e out.bin" : "cmp image.bin out.bin");
}

static void
test_dummy_without_check_code (void)
{
    g_autoptr (TestRun) run = NULL;

    make_image ("samples/gdem0122t61-full.xml");
    shell ("(printf x; cat image.bin) > long.bin");
    run = run_waveform ("convert long.bin -c ssd1681 -o out.bin");
    test_assert_contains (run->err, "[dummy-byte]");
    shell ("cmp image.bin out.bin");
}

static void
test_blank_images_load (void)
{
    static const char *const texts[] = { "<4*FF>", "0000: FF FF FF FF\n",
                                         ":04000000FFFFFFFF00\n:00000001FF\n",
                                         "S1070000FFFFFFFFFC\nS9030000FC\n" };

    for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
        g_autoptr (GBytes) image = NULL;

        write_fixture ("blank.txt", texts[i]);
        image = wf_image_load ("blank.txt", NULL, NULL);
        g_assert_cmpmem (g_bytes_get_data (image, NULL), (int) g_bytes_get_size (image),
                         "\xFF\xFF\xFF\xFF", 4);
    }
}

static void
test_corpus (void)
{
    static const char *const files[][4] = {
        { "uc8179-kw.log.txt", "uc8179", "uc8179-kw.bin", "suggests uc8179 [" },
        { "spd1656-acep.hexdump.txt", "spd1656", "spd1656-acep.bin", "spd1656" },
        { "uc8176-kw.damaged.txt", "uc8176", NULL, "the dump is damaged" },
        { "uc8176-kwr.damaged.txt", "uc8176", NULL, "the dump is damaged" },
    };
    g_autofree char *folder = test_corpus_path ("images");

    for (guint i = 0; folder != NULL && i < G_N_ELEMENTS (files); i++) {
        g_autofree char *path = g_build_filename (folder, files[i][0], NULL);
        g_autofree char *binary = g_build_filename (folder, files[i][2], NULL);
        g_autoptr (TestRun) info = test_waveform ("info", path);
        g_autoptr (TestRun) run =
            test_waveform ("convert", path, "-c", files[i][1], "-o", "out.bin");
        g_autoptr (TestRun) compared = test_run ("cmp", binary, "out.bin");

        test_assert_contains (info->err, files[i][3]);
        g_assert_cmpint (run->status, ==, files[i][2] == NULL);
        if (files[i][2] != NULL)
            g_assert_cmpint (compared->status, ==, 0);
        else
            test_assert_contains (run->err, "4092 bytes");
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (dumps); i++) {
        g_autofree char *path = g_strconcat ("/dumps/", dumps[i].name, NULL);

        g_test_add_data_func (path, &dumps[i], test_dump);
    }
    g_test_add_func ("/dumps/dummy-without-check-code", test_dummy_without_check_code);
    g_test_add_func ("/dumps/blank", test_blank_images_load);
    g_test_add_func ("/dumps/corpus", test_corpus);
    return g_test_run ();
}
