/* What a trial is to do, and whether it may. */
#include "trial.h"

WfTrial *
wf_trial_new (const WfSet *set)
{
    WfTrial *trial = g_new0 (WfTrial, 1);

    trial->set = wf_set_copy (set);
    trial->pattern = wf_pattern_new (wf_pattern_get_nth_name (WF_PATTERN_GHOSTING), NULL);
    trial->repeat = 1;
    trial->band = -1;
    return trial;
}

void
wf_trial_free (WfTrial *trial)
{
    if (trial == NULL || !wf_let_go (&trial->holds))
        return;
    wf_set_free (trial->set);
    wf_pattern_unref (trial->pattern);
    wf_pattern_unref (trial->previous);
    g_free (trial);
}

WF_DEFINE_HELD_TYPE (WfTrial, wf_trial)

void
wf_trial_set_panel (WfTrial *trial, const WfPanel *panel)
{
    trial->panel = panel;
}

void
wf_trial_set_size (WfTrial *trial, guint width, guint height)
{
    trial->width = width;
    trial->height = height;
}

static void
replace_pattern (WfPattern **place, WfPattern *pattern)
{
    WfPattern *old = *place;

    *place = pattern != NULL ? wf_pattern_ref (pattern) : NULL;
    wf_pattern_unref (old);
}

void
wf_trial_set_pattern (WfTrial *trial, WfPattern *pattern)
{
    g_return_if_fail (pattern != NULL);
    replace_pattern (&trial->pattern, pattern);
}

void
wf_trial_set_previous (WfTrial *trial, WfPattern *pattern)
{
    replace_pattern (&trial->previous, pattern);
}

void
wf_trial_set_repeat (WfTrial *trial, guint times)
{
    trial->repeat = CLAMP (times, 1, G_MAXINT / 4);
}

void
wf_trial_set_stock (WfTrial *trial, gboolean stock)
{
    trial->stock = stock;
}

void
wf_trial_set_temperature (WfTrial *trial, int temperature)
{
    trial->has_temperature = TRUE;
    trial->temperature = temperature;
}

void
wf_trial_set_band (WfTrial *trial, int band)
{
    trial->band = band;
}

void
wf_trial_set_display_mode (WfTrial *trial, int display_mode)
{
    trial->display_mode = display_mode;
}

void
wf_trial_set_addressing (WfTrial *trial, WfAddressing addressing)
{
    trial->addressing = addressing;
}

void
wf_trial_set_muted_groups (WfTrial *trial, guint32 muted, guint32 soloed)
{
    trial->muted = muted;
    trial->soloed = soloed;
}

void
wf_trial_set_confirmed (WfTrial *trial, gboolean confirmed)
{
    trial->confirmed = confirmed;
}

void
wf_trial_set_timeout (WfTrial *trial, guint milliseconds)
{
    trial->timeout_ms = milliseconds;
}

static gboolean
has_known_luts (const WfTrial *trial)
{
    return wf_controller_get_evidence (wf_set_get_controller (trial->set), WF_TOPIC_LUTS, NULL) !=
           WF_EVIDENCE_UNKNOWN;
}

gboolean
wf_trial_is_stock (const WfTrial *trial)
{
    return trial->stock || !has_known_luts (trial);
}

gboolean
wf_trial_sends_band (const WfTrial *trial)
{
    return has_known_luts (trial) ? !trial->stock : wf_set_get_n_bands (trial->set) > 0;
}

static gboolean
take_panel (const WfTrial *trial, WfTarget *target, GError **error)
{
    const char *id = wf_panel_get_id (target->panel);

    wf_panel_get_size (target->panel, &target->width, &target->height);
    if (wf_panel_get_controller (target->panel) != target->controller)
        return wf_bridge_fail (
            error, INVALID, _ ("the set is for the %s, and the %s has the %s; retarget it first"),
            wf_controller_get_id (target->controller), id,
            wf_controller_get_id (wf_panel_get_controller (target->panel)));
    if (trial->width != 0 && (trial->width != target->width || trial->height != target->height))
        return wf_bridge_fail (error, INVALID,
                               _ ("the set is for the %s, which is %ux%u and not %ux%u; leave out "
                                  "the size, or take the panel's name out of the set"),
                               id, target->width, target->height, trial->width, trial->height);
    return TRUE;
}

