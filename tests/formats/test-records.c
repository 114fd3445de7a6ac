/* Intel HEX and S-records, against srec_cat. */
#include "common.h"

typedef struct {
    const char *name;
    const char *file;
    const char *flag; /* srec_cat's name for the format */
    const char *controller;
    const char *xml;
} Exchange;

#define SMALL SET ("controller='uc8176' mode='kw'", BAND ("", PULSE ("kw", "vdh", 9)))
#define BEYOND_64K                                                                                 \
    SET ("controller='uc8159'",                                                                    \
         BAND ("", PULSE ("white", "vsl",                                                          \
                          9)) "<image size='131072'><raw address='0x1FFFE'>12 34</raw></image>")

static const Exchange exchanges[] = {
    { "hex", "image.hex", "-intel", "uc8176", SMALL },
    { "srec", "image.srec", "-motorola", "uc8176", SMALL },
    { "hex-beyond-64k", "image.hex", "-intel", "uc8159", BEYOND_64K },
    { "srec-beyond-64k", "image.srec", "-motorola", "uc8159", BEYOND_64K },
};

static void
test_srec_cat_reads_ours (gconstpointer data)
{
    const Exchange *exchange = data;
    g_autoptr (WfSet) set = test_parse (exchange->xml);
    g_autoptr (GBytes) image = test_encode (set, WF_FORMAT_OTP);
    g_autoptr (TestRun) run = NULL;

    g_assert_true (wf_set_save (set, exchange->file, WF_FORMAT_AUTO, NULL, NULL, NULL));
    run = test_run ("srec_cat", exchange->file, exchange->flag, "-o", "theirs.bin", "-binary");
    assert_status (run, 0);
    g_assert_cmpstr (run->err, ==, "");
    assert_file_holds ("theirs.bin", image);
}

static void
test_we_read_srec_cats (gconstpointer data)
{
    static const char *const styles[][2] = {
        { "0", "-obs=32" },
        { "0", "-obs=7" },
        { "0", "-crlf" },
        { "0", "-address-length=3" },
        { "0", "-address-length=4" },
        { "0x08000000", "-obs=250" },
        { "0", "-execution-start-address=0" },
    };
    const Exchange *exchange = data;
    g_autoptr (GBytes) image = image_of (exchange->xml);

    write_bytes ("ours.bin", image);
    for (guint i = 0; i < G_N_ELEMENTS (styles); i++) {
        g_autoptr (WfSet) set = NULL;
        g_autoptr (GBytes) again = NULL;

        assert_succeeds (test_run ("srec_cat", "ours.bin", "-binary", "-offset", styles[i][0], "-o",
                                   exchange->file, exchange->flag, styles[i][1]));
        set = test_load (exchange->file, exchange->controller);
        again = test_encode (set, WF_FORMAT_OTP);
        assert_same_bytes (again, image);
    }
}

static void
test_gaps (void)
{
    g_autoptr (GBytes) image = image_of (SMALL);
    g_autoptr (TestRun) refused = NULL;

    write_bytes ("whole.bin", image);
    assert_succeeds (test_run ("srec_cat", "whole.bin", "-binary", "-unfill", "0xFF", "16", "-o",
                               "sparse.hex", "-intel"));
    refused = test_waveform ("convert", "sparse.hex", "-c", "uc8176", "-o", "filled.bin");
    assert_status (refused, 1);
    test_assert_contains (refused->err, "0x0003");
    test_assert_contains (refused->err, "--fill-gaps");
    assert_succeeds (
        test_waveform ("convert", "sparse.hex", "-c", "uc8176", "--fill-gaps", "-o", "filled.bin"));
    assert_file_holds ("filled.bin", image);
}

typedef struct {
    const char *name;
    const char *text;
    const char *rule; /* NULL if it holds the bytes 12 AB */
    guint line;
    const char *hint;
} Text;

#define HEX_DATA ":0200000012AB41\n"
#define HEX_END ":00000001FF\n"
#define SREC_DATA "S105000012AB3D\n"

static const Text texts[] = {
    { "hex/lower-case-and-blank-lines", "\n :0200000012ab41 \r\n\r\n:00000001ff" },
    { "hex/out-of-order", ":01000100AB53\n:0100000012ED\n" HEX_END },
    { "hex/dos-end-of-file", HEX_DATA HEX_END "\x1A" },
    { "hex/checksum", ":0200000012AC41\n" HEX_END, "syntax", 1,
      "is 41, but the bytes call for 40" },
    { "hex/count", HEX_DATA ":0300020012AB3E\n", "syntax", 2, "count" },
    { "hex/not-hex", ":0200000012AG41\n", "syntax", 1, "column 12" },
    { "hex/cut-short", HEX_DATA, "syntax", 1, "cut short" },
    { "hex/joined", HEX_DATA HEX_END HEX_DATA, "syntax", 3, "joined" },
    { "hex/overlap", HEX_DATA ":01000100AB53\n" HEX_END, "image-damaged", 2, "0x0001" },
    { "hex/unknown-type", ":00000006FA\n", "syntax", 1, "type 06" },
    { "hex/far-address", HEX_DATA ":02000004FFFFFC\n" HEX_DATA HEX_END, "limit", 3, "4 MiB" },
    { "srec/ends-with-count", SREC_DATA "S5030001FB\n" },
    { "srec/ends-without-count", SREC_DATA "S9030000FC\n" },
    { "srec/checksum", "S105000012AB3E\n", "syntax", 1, "call for 3D" },
    { "srec/lost-line", SREC_DATA "S5030002FA\n", "image-damaged", 2, "counts 2" },
    { "srec/cut-short", SREC_DATA, "syntax", 1, "cut short" },
    { "srec/unknown-type", SREC_DATA "S4030000FC\n", "syntax", 2, "S0 to S3" },
    { "srec/no-address", "S3030000FC\n", "syntax", 1, "too short" },
};

/* The IST7163's image may have any length, so only the records can be at fault. */
static void
test_text (gconstpointer data)
{
    const Text *text = data;
    g_autoptr (GBytes) bytes = bytes_from_text (text->text);
    g_autoptr (WfReadOptions) options = options_for ("ist7163", WF_FORMAT_AUTO);

    if (text->rule == NULL) {
        g_autoptr (WfSet) set = parse_bytes (bytes, options);
        g_autofree char *written = test_encode_text (set, WF_FORMAT_HEX);

        g_assert_cmpstr (written, ==, HEX_DATA HEX_END);
    } else {
        g_autoptr (WfFindings) findings = refusal_of (bytes, options);
        const WfFinding *finding = require_rule (findings, text->rule);
        g_autofree char *message = wf_finding_to_string (finding, "file");

        g_assert_cmpuint (wf_finding_get_line (finding), ==, text->line);
        test_assert_contains (message, text->hint);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/records/srec_cat-reads-ours", exchanges, test_srec_cat_reads_ours);
    add_table ("/records/we-read-srec_cat", exchanges, test_we_read_srec_cats);
    g_test_add_func ("/records/gaps", test_gaps);
    add_table ("/records", texts, test_text);
    return g_test_run ();
}
