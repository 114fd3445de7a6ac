/* One trial or read, from the greeting to where the panel is off. Its calls block. After a failure
 * they do nothing, and wf_session_end() gives the error. */
#pragma once

#include "batch.h"
#include "bridge.h"
#include "gate.h"

typedef struct {
    WfBridge *bridge;
    const WfTarget *target;
    WfBatch batch;
    WfGate gate;
    guint timeout_ms; /* of a wait */
    gboolean has_begun;
    gboolean saw_busy;
    gboolean is_idle; /* BUSY was at rest after the last reset */
    WfBusy last_wait;

    gsize read_length;
    GByteArray *received;

    /* The stage, and the part of the whole that its waiting or reading covers. */
    const char *stage;
    double from, to;
    double expected_ms;
} WfSession;

#define WF_SESSION_TIMEOUT_MS 10000

void wf_session_begin (WfSession *session, WfBridge *bridge, const WfTarget *target,
                       GCancellable *cancellable);

/* Leaves the panel off. The trace gets its keys, with `mode`, which may be NULL. */
gboolean wf_session_end (WfSession *session, const char *mode, gboolean second_display_mode,
                         GError **error);

gboolean wf_session_is_ok (const WfSession *session);
#define wf_session_fail(session, code, ...)                                                        \
    wf_bridge_set_error (&(session)->batch.error, WF_BRIDGE_ERROR_##code, __VA_ARGS__)

void wf_session_set_stage (WfSession *session, const char *stage, double from, double to);

void wf_session_act (WfSession *session, const WfAction *action);
void wf_session_do (WfSession *session, WfBusStepKind kind);
void wf_session_run (WfSession *session, const GArray *script);

/* `steps` may be NULL. `value` is as for wf_script_add_steps(). */
void wf_session_run_steps (WfSession *session, const WfBusStep *steps, int value);

/* Resets the chip, and takes it to where it can be asked for things. */
void wf_session_wake (WfSession *session);

/* Fails unless BUSY has shown that a chip is there. */
void wf_session_require_busy (WfSession *session);

/* The same, but first gives the chip something to do if need be. */
void wf_session_probe (WfSession *session);

/* Whether what was received looks like a line that nothing drives. */
gboolean wf_session_received_nothing (const WfSession *session);
