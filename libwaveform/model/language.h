/* The catalogue of translations, and text that must stay out of it. */
#pragma once

#include <glib.h>
#include <locale.h>

/* Tells gettext where the catalogues are. It opens none until a message needs one. */
void wf_language_bind (void);

/* While a g_auto (WfEnglish) lives, the calling thread translates nothing. For the text of a file,
 * where it comes from code that also speaks to people. */
typedef locale_t WfEnglish;

WfEnglish wf_english_begin (void);
void wf_english_end (WfEnglish earlier);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC (WfEnglish, wf_english_end, (locale_t) 0)
