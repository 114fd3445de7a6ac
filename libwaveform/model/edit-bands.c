/* Adding and removing bands, and moving their boundaries. */
#include "model/model.h"
#include "waveform/edit.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define USUAL_WIDTH (10 * WF_DEGREE)
#define ROOM_TEMPERATURE (20 * WF_DEGREE)

static gboolean
stores_both_ends (const WfSet *set)
{
    return set->controller->choice == WF_CHOOSE_LAST_MATCH;
}

static WfBand *
band_or_null (const WfSet *set, int index)
{
    return index >= 0 && index < (int) set->bands->len ? wf_set_get_band (set, index) : NULL;
}

static int
upper_of (const WfBand *band)
{
    return MIN (band->limit, wf_controller_highest_boundary (band->set->controller));
}

/* Whether `upper` starts just where `lower` ends. */
static gboolean
adjoin (const WfBand *lower, const WfBand *upper)
{
    if (lower == NULL || upper == NULL)
        return FALSE;
    return !stores_both_ends (lower->set) ||
           (wf_band_get_above (upper) == lower->limit &&
            wf_band_get_display_mode (lower) == wf_band_get_display_mode (upper));
}

static int
lower_of (const WfBand *band)
{
    const WfBand *previous = band_or_null (band->set, (int) wf_band_get_index (band) - 1);

    if (stores_both_ends (band->set))
        return wf_band_get_above (band);
    return previous != NULL ? upper_of (previous)
                            : wf_controller_lowest_boundary (band->set->controller);
}

/* So that a change to one band cannot shift another by accident. */
static void
pin_lower_bounds (WfSet *set)
{
    for (guint i = 0; stores_both_ends (set) && i < set->bands->len; i++)
        wf_set_get_band (set, i)->above = wf_band_get_above (wf_set_get_band (set, i));
}

gboolean
wf_band_get_boundary (const WfBand *band, WfBoundary which, int *temperature, int *lowest,
                      int *highest, int *step)
{
    const WfSet *set = band->set;
    const WfController *controller = set->controller;
    const int index = (int) wf_band_get_index (band);
    const int gap = stores_both_ends (set) ? controller->temperature_step : 0;
    const WfBand *previous = band_or_null (set, index - 1);
    const WfBand *next = band_or_null (set, index + 1);
    int low = wf_controller_lowest_boundary (controller);
    int high = wf_controller_highest_boundary (controller);

    if (!stores_both_ends (set) && (which == WF_BOUNDARY_LOWER || next == NULL))
        return FALSE;
    if (which == WF_BOUNDARY_LOWER) {
        *temperature = lower_of (band);
        low = adjoin (previous, band) ? lower_of (previous) + gap : low;
        high = upper_of (band) - gap;
    } else {
        *temperature = upper_of (band);
        low = lower_of (band) + gap;
        high = adjoin (band, next) ? upper_of (next) - gap : high;
    }
    if (lowest != NULL)
        *lowest = MIN (low, *temperature);
    if (highest != NULL)
        *highest = MAX (high, *temperature);
    if (step != NULL)
        *step = controller->temperature_step;
    return TRUE;
}

static gboolean
would_be_empty (const WfBand *band, int lower, int upper)
{
    return band != NULL && stores_both_ends (band->set) && lower == upper;
}

gboolean
wf_band_set_boundary (WfBand *band, WfBoundary which, int temperature, GError **error)
{
    WfSet *set = band->set;
    const int index = (int) wf_band_get_index (band);
    WfBand *lower = which == WF_BOUNDARY_UPPER ? band : band_or_null (set, index - 1);
    WfBand *upper = which == WF_BOUNDARY_UPPER ? band_or_null (set, index + 1) : band;
    int now;
    int lowest;
    int highest;
    int step;

    if (!wf_band_get_boundary (band, which, &now, &lowest, &highest, &step))
        return wf_fail (error, WF_RULE_UNSUPPORTED, wf_band_where (band, -1, -1),
                        _ ("the %s stores only the boundaries between bands"), set->controller->id);
    if (!adjoin (lower, upper))
        *(which == WF_BOUNDARY_UPPER ? &upper : &lower) = NULL;
    if (temperature < lowest || temperature > highest || temperature % step != 0 ||
        (lower != NULL && would_be_empty (lower, lower_of (lower), temperature)) ||
        (upper != NULL && would_be_empty (upper, temperature, upper_of (upper))))
        return wf_fail (error, WF_RULE_VALUE, wf_band_where (band, -1, -1),
                        _ ("this boundary cannot be %s °C; it takes %s to %s, in steps of %s"),
                        wf_unit_text (WF_UNIT_TEMPERATURE, temperature).text,
                        wf_unit_text (WF_UNIT_TEMPERATURE, lowest).text,
                        wf_unit_text (WF_UNIT_TEMPERATURE, highest).text,
                        wf_unit_text (WF_UNIT_TEMPERATURE, step).text);
    pin_lower_bounds (set);
    if (lower != NULL)
        lower->limit = temperature;
    if (upper != NULL && stores_both_ends (set))
        upper->above = temperature;
    return TRUE;
}

