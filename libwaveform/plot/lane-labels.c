/* The words and figures of the lanes. */
#include "lanes.h"

#include <math.h>

#define TWO_LINES 25

/* Centres one line beside a lane, or two where the lane is tall enough. */
static void
draw_pair (const WfScene *scene, const WfLaneView *lane, WfTextStyle style, double x,
           const char *first, const char *second)
{
    const WfBox *area = &lane->place.area;
    const gboolean both = second != NULL && area->height >= TWO_LINES;
    const double y = area->y + area->height / 2;

    wf_text_place (scene->canvas, style, x, both ? y - 6 : y, first);
    style.font = WF_FONT_SMALL;
    style.colour = WF_COLOUR_DIM;
    if (both)
        wf_text_place (scene->canvas, style, x, y + 7, second);
}

static gboolean
is_cut_off (const WfScene *scene, const WfLaneView *lane)
{
    return lane->frames > wf_timeline_get_frames (scene->timeline) &&
           wf_timeline_get_time (scene->timeline, (double) lane->frames) > scene->axis.to;
}

static char *
describe_length (const WfScene *scene, guint64 frames)
{
    const double time = wf_timeline_get_time (scene->timeline, (double) frames);

    return wf_format_duration (time, time, scene->axis.in_frames);
}

static void
draw_cut_note (const WfScene *scene, const WfLaneView *lane)
{
    g_autofree char *length = describe_length (scene, lane->frames);
    g_autofree char *note = g_strdup_printf (_ ("lasts %s"), length);

    draw_pair (scene, lane, (WfTextStyle){ WF_FONT_SMALL, WF_COLOUR_DIM, 1, WF_NET_WIDTH - 4 },
               scene->canvas->width - WF_MARGIN, _ ("cut off"), note);
}

static void
draw_net (const WfScene *scene, const WfLaneView *lane)
{
    g_autofree char *net = NULL;
    g_autofree char *timed = NULL;
    double volt_frames;
    double volt_seconds = NAN;

    if (wf_band_get_net_impulse (scene->band, lane->source.lut, &volt_frames, &volt_seconds))
        net = wf_format_figure (volt_frames, TRUE);
    if (fabs (volt_seconds) >= 0.0005) {
        g_autofree char *figure = wf_format_figure (volt_seconds, TRUE);

        timed = g_strdup_printf (_ ("%s V·s"), figure);
    }
    draw_pair (scene, lane, (WfTextStyle){ WF_FONT_PLAIN, WF_COLOUR_TEXT, 1, WF_NET_WIDTH - 4 },
               scene->canvas->width - WF_MARGIN, net != NULL ? net : _ ("unknown"), timed);
}

static void
draw_tick (const WfScene *scene, const WfLaneView *lane, int level)
{
    const double x = lane->place.area.x;
    const double y = wf_lane_y (scene, lane, level);
    g_autofree char *figure = wf_format_figure (level / 1000.0, TRUE);
    g_autofree char *volts = g_strdup_printf (_ ("%s V"), figure);

    if (ABS (level) <= scene->range &&
        wf_text_place (scene->canvas, (WfTextStyle){ WF_FONT_SMALL, WF_COLOUR_DIM, 1 }, x - 5,
                       fmin (y, lane->place.area.y + lane->place.area.height - 3),
                       /* Translators: the gates are on. */
                       lane->is_logic ? _ ("on") : volts))
        wf_canvas_line (scene->canvas, WF_PEN_AXIS, x - 3, y, x, y);
}

static void
add_level (GArray *levels, int level)
{
    for (guint i = 0; i < levels->len; i++) {
        if (g_array_index (levels, int, i) == level)
            return;
    }
    g_array_append_val (levels, level);
}

/* The ticks are the levels that the lane really takes, so none has to be read off a scale. The
 * extremes and zero have the first claim to the room. */
static void
draw_ticks (const WfScene *scene, const WfLaneView *lane)
{
    g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (int));
    int highest = 0;
    int lowest = 0;

    for (guint i = 0; i < lane->trace->len; i++) {
        highest = MAX (highest, g_array_index (lane->trace, WfPiece, i).high);
        lowest = MIN (lowest, g_array_index (lane->trace, WfPiece, i).low);
    }
    add_level (levels, highest >= -lowest ? highest : lowest);
    add_level (levels, highest >= -lowest ? lowest : highest);
    add_level (levels, 0);
    for (guint i = 0; i < lane->trace->len; i++) {
        add_level (levels, g_array_index (lane->trace, WfPiece, i).high);
        add_level (levels, g_array_index (lane->trace, WfPiece, i).low);
    }
    for (guint i = 0; i < levels->len; i++)
        draw_tick (scene, lane, g_array_index (levels, int, i));
}

static gboolean
has_inner_repeats (const WfGroup *group)
{
    return wf_group_get_inner_repeat (group, 0) > 1 || wf_group_get_inner_repeat (group, 1) > 1;
}

