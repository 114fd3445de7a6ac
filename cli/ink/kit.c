/* The ink model behind `trial --port virtual`. */
#include "bridge/ink.h"
#include "shared.h"

static struct {
    char *model, *table;
} given;

/* clang-format off */
const GOptionEntry cli_ink_entries[] = {
    { "model", 0, 0, G_OPTION_ARG_FILENAME, &given.model, N_("The virtual kit's ink, as \"waveform calibrate\" saved it"), N_("FILE") },
    { "write-table", 0, 0, G_OPTION_ARG_FILENAME, &given.table, N_("Write the virtual kit's simulated readings of the ghosting pattern"), N_("FILE") },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

CliStatus
cli_ink_prepare (const char *const *files, guint n_files, gboolean shows_ghosting)
{
    const char *const kit_files[] = { cli_find_given (cli_kit_entries, "image"),
                                      cli_find_given (cli_kit_entries, "trace") };
    const char *const own[] = { given.model, given.table };

    if ((given.model != NULL || given.table != NULL) &&
        !g_str_equal (cli_kit_get_port (), WF_VIRTUAL_PORT))
        return cli_misuse (&cli_trial, _ ("--model and --write-table go with --port virtual; "
                                          "\"waveform ghost --write-table\" gives an empty table"));
    if (given.table != NULL && !shows_ghosting)
        return cli_misuse (&cli_trial, _ ("--write-table is for the ghosting pattern"));
    if (cli_require_distinct (files, n_files, own, G_N_ELEMENTS (own)) ||
        cli_require_distinct (kit_files, G_N_ELEMENTS (kit_files), own, G_N_ELEMENTS (own)))
        return CLI_MISUSED;
    return CLI_OK;
}

/* For a set that the model does not cover, the kit keeps its own ink, which draws ideal colours. */
CliStatus
cli_ink_attach (WfBridge *bridge, const WfSet *set, gboolean shows_screen, const char *place)
{
    WfVirtualKit *kit = wf_bridge_get_virtual_kit (bridge);
    const int band = MAX (wf_set_pick_band (set, CLI_ROOM_TEMPERATURE, 0), 0);
    g_autoptr (WfSimulation) simulation = NULL;
    g_autoptr (WfInkModel) model = NULL;
    g_autoptr (GError) error = NULL;

    if (kit == NULL)
        return CLI_OK;
    if (cli_guard_table (given.table) || cli_load_model (given.model, &model))
        return CLI_FAILED;
    simulation = wf_simulation_new (set, band, model, CLI_ROOM_TEMPERATURE, &error);
    if (simulation == NULL)
        return given.model != NULL || given.table != NULL ? cli_ink_fail (place, error) : CLI_OK;
    wf_virtual_kit_use_model (kit, model);
    if (given.table != NULL || shows_screen)
        cli_say (place, WF_SEVERITY_NOTE, wf_ink_model_get_label (model), "ink-model");
    return CLI_OK;
}

CliStatus
cli_ink_finish (WfBridge *bridge, const WfTrialResult *result)
{
    g_autoptr (WfReadings) readings = wf_readings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) table = NULL;

    if (given.table == NULL)
        return CLI_OK;
    if (!wf_readings_add_from_kit (readings, NULL, wf_bridge_get_virtual_kit (bridge),
                                   wf_trial_result_get_palette (result), &error))
        return cli_ink_fail (given.table, error);
    table = wf_readings_encode (readings);
    return cli_save_bytes (given.table, table);
}
