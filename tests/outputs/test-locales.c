/* Every command writes the same files and JSON in every locale. */
#include "fixtures.h"

#include <string.h>

/* In order, in one folder. A command with --json has it last. */
static const char *const jobs[] = {
    "new --panel GDEW042Z15 --mode kw -o new.xml",
    "new --controller ssd1681 -o empty.xml",
    "convert ../weak.xml --temperature 22.5 -o fast.xml",
    "convert $S/gdem0122t61-partial.xml -o modes.bin",
    "convert modes.bin -c SSD1681 -o from-image.xml",
    "convert $S/gdew042z15-full.xml -o full.hex",
    "convert $S/gdew042z15-full.xml -o full.srec",
    "convert $S/gdew042z15-full.xml --to dump -o full.txt",
    "convert new.xml fast.xml empty.xml $S/gdew075t8-grey.xml -d . --to c",
    "convert new.xml fast.xml empty.xml -d . --to python",
    "convert new.xml fast.xml empty.xml -d . --to rust",
    "convert new.xml fast.xml -d . --to devicetree",
    "convert new.xml fast.xml -d . --to regs",
    "convert gdew075t8-grey.h -o from-source.xml",
    "convert fast.regs -o from-listing.xml",
    "convert new.xml --name Index --to c -o - >piped.h",
    "retarget new.xml --to-controller ssd1681 --force -o moved.xml",
    "info $S/gdew075t8-full.xml --json",
    "check $S fast.xml missing.xml --tolerance 0.5 --json",
    "controllers --json",
    "controllers gdew042z15 --json",
    "scan gdew075t8-grey.h --json",
    "explain fast.regs --byte 999",
    "diff fast.xml missing.xml",
#ifdef WITH_PLOT
    "plot $S/gdew042z15-full.xml --from-ms 0.5 --to-ms 12.5 --impulse -o voltage.svg",
#endif
#ifdef WITH_BRIDGE
    "ports --json",
    "trial fast.xml --port virtual --ambient 22.5 --yes --trace trace.regs --snapshot screen.png",
    "trial new.xml --port virtual --ambient 60.5 --json",
    "read --port virtual --image modes.bin -c ssd1681 -o read.xml --trace read.regs",
#endif
#ifdef WITH_INK
    "trial fast.xml --port virtual --ambient 22.5 --yes --write-table kit.csv",
    "ghost --panel GDEM037F51 --write-table blank.csv",
    "ghost kit.csv --panel GDEM0122T61 --temperature 22.5 --json",
    "balance fast.xml --tolerance 0.5 -o balanced.xml",
    "derive balanced.xml --factors 9:2,19:1.5,0.9 -o derived.xml",
    "simulate fast.xml --dwell 500.5 --size 32x32 --write-table simulated.csv --plot ink.svg",
    "simulate fast.xml --temperature 22.5 --size 32x32 --json",
    "sweep fast.xml --vary frames:0:A=15,25 --vary vsl=-12.5 --simulate --write-table s.csv -d .",
    "sweep fast.xml --vary frames:0:A=15,25 --vary vsl=-12.5 --readings s.csv --json",
    "sweep fast.xml --vary frames:0:A=20 --balance -d . --to regs",
    "calibrate ../trains.csv --volts 11.5 --board I -o model.json",
    "calibrate ../trains.csv --frame-ms 12.5 --board I --json",
#endif
};

typedef struct {
    const char *locale;
    gboolean is_translated;
} Setting;

static GPtrArray *plain_runs;

static GPtrArray *
run_jobs (const char *folder, Setting setting)
{
    GPtrArray *runs = g_ptr_array_new_with_free_func ((GDestroyNotify) test_run_free);

    for (guint i = 0; i < G_N_ELEMENTS (jobs); i++)
        g_ptr_array_add (runs, run_shell ("S=../samples; mkdir -p %s; cd %s; "
                                          "LC_ALL=%s WAVEFORM_LOCALEDIR=../%s waveform %s",
                                          folder, folder, setting.locale,
                                          setting.is_translated ? "pseudo" : "none", jobs[i]));
    return runs;
}

