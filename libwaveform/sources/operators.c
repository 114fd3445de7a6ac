/* What the binary operators do to numbers and to lists. */
#include "sources/code.h"

/* Operands stay within this, so that no product overflows. */
#define LARGEST ((gint64) G_MAXINT32)

int
wf_operator_precedence (const WfToken *token, WfLanguage language)
{
    /* Only C compares before it combines bits. */
    const gboolean is_c = language != WF_LANGUAGE_PYTHON && language != WF_LANGUAGE_RUST;

    switch (token->op) {
    case WF_OP ('|', '|'):
        return 1;
    case WF_OP ('&', '&'):
        return 2;
    case '|':
        return 4;
    case '^':
        return 5;
    case '&':
        return 6;
    case WF_OP ('=', '='):
    case WF_OP ('!', '='):
        return is_c ? 7 : 3;
    case '<':
    case '>':
    case WF_OP ('<', '='):
    case WF_OP ('>', '='):
        return is_c ? 8 : 3;
    case WF_OP ('<', '<'):
    case WF_OP ('>', '>'):
        return 9;
    case '+':
    case '-':
        return 10;
    case '*':
    case '/':
    case '%':
    case WF_OP ('/', '/'):
        return 11;
    default:
        return 0;
    }
}

/* Python rounds down, and its single slash gives no integer. */
static WfValue
divide (gint64 a, const WfToken *op, gint64 b, WfLanguage language)
{
    gint64 quotient;

    if (b == 0 || (language == WF_LANGUAGE_PYTHON && op->op == '/'))
        return wf_value_unknown (WF_WHY_NOT_A_BYTE, op);
    quotient = a / b - (language == WF_LANGUAGE_PYTHON && a % b != 0 && (a < 0) != (b < 0));
    return wf_value_number (op->op == '%' ? a - quotient * b : quotient);
}

static WfValue
shift (gint64 a, const WfToken *op, gint64 b)
{
    if (b < 0 || b > 31)
        return wf_value_unknown (WF_WHY_NOT_A_BYTE, op);
    return wf_value_number (op->op == WF_OP ('<', '<') ? a * ((gint64) 1 << b) : a >> b);
}

static WfValue
combine_numbers (gint64 a, const WfToken *op, gint64 b, WfLanguage language)
{
    if (ABS (a) > LARGEST || ABS (b) > LARGEST)
        return wf_value_unknown (WF_WHY_NOT_A_BYTE, op);
    /* clang-format off */
    switch (op->op) {
    case WF_OP ('|', '|'): return wf_value_number (a != 0 || b != 0);
    case WF_OP ('&', '&'): return wf_value_number (a != 0 && b != 0);
    case WF_OP ('=', '='): return wf_value_number (a == b);
    case WF_OP ('!', '='): return wf_value_number (a != b);
    case WF_OP ('<', '='): return wf_value_number (a <= b);
    case WF_OP ('>', '='): return wf_value_number (a >= b);
    case '<':              return wf_value_number (a < b);
    case '>':              return wf_value_number (a > b);
    case '|':              return wf_value_number (a | b);
    case '^':              return wf_value_number (a ^ b);
    case '&':              return wf_value_number (a & b);
    case '+':              return wf_value_number (a + b);
    case '-':              return wf_value_number (a - b);
    case '*':              return wf_value_number (a * b);
    case WF_OP ('<', '<'):
    case WF_OP ('>', '>'): return shift (a, op, b);
    default:               return divide (a, op, b, language);
    }
    /* clang-format on */
}

WfValue
wf_value_slice (WfValue value, gint64 start, gint64 end, const WfToken *place)
{
    end = MIN (end, (gint64) value.length);
    if (value.kind != WF_VALUE_BYTES || start < 0 || start > end)
        return value.kind == WF_VALUE_UNKNOWN ? value : wf_value_unknown (WF_WHY_RUN_TIME, place);
    value.bytes += start;
    value.length = end - start;
    if (start > 0)
        value.table = NULL;
    return value;
}

static WfValue
join_lists (WfCode *code, WfValue list, gint64 times, WfValue tail, const WfToken *op)
{
    GByteArray *bytes;

    if (times > (gint64) WF_MAX_IMAGE_SIZE ||
        times * (gint64) list.length + (gint64) tail.length > (gint64) WF_MAX_IMAGE_SIZE ||
        !wf_code_spend (code, MAX (times, 0)))
        return wf_value_unknown (WF_WHY_TOO_LONG, op);
    bytes = g_byte_array_new ();
    for (gint64 i = 0; i < times; i++)
        g_byte_array_append (bytes, list.bytes, (guint) list.length);
    if (tail.length > 0)
        g_byte_array_append (bytes, tail.bytes, (guint) tail.length);
    return wf_value_take_bytes (code, bytes, op);
}

WfValue
wf_value_combine (WfCode *code, WfValue left, const WfToken *op, WfValue right)
{
    const gboolean has_list_first = left.kind == WF_VALUE_BYTES;
    const WfValue list = has_list_first ? left : right;
    const WfValue other = has_list_first ? right : left;

    if (left.kind == WF_VALUE_UNKNOWN || right.kind == WF_VALUE_UNKNOWN)
        return left.kind == WF_VALUE_UNKNOWN ? left : right;
    if (left.kind == WF_VALUE_NUMBER && right.kind == WF_VALUE_NUMBER)
        return combine_numbers (left.number, op, right.number, code->language);
    if (list.kind == WF_VALUE_BYTES && op->op == '+' && other.kind == WF_VALUE_BYTES)
        return join_lists (code, left, 1, right, op);
    if (list.kind == WF_VALUE_BYTES && op->op == '*' && other.kind == WF_VALUE_NUMBER)
        return join_lists (code, list, other.number, wf_value_number (0), op);
    if (list.kind == WF_VALUE_BYTES && op->op == '+' && other.kind == WF_VALUE_NUMBER)
        return wf_value_slice (list, other.number, G_MAXINT64, op);
    return wf_value_unknown (WF_WHY_RUN_TIME, op);
}