/* A whole degree at which to split a band; its lower end if it is too narrow. */
static int
split_point (const WfBand *band)
{
    const WfController *controller = band->set->controller;
    const int low = lower_of (band);
    const int high = upper_of (band);
    const gboolean open_below = low == wf_controller_lowest_boundary (controller);
    const gboolean open_above = high == wf_controller_highest_boundary (controller);
    int point = (low + high) / 2;

    if (open_below && open_above)
        point = ROOM_TEMPERATURE;
    else if (open_below)
        point = MAX (high - USUAL_WIDTH, point);
    else if (open_above)
        point = MIN (low + USUAL_WIDTH, point);
    point = point / WF_DEGREE * WF_DEGREE;
    return point > low && point < high ? point : low;
}

/* Slots that were chosen stay, unless the new band pushes them on. */
static gboolean
renumber_slots (const WfSet *set, guint index, int *slots)
{
    int next = 0;

    for (guint i = 0; i <= set->bands->len; i++) {
        const int chosen = i == index ? WF_UNSTATED : wf_set_get_band (set, i - (i > index))->slot;

        slots[i] = chosen > next ? chosen : WF_UNSTATED;
        next = MAX (chosen, next) + 1;
        if (next > (int) set->controller->max_bands)
            return FALSE;
    }
    return TRUE;
}

static WfBand *
make_band (WfSet *set, const WfBand *model, const WfBand *neighbour)
{
    WfBand *band;

    if (model != NULL)
        return wf_band_copy (model, set);
    band = wf_band_new (set, set->mode);
    for (guint id = 0; neighbour != NULL && id < WF_N_SETTINGS; id++)
        band->settings[id] = neighbour->settings[id];
    for (guint lane = 0; lane < set->mode->n_lanes; lane++)
        band->luts[lane].stated = !set->mode->lanes[lane].optional;
    return band;
}

static void
share_range (WfBand *band, WfBand *neighbour, gboolean is_above)
{
    const int point = split_point (neighbour);

    band->above = neighbour->above;
    band->limit = neighbour->limit;
    if (stores_both_ends (band->set) && point == neighbour->above)
        return;
    (is_above ? neighbour : band)->limit = point;
    if (stores_both_ends (band->set))
        (is_above ? band : neighbour)->above = point;
}

gboolean
wf_set_insert_band (WfSet *set, guint index, const WfBand *model, GError **error)
{
    WfBand *neighbour = band_or_null (set, index > 0 ? (int) index - 1 : 0);
    int slots[WF_MAX_BANDS + 1] = { 0 };
    WfBand *band;

    g_return_val_if_fail (index <= set->bands->len, FALSE);
    if (model != NULL && model->set->controller != set->controller)
        return wf_fail (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                        _ ("a band of the %s does not fit the %s"), model->set->controller->id,
                        set->controller->id);
    if (!renumber_slots (set, index, slots))
        return wf_fail (error, WF_RULE_CAPACITY, WF_NOWHERE,
                        _ ("too many bands: the %s has room for %u; remove or merge some"),
                        set->controller->id, set->controller->max_bands);
    pin_lower_bounds (set);
    band = make_band (set, model, neighbour);
    if (neighbour != NULL)
        share_range (band, neighbour, index > 0);
    g_ptr_array_insert (set->bands, (int) index, band);
    for (guint i = 0; i < set->bands->len; i++)
        wf_set_get_band (set, i)->slot = slots[i];
    return TRUE;
}

gboolean
wf_set_remove_band (WfSet *set, guint index, GError **error)
{
    WfBand *band = band_or_null (set, (int) index);
    WfBand *previous = band_or_null (set, (int) index - 1);
    WfBand *next = band_or_null (set, (int) index + 1);

    g_return_val_if_fail (band != NULL, FALSE);
    if (set->bands->len == 1)
        return wf_fail (error, WF_RULE_STRUCTURE, WF_NOWHERE, _ ("a set needs at least one band"));
    pin_lower_bounds (set);
    if (adjoin (band, next) && !would_be_empty (next, lower_of (band), upper_of (next)))
        next->above = band->above;
    else if (adjoin (previous, band) &&
             !would_be_empty (previous, lower_of (previous), upper_of (band)))
        previous->limit = band->limit;
    g_ptr_array_remove_index (set->bands, index);
    return TRUE;
}

static void
replace_text (char **kept, const char *text)
{
    char *copy = text != NULL ? g_strstrip (wf_text_make_printable (text, strlen (text))) : NULL;

    if (copy != NULL && *copy == '\0')
        g_clear_pointer (&copy, g_free);
    g_free (*kept);
    *kept = copy;
}

void
wf_set_set_name (WfSet *set, const char *name)
{
    replace_text (&set->name, name);
}

void
wf_set_set_note (WfSet *set, const char *note)
{
    replace_text (&set->note, note);
}

void
wf_band_set_name (WfBand *band, const char *name)
{
    replace_text (&band->name, name);
}

GStrv
wf_controller_list_setting_values (const WfController *controller, const char *name)
{
    const int id = wf_controller_find_setting (controller, name);

    return id >= 0 ? wf_setting_list_values (controller->settings[id]) : NULL;
}
