/* The little of each language's grammar that tracing needs: functions, blocks and loop heads. */
#include "sources/scan.h"

#define MAX_HEAD 64

static guint
indentation (WfCode *code, guint index)
{
    const char *at = code->text->str + wf_code_token (code, index)->offset;
    guint width = 0;

    for (; at > code->text->str && (at[-1] == ' ' || at[-1] == '\t'); at--)
        width++;
    wf_code_spend (code, width);
    return width;
}

static guint
find_operator (WfCode *code, guint at, guint limit, int op)
{
    while (at < limit && wf_code_token (code, at)->op != op && wf_code_spend (code, 1))
        at = wf_code_skip (code, at);
    return MIN (at, limit);
}

static WfSpan
find_indented_block (WfCode *code, guint index, guint limit, WfSpan *head)
{
    const guint margin = indentation (code, index);
    guint end;

    head->end = find_operator (code, index + 1, limit, ':');
    for (end = head->end + 1; end < limit && wf_code_spend (code, 1);
         end = wf_code_skip (code, end)) {
        if (wf_code_token (code, end)->starts_line && indentation (code, end) <= margin)
            break;
    }
    return (WfSpan){ MIN (head->end + 1, limit), MIN (end, limit) };
}

WfSpan
wf_find_block (WfCode *code, guint index, guint limit, WfSpan *head)
{
    guint first = index + 1;
    guint end;

    *head = (WfSpan){ first, first };
    if (code->language == WF_LANGUAGE_PYTHON)
        return find_indented_block (code, index, limit, head);
    if (code->language == WF_LANGUAGE_RUST) {
        first = head->end = find_operator (code, first, limit, '{');
    } else if (wf_code_token (code, first)->op == '(' &&
               !wf_token_is (code, wf_code_token (code, index), "else")) {
        *head = wf_code_inside (code, first);
        first = wf_code_skip (code, first);
    }
    for (end = first; end < limit && wf_code_spend (code, 1);) {
        const int op = wf_code_token (code, end)->op;

        end = wf_code_skip (code, end);
        if (op == ';' || op == '{')
            break;
    }
    return (WfSpan){ MIN (first, limit), MIN (end, limit) };
}

static gboolean
bind_counter (WfCode *code, guint name, WfValue start, WfValue end, WfBinding *counter)
{
    if (start.kind != WF_VALUE_NUMBER || end.kind != WF_VALUE_NUMBER || end.number < 0)
        return FALSE;
    counter->name = *wf_code_token (code, name);
    counter->value = (WfValue){ WF_VALUE_COUNTER, start.number, .length = end.number };
    return TRUE;
}

/* i = 0; i < 42; i++ */
static gboolean
read_c_loop (WfCode *code, WfSpan head, const WfFrame *frame, WfBinding *counter)
{
    const guint equals = find_operator (code, head.first, head.end, '=');
    const guint test = find_operator (code, equals, head.end, ';') + 1;
    const guint step = find_operator (code, test, head.end, ';') + 1;
    const int op = wf_code_token (code, test + 1)->op;
    WfValue end;

    if (step + 2 != head.end || test + 3 >= step || (op != '<' && op != WF_OP ('<', '=')) ||
        (wf_code_token (code, step)->op != WF_OP ('+', '+') &&
         wf_code_token (code, step + 1)->op != WF_OP ('+', '+')))
        return FALSE;
    end = wf_evaluate (code, (WfSpan){ test + 2, step - 1 }, frame);
    end.number += op != '<';
    return bind_counter (code, test, wf_evaluate (code, (WfSpan){ equals + 1, test - 1 }, frame),
                         end, counter);
}

gboolean
wf_read_loop (WfCode *code, WfSpan head, const WfFrame *frame, WfBinding *counter)
{
    WfSpan bounds = { head.first + 2, head.end };
    guint middle;

    if (code->language == WF_LANGUAGE_C)
        return read_c_loop (code, head, frame, counter);
    if (wf_token_is (code, wf_code_token (code, bounds.first), "range"))
        bounds = wf_code_inside (code, bounds.first + 1);
    else if (code->language == WF_LANGUAGE_PYTHON || bounds.first >= bounds.end)
        return FALSE;
    middle = find_operator (code, bounds.first, bounds.end,
                            code->language == WF_LANGUAGE_PYTHON ? ',' : WF_OP ('.', '.'));
    if (middle == bounds.end)
        return bind_counter (code, head.first, wf_value_number (0),
                             wf_evaluate (code, bounds, frame), counter);
    return bind_counter (code, head.first,
                         wf_evaluate (code, (WfSpan){ bounds.first, middle }, frame),
                         wf_evaluate (code, (WfSpan){ middle + 1, bounds.end }, frame), counter);
}

static gboolean
read_function (WfCode *code, guint name, WfFunction *function)
{
    const guint limit = code->tokens->len;
    guint at = name + 1;
    WfSpan head;

    if (code->language != WF_LANGUAGE_C) {
        if (!wf_token_is (code, wf_code_token (code, name - 1), "def fn"))
            return FALSE;
        at = find_operator (code, at, MIN (limit, at + MAX_HEAD), '(');
    }
    if (wf_code_token (code, at)->op != '(')
        return FALSE;
    *function = (WfFunction){ name, wf_code_inside (code, at) };
    at = wf_code_skip (code, at);
    if (code->language == WF_LANGUAGE_PYTHON) {
        function->body = wf_find_block (code, name - 1, limit, &head);
        return TRUE;
    }
    if (code->language == WF_LANGUAGE_RUST)
        at = find_operator (code, at, find_operator (code, at, MIN (limit, at + MAX_HEAD), ';'),
                            '{');
    at += wf_token_is (code, wf_code_token (code, at), "const override noexcept async");
    function->body = wf_code_inside (code, at);
    return wf_code_token (code, at)->op == '{';
}

GArray *
wf_find_functions (WfCode *code)
{
    GArray *functions = g_array_new (FALSE, FALSE, sizeof (WfFunction));

    for (guint i = 0; i < code->tokens->len && code->budget > 0; i++) {
        const WfToken *token = wf_code_token (code, i);
        WfFunction function;

        if (token->kind == WF_TOKEN_DIRECTIVE) {
            i = token->partner - 1;
        } else if (token->kind == WF_TOKEN_NAME && token->offset < code->own_length &&
                   read_function (code, i, &function)) {
            g_array_append_val (functions, function);
            i = MAX (function.body.end - 1, i);
        }
    }
    return functions;
}
