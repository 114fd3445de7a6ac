/* Intel HEX and S-records. In a shaped body, each record's count and checksum are put right. */
#include "fuzz.h"

#include <string.h>

#define MAX_SEED_SIZE 6000
#define SEGMENT_SIZE 0x10000

typedef struct {
    guint64 address;
    GBytes *data;
} Placed;

typedef struct {
    GString *text;
    GArray *placed;
    guint64 base, lowest;
} Mender;

static void
placed_clear (gpointer placed)
{
    g_bytes_unref (((Placed *) placed)->data);
}

/* This is a second reading of the two formats, to hold the library's against. */
static void
place (Mender *mender, int type, const GByteArray *record)
{
    const guint8 *bytes = record->data;
    const guint n_address = type < 0 ? 2 : type + 1;
    const guint start = type < 0 ? 4 : 1 + n_address;
    Placed placed = { 0 };

    if (type < 0 && record->len == 7 && (bytes[3] == 2 || bytes[3] == 4))
        mender->base = (guint64) (bytes[4] * 256 + bytes[5]) * (bytes[3] == 2 ? 16 : SEGMENT_SIZE);
    if (record->len <= start + 1 || (type < 0 ? bytes[3] != 0 : type < 1 || type > 3))
        return;
    for (guint i = 0; i < n_address; i++)
        placed.address = placed.address * 256 + bytes[1 + i];
    placed.address += mender->base;
    placed.data = g_bytes_new (bytes + start, record->len - start - 1);
    mender->lowest = MIN (mender->lowest, placed.address);
    g_array_append_val (mender->placed, placed);
}

/* `type` is an S-record's, or -1. */
static void
mend_record (Mender *mender, int type, const char *hex)
{
    g_autoptr (GByteArray) record = g_byte_array_new ();
    guint8 sum = type < 0 ? 0 : 0xFF;

    for (; g_ascii_isxdigit (hex[0]) && g_ascii_isxdigit (hex[1]); hex += 2) {
        const int byte = g_ascii_xdigit_value (hex[0]) * 16 + g_ascii_xdigit_value (hex[1]);

        g_byte_array_append (record, &(guint8){ (guint8) byte }, 1);
    }
    if (record->len < 2)
        return;
    record->data[0] = (guint8) (record->len - (type < 0 ? 5 : 1));
    g_string_append (mender->text, type < 0 ? ":" : (char[]){ 'S', (char) ('0' + type), '\0' });
    for (guint i = 0; i < record->len; i++) {
        const guint8 byte = i + 1 < record->len ? record->data[i] : sum;

        g_string_append_len (
            mender->text, (char[]){ "0123456789ABCDEF"[byte >> 4], "0123456789abcdef"[byte & 15] },
            2);
        sum -= byte;
    }
    g_string_append_c (mender->text, '\n');
    place (mender, type, record);
}

static GBytes *
mend (Mender *mender, FuzzStream body)
{
    g_autofree char *text = g_strndup ((const char *) body.next, body.left);
    g_auto (GStrv) lines = g_strsplit_set (text, "\n", -1);

    mender->text = g_string_new (NULL);
    for (char **each = lines; *each != NULL; each++) {
        const char *line = *each;

        if (line[0] == ':')
            mend_record (mender, -1, line + 1);
        else if (line[0] == 'S' && g_ascii_isdigit (line[1]))
            mend_record (mender, line[1] - '0', line + 2);
    }
    return g_string_free_to_bytes (g_steal_pointer (&mender->text));
}

static void
check_placed (const Mender *mender, GBytes *image)
{
    for (guint i = 0; i < mender->placed->len; i++) {
        const Placed *placed = &g_array_index (mender->placed, Placed, i);
        g_autoptr (GBytes) found = g_bytes_new_from_bytes (
            image, placed->address - mender->lowest / SEGMENT_SIZE * SEGMENT_SIZE,
            g_bytes_get_size (placed->data));

        fuzz_check_same ("a record's data", found, placed->data);
    }
}

static void
run (const FuzzInput *input)
{
    const FuzzStream body = fuzz_stream_of (input->body);
    const WfFormat format = body.left > 0 && body.next[0] == 'S' ? WF_FORMAT_SREC : WF_FORMAT_HEX;
    g_autoptr (GArray) placed = g_array_new (FALSE, FALSE, sizeof (Placed));
    Mender mender = { .placed = placed, .lowest = G_MAXUINT64 };
    g_autoptr (GBytes) text =
        input->flags & FUZZ_SHAPED ? mend (&mender, body) : g_bytes_ref (input->body);
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, format);
    g_autoptr (GBytes) image = NULL;
    g_autoptr (GError) error = NULL;

    g_array_set_clear_func (placed, placed_clear);
    wf_set_free (fuzz_parse (text, options, NULL));
    wf_read_options_set_controller (options, NULL);
    image = wf_image_load (fuzz_as_file (text), options, &error);
    fuzz_check_outcome (image, error);
    if (image != NULL)
        check_placed (&mender, image);
}

static void
sow (GPtrArray *seeds)
{
    static const char *const sparse[] = {
        ":020000040800F2\n:04000000A5000A7FCE\n:020100006005FF\n:0400000508000000EF\n:00000001FF\n",
        ":020000021000EC\r\n:04000000A5000A7FCE\r\n:00000001FF\r\n\x1A",
        "S00600004844521B\nS30908000000A5000A7F00\nS3060800010060FF\nS5030002FA\nS70508000000F2\n",
        "S208000000A5000A7F00\nS604000001FA\n",
    };

    fuzz_sow_sets (seeds, WF_FORMAT_HEX, FUZZ_SHAPED, MAX_SEED_SIZE);
    fuzz_sow_sets (seeds, WF_FORMAT_SREC, FUZZ_SHAPED, MAX_SEED_SIZE);
    for (guint subject = 0; subject <= fuzz_subject_of (NULL); subject++) {
        const char *text = sparse[subject % G_N_ELEMENTS (sparse)];

        fuzz_sow_text (seeds, subject, FUZZ_SHAPED | FUZZ_FILL_GAPS, text);
        fuzz_sow_text (seeds, subject, FUZZ_BY_CONTENT | FUZZ_FILL_GAPS, text);
    }
}

const FuzzTarget fuzz_records = { "records", run, sow };
