/* Constant expressions: integers, and lists of bytes. Whatever needs the program to run is
 * unknown, and the first token that makes it so is kept. */
#include "sources/code.h"

#include <string.h>

#define BYTE_TYPES "uint8_t u8 byte BYTE UBYTE uint8 char"
#define TYPE_WORDS                                                                                 \
    BYTE_TYPES " const unsigned int long short uint16_t uint32_t size_t u16 u32 usize i32"
/* Calls that give their last argument back, as far as bytes go. */
#define WRAPPERS                                                                                   \
    "const bytes bytearray memoryview list tuple array fromhex unhexlify fromList pgm_read_byte"

typedef struct {
    WfCode *code;
    const WfToken *at, *end;
    WfToken last; /* stands for the end, in its place */
    const WfFrame *frame;
    guint position;
    guint depth;
    gint64 row_width;
} Parser;

/* NOLINTBEGIN(misc-no-recursion): at most WF_MAX_DEPTH deep */
static WfValue parse_expression (Parser *parser);
static WfValue parse_unary (Parser *parser);

static const WfToken *
peek (const Parser *parser, guint ahead)
{
    return ahead < parser->end - parser->at ? parser->at + ahead : &parser->last;
}

static gboolean
accept (Parser *parser, int op)
{
    const gboolean found = peek (parser, 0)->op == op;

    parser->at += found;
    return found;
}

static gboolean
accept_word (Parser *parser, const char *words)
{
    const gboolean found = wf_token_is (parser->code, peek (parser, 0), words);

    parser->at += found;
    return found;
}

static WfValue
unexpected (const Parser *parser)
{
    const WfToken *token = peek (parser, 0);

    return wf_value_unknown (wf_token_is (parser->code, token, "for if") || token->op == '.'
                                 ? WF_WHY_RUN_TIME
                                 : WF_WHY_SYNTAX,
                             token);
}

static WfValue
expect (Parser *parser, int op, WfValue value)
{
    return value.kind == WF_VALUE_UNKNOWN || accept (parser, op) ? value : unexpected (parser);
}

static void
pad_to (GByteArray *bytes, gsize length)
{
    const guint had = bytes->len;

    if (length > had)
        memset (g_byte_array_set_size (bytes, (guint) length)->data + had, 0, length - had);
}

static WfValue
append_item (Parser *parser, GByteArray *bytes, WfValue item, const WfToken *place)
{
    const gint64 lowest = parser->code->language == WF_LANGUAGE_PYTHON ? 0 : -256;
    const gsize start = bytes->len;

    if (item.kind == WF_VALUE_BYTES) {
        if (parser->row_width > 0 && (gint64) item.length > parser->row_width)
            return wf_value_unknown (WF_WHY_OVERFULL, place);
        if (!wf_code_spend (parser->code, item.length + parser->row_width) ||
            start + MAX (item.length, (gsize) parser->row_width) > WF_MAX_IMAGE_SIZE)
            return wf_value_unknown (WF_WHY_TOO_LONG, place);
        g_byte_array_append (bytes, item.bytes, (guint) item.length);
        pad_to (bytes, start + parser->row_width);
    } else if (item.kind == WF_VALUE_NUMBER && item.number >= lowest && item.number <= G_MAXUINT8) {
        g_byte_array_append (bytes, &(guint8){ (guint8) item.number }, 1);
    } else if (item.kind != WF_VALUE_UNKNOWN) {
        return wf_value_unknown (WF_WHY_NOT_A_BYTE, place);
    }
    return item;
}

/* C's [4] = value, where it leaves a gap. */
static gboolean
skip_to_designated (Parser *parser, GByteArray *bytes)
{
    WfValue index;

    if (peek (parser, 0)->op != '[' || peek (parser, 2)->op != ']' || peek (parser, 3)->op != '=')
        return TRUE;
    index = wf_read_number (parser->code, peek (parser, 1));
    if (index.kind != WF_VALUE_NUMBER || index.number < bytes->len || index.number > G_MAXUINT16 ||
        parser->row_width > 0 || !wf_code_spend (parser->code, index.number - bytes->len))
        return FALSE;
    pad_to (bytes, index.number);
    parser->at += 4;
    return TRUE;
}

/* Rust's [value; count]. */
static WfValue
repeat_list (Parser *parser, WfValue list)
{
    WfToken times = *peek (parser, 0);

    times.op = '*';
    return expect (parser, ']',
                   wf_value_combine (parser->code, list, &times, parse_expression (parser)));
}

