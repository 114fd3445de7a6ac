/* The files that a plot gives. Poppler reads the text and its places back from PDF. */
#include "fixtures.h"

#include <string.h>

static WfPlot *
new_plot (const WfSet *set)
{
    WfPlot *plot = wf_plot_new ();

    wf_plot_set_band (plot, set, 0);
    return plot;
}

static char *
encode_svg (WfPlot *plot, int width)
{
    g_autoptr (GBytes) svg = wf_plot_encode (plot, WF_PLOT_FORMAT_SVG, width, 600, NULL);

    return g_strndup (g_bytes_get_data (svg, NULL), g_bytes_get_size (svg));
}

static char *
read_back (WfPlot *plot, int width, int height, const char *option)
{
    g_autoptr (GBytes) pdf = wf_plot_encode (plot, WF_PLOT_FORMAT_PDF, width, height, NULL);
    g_autoptr (TestRun) run = NULL;

    g_assert_true (wf_file_replace ("plot.pdf", pdf, NULL));
    run = test_run ("pdftotext", option, "plot.pdf", "-");
    g_assert_cmpint (run->status, ==, 0);
    return g_strdup (run->out);
}

static void
test_formats (void)
{
    static const char *const magic[] = { "<?xml", "\x89PNG\r", "%PDF-" };
    g_autoptr (WfSet) set = test_parse (simple_xml);
    g_autoptr (WfPlot) used = new_plot (set);

    for (WfPlotFormat format = 0; format < G_N_ELEMENTS (magic); format++) {
        g_autoptr (WfPlot) fresh = new_plot (set);
        g_autoptr (GBytes) first = wf_plot_encode (fresh, format, 700, 500, NULL);
        g_autoptr (GBytes) second = wf_plot_encode (used, format, 700, 500, NULL);

        g_assert_cmpmem (g_bytes_get_data (first, NULL), 5, magic[format], 5);
        g_assert_true (g_bytes_equal (first, second));
    }
}

static void
test_no_date (void)
{
    g_autoptr (WfSet) set = test_parse (simple_xml);
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *text = read_back (plot, 700, 500, "-htmlmeta");

    test_assert_contains (text, "Producer");
    test_assert_lacks (text, "Date");
}

static void
test_name_as_typed (void)
{
    g_autoptr (WfSet) set = test_parse (simple_xml);
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *text = read_back (plot, 700, 500, "-layout");
    g_autofree char *svg = encode_svg (plot, 700);

    test_assert_contains (text, "#u <b>&");
    test_assert_contains (svg, "<title>#u &lt;b&gt;&amp;</title>");
}

static void
test_unruly_title (void)
{
    g_autoptr (WfSet) set = test_parse (simple_xml);
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *filler = g_strnfill (100000, 'w');
    g_autofree char *title = g_strconcat ("a\nb\x01%s\xff", filler, NULL);
    g_autofree char *svg = NULL;
    g_autoptr (TestRun) run = NULL;

    wf_plot_set_title (plot, title);
    svg = encode_svg (plot, 700);
    test_assert_contains (svg, "<title>a b %s");
    test_write_text ("plot.svg", svg);
    run = test_run ("xmllint", "--noout", "plot.svg");
    g_assert_cmpint (run->status, ==, 0);
}

static void
test_notes (void)
{
    static const char *const wanted[] = {
        "50 frames in 1000 ms", "black to white", "g0 ×5", "empty", "cut off",
        "lasts 4000 ms",        "+100",           "+2 V·s"
    };
    g_autoptr (WfSet) set = test_parse (simple_xml);
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *text = read_back (plot, 900, 600, "-layout");
    g_autofree char *bare = NULL;

    for (guint i = 0; i < G_N_ELEMENTS (wanted); i++)
        test_assert_contains (text, wanted[i]);
    test_assert_lacks (text, "floating");
    wf_plot_set_flags (plot, WF_PLOT_BARE);
    bare = read_back (plot, 900, 600, "-layout");
    test_assert_lacks (bare, "#u");
    test_assert_lacks (bare, "output voltage");
    test_assert_contains (bare, "cut off");
}

static double
group_as_number (const GMatchInfo *match, int group)
{
    g_autofree char *text = g_match_info_fetch (match, group);

    return g_ascii_strtod (text, NULL);
}

