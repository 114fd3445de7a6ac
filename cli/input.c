/* The options that say what a file does not, and reading with them. */
#include "cli.h"

#include <sys/stat.h>

#define LARGE_INPUT (1 << 20)

static struct {
    char *controller, *panel, *mode, *from, *bank, *variant;
    gboolean fill_gaps;
    GStrv tables, roles, definitions, includes;
    char *band, *temperature, *display_mode;
} given;

static WfReadOptions *read_options;
static int wanted_band = -1;
static int wanted_temperature;
static int wanted_display_mode;

/* clang-format off */
const GOptionEntry cli_input_entries[] = {
    { "controller", 'c', 0, G_OPTION_ARG_STRING, &given.controller, N_("The controller, if the input does not say"), "ID" },
    { "panel", 'p', 0, G_OPTION_ARG_STRING, &given.panel, N_("The panel, which implies its controller"), "ID" },
    { "mode", 'm', 0, G_OPTION_ARG_STRING, &given.mode, N_("Black and white, or with red"), "kw|kwr" },
    { "from", 0, 0, G_OPTION_ARG_STRING, &given.from, N_("The input's format, if its name misleads"), N_("FORMAT") },
    { "bank", 0, 0, G_OPTION_ARG_STRING, &given.bank, N_("The OTP bank to read, or to put a set in"), "0|1" },
    { "variant", 0, 0, G_OPTION_ARG_STRING, &given.variant, N_("Where a flash keeps frame rate and VCOM"), N_("NAME") },
    { "fill-gaps", 0, 0, G_OPTION_ARG_NONE, &given.fill_gaps, N_("Take addresses that a dump skips as erased"), NULL },
    { "table", 0, 0, G_OPTION_ARG_STRING_ARRAY, &given.tables, N_("The tables to take from a source; may be repeated"), N_("GLOB") },
    { "role", 0, 0, G_OPTION_ARG_STRING_ARRAY, &given.roles, N_("Give a table a LUT's name or an opcode; may be repeated"), N_("ROLE=TABLE") },
    { "define", 'D', 0, G_OPTION_ARG_STRING_ARRAY, &given.definitions, N_("The value of a name that a source uses"), N_("NAME=VALUE") },
    { "include", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &given.includes, N_("A file that defines names which a source uses"), N_("FILE") },
    G_OPTION_ENTRY_NULL,
};

const GOptionEntry cli_band_entries[] = {
    { "band", 'b', 0, G_OPTION_ARG_STRING, &given.band, N_("Only this band, counted from 0"), "N" },
    { "temperature", 't', 0, G_OPTION_ARG_STRING, &given.temperature, N_("Only the band that the chip picks at this many degrees"), "C" },
    { "display-mode", 0, 0, G_OPTION_ARG_STRING, &given.display_mode, N_("Pick among the bands of this display mode"), "1|2" },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

static gboolean
parse_number (const char *option, const char *text, int lowest, int highest, int *number,
              GError **error)
{
    gint64 value;

    if (text == NULL)
        return TRUE;
    if (!g_ascii_string_to_signed (text, 10, lowest, highest, &value, NULL)) {
        g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                     _ ("%s takes a whole number from %d to %d, not \"%s\""), option, lowest,
                     highest, text);
        return FALSE;
    }
    *number = (int) value;
    return TRUE;
}

static gboolean
refuse (GError **error, const char *message)
{
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, message);
    return FALSE;
}

static gboolean
prepare_hardware (GError **error)
{
    const WfController *controller = NULL;
    const WfPanel *panel = NULL;

    if (given.controller != NULL)
        controller = wf_controller_find (given.controller, error);
    if (given.panel != NULL && *error == NULL)
        panel = wf_panel_find (given.panel, error);
    if (*error != NULL)
        return FALSE;
    if (controller != NULL && panel != NULL && wf_panel_get_controller (panel) != controller)
        return refuse (
            error, _ ("--panel has another controller than --controller names; give one of them"));
    if (given.mode != NULL && g_ascii_strcasecmp (given.mode, "kw") != 0 &&
        g_ascii_strcasecmp (given.mode, "kwr") != 0)
        return refuse (error, _ ("--mode takes kw or kwr"));
    wf_read_options_set_controller (read_options, controller);
    wf_read_options_set_panel (read_options, panel);
    wf_read_options_set_mode (read_options, given.mode);
    return TRUE;
}

static gboolean
prepare_band (GError **error)
{
    if (given.band != NULL && given.temperature != NULL)
        return refuse (error, _ ("give --band or --temperature, not both"));
    if (given.display_mode != NULL && given.temperature == NULL)
        return refuse (error, _ ("--display-mode goes with --temperature"));
    if (given.temperature != NULL && !wf_temperature_parse (given.temperature, &wanted_temperature))
        return refuse (error,
                       _ ("--temperature takes degrees Celsius from -128 to 127, such as 22.5"));
    return parse_number ("--band", given.band, 0, 9999, &wanted_band, error) &&
           parse_number ("--display-mode", given.display_mode, 1, 2, &wanted_display_mode, error);
}

