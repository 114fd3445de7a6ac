/* What differs between two bands. */
#include "analysis/diff.h"
#include "controllers/labels.h"
#include "controllers/registers.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    WfDiff *diff;
    const WfBand *a, *b;
    WfText place;
    guint lane_a, lane_b;
} Pair;

static const WfLane *
lane_in (const WfBand *band, guint lane)
{
    return &band->mode->lanes[lane];
}

static void
diff_settings (const Pair *pair)
{
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *first = pair->a->set->controller->settings[id];
        const WfSetting *second = pair->b->set->controller->settings[id];
        guint from;
        guint to;

        if (first == NULL || second == NULL)
            continue;
        from = wf_band_get_code (pair->a, id);
        to = wf_band_get_code (pair->b, id);
        if (!wf_bands_agree_on (pair->a, pair->b, id))
            wf_diff_add (pair->diff, pair->place.text, "%s %s -> %s", first->name,
                         wf_setting_label (first, from).text, wf_setting_label (second, to).text);
        else if (first == second && from != to)
            wf_diff_add (pair->diff, pair->place.text,
                         _ ("%s stays %s, but its code goes 0x%02X -> 0x%02X"), first->name,
                         wf_setting_label (first, from).text, from, to);
    }
}

static void
diff_count (const Pair *pair, const char *place, const char *name, guint from, guint to)
{
    if (from != to)
        wf_diff_add (pair->diff, place, "%s %u -> %u", name, from, to);
}

static void
diff_flag (const Pair *pair, const char *place, const char *name, gboolean from, gboolean to)
{
    if (from != to)
        wf_diff_add (pair->diff, place, "%s %s", name, to ? "false -> true" : "true -> false");
}

static WfText
rate_label (const WfBand *band, guint group)
{
    return wf_setting_label (
        wf_lane_get_rate_setting (band->set->controller, &band->mode->lanes[0]),
        wf_band_get_group_rate (band, group));
}

static void
diff_timing (const Pair *pair, const char *owner, guint index_a, guint index_b)
{
    const WfGroupShape *shape = lane_in (pair->a, pair->lane_a)->shape;
    const WfGroup *a = &wf_band_get_lut (pair->a, pair->lane_a)->groups[index_a];
    const WfGroup *b = &wf_band_get_lut (pair->b, pair->lane_b)->groups[index_b];
    g_autofree char *place =
        g_strdup_printf (_ ("%s, %s, group %u"), pair->place.text, owner, index_b);

    for (guint i = 0; i < shape->n_phases; i++) {
        /* Translators: %s is a place, such as "band 0, ww, group 1". */
        g_autofree char *phase = g_strdup_printf (_ ("%s phase %c"), place, 'A' + i);

        if (a->phases[i].frames != b->phases[i].frames)
            wf_diff_add (pair->diff, phase,
                         g_dngettext (GETTEXT_PACKAGE, "%u -> %u frame", "%u -> %u frames",
                                      b->phases[i].frames),
                         a->phases[i].frames, b->phases[i].frames);
    }
    diff_count (pair, place, "repeat", a->repeat, b->repeat);
    for (guint i = 0; i < shape->n_blocks; i++) {
        diff_count (pair, place, wf_shape_block_repeat_name (shape, i), a->block_repeat[i],
                    b->block_repeat[i]);
        diff_flag (pair, place,
                   shape->n_blocks > 1
                       ? wf_text ("gate-on %s", wf_shape_block_name (shape, i).text).text
                       : "gate-on",
                   a->gate_on[i], b->gate_on[i]);
    }
    diff_flag (pair, place, "vcom-hv", a->vcom_hv, b->vcom_hv);
    if (a->rate != b->rate &&
        !g_str_equal (rate_label (pair->a, index_a).text, rate_label (pair->b, index_b).text))
        wf_diff_add (pair->diff, place, "frame-rate %s -> %s", rate_label (pair->a, index_a).text,
                     rate_label (pair->b, index_b).text);
}

