#include "preview.h"

#define MAX_PIXELS (1U << 24)
#define MAX_SIDE 8192

/* Gives no more pictures than will be shown. */
static GPtrArray *
render_pictures (const WfPreview *preview, WfPalette palette, WfPattern *const *patterns,
                 guint n_patterns, GError **error)
{
    g_autoptr (GPtrArray) pictures =
        g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

    for (guint i = 0; i < n_patterns; i++) {
        for (guint n = 0; n < wf_pattern_get_n_pictures (patterns[i]) &&
                          (preview->updates == 0 || pictures->len < preview->updates);
             n++) {
            GBytes *picture =
                wf_pattern_render (patterns[i], n, preview->width, preview->height, palette, error);

            if (picture == NULL)
                return NULL;
            g_ptr_array_add (pictures, picture);
        }
    }
    return g_steal_pointer (&pictures);
}

/* Sorts the pixels into patches, and gives the first pixel of each. */
static GArray *
find_patches (WfPreview *preview, const GPtrArray *pictures)
{
    const gsize n_pixels = (gsize) preview->width * preview->height;
    GArray *firsts = NULL;

    preview->patch_of = g_new0 (guint32, n_pixels);
    preview->n_patches = 1;
    for (guint i = 0; i < pictures->len; i++) {
        g_clear_pointer (&firsts, g_array_unref);
        firsts = wf_classes_split (preview->patch_of, n_pixels, preview->n_patches,
                                   g_bytes_get_data (pictures->pdata[i], NULL), WF_N_SHADES);
        preview->n_patches = firsts->len;
    }
    return firsts;
}

/* One pixel stands for each patch, so an update costs nothing for the size of the picture. */
static void
play (WfPreview *preview, const WfSimulation *simulation, const GPtrArray *pictures)
{
    g_autoptr (GArray) firsts = find_patches (preview, pictures);
    g_autofree guint8 *luts = g_malloc (preview->n_patches);
    g_autofree guint8 *shades =
        memset (g_malloc (preview->n_patches), WF_PIXEL_WHITE, preview->n_patches);
    WfFilm film = { 0 };

    wf_film_reset (&film, preview->n_patches);
    for (guint n = 0; n < preview->updates; n++) {
        const guint8 *picture = g_bytes_get_data (pictures->pdata[n % pictures->len], NULL);

        for (guint i = 0; i < preview->n_patches; i++) {
            const guint8 shade = picture[g_array_index (firsts, gsize, i)];

            luts[i] = simulation->luts[shades[i]][shade];
            shades[i] = shade;
        }
        wf_film_update (&film, &simulation->stage, luts);
    }
    preview->patches = g_new (WfPatch, preview->n_patches);
    for (guint i = 0; i < preview->n_patches; i++) {
        const WfInkState *state = &g_array_index (film.states, WfInkState, film.classes[i]);

        preview->patches[i] =
            (WfPatch){ wf_model_lightness (&preview->model, state->position), shades[i] };
    }
    preview->is_exact = !film.is_merged;
    wf_film_clear (&film);
}

static void
measure (WfPreview *preview)
{
    g_autofree guint *areas = g_new0 (guint, preview->n_patches);
    double totals[WF_N_SHADES] = { 0 };

    for (gsize i = 0; i < (gsize) preview->width * preview->height; i++)
        areas[preview->patch_of[i]]++;
    for (WfPixel shade = 0; shade < WF_N_SHADES; shade++)
        preview->shades[shade].lowest = preview->shades[shade].highest = NAN;
    for (guint i = 0; i < preview->n_patches; i++) {
        const WfPatch patch = preview->patches[i];

        totals[patch.shade] += areas[i];
        preview->shades[patch.shade].lowest =
            fmin (preview->shades[patch.shade].lowest, patch.lightness);
        preview->shades[patch.shade].highest =
            fmax (preview->shades[patch.shade].highest, patch.lightness);
        preview->shades[patch.shade].mean +=
            (patch.lightness - preview->shades[patch.shade].mean) * areas[i] / totals[patch.shade];
    }
}

static gboolean
check_request (guint n_patterns, guint width, guint height, guint updates, GError **error)
{
    if (MIN (width, height) < 1 || MAX (width, height) > MAX_SIDE || width * height > MAX_PIXELS)
        return wf_ink_fail (
            error, WF_INK_ERROR_VALUE, 0,
            _ ("a preview cannot be %u by %u; each side takes 1 to %u, with at most "
               "%u pixels in all"),
            width, height, MAX_SIDE, MAX_PIXELS);
    return (n_patterns > 0 && updates <= WF_SIMULATION_MAX_UPDATES) ||
           wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                        _ ("a preview takes at least one pattern, and at most %u updates"),
                        WF_SIMULATION_MAX_UPDATES);
}

WfPreview *
wf_preview_new (const WfSimulation *simulation, WfPattern *const *patterns, guint n_patterns,
                guint width, guint height, guint updates, GError **error)
{
    WfPreview preview = { simulation->stage.model, width, height, updates };
    g_autoptr (GPtrArray) pictures = NULL;

    if (check_request (n_patterns, width, height, updates, error))
        pictures = render_pictures (&preview, wf_simulation_get_palette (simulation), patterns,
                                    n_patterns, error);
    if (pictures == NULL)
        return NULL;
    preview.updates = updates > 0 ? updates : pictures->len;
    play (&preview, simulation, pictures);
    measure (&preview);
    return g_memdup2 (&preview, sizeof preview);
}

void
wf_preview_free (WfPreview *preview)
{
    if (preview == NULL)
        return;
    g_free (preview->patch_of);
    g_free (preview->patches);
    g_free (preview);
}

guint
wf_preview_get_updates (const WfPreview *preview)
{
    return preview->updates;
}

gboolean
wf_preview_is_exact (const WfPreview *preview)
{
    return preview->is_exact;
}

double
wf_preview_get_lightness (const WfPreview *preview, guint x, guint y)
{
    if (x >= preview->width || y >= preview->height)
        return NAN;
    return preview->patches[preview->patch_of[(gsize) y * preview->width + x]].lightness;
}

double
wf_preview_get_ghosting (const WfPreview *preview, WfPixel colour)
{
    return colour < WF_N_SHADES ? preview->shades[colour].highest - preview->shades[colour].lowest
                                : NAN;
}
