/* Faults that fuzzing found, each with its right result. */
#include "fuzz.h"
#include "support.h"

#include <string.h>
#include <waveform-ink.h>

typedef struct {
    const char *name, *text, *bytes;
} Dump;

/* clang-format off */
static const Dump dumps[] = {
    { "time-stamps", "12:00:01.250 -> 0000: 61 62\n12:00:01.260 -> 0002: 63 64\n", "abcd" },
    { "column-with-semicolon", "00000000: 3b33 326d 5b20 2031  ;32m[  1\n", ";32m[  1" },
    { "column-like-a-byte", "00000000: 2c31 32  ,12\n", ",12" },
};
/* clang-format on */

static GBytes *
bytes_of (const char *text)
{
    return g_bytes_new (text, strlen (text));
}

static void
test_dump (gconstpointer data)
{
    const Dump *dump = data;
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) image = NULL;

    test_write_text ("dump.txt", dump->text);
    image = wf_image_load ("dump.txt", NULL, &error);
    g_assert_no_error (error);
    g_assert_cmpmem (g_bytes_get_data (image, NULL), (int) g_bytes_get_size (image), dump->bytes,
                     (int) strlen (dump->bytes));
}

static void
test_long_name_in_mark (void)
{
    g_autoptr (GString) text = g_string_new (
        "// waveform-set: controller=uc8176\n// waveform-band: registers=20:a name=x");
    g_autoptr (WfScan) scan = NULL;

    for (guint i = 0; i < 200; i++)
        g_string_append (text, "é");
    test_write_text ("marks.c", text->str);
    scan = wf_scan_load ("marks.c", NULL, NULL);
    g_assert_true (g_str_has_prefix (wf_table_get_name (wf_scan_get_table (scan, 0)), "xéé"));
    fuzz_check_text (wf_table_get_name (wf_scan_get_table (scan, 0)));
}

static void
test_empty_table (void)
{
    g_autofree char *path = test_source_path ("tests/fuzz/seeds/empty-lut.overlay");
    g_autoptr (GError) error = NULL;

    g_assert_null (wf_set_load (path, NULL, NULL, &error));
    test_assert_contains (error->message, "full.lut has 0 bytes");
}

/* Or the other band's LUTs would stay in the chip, and play. */
static void
test_empty_band_of_another_mode (void)
{
    g_autoptr (WfSet) set = test_parse (
        "<waveform-set version='1' controller='uc8176' mode='kw'><band up-to='30'><lut name='kw'>"
        "<group><phase level='vdh' frames='2'/></group></lut></band><band "
        "mode='kwr'/></waveform-set>");
    g_autofree char *tables = test_encode_text (set, WF_FORMAT_C);

    test_assert_contains (tables, "mode=kwr registers=20:vcom,21:ww,22:red,23:white,24:black");
}

static void
test_ink_message (void)
{
    g_autoptr (GBytes) table = bytes_of ("from,to,L\n\"a\nb\033\",w,1\n");
    g_autoptr (GError) error = NULL;

    g_assert_null (wf_readings_parse (table, 0, &error));
    test_assert_contains (error->message, "\"a b \" is not a colour");
}

static void
test_bad_xyz (void)
{
    static const char *const cases[][3] = {
        { "XYZ_X XYZ_Y OTHER", "3 3 3", "one of XYZ_X and XYZ_Z is missing" },
        { "XYZ_X XYZ_Y XYZ_Z", "190 1 1", "no real colour" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autofree char *text = g_strdup_printf (
            "CGATS.17\nNUMBER_OF_FIELDS 4\nBEGIN_DATA_FORMAT\nSAMPLE_NAME %s\nEND_DATA_FORMAT\n"
            "NUMBER_OF_SETS 1\nBEGIN_DATA\nKK %s\nEND_DATA\n",
            cases[i][0], cases[i][1]);
        g_autoptr (GBytes) table = bytes_of (text);
        g_autoptr (GError) error = NULL;

        g_assert_null (wf_readings_parse (table, 0, &error));
        test_assert_contains (error->message, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (dumps); i++) {
        g_autofree char *path = g_strconcat ("/found/dump/", dumps[i].name, NULL);

        g_test_add_data_func (path, &dumps[i], test_dump);
    }
    g_test_add_func ("/found/long-name-in-mark", test_long_name_in_mark);
    g_test_add_func ("/found/empty-table", test_empty_table);
    g_test_add_func ("/found/empty-band-of-another-mode", test_empty_band_of_another_mode);
    g_test_add_func ("/found/ink-message", test_ink_message);
    g_test_add_func ("/found/bad-xyz", test_bad_xyz);
    return g_test_run ();
}
