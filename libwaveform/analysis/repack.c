/* A breadth-first search: each step is one group, and each state is how many atoms are packed. */
#include "analysis/repack.h"

#include <string.h>

/* The states kept for each count of groups. The furthest are not always the best, since stopping
 * early can let the next group start where a pattern does. */
#define BEAM 256
#define MAX_BLOCK_ATOMS 24

typedef struct {
    guint n_atoms; /* in one round */
    guint repeat;
} Block;

typedef struct {
    guint end;
    guint parent; /* in the layer before */
    Block blocks[WF_MAX_BLOCKS];
    guint repeat;
} Step;

typedef struct {
    const WfAtom *atoms;
    guint n_atoms;
    const WfGroupShape *shape;
    guint block_size;
    guint max_repeat;
    GArray *steps; /* the layer being built */
    GHashTable *reached;
} Packer;

void
wf_atoms_append (GArray *atoms, const WfGroupShape *shape, WfAtom atom, guint64 frames)
{
    const guint64 fewest = (frames + shape->max_frames - 1) / shape->max_frames;
    guint64 parts = fewest;

    /* Equal parts can be folded into an inner repeat. */
    while (shape->n_blocks > 1 && fewest > 2 && frames % parts != 0 &&
           parts < MIN (3 * fewest, frames))
        parts++;
    if (parts > 0 && frames % parts != 0)
        parts = fewest;
    for (; frames > 0 && parts > 0; frames -= atom.frames, parts--) {
        atom.frames = (guint8) (frames % parts == 0 ? frames / parts : shape->max_frames);
        g_array_append_val (atoms, atom);
    }
}

/* Lays atoms into the phases of one block, joining equal neighbours. `phases` may be NULL. */
static gboolean
lay_out (const Packer *packer, const WfAtom *atoms, guint count, WfPhase *phases, guint32 *levels)
{
    guint used = 0;
    guint filled = 0;

    for (guint i = 0; i < count; i++) {
        if (atoms[i].gate_on != atoms[0].gate_on || atoms[i].rate != atoms[0].rate)
            return FALSE;
        if (i == 0 || atoms[i].levels != atoms[i - 1].levels)
            filled = packer->shape->max_frames;
        for (guint left = atoms[i].frames, taken; left > 0; left -= taken) {
            if (filled == packer->shape->max_frames && used++ == packer->block_size)
                return FALSE;
            filled %= packer->shape->max_frames;
            taken = MIN (left, packer->shape->max_frames - filled);
            filled += taken;
            if (phases != NULL) {
                phases[used - 1].frames = (guint8) filled;
                levels[used - 1] = atoms[i].levels;
            }
        }
    }
    return TRUE;
}

static guint
count_rounds (const Packer *packer, guint start, guint length)
{
    guint rounds = 1;

    while (rounds < packer->max_repeat && start + (rounds + 1) * length <= packer->n_atoms &&
           memcmp (packer->atoms + start, packer->atoms + start + rounds * length,
                   length * sizeof (WfAtom)) == 0)
        rounds++;
    return rounds;
}

static void
offer (Packer *packer, Step step, guint start)
{
    const guint length = step.blocks[0].n_atoms * step.blocks[0].repeat +
                         step.blocks[1].n_atoms * step.blocks[1].repeat;
    const guint most = count_rounds (packer, start, length);
    const guint choices[] = { most, MAX (most - 1, 1), 1 };

    for (guint i = 0; i < G_N_ELEMENTS (choices); i++) {
        step.repeat = choices[i];
        step.end = start + length * step.repeat;
        if (g_hash_table_add (packer->reached, GUINT_TO_POINTER (step.end)))
            g_array_append_val (packer->steps, step);
    }
}

/* Every way to fill one block from `start`: each length, played once or as often as it recurs. */
static guint
list_blocks (const Packer *packer, guint start, Block *blocks)
{
    guint count = 0;

    for (guint length = 1; length <= MAX_BLOCK_ATOMS && start + length <= packer->n_atoms &&
                           lay_out (packer, packer->atoms + start, length, NULL, NULL);
         length++) {
        const guint rounds = packer->shape->n_blocks > 1 ? count_rounds (packer, start, length) : 1;

        blocks[count++] = (Block){ length, 1 };
        if (rounds > 1)
            blocks[count++] = (Block){ length, rounds };
        if (rounds > 2)
            blocks[count++] = (Block){ length, rounds - 1 };
    }
    return count;
}

