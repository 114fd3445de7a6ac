/* The allow-list. Every byte for a panel passes here first. */
#pragma once

#include "script.h"

typedef enum {
    WF_GATE_SHUT,
    WF_GATE_PROGRAM_MODE,
    WF_GATE_BYPASS,
    WF_GATE_FLASH_SELECTED,
} WfGateState;

typedef struct {
    const WfTarget *target;
    gboolean is_reading; /* only then may the chip enter its program mode */
    WfGateState state;
} WfGate;

/* Whether an input's register may be sent. */
gboolean wf_gate_admits_input (const WfTarget *target, guint8 opcode);

/* Whether the action may come next. If so, the gate takes it as done. */
gboolean wf_gate_pass (WfGate *gate, const WfAction *action, GError **error);
