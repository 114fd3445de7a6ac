#include "waveform-bridge-internal.h"

/* Level 0 drives nothing in these LUTs. In the others it switches gates or supplies. */
static gboolean
drives_ink (WfLutRole role)
{
    return role == WF_LUT_SOURCE || role == WF_LUT_VCOM || role == WF_LUT_BORDER;
}

static void
mute_group (WfBand *band, guint lut, guint group)
{
    for (guint phase = 0; phase < wf_group_get_n_phases (wf_band_get_group (band, lut, group));
         phase++)
        wf_band_set_level (band, lut, group, phase, 0, NULL);
}

void
wf_band_mute_groups (WfBand *band, guint32 muted, guint32 soloed)
{
    const guint32 silent = muted | (soloed != 0 ? ~soloed : 0);

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (!drives_ink (wf_band_get_lut_role (band, lut)))
            continue;
        for (guint group = 0; group < wf_band_get_n_groups (band, lut); group++) {
            if ((silent >> group & 1) != 0)
                mute_group (band, lut, group);
        }
    }
}
