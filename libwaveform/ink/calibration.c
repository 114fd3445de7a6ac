/* Fitting the model, and trying it on readings that the fit did not see. */
#include "fit.h"
#include "model/columns.h"

#define LEAST_DRIVES 3
#define N_FITS (WF_FIT_NET_IMPULSE + 1)

typedef struct {
    char *name;
    double measured;
    double predicted[N_FITS]; /* NaN where the sample does not count */
} Outcome;

struct WfCalibration {
    WfInkModel model;
    guint free;
    gboolean is_in_lightness;
    GArray *outcomes;
};

/* The rival's parameters. Its ends are where the model has them. */
enum {
    RIVAL_IMPULSE = WF_BLACK_LIGHTNESS + 1,
    RIVAL_SHAPE,
    N_RIVAL_VALUES
};

static const WfParameterInfo rival_ranges[N_RIVAL_VALUES] = {
    [WF_WHITE_LIGHTNESS] = { NULL, 68, 40, 100 },
    [WF_BLACK_LIGHTNESS] = { NULL, 16, 1, 40 },
    [RIVAL_IMPULSE] = { NULL, 2500, 10, 1e6 },
    [RIVAL_SHAPE] = { NULL, 1, 0.2, 5 },
};

static double
in_unit (const double *values, const WfSamples *samples, double shade)
{
    const double black = values[WF_BLACK_LIGHTNESS];

    return samples->is_in_lightness ? black + (values[WF_WHITE_LIGHTNESS] - black) * shade : shade;
}

static double
predict_by_model (const double *values, const WfSamples *samples, const WfSample *sample)
{
    WfInkState state = { sample->start };
    WfInkModel model;

    memcpy (model.values, values, sizeof model.values);
    for (guint i = 0; i < sample->updates->len; i++) {
        wf_model_rest (&model, sample->dwell, &state);
        wf_model_play (&model, sample->temperature, sample->updates->pdata[i], &state, NULL);
    }
    return in_unit (values, samples, wf_model_shade (&model, state.position));
}

/* The volt-milliseconds away from the ink that the sample starts at; 0 if they net the other way.
 */
static double
net_impulse (const WfSample *sample)
{
    double net = 0;

    for (guint i = 0; i < sample->updates->len; i++) {
        const GArray *drive = sample->updates->pdata[i];

        for (guint n = 0; n < drive->len; n++)
            net += g_array_index (drive, WfPulse, n).volts *
                   g_array_index (drive, WfPulse, n).milliseconds;
    }
    return MAX (sample->start > 0 ? net : -net, 0);
}

static double
dose (const double *values, const WfSample *sample)
{
    return pow (net_impulse (sample) / values[RIVAL_IMPULSE], values[RIVAL_SHAPE]);
}

static double
predict_by_power (const double *values, const WfSamples *samples, const WfSample *sample)
{
    return in_unit (values, samples, fabs (sample->start - MIN (dose (values, sample), 1)));
}

static double
predict_by_saturation (const double *values, const WfSamples *samples, const WfSample *sample)
{
    return in_unit (values, samples, fabs (sample->start + expm1 (-dose (values, sample))));
}

/* What the samples could tell at all. Anything else keeps the value that it starts with. */
static guint
choose_free (const WfSamples *samples, gboolean uses_held_out)
{
    guint fixed = 1U << WF_VOLTAGE_EXPONENT | 1U << WF_DOUBLING_DEGREES | 1U << WF_SLOW_REMNANT |
                  1U << WF_SLOW_REMNANT_MS;
    const WfSample *first = NULL;
    double volts = 0;
    guint directions = 0;

    for (guint i = 0; i < samples->list->len; i++) {
        const WfSample *sample = &g_array_index (samples->list, WfSample, i);

        if (sample->is_held_out && !uses_held_out)
            continue;
        first = first != NULL ? first : sample;
        if (sample->temperature != first->temperature)
            fixed &= ~(1U << WF_DOUBLING_DEGREES);
        if (sample->updates->len > 2)
            fixed &= ~(1U << WF_SLOW_REMNANT | 1U << WF_SLOW_REMNANT_MS);
        for (guint update = 0; update < sample->updates->len; update++) {
            const GArray *drive = sample->updates->pdata[update];

            for (guint n = 0; n < drive->len; n++) {
                const double own = g_array_index (drive, WfPulse, n).volts;

                volts = volts != 0 ? volts : fabs (own);
                directions |= (own > 0 ? 1U : 0) | (own < 0 ? 2U : 0);
                if (own != 0 && fabs (own) != volts)
                    fixed &= ~(1U << WF_VOLTAGE_EXPONENT);
            }
        }
    }
    fixed |= directions != 3 ? 1U << WF_DARKENING : 0;
    fixed |= samples->is_in_lightness ? 0 : 1U << WF_WHITE_LIGHTNESS | 1U << WF_BLACK_LIGHTNESS;
    return ~fixed;
}

