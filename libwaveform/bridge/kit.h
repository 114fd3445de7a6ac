/* The firmware's core, in this process, wired to an emulated controller. */
#pragma once

#include "chip.h"
#include "transport.h"

typedef enum {
    WF_WIRE_SOUND,
    WF_WIRE_STUCK_LOW,
    WF_WIRE_STUCK_HIGH,
} WfWireState;

struct WfVirtualKit {
    WfTransport transport; /* frees the kit */
    WfBridge *bridge;
    BridgeCore core;
    WfChip chip;
    GByteArray *output;
    gboolean drives_data_line;

    /* Faults, for tests. */
    gboolean keeps_panel; /* whichever panel a call is for */
    WfWireState busy_wire;
    gint64 busy_sticks_at;
    WfWireState data_wire;    /* when it is read */
    gint64 misread_countdown; /* the read that gets a wrong bit; 0 for none */
};

WfVirtualKit *wf_virtual_kit_new (void);

/* Takes on the panel that a call is for, and forgets any objection. */
void wf_virtual_kit_prepare (WfVirtualKit *kit, const WfTarget *target);
const char *wf_virtual_kit_get_objection (const WfVirtualKit *kit);

/* Lets simulated time pass. */
void wf_virtual_kit_advance (WfVirtualKit *kit, guint milliseconds);
