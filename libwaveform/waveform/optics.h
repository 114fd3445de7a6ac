/* What a panel's sheet promises of its colours, and which ink each LUT moves. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * wf_panel_get_optical_figure:
 * @stricter: where the sheet can be read in two ways at @temperature, takes the stricter
 * @quantity: (out) (transfer none): "L*", "a*", "b*", "ghosting", "reflectance %" or "contrast"
 * @min: (out): NaN where the sheet gives none
 * @typical: (out): likewise
 * @max: (out): likewise
 *
 * Returns: (nullable): the colour that the figure is for, or "white to black"; %NULL past the last
 */
WF_API const char *wf_panel_get_optical_figure (const WfPanel *panel, guint index, int temperature,
                                                gboolean stricter, const char **quantity,
                                                double *min, double *typical, double *max);

/** wf_panel_get_optical_remark: Returns: (nullable): what its optical figures assume */
WF_API const char *wf_panel_get_optical_remark (const WfPanel *panel);

/**
 * wf_band_get_lut_ink:
 * @from: (out) (optional) (nullable) (transfer none): "black" or "white" if the LUT is a transition
 *
 * This is what the chip means by the LUT. Under the policy absolute, a set may use it for a grey.
 *
 * Returns: (nullable): "black", "white", "grey" or "colour"; %NULL if the LUT drives no pixel
 */
WF_API const char *wf_band_get_lut_ink (const WfBand *band, guint lut, const char **from);

G_END_DECLS
