/* Rules on the temperatures of the bands. */
#include "analysis/check.h"

#include <glib/gi18n-lib.h>

/* No panel works beyond these, so a band out there can only be reached by forcing the temperature.
 */
#define HOTTEST_REAL (60 * WF_DEGREE)
#define COLDEST_REAL (-40 * WF_DEGREE)

typedef struct {
    int coldest, hottest;
    int display_mode;
} Range;

static gboolean
is_fallback (const WfBand *band)
{
    return wf_controller_has_fallback (band->set->controller) && wf_band_get_slot (band) == 0;
}

static Range
range_of (const WfBand *band)
{
    Range range = { .display_mode = wf_band_get_display_mode (band) };

    if (is_fallback (band))
        return (Range){ WF_COLDEST, WF_HOTTEST, range.display_mode };
    wf_band_get_range (band, &range.coldest, &range.hottest);
    range.coldest = MAX (range.coldest, WF_COLDEST);
    range.hottest = MIN (range.hottest, WF_HOTTEST);
    return range;
}

static gboolean
is_special (Range range)
{
    return range.coldest > HOTTEST_REAL || range.hottest < COLDEST_REAL;
}

static WfText
degrees (int temperature)
{
    return wf_unit_text (WF_UNIT_TEMPERATURE, temperature);
}

/* The first reading from `from` on that no band of `ranges` covers. */
static int
skip_covered (const Range *ranges, guint n_ranges, int display_mode, int from, int step)
{
    for (int before = G_MININT; before != from;) {
        before = from;
        for (guint i = 0; i < n_ranges; i++) {
            if (ranges[i].display_mode == display_mode && ranges[i].coldest <= from &&
                from <= ranges[i].hottest)
                from = ranges[i].hottest + step;
        }
    }
    return from;
}

static gboolean
repeats_previous (const WfSet *set, guint index)
{
    const WfBand *band = wf_set_get_band (set, index);
    const WfBand *previous = index > 0 ? wf_set_get_band (set, index - 1) : NULL;
    gboolean same = previous != NULL && previous->mode == band->mode;

    for (guint lane = 0; same && lane < band->mode->n_lanes; lane++)
        same = wf_lut_equal (&band->luts[lane], &previous->luts[lane]);
    return same;
}

static void
check_overlap (const WfSet *set, const Range *ranges, guint index, WfFindings *findings)
{
    for (guint other = 0; other < index; other++) {
        const Range common = { MAX (ranges[index].coldest, ranges[other].coldest),
                               MIN (ranges[index].hottest, ranges[other].hottest), 0 };

        if (ranges[other].display_mode != ranges[index].display_mode ||
            common.coldest > common.hottest || is_special (common) ||
            is_fallback (wf_set_get_band (set, other)))
            continue;
        wf_report (
            findings, WF_RULE_BAND_OVERLAP, wf_band_where (wf_set_get_band (set, index), -1, -1),
            _ ("it overlaps band %u from %s to %s °C, where the chip takes this one, the later; "
               "make the ranges meet, unless that is meant"),
            other, degrees (common.coldest - set->controller->temperature_step).text,
            degrees (common.hottest).text);
        return;
    }
}

static void
check_band (const WfSet *set, const Range *ranges, guint index, WfFindings *findings)
{
    const WfBand *band = wf_set_get_band (set, index);
    const gboolean last_wins = set->controller->choice == WF_CHOOSE_LAST_MATCH;
    const Range *range = &ranges[index];
    const int first_own =
        !last_wins ? range->coldest
                   : skip_covered (range + 1, set->bands->len - index - 1, range->display_mode,
                                   range->coldest, set->controller->temperature_step);
    g_autofree char *described = NULL;

    /* A flash always has all its bands, so spare ones repeat the last. */
    if (first_own > range->hottest && set->controller->choice == WF_CHOOSE_FIRST_BELOW &&
        repeats_previous (set, index))
        return;
    if (first_own > range->hottest) {
        wf_report (
            findings, WF_RULE_BAND_UNREACHABLE, wf_band_where (band, -1, -1),
            /* Translators: %s is "its range is empty" or "later bands cover all its range". */
            _ ("no temperature selects it, as %s, so it never plays; widen its range, or "
               "remove it"),
            range->coldest > range->hottest ? _ ("its range is empty")
                                            : _ ("later bands cover all its range"));
    } else if (is_special (*range) && !repeats_previous (set, index)) {
        described = wf_band_describe_range (band);
        wf_report (
            findings, WF_RULE_BAND_SPECIAL, wf_band_where (band, -1, -1),
            _ ("no panel works at %s °C; makers keep a fast or grey waveform in such a band, and "
               "select it by forcing the temperature"),
            described);
    }
    if (last_wins)
        check_overlap (set, ranges, index, findings);
}

