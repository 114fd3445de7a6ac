/* The calls to libwaveform-ink. Each runs on a worker's thread. */
#include "document/words.h"
#include "ink/task.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <math.h>

#define USUAL_WIDTH 400
#define USUAL_HEIGHT 300

static void
drop_idle_proposal (EditorTask *task)
{
    g_autoptr (GBytes) xml =
        task->proposal ? wf_set_encode (task->proposal, WF_FORMAT_XML, NULL, NULL, NULL) : NULL;

    if (xml != NULL && g_bytes_equal (xml, task->xml))
        g_clear_pointer (&task->proposal, wf_set_free);
}

void
editor_tool_balance (EditorTask *task)
{
    task->proposal = wf_set_balance (task->set, task->one_band ? (int) task->band : -1,
                                     &task->report, &task->error);
    drop_idle_proposal (task);
}

static WfCurve *
load_curve (EditorTask *task)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (WfSet) factory = NULL;

    if (task->controller != NULL)
        wf_read_options_set_controller (options, task->controller);
    factory = wf_set_load (task->path, options, NULL, &task->error);
    return factory ? wf_curve_new_from_set (factory, task->temperature, &task->error) : NULL;
}

void
editor_tool_derive (EditorTask *task)
{
    g_autoptr (WfCurve) curve =
        task->path != NULL ? load_curve (task) : wf_curve_parse (task->text, &task->error);

    if (curve == NULL)
        return;
    g_clear_pointer (&task->path, g_free);
    task->proposal = wf_set_derive (task->set, task->band, curve, &task->report, &task->error);
    drop_idle_proposal (task);
}

/* The figures are worth seeing even where the sheet cannot judge them. */
void
editor_tool_ghost (EditorTask *task)
{
    g_autoptr (WfGhosting) ghosting = NULL;

    task->readings = wf_readings_load (task->path, task->palette, &task->error);
    if (task->readings != NULL)
        ghosting = wf_ghosting_new (task->readings, task->text, &task->error);
    if (ghosting == NULL)
        return;
    if (task->panel != NULL &&
        wf_ghosting_judge (ghosting, task->panel, task->temperature, &task->error))
        task->verdict = wf_ghosting_get_verdict (ghosting);
    task->report = wf_ghosting_describe (ghosting);
}

static WfInkModel *
parse_model (const EditorTask *task)
{
    return task->model != NULL ? wf_ink_model_parse (task->model, NULL) : NULL;
}

static WfSimulation *
simulate (EditorTask *task, const WfSet *set)
{
    g_autoptr (WfInkModel) model = parse_model (task);
    WfSimulation *simulation =
        wf_simulation_new (set, task->band, model, task->temperature, &task->error);

    if (simulation != NULL)
        wf_simulation_set_dwell (simulation, task->dwell);
    return simulation;
}

static char *
describe_preview (const EditorTask *task)
{
    GString *text = g_string_new (NULL);
    g_autoptr (GString) figures = g_string_new (NULL);
    const char *remark;

    for (WfPixel colour = WF_PIXEL_BLACK; colour <= WF_PIXEL_WHITE; colour++) {
        const double figure = wf_preview_get_ghosting (task->preview, colour);

        if (!isnan (figure))
            editor_facts_append (figures, "%s\u00a0%.2f",
                                 editor_translate_colour (wf_pixel_get_name (colour)), figure);
    }
    /* Translators: ΔL* is a difference in lightness; %s gives it for each colour. */
    g_string_printf (text, _ ("ΔL* after update %u: %s"), wf_preview_get_updates (task->preview),
                     figures->str);
    if (!wf_preview_is_exact (task->preview))
        g_string_append_printf (text, "\n%s", _ ("Pixels with near histories were merged."));
    for (guint i = 0; (remark = wf_simulation_get_remark (task->simulation, i)) != NULL; i++)
        g_string_append_printf (text, "\n%s", remark);
    return g_string_free (text, FALSE);
}

void
editor_tool_simulate (EditorTask *task)
{
    guint width = USUAL_WIDTH;
    guint height = USUAL_HEIGHT;

    if (task->panel != NULL)
        wf_panel_get_size (task->panel, &width, &height);
    task->simulation = simulate (task, task->set);
    if (task->simulation != NULL)
        task->preview =
            wf_preview_new (task->simulation, (WfPattern *const *) task->patterns->pdata,
                            task->patterns->len, width, height, task->times, &task->error);
    if (task->preview == NULL)
        return;
    task->picture = wf_preview_render (task->preview);
    task->ghost = wf_preview_render_ghost (task->preview, task->ghost_range);
    task->report = describe_preview (task);
}