/* Poppler's boxes span the font's whole line; letters and digits fill the middle of that. */
static GArray *
find_words (const char *page)
{
    g_autoptr (GRegex) word =
        g_regex_new ("xMin=\"(.*?)\" yMin=\"(.*?)\" xMax=\"(.*?)\" yMax=\"(.*?)\"", 0, 0, NULL);
    g_autoptr (GMatchInfo) match = NULL;
    GArray *boxes = g_array_new (FALSE, FALSE, sizeof (cairo_rectangle_t));

    for (g_regex_match (word, page, 0, &match); g_match_info_matches (match);
         g_match_info_next (match, NULL)) {
        const double line = group_as_number (match, 4) - group_as_number (match, 2);
        const cairo_rectangle_t box = { group_as_number (match, 1),
                                        group_as_number (match, 2) + line * 0.1,
                                        group_as_number (match, 3) - group_as_number (match, 1),
                                        line * 0.8 };

        g_array_append_val (boxes, box);
    }
    return boxes;
}

static void
assert_words_apart (WfPlot *plot, int width, int height)
{
    g_autofree char *page = read_back (plot, width, height, "-bbox");
    g_autoptr (GArray) boxes = find_words (page);

    g_assert_cmpuint (boxes->len, >, 10);
    for (guint i = 0; i < boxes->len; i++) {
        const cairo_rectangle_t *a = &g_array_index (boxes, cairo_rectangle_t, i);

        g_assert_true (a->x >= 0 && a->x + a->width <= width);
        g_assert_true (a->y >= 0 && a->y + a->height <= height);
        for (const cairo_rectangle_t *b = (cairo_rectangle_t *) boxes->data; b < a; b++)
            g_assert_false (a->x < b->x + b->width && b->x < a->x + a->width &&
                            a->y < b->y + b->height && b->y < a->y + a->height);
    }
}

static void
test_labels_apart (void)
{
    static const int sizes[][2] = { { 1200, 900 }, { 800, 450 }, { 480, 360 }, { 320, 200 } };
    g_autofree char *xml = ten_lane_xml (20, 3);
    g_autoptr (WfSet) set = test_parse (xml);
    g_autoptr (WfPlot) plot = new_plot (set);

    wf_plot_set_flags (plot, WF_PLOT_PIXEL | WF_PLOT_IMPULSE);
    for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
        assert_words_apart (plot, sizes[i][0], sizes[i][1]);
}

static void
test_least_height (void)
{
    static const char *const wanted[] = { "g3 ×2",         "−15 V",        "floating",
                                          "level unknown", "all gates on", "time, ms" };
    g_autofree char *xml = ten_lane_xml (4, 2);
    g_autoptr (WfSet) set = test_parse (xml);
    g_autoptr (WfPlot) plot = new_plot (set);
    const WfBand *band = wf_set_get_band (set, 0);
    g_autofree char *text = read_back (plot, 800, wf_plot_get_min_height (plot, 800), "-layout");

    for (guint i = 0; i < G_N_ELEMENTS (wanted); i++)
        test_assert_contains (text, wanted[i]);
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        test_assert_contains (text, wf_band_get_lut_name (band, lut));
        if (wf_band_get_lut_role (band, lut) != WF_LUT_GATE)
            test_assert_contains (text, wf_band_get_lut_label (band, lut));
    }
    wf_plot_set_flags (plot, WF_PLOT_BARE | WF_PLOT_ALL_LANES);
    g_assert_cmpint (wf_plot_get_min_height (plot, 800), <=, 450);
}

/* Counts the line segments that are stroked in the trace's blue. */
static guint
count_segments (WfPlot *plot, int width)
{
    g_autofree char *svg = encode_svg (plot, width);
    g_auto (GStrv) lines = g_strsplit (svg, "\n", -1);
    guint count = 0;

    for (char **line = lines; *line != NULL; line++) {
        if (!g_regex_match_simple ("stroke(:|=\")rgb\\(0%, ?44\\.7", *line, 0, 0))
            continue;
        for (const char *at = *line; *at != '\0'; at++)
            count += *at == 'L';
    }
    return count;
}

static void
test_segments_bounded (void)
{
    g_autofree char *xml = longest_xml ();
    g_autoptr (WfSet) set = test_parse (xml);
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *text = read_back (plot, 1600, 600, "-layout");

    test_assert_contains (text, "802160640 frames in 371.4 days");
    test_assert_contains (text, "×256 (256|256)");
    for (guint64 frames = LONGEST_FRAMES; frames > 1000; frames /= 2) {
        cairo_rectangle_t lane;
        guint segments;

        wf_plot_set_window (plot, 0, (double) frames * 40);
        segments = count_segments (plot, 600);
        g_assert_true (wf_plot_get_lane (plot, 0, &lane));
        g_assert_cmpuint (segments, >=, 5);
        g_assert_cmpfloat (segments, <=, 5 * lane.width);
    }
}

