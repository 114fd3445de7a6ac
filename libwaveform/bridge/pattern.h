#pragma once

#include "errors.h"

#define WF_N_PIXELS (WF_PIXEL_ORANGE + 1)
#define WF_BLACK_AND_WHITE (1U << WF_PIXEL_BLACK | 1U << WF_PIXEL_WHITE)
#define WF_GREYS (1U << WF_PIXEL_DARK_GREY | 1U << WF_PIXEL_LIGHT_GREY)

typedef enum {
    WF_PATTERN_GHOSTING,
    WF_PATTERN_GREYS,
    WF_PATTERN_CHECKERBOARD,
    WF_PATTERN_SOLID,
    WF_PATTERN_PNG,
} WfPatternKind;

struct WfPattern {
    WfPatternKind kind;
    WfPixel colour;
    guint width, height;
    guint8 *rgb;
};

/* picture.c */
void wf_png_render (const WfPattern *pattern, guint8 *pixels, guint width, guint height,
                    WfPalette palette);
gboolean wf_pattern_is_scaled (const WfPattern *pattern, guint width, guint height);
GBytes *wf_png_encode (const guint8 *rgb, guint width, guint height, GError **error);
