/* Saying why a table's bytes are not known. */
#include "sources/scan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* clang-format off */
static const struct {
    WfRule rule;
    const char *before, *after; /* the token to blame goes between them */
} reasons[] = {
    /* Translators: each pair goes around a quoted name, after "table T cannot be read:". */
    [WF_WHY_RUN_TIME] = { WF_RULE_RUN_TIME_TABLE, N_("it is computed at run time, from"), N_("; print its bytes from the running program, and import those") },
    [WF_WHY_UNRESOLVED] = { WF_RULE_UNRESOLVED_NAME, N_("nothing here defines"), N_("; name the file that does (--include), or give its value (--define)") },
    [WF_WHY_REDEFINED] = { WF_RULE_UNRESOLVED_NAME, N_("there are several definitions of"), N_(", and the file does not decide among them; settle its condition (--define)") },
    [WF_WHY_CONDITIONAL] = { WF_RULE_UNRESOLVED_NAME, N_("its bytes depend on the directive"), N_(", which the file does not decide; settle it (--define NAME=VALUE, or NAME= for undefined)") },
    [WF_WHY_TOO_DEEP] = { WF_RULE_LIMIT, N_("the definition of"), N_(" refers to itself, or nests more than 64 deep") },
    [WF_WHY_TOO_LONG] = { WF_RULE_LIMIT, N_("it grows beyond any waveform at"), "" },
    [WF_WHY_NOT_A_BYTE] = { WF_RULE_VALUE, N_("the value at"), N_(" is not a byte, 0 to 255") },
    [WF_WHY_OVERFULL] = { WF_RULE_VALUE, N_("the list at"), N_(" has more items than its declared size") },
    [WF_WHY_STRUCTS] = { WF_RULE_RUN_TIME_TABLE, N_("the list at"), N_(" holds structs, which only the program turns into bytes; print those, and import them") },
    [WF_WHY_UNCLOSED] = { WF_RULE_SYNTAX, N_("the bracket"), N_(" is never closed; the text is cut short") },
    [WF_WHY_SYNTAX] = { WF_RULE_SYNTAX, N_("no constant expression has"), N_(" in this place") },
    [WF_WHY_TEXT] = { WF_RULE_SYNTAX, N_("the string"), N_(" is text, not bytes") },
};
/* clang-format on */

void
wf_table_take_value (WfTable *table, WfCode *code, WfValue value)
{
    g_autofree char *culprit = NULL;
    const char *after = reasons[value.why].after;

    if (value.kind == WF_VALUE_BYTES) {
        table->bytes = g_bytes_new (value.bytes, value.length);
        table->head = value.head;
        wf_code_occupy (code, value.length);
        return;
    }
    culprit = wf_text_make_printable (code->text->str + value.culprit.offset,
                                      MIN (value.culprit.length, WF_MAX_NAME));
    table->problem_rule = reasons[value.why].rule;
    table->problem_line =
        value.culprit.offset < code->own_length ? value.culprit.line : table->line;
    /* Translators: the last three are a reason's start, the name at fault, and its end. */
    table->problem = g_strdup_printf (_ ("table %s (line %u) cannot be read: %s \"%s\"%s"),
                                      table->name, table->line, _ (reasons[value.why].before),
                                      culprit, *after != '\0' ? _ (after) : "");
    wf_code_occupy (code, strlen (table->problem));
}
