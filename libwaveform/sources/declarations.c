/* One pass over the tokens, which finds whatever is given a value, and lists that have no name. */
#include "sources/scan.h"

#define QUALIFIERS "PROGMEM __code __xdata __flash code ICACHE_RODATA_ATTR"
#define MAX_TYPE_TOKENS 12

typedef struct {
    WfCode *code;
    GArray *declarations;
    GArray *patches;
    GArray *blocks;   /* where each open brace closes */
    GArray *branches; /* where each open branch of an #if starts */
    GHashTable *branch_ends;
} Finder;

static const WfToken *
token_at (const Finder *finder, guint index)
{
    return wf_code_token (finder->code, index);
}

static guint
top_of (const GArray *stack, guint otherwise)
{
    return stack->len > 0 ? g_array_index (stack, guint, stack->len - 1) : otherwise;
}

/* Keeps `branches` up to date. The first pass notes where each ends. */
static void
follow_marks (Finder *finder, guint index)
{
    const WfTokenKind kind = token_at (finder, index)->kind;

    if (kind > WF_TOKEN_IF && finder->branches->len > 0) {
        g_hash_table_insert (finder->branch_ends, GUINT_TO_POINTER (top_of (finder->branches, 0)),
                             GUINT_TO_POINTER (index));
        g_array_set_size (finder->branches, finder->branches->len - 1);
    }
    if (kind == WF_TOKEN_IF || kind == WF_TOKEN_ELSE)
        g_array_append_val (finder->branches, index);
}

static WfSymbol *
define (Finder *finder, const WfToken *name, WfSymbol symbol)
{
    const guint branch_end = GPOINTER_TO_UINT (g_hash_table_lookup (
        finder->branch_ends, GUINT_TO_POINTER (top_of (finder->branches, G_MAXUINT))));

    symbol.position = symbol.body.first;
    symbol.scope_end =
        MIN (top_of (finder->blocks, G_MAXUINT), branch_end > 0 ? branch_end : G_MAXUINT);
    return wf_code_define (finder->code, name, symbol);
}

static void
declare (Finder *finder, const WfToken *name, WfSymbol *symbol, gboolean is_list)
{
    char text[WF_MAX_NAME];

    wf_declare (
        finder->code, finder->declarations,
        (WfDeclaration){
            .name = g_strdup (name != NULL ? wf_token_copy (finder->code, name, text) : "unnamed"),
            .line = (name != NULL ? name : token_at (finder, symbol->body.first))->line,
            .symbol = symbol,
            .is_list = is_list,
        });
}

static gboolean
ends_value (const Finder *finder, guint index, guint first)
{
    const WfToken *token = token_at (finder, index);

    if (token->kind == WF_TOKEN_END || token->op == ';' || token->op == '=' || token->op == ')' ||
        token->op == ']' || token->op == '}')
        return TRUE;
    if (index > first && token->starts_line && finder->code->language == WF_LANGUAGE_PYTHON)
        return TRUE;
    /* A pasted array may lack its semicolon. */
    return token->op == ',' || (index > first && token_at (finder, index - 1)->op == '}' &&
                                token->kind != WF_TOKEN_OPERATOR);
}

static WfSpan
value_from (Finder *finder, guint first)
{
    guint end = first;

    while (!ends_value (finder, end, first) && wf_code_spend (finder->code, 1))
        end = wf_code_skip (finder->code, end);
    return (WfSpan){ first, end };
}

/* Goes back from `index` over qualifiers and sizes, to the name. */
static guint
read_declarator (const Finder *finder, guint index, WfSymbol *symbol, gboolean *is_array)
{
    for (guint step = 0; step < 6; step++) {
        const WfToken *token = token_at (finder, index);

        if (token->op == ']' && token->partner < index) {
            symbol->sizes[1] = symbol->sizes[0];
            symbol->sizes[0] = wf_code_inside (finder->code, token->partner);
            *is_array = TRUE;
            index = token->partner - 1;
        } else if (token->op == ')' &&
                   wf_token_is (finder->code, token_at (finder, token->partner - 1),
                                "__attribute__")) {
            index = token->partner - 2;
        } else if (token->kind == WF_TOKEN_NAME && !token->starts_line &&
                   finder->code->language == WF_LANGUAGE_C &&
                   (token_at (finder, index - 1)->op == ']' ||
                    (!*is_array && wf_token_is (finder->code, token, "PROGMEM")))) {
            index--;
        } else {
            break;
        }
    }
    return index;
}

