/* A band's net impulses, as its policy counts them. */
#include "balance.h"

static gboolean
read_net (const WfBand *band, guint lut, double *net)
{
    double volt_frames;
    double volt_seconds;

    if (!wf_band_get_net_impulse (band, lut, &volt_frames, &volt_seconds))
        return FALSE;
    *net += isnan (volt_seconds) ? volt_frames : volt_seconds * 1000;
    return TRUE;
}

static void
add_debt (WfLedger *ledger, const WfSet *set, const WfBand *band, WfDebt debt, const char *rule)
{
    if (wf_set_get_waiver (set, rule) == NULL && read_net (band, debt.lut, &debt.net) &&
        (debt.partner < 0 || read_net (band, debt.partner, &debt.net)))
        ledger->debts[ledger->n_debts++] = debt;
}

static double
frame_impulse (const WfBand *band, guint source)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);
    const double frames = (double) MAX (wf_timeline_get_frames (timeline), 1);
    double up;
    double down;

    wf_find_level (band, source, 1, &up);
    wf_find_level (band, source, -1, &down);
    return MAX (up, -down) * wf_timeline_get_time (timeline, frames) / frames;
}

WfLedger
wf_ledger_read (const WfSet *set, guint band)
{
    const WfBand *read = wf_set_get_band (set, band);
    WfLedger ledger = { 0 };
    int change = -1;

    for (guint lut = 0; lut < wf_band_get_n_luts (read); lut++) {
        const char *from;
        const char *to = wf_band_get_lut_ink (read, lut, &from);

        if (wf_band_get_lut_role (read, lut) != WF_LUT_SOURCE)
            continue;
        if (ledger.frame == 0)
            ledger.frame = frame_impulse (read, lut);
        if (from == NULL || wf_set_get_policy (set) == WF_POLICY_ABSOLUTE) {
            if (wf_band_get_lut_frames (read, lut) > 0)
                add_debt (&ledger, set, read, (WfDebt){ lut, -1 }, "dc-net");
        } else if (g_str_equal (from, to)) {
            add_debt (&ledger, set, read, (WfDebt){ lut, -1 }, "dc-hold");
        } else if (change >= 0) {
            add_debt (&ledger, set, read, (WfDebt){ change, (int) lut }, "dc-loop");
        } else {
            change = (int) lut;
        }
    }
    ledger.allowed = (wf_set_get_tolerance (set) + 1e-9) * ledger.frame;
    return ledger;
}

gboolean
wf_ledger_is_settled (const WfLedger *ledger)
{
    for (guint i = 0; i < ledger->n_debts; i++) {
        if (fabs (ledger->debts[i].net) > ledger->allowed)
            return FALSE;
    }
    return TRUE;
}

double
wf_frame_period (const WfTimeline *timeline, guint64 frame)
{
    return wf_timeline_get_time (timeline, (double) frame + 1) -
           wf_timeline_get_time (timeline, (double) frame);
}

double
wf_debt_effect (const WfDebt *debt, const WfBand *band, const WfTimeline *timeline, guint lut,
                guint group, guint phase)
{
    const guint level = wf_group_get_level (wf_band_get_group (band, lut, group), phase);
    double share = lut == debt->lut || (int) lut == debt->partner;
    int millivolts;
    guint64 start;
    guint64 end;

    if (wf_band_get_lut_role (band, lut) == WF_LUT_VCOM)
        share = debt->partner >= 0 ? -2 : -1;
    if (share == 0 || !wf_band_get_level_millivolts (band, lut, level, &millivolts) ||
        !wf_timeline_get_group_span (timeline, lut, group, &start, &end))
        return 0;
    return share * millivolts / 1000 * (double) wf_phase_passes (band, lut, group, phase) *
           wf_frame_period (timeline, start);
}

/* Bit 0 is set if the pixel is driven towards white in those frames, and bit 1 towards black. */
static guint
directions (const WfTimeline *timeline, guint lut, guint64 from, guint64 to)
{
    int lowest = 0;
    int highest = 0;

    if (from < to)
        wf_timeline_sample (timeline, lut, WF_SIGNAL_PIXEL, from, to, &lowest, &highest);
    return (lowest < 0 ? 1U : 0) | (highest > 0 ? 2U : 0);
}

/* Both of these search by halves, as a band may have millions of phases. */
guint64
wf_first_drive (const WfTimeline *timeline, guint lut, guint64 from)
{
    guint64 high = wf_timeline_get_frames (timeline);

    while (from < high) {
        const guint64 middle = from + (high - from) / 2;

        if (directions (timeline, lut, from, middle + 1) != 0)
            high = middle;
        else
            from = middle + 1;
    }
    return from;
}

guint64
wf_final_drive (const WfTimeline *timeline, guint lut)
{
    const guint64 frames = wf_timeline_get_frames (timeline);
    guint64 low = 0;
    guint64 high = frames;

    while (low < high) {
        const guint64 middle = low + (high - low) / 2;

        if (directions (timeline, lut, middle, frames) == 3)
            low = middle + 1;
        else
            high = middle;
    }
    return wf_first_drive (timeline, lut, low);
}

gboolean
wf_findings_have_dc_warning (const WfFindings *findings, guint band)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        if (wf_finding_get_band (finding) == (int) band &&
            wf_finding_get_severity (finding) == WF_SEVERITY_WARNING &&
            g_str_has_prefix (wf_finding_get_rule (finding), "dc-"))
            return TRUE;
    }
    return FALSE;
}

gboolean
wf_band_has_dc_warning (const WfSet *set, guint band)
{
    g_autoptr (WfSet) single = wf_set_extract_band (set, band);
    g_autoptr (WfFindings) findings = wf_findings_new ();

    wf_set_check (single, findings);
    return wf_findings_have_dc_warning (findings, 0);
}
