/* Bytes written as text: bare hex, serial logs, and the output of xxd, hexdump and od. */
#pragma once

#include "formats/format.h"

/* Lines of data that follow one label or heading. */
typedef struct {
    char *label;
    guint line;
    guint start, length;
    gboolean is_value; /* one byte after a label, such as a temperature: no part of a dump */
} WfBlock;

typedef struct {
    GByteArray *bytes;
    GArray *blocks;
    gboolean is_addressed;
    guint first_line;
    guint dummy_line; /* of a byte that stands before address 0, or 0 */
} WfDump;

gboolean wf_dump_parse (WfDump *dump, GBytes *text, const WfReadOptions *options, GError **error);
void wf_dump_clear (WfDump *dump);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WfDump, wf_dump_clear)

/* The bytes, if they are one image or payload; NULL if they are several tables, or none. */
GBytes *wf_dump_get_whole (const WfDump *dump);
