/* Trials from a document, on the virtual kit and with no display. */
#include "document/edits.h"
#include "held-kit.h"
#include "support.h"

typedef struct {
    EditorDocument *document;
    EditorRunner *runner;
} Bench;

static void
start_with (Bench *bench, WfSet *set)
{
    bench->document = editor_document_new ();
    bench->runner = editor_runner_new (bench->document);
    editor_document_start (bench->document, set, "set");
}

static void
set_up (Bench *bench, gconstpointer sample)
{
    g_autofree char *path = test_source_path (sample);

    start_with (bench, test_load (path, NULL));
}

static void
tear_down (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    g_clear_object (&bench->runner);
    editor_document_discard_draft (bench->document);
    g_clear_object (&bench->document);
}

static EditorJob *
settle (Bench *bench)
{
    while (editor_runner_get_running (bench->runner) != NULL ||
           editor_runner_has_pending_edit (bench->runner))
        g_main_context_iteration (NULL, TRUE);
    return editor_runner_get_last (bench->runner);
}

static EditorJob *
run (Bench *bench, EditorJobKind kind)
{
    editor_runner_start (bench->runner, kind);
    return settle (bench);
}

static int
play (Bench *bench)
{
    const EditorJob *job = run (bench, EDITOR_JOB_TRIAL);

    g_assert_no_error (job->error);
    return wf_trial_result_get_band (job->result);
}

static void
set_rate (Bench *bench, const char *rate)
{
    g_assert_true (editor_edit_setting (bench->document, "frame-rate", rate));
}

static void
unbalance (Bench *bench)
{
    editor_document_select (bench->document, (EditorPlace){ 2, 2, 0, 0 });
    g_assert_true (editor_edit_field (bench->document, EDITOR_FIELD_FRAMES, 0, 90));
}

static void
pass_time (guint milliseconds)
{
    const gint64 end = g_get_monotonic_time () + (gint64) milliseconds * 1000;

    while (g_get_monotonic_time () < end) {
        g_main_context_iteration (NULL, FALSE);
        g_usleep (1000);
    }
}

static void
test_band (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    EditorTrialSettings *settings = editor_runner_get_settings (bench->runner);
    g_autofree char *outcome = NULL;

    g_assert_null (editor_runner_get_bridge (bench->runner));
    g_assert_cmpint (play (bench), ==, 2);
    outcome = editor_job_describe (editor_runner_get_last (bench->runner));
    test_assert_contains (outcome, "predicted 2960 ms");
    g_assert_nonnull (editor_runner_get_screen (bench->runner));
    settings->band_choice = EDITOR_BAND_BY_TEMPERATURE;
    settings->temperature = 5 * WF_DEGREE;
    g_assert_cmpint (play (bench), ==, 0);
    settings->band_choice = EDITOR_BAND_SELECTED;
    editor_document_select (bench->document, (EditorPlace){ 3, -1, -1, -1 });
    g_assert_cmpint (play (bench), ==, 3);
    g_assert_true (wf_trial_result_is_stock (run (bench, EDITOR_JOB_STOCK)->result));
    g_assert_cmpuint (editor_runner_get_n_tried (bench->runner), ==, 3);
}

static void
test_old_picture (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    g_assert_cmpuint (wf_trial_result_get_n_clearing (run (bench, EDITOR_JOB_TRIAL)->result), ==,
                      2);
    g_assert_cmpuint (wf_trial_result_get_n_clearing (run (bench, EDITOR_JOB_TRIAL)->result), ==,
                      0);
    editor_runner_close_port (bench->runner);
    g_assert_cmpuint (wf_trial_result_get_n_clearing (run (bench, EDITOR_JOB_TRIAL)->result), ==,
                      2);
}

