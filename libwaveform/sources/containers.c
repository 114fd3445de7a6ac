/* A list of lists is one table if its rows are groups, and else a table for each row or field. */
#include "sources/scan.h"

#include <string.h>

#define WIDEST_GROUP 16
#define MAX_LEVELS 6

typedef struct {
    guint n_items, n_lists;
    gboolean has_keys;
    gboolean only_last_is_list;
    gboolean rows_are_narrow;
} Shape;

/* NOLINTBEGIN(misc-no-recursion): at most MAX_LEVELS deep */
static guint
find_list (const WfCode *code, WfSpan span, guint depth)
{
    guint at = span.first;

    /* Past &, a type's name, or a function that wraps the list. */
    for (const WfToken *token; at < span.end && at < span.first + 8; at++) {
        token = wf_code_token (code, at);
        if (token->kind != WF_TOKEN_NAME && token->op != '&' && token->op != '.' &&
            token->op != '!' && token->op != WF_OP (':', ':'))
            break;
    }
    if (at >= span.end || !wf_token_opens (wf_code_token (code, at)) || depth == MAX_LEVELS)
        return G_MAXUINT;
    if (wf_code_token (code, at)->op == '(') {
        WfSpan rest = wf_code_inside (code, at);
        WfSpan item = rest;

        if (wf_code_token (code, wf_code_skip (code, at))->op == '{')
            return wf_code_skip (code, at);
        wf_code_next_item (code, &rest, &item);
        if (rest.first > rest.end)
            return find_list (code, item, depth + 1);
        return code->language == WF_LANGUAGE_PYTHON ||
                       wf_code_token (code, item.first + 1)->op == ':'
                   ? at
                   : G_MAXUINT;
    }
    if (wf_code_token (code, at)->op == '[' &&
        wf_code_token (code, at - 1)->kind == WF_TOKEN_NAME && at > span.first &&
        !wf_token_is (code, wf_code_token (code, at - 1), "const"))
        return G_MAXUINT;
    return at;
}

guint
wf_find_list (const WfCode *code, WfSpan span)
{
    return find_list (code, span, 0);
}

/* `key: value`, `key=value` or `.key = value`. Moves the span on to the value. */
static const WfToken *
take_key (const WfCode *code, WfSpan *item)
{
    const guint at = item->first + (wf_code_token (code, item->first)->op == '.');
    const int op = wf_code_token (code, at + 1)->op;

    if (at + 2 >= item->end || (op != ':' && op != '='))
        return NULL;
    item->first = at + 2;
    return wf_code_token (code, at);
}

static gboolean
is_list (const WfCode *code, WfSpan item)
{
    const WfToken *first = wf_code_token (code, item.first);

    return wf_find_list (code, item) != G_MAXUINT ||
           (first->kind == WF_TOKEN_STRING && first->length > 4);
}

static Shape
shape_of (WfCode *code, guint opener, gboolean with_rows)
{
    Shape shape = { .rows_are_narrow = with_rows };
    WfSpan rest = wf_code_inside (code, opener);
    WfSpan item;

    while (wf_code_next_item (code, &rest, &item) && wf_code_spend (code, 1)) {
        const gboolean has_key = take_key (code, &item) != NULL;
        const gboolean nests = item.end - item.first > 0 && is_list (code, item);

        shape.has_keys |= has_key;
        shape.n_items++;
        shape.n_lists += nests;
        shape.only_last_is_list = nests && shape.n_lists == 1;
        if (nests && shape.rows_are_narrow) {
            const guint row = wf_find_list (code, item);
            const Shape inner =
                row != G_MAXUINT ? shape_of (code, row, FALSE) : (Shape){ .n_lists = 1 };

            shape.rows_are_narrow = inner.n_lists == 0 && inner.n_items <= WIDEST_GROUP;
        }
    }
    return shape;
}

static gboolean
declares_wide_rows (WfCode *code, const WfSymbol *symbol)
{
    return symbol->sizes[1].end > symbol->sizes[1].first &&
           wf_evaluate (code, symbol->sizes[1], NULL).number > WIDEST_GROUP;
}

