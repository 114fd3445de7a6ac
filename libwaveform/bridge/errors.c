#include "errors.h"

GQuark
wf_bridge_error_quark (void)
{
    return g_quark_from_static_string ("wf-bridge-error-quark");
}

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
