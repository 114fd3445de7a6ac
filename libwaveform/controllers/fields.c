#include "controllers/fields.h"

typedef struct {
    const WfMode *mode;
    int opcode; /* -1: all */
    const WfImageMap *map;
    guint32 bank_start;
    guint slot;
    WfFieldFunc func;
    gpointer data;
} Walk;

static guint32
placement_start (const Walk *walk, const WfPlacement *placement)
{
    guint32 stride;

    if (walk->map == NULL)
        return placement->offset;
    if (placement->shared)
        return walk->bank_start + placement->offset;
    stride = placement->stride > 0 ? placement->stride : walk->map->bands.stride;
    return walk->bank_start + walk->map->bands.offset + placement->offset + stride * walk->slot;
}

static void
walk_records (const Walk *walk, const WfPlacement *placement, WfField field)
{
    const WfRecord *record = placement->record;
    const WfLane *lane = &walk->mode->lanes[placement->lane == WF_ALL_LANES ? 0 : placement->lane];
    const guint end = placement->n_groups > 0
                          ? MIN (placement->first_group + placement->n_groups, lane->max_groups)
                          : lane->max_groups;
    guint32 start = field.offset;

    field.lane = placement->lane;
    for (guint first = placement->first_group; first < end; first += record->n_groups) {
        for (guint i = 0; i < record->n_fields; i++) {
            const WfRecordField *part = &record->fields[i];

            if (first + part->group >= end)
                continue;
            field.kind = part->kind;
            field.group = (guint8) (first + part->group);
            field.index = part->index;
            field.offset = start + part->byte;
            field.shift = part->shift;
            field.width = part->width;
            walk->func (&field, walk->data);
        }
        start += record->size;
    }
}

static void
walk_placements (const Walk *walk, const WfPlacement *placement)
{
    for (; placement != NULL && (placement->record != NULL || placement->width > 0); placement++) {
        const WfField field = {
            .kind = WF_FIELD_SETTING,
            .setting = placement->setting,
            .first_bit = placement->first_bit,
            .opcode = placement->opcode,
            .offset = placement_start (walk, placement),
            .shift = placement->shift,
            .width = placement->width,
            .shared = placement->shared,
            .fixed = placement->fixed,
        };

        if (walk->opcode >= 0 && walk->opcode != placement->opcode)
            continue;
        if (placement->record != NULL)
            walk_records (walk, placement, field);
        else
            walk->func (&field, walk->data);
    }
}

static void
walk_some_registers (const WfBand *band, int opcode, WfFieldFunc func, gpointer data)
{
    const Walk walk = { .mode = band->mode, .opcode = opcode, .func = func, .data = data };

    walk_placements (&walk, band->set->controller->setting_registers);
    walk_placements (&walk, band->mode->lut_registers);
}

void
wf_walk_registers (const WfBand *band, WfFieldFunc func, gpointer data)
{
    walk_some_registers (band, -1, func, data);
}

void
wf_walk_register (const WfBand *band, guint opcode, WfFieldFunc func, gpointer data)
{
    walk_some_registers (band, (int) opcode, func, data);
}

void
wf_walk_image (const WfBand *band, guint slot, WfFieldFunc func, gpointer data)
{
    const WfImageMap *map = band->set->controller->image;
    const WfImageVariant *variant = wf_set_get_variant (band->set);
    const Walk walk = {
        .mode = band->mode,
        .opcode = -1,
        .map = map,
        .bank_start = band->set->image.bank * (map->size / map->n_banks),
        .slot = slot,
        .func = func,
        .data = data,
    };

    walk_placements (&walk, band->mode->image);
    if (variant != NULL)
        walk_placements (&walk, variant->placements);
}

guint
wf_field_get (const WfField *field, const WfBand *band)
{
    const guint lane = field->lane == WF_ALL_LANES ? 0 : field->lane;
    const WfGroup *group;
    const WfLut *lut;

    if (field->kind == WF_FIELD_SETTING)
        return (wf_band_get_code (band, field->setting) >> field->first_bit) &
               ((1U << field->width) - 1);
    if (field->kind == WF_FIELD_RATE)
        return wf_band_get_group_rate (band, field->group);
    lut = wf_band_get_lut (band, lane);
    if (field->group >= lut->n_groups)
        return 0;
    group = &lut->groups[field->group];
    switch (field->kind) {
    case WF_FIELD_LEVEL:
        return group->phases[field->index].level;
    case WF_FIELD_FRAMES:
        return group->phases[field->index].frames;
    case WF_FIELD_REPEAT:
        return group->repeat - band->mode->lanes[lane].shape->repeat_bias;
    case WF_FIELD_BLOCK_REPEAT:
        return group->block_repeat[field->index] - band->mode->lanes[lane].shape->repeat_bias;
    case WF_FIELD_GATE_ON:
        return group->gate_on[field->index];
    default:
        return group->vcom_hv;
    }
}