/* Rust's and Python's `name: type = value`. */
static guint
read_annotation (const Finder *finder, guint equals, WfSymbol *symbol)
{
    guint at = equals - 1;

    for (guint step = 0; step < MAX_TYPE_TOKENS; step++, at--) {
        const WfToken *token = token_at (finder, at);

        if (token->op == ':')
            return token_at (finder, at - 2)->op == '.' || token_at (finder, at - 1)->starts_line ||
                           wf_token_is (finder->code, token_at (finder, at - 2),
                                        "const static let mut")
                       ? at - 1
                       : G_MAXUINT;
        if (token->starts_line || token->op == ';' || token->op == '{' || token->op == ',')
            break;
        if (token->op == ']' && token_at (finder, token->partner + 2)->op == ';')
            symbol->sizes[0] = (WfSpan){ token->partner + 3, at };
        at = token->kind == WF_TOKEN_OPERATOR ? MIN (token->partner, at) : at;
    }
    return G_MAXUINT;
}

static gboolean
is_declared_constant (const Finder *finder, guint name)
{
    if (finder->code->language == WF_LANGUAGE_PYTHON)
        return TRUE;
    for (guint at = name - 1; name - at < MAX_TYPE_TOKENS; at--) {
        const WfToken *token = token_at (finder, at);

        if (wf_token_is (finder->code, token, "const constexpr final let") ||
            (finder->code->language == WF_LANGUAGE_RUST &&
             wf_token_is (finder->code, token, "static")))
            return TRUE;
        if (token->op == ';' || token->op == '{' || token->op == '}' || token->op == '(' ||
            wf_token_is (finder->code, token, "mut"))
            break;
    }
    return FALSE;
}

/* Whether a type stands before the name, so that `name[3] =` declares and does not assign. */
static gboolean
follows_type (const Finder *finder, guint name)
{
    const WfToken *before;

    while (token_at (finder, name - 1)->op == WF_OP (':', ':'))
        name -= 2;
    before = token_at (finder, name - 1);
    return finder->code->language != WF_LANGUAGE_PYTHON &&
           ((before->kind == WF_TOKEN_NAME && !wf_token_is (finder->code, before, "else return")) ||
            before->op == '*' || before->op == '>');
}

/* std::array<uint8_t, N> name */
static void
read_template_size (const Finder *finder, guint name, WfSymbol *symbol)
{
    if (token_at (finder, name - 1)->op == '>' && token_at (finder, name - 3)->op == ',')
        symbol->sizes[0] = (WfSpan){ name - 2, name - 1 };
}

/* Returns where to go on. */
static guint
read_assignment (Finder *finder, guint before, guint first)
{
    WfSymbol symbol = { .body = value_from (finder, first) };
    guint name = finder->code->language != WF_LANGUAGE_C
                     ? read_annotation (finder, before + 1, &symbol)
                     : G_MAXUINT;
    const gboolean starts_list = token_at (finder, first)->op == '{';
    gboolean is_array = FALSE;
    gboolean is_list;

    if (name == G_MAXUINT) {
        symbol.sizes[0] = (WfSpan){ 0, 0 };
        name = read_declarator (finder, before, &symbol, &is_array);
    }
    if (token_at (finder, name)->kind != WF_TOKEN_NAME || symbol.body.first == symbol.body.end)
        return first;
    if (is_array && !follows_type (finder, name) &&
        !(starts_list && finder->code->language == WF_LANGUAGE_C)) {
        g_array_append_val (finder->patches, name);
        return first;
    }
    read_template_size (finder, name, &symbol);
    is_list = wf_find_list (finder->code, symbol.body) != G_MAXUINT;
    if (!is_list && !is_array && !is_declared_constant (finder, name)) {
        symbol.kind = WF_SYMBOL_VARIABLE;
        if (follows_type (finder, name))
            define (finder, token_at (finder, name), symbol);
        return first;
    }
    declare (finder, token_at (finder, name), define (finder, token_at (finder, name), symbol),
             FALSE);
    return is_list || token_at (finder, first)->kind == WF_TOKEN_STRING ? symbol.body.end : first;
}

