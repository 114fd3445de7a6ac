/* Sets, and the bands, LUTs and groups in them. A set owns all its parts. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfLutRole:
 * @WF_LUT_VCOM: drives the common electrode
 * @WF_LUT_SOURCE: drives the pixels of one transition or colour
 * @WF_LUT_BORDER: drives the border
 * @WF_LUT_GATE: says when every gate is on at once
 * @WF_LUT_SUPPLY: switches the sources between two sets of rails
 * @WF_LUT_UNUSED: has a register, but this mode never plays it
 *
 * What kind of output a LUT drives.
 */
typedef enum {
    WF_LUT_VCOM,
    WF_LUT_SOURCE,
    WF_LUT_BORDER,
    WF_LUT_GATE,
    WF_LUT_SUPPLY,
    WF_LUT_UNUSED,
} WfLutRole;

/**
 * wf_set_new:
 * @controller: a controller
 * @mode: (nullable): "kw" or "kwr"; %NULL for the controller's first
 *
 * Makes a set of one band, whose LUTs are empty.
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_set_new (const WfController *controller, const char *mode, GError **error);

/**
 * wf_set_new_for_panel:
 * @panel: a panel
 * @mode: (nullable): "kw" or "kwr"; %NULL for the one that suits the panel's colours
 *
 * Makes a set of one band with a plain, balanced full refresh to start from.
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_set_new_for_panel (const WfPanel *panel, const char *mode, GError **error);

/**
 * wf_set_copy:
 *
 * Makes a deep copy.
 *
 * Returns: (transfer full): the copy
 */
WF_API WfSet *wf_set_copy (const WfSet *set);

/**
 * wf_set_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_set_free (WfSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSet, wf_set_free)

/**
 * wf_set_get_controller:
 *
 * Gives the chip that the set is for.
 *
 * Returns: (transfer none): the controller
 */
WF_API const WfController *wf_set_get_controller (const WfSet *set);

/**
 * wf_set_get_panel:
 *
 * Gives the panel, if the set names one.
 *
 * Returns: (transfer none) (nullable): the panel
 */
WF_API const WfPanel *wf_set_get_panel (const WfSet *set);

/**
 * wf_set_get_mode:
 *
 * Gives "kw" or "kwr"; %NULL on a chip that has no modes.
 *
 * Returns: (nullable): the mode
 */
WF_API const char *wf_set_get_mode (const WfSet *set);

/**
 * wf_set_get_name:
 *
 * Gives the name that its author gave it.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_set_get_name (const WfSet *set);

/**
 * wf_set_get_note:
 *
 * Gives its author's note.
 *
 * Returns: (nullable): the note
 */
WF_API const char *wf_set_get_note (const WfSet *set);

/**
 * wf_set_get_gates:
 *
 * Gives the gate lines that the set or its panel states, or 0.
 *
 * Returns: the gates
 */
WF_API guint wf_set_get_gates (const WfSet *set);

/**
 * wf_set_set_gates:
 * @gates: a count of gate lines
 *
 * On some chips the frame rate depends on them. 0 states none.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_set_set_gates (WfSet *set, guint gates, GError **error);

/**
 * wf_set_get_n_bands:
 *
 * Gives the count of bands, which is at least 1.
 *
 * Returns: the count
 */
WF_API guint wf_set_get_n_bands (const WfSet *set);

/**
 * wf_set_get_band:
 * @index: counts from 0
 *
 * Gives the band at @index, in slot order.
 *
 * Returns: (transfer none): the band
 */
WF_API WfBand *wf_set_get_band (const WfSet *set, guint index);

/**
 * wf_set_pick_band:
 * @temperature: sixteenths of a degree Celsius
 * @display_mode: 1 or 2 on a chip that has display modes; 0 for the lowest one in the set
 *
 * Gives the band that the chip would choose at @temperature, or -1 if none.
 *
 * Returns: the band's index, or -1
 */
WF_API int wf_set_pick_band (const WfSet *set, int temperature, int display_mode);

/**
 * wf_set_extract_band:
 * @index: counts from 0
 *
 * Makes a copy with that band alone, open at both ends.
 *
 * Returns: (transfer full): the copy
 */
WF_API WfSet *wf_set_extract_band (const WfSet *set, guint index);

/**
 * wf_set_get_bank:
 *
 * Gives the bank of the image that holds the bands.
 *
 * Returns: the bank
 */
WF_API guint wf_set_get_bank (const WfSet *set);

/**
 * wf_set_set_bank:
 * @bank: 0 or 1
 *
 * Moves the bands to another bank of the image.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_set_set_bank (WfSet *set, guint bank, GError **error);

/**
 * wf_set_get_image_variant:
 *
 * Gives how the set becomes an image; see wf_controller_get_image_variant().
 *
 * Returns: (nullable): the variant
 */
WF_API const char *wf_set_get_image_variant (const WfSet *set);

/**
 * wf_set_set_image_variant:
 * @variant: a variant's name
 *
 * Chooses how the set becomes an image; see wf_controller_get_image_variant().
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_set_set_image_variant (WfSet *set, const char *variant, GError **error);

/**
 * wf_band_get_name:
 *
 * Gives the name that its author gave it.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_band_get_name (const WfBand *band);

/**
 * wf_band_get_mode:
 *
 * Gives its mode, which one image can mix.
 *
 * Returns: (nullable): the mode
 */
WF_API const char *wf_band_get_mode (const WfBand *band);

/**
 * wf_band_get_slot:
 *
 * Gives its place in the image, which is its index unless slots are skipped.
 *
 * Returns: the slot
 */
WF_API guint wf_band_get_slot (const WfBand *band);

