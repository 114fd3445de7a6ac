#include "session.h"

#include "kit.h"

#define GREETING_MS 3000
#define WAKE_MS 2000
#define MAX_TRACED_READ 16

gboolean
wf_session_is_ok (const WfSession *session)
{
    return session->batch.error == NULL;
}

void
wf_session_begin (WfSession *session, WfBridge *bridge, const WfTarget *target,
                  GCancellable *cancellable)
{
    *session = (WfSession){
        .bridge = bridge,
        .target = target,
        .batch = { &bridge->link, cancellable, NULL, g_byte_array_new () },
        .gate = { target },
        .timeout_ms = WF_SESSION_TIMEOUT_MS,
        .received = g_byte_array_new (),
    };
    if (bridge->trace != NULL)
        g_string_truncate (bridge->trace, 0);
    if (bridge->kit != NULL)
        wf_virtual_kit_prepare (bridge->kit, target);
    session->has_begun =
        wf_link_greet (&bridge->link, GREETING_MS, cancellable, &session->batch.error);
}

static void
report (const WfSession *session, double part)
{
    const WfBridge *bridge = session->bridge;

    if (bridge->progress != NULL && session->stage != NULL && wf_session_is_ok (session))
        bridge->progress (session->stage,
                          session->from + (session->to - session->from) * MIN (part, 1),
                          bridge->progress_data);
}

void
wf_session_set_stage (WfSession *session, const char *stage, double from, double to)
{
    session->stage = stage;
    session->from = from;
    session->to = to;
    session->expected_ms = 0;
    report (session, 0);
}

static GString *
trace_of (const WfSession *session)
{
    return wf_session_is_ok (session) ? session->bridge->trace : NULL;
}

static void
trace_remark (const WfSession *session, const char *remark)
{
    if (trace_of (session) != NULL)
        g_string_append_printf (trace_of (session), "# %s\n", remark);
}

/* The kit's own count ends the wait. The count of requests bounds it even if that stands still. */
static WfBusy
await_idle (WfSession *session, guint timeout_ms)
{
    WfBusy busy = { 0 };

    for (guint i = 0; i <= timeout_ms / BRIDGE_MAX_WAIT_MS + 1 && wf_session_is_ok (session) &&
                      !busy.over && busy.milliseconds < timeout_ms;
         i++) {
        busy = wf_batch_wait (&session->batch, session->target->bus->busy_level,
                              timeout_ms - busy.milliseconds);
        if (session->expected_ms > 0)
            report (session, busy.milliseconds / session->expected_ms);
    }
    return busy;
}

static void
wait_for_idle (WfSession *session)
{
    const WfBusy busy = await_idle (session, session->timeout_ms);

    session->last_wait = busy;
    session->saw_busy |= busy.seen;
    if (!busy.over)
        wf_session_fail (session, TIMEOUT,
                         _ ("the panel was still busy after %u ms; check the BUSY wire and the "
                            "booster circuit, or allow a slow waveform more time"),
                         session->timeout_ms);
    if (trace_of (session) != NULL)
        g_string_append (trace_of (session), "# wait for BUSY\n");
}

/* The families rest BUSY at opposite levels, and one's settings are the other's burn commands. So
 * nothing is sent to a chip whose BUSY does not rest as expected. */
static void
require_idle (WfSession *session)
{
    if (session->is_idle)
        return;
    session->is_idle = await_idle (session, WAKE_MS).over;
    if (!session->is_idle)
        wf_session_fail (
            session, NO_PANEL,
            _ ("BUSY stays %s after a reset, so there is no panel, or its controller is "
               "no %s; check the ribbon cable, the BUSY wire and the set's controller"),
            session->target->bus->busy_level ? C_ ("level of a pin", "high")
                                             : C_ ("level of a pin", "low"),
            wf_controller_get_id (session->target->controller));
}

static void
send_command (WfSession *session, const WfAction *action)
{
    const gboolean is_plane = session->target->bus->roles[action->opcode] == WF_BUS_PLANE;
    const GByteArray *payload = action->payload;

    require_idle (session);
    if (trace_of (session) != NULL)
        wf_trace_append_command (trace_of (session), action->opcode, payload->data, payload->len);
    wf_batch_command (&session->batch, action->opcode);
    wf_batch_data (&session->batch, payload->data, payload->len,
                   is_plane ? wf_target_get_stride (session->target) : 0);
}

static void
send_to_flash (WfSession *session, const WfAction *action)
{
    const GByteArray *payload = action->payload;

    if (trace_of (session) != NULL) {
        g_string_append (trace_of (session), "# flash ");
        wf_trace_append_command (trace_of (session), action->opcode, payload->data, payload->len);
    }
    wf_batch_select_flash (&session->batch, TRUE);
    wf_batch_data (&session->batch, &action->opcode, 1, 0);
    wf_batch_data (&session->batch, payload->data, payload->len, 0);
}

