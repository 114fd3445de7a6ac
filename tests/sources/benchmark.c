/* Scanning 10 MB should take ten times as long as 1 MB, whatever the file's shape. */
#include <stdlib.h>
#include <time.h>
#include <waveform.h>

#define MEGABYTE 1000000
#define ROUNDS 3

typedef struct {
    const char *name;
    WfFormat format;
    const char *start;
    const char *unit; /* @ is its number, and $ the number before */
} Shape;

/* clang-format off */
#define TEN(text) text text text text text text text text text text
static const Shape shapes[] = {
    { "driver", WF_FORMAT_C, "",
      "const uint8_t lut_ww_@[] = { " TEN ("0x40, 8, 0, 2, ") "0, 0 }; // a table\n"
      "void load@() { cmd(0x21); data(lut_ww_@, 42); cmd(0x30); data(0x3A); }\n" },
    { "one array", WF_FORMAT_C, "const char picture[] = {", "0xFF, 0x00, 0x55, 0xAA, 0x01,\n" },
    { "macro chain", WF_FORMAT_C, "#define M0 1\n", "#define M@ M$\nchar lut@[] = { M@, 1 };\n" },
    { "doubling macros", WF_FORMAT_C, "#define M0 1\n", "#define M@ M$, M$\nchar lut@[] = { M@ };\n" },
    { "constant chain", WF_FORMAT_C, "const int c0 = 0;\n", "const int c@ = c$ + 1;\n" },
    { "deep nesting", WF_FORMAT_C, "", "char a@[] = " TEN (TEN ("{")) "1" TEN (TEN ("}")) ";\n" },
    { "nested #if", WF_FORMAT_C, "", "#ifdef A@\n#define T @\nchar lut[] = { T, 1 };\n" },
    { "call chain", WF_FORMAT_C, "char lut[] = { 1, 2 };\n", "void f@() { cmd(1); f$(); f$(); f$(); }\n" },
    { "python", WF_FORMAT_PYTHON, "", "lut_@ = [" TEN ("0x40, 8, 1, ") "]  # a table\n" },
    { "serial log", WF_FORMAT_DUMP, "", "Band @\n" TEN ("80 48 40 ") "\n" },
};
/* clang-format on */

static GBytes *
make_text (const Shape *shape, gsize size)
{
    GString *text = g_string_new (shape->start);

    for (guint number = 1; text->len < size; number++) {
        for (const char *at = shape->unit; *at != '\0'; at++) {
            if (*at == '@' || *at == '$')
                g_string_append_printf (text, "%u", number - (*at == '$'));
            else
                g_string_append_c (text, *at);
        }
    }
    return g_string_free_to_bytes (g_string_append (text, "};\n"));
}

/* Prints the milliseconds. A scan that is refused at a limit prints them negated. */
static int
time_scan (const Shape *shape, gsize size)
{
    g_autoptr (GBytes) text = make_text (shape, size);
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    const clock_t start = clock ();
    g_autoptr (WfScan) scan = NULL;

    wf_read_options_set_format (options, shape->format);
    scan = wf_scan_new (text, options, NULL);
    g_print ("%f", (double) (clock () - start) * (scan != NULL ? 1000 : -1000) / CLOCKS_PER_SEC);
    return 0;
}

/* A new process for each scan: a small one would find its pages left warm by the one before. */
static double
best_time (char *program, guint shape, guint megabytes, gboolean *is_refused)
{
    g_autofree char *shape_text = g_strdup_printf ("%u", shape);
    g_autofree char *size_text = g_strdup_printf ("%u", megabytes * MEGABYTE);
    char *arguments[] = { program, shape_text, size_text, NULL };
    double best = G_MAXDOUBLE;

    for (guint i = 0; i < ROUNDS; i++) {
        g_autofree char *output = NULL;
        int status = -1;
        double time;

        g_spawn_sync (NULL, arguments, NULL, 0, NULL, NULL, &output, NULL, &status, NULL);
        g_assert_cmpint (status, ==, 0);
        time = g_ascii_strtod (output, NULL);
        *is_refused = time < 0;
        best = MIN (best, ABS (time));
    }
    return best;
}

int
main (int argc, char **argv)
{
    if (argc == 3)
        return time_scan (&shapes[strtoul (argv[1], NULL, 10)], strtoul (argv[2], NULL, 10));
    g_print ("%-16s %9s %9s %6s\n", "processor time", "1 MB", "10 MB", "ratio");
    for (guint i = 0; i < G_N_ELEMENTS (shapes); i++) {
        gboolean is_refused;
        const double small = best_time (argv[0], i, 1, &is_refused);
        const double large = best_time (argv[0], i, 10, &is_refused);

        g_print ("%-16s %6.0f ms %6.0f ms %6.1f%s\n", shapes[i].name, small, large, large / small,
                 is_refused ? "  (refused at a limit)" : "");
    }
    return 0;
}