/* `closer` is 0 for a list that only the end closes. Brackets around one item may only group. */
static WfValue
parse_list (Parser *parser, const WfToken *opener, int closer)
{
    g_autoptr (GByteArray) bytes = g_byte_array_new ();
    gsize head = 0;
    WfValue list;

    while (closer != 0 ? !accept (parser, closer) : parser->at < parser->end) {
        const WfToken *place = peek (parser, 0);
        const gboolean is_first = place == opener + 1;
        WfValue item =
            skip_to_designated (parser, bytes) ? parse_expression (parser) : unexpected (parser);

        if (closer == ')' && is_first && accept (parser, ')'))
            return item;
        head = item.kind == WF_VALUE_BYTES ? bytes->len : 0;
        item = append_item (parser, bytes, item, place);
        if (item.kind == WF_VALUE_UNKNOWN)
            return item;
        if (closer == ']' && is_first && accept (parser, ';'))
            return repeat_list (
                parser, wf_value_take_bytes (parser->code, g_steal_pointer (&bytes), place));
        if (!accept (parser, ',') && (peek (parser, 0)->op != closer || closer == 0) &&
            parser->at < parser->end)
            return unexpected (parser);
    }
    list = wf_value_take_bytes (parser->code, g_steal_pointer (&bytes), opener);
    list.head = head;
    if (parser->frame != NULL)
        list.table =
            g_hash_table_lookup (parser->code->literals, GUINT_TO_POINTER (opener->offset));
    return list;
}

static WfValue
cast (WfValue value, gboolean to_byte)
{
    if (to_byte && value.kind == WF_VALUE_NUMBER)
        value.number &= 0xFF;
    return value;
}

/* Moves past a type and the token that closes it, or not at all. */
static gboolean
accept_type (Parser *parser, int closer, gboolean *is_byte)
{
    guint length = 0;

    *is_byte = FALSE;
    for (; wf_token_is (parser->code, peek (parser, length), TYPE_WORDS); length++)
        *is_byte |= wf_token_is (parser->code, peek (parser, length), BYTE_TYPES);
    if (length > 0 && peek (parser, length)->op == '*')
        length++;
    if (length > 0 && peek (parser, length)->op == '[' && peek (parser, length + 1)->op == ']')
        length += 2;
    if (length == 0 || peek (parser, length)->op != closer)
        return FALSE;
    parser->at += length + 1;
    return TRUE;
}

static WfValue
measure (WfValue value, const WfToken *place)
{
    if (value.kind == WF_VALUE_BYTES)
        return wf_value_number ((gint64) value.length);
    return value.kind == WF_VALUE_UNKNOWN ? value : wf_value_unknown (WF_WHY_RUN_TIME, place);
}

static WfValue
parse_call (Parser *parser, const WfToken *name)
{
    WfCode *code = parser->code;
    WfToken op = *name;
    WfValue value;

    if (!wf_token_is (code, name, WRAPPERS " " TYPE_WORDS " len BIT _BV"))
        return wf_value_unknown (WF_WHY_RUN_TIME, name);
    if (wf_token_is (code, name, "array") && peek (parser, 1)->op == ',')
        parser->at += 2;
    value = parse_expression (parser);
    accept (parser, ',');
    value = expect (parser, ')', value);
    if (wf_token_is (code, name, "len"))
        return measure (value, name);
    op.op = WF_OP ('<', '<');
    if (wf_token_is (code, name, "BIT _BV"))
        return wf_value_combine (code, wf_value_number (1), &op, value);
    op.op = '*';
    if (value.kind == WF_VALUE_NUMBER && wf_token_is (code, name, "bytes bytearray"))
        return wf_value_combine (
            code, (WfValue){ WF_VALUE_BYTES, .bytes = (const guint8 *) "", .length = 1 }, &op,
            value);
    return cast (value, wf_token_is (code, name, BYTE_TYPES));
}

static WfValue
parse_defined (Parser *parser)
{
    const gboolean has_brackets = accept (parser, '(');
    const WfToken *name = peek (parser, 0);
    char text[WF_MAX_NAME];
    gboolean is_unclear;
    const WfSymbol *macro = wf_code_find_macro (
        parser->code, wf_token_copy (parser->code, name, text), parser->position, &is_unclear);

    if (macro == NULL || macro->scope_end != G_MAXUINT)
        return wf_value_unknown (WF_WHY_UNRESOLVED, name);
    parser->at++;
    if (has_brackets && !accept (parser, ')'))
        return unexpected (parser);
    return wf_value_number (macro->kind != WF_SYMBOL_UNDEFINED);
}

