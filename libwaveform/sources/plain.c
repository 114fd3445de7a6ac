/* The blocks of hex in a log or a KEY=hex file, as tables. */
#include "formats/dump.h"
#include "sources/scan.h"

void
wf_add_payload (WfScan *scan, GBytes *payload, guint line)
{
    wf_scan_add_table (scan, g_strdup ("payload"), line)->bytes = g_bytes_ref (payload);
}

/* Words that can be typed after --table. */
static char *
name_from_label (const char *label)
{
    GString *name = g_string_new (NULL);

    for (const char *at = label; at != NULL && *at != '\0'; at++) {
        if (g_ascii_isalnum (*at) || (*at == '-' && g_ascii_isdigit (at[1]) && name->len > 0))
            g_string_append_c (name, *at);
        else if (name->len > 0 && name->str[name->len - 1] != '_')
            g_string_append_c (name, '_');
    }
    if (name->len > 0 && name->str[name->len - 1] == '_')
        g_string_truncate (name, name->len - 1);
    if (name->len == 0)
        g_string_assign (name, "payload");
    return g_string_free (name, FALSE);
}

gboolean
wf_find_blocks (WfScan *scan, GBytes *text, const WfReadOptions *options, GError **error)
{
    g_auto (WfDump) dump = { NULL };
    g_autoptr (GBytes) whole = NULL;

    if (!wf_dump_parse (&dump, text, options, error))
        return FALSE;
    whole = wf_dump_get_whole (&dump);
    if (whole != NULL && (dump.is_addressed || dump.blocks->len > 1 ||
                          g_array_index (dump.blocks, WfBlock, 0).label == NULL)) {
        wf_add_payload (scan, whole, dump.first_line);
        return TRUE;
    }
    for (guint i = 0; i < dump.blocks->len; i++) {
        const WfBlock *block = &g_array_index (dump.blocks, WfBlock, i);

        wf_scan_add_table (scan, name_from_label (block->label), block->line)->bytes =
            g_bytes_new (dump.bytes->data + block->start, block->length);
    }
    return TRUE;
}
