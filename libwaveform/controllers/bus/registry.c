#include "controllers/bus/steps.h"

const WfBusInk wf_bus_four_greys[] = {
    { "black", 0 }, { "dark-grey", 2 }, { "light-grey", 1 }, { "white", 3 }, END,
};

const WfBus *
wf_bus_find (const WfController *controller)
{
    static const WfBus *const families[] = { wf_ultrachip_buses, wf_solomon_buses,
                                             wf_colour_buses };

    for (guint i = 0; i < G_N_ELEMENTS (families); i++) {
        for (const WfBus *bus = families[i]; bus->id != NULL; bus++) {
            if (g_str_equal (bus->id, wf_controller_get_id (controller)))
                return bus;
        }
    }
    return NULL;
}

const WfBusLayout *
wf_bus_find_layout (const WfBus *bus, const char *mode)
{
    for (guint i = 0; i < bus->n_layouts; i++) {
        if (g_strcmp0 (bus->layouts[i].mode, mode) == 0)
            return &bus->layouts[i];
    }
    return &bus->layouts[0];
}
