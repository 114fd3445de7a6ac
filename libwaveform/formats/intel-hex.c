/* An image as Intel HEX. */
#include "formats/pieces.h"

#include <glib/gi18n-lib.h>

enum {
    DATA,
    END_OF_FILE,
    SEGMENT,
    START_SEGMENT,
    LINEAR,
    START_LINEAR
};

/* Count, two address bytes, type and checksum. */
#define OVERHEAD 5

static gboolean
recognise_hex (const char *text, gsize length)
{
    WfLines lines = wf_lines_begin (text, length);

    return wf_lines_next_filled (&lines) && lines.text[0] == ':';
}

static gboolean
read_line (WfPieces *pieces, const WfLines *line, GError **error)
{
    const guint8 *record;

    if (line->text[0] != ':')
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (line->number),
                        _ ("an Intel HEX record starts with a colon"));
    if (!wf_pieces_read_record (pieces, line, 1, OVERHEAD, 0, error))
        return FALSE;
    record = pieces->record->data;
    if (record[3] == DATA)
        return wf_pieces_add (pieces, (guint64) pieces->base + (record[1] << 8 | record[2]),
                              record + 4, record[0], line->number, error);
    if (record[3] == END_OF_FILE)
        pieces->ended = TRUE;
    else if ((record[3] == SEGMENT || record[3] == LINEAR) && record[0] == 2)
        pieces->base = (guint32) (record[4] << 8 | record[5]) << (record[3] == LINEAR ? 16 : 4);
    else if (record[3] != START_SEGMENT && record[3] != START_LINEAR)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (line->number),
                        _ ("Intel HEX has no record of type %02X with %u data bytes"), record[3],
                        record[0]);
    return TRUE;
}

static GBytes *
extract_hex (GBytes *content, const WfReadOptions *options, GError **error)
{
    return wf_pieces_read_image (content, read_line, options, error);
}

static void
write_record (GString *text, guint8 type, gsize address, const guint8 *data, gsize length)
{
    const guint8 head[] = { (guint8) length, (guint8) (address >> 8), (guint8) address, type };

    wf_pieces_write_record (text, ":", head, sizeof head, data, (guint) length, 0);
}

static void
spell_hex (GString *text, G_GNUC_UNUSED const WfSet *set, const guint8 *bytes, gsize size)
{
    for (gsize at = 0; at < size; at += WF_BYTES_PER_RECORD) {
        const guint8 upper[] = { (guint8) (at >> 24), (guint8) (at >> 16) };

        if (at > 0 && at % 0x10000 == 0)
            write_record (text, LINEAR, 0, upper, sizeof upper);
        write_record (text, DATA, at, bytes + at, MIN (size - at, WF_BYTES_PER_RECORD));
    }
    write_record (text, END_OF_FILE, 0, NULL, 0);
}

const WfFormatClass wf_format_hex = {
    .name = "hex",
    .extensions = (const char *const[]){ ".hex", ".ihex", ".ihx", NULL },
    .is_image = TRUE,
    .recognise = recognise_hex,
    .extract = extract_hex,
    .spell = spell_hex,
};
