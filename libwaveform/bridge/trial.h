#pragma once

#include "pattern.h"
#include "script.h"

struct WfTrial {
    WfSet *set;
    const WfPanel *panel;
    guint width, height;
    WfPattern *pattern;
    WfPattern *previous;
    guint repeat;
    gboolean stock;
    gboolean has_temperature;
    int temperature;
    int band;
    int display_mode;
    WfAddressing addressing;
    guint32 muted, soloed;
    gboolean confirmed;
    guint timeout_ms;
    int holds;
};

struct WfTrialResult {
    int band;
    gboolean stock;
    gboolean has_temperature;
    int temperature;
    WfPalette palette;
    GArray *measured; /* of guint */
    guint n_clearing;
    gboolean has_prediction;
    double predicted;
    guint64 wire_bytes;
    GPtrArray *rules, *warnings;
    int holds;
};

/* trial.c */
gboolean wf_trial_find_target (const WfTrial *trial, WfTarget *target, GError **error);

/* Whether the panel's own waveform plays, and whether a band of the set is sent. Both hold on a
 * chip whose LUTs are not known. */
gboolean wf_trial_is_stock (const WfTrial *trial);
gboolean wf_trial_sends_band (const WfTrial *trial);

/* Fails on errors; and, unless `band` is -1, on its DC warnings that are not confirmed. */
gboolean wf_trial_check_set (const WfTrial *trial, const WfSet *set, int band, GError **error);

/* result.c */
WfTrialResult *wf_trial_result_new (void);
void wf_trial_result_warn (WfTrialResult *result, const char *rule, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
