/* A user's text stays text in every output, as the real consumer of each sees it. */
#include "fixtures.h"

#include <string.h>
#ifdef WITH_INK
#include <waveform-ink.h>
#endif

/* Each would do harm as code: it breaks the syntax, or changes what the tables hold. */
static const char *const texts[] = {
    "it's \"quoted\" `so` $(false) %s%n @ # $",
    "*/ broken /* and *\\\n/ broken /*/ **// end *",
    "ends in a backslash \\",
    "\\\n\\ \n\\\r\\u0041 \\N{x \\x \\\xE2\x80\x8E",
    "one\nbroken (\r\nbroken (\rbroken (\n30: 00\n#error broken\n#include \"none\"",
    "trigraphs ?\?/ ?\?= *?\?/\n/ ?\?\?/",
    "]]> <![CDATA[ <a> &amp; &#0; </note></title> <?x ?> <!-- -- --> -",
    "\"\"\" ''' broken (",
    "control \x01\x1B[31m\x0C\x1A\x7F\xC2\x85 broken (",
    "bidi \xE2\x80\xAE\xE2\x81\xA6 \xE2\x80\xA8 broken ( \xE2\x80\xA9 \xEF\xBB\xBF",
    "波形 é 😀 \xEF\xBF\xBE",
    "not UTF-8 \xFF\xC0\x80 \xED\xA0\x80 \xE6",
    "/ doc\n! doc\n-*- coding: rot13 -*-",
    "waveform-set: controller=ssd1608\nwaveform-band: name=x registers=20:y\ncontroller = ssd1608",
    "static const uint8_t lut_vcom[] = { 1, 2 };\n:00000001FF\ncompatible = \"x\"; full { };",
};

static WfSet *
make_set (const char *text)
{
    WfSet *set = wf_set_new_for_panel (wf_panel_find ("GDEW042Z15", NULL), "kw", NULL);

    wf_set_set_name (set, text);
    wf_set_set_note (set, text);
    wf_band_set_name (wf_set_get_band (set, 0), text);
    if (text != NULL)
        g_assert_true (wf_set_waive (set, "dc-hold", text, NULL));
    return set;
}

/* No setter reaches a band's note or a comment, so they go in through XML. */
static WfSet *
make_annotated_set (const char *text)
{
    g_autoptr (WfSet) plain = make_set (text);
    g_autofree char *xml = test_encode_text (plain, WF_FORMAT_XML);
    const char *start = strstr (xml, "<note>");
    g_autofree char *note = g_strndup (start, strstr (start, "</note>") - start);
    g_autofree char *comment = g_strdelimit (g_strdup (wf_set_get_note (plain)), "-", '~');
    g_autofree char *both = g_strdup_printf ("%s</note><!-- %s --><lut ", note, comment);
    g_autoptr (GString) annotated = g_string_new (xml);

    g_assert_cmpuint (g_string_replace (annotated, "<lut ", both, 1), ==, 1);
    return test_parse (annotated->str);
}

static void
save (const WfSet *set, const char *path, const char *name)
{
    g_autoptr (GError) error = NULL;

    wf_set_save (set, path, WF_FORMAT_AUTO, name, NULL, &error);
    g_assert_no_error (error);
}

static char *
registers_of (WfSet *set)
{
    wf_set_set_note (set, NULL);
    return test_encode_text (set, WF_FORMAT_REGS);
}

/* The same bytes must come back, whether the ending or the content names the format. */
static void
assert_reads_back (const char *path, const char *plain_path)
{
    g_autofree char *text = test_read_text (path);
    g_autoptr (WfSet) plain = test_load (plain_path, "uc8176");
    g_autoptr (WfSet) by_name = test_load (path, "uc8176");
    g_autoptr (WfSet) by_content = NULL;
    g_autofree char *wanted = registers_of (plain);
    g_autofree char *first = registers_of (by_name);
    g_autofree char *second = NULL;

    test_write_text ("nameless", text);
    by_content = test_load ("nameless", "uc8176");
    second = registers_of (by_content);
    g_assert_true (g_utf8_validate (text, -1, NULL));
    g_assert_cmpstr (first, ==, wanted);
    g_assert_cmpstr (second, ==, wanted);
}

typedef struct {
    const char *ending;
    const char *consumer; /* prints what the tool makes of the file $1 */
} Language;

