/* Controllers and panels as text for a person. */
#include "model/columns.h"
#include "model/model.h"
#include "model/terms.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void
describe_lane (GString *rows, const WfLane *lane)
{
    g_autoptr (GString) levels = g_string_new (NULL);

    for (guint i = 0; i < lane->n_levels; i++) {
        if (lane->levels[i].name != NULL)
            wf_list_append (levels, lane->levels[i].name);
    }
    g_string_append_printf (rows, "\t%s\t%s\t", lane->name, _ (lane->label));
    g_string_append_printf (rows,
                            g_dngettext (GETTEXT_PACKAGE, "%2u group; levels %s\n",
                                         "%2u groups; levels %s\n", lane->max_groups),
                            lane->max_groups, levels->str);
}

static void
describe_mode (GString *text, const WfController *controller, const WfMode *mode)
{
    const WfGroupShape *shape = mode->lanes[0].shape;
    g_autoptr (GString) rows = g_string_new (NULL);

    if (mode->name != NULL)
        g_string_append_printf (text, _ ("\nLUTs in mode %s\n"), mode->name);
    else
        g_string_append (text, _ ("\nLUTs\n"));
    for (guint i = 0; i < mode->n_lanes; i++)
        describe_lane (rows, &mode->lanes[i]);
    wf_columns_append (text, rows->str, "llll");
    if (wf_shape_max_repeat (shape) == 1)
        g_string_append_printf (text,
                                _ ("  A group has %u phases of 0 to %u frames, and plays once.\n"),
                                shape->n_phases, shape->max_frames);
    else
        g_string_append_printf (
            text, _ ("  A group has %u phases of 0 to %u frames, and plays %u to %u times.\n"),
            shape->n_phases, shape->max_frames, shape->repeat_bias, wf_shape_max_repeat (shape));
    if (shape->n_blocks > 1)
        g_string_append_printf (text, _ ("  Its halves repeat too: repeat-%s and repeat-%s.\n"),
                                wf_shape_block_name (shape, 0).text,
                                wf_shape_block_name (shape, 1).text);
    if (controller->shares_timing)
        g_string_append (text, _ ("  All LUTs share one timing.\n"));
}

static void
describe_settings (GString *text, const WfController *controller)
{
    g_string_append (text, _ ("\nSettings of a band\n"));
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *setting = controller->settings[id];
        g_autofree char *values = NULL;

        if (setting == NULL)
            continue;
        values = wf_setting_describe_values (setting);
        g_string_append_printf (text, "  %-20s", setting->name);
        g_string_append_printf (text, _ ("%s; if not stated, %s\n"), values,
                                wf_setting_label (setting, setting->reset).text);
    }
}

static void
describe_evidence (GString *text, const WfController *controller)
{
    static const char *const topics[] = { N_ ("LUTs"), N_ ("image"), N_ ("rates"),
                                          N_ ("voltages") };
    g_autoptr (GString) rows = g_string_new (NULL);

    g_string_append (text, _ ("\nEvidence (nothing was tried on hardware)\n"));
    for (guint i = 0; i < WF_N_TOPICS; i++)
        g_string_append_printf (rows, "\t%s\t%s\t%s\n", _ (topics[i]),
                                wf_term (wf_evidence_get_name (controller->knowledge[i].level)),
                                _ (controller->knowledge[i].detail));
    wf_columns_append (text, rows->str, "llll");
}

char *
wf_controller_describe (const WfController *controller)
{
    GString *text = g_string_new (NULL);
    const char *alias;
    const char *variant;
    const char *detail;

    g_string_append_printf (text, "%s: %s\n", controller->id, _ (controller->summary));
    for (guint i = 0; (alias = wf_controller_get_alias (controller, i)) != NULL; i++)
        g_string_append_printf (text, _ ("Also sold as %s\n"), alias);
    describe_evidence (text, controller);
    for (guint i = 0; i < controller->n_modes && controller->modes[i].n_lanes > 0; i++)
        describe_mode (text, controller, &controller->modes[i]);
    describe_settings (text, controller);
    if (controller->image != NULL)
        g_string_append_printf (
            text,
            g_dngettext (GETTEXT_PACKAGE, "\nImage\n  %u bytes, with up to %u bands in %u bank\n",
                         "\nImage\n  %u bytes, with up to %u bands in each of %u banks\n",
                         controller->image->n_banks),
            (guint) wf_controller_get_image_size (controller), controller->max_bands,
            controller->image->n_banks);
    for (guint i = 0; (variant = wf_controller_get_image_variant (controller, i, &detail)) != NULL;
         i++)
        g_string_append_printf (text, _ ("  variant %s: %s\n"), variant, detail);
    return g_string_free (text, FALSE);
}

static WfText
figure_text (double figure)
{
    return isnan (figure) ? wf_text ("-") : wf_real_text (figure, 1);
}

static void
describe_optics (GString *text, const WfPanel *panel)
{
    g_autoptr (GString) rows = g_string_new (NULL);

    g_string_printf (rows, "\n%s\t%s\t%s\t%s\n", _ ("Optical figures"), C_ ("figure", "min"),
                     C_ ("figure", "typical"), C_ ("figure", "max"));
    for (const WfOpticalFigure *figure = panel->optical; figure->subject != NULL; figure++)
        g_string_append_printf (rows, "  %s %s\t%s\t%s\t%s\n", wf_term (figure->subject),
                                wf_term (figure->quantity), figure_text (figure->min).text,
                                figure_text (figure->typical).text, figure_text (figure->max).text);
    wf_columns_append (text, rows->str, "lrrr");
    if (panel->optical_remark != NULL)
        g_string_append_printf (text, "  (%s)\n", _ (panel->optical_remark));
}

static void
describe_init (GString *text, const WfPanel *panel)
{
    g_string_append_printf (text, _ ("\nInit sequence (%s)\n"), _ (panel->init_source));
    for (const WfStep *step = panel->init; step->kind != WF_STEP_END; step++) {
        if (step->kind == WF_STEP_COMMAND) {
            g_string_append_printf (text, step->length > 0 ? "  %02X: " : "  %02X:", step->opcode);
            wf_hex_append (text, step->data, step->length, " ");
        } else {
            g_string_append_printf (text, "  %s",
                                    step->kind == WF_STEP_RESET ? C_ ("step of a sequence", "reset")
                                                                : _ ("wait for BUSY"));
        }
        g_string_append_c (text, '\n');
    }
}

char *
wf_panel_describe (const WfPanel *panel)
{
    g_autoptr (GString) colours = g_string_new (NULL);
    GString *text = g_string_new (NULL);

    for (guint i = 0; panel->colours[i] != NULL; i++)
        wf_list_append (colours, wf_term (panel->colours[i]));
    g_string_append_printf (text, _ ("%s: %u x %u; %s; %d to %d °C; controller %s\n"), panel->id,
                            panel->width, panel->height, colours->str, panel->coldest / WF_DEGREE,
                            panel->hottest / WF_DEGREE, panel->controller->id);
    if (panel->refresh_ms > 0)
        g_string_append_printf (text, _ ("A factory refresh takes about %u s.\n"),
                                panel->refresh_ms / 1000);
    describe_optics (text, panel);
    describe_init (text, panel);
    return g_string_free (text, FALSE);
}
