/* Dumps as text. A shaped body is the bytes, which are spelled as a tool would, and must return. */
#include "fuzz.h"

#include <string.h>

#define MAX_SEED_SIZE 8192
#define ROW 16

typedef struct {
    const char *stamp;
    int address_digits;
    const char *after_address;
    guint group;        /* bytes with no space between them */
    const char *column; /* what stands round the characters; NULL if there are none */
    gboolean folds;     /* equal rows become a star, and the length comes last */
} Style;

static const Style styles[] = {
    { "", 8, ":", 2, "" },              /* xxd */
    { "", 8, ":", 1, "" },              /* xxd -g1 */
    { "", 8, " ", 1, "|", TRUE },       /* hexdump -C */
    { "", 6, "", 1, NULL, TRUE },       /* od -Ax -tx1 */
    { "12:00:01.250 -> ", 4, ":", 1 },  /* Arduino's monitor */
    { "I (1250) otp: 0x", 4, ": ", 1 }, /* ESP-IDF */
};

static void
spell_row (GString *text, const Style *style, gsize address, const guint8 *bytes, gsize length)
{
    g_string_append_printf (text, "%s%0*zx%s", style->stamp, style->address_digits, address,
                            style->after_address);
    for (guint i = 0; i < ROW; i++) {
        g_string_append (text, i % style->group == 0 ? " " : "");
        g_string_append_printf (text, i < length ? "%02x" : "  ", i < length ? bytes[i] : 0);
    }
    if (style->column != NULL) {
        g_string_append_printf (text, "  %s", style->column);
        for (guint i = 0; i < length; i++)
            g_string_append_c (text, g_ascii_isprint (bytes[i]) ? (char) bytes[i] : '.');
        g_string_append (text, style->column);
    }
    g_string_append_c (text, '\n');
}

static GString *
spell (const Style *style, FuzzStream bytes)
{
    GString *text = g_string_new (NULL);
    gboolean was_same = FALSE;

    for (gsize at = 0; at < bytes.left; at += ROW) {
        const gboolean is_same = style->folds && at > 0 && at + ROW <= bytes.left &&
                                 memcmp (bytes.next + at, bytes.next + at - ROW, ROW) == 0;

        if (!is_same)
            spell_row (text, style, at, bytes.next + at, MIN (bytes.left - at, ROW));
        else if (!was_same)
            g_string_append (text, "*\n");
        was_same = is_same;
    }
    if (style->folds)
        g_string_append_printf (text, "%0*zx\n", style->address_digits, bytes.left);
    return text;
}

static void
check_spelled (const FuzzInput *input)
{
    const Style *style = &styles[input->subject % G_N_ELEMENTS (styles)];
    g_autoptr (GBytes) text = g_string_free_to_bytes (spell (style, fuzz_stream_of (input->body)));
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) image = NULL;

    wf_read_options_set_format (options,
                                input->flags & FUZZ_BY_CONTENT ? WF_FORMAT_AUTO : WF_FORMAT_DUMP);
    image = wf_image_load (fuzz_as_file (text), options, &error);
    if (image == NULL || !g_bytes_equal (image, input->body))
        g_error ("this dump is misread (%s):\n%.*s", error != NULL ? error->message : "in silence",
                 (int) g_bytes_get_size (text), (const char *) g_bytes_get_data (text, NULL));
}

static void
run (const FuzzInput *input)
{
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, WF_FORMAT_DUMP);

    if ((input->flags & FUZZ_SHAPED) == 0)
        wf_set_free (fuzz_parse (input->body, options, NULL));
    else if (g_bytes_get_size (input->body) > 0)
        check_spelled (input);
}

static void
sow (GPtrArray *seeds)
{
    static const guint8 bytes[159] = "\xA5\x01\x0A\x7F| ab  12 #//";
    static const char *const logs[] = {
        "boot ok\nTemperature: 25\n80 40 00 01\n02 03\nlut_ww:\n0x60, 0x5, 0x05, 0, 0, 1,\n",
        "[cold]\nLUT=80400001\n[warm]\nLUT=11121314\n",
        "dummy: FF\n\033[0;32m[  1.234] 0000: A5 01 0A 7F\033[0m\r\n0008: 01 02\r\n",
        "0000000 01a5 7f0a ffff ffff ffff ffff ffff ffff\n0000010 0101 0101\n*\n0001000\n",
    };

    fuzz_sow_sets (seeds, WF_FORMAT_DUMP, 0, MAX_SEED_SIZE);
    for (guint subject = 0; subject <= fuzz_subject_of (NULL); subject++) {
        g_autoptr (GString) text =
            spell (&styles[subject % G_N_ELEMENTS (styles)], (FuzzStream){ bytes, sizeof bytes });

        fuzz_sow (seeds, subject, FUZZ_SHAPED | (subject % 2 ? FUZZ_BY_CONTENT : 0), bytes, 60);
        fuzz_sow_text (seeds, subject, FUZZ_BY_CONTENT, text->str);
        fuzz_sow_text (seeds, subject, FUZZ_FILL_GAPS, logs[subject % G_N_ELEMENTS (logs)]);
    }
}

const FuzzTarget fuzz_dump = { "dump", run, sow };
