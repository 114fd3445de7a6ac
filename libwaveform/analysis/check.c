#include "analysis/check.h"

static void
check_set (const WfSet *set, GBytes *dump, WfFindings *findings)
{
    wf_check_ranges (set, findings);
    for (guint i = 0; i < set->bands->len; i++) {
        g_autoptr (WfTimeline) timeline = wf_timeline_new (wf_set_get_band (set, i));

        wf_check_settings (timeline, findings);
        wf_check_luts (timeline, findings);
        wf_check_balance (timeline, findings);
        wf_check_registers (timeline->band, findings);
    }
    wf_check_image (set, dump, findings);
    wf_set_apply_waivers (set, findings);
}

void
wf_set_check (const WfSet *set, WfFindings *findings)
{
    check_set (set, NULL, findings);
}

void
wf_set_check_over (const WfSet *set, GBytes *dump, WfFindings *findings)
{
    g_return_if_fail (dump != NULL);
    check_set (set, dump, findings);
}
