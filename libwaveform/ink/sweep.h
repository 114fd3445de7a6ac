/* Variants of one band. */
#pragma once

#include "groups.h"

#define WF_MAX_VARIANTS 256

typedef enum {
    WF_VARY_FRAMES,
    WF_VARY_REPEAT,
    WF_VARY_SETTING,
} WfVaried;

/* One thing that varies, and the values that it takes. */
typedef struct {
    WfVaried kind;
    char *name;
    int lut; /* -1 for all */
    guint group, phase;
    GPtrArray *values;
} WfSweepAxis;

/* axes.c */
WfSweepAxis *wf_sweep_axis_parse (const WfSet *set, guint band, const char *text, GError **error);
void wf_sweep_axis_free (WfSweepAxis *axis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSweepAxis, wf_sweep_axis_free)
gboolean wf_sweep_axis_apply (const WfSweepAxis *axis, const char *value, WfSet *set, guint index,
                              GError **error);

typedef struct {
    WfSet *set;
    char *name, *values;
} WfVariant;

struct WfSweep {
    guint band;
    GArray *variants;
};