static void
read_update (Finder *finder, guint op)
{
    WfSymbol symbol = { .kind = WF_SYMBOL_VARIABLE, .body = { op, op } };
    gboolean is_array = FALSE;
    const guint name = read_declarator (finder, op - 1, &symbol, &is_array);

    if (token_at (finder, name)->kind != WF_TOKEN_NAME)
        return;
    g_array_append_val (finder->patches, name);
    if (!is_array && finder->code->language == WF_LANGUAGE_PYTHON)
        define (finder, token_at (finder, name), symbol);
}

static guint
read_enum (Finder *finder, guint keyword)
{
    guint opener = keyword + 1;
    WfValue next = wf_value_number (0);
    WfSpan rest;
    WfSpan item;

    while (opener < keyword + 6 && token_at (finder, opener)->op != '{' &&
           token_at (finder, opener)->op != ';')
        opener++;
    if (token_at (finder, opener)->op != '{')
        return keyword + 1;
    for (rest = wf_code_inside (finder->code, opener);
         finder->code->budget > 0 && wf_code_next_item (finder->code, &rest, &item);) {
        WfSymbol symbol = { .is_known = TRUE, .value = next };

        while (token_at (finder, item.first)->op == '#')
            item.first = wf_code_skip (finder->code, item.first + 1);
        symbol.body = item;
        if (token_at (finder, item.first)->kind != WF_TOKEN_NAME)
            symbol.value = wf_value_unknown (WF_WHY_CONDITIONAL, token_at (finder, item.first));
        else if (item.first + 2 < item.end && token_at (finder, item.first + 1)->op == '=')
            symbol.value = wf_evaluate (finder->code, (WfSpan){ item.first + 2, item.end }, NULL);
        next = define (finder, token_at (finder, item.first), symbol)->value;
        next.number++;
    }
    return wf_code_skip (finder->code, opener);
}

static void
read_macro (Finder *finder, guint directive)
{
    const WfToken *name = token_at (finder, directive + 1);
    WfSymbol symbol = { .body = { directive + 2, token_at (finder, directive)->partner } };
    WfSpan rest = symbol.body;
    WfSpan item;
    guint n_items = 0;

    if (symbol.body.first >= symbol.body.end ||
        token_at (finder, directive + 2)->offset == name->offset + name->length)
        return;
    while (n_items < 2 * WF_SHORTEST_LUT + 2 && wf_code_next_item (finder->code, &rest, &item))
        n_items++;
    symbol.is_bare_list = n_items > 2 * WF_SHORTEST_LUT + 1;
    if (symbol.is_bare_list ||
        (n_items == 1 && wf_find_list (finder->code, symbol.body) != G_MAXUINT &&
         token_at (finder, directive + 2)->kind != WF_TOKEN_NAME))
        declare (finder, name, define (finder, NULL, symbol), TRUE);
}

/* An argument, which takes its name from the one before; or a list that was pasted alone. */
static gboolean
starts_unnamed_list (const Finder *finder, guint index)
{
    const WfToken *token = token_at (finder, index);
    const WfToken *before = token_at (finder, index - 1);
    const gboolean is_list = token->op == '{' || token->op == '[' ||
                             (token->kind == WF_TOKEN_STRING && token->length > 4);

    if (token->op == '{' && before->op == ')' && token_at (finder, index - 2)->op == ']')
        return token_at (finder, index - 3)->op == '[';
    return is_list && (index == 0 || before->op == '(' || before->op == ',' || before->op == '&' ||
                       wf_token_is (finder->code, before, "return"));
}

static guint
read_unnamed_list (Finder *finder, guint index)
{
    const WfSymbol symbol = { .body = value_from (finder, index) };
    guint before = index - 1;

    if (token_at (finder, before)->op == ')')
        before = token_at (finder, before)->partner - 1;
    while (index - before < 8 &&
           (token_at (finder, before)->op == '&' || token_at (finder, before)->op == '(' ||
            wf_token_is (finder->code, token_at (finder, before), "bytes bytearray")))
        before--;
    declare (finder,
             token_at (finder, before)->op == ',' &&
                     token_at (finder, before - 1)->kind != WF_TOKEN_OPERATOR &&
                     token_at (finder, before - 1)->kind != WF_TOKEN_STRING
                 ? token_at (finder, before - 1)
                 : NULL,
             define (finder, NULL, symbol), FALSE);
    return MAX (symbol.body.end, index + 1);
}

