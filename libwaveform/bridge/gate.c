#include "gate.h"

#include <string.h>

gboolean
wf_gate_admits_input (const WfTarget *target, guint8 opcode)
{
    const WfBusRole role = target->bus->roles[opcode];

    return (role == WF_BUS_SETTING || role == WF_BUS_TABLE) &&
           !wf_controller_can_burn (target->controller, opcode);
}

static gboolean
pass_bypass (WfGate *gate, const GByteArray *payload)
{
    if (payload->len != 1 || payload->data[0] > 1)
        return FALSE;
    gate->state = payload->data[0] == 1 ? WF_GATE_BYPASS : WF_GATE_SHUT;
    return TRUE;
}

static gboolean
pass_in_program_mode (WfBusRole role, const GByteArray *payload)
{
    if (role == WF_BUS_WINDOW)
        return payload->len > 0 && payload->data[0] == 0;
    return role == WF_BUS_READ_MEMORY && payload->len == 0;
}

/* Some adapters tie the flash's select to the controller's. While the bypass is open, any command
 * could then reach the flash, so none is sent but the one that shuts it. */
static gboolean
pass_command (WfGate *gate, const WfAction *action)
{
    const WfBusRole role = gate->target->bus->roles[action->opcode];

    if (gate->state == WF_GATE_PROGRAM_MODE)
        return pass_in_program_mode (role, action->payload);
    if (role == WF_BUS_BYPASS && gate->state != WF_GATE_FLASH_SELECTED)
        return pass_bypass (gate, action->payload);
    if (gate->state != WF_GATE_SHUT)
        return FALSE;
    if (role == WF_BUS_PROGRAM_MODE && gate->is_reading) {
        gate->state = WF_GATE_PROGRAM_MODE;
        return TRUE;
    }
    return role != WF_BUS_FORBIDDEN && role != WF_BUS_WINDOW && role != WF_BUS_PROGRAM_MODE &&
           !wf_controller_can_burn (gate->target->controller, action->opcode);
}

static gboolean
pass_to_flash (WfGate *gate, guint8 opcode)
{
    if (gate->state != WF_GATE_BYPASS || opcode == 0 ||
        strchr (gate->target->bus->flash_opcodes, opcode) == NULL)
        return FALSE;
    gate->state = WF_GATE_FLASH_SELECTED;
    return TRUE;
}

gboolean
wf_gate_pass (WfGate *gate, const WfAction *action, GError **error)
{
    if ((action->kind == WF_BUS_SEND && !pass_command (gate, action)) ||
        (action->kind == WF_BUS_FLASH && !pass_to_flash (gate, action->opcode)))
        return wf_bridge_fail (
            error, UNSAFE,
            _ ("command 0x%02X is not known to be safe here on the %s, so it was "
               "not sent"),
            action->opcode, wf_controller_get_id (gate->target->controller));
    if (action->kind == WF_BUS_RESET)
        gate->state = WF_GATE_SHUT;
    else if (action->kind == WF_BUS_DESELECT && gate->state == WF_GATE_FLASH_SELECTED)
        gate->state = WF_GATE_BYPASS;
    return TRUE;
}
