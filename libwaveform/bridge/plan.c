#include "plan.h"

#include "gate.h"

#include <string.h>

#define FRAME_RATE "frame-rate"

/* A set that states no rate means the chip's reset value, not the one in the panel's sequence. */
static void
state_rate (WfBand *band)
{
    g_autofree char *rate = wf_band_get_setting_text (band, FRAME_RATE);

    if (rate != NULL && wf_band_get_n_luts (band) > 0 && !wf_band_states_setting (band, FRAME_RATE))
        wf_band_set_setting_text (band, FRAME_RATE, rate, NULL);
}

static void
warn_of_absent_groups (const WfPlan *plan)
{
    const int highest = g_bit_nth_msf (plan->trial->muted | plan->trial->soloed, -1);
    guint n_groups = 0;

    for (guint lut = 0; lut < wf_band_get_n_luts (plan->band); lut++)
        n_groups = MAX (n_groups, wf_band_get_n_groups (plan->band, lut));
    if (highest >= (int) n_groups)
        wf_trial_result_warn (
            plan->result, "no-group",
            _ ("there is no group %d to mute or solo; this band has %u, counted from 0"), highest,
            n_groups);
}

static gboolean
take_band (WfPlan *plan, GError **error)
{
    const WfTrial *trial = plan->trial;

    plan->set = wf_set_copy (trial->set);
    plan->band = wf_set_get_band (plan->set, plan->result->band);
    plan->second_mode = wf_bridge_get_display_mode (plan->band) == 2;
    wf_band_mute_groups (plan->band, trial->muted, trial->soloed);
    warn_of_absent_groups (plan);
    if (plan->target->panel != NULL)
        state_rate (plan->band);
    return wf_trial_check_set (trial, plan->set, plan->result->band, error);
}

/* The panel's own waveform is for the panel's own mode, whatever the set's is. */
static const char *
choose_mode (const WfPlan *plan)
{
    const WfTarget *target = plan->target;

    if (!plan->result->stock)
        return wf_band_get_mode (plan->band);
    if (target->bus->stock_mode != NULL)
        return target->bus->stock_mode;
    return target->panel != NULL ? wf_panel_get_mode (target->panel)
                                 : wf_set_get_mode (plan->trial->set);
}

static void
add_panel_init (GArray *script, const WfPanel *panel)
{
    g_autoptr (WfSequence) sequence = wf_sequence_new_for_panel (panel);

    for (guint i = 0; i < wf_sequence_get_length (sequence); i++) {
        GBytes *payload;
        guint8 opcode;
        const WfSequenceKind kind = wf_sequence_get (sequence, i, &opcode, &payload);

        wf_script_add (script,
                       kind == WF_SEQUENCE_RESET  ? WF_BUS_RESET
                       : kind == WF_SEQUENCE_WAIT ? WF_BUS_WAIT
                                                  : WF_BUS_SEND,
                       opcode, payload);
    }
}

/* A value goes where the init sequence has that register, so the rails are right at power-on. */
static void
place (GArray *script, guint8 opcode, GBytes *payload)
{
    WfAction *action = wf_script_find (script, opcode);

    if (action == NULL) {
        wf_script_add (script, WF_BUS_SEND, opcode, payload);
        return;
    }
    action->kind = WF_BUS_SEND;
    g_byte_array_unref (action->payload);
    action->payload = g_bytes_unref_to_array (g_bytes_ref (payload));
}

static void
warn_of_skipped (const WfPlan *plan, const gboolean *skipped)
{
    g_autoptr (GString) list = g_string_new (NULL);

    for (guint opcode = 0; opcode <= G_MAXUINT8; opcode++) {
        if (skipped[opcode])
            g_string_append_printf (list, list->len > 0 ? ", 0x%02X" : "0x%02X", opcode);
    }
    if (list->len > 0)
        wf_trial_result_warn (plan->result, "raw-skipped",
                              _ ("these raw registers of the input were not replayed: %s; they are "
                                 "actions, or the trial's own to set, or not known to be safe"),
                              list->str);
}

static gboolean
sends_already (const GArray *script, guint8 opcode, GBytes *payload)
{
    const WfAction *action = wf_script_find (script, opcode);
    g_autoptr (GBytes) sent =
        action != NULL ? g_bytes_new_static (action->payload->data, action->payload->len) : NULL;

    return sent != NULL && g_bytes_equal (sent, payload);
}

/* What a capture holds after its refresh is the powering down, not part of the waveform. */
static void
place_band (WfPlan *plan)
{
    g_autoptr (WfSequence) sequence = wf_sequence_new_for_band (plan->band);
    gboolean skipped[G_MAXUINT8 + 1] = { FALSE };
    gboolean refreshed = FALSE;

    for (guint i = 0; i < wf_sequence_get_length (sequence); i++) {
        GBytes *payload;
        guint8 opcode;
        const WfSequenceKind kind = wf_sequence_get (sequence, i, &opcode, &payload);
        const gboolean is_raw = kind == WF_SEQUENCE_RAW;

        refreshed |= is_raw && plan->target->bus->roles[opcode] == WF_BUS_REFRESH;
        if (kind == WF_SEQUENCE_WAIT)
            wf_script_add (plan->setup, WF_BUS_WAIT, 0, NULL);
        else if (is_raw && (refreshed || g_bytes_get_size (payload) == 0 ||
                            !wf_gate_admits_input (plan->target, opcode)))
            skipped[opcode] |= !sends_already (plan->setup, opcode, payload);
        else
            place (plan->setup, opcode, payload);
    }
    warn_of_skipped (plan, skipped);
}

