/* Which lanes a band gets, on what scales, and where. */
#include "lanes.h"

#include <math.h>

#define HEADER_HEIGHT 14
#define LANE_HEIGHT 40
#define SLIM_HEIGHT 18
#define LEAST_SLIM 13
#define TALLEST_SLIM 30
#define LANE_GAP 3
#define TRACE_PADDING 3
#define VOLTS_WIDTH 52
#define IDLE_RANGE 15000
#define IDLE_SPAN 100

/* The impulse's scale never magnifies less than this many pixels of full drive to a lane's height,
 * so a ripple finer than a pixel stays flat instead of aliasing. */
#define IMPULSE_RUN 24

static void
lane_clear (gpointer data)
{
    WfLaneView *lane = data;

    g_clear_pointer (&lane->trace, g_array_unref);
    g_clear_pointer (&lane->overlay_trace, g_array_unref);
    g_clear_pointer (&lane->impulse, g_array_unref);
}

static void
scene_clear (WfScene *scene)
{
    g_clear_pointer (&scene->lanes, g_array_unref);
    g_clear_pointer (&scene->timeline, wf_timeline_free);
    g_clear_pointer (&scene->overlay_timeline, wf_timeline_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WfScene, scene_clear)

static WfLaneView *
lane_at (const WfScene *scene, guint index)
{
    return &g_array_index (scene->lanes, WfLaneView, index);
}

static gboolean
is_played (const WfBand *band, guint lut)
{
    return wf_band_has_lut (band, lut) && wf_band_get_lut_role (band, lut) != WF_LUT_UNUSED;
}

static int
find_alike (const WfBand *band, guint lut, const WfBand *other,
            const char *(*describe) (const WfBand *, guint))
{
    for (guint i = 0; i < wf_band_get_n_luts (other); i++) {
        if (is_played (other, i) && g_str_equal (describe (band, lut), describe (other, i)))
            return (int) i;
    }
    return -1;
}

/* Unless both sets have a clock, the overlay is laid frame on frame. */
static const WfTimeline *
overlay_clock (const WfScene *scene)
{
    return wf_timeline_has_clock (scene->timeline) &&
                   wf_timeline_has_clock (scene->overlay_timeline)
               ? scene->overlay_timeline
               : scene->timeline;
}

static WfSource
match_overlay (const WfScene *scene, const WfSource *source)
{
    int lut;

    if (scene->overlay_band == NULL)
        return (WfSource){ 0 };
    lut = find_alike (scene->band, source->lut, scene->overlay_band, wf_band_get_lut_name);
    if (lut < 0)
        lut = find_alike (scene->band, source->lut, scene->overlay_band, wf_band_get_lut_label);
    if (lut < 0)
        return (WfSource){ 0 };
    return (WfSource){ scene->overlay_band, scene->overlay_timeline, overlay_clock (scene), lut,
                       source->signal };
}

static int
peak_of (const WfSource *source)
{
    int lowest = 0;
    int highest = 0;

    if (source->band != NULL)
        wf_timeline_sample (source->timeline, source->lut, source->signal, 0,
                            MAX (wf_timeline_get_frames (source->timeline),
                                 wf_band_get_lut_frames (source->band, source->lut)),
                            &lowest, &highest);
    return MAX (-lowest, highest);
}

static void
add_lane (WfScene *scene, guint lut)
{
    const WfPlotFlags flags = scene->plot->flags;
    WfLaneView lane = {
        .source = { scene->band, scene->timeline, scene->timeline, lut,
                    flags & WF_PLOT_PIXEL ? WF_SIGNAL_PIXEL : WF_SIGNAL_OUTPUT },
        .frames = wf_band_get_lut_frames (scene->band, lut),
    };
    int peak;

    lane.overlay = match_overlay (scene, &lane.source);
    if (!wf_band_has_lut (scene->band, lut) && lane.overlay.band == NULL &&
        (flags & WF_PLOT_ALL_LANES) == 0)
        return;
    peak = peak_of (&lane.source);
    peak = MAX (peak, peak_of (&lane.overlay));
    lane.is_logic = wf_source_is_logic (&lane.source);
    lane.is_slim =
        lane.is_logic || (lane.frames == 0 && peak == 0 && (flags & WF_PLOT_ALL_LANES) == 0);
    scene->range = MAX (scene->range, peak);
    g_array_append_val (scene->lanes, lane);
}

static double
end_time (const WfTimeline *timeline, const WfTimeline *clock)
{
    return wf_timeline_get_time (clock, (double) wf_timeline_get_frames (timeline));
}

static double
scene_end (const WfScene *scene)
{
    double end = end_time (scene->timeline, scene->timeline);

    if (scene->overlay_band != NULL)
        end = fmax (end, end_time (scene->overlay_timeline, overlay_clock (scene)));
    return end > 0 ? end : IDLE_SPAN;
}

static void
scene_open (WfScene *scene, const WfPlot *plot)
{
    scene->band = wf_set_get_band (plot->set, plot->band);
    scene->timeline = wf_timeline_new (scene->band);
    if (plot->overlay != NULL) {
        scene->overlay_band = wf_set_get_band (plot->overlay, plot->overlay_band);
        scene->overlay_timeline = wf_timeline_new (scene->overlay_band);
    }
    scene->axis.from = plot->from;
    scene->axis.to = plot->to > 0 ? plot->to : scene_end (scene);
    scene->axis.in_frames = !wf_timeline_has_clock (scene->timeline);
}

gboolean
wf_lanes_check (const WfPlot *plot, GError **error)
{
    g_auto (WfScene) scene = { 0 };
    g_autofree char *end = NULL;

    scene_open (&scene, plot);
    if (scene.axis.from < scene.axis.to)
        return TRUE;
    end = wf_format_duration (scene.axis.to, scene.axis.to, scene.axis.in_frames);
    g_set_error (error, WF_ERROR, WF_ERROR_INVALID,
                 _ ("the band ends at %s, before the time window starts"), end);
    return FALSE;
}

/* The gutters do not depend on any figure, so an edit never shifts the axis. */
static void
lay_out_columns (WfScene *scene)
{
    WfCanvas *canvas = scene->canvas;
    double names = 0;
    double labels = 0;

    for (guint i = 0; i < scene->lanes->len; i++) {
        const guint lut = lane_at (scene, i)->source.lut;

        names = fmax (
            names, wf_text_width (canvas, WF_FONT_NAME, wf_band_get_lut_name (scene->band, lut)));
        labels = fmax (labels, wf_text_width (canvas, WF_FONT_SMALL,
                                              wf_band_get_lut_label (scene->band, lut)));
    }
    scene->name_width = fmax (names, fmin (labels, floor (canvas->width / 5)));
    scene->axis.left = WF_MARGIN + scene->name_width + VOLTS_WIDTH;
    scene->axis.width = fmax (canvas->width - scene->axis.left - WF_NET_WIDTH - WF_MARGIN, 1);
}

static void
trace_lane (WfScene *scene, WfLaneView *lane)
{
    lane->trace = wf_trace_new (&lane->source, &scene->axis);
    if (lane->overlay.band != NULL)
        lane->overlay_trace = wf_trace_new (&lane->overlay, &scene->axis);
    if ((scene->plot->flags & WF_PLOT_IMPULSE) == 0 ||
        wf_band_get_lut_role (scene->band, lane->source.lut) != WF_LUT_SOURCE)
        return;
    lane->impulse = wf_trace_new_impulse (&lane->source, &scene->axis);
    for (guint i = 0; i < lane->impulse->len; i++)
        scene->impulse_range =
            fmax (scene->impulse_range, fabs (g_array_index (lane->impulse, WfPoint, i).y));
}

static double
least_impulse_range (const WfScene *scene)
{
    const double frames = wf_timeline_get_frame (scene->timeline, scene->axis.to) -
                          wf_timeline_get_frame (scene->timeline, scene->axis.from);

    return fmax (ceil (scene->range / 1000.0 * frames / scene->axis.width * IMPULSE_RUN), 1);
}

static void
scene_init (WfScene *scene, WfPlot *plot)
{
    scene->plot = plot;
    scene->canvas = &plot->canvas;
    scene_open (scene, plot);
    scene->lanes = g_array_new (FALSE, FALSE, sizeof (WfLaneView));
    g_array_set_clear_func (scene->lanes, lane_clear);
    for (guint lut = 0; lut < wf_band_get_n_luts (scene->band); lut++) {
        if (wf_band_get_lut_role (scene->band, lut) != WF_LUT_UNUSED)
            add_lane (scene, lut);
    }
    if (plot->fixed_range > 0 || scene->range == 0)
        scene->range = plot->fixed_range > 0 ? plot->fixed_range : IDLE_RANGE;
    lay_out_columns (scene);
    scene->impulse_range = least_impulse_range (scene);
    for (guint i = 0; i < scene->lanes->len; i++)
        trace_lane (scene, lane_at (scene, i));
}

static guint
count_slim (const WfScene *scene)
{
    guint count = 0;

    for (guint i = 0; i < scene->lanes->len; i++)
        count += lane_at (scene, i)->is_slim;
    return count;
}

static double
least_lanes_height (const WfScene *scene)
{
    const guint n_slim = count_slim (scene);

    return n_slim * SLIM_HEIGHT + (scene->lanes->len - n_slim) * LANE_HEIGHT;
}

double
wf_lanes_measure (WfPlot *plot)
{
    g_auto (WfScene) scene = { 0 };
    g_autoptr (GArray) legend = NULL;

    scene_init (&scene, plot);
    legend = wf_scene_new_legend (&scene);
    return wf_captions_measure (plot, legend) + HEADER_HEIGHT + least_lanes_height (&scene) +
           WF_AXIS_HEIGHT;
}

static void
place_lane (const WfScene *scene, WfLaneView *lane, double top, double height)
{
    WfLanePlace *place = &lane->place;
    double inner;

    lane->has_strip = height >= (lane->is_logic ? WF_STRIP_HEIGHT + 14 : WF_STRIP_HEIGHT + 20);
    inner = height - lane->has_strip * WF_STRIP_HEIGHT - 2 * TRACE_PADDING;
    place->lut = lane->source.lut;
    place->area = (WfBox){ scene->axis.left, top, scene->axis.width, height };
    place->reach = fmax (floor (lane->is_logic ? inner : inner / 2), 1);
    place->zero =
        wf_snap (top + height - TRACE_PADDING - (lane->is_logic ? 0 : place->reach) - 0.5);
}

/* Returns the y below the last lane. */
static double
lay_out_rows (WfScene *scene, double top, double height)
{
    const guint n_slim = count_slim (scene);
    const double share = SLIM_HEIGHT * height / least_lanes_height (scene);
    const double slim = fmin (CLAMP (share, LEAST_SLIM, TALLEST_SLIM), height / scene->lanes->len);
    const double full = (height - n_slim * slim) / MAX (scene->lanes->len - n_slim, 1);

    for (guint i = 0; i < scene->lanes->len; i++) {
        WfLaneView *lane = lane_at (scene, i);
        const double bottom = top + (lane->is_slim ? slim : full);

        place_lane (scene, lane, round (top), round (bottom) - round (top) - LANE_GAP);
        g_array_append_val (scene->plot->places, lane->place);
        top = bottom;
    }
    return round (top);
}

void
wf_lanes_draw (WfPlot *plot)
{
    g_auto (WfScene) scene = { 0 };
    g_autoptr (GArray) legend = NULL;
    g_autofree char *detail = NULL;
    const double fixed = HEADER_HEIGHT + WF_AXIS_HEIGHT;
    double top;
    double height;
    double bottom;

    scene_init (&scene, plot);
    plot->axis = scene.axis;
    plot->range = scene.range;
    legend = wf_scene_new_legend (&scene);
    detail = wf_scene_describe (&scene);
    height = wf_captions_draw (plot, detail, legend, fixed + least_lanes_height (&scene) / 2, &top);
    if (height - fixed < least_lanes_height (&scene) / 4 || scene.axis.width < WF_MARGIN)
        return;
    wf_text_place (scene.canvas, (WfTextStyle){ WF_FONT_SMALL, WF_COLOUR_DIM, 1, WF_NET_WIDTH },
                   /* Translators: the net impulse; there is room for about 14 narrow letters. */
                   scene.canvas->width - WF_MARGIN, top + 6, _ ("net, V·frames"));
    bottom = lay_out_rows (&scene, top + HEADER_HEIGHT, height - fixed);
    wf_axis_draw (&scene.axis, scene.canvas, bottom, bottom);
    for (guint i = 0; i < scene.lanes->len; i++) {
        wf_lane_draw_marks (&scene, lane_at (&scene, i));
        wf_lane_draw_labels (&scene, lane_at (&scene, i));
    }
}