static void
receive (WfSession *session)
{
    GByteArray *received = g_byte_array_set_size (session->received, 0);
    const gsize length = session->read_length;

    while (received->len < length && wf_session_is_ok (session)) {
        wf_batch_read (&session->batch, (guint) MIN (length - received->len, BRIDGE_MAX_READ),
                       received);
        report (session, received->len / (double) length);
    }
    if (trace_of (session) == NULL)
        return;
    g_string_append_printf (trace_of (session), "# read %u bytes%s", received->len,
                            length <= MAX_TRACED_READ ? ":" : "");
    wf_trace_append_bytes (trace_of (session), received->data,
                           length <= MAX_TRACED_READ ? length : 0);
}

void
wf_session_act (WfSession *session, const WfAction *action)
{
    if (!wf_session_is_ok (session) ||
        !wf_gate_pass (&session->gate, action, &session->batch.error))
        return;
    switch (action->kind) {
    case WF_BUS_RESET:
        trace_remark (session, "reset");
        wf_batch_reset (&session->batch);
        session->is_idle = FALSE;
        break;
    case WF_BUS_WAIT:
        if (session->is_idle)
            wait_for_idle (session);
        require_idle (session);
        break;
    case WF_BUS_SEND:
        send_command (session, action);
        break;
    case WF_BUS_FLASH:
        send_to_flash (session, action);
        break;
    case WF_BUS_DESELECT:
        wf_batch_select_flash (&session->batch, FALSE);
        break;
    case WF_BUS_READ:
        receive (session);
        break;
    default:
        break;
    }
}

void
wf_session_do (WfSession *session, WfBusStepKind kind)
{
    g_autoptr (GByteArray) nothing = g_byte_array_new ();

    wf_session_act (session, &(WfAction){ kind, 0, nothing });
}

void
wf_session_run (WfSession *session, const GArray *script)
{
    for (guint i = 0; i < script->len; i++)
        wf_session_act (session, &g_array_index (script, WfAction, i));
}

void
wf_session_run_steps (WfSession *session, const WfBusStep *steps, int value)
{
    g_autoptr (GArray) script = wf_script_new_from (steps, session->target, value);

    wf_session_run (session, script);
}

void
wf_session_wake (WfSession *session)
{
    wf_session_do (session, WF_BUS_RESET);
    wf_session_run_steps (session, session->target->bus->wake, 0);
}

void
wf_session_require_busy (WfSession *session)
{
    if (!session->saw_busy)
        wf_session_fail (
            session, NO_PANEL,
            _ ("no panel answers, as BUSY never moved; check the ribbon cable, the 3.3 V "
               "supply and the wiring"));
}

void
wf_session_probe (WfSession *session)
{
    if (!session->saw_busy) {
        wf_session_wake (session);
        wf_session_run_steps (session, session->target->bus->probe, 0);
    }
    wf_session_require_busy (session);
}

gboolean
wf_session_received_nothing (const WfSession *session)
{
    const GByteArray *bytes = session->received;

    for (guint i = 1; i < bytes->len; i++) {
        if (bytes->data[i] != bytes->data[0])
            return FALSE;
    }
    return bytes->len == 0 || bytes->data[0] == 0x00 || bytes->data[0] == 0xFF;
}

static gboolean
is_refusal (const GError *error)
{
    return g_error_matches (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_INVALID) ||
           g_error_matches (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNCONFIRMED);
}

/* A busy chip takes no command, but a reset cuts its supplies at any time. */
static void
abort_session (WfSession *session)
{
    g_autoptr (GError) cause = g_steal_pointer (&session->batch.error);
    const char *message = cause->domain == G_IO_ERROR ? _ ("cancelled") : cause->message;
    const gboolean reached = wf_link_greet (&session->bridge->link, GREETING_MS, NULL, NULL);

    g_set_error (&session->batch.error, cause->domain, cause->code,
                 is_refusal (cause) ? "%s"
                 /* Translators: %s is the message of an error. */
                 : reached ? _ ("%s. The panel is off")
                           : _ ("%s. The kit turns the panel off by itself within 5 s"),
                 message);
    wf_bridge_error_set_band (&session->batch.error, wf_bridge_error_get_band (cause));
    if (session->bridge->trace != NULL)
        g_string_append (session->bridge->trace,
                         "# failed, and reset; the last commands may not have been sent\n");
}

gboolean
wf_session_end (WfSession *session, const char *mode, gboolean second_display_mode, GError **error)
{
    WfBridge *bridge = session->bridge;
    g_autoptr (GString) keys = g_string_new (NULL);

    wf_batch_release (&session->batch);
    if (bridge->kit != NULL && wf_virtual_kit_get_objection (bridge->kit) != NULL)
        wf_session_fail (session, OBJECTION, _ ("the virtual controller objects: %s"),
                         wf_virtual_kit_get_objection (bridge->kit));
    report (session, 1);
    if (!wf_session_is_ok (session) && session->has_begun)
        abort_session (session);
    wf_trace_append_keys (keys, session->target, mode, second_display_mode);
    if (bridge->trace != NULL)
        g_string_prepend (bridge->trace, keys->str);
    g_byte_array_unref (session->batch.ops);
    g_byte_array_unref (session->received);
    if (wf_session_is_ok (session))
        return TRUE;
    g_propagate_error (error, session->batch.error);
    return FALSE;
}
