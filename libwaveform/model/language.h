/* The catalogue of translations, and text that must stay out of it. */
#pragma once

#include <glib.h>
#include <locale.h>

/* Tells gettext where the catalogues are. It opens none until a message needs one. */
void wf_language_bind (void);

/* While a g_auto (WfEnglish) lives, the calling thread is in the C locale, and translates nothing.
 * For the text of a file, where it comes from code that also speaks to people. */
typedef locale_t WfEnglish;

static inline WfEnglish
wf_english_begin (void)
{
    const locale_t plain = newlocale (LC_ALL_MASK, "C", (locale_t) 0);

    /* GLib decides at its first message whether the process translates, so let it see the truth. */
    (void) g_dgettext (GETTEXT_PACKAGE, WAVEFORM_VERSION);
    return plain != (locale_t) 0 ? uselocale (plain) : (locale_t) 0;
}

static inline void
wf_english_end (WfEnglish earlier)
{
    freelocale (uselocale (earlier));
}

G_DEFINE_AUTO_CLEANUP_FREE_FUNC (WfEnglish, wf_english_end, (locale_t) 0)
