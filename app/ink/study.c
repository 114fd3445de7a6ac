#include "ink/study.h"
#include "document/words.h"

#include <glib/gi18n.h>

EditorStudy *
editor_study_new (WfSweep *sweep, guint band)
{
    EditorStudy *study = g_atomic_rc_box_new0 (EditorStudy);

    study->sweep = sweep;
    study->band = band;
    study->palette = editor_find_palette (wf_sweep_get_set (sweep, 0), band);
    return study;
}

EditorStudy *
editor_study_ref (EditorStudy *study)
{
    return g_atomic_rc_box_acquire (study);
}

static void
study_clear (gpointer data)
{
    EditorStudy *study = data;

    wf_sweep_free (study->sweep);
    g_clear_pointer (&study->origin, g_bytes_unref);
    g_clear_pointer (&study->from_kit, wf_readings_free);
}

void
editor_study_unref (EditorStudy *study)
{
    g_atomic_rc_box_release_full (study, study_clear);
}

WfPalette
editor_find_palette (const WfSet *set, guint band)
{
    g_autoptr (WfSimulation) simulation = wf_simulation_new (set, band, NULL, 23 * WF_DEGREE, NULL);

    if (simulation != NULL)
        return wf_simulation_get_palette (simulation);
    if (wf_set_get_panel (set) != NULL)
        return wf_panel_get_palette (wf_set_get_panel (set));
    return 1U << WF_PIXEL_BLACK | 1U << WF_PIXEL_WHITE;
}

guint
editor_study_count_unbalanced (const EditorStudy *study)
{
    guint count = 0;

    for (guint i = 0; i < wf_sweep_get_length (study->sweep); i++)
        count += !wf_sweep_is_balanced (study->sweep, i);
    return count;
}

GBytes *
editor_study_encode_blank (const EditorStudy *study)
{
    g_autoptr (WfReadings) readings = wf_readings_new ();

    for (guint i = 0; i < wf_sweep_get_length (study->sweep); i++)
        wf_readings_add_blank (readings, wf_sweep_get_name (study->sweep, i), study->palette);
    return wf_sweep_encode_readings (study->sweep, readings);
}

gboolean
editor_study_adopt (const EditorStudy *study, guint variant, EditorDocument *document)
{
    WfSet *set = wf_set_copy (wf_sweep_get_set (study->sweep, variant));

    wf_set_set_name (set, wf_set_get_name (editor_document_get_set (document)));
    wf_set_set_note (set, wf_set_get_note (editor_document_get_set (document)));
    return editor_document_replace_set (document, set);
}

static void
target_free (gpointer data)
{
    EditorTarget *target = data;

    g_free (target->name);
    g_free (target->label);
    g_free (target->values);
    g_free (target);
}

/* Takes the strings. */
static void
add_target (GPtrArray *targets, EditorTarget target)
{
    g_ptr_array_add (targets, g_memdup2 (&target, sizeof target));
}

static char *
suggest_counts (guint count, guint most)
{
    const guint step = MAX (count / 5, 1);
    const guint least = count > 2 * step ? count - 2 * step : MIN (count, 1);

    return g_strdup_printf ("%u..%u/%u", least, MAX (MIN (count + 2 * step, most), least), step);
}

static char *
label_repeat (int group, const char *lut_name)
{
    if (lut_name == NULL)
        return g_strdup_printf (_ ("Repeat of group %d, all LUTs"), group);
    /* Translators: %s is the name of a LUT. */
    return g_strdup_printf (_ ("Repeat of group %d, %s"), group, lut_name);
}

static char *
label_frames (int group, int phase, const char *lut_name)
{
    if (lut_name == NULL)
        /* Translators: %d%c is a group's number and a phase's letter, such as 0B. */
        return g_strdup_printf (_ ("Frames of phase %d%c, all LUTs"), group, phase);
    /* Translators: %d%c is such as 0B, and %s is the name of a LUT. */
    return g_strdup_printf (_ ("Frames of phase %d%c, %s"), group, phase, lut_name);
}

