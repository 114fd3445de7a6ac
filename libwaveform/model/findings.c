#include "model/findings.h"
#include "model/language.h"

#include "model/units.h"

#include <glib/gi18n-lib.h>

struct WfFinding {
    WfRule rule;
    WfSeverity severity;
    WfWhere where;
    char *message;
};

struct WfFindings {
    GPtrArray *items;
    int holds;
};

typedef struct {
    WfRule rule;
    WfWhere where;
} WfErrorPrivate;

static void
wf_error_private_init (WfErrorPrivate *details)
{
    *details = (WfErrorPrivate){ WF_RULE_FILE, WF_NOWHERE };
}

static void
wf_error_private_copy (const WfErrorPrivate *source, WfErrorPrivate *target)
{
    *target = *source;
}

static void
wf_error_private_clear (G_GNUC_UNUSED WfErrorPrivate *details)
{
}

G_DEFINE_EXTENDED_ERROR (WfError, wf_error)

/* It is here because every static link takes this file in. */
static __attribute__ ((constructor)) void
bind_on_load (void)
{
    wf_language_bind ();
}

static char *
flatten (char *text)
{
    for (char *at = text; *at != '\0'; at++) {
        if (g_ascii_iscntrl (*at))
            *at = ' ';
    }
    return text;
}

static G_GNUC_PRINTF (2, 0) char *format_message (WfWhere where, const char *format,
                                                  va_list arguments)
{
    g_autoptr (GString) message = g_string_new (NULL);

    if (where.address >= 0)
        wf_list_append (message, wf_text (_ ("address 0x%04X"), (guint) where.address).text);
    if (where.band >= 0)
        wf_list_append (message, wf_text (_ ("band %d"), where.band).text);
    if (where.lut != NULL)
        wf_list_append (message, where.lut);
    if (where.group >= 0)
        wf_list_append (message, wf_text (_ ("group %d"), where.group).text);
    if (message->len > 0)
        g_string_append (message, ": ");
    g_string_append_vprintf (message, format, arguments);

    /* Messages quote the input, which may hold anything; a message stays one line of UTF-8. */
    return g_utf8_make_valid (flatten (message->str), -1);
}

void
wf_error_set (GError **error, WfRule rule, WfWhere where, const char *format, ...)
{
    g_autofree char *message = NULL;
    va_list arguments;

    if (error == NULL)
        return;
    va_start (arguments, format);
    message = format_message (where, format, arguments);
    va_end (arguments);
    g_set_error_literal (error, WF_ERROR, wf_rules[rule].code, message);
    *wf_error_get_private (*error) = (WfErrorPrivate){ rule, where };
}

void
wf_error_locate (GError **error, guint line)
{
    if (error != NULL && *error != NULL && (*error)->domain == WF_ERROR &&
        wf_error_get_private (*error)->where.line == 0)
        wf_error_get_private (*error)->where.line = line;
}

static void
finding_free (WfFinding *finding)
{
    g_free (finding->message);
    g_free (finding);
}

static WfFinding *
finding_copy (const WfFinding *finding)
{
    WfFinding *copy = g_memdup2 (finding, sizeof *finding);

    copy->message = g_strdup (finding->message);
    return copy;
}

G_DEFINE_BOXED_TYPE (WfFinding, wf_finding, finding_copy, finding_free)

static void
add_finding (WfFindings *findings, WfFinding finding)
{
    g_ptr_array_add (findings->items, g_memdup2 (&finding, sizeof finding));
}

void
wf_report (WfFindings *findings, WfRule rule, WfWhere where, const char *format, ...)
{
    va_list arguments;

    if (findings == NULL)
        return;
    va_start (arguments, format);
    add_finding (findings, (WfFinding){ rule, wf_rules[rule].severity, where,
                                        format_message (where, format, arguments) });
    va_end (arguments);
}

void
wf_findings_add (WfFindings *findings, const WfFinding *finding)
{
    g_ptr_array_add (findings->items, finding_copy (finding));
}

