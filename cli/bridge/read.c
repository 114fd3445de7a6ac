/* waveform read */
#include "commands.h"

static struct {
    char *output, *to, *length;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("The image or set to write"), N_("FILE") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("Its format, if its name does not say"), N_("FORMAT") },
    { "length", 0, 0, G_OPTION_ARG_STRING, &given.length, N_("Read this many bytes, as for a flash of another size"), N_("BYTES") },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    const WfController *controller;
    const WfPanel *panel;
    WfFormat format;
    guint length;
} Request;

static CliStatus
check_format (Request *request)
{
    g_autoptr (GError) error = NULL;

    request->format =
        given.to != NULL ? wf_format_find (given.to, &error) : wf_format_for_path (given.output);
    if (error != NULL)
        return cli_misuse (&cli_read, "%s", error->message);
    if (request->format == WF_FORMAT_AUTO || request->format == WF_FORMAT_REGS)
        return cli_misuse (&cli_read, _ ("the output is an image or a set: end its name in .bin, "
                                         ".hex, .srec, .xml or .h, or give --to"));
    return CLI_OK;
}

static CliStatus
check_call (char **operands, Request *request)
{
    if (operands[0] != NULL)
        return cli_misuse (&cli_read, _ ("it takes no input; name the output with -o"));
    if (given.output == NULL)
        return cli_misuse (&cli_read, _ ("name the output with -o"));
    if (cli_kit_prepare (&cli_read, (const char *[]){ given.output }, 1, 0) ||
        cli_input_prepare (&cli_read) || check_format (request) ||
        cli_parse_count (&cli_read, "--length", given.length, 1, G_MAXINT, &request->length))
        return CLI_MISUSED;
    cli_input_get_hardware (&request->controller, &request->panel);
    if (request->controller == NULL)
        return cli_misuse (&cli_read, _ ("a chip cannot be asked safely what it is; name it with "
                                         "--panel or --controller"));
    return CLI_OK;
}

static WfSet *
decode (const Request *request, GBytes *image, GBytes *companion, WfFindings *findings,
        GError **error)
{
    const char *bank = cli_input_get_given ("bank");
    g_autoptr (WfReadOptions) options = wf_read_options_new ();

    wf_read_options_set_panel (options, request->panel);
    wf_read_options_set_mode (options, cli_input_get_given ("mode"));
    wf_read_options_set_image_variant (options, cli_input_get_given ("variant"));
    wf_read_options_set_bank (options, bank != NULL ? (int) g_ascii_strtoll (bank, NULL, 10) : -1);
    return wf_bridge_decode (request->controller, image, companion, options, findings, error);
}

static CliStatus
announce (const char *path, GBytes *image)
{
    g_autofree char *line = g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE, "Read %u byte twice, alike both times, and wrote %s\n",
                     "Read %u bytes twice, alike both times, and wrote %s\n",
                     (guint) g_bytes_get_size (image)),
        (guint) g_bytes_get_size (image), path);

    return cli_write_text (line);
}

/* A read can take a minute, so what cannot be saved as asked is still kept. */
static CliStatus
keep_raw (GBytes *image, const GError *cause)
{
    g_autofree char *path = g_strconcat (given.output, ".bin", NULL);

    cli_fail (given.output, cause);
    if (!g_file_test (path, G_FILE_TEST_EXISTS) && wf_file_replace (path, image, NULL))
        announce (path, image);
    return CLI_FAILED;
}

static CliStatus
save (const Request *request, GBytes *image, GBytes *companion)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = decode (request, image, companion, findings, &error);

    if (request->format == WF_FORMAT_OTP && (set == NULL || companion == NULL)) {
        if (set == NULL)
            cli_say (given.output, WF_SEVERITY_WARNING, error->message, "undecoded");
        g_clear_error (&error);
        if (!wf_file_replace (given.output, image, &error))
            return cli_fail (given.output, error);
    } else if (set == NULL ||
               !wf_set_save (set, given.output, request->format, NULL, findings, &error)) {
        return keep_raw (image, error);
    }
    cli_print_findings (findings, given.output, WF_SEVERITY_NOTE);
    return announce (given.output, image);
}

static CliStatus
read_and_save (const Request *request, WfBridge *bridge)
{
    g_autoptr (GBytes) companion = NULL;
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) image =
        wf_bridge_read (bridge, request->controller, request->length, cli_kit_get_timeout (),
                        &companion, cli_kit_get_cancellable (), &error);
    const CliStatus traced = cli_kit_finish_call (bridge);

    if (image != NULL)
        return save (request, image, companion) != CLI_OK ? CLI_FAILED : traced;
    cli_kit_fail (cli_kit_get_port (), error);
    if (wf_bridge_get_virtual_kit (bridge) != NULL &&
        g_error_matches (error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_READ))
        cli_say (cli_kit_get_port (), WF_SEVERITY_NOTE,
                 _ ("the virtual kit's memory starts erased; fill it with --image"),
                 wf_bridge_error_get_rule (error));
    return CLI_FAILED;
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) operands =
        cli_parse (&cli_read, arguments,
                   (const GOptionEntry *[]){ cli_kit_entries, entries, cli_input_entries, NULL });
    g_autoptr (WfBridge) bridge = NULL;
    g_autoptr (GError) error = NULL;
    Request request = { NULL };
    const char *remark = NULL;

    if (operands == NULL || check_call (operands, &request) != CLI_OK)
        return CLI_MISUSED;
    if (!wf_controller_verify_read (request.controller, &remark, &error))
        return cli_kit_fail ("waveform", error);
    if (remark != NULL)
        cli_say (wf_controller_get_id (request.controller), WF_SEVERITY_NOTE, remark,
                 "read-inferred");
    bridge = cli_kit_open (request.controller);
    return bridge != NULL ? read_and_save (&request, bridge) : CLI_FAILED;
}

const CliCommand cli_read = {
    .name = "read",
    .arguments = N_ ("--port PORT (--panel ID | --controller ID) -o FILE"),
    .summary = CLI_READ_SUMMARY,
    .examples =
        "  waveform read --port /dev/ttyACM0 --panel GDEW042Z15 -o factory.bin\n"
        "  waveform read --port /dev/ttyUSB0 --controller ssd1680 -o factory.xml\n"
        "  waveform read --port virtual --image dump.bin --controller uc8176 -o again.bin\n",
    .run = run,
};