/* `lut_name` is NULL for all LUTs. */
static void
add_group (GPtrArray *targets, const WfBand *band, EditorPlace at, const char *lut_name)
{
    const WfGroup *group = wf_band_get_group (band, at.lut, at.group);
    g_autofree char *place = lut_name != NULL ? g_strdup_printf ("%s:%d", lut_name, at.group)
                                              : g_strdup_printf ("%d", at.group);

    add_target (
        targets,
        (EditorTarget){ g_strconcat ("repeat:", place, NULL), label_repeat (at.group, lut_name),
                        suggest_counts (wf_group_get_repeat (group),
                                        wf_band_get_limit (band, at.lut, WF_LIMIT_MAX_REPEAT)) });
    for (guint phase = 0; phase < wf_group_get_n_phases (group); phase++)
        add_target (
            targets,
            (EditorTarget){ g_strdup_printf ("frames:%s:%c", place, 'A' + phase),
                            label_frames (at.group, 'A' + (int) phase, lut_name),
                            suggest_counts (wf_group_get_frames (group, phase),
                                            wf_band_get_limit (band, at.lut, WF_LIMIT_FRAMES)) });
}

static char *
suggest_setting (const WfController *controller, const WfBand *band, const char *name)
{
    g_auto (GStrv) table = wf_controller_list_setting_values (controller, name);
    g_autofree char *present = wf_band_get_setting_text (band, name);
    GString *values = g_string_new (NULL);
    const int length = table != NULL ? (int) g_strv_length (table) : 0;
    int at = 0;

    while (at < length && g_strcmp0 (table[at], present) != 0)
        at++;
    for (int i = MAX (at - 1, 0); at < length && i < MIN (at + 2, length); i++)
        g_string_append_printf (values, "%s%s", values->len > 0 ? editor_list_separator () : "",
                                table[i]);
    return g_string_free (values, FALSE);
}

static void
add_settings (GPtrArray *targets, const WfController *controller, const WfBand *band)
{
    const char *name;

    for (guint i = 0; (name = wf_controller_get_setting (controller, i, NULL)) != NULL; i++)
        add_target (targets, (EditorTarget){ g_strdup (name), g_strdup (name),
                                             suggest_setting (controller, band, name), TRUE });
}

/* The selection; or if that holds no group, the first phase of the first LUT that has one. */
static EditorPlace
find_start (EditorDocument *document)
{
    const EditorPlace place = editor_document_get_selection (document);
    const WfBand *band = editor_document_get_band (document);

    if (place.lut >= 0 && wf_band_get_n_groups (band, place.lut) > 0)
        return place;
    for (int lut = 0; lut < (int) wf_band_get_n_luts (band); lut++) {
        if (wf_band_get_n_groups (band, lut) > 0)
            return (EditorPlace){ place.band, lut, 0, 0 };
    }
    return place;
}

GPtrArray *
editor_targets_list (EditorDocument *document, guint *selected)
{
    const EditorPlace place = find_start (document);
    const WfBand *band = editor_document_get_band (document);
    const int n_groups = place.lut >= 0 ? (int) wf_band_get_n_groups (band, place.lut) : 0;
    GPtrArray *targets = g_ptr_array_new_with_free_func (target_free);
    EditorPlace at = place;

    *selected = n_groups > 0;
    for (at.group = 0; at.group < n_groups; at.group++) {
        if (at.group == place.group)
            *selected = targets->len + 1 + place.phase;
        add_group (targets, band, at, NULL);
    }
    if (n_groups > 0 && !wf_band_get_limit (band, at.lut, WF_LIMIT_SHARED_TIMING)) {
        for (at.group = 0; at.group < n_groups; at.group++)
            add_group (targets, band, at, wf_band_get_lut_name (band, at.lut));
    }
    add_settings (targets, wf_set_get_controller (editor_document_get_set (document)), band);
    return targets;
}
