/* One source file as tokens, the names that it defines, and the values of its expressions.
 * Nothing is compiled or run. */
#pragma once

#include "formats/format.h"
#include "waveform/sources.h"

#define WF_MAX_NESTING 200 /* of brackets */
#define WF_MAX_DEPTH 64    /* of macros, constants and operators inside one another */
#define WF_MAX_NAME 128
#define WF_MAX_TOKENS 6000000 /* of a file and all that it includes */
#define WF_MAX_KEPT_MIB 64

typedef enum {
    WF_LANGUAGE_PLAIN, /* a dump, a log, or KEY=hex lines */
    WF_LANGUAGE_C,     /* C++, Arduino and Dart too */
    WF_LANGUAGE_PYTHON,
    WF_LANGUAGE_RUST,
    WF_LANGUAGE_DEVICETREE,
} WfLanguage;

typedef enum {
    WF_TOKEN_END,
    WF_TOKEN_NAME,
    WF_TOKEN_NUMBER,
    WF_TOKEN_STRING,
    WF_TOKEN_OPERATOR,
    WF_TOKEN_DIRECTIVE, /* `partner` is the token after its line; only #define outlives reading */
    WF_TOKEN_IF,        /* these three mark a condition that the file does not decide */
    WF_TOKEN_ELSE,
    WF_TOKEN_ENDIF,
} WfTokenKind;

#define WF_OP(first, second) ((first) << 8 | (second))

typedef struct {
    guint32 offset, length, line;
    guint32 partner; /* of a bracket: the one that matches it, or else itself */
    guint16 op;      /* one character, or WF_OP() */
    guint8 kind;
    guint8 starts_line;
} WfToken;

typedef struct {
    guint first, end;
} WfSpan;

typedef enum {
    WF_WHY_RUN_TIME,
    WF_WHY_UNRESOLVED,
    WF_WHY_REDEFINED,
    WF_WHY_CONDITIONAL,
    WF_WHY_TOO_DEEP,
    WF_WHY_TOO_LONG,
    WF_WHY_NOT_A_BYTE,
    WF_WHY_OVERFULL,
    WF_WHY_STRUCTS,
    WF_WHY_UNCLOSED,
    WF_WHY_SYNTAX,
    WF_WHY_TEXT,
} WfWhy;

typedef enum {
    WF_VALUE_UNKNOWN,
    WF_VALUE_NUMBER,
    WF_VALUE_BYTES,
    WF_VALUE_COUNTER, /* of a loop: from `number` up to `length` */
} WfValueKind;

typedef struct {
    WfValueKind kind;
    gint64 number;
    const guint8 *bytes;
    gsize length;
    gsize head;     /* the numbers before a nested list that ends the row */
    WfTable *table; /* that the bytes are the start of */
    WfWhy why;
    WfToken culprit;
} WfValue;

typedef enum {
    WF_SYMBOL_CONSTANT,
    WF_SYMBOL_VARIABLE,
    WF_SYMBOL_MACRO,
    WF_SYMBOL_FUNCTION_MACRO,
    WF_SYMBOL_UNDEFINED,
} WfSymbolKind;

typedef struct {
    WfSymbolKind kind;
    guint position;
    guint scope_end; /* where its block, or its branch of an #if, ends */
    WfSpan body;
    WfSpan sizes[2]; /* declared; an empty span where there is none */
    gboolean is_bare_list;
    gboolean is_written; /* into, by the program */
    gboolean is_known, is_busy;
    WfValue value;
} WfSymbol;

typedef struct {
    WfLanguage language;
    GString *text; /* the file, then what it includes */
    gsize own_length;
    GArray *tokens;
    GHashTable *macros, *names; /* to a GPtrArray of WfSymbol, by position */
    GHashTable *literals;       /* a list's offset to the table that it makes */
    GPtrArray *arena;
    /* Every step that is not one pass over the tokens draws on this, so time stays linear. */
    gint64 budget;
    /* What is kept draws on this, in bytes. When it runs out, so does the budget. */
    gint64 room;
    guint tokens_left;
} WfCode;

typedef struct {
    WfToken name;
    WfValue value;
} WfBinding;

/* A function's parameters and loop counters. */
typedef struct {
    WfBinding bindings[16];
    guint n_bindings;
} WfFrame;

/* language.c */
WfLanguage wf_language_of_format (WfFormat format);

/* lexer.c */
/* The text from `start` on. Stops when no tokens are left. */
GArray *wf_tokenize (WfCode *code, gsize start, WfLanguage language);

/* preprocess.c */
gboolean wf_code_read (WfCode *code, const WfReadOptions *options, GError **error);

/* code.c */
WfCode *wf_code_new (GBytes *text, WfLanguage language);
void wf_code_free (WfCode *code);
gpointer wf_code_keep (WfCode *code, gpointer memory, gsize size);
gboolean wf_code_occupy (WfCode *code, gsize size);
gboolean wf_code_spend (WfCode *code, gsize steps);
gboolean wf_code_match_brackets (WfCode *code, GError **error);
/* Beyond either end, a token of the kind WF_TOKEN_END. */
const WfToken *wf_code_token (const WfCode *code, guint index);
/* The token after this one, or after the bracket or directive that it opens. */
guint wf_code_skip (const WfCode *code, guint index);
/* Takes the next of the items that commas separate out of `rest`. */
gboolean wf_code_next_item (const WfCode *code, WfSpan *rest, WfSpan *item);
WfSpan wf_code_inside (const WfCode *code, guint opener);
/* Whether the token is one of `words`, which spaces separate. */
gboolean wf_token_is (const WfCode *code, const WfToken *token, const char *words);
gboolean wf_tokens_equal (const WfCode *code, const WfToken *a, const WfToken *b);
gboolean wf_token_opens (const WfToken *token);
const char *wf_token_copy (const WfCode *code, const WfToken *token, char name[WF_MAX_NAME]);
WfSymbol *wf_code_define (WfCode *code, const WfToken *name, WfSymbol symbol);
/* These give NULL and set `is_unclear` where the place does not tell which definition holds. */
WfSymbol *wf_code_find_macro (const WfCode *code, const char *name, guint position,
                              gboolean *is_unclear);
WfSymbol *wf_code_find_name (const WfCode *code, const char *name, guint position,
                             gboolean *is_unclear);

/* literals.c */
WfValue wf_value_number (gint64 number);
WfValue wf_value_unknown (WfWhy why, const WfToken *culprit);
WfValue wf_value_take_bytes (WfCode *code, GByteArray *bytes, const WfToken *place);
WfValue wf_read_number (const WfCode *code, const WfToken *token);
WfValue wf_read_strings (WfCode *code, const WfToken *tokens, guint count);

/* operators.c */
int wf_operator_precedence (const WfToken *token, WfLanguage language);
WfValue wf_value_combine (WfCode *code, WfValue left, const WfToken *op, WfValue right);
WfValue wf_value_slice (WfValue value, gint64 start, gint64 end, const WfToken *place);

/* expand.c */
/* The span's tokens with macros replaced; or NULL, and `failure` says why. */
GArray *wf_expand (WfCode *code, WfSpan span, WfValue *failure);

/* evaluate.c */
WfValue wf_evaluate (WfCode *code, WfSpan span, const WfFrame *frame);
/* `depth` counts the expressions that wait for this one. Rows are padded to `row_width`. */
WfValue wf_evaluate_part (WfCode *code, WfSpan span, guint depth, gint64 row_width,
                          gboolean is_bare_list);

/* constants.c */
WfValue wf_evaluate_symbol (WfCode *code, WfSymbol *symbol, guint depth);
