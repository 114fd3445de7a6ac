/* Changing a set. Each call either does all that it says, or fails and changes nothing, so a set
 * can always be encoded. Where a chip has one timing for all its LUTs, a change of timing in one
 * LUT is made in all. Settings change through wf_band_set_setting_text(). */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfLimit:
 * @WF_LIMIT_GROUPS: the most groups in the LUT
 * @WF_LIMIT_PHASES: the phases of a group
 * @WF_LIMIT_FRAMES: the most frames in a phase
 * @WF_LIMIT_LEVELS: the count of level codes, of which wf_band_get_level_name() may leave some out
 * @WF_LIMIT_MIN_REPEAT: the fewest passes, of a group or of a half
 * @WF_LIMIT_MAX_REPEAT: the most
 * @WF_LIMIT_HALVES: 2 if a group's halves repeat on their own, else 0
 * @WF_LIMIT_GATE_FLAGS: how many gate-on flags a group has: 0, 1, or one for each half
 * @WF_LIMIT_VCOM_HV_FLAGS: 1 if a group can swing VCOM to the gate rails, else 0
 * @WF_LIMIT_GROUP_RATES: 1 if a group can have a frame rate of its own, else 0
 * @WF_LIMIT_SHARED_TIMING: 1 if all LUTs have one timing, else 0
 *
 * What wf_band_get_limit() can be asked.
 */
typedef enum {
    WF_LIMIT_GROUPS,
    WF_LIMIT_PHASES,
    WF_LIMIT_FRAMES,
    WF_LIMIT_LEVELS,
    WF_LIMIT_MIN_REPEAT,
    WF_LIMIT_MAX_REPEAT,
    WF_LIMIT_HALVES,
    WF_LIMIT_GATE_FLAGS,
    WF_LIMIT_VCOM_HV_FLAGS,
    WF_LIMIT_GROUP_RATES,
    WF_LIMIT_SHARED_TIMING,
} WfLimit;

/**
 * wf_band_get_limit:
 * @lut: a LUT's index
 * @limit: what to ask
 *
 * Gives what the chip can hold in a LUT.
 *
 * Returns: the limit
 */
WF_API guint wf_band_get_limit (const WfBand *band, guint lut, WfLimit limit);

/**
 * wf_band_get_level_millivolts:
 * @lut: a LUT's index
 * @level: a level code
 * @millivolts: (out): what the level drives with the band's rails
 *
 * Finds the voltage of a level code.
 *
 * Returns: %FALSE for a level that floats, switches gates or supplies, or has no known value
 */
WF_API gboolean wf_band_get_level_millivolts (const WfBand *band, guint lut, guint level,
                                              int *millivolts);

/**
 * wf_controller_list_setting_values:
 * @name: a setting's name
 *
 * Gives the values in the datasheet's table as XML spells them, numbers first and rising; empty for
 * a setting that is only a code; %NULL if there is no such setting.
 *
 * Returns: (transfer full) (nullable): the values
 */
WF_API GStrv wf_controller_list_setting_values (const WfController *controller, const char *name);

/**
 * wf_set_set_name:
 * @name: (nullable): %NULL or "" for none
 *
 * Names the set.
 */
WF_API void wf_set_set_name (WfSet *set, const char *name);

/**
 * wf_set_set_note:
 * @note: (nullable): %NULL or "" for none
 *
 * Sets the author's note.
 */
WF_API void wf_set_set_note (WfSet *set, const char *note);

/**
 * wf_band_set_name:
 * @name: (nullable): %NULL or "" for none
 *
 * Names the band.
 */
WF_API void wf_band_set_name (WfBand *band, const char *name);

/**
 * wf_set_insert_band:
 * @index: where the new band goes, from 0 to the count of bands
 * @model: (nullable): a band of any set for the same controller; %NULL for empty LUTs
 *
 * The new band takes part of a neighbour's temperatures.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_set_insert_band (WfSet *set, guint index, const WfBand *model, GError **error);

/**
 * wf_set_remove_band:
 * @index: counts from 0
 *
 * A neighbour takes over its temperatures. The only band cannot go.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_set_remove_band (WfSet *set, guint index, GError **error);

/**
 * WfBoundary:
 * @WF_BOUNDARY_LOWER: where the band starts; only some chips store that
 * @WF_BOUNDARY_UPPER: where it ends
 *
 * An end of a band's temperatures.
 */
typedef enum {
    WF_BOUNDARY_LOWER,
    WF_BOUNDARY_UPPER,
} WfBoundary;

/**
 * wf_band_get_boundary:
 * @which: the end
 * @temperature: (out): the boundary as XML gives it; the highest that the chip can hold, if open
 * @lowest: (out) (optional): the lowest that it can be moved to
 * @highest: (out) (optional): the highest
 * @step: (out) (optional): the chip's resolution
 *
 * Gives one end of the band's temperatures, and how it can move.
 *
 * Returns: %FALSE if the band has no such boundary of its own
 */
