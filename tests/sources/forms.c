/* How each language spells a table, and what cannot be read. */
#include "common.h"

#include <string.h>

typedef struct {
    const char *name; /* its ending gives the language; with none, the content must */
    const char *text;
    const char *tables; /* NAME@LINE=HEX, or NAME@LINE?PROBLEM */
} Form;

/* clang-format off */
static const Form forms[] = {
    { "plain.c", "const unsigned char lut_ww[] = {\n 0x40, 8, 010, 0b11, 0XaBu, 'A',\n};", "lut_ww@1=40080803AB41;" },
    { "progmem.cpp", "const uint8_t Panel::lut_20_vcom[] PROGMEM =\n{ 1, 2 };\nconst byte PROGMEM b[2] __attribute__((aligned(4))) = { B101, 4 };", "lut_20_vcom@1=0102;\nb@3=0504;" },
    { "macros.h", "#define T1 3\n//#define T1 9\n#define SUM 1 + 2\n#define ROW T1, \\\n SUM * 2\nchar a[] = { ROW, (SUM) * 2 };\n#undef T1\n#define T1 7\nchar b[] = { ROW };", "a@6=030506;\nb@9=0705;" },
    { "sized.cpp", "constexpr int N = 2 * 2;\nconstexpr uint8_t a[N] = { 0b1000'0001, static_cast<uint8_t>(0x1FF) };\nstd::array<uint8_t, 3> b{ 1, 2 };\nuint8_t c[] { ~0x0F, [3] = 1 };", "a@2=81FF0000;\nb@3=010200;\nc@4=F0000001;" },
    { "enum.cpp", "enum class R : uint8_t { A = 0x20, B, C = B << 1 };\nvoid f() { command(R::B, { R::A, R::C }); }", "B@2=2042;" },
    { "groups.c", "uint8_t lut[3][4] = { { 1, 2 }, { 3 } };", "lut@1=010200000300000000000000;" },
    { "temperatures.c", "uint8_t lut[2][20] = {\n{ 1 },\n{ 2, 3 } };", "lut[0]@2=01<19*00>;\nlut[1]@3=0203<18*00>;" },
    { "literal.h", "#define F 0x22\n#define LUT ((uint8_t[]) { \\\n 1, /* two, */ F, \\\n 3 })\n", "LUT@2=012203;" },
    { "strings.c", "const char *lut = \"804000\"\n \"0aFF01\";\nconst char *s = \"hello, world\";\nchar e[] = \"\\x01\\002\";", "lut@1=8040000AFF01;\ne@4=0102;\n!s@" },
    { "comments.c", "/* char a[] = { 1, 2 }; */\n// char b[] = { 1, 2 };\n#if 0\nchar c[] = { 1, 2 };\n#else\nchar c[] = { 3, 4 };\n#endif\nchar *s = \"char d[] = { 1, 2 };\";", "c@6=0304;\n!0102" },
    { "twice.c", "#ifdef OLD\n#define T 1\nchar lut[] = { T, 2 };\n#else\n#define T 3\nchar lut[] = { T, 4 };\n#endif\nchar lut_b[] = { T, 0 };", "lut@3=0102;\nlut@6=0304;\nlut_b@8?\nseveral definitions of \"T\"" },
    { "shift-jis.c", "char a[] = { 1, // \x95\x5C\n 2, /* \xB1\xED */ 3 };", "a@1=010203;" },
    { "spliced.c", "char a[] = { 1, // so \\\n 2,\n 3 };", "a@1=0103;" },
    { "lists.dart", "const int vdh = 0x40;\nfinal lut = Uint8List.fromList([vdh | 5, 0x80 | 6]);", "lut@2=4586;" },
    { "class.py", "T = const(7 // 2)\nclass E:\n    \"\"\"lut = [9, 9]\"\"\"\n    lut = [1, T,  # 5,\n        0b11] + [0] * 2\n    def f(self):\n        self.other = (4, 5)\n", "lut@4=0103030000;\nother@7=0405;\n!0909" },
    { "bytes.py", "A = (b\"\\x01\\x02\"  # x\n  b'A\\n')\nB = bytearray(b'\\x00\\xff')\nC = bytes.fromhex('01 02 03 04 05 06')\n", "A@1=0102410A;\nB@3=00FF;\nC@4=010203040506;" },
    { "dict.py", "luts = {\n 'black': [0b01, 0x02],\n \"red\": [3, 4] }\n", "luts.black@2=0102;\nluts.red@3=0304;" },
    { "consts.rs", "#[cfg(feature = \"a\")]\npub const LUT: [u8; 3] = [\n// 9,\n 010, N as u8, 0x_0Fu8];\n#[cfg(feature = \"b\")]\nconst LUT: [u8; 2] = [7; 2];\nconst N: usize = 1 << 2;\nfn f<'a>(x: &'a u8) {} /* /* */ const Z: [u8; 2] = [1, 1]; */", "LUT@2=0A040F;\nLUT@6=0707;\n!Z@" },
    { "struct.rs", "const FAST: Luts = Luts {\n vcom: [1, 2],\n ww: &[3, 4],\n};", "FAST.vcom@2=0102;\nFAST.ww@3=0304;" },
    { "board.overlay", "#define RATE 0x3c\n&epd { #size-cells = <0>;\n partial {\n lutc = [00 0E /* x */ 2b01];\n pll = <RATE>; }; };", "partial.lutc@4=000E2B01;\npartial.pll@5=3C;" },
    { "editor.json", "{ \"name\": \"x\",\n \"lut\": [128, 64, 0] }", "lut@2=804000;" },
    { "log", "boot ok\nTemperature: 25\n80 40 00 01\n02 03\nTemperature: 30\n11 12 13 14\n", "Temperature_25@3=804000010203;\nTemperature_30@6=11121314;" },
    { "keys", "[cold]\nLUT=80400001\n[warm]\nLUT=11121314\n", "LUT@2=80400001;\nLUT@4=11121314;" },
    { "pasted-array", "{ 0x80, 72, 0x40 }", "unnamed@1=804840;" },
    { "pasted-list", "lut = [0x80, 72]  # fast\n", "lut@1=8048;" },
    { "pasted-hex", "0x80, 0x4,\n0xA, 0x00,\n", "payload@1=80040A00;" },

    { "unresolved.c", "char lut[] = { 1,\n T9 };", "lut@1?\nnothing here defines \"T9\"" },
    { "variable.c", "int n = 3;\nvoid f() { char lut[] = { 1, n }; }", "lut@2?\nat run time, from \"n\"" },
    { "filled.c", "uint8_t lut[42];\nuint8_t lut_b[6] = { 0 };\nvoid f() { lut[0] = 1; lut_b[1] = g(); }", "lut@1?\nlut_b@2?\nat run time" },
    { "made.py", "lut = make(3)\nlut2 = [i for i in range(9)]\n", "lut@1?\nlut2@2?" },
    { "structs.c", "struct phase lut[] = { { 1, 2, 3 }, { 4, 5, 6 } };", "lut@1?\nholds structs" },
    { "condition.c", "char lut[] = { 1,\n#ifdef FAST\n 2,\n#endif\n };", "lut@1?\ndirective \"ifdef\"" },
    { "loop.c", "#define A B\n#define B A\nchar lut[] = { A };", "lut@3?\nrefers to itself" },
    { "bomb.c", "#define A <20*0,>0\n#define B <20*A,>A\n#define C <20*B,>B\n#define D <20*C,>C\nchar lut[] = { D };", "lut@5?\ngrows beyond" },
    { "deep.c", "char lut[] = { <100*(>1<100*)> };", "lut@1?\nmore than 64 deep" },
    { "wide.c", "int lut[] = { 1, 256 };\nchar lut_b[1] = { 1, 2 };\nchar lut_c[] = { 1 / 0 };", "\"256\" is not a byte\nmore items than\nlut_c@3?" },
    { "stray.c", "char lut[] = { 1, \xB1\xED 2 };", "lut@1?" },
    { "wide-comma.c", "char lut[] = { 1\xEF\xBC\x8C 2 };", "has \"\xEF\xBC\x8C\" in this place" },
    { "cut.c", "char lut[] = { 1, 2,", "lut@1?\nnever closed" },
};
/* clang-format on */

