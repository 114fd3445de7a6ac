/* Records that more than one maker uses. */
#include "controllers/tables.h"

/* clang-format off */
#define PHASE(phase, byte) LEVEL (phase, byte, 7, 6), { WF_FIELD_FRAMES, phase, byte, 0, 6, 0 }

static const WfRecordField halved_group_fields[] = {
    REPEAT (0),
    PHASE (0, 1), PHASE (1, 2), PHASE (2, 3), PHASE (3, 4),
    BLOCK_REPEAT (0, 5), BLOCK_REPEAT (1, 6),
};

static const WfRecordField halved_gate_fields[] = {
    GATE_ON (0, 0, 0), GATE_ON (0, 1, 1), GATE_ON (1, 0, 2), GATE_ON (1, 1, 3),
    GATE_ON (2, 0, 4), GATE_ON (2, 1, 5), GATE_ON (3, 0, 6), GATE_ON (3, 1, 7),
};
/* clang-format on */

const WfRecord wf_halved_group = WF_RECORD (7, 1, halved_group_fields);
const WfRecord wf_halved_gates = WF_RECORD (1, 4, halved_gate_fields);
