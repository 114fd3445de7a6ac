/* The temperatures of each band, and how a chip chooses among them. */
#include "model/model.h"

#include <glib/gi18n-lib.h>

static const WfBand *
band_at (const WfSet *set, guint index)
{
    return g_ptr_array_index (set->bands, index);
}

int
wf_band_get_display_mode (const WfBand *band)
{
    int mode = MAX (band->mode->display_mode, 1);

    wf_band_get_value (band, WF_SETTING_DISPLAY_MODE, &mode);
    return mode;
}

int
wf_set_get_lowest_display_mode (const WfSet *set)
{
    int lowest = set->bands->len > 0 ? G_MAXINT : 1;

    for (guint i = 0; i < set->bands->len; i++)
        lowest = MIN (lowest, wf_band_get_display_mode (band_at (set, i)));
    return lowest;
}

int
wf_band_get_above (const WfBand *band)
{
    const guint index = wf_band_get_index (band);
    const WfBand *previous = index > 0 ? band_at (band->set, index - 1) : NULL;

    if (band->above != WF_UNSTATED_BOUND)
        return band->above;
    if (previous == NULL || previous->limit == WF_OPEN_ABOVE ||
        wf_band_get_display_mode (previous) != wf_band_get_display_mode (band))
        return WF_COLDEST;
    return previous->limit;
}

/* The highest reading that passes the band's boundary. */
static int
last_reading (const WfBand *band)
{
    const WfController *controller = band->set->controller;

    if (band->limit == WF_OPEN_ABOVE || controller->choice != WF_CHOOSE_FIRST_BELOW)
        return band->limit;
    return band->limit - controller->temperature_step;
}

void
wf_band_get_range (const WfBand *band, int *coldest, int *hottest)
{
    const WfSet *set = band->set;
    const int step = set->controller->temperature_step;
    const guint index = wf_band_get_index (band);

    *hottest = last_reading (band);
    if (set->controller->choice == WF_CHOOSE_LAST_MATCH) {
        *coldest = wf_band_get_above (band) + step;
        return;
    }
    *coldest = WF_OPEN_BELOW;
    for (guint i = 0; i < index; i++)
        *coldest = MAX (*coldest, MIN (last_reading (band_at (set, i)), WF_HOTTEST) + step);
    if (index + 1 == set->bands->len)
        *hottest = WF_OPEN_ABOVE;
}

char *
wf_band_describe_range (const WfBand *band)
{
    const WfController *controller = band->set->controller;
    const gboolean below = controller->choice == WF_CHOOSE_FIRST_BELOW;
    const int step = controller->temperature_step;
    gboolean open_below;
    int coldest;
    int hottest;
    WfText low;
    WfText high;

    wf_band_get_range (band, &coldest, &hottest);
    open_below = coldest <= WF_COLDEST + step;
    if (coldest > MIN (hottest, WF_HOTTEST))
        /* Translators: a band's range of temperatures, if it is empty. */
        return g_strdup (_ ("never"));
    if (open_below && hottest == WF_OPEN_ABOVE)
        /* Translators: a band's range of temperatures, if it holds them all. */
        return g_strdup (_ ("any"));
    low = wf_unit_text (WF_UNIT_TEMPERATURE, below || open_below ? coldest : coldest - step);
    if (hottest == WF_OPEN_ABOVE)
        return g_strdup_printf ("T %s %s", below ? ">=" : ">", low.text);
    high = wf_unit_text (WF_UNIT_TEMPERATURE, band->limit);
    if (open_below)
        return g_strdup_printf ("T %s %s", below ? "<" : "<=", high.text);
    return g_strdup_printf (below ? "%s <= T < %s" : "%s < T <= %s", low.text, high.text);
}

int
wf_set_pick_band (const WfSet *set, int temperature, int display_mode)
{
    const int step = set->controller->temperature_step;
    const int clamped = CLAMP (temperature, 2 * WF_COLDEST, 2 * WF_HOTTEST);
    const int reading = clamped - (clamped % step + step) % step;

    if (set->controller->choice != WF_CHOOSE_LAST_MATCH) {
        for (guint i = 0; i + 1 < set->bands->len; i++) {
            if (reading <= last_reading (band_at (set, i)))
                return (int) i;
        }
        return (int) set->bands->len - 1;
    }
    if (display_mode == 0)
        display_mode = wf_set_get_lowest_display_mode (set);
    for (int i = (int) set->bands->len - 1; i >= 0; i--) {
        const WfBand *band = band_at (set, i);

        if (reading <= MIN (band->limit, WF_HOTTEST) && reading > wf_band_get_above (band) &&
            wf_band_get_display_mode (band) == display_mode)
            return i;
    }
    return wf_controller_has_fallback (set->controller) && wf_band_get_slot (band_at (set, 0)) == 0
               ? 0
               : -1;
}

gboolean
wf_set_verify_band_order (const WfSet *set, GError **error)
{
    if (set->controller->choice == WF_CHOOSE_LAST_MATCH)
        return TRUE;
    for (guint i = 1; i < set->bands->len; i++) {
        const WfBand *previous = band_at (set, i - 1);
        const WfBand *band = band_at (set, i);

        if (previous->limit == WF_OPEN_ABOVE)
            return wf_fail (
                error, WF_RULE_BAND_ORDER, wf_band_where (previous, -1, -1),
                _ ("it has no upper boundary, so the chip never reaches the bands after "
                   "it; only the last band may leave that out"));
        if (band->limit < previous->limit)
            return wf_fail (error, WF_RULE_BAND_ORDER, wf_band_where (band, -1, -1),
                            _ ("its boundary, %s °C, is below the %s °C of the band before; the "
                               "chip tests them in order, so list the bands from cold to hot"),
                            wf_unit_text (WF_UNIT_TEMPERATURE, band->limit).text,
                            wf_unit_text (WF_UNIT_TEMPERATURE, previous->limit).text);
    }
    return TRUE;
}
