/* What each function sends, read off its calls: a command, then data. Calls to the file's own
 * functions are followed with their constant arguments. A condition that is not constant makes an
 * arm, so that what is certain can be told from what may happen. */
#include "sources/scan.h"

#include <string.h>

#define MAX_CALL_DEPTH 4
#define MAX_BLOCK_DEPTH 48
#define MAX_PAYLOAD 1024
/* The bytes that a write takes beside its data. */
#define WRITE_SIZE 96

typedef enum {
    CALL_OTHER,
    CALL_COMMAND,
    CALL_DATA,
    CALL_SHUTDOWN,
} CallKind;

typedef struct {
    WfScan *scan;
    WfCode *code;
    GHashTable *functions; /* by name; NULL for a name with overloads */
    guint trace;
    guint call_depth, block_depth;
    gboolean is_open; /* the last write may get more data */
    gboolean is_bare; /* it got none in its own arm */
    gboolean in_loop;
    guint command_arm;
} Tracer;

/* A chain of if and else. */
typedef struct {
    guint choice;
    gboolean is_settled, is_doubtful;
} Chain;

static CallKind
kind_of_call (const WfCode *code, const WfToken *token)
{
    char name[WF_MAX_NAME];

    wf_token_copy (code, token, name);
    for (char *at = name; *at != '\0'; at++)
        *at = g_ascii_tolower (*at);
    if (strstr (name, "command") != NULL || strstr (name, "cmd") != NULL ||
        g_str_has_suffix (name, "writecom") || g_str_has_suffix (name, "write_reg") ||
        g_str_has_suffix (name, "writereg"))
        return CALL_COMMAND;
    if (strstr (name, "data") != NULL || g_str_equal (name, "_transfer"))
        return CALL_DATA;
    return strstr (name, "sleep") != NULL || strstr (name, "hibernate") != NULL ||
                   g_str_has_suffix (name, "off")
               ? CALL_SHUTDOWN
               : CALL_OTHER;
}

static guint
new_arm (Tracer *tracer, guint parent, guint choice)
{
    const WfArm arm = { parent, choice != 0 ? choice : tracer->scan->arms->len };

    wf_code_occupy (tracer->code, 0);
    g_array_append_val (tracer->scan->arms, arm);
    return tracer->scan->arms->len - 1;
}

static WfWrite *
add_write (Tracer *tracer, int opcode, guint line, guint arm)
{
    const WfWrite write = { opcode,        line,
                            arm,           tracer->call_depth,
                            tracer->trace, g_byte_array_new () };

    wf_code_occupy (tracer->code, WRITE_SIZE);
    g_array_append_val (tracer->scan->writes, write);
    return wf_write (tracer->scan, tracer->scan->writes->len - 1);
}

/* Past a first argument that is the bus or the device. */
static gboolean
next_argument (Tracer *tracer, WfSpan *rest, const WfFrame *frame, WfValue *value)
{
    WfSpan item;

    while (wf_code_next_item (tracer->code, rest, &item)) {
        if (rest->first >= rest->end ||
            !wf_token_is (tracer->code, wf_code_token (tracer->code, item.end - 1),
                          "spi dev device self epd delay handle ctx io")) {
            *value = wf_evaluate (tracer->code, item, frame);
            return TRUE;
        }
    }
    return FALSE;
}

static void
append_data (Tracer *tracer, WfWrite *write, WfValue data)
{
    if (write->bytes->len == 0 && !write->is_unknown)
        write->table = data.table;
    if (data.kind == WF_VALUE_BYTES && data.length <= MAX_PAYLOAD &&
        wf_code_occupy (tracer->code, data.length))
        g_byte_array_append (write->bytes, data.bytes, (guint) data.length);
    else if (data.kind == WF_VALUE_NUMBER && !tracer->in_loop && data.number >= 0 &&
             data.number <= G_MAXUINT8)
        g_byte_array_append (write->bytes, &(guint8){ (guint8) data.number }, 1);
    else
        write->is_unknown = TRUE;
}

static void
read_data (Tracer *tracer, WfSpan arguments, const WfFrame *frame, guint arm)
{
    WfWrite *write;
    WfValue data;
    WfValue length;

    if (!tracer->is_open || !next_argument (tracer, &arguments, frame, &data))
        return;
    write = wf_write (tracer->scan, tracer->scan->writes->len - 1);
    if (arm != write->arm && tracer->is_bare && arm != tracer->command_arm)
        write = add_write (tracer, write->opcode, write->line, arm);
    tracer->is_bare &= arm != tracer->command_arm;
    write->is_unknown |= arm != write->arm;
    if (next_argument (tracer, &arguments, frame, &length)) {
        /* After a number, more numbers could be data, a count or a delay. */
        write->is_unknown |= data.kind != WF_VALUE_BYTES;
        if (length.kind == WF_VALUE_NUMBER && data.kind == WF_VALUE_BYTES)
            data = wf_value_slice (data, 0, length.number, &data.culprit);
    }
    append_data (tracer, write, data);
}