static const Language languages[] = {
    { "h", "gcc -std=c99 -Wall -Wextra -Werror -pedantic -fsyntax-only -include $1 -xc /dev/null; "
           "gcc -std=c99 -E -P $1; g++ -Wall -Werror -E -P -xc++ $1" },
    { "py",
      "python3 -Werror -c 'import ast, sys; print(ast.dump(ast.parse(sys.stdin.buffer.read())))' "
      "<$1" },
    { "rs", "{ cat $1; echo 'fn main() { println!(\"{:?}\", BANDS); }'; } >main.rs; "
            "rustc -Dwarnings -Adead_code main.rs; ./main" },
    { "overlay",
      "{ echo '/dts-v1/; / { tables: display { }; };'; cat $1; } >all.dts; dtc -O dts all.dts; "
      "gcc -E -P -undef -x assembler-with-cpp all.dts | dtc -O dts" },
    { "regs", "sed '/^#/d' $1" },
};

static char *
consume (const Language *language, const char *path)
{
    return output_of (run_shell ("set -- %s; %s", path, language->consumer));
}

static void
test_language (gconstpointer data)
{
    const Language *language = data;
    g_autofree char *plain_path = g_strconcat ("plain.", language->ending, NULL);
    g_autofree char *path = g_strconcat ("text.", language->ending, NULL);
    g_autoptr (WfSet) plain = make_set (NULL);
    g_autofree char *wanted = NULL;

    save (plain, plain_path, "tables");
    wanted = consume (language, plain_path);
    g_assert_cmpuint (strlen (wanted), >, 200);
    for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
        g_autoptr (WfSet) set = make_annotated_set (texts[i]);
        g_autofree char *seen = NULL;

        g_test_message ("text %u", i);
        save (set, path, "tables");
        seen = consume (language, path);
        g_assert_cmpstr (seen, ==, wanted);
        assert_reads_back (path, plain_path);
    }
}

/* A file's name becomes the prefix of what the code declares. */
static void
test_file_names (void)
{
    g_autoptr (WfSet) set = make_set (NULL);

    for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
        g_autofree char *stem = g_strdelimit (g_strdup (texts[i]), "/", '|');

        g_setenv ("STEM", stem, TRUE);
        for (guint j = 0; j < 3; j++) {
            g_autofree char *path = g_strconcat (stem, ".", languages[j].ending, NULL);
            g_autofree char *copy = g_strconcat ("named.", languages[j].ending, NULL);

            save (set, path, NULL);
            must_run ("mv \"./$STEM.%s\" %s", languages[j].ending, copy);
            g_free (consume (&languages[j], copy));
        }
    }
}

static void
assert_xpath (const char *file, const char *path, const char *wanted)
{
    g_autofree char *seen = output_of (run_shell ("xmllint --xpath 'string(%s)' %s", path, file));
    g_autofree char *line = g_strconcat (wanted, "\n", NULL);

    g_assert_cmpstr (seen, ==, line);
}

static void
test_xml (void)
{
    static const char *const places[] = { "/*/@name", "/*/note", "/*/waive/@reason",
                                          "/*/band/@name", "/*/band/note" };

    for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
        g_autoptr (WfSet) given = make_set (texts[i]);
        g_autoptr (WfSet) set = make_annotated_set (texts[i]);
        g_autofree char *xml = test_encode_text (set, WF_FORMAT_XML);
        g_autoptr (WfSet) again = test_parse (xml);
        g_autofree char *xml_again = test_encode_text (again, WF_FORMAT_XML);

        test_write_text ("text.xml", xml);
        must_run (
            "xmllint --noout --schema \"$WAVEFORM_SOURCE/schemas/waveform-set.xsd\" text.xml");
        for (guint j = 0; j < G_N_ELEMENTS (places); j++)
            assert_xpath ("text.xml", places[j], wf_set_get_name (given));
        g_assert_cmpstr (xml_again, ==, xml);
    }
}

static void
assert_json (const char *command, const char *member, const char *wanted)
{
    g_autofree char *seen =
        output_of (run_shell ("waveform %s --json | python3 -c 'import json, sys; "
                              "sys.stdout.buffer.write(json.load(sys.stdin.buffer)%s.encode())'",
                              command, member));

    g_assert_cmpstr (seen, ==, wanted);
}

