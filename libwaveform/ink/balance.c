/* Trying each repair on a copy of a band, and keeping the smallest that passes the checks. */
#include "balance.h"
#include "simulation.h"

/* A repair costs the frames that it changes or adds. These put its other faults in that unit. */
#define COST_OF_FRAME_OWED 4
#define COST_OF_LIGHTNESS_LOST 1000
#define COST_OF_BLIND_CHANGE 1e6
#define UNSEEN_LIGHTNESS 0.5

typedef enum {
    ROOM_AS_IS,
    ROOM_WITHOUT_DEAD_GROUPS,
    ROOM_REPACKED,
    N_ROOMS,
} Room;

typedef struct {
    WfLutMask common;
    int temperature;
    WfFindings *findings;     /* of the band as it was */
    WfSimulation *simulation; /* likewise; NULL for colour LUTs */
    WfRepair best;
    double cost, loss;
    GError *reason; /* why the plainest repair failed */
} Search;

static guint
count_warnings (const WfFindings *findings, const char *rule)
{
    guint count = 0;

    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        count += wf_finding_get_severity (finding) >= WF_SEVERITY_WARNING &&
                 g_str_equal (wf_finding_get_rule (finding), rule);
    }
    return count;
}

/* A LUT that never plays, or that all bands share, cannot follow the others. */
static gboolean
is_unavoidable (const Search *search, const WfBand *band, const char *rule)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if ((search->common >> lut & 1) != 0 && wf_lut_keeps_time (band, lut) &&
            g_str_equal (rule, "unequal-length"))
            return TRUE;
    }
    return g_str_equal (rule, "unused-lut");
}

static gboolean
passes_checks (const Search *search, const WfSet *tried, GError **error)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();

    wf_set_check (tried, findings);
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);
        const char *rule = wf_finding_get_rule (finding);
        const guint before =
            g_str_has_prefix (rule, "dc-") ? 0 : count_warnings (search->findings, rule);

        if (count_warnings (findings, rule) > before &&
            !is_unavoidable (search, wf_set_get_band (tried, 0), rule))
            return wf_ink_fail (error, WF_INK_ERROR_NO_ROOM, 0,
                                _ ("each repair that fits would leave a warning %s"), rule);
    }
    return TRUE;
}

static double
frames_owed (const WfSet *tried)
{
    const WfLedger ledger = wf_ledger_read (tried, 0);
    double owed = 0;

    for (guint i = 0; ledger.frame > 0 && i < ledger.n_debts; i++)
        owed += fabs (ledger.debts[i].net) / ledger.frame;
    return owed;
}

static double
lightness_lost (const Search *search, const WfSet *tried)
{
    g_autoptr (WfSimulation) after =
        search->simulation != NULL ? wf_simulation_new (tried, 0, NULL, search->temperature, NULL)
                                   : NULL;

    return after != NULL ? wf_simulation_compare (search->simulation, after) : 0;
}

static void
try_repair (Search *search, const WfSet *single, const WfRepair *repair)
{
    g_autoptr (WfSet) tried = wf_set_copy (single);
    GError **reason = search->reason == NULL ? &search->reason : NULL;
    double cost = wf_repair_apply (repair, tried, 0, search->common, reason);
    double loss;

    if (cost < 0 || cost >= search->cost)
        return;
    loss = lightness_lost (search, tried);
    cost += COST_OF_FRAME_OWED * frames_owed (tried) +
            COST_OF_LIGHTNESS_LOST * MAX (loss - UNSEEN_LIGHTNESS, 0);
    /* With no model to ask, only a change ahead of all drive is known to be harmless. */
    if (search->simulation == NULL &&
        (repair->frames != 0 || repair->reach > WF_REACH_LEADING_REST))
        cost += COST_OF_BLIND_CHANGE;
    if (cost < search->cost - 1e-6 && passes_checks (search, tried, reason)) {
        search->best = *repair;
        search->cost = cost;
        search->loss = loss;
    }
}

static void
try_repairs (Search *search, const WfSet *single, gboolean keeps_groups)
{
    g_autoptr (GArray) repairs = g_array_new (FALSE, FALSE, sizeof (WfRepair));

    for (WfReach reach = 0; reach < WF_N_REACHES; reach++) {
        g_array_append_vals (repairs, &(WfRepair){ reach, FALSE, keeps_groups }, 1);
        g_array_append_vals (repairs, &(WfRepair){ reach, TRUE, keeps_groups }, 1);
    }
    if (!keeps_groups)
        wf_list_retimings (single, 0, repairs);
    for (guint i = 0; i < repairs->len; i++)
        try_repair (search, single, &g_array_index (repairs, WfRepair, i));
}

static gboolean
make_room (WfSet *set, guint index, Room room, WfLutMask common)
{
    if (room == ROOM_WITHOUT_DEAD_GROUPS)
        return wf_drop_dead_groups (wf_set_get_band (set, index), common);
    return room == ROOM_AS_IS || wf_repack_band (set, index, common);
}

