/* From a source to the registers that its set writes. */
#include "common.h"

#include <glib/gstdio.h>
#include <string.h>

typedef struct {
    const char *name;
    const char *text;
    const char *options;
    const char *registers; /* NULL: it is refused */
    const char *messages;
} Case;

/* clang-format off */
#define ROW(level) #level ",5,5,0,0,1"
#define ARRAY(name, level) "const uint8_t " #name "[] = { " ROW (level) " };\n"
#define FIVE(suffix) ARRAY (lut_vcom##suffix, 0) ARRAY (lut_ww##suffix, 0x60) ARRAY (lut_bb##suffix, 0x90) \
                     ARRAY (lut_bw##suffix, 0xA0) ARRAY (lut_wb##suffix, 0x50)
#define SEND(opcode, name) "cmd(" #opcode "); data(" #name ", sizeof(" #name "));\n"
#define SEND_FIVE SEND (0x20, lut_vcom) SEND (0x21, lut_ww) SEND (0x22, lut_bw) SEND (0x23, lut_wb) SEND (0x24, lut_bb)
#define FIVE_REGISTERS "20: 00 05 05 00 00 01 00\n21: 60 05\n22: A0 05\n23: 50 05\n24: 90 05"
#define PAYLOAD "0x60,<59*0,>4,4,<82*0,><6*0x22,>0,0,0"
#define PAYLOAD_REGISTER "32: 60 <59*00 >04 04 <82*00 ><6*22 >00 00 00"
#define VOLTS "0x22,0x17,0x41,0xA8,0x32,0x28"
#define VOLT_REGISTERS "03: 17\n04: 41 A8 32\n2C: 28\n3F: 22\n"

static const Case cases[] = {
    { "names.c", FIVE (), "-c uc8176", FIVE_REGISTERS, "frame-rate 50 Hz\n[source-default]" },
    { "no-controller.c", FIVE (), "", NULL, "uc8176\n[needs-controller]" },
    { "two-sets.c", FIVE () FIVE (1), "-c uc8176", NULL, "2 sets\n[which-table]" },
    { "loose-glob.c", FIVE () FIVE (1), "-c uc8176 --table 'lut_*'", NULL, "2 sets" },
    { "glob.c", FIVE () FIVE (1), "-c uc8176 --table 'LUT_*1'", FIVE_REGISTERS, "" },
    { "no-match.c", FIVE (), "-c uc8176 --table x", NULL, "no table is named \"x\"" },
    { "colours.c", ARRAY (lutC, 0) ARRAY (lutR, 0xF0) ARRAY (lutW, 0xA0) ARRAY (lutB, 0x50), "-c uc8176",
      "mode = kwr\n22: F0\n23: A0\n24: 50", "[mode-assumed]" },
    { "rivals.c", FIVE () ARRAY (lut_kw, 1), "-c uc8176", NULL, "lut_bw (line 4) and lut_kw (line 6)\n[ambiguous-role]" },
    { "two-roles.c", ARRAY (lut_23_bb, 1), "-c uc8176", NULL, ":1: error\nlut_23_bb\n[ambiguous-role]" },
    { "by-hand.c", ARRAY (a, 0x60) ARRAY (b, 0x90) "char p[] = { 3, 0, 0x2B, 0x2B };",
      "-c uc8176 -m kw --role bw=a --role 0x23=b --role power=p", "22: 60\n23: 90\n01: 03 00 2B 2B", "vcom, ww, kk\n[missing-lut]" },
    { "settings.c", FIVE () "void init() { cmd(0); data(0x3F); cmd(0x30); data(0x29); cmd(0x01); data(3); data(0); data(0x2B); data(0x2B); }\n"
      "void load(int warm) { init(); if (warm) { cmd(0x30); data(0x3A); " SEND_FIVE "} else { cmd(0x30); data(0x39); }\n"
      "cmd(0x82); data(warm); }\nvoid sleep() { cmd(0x01); data(0); }", "-c uc8176",
      "mode = kw\n30: 3A\n01: 03 00 2B 2B\n!82:", "register 0x82 gets here depends\nvcom-dc\n0x30 from line 7" },
    { "crossed.c", FIVE () "void f() { " SEND (0x20, lut_vcom) SEND (0x21, lut_ww) SEND (0x22, lut_bw) SEND (0x23, lut_bb) SEND (0x24, lut_wb) "}",
      "-c uc8176", "23: 90\n24: 50", "[role-mismatch]" },
    { "swapped.c", FIVE () "void f() { " SEND (0x20, lut_vcom) SEND (0x21, lut_ww) SEND (0x24, lut_bb) "if (odd) { " SEND (0x22, lut_bw) SEND (0x23, lut_wb)
      "} else { " SEND (0x22, lut_wb) SEND (0x23, lut_bw) "} }", "-c uc8176", FIVE_REGISTERS, "!role-mismatch" },
    { "short-loop.py", "class E:\n  lut_ww = [" ROW (0x60) "," ROW (0x90) "]\n  def f(self):\n    self.send_command(0x21)\n"
      "    for i in range(0, 6):\n      self.send_data(self.lut_ww[i])\n", "-c uc8176", "21: 60 05 05 00 00 01 00", "the code sends 6" },
    { "unnamed.cpp", "enum { C = 0x20, A, B };\nvoid f() { command(C, { " ROW (0) " }); command(B, { " ROW (0xA0) " });\n"
      "command(A, { " ROW (0x60) " }); command(0x30, { 0b0011'1010 }); }", "-c uc8176", "21: 60\n22: A0\n30: 3A", "" },
    { "rows.c", "uint8_t t[3][45] = { { 0x20, " ROW (0) " }, { 0x22, " ROW (0xA0) " }, { 0x21, " ROW (0x60) " } };", "-c uc8176", "21: 60 05\n22: A0 05", "" },
    { "struct-rows.c", "struct r t[] = { { 0x20, { " ROW (0) " } }, { 0x30, { 0x3A } }, { 0x21, { " ROW (0x60) " } } };", "-c uc8176", "21: 60 05\n30: 3A", "" },
    { "fields.dart", "const int vsl = 0x80;\nget luts => [Lut(cmd: 0x22, data: Uint8List.fromList([1, vsl | 9, 0, 0, 0, 1, 0])),\n"
      "Lut(cmd: 0x21, data: [1, 9, 0, 0, 0, 1, 0]), Lut(cmd: 0x30, data: [1])];", "-c uc8253 -m kw", "22: 01 89\n21: 01 09\n30: 01", "" },
    { "band.c", "char all[] = { 0x67,0x3F,0x3A,0x0D,0,0x1C," ROW (0) ",<36*0,>" ROW (0x60) ",<162*0,><31*0xFF,> };", "-c uc8179",
      "mode = kw\n30: 06\n3F 3A 0D\n82: 1C\n21: 60 05", "" },
    { "counted.h", "#define PLL 0x30\nconst uint8_t p_init_code[] { PLL,1,0x3A, 4,0, 0xFF,200, 0,1,0x3F, 0xFE };\n"
      "const uint8_t p_lut_code[] = { 0x20,6," ROW (0) ", 0x21,6," ROW (0x60) ", 0xFE };", "-c uc8151c", "mode = kw\n30: 3A\n21: 60 05", "" },
    { "lengths.c", "__code const uint8_t s[] = { 2,0,0x20|0x1F, 0xFF, 7,0x21," ROW (0x60) ", 2,0x82,0x12, 0 };", "-c uc8151c", "21: 60 05\n82: 12", "" },
    { "circuit.py", "_START = (b'\\x04\\x80\\xc8' b'\\x30\\x01\\x3a'\n b'\\x21\\x06\\x60\\x05\\x05\\x00\\x00\\x01')\n", "-c uc8151c", "21: 60 05\n30: 3A", "" },
    { "two-byte.py", "_START = b'\\x12\\x80\\x00\\x14\\x2c\\x00\\x01\\x28' + b'\\x32\\x00\\x99' + bytes([" PAYLOAD "])\n", "-c ssd1680", "2C: 28\n" PAYLOAD_REGISTER, "" },
    { "waits.c", "char s[] = { 0x12,0, 0xFF, 0x32,153," PAYLOAD ", 0xFE };", "-c ssd1681", PAYLOAD_REGISTER, "" },
    { "long-write.c", "char s[] = { 160,0x32," PAYLOAD "," VOLTS ", 0 };", "-c ssd1681", PAYLOAD_REGISTER "\n!04:", "sends 159 bytes" },
    { "phrases.rs", "const LUT_BLACK_TO_WHITE: [u8; 6] = [" ROW (0xA0) "];", "-c uc8176 -m kw", "22: A0", "" },
    { "short-write.c", "char s[] = { 91,0x32,0x60,<59*0,>4,4,<28*0,> 0 };", "-c ssd1681", "32: 60", "[table-length]" },
    { "setting.c", "char ws[159] = { " PAYLOAD "," VOLTS " };", "-c ssd1681", VOLT_REGISTERS PAYLOAD_REGISTER, "!source-default" },
    { "calls.c", "char lut[] = { " PAYLOAD " };\nvoid put(char *t) { cmd(0x32); for (i = 0; i < 153; i++) data(t[i]); }\n"
      "void init() { put(lut); cmd(0x2C); data(0x28); }", "-c ssd1681", "2C: 28\n" PAYLOAD_REGISTER, "vsh1" },
    { "opcode-first.c", "char lut[] = { 0x32," PAYLOAD " };", "-c ssd1681", PAYLOAD_REGISTER, "" },
    { "surplus.c", "char lut[] = { 0x32," PAYLOAD ",0 };", "-c ssd1681", PAYLOAD_REGISTER, "padding" },
    { "level-32.c", "char lut[153] = { 0x32,<59*0,>4 };", "-c ssd1681", "32: 32 00", "" },
    { "other-chip.c", "char lut[233] = { 1 };", "-c ssd1681", NULL, "ssd1683\n[payload-length]" },
    { "two-readings.c", "char lut[233] = { 1 };", "-c ssd1683", NULL, "--mode kw or" },
    { "no-reserved.c", "char lut[] = { 0x60,<49*0,>4,4,<48*0,><5*0x22,>0x17,0x41,0xA8,0x32,0x30 };", "-c ssd1677", "04: 41 A8 32\n2C: 30", "" },
    { "padded.c", "char lut[] = { 0x60,<34*0,>4,4,<33*0,>0x15,0x41,0xA8,0x32,0x30,0x0A,<31*0x21,> };", "-c ssd1675a", "3A: 30\n3B: 0A", "padding" },
    { "patched.c", "char lut[] = { " PAYLOAD " };\nvoid f(int n) { lut[60] = n; }", "-c ssd1681", PAYLOAD_REGISTER, ":2: warning\n[table-patched]" },
    { "read-back.c", "void f() { cmd(0x33); read(&table); }", "-c ssd1681", NULL, "no table was found" },
    { "undefined.c", "char lut_ww[] = { 0x60,\nT,5,0,0,1 };", "-c uc8176", NULL, ":2: error\n\"T\"\n[unresolved-name]" },
    { "defined.c", "char lut_ww[] = { 0x60,T,\n#ifdef X\n9,\n#endif\n5,0,0,1 };", "-c uc8176 -D T=7 -D X=", "21: 60 07 05", "" },
    { "includes.c", "#include \"timing.h\"\nchar lut_ww[] = { 0x60,T,5,0,0,1 };", "-c uc8176", "21: 60 09", "" },
    { "included.c", "char lut_ww[] = { 0x60,T,5,0,0,1 };", "-c uc8176 --include timing.h", "21: 60 09", "" },
    { "cfg.rs", "const LUT: [u8; 30] = [1; 30];\nconst LUT: [u8; 153] = [" PAYLOAD "];", "-c ssd1681 --table LUT@2", PAYLOAD_REGISTER, "" },
    { "profiles.dts", "/ { e { compatible = \"solomon,ssd1681\";\nfull { lut = [<153*00 >]; vcom = <0x20>; };\n"
      "partial { lut = [60 <59*00 >04 04 <82*00 ><6*22 >00 00 00]; gdv = [17]; sdv = [41 a8 32]; vcom = <0x28>; }; }; };",
      "--table partial", "2C: 28\n04: 41 A8 32\n" PAYLOAD_REGISTER, "" },
    { "payload.txt", "60 <59*00 >04 04 <82*00 ><6*22 >00 00 00\n", "-c ssd1681", PAYLOAD_REGISTER, "" },
    { "one-lut.txt", "600505000001<36*00>", "-c uc8176 -m kw --role kw", "22: 60 05", "[missing-lut]" },
    { "which-lut.txt", "600505000001<36*00>", "-c uc8176", NULL, "--role\n[ambiguous-role]" },
};
/* clang-format on */

static void
test_case (gconstpointer data)
{
    const Case *each = data;
    g_autofree char *arguments =
        g_strdup_printf ("convert %s --to regs -o - %s", each->name, each->options);
    g_autoptr (TestRun) run = NULL;

    write_fixture ("timing.h", "#include \"timing.h\"\n#define T 9\n");
    write_fixture (each->name, each->text);
    run = run_waveform (arguments);
    assert_lines (run->err, each->messages);
    g_assert_cmpint (run->status, ==, each->registers == NULL);
    assert_lines (run->out, each->registers != NULL ? each->registers : "!controller");
}

static void
test_scan_gives_commands_that_work (void)
{
    g_autoptr (TestRun) scan = NULL;
    g_autoptr (json_t) document = NULL;
    json_t *sets;

    write_fixture ("driver.c", FIVE () FIVE (1));
    scan = run_waveform ("scan driver.c --json -c uc8176");
    assert_lines (scan->out, "\"name\": \"lut_bw\"\n\"bytes\": \"a00505000001\"\n\"role\": "
                             "\"kw\"\n\"uc8179\"\n!ssd1681");
    document = json_loads (scan->out, 0, NULL);
    sets = json_object_get (document, "sets");
    g_assert_cmpuint (json_array_size (sets), ==, 2);
    for (gsize i = 0; i < json_array_size (sets); i++) {
        const char *command =
            json_string_value (json_object_get (json_array_get (sets, i), "command"));
        g_autoptr (TestRun) run = run_waveform (command + sizeof "waveform");

        g_assert_cmpint (run->status, ==, 0);
        test_assert_lacks (run->err, "missing-lut");
    }
}

static void
test_byte_map_is_no_band (void)
{
    g_autoptr (TestRun) run = NULL;

    write_fixture ("maps.c", "char gamma[] = { <256*1,> };\nchar lut_room[] = { <256*1,> };\n");
    run = run_waveform ("scan maps.c");
    assert_lines (run->out, "Set lut_room\n!Set gamma");
}

static void
test_candidates (void)
{
    g_autofree char *text = expand_runs ("{ " PAYLOAD " }");
    g_autoptr (GBytes) pasted = g_bytes_new_static (text, strlen (text));
    g_autoptr (WfScan) scan = wf_scan_new (pasted, NULL, NULL);
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    const WfCandidate *candidate = wf_scan_get_candidate (scan, 0);
    g_autoptr (WfSet) set = NULL;

    g_assert_true (wf_candidate_fits (candidate, wf_controller_find ("ssd1680", NULL)));
    g_assert_false (wf_candidate_fits (candidate, wf_controller_find ("uc8176", NULL)));
    wf_read_options_set_controller (options, wf_controller_find ("ssd1680", NULL));
    set = wf_candidate_assemble (candidate, options, NULL, NULL);
    g_assert_cmpuint (wf_group_get_frames (wf_band_get_group (wf_set_get_band (set, 0), 0, 0), 1),
                      ==, 4);
}

static void
test_folder_passes_over_sources (void)
{
    g_autoptr (TestRun) run = NULL;

    g_assert_cmpint (g_mkdir ("folder", 0777), ==, 0);
    write_fixture ("folder/a.regs", "controller = uc8176\nmode = kw\n21: 60 05 05 00 00 01\n");
    write_fixture ("folder/b.h", "int x;");
    write_fixture ("folder/c.txt", "notes");
    run = run_waveform ("convert folder -d out --to xml");
    test_assert_contains (run->err, "1 converted, 0 failed");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autofree char *path = g_strconcat ("/assembly/", cases[i].name, NULL);

        g_test_add_data_func (path, &cases[i], test_case);
    }
    g_test_add_func ("/assembly/scan", test_scan_gives_commands_that_work);
    g_test_add_func ("/assembly/byte-map", test_byte_map_is_no_band);
    g_test_add_func ("/assembly/candidates", test_candidates);
    g_test_add_func ("/assembly/folder", test_folder_passes_over_sources);
    return g_test_run ();
}
