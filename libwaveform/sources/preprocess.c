/* Directives. A condition that the file decides keeps one branch; any other keeps them all,
 * between marks. */
#include "formats/text.h"
#include "sources/code.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_INCLUDES 64
#define MAX_INCLUDE_DEPTH 8

typedef enum {
    NO,
    YES,
    UNDECIDED,
} Verdict;

typedef struct {
    gboolean is_live;
    gboolean is_settled; /* a branch has been taken, or the whole lies in a dead one */
    gboolean is_marked;
    guint first_macro;
} Condition;

typedef struct {
    WfCode *code;
    GArray *conditions;
    GPtrArray *open_macros; /* defined in branches that have not ended */
    GHashTable *included;
    guint depth;
} Reader;

static void read_text (Reader *reader, gsize start, const char *path);

static Condition *
innermost (const Reader *reader)
{
    return reader->conditions->len > 0
               ? &g_array_index (reader->conditions, Condition, reader->conditions->len - 1)
               : NULL;
}

static gboolean
is_live (const Reader *reader)
{
    return innermost (reader) == NULL || innermost (reader)->is_live;
}

/* A name that the file leaves alone may be defined by the build. */
static Verdict
is_defined (const Reader *reader, const WfToken *name)
{
    const WfCode *code = reader->code;
    char text[WF_MAX_NAME];
    gboolean is_unclear;
    const WfSymbol *macro =
        wf_code_find_macro (code, wf_token_copy (code, name, text), code->tokens->len, &is_unclear);

    if (macro == NULL || macro->scope_end != G_MAXUINT)
        return UNDECIDED;
    return macro->kind != WF_SYMBOL_UNDEFINED ? YES : NO;
}

static Verdict
decide_expression (Reader *reader, const WfToken *words, guint count)
{
    WfCode *code = reader->code;
    const guint first = code->tokens->len;
    WfValue value;

    g_array_append_vals (code->tokens, words, count);
    value = wf_evaluate (code, (WfSpan){ first, first + count }, NULL);
    g_array_set_size (code->tokens, first);
    return value.kind != WF_VALUE_NUMBER ? UNDECIDED : value.number != 0 ? YES : NO;
}

/* `after` counts the tokens that follow the line. A guard, or a default, defines its own name. */
static Verdict
decide (Reader *reader, const WfToken *words, guint count, guint after)
{
    const WfCode *code = reader->code;
    Verdict defined;

    if (wf_token_is (code, words, "else"))
        return YES;
    if (count < 2 || wf_token_is (code, words, "if elif"))
        return decide_expression (reader, words + 1, count - 1);
    defined = is_defined (reader, words + 1);
    if (wf_token_is (code, words, "ifdef"))
        return defined;
    if (defined == UNDECIDED && after >= 3 && wf_token_is (code, words + count + 1, "define") &&
        wf_tokens_equal (code, words + 1, words + count + 2))
        return YES;
    return defined == UNDECIDED ? UNDECIDED : defined == YES ? NO : YES;
}

static void
add_mark (Reader *reader, WfToken place, WfTokenKind kind)
{
    place.kind = (guint8) kind;
    g_array_append_val (reader->code->tokens, place);
}

static void
end_branch (Reader *reader, const Condition *condition)
{
    if (!condition->is_marked)
        return;
    for (guint i = condition->first_macro; i < reader->open_macros->len; i++)
        ((WfSymbol *) reader->open_macros->pdata[i])->scope_end = reader->code->tokens->len;
    g_ptr_array_set_size (reader->open_macros, (int) condition->first_macro);
}

static void
begin_branch (Reader *reader, const WfToken *words, guint count, guint after)
{
    Condition *condition = innermost (reader);
    Verdict verdict;

    end_branch (reader, condition);
    verdict = condition->is_settled ? NO : decide (reader, words, count, after);
    condition->is_live = verdict != NO;
    condition->is_settled |= verdict == YES;
    if (verdict == UNDECIDED || (verdict == YES && condition->is_marked)) {
        add_mark (reader, words[0], condition->is_marked ? WF_TOKEN_ELSE : WF_TOKEN_IF);
        condition->is_marked = TRUE;
    }
}

static void
end_condition (Reader *reader, const WfToken *place)
{
    end_branch (reader, innermost (reader));
    if (innermost (reader)->is_marked)
        add_mark (reader, *place, WF_TOKEN_ENDIF);
    g_array_set_size (reader->conditions, reader->conditions->len - 1);
}

static void
define_macro (Reader *reader, const WfToken *words, guint count)
{
    WfCode *code = reader->code;
    const guint start = code->tokens->len;
    WfSymbol macro = { WF_SYMBOL_MACRO, start + count, G_MAXUINT, { start + 2, start + count } };
    WfToken mark = words[0];

    if (wf_token_is (code, words, "undef"))
        macro.kind = WF_SYMBOL_UNDEFINED;
    else if (count > 2 && words[2].op == '(' &&
             words[2].offset == words[1].offset + words[1].length)
        macro.kind = WF_SYMBOL_FUNCTION_MACRO;
    mark.partner = start + count;
    add_mark (reader, mark, WF_TOKEN_DIRECTIVE);
    g_array_append_vals (code->tokens, words + 1, count - 1);
    g_ptr_array_add (reader->open_macros, wf_code_define (code, words + 1, macro));
}

