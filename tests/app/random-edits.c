/* Random edits, on every controller and sample. Each must leave a set that can be saved and read
 * again, and undo and redo must pass through the very same bytes. */
#include "document/edits.h"
#include "support.h"

#define EDITS 150

typedef struct {
    EditorDocument *document;
    GRand *dice;
    EditorClip *clip;
} Run;

static guint
roll (Run *run, guint sides)
{
    return sides > 0 ? (guint) g_rand_int_range (run->dice, 0, (int) sides) : 0;
}

static const char *
pick_text (Run *run)
{
    static const char *const texts[] = {
        "", " padded ", "a <b> & \"c\"", "two\nlines\tand ]]>", "größer -- ≤", "cr\r\nlf"
    };

    return texts[roll (run, G_N_ELEMENTS (texts))];
}

static char *
pick_value (Run *run, const char *setting)
{
    g_auto (GStrv) values = wf_controller_list_setting_values (
        wf_set_get_controller (editor_document_get_set (run->document)), setting);

    return values != NULL ? g_strdup (values[roll (run, g_strv_length (values) + 1)]) : NULL;
}

static gboolean
edit_setting (Run *run)
{
    const WfController *controller =
        wf_set_get_controller (editor_document_get_set (run->document));
    g_autofree char *value = NULL;
    const char *name;
    guint count = 0;
    gboolean taken;

    while (wf_controller_get_setting (controller, count, NULL) != NULL)
        count++;
    name = wf_controller_get_setting (controller, roll (run, count), NULL);
    value = pick_value (run, name);
    taken = editor_edit_setting (run->document, name, value);
    g_assert_true (taken);
    return taken;
}

static gboolean
edit_set (Run *run)
{
    EditorDocument *document = run->document;

    switch (roll (run, 12)) {
    case 0:
        return editor_edit_add_band (document);
    case 1:
        return editor_edit_duplicate_band (document);
    case 2:
        return editor_edit_remove_band (document);
    case 3:
    case 4:
        return editor_edit_boundary (document, roll (run, 2),
                                     ((int) roll (run, 80) - 20) * WF_DEGREE);
    case 5:
        return editor_edit_name (document, pick_text (run));
    case 6:
        return editor_edit_note (document, pick_text (run));
    case 7:
        return editor_edit_band_name (document, pick_text (run));
    case 8:
        return editor_edit_policy (document, roll (run, 3));
    case 9:
        return editor_edit_tolerance (document, roll (run, 100) / 10.0);
    default:
        return edit_setting (run);
    }
}

static gboolean
edit_group (Run *run)
{
    EditorDocument *document = run->document;
    const guint phase = editor_document_get_selection (document).phase;
    g_autofree char *rate = NULL;

    switch (roll (run, 12)) {
    case 0:
        return editor_edit_duplicate_group (document);
    case 1:
        return editor_edit_remove_group (document);
    case 2:
        return editor_edit_move_group (document, (int) roll (run, 4));
    case 3:
        g_clear_pointer (&run->clip, editor_clip_free);
        run->clip = editor_clip_new (document);
        return TRUE;
    case 4:
        rate = pick_value (run, "frame-rate");
        return editor_edit_group_rate (document, rate);
    case 5:
        return editor_edit_step_level (document, roll (run, 2) ? 1 : -1);
    case 6:
        return editor_edit_field (document, EDITOR_FIELD_LEVEL, phase, roll (run, 5));
    case 7:
    case 8:
        return editor_edit_field (document, EDITOR_FIELD_FRAMES, phase,
                                  roll (run, 4) ? roll (run, 280) : 0);
    default:
        return editor_edit_field (document, EDITOR_FIELD_REPEAT + roll (run, 4), roll (run, 2),
                                  roll (run, 4));
    }
}

static gboolean
edit (Run *run)
{
    EditorDocument *document = run->document;
    EditorPlace at = { (int) roll (run, wf_set_get_n_bands (editor_document_get_set (document))) };

    at.lut = (int) roll (
        run, wf_band_get_n_luts (wf_set_get_band (editor_document_get_set (document), at.band)));
    at.group = (int) roll (run, 5);
    at.phase = (int) roll (run, 8);
    editor_document_select (document, at);
    editor_document_set_linked (document, roll (run, 2) == 0);
    at = editor_document_get_selection (document);
    if (at.lut < 0 || roll (run, 5) == 0)
        return edit_set (run);
    if (at.group < 0 || roll (run, 6) == 0)
        return editor_edit_paste_group (document, roll (run, 2) ? run->clip : NULL);
    return edit_group (run);
}

