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
 * @mode: (nullable): "kw" or "kwr"; %NULL for the controller's first
 *
 * Returns: (transfer full): a set of one band, whose LUTs are empty
 */
WF_API WfSet *wf_set_new (const WfController *controller, const char *mode, GError **error);

/**
 * wf_set_new_for_panel:
 * @mode: (nullable): "kw" or "kwr"; %NULL for the one that suits the panel's colours
 *
 * Returns: (transfer full): a set of one band with a plain, balanced full refresh to start from
 */
WF_API WfSet *wf_set_new_for_panel (const WfPanel *panel, const char *mode, GError **error);

/** wf_set_copy: Returns: (transfer full): a deep copy */
WF_API WfSet *wf_set_copy (const WfSet *set);
WF_API void wf_set_free (WfSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSet, wf_set_free)

/** wf_set_get_controller: Returns: (transfer none): the chip that the set is for */
WF_API const WfController *wf_set_get_controller (const WfSet *set);

/** wf_set_get_panel: Returns: (transfer none) (nullable): the panel, if the set names one */
WF_API const WfPanel *wf_set_get_panel (const WfSet *set);

/** wf_set_get_mode: Returns: (nullable): "kw" or "kwr"; %NULL on a chip that has no modes */
WF_API const char *wf_set_get_mode (const WfSet *set);

/** wf_set_get_name: Returns: (nullable): the name that its author gave it */
WF_API const char *wf_set_get_name (const WfSet *set);

/** wf_set_get_note: Returns: (nullable): its author's note */
WF_API const char *wf_set_get_note (const WfSet *set);

/** wf_set_get_gates: Returns: the gate lines that the set or its panel states, or 0 */
WF_API guint wf_set_get_gates (const WfSet *set);

/** wf_set_set_gates: On some chips the frame rate depends on them. 0 states none. */
WF_API gboolean wf_set_set_gates (WfSet *set, guint gates, GError **error);

WF_API guint wf_set_get_n_bands (const WfSet *set);

/** wf_set_get_band: Returns: (transfer none): the band at @index, in slot order */
WF_API WfBand *wf_set_get_band (const WfSet *set, guint index);

/**
 * wf_set_pick_band:
 * @display_mode: 1 or 2 on a chip that has display modes; 0 for the lowest one in the set
 *
 * Returns: the band that the chip would choose at @temperature, or -1 if none
 */
WF_API int wf_set_pick_band (const WfSet *set, int temperature, int display_mode);

/** wf_set_extract_band: Returns: (transfer full): a copy with that band alone, open at both ends */
WF_API WfSet *wf_set_extract_band (const WfSet *set, guint index);

/** wf_set_get_bank: Returns: the bank of the image that holds the bands */
WF_API guint wf_set_get_bank (const WfSet *set);
WF_API gboolean wf_set_set_bank (WfSet *set, guint bank, GError **error);

/** wf_set_get_image_variant: Returns: (nullable): see wf_controller_get_image_variant() */
WF_API const char *wf_set_get_image_variant (const WfSet *set);
WF_API gboolean wf_set_set_image_variant (WfSet *set, const char *variant, GError **error);

/** wf_band_get_name: Returns: (nullable): the name that its author gave it */
WF_API const char *wf_band_get_name (const WfBand *band);

/** wf_band_get_mode: Returns: (nullable): its mode, which one image can mix */
WF_API const char *wf_band_get_mode (const WfBand *band);

/** wf_band_get_slot: Returns: its place in the image, which is its index unless slots are skipped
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

/** wf_band_describe_range: Returns: (transfer full): such as "10 < T <= 20" */
WF_API char *wf_band_describe_range (const WfBand *band);

/**
 * wf_band_get_setting:
 * @name: see wf_controller_get_setting()
 * @value: (out): in the setting's unit; the chip's reset value if the band states none
 *
 * Returns: %FALSE if the chip lacks the setting, or its code has no known number
 */
WF_API gboolean wf_band_get_setting (const WfBand *band, const char *name, int *value);

/** wf_band_states_setting: Returns: %FALSE if the band leaves it at the chip's reset value */
WF_API gboolean wf_band_states_setting (const WfBand *band, const char *name);

/** wf_band_get_setting_text: Returns: (transfer full) (nullable): the value as XML spells it */
WF_API char *wf_band_get_setting_text (const WfBand *band, const char *name);

/**
 * wf_band_set_setting_text:
 * @text: (nullable): the value as XML spells it, such as "11.0"; %NULL to state none
 *
 * Returns: %FALSE if the chip cannot hold the value; the error names the nearest that it can
 */
WF_API gboolean wf_band_set_setting_text (WfBand *band, const char *name, const char *text,
                                          GError **error);

/** wf_band_get_n_luts: Returns: how many LUTs its mode has, whether or not the band fills them */
WF_API guint wf_band_get_n_luts (const WfBand *band);

/** wf_band_find_lut: Returns: the index of the LUT, or -1 with an error that says why not */
WF_API int wf_band_find_lut (const WfBand *band, const char *name, GError **error);

/** wf_band_has_lut: Returns: %FALSE for an optional LUT, such as the border's, that is left out */
WF_API gboolean wf_band_has_lut (const WfBand *band, guint lut);
WF_API const char *wf_band_get_lut_name (const WfBand *band, guint lut);

/** wf_band_get_lut_label: Returns: what it drives, such as "black to white" */
WF_API const char *wf_band_get_lut_label (const WfBand *band, guint lut);
WF_API WfLutRole wf_band_get_lut_role (const WfBand *band, guint lut);

/** wf_band_get_n_groups: Returns: how many groups the LUT holds, dead ones included */
WF_API guint wf_band_get_n_groups (const WfBand *band, guint lut);

/** wf_band_get_group: Returns: (transfer none): a group, valid until the band changes */
WF_API const WfGroup *wf_band_get_group (const WfBand *band, guint lut, guint group);

/** wf_band_get_level_name: Returns: (nullable): a level code's name; %NULL if it is undefined */
WF_API const char *wf_band_get_level_name (const WfBand *band, guint lut, guint level);

/** wf_group_get_repeat: Returns: the real count of passes, whatever the chip stores */
WF_API guint wf_group_get_repeat (const WfGroup *group);

/** wf_group_get_inner_repeat: Returns: how often the first (0) or second (1) half plays in a pass
 */
WF_API guint wf_group_get_inner_repeat (const WfGroup *group, guint half);

/** wf_group_get_n_phases: Returns: how many phases are stated; the rest take no time */
WF_API guint wf_group_get_n_phases (const WfGroup *group);
WF_API guint wf_group_get_frames (const WfGroup *group, guint phase);

/** wf_group_get_level: Returns: the phase's level code; see wf_band_get_level_name() */
WF_API guint wf_group_get_level (const WfGroup *group, guint phase);

G_END_DECLS
