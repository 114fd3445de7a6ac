/* What libwaveform-bridge exports for our own libraries and programs alone. It is not installed,
 * and may change in any release. */
#pragma once

#include "waveform-bridge.h"

#include <waveform-internal.h>

/* Returns: a stable id for any error of a call here, such as "in-use" */
WF_API const char *wf_bridge_error_get_rule (const GError *error);

/* The band that a WF_BRIDGE_ERROR_UNCONFIRMED is about; -1 for any other error. */
WF_API int wf_bridge_error_get_band (const GError *error);

/* What a pattern asks of a pixel. The values are in the order of a pattern's bars. */
typedef enum {
    WF_PIXEL_BLACK,
    WF_PIXEL_DARK_GREY,
    WF_PIXEL_LIGHT_GREY,
    WF_PIXEL_WHITE,
    WF_PIXEL_RED,
    WF_PIXEL_YELLOW,
    WF_PIXEL_GREEN,
    WF_PIXEL_BLUE,
    WF_PIXEL_ORANGE,
} WfPixel;

/* Some colours: bit n is set for the #WfPixel n. */
typedef guint WfPalette;

/* Returns: such as "dark-grey"; %NULL past the last */
WF_API const char *wf_pixel_get_name (WfPixel pixel);

/* Returns: the #WfPixel with this name, or -1 */
WF_API int wf_pixel_find (const char *name);

/* Returns: 2 for the ghosting test, and 1 for the others */
WF_API guint wf_pattern_get_n_pictures (const WfPattern *pattern);

/* Gives 0 by 0 for a pattern that is drawn at any size. */
WF_API void wf_pattern_get_size (const WfPattern *pattern, guint *width, guint *height);

/* @palette: the colours to use, with black and white among them
 *
 * Returns: a #WfPixel for each pixel, a byte each, row by row from the top left
 */
WF_API GBytes *wf_pattern_render (const WfPattern *pattern, guint picture, guint width,
                                  guint height, WfPalette palette, GError **error);

/* @index: counts along each row from the left, and the rows from the top
 * @from: the colour of the horizontal bar that was there first
 * @to: the colour of the vertical bar that replaced it
 * @x: the cell's middle
 * @y: the cell's middle
 *
 * The ghosting test leaves a grid with a cell for each pair of colours.
 *
 * Returns: %FALSE past the last cell
 */
WF_API gboolean wf_ghosting_get_cell (WfPalette palette, guint width, guint height, guint index,
                                      WfPixel *from, WfPixel *to, guint *x, guint *y);

/* @muted: bit n is set to mute group n of every LUT
 * @soloed: if not 0, all groups but these are muted too
 *
 * A muted group keeps its time and drives nothing. This changes @band, so use a copy of the set.
 */
WF_API void wf_band_mute_groups (WfBand *band, guint32 muted, guint32 soloed);

/* Returns: the colours that the pattern was drawn with */
WF_API WfPalette wf_trial_result_get_palette (const WfTrialResult *result);

/* @band: what the emulated controller decoded from its registers or its memory
 * @temperature: of the panel
 * @luts: for each pixel, the index in @band of the LUT that drives it
 * @lightness: each pixel's L*, before and after
 *
 * A model of the ink, called for each refresh that plays a known band. A new panel is white.
 */
typedef void (*WfRespondFunc) (const WfBand *band, int temperature, const guint8 *luts,
                               float *lightness, gsize n_pixels, gpointer user_data);

/* @func: %NULL for the built-in model */
WF_API void wf_virtual_kit_set_ink (WfVirtualKit *kit, WfRespondFunc func, gpointer user_data,
                                    GDestroyNotify destroy);

/* Returns: a pixel's L*; NaN outside the screen */
WF_API double wf_virtual_kit_get_lightness (WfVirtualKit *kit, guint x, guint y);
