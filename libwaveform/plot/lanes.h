/* One band's lanes, as worked out for a single draw. */
#pragma once

#include "trace.h"

/* Above each trace, for the groups' labels. */
#define WF_STRIP_HEIGHT 12
#define WF_NET_WIDTH 86

typedef struct {
    WfSource source, overlay;
    guint64 frames;
    gboolean is_logic, is_slim;
    GArray *trace, *overlay_trace, *impulse; /* the last two may be NULL */
    WfLanePlace place;
    gboolean has_strip;
} WfLaneView;

typedef struct {
    WfPlot *plot;
    WfCanvas *canvas;
    const WfBand *band, *overlay_band;
    WfTimeline *timeline, *overlay_timeline;
    GArray *lanes;
    WfAxis axis;
    double name_width;
    int range;
    double impulse_range;
} WfScene;

/* lane-marks.c */
double wf_lane_y (const WfScene *scene, const WfLaneView *lane, int level);
void wf_lane_draw_marks (const WfScene *scene, const WfLaneView *lane);

/* lane-labels.c */
void wf_lane_draw_labels (const WfScene *scene, const WfLaneView *lane);
GArray *wf_scene_new_legend (const WfScene *scene);
char *wf_scene_describe (const WfScene *scene);
