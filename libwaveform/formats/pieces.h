/* An image put together from addressed pieces, as Intel HEX and S-records give it. */
#pragma once

#include "formats/format.h"
#include "formats/text.h"

typedef struct WfPieces WfPieces;

/* Reads one line that is not blank. Sets `ended` on the record that closes the file. */
typedef gboolean (*WfRecordReader) (WfPieces *pieces, const WfLines *line, GError **error);

struct WfPieces {
    GArray *list;
    GByteArray *bytes;
    GByteArray *record; /* the line being read */
    guint32 base;       /* for the reader's use */
    guint n_records;    /* of data */
    gboolean counted;   /* a record has confirmed `n_records`, so the file may stop here */
    gboolean ended;
};

/* Decodes the hex after a line's first `skip` characters into `record`, and checks its length
 * (the first byte plus `overhead`) and its sum. */
gboolean wf_pieces_read_record (WfPieces *pieces, const WfLines *line, guint skip, guint overhead,
                                guint8 sum, GError **error);
gboolean wf_pieces_add (WfPieces *pieces, guint64 address, const guint8 *bytes, guint length,
                        guint line, GError **error);

GBytes *wf_pieces_read_image (GBytes *content, WfRecordReader read_line,
                              const WfReadOptions *options, GError **error);

/* Writes `prefix`, the bytes, and a last byte that makes them add up to `sum`. */
void wf_pieces_write_record (GString *text, const char *prefix, const guint8 *head,
                             guint head_length, const guint8 *data, guint data_length, guint8 sum);

#define WF_BYTES_PER_RECORD 16
