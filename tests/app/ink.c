/* The editor's ink tools, without a display. */
#include "ink/task.h"
#include "load.h"
#include "trial/runner.h"
#include "weak-set.h"

static EditorDocument *
open_weak_set (void)
{
    EditorDocument *document = editor_document_new ();

    write_weak_set ("weak.xml");
    g_assert_true (load_document (document, "weak.xml", NULL));
    return document;
}

static void
run (EditorTask *task)
{
    task->tool (task);
    g_assert_no_error (task->error);
}

static EditorTask *
make_sweep (EditorDocument *document, gboolean balances)
{
    EditorTask *task = editor_task_new (editor_tool_sweep, document, NULL);

    task->axes = g_strsplit ("frames:0:A=15..35/10 frames:0:B=0,1", " ", -1);
    task->balances = balances;
    task->times = 5;
    run (task);
    return task;
}

static EditorTask *
follow_up (EditorToolFunc tool, EditorDocument *document, const EditorTask *earlier)
{
    EditorTask *task = editor_task_new (tool, document, NULL);

    task->study = editor_study_ref (earlier->study);
    task->table = earlier->table != NULL ? g_bytes_ref (earlier->table) : NULL;
    return task;
}

static void
test_balance (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorTask) first = editor_task_new (editor_tool_balance, document, NULL);
    g_autoptr (EditorTask) second = NULL;

    run (first);
    test_assert_contains (first->report, "duration 340 -> 420 ms");
    editor_document_replace_set (document, g_steal_pointer (&first->proposal));
    second = editor_task_new (editor_tool_balance, document, NULL);
    run (second);
    g_assert_null (second->proposal);
}

static void
test_derive_from_image (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorTask) task = editor_task_new (editor_tool_derive, document, NULL);
    g_autofree char *path = test_source_path ("samples/gdew042z15-full.xml");
    g_autoptr (WfSet) factory = test_load (path, NULL);

    g_assert_true (wf_set_save (factory, "factory.xml", WF_FORMAT_XML, NULL, NULL, NULL));
    task->path = g_strdup ("factory.xml");
    run (task);
    g_assert_cmpuint (wf_set_get_n_bands (task->proposal), ==, wf_set_get_n_bands (factory));
}

static void
test_bad_readings (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorTask) task = editor_task_new (editor_tool_ghost, document, NULL);
    g_autofree char *message = NULL;

    test_write_text ("bad.csv", "from,to,L\nblack,black,20\nblack,white,lots\n");
    task->path = g_strdup ("bad.csv");
    task->tool (task);
    message = editor_task_describe_error (task);
    test_assert_contains (message, "bad.csv:3: ");
}

static void
test_inputs_are_kept (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (GBytes) content = g_bytes_new_static ("x", 1);
    g_autofree char *kept = NULL;

    test_write_text ("measured.csv", READINGS);
    g_assert_false (editor_write_result (document, "measured.csv", content, NULL));
    g_assert_false (editor_write_result (document, "weak.xml", content, NULL));
    g_assert_true (editor_write_result (document, "other.csv", content, NULL));
    kept = test_read_text ("measured.csv");
    g_assert_cmpstr (kept, ==, READINGS);
}

/* Whatever the form offers must make a sweep as it stands. */
static void
check_targets (const char *path)
{
    g_autoptr (EditorDocument) document = editor_document_new ();
    g_autoptr (GPtrArray) targets = NULL;
    g_autoptr (WfSweep) sweep = NULL;
    g_autoptr (GError) error = NULL;
    g_autofree char *axis = NULL;
    const EditorTarget *target;
    guint selected;

    g_assert_true (load_document (document, path, NULL));
    editor_document_select (document, (EditorPlace){ 0, 1, 0, 0 });
    targets = editor_targets_list (document, &selected);
    if (wf_band_get_n_luts (editor_document_get_band (document)) == 0)
        return;
    target = targets->pdata[selected];
    g_assert_cmpstr (target->name, ==, "frames:0:A");
    axis = g_strconcat (target->name, "=", target->values, NULL);
    sweep = wf_sweep_new (editor_document_get_set (document), 0, (const char *[]){ axis, NULL },
                          FALSE, &error);
    g_assert_no_error (error);
    g_assert_cmpuint (wf_sweep_get_length (sweep), >, 1);
}

static void
test_targets (void)
{
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) paths = test_list_folder (folder, ".xml");

    for (guint i = 0; paths[i] != NULL; i++)
        check_targets (paths[i]);
}