static void
expand (Packer *packer, guint start, guint parent)
{
    Block firsts[3 * MAX_BLOCK_ATOMS];
    Block seconds[3 * MAX_BLOCK_ATOMS];
    const guint n_firsts = list_blocks (packer, start, firsts);

    for (guint i = 0; i < n_firsts; i++) {
        const guint middle = start + firsts[i].n_atoms * firsts[i].repeat;
        const gboolean may_go_on = packer->shape->n_blocks > 1 && middle < packer->n_atoms &&
                                   packer->atoms[middle].rate == packer->atoms[start].rate;
        const guint n_seconds = may_go_on ? list_blocks (packer, middle, seconds) : 0;

        offer (packer, (Step){ .parent = parent, .blocks = { firsts[i], { 0, 1 } } }, start);
        for (guint j = 0; j < n_seconds; j++)
            offer (packer, (Step){ .parent = parent, .blocks = { firsts[i], seconds[j] } }, start);
    }
}

static int
furthest_first (gconstpointer a, gconstpointer b)
{
    const guint first = ((const Step *) a)->end;
    const guint second = ((const Step *) b)->end;

    return (first < second) - (first > second);
}

static GArray *
next_layer (Packer *packer, const GArray *layer)
{
    packer->steps = g_array_new (FALSE, FALSE, sizeof (Step));
    g_hash_table_remove_all (packer->reached);
    for (guint i = 0; i < layer->len; i++)
        expand (packer, g_array_index (layer, Step, i).end, i);
    g_array_sort (packer->steps, furthest_first);
    return g_array_set_size (packer->steps, MIN (packer->steps->len, BEAM));
}

static WfPackedGroup
build_group (const Packer *packer, const Step *step, guint start)
{
    WfPackedGroup packed = { wf_group_plain (), { 0 } };
    WfGroup *group = &packed.timing;

    group->repeat = (guint16) step->repeat;
    group->rate = packer->atoms[start].rate;
    for (guint block = 0; block < WF_MAX_BLOCKS && step->blocks[block].n_atoms > 0; block++) {
        const guint first = block * packer->block_size;

        lay_out (packer, packer->atoms + start, step->blocks[block].n_atoms, group->phases + first,
                 packed.levels + first);
        group->block_repeat[block] = (guint16) step->blocks[block].repeat;
        group->gate_on[block] = packer->atoms[start].gate_on;
        start += step->blocks[block].n_atoms * step->blocks[block].repeat;
    }
    for (guint8 phase = 0; phase < WF_MAX_PHASES; phase++)
        group->n_phases = group->phases[phase].frames > 0 ? phase + 1 : group->n_phases;
    return packed;
}

guint
wf_repack (const GArray *atoms, const WfGroupShape *shape, guint max_groups, WfPackedGroup *groups,
           guint *n_packed)
{
    g_autoptr (GPtrArray) layers = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
    g_autoptr (GHashTable) reached = g_hash_table_new (NULL, NULL);
    Packer packer = { (const WfAtom *) (const void *) atoms->data,
                      atoms->len,
                      shape,
                      shape->n_phases / shape->n_blocks,
                      wf_shape_max_repeat (shape),
                      NULL,
                      reached };
    GArray *layer = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (Step)), 1);
    const Step *step;

    g_ptr_array_add (layers, layer);
    while (g_array_index (layer, Step, 0).end < atoms->len && layers->len <= max_groups) {
        layer = next_layer (&packer, layer);
        g_ptr_array_add (layers, layer);
    }
    step = &g_array_index (layer, Step, 0);
    *n_packed = step->end;
    for (guint i = layers->len - 1; i > 0; i--) {
        const Step *parent = &g_array_index ((GArray *) layers->pdata[i - 1], Step, step->parent);

        groups[i - 1] = build_group (&packer, step, parent->end);
        step = parent;
    }
    return layers->len - 1;
}
