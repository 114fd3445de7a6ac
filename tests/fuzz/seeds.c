/* The inputs that a run starts from. Most are made from the samples, so they never go stale. */
#include "fuzz.h"
#include "support.h"

#include <string.h>

GPtrArray *
fuzz_make_seeds (const FuzzTarget *target)
{
    GPtrArray *seeds = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

    target->sow (seeds);
    return seeds;
}

void
fuzz_sow (GPtrArray *seeds, guint subject, guint flags, gconstpointer body, gsize size)
{
    GByteArray *seed = g_byte_array_new ();

    g_byte_array_append (seed, (guint8[]){ (guint8) subject, (guint8) flags }, FUZZ_N_KNOBS);
    g_byte_array_append (seed, body, (guint) size);
    g_ptr_array_add (seeds, g_byte_array_free_to_bytes (seed));
}

void
fuzz_sow_text (GPtrArray *seeds, guint subject, guint flags, const char *text)
{
    fuzz_sow (seeds, subject, flags, text, strlen (text));
}

void
fuzz_sow_file (GPtrArray *seeds, guint subject, guint flags, const char *name)
{
    g_autofree char *relative = g_build_filename ("tests", "fuzz", "seeds", name, NULL);
    g_autofree char *path = test_source_path (relative);
    g_autofree char *text = test_read_text (path);

    fuzz_sow_text (seeds, subject, flags, text);
}

guint
fuzz_subject_of (const WfController *controller)
{
    guint subject = 0;

    while (wf_controller_get_nth (subject) != controller)
        subject++;
    return subject;
}

WfSet *
fuzz_small_set (const WfController *controller, const char *mode)
{
    WfSet *set = wf_set_new (controller, mode, NULL);
    WfBand *band = wf_set_get_band (set, 0);

    for (guint lut = 0; lut < wf_band_get_n_luts (band); lut++) {
        if (wf_band_get_lut_role (band, lut) != WF_LUT_SOURCE ||
            (wf_band_get_n_groups (band, lut) == 0 && !wf_band_insert_group (band, lut, 0, NULL)))
            continue;
        for (guint phase = 0; phase < 2; phase++) {
            wf_band_set_frames (band, lut, 0, phase, 3, NULL);
            wf_band_set_level (band, lut, 0, phase, 1 + (lut + phase) % 2, NULL);
        }
    }
    return set;
}

static GPtrArray *
make_sets (void)
{
    GPtrArray *sets = g_ptr_array_new_with_free_func ((GDestroyNotify) wf_set_free);
    g_autofree char *folder = test_source_path ("samples");
    g_auto (GStrv) paths = test_list_folder (folder, ".xml");
    const WfController *controller;

    for (char **path = paths; *path != NULL; path++)
        g_ptr_array_add (sets, test_load (*path, NULL));
    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        for (guint mode = 0; mode == 0 || wf_controller_get_mode (controller, mode) != NULL; mode++)
            g_ptr_array_add (
                sets, fuzz_small_set (controller, wf_controller_get_mode (controller, mode)));
    }
    return sets;
}

void
fuzz_sow_sets (GPtrArray *seeds, WfFormat format, guint flags, gsize max_size)
{
    g_autoptr (GPtrArray) sets = make_sets ();

    for (guint i = 0; i < sets->len; i++) {
        const WfSet *set = sets->pdata[i];
        const WfController *controller = wf_set_get_controller (set);
        const gboolean is_first =
            g_strcmp0 (wf_set_get_mode (set), wf_controller_get_mode (controller, 0)) == 0;
        g_autoptr (WfSet) one_band = wf_set_extract_band (set, 0);
        g_autoptr (GBytes) body = wf_set_encode (set, format, NULL, NULL, NULL);

        if (body == NULL || g_bytes_get_size (body) > max_size) {
            g_clear_pointer (&body, g_bytes_unref);
            body = wf_set_encode (one_band, format, NULL, NULL, NULL);
        }
        if (body != NULL && g_bytes_get_size (body) <= max_size)
            fuzz_sow (seeds, fuzz_subject_of (controller),
                      flags | (is_first ? FUZZ_FIRST_MODE : FUZZ_SECOND_MODE),
                      g_bytes_get_data (body, NULL), g_bytes_get_size (body));
    }
}
