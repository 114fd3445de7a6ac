/* The XML set: what a load and save keeps, the spellings it takes, and what it never loads. */
#include "common.h"

#include <string.h>

static const char commented[] =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
    "<!-- before the root -->\n"
    "<waveform-set version=\"1\" controller=\"uc8176\" mode=\"kw\" name=\"Café "
    "&quot;&amp;&#10;\">\n"
    "  <note>Two lines,\n  and a &lt;tag&gt;.</note> <!-- beside a note -->\n"
    "  <!-- before a band,\n       on two lines -->\n"
    "  <band name=\"cold\" vdh=\"10.4\"> <!-- beside a start tag -->\n"
    "    <note>The band's own.</note>\n"
    "    <lut name=\"kw\">\n"
    "      <?editor fold?>\n"
    "      <group repeat=\"2\">\n"
    "        <!-- before a phase -->\n"
    "        <phase level=\"vdh\" frames=\"23\"/> <!-- beside a phase -->\n"
    "        <phase level=\"vdl\" frames=\"23\"/>\n"
    "        <!-- last in a group -->\n"
    "      </group> <!-- beside an end tag -->\n"
    "    </lut>\n"
    "    <lut name=\"kk\">\n"
    "      <!-- alone in a LUT -->\n"
    "    </lut>\n"
    "    <!-- before a register -->\n"
    "    <register opcode=\"0x50\">97</register>\n"
    "  </band>\n"
    "  <image>\n"
    "    <!-- before raw bytes -->\n"
    "    <raw address=\"0x0040\">01 02</raw>\n"
    "  </image>\n"
    "</waveform-set>\n"
    "<!-- after the root -->\n";

static char *
saved_again (const char *xml)
{
    g_autoptr (WfSet) set = test_parse (xml);

    return test_encode_text (set, WF_FORMAT_XML);
}

static void
test_comments_and_notes_survive (void)
{
    g_autoptr (WfSet) set = test_parse (commented);
    g_autoptr (WfSet) copy = wf_set_copy (set);
    g_autofree char *saved = test_encode_text (set, WF_FORMAT_XML);
    g_autofree char *saved_copy = test_encode_text (copy, WF_FORMAT_XML);

    g_assert_cmpstr (saved, ==, commented);
    g_assert_cmpstr (saved_copy, ==, commented);
    g_assert_cmpstr (wf_set_get_name (set), ==, "Café \"&\n");
    g_assert_cmpstr (wf_set_get_note (set), ==, "Two lines,\n  and a <tag>.");
    g_assert_true (schema_accepts (saved));
}

static void
test_comment_anywhere_survives (void)
{
    static const char xml[] = SET (
        "controller='ssd1681'",
        "<note>n</note>" BAND (
            "", LUT ("lut2", GROUP ("", PHASE ("gnd", 0))) LUT (
                    "lut0",
                    "") "<register opcode='0x37'>01</register>") "<image><fill address='0x200' "
                                                                 "length='40' byte='01'/></image>");

    for (const char *at = strchr (xml, '>'); at != NULL; at = strchr (at + 1, '>')) {
        g_autofree char *given =
            g_strdup_printf ("%.*s<!--a-->\n<!--b-->%s", (int) (at + 1 - xml), xml, at + 1);
        g_autofree char *first = saved_again (given);
        g_autofree char *second = saved_again (first);

        g_assert_cmpuint (count_occurrences (first, "<!--a-->"), ==, 1);
        g_assert_cmpuint (count_occurrences (first, "<!--b-->"), ==, 1);
        g_assert_cmpstr (second, ==, first);
    }
}

static void
test_free_spelling (void)
{
    g_autofree char *tidy = saved_again (
        SET ("controller='uc8176' panel='GDEW042Z15' mode='kw'",
             BAND ("frame-rate='50' vdh='11.0' vcom-dc='-0.5'", PULSE ("kw", "vdh", 8))));
    g_autofree char *loose = saved_again (
        SET ("mode='KW' panel='gdew042z15'",
             BAND ("vcom-dc='-.50' vdh=' +11 ' frame-rate='50.0'", PULSE ("KW", "VDH", 008))));

    g_assert_cmpstr (loose, ==, tidy);
}

typedef struct {
    const char *name;
    const char *encoding, *mark, *declared, *newline;
} Saved;

static const Saved ways_to_save[] = {
    { "crlf", "UTF-8", "", "UTF-8", "\r\n" },
    { "utf-8-with-mark", "UTF-8", "\uFEFF", "UTF-8", "\n" },
    { "utf-16", "UTF-16LE", "\uFEFF", "UTF-16", "\r\n" },
    { "utf-16-declared-as-utf-8", "UTF-16BE", "\uFEFF", "UTF-8", "\n" },
    { "latin-1", "ISO-8859-1", "", "ISO-8859-1", "\n" },
};

