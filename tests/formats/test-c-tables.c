/* Generated headers: compiled for each target, and run on the host and on a simulated AVR. */
#include "common.h"

#include <string.h>

#define WARNINGS                                                                                   \
    "-Wall -Wextra -Wpedantic -Werror -Wconversion -Wsign-conversion -Wshadow -Wcast-qual "        \
    "-Wcast-align -Wundef -Wtrigraphs -Wcomment "
#define AS_C " -x c -std=c99 -Wstrict-prototypes -Wmissing-prototypes "
#define AS_CXX " -x c++ -std=c++11 "
#define AVR " -mmcu=atmega328p -Os"
#define ARM " -mcpu=cortex-m0 -mthumb -Os"

/* The range of temperatures that firmware/print-tables.c asks about. */
#define COLDEST (-130)
#define HOTTEST 130

static void
build (const char *compiler, const char *source)
{
    g_autofree char *quoted = g_shell_quote (source);
    g_autofree char *line = g_strconcat (compiler, " " WARNINGS "-I. -o built ", quoted, NULL);
    g_auto (GStrv) call = NULL;

    g_assert_true (g_shell_parse_argv (line, NULL, &call, NULL));
    assert_succeeds (test_spawn ((const char *const *) call));
}

static void
build_printer (const WfSet *set, const char *compiler)
{
    g_autofree char *source = test_source_path ("tests/formats/firmware/print-tables.c");

    g_assert_true (wf_set_save (set, "tables.h", WF_FORMAT_AUTO, NULL, NULL, NULL));
    build (compiler, source);
}

/* Gives the band choices, then a listing for each band from -1 to one past the last. */
static GStrv
split_printout (const char *printout)
{
    const char *start = strchr (printout, '<');
    const char *end = strrchr (printout, '>');
    g_autofree char *text = NULL;

    g_assert_true (start != NULL && end > start);
    text = g_strdelimit (g_strndup (start + 1, end - start - 1), ";", '\n');
    return g_strsplit (text, "|", -1);
}

static GStrv
run_on_host (const WfSet *set, const char *compiler)
{
    g_autoptr (TestRun) run = NULL;

    build_printer (set, compiler);
    run = test_run ("./built");
    assert_status (run, 0);
    return split_printout (run->out);
}

static const char *
sent_for (GStrv printout, int band)
{
    return printout[band + 2];
}

static void
assert_printout_matches (GStrv printout, const WfSet *set)
{
    const int n_bands = (int) wf_set_get_n_bands (set);
    g_autoptr (GBytes) choices = bytes_from_hex (printout[0]);
    const gint8 *chosen = g_bytes_get_data (choices, NULL);

    g_assert_cmpuint (g_strv_length (printout), ==, n_bands + 3);
    g_assert_cmpuint (g_bytes_get_size (choices), ==, HOTTEST - COLDEST + 1);
    for (int celsius = COLDEST; celsius <= HOTTEST; celsius++)
        g_assert_cmpint (chosen[celsius - COLDEST], ==,
                         wf_set_pick_band (set, celsius * WF_DEGREE, 0));
    g_assert_cmpstr (sent_for (printout, -1), ==, "");
    g_assert_cmpstr (sent_for (printout, n_bands), ==, "");
    for (int band = 0; band < n_bands; band++) {
        g_autoptr (WfSet) single = wf_set_extract_band (set, band);
        g_autofree char *listing = test_encode_text (single, WF_FORMAT_REGS);

        assert_same_registers (sent_for (printout, band), listing);
    }
}

typedef struct {
    const char *name;
} Sample;

static const Sample samples[] = {
    { "gdew042z15-red" },   { "er-epd037-1-full" },    { "gdew075t8-grey" },
    { "gdem0122t61-full" }, { "gdem0122t61-partial" }, { "gdem037f51-normal" },
};

static void
test_sends_the_set (gconstpointer sample)
{
    g_autoptr (WfSet) set = load_sample (((const Sample *) sample)->name);
    g_auto (GStrv) as_c = run_on_host (set, "gcc -O2" AS_C);
    g_auto (GStrv) as_cxx = run_on_host (set, "g++ -O0" AS_CXX);

    assert_printout_matches (as_c, set);
    g_assert_cmpstrv (as_cxx, as_c);
}

