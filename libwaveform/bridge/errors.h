#pragma once

#include "waveform-bridge-internal.h"

#include <glib/gi18n-lib.h>

/* Keeps the first error, if `error` already holds one. Returns FALSE. */
#define wf_bridge_fail(error, code, ...)                                                           \
    (wf_bridge_set_error (error, WF_BRIDGE_ERROR_##code, __VA_ARGS__), FALSE)

void wf_bridge_set_error (GError **error, WfBridgeError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Has no effect on any error but WF_BRIDGE_ERROR_UNCONFIRMED. */
void wf_bridge_error_set_band (GError **error, int band);