/* Gives the first room in which a repair is found, or N_ROOMS. */
static Room
search_rooms (Search *search, WfSet *single)
{
    for (Room room = 0; room < N_ROOMS; room++) {
        if (!make_room (single, 0, room, search->common))
            continue;
        try_repairs (search, single, FALSE);
        if (isinf (search->cost))
            try_repairs (search, single, TRUE);
        if (!isinf (search->cost))
            return room;
    }
    return N_ROOMS;
}

static void
add_remarks (GString *remarks, const Search *search, guint index, Room room)
{
    if (room == ROOM_WITHOUT_DEAD_GROUPS)
        g_string_append_printf (
            remarks, _ ("band %u: groups that never played were removed, to make room\n"), index);
    if (room == ROOM_REPACKED)
        g_string_append_printf (remarks,
                                _ ("band %u: its groups were repacked to make room, which drops "
                                   "their comments and any that never played\n"),
                                index);
    if (search->loss > UNSEEN_LIGHTNESS)
        g_string_append_printf (remarks,
                                _ ("band %u: on the ink model (comparative) a pixel now ends up to "
                                   "%s L* from where it did; try it before you rely on it\n"),
                                index, wf_fixed (search->loss, 1).text);
}

/* A mask of group numbers would point at other groups once any has moved. */
static gboolean
may_move_groups (const WfBand *band, GError **error)
{
    int mask = 0;

    return !wf_band_get_setting (band, "kw-groups", &mask) || mask == 0 ||
           wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                        _ ("kw-groups picks groups by their number, so none can be added or moved; "
                           "clear it first"));
}

gboolean
wf_balance_band (WfSet *set, guint index, GString *remarks, GError **error)
{
    const int temperature = wf_band_get_usual_temperature (wf_set_get_band (set, index));
    g_autoptr (WfSet) single = wf_set_extract_band (set, index);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSimulation) simulation = NULL;
    g_autoptr (GError) reason = NULL;
    Search search = { wf_find_common_luts (set, index), temperature, findings, .cost = INFINITY };
    Room needed;

    wf_set_check (single, findings);
    if (!wf_findings_have_dc_warning (findings, 0))
        return TRUE;
    if (!may_move_groups (wf_set_get_band (set, index), error))
        return FALSE;
    simulation = wf_simulation_new (single, 0, NULL, temperature, NULL);
    search.simulation = simulation;
    needed = search_rooms (&search, single);
    reason = search.reason;
    if (needed == N_ROOMS)
        return wf_ink_fail (error, WF_INK_ERROR_NO_ROOM, 0, "%s", reason->message);
    for (Room room = 0; room <= needed; room++)
        make_room (set, index, room, search.common);
    if (remarks != NULL)
        add_remarks (remarks, &search, index, needed);
    return wf_repair_apply (&search.best, set, index, search.common, error) >= 0;
}

/* What is left alone though it may not be balanced: a waived rule, or an unknown voltage. */
static void
add_unjudged (GString *report, const WfFindings *findings, int band)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);
        const char *rule = wf_finding_get_rule (finding);

        if ((band < 0 || wf_finding_get_band (finding) == band) &&
            (g_str_equal (rule, "balance-unknown") ||
             (g_str_has_prefix (rule, "dc-") &&
              wf_finding_get_severity (finding) == WF_SEVERITY_NOTE)))
            g_string_append_printf (report, _ ("Left alone: %s\n"),
                                    wf_finding_get_message (finding));
    }
}

static char *
describe (const WfSet *before, const WfSet *after, const WfFindings *findings, int band,
          const GString *remarks)
{
    g_autofree char *diff = NULL;
    const gboolean same = wf_set_diff (before, after, &diff) == WF_LIKENESS_SAME;
    GString *report =
        g_string_new (same ? _ ("There is no DC warning, so nothing changes.\n") : diff);

    g_string_append (report, remarks->str);
    add_unjudged (report, findings, band);
    return g_string_free (report, FALSE);
}

WfSet *
wf_set_balance (const WfSet *set, int band, char **report, GError **error)
{
    g_autoptr (WfSet) result = wf_set_copy (set);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GString) remarks = g_string_new (NULL);
    g_autoptr (GString) failures = g_string_new (NULL);

    if (!wf_require_band (set, MAX (band, 0), error))
        return NULL;
    wf_set_check (set, findings);
    for (guint i = 0; i < wf_set_get_n_bands (set); i++) {
        g_autoptr (GError) failure = NULL;

        if ((band < 0 || band == (int) i) && wf_findings_have_dc_warning (findings, i) &&
            !wf_balance_band (result, i, remarks, &failure))
            g_string_append_printf (failures, _ ("%sband %u cannot be balanced: %s"),
                                    failures->len > 0 ? "; " : "", i, failure->message);
    }
    if (failures->len > 0) {
        wf_ink_error_set (error, WF_INK_ERROR_NO_ROOM, 0, "%s", failures->str);
        return NULL;
    }
    if (report != NULL)
        *report = describe (set, result, findings, band, remarks);
    return g_steal_pointer (&result);
}