static char *
name_part (const WfCode *code, const char *whole, const WfToken *key, guint index)
{
    char text[WF_MAX_NAME];
    g_autofree char *printable = NULL;
    const gboolean is_quoted = key != NULL && key->kind == WF_TOKEN_STRING && key->length >= 2;

    if (key == NULL)
        return g_strdup_printf ("%s[%u]", whole, index);
    wf_token_copy (code, key, text);
    printable = wf_text_make_printable (text + is_quoted,
                                        MIN (key->length, WF_MAX_NAME - 1) - 2 * is_quoted);
    return g_strdup_printf ("%s.%s", whole, printable);
}

static void declare (WfCode *code, GArray *declarations, WfDeclaration declaration, guint depth);

/* In { .cmd = 0x20, .data = { ... } }, the list is that register's, and kin to the other rows'. */
static void
take_opcode (WfCode *code, const WfDeclaration *whole, WfSpan value, WfDeclaration *part)
{
    const WfValue opcode = wf_evaluate (code, value, NULL);

    part->has_opcode =
        opcode.kind == WF_VALUE_NUMBER && opcode.number >= 0 && opcode.number <= G_MAXUINT8;
    part->opcode = (guint8) opcode.number;
    if (part->has_opcode && whole->family != 0)
        part->family = whole->family;
}

static void
declare_parts (WfCode *code, GArray *declarations, const WfDeclaration *whole, guint opener,
               guint depth)
{
    WfDeclaration part = { .family = opener + 1 };
    WfSpan rest = wf_code_inside (code, opener);
    WfSpan item;

    for (guint index = 0; code->budget > 0 && wf_code_next_item (code, &rest, &item); index++) {
        const guint line = wf_code_token (code, item.first)->line;
        const WfToken *key = take_key (code, &item);
        const WfSymbol symbol = { .position = item.first,
                                  .body = item,
                                  .sizes = { whole->symbol->sizes[1] } };

        if (item.first < item.end && is_list (code, item)) {
            part.name = name_part (code, whole->name, key, index);
            part.line = line;
            part.symbol = wf_code_define (code, NULL, symbol);
            declare (code, declarations, part, depth + 1);
        } else if (key != NULL && wf_token_is (code, key, "cmd command opcode reg")) {
            take_opcode (code, whole, item, &part);
        }
    }
}

static void
refuse (WfCode *code, WfSymbol *symbol, WfWhy why, guint culprit)
{
    symbol->value = wf_value_unknown (why, wf_code_token (code, culprit));
    symbol->is_known = TRUE;
}

static void
declare (WfCode *code, GArray *declarations, WfDeclaration declaration, guint depth)
{
    WfSymbol *symbol = declaration.symbol;
    const guint opener = wf_find_list (code, symbol->body);
    const Shape shape = opener != G_MAXUINT ? shape_of (code, opener, TRUE) : (Shape){ 0 };
    const gboolean is_grid = shape.n_lists > 1 && shape.n_lists == shape.n_items &&
                             shape.rows_are_narrow && !declares_wide_rows (code, symbol);
    const gboolean is_row = shape.only_last_is_list && shape.n_items <= 3;

    if (depth < MAX_LEVELS &&
        (shape.has_keys || (shape.n_lists > 0 && !is_grid && !is_row &&
                            (shape.n_lists == shape.n_items || shape.n_items < WF_SHORTEST_LUT)))) {
        declare_parts (code, declarations, &declaration, opener, depth);
        refuse (code, symbol, WF_WHY_RUN_TIME, opener);
        g_free (declaration.name);
        return;
    }
    if (opener != G_MAXUINT && wf_code_token (code, opener)->partner == opener)
        refuse (code, symbol, WF_WHY_UNCLOSED, opener);
    else if (is_grid && wf_code_token (code, opener)->op == '{' &&
             symbol->sizes[1].end == symbol->sizes[1].first)
        refuse (code, symbol, WF_WHY_STRUCTS, opener);
    declaration.is_list |= opener != G_MAXUINT;
    wf_code_occupy (code, strlen (declaration.name));
    g_array_append_val (declarations, declaration);
}
/* NOLINTEND(misc-no-recursion) */

void
wf_declare (WfCode *code, GArray *declarations, WfDeclaration declaration)
{
    declare (code, declarations, declaration, 0);
}