/* Without a panel, only the gaps between bands can be known. */
static Range
range_to_cover (const WfSet *set, const Range *ranges, int display_mode)
{
    Range wanted = { WF_HOTTEST, WF_COLDEST, display_mode };

    for (guint i = 0; i < set->bands->len; i++) {
        if (ranges[i].display_mode != display_mode || is_special (ranges[i]) ||
            ranges[i].coldest > ranges[i].hottest)
            continue;
        wanted.coldest =
            set->panel != NULL ? set->panel->coldest : MIN (wanted.coldest, ranges[i].coldest);
        wanted.hottest =
            set->panel != NULL ? set->panel->hottest : MAX (wanted.hottest, ranges[i].hottest);
    }
    if (set->panel != NULL && display_mode == wf_set_get_lowest_display_mode (set))
        return (Range){ set->panel->coldest, set->panel->hottest, display_mode };
    return wanted;
}

static void
check_gaps (const WfSet *set, const Range *ranges, int display_mode, WfFindings *findings)
{
    const int step = set->controller->temperature_step;
    const Range wanted = range_to_cover (set, ranges, display_mode);
    int from = wanted.coldest;

    while ((from = skip_covered (ranges, set->bands->len, display_mode, from, step)) <=
           wanted.hottest) {
        int to = wanted.hottest;

        for (guint i = 0; i < set->bands->len; i++) {
            if (ranges[i].display_mode == display_mode && ranges[i].coldest > from &&
                ranges[i].coldest <= ranges[i].hottest)
                to = MIN (to, ranges[i].coldest - step);
        }
        wf_report (
            findings, WF_RULE_BAND_GAP, WF_AT_LINE (set->source.line),
            _ ("no band of display mode %d covers %s to %s °C, where the panel would not refresh; "
               "widen a band, or add one"),
            display_mode, degrees (from == wanted.coldest ? from : from - step).text,
            degrees (to).text);
        from = to + step;
    }
}

static void
check_last_band (const WfSet *set, WfFindings *findings)
{
    const WfBand *last = wf_set_get_band (set, set->bands->len - 1);

    if (set->panel != NULL && last->limit < set->panel->hottest)
        wf_report (
            findings, WF_RULE_BAND_GAP, wf_band_where (last, -1, -1),
            _ ("the last band ends at %s °C but the %s works up to %s °C, where the chip would "
               "still "
               "play this band and may overdrive the ink; add a band, or leave the boundary out"),
            degrees (last->limit).text, set->panel->id, degrees (set->panel->hottest).text);
}

void
wf_check_ranges (const WfSet *set, WfFindings *findings)
{
    g_autoptr (GError) error = NULL;
    Range ranges[WF_MAX_BANDS] = { { 0 } };

    if (set->bands->len == 0)
        return;
    if (!wf_set_verify_band_order (set, &error)) {
        wf_findings_add_error (findings, error);
        return;
    }
    for (guint i = 0; i < set->bands->len; i++)
        ranges[i] = range_of (wf_set_get_band (set, i));
    for (guint i = 0; i < set->bands->len; i++)
        check_band (set, ranges, i, findings);
    if (set->controller->choice != WF_CHOOSE_LAST_MATCH)
        check_last_band (set, findings);
    for (int mode = 1; set->controller->choice == WF_CHOOSE_LAST_MATCH && mode <= 2; mode++)
        check_gaps (set, ranges, mode, findings);
}
