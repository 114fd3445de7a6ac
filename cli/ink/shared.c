#include "shared.h"

#include <string.h>

#define MAX_SIDE 8192
#define CHART_WIDTH 960
#define CHART_HEIGHT 540

CliStatus
cli_ink_fail (const char *path, const GError *error)
{
    guint line;
    const char *rule = wf_ink_error_get_rule (error, &line);
    g_autofree char *place = line > 0 ? g_strdup_printf ("%s:%u", path, line) : g_strdup (path);
    g_autofree char *message = cli_flatten (error->message);

    if (rule == NULL)
        return cli_kit_fail (path, error);
    cli_say (place, WF_SEVERITY_ERROR, message, rule);
    return CLI_FAILED;
}

CliStatus
cli_parse_real (const CliCommand *command, const char *option, const char *text, double lowest,
                double highest, double *number)
{
    g_autofree char *low = cli_format_number (lowest, 3, FALSE);
    g_autofree char *high = cli_format_number (highest, 3, FALSE);
    char *end;

    if (text == NULL)
        return CLI_OK;
    *number = g_ascii_strtod (text, &end);
    if (end != text && *end == '\0' && *number >= lowest && *number <= highest)
        return CLI_OK;
    return cli_misuse (command, _ ("%s takes a number from %s to %s, not \"%s\""), option, low,
                       high, text);
}

CliStatus
cli_parse_degrees (const CliCommand *command, const char *option, const char *text,
                   int *temperature)
{
    if (text == NULL || wf_temperature_parse (text, temperature))
        return CLI_OK;
    return cli_misuse (command, _ ("%s takes degrees Celsius from -128 to 127, such as 22.5"),
                       option);
}

CliStatus
cli_parse_size (const CliCommand *command, const char *text, guint *width, guint *height)
{
    g_auto (GStrv) sides = text != NULL ? g_strsplit_set (text, "xX", -1) : NULL;

    if (sides == NULL)
        return CLI_OK;
    if (g_strv_length (sides) != 2)
        return cli_misuse (command, _ ("--size takes a width and a height, such as 800x480"));
    if (cli_parse_count (command, "--size", sides[0], 1, MAX_SIDE, width) != CLI_OK)
        return CLI_MISUSED;
    return cli_parse_count (command, "--size", sides[1], 1, MAX_SIDE, height);
}

static gboolean
is_among (const char *path, const char *const *paths, guint n_paths)
{
    for (guint i = 0; path != NULL && !g_str_equal (path, "-") && i < n_paths; i++) {
        g_autofree char *own = g_canonicalize_filename (path, NULL);
        g_autofree char *other = paths[i] != NULL ? g_canonicalize_filename (paths[i], NULL) : NULL;

        if (other != NULL &&
            (g_str_equal (own, other) ||
             cli_same_file (path, g_str_equal (paths[i], "-") ? "/dev/stdin" : paths[i])))
            return TRUE;
    }
    return FALSE;
}

CliStatus
cli_require_distinct (const char *const *inputs, guint n_inputs, const char *const *outputs,
                      guint n_outputs)
{
    for (guint i = 0; i < n_outputs; i++) {
        const gboolean is_input = is_among (outputs[i], inputs, n_inputs);

        if (is_input || is_among (outputs[i], outputs, i)) {
            cli_say (outputs[i], WF_SEVERITY_ERROR,
                     is_input ? _ ("the output would overwrite an input; choose another")
                              : _ ("two outputs have this name; choose another for one"),
                     "option-conflict");
            return CLI_FAILED;
        }
    }
    return CLI_OK;
}

CliStatus
cli_choose_format (const CliCommand *command, const char *output, const char *to, WfFormat *format)
{
    g_autoptr (GError) error = NULL;

    *format = to != NULL ? wf_format_find (to, &error) : wf_format_for_path (output);
    if (*format != WF_FORMAT_AUTO)
        return CLI_OK;
    return cli_misuse (command, "%s",
                       error != NULL ? error->message : _ ("name the output's format with --to"));
}

static int
chart_format (const char *path)
{
    static const char *const endings[] = {
        [WF_PLOT_FORMAT_SVG] = ".svg",
        [WF_PLOT_FORMAT_PNG] = ".png",
        [WF_PLOT_FORMAT_PDF] = ".pdf",
    };
    const char *dot = strrchr (path, '.');

    for (guint i = 0; dot != NULL && i < G_N_ELEMENTS (endings); i++) {
        if (g_ascii_strcasecmp (dot, endings[i]) == 0)
            return (int) i;
    }
    return -1;
}

