/* What a table's name says of its role. In "bw", b is black. */
#include "sources/scan.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *word;
    const char *lane;
    gboolean is_weak; /* a letter or a colour, which names of panels and pictures have too */
} Alias;

/* clang-format off */
static const Alias aliases[] = {
    { "vcom", "vcom" }, { "vcom0", "vcom" }, { "vcomdc", "vcom" }, { "c", "vcom", TRUE },
    { "ww", "ww" }, { "bw", "kw" }, { "kw", "kw" }, { "wb", "wk" }, { "wk", "wk" },
    { "bb", "kk" }, { "kk", "kk" }, { "w2w", "ww" }, { "b2w", "kw" }, { "k2w", "kw" },
    { "w2b", "wk" }, { "w2k", "wk" }, { "b2b", "kk" }, { "k2k", "kk" },
    { "bd", "border" }, { "border", "border", TRUE }, { "xon", "xon" },
    { "r", "red", TRUE }, { "red", "red", TRUE }, { "w", "white", TRUE }, { "white", "white", TRUE },
    { "b", "black", TRUE }, { "k", "black", TRUE }, { "black", "black", TRUE },
    { "g1", "gray1", TRUE }, { "g2", "gray2", TRUE }, { "gray1", "gray1", TRUE }, { "gray2", "gray2", TRUE },
    { "red0", "red0", TRUE }, { "red1", "red1", TRUE }, { "red2", "red2", TRUE }, { "red3", "red3", TRUE },
};

static const char *const phrases[][2] = {
    { "white to white", "ww" }, { "black to white", "kw" }, { "white to black", "wk" }, { "black to black", "kk" },
};

static const char *const waveform_words[] = { "lut", "luts", "wf", "ws", "waveform", "waveforms", "wave", NULL };
static const char *const sequence_words[] = { "init", "seq", "sequence", "code", "cmd", "cmds", "commands", "start", NULL };
/* clang-format on */

/* Splits at punctuation, where a capital follows a small letter, and after a leading "lut". */
static GStrv
split_words (const char *name)
{
    g_autoptr (GString) spaced = g_string_new (NULL);
    gsize start = 0;

    for (const char *at = name; *at != '\0'; at++) {
        if (!g_ascii_isalnum (*at) ||
            (at > name && g_ascii_isupper (*at) && g_ascii_islower (at[-1])) ||
            (g_str_equal (spaced->str + start, "lut") && !g_str_equal (at, "s") &&
             !g_str_equal (at, "S")))
            start = g_string_append_c (spaced, ' ')->len;
        if (g_ascii_isalnum (*at))
            g_string_append_c (spaced, g_ascii_tolower (*at));
    }
    for (guint i = 0; strstr (spaced->str, " to ") != NULL && i < G_N_ELEMENTS (phrases); i++)
        g_string_replace (spaced, phrases[i][0], phrases[i][1], 0);
    return g_strsplit (spaced->str, " ", -1);
}

/* Digits after a role, as in "ww1", tell one set from another: `rest` keeps them. */
static const Alias *
find_alias (const char *word, const char **rest)
{
    const gsize letters = strcspn (word, "0123456789");
    const Alias *found = NULL;

    for (guint i = 0; i < G_N_ELEMENTS (aliases); i++) {
        if (*word != *aliases[i].word)
            continue;
        if (g_str_equal (word, aliases[i].word)) {
            *rest = "";
            return &aliases[i];
        }
        if (strlen (aliases[i].word) == letters && strncmp (word, aliases[i].word, letters) == 0 &&
            word[letters + strspn (word + letters, "0123456789")] == '\0') {
            *rest = word + letters;
            found = &aliases[i];
        }
    }
    return found;
}

/* "r20" or "0x20" anywhere; a bare "20" only right after "lut". */
static int
read_opcode (const char *word, const char *previous)
{
    const gsize prefix = *word == 'r' ? 1 : g_str_has_prefix (word, "0x") ? 2 : 0;
    const char *digits = word + prefix;
    int opcode;

    if (!g_ascii_isdigit (digits[0]) || !g_ascii_isdigit (digits[1]) ||
        (digits[2] != '\0' && !g_str_equal (digits + 2, "h")) ||
        (prefix == 0 && !g_str_equal (previous, "lut")))
        return WF_NO_OPCODE;
    opcode = (int) strtol (digits, NULL, 16);
    return wf_find_lut_register (NULL, opcode, NULL) != NULL ? opcode : WF_NO_OPCODE;
}

static void
take_lane (WfNameReading *reading, const char *lane)
{
    reading->is_ambiguous |= reading->lane != NULL && !g_str_equal (reading->lane, lane);
    reading->lane = lane;
}

/* Returns what the word leaves for the stem. */
static const char *
read_word (WfNameReading *reading, const char *word, const char *previous, gboolean takes_weak)
{
    const int opcode = read_opcode (word, previous);
    const char *rest = "";
    const Alias *alias = opcode == WF_NO_OPCODE ? find_alias (word, &rest) : NULL;

    if (opcode != WF_NO_OPCODE) {
        reading->opcode = opcode;
        return "";
    }
    if (alias != NULL && (!alias->is_weak || takes_weak)) {
        take_lane (reading, alias->lane);
        return rest;
    }
    if (g_strv_contains (waveform_words, word) || g_strv_contains (sequence_words, word) ||
        (g_str_equal (word, "dc") && g_str_has_prefix (previous, "vcom")))
        return "";
    return word;
}

WfNameReading
wf_read_name (const char *name)
{
    g_auto (GStrv) words = split_words (name);
    WfNameReading reading = { .opcode = WF_NO_OPCODE };
    GString *stem = g_string_new (NULL);
    gboolean has_strong = FALSE;
    const char *previous = "";

    for (char **word = words; *word != NULL; word++) {
        const char *rest;
        const Alias *alias = find_alias (*word, &rest);

        has_strong |= alias != NULL && !alias->is_weak;
        reading.is_waveform |= g_strv_contains (waveform_words, *word);
        reading.is_sequence |= g_strv_contains (sequence_words, *word);
    }
    for (char **word = words; *word != NULL; word++) {
        const char *kept =
            read_word (&reading, *word, previous,
                       !has_strong && (reading.is_waveform || strchr (name, '.') != NULL));

        if (*kept != '\0')
            g_string_append_c (g_string_append (stem, kept), ' ');
        if (**word != '\0')
            previous = *word;
    }
    reading.is_ambiguous |= reading.lane != NULL && reading.opcode != WF_NO_OPCODE &&
                            wf_find_lut_register (NULL, reading.opcode, reading.lane) == NULL;
    reading.stem = g_string_free (stem, FALSE);
    return reading;
}
