/* What differs between two sets. */
#include "analysis/diff.h"

#include "controllers/image.h"
#include "controllers/registers.h"
#include "waveform/analysis.h"

#include <glib/gi18n-lib.h>

/* Which band of one set meets which of the other at some temperature. Index 0 is "none". */
typedef gboolean Meetings[WF_MAX_BANDS + 1][WF_MAX_BANDS + 1];

void
wf_diff_add (WfDiff *diff, const char *place, const char *format, ...)
{
    va_list arguments;

    if (*place != '\0')
        g_string_append_printf (diff->text, "%s: ", place);
    va_start (arguments, format);
    g_string_append_vprintf (diff->text, format, arguments);
    va_end (arguments);
    g_string_append_c (diff->text, '\n');
    diff->n_changes++;
}

static void
find_meetings (const WfSet *a, const WfSet *b, Meetings meetings)
{
    const gboolean has_modes = wf_controller_has_display_modes (a->controller) &&
                               wf_controller_has_display_modes (b->controller);

    for (int mode = has_modes; mode <= 2 * has_modes; mode++) {
        for (int temperature = WF_COLDEST + 1; temperature <= WF_HOTTEST; temperature++)
            meetings[wf_set_pick_band (a, temperature, mode) + 1]
                    [wf_set_pick_band (b, temperature, mode) + 1] = TRUE;
    }
}

static gboolean
bands_play_alike (const WfBand *a, const WfBand *b)
{
    g_autofree char *difference = wf_bands_find_play_difference (a, b);

    return difference == NULL;
}

static gboolean
meetings_play_alike (const WfSet *a, const WfSet *b, Meetings meetings)
{
    for (guint i = 0; i <= a->bands->len; i++) {
        for (guint j = 0; j <= b->bands->len; j++) {
            if (meetings[i][j] && i + j > 0 &&
                (i == 0 || j == 0 ||
                 !bands_play_alike (wf_set_get_band (a, i - 1), wf_set_get_band (b, j - 1))))
                return FALSE;
        }
    }
    return TRUE;
}

static void
diff_by_index (WfDiff *diff, const WfSet *a, const WfSet *b)
{
    for (guint i = 0; i < a->bands->len; i++) {
        const WfBand *first = wf_set_get_band (a, i);
        const WfBand *second = wf_set_get_band (b, i);
        g_autofree char *from = wf_band_describe_range (first);
        g_autofree char *to = wf_band_describe_range (second);
        const WfText place = wf_text (_ ("band %u"), i);

        if (!g_str_equal (from, to))
            wf_diff_add (diff, place.text, _ ("range %s -> %s"), from, to);
        if (wf_band_get_slot (first) != wf_band_get_slot (second))
            wf_diff_add (diff, place.text, "slot %u -> %u", wf_band_get_slot (first),
                         wf_band_get_slot (second));
        wf_diff_bands (diff, first, second);
    }
}

static void
diff_by_temperature (WfDiff *diff, const WfSet *a, const WfSet *b, Meetings meetings)
{
    wf_diff_add (diff, "",
                 g_dngettext (GETTEXT_PACKAGE,
                              "%u -> %u band; those that serve one temperature are compared",
                              "%u -> %u bands; those that serve one temperature are compared",
                              b->bands->len),
                 a->bands->len, b->bands->len);
    for (guint i = 0; i <= a->bands->len; i++) {
        for (guint j = 0; j <= b->bands->len; j++) {
            if (!meetings[i][j] || i + j == 0)
                continue;
            if (i > 0 && j > 0)
                wf_diff_bands (diff, wf_set_get_band (a, i - 1), wf_set_get_band (b, j - 1));
            else
                wf_diff_add (diff, wf_text (_ ("band %u"), i + j - 1).text, "%s",
                             j == 0 ? _ ("it serves temperatures that the second set leaves out")
                                    : _ ("it serves temperatures that the first set leaves out"));
        }
    }
}

static void
diff_defaults (WfDiff *diff, const WfSet *a, const WfSet *b)
{
    const guint8 *first = wf_bytes_data (a->image.defaults, NULL);
    const guint8 *second = wf_bytes_data (b->image.defaults, NULL);

    for (const WfHeaderField *field = a->controller->image->defaults.fields; field->name != NULL;
         field++) {
        g_autoptr (GString) from = g_string_new (NULL);
        g_autoptr (GString) to = g_string_new (NULL);

        wf_hex_append (from, first + field->offset, field->length, " ");
        wf_hex_append (to, second + field->offset, field->length, " ");
        if (g_string_equal (from, to))
            continue;
        wf_diff_add (diff, "defaults", "%s %s -> %s", field->name, from->str, to->str);
        diff->plays_differently = TRUE;
    }
}

/* The image that `set` would make if it had the bands of `donor`. */
static GBytes *
encode_around (const WfSet *set, const WfSet *donor)
{
    g_autoptr (WfSet) hybrid = wf_set_copy (donor);
    g_autoptr (WfSet) copy = wf_set_copy (set);
    const WfImage own = hybrid->image;

    hybrid->image = copy->image;
    copy->image = own;
    return wf_image_encode (hybrid, NULL, NULL);
}