static void
diff_group (const Pair *pair, guint index_a, guint index_b)
{
    const WfLane *lane = lane_in (pair->a, pair->lane_a);
    const WfGroup *a = &wf_band_get_lut (pair->a, pair->lane_a)->groups[index_a];
    const WfGroup *b = &wf_band_get_lut (pair->b, pair->lane_b)->groups[index_b];

    if (!pair->a->set->controller->shares_timing)
        diff_timing (pair, lane->name, index_a, index_b);
    else if (pair->lane_a == 0)
        diff_timing (pair, _ ("all LUTs"), index_a, index_b);
    for (guint i = 0; i < lane->shape->n_phases; i++) {
        g_autofree char *place = NULL;

        if (a->phases[i].level == b->phases[i].level)
            continue;
        place = g_strdup_printf (_ ("%s, %s, group %u phase %c"), pair->place.text, lane->name,
                                 index_b, 'A' + i);
        wf_diff_add (pair->diff, place, _ ("level %s -> %s"),
                     wf_lane_level_text (lane, a->phases[i].level).text,
                     wf_lane_level_text (lane_in (pair->b, pair->lane_b), b->phases[i].level).text);
    }
}

static void
diff_lone_group (const Pair *pair, gboolean added, guint index)
{
    const WfBand *band = added ? pair->b : pair->a;
    const guint lane = added ? pair->lane_b : pair->lane_a;
    g_autofree char *summary = wf_group_summarise (band, lane, index, TRUE);
    g_autofree char *place = g_strdup_printf (_ ("%s, %s, group %u"), pair->place.text,
                                              lane_in (band, lane)->name, index);

    wf_diff_add (pair->diff, place, added ? _ ("added, %s") : _ ("removed, %s"), summary);
}

/* Where timing is shared, all LUTs must be lined up alike. */
static gboolean
groups_match (const Pair *pair, const WfGroup *a, const WfGroup *b)
{
    return pair->a->set->controller->shares_timing ? wf_group_same_timing (a, b)
                                                   : wf_group_equal (a, b);
}

/* One changed group is likelier than one removed and another added. */
enum {
    LONE_COST = 2,
    CHANGE_COST = 3,
};

static guint
pairing_cost (const Pair *pair, const WfGroup *a, const WfGroup *b)
{
    if (groups_match (pair, a, b))
        return 0;
    return wf_group_same_timing (a, b) ? 1 : CHANGE_COST;
}

/* Lines the groups up by least edit distance, so that each insertion is one change. */
static void
diff_lut (const Pair *pair)
{
    const WfLut *a = wf_band_get_lut (pair->a, pair->lane_a);
    const WfLut *b = wf_band_get_lut (pair->b, pair->lane_b);
    guint rest[WF_MAX_GROUPS + 1][WF_MAX_GROUPS + 1] = { { 0 } };

    for (guint i = a->n_groups + 1; i-- > 0;) {
        for (guint j = b->n_groups + 1; j-- > 0;) {
            if (i == a->n_groups || j == b->n_groups)
                rest[i][j] = LONE_COST * (a->n_groups - i + b->n_groups - j);
            else
                rest[i][j] =
                    MIN (pairing_cost (pair, &a->groups[i], &b->groups[j]) + rest[i + 1][j + 1],
                         LONE_COST + MIN (rest[i + 1][j], rest[i][j + 1]));
        }
    }
    for (guint i = 0, j = 0; i < a->n_groups || j < b->n_groups;) {
        if (i < a->n_groups && j < b->n_groups &&
            rest[i][j] == pairing_cost (pair, &a->groups[i], &b->groups[j]) + rest[i + 1][j + 1])
            diff_group (pair, i++, j++);
        else if (i < a->n_groups && rest[i][j] == LONE_COST + rest[i + 1][j])
            diff_lone_group (pair, FALSE, i++);
        else
            diff_lone_group (pair, TRUE, j++);
    }
}

static void
diff_luts (Pair *pair)
{
    for (pair->lane_a = 0; pair->lane_a < pair->a->mode->n_lanes; pair->lane_a++) {
        const WfLane *lane = lane_in (pair->a, pair->lane_a);
        const int twin = wf_mode_find_counterpart (pair->b->mode, lane);

        if (twin < 0 || lane_in (pair->b, twin)->shape != lane->shape)
            continue;
        pair->lane_b = twin;
        if (wf_band_get_index (pair->a) == 0 ||
            wf_band_get_lut (pair->a, pair->lane_a) == &pair->a->luts[pair->lane_a] ||
            wf_band_get_lut (pair->b, twin) == &pair->b->luts[twin])
            diff_lut (pair);
    }
}

static char *
raw_text (const WfRaw *raw)
{
    GString *text = g_string_new (raw == NULL ? _ ("not stated") : NULL);

    if (raw != NULL)
        wf_hex_append (text, raw->bytes, MIN (raw->length, 64), " ");
    if (raw != NULL && raw->length > 64)
        g_string_append_printf (text, _ (" ... (%u bytes)"), raw->length);
    return g_string_free (text, FALSE);
}