/* `uint8_t name[] {`, with no equals sign. */
static gboolean
starts_direct_initialiser (const Finder *finder, guint index)
{
    guint before = index - 1;

    if (token_at (finder, index)->op != '{' || finder->code->language != WF_LANGUAGE_C)
        return FALSE;
    before -= wf_token_is (finder->code, token_at (finder, before), QUALIFIERS);
    return token_at (finder, before)->op == ']' ||
           (token_at (finder, before - 1)->op == '>' && token_at (finder, index + 2)->op == ',');
}

/* `uint8_t name[42];` is filled by the program, if by anything. */
static void
read_empty_array (Finder *finder, guint semicolon)
{
    const guint name = token_at (finder, semicolon - 1)->partner - 1;
    const WfSymbol symbol = { .body = { name, name + 1 },
                              .sizes = { wf_code_inside (finder->code, name + 1) },
                              .is_known = TRUE,
                              .value =
                                  wf_value_unknown (WF_WHY_RUN_TIME, token_at (finder, name)) };

    if (token_at (finder, name)->kind == WF_TOKEN_NAME && follows_type (finder, name) &&
        name + 3 < semicolon && !is_declared_constant (finder, name))
        declare (finder, token_at (finder, name), define (finder, token_at (finder, name), symbol),
                 FALSE);
}

static gboolean
is_update (int op)
{
    return (op & 0xFF) == '=' && op > 0xFF && op >> 8 != '=' && op >> 8 != '!' && op >> 8 != '<' &&
           op >> 8 != '>';
}

static void
note_filling_call (Finder *finder, guint index)
{
    const guint argument = index + 2 + (token_at (finder, index + 2)->op == '&');
    const guint object = index - 2;

    if (token_at (finder, index + 1)->op != '(')
        return;
    if (wf_token_is (finder->code, token_at (finder, index), "memcpy memcpy_P memset memmove"))
        g_array_append_val (finder->patches, argument);
    else if (wf_token_is (finder->code, token_at (finder, index),
                          "append extend push copy_from_slice"))
        g_array_append_val (finder->patches, object);
}

static guint
read_at (Finder *finder, guint index)
{
    const WfToken *token = token_at (finder, index);
    const gboolean is_c = finder->code->language == WF_LANGUAGE_C;

    if (token->kind == WF_TOKEN_DIRECTIVE) {
        read_macro (finder, index);
        return token->partner;
    }
    if (token->op == '=' || (is_c && token->op == WF_OP ('=', '>')))
        return read_assignment (finder, index - 1, index + 1);
    if (starts_unnamed_list (finder, index))
        return read_unnamed_list (finder, index);
    if (starts_direct_initialiser (finder, index)) {
        const guint next = read_assignment (finder, index - 1, index);

        return MAX (next, index + 1);
    }
    if (wf_token_is (finder->code, token, "enum"))
        return read_enum (finder, index);
    if (token->op == '{')
        g_array_append_val (finder->blocks, token->partner);
    else if (is_update (token->op))
        read_update (finder, index);
    else if (is_c && token->op == ';' && token_at (finder, index - 1)->op == ']')
        read_empty_array (finder, index);
    else if (token->kind == WF_TOKEN_NAME)
        note_filling_call (finder, index);
    follow_marks (finder, index);
    return index + 1;
}

static void
declaration_clear (gpointer declaration)
{
    g_free (((WfDeclaration *) declaration)->name);
}

GArray *
wf_find_declarations (WfCode *code, GArray *patches)
{
    g_autoptr (GArray) blocks = g_array_new (FALSE, FALSE, sizeof (guint));
    g_autoptr (GArray) branches = g_array_new (FALSE, FALSE, sizeof (guint));
    g_autoptr (GHashTable) branch_ends = g_hash_table_new (NULL, NULL);
    Finder finder = { code,     g_array_new (FALSE, FALSE, sizeof (WfDeclaration)),
                      patches,  blocks,
                      branches, branch_ends };

    g_array_set_clear_func (finder.declarations, declaration_clear);
    for (guint i = 0; i < code->tokens->len; i++)
        follow_marks (&finder, i);
    g_array_set_size (branches, 0);
    for (guint i = 0; i < code->tokens->len && code->budget > 0; i = read_at (&finder, i)) {
        while (top_of (blocks, G_MAXUINT) <= i)
            g_array_set_size (blocks, blocks->len - 1);
    }
    return finder.declarations;
}
