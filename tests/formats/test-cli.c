/* The commands convert, info, controllers and new, as a user or a script calls them. */
#include "common.h"

/* clang-format off */
static const char two_bands[] = SET ("controller='ht0001' mode='kw'",
    BAND ("up-to='10' frame-rate='50' vdh='15' vdl='-14'",
          PULSE ("vcom", "dc", 30) LUT ("kw", GROUP ("repeat='2'", PHASE ("vdh", 5) PHASE ("vdl", 10))))
    BAND ("frame-rate='100' vdh='12' vdl='-14'", PULSE ("wk", "vdh", 7)));
/* clang-format on */

static TestRun *
run_line (const char *line)
{
    g_autofree char *program = g_shell_quote (g_getenv ("WAVEFORM"));
    g_autofree char *whole = g_strconcat (program, " ", line, NULL);
    g_auto (GStrv) call = NULL;

    g_assert_true (g_shell_parse_argv (whole, NULL, &call, NULL));
    return test_spawn ((const char *const *) call);
}

static json_t *
json_from (const char *line)
{
    g_autoptr (TestRun) run = run_line (line);
    json_t *json = json_loads (run->out, 0, NULL);

    assert_status (run, 0);
    g_assert_nonnull (json);
    return json;
}

static json_t *
find_by (json_t *array, const char *key, const char *value)
{
    for (size_t i = 0; i < json_array_size (array); i++) {
        json_t *item = json_array_get (array, i);

        if (g_strcmp0 (json_string_value (json_object_get (item, key)), value) == 0)
            return item;
    }
    g_error ("no item has the %s %s", key, value);
}

static double
number_of (json_t *object, const char *key)
{
    g_assert_true (json_is_number (json_object_get (object, key)));
    return json_number_value (json_object_get (object, key));
}

typedef struct {
    const char *name; /* the call */
    int status;
    const char *text; /* on standard output after success, else on standard error */
} Call;

static const Call calls[] = {
    { "--help", 0, "convert" },
    { "--version", 0, "waveform " WAVEFORM_VERSION },
    { "convert --help", 0, "--temperature" },
    { "controllers", 0, "GDEM037F51" },
    { "controllers HT0001", 0, "inferred" },
    { "controllers gdew042z15", 0, "400" },
    { "convert set.xml --band 1 --to regs -o -", 0, "30: 09\n" },
    { "convert set.xml --temperature 10 --to regs -o -", 0, "30: 04\n" },
    { "convert set.xml --temperature 11 --to regs -o -", 0, "30: 09\n" },
    { "convert set.xml --temperature -5 --to regs -o -", 0, "30: 04\n" },
    { "convert set.xml --panel er-epd037-1 --to xml -o -", 0, "panel=\"ER-EPD037-1\"" },
    { "convert set.xml --name glass --to c -o -", 0, "glass_load(" },
    { "info settings.xml", 0, "not public" },
    { "new --panel GDEW042Z15 --mode kw -o -", 0, "<lut name=\"wk\">" },
    { "convert set.xml --band 2 -o out.regs", 1, "the set has 2" },
    { "convert set.xml -o out.regs", 1, "--band or --temperature" },
    { "convert set.xml --controller uc8176 -o out.bin", 1, "[option-conflict]" },
    { "convert set.xml --mode kwr -o out.bin", 1, "[option-conflict]" },
    { "convert settings.xml -o out.bin", 1, "not public" },
    { "info absent.xml", 1, "absent.xml: error: " },
    { "new --panel GDEW075T8 -o set.xml", 1, "--force" },
    { "frobnicate", 2, "frobnicate" },
    { "convert", 2, "input" },
    { "convert set.xml", 2, "-o FILE" },
    { "convert set.xml --frobnicate -o out.bin", 2, "--frobnicate" },
    { "convert set.xml settings.xml -o out.bin", 2, "-d DIR" },
    { "convert set.xml -d out", 2, "--to" },
    { "convert set.xml -d out --to pdf", 2, "xml, otp, hex, srec, regs, c" },
    { "convert set.xml --controller uc1 -o out.bin", 2, "uc8176" },
    { "convert set.xml --band 0 --temperature 5 -o out.regs", 2, "not both" },
    { "convert set.xml --temperature warm -o out.regs", 2, "Celsius" },
    { "convert set.xml --bank 2 -o out.bin", 2, "0 to 1" },
    { "info", 2, "one input" },
    { "new -o out.xml", 2, "--panel" },
    { "new --panel GDEW1 -o out.xml", 2, "GDEW042Z15" },
};

static void
test_call (gconstpointer data)
{
    const Call *call = data;
    g_autoptr (TestRun) run = run_line (call->name);

    assert_status (run, call->status);
    test_assert_contains (call->status == 0 ? run->out : run->err, call->text);
    if (call->status != 0)
        g_assert_cmpstr (run->out, ==, "");
    g_assert_false (exists ("out") || exists ("out.bin") || exists ("out.regs") ||
                    exists ("out.xml"));
    assert_text_file ("set.xml", two_bands);
}

static void
test_info_table (void)
{
    static const char *const rows[] = {
        "^ *0 +T <= 10 +600 +50 +15\\.0 +-14\\.0 ",
        "^ *1 +T > 10 +70 +100 +12\\.0 +-14\\.0 ",
        "^band +vcom +ww +kw +wk +kk$",
        "^ *0 +30 +0 +30 \\(-130\\) +0 +0$",
        "^ *1 +0 +0 +0 +7 \\(\\+84\\) +0$",
    };
    g_autoptr (TestRun) run = run_line ("info set.xml");

    for (guint i = 0; i < G_N_ELEMENTS (rows); i++) {
        if (!g_regex_match_simple (rows[i], run->out, G_REGEX_MULTILINE, 0))
            g_error ("no row matches %s in:\n%s", rows[i], run->out);
    }
}

