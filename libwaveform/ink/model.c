#include "model.h"

#define REFERENCE_VOLTS 15.0
#define REFERENCE_DEGREES 23.0

/* The remnant voltage is held at its mean for a step. */
#define STEP_MS 50
#define MAX_STEPS 8

#define TRACE_POINTS 400
#define MAX_TRACE_POINTS 2000

/* clang-format off */
const WfParameterInfo wf_parameters[WF_N_PARAMETERS] = {
    [WF_WHITE_LIGHTNESS]  = { "white-lightness",  68,    40,    100 },
    [WF_BLACK_LIGHTNESS]  = { "black-lightness",  16,    1,     40 },
    [WF_SWING_MS]         = { "swing-ms",         300,   2,     50000 },
    [WF_DARKENING]        = { "darkening",        1,     0.1,   10 },
    /* ln (300 ms / 50 ms) / ln (15 V / 5 V), from one panel's swings. */
    [WF_VOLTAGE_EXPONENT] = { "voltage-exponent", 1.63,  0.5,   4 },
    /* 35 °C / log2 (8.0 s / 3.0 s), from one factory image. */
    [WF_DOUBLING_DEGREES] = { "doubling-degrees", 24.7,  5,     200 },
    [WF_KNEE]             = { "knee",             0.15,  0.01,  1 },
    [WF_BLACK_TOE]        = { "black-toe",        1,     0.25,  4 },
    [WF_WHITE_TOE]        = { "white-toe",        1,     0.25,  4 },
    [WF_FAST_REMNANT]     = { "fast-remnant",     0.15,  0.001, 0.7 },
    [WF_FAST_REMNANT_MS]  = { "fast-remnant-ms",  1000,  10,    10000 },
    [WF_SLOW_REMNANT]     = { "slow-remnant",     0.15,  0.001, 0.3 },
    [WF_SLOW_REMNANT_MS]  = { "slow-remnant-ms",  60000, 10000, 1000000 },
};
/* clang-format on */

static const WfParameter remnant_gains[] = { WF_FAST_REMNANT, WF_SLOW_REMNANT };
static const WfParameter remnant_times[] = { WF_FAST_REMNANT_MS, WF_SLOW_REMNANT_MS };

WfInkModel
wf_model_or_default (const WfInkModel *model)
{
    WfInkModel usual = { .basis = WF_BASIS_NONE };

    for (guint i = 0; i < WF_N_PARAMETERS; i++)
        usual.values[i] = wf_parameters[i].usual;
    return model != NULL ? *model : usual;
}

GArray *
wf_drive_new (void)
{
    return g_array_new (FALSE, FALSE, sizeof (WfPulse));
}

void
wf_drive_append (GArray *drive, double volts, double milliseconds)
{
    if (drive->len > 0 && g_array_index (drive, WfPulse, drive->len - 1).volts == volts)
        g_array_index (drive, WfPulse, drive->len - 1).milliseconds += milliseconds;
    else if (milliseconds > 0)
        g_array_append_vals (drive, &(WfPulse){ volts, milliseconds }, 1);
}

double
wf_model_shade (const WfInkModel *model, double position)
{
    const double light = pow (position, model->values[WF_BLACK_TOE]);

    return light / (light + pow (1 - position, model->values[WF_WHITE_TOE]));
}

double
wf_model_lightness (const WfInkModel *model, double position)
{
    const double black = model->values[WF_BLACK_LIGHTNESS];

    return black + (model->values[WF_WHITE_LIGHTNESS] - black) * wf_model_shade (model, position);
}

double
wf_model_find_position (const WfInkModel *model, double lightness)
{
    double low = 0;
    double high = 1;

    while (high - low > 1e-9) {
        const double middle = (low + high) / 2;

        *(wf_model_lightness (model, middle) < lightness ? &low : &high) = middle;
    }
    return high;
}

