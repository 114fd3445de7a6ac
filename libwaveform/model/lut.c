/* LUTs and their groups. */
#include "model/model.h"

#include <string.h>

WfGroup
wf_group_blank (const WfGroupShape *shape)
{
    const guint16 inner = shape->n_blocks > 1 ? shape->repeat_bias : 1;

    return (WfGroup){
        .repeat = shape->repeat_bias,
        .block_repeat = { inner, inner },
        .rate = WF_UNSTATED,
    };
}

WfGroup
wf_group_plain (void)
{
    return (WfGroup){ .repeat = 1, .block_repeat = { 1, 1 }, .rate = WF_UNSTATED };
}

gboolean
wf_group_same_timing (const WfGroup *a, const WfGroup *b)
{
    for (guint i = 0; i < WF_MAX_PHASES; i++) {
        if (a->phases[i].frames != b->phases[i].frames)
            return FALSE;
    }
    for (guint i = 0; i < WF_MAX_BLOCKS; i++) {
        if (a->block_repeat[i] != b->block_repeat[i] || a->gate_on[i] != b->gate_on[i])
            return FALSE;
    }
    return a->repeat == b->repeat && a->rate == b->rate;
}

gboolean
wf_group_equal (const WfGroup *a, const WfGroup *b)
{
    return wf_group_same_timing (a, b) && a->vcom_hv == b->vcom_hv &&
           memcmp (a->phases, b->phases, sizeof a->phases) == 0;
}

guint32
wf_group_block_frames (const WfGroup *group, const WfGroupShape *shape, guint block)
{
    const guint size = shape->n_phases / shape->n_blocks;
    guint32 frames = 0;

    for (guint i = 0; i < size; i++)
        frames += group->phases[block * size + i].frames;
    return frames;
}

gboolean
wf_group_plays_phase (const WfGroup *group, const WfGroupShape *shape, guint phase)
{
    return group->repeat > 0 && group->phases[phase].frames > 0 &&
           group->block_repeat[phase * shape->n_blocks / shape->n_phases] > 0;
}

guint64
wf_group_total_frames (const WfGroup *group, const WfGroupShape *shape)
{
    guint64 pass = 0;

    for (guint block = 0; block < shape->n_blocks; block++)
        pass += (guint64) group->block_repeat[block] * wf_group_block_frames (group, shape, block);
    return pass * group->repeat;
}

/* The chip never reaches the groups after one that ends the LUT. */
gboolean
wf_group_ends_lut (const WfGroup *group, const WfGroupShape *shape)
{
    guint32 frames = 0;

    for (guint i = 0; i < shape->n_phases; i++)
        frames += group->phases[i].frames;
    return (shape->ends_on_zero_repeat && group->repeat == 0) ||
           (shape->ends_on_zero_frames && frames == 0);
}

guint
wf_lut_count_live_groups (const WfLut *lut, const WfGroupShape *shape)
{
    guint count = 0;

    while (count < lut->n_groups && !wf_group_ends_lut (&lut->groups[count], shape))
        count++;
    return count;
}

WfGroup *
wf_lut_append (WfLut *lut, const WfLane *lane, WfGroup group)
{
    g_assert (lut->n_groups < lane->max_groups);
    if (lut->groups == NULL)
        lut->groups = g_new (WfGroup, lane->max_groups);
    lut->stated = TRUE;
    lut->groups[lut->n_groups] = group;
    return &lut->groups[lut->n_groups++];
}

gboolean
wf_lut_equal (const WfLut *a, const WfLut *b)
{
    if (a->n_groups != b->n_groups)
        return FALSE;
    for (guint i = 0; i < a->n_groups; i++) {
        if (!wf_group_equal (&a->groups[i], &b->groups[i]))
            return FALSE;
    }
    return TRUE;
}

WfLut
wf_lut_copy (const WfLut *lut, const WfLane *lane)
{
    WfLut copy = { .stated = lut->stated, .source = wf_source_copy (&lut->source) };

    for (guint i = 0; i < lut->n_groups; i++)
        wf_lut_append (&copy, lane, lut->groups[i])->source =
            wf_source_copy (&lut->groups[i].source);
    return copy;
}

void
wf_lut_clear (WfLut *lut)
{
    for (guint i = 0; i < lut->n_groups; i++)
        wf_source_clear (&lut->groups[i].source);
    g_free (lut->groups);
    wf_source_clear (&lut->source);
    *lut = (WfLut){ 0 };
}

guint
wf_group_get_repeat (const WfGroup *group)
{
    return group->repeat;
}

guint
wf_group_get_n_phases (const WfGroup *group)
{
    return group->n_phases;
}

guint
wf_group_get_frames (const WfGroup *group, guint phase)
{
    g_return_val_if_fail (phase < WF_MAX_PHASES, 0);
    return group->phases[phase].frames;
}

guint
wf_group_get_level (const WfGroup *group, guint phase)
{
    g_return_val_if_fail (phase < WF_MAX_PHASES, 0);
    return group->phases[phase].level;
}

guint
wf_group_get_inner_repeat (const WfGroup *group, guint half)
{
    g_return_val_if_fail (half < WF_MAX_BLOCKS, 0);
    return group->block_repeat[half];
}

/* A binding gets a snapshot, since groups move within their LUT. */
static WfGroup *
group_snapshot (const WfGroup *group)
{
    WfGroup *copy = g_memdup2 (group, sizeof *group);

    copy->source.remarks = NULL;
    return copy;
}

G_DEFINE_BOXED_TYPE (WfGroup, wf_group, group_snapshot, g_free)