static void
test_confirm (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    EditorJob *job;

    unbalance (bench);
    job = run (bench, EDITOR_JOB_TRIAL);
    g_assert_true (editor_job_is_unconfirmed (job));
    g_assert_cmpint (wf_bridge_error_get_band (job->error), ==, 2);
    g_assert_cmpuint (editor_runner_get_n_tried (bench->runner), ==, 0);
    wf_virtual_kit_set_temperature (
        wf_bridge_get_virtual_kit (editor_runner_get_bridge (bench->runner)), 35 * WF_DEGREE);
    editor_runner_confirm (bench->runner, job);
    g_assert_cmpint (wf_trial_result_get_band (settle (bench)->result), ==, 2);
    editor_runner_get_settings (bench->runner)->band_choice = EDITOR_BAND_SELECTED;
    g_assert_true (editor_job_is_unconfirmed (run (bench, EDITOR_JOB_TRIAL)));
}

static void
test_mute (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    guint32 muted;
    guint32 soloed;

    editor_runner_set_groups (bench->runner, 1 << 0, 1 << 6);
    editor_runner_get_groups (bench->runner, &muted, &soloed);
    g_assert_cmpuint (muted, ==, 1);
    g_assert_cmpuint (soloed, ==, 0);
    g_assert_true (editor_job_is_unconfirmed (run (bench, EDITOR_JOB_TRIAL)));
    editor_runner_set_groups (bench->runner, 0, 1 << 1);
    g_assert_cmpint (play (bench), ==, 2);
    g_assert_false (editor_document_is_modified (bench->document));
}

static void
test_follow (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    editor_runner_set_following (bench->runner, TRUE);
    set_rate (bench, "100");
    g_assert_null (settle (bench));
    g_assert_null (editor_runner_get_bridge (bench->runner));
    play (bench);
    editor_edit_name (bench->document, "only words");
    g_assert_false (settle (bench)->automatic);

    editor_document_begin_step (bench->document, NULL);
    set_rate (bench, "200");
    pass_time (1000);
    g_assert_null (editor_runner_get_running (bench->runner));
    set_rate (bench, "50");
    editor_document_end_step (bench->document);
    g_assert_true (settle (bench)->automatic);
    g_assert_cmpuint (editor_runner_get_n_tried (bench->runner), ==, 2);

    unbalance (bench);
    g_assert_true (editor_job_is_unconfirmed (settle (bench)));
    g_assert_cmpuint (editor_runner_get_n_tried (bench->runner), ==, 2);
}

static void
start_held (Bench *bench)
{
    play (bench);
    hold_kit (bench->runner);
    editor_runner_start (bench->runner, EDITOR_JOB_TRIAL);
    while (!g_atomic_int_get (&kit_is_refreshing))
        pass_time (1);
}

static void
test_coalesce (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    double predicted;

    editor_runner_set_following (bench->runner, TRUE);
    start_held (bench);
    set_rate (bench, "200");
    pass_time (600);
    set_rate (bench, "100");
    g_atomic_int_set (&kit_is_held, FALSE);
    g_assert_true (wf_trial_result_get_predicted (settle (bench)->result, &predicted));
    g_assert_cmpfloat_with_epsilon (predicted, 1480, 0.5);
    g_assert_cmpuint (editor_runner_get_n_tried (bench->runner), ==, 3);
    wf_trial_result_get_predicted (editor_runner_get_tried (bench->runner, 1)->result, &predicted);
    g_assert_cmpfloat_with_epsilon (predicted, 2960, 0.5);
}

