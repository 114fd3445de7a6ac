/* Readings, the sheets' formulas, and their limits. */
#include "fixtures.h"

#define TWO_COLOURS                                                                                \
    "from,to,L\nwhite,white,67.4\nblack,white,66.6\nwhite,black,17.1\nblack,black,16\n"

/* The widest pairs are 1-2-2 (white), 0.3-0.4-0 (black), 0-1.2-0.9 (red) and 2-3-6 (yellow) apart.
 */
#define FOUR_COLOURS(white, yellow)                                                                \
    "from,to,L,a,b\nW,W,64,-1,0\nB,W," white "\nR,W,63.5,-2,1\nY,W,63.6,-1.5,1\n"                  \
    "W,K,9.3,5.4,-1\nK,K,9,5,-1\nR,K,9.1,5.2,-1\nY,K,9.2,5.1,-1\n"                                 \
    "W,R,25,36,30\nK,R,25,36.5,30.5\nR,R,25,37.2,30.9\nY,R,25,36.6,30.2\n"                         \
    "W,Y,57,10,61\nK,Y,56.5,10,61\nR,Y," yellow "\nY,Y,56.8,10.5,61\n"

#define CGATS(fields, n_fields, n_sets, rows)                                                      \
    "CGATS.17\nORIGINATOR \"a meter\"\nNUMBER_OF_FIELDS " n_fields "\nBEGIN_DATA_FORMAT\n" fields  \
    "\nEND_DATA_FORMAT\nNUMBER_OF_SETS " n_sets "\nBEGIN_DATA\n" rows "END_DATA\n"

static WfGhosting *
try_bytes (const char *data, gsize size, GError **error)
{
    g_autoptr (GBytes) bytes = g_bytes_new (data, size);
    g_autoptr (WfReadings) readings = wf_readings_parse (bytes, 0, error);

    return readings != NULL ? wf_ghosting_new (readings, NULL, error) : NULL;
}

static WfGhosting *
parse (const char *text)
{
    g_autoptr (GError) error = NULL;
    WfGhosting *ghosting = try_bytes (text, strlen (text), &error);

    g_assert_no_error (error);
    return ghosting;
}

static void
assert_figure (const WfGhosting *ghosting, WfPixel colour, double wanted, WfPixel lighter,
               WfPixel darker)
{
    WfPixel pair[2];

    g_assert_cmpfloat_with_epsilon (wf_ghosting_get_figure (ghosting, colour, &pair[0], &pair[1]),
                                    wanted, 1e-3);
    g_assert_cmpint (pair[0], ==, lighter);
    g_assert_cmpint (pair[1], ==, darker);
}

/* Takes `ghosting`. The contrast is ((67 + 16) / (16.55 + 16)) cubed. */
static void
assert_two_colours (WfGhosting *ghosting)
{
    assert_figure (ghosting, WF_PIXEL_WHITE, 0.8, WF_PIXEL_WHITE, WF_PIXEL_BLACK);
    assert_figure (ghosting, WF_PIXEL_BLACK, 1.1, WF_PIXEL_WHITE, WF_PIXEL_BLACK);
    g_assert_cmpfloat_with_epsilon (wf_ghosting_get_contrast (ghosting), 16.58, 0.005);
    g_assert_false (wf_ghosting_is_distance (ghosting));
    wf_ghosting_free (ghosting);
}

static void
test_formulas (void)
{
    g_autoptr (WfGhosting) four = parse (FOUR_COLOURS ("63,-3,2", "55,13,67"));

    assert_two_colours (parse (TWO_COLOURS));
    assert_two_colours (
        parse ("from,to,L,a,b\nW,W,67.4,0,0\nK,W,66.6,3,3\nW,K,17.1,0,0\nK,K,16,2,1\n"));
    g_assert_true (wf_ghosting_is_distance (four));
    assert_figure (four, WF_PIXEL_WHITE, 3, WF_PIXEL_WHITE, WF_PIXEL_BLACK);
    assert_figure (four, WF_PIXEL_BLACK, 0.5, WF_PIXEL_WHITE, WF_PIXEL_BLACK);
    assert_figure (four, WF_PIXEL_RED, 1.5, WF_PIXEL_WHITE, WF_PIXEL_RED);
    assert_figure (four, WF_PIXEL_YELLOW, 7, WF_PIXEL_WHITE, WF_PIXEL_RED);
}

