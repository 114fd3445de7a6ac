/* A LUT as it plays: volts against frames, with its repeats still folded. Every question costs time
 * in proportion to the groups, however many frames they last. */
#pragma once

#include "model/model.h"
#include "waveform/timeline.h"

#define WF_N_SUPPLIES 2

typedef struct {
    guint32 frames;
    int millivolts[WF_N_SUPPLIES]; /* 0 where floating or unknown */
    guint flags;
} WfTrackPhase;

typedef struct {
    guint index; /* in the LUT */
    guint64 start;
    guint64 frames;
    guint32 repeat;
    guint32 pass_frames;
    guint32 block_repeat[WF_MAX_BLOCKS];
    guint32 block_frames[WF_MAX_BLOCKS];
    WfTrackPhase phases[WF_MAX_PHASES];
} WfTrackGroup;

/* Holds only the groups that play and take time. */
typedef struct {
    guint n_blocks;
    guint block_size;
    guint n_groups;
    guint64 frames;
    WfTrackGroup groups[WF_MAX_GROUPS];
} WfTrack;

void wf_track_init (WfTrack *track, const WfBand *band, guint lane);

/* What a track does from frame `from` up to `to`. Past its end it rests at 0 V. */
typedef struct {
    gint64 millivolt_frames;
    int lowest, highest;
    guint flags; /* of any frame */
} WfStretch;

WfStretch wf_track_stretch (const WfTrack *track, guint64 from, guint64 to, guint supply);

/* The phase that plays at a frame, and the frame at which it ends. */
typedef struct {
    const WfTrackGroup *group; /* NULL past the end */
    guint phase;
    const WfTrackPhase *drive;
    guint64 start, end;
} WfSpot;

WfSpot wf_track_spot (const WfTrack *track, guint64 frame);

/* A frame after `frame`, up to which the track's drive does not change. */
guint64 wf_track_run_end (const WfTrack *track, guint64 frame);

/* Frames against time. A span has one rate; the last runs on for ever. */
typedef struct {
    guint64 start;
    double start_ms;
    int millihertz;
} WfClockSpan;

typedef struct {
    gboolean known;
    guint n_spans;
    WfClockSpan spans[WF_MAX_GROUPS];
} WfClock;

double wf_clock_time (const WfClock *clock, double frame);
double wf_clock_frame (const WfClock *clock, double milliseconds);

/* A whole band as it plays. */
struct WfTimeline {
    const WfBand *band;
    WfTrack tracks[WF_MAX_LUTS];
    const WfTrack *vcom;   /* NULL if the mode has none */
    const WfTrack *supply; /* likewise */
    guint64 frames;        /* of the longest LUT that drives the picture */
    WfClock clock;
    int holds;
};

/* As wf_track_stretch(), on whichever rails the supply LUT selects. */
WfStretch wf_timeline_stretch (const WfTimeline *timeline, guint lane, guint64 from, guint64 to);

/* As wf_track_run_end(), minding the supply LUT too. */
guint64 wf_timeline_run_end (const WfTimeline *timeline, guint lane, guint64 frame);

/* The track that says when every gate is on; an empty one if the chip has none. */
const WfTrack *wf_timeline_gate_track (const WfTimeline *timeline);

/* The source less the VCOM swing. */
WfStretch wf_timeline_pixel_stretch (const WfTimeline *timeline, guint lane, guint64 from,
                                     guint64 to);

typedef struct {
    gboolean known;
    double volt_frames;
    double volt_seconds; /* NAN if the clock is not known */
} WfImpulse;

/* Of the source less the VCOM swing, over the frames before `to`. */
WfImpulse wf_timeline_impulse (const WfTimeline *timeline, guint lane, guint64 to);