static void
record (WfCalibration *calibration, WfFit fit, const WfProblem *problem, const double *values)
{
    for (guint i = 0; i < calibration->outcomes->len; i++) {
        const WfSample *sample = &g_array_index (problem->samples->list, WfSample, i);

        g_array_index (calibration->outcomes, Outcome, i).predicted[fit] =
            fit == WF_FIT_ALL || sample->is_held_out
                ? problem->predict (values, problem->samples, sample)
                : NAN;
    }
}

static void
fit_model (WfCalibration *calibration, WfFit fit, const WfSamples *samples, const WfInkModel *start)
{
    const gboolean all = fit == WF_FIT_ALL;
    const WfProblem problem = { predict_by_model,
                                wf_parameters,
                                WF_N_PARAMETERS,
                                choose_free (samples, all),
                                WF_SWING_MS,
                                samples,
                                all };

    calibration->model = wf_model_or_default (start);
    calibration->free = problem.free;
    wf_fit (&problem, calibration->model.values);
    record (calibration, fit, &problem, calibration->model.values);
}

/* Of two shapes of curve, the rival is whichever suits the fitted half better. */
static void
fit_rival (WfCalibration *calibration, const WfSamples *samples)
{
    static const WfPredictFunc shapes[] = { predict_by_power, predict_by_saturation };
    const guint free =
        samples->is_in_lightness ? G_MAXUINT : 1U << RIVAL_IMPULSE | 1U << RIVAL_SHAPE;
    double least = INFINITY;

    for (guint i = 0; i < G_N_ELEMENTS (shapes); i++) {
        const WfProblem problem = { shapes[i], rival_ranges,  N_RIVAL_VALUES,
                                    free,      RIVAL_IMPULSE, samples };
        double values[N_RIVAL_VALUES];
        double cost;

        for (guint n = 0; n < N_RIVAL_VALUES; n++)
            values[n] = rival_ranges[n].usual;
        cost = wf_fit (&problem, values);
        if (cost < least)
            record (calibration, WF_FIT_NET_IMPULSE, &problem, values);
        least = MIN (least, cost);
    }
}

static void
outcome_clear (gpointer outcome)
{
    g_free (((Outcome *) outcome)->name);
}

WfCalibration *
wf_calibration_new (const WfSamples *samples, const WfInkModel *start, GError **error)
{
    WfCalibration *calibration;

    if (samples->n_patterns == 0 && g_hash_table_size (samples->numbers) < LEAST_DRIVES) {
        wf_ink_error_set (
            error, WF_INK_ERROR_READINGS, 0,
            _ ("a fit needs readings of at least %u different drives, so that one can "
               "be held out; there are %u"),
            LEAST_DRIVES, g_hash_table_size (samples->numbers));
        return NULL;
    }
    calibration = g_new0 (WfCalibration, 1);
    calibration->is_in_lightness = samples->is_in_lightness;
    calibration->outcomes = g_array_new (FALSE, FALSE, sizeof (Outcome));
    g_array_set_clear_func (calibration->outcomes, outcome_clear);
    for (guint i = 0; i < samples->list->len; i++) {
        const WfSample *sample = &g_array_index (samples->list, WfSample, i);

        g_array_append_vals (calibration->outcomes,
                             &(Outcome){ g_strdup (sample->name), sample->measured }, 1);
    }
    fit_rival (calibration, samples);
    fit_model (calibration, WF_FIT_HELD_OUT, samples, start);
    fit_model (calibration, WF_FIT_ALL, samples, start);
    calibration->model.basis = samples->is_simulated ? WF_BASIS_SIMULATED : WF_BASIS_MEASURED;
    return calibration;
}

void
wf_calibration_free (WfCalibration *calibration)
{
    if (calibration != NULL)
        g_array_unref (calibration->outcomes);
    g_free (calibration);
}

const WfInkModel *
wf_calibration_get_model (const WfCalibration *calibration)
{
    return &calibration->model;
}

gboolean
wf_calibration_is_in_lightness (const WfCalibration *calibration)
{
    return calibration->is_in_lightness;
}