/* With no system header in reach but the compiler's own <stdint.h>. */
static void
test_compiles_alone (gconstpointer sample)
{
    static const char *const compilers[] = {
        "gcc" AS_C,           "g++" AS_CXX "-Wold-style-cast", "avr-gcc" AS_C AVR,
        "avr-g++" AS_CXX AVR, "arm-none-eabi-gcc" AS_C ARM,    "arm-none-eabi-g++" AS_CXX ARM,
    };
    g_autoptr (WfSet) set = load_sample (((const Sample *) sample)->name);
    g_autofree char *header = test_encode_text (set, WF_FORMAT_C);

    g_assert_cmpuint (count_occurrences (header, "#include"), ==, 1);
    test_assert_contains (header, "#include <stdint.h>");
    test_assert_lacks (header, "alloc");
    test_assert_lacks (header, "double ");
    test_assert_lacks (header, "float ");
    test_write_text ("waveform.h", header);
    test_write_text ("use.c", "#include \"waveform.h\"\n#include \"waveform.h\"\n"
                              "typedef void Put(void *, int, uint8_t);\n"
                              "void use(int celsius, Put *put);\n"
                              "void use(int celsius, Put *put)\n"
                              "{ waveform_load(waveform_band(celsius), put, &celsius); }\n");
    for (guint i = 0; i < G_N_ELEMENTS (compilers); i++) {
        g_autofree char *compiler = g_strconcat (compilers[i], " -ffreestanding -c", NULL);

        build (compiler, "use.c");
    }
}

static void
assert_takes_no_ram (const char *program)
{
    g_autoptr (TestRun) run = test_run ("avr-size", "--format=berkeley", program);

    /* The columns are text, data and bss. */
    if (!g_regex_match_simple ("^\\s*\\d+\\s+0\\s+0\\s", run->out, G_REGEX_MULTILINE, 0))
        g_error ("the program has static data:\n%s", run->out);
}

static GStrv
run_on_avr (const WfSet *set, const char *compiler)
{
    /* simavr colours what the UART sends, and breaks it into lines. */
    g_autoptr (GRegex) decoration = g_regex_new ("\033\\[[0-9;]*m|\n", 0, 0, NULL);
    g_autoptr (TestRun) run = NULL;
    g_autofree char *printout = NULL;

    build_printer (set, compiler);
    assert_takes_no_ram ("built");
    run = test_run ("simavr", "--mcu", "atmega328p", "--freq", "16000000", "built");
    printout = g_regex_replace_literal (decoration, run->err, -1, 0, "", 0, NULL);
    return split_printout (printout);
}

static void
test_runs_from_avr_flash (gconstpointer compiler)
{
    g_autoptr (WfSet) set = load_sample ("gdew042z15-full");
    g_auto (GStrv) printout = run_on_avr (set, compiler);

    assert_printout_matches (printout, set);
}

typedef struct {
    const char *name;
    const char *controller;
    struct {
        guint8 opcode;
        guint address, stride, length, padding;
    } pieces[13];
} Dump;

/* clang-format off */
#define UC8176_PIECES \
    { 0x30, 0x100, 256, 1 }, { 0x82, 0x105, 256, 1 }, { 0x20, 0x106, 256, 44 }, { 0x21, 0x132, 256, 42 }, \
    { 0x22, 0x15C, 256, 42 }, { 0x23, 0x186, 256, 42 }, { 0x24, 0x1B0, 256, 42 }
#define COLOUR(k) { 0x21 + (k), 260 * (k), 2080, 260 }

