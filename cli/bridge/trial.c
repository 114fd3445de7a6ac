/* waveform trial */
#include "ink.h"

#include <string.h>

#define MAX_REPEAT 1000000
#define MAX_SIDE 65535
#define MAX_GROUP 31

static struct {
    char *pattern, *previous, *repeat, *size, *pixels, *mute, *solo, *snapshot;
    char *band, *temperature, *display_mode;
    gboolean stock, yes, as_json;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "pattern", 0, 0, G_OPTION_ARG_FILENAME, &given.pattern, N_("ghosting (the default), greys, checkerboard, a colour, or a PNG file"), N_("NAME|FILE") },
    { "repeat", 'n', 0, G_OPTION_ARG_STRING, &given.repeat, N_("Show the pattern this many times"), "N" },
    { "stock", 0, 0, G_OPTION_ARG_NONE, &given.stock, N_("Refresh with the panel's own waveform; no input is needed"), NULL },
    { "temperature", 't', 0, G_OPTION_ARG_STRING, &given.temperature, N_("Take this many degrees instead of reading the sensor"), "C" },
    { "band", 'b', 0, G_OPTION_ARG_STRING, &given.band, N_("Play this band, counted from 0, whatever the temperature"), "N" },
    { "display-mode", 0, 0, G_OPTION_ARG_STRING, &given.display_mode, N_("Pick among the bands of this display mode"), "1|2" },
    { "size", 0, 0, G_OPTION_ARG_STRING, &given.size, N_("The pixels of a panel that has no name here"), N_("WIDTHxHEIGHT") },
    { "previous", 0, 0, G_OPTION_ARG_FILENAME, &given.previous, N_("What the panel shows now, which saves clearing it"), N_("NAME|FILE") },
    { "pixels", 0, 0, G_OPTION_ARG_STRING, &given.pixels, N_("What a pixel's two bits mean, if the guess is wrong"), "transitions|greys|red" },
    { "mute", 0, 0, G_OPTION_ARG_STRING, &given.mute, N_("Let these groups, counted from 0, drive nothing"), N_("N,N...") },
    { "solo", 0, 0, G_OPTION_ARG_STRING, &given.solo, N_("Mute all groups but these"), N_("N,N...") },
    { "yes", 'y', 0, G_OPTION_ARG_NONE, &given.yes, N_("Send a band that is not DC-balanced without asking"), NULL },
    { "snapshot", 0, 0, G_OPTION_ARG_FILENAME, &given.snapshot, N_("Save the virtual kit's screen"), "PNG" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &given.as_json, N_("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    guint repeat, width, height, band, display_mode;
    guint32 muted, soloed;
    int temperature;
    WfAddressing addressing;
} Choices;

static CliStatus
parse_size (Choices *choices)
{
    g_auto (GStrv) sides = given.size != NULL ? g_strsplit_set (given.size, "xX", -1) : NULL;

    if (sides == NULL)
        return CLI_OK;
    if (g_strv_length (sides) != 2)
        return cli_misuse (&cli_trial, _ ("--size takes a width and a height, such as 128x296"));
    if (cli_parse_count (&cli_trial, "--size", sides[0], 1, MAX_SIDE, &choices->width) != CLI_OK)
        return CLI_MISUSED;
    return cli_parse_count (&cli_trial, "--size", sides[1], 1, MAX_SIDE, &choices->height);
}

static CliStatus
parse_groups (const char *option, const char *text, guint32 *mask)
{
    g_auto (GStrv) numbers = g_strsplit (text != NULL ? text : "", ",", -1);

    for (char **number = numbers; *number != NULL; number++) {
        guint group = 0;

        if (cli_parse_count (&cli_trial, option, *number, 0, MAX_GROUP, &group) != CLI_OK)
            return CLI_MISUSED;
        *mask |= 1U << group;
    }
    return CLI_OK;
}

static CliStatus
parse_addressing (Choices *choices)
{
    static const char *const names[] = {
        [WF_ADDRESSING_TRANSITIONS] = "transitions",
        [WF_ADDRESSING_GREYS] = "greys",
        [WF_ADDRESSING_RED] = "red",
    };

    for (choices->addressing = 0; choices->addressing < G_N_ELEMENTS (names);
         choices->addressing++) {
        if (g_strcmp0 (given.pixels, names[choices->addressing]) == 0)
            return CLI_OK;
    }
    return cli_misuse (&cli_trial, _ ("--pixels takes transitions, greys or red"));
}

static CliStatus
parse_choices (Choices *choices)
{
    if (given.temperature != NULL &&
        !wf_temperature_parse (given.temperature, &choices->temperature))
        return cli_misuse (
            &cli_trial, _ ("--temperature takes degrees Celsius from -128 to 127, such as 22.5"));
    if (cli_parse_count (&cli_trial, "--repeat", given.repeat, 1, MAX_REPEAT, &choices->repeat) ||
        cli_parse_count (&cli_trial, "--band", given.band, 0, 9999, &choices->band) ||
        cli_parse_count (&cli_trial, "--display-mode", given.display_mode, 1, 2,
                         &choices->display_mode) ||
        parse_groups ("--mute", given.mute, &choices->muted) ||
        parse_groups ("--solo", given.solo, &choices->soloed) || parse_size (choices))
        return CLI_MISUSED;
    return parse_addressing (choices);
}

static gboolean
names_file (const char *pattern)
{
    return pattern != NULL && strpbrk (pattern, "./") != NULL;
}

static CliStatus
check_pattern_name (const char *name)
{
    g_autoptr (GError) error = NULL;

    if (name != NULL && !names_file (name))
        wf_pattern_unref (wf_pattern_new (name, &error));
    return error != NULL ? cli_misuse (&cli_trial, "%s", error->message) : CLI_OK;
}

static CliStatus
check_call (char **inputs, Choices *choices)
{
    const char *const files[] = { inputs[0], given.pattern, given.previous, given.snapshot };

    if (inputs[0] != NULL ? inputs[1] != NULL : !given.stock)
        return cli_misuse (&cli_trial, _ ("name one input"));
    if (inputs[0] == NULL && cli_input_get_given ("panel") == NULL &&
        cli_input_get_given ("controller") == NULL)
        return cli_misuse (&cli_trial,
                           _ ("--stock needs an input, or --panel, or --controller and --size"));
    if (given.band != NULL && (given.temperature != NULL || given.display_mode != NULL))
        return cli_misuse (&cli_trial,
                           _ ("give --band, or --temperature and --display-mode; not both"));
    if (given.stock && (given.band != NULL || given.mute != NULL || given.solo != NULL))
        return cli_misuse (&cli_trial,
                           _ ("--stock sends no LUT, so it takes no --band, --mute or --solo"));
    if (cli_kit_prepare (&cli_trial, files, G_N_ELEMENTS (files), G_N_ELEMENTS (files) - 1) ||
        parse_choices (choices) || check_pattern_name (given.pattern) ||
        check_pattern_name (given.previous) ||
        cli_ink_prepare (files, G_N_ELEMENTS (files),
                         given.pattern == NULL ||
                             g_ascii_strcasecmp (given.pattern, "ghosting") == 0))
        return CLI_MISUSED;
    if (given.snapshot != NULL && !g_str_equal (cli_kit_get_port (), WF_VIRTUAL_PORT))
        return cli_misuse (&cli_trial, _ ("--snapshot goes with --port virtual"));
    return cli_input_prepare (&cli_trial);
}

/* With no input, a set stands for the panel. */
static WfSet *
load (const char *input, WfFindings *findings)
{
    const char *mode = cli_input_get_given ("mode");
    g_autoptr (GError) error = NULL;
    const WfController *controller;
    const WfPanel *panel;
    WfSet *set;

    if (input != NULL)
        return cli_input_load (input, findings);
    cli_input_get_hardware (&controller, &panel);
    set = panel != NULL ? wf_set_new_for_panel (panel, mode, &error)
                        : wf_set_new (controller, mode, &error);
    if (set == NULL)
        wf_findings_add_error (findings, error);
    return set;
}

static gboolean
set_pattern (WfTrial *trial, const char *name, void (*setter) (WfTrial *, WfPattern *))
{
    g_autoptr (WfPattern) pattern = NULL;
    g_autoptr (GError) error = NULL;

    if (name == NULL)
        return TRUE;
    pattern =
        names_file (name) ? wf_pattern_new_from_png (name, &error) : wf_pattern_new (name, &error);
    if (pattern != NULL)
        setter (trial, pattern);
    else
        cli_kit_fail (name, error);
    return pattern != NULL;
}

static WfTrial *
describe_trial (const WfSet *set, const Choices *choices)
{
    g_autoptr (WfTrial) trial = wf_trial_new (set);

    wf_trial_set_size (trial, choices->width, choices->height);
    wf_trial_set_repeat (trial, choices->repeat);
    wf_trial_set_stock (trial, given.stock);
    wf_trial_set_band (trial, given.band != NULL ? (int) choices->band : -1);
    wf_trial_set_display_mode (trial, (int) choices->display_mode);
    wf_trial_set_addressing (trial, choices->addressing);
    wf_trial_set_muted_groups (trial, choices->muted, choices->soloed);
    wf_trial_set_confirmed (trial, given.yes);
    wf_trial_set_timeout (trial, cli_kit_get_timeout ());
    if (given.temperature != NULL)
        wf_trial_set_temperature (trial, choices->temperature);
    if (!set_pattern (trial, given.pattern, wf_trial_set_pattern) ||
        !set_pattern (trial, given.previous, wf_trial_set_previous))
        return NULL;
    return g_steal_pointer (&trial);
}

static gboolean
confirm (const char *place, const GError *error)
{
    cli_say (place, WF_SEVERITY_WARNING, error->message, wf_bridge_error_get_rule (error));
    /* Translators: keep y and N, which are the answers. */
    if (cli_confirm (_ ("Send it anyway? [y/N] ")))
        return TRUE;
    cli_say (place, WF_SEVERITY_ERROR,
             _ ("nothing was sent; confirm with --yes, or waive the rule in the set"),
             wf_bridge_error_get_rule (error));
    return FALSE;
}

static WfTrialResult *
run_trial (WfBridge *bridge, WfTrial *trial, const char *place, CliStatus *status)
{
    g_autoptr (GError) error = NULL;
    WfTrialResult *result = wf_bridge_run_trial (bridge, trial, cli_kit_get_cancellable (), &error);

    *status = cli_kit_finish_call (bridge);
    if (g_error_matches (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_UNCONFIRMED)) {
        if (!confirm (place, error))
            return NULL;
        g_clear_error (&error);
        wf_trial_set_confirmed (trial, TRUE);
        result = wf_bridge_run_trial (bridge, trial, cli_kit_get_cancellable (), &error);
        *status = cli_kit_finish_call (bridge);
    }
    if (result == NULL)
        cli_kit_fail (error->code == WF_BRIDGE_ERROR_INVALID ? place : cli_kit_get_port (), error);
    return result;
}

static CliStatus
save_snapshot (WfBridge *bridge)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) png = wf_virtual_kit_encode_png (wf_bridge_get_virtual_kit (bridge), &error);

    if (png == NULL || !wf_file_replace (given.snapshot, png, &error))
        return cli_kit_fail (given.snapshot, error);
    return CLI_OK;
}

