/* waveform plot, which is a program of its own so that the other commands need no PLplot. */
#include "cli.h"

#include <string.h>
#include <waveform-plot-internal.h>

#define ROOM_TEMPERATURE 23
#define DEFAULT_WIDTH 1200
#define LEAST_WIDTH 320
#define LEAST_HEIGHT 200

static struct {
    char *output, *folder, *to, *overlay, *title, *size, *from_ms, *to_ms;
    gboolean pixel, impulse, durations, dark, quiet;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("Write one file; - is standard output"), N_("FILE") },
    { "directory", 'd', 0, G_OPTION_ARG_FILENAME, &given.folder, N_("Write a file for each input into this folder"), N_("DIR") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("svg, png or pdf; with -o, the file's ending says it"), N_("FORMAT") },
    { "pixel", 0, 0, G_OPTION_ARG_NONE, &given.pixel, N_("Draw what a pixel sees: its source less VCOM"), NULL },
    { "impulse", 0, 0, G_OPTION_ARG_NONE, &given.impulse, N_("Add the running impulse"), NULL },
    { "overlay", 0, 0, G_OPTION_ARG_FILENAME, &given.overlay, N_("Draw a second set over the first"), N_("FILE") },
    { "durations", 0, 0, G_OPTION_ARG_NONE, &given.durations, N_("Draw the duration of every band instead"), NULL },
    { "from-ms", 0, 0, G_OPTION_ARG_STRING, &given.from_ms, N_("Start the time axis here"), "MS" },
    { "to-ms", 0, 0, G_OPTION_ARG_STRING, &given.to_ms, N_("End the time axis here"), "MS" },
    { "size", 0, 0, G_OPTION_ARG_STRING, &given.size, N_("The picture's size in pixels, or in points for PDF"), N_("WxH") },
    { "title", 0, 0, G_OPTION_ARG_STRING, &given.title, N_("The title, instead of the set's name"), N_("TEXT") },
    { "dark", 0, 0, G_OPTION_ARG_NONE, &given.dark, N_("Draw on a dark background"), NULL },
    { "quiet", 'q', 0, G_OPTION_ARG_NONE, &given.quiet, N_("Print only errors"), NULL },
    G_OPTION_ENTRY_NULL,
};

static const CliCommand command = {
    .name = "plot",
    .arguments = N_ ("INPUT... (-o FILE | -d DIR --to FORMAT)"),
    .summary = CLI_PLOT_SUMMARY,
    .examples = "  waveform plot factory.xml --temperature 5 -o cold.svg\n"
                "  waveform plot new.xml --overlay old.xml --pixel --impulse -o review.pdf\n"
                "  waveform plot dump.bin --controller uc8176 --durations -o bands.png\n"
                "  waveform plot sets/ -d plots --to png\n",
};
/* clang-format on */

static const char *const endings[] = {
    [WF_PLOT_FORMAT_SVG] = "svg",
    [WF_PLOT_FORMAT_PNG] = "png",
    [WF_PLOT_FORMAT_PDF] = "pdf",
};

typedef struct {
    WfPlotFormat format;
    int width, height; /* a height of 0 suits the rows */
    double from, to;
    WfPlot *plot;
} Plan;