static void
fit (EditorTask *task, const WfSamples *samples)
{
    g_autoptr (WfCalibration) calibration =
        task->error == NULL ? wf_calibration_new (samples, NULL, &task->error) : NULL;

    if (calibration == NULL)
        return;
    g_clear_pointer (&task->model, g_bytes_unref);
    task->model = wf_ink_model_encode (wf_calibration_get_model (calibration));
    task->report = wf_calibration_describe (calibration);
}

static void
add_pattern (EditorTask *task, WfSamples *samples, const WfSet *set, const char *variant)
{
    g_autoptr (WfSimulation) simulation = simulate (task, set);

    if (simulation != NULL)
        wf_samples_add_readings (samples, simulation, task->times, task->readings, variant,
                                 &task->error);
}

void
editor_tool_calibrate_pattern (EditorTask *task)
{
    g_autoptr (WfSamples) samples = wf_samples_new ();

    task->readings = wf_readings_load (task->path, 0, &task->error);
    if (task->readings != NULL)
        add_pattern (task, samples, task->set, NULL);
    fit (task, samples);
}

static const WfSweep *
take_conditions_of_study (EditorTask *task)
{
    task->band = task->study->band;
    task->times = task->study->times;
    task->dwell = task->study->dwell;
    task->temperature = task->study->temperature;
    return task->study->sweep;
}

void
editor_tool_calibrate_sweep (EditorTask *task)
{
    const WfSweep *sweep = take_conditions_of_study (task);
    g_autoptr (WfSamples) samples = wf_samples_new ();

    task->readings = wf_readings_parse (task->table, task->study->palette, &task->error);
    for (guint i = 0; task->error == NULL && i < wf_sweep_get_length (sweep); i++) {
        if (wf_readings_has_variant (task->readings, wf_sweep_get_name (sweep, i)))
            add_pattern (task, samples, wf_sweep_get_set (sweep, i), wf_sweep_get_name (sweep, i));
    }
    fit (task, samples);
}

void
editor_tool_calibrate_trains (EditorTask *task)
{
    g_autoptr (WfSamples) samples = wf_samples_new ();

    wf_samples_load (samples, task->path, task->text, task->volts, task->frame_ms,
                     task->temperature, &task->error);
    fit (task, samples);
}

void
editor_tool_sweep (EditorTask *task)
{
    WfSweep *sweep = wf_sweep_new (task->set, task->band, (const char *const *) task->axes,
                                   task->balances, &task->error);

    if (sweep == NULL)
        return;
    task->study = editor_study_new (sweep, task->band);
    task->study->origin = g_bytes_ref (task->xml);
    task->study->times = task->times;
    task->study->dwell = task->dwell;
    task->study->temperature = task->temperature;
}

static char *
variant_path (const EditorTask *task, guint index)
{
    return g_strdup_printf ("%s/%s.xml", task->path, wf_sweep_get_name (task->study->sweep, index));
}

void
editor_tool_write_variants (EditorTask *task)
{
    const guint count = wf_sweep_get_length (task->study->sweep);

    for (guint i = 0; task->error == NULL && i < count; i++) {
        g_autofree char *path = variant_path (task, i);

        if (g_file_test (path, G_FILE_TEST_EXISTS))
            g_set_error_literal (&task->error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                                 _ ("that folder already holds variants; name another"));
    }
    if (task->error == NULL && g_mkdir_with_parents (task->path, 0777) != 0)
        g_set_error_literal (&task->error, G_IO_ERROR, G_IO_ERROR_FAILED, g_strerror (errno));
    for (guint i = 0; task->error == NULL && i < count; i++) {
        g_autofree char *path = variant_path (task, i);

        wf_set_save (wf_sweep_get_set (task->study->sweep, i), path, WF_FORMAT_XML, NULL, NULL,
                     &task->error);
    }
}

static void
rank (EditorTask *task)
{
    if (task->error == NULL)
        task->ranking = wf_ranking_new (task->study->sweep, task->readings, &task->error);
    if (task->ranking != NULL && task->table == NULL)
        task->table = wf_sweep_encode_readings (task->study->sweep, task->readings);
}

void
editor_tool_rank_readings (EditorTask *task)
{
    task->readings = task->table != NULL
                         ? wf_readings_parse (task->table, task->study->palette, &task->error)
                         : wf_readings_load (task->path, task->study->palette, &task->error);
    rank (task);
}

void
editor_tool_rank_simulated (EditorTask *task)
{
    const WfSweep *sweep = take_conditions_of_study (task);

    task->readings = wf_readings_new ();
    for (guint i = 0; task->error == NULL && i < wf_sweep_get_length (sweep); i++) {
        g_autoptr (WfSimulation) simulation = simulate (task, wf_sweep_get_set (sweep, i));

        if (simulation != NULL &&
            !g_cancellable_set_error_if_cancelled (task->cancellable, &task->error))
            wf_simulation_read (simulation, task->times, task->readings,
                                wf_sweep_get_name (sweep, i));
    }
    rank (task);
}