guint
wf_calibration_get_error (const WfCalibration *calibration, WfFit fit, double *rms, double *worst)
{
    double squares = 0;
    guint count = 0;

    g_return_val_if_fail (fit < N_FITS, 0);
    *worst = 0;
    for (guint i = 0; i < calibration->outcomes->len; i++) {
        const Outcome *outcome = &g_array_index (calibration->outcomes, Outcome, i);
        const double miss = fabs (outcome->predicted[fit] - outcome->measured);

        if (isnan (miss))
            continue;
        squares += miss * miss;
        *worst = MAX (*worst, miss);
        count++;
    }
    *rms = sqrt (squares / MAX (count, 1));
    return count;
}

const char *
wf_calibration_get_sample (const WfCalibration *calibration, guint index, double *measured,
                           double *fitted, double *held_out)
{
    const Outcome *outcome;

    if (index >= calibration->outcomes->len)
        return NULL;
    outcome = &g_array_index (calibration->outcomes, Outcome, index);
    *measured = outcome->measured;
    *fitted = outcome->predicted[WF_FIT_ALL];
    *held_out = outcome->predicted[WF_FIT_HELD_OUT];
    return outcome->name;
}

static void
describe_errors (GString *text, const WfCalibration *calibration, int decimals)
{
    const char *const names[N_FITS] = { _ ("the saved model, on all that it was fitted to"),
                                        _ ("the model of one half, on the half held out"),
                                        _ ("net impulse alone, on the half held out") };
    double rms[N_FITS];
    double worst;
    g_autoptr (GString) rows = g_string_new (NULL);

    g_string_printf (rows, "\n%s\t%s\t%s\t%s\n", C_ ("count", "readings"), C_ ("error", "rms"),
                     C_ ("error", "worst"),
                     calibration->is_in_lightness ? _ ("error, in L*")
                                                  : _ ("error, as a part of the swing"));
    for (WfFit fit = 0; fit < N_FITS; fit++) {
        const guint count = wf_calibration_get_error (calibration, fit, &rms[fit], &worst);

        g_string_append_printf (rows, "%u\t%s\t%s\t%s\n", count, wf_fixed (rms[fit], decimals).text,
                                wf_fixed (worst, decimals).text, names[fit]);
    }
    wf_columns_append (text, rows->str, "rrrl");
    g_string_append (
        text, rms[WF_FIT_HELD_OUT] < rms[WF_FIT_NET_IMPULSE]
                  ? _ ("On the readings held out, the model beats net impulse alone.\n")
                  : _ ("On the readings held out, the model does not beat net impulse alone.\n"));
}

static void
describe_outcomes (GString *text, const WfCalibration *calibration, int decimals)
{
    g_autoptr (GString) rows = g_string_new (NULL);

    g_string_printf (rows, "%s\t%s\t%s\t%s\n", C_ ("lightness", "measured"),
                     C_ ("lightness", "fitted"), C_ ("lightness", "held out"),
                     C_ ("noun", "drive"));
    for (guint i = 0; i < calibration->outcomes->len; i++) {
        const Outcome *outcome = &g_array_index (calibration->outcomes, Outcome, i);
        const double held_out = outcome->predicted[WF_FIT_HELD_OUT];

        g_string_append_printf (
            rows, "%s\t%s\t%s\t%s\n", wf_fixed (outcome->measured, decimals).text,
            wf_fixed (outcome->predicted[WF_FIT_ALL], decimals).text,
            isnan (held_out) ? "-" : wf_fixed (held_out, decimals).text, outcome->name);
    }
    wf_columns_append (text, rows->str, "rrrl");
}

char *
wf_calibration_describe (const WfCalibration *calibration)
{
    const int decimals = calibration->is_in_lightness ? 2 : 3;
    g_autoptr (GString) rows = g_string_new ("\n");
    GString *text = g_string_new (NULL);

    describe_outcomes (text, calibration, decimals);
    describe_errors (text, calibration, decimals);
    for (guint i = 0; i < WF_N_PARAMETERS; i++)
        g_string_append_printf (
            rows, "%s\t%s\t%s\n", wf_parameters[i].name,
            wf_brief (calibration->model.values[i]).text,
            (calibration->free >> i & 1) != 0 ? "" : _ ("not fitted: these readings cannot tell"));
    wf_columns_append (text, rows->str, "lrl");
    /* Translators: %s starts with "comparative:" or "calibrated:". */
    g_string_append_printf (text, _ ("Its results are %s.\n"),
                            wf_ink_model_get_label (&calibration->model));
    return g_string_free (text, FALSE);
}
