/* In a build without the ink library, the virtual kit keeps its own simple ink. */
#include "ink.h"

const GOptionEntry cli_ink_entries[] = { G_OPTION_ENTRY_NULL };

CliStatus
cli_ink_prepare (G_GNUC_UNUSED const char *const *files, G_GNUC_UNUSED guint n_files,
                 G_GNUC_UNUSED gboolean shows_ghosting)
{
    return CLI_OK;
}

CliStatus
cli_ink_attach (G_GNUC_UNUSED WfBridge *bridge, G_GNUC_UNUSED const WfSet *set,
                G_GNUC_UNUSED gboolean shows_screen, G_GNUC_UNUSED const char *place)
{
    return CLI_OK;
}

CliStatus
cli_ink_finish (G_GNUC_UNUSED WfBridge *bridge, G_GNUC_UNUSED const WfTrialResult *result)
{
    return CLI_OK;
}
