/* An image as Motorola S-records. */
#include "formats/pieces.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    HEADER,
    DATA_16,
    DATA_24,
    DATA_32,
    COUNT_16 = 5,
    COUNT_24,
    END_32,
    END_24,
    END_16
};

/* By record type; S4 does not exist. */
static const guint8 address_lengths[] = { 2, 2, 3, 4, 0, 2, 3, 4, 3, 2 };

static gboolean
starts_record (const WfLines *line)
{
    return line->length >= 2 && g_ascii_toupper (line->text[0]) == 'S' &&
           g_ascii_isdigit (line->text[1]) && address_lengths[line->text[1] - '0'] > 0;
}

static gboolean
recognise_srec (const char *text, gsize length)
{
    WfLines lines = wf_lines_begin (text, length);

    return wf_lines_next_filled (&lines) && starts_record (&lines);
}

static gboolean
read_line (WfPieces *pieces, const WfLines *line, GError **error)
{
    const WfWhere where = WF_AT_LINE (line->number);
    const guint8 *record;
    guint32 address = 0;
    guint n_address;
    int type;

    if (!starts_record (line))
        return wf_fail (error, WF_RULE_SYNTAX, where,
                        _ ("an S-record starts with S0 to S3, or S5 to S9"));
    if (!wf_pieces_read_record (pieces, line, 2, 1, 0xFF, error))
        return FALSE;
    type = line->text[1] - '0';
    n_address = address_lengths[type];
    record = pieces->record->data;
    if (record[0] < n_address + 1)
        return wf_fail (error, WF_RULE_SYNTAX, where,
                        _ ("the record is too short for its address"));
    for (guint i = 0; i < n_address; i++)
        address = address << 8 | record[1 + i];
    if (type >= DATA_16 && type <= DATA_32)
        return wf_pieces_add (pieces, address, record + 1 + n_address, record[0] - n_address - 1,
                              line->number, error);
    if ((type == COUNT_16 || type == COUNT_24) && address != pieces->n_records)
        return wf_fail (
            error, WF_RULE_IMAGE_DAMAGED, where,
            g_dngettext (
                GETTEXT_PACKAGE,
                "this record counts %u data record, but the file has %u; lines were lost or added",
                "this record counts %u data records, but the file has %u; lines were lost or added",
                address),
            address, pieces->n_records);
    /* srec_cat stops after the count, unless it has a start address. */
    pieces->counted = type == COUNT_16 || type == COUNT_24;
    pieces->ended = type >= END_32;
    return TRUE;
}

static GBytes *
extract_srec (GBytes *content, const WfReadOptions *options, GError **error)
{
    return wf_pieces_read_image (content, read_line, options, error);
}

static void
write_record (GString *text, int type, gsize address, const guint8 *data, gsize length)
{
    const guint n_address = address_lengths[type];
    const char prefix[] = { 'S', (char) ('0' + type), '\0' };
    guint8 head[5] = { (guint8) (n_address + length + 1) };

    for (guint i = 0; i < n_address; i++)
        head[n_address - i] = (guint8) (address >> 8 * i);
    wf_pieces_write_record (text, prefix, head, n_address + 1, data, (guint) length, 0xFF);
}

static void
spell_srec (GString *text, const WfSet *set, const guint8 *bytes, gsize size)
{
    gsize count = 0;

    write_record (text, HEADER, 0, (const guint8 *) set->controller->id,
                  strlen (set->controller->id));
    for (gsize at = 0; at < size; at += WF_BYTES_PER_RECORD, count++)
        write_record (text, size > 0x10000 ? DATA_24 : DATA_16, at, bytes + at,
                      MIN (size - at, WF_BYTES_PER_RECORD));
    write_record (text, count > 0xFFFF ? COUNT_24 : COUNT_16, count, NULL, 0);
    write_record (text, size > 0x10000 ? END_24 : END_16, 0, NULL, 0);
}

const WfFormatClass wf_format_srec = {
    .name = "srec",
    .extensions = (const char *const[]){ ".srec", ".s19", ".s28", ".s37", ".mot", NULL },
    .is_image = TRUE,
    .recognise = recognise_srec,
    .extract = extract_srec,
    .spell = spell_srec,
};