/* NOLINTBEGIN(misc-no-recursion): includes nest at most MAX_INCLUDE_DEPTH deep */
static gboolean
include_file (Reader *reader, const char *path, GError **error)
{
    g_autoptr (GBytes) content = wf_file_read (path, error);
    g_autoptr (GBytes) text = content != NULL ? wf_text_decode (content, NULL, error) : NULL;
    GString *all = reader->code->text;
    const gsize start = all->len + 1;

    g_hash_table_add (reader->included, g_canonicalize_filename (path, NULL));
    if (text == NULL)
        return FALSE;
    if (start + g_bytes_get_size (text) > WF_MAX_INPUT_SIZE)
        return wf_fail (error, WF_RULE_LIMIT, WF_NOWHERE,
                        _ ("a source and what it includes may have at most 32 MiB"));
    g_string_append_c (all, '\n');
    g_string_append_len (all, wf_bytes_data (text, NULL), (gssize) g_bytes_get_size (text));
    reader->code->budget += 8 * (gint64) g_bytes_get_size (text);
    reader->depth++;
    read_text (reader, start, path);
    reader->depth--;
    return TRUE;
}

/* Only a header that is named in quotes, and lies where the name says, is read. */
static void
follow_include (Reader *reader, const WfToken *name, const char *from)
{
    g_autofree char *folder = NULL;
    g_autofree char *relative = NULL;
    g_autofree char *path = NULL;

    if (from == NULL || name->kind != WF_TOKEN_STRING || name->length < 3 ||
        reader->depth >= MAX_INCLUDE_DEPTH || g_hash_table_size (reader->included) >= MAX_INCLUDES)
        return;
    relative = g_strndup (reader->code->text->str + name->offset + 1, name->length - 2);
    if (g_path_is_absolute (relative) || !wf_format_is_source (wf_format_for_path (relative)))
        return;
    folder = g_path_get_dirname (from);
    path = g_build_filename (folder, relative, NULL);
    g_free (folder);
    folder = g_canonicalize_filename (path, NULL);
    if (!g_hash_table_contains (reader->included, folder) &&
        g_file_test (path, G_FILE_TEST_IS_REGULAR))
        include_file (reader, path, NULL);
}

static void
obey (Reader *reader, const WfToken *words, guint count, guint after, const char *path)
{
    const WfCode *code = reader->code;

    if (wf_token_is (code, words, "if ifdef ifndef")) {
        const Condition condition = { .is_settled = !is_live (reader),
                                      .first_macro = reader->open_macros->len };

        g_array_append_val (reader->conditions, condition);
        begin_branch (reader, words, count, after);
    } else if (innermost (reader) != NULL && wf_token_is (code, words, "else elif")) {
        begin_branch (reader, words, count, after);
    } else if (innermost (reader) != NULL && wf_token_is (code, words, "endif")) {
        end_condition (reader, words);
    } else if (is_live (reader) && count > 1 && wf_token_is (code, words, "define undef")) {
        define_macro (reader, words, count);
    } else if (is_live (reader) && count > 1 && wf_token_is (code, words, "include")) {
        follow_include (reader, words + 1, path);
    }
}

static void
read_tokens (Reader *reader, const GArray *raw, const char *path)
{
    const WfToken *tokens = (const WfToken *) raw->data;

    for (guint i = 0, end; i < raw->len && reader->code->tokens_left > 0 && reader->code->room >= 0;
         i = end) {
        if (tokens[i].kind == WF_TOKEN_DIRECTIVE) {
            end = tokens[i].partner;
            if (end > i + 1)
                obey (reader, tokens + i + 1, end - i - 1, raw->len - end, path);
            continue;
        }
        for (end = i; end < raw->len && tokens[end].kind != WF_TOKEN_DIRECTIVE;)
            end++;
        if (is_live (reader))
            g_array_append_vals (reader->code->tokens, tokens + i, end - i);
    }
}

static void
read_text (Reader *reader, gsize start, const char *path)
{
    g_autoptr (GArray) raw = wf_tokenize (reader->code, start, reader->code->language);

    read_tokens (reader, raw, path);
}
/* NOLINTEND(misc-no-recursion) */

/* NAME=VALUE is a macro in every language; NAME alone is 1, and NAME= is known to be undefined. */
static void
define_by_hand (Reader *reader, const char *definition)
{
    GString *text = reader->code->text;
    const gsize start = text->len + 1;
    const int length = (int) strcspn (definition, "=");
    const char *value = definition[length] != '\0' ? definition + length + 1 : "1";
    g_autoptr (GArray) raw = NULL;

    g_string_append_printf (text, "\n#%s %.*s %s", *value != '\0' ? "define" : "undef", length,
                            definition, value);
    raw = wf_tokenize (reader->code, start, WF_LANGUAGE_C);
    read_tokens (reader, raw, NULL);
}

gboolean
wf_code_read (WfCode *code, const WfReadOptions *options, GError **error)
{
    g_autoptr (GArray) conditions = g_array_new (FALSE, FALSE, sizeof (Condition));
    g_autoptr (GPtrArray) open_macros = g_ptr_array_new ();
    g_autoptr (GHashTable) included = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr (GArray) own = wf_tokenize (code, 0, code->language);
    Reader reader = { code, conditions, open_macros, included };

    if (options->path != NULL)
        g_hash_table_add (included, g_canonicalize_filename (options->path, NULL));
    for (char **each = options->definitions; each != NULL && *each != NULL; each++)
        define_by_hand (&reader, *each);
    for (char **each = options->includes; each != NULL && *each != NULL; each++) {
        g_autoptr (GError) problem = NULL;

        if (!include_file (&reader, *each, &problem))
            return wf_fail (error, WF_RULE_FILE, WF_NOWHERE, _ ("in %s: %s"), *each,
                            problem != NULL ? problem->message : "");
    }
    read_tokens (&reader, own, options->path);
    if (code->tokens_left == 0)
        return wf_fail (error, WF_RULE_LIMIT, WF_NOWHERE,
                        _ ("a source and what it includes may have at most %u tokens; copy the "
                           "tables that you need into a file of their own"),
                        WF_MAX_TOKENS);
    return wf_code_match_brackets (code, error);
}
