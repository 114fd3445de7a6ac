/* Each text format, saved in each way that editors and spreadsheets have, gives the right values.
 */
#include "support.h"

#include <string.h>
#include <waveform-ink.h>

#define NOTE "25 °C"
#define GHOSTING                                                                                   \
    "from,to,L,a,b\nblack,black,20.5,0,-1.5\nblack,white,66.25,0,0\nwhite,black,21.5,0,0\nwhite,"  \
    "white,67,0,0\n"

typedef struct {
    const char *name, *encoding, *start, *line_end, *end;
} Way;

/* clang-format off */
static const Way ways[] = {
    { "utf-8",            "UTF-8",    "",       "\n",     "" },
    { "bom",              "UTF-8",    "\uFEFF", "\r\n",   "" },
    { "two-boms",         "UTF-8",    "\uFEFF\uFEFF", "\r\n", "" },
    { "old-mac",          "UTF-8",    "",       "\r",     "" },
    { "doubled-cr",       "UTF-8",    "",       "\r\r\n", "" },
    { "trailing-spaces",  "UTF-8",    "",       " \r\n",  "\r\n\r\n" },
    { "blank-line-first", "UTF-8",    "\r\n",   "\r\n",   "" },
    { "dos-end",          "UTF-8",    "",       "\r\n",   "\x1A" },
    { "utf-16le",         "UTF-16LE", "\uFEFF", "\r\n",   "" },
    { "utf-16le-dos-end", "UTF-16LE", "\uFEFF", "\r\n",   "\x1A" },
    { "utf-16be",         "UTF-16BE", "\uFEFF", "\r\n",   "" },
    { "utf-16le-bare",    "UTF-16LE", "",       "\r\n",   "" },
    { "utf-32le",         "UTF-32LE", "\uFEFF", "\r\n",   "" },
    { "cp1252",           "CP1252",   "",       "\r\n",   "" },
    { "gbk",              "GBK",      "",       "\r\n",   "" },
    { "shift-jis",        "CP932",    "",       "\r\n",   "" },
};
/* clang-format on */

static void
save (const char *path, const char *text, const Way *way)
{
    g_autoptr (GString) saved = g_string_new (text);
    g_autofree char *bytes = NULL;
    gsize size;

    g_string_replace (saved, "\n", way->line_end, 0);
    g_string_append (g_string_prepend (saved, way->start), way->end);
    bytes = g_convert (saved->str, -1, way->encoding, "UTF-8", NULL, &size, NULL);
    g_assert_nonnull (bytes);
    g_assert_true (g_file_set_contents (path, bytes, (gssize) size, NULL));
}

static gboolean
is_unicode (const Way *way)
{
    return g_str_has_prefix (way->encoding, "UTF");
}

static WfSet *
make_set (void)
{
    return test_parse ("<waveform-set version='1' controller='ssd1608'><note>" NOTE "</note><band>"
                       "<lut name='lut0'><group><phase level='vsh' frames='3'/></group></lut>"
                       "</band></waveform-set>");
}

/* Each is read by its ending, and by its content alone. */
static void
test_sets (gconstpointer way)
{
    g_autoptr (WfSet) set = make_set ();

    for (WfFormat format = WF_FORMAT_HEX; format <= WF_FORMAT_DUMP; format++) {
        g_autofree char *text = test_encode_text (set, format);
        g_autofree char *named = g_strconcat ("set", wf_format_get_extension (format), NULL);
        const char *const paths[] = { named, "set.txt" };

        for (guint i = 0; i < G_N_ELEMENTS (paths); i++) {
            g_autoptr (WfSet) reread = NULL;
            const WfGroup *group;

            g_test_message ("%s as %s", named, paths[i]);
            save (paths[i], text, way);
            reread = test_load (paths[i], "ssd1608");
            group = wf_band_get_group (wf_set_get_band (reread, 0), 0, 0);
            g_assert_cmpuint (wf_group_get_frames (group, 0), ==, 3);
            g_assert_cmpuint (wf_group_get_level (group, 0), ==, 1);
        }
    }
}

/* A code page cannot be told from the bytes, so XML must name it. */
static void
test_xml (gconstpointer data)
{
    const Way *way = data;
    g_autoptr (WfSet) set = make_set ();
    g_autofree char *clean = test_encode_text (set, WF_FORMAT_XML);
    g_autoptr (GString) text = g_string_new (clean);
    g_autoptr (WfSet) reread = NULL;
    g_autofree char *again = NULL;

    if (!is_unicode (way)) {
        g_autoptr (GError) error = NULL;

        save ("set.xml", text->str, way);
        g_assert_null (wf_set_load ("set.xml", NULL, NULL, &error));
        test_assert_contains (error->message, "save it as UTF-8");
        g_assert_cmpuint (g_string_replace (text, "UTF-8", way->encoding, 1), ==, 1);
    }
    save ("set.xml", text->str, way);
    reread = test_load ("set.xml", NULL);
    again = test_encode_text (reread, WF_FORMAT_XML);
    g_assert_cmpstr (again, ==, clean);
}

