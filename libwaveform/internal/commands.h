/* What goes to a chip, command by command. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

typedef struct WfSequence WfSequence;

/* @WF_SEQUENCE_MODELLED: a command made from a band's values, or one of a panel's init sequence
 * @WF_SEQUENCE_RAW: a command that the input gave and the model does not interpret; it can be any,
 *   even one that burns OTP
 * @WF_SEQUENCE_RESET: a pulse on the reset pin
 * @WF_SEQUENCE_WAIT: a wait for the end of BUSY
 */
typedef enum {
    WF_SEQUENCE_MODELLED,
    WF_SEQUENCE_RAW,
    WF_SEQUENCE_RESET,
    WF_SEQUENCE_WAIT,
} WfSequenceKind;

/* Returns: what loads the band, in order */
WF_API WfSequence *wf_sequence_new_for_band (const WfBand *band);

/* Returns: the steps from reset to where LUTs and a picture can be sent */
WF_API WfSequence *wf_sequence_new_for_panel (const WfPanel *panel);
WF_API void wf_sequence_free (WfSequence *sequence);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSequence, wf_sequence_free)

WF_API guint wf_sequence_get_length (const WfSequence *sequence);

/* @opcode: a command's opcode
 * @payload: its data; empty for a step that is no command
 */
WF_API WfSequenceKind wf_sequence_get (const WfSequence *sequence, guint index, guint8 *opcode,
                                       GBytes **payload);

/* Returns: the mode of its own waveform, if the chip has modes */
WF_API const char *wf_panel_get_mode (const WfPanel *panel);

/* Returns: the milliseconds that its sheet gives; 0 if it gives none */
WF_API guint wf_panel_get_refresh_time (const WfPanel *panel);

/* Returns: whether @opcode programs OTP, or opens the way to that */
WF_API gboolean wf_controller_can_burn (const WfController *controller, guint8 opcode);

/* @second_mode_slots: bit n is set if slot n of the image is for display mode 2
 *
 * See %WF_COMPANION_SUFFIX.
 *
 * Returns: the register that says so; %NULL if the chip has none
 */
WF_API GBytes *wf_controller_make_companion (const WfController *controller,
                                             guint64 second_mode_slots);

/* @set: as wf_set_parse() made it from an image
 * @companion: the register that goes with that image
 */
WF_API gboolean wf_set_apply_companion (WfSet *set, GBytes *companion, GError **error);

G_END_DECLS