/* What is found at an address of an image, and in no band, matters only for burning it. */
static void
print_band_findings (WfFindings *findings, int band, const char *place)
{
    g_autoptr (WfFindings) relevant = wf_findings_new ();

    wf_findings_keep_band (findings, band);
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        const WfFinding *finding = wf_findings_get (findings, i);

        if (wf_finding_get_band (finding) >= 0 || wf_finding_get_address (finding) < 0)
            wf_findings_add (relevant, finding);
    }
    cli_print_findings (relevant, place, WF_SEVERITY_WARNING);
}

static void
print_warnings (const WfTrialResult *result, WfFindings *findings, const char *place)
{
    const char *message;
    const char *rule;

    if (wf_trial_result_get_band (result) >= 0)
        print_band_findings (findings, wf_trial_result_get_band (result), place);
    for (guint i = 0; (message = wf_trial_result_get_warning (result, i, &rule)) != NULL; i++)
        cli_say (place, WF_SEVERITY_WARNING, message, rule);
}

static CliStatus
try_set (const WfSet *set, const Choices *choices, WfFindings *findings, const char *place)
{
    g_autoptr (WfTrial) trial = describe_trial (set, choices);
    g_autoptr (WfTrialResult) result = NULL;
    g_autoptr (WfBridge) bridge = NULL;
    g_autoptr (GError) error = NULL;
    CliStatus status = CLI_OK;

    if (trial == NULL)
        return CLI_FAILED;
    if (!wf_trial_verify (trial, &error))
        return cli_kit_fail (place, error);
    bridge = cli_kit_open (wf_set_get_controller (set));
    if (bridge != NULL && cli_ink_attach (bridge, set, given.snapshot != NULL, place) == CLI_OK)
        result = run_trial (bridge, trial, place, &status);
    if (result == NULL)
        return CLI_FAILED;
    print_warnings (result, findings, place);
    if ((given.snapshot != NULL && save_snapshot (bridge) != CLI_OK) ||
        cli_ink_finish (bridge, result) != CLI_OK)
        status = CLI_FAILED;
    return cli_report_trial (result, set, bridge, given.as_json) != CLI_OK ? CLI_FAILED : status;
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_trial, arguments,
                   (const GOptionEntry *[]){ cli_kit_entries, entries, cli_ink_entries,
                                             cli_input_entries, NULL });
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = NULL;
    Choices choices = { .repeat = 1 };
    const char *place;

    if (inputs == NULL || check_call (inputs, &choices) != CLI_OK)
        return CLI_MISUSED;
    place = inputs[0] != NULL ? inputs[0] : "waveform";
    set = load (inputs[0], findings);
    if (set != NULL && !given.stock)
        wf_set_check (set, findings);
    if (set != NULL && wf_findings_count (findings, WF_SEVERITY_ERROR) == 0)
        return try_set (set, &choices, findings, place);
    cli_print_findings (findings, place, WF_SEVERITY_WARNING);
    return CLI_FAILED;
}

const CliCommand cli_trial = {
    .name = "trial",
    .arguments =
        N_ ("INPUT --port PORT [--pattern NAME|FILE] [--stock] [--trace FILE] [--snapshot PNG]"),
    .summary = CLI_TRIAL_SUMMARY,
    .examples = "  waveform trial mine.xml --port virtual --snapshot screen.png\n"
                "  waveform trial mine.xml --port /dev/ttyACM0 --pattern photo.png\n"
                "  waveform trial fast.regs --port /dev/ttyACM0 --size 128x296 --repeat 20\n"
                "  waveform trial --stock --panel GDEW042Z15 --port /dev/ttyACM0 --pattern white\n",
    .run = run,
};