static WfValue
look_up (Parser *parser, const WfToken *name, gboolean is_qualified)
{
    char text[WF_MAX_NAME];
    gboolean is_unclear;
    WfSymbol *symbol;

    for (guint i = parser->frame != NULL && !is_qualified ? parser->frame->n_bindings : 0; i > 0;
         i--) {
        if (wf_tokens_equal (parser->code, &parser->frame->bindings[i - 1].name, name))
            return parser->frame->bindings[i - 1].value;
    }
    symbol = wf_code_find_name (parser->code, wf_token_copy (parser->code, name, text),
                                parser->position, &is_unclear);
    if (symbol == NULL && text[0] == 'B' && text[1] != '\0' &&
        text[1 + strspn (text + 1, "01")] == '\0')
        return wf_read_number (parser->code, name);
    if (symbol == NULL)
        return wf_value_unknown (is_unclear ? WF_WHY_REDEFINED : WF_WHY_UNRESOLVED, name);
    if (symbol->kind == WF_SYMBOL_VARIABLE)
        return wf_value_unknown (WF_WHY_RUN_TIME, name);
    if (symbol->is_busy)
        return wf_value_unknown (WF_WHY_TOO_DEEP, name);
    return wf_evaluate_symbol (parser->code, symbol, parser->depth);
}

/* Of Class::name or self.name, the last part counts. */
static WfValue
parse_name (Parser *parser)
{
    const WfToken *first = parser->at;
    const WfToken *name;
    gboolean is_byte;

    if (accept_word (parser, "defined"))
        return parse_defined (parser);
    if (accept_word (parser, "sizeof"))
        return measure (parse_unary (parser), first);
    if (accept_word (parser, "static_cast"))
        return accept (parser, '<') && accept_type (parser, '>', &is_byte)
                   ? cast (parse_unary (parser), is_byte)
                   : unexpected (parser);
    if (peek (parser, 1)->op != '(' && accept_word (parser, "const vec")) {
        accept (parser, '!');
        return parse_unary (parser);
    }
    while (peek (parser, 2)->kind == WF_TOKEN_NAME &&
           (parser->at[1].op == '.' || parser->at[1].op == WF_OP (':', ':') ||
            parser->at[1].op == WF_OP ('-', '>')))
        parser->at += 2;
    name = parser->at++;
    return accept (parser, '(') ? parse_call (parser, name) : look_up (parser, name, name != first);
}

static WfValue
parse_primary (Parser *parser)
{
    const WfToken *token = peek (parser, 0);
    gboolean is_byte;

    if (token->kind == WF_TOKEN_NUMBER)
        return wf_read_number (parser->code, parser->at++);
    if (token->kind == WF_TOKEN_NAME)
        return parse_name (parser);
    if (token->kind == WF_TOKEN_STRING) {
        while (peek (parser, 0)->kind == WF_TOKEN_STRING)
            parser->at++;
        return wf_read_strings (parser->code, token, (guint) (parser->at - token));
    }
    /* Dart's <int>[...] */
    if (accept (parser, '<'))
        return accept_type (parser, '>', &is_byte) ? parse_unary (parser) : unexpected (parser);
    if (!wf_token_opens (token))
        return unexpected (parser);
    parser->at++;
    if (token->op == '(' && parser->code->language == WF_LANGUAGE_C &&
        accept_type (parser, ')', &is_byte))
        return cast (parse_unary (parser), is_byte);
    return parse_list (parser, token, token->op == '(' ? ')' : token->op == '[' ? ']' : '}');
}

static gboolean
accept_range (Parser *parser)
{
    return accept (parser, ':') || accept (parser, WF_OP ('.', '.'));
}

static WfValue
first_byte (WfValue list, const WfToken *place)
{
    if (list.kind == WF_VALUE_BYTES && list.length > 0)
        return wf_value_number (list.bytes[0]);
    return list.kind == WF_VALUE_UNKNOWN ? list : wf_value_unknown (WF_WHY_RUN_TIME, place);
}

/* An index that counts gives all that the loop would take. */
static WfValue
parse_index (Parser *parser, WfValue list, gboolean wants_address)
{
    const WfToken *place = peek (parser, 0);
    gboolean is_range = accept_range (parser);
    const WfValue start = is_range ? wf_value_number (0) : parse_expression (parser);
    WfValue end = wf_value_number (G_MAXINT64);

    if (start.kind == WF_VALUE_COUNTER)
        return expect (parser, ']',
                       wf_value_slice (list, start.number, (gint64) start.length, place));
    is_range = is_range || accept_range (parser);
    if (is_range && peek (parser, 0)->op != ']')
        end = parse_expression (parser);
    if (start.kind != WF_VALUE_NUMBER || end.kind != WF_VALUE_NUMBER)
        return wf_value_unknown (WF_WHY_RUN_TIME, place);
    list = wf_value_slice (list, start.number, end.number, place);
    return expect (parser, ']', is_range || wants_address ? list : first_byte (list, place));
}

