#include "controllers/solomon.h"

/* clang-format off */
static const WfRecordField level_fields[] = {
    LEVEL (0, 0, 7, 6), LEVEL (1, 0, 5, 4), LEVEL (2, 0, 3, 2), LEVEL (3, 0, 1, 0),
};

const WfGroupShape wf_ssd_plain_shape = { .n_phases = 4, .n_blocks = 1, .max_frames = 255, .repeat_bias = 1 };

static const WfRecordField plain_timing_fields[] = {
    FRAMES (0, 0), FRAMES (1, 1), FRAMES (2, 2), FRAMES (3, 3), REPEAT (4),
};

const WfRecord wf_ssd_plain_timing = WF_RECORD (5, 1, plain_timing_fields);

static const WfRecordField rate_pair_fields[] = { RATE (0, 7, 4), RATE (1, 3, 0) };

const WfRecord wf_ssd_levels    = WF_RECORD (1, 1, level_fields);
const WfRecord wf_ssd_rate_pair = WF_RECORD (1, 2, rate_pair_fields);

const WfLevel wf_ssd_source_levels[4] = {
    { "gnd", WF_LEVEL_ZERO }, RAIL ("vsh1", POSITIVE_RAIL), RAIL ("vsl", NEGATIVE_RAIL), RAIL ("vsh2", LOW_POSITIVE_RAIL),
};

const WfLevel wf_ssd_vcom_levels[4] = {
    { "dc", WF_LEVEL_ZERO }, RAIL ("vsh1", POSITIVE_RAIL), RAIL ("vsl", NEGATIVE_RAIL), { NULL, WF_LEVEL_UNDEFINED },
};

static const WfScaleRun vsh_volts[]  = { { 0x23, 0x4B, 2000, 200 }, { 0x8E, 0xCE, 1000 - 0x80 * 100, 100 } };
static const WfScaleRun vsl_volts[]  = { { 0x0A, 0x3A, -2500, -250, .every = 2 } };
static const WfScaleRun gate_volts[] = { { 0x03, 0x17, 8500, 500 }, { 0x00, 0x00, 20000, 0 } };

/* Shipping tables use the codes between the datasheet's 100 mV steps. */
static const WfScaleRun vcom_volts[] = {
    { 0x08, 0x78, 0, -25, .every = 4 },
    { 0x00, 0x78, 0, -25, .off_table = TRUE },
};

static const WfScaleRun display_modes[] = { { 0, 1, 1, 1 } };
static const WfScaleWord source_ends[]  = { { "discharge", 0x22 }, { "keep", 0x07 }, { "reset", 0x02 }, END };

const WfSetting wf_ssd_vsh1    = { VOLTS ("vsh1", 8, 0x41), WF_RUNS (vsh_volts) };
const WfSetting wf_ssd_vsh2    = { VOLTS ("vsh2", 8, 0xA8), WF_RUNS (vsh_volts) };
const WfSetting wf_ssd_vsl     = { VOLTS ("vsl", 8, 0x32), WF_RUNS (vsl_volts) };
const WfSetting wf_ssd_vgh     = { VOLTS ("vgh", 8, 0x00), WF_RUNS (gate_volts) };
const WfSetting wf_ssd_vcom_dc = { VOLTS ("vcom-dc", 8, 0x00), WF_RUNS (vcom_volts) };
const WfSetting wf_ssd_eopt    = { "source-end", WF_UNIT_NONE, 8, 0x02, .words = source_ends };
const WfSetting wf_ssd_display_mode = { "display-mode", WF_UNIT_NONE, 1, 0, WF_RUNS (display_modes) };
/* clang-format on */
