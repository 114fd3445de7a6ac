/* waveform plot */
#include "fixtures.h"

#include <glib/gstdio.h>

#define assert_plot(status, message, ...)                                                          \
    assert_run (test_waveform ("plot", __VA_ARGS__), status, message)

static void
assert_run (TestRun *result, int status, const char *message)
{
    g_autoptr (TestRun) run = result;

    if (message != NULL)
        test_assert_contains (run->err, message);
    else
        g_assert_cmpstr (run->err, ==, "");
    g_assert_cmpint (run->status, ==, status);
}

static void
assert_starts (const char *path, const char *magic)
{
    g_autofree char *content = NULL;

    g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
    g_assert_true (g_str_has_prefix (content, magic));
}

static void
test_formats (void)
{
    g_autoptr (TestRun) piped = test_waveform ("plot", "simple.xml", "-o", "-", "--to", "svg");
    g_autofree char *saved = NULL;

    assert_plot (0, NULL, "simple.xml", "-o", "a.svg");
    assert_plot (0, NULL, "simple.xml", "-o", "a.PNG");
    assert_plot (0, NULL, "simple.xml", "-o", "a.out", "--to", "pdf");
    assert_starts ("a.PNG", "\x89PNG");
    assert_starts ("a.out", "%PDF");
    saved = test_read_text ("a.svg");
    g_assert_cmpstr (piped->out, ==, saved);
}

static void
test_options (void)
{
    static const char *const wanted[] = { "Review", "pixel voltage", "running impulse",
                                          "simple.xml, band 0", "250" };
    g_autoptr (TestRun) text = NULL;
    g_autoptr (TestRun) info = NULL;

    assert_plot (0, NULL, "simple.xml", "-o", "b.pdf", "--pixel", "--impulse", "--overlay",
                 "simple.xml", "--title", "Review", "--size", "900x640", "--from-ms", "200",
                 "--to-ms", "300", "--dark");
    text = test_run ("pdftotext", "-layout", "b.pdf", "-");
    info = test_run ("pdfinfo", "b.pdf");
    for (guint i = 0; i < G_N_ELEMENTS (wanted); i++)
        test_assert_contains (text->out, wanted[i]);
    test_assert_contains (info->out, "900 x 640");
    assert_plot (0, "labels are left out", "simple.xml", "-o", "b.png", "--size", "320x200");
}

static void
test_band_choice (void)
{
    test_write_text ("bands.xml", "<waveform-set version='1' controller='uc8176' mode='kw'>"
                                  "<band up-to='10'/><band up-to='30'/><band/></waveform-set>");
    test_write_text ("cold.xml", "<waveform-set version='1' controller='ssd1681'>"
                                 "<band up-to='0'/><band up-to='10'/></waveform-set>");
    assert_plot (0, "plotting band 1 of 3", "bands.xml", "-o", "c.svg");
    assert_plot (0, "none covers 23", "cold.xml", "-o", "c.svg");
    assert_plot (0, NULL, "bands.xml", "-o", "c.svg", "--temperature", "5");
    assert_plot (0, NULL, "bands.xml", "-o", "c.svg", "--durations");
    assert_plot (0, NULL, "bands.xml", "-o", "c.svg", "--band", "2", "--overlay", "simple.xml");
    assert_plot (1, "no band 3", "bands.xml", "-o", "c.svg", "--band", "3");
}

static void
test_batch (void)
{
    g_assert_no_errno (g_mkdir_with_parents ("sets/deep", 0777));
    test_write_text ("sets/bad.xml", "<waveform-set");
    test_write_text ("sets/deep/simple.xml", simple_xml);
    assert_plot (1, "bad.xml", "sets", "simple.xml", "-d", "plots", "--to", "png");
    assert_starts ("plots/deep/simple.png", "\x89PNG");
    assert_starts ("plots/simple.png", "\x89PNG");
    assert_plot (1, "both write", "simple.xml", "sets/deep/simple.xml", "-d", "no", "--to", "png");
    g_assert_false (g_file_test ("no", G_FILE_TEST_EXISTS));
}