static gboolean
parse_format (Plan *plan)
{
    const char *dot = given.output != NULL ? strrchr (given.output, '.') : NULL;
    const char *name = given.to != NULL ? given.to : (dot != NULL ? dot + 1 : "");

    for (guint i = 0; i < G_N_ELEMENTS (endings); i++) {
        if (g_ascii_strcasecmp (name, endings[i]) == 0) {
            plan->format = i;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean
parse_size (Plan *plan)
{
    g_auto (GStrv) sides = g_strsplit_set (given.size, "xX", -1);
    gint64 width;
    gint64 height;

    if (g_strv_length (sides) != 2 ||
        !g_ascii_string_to_signed (sides[0], 10, LEAST_WIDTH, WF_PLOT_MAX_SIZE, &width, NULL) ||
        !g_ascii_string_to_signed (sides[1], 10, LEAST_HEIGHT, WF_PLOT_MAX_SIZE, &height, NULL))
        return FALSE;
    plan->width = (int) width;
    plan->height = (int) height;
    return TRUE;
}

static gboolean
parse_time (const char *text, double *time)
{
    char *end;

    if (text == NULL)
        return TRUE;
    *time = g_ascii_strtod (text, &end);
    return end != text && *end == '\0' && *time >= 0 && *time <= 1e15;
}

/* Says what is wrong with the call, or gives NULL. */
static const char *
find_fault (char **inputs, Plan *plan)
{
    if (inputs[0] == NULL)
        return _ ("name at least one input");
    if ((given.output == NULL) == (given.folder == NULL))
        return _ ("give either -o FILE, or -d DIR with --to FORMAT");
    if (given.output != NULL && (inputs[1] != NULL || g_file_test (inputs[0], G_FILE_TEST_IS_DIR)))
        return _ ("-o takes one input file; for several, give -d DIR --to FORMAT");
    if (given.folder != NULL && *given.folder == '\0')
        return _ ("-d takes a folder's name");
    if (!parse_format (plan))
        return _ ("the format is svg, png or pdf; name it with --to, or end the file's name so");
    if (!parse_time (given.from_ms, &plan->from) || !parse_time (given.to_ms, &plan->to))
        return _ ("--from-ms and --to-ms take milliseconds from the start, such as 250 or 12.5");
    if (given.to_ms != NULL && plan->to < plan->from + 0.001)
        return _ ("--to-ms must come after --from-ms, or after 0");
    if (given.durations &&
        (given.pixel || given.impulse || given.from_ms != NULL || given.to_ms != NULL))
        return _ ("--durations does not go with --pixel, --impulse, --from-ms or --to-ms");
    return NULL;
}

static CliStatus
check_call (char **inputs, Plan *plan)
{
    const char *fault = find_fault (inputs, plan);

    if (fault != NULL)
        return cli_misuse (&command, "%s", fault);
    if (given.size != NULL && !parse_size (plan))
        return cli_misuse (&command, _ ("--size takes a width and a height, from %dx%d to %dx%d"),
                           LEAST_WIDTH, LEAST_HEIGHT, WF_PLOT_MAX_SIZE, WF_PLOT_MAX_SIZE);
    return cli_input_prepare (&command);
}

static void G_GNUC_PRINTF (2, 3) note (const char *path, const char *format, ...)
{
    g_autoptr (GString) text = g_string_new (NULL);
    g_autofree char *name = cli_flatten (path);
    va_list arguments;

    g_string_printf (text, "%s: %s: ", name, wf_severity_get_name (WF_SEVERITY_NOTE));
    va_start (arguments, format);
    g_string_append_vprintf (text, format, arguments);
    va_end (arguments);
    g_string_append_c (text, '\n');
    if (!given.quiet)
        cli_write_message (text->str);
}

static WfSet *
load (const char *path)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    WfSet *set = cli_input_load (path, findings);

    cli_print_findings (findings, path, given.quiet ? WF_SEVERITY_ERROR : WF_SEVERITY_NOTE);
    return set;
}

/* Gives -1 after saying what is wrong. */
static int
choose_band (const WfSet *set, const char *path)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    const guint n_bands = wf_set_get_n_bands (set);
    int band;

    if (!cli_input_pick_band (set, &band, findings)) {
        cli_print_findings (findings, path, WF_SEVERITY_NOTE);
        return -1;
    }
    if (band >= 0 || n_bands == 1 || given.durations)
        return MAX (band, 0);
    band = wf_set_pick_band (set, ROOM_TEMPERATURE * WF_DEGREE, 0);
    if (band >= 0)
        note (path,
              _ ("plotting band %d of %u, which the chip picks at %d °C; --band or --temperature "
                 "picks another"),
              band, n_bands, ROOM_TEMPERATURE);
    else
        note (path,
              _ ("plotting band 0 of %u, as none covers %d °C; --band or --temperature picks "
                 "another"),
              n_bands, ROOM_TEMPERATURE);
    return MAX (band, 0);
}

/* An overlay of one band, such as a driver's listing, is compared with any band. */
static gboolean
set_overlay (WfPlot *plot, const WfSet *overlay)
{
    g_autofree char *name = g_filename_display_basename (given.overlay);
    const int band = wf_set_get_n_bands (overlay) > 1 ? choose_band (overlay, given.overlay) : 0;

    if (band >= 0)
        wf_plot_set_overlay (plot, overlay, band, name);
    return band >= 0;
}

static int
choose_height (const Plan *plan, const char *path)
{
    const int least = wf_plot_get_min_height (plan->plot, plan->width);

    if (plan->height == 0)
        return MAX (least * 7 / 4, LEAST_HEIGHT);
    if (plan->height < least)
        note (path, _ ("some labels are left out; a height of %d would have room for them"), least);
    return plan->height;
}

static gboolean
save (const char *path, GBytes *content, GError **error)
{
    return (given.folder == NULL || cli_make_folder_for (path, error)) &&
           wf_file_replace (path, content, error);
}

static CliStatus
plot_file (const Plan *plan, const char *input, const char *output)
{
    g_autoptr (WfSet) set = load (input);
    g_autofree char *file_name = g_filename_display_basename (input);
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) content = NULL;
    const int band = set != NULL ? choose_band (set, input) : -1;

    if (band < 0)
        return CLI_FAILED;
    wf_plot_set_band (plan->plot, set, band);
    if (given.title == NULL)
        wf_plot_set_title (plan->plot, wf_set_get_name (set) == NULL ? file_name : NULL);
    content =
        wf_plot_encode (plan->plot, plan->format, plan->width, choose_height (plan, input), &error);
    if (content != NULL && g_str_equal (output, "-"))
        return cli_write (g_bytes_get_data (content, NULL), g_bytes_get_size (content));
    return content != NULL && save (output, content, &error) ? CLI_OK : cli_fail (input, error);
}

