/* A sweep's variants, by ghosting against refresh time. */
#include "readings.h"
#include "sweep.h"

typedef struct {
    guint variant;
    char *name;
    WfGhosting *ghosting;
    double worst, time;
    gboolean is_unbeaten;
} Place;

struct WfRanking {
    GArray *places;
    gboolean is_simulated, in_frames;
};

static void
place_clear (gpointer data)
{
    g_free (((Place *) data)->name);
    wf_ghosting_free (((Place *) data)->ghosting);
}

static gboolean
check_row (const WfSweep *sweep, const WfReading *reading, GError **error)
{
    for (guint i = 0; i < wf_sweep_get_length (sweep); i++) {
        if (g_ascii_strcasecmp (reading->variant, wf_sweep_get_name (sweep, i)) != 0)
            continue;
        return *reading->values == '\0' ||
               g_ascii_strcasecmp (reading->values, wf_sweep_get_values (sweep, i)) == 0 ||
               wf_ink_fail (
                   error, WF_INK_ERROR_READINGS, reading->line,
                   _ ("%s was read with %s, but in this sweep it has %s; vary what was varied "
                      "then"),
                   reading->variant, reading->values, wf_sweep_get_values (sweep, i));
    }
    return wf_ink_fail (error, WF_INK_ERROR_READINGS, reading->line,
                        _ ("the sweep has no variant \"%s\"; each row needs one from %s to %s in a "
                           "column headed variant"),
                        reading->variant, wf_sweep_get_name (sweep, 0),
                        wf_sweep_get_name (sweep, wf_sweep_get_length (sweep) - 1));
}

static gboolean
add_place (WfRanking *ranking, const WfSweep *sweep, guint index, const WfReadings *readings,
           GError **error)
{
    const char *name = wf_sweep_get_name (sweep, index);
    g_autoptr (WfTimeline) timeline =
        wf_timeline_new (wf_set_get_band (wf_sweep_get_set (sweep, index), sweep->band));
    const double frames = (double) wf_timeline_get_frames (timeline);
    Place place = { index, NULL, wf_ghosting_new (readings, name, error) };

    if (place.ghosting == NULL) {
        g_prefix_error (error, "%s: ", name);
        return FALSE;
    }
    place.name = g_strdup (name);
    place.worst = wf_ghosting_get_worst (place.ghosting);
    place.time = ranking->in_frames ? frames : wf_timeline_get_time (timeline, frames);
    g_array_append_val (ranking->places, place);
    return TRUE;
}

static int
compare_places (gconstpointer first, gconstpointer second)
{
    const Place *a = first;
    const Place *b = second;

    if (a->worst != b->worst)
        return a->worst < b->worst ? -1 : 1;
    return (a->time > b->time) - (a->time < b->time);
}

/* In that order, a variant is unbeaten if it is faster than all before it, or ties with the last.
 */
static void
mark_unbeaten (GArray *places)
{
    const Place *fastest = NULL;

    for (guint i = 0; i < places->len; i++) {
        Place *place = &g_array_index (places, Place, i);

        place->is_unbeaten =
            fastest == NULL || place->time < fastest->time || compare_places (place, fastest) == 0;
        fastest = place->is_unbeaten ? place : fastest;
    }
}

WfRanking *
wf_ranking_new (const WfSweep *sweep, const WfReadings *readings, GError **error)
{
    g_autoptr (WfRanking) ranking = g_new (WfRanking, 1);

    *ranking = (WfRanking){ g_array_new (FALSE, FALSE, sizeof (Place)), readings->is_simulated };
    g_array_set_clear_func (ranking->places, place_clear);
    for (guint i = 0; i < readings->rows->len; i++) {
        if (!check_row (sweep, &g_array_index (readings->rows, WfReading, i), error))
            return NULL;
    }
    for (guint i = 0; i < wf_sweep_get_length (sweep); i++)
        ranking->in_frames |= isnan (wf_sweep_get_duration (sweep, i)) != 0;
    for (guint i = 0; i < wf_sweep_get_length (sweep); i++) {
        if (wf_readings_has_variant (readings, wf_sweep_get_name (sweep, i)) &&
            !add_place (ranking, sweep, i, readings, error))
            return NULL;
    }
    if (ranking->places->len == 0) {
        wf_ink_error_set (error, WF_INK_ERROR_MISSING_CELL, 0,
                          _ ("every reading is missing; fill in the column L"));
        return NULL;
    }
    g_array_sort (ranking->places, compare_places);
    mark_unbeaten (ranking->places);
    return g_steal_pointer (&ranking);
}

void
wf_ranking_free (WfRanking *ranking)
{
    if (ranking != NULL)
        g_array_unref (ranking->places);
    g_free (ranking);
}

const WfGhosting *
wf_ranking_get (const WfRanking *ranking, guint place, guint *variant, gboolean *unbeaten)
{
    if (place >= ranking->places->len)
        return NULL;
    *variant = g_array_index (ranking->places, Place, place).variant;
    *unbeaten = g_array_index (ranking->places, Place, place).is_unbeaten;
    return g_array_index (ranking->places, Place, place).ghosting;
}

/* The unbeaten go first, so that theirs are the labels that find room. */
static void
add_marks (WfChart *chart, const GArray *places, gboolean unbeaten)
{
    for (guint i = 0; i < places->len; i++) {
        const Place *place = &g_array_index (places, Place, i);

        if (place->is_unbeaten == unbeaten)
            wf_chart_add_mark (chart, place->name, unbeaten, place->time, place->worst);
    }
}

WfChart *
wf_ranking_chart (const WfRanking *ranking)
{
    const gboolean is_distance = g_array_index (ranking->places, Place, 0).ghosting->is_distance;
    WfChart *chart = wf_chart_new (
        _ ("Ghosting against refresh time"),
        ranking->is_simulated ? _ ("comparative: the readings are simulated")
                              : _ ("from the readings"),
        is_distance ? _ ("worst ghosting, ΔE*ab") : _ ("worst ghosting, ΔL*"), ranking->in_frames);
    g_autoptr (GArray) front = g_array_new (FALSE, FALSE, sizeof (double));

    for (guint i = 0; i < ranking->places->len; i++) {
        const Place *place = &g_array_index (ranking->places, Place, i);

        if (place->is_unbeaten)
            g_array_append_vals (front, (const double[]){ place->time, place->worst }, 2);
    }
    wf_chart_include (chart, 0);
    wf_chart_add_line (chart, _ ("unbeaten: no other variant is both cleaner and faster"), 0,
                       &g_array_index (front, double, 0), front->len / 2);
    add_marks (chart, ranking->places, TRUE);
    add_marks (chart, ranking->places, FALSE);
    return chart;
}