static void
test_spreadsheets (void)
{
    static const char *const forms[] = {
        "\xEF\xBB\xBFsep=;\r\nPanel 3, "
        "\"A\r\n;;\r\nFROM;To;L*\r\nWhite;WHITE;67,4\r\n;;\r\nblack;white;66,6\r\n"
        "white;black; 17,1 \r\nblack;black;16\r\n",
        "Me\xDFwerte\rL* "
        "(D50)\tto\tfrom\tnote\r67.4\tW\tW\t\r66.6\tW\tB\r17.1\tK\tW\t\"a\rb\"\r1.6E1\tK\tK",
        "\"from\",\"to\",\"L\"\nwhite,white,\"67,4\"\nblack,white,\"66,6\"\nwhite,black,\"17,"
        "1\"\nblack,black,16,,\n",
        "transition,L\nWW,67.3\nwhite to white,67.5\nK-W,66.6\nw>k,17.1\nblack_black,16\nRead on "
        "the bench\n",
        "from to L\nｗhite\u00A0 white ６７．４\nblack white 66.6\nwhite black 17.1\nblack black "
        "16\n",
    };
    static const char *const encodings[] = { "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32" };

    for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
        assert_two_colours (parse (forms[i]));
    for (guint i = 0; i < G_N_ELEMENTS (encodings); i++) {
        gsize size;
        g_autofree char *wide =
            g_convert (TWO_COLOURS, -1, encodings[i], "UTF-8", NULL, &size, NULL);

        assert_two_colours (try_bytes (wide, size, NULL));
    }
}

static void
test_cgats (void)
{
    assert_two_colours (parse (CGATS ("SAMPLE_ID\tSAMPLE_NAME\tLAB_L\tLAB_A\tLAB_B", "5", "4",
                                      "1\tW-W\t67,4\t-1,5\t0\n2\t\"black to white\"\t66,6\t0\t0\n"
                                      "3\tW-K\t17,1\t0\t0\n4\tK-K\t16\t0\t0\n")));
    assert_two_colours (
        parse (CGATS ("SAMPLE_ID SAMPLE_LOC LAB_L", "3", "4",
                      "1 \"A1\" 16\n2 \"A2\" 66.6\n3 \"B1\" 17.1\n4 \"B2\" 67.4\n")));
    /* Y is 100 times the cube of (L* + 16) / 116. */
    assert_two_colours (parse ("CTI3\n\nKEYWORD \"DEVICE_CLASS\"\n.INCLUDE \"absent.txt\"\n" CGATS (
        "SAMPLE_ID XYZ_X XYZ_Y XYZ_Z", "4", "4",
        "1 2 2.099307 1.7\n2 35 36.104843 30\n3 2.2 2.323313 1.9\n4 36 37.164090 31\n")));
}

static void
test_bad_readings (void)
{
    static const struct {
        const char *text, *said;
        guint line;
    } cases[] = {
        { "", "headings", 0 },
        { "from,to,L\n", "no readings", 1 },
        { "from,to,L\nW,W,67\nW,K,17\nK,K,16\n", "black to white (cell 2)", 0 },
        { "from,to,L\nW,W,67\nK,W,\nW,K,17\nK,K,16\n", "black to white", 3 },
        { "from,to,L\nW,W,67\nK,W,66\n", "black to black (cell 1), white to black", 0 },
        { "from,to,L\nW,W,67,4\n", "more cells", 2 },
        { "from,to,L,a,b\nW,W,67,4\n", "one of a* and b*", 2 },
        { "from,to,L\nW,W,674\n", "0 to 100", 2 },
        { "from,to,L\nW,W,nan\n", "\"nan\"", 2 },
        { "from,to,L\nW,mauve,60\n", "\"mauve\" is not a colour", 2 },
        { "from,to,L\nW,W,\"67\nK,W,66\n", "never closes", 2 },
        { "from,to,L,L*\nW,W,67,66\n", "two columns", 1 },
        { "variant,from,to,L\nv01,W,W,67\nv02,W,W,66\n", "several variants", 3 },
        { CGATS ("SAMPLE_ID LAB_L", "2", "3", "1 16\n2 66\n3 17\n"), "3 patches", 0 },
        { CGATS ("SAMPLE_ID SPECTRAL_NM380", "2", "1", "1 0.3\n"), "spectra", 0 },
        { CGATS ("SAMPLE_ID LAB_L", "2", "4", "1 16\n2 66\n"), "malformed", 12 },
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autoptr (GError) error = NULL;
        guint line;

        g_assert_null (try_bytes (cases[i].text, strlen (cases[i].text), &error));
        test_assert_contains (error->message, cases[i].said);
        g_assert_nonnull (wf_ink_error_get_rule (error, &line));
        g_assert_cmpuint (line, ==, cases[i].line);
    }
}

