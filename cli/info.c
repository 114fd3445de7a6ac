/* waveform info */
#include "cli.h"
#include "model/terms.h"

#include <math.h>

static gboolean as_json;

static const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON"), NULL },
    G_OPTION_ENTRY_NULL,
};

/* The bands to show. */
typedef struct {
    const WfSet *set;
    const WfController *controller;
    guint first, end;
} View;

static gboolean
shows_lut (const WfBand *band, guint lut)
{
    return wf_band_has_lut (band, lut) && wf_band_get_lut_role (band, lut) != WF_LUT_UNUSED;
}

static json_t *
json_figure (gboolean known, double value)
{
    return known && !isnan (value) ? json_real (round (value * 1e6) / 1e6 + 0.0) : json_null ();
}

static json_t *
json_of_lut (const WfBand *band, guint lut)
{
    double volt_frames = 0;
    double volt_seconds = 0;
    const gboolean known = wf_band_get_net_impulse (band, lut, &volt_frames, &volt_seconds);

    return json_pack ("{s:s, s:i, s:I, s:o, s:o}", "name", wf_band_get_lut_name (band, lut),
                      "groups", (int) wf_band_get_n_groups (band, lut), "frames",
                      (json_int_t) wf_band_get_lut_frames (band, lut), "net_volt_frames",
                      json_figure (known, volt_frames), "net_volt_seconds",
                      json_figure (known, volt_seconds));
}

static json_t *
json_of_settings (const View *view, const WfBand *band)
{
    json_t *settings = json_object ();
    const char *name;
    WfUnit unit;

    for (guint i = 0; (name = wf_controller_get_setting (view->controller, i, &unit)) != NULL;
         i++) {
        const double scale =
            unit == WF_UNIT_NONE ? 1 : (unit == WF_UNIT_TEMPERATURE ? WF_DEGREE : 1000);
        const gboolean stated = wf_band_states_setting (band, name);
        g_autofree char *text = wf_band_get_setting_text (band, name);
        int value = 0;
        const gboolean known = wf_band_get_setting (band, name, &value);

        json_object_set_new (settings, name,
                             json_pack ("{s:o, s:o, s:b}", "value",
                                        json_figure (known, value / scale), "text",
                                        cli_json_text (text), "stated", stated));
    }
    return settings;
}

static json_t *
json_of_band (const View *view, guint index)
{
    const WfBand *band = wf_set_get_band (view->set, index);
    json_t *luts = json_array ();
    double duration = 0;
    const gboolean timed = wf_band_get_duration (band, &duration);
    int coldest;
    int hottest;

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (shows_lut (band, lut))
            json_array_append_new (luts, json_of_lut (band, lut));
    }
    wf_band_get_range (band, &coldest, &hottest);
    return json_pack (
        "{s:i, s:i, s:o, s:o, s:o, s:o, s:o, s:o, s:o}", "index", (int) index, "slot",
        (int) wf_band_get_slot (band), "name", cli_json_text (wf_band_get_name (band)), "mode",
        cli_json_text (wf_band_get_mode (band)), "coldest_celsius",
        json_figure (coldest != G_MININT, (double) coldest / WF_DEGREE), "hottest_celsius",
        json_figure (hottest != G_MAXINT, (double) hottest / WF_DEGREE), "settings",
        json_of_settings (view, band), "duration_ms", json_figure (timed, duration), "luts", luts);
}

static CliStatus
print_json (const View *view)
{
    const WfPanel *panel = wf_set_get_panel (view->set);
    json_t *bands = json_array ();

    for (guint i = view->first; i < view->end; i++)
        json_array_append_new (bands, json_of_band (view, i));
    return cli_write_json (json_pack (
        "{s:s, s:o, s:o, s:o, s:o, s:i, s:o, s:o, s:o}", "controller",
        wf_controller_get_id (view->controller), "mode",
        cli_json_text (wf_set_get_mode (view->set)), "panel",
        cli_json_text (panel != NULL ? wf_panel_get_id (panel) : NULL), "name",
        cli_json_text (wf_set_get_name (view->set)), "note",
        cli_json_text (wf_set_get_note (view->set)), "bank", (int) wf_set_get_bank (view->set),
        "variant", cli_json_text (wf_set_get_image_variant (view->set)), "evidence",
        cli_json_evidence (view->controller), "bands", bands));
}

