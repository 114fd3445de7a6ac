#include "controllers/ultrachip.h"

const WfGroupShape wf_uc_shape = {
    .n_phases = 4,
    .n_blocks = 1,
    .max_frames = 255,
    .ends_on_zero_repeat = TRUE,
    .ends_on_zero_frames = TRUE,
};

/* clang-format off */
static const WfRecordField group_fields[] = {
    LEVEL (0, 0, 7, 6), LEVEL (1, 0, 5, 4), LEVEL (2, 0, 3, 2), LEVEL (3, 0, 1, 0),
    FRAMES (0, 1), FRAMES (1, 2), FRAMES (2, 3), FRAMES (3, 4),
    REPEAT (5),
};

static const WfRecordField gate_mask_fields[] = {
    GATE_ON (0, 0, 0), GATE_ON (1, 0, 1), GATE_ON (2, 0, 2), GATE_ON (3, 0, 3),
    GATE_ON (4, 0, 4), GATE_ON (5, 0, 5), GATE_ON (6, 0, 6), GATE_ON (7, 0, 7),
};

static const WfRecordField gate_mask_top_fields[] = { GATE_ON (0, 0, 6), GATE_ON (1, 0, 7) };

static const WfRecordField vcom_hv_mask_fields[] = {
    VCOM_HV (0, 0), VCOM_HV (1, 1), VCOM_HV (2, 2), VCOM_HV (3, 3),
    VCOM_HV (4, 4), VCOM_HV (5, 5), VCOM_HV (6, 6),
};

const WfLevel wf_uc_source_levels[4] = {
    { "gnd", WF_LEVEL_ZERO }, RAIL ("vdh", POSITIVE_RAIL), RAIL ("vdl", NEGATIVE_RAIL), RAIL ("vdhr", LOW_POSITIVE_RAIL),
};

const WfLevel wf_uc_vcom_levels[4] = {
    { "dc", WF_LEVEL_ZERO }, RAIL ("vdh", POSITIVE_RAIL), RAIL ("vdl", NEGATIVE_RAIL), { "hi-z", WF_LEVEL_FLOATING },
};

const WfLevel wf_uc_border_levels[4] = {
    { "vcom", WF_LEVEL_ZERO }, RAIL ("vdh", POSITIVE_RAIL), RAIL ("vdl", NEGATIVE_RAIL), RAIL ("vdhr", LOW_POSITIVE_RAIL),
};
/* clang-format on */

const WfRecord wf_uc_group = WF_RECORD (6, 1, group_fields);
const WfRecord wf_uc_gate_mask = WF_RECORD (1, 8, gate_mask_fields);
const WfRecord wf_uc_gate_mask_top = WF_RECORD (1, 2, gate_mask_top_fields);
const WfRecord wf_uc_vcom_hv_mask = WF_RECORD (1, 7, vcom_hv_mask_fields);

const WfScaleWord wf_uc_switch_words[] = { { "false", 0 }, { "true", 1 }, END };
const WfSetting wf_uc_vcom_hv = { "vcom-hv", WF_UNIT_NONE, 1, 0, .words = wf_uc_switch_words };
