/* The port, the virtual kit, Ctrl-C, and messages. */
#include "commands.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define MAX_TIMEOUT_S 86400
#define CLEAR_LINE "\r\033[K"

static struct {
    char *port, *timeout, *trace, *image, *ambient;
} given;

static GCancellable *cancellable;
static guint timeout_s;
static int ambient;
static gboolean shows_progress;

/* clang-format off */
const GOptionEntry cli_kit_entries[] = {
    { "port", 'P', 0, G_OPTION_ARG_FILENAME, &given.port, N_("The kit's serial port, or \"virtual\""), N_("PORT") },
    { "timeout", 0, 0, G_OPTION_ARG_STRING, &given.timeout, N_("Give up, and power off, if BUSY lasts this long"), N_("SECONDS") },
    { "trace", 0, 0, G_OPTION_ARG_FILENAME, &given.trace, N_("Write every command sent, as a register listing"), N_("FILE") },
    { "image", 0, 0, G_OPTION_ARG_FILENAME, &given.image, N_("Load the virtual kit's OTP or flash with this image or set"), N_("FILE") },
    { "ambient", 0, 0, G_OPTION_ARG_STRING, &given.ambient, N_("What the virtual kit's sensor reads, instead of 23"), "C" },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

void
cli_say (const char *place, WfSeverity severity, const char *message, const char *rule)
{
    const int first_line = (int) strcspn (message, "\n");
    g_autofree char *name = cli_flatten (place);
    g_autofree char *text =
        g_strdup_printf ("%s: %s: %.*s [%s]%s\n", name, wf_severity_get_name (severity), first_line,
                         message, rule, message + first_line);

    cli_write_message (text);
}

CliStatus
cli_kit_fail (const char *place, const GError *error)
{
    if (error->domain == WF_ERROR)
        return cli_fail (place, error);
    cli_say (place, WF_SEVERITY_ERROR, error->message, wf_bridge_error_get_rule (error));
    return CLI_FAILED;
}

CliStatus
cli_parse_count (const CliCommand *command, const char *option, const char *text, guint lowest,
                 guint highest, guint *number)
{
    guint64 value;

    if (text == NULL)
        return CLI_OK;
    if (!g_ascii_string_to_unsigned (text, 10, lowest, highest, &value, NULL))
        return cli_misuse (command, _ ("%s takes a whole number from %u to %u, not \"%s\""), option,
                           lowest, highest, text);
    *number = (guint) value;
    return CLI_OK;
}

const char *
cli_input_get_given (const char *option)
{
    for (const GOptionEntry *entry = cli_input_entries; entry->long_name != NULL; entry++) {
        if (g_str_equal (entry->long_name, option))
            return *(char **) entry->arg_data;
    }
    return NULL;
}

void
cli_input_get_hardware (const WfController **controller, const WfPanel **panel)
{
    const char *panel_id = cli_input_get_given ("panel");
    const char *controller_id = cli_input_get_given ("controller");

    *panel = panel_id != NULL ? wf_panel_find (panel_id, NULL) : NULL;
    if (*panel != NULL)
        *controller = wf_panel_get_controller (*panel);
    else
        *controller = controller_id != NULL ? wf_controller_find (controller_id, NULL) : NULL;
}

static gboolean
clash (const char *a, const char *b)
{
    return a != NULL && b != NULL && (g_str_equal (a, b) || cli_same_file (a, b));
}

static const char *
find_clash (const char *const *files, guint n_files, guint n_inputs)
{
    for (guint i = 0; i < n_files; i++) {
        if (clash (files[i], given.trace) || (i >= n_inputs && clash (files[i], given.image)))
            return files[i];
        for (guint j = MAX (i + 1, n_inputs); j < n_files; j++) {
            if (clash (files[i], files[j]))
                return files[j];
        }
    }
    return clash (given.trace, given.image) ? given.trace : NULL;
}

CliStatus
cli_kit_prepare (const CliCommand *command, const char *const *files, guint n_files, guint n_inputs)
{
    const char *twice = find_clash (files, n_files, n_inputs);

    if (given.port == NULL)
        return cli_misuse (command,
                           _ ("name a port with --port; \"waveform ports\" lists them, and "
                              "\"virtual\" needs no hardware"));
    if ((given.image != NULL || given.ambient != NULL) &&
        !g_str_equal (given.port, WF_VIRTUAL_PORT))
        return cli_misuse (command, _ ("--image and --ambient go with --port virtual; nothing is "
                                       "ever written to a real panel's memory"));
    if (given.ambient != NULL && !wf_temperature_parse (given.ambient, &ambient))
        return cli_misuse (command, _ ("--ambient takes degrees Celsius from -128 to 127"));
    if (twice != NULL)
        return cli_misuse (command,
                           _ ("%s is named twice, and would be overwritten; choose another output"),
                           twice);
    return cli_parse_count (command, "--timeout", given.timeout, 1, MAX_TIMEOUT_S, &timeout_s);
}

const char *
cli_kit_get_port (void)
{
    return given.port;
}

guint
cli_kit_get_timeout (void)
{
    return timeout_s * 1000;
}

GCancellable *
cli_kit_get_cancellable (void)
{
    return cancellable;
}

static gpointer
await_signal (gpointer signals)
{
    int number;

    if (sigwait (signals, &number) == 0)
        g_cancellable_cancel (cancellable);
    return NULL;
}

/* Cancelling takes locks, so a thread does it rather than a handler. */
static void
catch_signals (void)
{
    static sigset_t signals;

    cancellable = g_cancellable_new ();
    sigemptyset (&signals);
    sigaddset (&signals, SIGINT);
    sigaddset (&signals, SIGTERM);
    sigaddset (&signals, SIGHUP);
    pthread_sigmask (SIG_BLOCK, &signals, NULL);
    g_thread_unref (g_thread_new ("signals", await_signal, &signals));
}

static void
show_progress (const char *stage, double fraction, G_GNUC_UNUSED gpointer user_data)
{
    g_autofree char *line = g_strdup_printf (CLEAR_LINE "%3d%% %s", (int) (fraction * 100), stage);

    cli_write_message (line);
}

/* A set keeps its display modes. A dump goes in as it is, even one that cannot be decoded. */
static gboolean
load_image (WfVirtualKit *kit, const WfController *controller, GError **error)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GBytes) image = NULL;
    g_autoptr (WfSet) set = NULL;

    wf_read_options_set_controller (options, controller);
    wf_read_options_set_mode (options, cli_input_get_given ("mode"));
    set = wf_set_load (given.image, options, NULL, NULL);
    if (set != NULL)
        return wf_virtual_kit_load_set (kit, set, error);
    image = wf_image_load (given.image, options, error);
    if (image != NULL)
        wf_virtual_kit_load_image (kit, image);
    return image != NULL;
}

