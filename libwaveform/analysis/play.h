/* Whether two bands do the same to a panel, however they are written. */
#pragma once

#include "analysis/track.h"

/* The lane of `mode` that does what `lane` does, or -1. */
int wf_mode_find_counterpart (const WfMode *mode, const WfLane *lane);

/* Returns NULL if the two play alike, or else the first thing that differs, as text to free. */
char *wf_bands_find_play_difference (const WfBand *a, const WfBand *b);

/* Whether a setting has one value in both, whatever its codes. A chip that lacks it agrees. */
gboolean wf_bands_agree_on (const WfBand *a, const WfBand *b, WfSettingId id);

gboolean wf_tracks_play_alike (const WfTrack *a, const WfTrack *b);