static CliStatus
plot_files (const Plan *plan, char **inputs)
{
    gboolean failed;
    g_autoptr (GArray) files = cli_list_files (inputs, given.folder, &failed);
    g_autofree char *ending = g_strconcat (".", endings[plan->format], NULL);
    g_autoptr (GPtrArray) outputs = cli_name_outputs (files, given.folder, ending, given.output);

    if (!cli_outputs_are_safe (files, outputs, given.overlay, CLI_IN_PLACE_NEVER))
        return CLI_FAILED;
    for (guint i = 0; i < files->len; i++)
        failed |=
            plot_file (plan, g_array_index (files, CliFile, i).path, outputs->pdata[i]) != CLI_OK;
    return failed ? CLI_FAILED : CLI_OK;
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&command, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (WfPlot) plot = NULL;
    g_autoptr (WfSet) overlay = NULL;
    Plan plan = { .width = DEFAULT_WIDTH };

    if (inputs == NULL || check_call (inputs, &plan) != CLI_OK)
        return CLI_MISUSED;
    plan.plot = plot = wf_plot_new ();
    if (given.overlay != NULL) {
        overlay = load (given.overlay);
        if (overlay == NULL || !set_overlay (plot, overlay))
            return CLI_FAILED;
    }
    wf_plot_set_kind (plot, given.durations ? WF_PLOT_KIND_DURATIONS : WF_PLOT_KIND_LANES);
    wf_plot_set_flags (plot, (given.pixel ? WF_PLOT_PIXEL : 0) |
                                 (given.impulse ? WF_PLOT_IMPULSE : 0) |
                                 (given.dark ? WF_PLOT_DARK : 0));
    wf_plot_set_window (plot, plan.from, plan.to);
    wf_plot_set_title (plot, given.title);
    return plot_files (&plan, inputs);
}

int
main (int argc G_GNUC_UNUSED, char **argv)
{
    cli_start ();
    return run (argv);
}