static void
test_bad_inputs (void)
{
    test_write_text ("closed.xml",
                     "<waveform-set version='1' controller='ist7163'><band/></waveform-set>");
    test_write_text ("other.xml", simple_xml);
    assert_plot (1, "absent.xml", "absent.xml", "-o", "d.svg");
    assert_plot (1, "absent.xml", "simple.xml", "--overlay", "absent.xml", "-o", "d.svg");
    assert_plot (1, "no LUTs to plot", "closed.xml", "-o", "d.svg");
    assert_plot (1, "ends at", "simple.xml", "--from-ms", "5000", "-o", "d.svg");
    assert_plot (1, "error", "simple.xml", "-o", "nowhere/d.svg");
    g_assert_false (g_file_test ("d.svg", G_FILE_TEST_EXISTS));
    assert_plot (1, "overwrite", "other.xml", "-o", "./other.xml", "--to", "svg");
    assert_plot (1, "overwrite", "simple.xml", "--overlay", "other.xml", "-o", "other.xml", "--to",
                 "svg");
    assert_starts ("other.xml", simple_xml);
}

static void
test_wrong_calls (void)
{
    assert_plot (2, "input", "-o", "e.svg");
    assert_plot (2, "-o FILE", "simple.xml");
    assert_plot (2, "several", "simple.xml", "simple.xml", "-o", "e.svg");
    assert_plot (2, "svg, png or pdf", "simple.xml", "-o", "e.gif");
    assert_plot (2, "--size", "simple.xml", "-o", "e.svg", "--size", "9000x500");
    assert_plot (2, "--size", "simple.xml", "-o", "e.svg", "--size", "800");
    assert_plot (2, "milliseconds", "simple.xml", "-o", "e.svg", "--to-ms", "nan");
    assert_plot (2, "after", "simple.xml", "-o", "e.svg", "--from-ms", "5", "--to-ms", "5");
    assert_plot (2, "--durations", "simple.xml", "-o", "e.svg", "--durations", "--pixel");
}

/* Left to itself, PLplot would ask for another device on standard input. */
static void
test_missing_driver (void)
{
    g_assert_no_errno (g_mkdir ("drivers", 0777));
    test_write_text ("drivers/null.driver_info", "null:Null device:-1:null:42:null\n");
    assert_run (test_run ("env", "PLPLOT_DRV_DIR=drivers", g_getenv ("WAVEFORM"), "plot",
                          "simple.xml", "-o", "f.svg"),
                1, "install its cairo driver");
}

static void
test_real_images (void)
{
    static const char *const images[][2] = { { "uc8176-kw.bin", "uc8176" },
                                             { "uc8176-kwr.bin", "uc8176" },
                                             { "uc8179-kw.bin", "uc8179" },
                                             { "spd1656-acep.bin", "spd1656" } };
    g_autofree char *folder = test_corpus_path ("images");

    for (guint i = 0; folder != NULL && i < G_N_ELEMENTS (images); i++) {
        g_autofree char *path = g_build_filename (folder, images[i][0], NULL);

        assert_plot (0, NULL, path, "-c", images[i][1], "-q", "--pixel", "--impulse", "-o",
                     "g.png");
        assert_plot (0, NULL, path, "-c", images[i][1], "-q", "--durations", "-o", "g.png");
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    test_write_text ("simple.xml", simple_xml);
    g_test_add_func ("/plot/command/formats", test_formats);
    g_test_add_func ("/plot/command/options", test_options);
    g_test_add_func ("/plot/command/band-choice", test_band_choice);
    g_test_add_func ("/plot/command/batch", test_batch);
    g_test_add_func ("/plot/command/bad-inputs", test_bad_inputs);
    g_test_add_func ("/plot/command/wrong-calls", test_wrong_calls);
    g_test_add_func ("/plot/command/missing-driver", test_missing_driver);
    g_test_add_func ("/plot/command/real-images", test_real_images);
    return g_test_run ();
}