static void
compare_files (const char *folder, Setting setting)
{
    g_autoptr (GHashTable) plain = read_folder ("plain");
    g_autoptr (GHashTable) local = read_folder (folder);
    GHashTableIter each;
    gpointer name;
    gpointer content;

    g_assert_cmpuint (g_hash_table_size (local), ==, g_hash_table_size (plain));
    for (g_hash_table_iter_init (&each, plain); g_hash_table_iter_next (&each, &name, &content);) {
        const gboolean has_words = setting.is_translated && g_str_has_suffix (name, ".svg");

        if (g_bytes_equal (content, g_hash_table_lookup (local, name)) == has_words)
            g_error ("%s is wrong in %s", (char *) name, folder);
        if (has_words)
            must_run ("xmllint --noout %s/%s; ! grep -E ' (d|x|y|width|height)=\"[^\"]*,' %s/%s",
                      folder, (char *) name, folder, (char *) name);
    }
}

static void
test_locale (gconstpointer data)
{
    const Setting *setting = data;
    g_autofree char *folder = g_strdup_printf ("%s-%d", setting->locale, setting->is_translated);
    g_autoptr (GPtrArray) runs = run_jobs (folder, *setting);
    guint n_translated = 0;

    for (guint i = 0; i < runs->len; i++) {
        const TestRun *plain = plain_runs->pdata[i];
        const TestRun *local = runs->pdata[i];

        g_test_message ("%s", jobs[i]);
        g_assert_cmpint (local->status, ==, plain->status);
        if (g_str_has_suffix (jobs[i], "--json") || !setting->is_translated) {
            g_assert_cmpstr (local->out, ==, plain->out);
        } else if (*plain->err != '\0') {
            g_assert_cmpstr (local->err, !=, plain->err);
            n_translated++;
        }
    }
    g_assert_true (!setting->is_translated || n_translated >= 8);
    compare_files (folder, *setting);
}

static gboolean
has_job (const char *command)
{
    for (guint i = 0; i < G_N_ELEMENTS (jobs); i++) {
        if (g_str_has_prefix (jobs[i], command))
            return TRUE;
    }
    return FALSE;
}

static void
test_jobs_cover_everything (void)
{
    g_autofree char *list =
        output_of (run_shell ("echo $(waveform --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p')"));
    g_auto (GStrv) commands = g_strsplit (g_strstrip (list), " ", -1);

    g_assert_cmpuint (g_strv_length (commands), >=, 9);
    for (guint i = 0; i < G_N_ELEMENTS (jobs); i++) {
        const TestRun *run = plain_runs->pdata[i];
        const gboolean fails =
            strstr (jobs[i], "missing") != NULL || strstr (jobs[i], "999") != NULL;

        if (g_str_has_suffix (jobs[i], "--json") ? *run->out != '{' : run->status != fails)
            g_error ("%s: %s", jobs[i], run->err);
    }
    for (char **command = commands; *command != NULL; command++) {
        g_autoptr (TestRun) help = test_waveform (*command, "--help");

        if (help->status == 0 && !has_job (*command))
            g_error ("no job runs \"%s\"", *command);
    }
}

static TestRun *
run_translated (const char *locale, const char *arguments)
{
    return run_shell ("LC_ALL=%s WAVEFORM_LOCALEDIR=pseudo waveform %s", locale, arguments);
}

static void
test_frame_stays_english (void)
{
    g_autoptr (TestRun) run = run_translated ("tr_TR.UTF-8", "check plain/fast.xml");

    g_assert_true (g_regex_match_simple ("^plain/fast.xml:\\d+: warning: " PSEUDO_MARK
                                         ".* \\[dc-[a-z]+\\]$",
                                         run->err, G_REGEX_MULTILINE, 0));
}