static void
diff_bytes (WfDiff *diff, const char *place, GBytes *a, GBytes *b)
{
    gsize size_a;
    gsize size_b;
    const guint8 *first = wf_bytes_data (a, &size_a);
    const guint8 *second = wf_bytes_data (b, &size_b);
    guint count = 0;
    gsize start = 0;

    if (size_a != size_b)
        wf_diff_add (diff, place, _ ("size %u -> %u bytes"), (guint) size_a, (guint) size_b);
    for (gsize at = MIN (size_a, size_b); at-- > 0;) {
        count += first[at] != second[at];
        start = first[at] != second[at] ? at : start;
    }
    if (count > 0)
        wf_diff_add (
            diff, place,
            g_dngettext (
                GETTEXT_PACKAGE, "%u byte outside the bands differs, at 0x%04X: %02X -> %02X",
                "%u bytes outside the bands differ, the first at 0x%04X: %02X -> %02X", count),
            count, (guint) start, first[start], second[start]);
}

static void
diff_images (WfDiff *diff, const WfSet *a, const WfSet *b)
{
    g_autoptr (GBytes) first = wf_image_encode (a, NULL, NULL);
    g_autoptr (GBytes) second = encode_around (b, a);
    const guint changes_before = diff->n_changes;

    if (a->image.defaults != NULL && b->image.defaults != NULL)
        diff_defaults (diff, a, b);
    if (a->image.bank != b->image.bank)
        wf_diff_add (diff, _ ("image"), "bank %u -> %u", a->image.bank, b->image.bank);
    else if (wf_set_get_variant (a) != wf_set_get_variant (b))
        wf_diff_add (diff, _ ("image"), "variant %s -> %s", wf_set_get_image_variant (a),
                     wf_set_get_image_variant (b));
    else if (first != NULL && second != NULL)
        diff_bytes (diff, _ ("image"), first, second);
    /* Where the map is not known, any byte may be a LUT's. */
    diff->plays_differently |= a->controller->image == NULL && diff->n_changes > changes_before;
}

static void
diff_companions (WfDiff *diff, const WfSet *a, const WfSet *b)
{
    GBytes *first = a->image.companion;
    GBytes *second = b->image.companion;

    if (first == second || (first != NULL && second != NULL && g_bytes_equal (first, second)))
        return;
    wf_diff_add (diff, _ ("image"), _ ("display-options differ"));
    diff->plays_differently |= a->image.stated && b->image.stated;
}

/* Catches what no line names, such as the rate codes of unused groups. */
static gboolean
registers_differ (const WfBand *a, const WfBand *b)
{
    g_autoptr (GArray) first = wf_band_encode_commands (a);
    g_autoptr (GArray) second = wf_band_encode_commands (b);

    for (guint i = 0; i < first->len; i++) {
        const WfCommand *here = &g_array_index (first, WfCommand, i);

        for (guint j = 0; here->described != NULL && here->described->kind == WF_REGISTER_TABLE &&
                          j < second->len;
             j++) {
            const WfCommand *there = &g_array_index (second, WfCommand, j);

            if (there->described == here->described &&
                !g_bytes_equal (here->payload, there->payload))
                return TRUE;
        }
    }
    return FALSE;
}

static void
diff_unplayed_bits (WfDiff *diff, const WfBand *a, const WfBand *b)
{
    if (diff->n_changes == 0 && registers_differ (a, b))
        wf_diff_add (diff, wf_text (_ ("band %u"), wf_band_get_index (a)).text,
                     _ ("bits of unused groups differ"));
}

static WfLikeness
conclude (WfDiff *diff, char **report)
{
    WfLikeness likeness = WF_LIKENESS_DIFFERENT;

    if (!diff->plays_differently)
        likeness = diff->n_changes > 0 ? WF_LIKENESS_PLAYS_SAME : WF_LIKENESS_SAME;
    if (likeness == WF_LIKENESS_PLAYS_SAME)
        g_string_append (diff->text, _ ("The sets differ in bytes but play the same.\n"));
    if (report != NULL)
        *report = g_string_free (diff->text, FALSE);
    else
        g_string_free (diff->text, TRUE);
    return likeness;
}

static WfDiff
begin (const WfSet *a, const WfSet *b)
{
    WfDiff diff = { g_string_new (NULL), 0, FALSE };

    if (a->controller != b->controller)
        wf_diff_add (&diff, "", "controller %s -> %s", a->controller->id, b->controller->id);
    return diff;
}

WfLikeness
wf_band_diff (const WfBand *a, const WfBand *b, char **report)
{
    WfDiff diff = begin (a->set, b->set);

    wf_diff_bands (&diff, a, b);
    diff_unplayed_bits (&diff, a, b);
    diff.plays_differently |= !bands_play_alike (a, b);
    return conclude (&diff, report);
}

WfLikeness
wf_set_diff (const WfSet *a, const WfSet *b, char **report)
{
    WfDiff diff = begin (a, b);
    Meetings meetings = { { FALSE } };

    find_meetings (a, b, meetings);
    diff.plays_differently = !meetings_play_alike (a, b, meetings);
    if (a->bands->len == b->bands->len)
        diff_by_index (&diff, a, b);
    else
        diff_by_temperature (&diff, a, b, meetings);
    if (a->controller == b->controller) {
        diff_images (&diff, a, b);
        diff_companions (&diff, a, b);
        for (guint i = 0; a->bands->len == b->bands->len && i < a->bands->len; i++)
            diff_unplayed_bits (&diff, wf_set_get_band (a, i), wf_set_get_band (b, i));
    }
    diff.plays_differently |= a->bands->len + b->bands->len == 0 && a->controller != b->controller;
    return conclude (&diff, report);
}
