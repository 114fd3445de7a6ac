/* What a panel's sheet promises of its colours, and which ink each LUT moves. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/* @stricter: where the sheet can be read in two ways at @temperature, takes the stricter
 * @quantity: "L*", "a*", "b*", "ghosting", "reflectance %" or "contrast"
 * @min: NaN where the sheet gives none
 * @typical: likewise
 * @max: likewise
 *
 * Returns: the colour that the figure is for, or "white to black"; %NULL past the last
 */
WF_API const char *wf_panel_get_optical_figure (const WfPanel *panel, guint index, int temperature,
                                                gboolean stricter, const char **quantity,
                                                double *min, double *typical, double *max);

/* Returns: what its optical figures assume */
WF_API const char *wf_panel_get_optical_remark (const WfPanel *panel);

/* @from: "black" or "white" if the LUT is a transition
 *
 * This is what the chip means by the LUT. Under the policy absolute, a set may use it for a grey.
 *
 * Returns: "black", "white", "grey" or "colour"; %NULL if the LUT drives no pixel
 */
WF_API const char *wf_band_get_lut_ink (const WfBand *band, guint lut, const char **from);

G_END_DECLS
