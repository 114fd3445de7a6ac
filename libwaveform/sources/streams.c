/* Packed commands. A framing counts only if it accounts for every byte. */
#include "sources/scan.h"

#define LONGEST_STREAM 8192
#define END_MARK 0xFE
#define WAIT_MARK 0xFF
#define FIRST_MARK 0xF0
#define DELAY_BIT 0x80

typedef enum {
    DELAY_AND_END_MARKS, /* opcode, count, data; FF and a delay; FE ends */
    WAIT_AND_END_MARKS,  /* the same, with nothing after FF */
    LENGTH_FIRST,        /* length with the opcode, opcode, data; marks from F0 up; 0 ends */
    DELAY_BIT_IN_COUNT,  /* opcode, count, data, and a delay if the count's top bit is set */
    TWO_BYTE_COUNT,      /* the same, with a second byte of count */
    N_FRAMINGS,
} Framing;

typedef struct {
    gboolean is_command, is_end;
    guint8 opcode;
    gsize head, length, tail;
} Frame;

/* Reads up to three bytes; those beyond the end are given as 0. */
static Frame
read_frame (Framing framing, const guint8 at[3])
{
    const gsize delay = (at[1] & DELAY_BIT) != 0;

    switch (framing) {
    case LENGTH_FIRST:
        if (at[0] == 0 || at[0] >= FIRST_MARK)
            return (Frame){ .is_end = at[0] == 0, .head = 1 };
        return (Frame){ TRUE, FALSE, at[1], 2, at[0] - 1U };
    case DELAY_BIT_IN_COUNT:
        return (Frame){ TRUE, FALSE, at[0], 2, at[1] & ~DELAY_BIT, delay };
    case TWO_BYTE_COUNT:
        return (Frame){ TRUE, FALSE, at[0], 3, (at[1] & ~DELAY_BIT) << 8 | at[2], delay };
    default:
        if (at[0] == END_MARK)
            return (Frame){ .is_end = TRUE, .head = 1 };
        if (at[0] == WAIT_MARK)
            return (Frame){ .head = framing == DELAY_AND_END_MARKS ? 2 : 1 };
        return (Frame){ TRUE, FALSE, at[0], 2, at[1] };
    }
}

static GArray *
read_framed (GBytes *table, Framing framing, guint line)
{
    g_autoptr (GArray) commands = wf_commands_new ();
    gsize size;
    const guint8 *bytes = wf_bytes_data (table, &size);
    Frame frame = { FALSE };
    gsize at = 0;

    for (; at < size && !frame.is_end; at += frame.head + frame.length + frame.tail) {
        const guint8 next[] = { bytes[at], at + 1 < size ? bytes[at + 1] : 0,
                                at + 2 < size ? bytes[at + 2] : 0 };
        WfCommand command = { .line = line };

        frame = read_frame (framing, next);
        /* A run of zeros is a LUT's padding, not commands. */
        if (at + frame.head + frame.length + frame.tail > size ||
            (frame.is_command && frame.opcode == 0 && frame.length == 0))
            return NULL;
        if (!frame.is_command)
            continue;
        command.opcode = frame.opcode;
        command.payload = g_bytes_new_from_bytes (table, at + frame.head, frame.length);
        g_array_append_val (commands, command);
    }
    if (framing <= LENGTH_FIRST && !frame.is_end)
        return NULL;
    /* Some drivers give the end mark a count, or repeat it. */
    return commands->len > 0 && size - at <= 3 && wf_bytes_all_equal (bytes + at, size - at, 0)
               ? g_steal_pointer (&commands)
               : NULL;
}

static gboolean
holds_luts (const GArray *commands)
{
    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);

        if (g_bytes_get_size (command->payload) >= WF_SHORTEST_LUT &&
            wf_find_lut_register (NULL, command->opcode, NULL) != NULL)
            return TRUE;
    }
    return FALSE;
}

GArray *
wf_read_stream (GBytes *bytes, guint line, gboolean *has_luts)
{
    GArray *first = NULL;

    *has_luts = FALSE;
    for (Framing framing = 0;
         framing < N_FRAMINGS && !*has_luts && g_bytes_get_size (bytes) <= LONGEST_STREAM;
         framing++) {
        g_autoptr (GArray) commands = read_framed (bytes, framing, line);

        *has_luts = commands != NULL && holds_luts (commands);
        if (*has_luts)
            g_clear_pointer (&first, g_array_unref);
        if (first == NULL)
            first = g_steal_pointer (&commands);
    }
    return first;
}