static WfValue
parse_postfix (Parser *parser, gboolean wants_address)
{
    WfValue value = parse_primary (parser);

    while (value.kind == WF_VALUE_BYTES && accept (parser, '['))
        value = parse_index (parser, value, wants_address);
    return value;
}

static WfValue
apply_prefix (const Parser *parser, const WfToken *op, WfValue value)
{
    if (op->op == '*')
        return parser->code->language == WF_LANGUAGE_C ? first_byte (value, op) : value;
    if (value.kind != WF_VALUE_NUMBER)
        return value.kind == WF_VALUE_UNKNOWN ? value : wf_value_unknown (WF_WHY_RUN_TIME, op);
    if (op->op == '!' && parser->code->language != WF_LANGUAGE_RUST)
        return wf_value_number (value.number == 0);
    return wf_value_number (op->op == '+'   ? value.number
                            : op->op == '-' ? -value.number
                                            : ~value.number);
}

static WfValue
parse_unary (Parser *parser)
{
    const WfToken *op = peek (parser, 0);
    WfValue value;

    if (parser->depth >= WF_MAX_DEPTH)
        return wf_value_unknown (WF_WHY_TOO_DEEP, op);
    parser->depth++;
    if (op->op != 0 && op->op < 0x80 && strchr ("-+~!*", op->op) != NULL) {
        parser->at++;
        value = apply_prefix (parser, op, parse_unary (parser));
    } else {
        value =
            parse_postfix (parser, accept (parser, '&') && parser->code->language == WF_LANGUAGE_C);
    }
    parser->depth--;
    return value;
}

static WfValue
parse_binary (Parser *parser, int least)
{
    WfValue left = parse_unary (parser);

    while (left.kind != WF_VALUE_UNKNOWN) {
        const WfToken *op = peek (parser, 0);
        const int precedence = wf_operator_precedence (op, parser->code->language);

        if (accept_word (parser, "as")) {
            left = cast (left, wf_token_is (parser->code, peek (parser, 0), BYTE_TYPES));
            if (!accept_word (parser, TYPE_WORDS))
                return unexpected (parser);
        } else if (precedence >= least) {
            parser->at++;
            left = wf_value_combine (parser->code, left, op, parse_binary (parser, precedence + 1));
        } else {
            break;
        }
    }
    return left;
}

static WfValue
parse_expression (Parser *parser)
{
    const WfValue condition = parse_binary (parser, 1);
    WfValue chosen[2];

    if (condition.kind != WF_VALUE_NUMBER || !accept (parser, '?'))
        return condition;
    chosen[1] = expect (parser, ':', parse_binary (parser, 1));
    if (chosen[1].kind == WF_VALUE_UNKNOWN)
        return chosen[1];
    chosen[0] = parse_binary (parser, 1);
    return chosen[chosen[0].kind != WF_VALUE_UNKNOWN && condition.number != 0];
}

static WfValue
evaluate (Parser parser, WfSpan span, gboolean is_bare_list)
{
    WfValue value = { WF_VALUE_UNKNOWN };
    g_autoptr (GArray) tokens = wf_expand (parser.code, span, &value);

    if (tokens == NULL)
        return value;
    parser.last = *wf_code_token (parser.code, span.end - 1);
    parser.last.kind = WF_TOKEN_END;
    parser.last.op = 0;
    if (tokens->len == 0)
        return wf_value_unknown (WF_WHY_SYNTAX, &parser.last);
    parser.at = (const WfToken *) tokens->data;
    parser.end = parser.at + tokens->len;
    parser.position = span.first;
    value = is_bare_list ? parse_list (&parser, parser.at, 0) : parse_expression (&parser);
    return value.kind == WF_VALUE_UNKNOWN || parser.at == parser.end ? value : unexpected (&parser);
}

/* NOLINTEND(misc-no-recursion) */

WfValue
wf_evaluate_part (WfCode *code, WfSpan span, guint depth, gint64 row_width, gboolean is_bare_list)
{
    return evaluate ((Parser){ .code = code, .depth = depth, .row_width = row_width }, span,
                     is_bare_list);
}

WfValue
wf_evaluate (WfCode *code, WfSpan span, const WfFrame *frame)
{
    return evaluate ((Parser){ .code = code, .frame = frame }, span, FALSE);
}