static const char *
evidence_of (const WfController *controller, WfTopic topic)
{
    return wf_term (wf_evidence_get_name (wf_controller_get_evidence (controller, topic, NULL)));
}

static void
append_heading (GString *text, const View *view)
{
    const WfPanel *panel = wf_set_get_panel (view->set);
    const WfController *controller = view->controller;

    if (wf_set_get_name (view->set) != NULL)
        g_string_append_printf (text, "%s\n", wf_set_get_name (view->set));
    g_string_append (text, wf_controller_get_id (controller));
    if (panel != NULL)
        /* Translators: between a controller and a panel, as in "uc8176 on the GDEW042Z15". */
        g_string_append_printf (text, _ (" on the %s"), wf_panel_get_id (panel));
    if (wf_set_get_mode (view->set) != NULL)
        g_string_append_printf (text, _ (", mode %s"), wf_set_get_mode (view->set));
    g_string_append_printf (text,
                            g_dngettext (GETTEXT_PACKAGE, ", %u of %u band", ", %u of %u bands",
                                         wf_controller_get_max_bands (controller)),
                            wf_set_get_n_bands (view->set),
                            wf_controller_get_max_bands (controller));
    if (wf_set_get_bank (view->set) > 0)
        g_string_append_printf (text, _ (", bank %u"), wf_set_get_bank (view->set));
    g_string_append_printf (
        text, _ ("\nEvidence: LUTs %s, image %s, rates %s, voltages %s\n"),
        evidence_of (controller, WF_TOPIC_LUTS), evidence_of (controller, WF_TOPIC_IMAGE),
        evidence_of (controller, WF_TOPIC_RATES), evidence_of (controller, WF_TOPIC_VOLTAGES));
}

/* Rates and rails always have a column; an option has one only where some band states it. */
static gboolean
shows_setting (const View *view, const char *name, WfUnit unit)
{
    gboolean shown = unit == WF_UNIT_MILLIVOLT || unit == WF_UNIT_MILLIHERTZ;

    for (guint i = view->first; i < view->end; i++)
        shown |= wf_band_states_setting (wf_set_get_band (view->set, i), name);
    return shown;
}

static gboolean
add_setting_cell (CliTable *table, const WfBand *band, const char *name)
{
    g_autofree char *text = wf_band_get_setting_text (band, name);
    char *code = strchr (text, ':');
    const gboolean stated = wf_band_states_setting (band, name);
    int value;

    if (code != NULL && wf_band_get_setting (band, name, &value))
        *code = '\0';
    cli_table_add (table, TRUE, stated ? "%s" : "(%s)", text);
    return stated;
}

static void
append_settings (GString *text, const View *view)
{
    g_autoptr (CliTable) table = cli_table_new ();
    gboolean all_stated = TRUE;
    const char *name;
    WfUnit unit;

    cli_table_add (table, TRUE, "%s", _ ("band"));
    cli_table_add (table, FALSE, "%s", _ ("range, °C"));
    cli_table_add (table, TRUE, "%s", _ ("duration, ms"));
    for (guint i = 0; (name = wf_controller_get_setting (view->controller, i, &unit)) != NULL;
         i++) {
        if (shows_setting (view, name, unit))
            cli_table_add (table, TRUE, "%s", name);
    }
    for (guint index = view->first; index < view->end; index++) {
        const WfBand *band = wf_set_get_band (view->set, index);
        g_autofree char *range = wf_band_describe_range (band);
        double milliseconds;
        g_autofree char *duration = wf_band_get_duration (band, &milliseconds)
                                        ? cli_format_number (milliseconds, 0, FALSE)
                                        : NULL;

        cli_table_add_row (table);
        cli_table_add (table, TRUE, "%u", index);
        cli_table_add (table, FALSE, "%s", range);
        cli_table_add (table, TRUE, "%s", duration != NULL ? duration : "?");
        for (guint i = 0; (name = wf_controller_get_setting (view->controller, i, &unit)) != NULL;
             i++) {
            if (shows_setting (view, name, unit))
                all_stated &= add_setting_cell (table, band, name);
        }
        cli_table_add (table, FALSE, "%s",
                       wf_band_get_name (band) != NULL ? wf_band_get_name (band) : "");
    }
    g_string_append (text, _ ("\nBands, in hertz and volts\n"));
    cli_table_append_to (table, text);
    if (!all_stated)
        g_string_append (
            text,
            _ ("A value in brackets is the chip's reset value: the set does not state it.\n"));
}

