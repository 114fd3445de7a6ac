/* Makes a virtual kit's refreshes last until they are let go or cancelled, as a real panel's do. */
#pragma once

#include "trial/runner.h"

static int kit_is_held, kit_is_refreshing;

static void
wait_as_ink (G_GNUC_UNUSED const WfBand *band, G_GNUC_UNUSED int temperature,
             G_GNUC_UNUSED const guint8 *luts, float *lightness, gsize n_pixels,
             G_GNUC_UNUSED gpointer data)
{
    g_atomic_int_set (&kit_is_refreshing, TRUE);
    while (g_atomic_int_get (&kit_is_held) &&
           !g_cancellable_is_cancelled (g_cancellable_get_current ()))
        g_usleep (1000);
    for (gsize i = 0; i < n_pixels; i++)
        lightness[i] = 50;
    g_atomic_int_set (&kit_is_refreshing, FALSE);
}

/* The runner must have used its kit once. */
static inline void
hold_kit (EditorRunner *runner)
{
    g_atomic_int_set (&kit_is_held, TRUE);
    wf_virtual_kit_set_ink (wf_bridge_get_virtual_kit (editor_runner_get_bridge (runner)),
                            wait_as_ink, NULL, NULL);
}
