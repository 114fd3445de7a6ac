/* A set: its bands, and how they lie in an image. */
#include "model/model.h"

#include <glib/gi18n-lib.h>

static WfSet *copy_without_bands (const WfSet *set);

/* A band that is still held moves, with its holders, to a set of its own. */
static void
drop_band (gpointer data)
{
    WfBand *band = data;

    if (band->holds == 0) {
        wf_band_free (band);
        return;
    }
    g_atomic_int_add (&band->set->holds, -band->holds);
    band->set = copy_without_bands (band->set);
    band->set->holds = band->holds - 1;
    g_ptr_array_add (band->set->bands, band);
}

WfSet *
wf_set_new_empty (const WfController *controller, const WfMode *mode)
{
    WfSet *set = g_new0 (WfSet, 1);

    set->controller = controller;
    set->mode = mode;
    set->tolerance = WF_UNSTATED;
    set->bands = g_ptr_array_new_with_free_func (drop_band);
    set->image.raw = wf_raw_list_new ();
    return set;
}

WfBand *
wf_set_add_band (WfSet *set, const WfMode *mode)
{
    WfBand *band = wf_band_new (set, mode);

    g_ptr_array_add (set->bands, band);
    return band;
}

WfSet *
wf_set_new (const WfController *controller, const char *mode, GError **error)
{
    const WfMode *found = wf_controller_find_mode (controller, mode, error);
    WfSet *set;
    WfBand *band;

    if (found == NULL)
        return NULL;
    set = wf_set_new_empty (controller, found);
    band = wf_set_add_band (set, found);
    for (guint i = 0; i < found->n_lanes; i++)
        band->luts[i].stated = !found->lanes[i].optional;
    return set;
}

static GBytes *
ref_bytes (GBytes *bytes)
{
    return bytes != NULL ? g_bytes_ref (bytes) : NULL;
}

static WfImage
image_copy (const WfImage *image)
{
    WfImage copy = *image;

    for (guint i = 0; i < WF_MAX_HEADER_FIELDS; i++)
        copy.header[i] = ref_bytes (image->header[i]);
    copy.defaults = ref_bytes (image->defaults);
    copy.companion = ref_bytes (image->companion);
    copy.raw = wf_raw_list_copy (image->raw);
    copy.source = wf_source_copy (&image->source);
    return copy;
}

static void
image_clear (WfImage *image)
{
    for (guint i = 0; i < WF_MAX_HEADER_FIELDS; i++)
        g_bytes_unref (image->header[i]);
    g_bytes_unref (image->defaults);
    g_bytes_unref (image->companion);
    g_array_unref (image->raw);
    wf_source_clear (&image->source);
}

static WfSet *
copy_without_bands (const WfSet *set)
{
    WfSet *copy = g_memdup2 (set, sizeof *set);

    copy->holds = 0;
    copy->name = g_strdup (set->name);
    copy->note = g_strdup (set->note);
    copy->schema_location = g_strdup (set->schema_location);
    copy->bands = g_ptr_array_new_with_free_func (drop_band);
    for (guint i = 0; i < set->mode->n_lanes; i++)
        copy->common_luts[i] = wf_lut_copy (&set->common_luts[i], &set->mode->lanes[i]);
    wf_set_copy_waivers (set, copy);
    copy->image = image_copy (&set->image);
    copy->source = wf_source_copy (&set->source);
    return copy;
}

WfSet *
wf_set_copy (const WfSet *set)
{
    WfSet *copy = copy_without_bands (set);

    for (guint i = 0; i < set->bands->len; i++)
        g_ptr_array_add (copy->bands, wf_band_copy (g_ptr_array_index (set->bands, i), copy));
    return copy;
}

WfSet *
wf_set_extract_band (const WfSet *set, guint index)
{
    WfSet *copy;
    WfBand *band;

    g_return_val_if_fail (index < set->bands->len, NULL);
    copy = copy_without_bands (set);
    band = wf_band_copy (g_ptr_array_index (set->bands, index), copy);
    band->slot = WF_UNSTATED;
    band->above = WF_UNSTATED_BOUND;
    band->limit = WF_OPEN_ABOVE;
    g_ptr_array_add (copy->bands, band);
    return copy;
}