static void
test_durations (void)
{
    g_autoptr (WfSet) other = test_parse (simple_xml);
    g_autoptr (WfSet) set = test_parse (
        "<waveform-set version='1' controller='uc8176' mode='kw'><band up-to='10' frame-rate='50'>"
        "<lut name='kw'><group><phase level='vdl' frames='200'/></group></lut></band>"
        "<band frame-rate='100'>"
        "<lut name='kw'><group><phase level='vdl' frames='70'/></group></lut></band>"
        "</waveform-set>");
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *text = NULL;

    wf_plot_set_kind (plot, WF_PLOT_KIND_DURATIONS);
    wf_plot_set_overlay (plot, other, 0, "before");
    text = read_back (plot, 700, 300, "-layout");
    test_assert_contains (text, "4000 ms (1000 ms)");
    test_assert_contains (text, "700 ms (1000 ms)");
    test_assert_contains (text, "before");
    assert_words_apart (plot, 320, 200);
}

static void
test_unknown_rate (void)
{
    g_autoptr (WfSet) set = test_parse (
        "<waveform-set version='1' controller='uc8176' mode='kw'><band frame-rate='raw:0x00'>"
        "<lut name='kw'><group><phase level='vdl' frames='70'/></group></lut></band>"
        "</waveform-set>");
    g_autoptr (WfPlot) plot = new_plot (set);
    g_autofree char *text = read_back (plot, 700, 400, "-layout");
    double to;

    wf_plot_get_ranges (plot, NULL, &to, NULL);
    g_assert_cmpfloat (to, ==, 70);
    test_assert_contains (text, "time, frames");
    test_assert_lacks (text, "V·s");
}

static void
assert_refused (WfPlot *plot, int width, WfError code, const char *part)
{
    g_autoptr (GError) error = NULL;

    g_assert_null (wf_plot_encode (plot, WF_PLOT_FORMAT_PDF, width, 400, &error));
    g_assert_error (error, WF_ERROR, (int) code);
    test_assert_contains (error->message, part);
}

static void
test_errors (void)
{
    const WfController *closed = wf_controller_find ("ist7163", NULL);
    g_autoptr (WfSet) no_luts = wf_set_new (closed, NULL, NULL);
    g_autoptr (WfSet) set = test_parse (simple_xml);
    g_autoptr (WfPlot) plot = wf_plot_new ();
    const char *reason;

    wf_controller_get_evidence (closed, WF_TOPIC_LUTS, &reason);
    assert_refused (plot, 600, WF_ERROR_INVALID, "no set");
    wf_plot_set_band (plot, no_luts, 0);
    assert_refused (plot, 600, WF_ERROR_UNSUPPORTED, reason);
    wf_plot_set_band (plot, set, 1);
    assert_refused (plot, 600, WF_ERROR_INVALID, "no band 1");
    wf_plot_set_band (plot, set, 0);
    assert_refused (plot, WF_PLOT_MAX_SIZE + 1, WF_ERROR_INVALID, "8192");
    wf_plot_set_window (plot, 1000, 0);
    assert_refused (plot, 600, WF_ERROR_INVALID, "ends at 1000 ms");
    wf_plot_set_overlay (plot, no_luts, 0, NULL);
    assert_refused (plot, 600, WF_ERROR_UNSUPPORTED, "the overlay");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/plot/encode/formats", test_formats);
    g_test_add_func ("/plot/encode/no-date", test_no_date);
    g_test_add_func ("/plot/encode/name-as-typed", test_name_as_typed);
    g_test_add_func ("/plot/encode/unruly-title", test_unruly_title);
    g_test_add_func ("/plot/encode/notes", test_notes);
    g_test_add_func ("/plot/encode/labels-apart", test_labels_apart);
    g_test_add_func ("/plot/encode/least-height", test_least_height);
    g_test_add_func ("/plot/encode/segments-bounded", test_segments_bounded);
    g_test_add_func ("/plot/encode/durations", test_durations);
    g_test_add_func ("/plot/encode/unknown-rate", test_unknown_rate);
    g_test_add_func ("/plot/encode/errors", test_errors);
    return g_test_run ();
}