CliStatus
cli_check_chart_name (const CliCommand *command, const char *path)
{
    if (path == NULL || chart_format (path) >= 0)
        return CLI_OK;
    return cli_misuse (command, _ ("--plot takes a file that ends in .svg, .png or .pdf"));
}

void
cli_subject_clear (CliSubject *subject)
{
    g_clear_pointer (&subject->set, wf_set_free);
}

WfSet *
cli_load_set (const char *path, int *band)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = cli_input_load (path, findings);
    const gboolean is_usable = set != NULL && cli_input_pick_band (set, band, findings);

    cli_print_findings (findings, path, WF_SEVERITY_WARNING);
    return is_usable ? g_steal_pointer (&set) : NULL;
}

const char *
cli_find_given (const GOptionEntry *entries, const char *option)
{
    while (!g_str_equal (entries->long_name, option))
        entries++;
    return *(char **) entries->arg_data;
}

int
cli_get_temperature (int usual)
{
    const char *text = cli_find_given (cli_band_entries, "temperature");

    if (text != NULL)
        wf_temperature_parse (text, &usual);
    return usual;
}

CliStatus
cli_load_subject (const char *path, CliSubject *subject)
{
    int band = -1;

    subject->set = cli_load_set (path, &band);
    if (subject->set == NULL)
        return CLI_FAILED;
    if (band < 0 && wf_set_get_n_bands (subject->set) > 1) {
        g_autofree char *note = NULL;

        band = MAX (wf_set_pick_band (subject->set, CLI_ROOM_TEMPERATURE, 0), 0);
        note =
            g_strdup_printf (_ ("band %d is taken; --band or --temperature picks another"), band);
        cli_say (path, WF_SEVERITY_NOTE, note, "band-assumed");
    }
    subject->band = MAX (band, 0);
    subject->temperature = cli_get_temperature (
        wf_band_get_usual_temperature (wf_set_get_band (subject->set, subject->band)));
    return CLI_OK;
}

CliStatus
cli_load_model (const char *path, WfInkModel **model)
{
    g_autoptr (GError) error = NULL;

    *model = path != NULL ? wf_ink_model_load (path, &error) : NULL;
    return error == NULL ? CLI_OK : cli_ink_fail (path, error);
}

WfReadings *
cli_load_readings (const char *path, WfPalette palette)
{
    g_autoptr (GError) error = NULL;
    WfReadings *readings =
        wf_readings_load (g_str_equal (path, "-") ? "/dev/stdin" : path, palette, &error);

    if (readings == NULL)
        cli_ink_fail (path, error);
    return readings;
}

CliStatus
cli_save_set (const WfSet *set, const char *path, WfFormat format)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    const gboolean is_saved = wf_set_save (set, path, format, NULL, findings, &error);

    cli_print_findings (findings, path, WF_SEVERITY_WARNING);
    return is_saved ? CLI_OK : cli_fail (path, error);
}

CliStatus
cli_save_bytes (const char *path, GBytes *content)
{
    g_autoptr (GError) error = NULL;

    if (g_str_equal (path, "-"))
        return cli_write (g_bytes_get_data (content, NULL), g_bytes_get_size (content));
    return wf_file_replace (path, content, &error) ? CLI_OK : cli_fail (path, error);
}

CliStatus
cli_guard_table (const char *path)
{
    g_autoptr (WfReadings) old = NULL;
    g_autofree char *content = NULL;
    gsize size = 0;

    if (path == NULL || !g_file_test (path, G_FILE_TEST_IS_REGULAR) ||
        (g_file_get_contents (path, &content, &size, NULL) && size == 0))
        return CLI_OK;
    old = wf_readings_load (path, 0, NULL);
    if (old != NULL && (wf_readings_are_simulated (old) || !wf_readings_has_variant (old, NULL)))
        return CLI_OK;
    cli_say (path, WF_SEVERITY_ERROR,
             _ ("this file may hold your readings, so it is not replaced; remove it, or choose "
                "another name"),
             "option-conflict");
    return CLI_FAILED;
}

CliStatus
cli_save_chart (WfChart *chart, const char *path, gboolean dark)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) content = NULL;

    wf_chart_set_flags (chart, dark ? WF_PLOT_DARK : 0);
    content = wf_chart_encode (chart, chart_format (path), CHART_WIDTH, CHART_HEIGHT, &error);
    return content != NULL ? cli_save_bytes (path, content) : cli_fail (path, error);
}

json_t *
cli_json_real (double value, int decimals)
{
    const double scale = pow (10, decimals);

    return isfinite (value) ? json_real (round (value * scale) / scale + 0.0) : json_null ();
}
