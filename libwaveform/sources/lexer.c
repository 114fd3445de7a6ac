/* One tokenizer for the C family, Python, Rust and devicetree. It refuses nothing: what it cannot
 * place is an operator, which no expression takes. */
#include "sources/code.h"

#include <string.h>

typedef struct {
    const char *base, *at, *end; /* the text ends with a NUL, so looking ahead by one is safe */
    WfLanguage language;
    gboolean is_double_byte;
    guint line;
    gboolean at_line_start;
    gboolean in_directive;
    guint directive;
    GArray *tokens;
} Lexer;

static gboolean
looks_at (const Lexer *lexer, const char *text)
{
    return *lexer->at == *text && strncmp (lexer->at, text, strlen (text)) == 0;
}

static gboolean
at_newline (const Lexer *lexer)
{
    return *lexer->at == '\n' || *lexer->at == '\r';
}

/* In GBK and Shift-JIS, a character's second byte can be a backslash. */
static void
advance (Lexer *lexer)
{
    const char *at = lexer->at;

    if (at >= lexer->end)
        return;
    lexer->line += at_newline (lexer);
    if (!lexer->is_double_byte && (guint8) *at >= 0x80) {
        lexer->at = g_utf8_next_char (at);
        return;
    }
    lexer->at += 1 + ((at[0] == '\r' && at[1] == '\n') ||
                      (lexer->is_double_byte && (guint8) at[0] > 0x80 && (guint8) at[1] >= 0x40));
}

static gboolean
skip_splice (Lexer *lexer)
{
    const char *next = lexer->at + 1;

    if (*lexer->at != '\\')
        return FALSE;
    next += strspn (next, " \t");
    if (*next != '\n' && *next != '\r')
        return FALSE;
    lexer->at = next;
    advance (lexer);
    return TRUE;
}

static void
skip_line_comment (Lexer *lexer)
{
    while (lexer->at < lexer->end && !at_newline (lexer)) {
        if (lexer->language != WF_LANGUAGE_C || !skip_splice (lexer))
            advance (lexer);
    }
}

static void
skip_block_comment (Lexer *lexer)
{
    lexer->at += 2;
    for (guint depth = 1; depth > 0 && lexer->at < lexer->end;) {
        const gboolean closes = looks_at (lexer, "*/");

        if (closes || (lexer->language == WF_LANGUAGE_RUST && looks_at (lexer, "/*"))) {
            depth += closes ? -1U : 1;
            lexer->at += 2;
        } else {
            advance (lexer);
        }
    }
}

static void
end_directive (Lexer *lexer)
{
    if (lexer->in_directive)
        g_array_index (lexer->tokens, WfToken, lexer->directive).partner = lexer->tokens->len;
    lexer->in_directive = FALSE;
}

/* Text from a web page, a PDF or an Asian keyboard has spaces that are not ASCII. */
static gboolean
is_space (const Lexer *lexer)
{
    gunichar character;

    if ((guint8) *lexer->at < 0x80)
        return (guint8) *lexer->at <= ' ';
    if (lexer->is_double_byte)
        return looks_at (lexer, "\xA1\xA1") || looks_at (lexer, "\x81\x40") ||
               ((guint8) lexer->at[0] == 0xA0 && (guint8) lexer->at[1] < 0x40);
    character = g_utf8_get_char (lexer->at);
    return g_unichar_isspace (character) || g_unichar_type (character) == G_UNICODE_FORMAT;
}

static gboolean
skip_blank (Lexer *lexer)
{
    const gboolean is_python = lexer->language == WF_LANGUAGE_PYTHON;

    if (at_newline (lexer)) {
        end_directive (lexer);
        lexer->at_line_start = TRUE;
    }
    if (is_space (lexer))
        advance (lexer);
    else if (looks_at (lexer, is_python ? "#" : "//"))
        skip_line_comment (lexer);
    else if (!is_python && looks_at (lexer, "/*"))
        skip_block_comment (lexer);
    else
        return skip_splice (lexer);
    return TRUE;
}

static void
read_until (Lexer *lexer, const char *closer, gboolean has_escapes, gboolean spans_lines)
{
    while (lexer->at < lexer->end && (spans_lines || !at_newline (lexer))) {
        if (looks_at (lexer, closer)) {
            lexer->at += strlen (closer);
            return;
        }
        if (has_escapes && *lexer->at == '\\')
            advance (lexer);
        advance (lexer);
    }
}

static void
read_quoted (Lexer *lexer)
{
    const char quote = *lexer->at;
    const gboolean is_triple =
        lexer->language != WF_LANGUAGE_RUST && lexer->at[1] == quote && lexer->at[2] == quote;
    const char closer[] = { quote, is_triple ? quote : '\0', quote, '\0' };

    lexer->at += strlen (closer);
    read_until (lexer, closer, TRUE, is_triple || lexer->language == WF_LANGUAGE_RUST);
}