void
wf_set_free (WfSet *set)
{
    if (set == NULL || !wf_let_go (&set->holds))
        return;
    g_ptr_array_unref (set->bands);
    for (guint i = 0; i < WF_MAX_LUTS; i++)
        wf_lut_clear (&set->common_luts[i]);
    image_clear (&set->image);
    wf_set_clear_waivers (set);
    wf_source_clear (&set->source);
    g_free (set->name);
    g_free (set->note);
    g_free (set->schema_location);
    g_free (set);
}

WF_DEFINE_HELD_TYPE (WfSet, wf_set)

const WfController *
wf_set_get_controller (const WfSet *set)
{
    return set->controller;
}

const WfPanel *
wf_set_get_panel (const WfSet *set)
{
    return set->panel;
}

const char *
wf_set_get_mode (const WfSet *set)
{
    return set->mode->name;
}

const char *
wf_set_get_name (const WfSet *set)
{
    return set->name;
}

const char *
wf_set_get_note (const WfSet *set)
{
    return set->note;
}

guint
wf_set_get_gates (const WfSet *set)
{
    return set->gates == 0 && set->panel != NULL ? set->panel->height : set->gates;
}

gboolean
wf_set_set_gates (WfSet *set, guint gates, GError **error)
{
    if (gates > WF_MAX_GATES)
        return wf_fail (error, WF_RULE_VALUE, WF_NOWHERE,
                        _ ("gates takes the panel's count of gate lines, 1 to %u"), WF_MAX_GATES);
    set->gates = gates;
    return TRUE;
}

guint
wf_set_get_n_bands (const WfSet *set)
{
    return set->bands->len;
}

WfBand *
wf_set_get_band (const WfSet *set, guint index)
{
    g_return_val_if_fail (index < set->bands->len, NULL);
    return g_ptr_array_index (set->bands, index);
}

guint
wf_set_get_bank (const WfSet *set)
{
    return set->image.bank;
}

gboolean
wf_set_set_bank (WfSet *set, guint bank, GError **error)
{
    const WfImageMap *map = set->controller->image;
    const guint n_banks = map != NULL ? map->n_banks : 1;

    if (bank >= n_banks)
        return wf_fail (error, WF_RULE_VALUE, WF_NOWHERE, _ ("the %s has no bank %u; it has %s"),
                        set->controller->id, bank,
                        n_banks > 1 ? _ ("banks 0 and 1") : _ ("only bank 0"));
    set->image.bank = bank;
    set->image.stated |= bank > 0;
    return TRUE;
}

const WfImageVariant *
wf_set_get_variant (const WfSet *set)
{
    if (set->image.variant != NULL)
        return set->image.variant;
    return set->controller->image != NULL ? set->controller->image->variants : NULL;
}

const char *
wf_set_get_image_variant (const WfSet *set)
{
    const WfImageVariant *variant = wf_set_get_variant (set);

    return variant != NULL ? variant->name : NULL;
}

gboolean
wf_set_set_image_variant (WfSet *set, const char *variant, GError **error)
{
    const WfImageMap *map = set->controller->image;
    g_autoptr (GString) names = g_string_new (NULL);

    if (map == NULL || map->variants == NULL)
        return wf_fail (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                        _ ("the image of the %s has no variants; leave out the variant \"%s\""),
                        set->controller->id, variant);
    for (const WfImageVariant *known = map->variants; known->name != NULL; known++) {
        if (g_ascii_strcasecmp (known->name, variant) == 0) {
            set->image.variant = known;
            set->image.stated = TRUE;
            return TRUE;
        }
        wf_list_append (names, known->name);
    }
    return wf_fail (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                    _ ("the image of the %s has no variant \"%s\"; it has %s"), set->controller->id,
                    variant, names->str);
}
