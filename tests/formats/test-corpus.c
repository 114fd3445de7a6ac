/* Real dumps and drivers' tables, against figures from an independent decoder. */
#include "common.h"

#include <string.h>

typedef void (*EntryCheck) (const char *path, const char *controller, json_t *expected);

static const char *
text_of (json_t *object, const char *key)
{
    return json_string_value (json_object_get (object, key));
}

/* Returns how many entries under `prefix` were checked. */
static guint
check_entries (const char *prefix, EntryCheck check)
{
    g_autofree char *index_path = test_corpus_path ("expected.json");
    g_autoptr (json_t) index = index_path != NULL ? json_load_file (index_path, 0, NULL) : NULL;
    guint count = 0;

    for (void *at = json_object_iter (index); at != NULL; at = json_object_iter_next (index, at)) {
        const char *name = json_object_iter_key (at);
        const char *controller = text_of (json_object_iter_value (at), "controller");
        g_autofree char *path = test_corpus_path (name);

        if (!g_str_has_prefix (name, prefix) || wf_controller_find (controller, NULL) == NULL ||
            g_str_equal (name, "cases/wrong-length.before.regs"))
            continue;
        g_test_message ("%s", name);
        check (path, controller, json_object_iter_value (at));
        count++;
    }
    return count;
}

/* The counts are those of the UC8159, UC817x, SPD1656 and SSD168x entries; more chips add more. */
static void
assert_seen (guint count, guint at_least)
{
    g_autofree char *corpus = test_corpus_path ("");

    if (corpus != NULL)
        g_assert_cmpuint (count, >=, at_least);
}

static void
check_lut (const WfBand *band, const char *name, json_t *expected)
{
    const int lut = wf_band_find_lut (band, name, NULL);
    json_t *net = json_object_get (expected, "net_volt_frames");
    double volt_frames;

    g_assert_cmpint (lut, >=, 0);
    g_assert_cmpuint (wf_band_get_lut_frames (band, lut), ==,
                      json_integer_value (json_object_get (expected, "frames")));
    if (net == NULL)
        return;
    g_assert_true (wf_band_get_net_impulse (band, lut, &volt_frames, NULL));
    g_assert_cmpfloat_with_epsilon (volt_frames, json_number_value (net), 0.5);
}

static void
check_band (const WfBand *band, json_t *expected)
{
    json_t *luts = json_object_get (expected, "luts");
    json_t *duration = json_object_get (expected, "duration_ms");
    double milliseconds;

    g_assert_cmpuint (json_object_size (luts), >, 0);
    for (void *at = json_object_iter (luts); at != NULL; at = json_object_iter_next (luts, at))
        check_lut (band, json_object_iter_key (at), json_object_iter_value (at));
    if (duration == NULL)
        return;
    g_assert_true (wf_band_get_duration (band, &milliseconds));
    g_assert_cmpfloat_with_epsilon (milliseconds, json_number_value (duration),
                                    json_number_value (duration) / 100 + 0.01);
}

static void
check_figures (const char *path, const char *controller, json_t *expected)
{
    g_autoptr (WfSet) loaded = test_load (path, controller);
    g_autoptr (WfSet) set = through_xml (loaded);
    json_t *bands = json_object_get (expected, "bands");

    if (text_of (expected, "mode") != NULL)
        g_assert_cmpstr (wf_set_get_mode (set), ==, text_of (expected, "mode"));
    g_assert_cmpuint (wf_set_get_n_bands (set), ==, json_array_size (bands));
    for (guint i = 0; i < json_array_size (bands); i++)
        check_band (wf_set_get_band (set, i), json_array_get (bands, i));
}

static void
test_figures (void)
{
    assert_seen (check_entries ("", check_figures), 64);
}

static void
check_choices (const char *path, const char *controller, json_t *expected)
{
    g_autoptr (WfSet) set = test_load (path, controller);
    json_t *bands = json_object_get (expected, "band_at");

    g_assert_cmpuint (json_object_size (bands), >, 0);
    for (void *at = json_object_iter (bands); at != NULL; at = json_object_iter_next (bands, at)) {
        const int celsius = (int) g_ascii_strtoll (json_object_iter_key (at), NULL, 10);

        g_assert_cmpint (wf_set_pick_band (set, celsius * WF_DEGREE, 0), ==,
                         json_integer_value (json_object_iter_value (at)));
    }
}

static void
test_band_choices (void)
{
    assert_seen (check_entries ("images/", check_choices), 4);
}