static void
add_lut_cell (CliTable *table, const WfBand *band, guint lut)
{
    const unsigned long long frames = wf_band_get_lut_frames (band, lut);
    g_autofree char *net = NULL;
    double volt_frames;

    if (wf_band_get_net_impulse (band, lut, &volt_frames, NULL))
        net = cli_format_number (volt_frames, 1, TRUE);
    if (!wf_band_has_lut (band, lut))
        cli_table_add (table, TRUE, "-");
    else if (wf_band_get_lut_role (band, lut) != WF_LUT_SOURCE || frames == 0)
        cli_table_add (table, TRUE, "%llu", frames);
    else
        cli_table_add (table, TRUE, "%llu (%s)", frames, net != NULL ? net : "?");
}

static gboolean
has_lut_column (const View *view, const WfBand *model, guint lut)
{
    for (guint i = view->first; i < view->end; i++) {
        const WfBand *band = wf_set_get_band (view->set, i);

        if (wf_band_get_mode (band) == wf_band_get_mode (model) && shows_lut (band, lut))
            return TRUE;
    }
    return FALSE;
}

static void
append_luts (GString *text, const View *view)
{
    g_autoptr (CliTable) table = cli_table_new ();

    for (guint index = view->first; index < view->end; index++) {
        const WfBand *band = wf_set_get_band (view->set, index);

        if (index == view->first ||
            wf_band_get_mode (band) != wf_band_get_mode (wf_set_get_band (view->set, index - 1))) {
            cli_table_add_row (table);
            cli_table_add (table, TRUE, "%s", _ ("band"));
            for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
                if (has_lut_column (view, band, lut))
                    cli_table_add (table, TRUE, "%s", wf_band_get_lut_name (band, lut));
            }
        }
        cli_table_add_row (table);
        cli_table_add (table, TRUE, "%u", index);
        for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
            if (has_lut_column (view, band, lut))
                add_lut_cell (table, band, lut);
        }
    }
    g_string_append (text, _ ("\nLUTs: frames (net impulse in volt-frames)\n"));
    cli_table_append_to (table, text);
}

static CliStatus
print_text (const View *view)
{
    g_autoptr (GString) text = g_string_new (NULL);
    const char *reason;

    append_heading (text, view);
    if (view->end > view->first)
        append_settings (text, view);
    if (wf_controller_get_evidence (view->controller, WF_TOPIC_LUTS, &reason) ==
        WF_EVIDENCE_UNKNOWN)
        g_string_append_printf (text, _ ("\nNo LUTs: %s.\n"), reason);
    else
        append_luts (text, view);
    return cli_write_text (text->str);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_info, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = NULL;
    gboolean loaded;
    View view;
    int band = -1;

    if (inputs == NULL || cli_input_prepare (&cli_info) != CLI_OK)
        return CLI_MISUSED;
    if (g_strv_length (inputs) != 1)
        return cli_misuse (&cli_info, _ ("name one input"));
    set = cli_input_load (inputs[0], findings);
    loaded = set != NULL && cli_input_pick_band (set, &band, findings);
    cli_print_findings (findings, inputs[0], WF_SEVERITY_NOTE);
    if (!loaded)
        return CLI_FAILED;
    view = (View){ set, wf_set_get_controller (set), MAX (band, 0),
                   band >= 0 ? band + 1U : wf_set_get_n_bands (set) };
    return as_json ? print_json (&view) : print_text (&view);
}

const CliCommand cli_info = {
    .name = "info",
    .arguments = N_ ("INPUT [--json]"),
    .summary = N_ ("Show a set's bands, rails, durations and net impulses"),
    .examples = "  waveform info factory.xml\n"
                "  waveform info dump.bin --panel GDEW042Z15 --temperature 23 --json\n",
    .run = run,
};