static void
test_json (void)
{
    for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
        g_autoptr (WfSet) set = make_annotated_set (texts[i]);
        g_autofree char *stem = g_strdelimit (g_strdup (texts[i]), "/", '|');
        g_autofree char *path = g_strconcat ("./", stem, NULL);
        g_autofree char *valid = g_utf8_make_valid (path, -1);

        g_setenv ("ODD", path, TRUE);
        save (set, "text.xml", NULL);
        save (set, "text.h", NULL);
        must_run ("cp text.h \"$ODD\"");
        assert_json ("info text.xml", "[\"name\"]", wf_set_get_name (set));
        assert_json ("check \"$ODD\"", "[\"files\"][0][\"path\"]", valid);
        assert_json ("scan \"$ODD\"", "[\"sets\"][0][\"command\"][:8]", "waveform");
    }
}

/* Tools read messages a line at a time. */
static void
test_messages (void)
{
    static const char *const commands[] = {
        "check",
#ifdef WITH_INK
        "ghost",
#endif
    };

    for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
        g_autoptr (TestRun) run = test_waveform (commands[i], "a\nb\x1B[2J");

        g_assert_true (
            g_regex_match_simple ("\\Aa b \\[2J: error: .* \\[file\\]\n\\z", run->err, 0, 0));
    }
}

#ifdef WITH_PLOT
static void
test_plots (void)
{
    for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
        g_autoptr (WfSet) set = make_set (texts[i]);
        g_autofree char *stem = g_strdelimit (g_strdup (texts[i]), "/", '|');

        g_setenv ("STEM", stem, TRUE);
        save (set, "text.xml", NULL);
        must_run ("waveform new -f -c uc8176 -m kw -o \"./$STEM.xml\"; "
                  "waveform plot text.xml --overlay \"./$STEM.xml\" -o text.svg");
        assert_xpath ("text.svg", "count(//*[name() = \"title\"]/*)", "0");
        if (i == 0 || strstr (texts[i], "]]>") != NULL) {
            g_autofree char *title = output_of (
                run_shell ("xmllint --xpath 'string(/*/*[name() = \"title\"])' text.svg"));

            test_assert_contains (title, texts[i]);
        }
    }
}

static void
test_title_in_the_c_locale (void)
{
    g_autoptr (WfSet) set = make_set (NULL);

    save (set, "text.xml", NULL);
    must_run (
        "LC_ALL=C waveform plot text.xml --title 波形 -o text.svg; grep '<title>波形' text.svg");
}
#endif

#ifdef WITH_INK
/* An apostrophe keeps a spreadsheet from running a cell as a formula. */
static void
assert_csv (const char *given)
{
    g_autofree char *text = g_utf8_make_valid (given, -1);
    g_autofree char *wanted = g_strconcat (strchr ("=+-@\t\r", *text) ? "'" : "", text, NULL);
    g_autoptr (WfReadings) readings = wf_readings_new ();
    g_autoptr (GBytes) table = NULL;
    g_autofree char *seen = NULL;

    wf_readings_add_blank (readings, text, 1U << WF_PIXEL_BLACK | 1U << WF_PIXEL_WHITE);
    table = wf_readings_encode (readings);
    g_assert_true (wf_file_replace ("text.csv", table, NULL));
    seen = output_of (run_shell ("python3 -c 'import csv, sys; "
                                 "rows = list(csv.reader(open(\"text.csv\", newline=\"\", "
                                 "encoding=\"utf-8\"), strict=True)); "
                                 "assert [len(row) for row in rows] == [7] * 5; "
                                 "sys.stdout.buffer.write(rows[4][0].encode())'"));
    g_assert_cmpstr (seen, ==, wanted);
}

static void
test_csv (void)
{
    static const char *const formulas[] = { "=1+1,\"a\";b", "+1", "-1", "@x", "\t=1", "\r=1" };

    for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
        assert_csv (texts[i]);
    for (guint i = 0; i < G_N_ELEMENTS (formulas); i++)
        assert_csv (formulas[i]);
}
#endif

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (languages); i++) {
        g_autofree char *name = g_strconcat ("/text/", languages[i].ending, NULL);

        g_test_add_data_func (name, &languages[i], test_language);
    }
    g_test_add_func ("/text/file-names", test_file_names);
    g_test_add_func ("/text/xml", test_xml);
    g_test_add_func ("/text/json", test_json);
    g_test_add_func ("/text/messages", test_messages);
#ifdef WITH_PLOT
    g_test_add_func ("/text/plots", test_plots);
    g_test_add_func ("/text/title-in-the-c-locale", test_title_in_the_c_locale);
#endif
#ifdef WITH_INK
    g_test_add_func ("/text/csv", test_csv);
#endif
    return g_test_run ();
}
