/* Object-like macros are replaced as tokens, as C does, so that precedence and commas hold. */
#include "sources/code.h"

#define MAX_GROWTH 65536

typedef struct {
    WfCode *code;
    GArray *out;
    guint position;
    gint64 steps_left;
    WfValue *failure;
} Expansion;

static gboolean
refuse (Expansion *expansion, WfWhy why, const WfToken *token)
{
    *expansion->failure = wf_value_unknown (why, token);
    return FALSE;
}

/* The operand of `defined` is left as it is. */
static gboolean
follows_defined (const WfCode *code, guint index)
{
    index -= wf_code_token (code, index - 1)->op == '(';
    return wf_token_is (code, wf_code_token (code, index - 1), "defined");
}

/* NOLINTBEGIN(misc-no-recursion): at most WF_MAX_DEPTH deep */
static gboolean expand_span (Expansion *expansion, WfSpan span, guint depth);

static gboolean
expand_name (Expansion *expansion, guint index, guint depth)
{
    const WfToken *token = wf_code_token (expansion->code, index);
    char name[WF_MAX_NAME];
    gboolean is_unclear;
    const WfSymbol *macro =
        wf_code_find_macro (expansion->code, wf_token_copy (expansion->code, token, name),
                            expansion->position, &is_unclear);

    if (is_unclear)
        return refuse (expansion, WF_WHY_REDEFINED, token);
    if (macro == NULL || macro->kind != WF_SYMBOL_MACRO ||
        follows_defined (expansion->code, index)) {
        g_array_append_vals (expansion->out, token, 1);
        return TRUE;
    }
    if (depth == WF_MAX_DEPTH)
        return refuse (expansion, WF_WHY_TOO_DEEP, token);
    if (expand_span (expansion, macro->body, depth + 1))
        return TRUE;
    if (expansion->failure->why != WF_WHY_REDEFINED)
        expansion->failure->culprit = *token;
    return FALSE;
}

static gboolean
expand_span (Expansion *expansion, WfSpan span, guint depth)
{
    for (guint i = span.first; i < span.end; i++) {
        const WfToken *token = wf_code_token (expansion->code, i);

        if (--expansion->steps_left < 0 || !wf_code_spend (expansion->code, 1))
            return refuse (expansion, WF_WHY_TOO_LONG, token);
        if (token->kind >= WF_TOKEN_IF)
            return refuse (expansion, WF_WHY_CONDITIONAL, token);
        if (token->kind == WF_TOKEN_DIRECTIVE) {
            i = token->partner - 1;
            expansion->position = token->partner;
        } else if (token->kind != WF_TOKEN_NAME) {
            g_array_append_vals (expansion->out, token, 1);
        } else if (!expand_name (expansion, i, depth)) {
            return FALSE;
        }
    }
    return TRUE;
}
/* NOLINTEND(misc-no-recursion) */

GArray *
wf_expand (WfCode *code, WfSpan span, WfValue *failure)
{
    const guint length = span.end - span.first;
    g_autoptr (GArray) out = g_array_sized_new (FALSE, FALSE, sizeof (WfToken), MIN (length, 512));
    Expansion expansion = { code, out, span.first,
                            MIN (2 * (gint64) length + MAX_GROWTH, WF_MAX_TOKENS), failure };

    return expand_span (&expansion, span, 0) ? g_steal_pointer (&out) : NULL;
}