static void
test_info_json (void)
{
    g_autoptr (json_t) info = json_from ("info set.xml --json");
    json_t *bands = json_object_get (info, "bands");
    json_t *kw = find_by (json_object_get (json_array_get (bands, 0), "luts"), "name", "kw");

    g_assert_cmpstr (json_string_value (json_object_get (info, "controller")), ==, "ht0001");
    g_assert_cmpstr (json_string_value (json_object_get (info, "mode")), ==, "kw");
    g_assert_cmpuint (json_array_size (bands), ==, 2);
    g_assert_cmpfloat (number_of (json_array_get (bands, 0), "duration_ms"), ==, 600);
    g_assert_cmpfloat (number_of (json_array_get (bands, 1), "duration_ms"), ==, 70);
    g_assert_cmpfloat (number_of (kw, "frames"), ==, 30);
    g_assert_cmpfloat (number_of (kw, "net_volt_frames"), ==, 2 * (5 * 15 - 10 * 14));
}

static void
test_unknown_figure_is_null (void)
{
    g_autoptr (json_t) info = json_from ("info settings.xml --json");
    json_t *band = json_array_get (json_object_get (info, "bands"), 0);

    g_assert_true (json_is_null (json_object_get (band, "duration_ms")));
}

static void
test_bank_option (void)
{
    g_autoptr (TestRun) run = run_line ("convert set.xml --bank 1 -o bank.bin");
    g_autoptr (GBytes) image = test_read_bytes ("bank.bin");

    assert_status (run, 0);
    test_assert_contains (run->err, "set.xml: warning: ");
    test_assert_contains (run->err, "[layout-inferred]");
    assert_bytes_at (image, 0, "FF*3072 A5 FF 0A 7F");
}

static void
test_variant_option (void)
{
    g_autoptr (GBytes) image = NULL;

    test_write_text ("flash.xml", SET ("controller='uc8159'", "<band vcom-dc='-1'/>"));
    assert_succeeds (run_line ("convert flash.xml --variant spd1656 -o flash.bin"));
    image = test_read_bytes ("flash.bin");
    assert_bytes_at (image, 25600, "14");
}

static void
test_mode_option (void)
{
    g_autoptr (GBytes) image =
        image_of (SET ("controller='uc8176' mode='kw'", BAND ("", PULSE ("kw", "vdhr", 7))));
    g_autoptr (json_t) info = NULL;
    json_t *luts;

    write_bytes ("dump.bin", image);
    info = json_from ("info dump.bin --controller UC8176 --mode kwr --json");
    luts = json_object_get (json_array_get (json_object_get (info, "bands"), 0), "luts");
    g_assert_cmpfloat (number_of (find_by (luts, "name", "red"), "frames"), ==, 7);
}

typedef struct {
    const char *name;
    const char *controller;
    int width, height;
    guint n_colours;
} Panel;

static const Panel panels[] = {
    { "GDEW042Z15", "uc8176", 400, 300, 3 },  { "ER-EPD037-1", "ht0001", 240, 416, 3 },
    { "GDEW075T8", "uc8159", 640, 384, 2 },   { "GDEM0122T61", "ssd1681", 192, 176, 2 },
    { "GDEM037F51", "ist7163", 240, 416, 4 },
};

static void
test_panel_is_listed (gconstpointer data)
{
    const Panel *panel = data;
    g_autoptr (json_t) known = json_from ("controllers --json");
    json_t *listed = find_by (json_object_get (known, "panels"), "id", panel->name);
    json_t *controller = find_by (json_object_get (known, "controllers"), "id", panel->controller);

    g_assert_cmpstr (json_string_value (json_object_get (listed, "controller")), ==,
                     panel->controller);
    g_assert_cmpfloat (number_of (listed, "width"), ==, panel->width);
    g_assert_cmpfloat (number_of (listed, "height"), ==, panel->height);
    g_assert_cmpuint (json_array_size (json_object_get (listed, "colours")), ==, panel->n_colours);
    g_assert_cmpuint (json_object_size (json_object_get (controller, "evidence")), ==, 4);
}

static void
test_new (gconstpointer data)
{
    const Panel *panel = data;
    g_autoptr (WfSet) set = NULL;
    g_autofree char *xml = NULL;

    assert_succeeds (test_waveform ("new", "--panel", panel->name, "-o", "new.xml", "--force"));
    assert_succeeds (test_waveform ("convert", "new.xml", "-o", "new.h"));
    set = test_load ("new.xml", panel->controller);
    xml = test_read_text ("new.xml");
    g_assert_cmpstr (wf_panel_get_id (wf_set_get_panel (set)), ==, panel->name);
    g_assert_true (schema_accepts (xml));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    test_write_text ("set.xml", two_bands);
    test_write_text ("settings.xml", SET ("controller='ist7163'", "<band/>"));
    for (gsize i = 0; i < G_N_ELEMENTS (calls); i++) {
        g_autofree char *name = g_strdelimit (g_strdup (calls[i].name), " ", '_');

        add_row ("/cli/call", name, &calls[i], test_call);
    }
    g_test_add_func ("/cli/info/table", test_info_table);
    g_test_add_func ("/cli/info/json", test_info_json);
    g_test_add_func ("/cli/info/unknown-figure-is-null", test_unknown_figure_is_null);
    g_test_add_func ("/cli/option/bank", test_bank_option);
    g_test_add_func ("/cli/option/variant", test_variant_option);
    g_test_add_func ("/cli/option/mode", test_mode_option);
    add_table ("/cli/controllers", panels, test_panel_is_listed);
    add_table ("/cli/new", panels, test_new);
    return g_test_run ();
}