static void
test_write_variants (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorTask) made = make_sweep (document, TRUE);
    g_autoptr (EditorTask) task = follow_up (editor_tool_write_variants, document, made);
    g_auto (GStrv) paths = NULL;

    task->path = g_strdup ("variants");
    run (task);
    paths = test_list_folder ("variants", ".xml");
    g_assert_cmpuint (g_strv_length (paths), ==, 6);
    task->tool (task);
    g_assert_error (task->error, G_IO_ERROR, G_IO_ERROR_EXISTS);
}

static void
test_rank_and_calibrate (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorTask) made = make_sweep (document, TRUE);
    g_autoptr (EditorTask) ranked = follow_up (editor_tool_rank_simulated, document, made);
    g_autoptr (EditorTask) fitted = NULL;
    g_autoptr (EditorRunner) runner = editor_runner_new (document);
    gboolean unbeaten;
    guint best;

    run (ranked);
    wf_ranking_get (ranked->ranking, 0, &best, &unbeaten);
    g_assert_cmpstr (wf_sweep_get_values (made->study->sweep, best), ==,
                     "frames:0:A=35 frames:0:B=0");
    fitted = follow_up (editor_tool_calibrate_sweep, document, ranked);
    run (fitted);
    editor_runner_set_model (runner, fitted->model);
    test_assert_contains (editor_runner_get_model_label (runner), "fitted to simulated readings");
}

static const EditorJob *
try_first (EditorRunner *runner, EditorStudy *study, gboolean confirmed)
{
    g_assert_true (editor_runner_try_variant (runner, study, 0, confirmed));
    while (editor_runner_get_running (runner) != NULL)
        g_main_context_iteration (NULL, TRUE);
    return editor_runner_get_last (runner);
}

static double
read_white (const EditorStudy *study)
{
    g_autoptr (WfGhosting) ghosting = wf_ghosting_new (study->from_kit, "v01", NULL);

    return wf_ghosting_get_lightness (ghosting, WF_PIXEL_WHITE);
}

static GBytes *
encode_dull_model (void)
{
    g_autoptr (GBytes) usual = wf_ink_model_encode (NULL);
    g_autofree char *text = g_strndup (g_bytes_get_data (usual, NULL), g_bytes_get_size (usual));
    g_autoptr (GRegex) white = g_regex_new ("(white-lightness\": *)[0-9.]+", 0, 0, NULL);
    char *dull = g_regex_replace (white, text, -1, 0, "\\g<1>45", 0, NULL);

    return g_bytes_new_take (dull, strlen (dull));
}

static void
test_kit_follows_model (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorTask) made = make_sweep (document, FALSE);
    g_autoptr (EditorRunner) runner = editor_runner_new (document);
    g_autoptr (GBytes) dull = encode_dull_model ();

    g_assert_true (editor_job_is_unconfirmed (try_first (runner, made->study, FALSE)));
    g_assert_true (try_first (runner, made->study, TRUE)->was_read);
    g_assert_cmpfloat (read_white (made->study), >, 50);
    editor_runner_set_model (runner, dull);
    g_assert_true (try_first (runner, made->study, TRUE)->was_read);
    g_assert_cmpfloat (read_white (made->study), <=, 45);
}

static void
note_task (GString *seen, const EditorTask *task)
{
    g_string_append (seen, task->text);
}

static void
start_named (EditorWorker *worker, EditorDocument *document, const char *name)
{
    EditorTask *task = editor_task_new (editor_tool_balance, document, NULL);

    task->text = g_strdup (name);
    editor_worker_start (worker, task);
}

static void
test_worker_keeps_newest (void)
{
    g_autoptr (EditorDocument) document = open_weak_set ();
    g_autoptr (EditorWorker) worker = g_object_new (EDITOR_TYPE_WORKER, NULL);
    g_autoptr (GString) seen = g_string_new (NULL);

    g_signal_connect_swapped (worker, "done", G_CALLBACK (note_task), seen);
    start_named (worker, document, "a");
    editor_worker_stop (worker);
    start_named (worker, document, "b");
    start_named (worker, document, "c");
    while (editor_worker_is_busy (worker))
        g_main_context_iteration (NULL, TRUE);
    g_assert_cmpstr (seen->str, ==, "c");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/ink/balance", test_balance);
    g_test_add_func ("/ink/derive-from-image", test_derive_from_image);
    g_test_add_func ("/ink/bad-readings", test_bad_readings);
    g_test_add_func ("/ink/inputs-are-kept", test_inputs_are_kept);
    g_test_add_func ("/ink/write-variants", test_write_variants);
    g_test_add_func ("/ink/rank-and-calibrate", test_rank_and_calibrate);
    g_test_add_func ("/ink/kit-follows-model", test_kit_follows_model);
    g_test_add_func ("/ink/worker-keeps-newest", test_worker_keeps_newest);
    g_test_add_func ("/ink/targets", test_targets);
    return g_test_run ();
}
