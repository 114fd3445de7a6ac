/* Scanning 10 MB should take ten times as long as 1 MB, whatever the file's shape. */
#include <time.h>
#include <waveform.h>

#define MEGABYTE 1000000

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

static double
time_scan (const Shape *shape, gsize size, gboolean *is_refused)
{
    g_autoptr (GBytes) text = make_text (shape, size);
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    const clock_t start = clock ();
    WfScan *scan;

    wf_read_options_set_format (options, shape->format);
    scan = wf_scan_new (text, options, NULL);
    *is_refused = scan == NULL;
    wf_scan_free (scan);
    return (double) (clock () - start) * 1000 / CLOCKS_PER_SEC;
}

int
main (void)
{
    g_print ("%-16s %9s %9s %6s\n", "processor time", "1 MB", "10 MB", "ratio");
    for (guint i = 0; i < G_N_ELEMENTS (shapes); i++) {
        gboolean is_refused;
        const double small = time_scan (&shapes[i], MEGABYTE, &is_refused);
        const double large = time_scan (&shapes[i], 10 * MEGABYTE, &is_refused);

        g_print ("%-16s %6.0f ms %6.0f ms %6.1f%s\n", shapes[i].name, small, large, large / small,
                 is_refused ? "  (refused at a limit)" : "");
    }
    return 0;
}