/**
 * wf_band_get_range:
 * @coldest: (out): the lowest reading that the band is for, or %G_MININT
 * @hottest: (out): the highest, or %G_MAXINT
 *
 * Both ends count, and are readings that the chip's sensor can give.
 */
WF_API void wf_band_get_range (const WfBand *band, int *coldest, int *hottest);

/**
 * wf_band_describe_range:
 *
 * Words its temperatures, such as "10 < T <= 20".
 *
 * Returns: (transfer full): the words
 */
WF_API char *wf_band_describe_range (const WfBand *band);

/**
 * wf_band_get_setting:
 * @name: see wf_controller_get_setting()
 * @value: (out): in the setting's unit; the chip's reset value if the band states none
 *
 * Gives the value of a setting.
 *
 * Returns: %FALSE if the chip lacks the setting, or its code has no known number
 */
WF_API gboolean wf_band_get_setting (const WfBand *band, const char *name, int *value);

/**
 * wf_band_states_setting:
 * @name: a setting's name
 *
 * Tells whether the band states a setting, rather than leaving the reset value.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_band_states_setting (const WfBand *band, const char *name);

/**
 * wf_band_get_setting_text:
 * @name: a setting's name
 *
 * Gives the value as XML spells it.
 *
 * Returns: (transfer full) (nullable): the text
 */
WF_API char *wf_band_get_setting_text (const WfBand *band, const char *name);

/**
 * wf_band_set_setting_text:
 * @name: a setting's name
 * @text: (nullable): the value as XML spells it, such as "11.0"; %NULL to state none
 *
 * Changes a setting, such as a rail or the frame rate.
 *
 * Returns: %FALSE if the chip cannot hold the value; the error names the nearest that it can
 */
WF_API gboolean wf_band_set_setting_text (WfBand *band, const char *name, const char *text,
                                          GError **error);

/**
 * wf_band_get_n_luts:
 *
 * Tells how many LUTs its mode has, whether or not the band fills them.
 *
 * Returns: the count
 */
WF_API guint wf_band_get_n_luts (const WfBand *band);

/**
 * wf_band_find_lut:
 * @name: a LUT's name, such as "kw"
 *
 * Gives the index of the LUT, or -1 with an error that says why not.
 *
 * Returns: the index, or -1
 */
WF_API int wf_band_find_lut (const WfBand *band, const char *name, GError **error);

/**
 * wf_band_has_lut:
 * @lut: a LUT's index
 *
 * Tells whether the band has a LUT; an optional one, such as the border's, may be left out.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_band_has_lut (const WfBand *band, guint lut);

/**
 * wf_band_get_lut_name:
 * @lut: a LUT's index
 *
 * Gives a LUT's name as XML spells it, such as "kw".
 *
 * Returns: the name
 */
WF_API const char *wf_band_get_lut_name (const WfBand *band, guint lut);

/**
 * wf_band_get_lut_label:
 * @lut: a LUT's index
 *
 * Tells what a LUT drives, such as "black to white".
 *
 * Returns: the label
 */
WF_API const char *wf_band_get_lut_label (const WfBand *band, guint lut);

/**
 * wf_band_get_lut_role:
 * @lut: a LUT's index
 *
 * Tells what kind of output a LUT drives.
 *
 * Returns: the role
 */
WF_API WfLutRole wf_band_get_lut_role (const WfBand *band, guint lut);

/**
 * wf_band_get_n_groups:
 * @lut: a LUT's index
 *
 * Tells how many groups the LUT holds, dead ones included.
 *
 * Returns: the count
 */
WF_API guint wf_band_get_n_groups (const WfBand *band, guint lut);

/**
 * wf_band_get_group:
 * @lut: a LUT's index
 * @group: a group's index
 *
 * Gives a group, valid until the band changes.
 *
 * Returns: (transfer none): the group
 */
WF_API const WfGroup *wf_band_get_group (const WfBand *band, guint lut, guint group);

/**
 * wf_band_get_level_name:
 * @lut: a LUT's index
 * @level: a level code
 *
 * Gives a level code's name; %NULL if it is undefined.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_band_get_level_name (const WfBand *band, guint lut, guint level);

/**
 * wf_group_get_repeat:
 *
 * Gives the real count of passes, whatever the chip stores.
 *
 * Returns: the repeat
 */
WF_API guint wf_group_get_repeat (const WfGroup *group);

/**
 * wf_group_get_inner_repeat:
 * @half: 0 or 1
 *
 * Tells how often the first (0) or second (1) half plays in a pass.
 *
 * Returns: the repeat
 */
WF_API guint wf_group_get_inner_repeat (const WfGroup *group, guint half);

/**
 * wf_group_get_n_phases:
 *
 * Tells how many phases are stated; the rest take no time.
 *
 * Returns: the count
 */
WF_API guint wf_group_get_n_phases (const WfGroup *group);

/**
 * wf_group_get_frames:
 * @phase: a phase's index
 *
 * Gives how many frames a phase lasts.
 *
 * Returns: the count
 */
WF_API guint wf_group_get_frames (const WfGroup *group, guint phase);

/**
 * wf_group_get_level:
 * @phase: a phase's index
 *
 * Gives the phase's level code; see wf_band_get_level_name().
 *
 * Returns: the level
 */
WF_API guint wf_group_get_level (const WfGroup *group, guint phase);

#define WF_TYPE_SET (wf_set_get_type ())
WF_API GType wf_set_get_type (void);
#define WF_TYPE_BAND (wf_band_get_type ())
WF_API GType wf_band_get_type (void);
#define WF_TYPE_GROUP (wf_group_get_type ())
WF_API GType wf_group_get_type (void);

G_END_DECLS
