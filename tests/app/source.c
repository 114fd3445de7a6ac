/* Picking from sources and pasted text, with no display. */
#include "import/source.h"
#include "driver.h"
#include "support.h"

#include <string.h>

static WfScan *
scan_text (const char *text)
{
    g_autoptr (GBytes) content = g_bytes_new (text, strlen (text));
    WfScan *scan = wf_scan_new (content, NULL, NULL);

    g_assert_nonnull (scan);
    return scan;
}

static WfSet *
load_sample (const char *relative)
{
    g_autofree char *path = test_source_path (relative);

    return test_load (path, NULL);
}

static void
assert_same (const WfSet *set, const WfSet *other)
{
    g_autofree char *text = test_encode_text (set, WF_FORMAT_XML);
    g_autofree char *other_text = test_encode_text (other, WF_FORMAT_XML);

    g_assert_cmpstr (text, ==, other_text);
}

/* Each entry that makes a set makes its candidate's, from the file too. Gives their count. */
static guint
count_faithful_entries (const char *path, const WfController *controller)
{
    g_autoptr (WfScan) scan = wf_scan_load (path, NULL, NULL);
    g_autoptr (GPtrArray) entries = editor_scan_list_entries (scan);
    guint count = 0;

    g_assert_true (editor_scan_needs_picker (scan, path));
    for (guint i = 0; i < entries->len; i++) {
        const EditorEntry *entry = entries->pdata[i];
        g_autoptr (WfReadOptions) options =
            editor_entry_make_options (entry, (EditorPick){ controller });
        g_autoptr (WfSet) shown =
            editor_entry_assemble (entry, scan, (EditorPick){ controller }, NULL, NULL);
        g_autoptr (WfSet) opened = shown != NULL ? wf_set_load (path, options, NULL, NULL) : NULL;
        g_autoptr (WfSet) found =
            shown != NULL ? wf_candidate_assemble (entry->candidate, options, NULL, NULL) : NULL;

        if (shown == NULL)
            continue;
        assert_same (shown, opened);
        assert_same (shown, found);
        count++;
    }
    return count;
}

static void
test_preview_is_what_opens (void)
{
    g_autoptr (WfSet) set = load_sample ("samples/gdew042z15-full.xml");
    const WfController *controller = wf_set_get_controller (set);
    const char *const exports[] = { "set.h", "set.py", "set.rs" };

    test_write_text ("driver.c", DRIVER_TEXT);
    g_assert_cmpuint (count_faithful_entries ("driver.c", controller), ==, 2);
    for (guint i = 0; i < G_N_ELEMENTS (exports); i++) {
        g_assert_true (wf_set_save (set, exports[i], WF_FORMAT_AUTO, NULL, NULL, NULL));
        g_assert_cmpuint (count_faithful_entries (exports[i], controller), ==, 5);
    }
}

static void
test_images_need_no_picker (void)
{
    g_autoptr (WfSet) set = load_sample ("samples/gdew042z15-full.xml");
    const char *const paths[] = { "image.bin", "image.dump" };

    for (guint i = 0; i < G_N_ELEMENTS (paths); i++) {
        g_autoptr (WfScan) scan = NULL;

        g_assert_true (wf_set_save (set, paths[i], WF_FORMAT_AUTO, NULL, NULL, NULL));
        scan = wf_scan_load (paths[i], NULL, NULL);
        g_assert_false (editor_scan_needs_picker (scan, paths[i]));
    }
}

static void
test_fitting (gconstpointer text)
{
    g_autoptr (WfScan) scan = scan_text (text);
    g_autoptr (GPtrArray) entries = editor_scan_list_entries (scan);
    g_autoptr (GPtrArray) controllers = editor_entry_list_controllers (entries->pdata[0], scan);

    g_assert_true (g_ptr_array_find (controllers, wf_controller_find ("uc8176", NULL), NULL));
    g_assert_false (g_ptr_array_find (controllers, wf_controller_find ("ssd1681", NULL), NULL));
}

/* The listing of the selected band after `text` has replaced its LUT; NULL if that is refused. */
static char *
replace (const char *sample, int lut, const char *text)
{
    g_autoptr (EditorDocument) document = editor_document_new ();
    g_autoptr (WfScan) scan = scan_text (text);
    g_autoptr (GPtrArray) entries = editor_scan_list_entries (scan);
    g_autoptr (WfSet) set = NULL;
    g_autoptr (WfSet) band = NULL;

    editor_document_start (document, load_sample (sample), "set");
    editor_document_select (document, (EditorPlace){ 0, lut, -1, -1 });
    set = editor_entry_replace_lut (entries->pdata[0], scan, document);
    band = set != NULL ? wf_set_extract_band (set, 0) : NULL;
    return band != NULL ? test_encode_text (band, WF_FORMAT_REGS) : NULL;
}

static void
test_replace (void)
{
    static const char full[] = "samples/gdew042z15-full.xml";
    g_autofree char *hex = replace (full, 2, PAYLOAD_TEXT);
    g_autofree char *array =
        replace (full, 2, "uint8_t lut_ww[42] = { 0x60, 21, 21, 0, 0, 3, 0x90, 4, 4, 0, 0, 1 };");
    g_autofree char *bare = replace (full, 2, "{ 0x60, 21, 21, 0, 0, 3, 0x90, 4, 4, 0, 0, 1 }");

    test_assert_contains (hex, "22: 60 15 15 00 00 03 90 04 04 00 00 01");
    g_assert_cmpstr (array, ==, hex);
    g_assert_cmpstr (bare, ==, hex);
    g_assert_null (replace (full, 2, DRIVER_TEXT));
    g_assert_null (replace (full, 2, PAYLOAD_TEXT " 60 01 01 00 00 01"));
    g_assert_null (replace (full, 2, "60 15 15 00 00 03 90 04 04 00 00"));
    g_assert_null (replace ("samples/gdem0122t61-full.xml", 0, PAYLOAD_TEXT));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/source/images-need-no-picker", test_images_need_no_picker);
    g_test_add_data_func ("/source/set-fits", DRIVER_TEXT, test_fitting);
    g_test_add_data_func ("/source/payload-fits", PAYLOAD_TEXT, test_fitting);
    g_test_add_func ("/source/preview-is-what-opens", test_preview_is_what_opens);
    g_test_add_func ("/source/replace", test_replace);
    return g_test_run ();
}
