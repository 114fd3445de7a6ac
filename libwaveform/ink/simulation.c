/* One band on one ink: which LUT makes which transition, and where each one lands. */
#include "simulation.h"

#include "readings.h"

static gboolean
drives_a_rail (const WfTimeline *timeline, guint lut)
{
    int range[2];

    return (wf_timeline_sample (timeline, lut, WF_SIGNAL_OUTPUT, 0,
                                wf_timeline_get_frames (timeline), &range[0], &range[1]) &
            WF_DRIVE_ACTIVE) != 0;
}

static gboolean
is_for (const WfBand *band, guint lut, const char *ink)
{
    return wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE &&
           g_strcmp0 (wf_band_get_lut_ink (band, lut, NULL), ink) == 0;
}

static gboolean
require_black_and_white (const WfBand *band, const WfTimeline *timeline, GError **error)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (is_for (band, lut, "colour") && drives_a_rail (timeline, lut))
            return wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                                _ ("colour LUTs are not simulated, and %s is one: the model is of "
                                   "black and white ink, and a third pigment changes how those two "
                                   "move as well; measure a trial instead"),
                                wf_band_get_lut_name (band, lut));
    }
    return wf_timeline_get_frames (timeline) > 0 ||
           wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                        _ ("the band plays no frames, so there is nothing to simulate"));
}

static WfInkState
resting_at (WfPixel shade)
{
    return (WfInkState){ shade == WF_PIXEL_WHITE };
}

static double
landing (const WfSimulation *simulation, guint lut, WfPixel from)
{
    WfInkState state = resting_at (from);

    wf_stage_update (&simulation->stage, lut, &state);
    return wf_model_lightness (&simulation->stage.model, state.position);
}

static void
add_transition (WfSimulation *simulation, WfPixel from, WfPixel to, guint lut)
{
    simulation->luts[from][to] = (guint8) lut;
    simulation->transitions[simulation->n_transitions++] =
        (WfTransition){ from, to, lut, landing (simulation, lut, from) };
}

static void
sort_by_landing (const WfSimulation *simulation, guint *luts, guint n_luts)
{
    double keys[WF_N_SHADES];

    for (guint i = 0; i < n_luts; i++) {
        const guint lut = luts[i];
        const double key = landing (simulation, lut, WF_PIXEL_WHITE) +
                           landing (simulation, lut, WF_PIXEL_BLACK) / 1000;
        guint place = i;

        for (; place > 0 && keys[place - 1] > key; place--) {
            keys[place] = keys[place - 1];
            luts[place] = luts[place - 1];
        }
        keys[place] = key;
        luts[place] = lut;
    }
}

/* For LUTs that depend only on the new shade. Nothing but its landing says which grey a LUT is. */
static void
map_targets (WfSimulation *simulation, const WfBand *band, const WfTimeline *timeline)
{
    guint targets[WF_N_SHADES] = { 0 };
    guint greys[WF_N_SHADES];
    guint n_greys = 0;

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const char *from;

        wf_band_get_lut_ink (band, lut, &from);
        if (n_greys < WF_N_SHADES &&
            (from != NULL || (is_for (band, lut, "grey") && drives_a_rail (timeline, lut))))
            greys[n_greys++] = lut;
        else if (is_for (band, lut, "white") || is_for (band, lut, "black"))
            targets[is_for (band, lut, "white") ? WF_PIXEL_WHITE : WF_PIXEL_BLACK] = lut;
    }
    sort_by_landing (simulation, greys, n_greys);
    simulation->has_greys = n_greys == 2 || n_greys == WF_N_SHADES;
    if (simulation->has_greys)
        memcpy (&targets[n_greys == 2], greys, n_greys * sizeof (guint));
    for (WfPixel to = 0; to < WF_N_SHADES; to++) {
        if (!wf_palette_has (wf_simulation_get_palette (simulation), to))
            continue;
        for (WfPixel from = 0; from < WF_N_SHADES; from++)
            simulation->luts[from][to] = (guint8) targets[to];
        add_transition (simulation, WF_PIXEL_BLACK, to, targets[to]);
        add_transition (simulation, WF_PIXEL_WHITE, to, targets[to]);
    }
}

