#include "internal/commands.h"

#include "controllers/image.h"
#include "controllers/registers.h"

#include <glib/gi18n-lib.h>

typedef struct {
    WfSequenceKind kind;
    guint8 opcode;
    GBytes *payload;
} Step;

struct WfSequence {
    GArray *steps;
};

static void
step_clear (gpointer step)
{
    g_bytes_unref (((Step *) step)->payload);
}

static WfSequence *
sequence_new (void)
{
    WfSequence *sequence = g_new (WfSequence, 1);

    sequence->steps = g_array_new (FALSE, FALSE, sizeof (Step));
    g_array_set_clear_func (sequence->steps, step_clear);
    return sequence;
}

static void
sequence_add (WfSequence *sequence, WfSequenceKind kind, guint8 opcode, GBytes *payload)
{
    const Step step = { kind, opcode, payload };

    g_array_append_val (sequence->steps, step);
}

WfSequence *
wf_sequence_new_for_band (const WfBand *band)
{
    g_autoptr (GArray) commands = wf_band_encode_commands (band);
    WfSequence *sequence = sequence_new ();

    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);

        sequence_add (sequence, command->described != NULL ? WF_SEQUENCE_MODELLED : WF_SEQUENCE_RAW,
                      command->opcode, g_bytes_ref (command->payload));
        if (command->described != NULL && command->described->kind == WF_REGISTER_RELOAD)
            sequence_add (sequence, WF_SEQUENCE_WAIT, 0, g_bytes_new (NULL, 0));
    }
    return sequence;
}

WfSequence *
wf_sequence_new_for_panel (const WfPanel *panel)
{
    static const WfSequenceKind kinds[] = {
        [WF_STEP_RESET] = WF_SEQUENCE_RESET,
        [WF_STEP_WAIT] = WF_SEQUENCE_WAIT,
        [WF_STEP_COMMAND] = WF_SEQUENCE_MODELLED,
    };
    WfSequence *sequence = sequence_new ();

    for (const WfStep *step = panel->init; step->kind != WF_STEP_END; step++)
        sequence_add (sequence, kinds[step->kind], step->opcode,
                      g_bytes_new_static (step->data, step->length));
    return sequence;
}

void
wf_sequence_free (WfSequence *sequence)
{
    if (sequence == NULL)
        return;
    g_array_unref (sequence->steps);
    g_free (sequence);
}

guint
wf_sequence_get_length (const WfSequence *sequence)
{
    return sequence->steps->len;
}

WfSequenceKind
wf_sequence_get (const WfSequence *sequence, guint index, guint8 *opcode, GBytes **payload)
{
    const Step *step;

    g_assert (index < sequence->steps->len);
    step = &g_array_index (sequence->steps, Step, index);
    *opcode = step->opcode;
    *payload = step->payload;
    return step->kind;
}

const char *
wf_panel_get_mode (const WfPanel *panel)
{
    return panel->mode;
}

guint
wf_panel_get_refresh_time (const WfPanel *panel)
{
    return panel->refresh_ms;
}

gboolean
wf_controller_can_burn (const WfController *controller, guint8 opcode)
{
    return wf_controller_burns (controller, opcode);
}

static gboolean
has_companion (const WfController *controller)
{
    return controller->image != NULL && controller->image->companion.length > 0;
}

GBytes *
wf_controller_make_companion (const WfController *controller, guint64 second_mode_slots)
{
    guint8 *bytes;

    if (!has_companion (controller))
        return NULL;
    bytes = g_malloc0 (controller->image->companion.length);
    for (guint slot = 0; slot < controller->max_bands; slot++)
        bytes[controller->image->companion.first_mode_byte + slot / 8] |=
            (guint8) ((second_mode_slots >> slot & 1) << slot % 8);
    return g_bytes_new_take (bytes, controller->image->companion.length);
}

gboolean
wf_set_apply_companion (WfSet *set, GBytes *companion, GError **error)
{
    if (!has_companion (set->controller))
        return wf_fail (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                        _ ("the %s keeps no register beside its image"), set->controller->id);
    return wf_image_decode_companion (set, companion, 0, error);
}
