/* A trial, from the temperature to the power-off. */
#include "plan.h"
#include "session.h"

#include <string.h>

#define USUAL_TIMEOUT_MS 120000
#define LONGEST_WAVEFORM_MS 600000
#define USUAL_STOCK_MS 15000
#define COLDEST_READING (-55 * WF_DEGREE)
#define HOTTEST_READING (100 * WF_DEGREE)
#define N_CLEARING 2

/* Parts of the progress. */
#define SENSED 0.02
#define UPLOADED 0.05
#define REFRESHED 0.98

typedef struct {
    const WfTrial *trial;
    WfTarget target;
    WfSession session;
    WfPlan plan;
    WfTrialResult *result;
    GPtrArray *pictures; /* those that clear the panel, then the pattern's */
    GBytes *shown;
    gboolean was_shown; /* the panel's picture has changed */
} Run;

static void
sense (Run *run)
{
    const WfBus *bus = run->target.bus;
    WfSession *session = &run->session;
    const GByteArray *bytes = session->received;
    int reading;

    if (bus->sense == NULL || (session->bridge->link.capabilities & BRIDGE_CAN_READ) == 0)
        return;
    wf_session_set_stage (session, _ ("Reading the temperature"), 0, SENSED);
    session->read_length = bus->sense_length;
    wf_session_wake (session);
    wf_session_run_steps (session, bus->sense, 0);
    if (!wf_session_is_ok (session) || wf_session_received_nothing (session))
        return;
    reading = (gint8) bytes->data[0] * WF_DEGREE;
    if (bus->sense_length > 1)
        reading += (bytes->data[1] >> 4) / bus->sense_step * bus->sense_step;
    run->result->has_temperature = reading >= COLDEST_READING && reading <= HOTTEST_READING;
    run->result->temperature = reading;
}

static void
pick_without_temperature (Run *run)
{
    if (wf_set_get_n_bands (run->trial->set) == 1) {
        run->result->band = 0;
        return;
    }
    if (run->target.bus->probe != NULL)
        wf_session_probe (&run->session);
    wf_session_fail (&run->session, READ,
                     _ ("the panel gives no temperature: it has no sensor, or the adapter cannot "
                        "read its data line, or it reads about 0 °C, which looks the same; give "
                        "one (--temperature), or choose a band"));
}

static void
pick_band (Run *run)
{
    const WfTrial *trial = run->trial;
    WfTrialResult *result = run->result;

    result->band = MAX (trial->band, -1);
    if (result->band >= 0)
        return;
    if (!result->has_temperature) {
        pick_without_temperature (run);
        return;
    }
    result->band = wf_set_pick_band (trial->set, result->temperature, trial->display_mode);
    if (result->band < 0)
        wf_session_fail (
            &run->session, INVALID,
            _ ("no band covers %d °C, so the chip would not refresh; choose a band, or "
               "give another temperature"),
            result->temperature / WF_DEGREE);
}

static void
warn_of_climate (const Run *run)
{
    int coldest;
    int hottest;

    if (run->target.panel == NULL || !run->result->has_temperature)
        return;
    wf_panel_get_temperature_range (run->target.panel, &coldest, &hottest);
    if (run->result->temperature < coldest || run->result->temperature > hottest)
        wf_trial_result_warn (run->result, "temperature-range",
                              _ ("the panel reads %d °C, and its sheet allows %d to %d °C"),
                              run->result->temperature / WF_DEGREE, coldest / WF_DEGREE,
                              hottest / WF_DEGREE);
}

static gboolean
is_black_and_white (GBytes *picture)
{
    gsize size;
    const guint8 *pixels = g_bytes_get_data (picture, &size);

    for (gsize i = 0; i < size; i++) {
        if (pixels[i] != WF_PIXEL_BLACK && pixels[i] != WF_PIXEL_WHITE)
            return FALSE;
    }
    return TRUE;
}

static GBytes *
render (Run *run, const WfPattern *pattern, guint picture)
{
    return wf_pattern_render (pattern, picture, run->target.width, run->target.height,
                              run->plan.palette, &run->session.batch.error);
}

static GBytes *
render_solid (Run *run, WfPixel colour)
{
    return render (run, &(WfPattern){ WF_PATTERN_SOLID, colour }, 0);
}