static const Dump dumps[] = {
    { "uc8176-kw.bin", "uc8176", { UC8176_PIECES } },
    { "uc8176-kwr.bin", "uc8176", { UC8176_PIECES } },
    { "uc8179-kw.bin", "uc8179",
      { { 0x82, 0x49 + 5, 247, 1 }, { 0x20, 0x49 + 6, 247, 42, 18 }, { 0x21, 0x49 + 48, 247, 42 },
        { 0x22, 0x49 + 90, 247, 42, 18 }, { 0x23, 0x49 + 132, 247, 42, 18 },
        { 0x24, 0x49 + 174, 247, 42, 18 }, { 0x25, 0x1F, 0, 42 } } },
    { "spd1656-acep.bin", "spd1656",
      { COLOUR (0), COLOUR (1), COLOUR (2), COLOUR (3), COLOUR (4), COLOUR (5), COLOUR (6), COLOUR (7),
        { 0x20, 20800, 220, 220 }, { 0x29, 23000, 200, 200 }, { 0x30, 25616, 1, 1 }, { 0x82, 25600, 0, 1 } } },
};
/* clang-format on */

static void
assert_band_is_the_dumps (const char *sent, const Dump *dump, const guint8 *image, guint band)
{
    for (guint i = 0; dump->pieces[i].length > 0; i++) {
        const guint address = dump->pieces[i].address + band * dump->pieces[i].stride;
        g_autofree char *hex = hex_of (image + address, dump->pieces[i].length);
        g_autofree char *padded = g_strdup_printf ("%s 00*%u", hex, dump->pieces[i].padding);

        assert_payload (sent, dump->pieces[i].opcode, padded);
    }
}

static void
test_sends_the_dump (gconstpointer data)
{
    const Dump *dump = data;
    g_autofree char *relative = g_strconcat ("images/", dump->name, NULL);
    g_autofree char *path = test_corpus_path (relative);
    g_autoptr (GBytes) image = NULL;
    g_autoptr (WfSet) set = NULL;
    g_auto (GStrv) printout = NULL;

    if (path == NULL)
        return;
    image = test_read_bytes (path);
    set = test_load (path, dump->controller);
    printout = run_on_host (set, "gcc" AS_C);
    assert_printout_matches (printout, set);
    for (guint band = 0; band < wf_set_get_n_bands (set); band++)
        assert_band_is_the_dumps (sent_for (printout, (int) band), dump,
                                  g_bytes_get_data (image, NULL), band);
}

static void
test_fast_mode_is_sent_in_order (void)
{
    g_autoptr (WfSet) set = load_sample ("gdem037f51-fast");
    g_auto (GStrv) printout = run_on_host (set, "gcc" AS_C);

    g_assert_true (g_str_has_suffix (sent_for (printout, 0), "\nE0: 02\nE6: 5B\nA5: 00"));
}

static void
test_other_registers_are_sent_apart (void)
{
    g_autoptr (WfSet) set =
        test_parse ("controller = uc8176\nmode = kw\n30: 3A\n50: 97\n04:\nA0:\nA1:\n");
    g_auto (GStrv) plain = run_on_host (set, "gcc" AS_C);
    g_auto (GStrv) extra = run_on_host (set, "gcc -DWITH_EXTRA" AS_C);

    g_assert_null (strstr (sent_for (plain, 0), "50:"));
    /* A0 and A1 would burn the OTP. */
    g_assert_true (g_str_has_suffix (sent_for (extra, 0), "\n30: 3A\n50: 97\n04:"));
}

/* clang-format off */
static const char with_twins[] = SET ("controller='uc8176' mode='kw'",
    BAND ("up-to='9'", PULSE ("ww", "vdl", 171) PULSE ("kw", "vdl", 171) PULSE ("kk", "vdh", 172))
    BAND ("", PULSE ("wk", "vdl", 171) PULSE ("kk", "vdh", 173)));

#define HOSTILE "*/ #error a /* ?\?/&#10;#error b \\&#10;*\\&#10;/ &#x202E; \" %s%n ?\?\?/ \\"

static const char hostile[] = SET ("controller='uc8176' mode='kw' name='" HOSTILE "'",
    "<note>" HOSTILE " </note>"
    BAND ("name='" HOSTILE "'", "<note>/" HOSTILE "*</note>" PULSE ("kw", "vdl", 9)));
/* clang-format on */

