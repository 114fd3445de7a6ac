/* Register listings. A shaped body is commands in binary: an opcode, a length and a payload. */
#include "fuzz.h"

#include <string.h>

#define MAX_SEED_SIZE 4096
#define LONG_PAYLOAD 0xF0 /* a length from here on counts 40 bytes for each step */

static GBytes *
spell (FuzzStream stream, FuzzStream last[256])
{
    GString *text = g_string_new (NULL);

    while (stream.left > 0) {
        const guint8 opcode = fuzz_take (&stream);
        gsize length = fuzz_take (&stream);

        length += length > LONG_PAYLOAD ? (length - LONG_PAYLOAD) * 39 : 0;
        last[opcode].next = fuzz_take_bytes (&stream, &length);
        last[opcode].left = length;
        g_string_append_printf (text, "%02X:", opcode);
        for (gsize i = 0; i < length; i++)
            g_string_append_printf (text, " %02X", last[opcode].next[i]);
        g_string_append_c (text, '\n');
    }
    return g_string_free_to_bytes (text);
}

/* The last write of each register comes back, though a short one may be padded. */
static void
check_payloads (const WfSet *set, const FuzzStream last[256])
{
    g_autoptr (WfSequence) sequence = wf_sequence_new_for_band (wf_set_get_band (set, 0));
    GBytes *sent[256] = { NULL };

    for (guint i = 0; i < wf_sequence_get_length (sequence); i++) {
        guint8 opcode;
        GBytes *payload;

        if (wf_sequence_get (sequence, i, &opcode, &payload) <= WF_SEQUENCE_RAW)
            sent[opcode] = payload;
    }
    for (guint opcode = 0; opcode < 256; opcode++) {
        const FuzzStream given = last[opcode];

        if (given.left > 0 &&
            (sent[opcode] == NULL || g_bytes_get_size (sent[opcode]) < given.left ||
             memcmp (g_bytes_get_data (sent[opcode], NULL), given.next, given.left) != 0))
            g_error ("register 0x%02X does not come back as it was listed", opcode);
    }
}

static void
run (const FuzzInput *input)
{
    const gboolean is_shaped = (input->flags & (FUZZ_SHAPED | FUZZ_BY_CONTENT)) == FUZZ_SHAPED;
    FuzzStream last[256] = { { NULL } };
    g_autoptr (GBytes) text =
        is_shaped ? spell (fuzz_stream_of (input->body), last) : g_bytes_ref (input->body);
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, WF_FORMAT_REGS);
    g_autoptr (WfSet) set = fuzz_parse (text, options, NULL);

    if (set != NULL && is_shaped)
        check_payloads (set, last);
}

static void
sow (GPtrArray *seeds)
{
    static const guint8 commands[] = {
        0x01, 4, 0x03, 0x00, 0x2B, 0x2B, 0x20, 6, 0x60, 5,    5, 0,
        0,    1, 0x32, 2,    0x80, 0x48, 0x30, 1, 0x3C, 0x82, 1, 0x12
    };

    fuzz_sow_sets (seeds, WF_FORMAT_REGS, 0, MAX_SEED_SIZE);
    fuzz_sow_text (seeds, fuzz_subject_of (NULL), FUZZ_BY_CONTENT,
                   "\xEF\xBB\xBF# A note\r\n#\r\nPanel = GDEW042Z15\r\ngates=300\r\n00: 3F\r\n"
                   "0x22: 0x60, 0x5,\xC2\xA0 05 # kw\r\n22: 90\r\n");
    for (guint subject = 0; subject < fuzz_subject_of (NULL); subject++) {
        fuzz_sow (seeds, subject, FUZZ_SHAPED | FUZZ_FIRST_MODE, commands, sizeof commands);
        fuzz_sow (seeds, subject, FUZZ_SHAPED | FUZZ_SECOND_MODE, commands, sizeof commands);
    }
}

const FuzzTarget fuzz_listing = { "listing", run, sow };
