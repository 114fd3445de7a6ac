/* What a set carries without interpreting it: comments and raw bytes. */
#include "model/model.h"

static void
remark_clear (gpointer remark)
{
    g_free (((WfRemark *) remark)->text);
}

void
wf_source_add_remark (WfSource *source, int part, WfRemarkSpot spot, char *text)
{
    WfRemark remark = { part, spot, NULL };

    remark.text = text;
    if (source->remarks == NULL) {
        source->remarks = g_array_new (FALSE, FALSE, sizeof (WfRemark));
        g_array_set_clear_func (source->remarks, remark_clear);
    }
    g_array_append_val (source->remarks, remark);
}

WfSource
wf_source_copy (const WfSource *source)
{
    WfSource copy = { source->line, NULL };

    for (guint i = 0; source->remarks != NULL && i < source->remarks->len; i++) {
        const WfRemark *remark = &g_array_index (source->remarks, WfRemark, i);

        wf_source_add_remark (&copy, remark->part, remark->spot, g_strdup (remark->text));
    }
    return copy;
}

void
wf_source_clear (WfSource *source)
{
    g_clear_pointer (&source->remarks, g_array_unref);
}

static void
raw_clear (gpointer data)
{
    WfRaw *raw = data;

    g_free (raw->bytes);
    wf_source_clear (&raw->source);
}

GArray *
wf_raw_list_new (void)
{
    GArray *list = g_array_new (FALSE, FALSE, sizeof (WfRaw));

    g_array_set_clear_func (list, raw_clear);
    return list;
}

WfRaw *
wf_raw_list_add (GArray *list, WfRawKind kind, guint32 at, const guint8 *bytes, gsize length)
{
    const WfRaw raw = {
        .kind = kind,
        .at = at,
        .length = (guint32) length,
        .bytes = g_memdup2 (bytes, kind == WF_RAW_FILL ? 1 : length),
    };

    g_array_append_val (list, raw);
    return &g_array_index (list, WfRaw, list->len - 1);
}

GArray *
wf_raw_list_copy (const GArray *list)
{
    GArray *copy = wf_raw_list_new ();

    for (guint i = 0; i < list->len; i++) {
        const WfRaw *raw = &g_array_index (list, WfRaw, i);

        wf_raw_list_add (copy, raw->kind, raw->at, raw->bytes, raw->length)->source =
            wf_source_copy (&raw->source);
    }
    return copy;
}