static void
test_identical_tables_are_stored_once (void)
{
    g_autoptr (WfSet) set = test_parse (with_twins);
    g_auto (GStrv) printout = run_on_host (set, "gcc" AS_C);
    g_autofree char *header = test_read_text ("tables.h");

    g_assert_cmpuint (count_occurrences (header, "0x80, 0xAB,"), ==, 1);
    assert_payload (sent_for (printout, 1), 0x23, "80 AB 00 00 00 01 00*36");
    assert_printout_matches (printout, set);
}

static void
test_groups_and_fields_are_labelled (void)
{
    g_autoptr (WfSet) set = test_parse (
        SET ("controller='uc8176' mode='kw'", BAND ("vdh='10.4'", PULSE ("kw", "vdl", 171))));
    g_autofree char *header = test_encode_text (set, WF_FORMAT_C);

    test_assert_contains (header, "0x28, /* vdh 10.4");
    test_assert_contains (header, "0xAB, 0x00, 0x00, 0x00, 0x01, /* kw, group 0: 1 x (vdl 171)");
}

static void
test_hostile_text_stays_in_comments (void)
{
    g_autoptr (WfSet) set = test_parse (hostile);
    g_auto (GStrv) as_c = run_on_host (set, "gcc" AS_C);
    g_auto (GStrv) as_cxx = run_on_host (set, "g++" AS_CXX);

    assert_printout_matches (as_c, set);
    g_assert_cmpstrv (as_cxx, as_c);
}

static void
test_any_name_gives_identifiers (void)
{
    static const char *const names[][2] = {
        { "4.2 inch", "waveform_4_2_inch" },
        { "__a--b*/", "a_b" },
        { "", "waveform" },
        { "größe\n", "gr_e" },
        { "int", "int" },
    };
    g_autoptr (WfSet) set = test_parse (with_twins);

    for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
        g_autofree char *source = g_strdup_printf (
            "#include \"named.h\"\nint main(void) { return %s_band(10) != 1; }\n", names[i][1]);

        g_assert_true (wf_set_save (set, "named.h", WF_FORMAT_AUTO, names[i][0], NULL, NULL));
        test_write_text ("use.c", source);
        build ("gcc" AS_C, "use.c");
        assert_succeeds (test_run ("./built"));
    }
}

static void
test_two_headers_in_one_file (void)
{
    g_autoptr (WfSet) full = load_sample ("gdem0122t61-full");
    g_autoptr (WfSet) partial = load_sample ("gdem0122t61-partial");

    g_assert_true (wf_set_save (full, "full.h", WF_FORMAT_AUTO, NULL, NULL, NULL));
    g_assert_true (wf_set_save (partial, "partial.h", WF_FORMAT_AUTO, NULL, NULL, NULL));
    test_write_text ("use.c", "#include \"full.h\"\n#include \"partial.h\"\n"
                              "int main(void) { return full_band(-128) != -1 ||\n"
                              "    full_band_in_mode(0, 2) != -1 ||\n"
                              "    partial_band_in_mode(0, 2) != 0; }\n");
    build ("gcc" AS_C, "use.c");
    assert_succeeds (test_run ("./built"));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/c-tables/sends-the-set", samples, test_sends_the_set);
    add_table ("/c-tables/sends-the-dump", dumps, test_sends_the_dump);
    add_table ("/c-tables/compiles-alone", samples, test_compiles_alone);
    g_test_add_data_func ("/c-tables/avr-flash/c", "avr-gcc" AS_C AVR, test_runs_from_avr_flash);
    g_test_add_data_func ("/c-tables/avr-flash/c++", "avr-g++" AS_CXX AVR,
                          test_runs_from_avr_flash);
    g_test_add_func ("/c-tables/fast-mode", test_fast_mode_is_sent_in_order);
    g_test_add_func ("/c-tables/other-registers", test_other_registers_are_sent_apart);
    g_test_add_func ("/c-tables/stored-once", test_identical_tables_are_stored_once);
    g_test_add_func ("/c-tables/labelled", test_groups_and_fields_are_labelled);
    g_test_add_func ("/c-tables/hostile-text", test_hostile_text_stays_in_comments);
    g_test_add_func ("/c-tables/any-name", test_any_name_gives_identifiers);
    g_test_add_func ("/c-tables/two-headers", test_two_headers_in_one_file);
    return g_test_run ();
}
