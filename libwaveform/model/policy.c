/* How a set asks to be judged: its balance policy, its tolerance and its waivers. */
#include "model/model.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define DEFAULT_TOLERANCE 2

static const char *const policy_names[] = {
    [WF_POLICY_DIFFERENTIAL] = "differential",
    [WF_POLICY_ABSOLUTE] = "absolute",
};

const char *
wf_policy_get_name (WfPolicy policy)
{
    g_return_val_if_fail (policy < G_N_ELEMENTS (policy_names), NULL);
    return policy_names[policy];
}

WfPolicy
wf_policy_find (const char *name, GError **error)
{
    for (WfPolicy policy = WF_POLICY_DIFFERENTIAL; policy < G_N_ELEMENTS (policy_names); policy++) {
        if (g_ascii_strcasecmp (policy_names[policy], name) == 0)
            return policy;
    }
    wf_error_set (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                  _ ("there is no policy \"%s\"; the policies are differential and absolute"),
                  name);
    return WF_POLICY_DEFAULT;
}

WfPolicy
wf_set_get_policy (const WfSet *set)
{
    return set->policy;
}

void
wf_set_set_policy (WfSet *set, WfPolicy policy)
{
    g_return_if_fail (policy < G_N_ELEMENTS (policy_names));
    set->policy = policy;
}

double
wf_set_get_tolerance (const WfSet *set)
{
    return set->tolerance >= 0 ? (double) set->tolerance / WF_MILLION : DEFAULT_TOLERANCE;
}

void
wf_set_set_tolerance (WfSet *set, double frames)
{
    g_return_if_fail (frames <= WF_MAX_TOLERANCE);
    set->tolerance = frames >= 0 ? llround (frames * WF_MILLION) : WF_UNSTATED;
}

static int
find_rule (const char *id)
{
    for (int rule = 0; rule < WF_N_RULES; rule++) {
        if (g_ascii_strcasecmp (wf_rules[rule].id, id) == 0)
            return rule;
    }
    return -1;
}

const char *
wf_rule_get_nth (guint index, WfSeverity *severity)
{
    if (index >= WF_N_RULES)
        return NULL;
    if (severity != NULL)
        *severity = wf_rules[index].severity;
    return wf_rules[index].id;
}

WfWaiver *
wf_set_find_waiver (const WfSet *set, const char *rule)
{
    for (guint i = 0; i < set->n_waivers; i++) {
        if (g_ascii_strcasecmp (wf_rules[set->waivers[i].rule].id, rule) == 0)
            return &set->waivers[i];
    }
    return NULL;
}

const char *
wf_set_get_waiver (const WfSet *set, const char *rule)
{
    const WfWaiver *waiver = wf_set_find_waiver (set, rule);

    return waiver != NULL ? waiver->reason : NULL;
}

static void
remove_waiver (WfSet *set, WfWaiver *waiver)
{
    g_free (waiver->reason);
    wf_source_clear (&waiver->source);
    set->n_waivers--;
    memmove (waiver, waiver + 1, (set->waivers + set->n_waivers - waiver) * sizeof *waiver);
}

gboolean
wf_set_waive (WfSet *set, const char *rule, const char *reason, GError **error)
{
    const int found = find_rule (rule);
    g_autofree char *text =
        reason != NULL ? g_strstrip (wf_text_make_printable (reason, strlen (reason))) : NULL;
    WfWaiver *waiver = wf_set_find_waiver (set, rule);

    if (found < 0)
        return wf_fail (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                        _ ("there is no rule \"%s\"; a finding ends with its rule, in brackets"),
                        rule);
    if (wf_rules[found].severity == WF_SEVERITY_ERROR)
        return wf_fail (error, WF_RULE_VALUE, WF_NOWHERE,
                        _ ("%s is an error, and only warnings can be waived"), rule);
    if (text != NULL && *text == '\0')
        return wf_fail (error, WF_RULE_VALUE, WF_NOWHERE, _ ("say why %s is waived"), rule);
    if (text == NULL) {
        if (waiver != NULL)
            remove_waiver (set, waiver);
        return TRUE;
    }
    if (waiver == NULL) {
        set->waivers = g_renew (WfWaiver, set->waivers, set->n_waivers + 1);
        waiver = &set->waivers[set->n_waivers++];
        *waiver = (WfWaiver){ found, NULL, { 0 } };
    }
    g_free (waiver->reason);
    waiver->reason = g_steal_pointer (&text);
    return TRUE;
}

void
wf_set_apply_waivers (const WfSet *set, WfFindings *findings)
{
    for (guint i = 0; findings != NULL && i < set->n_waivers; i++)
        wf_findings_waive (findings, set->waivers[i].rule, set->waivers[i].reason);
}

void
wf_set_copy_waivers (const WfSet *set, WfSet *copy)
{
    copy->waivers = g_memdup2 (set->waivers, set->n_waivers * sizeof (WfWaiver));
    for (guint i = 0; i < set->n_waivers; i++) {
        copy->waivers[i].reason = g_strdup (set->waivers[i].reason);
        copy->waivers[i].source = wf_source_copy (&set->waivers[i].source);
    }
}

void
wf_set_clear_waivers (WfSet *set)
{
    while (set->n_waivers > 0)
        remove_waiver (set, &set->waivers[set->n_waivers - 1]);
    g_clear_pointer (&set->waivers, g_free);
}