void
wf_findings_keep_band (WfFindings *findings, guint band)
{
    for (guint i = findings->items->len; i-- > 0;) {
        const WfFinding *finding = g_ptr_array_index (findings->items, i);

        if (finding->where.band >= 0 && finding->where.band != (int) band)
            g_ptr_array_remove_index (findings->items, i);
    }
}

void
wf_findings_add_error (WfFindings *findings, const GError *error)
{
    WfErrorPrivate details = { WF_RULE_FILE, WF_NOWHERE };

    if (error->domain == WF_ERROR)
        details = *wf_error_get_private (error);
    else if (error->domain == G_OPTION_ERROR)
        details.rule = WF_RULE_OPTION_CONFLICT;
    /* Other libraries raise errors in this domain with only a code. */
    if (error->domain == WF_ERROR && details.rule == WF_RULE_FILE && error->code != WF_ERROR_FILE)
        details.rule = error->code == WF_ERROR_UNSUPPORTED ? WF_RULE_UNSUPPORTED : WF_RULE_VALUE;
    add_finding (findings, (WfFinding){ details.rule, WF_SEVERITY_ERROR, details.where,
                                        g_utf8_make_valid (error->message, -1) });
}

void
wf_findings_waive (WfFindings *findings, WfRule rule, const char *reason)
{
    for (guint i = 0; i < findings->items->len; i++) {
        WfFinding *finding = g_ptr_array_index (findings->items, i);
        g_autofree char *message = NULL;

        if (finding->rule != rule || finding->severity != WF_SEVERITY_WARNING)
            continue;
        message = finding->message;
        finding->severity = WF_SEVERITY_NOTE;
        finding->message = flatten (g_strdup_printf (_ ("%s (waived: %s)"), message, reason));
    }
}

const char *
wf_severity_get_name (WfSeverity severity)
{
    static const char *const names[] = { "note", "warning", "error" };

    g_return_val_if_fail (severity < G_N_ELEMENTS (names), NULL);
    return names[severity];
}

WfFindings *
wf_findings_new (void)
{
    WfFindings *findings = g_new0 (WfFindings, 1);

    findings->items = g_ptr_array_new_with_free_func ((GDestroyNotify) finding_free);
    return findings;
}

void
wf_findings_free (WfFindings *findings)
{
    if (findings == NULL || !wf_let_go (&findings->holds))
        return;
    g_ptr_array_unref (findings->items);
    g_free (findings);
}

WF_DEFINE_HELD_TYPE (WfFindings, wf_findings)

guint
wf_findings_get_length (const WfFindings *findings)
{
    return findings->items->len;
}

const WfFinding *
wf_findings_get (const WfFindings *findings, guint index)
{
    g_return_val_if_fail (index < findings->items->len, NULL);
    return g_ptr_array_index (findings->items, index);
}

guint
wf_findings_count (const WfFindings *findings, WfSeverity severity)
{
    guint count = 0;

    for (guint i = 0; i < findings->items->len; i++) {
        const WfFinding *finding = g_ptr_array_index (findings->items, i);

        count += finding->severity == severity;
    }
    return count;
}

const char *
wf_finding_get_rule (const WfFinding *finding)
{
    return wf_rules[finding->rule].id;
}

WfSeverity
wf_finding_get_severity (const WfFinding *finding)
{
    return finding->severity;
}

const char *
wf_finding_get_message (const WfFinding *finding)
{
    return finding->message;
}

guint
wf_finding_get_line (const WfFinding *finding)
{
    return finding->where.line;
}

int
wf_finding_get_address (const WfFinding *finding)
{
    return finding->where.address;
}

int
wf_finding_get_band (const WfFinding *finding)
{
    return finding->where.band;
}

const char *
wf_finding_get_lut (const WfFinding *finding)
{
    return finding->where.lut;
}

int
wf_finding_get_group (const WfFinding *finding)
{
    return finding->where.group;
}

char *
wf_finding_to_string (const WfFinding *finding, const char *path)
{
    return flatten (g_strdup_printf (
        "%s%s: %s: %s [%s]", path,
        finding->where.line > 0 ? wf_text (":%u", finding->where.line).text : "",
        wf_severity_get_name (finding->severity), finding->message, wf_finding_get_rule (finding)));
}