static void
assert_same_registers (const WfBand *a, const WfBand *b)
{
    g_autoptr (WfByteMap) first = wf_byte_map_new_for_registers (a);
    g_autoptr (WfByteMap) second = wf_byte_map_new_for_registers (b);

    g_assert_cmpuint (wf_byte_map_get_length (first), ==, wf_byte_map_get_length (second));
    for (guint i = 0; i < wf_byte_map_get_length (first); i++)
        g_assert_cmphex (wf_byte_map_get_value (first, i), ==, wf_byte_map_get_value (second, i));
}

static void
assert_survives_saving (EditorDocument *document)
{
    g_autofree char *saved = test_encode_text (editor_document_get_set (document), WF_FORMAT_XML);
    g_autoptr (WfSet) read = test_parse (saved);
    g_autofree char *again = test_encode_text (read, WF_FORMAT_XML);

    g_assert_cmpstr (saved, ==, again);
    assert_same_registers (editor_document_get_band (document),
                           wf_set_get_band (read, editor_document_get_selection (document).band));
}

static void
assert_holds (EditorDocument *document, GBytes *xml)
{
    g_autoptr (GBytes) now = test_encode (editor_document_get_set (document), WF_FORMAT_XML);

    g_assert_true (g_bytes_equal (now, xml));
}

static void
retrace (EditorDocument *document, const GPtrArray *history)
{
    for (guint i = history->len - 1; i > 0; i--) {
        editor_document_undo (document);
        assert_holds (document, history->pdata[i - 1]);
    }
    g_assert_false (editor_document_can_undo (document));
    g_assert_false (editor_document_is_modified (document));
    for (guint i = 1; i < history->len; i++) {
        editor_document_redo (document);
        assert_holds (document, history->pdata[i]);
    }
    g_assert_false (editor_document_can_redo (document));
}

/* Takes `set`. With -m thorough, the dice differ from run to run. */
static void
exercise (WfSet *set, const char *name)
{
    g_autoptr (EditorDocument) document = editor_document_new ();
    g_autoptr (GRand) dice = g_rand_new_with_seed (g_test_thorough () ? (guint32) g_test_rand_int ()
                                                                      : g_str_hash (name));
    g_autoptr (GPtrArray) history = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
    Run run = { document, dice, NULL };

    g_test_message ("%s", name);
    editor_document_start (document, set, name);
    g_ptr_array_add (history, g_bytes_ref (editor_document_get_xml (document)));
    for (guint i = 0; i < EDITS; i++) {
        GBytes *before = history->pdata[history->len - 1];

        if (!edit (&run))
            assert_holds (document, before);
        if (g_bytes_equal (editor_document_get_xml (document), before))
            continue;
        g_ptr_array_add (history, g_bytes_ref (editor_document_get_xml (document)));
        assert_survives_saving (document);
    }
    g_assert_cmpuint (history->len, >, EDITS / 6);
    retrace (document, history);
    g_clear_pointer (&run.clip, editor_clip_free);
}

static void
test_controllers (void)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        for (guint mode = 0; mode == 0 || wf_controller_get_mode (controller, mode); mode++)
            exercise (wf_set_new (controller, wf_controller_get_mode (controller, mode), NULL),
                      wf_controller_get_id (controller));
    }
}

static void
test_samples (void)
{
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) paths = test_list_folder (folder, ".xml");

    for (guint i = 0; paths[i] != NULL; i++)
        exercise (test_load (paths[i], NULL), paths[i] + strlen (folder));
}

static void
test_dumps (void)
{
    static const char *const dumps[][2] = {
        { "images/uc8176-kw.bin", "uc8176" },
        { "images/uc8176-kwr.bin", "uc8176" },
        { "images/uc8179-kw.bin", "uc8179" },
        { "images/spd1656-acep.bin", "spd1656" },
    };

    for (guint i = 0; i < G_N_ELEMENTS (dumps); i++) {
        g_autofree char *path = test_corpus_path (dumps[i][0]);

        if (path != NULL)
            exercise (test_load (path, dumps[i][1]), dumps[i][0]);
    }
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/random-edits/controllers", test_controllers);
    g_test_add_func ("/random-edits/samples", test_samples);
    g_test_add_func ("/random-edits/dumps", test_dumps);
    return g_test_run ();
}
