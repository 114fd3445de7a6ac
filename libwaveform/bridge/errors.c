#include "errors.h"

typedef struct {
    int band;
} WfBridgeErrorPrivate;

static void
wf_bridge_error_private_init (WfBridgeErrorPrivate *details)
{
    details->band = -1;
}

static void
wf_bridge_error_private_copy (const WfBridgeErrorPrivate *from, WfBridgeErrorPrivate *to)
{
    to->band = from->band;
}

static void
wf_bridge_error_private_clear (G_GNUC_UNUSED WfBridgeErrorPrivate *details)
{
}

G_DEFINE_EXTENDED_ERROR (WfBridgeError, wf_bridge_error)

void
wf_bridge_set_error (GError **error, WfBridgeError code, const char *format, ...)
{
    va_list arguments;

    if (error == NULL || *error != NULL)
        return;
    va_start (arguments, format);
    *error = g_error_new_valist (WF_BRIDGE_ERROR, (int) code, format, arguments);
    va_end (arguments);
}

const char *
wf_bridge_error_get_rule (const GError *error)
{
    static const char *const rules[] = {
        [WF_BRIDGE_ERROR_NO_PORT] = "no-port",
        [WF_BRIDGE_ERROR_PERMISSION] = "no-permission",
        [WF_BRIDGE_ERROR_IN_USE] = "in-use",
        [WF_BRIDGE_ERROR_NO_FIRMWARE] = "no-firmware",
        [WF_BRIDGE_ERROR_LINK] = "link",
        [WF_BRIDGE_ERROR_NO_PANEL] = "no-panel",
        [WF_BRIDGE_ERROR_TIMEOUT] = "busy-timeout",
        [WF_BRIDGE_ERROR_READ] = "read-back",
        [WF_BRIDGE_ERROR_INVALID] = "trial",
        [WF_BRIDGE_ERROR_UNSUPPORTED] = "unsupported",
        [WF_BRIDGE_ERROR_UNSAFE] = "unsafe",
        [WF_BRIDGE_ERROR_UNCONFIRMED] = "unconfirmed",
        [WF_BRIDGE_ERROR_OBJECTION] = "wrong-sequence",
    };

    if (error->domain == WF_BRIDGE_ERROR && (guint) error->code < G_N_ELEMENTS (rules))
        return rules[error->code];
    return g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ? "cancelled" : "file";
}

void
wf_bridge_error_set_band (GError **error, int band)
{
    if (error != NULL && g_error_matches (*error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNCONFIRMED))
        wf_bridge_error_get_private (*error)->band = band;
}

int
wf_bridge_error_get_band (const GError *error)
{
    return error->domain == WF_BRIDGE_ERROR ? wf_bridge_error_get_private (error)->band : -1;
}