gboolean
wf_trial_find_target (const WfTrial *trial, WfTarget *target, GError **error)
{
    if (!wf_target_init (target, wf_set_get_controller (trial->set), error))
        return FALSE;
    target->panel = trial->panel != NULL ? trial->panel : wf_set_get_panel (trial->set);
    if (target->panel != NULL)
        return take_panel (trial, target, error);
    target->width = trial->width;
    target->height = trial->height;
    if (target->width == 0 || target->height == 0)
        return wf_bridge_fail (error, INVALID,
                               _ ("the set names no panel; name one (--panel), or give the size of "
                                  "yours (--size WIDTHxHEIGHT)"));
    if (target->width > target->bus->max_width || target->height > target->bus->max_height)
        return wf_bridge_fail (error, INVALID,
                               _ ("the %s drives at most %ux%u pixels, not %ux%u; give the pixels "
                                  "along a gate line first, then the gate lines"),
                               target->bus->id, target->bus->max_width, target->bus->max_height,
                               target->width, target->height);
    return TRUE;
}

static gboolean
is_dc_warning (const WfFinding *finding)
{
    return wf_finding_get_severity (finding) == WF_SEVERITY_WARNING &&
           g_str_has_prefix (wf_finding_get_rule (finding), "dc-");
}

gboolean
wf_trial_check_set (const WfTrial *trial, const WfSet *set, int band, GError **error)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GString) imbalances = g_string_new (NULL);

    wf_set_check (set, findings);
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        if (wf_finding_get_severity (finding) == WF_SEVERITY_ERROR)
            return wf_bridge_fail (error, UNSAFE, _ ("a set with errors is not sent: %s"),
                                   wf_finding_get_message (finding));
        if (is_dc_warning (finding) && band >= 0 && wf_finding_get_band (finding) == band)
            g_string_append_printf (imbalances, "\n  %s [%s]", wf_finding_get_message (finding),
                                    wf_finding_get_rule (finding));
    }
    if (imbalances->len == 0 || trial->confirmed)
        return TRUE;
    wf_bridge_set_error (error, WF_BRIDGE_ERROR_UNCONFIRMED,
                         _ ("band %d is not DC-balanced, which can harm the panel, so it is "
                            "sent only if you confirm:%s"),
                         band, imbalances->str);
    wf_bridge_error_set_band (error, band);
    return FALSE;
}

static gboolean
verify_band (const WfTrial *trial, GError **error)
{
    const guint n_bands = wf_set_get_n_bands (trial->set);

    if (n_bands == 0)
        return wf_bridge_fail (
            error, UNSUPPORTED,
            _ ("the map of this image is not known, so no band can be taken from "
               "it; only the panel's own waveform can be played"));
    if (trial->band >= (int) n_bands)
        return wf_bridge_fail (error, INVALID,
                               _ ("there is no band %d; the set has %u, counted from 0"),
                               trial->band, n_bands);
    return wf_trial_check_set (trial, trial->set, -1, error);
}

gboolean
wf_trial_verify (const WfTrial *trial, GError **error)
{
    WfTarget target;

    if (!wf_trial_find_target (trial, &target, error))
        return FALSE;
    if (trial->temperature < -128 * WF_DEGREE || trial->temperature >= 128 * WF_DEGREE)
        return wf_bridge_fail (error, INVALID, _ ("a temperature is from -128 to 127 °C"));
    if (trial->stock && target.bus->stock_refusal != NULL)
        return wf_bridge_fail (error, UNSUPPORTED, _ ("the %s cannot play its own waveform: %s"),
                               target.bus->id, _ (target.bus->stock_refusal));
    return !wf_trial_sends_band (trial) || verify_band (trial, error);
}
