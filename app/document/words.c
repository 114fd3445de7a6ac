#include "document/words.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>
#include <waveform-bridge-internal.h>

/* Only for xgettext. */
G_GNUC_UNUSED static const char *const known_names[] = {
    NC_ ("colour", "black"),
    NC_ ("colour", "dark-grey"),
    NC_ ("colour", "light-grey"),
    NC_ ("colour", "white"),
    NC_ ("colour", "red"),
    NC_ ("colour", "yellow"),
    NC_ ("colour", "green"),
    NC_ ("colour", "blue"),
    NC_ ("colour", "orange"),
    /* Translators: a test picture that shows what each colour leaves behind in each other. */
    NC_ ("pattern", "ghosting"),
    NC_ ("pattern", "greys"),
    NC_ ("pattern", "checkerboard"),
    NC_ ("sample", "Black, white and red"),
    NC_ ("sample", "Fast partial refresh"),
    NC_ ("sample", "Fast refresh"),
    NC_ ("sample", "Four greys"),
    NC_ ("sample", "Full refresh"),
    NC_ ("sample", "Normal refresh"),
};

const char *
editor_translate_colour (const char *name)
{
    return g_dpgettext2 (NULL, "colour", name);
}

const char *
editor_translate_pattern (const char *name)
{
    return g_dpgettext2 (NULL, wf_pixel_find (name) >= 0 ? "colour" : "pattern", name);
}

const char *
editor_translate_sample (const char *name)
{
    return g_dpgettext2 (NULL, "sample", name);
}

void
editor_list_append (GString *list, const char *item)
{
    if (list->len > 0)
        g_string_append (list, C_ ("between the items of a list", ", "));
    g_string_append (list, item);
}

void
editor_facts_append (GString *facts, const char *format, ...)
{
    va_list arguments;

    if (facts->len > 0)
        g_string_append (facts, " · ");
    va_start (arguments, format);
    g_string_append_vprintf (facts, format, arguments);
    va_end (arguments);
}

char *
editor_describe_range (const WfBand *band)
{
    g_autofree char *plain = wf_band_describe_range (band);
    g_autoptr (GString) formula = g_string_new (plain);
    int coldest;
    int hottest;

    wf_band_get_range (band, &coldest, &hottest);
    if (coldest > hottest)
        return g_strdup (C_ ("temperature range", "Never chosen"));
    if (coldest == G_MININT && hottest == G_MAXINT)
        return g_strdup (_ ("Any temperature"));
    if (strpbrk (plain, "<>") == NULL)
        return g_steal_pointer (&plain);
    g_string_replace (formula, "<=", "≤", 0);
    g_string_replace (formula, ">=", "≥", 0);
    return g_strdup_printf (_ ("%s °C"), formula->str);
}

static char *
narrow (const char *typed)
{
    g_autofree char *normal = g_utf8_normalize (typed, -1, G_NORMALIZE_NFKC);
    GString *text = g_string_new (normal);

    g_string_replace (text, "\u2212", "-", 0);
    g_string_replace (text, "\u3002", ".", 0);
    return g_strstrip (g_string_free (text, FALSE));
}

char *
editor_plain_number (const char *typed)
{
    return g_strdelimit (narrow (typed), ",", '.');
}

static gboolean
writes_decimal_comma (void)
{
    return g_str_equal (localeconv ()->decimal_point, ",");
}

char *
editor_plain_list (const char *typed, gboolean fractions)
{
    g_autofree char *text = narrow (typed);
    const gboolean has_point = g_regex_match_simple ("(?<!\\.)\\.(?!\\.)", text, 0, 0);
    g_auto (GStrv) items = NULL;

    if (fractions && (strchr (text, ';') != NULL || (writes_decimal_comma () && !has_point)))
        g_strdelimit (text, ",", '.');
    items = g_strsplit_set (text, ",;", -1);
    for (guint i = 0; items[i] != NULL; i++)
        g_strstrip (items[i]);
    return g_strjoinv (",", items);
}

const char *
editor_list_separator (void)
{
    return writes_decimal_comma () ? ";" : ",";
}