WF_API gboolean wf_band_get_boundary (const WfBand *band, WfBoundary which, int *temperature,
                                      int *lowest, int *highest, int *step);

/**
 * wf_band_set_boundary:
 * @which: the end
 * @temperature: sixteenths of a degree Celsius
 *
 * A neighbour that started or ended there follows.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_boundary (WfBand *band, WfBoundary which, int temperature,
                                      GError **error);

/**
 * wf_band_insert_group:
 * @lut: a LUT's index
 * @index: counts from 0
 *
 * Inserts one pass of phases that rest and take no time yet.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_insert_group (WfBand *band, guint lut, guint index, GError **error);

/**
 * wf_band_paste_group:
 * @lut: a LUT's index
 * @index: counts from 0
 * @source: a band of any set; it may be @band
 * @source_lut: a LUT's index in @source
 * @source_group: a group's index in that LUT
 *
 * Inserts a copy of a group of @source. Levels keep their meaning, not their codes: one that @lut
 * lacks is an error. Where timing is shared, the other LUTs copy their own twins in @source if
 * @source_lut is @lut, and rest otherwise.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_paste_group (WfBand *band, guint lut, guint index, const WfBand *source,
                                     guint source_lut, guint source_group, GError **error);

/**
 * wf_band_remove_group:
 * @lut: a LUT's index
 * @group: a group's index
 *
 * Removes a group. The later ones move up.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_remove_group (WfBand *band, guint lut, guint group, GError **error);

/**
 * wf_band_move_group:
 * @lut: a LUT's index
 * @group: a group's index
 * @to: its new index
 *
 * Moves a group, so that its index becomes @to.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_move_group (WfBand *band, guint lut, guint group, guint to, GError **error);

/**
 * wf_band_set_level:
 * @lut: a LUT's index
 * @group: a group's index
 * @phase: a phase's index
 * @level: a level code
 *
 * Sets a phase's level code; see wf_band_get_level_name().
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_level (WfBand *band, guint lut, guint group, guint phase, guint level,
                                   GError **error);

/**
 * wf_band_set_frames:
 * @lut: a LUT's index
 * @group: a group's index
 * @phase: a phase's index
 * @frames: a count of frames
 *
 * Sets how many frames a phase lasts.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_frames (WfBand *band, guint lut, guint group, guint phase, guint frames,
                                    GError **error);

/**
 * wf_band_set_repeat:
 * @lut: a LUT's index
 * @group: a group's index
 * @passes: a count of passes
 *
 * Sets the real count of a group's passes, whatever the chip stores.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_repeat (WfBand *band, guint lut, guint group, guint passes,
                                    GError **error);

/**
 * wf_band_set_inner_repeat:
 * @lut: a LUT's index
 * @group: a group's index
 * @half: 0 or 1
 * @passes: a count of passes
 *
 * Sets how often the first (0) or second (1) half of a group plays in a pass.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_inner_repeat (WfBand *band, guint lut, guint group, guint half,
                                          guint passes, GError **error);

/**
 * wf_group_get_gate_on:
 * @flag: 0, or 1 for the second half
 *
 * Tells whether every gate is on at once; see %WF_LIMIT_GATE_FLAGS.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_group_get_gate_on (const WfGroup *group, guint flag);

/**
 * wf_band_set_gate_on:
 * @lut: a LUT's index
 * @group: a group's index
 * @flag: 0, or 1 for the second half
 * @on: the new value
 *
 * Sets a group's gate-on flag; see %WF_LIMIT_GATE_FLAGS.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_gate_on (WfBand *band, guint lut, guint group, guint flag, gboolean on,
                                     GError **error);

/**
 * wf_group_get_vcom_hv:
 *
 * Tells whether the group swings VCOM to the gate rails.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_group_get_vcom_hv (const WfGroup *group);

/**
 * wf_band_set_vcom_hv:
 * @lut: a LUT's index
 * @group: a group's index
 * @on: the new value
 *
 * Sets whether a group swings VCOM to the gate rails; see %WF_LIMIT_VCOM_HV_FLAGS.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_vcom_hv (WfBand *band, guint lut, guint group, gboolean on,
                                     GError **error);

/**
 * wf_band_get_group_rate_text:
 * @lut: a LUT's index
 * @group: a group's index
 *
 * Gives a group's own rate; %NULL for the band's.
 *
 * Returns: (transfer full) (nullable): the text
 */
WF_API char *wf_band_get_group_rate_text (const WfBand *band, guint lut, guint group);

/**
 * wf_band_set_group_rate_text:
 * @lut: a LUT's index
 * @group: a group's index
 * @text: (nullable): hertz as XML spells them; %NULL for the band's
 *
 * Sets a group's own frame rate; see %WF_LIMIT_GROUP_RATES.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_band_set_group_rate_text (WfBand *band, guint lut, guint group, const char *text,
                                             GError **error);

G_END_DECLS
