/* The volts that a pixel sees, as a list of bounded length. */
#include "simulation.h"

/* The end of a band decides where a pixel lands, so that is the part to keep exact. */
#define MAX_EXACT_PULSES 2048
#define N_SLICES 256
#define ASSUMED_FRAME_MS 20

static double
time_between (const WfTimeline *timeline, guint64 from, guint64 to)
{
    return (wf_timeline_get_time (timeline, (double) to) -
            wf_timeline_get_time (timeline, (double) from)) *
           (wf_timeline_has_clock (timeline) ? 1 : ASSUMED_FRAME_MS);
}

/* The volts in the frame before `end`, and the frame from which they have held. */
static double
look_back (const WfBand *band, const WfTimeline *timeline, guint source, guint64 end,
           guint64 *start)
{
    int millivolts = 0;

    *start = 0;
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const WfLutRole role = wf_band_get_lut_role (band, lut);
        guint place[2];
        guint64 span[2];
        int range[2];

        if (lut != source && role != WF_LUT_VCOM && role != WF_LUT_SUPPLY)
            continue;
        wf_timeline_locate (timeline, lut, end - 1, &place[0], &place[1], &span[0], &span[1]);
        wf_timeline_sample (timeline, lut, WF_SIGNAL_OUTPUT, end - 1, end, &range[0], &range[1]);
        *start = MAX (*start, span[0]);
        millivolts += role == WF_LUT_VCOM ? -range[0] : range[0];
    }
    return millivolts / 1000.0;
}

static void
add_slices (GArray *drive, const WfTimeline *timeline, guint lut, guint64 frames)
{
    const guint64 slice = frames / N_SLICES + 1;
    double before = 0;

    for (guint64 from = 0; from < frames; from += slice) {
        const guint64 to = MIN (from + slice, frames);
        const double impulse = wf_timeline_get_impulse (timeline, lut, to);

        wf_drive_append (drive, (impulse - before) / (double) (to - from),
                         time_between (timeline, from, to));
        before = impulse;
    }
}

static GArray *
read_drive (WfStage *stage, const WfBand *band, const WfTimeline *timeline, guint lut)
{
    g_autoptr (GArray) backwards = wf_drive_new ();
    GArray *drive = wf_drive_new ();
    guint64 end = wf_timeline_get_frames (timeline);

    for (guint n = 0; end > 0 && n < MAX_EXACT_PULSES; n++) {
        guint64 start;
        const double volts = look_back (band, timeline, lut, end, &start);

        wf_drive_append (backwards, volts, time_between (timeline, start, end));
        end = start;
    }
    stage->is_averaged |= end > 0;
    add_slices (drive, timeline, lut, end);
    for (guint i = backwards->len; i-- > 0;)
        g_array_append_val (drive, g_array_index (backwards, WfPulse, i));
    return drive;
}

void
wf_stage_set_band (WfStage *stage, const WfBand *band)
{
    g_autoptr (WfTimeline) timeline = wf_timeline_new (band);

    wf_stage_clear (stage);
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        const WfLutRole role = wf_band_get_lut_role (band, lut);
        int range[2];

        if (role == WF_LUT_SOURCE || role == WF_LUT_VCOM)
            stage->flags |=
                wf_timeline_sample (timeline, lut, WF_SIGNAL_OUTPUT, 0,
                                    wf_timeline_get_frames (timeline), &range[0], &range[1]);
        if (role == WF_LUT_SOURCE &&
            g_strcmp0 (wf_band_get_lut_ink (band, lut, NULL), "colour") != 0)
            stage->drives[lut] = read_drive (stage, band, timeline, lut);
    }
}

void
wf_stage_clear (WfStage *stage)
{
    for (guint lut = 0; lut < WF_INK_MAX_LUTS; lut++)
        g_clear_pointer (&stage->drives[lut], g_array_unref);
    stage->is_averaged = FALSE;
    stage->flags = 0;
}

void
wf_stage_update (const WfStage *stage, guint lut, WfInkState *state)
{
    wf_model_rest (&stage->model, stage->dwell, state);
    if (stage->drives[lut] != NULL)
        wf_model_play (&stage->model, stage->temperature, stage->drives[lut], state, NULL);
}