/* Empty for a group that plays straight through. */
static char *
describe_repeats (const WfGroup *group)
{
    const guint repeat = wf_group_get_repeat (group);

    if (has_inner_repeats (group))
        return g_strdup_printf ("×%u (%u|%u)", repeat, wf_group_get_inner_repeat (group, 0),
                                wf_group_get_inner_repeat (group, 1));
    return repeat > 1 ? g_strdup_printf ("×%u", repeat) : g_strdup ("");
}

static void
draw_group_label (const WfScene *scene, const WfLaneView *lane, guint index, double left,
                  double right)
{
    const WfGroup *group = wf_band_get_group (scene->band, lane->source.lut, index);
    g_autofree char *repeats = describe_repeats (group);
    g_autofree char *outer = g_strdup_printf ("×%u…", wf_group_get_repeat (group));
    /* Translators: g is short for group, as in the legend "g1: group 1". */
    g_autofree char *whole = g_strchomp (g_strdup_printf (_ ("g%u %s"), index, repeats));
    const char *const choices[] = { whole, repeats, has_inner_repeats (group) ? outer : "" };

    for (guint i = 0; i < G_N_ELEMENTS (choices) && *choices[i] != '\0'; i++) {
        if (wf_text_width (scene->canvas, WF_FONT_SMALL, choices[i]) <= right - left - 4) {
            wf_text_place (scene->canvas, (WfTextStyle){ WF_FONT_SMALL, WF_COLOUR_DIM }, left + 3,
                           lane->place.area.y + WF_STRIP_HEIGHT / 2.0, choices[i]);
            return;
        }
    }
}

static void
draw_group_labels (const WfScene *scene, const WfLaneView *lane)
{
    for (guint i = 0; i < wf_band_get_n_groups (scene->band, lane->source.lut); i++) {
        guint64 start;
        guint64 end;

        if (wf_timeline_get_group_span (scene->timeline, lane->source.lut, i, &start, &end))
            draw_group_label (scene, lane, i, wf_source_x (&lane->source, &scene->axis, start),
                              wf_source_x (&lane->source, &scene->axis, end));
    }
}

static void
draw_empty_note (const WfScene *scene, const WfLaneView *lane)
{
    const WfBox *area = &lane->place.area;
    const gboolean is_blank = lane->is_slim && lane->overlay_trace == NULL;

    if (is_blank || lane->has_strip)
        wf_text_place (scene->canvas, (WfTextStyle){ WF_FONT_SMALL, WF_COLOUR_DIM, 0, area->width },
                       area->x + 3, area->y + (is_blank ? area->height : WF_STRIP_HEIGHT) / 2,
                       wf_band_has_lut (scene->band, lane->source.lut) ? _ ("empty")
                                                                       : _ ("left out"));
}

void
wf_lane_draw_labels (const WfScene *scene, const WfLaneView *lane)
{
    const guint lut = lane->source.lut;
    const char *name = wf_band_get_lut_name (scene->band, lut);
    const char *label = wf_band_get_lut_label (scene->band, lut);

    draw_pair (scene, lane, (WfTextStyle){ WF_FONT_NAME, WF_COLOUR_TEXT, 0, scene->name_width },
               WF_MARGIN, name, g_str_equal (name, label) ? NULL : label);
    if (wf_band_get_lut_role (scene->band, lut) == WF_LUT_SOURCE)
        draw_net (scene, lane);
    else if (is_cut_off (scene, lane))
        draw_cut_note (scene, lane);
    if (lane->frames == 0)
        draw_empty_note (scene, lane);
    else if (lane->has_strip)
        draw_group_labels (scene, lane);
    if (!lane->is_slim)
        draw_ticks (scene, lane);
    else if (lane->is_logic && lane->frames > 0)
        draw_tick (scene, lane, WF_LOGIC_ON);
}

/* What the lanes show that needs a key. */
typedef struct {
    WfDriveFlags flags;
    gboolean dense, repeats, inner_repeats;
    guint32 overlaid; /* a bit for each LUT of the overlay */
} Usage;

static void
note_usage (Usage *usage, const WfScene *scene, const WfLaneView *lane)
{
    for (guint i = 0; i < lane->trace->len; i++) {
        const WfPiece *piece = &g_array_index (lane->trace, WfPiece, i);

        usage->flags |= piece->flags;
        usage->dense |= piece->low != piece->high;
    }
    for (guint i = 0; i < wf_band_get_n_groups (scene->band, lane->source.lut); i++) {
        const WfGroup *group = wf_band_get_group (scene->band, lane->source.lut, i);
        guint64 start;
        guint64 end;

        if (wf_timeline_get_group_span (scene->timeline, lane->source.lut, i, &start, &end) &&
            wf_source_x (&lane->source, &scene->axis, start) <
                wf_source_x (&lane->source, &scene->axis, end)) {
            usage->repeats |= wf_group_get_repeat (group) > 1;
            usage->inner_repeats |= has_inner_repeats (group);
        }
    }
    if (lane->overlay.band != NULL)
        usage->overlaid |= 1U << lane->overlay.lut;
}