/* `travel` is in swings, towards white. It is free up to the knee, and ever slower from there. */
static double
move (double position, double travel, double knee)
{
    double distance = travel > 0 ? 1 - position : position;
    const double unhindered = CLAMP (distance - knee, 0, fabs (travel));

    distance = (distance - unhindered) * exp ((unhindered - fabs (travel)) / knee);
    return travel > 0 ? 1 - distance : distance;
}

typedef struct {
    const WfInkModel *model;
    double speed; /* swings in a millisecond, at the reference voltage */
    WfInkState *state;
    GArray *trace;
    double time, duration, traced;
} Player;

static void
add_point (Player *player, double time, double position)
{
    const double point[] = { time, wf_model_lightness (player->model, position) };

    g_array_append_vals (player->trace, point, 2);
    player->traced = time;
}

static void
trace_step (Player *player, double milliseconds, double travel)
{
    const int n_points =
        travel != 0 ? (int) ceil (milliseconds / player->duration * TRACE_POINTS) : 1;

    for (int i = 1; i <= n_points; i++) {
        const double time = player->time + milliseconds * i / n_points;

        if (time - player->traced >= player->duration / MAX_TRACE_POINTS)
            add_point (player, time,
                       move (player->state->position, travel * i / n_points,
                             player->model->values[WF_KNEE]));
    }
}

/* Moves the remnants on, and gives the volts that the ink feels on average meanwhile. */
static double
charge (const WfInkModel *model, WfInkState *state, double volts, double milliseconds)
{
    double felt = volts;

    for (guint i = 0; i < G_N_ELEMENTS (state->remnants); i++) {
        const double settled = model->values[remnant_gains[i]] * volts;
        const double spans = milliseconds / model->values[remnant_times[i]];
        const double change = (state->remnants[i] - settled) * expm1 (-spans);

        felt -= settled - change / spans;
        state->remnants[i] += change;
    }
    return felt;
}

static void
play_step (Player *player, double volts, double milliseconds)
{
    const double *values = player->model->values;
    const double felt = charge (player->model, player->state, volts, milliseconds);
    /* The ink is bistable: a remnant alone does not move it. */
    const double travel = volts * felt <= 0
                              ? 0
                              : pow (fabs (felt) / REFERENCE_VOLTS, values[WF_VOLTAGE_EXPONENT]) *
                                    player->speed * milliseconds *
                                    (felt > 0 ? -values[WF_DARKENING] : 1);

    if (player->trace != NULL)
        trace_step (player, milliseconds, travel);
    player->state->position = move (player->state->position, travel, values[WF_KNEE]);
    player->time += milliseconds;
}

void
wf_model_play (const WfInkModel *model, int temperature, const GArray *drive, WfInkState *state,
               GArray *trace)
{
    const double warmth = (double) temperature / WF_DEGREE - REFERENCE_DEGREES;
    Player player = { model,
                      exp2 (warmth / model->values[WF_DOUBLING_DEGREES]) /
                          model->values[WF_SWING_MS],
                      state, trace };

    for (guint i = 0; trace != NULL && i < drive->len; i++)
        player.duration += g_array_index (drive, WfPulse, i).milliseconds;
    if (trace != NULL)
        add_point (&player, 0, state->position);
    for (guint i = 0; i < drive->len; i++) {
        const WfPulse pulse = g_array_index (drive, WfPulse, i);
        const int n_steps =
            pulse.volts != 0 ? (int) MIN (ceil (pulse.milliseconds / STEP_MS), MAX_STEPS) : 1;

        for (int step = 0; step < n_steps; step++)
            play_step (&player, pulse.volts, pulse.milliseconds / n_steps);
    }
    if (trace != NULL)
        add_point (&player, MAX (player.time, player.traced), state->position);
}

void
wf_model_rest (const WfInkModel *model, double milliseconds, WfInkState *state)
{
    if (milliseconds > 0)
        charge (model, state, 0, milliseconds);
}
