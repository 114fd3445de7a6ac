/* Many pixels at once. Those with the same history share one state. */
#include "simulation.h"

/* Unrelated pictures double the histories at each update. Past this many, near states merge. */
#define MAX_CLASSES 1024
#define FINEST_GRAIN 1e-5

/* A remnant of one volt matters about as much as this part of the swing. */
#define WEIGHT_OF_VOLT 0.1

GArray *
wf_classes_split (guint32 *classes, gsize n_pixels, guint n_classes, const guint8 *choices,
                  guint n_choices)
{
    g_autofree guint32 *successors = g_new0 (guint32, (gsize) n_classes * n_choices);
    GArray *firsts = g_array_new (FALSE, FALSE, sizeof (gsize));

    for (gsize i = 0; i < n_pixels; i++) {
        guint32 *successor = &successors[(gsize) classes[i] * n_choices + choices[i]];

        if (*successor == 0)
            *successor = g_array_append_val (firsts, i)->len;
        classes[i] = *successor - 1;
    }
    return firsts;
}

void
wf_film_clear (WfFilm *film)
{
    g_clear_pointer (&film->classes, g_free);
    g_clear_pointer (&film->states, g_array_unref);
}

void
wf_film_reset (WfFilm *film, gsize n_pixels)
{
    wf_film_clear (film);
    *film = (WfFilm){ n_pixels, g_new0 (guint32, n_pixels),
                      g_array_new (FALSE, FALSE, sizeof (WfInkState)) };
    g_array_append_vals (film->states, &(WfInkState){ 1 }, 1);
}

/* Three counts of 21 bits each. */
static gint64
cell_of (const WfInkState *state, double grain)
{
    const double parts[] = { state->position, state->remnants[0] * WEIGHT_OF_VOLT,
                             state->remnants[1] * WEIGHT_OF_VOLT };
    guint64 cell = 0;

    for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
        cell = cell << 21 | ((guint64) llround (parts[i] / grain) & ((1U << 21) - 1));
    return (gint64) cell;
}

/* Gives a state for each cell that has any, and sets `successors` to each class's cell. */
static GArray *
merge_states (const GArray *states, double grain, guint32 *successors)
{
    g_autoptr (GHashTable) seen = g_hash_table_new (g_int64_hash, g_int64_equal);
    g_autofree gint64 *cells = g_new (gint64, states->len);
    GArray *merged = g_array_new (FALSE, FALSE, sizeof (WfInkState));

    for (guint i = 0; i < states->len && merged->len <= MAX_CLASSES; i++) {
        guint number;

        cells[i] = cell_of (&g_array_index (states, WfInkState, i), grain);
        number = GPOINTER_TO_UINT (g_hash_table_lookup (seen, &cells[i]));
        if (number == 0) {
            number = g_array_append_val (merged, g_array_index (states, WfInkState, i))->len;
            g_hash_table_insert (seen, &cells[i], GUINT_TO_POINTER (number));
        }
        successors[i] = number - 1;
    }
    return merged;
}

static void
merge_classes (WfFilm *film)
{
    g_autofree guint32 *successors = g_new (guint32, film->states->len);
    g_autoptr (GArray) states = g_steal_pointer (&film->states);

    for (int coarseness = 0; film->states == NULL || film->states->len > MAX_CLASSES;
         coarseness++) {
        g_clear_pointer (&film->states, g_array_unref);
        film->states = merge_states (states, ldexp (FINEST_GRAIN, coarseness), successors);
    }
    for (gsize i = 0; i < film->n_pixels; i++)
        film->classes[i] = successors[film->classes[i]];
    film->is_merged = TRUE;
}

void
wf_film_update (WfFilm *film, const WfStage *stage, const guint8 *luts)
{
    g_autofree guint32 *before = g_memdup2 (film->classes, film->n_pixels * sizeof (guint32));
    g_autoptr (GArray) states = film->states;
    g_autoptr (GArray) firsts =
        wf_classes_split (film->classes, film->n_pixels, states->len, luts, WF_INK_MAX_LUTS);

    film->states = g_array_sized_new (FALSE, FALSE, sizeof (WfInkState), firsts->len);
    for (guint i = 0; i < firsts->len; i++) {
        const gsize pixel = g_array_index (firsts, gsize, i);
        WfInkState state = g_array_index (states, WfInkState, before[pixel]);

        wf_stage_update (stage, luts[pixel], &state);
        g_array_append_val (film->states, state);
    }
    if (film->states->len > MAX_CLASSES)
        merge_classes (film);
}