static void
test_encoding (gconstpointer data)
{
    const Saved *way = data;
    g_autoptr (GString) text = g_string_new (commented);
    g_autoptr (GBytes) bytes = NULL;
    g_autoptr (WfSet) set = NULL;
    g_autofree char *saved = NULL;
    char *converted;
    gsize length;

    g_string_replace (text, "UTF-8", way->declared, 1);
    g_string_replace (text, "\n", way->newline, 0);
    g_string_prepend (text, way->mark);
    converted = g_convert (text->str, -1, way->encoding, "UTF-8", NULL, &length, NULL);
    bytes = g_bytes_new_take (converted, length);
    set = parse_bytes (bytes, NULL);
    saved = test_encode_text (set, WF_FORMAT_XML);
    g_assert_cmpstr (saved, ==, commented);
}

typedef struct {
    const char *name;
    const char *xml;
    const char *rule, *hint;
} Refusal;

#define WITH_NOTE(text) SET ("controller='ssd1681'", "<note>" text "</note><band/>")

static const Refusal refusals[] = {
    { "external-entity", "<!DOCTYPE s [<!ENTITY e SYSTEM 'other.txt'>]>" WITH_NOTE ("&e;"),
      "structure", "DOCTYPE" },
    { "parameter-entity", "<!DOCTYPE s [<!ENTITY % e SYSTEM 'other.txt'>%e;]>" WITH_NOTE (""),
      "structure", "DOCTYPE" },
    { "external-dtd", "<!DOCTYPE s SYSTEM 'other.txt'>" WITH_NOTE (""), "structure", "DOCTYPE" },
    { "nested-entities", "<!DOCTYPE s [<!ENTITY a 'a'><!ENTITY b '&a;&a;'>]>" WITH_NOTE ("&b;"),
      "structure", "DOCTYPE" },
    { "undeclared-entity", WITH_NOTE ("&e;"), "syntax", "'e'" },
    { "xinclude",
      WITH_NOTE (
          "<include xmlns='http://www.w3.org/2001/XInclude' href='other.txt' parse='text'/>"),
      "structure", "<include>" },
    { "undeclared-code-page", WITH_NOTE ("Caf\xE9 au lait"), "syntax", "UTF-8" },
    { "second-root", WITH_NOTE ("") WITH_NOTE (""), "syntax", "well-formed" },
};

static void
test_refusal (gconstpointer data)
{
    const Refusal *refusal = data;
    g_autoptr (TestRun) run = NULL;

    test_write_text ("other.txt", "private");
    test_write_text ("set.xml", refusal->xml);
    run = test_waveform ("convert", "set.xml", "--to", "xml", "-o", "-");
    assert_status (run, 1);
    g_assert_cmpstr (run->out, ==, "");
    g_assert_true (g_str_has_prefix (run->err, "set.xml:1: error: "));
    test_assert_contains (run->err, refusal->rule);
    test_assert_contains (run->err, refusal->hint);
    test_assert_lacks (run->err, "private");
}

static void
test_attribute_limit (void)
{
    g_autoptr (GString) xml = g_string_new ("<waveform-set");
    g_autoptr (GBytes) bytes = NULL;
    g_autoptr (WfFindings) findings = NULL;

    for (int i = 0; i < 33; i++)
        g_string_append_printf (xml, " a%d=''", i);
    bytes = bytes_from_text (g_string_append (xml, "/>")->str);
    findings = refusal_of (bytes, NULL);
    test_assert_contains (wf_finding_get_message (require_rule (findings, "limit")), "32");
}

static void
test_line_beyond_16_bits (void)
{
    g_autofree char *gap = repeated ("\n", 70000);
    g_autofree char *xml = g_strdup_printf (SET ("controller='ssd1681'", "%s<bond/>"), gap);
    g_autoptr (GBytes) bytes = bytes_from_text (xml);
    g_autoptr (WfFindings) findings = refusal_of (bytes, NULL);

    g_assert_cmpuint (wf_finding_get_line (require_rule (findings, "structure")), ==, 70001);
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/xml/comments-and-notes-survive", test_comments_and_notes_survive);
    g_test_add_func ("/xml/comment-anywhere-survives", test_comment_anywhere_survives);
    g_test_add_func ("/xml/free-spelling", test_free_spelling);
    add_table ("/xml/encoding", ways_to_save, test_encoding);
    add_table ("/xml/refused", refusals, test_refusal);
    g_test_add_func ("/xml/attribute-limit", test_attribute_limit);
    g_test_add_func ("/xml/line-beyond-16-bits", test_line_beyond_16_bits);
    return g_test_run ();
}
