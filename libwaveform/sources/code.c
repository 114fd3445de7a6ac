/* Moving about in tokens, and finding what a name stands for. */
#include "sources/code.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BASE_BUDGET (4 << 20)
#define BUDGET_PER_BYTE 8
#define MAX_RIVALS 16
#define BLOCK_OVERHEAD 32

static GHashTable *
symbol_table_new (void)
{
    return g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                  (GDestroyNotify) g_ptr_array_unref);
}

WfCode *
wf_code_new (GBytes *text, WfLanguage language)
{
    WfCode *code = g_new0 (WfCode, 1);
    const char *characters = wf_bytes_data (text, &code->own_length);

    code->language = language;
    code->text = g_string_new_len (characters, (gssize) code->own_length);
    code->tokens = g_array_new (FALSE, FALSE, sizeof (WfToken));
    code->macros = symbol_table_new ();
    code->names = symbol_table_new ();
    code->literals = g_hash_table_new (NULL, NULL);
    code->arena = g_ptr_array_new_with_free_func (g_free);
    code->budget = BASE_BUDGET + BUDGET_PER_BYTE * (gint64) code->own_length;
    code->room = WF_MAX_KEPT_MIB << 20;
    code->tokens_left = WF_MAX_TOKENS + 1;
    return code;
}

void
wf_code_free (WfCode *code)
{
    g_string_free (code->text, TRUE);
    g_array_unref (code->tokens);
    g_hash_table_unref (code->macros);
    g_hash_table_unref (code->names);
    g_hash_table_unref (code->literals);
    g_ptr_array_unref (code->arena);
    g_free (code);
}

gboolean
wf_code_occupy (WfCode *code, gsize size)
{
    code->room -= (gint64) size + BLOCK_OVERHEAD;
    if (code->room < 0)
        code->budget = G_MININT32;
    return code->room >= 0;
}

gpointer
wf_code_keep (WfCode *code, gpointer memory, gsize size)
{
    wf_code_occupy (code, size);
    g_ptr_array_add (code->arena, memory);
    return memory;
}

gboolean
wf_code_spend (WfCode *code, gsize steps)
{
    code->budget -= (gint64) steps;
    return code->budget > 0;
}

gboolean
wf_token_opens (const WfToken *token)
{
    return token->op == '(' || token->op == '[' || token->op == '{';
}

static int
opener_of (const WfToken *token)
{
    return token->op == ')' ? '(' : token->op == ']' ? '[' : token->op == '}' ? '{' : 0;
}

typedef struct {
    guint open[WF_MAX_NESTING];
    guint depth;
    guint floor; /* a macro's brackets do not pair with those outside it */
    guint macro_end;
    guint depth_at_if;
} Brackets;

static void
close_bracket (Brackets *brackets, WfToken *tokens, guint index)
{
    for (guint depth = brackets->depth; depth > brackets->floor; depth--) {
        WfToken *opener = &tokens[brackets->open[depth - 1]];

        if (opener->op != opener_of (&tokens[index]))
            continue;
        opener->partner = index;
        tokens[index].partner = brackets->open[depth - 1];
        brackets->depth = depth - 1;
        return;
    }
}

/* Where both branches of an #if open a block, only one of them is ever closed. */
static void
follow_directives (Brackets *brackets, const WfToken *token, guint index)
{
    if (index == brackets->macro_end && index > 0) {
        brackets->depth = brackets->floor;
        brackets->floor = 0;
    }
    if (token->kind == WF_TOKEN_DIRECTIVE) {
        brackets->floor = brackets->depth;
        brackets->macro_end = token->partner;
    } else if (token->kind == WF_TOKEN_IF) {
        brackets->depth_at_if = brackets->depth;
    } else if (token->kind == WF_TOKEN_ELSE) {
        brackets->depth = MIN (brackets->depth, brackets->depth_at_if);
    }
}

gboolean
wf_code_match_brackets (WfCode *code, GError **error)
{
    WfToken *tokens = (WfToken *) code->tokens->data;
    Brackets brackets = { .depth = 0 };

    for (guint i = 0; i < code->tokens->len; i++) {
        follow_directives (&brackets, &tokens[i], i);
        if (tokens[i].kind != WF_TOKEN_DIRECTIVE)
            tokens[i].partner = i;
        if (opener_of (&tokens[i]) != 0)
            close_bracket (&brackets, tokens, i);
        if (!wf_token_opens (&tokens[i]))
            continue;
        if (brackets.depth == WF_MAX_NESTING)
            return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (tokens[i].line),
                            _ ("brackets may nest at most %u deep"), WF_MAX_NESTING);
        brackets.open[brackets.depth++] = i;
    }
    return TRUE;
}

const WfToken *
wf_code_token (const WfCode *code, guint index)
{
    static const WfToken end = { .starts_line = TRUE };

    return index < code->tokens->len ? &g_array_index (code->tokens, WfToken, index) : &end;
}

