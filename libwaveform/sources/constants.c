/* The value of a named constant or array, worked out once. */
#include "sources/code.h"

#include <string.h>

/* Gives 0 where no size is declared. */
static WfValue
declared_size (WfCode *code, WfSpan span, guint depth)
{
    WfValue size;

    if (span.first == span.end)
        return wf_value_number (0);
    size = wf_evaluate_part (code, span, depth, 0, FALSE);
    if (size.kind == WF_VALUE_UNKNOWN || (size.kind == WF_VALUE_NUMBER && size.number >= 0 &&
                                          size.number <= (gint64) WF_MAX_INPUT_SIZE))
        return size;
    return wf_value_unknown (WF_WHY_TOO_LONG, wf_code_token (code, span.first));
}

/* What an initialiser leaves out is zero. */
static WfValue
evaluate_sized (WfCode *code, const WfSymbol *symbol, guint depth)
{
    const WfToken *place = wf_code_token (code, symbol->body.first);
    const WfValue count = declared_size (code, symbol->sizes[0], depth);
    const WfValue width = declared_size (code, symbol->sizes[1], depth);
    const gsize size = count.number * MAX (width.number, 1);
    WfValue value =
        wf_evaluate_part (code, symbol->body, depth, width.number, symbol->is_bare_list);
    guint8 *padded;

    if (value.kind != WF_VALUE_BYTES)
        return value;
    if (count.kind == WF_VALUE_UNKNOWN || width.kind == WF_VALUE_UNKNOWN)
        return count.kind == WF_VALUE_UNKNOWN ? count : width;
    if (size == 0 || size == value.length ||
        (place->kind == WF_TOKEN_STRING && size > 2 * value.length))
        return value;
    if (size < value.length)
        return wf_value_unknown (WF_WHY_OVERFULL, place);
    if (size > value.length + G_MAXUINT16 || !wf_code_spend (code, size))
        return wf_value_unknown (WF_WHY_TOO_LONG, place);
    padded = wf_code_keep (code, g_malloc0 (size), size);
    value.bytes = memcpy (padded, value.bytes, value.length);
    value.length = size;
    return value;
}

WfValue
wf_evaluate_symbol (WfCode *code, WfSymbol *symbol, guint depth)
{
    if (!symbol->is_known) {
        symbol->is_busy = TRUE;
        symbol->value = evaluate_sized (code, symbol, depth);
        symbol->is_busy = FALSE;
        symbol->is_known = TRUE;
    }
    return symbol->value;
}