static void
put_in_lane (const WfField *field, WfLut *lut, const WfLane *lane, guint bits)
{
    WfGroup *group;

    while (lut->n_groups <= field->group)
        wf_lut_append (lut, lane, wf_group_blank (lane->shape));
    group = &lut->groups[field->group];
    switch (field->kind) {
    case WF_FIELD_LEVEL:
        group->phases[field->index].level = (guint8) bits;
        break;
    case WF_FIELD_FRAMES:
        group->phases[field->index].frames = (guint8) bits;
        break;
    case WF_FIELD_REPEAT:
        group->repeat = (guint16) (bits + lane->shape->repeat_bias);
        break;
    case WF_FIELD_BLOCK_REPEAT:
        group->block_repeat[field->index] = (guint16) (bits + lane->shape->repeat_bias);
        break;
    case WF_FIELD_RATE:
        group->rate = (gint16) bits;
        break;
    case WF_FIELD_GATE_ON:
        group->gate_on[field->index] = (guint8) bits;
        break;
    default:
        group->vcom_hv = (guint8) bits;
        break;
    }
}

void
wf_field_put (const WfField *field, WfBand *band, guint bits)
{
    if (field->kind == WF_FIELD_SETTING) {
        int *code = &band->settings[field->setting];

        *code = MAX (*code, 0) | (int) (bits << field->first_bit);
        return;
    }
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if (field->lane == lane || field->lane == WF_ALL_LANES)
            put_in_lane (field, &band->luts[lane], &band->mode->lanes[lane], bits);
    }
}

static guint
count_used_groups (const WfBand *band, guint lane)
{
    const WfLut *lut = &band->luts[lane];
    const gboolean keeps_idle_rates = band->set->controller->has_group_rates;
    WfGroup blank = wf_group_blank (band->mode->lanes[lane].shape);
    guint count = lut->n_groups;

    for (; count > 0; count--) {
        blank.rate = keeps_idle_rates || lut->groups[count - 1].rate == 0
                         ? lut->groups[count - 1].rate
                         : WF_UNSTATED;
        if (!wf_group_equal (&lut->groups[count - 1], &blank))
            break;
    }
    return count;
}

/* Phases are counted from the last one that says anything. */
static void
count_phases (WfGroup *group, const WfGroupShape *shape)
{
    guint8 count = shape->n_phases;

    while (count > 0 && group->phases[count - 1].frames == 0 && group->phases[count - 1].level == 0)
        count--;
    group->n_phases = count;
}

static gint16
commonest_rate (const WfLut *lut, guint n_used)
{
    gint16 best = lut->groups[0].rate;
    guint best_count = 0;

    for (guint i = 0; i < n_used; i++) {
        guint count = 0;

        for (guint j = 0; j < n_used; j++)
            count += lut->groups[j].rate == lut->groups[i].rate;
        if (count > best_count) {
            best = lut->groups[i].rate;
            best_count = count;
        }
    }
    return best;
}

/* The band takes the commonest rate, and only the groups that differ keep their own. */
static void
gather_rates (WfBand *band, guint n_used)
{
    const WfLut *timing = &band->luts[0];
    const gint16 rate = commonest_rate (timing, n_used);
    guint first_idle = n_used;

    band->settings[WF_SETTING_RATE] = rate;
    while (first_idle < timing->n_groups && timing->groups[first_idle].rate == rate)
        first_idle++;
    for (guint i = first_idle; i < timing->n_groups; i++)
        band->idle_rates[band->n_idle_rates++] = (guint8) timing->groups[i].rate;
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        for (guint i = 0; i < band->luts[lane].n_groups; i++) {
            if (band->luts[lane].groups[i].rate == rate)
                band->luts[lane].groups[i].rate = WF_UNSTATED;
        }
    }
}

void
wf_band_tidy (WfBand *band)
{
    const WfController *controller = band->set->controller;
    guint most_used = 0;

    for (guint lane = 0; lane < band->mode->n_lanes; lane++)
        most_used = MAX (most_used, count_used_groups (band, lane));
    if (controller->has_group_rates && band->luts[0].n_groups > 0)
        gather_rates (band, most_used);
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        const WfGroupShape *shape = band->mode->lanes[lane].shape;
        WfLut *lut = &band->luts[lane];

        lut->n_groups = controller->shares_timing ? most_used : count_used_groups (band, lane);
        for (guint i = 0; i < lut->n_groups; i++)
            count_phases (&lut->groups[i], shape);
    }
}

void
wf_coverage_add (const WfField *field, gpointer coverage)
{
    WfCoverage *covered = coverage;

    if (field->kind == WF_FIELD_SETTING)
        covered->settings |= 1U << field->setting;
    else if (field->kind == WF_FIELD_RATE && field->lane == WF_ALL_LANES)
        covered->settings |= 1U << WF_SETTING_RATE;
    else if (field->kind == WF_FIELD_LEVEL)
        covered->lanes |= 1U << field->lane;
}

void
wf_coverage_list_missing (WfCoverage coverage, const WfBand *band, GString *list)
{
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *setting = band->set->controller->settings[id];

        if ((coverage.settings & 1U << id) == 0 && band->settings[id] != WF_UNSTATED &&
            band->settings[id] != setting->reset)
            wf_list_append (list, setting->name);
    }
    for (guint lane = 0; lane < band->mode->n_lanes; lane++) {
        if ((coverage.lanes & 1U << lane) == 0 && wf_band_get_lut (band, lane)->n_groups > 0)
            wf_list_append (list, wf_text ("LUT %s", band->mode->lanes[lane].name).text);
    }
}