/* A chip that keeps the old picture itself cannot be told it, and may lose it in deep sleep. */
static void
recall_shown (Run *run)
{
    const WfBridge *bridge = run->session.bridge;
    const WfPattern *previous = run->trial->previous;

    if (run->plan.layout->keeps_old)
        return;
    if (previous != NULL)
        run->shown = render (run, previous, wf_pattern_get_n_pictures (previous) - 1);
    else if (bridge->shown != NULL && wf_target_equal (&bridge->shown_on, &run->target))
        run->shown = g_bytes_ref (bridge->shown);
    if (run->shown != NULL && !is_black_and_white (run->shown))
        g_clear_pointer (&run->shown, g_bytes_unref);
}

/* To black and back is a round trip, so it leaves a balanced waveform's net at zero. */
static void
list_pictures (Run *run)
{
    const WfPattern *pattern = run->trial->pattern;

    recall_shown (run);
    if (wf_session_is_ok (&run->session) && run->shown == NULL && wf_plan_needs_old (&run->plan)) {
        g_ptr_array_add (run->pictures, render_solid (run, WF_PIXEL_BLACK));
        g_ptr_array_add (run->pictures, render_solid (run, WF_PIXEL_WHITE));
        run->result->n_clearing = N_CLEARING;
    }
    for (guint i = 0; i < wf_pattern_get_n_pictures (pattern) && wf_session_is_ok (&run->session);
         i++)
        g_ptr_array_add (run->pictures, render (run, pattern, i));
    if (wf_pattern_is_scaled (pattern, run->target.width, run->target.height))
        wf_trial_result_warn (run->result, "picture-scaled",
                              _ ("the picture is %ux%u, so it was scaled to fit the panel's %ux%u"),
                              pattern->width, pattern->height, run->target.width,
                              run->target.height);
}

static guint
refresh_timeout (const Run *run)
{
    const double predicted = run->result->has_prediction ? run->result->predicted : 0;

    if (run->trial->timeout_ms > 0)
        return run->trial->timeout_ms;
    return (guint) CLAMP (2 * predicted, USUAL_TIMEOUT_MS, LONGEST_WAVEFORM_MS);
}

static void
prepare (Run *run)
{
    WfTrialResult *result = run->result;

    result->stock = wf_trial_is_stock (run->trial);
    result->has_temperature = run->trial->has_temperature;
    result->temperature = run->trial->temperature;
    if (!result->has_temperature) {
        sense (run);
        warn_of_climate (run);
    }
    if (wf_session_is_ok (&run->session) && wf_trial_sends_band (run->trial))
        pick_band (run);
    if (!wf_session_is_ok (&run->session) ||
        !wf_plan_init (&run->plan, run->trial, &run->target, result, &run->session.batch.error))
        return;
    result->palette = run->plan.palette;
    if (result->has_prediction && result->predicted >= refresh_timeout (run))
        wf_session_fail (&run->session, INVALID,
                         _ ("the waveform lasts %.0f ms, and would be cut off after %u ms; shorten "
                            "it, or allow more time (--timeout)"),
                         result->predicted, refresh_timeout (run));
    else
        list_pictures (run);
}

static double
expected_time (const Run *run)
{
    const WfPanel *panel = run->target.panel;

    if (run->result->has_prediction)
        return run->result->predicted + 1;
    return panel != NULL && wf_panel_get_refresh_time (panel) > 0
               ? wf_panel_get_refresh_time (panel)
               : USUAL_STOCK_MS;
}

static void
refresh (Run *run)
{
    WfSession *session = &run->session;

    if (run->result->measured->len == 0) {
        wf_session_run_steps (session, run->target.bus->power_on, 0);
        wf_session_require_busy (session);
    }
    run->was_shown |= wf_session_is_ok (session);
    wf_session_run (session, run->plan.refresh);
    session->timeout_ms = refresh_timeout (run);
    session->expected_ms = expected_time (run);
    wf_session_do (session, WF_BUS_WAIT);
    session->timeout_ms = WF_SESSION_TIMEOUT_MS;
    if (!session->last_wait.seen)
        wf_session_fail (session, NO_PANEL,
                         _ ("BUSY did not move for the refresh; check the BUSY wire, and that the "
                            "panel's own memory has a waveform for this temperature"));
    g_array_append_val (run->result->measured, session->last_wait.milliseconds);
}

