/* Text in the user's language, and numbers as the user writes them. It needs no display. */
#pragma once

#include <waveform-internal.h>

/* Each translates a name that files and the library keep in English. */
const char *editor_translate_colour (const char *name);
const char *editor_translate_pattern (const char *name);
const char *editor_translate_sample (const char *name);

/* Adds to a list in running text, such as "black, white". */
void editor_list_append (GString *list, const char *item);
/* Adds to a row of facts that each stand alone, such as "Band 2 · 23 °C". */
void editor_facts_append (GString *facts, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Such as "12 < T ≤ 17 °C". */
char *editor_describe_range (const WfBand *band);

/* A typed number as the library reads it. It may have a decimal comma, or the wide digits and
 * signs of an input method. */
char *editor_plain_number (const char *typed);
/* The same for a list. Semicolons part it. So do commas, unless they can be decimal marks: in a
 * list of `fractions` that has a semicolon, or has no decimal point in a locale that uses none. */
char *editor_plain_list (const char *typed, gboolean fractions);
/* What parts a list that is offered to the user. */
const char *editor_list_separator (void);
