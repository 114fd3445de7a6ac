/* What is wrong with a set. docs/rules.md lists the rules. */
#pragma once

#include "waveform/findings.h"

G_BEGIN_DECLS

/**
 * WfPolicy:
 * @WF_POLICY_DEFAULT: differential where the LUTs are transitions, and absolute elsewhere
 * @WF_POLICY_DIFFERENTIAL: each hold nets zero, and so do the two changes together
 * @WF_POLICY_ABSOLUTE: every LUT in use nets zero
 *
 * What DC balance asks of a set.
 */
typedef enum {
    WF_POLICY_DEFAULT,
    WF_POLICY_DIFFERENTIAL,
    WF_POLICY_ABSOLUTE,
} WfPolicy;

/**
 * wf_policy_get_name:
 * @policy: a policy
 *
 * Gives "differential" or "absolute"; %NULL for the default.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_policy_get_name (WfPolicy policy);

/**
 * wf_policy_find:
 * @name: see wf_policy_get_name()
 *
 * Gives the policy of this name; else %WF_POLICY_DEFAULT and an error.
 *
 * Returns: the policy
 */
WF_API WfPolicy wf_policy_find (const char *name, GError **error);

/**
 * wf_set_get_policy:
 *
 * Gives the policy that the set states.
 *
 * Returns: the policy
 */
WF_API WfPolicy wf_set_get_policy (const WfSet *set);

/**
 * wf_set_set_policy:
 * @policy: a policy
 *
 * States what DC balance asks of the set.
 */
WF_API void wf_set_set_policy (WfSet *set, WfPolicy policy);

/**
 * wf_set_get_tolerance:
 *
 * Gives the imbalance allowed, in frames at the band's highest rail.
 *
 * Returns: the tolerance
 */
WF_API double wf_set_get_tolerance (const WfSet *set);

/**
 * wf_set_set_tolerance:
 * @frames: a count of frames
 *
 * Takes 0 to 100000 frames, or a negative number for the default of 2.
 */
WF_API void wf_set_set_tolerance (WfSet *set, double frames);

/**
 * wf_set_get_waiver:
 * @rule: a rule's id
 *
 * Gives the reason for which the set waives @rule.
 *
 * Returns: (nullable): the waiver
 */
WF_API const char *wf_set_get_waiver (const WfSet *set, const char *rule);

/**
 * wf_set_waive:
 * @rule: a rule's id
 * @reason: (nullable): why the rule's warnings are to be notes; %NULL to take that back
 *
 * Turns a rule's warnings into notes, for a reason that the set keeps.
 *
 * Returns: %FALSE if there is no such rule, or its findings are errors
 */
WF_API gboolean wf_set_waive (WfSet *set, const char *rule, const char *reason, GError **error);

/**
 * wf_rule_get_nth:
 * @index: counts from 0
 * @severity: (out) (optional): the usual severity of its findings
 *
 * Gives a rule's id; %NULL past the last.
 *
 * Returns: (nullable): the id
 */
WF_API const char *wf_rule_get_nth (guint index, WfSeverity *severity);

/**
 * wf_set_check:
 * @findings: gains what is found; the set's waivers then apply to all that it holds
 *
 * Applies every rule to the set.
 *
 * To judge by another policy or tolerance, set them on a copy.
 */
WF_API void wf_set_check (const WfSet *set, WfFindings *findings);

/**
 * wf_set_check_over:
 * @dump: the raw image that the chip holds now
 * @findings: gains what is found
 *
 * As wf_set_check(), and also finds whether the set's image can be programmed over @dump.
 */
WF_API void wf_set_check_over (const WfSet *set, GBytes *dump, WfFindings *findings);

/**
 * wf_set_erase_trim:
 *
 * Leaves erased the bytes that a chip's maker wrote for that one chip.
 */
WF_API void wf_set_erase_trim (WfSet *set);

G_END_DECLS