guint
wf_code_skip (const WfCode *code, guint index)
{
    const WfToken *token = wf_code_token (code, index);

    if (token->kind == WF_TOKEN_DIRECTIVE)
        return token->partner;
    return (wf_token_opens (token) ? token->partner : index) + 1;
}

WfSpan
wf_code_inside (const WfCode *code, guint opener)
{
    return (WfSpan){ opener + 1, MAX (wf_code_token (code, opener)->partner, opener + 1) };
}

gboolean
wf_code_next_item (const WfCode *code, WfSpan *rest, WfSpan *item)
{
    guint at = rest->first;

    if (at >= rest->end)
        return FALSE;
    while (at < rest->end && wf_code_token (code, at)->op != ',')
        at = wf_code_skip (code, at);
    *item = (WfSpan){ rest->first, MIN (at, rest->end) };
    rest->first = at + 1;
    return TRUE;
}

gboolean
wf_token_is (const WfCode *code, const WfToken *token, const char *words)
{
    const char *text = code->text->str + token->offset;

    while (token->kind == WF_TOKEN_NAME && *words != '\0') {
        const gsize length = strcspn (words, " ");

        if (length == token->length && memcmp (words, text, length) == 0)
            return TRUE;
        words += length + (words[length] == ' ');
    }
    return FALSE;
}

gboolean
wf_tokens_equal (const WfCode *code, const WfToken *a, const WfToken *b)
{
    return a->length == b->length &&
           memcmp (code->text->str + a->offset, code->text->str + b->offset, a->length) == 0;
}

const char *
wf_token_copy (const WfCode *code, const WfToken *token, char name[WF_MAX_NAME])
{
    const gsize length = MIN (token->length, WF_MAX_NAME - 1);

    memcpy (name, code->text->str + token->offset, length);
    name[length] = '\0';
    return name;
}

WfSymbol *
wf_code_define (WfCode *code, const WfToken *name, WfSymbol symbol)
{
    WfSymbol *kept = wf_code_keep (code, g_memdup2 (&symbol, sizeof symbol), sizeof symbol);
    GHashTable *table = symbol.kind >= WF_SYMBOL_MACRO ? code->macros : code->names;
    char text[WF_MAX_NAME];
    GPtrArray *rivals;

    if (name == NULL)
        return kept;
    rivals = g_hash_table_lookup (table, wf_token_copy (code, name, text));
    if (rivals == NULL)
        g_hash_table_insert (table, g_strdup (text), rivals = g_ptr_array_sized_new (1));
    g_ptr_array_add (rivals, kept);
    return kept;
}

static guint
count_before (const GPtrArray *rivals, guint position)
{
    guint low = 0;
    guint high = rivals != NULL ? rivals->len : 0;

    while (low < high) {
        const guint middle = (low + high) / 2;

        if (((WfSymbol *) rivals->pdata[middle])->position <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static gboolean
all_spelled_alike (const WfCode *code, const GPtrArray *rivals, guint count)
{
    const WfSymbol *model = rivals->pdata[0];
    const guint length = model->body.end - model->body.first;

    for (guint i = 1; i < count; i++) {
        const WfSymbol *rival = rivals->pdata[i];

        if (count > MAX_RIVALS || length != 1 || rival->kind != model->kind ||
            rival->body.end - rival->body.first != length ||
            !wf_tokens_equal (code, wf_code_token (code, model->body.first),
                              wf_code_token (code, rival->body.first)))
            return FALSE;
    }
    return TRUE;
}

WfSymbol *
wf_code_find_macro (const WfCode *code, const char *name, guint position, gboolean *is_unclear)
{
    const GPtrArray *rivals = g_hash_table_lookup (code->macros, name);
    const guint count = count_before (rivals, position);
    WfSymbol *last = count > 0 ? rivals->pdata[count - 1] : NULL;

    *is_unclear =
        last != NULL && last->scope_end <= position && !all_spelled_alike (code, rivals, count);
    return *is_unclear ? NULL : last;
}

WfSymbol *
wf_code_find_name (const WfCode *code, const char *name, guint position, gboolean *is_unclear)
{
    const GPtrArray *rivals = g_hash_table_lookup (code->names, name);
    const guint count = count_before (rivals, position);

    *is_unclear = FALSE;
    if (rivals == NULL)
        return NULL;
    if (all_spelled_alike (code, rivals, rivals->len))
        return rivals->pdata[0];
    for (guint i = count; code->language == WF_LANGUAGE_C && i > 0 && count - i < MAX_RIVALS; i--) {
        WfSymbol *rival = rivals->pdata[i - 1];

        if (position < rival->scope_end)
            return rival;
    }
    *is_unclear = TRUE;
    return NULL;
}