static char *
describe_tables (const char *path)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfScan) scan = wf_scan_load (path, NULL, &error);
    GString *text = g_string_new (NULL);

    g_assert_no_error (error);
    for (guint i = 0; i < wf_scan_get_n_tables (scan); i++) {
        const WfTable *table = wf_scan_get_table (scan, i);
        GBytes *bytes = wf_table_get_bytes (table);

        g_string_append_printf (text, "%s@%u%s%s", wf_table_get_name (table),
                                wf_table_get_line (table), bytes != NULL ? "=" : "?",
                                bytes != NULL ? "" : wf_table_get_problem (table));
        for (gsize at = 0; bytes != NULL && at < g_bytes_get_size (bytes); at++)
            g_string_append_printf (text, "%02X",
                                    ((const guint8 *) g_bytes_get_data (bytes, NULL))[at]);
        g_string_append (text, ";\n");
    }
    return g_string_free (text, FALSE);
}

static void
test_form (gconstpointer data)
{
    const Form *form = data;
    g_autofree char *tables = NULL;

    write_fixture (form->name, form->text);
    tables = describe_tables (form->name);
    assert_lines (tables, form->tables);
}

static void
test_encodings (void)
{
    static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE" };

    for (guint i = 0; i < G_N_ELEMENTS (encodings); i++) {
        gsize length;
        g_autofree char *text =
            g_convert ("\xEF\xBB\xBF// \xE6\xB3\xA2\r\nchar a[] = {\r\n0XAB,\xC2\xA0 0xcd };\r\n",
                       -1, encodings[i], "UTF-8", NULL, &length, NULL);
        g_autofree char *tables = NULL;

        g_assert_true (g_file_set_contents ("encoded.txt", text, (gssize) length, NULL));
        tables = describe_tables ("encoded.txt");
        g_assert_cmpstr (tables, ==, "a@2=ABCD;\n");
    }
}