static void
check_listing (const char *path, const char *controller, G_GNUC_UNUSED json_t *expected)
{
    g_autofree char *original = test_read_text (path);
    g_autoptr (WfSet) loaded = test_load (path, controller);
    g_autoptr (WfSet) set = through_xml (loaded);
    g_autofree char *written = test_encode_text (set, WF_FORMAT_REGS);

    assert_same_registers (written, original);
}

static void
test_listings_round_trip (void)
{
    assert_seen (
        check_entries ("registers/", check_listing) + check_entries ("cases/", check_listing), 60);
}

static void
check_image (const char *path, const char *controller, G_GNUC_UNUSED json_t *expected)
{
    g_autoptr (GBytes) dump = test_read_bytes (path);
    g_autofree char *xml = NULL;

    assert_succeeds (test_waveform ("convert", path, "--controller", controller, "-o", "dump.xml"));
    assert_succeeds (test_waveform ("convert", "dump.xml", "-o", "dump.bin"));
    assert_file_holds ("dump.bin", dump);
    xml = test_read_text ("dump.xml");
    g_assert_true (schema_accepts (xml));
}

static void
test_images_round_trip (void)
{
    assert_seen (check_entries ("images/", check_image), 4);
}

static void
assert_one_byte_changed (GBytes *before, GBytes *after, guint from, guint to)
{
    const guint8 *old = g_bytes_get_data (before, NULL);
    const guint8 *edited = g_bytes_get_data (after, NULL);
    guint count = 0;

    g_assert_cmpuint (g_bytes_get_size (after), ==, g_bytes_get_size (before));
    for (gsize i = 0; i < g_bytes_get_size (before); i++) {
        if (old[i] == edited[i])
            continue;
        g_assert_cmpuint (old[i], ==, from);
        g_assert_cmpuint (edited[i], ==, to);
        count++;
    }
    g_assert_cmpuint (count, ==, 1);
}

static void
check_edits (const char *path, const char *controller, G_GNUC_UNUSED json_t *expected)
{
    static const char attribute[] = " frames=\"";
    g_autoptr (GBytes) dump = test_read_bytes (path);
    g_autoptr (WfSet) set = test_load (path, controller);
    g_autofree char *xml = test_encode_text (set, WF_FORMAT_XML);
    const gsize span = g_strrstr (xml, attribute) - xml;
    const guint n_edits = 12;

    for (guint i = 0; i <= n_edits; i++) {
        const char *value = strstr (xml + span * i / n_edits, attribute) + strlen (attribute);
        char *rest;
        const guint frames = (guint) g_ascii_strtoull (value, &rest, 10);
        g_autofree char *edited =
            g_strdup_printf ("%.*s%u%s", (int) (value - xml), xml, frames ^ 1, rest);
        g_autoptr (GBytes) image = image_of (edited);

        assert_one_byte_changed (dump, image, frames, frames ^ 1);
    }
}

static void
test_one_edit_changes_one_byte (void)
{
    assert_seen (check_entries ("images/", check_edits), 4);
}

static void
test_wrong_length (void)
{
    g_autofree char *path = test_corpus_path ("cases/wrong-length.before.regs");
    g_autoptr (TestRun) run = NULL;

    if (path == NULL)
        return;
    run = test_waveform ("convert", path, "-o", "wrong.xml");
    assert_status (run, 1);
    test_assert_contains (run->err, "takes 153 bytes, not 233");
    test_assert_contains (run->err, "[payload-length]");
    g_assert_false (exists ("wrong.xml"));
}

static void
test_damaged_dump (gconstpointer name)
{
    g_autofree char *path = test_corpus_path (name);
    g_autoptr (TestRun) run = NULL;

    if (path == NULL)
        return;
    run = test_waveform ("convert", path, "--controller", "uc8176", "-o", "damaged.xml");
    assert_status (run, 1);
    test_assert_contains (run->err, "error:");
    g_assert_false (exists ("damaged.xml"));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/corpus/figures", test_figures);
    g_test_add_func ("/corpus/band-choices", test_band_choices);
    g_test_add_func ("/corpus/listings-round-trip", test_listings_round_trip);
    g_test_add_func ("/corpus/images-round-trip", test_images_round_trip);
    g_test_add_func ("/corpus/one-edit-changes-one-byte", test_one_edit_changes_one_byte);
    g_test_add_func ("/corpus/wrong-length", test_wrong_length);
    g_test_add_data_func ("/corpus/damaged/kw", "images/uc8176-kw.damaged.txt", test_damaged_dump);
    g_test_add_data_func ("/corpus/damaged/kwr", "images/uc8176-kwr.damaged.txt",
                          test_damaged_dump);
    return g_test_run ();
}
