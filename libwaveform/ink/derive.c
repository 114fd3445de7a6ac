/* A temperature table from one tuned band. */
#include "balance.h"
#include "model/columns.h"

#define ROOM_TEMPERATURE (23 * WF_DEGREE)
#define COLDEST_DEGREE (-127)
#define HOTTEST_DEGREE 127
#define LEAST_FACTOR 0.01
#define MOST_FACTOR 100
#define NOTABLE_ERROR 0.05

typedef struct {
    int warmest; /* in whole degrees; the last step is open */
    double factor;
} Step;

struct WfCurve {
    GArray *steps;
};

static WfCurve *
curve_new (void)
{
    WfCurve *curve = g_new (WfCurve, 1);

    curve->steps = g_array_new (FALSE, FALSE, sizeof (Step));
    return curve;
}

void
wf_curve_free (WfCurve *curve)
{
    if (curve != NULL)
        g_array_unref (curve->steps);
    g_free (curve);
}

static Step *
step_at (const WfCurve *curve, guint index)
{
    return &g_array_index (curve->steps, Step, index);
}

int
wf_band_get_usual_temperature (const WfBand *band)
{
    int coldest;
    int hottest;

    wf_band_get_range (band, &coldest, &hottest);
    if (coldest > hottest || (coldest <= ROOM_TEMPERATURE && ROOM_TEMPERATURE <= hottest))
        return ROOM_TEMPERATURE;
    /* A band that reaches beyond any panel's range is judged at its inner end. */
    if (coldest < -40 * WF_DEGREE || hottest > 85 * WF_DEGREE)
        return CLAMP (ROOM_TEMPERATURE, coldest, hottest);
    return (coldest + hottest) / 2;
}

static gboolean
read_duration (const WfSet *factory, int band, double *milliseconds, GError **error)
{
    return (wf_band_get_duration (wf_set_get_band (factory, band), milliseconds) &&
            *milliseconds > 0) ||
           wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                        _ ("band %d is empty, or its frame rate is not known, so it gives no point "
                           "of a curve; give factors instead"),
                        band);
}

/* Follows the chip's choice from cold to hot. A gap goes to the band above it. */
static gboolean
add_steps (WfCurve *curve, const WfSet *factory, double tuned, GError **error)
{
    int previous = -1;

    for (int degree = COLDEST_DEGREE; degree <= HOTTEST_DEGREE; degree++) {
        const int band = wf_set_pick_band (factory, degree * WF_DEGREE, 0);
        double duration;

        if (band < 0)
            continue;
        if (band != previous) {
            if (!read_duration (factory, band, &duration, error))
                return FALSE;
            g_array_append_vals (curve->steps, &(Step){ degree, duration / tuned }, 1);
        }
        step_at (curve, curve->steps->len - 1)->warmest = degree;
        previous = band;
    }
    return curve->steps->len > 1 ||
           wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                        _ ("it has one band for all temperatures, so it gives no curve; name a "
                           "factory image, or give factors"));
}

WfCurve *
wf_curve_new_from_set (const WfSet *factory, int tuned_at, GError **error)
{
    g_autoptr (WfCurve) curve = curve_new ();
    const int band = wf_set_pick_band (factory, tuned_at, 0);
    double tuned;

    if (band < 0)
        wf_ink_error_set (error, WF_INK_ERROR_VALUE, 0,
                          _ ("it has no band for %s °C, at which the band was tuned"),
                          wf_brief ((double) tuned_at / WF_DEGREE).text);
    else if (read_duration (factory, band, &tuned, error) &&
             add_steps (curve, factory, tuned, error))
        return g_steal_pointer (&curve);
    return NULL;
}

static gboolean
parse_step (WfCurve *curve, const char *text, gboolean is_last, GError **error)
{
    g_auto (GStrv) parts = g_strsplit_set (text, ":=", 2);
    const guint n_parts = g_strv_length (parts);
    const guint n_steps = curve->steps->len;
    double degree = HOTTEST_DEGREE;
    double factor;

    if (n_parts < (is_last ? 1U : 2U) || !wf_number_parse (parts[n_parts - 1], &factor) ||
        (n_parts == 2 && !wf_number_parse (parts[0], &degree)) || degree != floor (degree) ||
        fabs (degree) > HOTTEST_DEGREE)
        return wf_ink_fail (
            error, WF_INK_ERROR_VALUE, 0,
            _ ("\"%s\" is not a whole degree and a factor, as in 5:2,15:1.4,30:1,0.8"), text);
    if (factor < LEAST_FACTOR || factor > MOST_FACTOR)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("the factor in \"%s\" must be from 0.01 to 100"), text);
    if (n_steps > 0 && degree <= step_at (curve, n_steps - 1)->warmest)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("\"%s\" is no warmer than the band before; go from cold to hot"),
                            text);
    g_array_append_vals (curve->steps, &(Step){ (int) degree, factor }, 1);
    return TRUE;
}