static void
add_init (WfPlan *plan)
{
    const WfTarget *target = plan->target;

    if (target->panel != NULL)
        add_panel_init (plan->setup, target->panel);
    else
        wf_script_add_steps (plan->setup, target->bus->init, target, 0);
    wf_script_set_all_bits (plan->setup, plan->layout->usual);
}

static void
add_second_mode_init (WfPlan *plan)
{
    g_autoptr (GArray) script =
        wf_script_new_from (plan->target->bus->second_mode_init, plan->target, 0);

    for (guint i = 0; i < script->len; i++) {
        const WfAction *action = &g_array_index (script, WfAction, i);
        g_autoptr (GBytes) payload = g_bytes_new (action->payload->data, action->payload->len);

        place (plan->setup, action->opcode, payload);
    }
}

/* Loading the panel's own setting first leaves its voltages wherever the set states none. */
static void
plan_registers (WfPlan *plan)
{
    const WfBus *bus = plan->target->bus;
    const gboolean forces = bus->load != NULL && plan->trial->has_temperature;

    wf_script_add_steps (plan->setup, forces ? bus->force : bus->load, plan->target,
                         plan->trial->temperature);
    if (plan->second_mode) {
        add_second_mode_init (plan);
        wf_script_set_bits (plan->refresh, bus->second_mode);
    }
    place_band (plan);
    wf_script_set_bits (plan->setup, bus->register_luts);
}

static void
force_stock_temperature (WfPlan *plan)
{
    const WfBus *bus = plan->target->bus;

    if (!plan->trial->has_temperature) {
        wf_script_add_steps (plan->setup, bus->load, plan->target, 0);
        wf_script_set_all_bits (plan->refresh, bus->stock_sensor_bits);
    } else if (bus->force == NULL) {
        wf_trial_result_warn (plan->result, "temperature-not-forced",
                              _ ("no way is known to force a temperature on the %s, so its own "
                                 "waveform follows its sensor"),
                              bus->id);
    } else if (wf_script_find (plan->setup, bus->forced_opcode) == NULL) {
        wf_script_add_steps (plan->setup, bus->force, plan->target, plan->trial->temperature);
    }
}

static void
plan_stock (WfPlan *plan)
{
    const WfBus *bus = plan->target->bus;

    for (const char *opcode = bus->stock_skips; opcode != NULL && *opcode != '\0'; opcode++) {
        WfAction *action = wf_script_find (plan->setup, (guint8) *opcode);

        if (action != NULL)
            action->kind = WF_BUS_SLOT;
    }
    if (bus->stock_wake != NULL) {
        g_autoptr (GArray) wake = wf_script_new_from (bus->stock_wake, plan->target, 0);

        /* Right after the reset. The setup takes the payloads over. */
        g_array_insert_vals (plan->setup, 1, wake->data, wake->len);
        g_array_set_clear_func (wake, NULL);
    }
    if (plan->band != NULL)
        place_band (plan);
    force_stock_temperature (plan);
    wf_script_set_all_bits (plan->setup, bus->stock_bits);
}

static gboolean
require_luts (const WfPlan *plan, GError **error)
{
    if (wf_registers_hold_luts (&plan->registers, plan->target->bus))
        return TRUE;
    return wf_bridge_fail (error, INVALID,
                           _ ("the set holds settings but no LUT, so there is nothing to play; add "
                              "LUTs, or play the panel's own waveform (--stock)"));
}

/* From the bytes to be sent, as the rate can depend on the panel's gates and init sequence. */
static void
predict (WfPlan *plan)
{
    g_autoptr (WfSet) sent =
        wf_registers_decode (&plan->registers, plan->target, plan->layout->mode, NULL);

    plan->result->has_prediction =
        sent != NULL && wf_band_get_duration (wf_set_get_band (sent, 0), &plan->result->predicted);
}

gboolean
wf_plan_init (WfPlan *plan, const WfTrial *trial, const WfTarget *target, WfTrialResult *result,
              GError **error)
{
    *plan = (WfPlan){ trial, target, result, .setup = wf_script_new (),
                      .refresh = wf_script_new_from (target->bus->refresh, target, 0) };
    if (result->band >= 0 && !take_band (plan, error))
        return FALSE;
    plan->layout = wf_bus_find_layout (target->bus, choose_mode (plan));
    add_init (plan);
    if (result->stock)
        plan_stock (plan);
    else
        plan_registers (plan);
    wf_script_set_all_bits (plan->setup, target->bus->always);
    wf_script_set_bits (target->bus->control != NULL ? plan->refresh : plan->setup,
                        plan->layout->selected);
    wf_registers_play (&plan->registers, plan->setup);
    wf_registers_play (&plan->registers, plan->refresh);
    if (!result->stock)
        predict (plan);
    return (result->stock || require_luts (plan, error)) && wf_plan_choose_inks (plan, error);
}

void
wf_plan_clear (WfPlan *plan)
{
    g_clear_pointer (&plan->set, wf_set_free);
    g_clear_pointer (&plan->setup, g_array_unref);
    g_clear_pointer (&plan->refresh, g_array_unref);
    wf_registers_clear (&plan->registers);
}