WfBridge *
cli_kit_open (const WfController *controller)
{
    g_autoptr (WfBridge) bridge = NULL;
    g_autoptr (GError) error = NULL;

    catch_signals ();
    bridge = wf_bridge_open (given.port, 0, cancellable, &error);
    if (bridge == NULL) {
        cli_kit_fail (given.port, error);
        return NULL;
    }
    if (given.image != NULL &&
        !load_image (wf_bridge_get_virtual_kit (bridge), controller, &error)) {
        cli_kit_fail (given.image, error);
        return NULL;
    }
    if (given.ambient != NULL)
        wf_virtual_kit_set_temperature (wf_bridge_get_virtual_kit (bridge), ambient);
    shows_progress = isatty (STDERR_FILENO) && wf_bridge_get_virtual_kit (bridge) == NULL;
    wf_bridge_set_progress_func (bridge, shows_progress ? show_progress : NULL, NULL, NULL);
    wf_bridge_set_tracing (bridge, given.trace != NULL);
    return g_steal_pointer (&bridge);
}

CliStatus
cli_kit_finish_call (const WfBridge *bridge)
{
    const char *trace = wf_bridge_get_trace (bridge);
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) content = NULL;

    if (shows_progress)
        cli_write_message (CLEAR_LINE);
    if (trace == NULL || *trace == '\0')
        return CLI_OK;
    content = g_bytes_new_static (trace, strlen (trace));
    return wf_file_replace (given.trace, content, &error) ? CLI_OK : cli_fail (given.trace, error);
}

gboolean
cli_confirm (const char *question)
{
    GPollFD sources[2] = { { STDIN_FILENO, G_IO_IN } };
    char answer[16] = "";

    if (!isatty (STDIN_FILENO) || !g_cancellable_make_pollfd (cancellable, &sources[1]))
        return FALSE;
    cli_write_message (question);
    g_poll (sources, G_N_ELEMENTS (sources), -1);
    g_cancellable_release_fd (cancellable);
    if (g_cancellable_is_cancelled (cancellable) || fgets (answer, sizeof answer, stdin) == NULL) {
        cli_write_message ("\n");
        return FALSE;
    }
    g_strstrip (answer);
    return g_ascii_strcasecmp (answer, "y") == 0 || g_ascii_strcasecmp (answer, "yes") == 0;
}
