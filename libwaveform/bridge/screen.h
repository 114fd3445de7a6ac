/* The virtual panel's glass. Its lock lets any thread look at it. */
#pragma once

#include "controllers/bus/bus.h"
#include "pattern.h"

typedef struct {
    GMutex lock;
    guint width, height;
    float *lightness;
    guint8 *tints; /* a WfPixel for a coloured pixel; else WF_PIXEL_BLACK */

    WfRespondFunc respond;
    gpointer user_data;
    GDestroyNotify destroy;
} WfScreen;

void wf_screen_init (WfScreen *screen);
void wf_screen_clear (WfScreen *screen);
void wf_screen_resize (WfScreen *screen, guint width, guint height);

/* Drives each pixel by its code. With no band, each becomes what its code is meant to show. */
void wf_screen_refresh (WfScreen *screen, const WfBusLayout *layout, const guint8 *codes,
                        const WfBand *band, int temperature);

GBytes *wf_screen_get_rgb (WfScreen *screen, guint *width, guint *height);
