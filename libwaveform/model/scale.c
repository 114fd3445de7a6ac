#include "model/scale.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
run_holds (const WfScaleRun *run, gint64 code)
{
    return code >= run->first && code <= run->last &&
           (run->every == 0 || (code - run->first) % run->every == 0);
}

static const char *
find_word (const WfSetting *setting, guint code)
{
    for (const WfScaleWord *word = setting->words; word != NULL && word->word != NULL; word++) {
        if (word->code == code)
            return word->word;
    }
    return NULL;
}

WfCodeStatus
wf_setting_decode (const WfSetting *setting, guint code, int *value)
{
    for (guint i = 0; i < setting->n_runs; i++) {
        const WfScaleRun *run = &setting->runs[i];

        if (run_holds (run, code)) {
            *value = run->base + run->step * (int) code;
            return run->off_table ? WF_CODE_OFF_TABLE : WF_CODE_DOCUMENTED;
        }
    }
    if (code < setting->n_table && setting->table[code] != 0) {
        *value = setting->table[code];
        return WF_CODE_DOCUMENTED;
    }
    return find_word (setting, code) != NULL ? WF_CODE_WORD : WF_CODE_UNDEFINED;
}

gboolean
wf_setting_get_value (const WfSetting *setting, guint code, int *value)
{
    return wf_setting_decode (setting, code, value) >= WF_CODE_OFF_TABLE;
}

/* Returns the first code for `value` among the runs that are, or are not, off the table; or -1. */
static int
find_code (const WfSetting *setting, gint64 value, gboolean off_table)
{
    for (guint i = 0; i < setting->n_runs; i++) {
        const WfScaleRun *run = &setting->runs[i];
        const gint64 code = run->step == 0 ? run->first : (value - run->base) / run->step;

        if (run->off_table == off_table && run_holds (run, code) &&
            run->base + run->step * code == value)
            return (int) code;
    }
    for (guint code = 0; !off_table && value != 0 && code < setting->n_table; code++) {
        if (setting->table[code] == value)
            return (int) code;
    }
    return -1;
}

static int
find_word_code (const WfSetting *setting, const char *text)
{
    for (const WfScaleWord *word = setting->words; word != NULL && word->word != NULL; word++) {
        if (g_ascii_strcasecmp (word->word, text) == 0)
            return word->code;
    }
    return -1;
}

WfText
wf_setting_text (const WfSetting *setting, guint code)
{
    const char *word = find_word (setting, code);
    WfText name = wf_text ("%s", word != NULL ? word : "raw");
    int usual_code = word != NULL ? find_word_code (setting, word) : -1;
    int value;

    if (wf_setting_get_value (setting, code, &value)) {
        name = wf_unit_text (setting->unit, value);
        usual_code = find_code (setting, value, FALSE);
    }
    return usual_code == (int) code ? name : wf_text ("%s:0x%02X", name.text, code);
}

WfText
wf_setting_label (const WfSetting *setting, guint code)
{
    int value;

    if (!wf_setting_get_value (setting, code, &value))
        return wf_setting_text (setting, code);
    return wf_text ("%s%s", wf_unit_text (setting->unit, value).text,
                    wf_unit_suffix (setting->unit));
}

/* The documented value nearest to `millionths`, other than `excluded`; G_MININT if none. */
static int
nearest_value (const WfSetting *setting, gint64 millionths, int excluded, int side)
{
    const gint64 scale = wf_unit_millionths (setting->unit);
    gint64 best_distance = G_MAXINT64;
    int best = G_MININT;

    for (guint code = 0; code < 1U << setting->bits; code++) {
        int value;
        gint64 offset;

        if (wf_setting_decode (setting, code, &value) != WF_CODE_DOCUMENTED || value == excluded)
            continue;
        offset = value * scale - millionths;
        if (offset * side >= 0 && ABS (offset) < best_distance) {
            best_distance = ABS (offset);
            best = value;
        }
    }
    return best;
}

char *
wf_setting_describe_values (const WfSetting *setting)
{
    const gint64 far = (gint64) G_MAXINT * WF_MILLION;
    const int lowest = nearest_value (setting, -far, G_MININT, 0);
    const int highest = nearest_value (setting, far, G_MININT, 0);
    GString *text = g_string_new (NULL);

    if (lowest != G_MININT)
        /* Translators: a range, and its unit with a space before it. */
        g_string_printf (text, _ ("%s to %s%s"), wf_unit_text (setting->unit, lowest).text,
                         wf_unit_text (setting->unit, highest).text,
                         wf_unit_suffix (setting->unit));
    for (const WfScaleWord *word = setting->words; word != NULL && word->word != NULL; word++) {
        if (find_word_code (setting, word->word) == word->code)
            wf_list_append (text, word->word);
    }
    if (text->len == 0)
        /* Translators: keep "raw:", which is typed in files. */
        g_string_printf (text, _ ("raw:0x00 to raw:0x%02X"), (1U << setting->bits) - 1);
    return g_string_free (text, FALSE);
}