/* A register that both sides set differently may change anything. */
static void
diff_register (const Pair *pair, WfRawKind kind, guint opcode)
{
    const WfRaw *a = wf_band_find_raw (pair->a, kind, opcode);
    const WfRaw *b = wf_band_find_raw (pair->b, kind, opcode);
    g_autofree char *from = NULL;
    g_autofree char *to = NULL;

    if (a == b || (a != NULL && b != NULL && a->length == b->length &&
                   (a->length == 0 || memcmp (a->bytes, b->bytes, a->length) == 0)))
        return;
    from = raw_text (a);
    to = raw_text (b);
    wf_diff_add (pair->diff, pair->place.text,
                 kind == WF_RAW_BYTES ? _ ("register 0x%02X: %s -> %s")
                                      : _ ("spare bits of register 0x%02X: %s -> %s"),
                 opcode, from, to);
    pair->diff->plays_differently |= kind == WF_RAW_BYTES && a != NULL && b != NULL;
}

static WfText
impulse_text (const WfTimeline *timeline, guint lane)
{
    const WfImpulse impulse = wf_timeline_impulse (timeline, lane, timeline->frames);

    return impulse.known ? wf_signed_real_text (impulse.volt_frames, 1) : wf_text ("?");
}

static WfText
duration_text (const WfTimeline *timeline)
{
    return timeline->clock.known
               ? wf_real_text (wf_clock_time (&timeline->clock, (double) timeline->frames), 1)
               : wf_text ("?");
}

static void
describe_effect (const Pair *pair)
{
    g_autoptr (WfTimeline) a = wf_timeline_new (pair->a);
    g_autoptr (WfTimeline) b = wf_timeline_new (pair->b);
    GString *text = pair->diff->text;
    gboolean balance_changed = FALSE;

    if (g_str_equal (duration_text (a).text, duration_text (b).text))
        g_string_append_printf (text, _ ("  duration stays %s ms\n"), duration_text (a).text);
    else
        g_string_append_printf (text, _ ("  duration %s -> %s ms\n"), duration_text (a).text,
                                duration_text (b).text);
    for (guint lane = 0; lane < pair->a->mode->n_lanes; lane++) {
        const WfLane *described = lane_in (pair->a, lane);
        const int twin = wf_mode_find_counterpart (pair->b->mode, described);

        if (described->role != WF_LUT_SOURCE || twin < 0 ||
            g_str_equal (impulse_text (a, lane).text, impulse_text (b, twin).text))
            continue;
        g_string_append_printf (text, _ ("  balance of %s %s -> %s volt-frames\n"), described->name,
                                impulse_text (a, lane).text, impulse_text (b, twin).text);
        balance_changed = TRUE;
    }
    if (!balance_changed)
        g_string_append (text, _ ("  balance stays as it is\n"));
}

void
wf_diff_bands (WfDiff *diff, const WfBand *a, const WfBand *b)
{
    const guint index_a = wf_band_get_index (a);
    const guint index_b = wf_band_get_index (b);
    const guint changes_before = diff->n_changes;
    g_autofree char *difference = wf_bands_find_play_difference (a, b);
    Pair pair = { diff, a, b,
                  index_a == index_b ? wf_text (_ ("band %u"), index_a)
                                     : wf_text (_ ("band %u against %u"), index_a, index_b) };

    if (g_strcmp0 (a->mode->name, b->mode->name) != 0 && a->mode->name != NULL &&
        b->mode->name != NULL)
        wf_diff_add (diff, pair.place.text, "mode %s -> %s", a->mode->name, b->mode->name);
    diff_settings (&pair);
    diff_luts (&pair);
    for (guint opcode = 0; a->registers->len + b->registers->len > 0 && opcode <= G_MAXUINT8;
         opcode++) {
        diff_register (&pair, WF_RAW_BYTES, opcode);
        diff_register (&pair, WF_RAW_SPARE_BITS, opcode);
    }
    if (difference != NULL &&
        (diff->n_changes == changes_before || a->set->controller != b->set->controller))
        wf_diff_add (diff, pair.place.text, "%s", difference);
    if (difference != NULL && diff->n_changes > changes_before && a->mode->n_lanes > 0 &&
        b->mode->n_lanes > 0)
        describe_effect (&pair);
}