static void
add_overlay_keys (GArray *legend, const WfScene *scene, const Usage *usage)
{
    const WfBand *band = scene->overlay_band;
    g_autoptr (GString) unmatched = g_string_new (NULL);

    wf_legend_add (legend, WF_KEY_LINE, WF_PEN_OVERLAY, _ ("%s, band %u"),
                   wf_plot_get_overlay_name (scene->plot), scene->plot->overlay_band);
    if (!scene->axis.in_frames && !wf_timeline_has_clock (scene->overlay_timeline))
        wf_legend_add (legend, WF_KEY_NONE, 0, "%s",
                       _ ("the overlay's rate is unknown: drawn at this set's"));
    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if ((usage->overlaid >> lut & 1) == 0 && wf_band_get_lut_frames (band, lut) > 0 &&
            wf_band_get_lut_role (band, lut) != WF_LUT_UNUSED)
            g_string_append_printf (unmatched, " %s", wf_band_get_lut_name (band, lut));
    }
    if (unmatched->len > 0)
        /* Translators: %s is a list of LUTs, with a space before each. */
        wf_legend_add (legend, WF_KEY_NONE, 0, _ ("no lane for the overlay's:%s"), unmatched->str);
}

static void
add_mark_keys (GArray *legend, const Usage *usage)
{
    if (usage->dense)
        wf_legend_add (legend, WF_KEY_FILL, WF_COLOUR_DENSE, "%s", _ ("edges too close to draw"));
    if (usage->flags & WF_DRIVE_FLOATING)
        wf_legend_add (legend, WF_KEY_HATCH, WF_HATCH_FLOATING, "%s", _ ("floating"));
    if (usage->flags & WF_DRIVE_UNKNOWN)
        wf_legend_add (legend, WF_KEY_HATCH, WF_HATCH_UNKNOWN, "%s", _ ("level unknown"));
    if (usage->flags & WF_DRIVE_GATES_ON)
        wf_legend_add (legend, WF_KEY_HATCH, WF_HATCH_GATES, "%s", _ ("all gates on"));
    if (usage->repeats || usage->inner_repeats)
        wf_legend_add (legend, WF_KEY_NONE, 0, "%s", _ ("g1 ×3: group 1 plays 3 times"));
    else
        wf_legend_add (legend, WF_KEY_NONE, 0, "%s", _ ("g1: group 1"));
    if (usage->inner_repeats)
        wf_legend_add (legend, WF_KEY_NONE, 0, "%s",
                       _ ("(2|4): in each pass, its halves play 2 and 4 times"));
}

GArray *
wf_scene_new_legend (const WfScene *scene)
{
    GArray *legend = wf_legend_new ();
    g_autofree char *impulse = wf_format_figure (scene->impulse_range, FALSE);
    Usage usage = { 0 };

    for (guint i = 0; i < scene->lanes->len; i++)
        note_usage (&usage, scene, &g_array_index (scene->lanes, WfLaneView, i));
    wf_legend_add (legend, WF_KEY_LINE, WF_PEN_TRACE, "%s",
                   scene->plot->flags & WF_PLOT_PIXEL ? _ ("pixel voltage (source − VCOM)")
                                                      : _ ("output voltage"));
    if (scene->overlay_band != NULL)
        add_overlay_keys (legend, scene, &usage);
    if (scene->plot->flags & WF_PLOT_IMPULSE)
        wf_legend_add (legend, WF_KEY_LINE, WF_PEN_IMPULSE,
                       _ ("running impulse, full scale ±%s V·frames"), impulse);
    add_mark_keys (legend, &usage);
    return legend;
}

char *
wf_scene_describe (const WfScene *scene)
{
    const guint64 frames = wf_timeline_get_frames (scene->timeline);
    g_autofree char *range = wf_format_temperatures (scene->band);
    g_autofree char *length = describe_length (scene, frames);
    GString *text = g_string_new (NULL);

    if (wf_band_get_mode (scene->band) != NULL)
        g_string_append_printf (text, _ ("mode %s · "), wf_band_get_mode (scene->band));
    g_string_append_printf (text, _ ("band %u"), scene->plot->band);
    if (wf_band_get_name (scene->band) != NULL)
        g_string_append_printf (text, " (%s)", wf_band_get_name (scene->band));
    g_string_append_printf (text, ", %s · ", range);
    if (scene->axis.in_frames)
        g_string_append_printf (text, _ ("%s at an unknown rate"), length);
    else
        g_string_append_printf (
            text,
            g_dngettext (GETTEXT_PACKAGE, "%llu frame in %s", "%llu frames in %s", (gulong) frames),
            (unsigned long long) frames, length);
    return g_string_free (text, FALSE);
}