static gboolean
prepare_sources (GError **error)
{
    for (char **glob = given.tables; glob != NULL && *glob != NULL; glob++)
        wf_read_options_add_table (read_options, *glob);
    for (char **path = given.includes; path != NULL && *path != NULL; path++)
        wf_read_options_add_include (read_options, *path);
    for (char **each = given.definitions; each != NULL && *each != NULL; each++) {
        if (!g_ascii_isalpha (**each) && **each != '_')
            return refuse (error, _ ("--define takes NAME=VALUE, such as T1=25"));
        wf_read_options_add_definition (read_options, *each);
    }
    for (char **each = given.roles; each != NULL && *each != NULL; each++) {
        g_auto (GStrv) parts = g_strsplit (*each, "=", 2);

        if (parts[0] == NULL || *parts[0] == '\0' || (parts[1] != NULL && *parts[1] == '\0'))
            return refuse (error, _ ("--role takes ROLE=TABLE, such as vcom=lut_a or 0x20=lut_a"));
        wf_read_options_add_role (read_options, parts[0], parts[1] != NULL ? parts[1] : "*");
    }
    return TRUE;
}

CliStatus
cli_input_prepare (const CliCommand *command)
{
    g_autoptr (GError) error = NULL;
    int bank = -1;

    read_options = wf_read_options_new ();
    if (prepare_hardware (&error) && prepare_band (&error) && prepare_sources (&error) &&
        parse_number ("--bank", given.bank, 0, 1, &bank, &error) && given.from != NULL)
        wf_read_options_set_format (read_options, wf_format_find (given.from, &error));
    if (error != NULL)
        return cli_misuse (command, "%s", error->message);
    wf_read_options_set_bank (read_options, bank);
    wf_read_options_set_image_variant (read_options, given.variant);
    wf_read_options_set_fill_gaps (read_options, given.fill_gaps);
    return CLI_OK;
}

WfScan *
cli_input_scan (const char *path, GError **error)
{
    return wf_scan_load (g_str_equal (path, "-") ? "/dev/stdin" : path, read_options, error);
}

static void
append_options (GStrvBuilder *words, const char *option, const char *const *values)
{
    for (; values != NULL && *values != NULL; values++)
        g_strv_builder_add_many (words, option, *values, NULL);
}

void
cli_input_repeat_options (GStrvBuilder *words)
{
    append_options (words, "--from", (const char *[]){ given.from, NULL });
    append_options (words, "--mode", (const char *[]){ given.mode, NULL });
    append_options (words, "--include", (const char *const *) given.includes);
    append_options (words, "--define", (const char *const *) given.definitions);
}

const WfController *
cli_input_get_controller (void)
{
    if (given.panel != NULL)
        return wf_panel_get_controller (wf_panel_find (given.panel, NULL));
    return given.controller != NULL ? wf_controller_find (given.controller, NULL) : NULL;
}

/* A large file can take hundreds of megabytes to read, so a batch reads one such at a time. */
static GMutexLocker *
wait_if_large (const char *path)
{
    static GMutex turn;
    struct stat status;

    return stat (path, &status) == 0 && status.st_size > LARGE_INPUT ? g_mutex_locker_new (&turn)
                                                                     : NULL;
}

WfSet *
cli_input_load (const char *path, WfFindings *findings)
{
    G_GNUC_UNUSED g_autoptr (GMutexLocker) turn = wait_if_large (path);
    g_autoptr (GError) error = NULL;
    WfSet *set =
        wf_set_load (g_str_equal (path, "-") ? "/dev/stdin" : path, read_options, findings, &error);

    if (set == NULL)
        wf_findings_add_error (findings, error);
    return set;
}

void
cli_add_error (WfFindings *findings, const char *format, ...)
{
    g_autoptr (GError) error = NULL;
    va_list arguments;

    va_start (arguments, format);
    error = g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments);
    va_end (arguments);
    wf_findings_add_error (findings, error);
}

gboolean
cli_input_picks_band (void)
{
    return given.band != NULL || given.temperature != NULL;
}

gboolean
cli_input_pick_band (const WfSet *set, int *band, WfFindings *findings)
{
    const guint n_bands = wf_set_get_n_bands (set);

    *band = given.temperature != NULL
                ? wf_set_pick_band (set, wanted_temperature, wanted_display_mode)
                : wanted_band;
    if (given.temperature != NULL && *band < 0)
        cli_add_error (findings,
                       _ ("no band covers %s °C, so the chip would not refresh; \"waveform info\" "
                          "lists the ranges"),
                       given.temperature);
    else if (*band >= (int) n_bands)
        cli_add_error (findings, _ ("there is no band %d; the set has %u, counted from 0"), *band,
                       n_bands);
    else
        return TRUE;
    return FALSE;
}