static void
map_luts (WfSimulation *simulation, const WfSet *set, const WfBand *band,
          const WfTimeline *timeline)
{
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const char *from;
        const char *to = wf_band_get_lut_ink (band, lut, &from);

        simulation->lut_names[lut] = wf_band_get_lut_name (band, lut);
        if (from != NULL && wf_set_get_policy (set) != WF_POLICY_ABSOLUTE)
            add_transition (simulation, wf_pixel_find (from), wf_pixel_find (to), lut);
    }
    if (simulation->n_transitions == 0)
        map_targets (simulation, band, timeline);
}

/* A chip whose LUTs are named as transitions can still drive red, by resting on its weak rail. */
static gboolean
ends_on_weak_rail (const WfSimulation *simulation)
{
    for (guint i = 0; i < simulation->n_transitions; i++) {
        const GArray *drive = simulation->stage.drives[simulation->transitions[i].lut];
        double strongest = 0;
        double last = 0;

        for (guint n = 0; drive != NULL && n < drive->len; n++) {
            const double volts = g_array_index (drive, WfPulse, n).volts;

            strongest = MAX (strongest, fabs (volts));
            last = volts != 0 ? volts : last;
        }
        if (last > 0 && last < strongest / 2)
            return TRUE;
    }
    return FALSE;
}

static void
add_remarks (WfSimulation *simulation, const WfTimeline *timeline)
{
    const struct {
        gboolean applies;
        char *text;
    } remarks[] = {
        { !wf_timeline_has_clock (timeline),
          _ ("the frame rate is not known, so 50 Hz is assumed") },
        { simulation->stage.is_averaged, _ ("the band is so long that all but its last 2048 phases "
                                            "are taken by their mean voltage") },
        { simulation->has_greys,
          _ ("each grey is given the LUT that lands in its place from white") },
        { ends_on_weak_rail (simulation), _ ("a LUT ends on a weak positive rail; on a "
                                             "three-colour panel that brings up the colour, "
                                             "and colour is not simulated") },
    };

    for (guint i = 0; i < G_N_ELEMENTS (remarks); i++) {
        if (remarks[i].applies)
            g_ptr_array_add (simulation->remarks, remarks[i].text);
    }
}

WfSimulation *
wf_simulation_new (const WfSet *set, guint band, const WfInkModel *model, int temperature,
                   GError **error)
{
    g_autoptr (WfSimulation) simulation = NULL;
    g_autoptr (WfTimeline) timeline = NULL;

    if (!wf_require_band (set, band, error))
        return NULL;
    timeline = wf_timeline_new (wf_set_get_band (set, band));
    if (!require_black_and_white (wf_set_get_band (set, band), timeline, error))
        return NULL;
    simulation = g_new0 (WfSimulation, 1);
    simulation->stage = (WfStage){ wf_model_or_default (model), temperature, WF_USUAL_DWELL_MS };
    simulation->remarks = g_ptr_array_new ();
    simulation->title = g_strdup (wf_set_get_name (set));
    wf_stage_set_band (&simulation->stage, wf_set_get_band (set, band));
    if ((simulation->stage.flags & WF_DRIVE_UNKNOWN) != 0) {
        wf_ink_error_set (error, WF_INK_ERROR_UNSUPPORTED, 0,
                          _ ("the band drives a voltage that is not known, so it cannot be "
                             "simulated; state its rails, and use only named levels"));
        return NULL;
    }
    map_luts (simulation, set, wf_set_get_band (set, band), timeline);
    add_remarks (simulation, timeline);
    return g_steal_pointer (&simulation);
}

void
wf_simulation_free (WfSimulation *simulation)
{
    if (simulation == NULL)
        return;
    wf_stage_clear (&simulation->stage);
    g_ptr_array_unref (simulation->remarks);
    g_free (simulation->title);
    g_free (simulation);
}

void
wf_simulation_set_dwell (WfSimulation *simulation, double milliseconds)
{
    g_return_if_fail (isfinite (milliseconds) && milliseconds >= 0);
    simulation->stage.dwell = milliseconds;
}

WfPalette
wf_simulation_get_palette (const WfSimulation *simulation)
{
    return simulation->has_greys ? WF_ALL_SHADES : WF_TWO_SHADES;
}

const char *
wf_simulation_get_remark (const WfSimulation *simulation, guint index)
{
    return index < simulation->remarks->len ? simulation->remarks->pdata[index] : NULL;
}