static void
read_command (Tracer *tracer, guint name, const WfFrame *frame, guint arm)
{
    WfSpan arguments = wf_code_inside (tracer->code, name + 1);
    WfValue opcode;

    tracer->is_open = next_argument (tracer, &arguments, frame, &opcode) &&
                      opcode.kind == WF_VALUE_NUMBER && opcode.number >= 0 &&
                      opcode.number <= G_MAXUINT8;
    if (!tracer->is_open)
        return;
    add_write (tracer, (int) opcode.number, wf_code_token (tracer->code, name)->line, arm);
    tracer->is_bare = TRUE;
    tracer->command_arm = arm;
    read_data (tracer, arguments, frame, arm);
}

static void
bind (WfFrame *frame, WfBinding binding)
{
    if (frame->n_bindings < G_N_ELEMENTS (frame->bindings))
        frame->bindings[frame->n_bindings++] = binding;
}

/* C names a parameter last, and the others name it first. */
static const WfToken *
parameter_name (const WfCode *code, WfSpan item)
{
    const WfToken *name = wf_code_token (code, item.end);

    for (guint i = item.first; i < item.end; i = wf_code_skip (code, i)) {
        const WfToken *token = wf_code_token (code, i);

        if (token->op == '=' || token->op == ':')
            break;
        if (token->kind == WF_TOKEN_NAME)
            name = token;
    }
    return name;
}

static void
bind_parameters (Tracer *tracer, const WfFunction *function, WfSpan arguments,
                 const WfFrame *caller, WfFrame *frame)
{
    WfSpan rest = function->parameters;
    WfSpan item;

    frame->n_bindings = 0;
    while (wf_code_next_item (tracer->code, &rest, &item) &&
           wf_code_spend (tracer->code, item.end - item.first + 1)) {
        const WfToken *name = parameter_name (tracer->code, item);

        if (!wf_token_is (tracer->code, name, "self"))
            bind (frame, (WfBinding){ *name, wf_code_next_item (tracer->code, &arguments, &item)
                                                 ? wf_evaluate (tracer->code, item, caller)
                                                 : wf_value_unknown (WF_WHY_RUN_TIME, name) });
    }
}

/* NOLINTBEGIN(misc-no-recursion): at most MAX_BLOCK_DEPTH deep */
static void walk (Tracer *tracer, WfSpan span, WfFrame *frame, guint arm);

static guint
read_call (Tracer *tracer, guint name, WfFrame *frame, guint arm)
{
    const WfToken *token = wf_code_token (tracer->code, name);
    const WfSpan arguments = wf_code_inside (tracer->code, name + 1);
    const CallKind kind = kind_of_call (tracer->code, token);
    char text[WF_MAX_NAME];
    const WfFunction *function =
        g_hash_table_lookup (tracer->functions, wf_token_copy (tracer->code, token, text));
    WfFrame inner;

    if (kind == CALL_COMMAND) {
        read_command (tracer, name, frame, arm);
    } else if (kind == CALL_DATA) {
        read_data (tracer, arguments, frame, arm);
    } else if (kind == CALL_OTHER && function != NULL && tracer->call_depth < MAX_CALL_DEPTH) {
        bind_parameters (tracer, function, arguments, frame, &inner);
        tracer->call_depth++;
        walk (tracer, function->body, &inner, arm);
        tracer->call_depth--;
    }
    return wf_code_skip (tracer->code, name + 1);
}

static guint
read_branch (Tracer *tracer, WfSpan span, WfFrame *frame, guint arm, Chain *chain)
{
    WfCode *code = tracer->code;
    guint keyword = span.first;
    WfValue condition = wf_value_number (1);
    WfSpan head;
    WfSpan block;

    if (wf_token_is (code, wf_code_token (code, keyword), "if"))
        *chain = (Chain){ 0 };
    else if (code->language != WF_LANGUAGE_PYTHON)
        keyword += wf_token_is (code, wf_code_token (code, keyword + 1), "if");
    block = wf_find_block (code, keyword, span.end, &head);
    if (head.end > head.first)
        condition = wf_evaluate (code, head, frame);
    if (chain->is_settled || (condition.kind == WF_VALUE_NUMBER && condition.number == 0))
        return block.end;
    chain->is_settled = condition.kind == WF_VALUE_NUMBER;
    chain->is_doubtful |= !chain->is_settled;
    if (chain->is_doubtful) {
        arm = new_arm (tracer, arm, chain->choice);
        chain->choice = g_array_index (tracer->scan->arms, WfArm, arm).choice;
    }
    walk (tracer, block, frame, arm);
    return block.end;
}