static WfVerdict
judge (const char *text, const char *panel, int degrees)
{
    g_autoptr (WfGhosting) ghosting = parse (text);

    wf_ghosting_judge (ghosting, wf_panel_find (panel, NULL), degrees * WF_DEGREE, NULL);
    return wf_ghosting_get_verdict (ghosting);
}

static void
test_limits (void)
{
    /* Red's a* is 36.6, between the sheet's 34 and its 38. */
    const char *good = FOUR_COLOURS ("63.5,-1,0", "56.5,10,62");

    g_assert_cmpint (judge (FOUR_COLOURS ("64,-1,2", "56.5,10,62"), "GDEM037F51", 5), ==,
                     WF_VERDICT_PASS);
    g_assert_cmpint (judge (FOUR_COLOURS ("64,-1,2.1", "56.5,10,62"), "GDEM037F51", 5), ==,
                     WF_VERDICT_FAIL);
    g_assert_cmpint (judge (good, "GDEM037F51", 15), ==, WF_VERDICT_PASS);
    g_assert_cmpint (judge (good, "GDEM037F51", 25), ==, WF_VERDICT_DOUBT);
    g_assert_cmpint (judge (good, "GDEM037F51", 35), ==, WF_VERDICT_FAIL);
    g_assert_cmpint (judge (good, "GDEM037F51", 45), ==, WF_VERDICT_NONE);
    g_assert_cmpint (judge (good, "GDEM0122T61", 25), ==, WF_VERDICT_NONE);
    g_assert_cmpint (judge (TWO_COLOURS, "GDEM037F51", 25), ==, WF_VERDICT_NONE);
    g_assert_cmpint (judge (TWO_COLOURS, "GDEM0122T61", 25), ==, WF_VERDICT_DOUBT);
    g_assert_cmpint (judge (TWO_COLOURS, "GDEW075T8", 25), ==, WF_VERDICT_PASS);
}

static void
test_command (void)
{
    g_autoptr (json_t) report = NULL;

    fixture_expect (
        test_waveform ("ghost", "--write-table", "-"), 0,
        "from,to,L,a,b\nblack,black,,,\nblack,white,,,\nwhite,black,,,\nwhite,white,,,\n");
    fixture_expect (test_waveform ("ghost", "--write-table", "r.csv", "--panel", "gdem037f51"), 0,
                    "");
    fixture_expect (test_waveform ("ghost", "r.csv"), 1,
                    "r.csv:2: error: the reading is missing for black to black");
    test_write_text ("r.csv", TWO_COLOURS);
    fixture_expect (test_waveform ("ghost", "--write-table", "r.csv"), 1, "may hold your readings");
    report = fixture_json (test_waveform ("ghost", "r.csv", "--json"));
    g_assert_cmpfloat (fixture_number (report, "ghosting.white"), ==, 0.8);
    g_assert_cmpfloat (fixture_number (report, "ghosting.black"), ==, 1.1);
    g_assert_cmpstr (json_string_value (fixture_at (report, "causes.white.1.from")), ==, "black");
    fixture_expect (test_waveform ("ghost", "r.csv", "-p", "GDEM0122T61"), 0, "in doubt");
    fixture_expect (test_waveform ("ghost", "r.csv", "-p", "GDEM0122T61", "--strict"), 1,
                    "typically 1");
    test_write_text ("r.csv", FOUR_COLOURS ("63,-3,2", "55,13,67"));
    fixture_expect (test_waveform ("ghost", "r.csv", "-p", "GDEM037F51"), 1, "three columns");
    fixture_expect (test_waveform ("ghost"), 2, "name one file");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/ghost/formulas", test_formulas);
    g_test_add_func ("/ghost/spreadsheets", test_spreadsheets);
    g_test_add_func ("/ghost/cgats", test_cgats);
    g_test_add_func ("/ghost/bad-readings", test_bad_readings);
    g_test_add_func ("/ghost/limits", test_limits);
    g_test_add_func ("/ghost/command", test_command);
    return g_test_run ();
}