static char *
explain_lacking_value (const WfSetting *setting, const char *text, gint64 millionths)
{
    const gint64 scale = wf_unit_millionths (setting->unit);
    const int inferred =
        millionths % scale == 0 ? find_code (setting, millionths / scale, TRUE) : -1;
    g_autofree char *values = wf_setting_describe_values (setting);
    int below = nearest_value (setting, millionths, G_MININT, -1);
    int above = nearest_value (setting, millionths, G_MININT, 1);
    GString *message = g_string_new (NULL);

    /* Translators: a setting's name, a value and its unit; "; the nearest are" may follow. */
    g_string_printf (message, _ ("the chip has no %s of %s%s"), setting->name, text,
                     wf_unit_suffix (setting->unit));
    if (below == G_MININT)
        below = nearest_value (setting, millionths, above, 0);
    else if (above == G_MININT)
        above = nearest_value (setting, millionths, below, 0);
    if (below != G_MININT && above != G_MININT)
        g_string_append_printf (message, _ ("; the nearest are %s and %s"),
                                wf_unit_text (setting->unit, MIN (below, above)).text,
                                wf_unit_text (setting->unit, MAX (below, above)).text);
    g_string_append_printf (message, _ (" (it takes %s)"), values);
    if (inferred >= 0)
        g_string_append_printf (message, _ ("; to use a code that its datasheet omits, write %s"),
                                wf_setting_text (setting, inferred).text);
    return g_string_free (message, FALSE);
}

static char *
explain_bad_spelling (const WfSetting *setting, const char *text)
{
    g_autofree char *values = wf_setting_describe_values (setting);

    return g_strdup_printf (_ ("%s cannot be \"%s\"; it takes %s, written with a decimal point and "
                               "no unit"),
                            setting->name, text, values);
}

static gboolean
code_means (const WfSetting *setting, guint code, const char *name)
{
    const char *word = find_word (setting, code);
    gint64 millionths;
    int value;

    if (g_ascii_strcasecmp (name, "raw") == 0)
        return TRUE;
    if (word != NULL)
        return g_ascii_strcasecmp (name, word) == 0;
    return wf_setting_get_value (setting, code, &value) && wf_decimal_parse (name, &millionths) &&
           millionths == value * wf_unit_millionths (setting->unit);
}

static char *
parse_with_code (const WfSetting *setting, const char *text, const char *colon, guint *code)
{
    g_autofree char *name = g_strndup (text, colon - text);
    guint32 number;

    if (!wf_count_parse (colon + 1, &number) || number >= 1U << setting->bits)
        return g_strdup_printf (_ ("%s cannot be \"%s\"; its codes are 0x00 to 0x%02X"),
                                setting->name, text, (1U << setting->bits) - 1);
    if (!code_means (setting, number, name))
        return g_strdup_printf (_ ("code 0x%02X of %s is %s, not %s; write the value alone, as "
                                   "\"%s\""),
                                number, setting->name, wf_setting_label (setting, number).text,
                                name, name);
    *code = number;
    return NULL;
}

char *
wf_setting_parse (const WfSetting *setting, const char *text, guint *code)
{
    const gint64 scale = wf_unit_millionths (setting->unit);
    const char *colon = strchr (text, ':');
    int found = find_word_code (setting, text);
    gint64 millionths;

    if (colon != NULL)
        return parse_with_code (setting, text, colon, code);
    if (found < 0) {
        if (!wf_decimal_parse (text, &millionths))
            return explain_bad_spelling (setting, text);
        if (millionths % scale == 0)
            found = find_code (setting, millionths / scale, FALSE);
        if (found < 0)
            return explain_lacking_value (setting, text, millionths);
    }
    *code = found;
    return NULL;
}

GStrv
wf_setting_list_values (const WfSetting *setting)
{
    g_autoptr (GStrvBuilder) values = g_strv_builder_new ();
    const gint64 scale = wf_unit_millionths (setting->unit);

    for (int value = nearest_value (setting, G_MININT * scale, G_MININT, 1); value != G_MININT;
         value = nearest_value (setting, value * scale, value, 1))
        g_strv_builder_add (values, wf_unit_text (setting->unit, value).text);
    for (const WfScaleWord *word = setting->words; word != NULL && word->word != NULL; word++) {
        if (find_word_code (setting, word->word) == word->code)
            g_strv_builder_add (values, word->word);
    }
    return g_strv_builder_end (values);
}

int
wf_setting_nearest (const WfSetting *setting, int value)
{
    return nearest_value (setting, value * wf_unit_millionths (setting->unit), G_MININT, 0);
}