/* Rust's r#"..."# and C++'s R"tag(...)tag". */
static gboolean
read_raw_string (Lexer *lexer)
{
    const gboolean is_rust = lexer->language == WF_LANGUAGE_RUST;
    const char *tag = lexer->at + !is_rust;
    int length = 0;

    if (lexer->at[-1] != (is_rust ? 'r' : 'R') || lexer->language == WF_LANGUAGE_PYTHON ||
        (!is_rust && *lexer->at != '"'))
        return FALSE;
    while (length < 16 && (is_rust ? tag[length] == '#' : g_ascii_isalnum (tag[length])))
        length++;
    if (tag[length] != (is_rust ? '"' : '('))
        return FALSE;
    lexer->at = tag + length + 1;
    read_until (lexer, wf_text (is_rust ? "\"%.*s" : ")%.*s\"", length, tag).text, FALSE, TRUE);
    return TRUE;
}

static gboolean
at_quote (const Lexer *lexer)
{
    const char *at = lexer->at;

    if (*at != '\'' || lexer->language != WF_LANGUAGE_RUST)
        return *at == '"' || *at == '\'';
    /* Not a lifetime. */
    return at[1] == '\\' || (guint8) at[1] >= 0x80 || (at[1] != '\0' && at[2] == '\'');
}

static gboolean
is_word_character (char character)
{
    return g_ascii_isalnum (character) || character == '_' || character == '$';
}

static WfTokenKind
read_word (Lexer *lexer)
{
    const char *start = lexer->at;
    const gboolean is_number = g_ascii_isdigit (*start);

    while (is_word_character (*lexer->at) ||
           (is_number && *lexer->at == '\'' && g_ascii_isxdigit (lexer->at[1])))
        lexer->at++;
    if (is_number)
        return WF_TOKEN_NUMBER;
    if (lexer->at - start > 2 || start + strspn (start, "bBrRuUfFL8") != lexer->at)
        return WF_TOKEN_NAME;
    if (read_raw_string (lexer))
        return WF_TOKEN_STRING;
    if (!at_quote (lexer))
        return WF_TOKEN_NAME;
    read_quoted (lexer);
    return WF_TOKEN_STRING;
}

static guint16
read_operator (Lexer *lexer)
{
    static const char pairs[] = "<<>><=>===!=&&||::->=>+=-=*=/=|=&=^=%=++--**//..";
    const guint8 first = *lexer->at;

    advance (lexer);
    for (const char *pair = pairs; first != ',' && *pair != '\0'; pair += 2) {
        if ((guint8) pair[0] == first && pair[1] == *lexer->at)
            return (guint16) WF_OP (first, *lexer->at++);
    }
    return first;
}

/* In devicetree, #address-cells and its like are properties. */
static gboolean
at_directive (const Lexer *lexer)
{
    const char *word = lexer->at + 1;

    if (*lexer->at != '#' || !lexer->at_line_start || lexer->language == WF_LANGUAGE_RUST)
        return FALSE;
    while (g_ascii_isalpha (*word))
        word++;
    return *word != '-';
}

static void
read_token (Lexer *lexer)
{
    WfToken token = { .offset = (guint32) (lexer->at - lexer->base),
                      .line = lexer->line,
                      .starts_line = (guint8) lexer->at_line_start,
                      .kind = WF_TOKEN_OPERATOR };

    if (is_word_character (*lexer->at)) {
        token.kind = (guint8) read_word (lexer);
    } else if (at_quote (lexer)) {
        token.kind = WF_TOKEN_STRING;
        read_quoted (lexer);
    } else if (at_directive (lexer)) {
        token.kind = WF_TOKEN_DIRECTIVE;
        lexer->at++;
        lexer->in_directive = TRUE;
        lexer->directive = lexer->tokens->len;
    } else {
        token.op = read_operator (lexer);
    }
    token.length = (guint32) (lexer->at - lexer->base) - token.offset;
    lexer->at_line_start = FALSE;
    g_array_append_val (lexer->tokens, token);
}

GArray *
wf_tokenize (WfCode *code, gsize start, WfLanguage language)
{
    const GString *text = code->text;
    Lexer lexer = {
        .base = text->str,
        .at = text->str + start,
        .end = text->str + text->len,
        .language = language,
        .is_double_byte = !g_utf8_validate_len (text->str + start, text->len - start, NULL),
        .line = 1,
        .at_line_start = TRUE,
        .tokens = g_array_new (FALSE, FALSE, sizeof (WfToken)),
    };

    while (lexer.at < lexer.end && lexer.tokens->len < code->tokens_left) {
        if (!skip_blank (&lexer))
            read_token (&lexer);
    }
    end_directive (&lexer);
    code->tokens_left -= lexer.tokens->len;
    return lexer.tokens;
}