gboolean
wf_simulation_get_transition (const WfSimulation *simulation, guint index, WfPixel *from,
                              WfPixel *to, guint *lut, double *lightness)
{
    if (index >= simulation->n_transitions)
        return FALSE;
    if (from != NULL)
        *from = simulation->transitions[index].from;
    if (to != NULL)
        *to = simulation->transitions[index].to;
    if (lut != NULL)
        *lut = simulation->transitions[index].lut;
    if (lightness != NULL)
        *lightness = simulation->transitions[index].lightness;
    return TRUE;
}

GArray *
wf_simulation_trace (const WfSimulation *simulation, guint index)
{
    const WfStage *stage = &simulation->stage;
    GArray *trace;
    WfInkState state;

    g_return_val_if_fail (index < simulation->n_transitions, NULL);
    trace = g_array_new (FALSE, FALSE, sizeof (double));
    state = resting_at (simulation->transitions[index].from);
    wf_model_play (&stage->model, stage->temperature,
                   stage->drives[simulation->transitions[index].lut], &state, trace);
    return trace;
}

/* Where a LUT serves both starts, its two lines share a style and a name. */
static void
add_line (WfChart *chart, const WfSimulation *simulation, guint index)
{
    const WfTransition *transition = &simulation->transitions[index];
    const gboolean is_paired = simulation->transitions[0].lut == simulation->transitions[1].lut;
    const char *lut = simulation->lut_names[transition->lut];
    const char *to = wf_pixel_label (transition->to);
    g_autoptr (GArray) trace = wf_simulation_trace (simulation, index);
    /* Translators: a LUT's name, and the colour that it drives to. */
    g_autofree char *name = is_paired ? g_strdup_printf (_ ("%s: to %s"), lut, to)
                                      : g_strdup_printf (_ ("%s: %s to %s"), lut,
                                                         wf_pixel_label (transition->from), to);
    const guint change = transition->from == transition->to ? 2 : 0;

    wf_chart_add_line (chart, is_paired && index % 2 == 1 ? NULL : name,
                       is_paired ? index / 2 : change + (transition->to == WF_PIXEL_BLACK),
                       &g_array_index (trace, double, 0), trace->len / 2);
}

WfChart *
wf_simulation_chart (const WfSimulation *simulation)
{
    const WfStage *stage = &simulation->stage;
    g_autofree char *detail =
        g_strdup_printf (_ ("%s · simulated at %s °C"), wf_ink_model_get_label (&stage->model),
                         wf_brief ((double) stage->temperature / WF_DEGREE).text);
    WfChart *chart =
        wf_chart_new (simulation->title != NULL ? simulation->title : _ ("Unnamed set"), detail,
                      _ ("lightness, L*"), FALSE);

    for (guint i = 0; i < simulation->n_transitions; i++)
        add_line (chart, simulation, i);
    return chart;
}

double
wf_simulation_compare (const WfSimulation *before, const WfSimulation *after)
{
    double worst = 0;

    for (guint i = 0; i < before->n_transitions; i++) {
        const WfTransition *was = &before->transitions[i];
        const double gain = landing (after, was->lut, was->from) - was->lightness;

        if (was->to == WF_PIXEL_WHITE || was->to == WF_PIXEL_BLACK)
            worst = MAX (worst, was->to == WF_PIXEL_WHITE ? -gain : gain);
        else
            worst = MAX (worst, fabs (gain));
    }
    return worst;
}

guint
wf_simulation_cell_lut (const WfSimulation *simulation, WfPixel from, WfPixel to, guint n)
{
    if (n % 2 == 1)
        return simulation->luts[from][to];
    return simulation->luts[n == 0 ? WF_PIXEL_WHITE : to][from];
}

void
wf_simulation_read (const WfSimulation *simulation, guint times, WfReadings *readings,
                    const char *variant)
{
    const WfPalette palette = wf_simulation_get_palette (simulation);
    WfPixel from;
    WfPixel to;

    g_return_if_fail (times >= 1 && times <= WF_SIMULATION_MAX_UPDATES / 2);
    for (guint i = 0; wf_ghosting_get_cell (palette, 1, 1, i, &from, &to, NULL, NULL); i++) {
        WfInkState state = resting_at (WF_PIXEL_WHITE);

        for (guint n = 0; n < 2 * times; n++)
            wf_stage_update (&simulation->stage, wf_simulation_cell_lut (simulation, from, to, n),
                             &state);
        wf_readings_add_simulated (readings, variant, from, to,
                                   wf_model_lightness (&simulation->stage.model, state.position));
    }
}