static guint
read_loop (Tracer *tracer, WfSpan span, WfFrame *frame, guint arm)
{
    const guint n_bindings = frame->n_bindings;
    const gboolean was_in_loop = tracer->in_loop;
    WfSpan head;
    const WfSpan block = wf_find_block (tracer->code, span.first, span.end, &head);
    WfBinding counter;

    if (wf_read_loop (tracer->code, head, frame, &counter))
        bind (frame, counter);
    tracer->in_loop = TRUE;
    walk (tracer, block, frame, arm);
    tracer->in_loop = was_in_loop;
    frame->n_bindings = n_bindings;
    return block.end;
}

/* The arm after a `case`, or after a mark of #if. `outer` is where the block began. */
static guint
follow_label (Tracer *tracer, const WfToken *token, guint arm, guint outer)
{
    const WfArm current = g_array_index (tracer->scan->arms, WfArm, arm);

    if (token->kind == WF_TOKEN_ENDIF)
        return arm != outer ? current.parent : arm;
    if (token->kind == WF_TOKEN_IF || arm == outer)
        return new_arm (tracer, arm, 0);
    return new_arm (tracer, current.parent, current.choice);
}

static guint
walk_token (Tracer *tracer, WfSpan rest, WfFrame *frame, guint arm, Chain *chain)
{
    WfCode *code = tracer->code;
    const WfToken *token = wf_code_token (code, rest.first);
    const gboolean starts_statement = code->language != WF_LANGUAGE_PYTHON || token->starts_line;

    if (starts_statement && wf_token_is (code, token, "if else elif"))
        return read_branch (tracer, rest, frame, arm, chain);
    if (starts_statement && wf_token_is (code, token, "for while"))
        return read_loop (tracer, rest, frame, arm);
    if (token->kind == WF_TOKEN_NAME && wf_code_token (code, rest.first + 1)->op == '(')
        return read_call (tracer, rest.first, frame, arm);
    if (token->op == '{')
        walk (tracer, wf_code_inside (code, rest.first), frame, arm);
    return wf_code_skip (code, rest.first);
}

static void
walk (Tracer *tracer, WfSpan span, WfFrame *frame, guint arm)
{
    const guint outer = arm;
    Chain chain = { 0 };

    if (tracer->block_depth == MAX_BLOCK_DEPTH)
        return;
    tracer->block_depth++;
    while (span.first < span.end && wf_code_spend (tracer->code, 1)) {
        const WfToken *token = wf_code_token (tracer->code, span.first);
        guint next;

        if (token->kind >= WF_TOKEN_IF || token->op == WF_OP ('=', '>') ||
            wf_token_is (tracer->code, token, "case default"))
            arm = follow_label (tracer, token, arm, outer);
        next = walk_token (tracer, span, frame, arm, &chain);
        span.first = MAX (next, span.first + 1);
    }
    tracer->block_depth--;
}
/* NOLINTEND(misc-no-recursion) */

static GHashTable *
index_functions (const WfCode *code, const GArray *functions)
{
    GHashTable *by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < functions->len; i++) {
        WfFunction *function = &g_array_index (functions, WfFunction, i);
        char name[WF_MAX_NAME];

        wf_token_copy (code, wf_code_token (code, function->name), name);
        g_hash_table_insert (by_name, g_strdup (name),
                             g_hash_table_contains (by_name, name) ? NULL : function);
    }
    return by_name;
}

void
wf_trace_calls (WfScan *scan)
{
    g_autoptr (GArray) functions = wf_find_functions (scan->code);
    g_autoptr (GHashTable) by_name = index_functions (scan->code, functions);
    Tracer tracer = { scan, scan->code, by_name };

    new_arm (&tracer, 0, 0);
    for (; tracer.trace < functions->len && scan->code->budget > 0; tracer.trace++) {
        const WfFunction *function = &g_array_index (functions, WfFunction, tracer.trace);
        WfFrame frame;

        if (kind_of_call (scan->code, wf_code_token (scan->code, function->name)) != CALL_OTHER)
            continue;
        tracer.is_open = FALSE;
        bind_parameters (&tracer, function, (WfSpan){ 0, 0 }, NULL, &frame);
        walk (&tracer, function->body, &frame, 0);
    }
    /* Half a trace could mislead. */
    scan->is_trace_cut = scan->code->budget <= 0;
    if (scan->is_trace_cut)
        g_array_set_size (scan->writes, 0);
}