WfCurve *
wf_curve_parse (const char *text, GError **error)
{
    g_autoptr (WfCurve) curve = curve_new ();
    g_auto (GStrv) items = g_strsplit (*text != '\0' ? text : " ", ",", -1);

    for (char **item = items; *item != NULL; item++) {
        if (!parse_step (curve, *item, item[1] == NULL, error))
            return NULL;
    }
    return g_steal_pointer (&curve);
}

/* Some chips count a boundary to the band below it, and some to the band above. */
static gboolean
end_band_at (WfSet *set, guint index, int degree, GError **error)
{
    WfBand *band = wf_set_get_band (set, index);
    int range[2];

    if (!wf_band_set_boundary (band, WF_BOUNDARY_UPPER, degree * WF_DEGREE, error))
        return FALSE;
    wf_band_get_range (band, &range[0], &range[1]);
    return range[1] >= degree * WF_DEGREE ||
           wf_band_set_boundary (band, WF_BOUNDARY_UPPER, (degree + 1) * WF_DEGREE, error);
}

static WfSet *
lay_out_bands (const WfSet *set, guint band, const WfCurve *curve, GError **error)
{
    g_autoptr (WfSet) result = wf_set_extract_band (set, band);

    for (guint i = 1; i < curve->steps->len; i++) {
        if (!wf_set_insert_band (result, i, wf_set_get_band (result, 0), error) ||
            !end_band_at (result, i - 1, step_at (curve, i - 1)->warmest, error))
            return NULL;
    }
    return g_steal_pointer (&result);
}

static gboolean
derive_band (WfSet *set, guint index, double factor, gboolean balanced, GError **error)
{
    if (factor == 1)
        return TRUE;
    wf_band_set_name (wf_set_get_band (set, index), NULL);
    if (wf_scale_band (set, index, factor, error) &&
        (!balanced || wf_balance_band (set, index, NULL, error)))
        return TRUE;
    g_prefix_error (error, _ ("band %u, at %s times the time: "), index, wf_fixed (factor, 2).text);
    return FALSE;
}

static double
length_of (const WfBand *band, const char **unit)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);

    *unit = wf_timeline_has_clock (timeline) ? _ ("ms") : _ ("frames");
    return wf_timeline_get_time (timeline, (double) wf_timeline_get_frames (timeline));
}

static void
describe_band (GString *report, const WfBand *band, guint index, double factor, double tuned)
{
    g_autofree char *range = wf_band_describe_range (band);
    const char *unit;
    const double length = length_of (band, &unit);
    const double miss = length / (tuned * factor) - 1;

    g_string_append_printf (report, "%u\t%s\t%s\t%s\t%s\t%s %%\t%s\n", index, range,
                            wf_fixed (factor, 3).text, wf_fixed (tuned * factor, 0).text,
                            wf_fixed (length, 0).text, wf_fixed (100 * miss, 1).text,
                            fabs (miss) > NOTABLE_ERROR ? _ ("whole frames come no nearer") : "");
}

static char *
describe (const WfSet *result, const WfBand *tuned, const WfCurve *curve, gboolean balanced)
{
    GString *report = g_string_new (NULL);
    g_autoptr (GString) rows = g_string_new (NULL);
    const char *unit;
    const double length = length_of (tuned, &unit);

    g_string_printf (rows, "%s\t%s\t%s\t%s, %s\t%s, %s\t%s\n", _ ("band"), _ ("range, °C"),
                     C_ ("duration", "factor"), C_ ("duration", "wanted"), unit,
                     C_ ("duration", "got"), unit, C_ ("duration", "error"));
    for (guint i = 0; i < curve->steps->len; i++)
        describe_band (rows, wf_set_get_band (result, i), i, step_at (curve, i)->factor, length);
    wf_columns_append (report, rows->str, "rlrrrrl");
    g_string_append (report, balanced
                                 ? _ ("No band has a DC warning.\n")
                                 : _ ("The tuned band has a DC warning, and its imbalance is "
                                      "scaled with it; balance it first to be rid of that.\n"));
    if (wf_find_common_luts (result, 0) != 0)
        g_string_append (report,
                         _ ("The chip stores its gate or border LUT once for all bands, so that "
                            "LUT is not scaled; check its timing.\n"));
    return g_string_free (report, FALSE);
}

WfSet *
wf_set_derive (const WfSet *set, guint band, const WfCurve *curve, char **report, GError **error)
{
    g_autoptr (WfSet) result = NULL;
    const char *unit;
    gboolean balanced;

    if (!wf_require_band (set, band, error))
        return NULL;
    if (length_of (wf_set_get_band (set, band), &unit) == 0) {
        wf_ink_error_set (error, WF_INK_ERROR_VALUE, 0,
                          _ ("band %u plays no frames, so there is nothing to scale"), band);
        return NULL;
    }
    balanced = !wf_band_has_dc_warning (set, band);
    result = lay_out_bands (set, band, curve, error);
    for (guint i = 0; result != NULL && i < curve->steps->len; i++) {
        if (!derive_band (result, i, step_at (curve, i)->factor, balanced, error))
            return NULL;
    }
    if (result != NULL && report != NULL)
        *report = describe (result, wf_set_get_band (set, band), curve, balanced);
    return g_steal_pointer (&result);
}
