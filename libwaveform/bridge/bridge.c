#include "bridge.h"

#include "kit.h"

#define START_MS 5000

WfBridge *
wf_bridge_new (WfTransport *transport, WfVirtualKit *kit, guint timeout_ms,
               GCancellable *cancellable, GError **error)
{
    g_autoptr (WfBridge) bridge = g_new0 (WfBridge, 1);

    bridge->kit = kit;
    if (kit != NULL)
        kit->bridge = bridge;
    wf_link_init (&bridge->link, transport);
    if (!wf_link_greet (&bridge->link, timeout_ms > 0 ? timeout_ms : START_MS, cancellable, error))
        return NULL;
    return g_steal_pointer (&bridge);
}

WfBridge *
wf_bridge_open (const char *port, guint timeout_ms, GCancellable *cancellable, GError **error)
{
    WfVirtualKit *kit = g_str_equal (port, WF_VIRTUAL_PORT) ? wf_virtual_kit_new () : NULL;
    WfTransport *transport = kit != NULL ? &kit->transport : wf_serial_open (port, error);

    return transport != NULL ? wf_bridge_new (transport, kit, timeout_ms, cancellable, error)
                             : NULL;
}

void
wf_bridge_free (WfBridge *bridge)
{
    if (bridge == NULL || !wf_let_go (&bridge->holds))
        return;
    wf_bridge_set_progress_func (bridge, NULL, NULL, NULL);
    wf_bridge_set_tracing (bridge, FALSE);
    wf_link_clear (&bridge->link);
    g_clear_pointer (&bridge->shown, g_bytes_unref);
    g_free (bridge);
}

WF_DEFINE_HELD_TYPE (WfBridge, wf_bridge)
WF_DEFINE_PART_TYPE (WfVirtualKit, wf_virtual_kit, bridge, WF_TYPE_BRIDGE)

const char *
wf_bridge_get_board (const WfBridge *bridge)
{
    return bridge->link.board;
}

WfVirtualKit *
wf_bridge_get_virtual_kit (WfBridge *bridge)
{
    return bridge->kit;
}

void
wf_bridge_set_progress_func (WfBridge *bridge, WfProgressFunc func, gpointer user_data,
                             GDestroyNotify destroy)
{
    if (bridge->progress_destroy != NULL)
        bridge->progress_destroy (bridge->progress_data);
    bridge->progress_destroy = destroy;
    bridge->progress = func;
    bridge->progress_data = user_data;
}

void
wf_bridge_set_tracing (WfBridge *bridge, gboolean tracing)
{
    if (bridge->trace != NULL)
        g_string_free (bridge->trace, TRUE);
    bridge->trace = tracing ? g_string_new (NULL) : NULL;
}

const char *
wf_bridge_get_trace (const WfBridge *bridge)
{
    return bridge->trace != NULL ? bridge->trace->str : NULL;
}
