#include "sweep.h"

#include "balance.h"
#include "readings.h"

#define MAX_AXES 2

static void
variant_clear (gpointer data)
{
    WfVariant *variant = data;

    wf_set_free (variant->set);
    g_free (variant->name);
    g_free (variant->values);
}

static WfVariant *
variant_at (const WfSweep *sweep, guint index)
{
    return &g_array_index (sweep->variants, WfVariant, index);
}

static gboolean
is_same_place (const WfSweepAxis *a, const WfSweepAxis *b)
{
    if (a->kind != b->kind || a->kind == WF_VARY_SETTING)
        return g_str_equal (a->name, b->name);
    return a->group == b->group && a->phase == b->phase &&
           (a->lut == b->lut || a->lut < 0 || b->lut < 0);
}

/* Gives the count of variants, or 0. */
static guint
parse_axes (GPtrArray *axes, const WfSet *set, guint band, const char *const *texts, GError **error)
{
    const gboolean shares =
        wf_band_get_limit (wf_set_get_band (set, band), 0, WF_LIMIT_SHARED_TIMING) != 0;
    guint64 count = 1;

    for (; *texts != NULL && axes->len <= MAX_AXES; texts++) {
        WfSweepAxis *axis = wf_sweep_axis_parse (set, band, *texts, error);

        if (axis == NULL)
            return 0;
        axis->lut = shares ? -1 : axis->lut;
        g_ptr_array_add (axes, axis);
        count *= axis->values->len;
    }
    if (axes->len < 1 || axes->len > MAX_AXES ||
        (axes->len == MAX_AXES && is_same_place (axes->pdata[0], axes->pdata[1])))
        return wf_ink_fail (error, WF_INK_ERROR_VALUE, 0,
                            _ ("a sweep varies one thing, or two different ones"));
    if (count > WF_MAX_VARIANTS)
        return wf_ink_fail (
            error, WF_INK_ERROR_VALUE, 0,
            _ ("that makes more than %u variants; take fewer values, or longer steps"),
            WF_MAX_VARIANTS);
    return (guint) count;
}

/* The last axis varies fastest. */
static gboolean
add_variant (WfSweep *sweep, const WfSet *set, const GPtrArray *axes, guint count, GError **error)
{
    const guint number = sweep->variants->len;
    const WfVariant blank = { wf_set_copy (set),
                              g_strdup_printf ("v%0*u", count < 100 ? 2 : 3, number + 1) };
    GString *values = g_string_new (NULL);
    gboolean applied = TRUE;
    gboolean retimed = FALSE;

    for (guint i = 0; applied && i < axes->len; i++) {
        const WfSweepAxis *axis = axes->pdata[i];
        const char *value;

        count /= axis->values->len;
        value = axis->values->pdata[number / count % axis->values->len];
        g_string_append_printf (values, "%s%s=%s", i > 0 ? " " : "", axis->name, value);
        applied = wf_sweep_axis_apply (axis, value, blank.set, sweep->band, error);
        retimed |= axis->kind != WF_VARY_SETTING;
    }
    if (retimed)
        wf_pad_luts (wf_set_get_band (blank.set, sweep->band),
                     wf_find_common_luts (set, sweep->band));
    g_array_append_val (sweep->variants, blank);
    variant_at (sweep, number)->values = g_string_free (values, FALSE);
    return applied;
}

static void
name_set (const WfVariant *variant)
{
    const char *own = wf_set_get_name (variant->set);
    g_autofree char *name =
        g_strdup_printf ("%s%s%s: %s", own != NULL ? own : "", own != NULL ? ", " : "",
                         variant->name, variant->values);

    wf_set_set_name (variant->set, name);
}

WfSweep *
wf_sweep_new (const WfSet *set, guint band, const char *const *axes, gboolean balance,
              GError **error)
{
    g_autoptr (GPtrArray) parsed =
        g_ptr_array_new_with_free_func ((GDestroyNotify) wf_sweep_axis_free);
    const guint count =
        wf_require_band (set, band, error) ? parse_axes (parsed, set, band, axes, error) : 0;
    g_autoptr (WfSweep) sweep = g_new (WfSweep, 1);

    *sweep = (WfSweep){ band, g_array_new (FALSE, FALSE, sizeof (WfVariant)) };
    g_array_set_clear_func (sweep->variants, variant_clear);
    for (guint i = 0; i < count; i++) {
        if (!add_variant (sweep, set, parsed, count, error) ||
            (balance && !wf_balance_band (variant_at (sweep, i)->set, band, NULL, error))) {
            g_prefix_error (error, "%s: ", variant_at (sweep, i)->values);
            return NULL;
        }
        name_set (variant_at (sweep, i));
    }
    return count > 0 ? g_steal_pointer (&sweep) : NULL;
}

void
wf_sweep_free (WfSweep *sweep)
{
    if (sweep != NULL)
        g_array_unref (sweep->variants);
    g_free (sweep);
}

guint
wf_sweep_get_length (const WfSweep *sweep)
{
    return sweep->variants->len;
}

const WfSet *
wf_sweep_get_set (const WfSweep *sweep, guint index)
{
    g_return_val_if_fail (index < sweep->variants->len, NULL);
    return variant_at (sweep, index)->set;
}

const char *
wf_sweep_get_name (const WfSweep *sweep, guint index)
{
    g_return_val_if_fail (index < sweep->variants->len, NULL);
    return variant_at (sweep, index)->name;
}

const char *
wf_sweep_get_values (const WfSweep *sweep, guint index)
{
    g_return_val_if_fail (index < sweep->variants->len, NULL);
    return variant_at (sweep, index)->values;
}

double
wf_sweep_get_duration (const WfSweep *sweep, guint index)
{
    double milliseconds = NAN;

    g_return_val_if_fail (index < sweep->variants->len, NAN);
    wf_band_get_duration (wf_set_get_band (variant_at (sweep, index)->set, sweep->band),
                          &milliseconds);
    return milliseconds;
}

gboolean
wf_sweep_is_balanced (const WfSweep *sweep, guint index)
{
    g_return_val_if_fail (index < sweep->variants->len, FALSE);
    return !wf_band_has_dc_warning (variant_at (sweep, index)->set, sweep->band);
}

GBytes *
wf_sweep_encode_readings (const WfSweep *sweep, const WfReadings *readings)
{
    g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);

    for (guint i = 0; i < sweep->variants->len; i++)
        g_hash_table_insert (values, variant_at (sweep, i)->name, variant_at (sweep, i)->values);
    return wf_readings_encode_with (readings, values);
}

WfTrialResult *
wf_sweep_run_trial (const WfSweep *sweep, WfBridge *bridge, WfTrial *trial, guint times,
                    GCancellable *cancellable, GError **error)
{
    g_autoptr (WfPattern) white = wf_pattern_new ("white", NULL);
    g_autoptr (WfPattern) bars = wf_pattern_new ("ghosting", NULL);
    g_autoptr (WfTrialResult) cleared = NULL;

    wf_trial_set_stock (trial, TRUE);
    wf_trial_set_band (trial, -1);
    wf_trial_set_pattern (trial, white);
    wf_trial_set_repeat (trial, 1);
    cleared = wf_bridge_run_trial (bridge, trial, cancellable, error);
    wf_trial_set_stock (trial, FALSE);
    wf_trial_set_band (trial, (int) sweep->band);
    wf_trial_set_pattern (trial, bars);
    wf_trial_set_repeat (trial, times);
    return cleared != NULL ? wf_bridge_run_trial (bridge, trial, cancellable, error) : NULL;
}