static void
test_listing_note (gconstpointer way)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = NULL;

    save ("set.regs", "# " NOTE "\ncontroller = ssd1608\n2C: A8\n", way);
    set = wf_set_load ("set.regs", NULL, findings, NULL);
    if (is_unicode (way))
        g_assert_cmpstr (wf_set_get_note (set), ==, NOTE);
    g_assert_true (is_unicode (way) == (test_find_rule (findings, "not-stored") == NULL));
}

static void
assert_ghosting (const char *text, const Way *way)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfReadings) readings = NULL;
    g_autoptr (GBytes) table = NULL;

    save ("readings.txt", text, way);
    readings = wf_readings_load ("readings.txt", 0, &error);
    g_assert_no_error (error);
    table = wf_readings_encode (readings);
    g_assert_cmpmem (g_bytes_get_data (table, NULL), (int) g_bytes_get_size (table), GHOSTING,
                     (int) strlen (GHOSTING));
}

static void
test_readings (gconstpointer way)
{
    assert_ghosting (GHOSTING, way);
    assert_ghosting (
        "sep=;\nRead at " NOTE ";;;;\nFrom;To;L*;a*;b*;;\nBlack;Black;20,5;0;-1,5;;\n"
        ";;;;\nBlack;White;66,25;0;0\nWhite;Black;21,50;0;0\nWhite;White;6,7E+01;0;0\n",
        way);
    assert_ghosting ("\"from\",\"to\",\"L\",\"a\",\"b\"\nk,k,\"20,5\",0,\"-1,5\"\nk,w,'66.25,0,0\n"
                     "w,k,21.5,0,0\nw,w,67,0,0",
                     way);
    assert_ghosting ("from\tto\tL\ta\tb\nk\tk\t20,5\t0\t-1,5\nk\tw\t66,25\t0\t0\nw\tk\t21,5\t0\t0\n"
                     "w\tw\t67\t0\t0\n",
                     way);
    assert_ghosting (
        "CGATS.17\nDESCRIPTOR \"" NOTE "\"\nNUMBER_OF_FIELDS 4\nBEGIN_DATA_FORMAT\n"
        "SAMPLE_NAME LAB_L LAB_A LAB_B\nEND_DATA_FORMAT\nNUMBER_OF_SETS 4\nBEGIN_DATA\n"
        "KK\t20,5\t0\t-1,5\nKW 66.25 0 0\nWK 21.5 0 0\nWW 67 0 0\nEND_DATA\n",
        way);
}

/* What Word and Excel make of a minus and of three dots, in the code page of Western Windows. */
static void
test_typography (void)
{
    static const Way western = { NULL, "CP1252", "", "\r\n", "" };

    assert_ghosting ("from;to;L;a;b\nk;k;20,5\u00A0;0;\u20131,5\nk;w;66,25;0;0\nw;k;21,5;0;0\n"
                     "w;w;67;0;0\n",
                     &western);
}

static void
test_samples (gconstpointer way)
{
    static const double lightness[] = { 52.5, 43.25, 36 };
    g_autoptr (WfSamples) samples = wf_samples_new ();
    g_autoptr (WfCalibration) calibration = NULL;
    double measured;
    double other;

    save ("trains.csv", "Train;L*;Volts;Temperature (°C)\nD;52,5;12,5;23\nDD;43,25;;\nD.DD;36;;\n",
          way);
    g_assert_true (wf_samples_load (samples, "trains.csv", NULL, 15, 20, 0, NULL));
    calibration = wf_calibration_new (samples, NULL, NULL);
    g_assert_cmpstr (wf_calibration_get_sample (calibration, 0, &measured, &other, &other), ==,
                     "D from white, 12.5 V, 20 ms, 23 °C");
    for (guint i = 0; i < G_N_ELEMENTS (lightness); i++) {
        g_assert_nonnull (wf_calibration_get_sample (calibration, i, &measured, &other, &other));
        g_assert_cmpfloat (measured, ==, lightness[i]);
    }
}

static void
test_model (gconstpointer way)
{
    g_autoptr (GBytes) clean = wf_ink_model_encode (NULL);
    g_autofree char *text = g_strndup (g_bytes_get_data (clean, NULL), g_bytes_get_size (clean));
    g_autoptr (WfInkModel) model = NULL;
    g_autoptr (GBytes) again = NULL;

    save ("model.json", text, way);
    model = wf_ink_model_load ("model.json", NULL);
    g_assert_nonnull (model);
    again = wf_ink_model_encode (model);
    g_assert_true (g_bytes_equal (again, clean));
}

int
main (int argc, char **argv)
{
    static const struct {
        const char *name;
        GTestDataFunc func;
    } kinds[] = {
        { "sets", test_sets },
        { "xml", test_xml },
        { "listing-note", test_listing_note },
        { "readings", test_readings },
        { "samples", test_samples },
        { "model", test_model },
    };

    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (kinds) * G_N_ELEMENTS (ways); i++) {
        const Way *way = &ways[i % G_N_ELEMENTS (ways)];
        g_autofree char *path =
            g_strdup_printf ("/saved/%s/%s", kinds[i / G_N_ELEMENTS (ways)].name, way->name);

        g_test_add_data_func (path, way, kinds[i / G_N_ELEMENTS (ways)].func);
    }
    g_test_add_func ("/saved/typography", test_typography);
    return g_test_run ();
}
