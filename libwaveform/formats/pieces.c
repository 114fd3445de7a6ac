#include "formats/pieces.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SEGMENT_SIZE 0x10000

typedef struct {
    guint64 address;
    guint offset;
    guint length;
    guint line;
} Piece;

static guint8
sum_of (const guint8 *bytes, gsize length)
{
    guint8 sum = 0;

    for (gsize i = 0; i < length; i++)
        sum += bytes[i];
    return sum;
}

gboolean
wf_pieces_read_record (WfPieces *pieces, const WfLines *line, guint skip, guint overhead,
                       guint8 sum, GError **error)
{
    GByteArray *record = g_byte_array_set_size (pieces->record, 0);
    const char *bad = wf_hex_parse (line->text + skip, line->length - skip, record);
    const WfWhere where = WF_AT_LINE (line->number);
    guint8 expected;

    if (bad != NULL)
        return wf_fail (error, WF_RULE_SYNTAX, where,
                        _ ("column %u does not start a pair of hex digits"),
                        (guint) (bad - line->text + 1));
    if (record->len == 0 || record->len != record->data[0] + overhead)
        return wf_fail (
            error, WF_RULE_SYNTAX, where,
            g_dngettext (GETTEXT_PACKAGE,
                         "the record has %u byte, but its count calls for %u; the line is damaged",
                         "the record has %u bytes, but its count calls for %u; the line is damaged",
                         record->len),
            record->len, (record->len > 0 ? record->data[0] : 0) + overhead);
    expected = (guint8) (sum - sum_of (record->data, record->len - 1));
    if (record->data[record->len - 1] != expected)
        return wf_fail (
            error, WF_RULE_SYNTAX, where,
            _ ("the checksum is %02X, but the bytes call for %02X; the line is damaged"),
            record->data[record->len - 1], expected);
    return TRUE;
}

gboolean
wf_pieces_add (WfPieces *pieces, guint64 address, const guint8 *bytes, guint length, guint line,
               GError **error)
{
    const Piece piece = { address, pieces->bytes->len, length, line };

    pieces->n_records++;
    pieces->counted = FALSE;
    if (pieces->bytes->len + length > WF_MAX_IMAGE_SIZE)
        return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (line),
                        _ ("an image may have at most 4 MiB"));
    if (length > 0) {
        g_array_append_val (pieces->list, piece);
        g_byte_array_append (pieces->bytes, bytes, length);
    }
    return TRUE;
}

static int
compare_pieces (gconstpointer a, gconstpointer b)
{
    const guint64 first = ((const Piece *) a)->address;
    const guint64 second = ((const Piece *) b)->address;

    return (first > second) - (first < second);
}

static void
fill_to (GByteArray *image, gsize size, guint8 erased)
{
    const guint had = image->len;

    if (size > had)
        memset (g_byte_array_set_size (image, (guint) size)->data + had, erased, size - had);
}

/* An image that was placed at a round address, as in a microcontroller's map, starts there. */
static GBytes *
assemble (WfPieces *pieces, const WfController *controller, gboolean fill_gaps, GError **error)
{
    g_autoptr (GByteArray) image = g_byte_array_new ();
    const guint8 erased = controller != NULL ? wf_image_erased_byte (controller) : 0xFF;
    guint64 base;

    g_array_sort (pieces->list, compare_pieces);
    base = g_array_index (pieces->list, Piece, 0).address / SEGMENT_SIZE * SEGMENT_SIZE;
    for (guint i = 0; i < pieces->list->len; i++) {
        const Piece *piece = &g_array_index (pieces->list, Piece, i);
        const guint64 start = piece->address - base;
        const WfWhere where = { piece->line, (int) MIN (start, image->len), -1, NULL, -1 };

        if (start + piece->length > WF_MAX_IMAGE_SIZE)
            wf_error_set (error, WF_RULE_LIMIT, WF_AT_LINE (piece->line),
                          _ ("an image may have at most 4 MiB"));
        else if (start < image->len)
            wf_error_set (error, WF_RULE_IMAGE_DAMAGED, where,
                          _ ("an earlier record gives this address too; keep one of them"));
        else if (start > image->len && !fill_gaps)
            wf_error_set (error, WF_RULE_IMAGE_DAMAGED, where,
                          g_dngettext (GETTEXT_PACKAGE,
                                       "%u byte is missing before this record; if it is meant to "
                                       "be erased, have the gaps filled (--fill-gaps)",
                                       "%u bytes are missing before this record; if they are meant "
                                       "to be erased, have the gaps filled (--fill-gaps)",
                                       (guint) (start - image->len)),
                          (guint) (start - image->len));
        else {
            fill_to (image, start, erased);
            g_byte_array_append (image, pieces->bytes->data + piece->offset, piece->length);
            continue;
        }
        return NULL;
    }
    if (fill_gaps && controller != NULL && controller->image != NULL)
        fill_to (image, controller->image->size, erased);
    return g_byte_array_free_to_bytes (g_steal_pointer (&image));
}

static gboolean
read_lines (WfPieces *pieces, GBytes *text, WfRecordReader read_line, GError **error)
{
    WfLines lines = wf_lines_of (text);

    while (wf_lines_next_filled (&lines)) {
        if (pieces->ended)
            return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (lines.number),
                            _ ("this line follows the end record; were two files joined?"));
        if (!read_line (pieces, &lines, error))
            return FALSE;
    }
    if (!pieces->ended && !pieces->counted)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (lines.number),
                        _ ("the end record is missing; the file is cut short"));
    if (pieces->list->len == 0)
        return wf_fail (error, WF_RULE_SYNTAX, WF_NOWHERE, _ ("the file holds no data record"));
    return TRUE;
}

GBytes *
wf_pieces_read_image (GBytes *content, WfRecordReader read_line, const WfReadOptions *options,
                      GError **error)
{
    g_autoptr (GBytes) text = wf_text_decode (content, NULL, error);
    g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (Piece));
    g_autoptr (GByteArray) bytes = g_byte_array_new ();
    g_autoptr (GByteArray) record = g_byte_array_new ();
    WfPieces pieces = { list, bytes, record };

    if (text == NULL || !read_lines (&pieces, text, read_line, error))
        return NULL;
    return assemble (&pieces, wf_options_get_controller (options), options->fill_gaps, error);
}

void
wf_pieces_write_record (GString *text, const char *prefix, const guint8 *head, guint head_length,
                        const guint8 *data, guint data_length, guint8 sum)
{
    const guint8 checksum =
        (guint8) (sum - sum_of (head, head_length) - sum_of (data, data_length));

    g_string_append (text, prefix);
    wf_hex_append (text, head, head_length, "");
    wf_hex_append (text, data, data_length, "");
    wf_hex_append (text, &checksum, 1, "");
    g_string_append_c (text, '\n');
}