static void
test_cancel (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    editor_runner_set_following (bench->runner, TRUE);
    start_held (bench);
    set_rate (bench, "100");
    editor_runner_cancel (bench->runner);
    g_assert_error (settle (bench)->error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_atomic_int_set (&kit_is_held, FALSE);
    start_held (bench);
    g_clear_object (&bench->runner);
    g_assert_false (g_atomic_int_get (&kit_is_refreshing));
    pass_time (100);
}

static void
test_restore (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    g_autoptr (GBytes) first = g_bytes_ref (editor_document_get_xml (bench->document));
    g_autoptr (GBytes) second = NULL;

    play (bench);
    set_rate (bench, "100");
    unbalance (bench);
    second = g_bytes_ref (editor_document_get_xml (bench->document));
    editor_runner_restore (bench->runner, 0);
    g_assert_true (g_bytes_equal (editor_document_get_xml (bench->document), first));
    editor_document_undo (bench->document);
    g_assert_true (g_bytes_equal (editor_document_get_xml (bench->document), second));
}

static void
test_read (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    g_autoptr (GBytes) image =
        test_encode (editor_document_get_set (bench->document), WF_FORMAT_OTP);
    const EditorJob *job;

    g_assert_nonnull (run (bench, EDITOR_JOB_READ)->error);
    g_assert_no_error (run (bench, EDITOR_JOB_FILL)->error);
    job = run (bench, EDITOR_JOB_READ);
    g_assert_no_error (job->error);
    g_assert_true (g_bytes_equal (job->image, image));
    g_assert_cmpuint (wf_set_get_n_bands (job->read_set), ==, 4);
}

static void
test_size (Bench *bench, gconstpointer sample)
{
    EditorTrialSettings *settings;

    tear_down (bench, sample);
    start_with (bench,
                test_parse ("<waveform-set version='1' controller='uc8176' mode='kw'><band><lut "
                            "name='ww'><group repeat='1'><phase level='vdh' frames='9'/><phase "
                            "level='vdl' frames='9'/></group></lut></band></waveform-set>"));
    settings = editor_runner_get_settings (bench->runner);
    test_assert_contains (run (bench, EDITOR_JOB_TRIAL)->error->message, "names no panel");
    g_assert_null (editor_runner_get_bridge (bench->runner));
    settings->width = 64;
    settings->height = 32;
    g_assert_cmpint (play (bench), ==, 0);
}

static void
test_every_sample (void)
{
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) paths = test_list_folder (folder, ".xml");

    g_assert_nonnull (paths[0]);
    for (guint i = 0; paths[i] != NULL; i++) {
        Bench bench;

        start_with (&bench, test_load (paths[i], NULL));
        g_assert_cmpint (play (&bench), ==, editor_document_get_selection (bench.document).band);
        tear_down (&bench, NULL);
    }
}

static void
test_no_port (Bench *bench, G_GNUC_UNUSED gconstpointer sample)
{
    g_autofree char *absent = g_canonicalize_filename ("no-such-port", NULL);

    play (bench);
    editor_runner_set_port (bench->runner, absent);
    g_assert_null (editor_runner_get_screen (bench->runner));
    g_assert_error (run (bench, EDITOR_JOB_TRIAL)->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_NO_PORT);
    g_assert_error (run (bench, EDITOR_JOB_FILL)->error, WF_BRIDGE_ERROR, WF_BRIDGE_ERROR_INVALID);
}

int
main (int argc, char **argv)
{
    static const char full[] = "samples/gdew042z15-full.xml";
    g_autofree char *state = NULL;

    test_init (&argc, &argv);
    state = g_canonicalize_filename ("state", NULL);
    g_setenv ("XDG_STATE_HOME", state, TRUE);
    g_test_add ("/runner/old-picture", Bench, "samples/gdew042z15-partial.xml", set_up,
                test_old_picture, tear_down);
    g_test_add ("/runner/band", Bench, full, set_up, test_band, tear_down);
    g_test_add ("/runner/confirm", Bench, full, set_up, test_confirm, tear_down);
    g_test_add ("/runner/mute", Bench, full, set_up, test_mute, tear_down);
    g_test_add ("/runner/follow", Bench, full, set_up, test_follow, tear_down);
    g_test_add ("/runner/coalesce", Bench, full, set_up, test_coalesce, tear_down);
    g_test_add ("/runner/cancel", Bench, full, set_up, test_cancel, tear_down);
    g_test_add ("/runner/restore", Bench, full, set_up, test_restore, tear_down);
    g_test_add ("/runner/read", Bench, full, set_up, test_read, tear_down);
    g_test_add ("/runner/size", Bench, full, set_up, test_size, tear_down);
    g_test_add ("/runner/no-port", Bench, full, set_up, test_no_port, tear_down);
    g_test_add_func ("/runner/every-sample", test_every_sample);
    return g_test_run ();
}