static void
show_pictures (Run *run)
{
    const guint n_clearing = run->result->n_clearing;
    const guint n_pattern = run->pictures->len - n_clearing;
    const guint count = n_clearing + n_pattern * run->trial->repeat;
    const double share = (REFRESHED - UPLOADED) / count;

    for (guint i = 0; i < count && wf_session_is_ok (&run->session); i++) {
        GBytes *picture =
            run->pictures->pdata[i < n_clearing ? i : n_clearing + (i - n_clearing) % n_pattern];
        g_autoptr (GArray) planes = wf_plan_write_picture (&run->plan, run->shown, picture);

        wf_session_set_stage (&run->session,
                              i < n_clearing ? _ ("Clearing the panel") : _ ("Refreshing"),
                              UPLOADED + share * i, UPLOADED + share * (i + 1));
        wf_session_run (&run->session, planes);
        refresh (run);
        g_clear_pointer (&run->shown, g_bytes_unref);
        run->shown = g_bytes_ref (picture);
    }
}

/* Power ramps add up to about half a second, and a chip's clock is some percent off. */
static void
compare_times (WfTrialResult *result)
{
    for (guint i = 0; i < result->measured->len && result->has_prediction; i++) {
        const guint measured = wf_trial_result_get_measured (result, i);

        if (measured >= result->predicted * 0.8 && measured <= result->predicted * 1.2 + 500)
            continue;
        wf_trial_result_warn (
            result, "busy-time",
            _ ("BUSY lasted %u ms, but the waveform takes %.0f ms; the chip may "
               "have ignored the LUTs or the frame rate; check the controller and "
               "the mode, and compare with the panel's own waveform"),
            measured, result->predicted);
        return;
    }
}

/* If BUSY has stopped working, the chip may have been too busy to hear, so it is reset as well. */
static void
power_off (Run *run)
{
    WfSession *session = &run->session;

    wf_session_set_stage (session, _ ("Powering off"), REFRESHED, 1);
    wf_session_run_steps (session, run->target.bus->power_off, 0);
    if (!session->last_wait.seen)
        wf_session_do (session, WF_BUS_RESET);
}

static gboolean
finish (Run *run, GError **error)
{
    WfBridge *bridge = run->session.bridge;
    const char *mode =
        run->plan.layout != NULL ? run->plan.layout->mode : wf_set_get_mode (run->trial->set);
    const gboolean succeeded = wf_session_end (&run->session, mode, run->plan.second_mode, error);
    /* A muted waveform may not reach the picture. */
    const gboolean is_known = succeeded && run->trial->muted == 0 && run->trial->soloed == 0;

    if (run->was_shown) {
        g_clear_pointer (&bridge->shown, g_bytes_unref);
        bridge->shown = is_known ? g_steal_pointer (&run->shown) : NULL;
        bridge->shown_on = run->target;
    }
    g_clear_pointer (&run->shown, g_bytes_unref);
    g_ptr_array_unref (run->pictures);
    wf_plan_clear (&run->plan);
    return succeeded;
}

WfTrialResult *
wf_bridge_run_trial (WfBridge *bridge, const WfTrial *trial, GCancellable *cancellable,
                     GError **error)
{
    g_autoptr (WfTrialResult) result = wf_trial_result_new ();
    const guint64 bytes_before = bridge->link.wire_bytes;
    Run run = { .trial = trial, .result = result };

    if (!wf_trial_verify (trial, error) || !wf_trial_find_target (trial, &run.target, error))
        return NULL;
    run.pictures = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
    wf_session_begin (&run.session, bridge, &run.target, cancellable);
    prepare (&run);
    if (wf_session_is_ok (&run.session)) {
        wf_session_set_stage (&run.session, _ ("Sending the waveform"), SENSED, UPLOADED);
        wf_session_run (&run.session, run.plan.setup);
        show_pictures (&run);
        power_off (&run);
    }
    if (!finish (&run, error))
        return NULL;
    compare_times (result);
    result->wire_bytes = bridge->link.wire_bytes - bytes_before;
    return g_steal_pointer (&result);
}