static void
test_character_sets (void)
{
    static const char call[] = "info samples/gdew042z15-full.xml --temperature 20 2>&1; "
                               "LC_ALL=%s WAVEFORM_LOCALEDIR=pseudo waveform info --band 9 "
                               "plain/new.xml 2>&1 || true";
    g_autofree char *in_gbk = g_strdup_printf (call, "zh_CN.GBK");
    g_autofree char *in_utf8 = g_strdup_printf (call, "de_DE.UTF-8");
    g_autofree char *gbk = output_of (run_translated ("zh_CN.GBK", in_gbk));
    g_autofree char *utf8 = output_of (run_translated ("de_DE.UTF-8", in_utf8));
    g_autofree char *decoded = g_convert (gbk, -1, "UTF-8", "GBK", NULL, NULL, NULL);

    test_assert_contains (utf8, PSEUDO_MARK "range, °C");
    test_assert_contains (utf8, PSEUDO_MARK "there is no band 9");
    g_assert_cmpstr (decoded, ==, utf8);
}

static void
test_decimal_comma_is_refused (void)
{
    g_autoptr (TestRun) run = run_translated ("de_DE.UTF-8", "check plain/new.xml --tolerance 0,5");

    g_assert_cmpint (run->status, ==, 2);
}

/* The cell of a terminal at which `part` first starts. Only the mark is wide. */
static guint
column_of (const char *text, const char *part)
{
    const char *at = strstr (text, part);
    guint column = 0;

    g_assert_nonnull (at);
    while (at > text && at[-1] != '\n') {
        at = g_utf8_prev_char (at);
        column += 1 + g_str_has_prefix (at, PSEUDO_MARK);
    }
    return column;
}

static void
test_columns_line_up (void)
{
    static const char *const cases[][3] = {
        { "controllers", PSEUDO_MARK "pixels", "400 x 300" },
        { "controllers uc8176", PSEUDO_MARK "two dumps", PSEUDO_MARK "the datasheet's table" },
        { "info samples/gdew042z15-full.xml", PSEUDO_MARK "range", "T <" },
#ifdef WITH_INK
        { "trial plain/new.xml --port virtual", PSEUDO_MARK "virtual kit", PSEUDO_MARK "band 0" },
        { "ghost plain/kit.csv", PSEUDO_MARK "as ", PSEUDO_MARK PSEUDO_MARK },
        { "derive plain/new.xml --factors 9:2,1 -o lined.xml", PSEUDO_MARK "range", "T <" },
        { "calibrate trains.csv --board I", PSEUDO_MARK "error, in", PSEUDO_MARK "the saved" },
#endif
    };

    for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
        g_autofree char *text = output_of (run_translated ("de_DE.UTF-8", cases[i][0]));

        if (column_of (text, cases[i][1]) != column_of (text, cases[i][2]))
            g_error ("\"%s\" is not above \"%s\" in:\n%s", cases[i][1], cases[i][2], text);
    }
}

int
main (int argc, char **argv)
{
    static const Setting comma = { "de_DE.UTF-8", FALSE };
    static const Setting turkish = { "tr_TR.UTF-8", TRUE };
    static const Setting chinese = { "zh_CN.GBK", TRUE };

    test_init (&argc, &argv);
    make_locale (comma.locale);
    make_locale (turkish.locale);
    make_locale (chinese.locale);
    make_pseudo_translation ("pseudo");
    must_run ("cp -r \"$WAVEFORM_SOURCE/samples\" .; sed 's/vsl=.-15.0./vsl=\"-12.0\"/' "
              "samples/gdem0122t61-partial.xml >weak.xml");
    test_write_text ("trains.csv", "board,train,L\ni,D,70.5\ni,DD,61\ni,DDD,52.5\ni,DDDD,45\n"
                                   "i,DDDDDD,34.5\ni,DDDDDDDD,28\nj,D,1\n");
    plain_runs = run_jobs ("plain", (Setting){ "C", FALSE });
    g_test_add_func ("/locales/jobs-cover-everything", test_jobs_cover_everything);
    g_test_add_data_func ("/locales/decimal-comma", &comma, test_locale);
    g_test_add_data_func ("/locales/turkish-translated", &turkish, test_locale);
    g_test_add_data_func ("/locales/gbk-translated", &chinese, test_locale);
    g_test_add_func ("/locales/frame-stays-english", test_frame_stays_english);
    g_test_add_func ("/locales/character-sets", test_character_sets);
    g_test_add_func ("/locales/decimal-comma-is-refused", test_decimal_comma_is_refused);
    g_test_add_func ("/locales/columns-line-up", test_columns_line_up);
    return g_test_run ();
}
