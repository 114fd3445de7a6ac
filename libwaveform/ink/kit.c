/* The model as the ink of a virtual kit. */
#include "readings.h"
#include "simulation.h"

typedef struct {
    WfStage stage;
    WfFilm film;
    float *left; /* the lightness that the last refresh gave */
} Ink;

static void
ink_free (gpointer data)
{
    Ink *ink = data;

    wf_stage_clear (&ink->stage);
    wf_film_clear (&ink->film);
    g_free (ink->left);
    g_free (ink);
}

/* For a screen that something else has drawn: a new panel, or a waveform that is not known. */
static void
take_over (Ink *ink, const float *lightness, gsize n_pixels)
{
    g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

    wf_film_reset (&ink->film, n_pixels);
    g_array_set_size (ink->film.states, 0);
    for (gsize i = 0; i < n_pixels; i++) {
        gpointer key = GINT_TO_POINTER ((int) lroundf (lightness[i] * 100));
        guint number = GPOINTER_TO_UINT (g_hash_table_lookup (seen, key));

        if (number == 0) {
            const WfInkState state = { wf_model_find_position (&ink->stage.model, lightness[i]) };

            number = g_array_append_val (ink->film.states, state)->len;
            g_hash_table_insert (seen, key, GUINT_TO_POINTER (number));
        }
        ink->film.classes[i] = number - 1;
    }
}

static void
respond (const WfBand *band, int temperature, const guint8 *luts, float *lightness, gsize n_pixels,
         gpointer data)
{
    Ink *ink = data;
    const gsize size = n_pixels * sizeof (float);
    g_autofree float *shades = NULL;

    if (ink->left == NULL || ink->film.n_pixels != n_pixels ||
        memcmp ((const guint8 *) ink->left, (const guint8 *) lightness, size) != 0)
        take_over (ink, lightness, n_pixels);
    ink->stage.temperature = temperature;
    wf_stage_set_band (&ink->stage, band);
    wf_film_update (&ink->film, &ink->stage, luts);
    shades = g_new (float, ink->film.states->len);
    for (guint i = 0; i < ink->film.states->len; i++)
        shades[i] = (float) wf_model_lightness (
            &ink->stage.model, g_array_index (ink->film.states, WfInkState, i).position);
    for (gsize i = 0; i < n_pixels; i++)
        lightness[i] = shades[ink->film.classes[i]];
    g_free (ink->left);
    ink->left = g_memdup2 (lightness, size);
}

void
wf_virtual_kit_use_model (WfVirtualKit *kit, const WfInkModel *model)
{
    Ink *ink = g_new0 (Ink, 1);

    ink->stage.model = wf_model_or_default (model);
    ink->stage.dwell = WF_USUAL_DWELL_MS;
    wf_virtual_kit_set_ink (kit, respond, ink, ink_free);
}

gboolean
wf_readings_add_from_kit (WfReadings *readings, const char *variant, WfVirtualKit *kit,
                          WfPalette palette, GError **error)
{
    guint size[2];
    guint at[2];
    WfPixel from;
    WfPixel to;
    g_autoptr (GBytes) screen = wf_virtual_kit_get_screen (kit, &size[0], &size[1]);

    if (screen == NULL)
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0, _ ("the virtual kit shows nothing yet"));
    if ((palette & ~WF_ALL_SHADES) != 0)
        return wf_ink_fail (error, WF_INK_ERROR_UNSUPPORTED, 0,
                            _ ("colour LUTs are not simulated, so the virtual kit has no readings "
                               "for them: the model is of black and white ink"));
    for (guint i = 0;
         wf_ghosting_get_cell (palette, size[0], size[1], i, &from, &to, &at[0], &at[1]); i++)
        wf_readings_add_simulated (readings, variant, from, to,
                                   wf_virtual_kit_get_lightness (kit, at[0], at[1]));
    return TRUE;
}