static void
test_nesting_limit (void)
{
    g_autoptr (GError) error = NULL;

    write_fixture ("nested.c", "char a[] = <100000*{>");
    g_assert_null (wf_scan_load ("nested.c", NULL, &error));
    test_assert_contains (error->message, "at most 200 deep");
}

/* Every beginning of every form gives a scan or an error, and the sanitizers stay quiet. */
static void
test_truncations (void)
{
    for (guint i = 0; i < G_N_ELEMENTS (forms); i++) {
        g_autoptr (WfReadOptions) options = wf_read_options_new ();

        wf_read_options_set_format (options, wf_format_for_path (forms[i].name));
        for (gsize length = 0; length < strlen (forms[i].text); length++) {
            g_autoptr (GBytes) part = g_bytes_new (forms[i].text, length);
            g_autoptr (GError) error = NULL;
            g_autoptr (WfScan) scan = wf_scan_new (part, options, &error);

            g_assert_true ((scan == NULL) == (error != NULL));
        }
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (forms); i++) {
        g_autofree char *path = g_strconcat ("/forms/", forms[i].name, NULL);

        g_test_add_data_func (path, &forms[i], test_form);
    }
    g_test_add_func ("/forms/encodings", test_encodings);
    g_test_add_func ("/forms/nesting-limit", test_nesting_limit);
    g_test_add_func ("/forms/truncations", test_truncations);
    return g_test_run ();
}
