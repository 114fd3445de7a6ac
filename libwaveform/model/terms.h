/* Words that options, files and JSON hold in English, and that reports show in translation. */
#pragma once

#include <glib.h>

#ifndef NC_
#include <glib/gi18n-lib.h>
#endif

static inline const char *
wf_term (const char *word)
{
    G_GNUC_UNUSED static const char *const terms[] = {
        /* Translators: this and the next three say how well a fact about a chip is known. */
        NC_ ("term", "real-data"),
        NC_ ("term", "datasheet"),
        NC_ ("term", "inferred"),
        NC_ ("term", "unknown"),
        /* Translators: this and the next three are the facts; an image is that of a chip's OTP. */
        NC_ ("term", "luts"),
        NC_ ("term", "image"),
        NC_ ("term", "rates"),
        NC_ ("term", "voltages"),
        NC_ ("term", "black"),
        NC_ ("term", "dark-grey"),
        NC_ ("term", "light-grey"),
        NC_ ("term", "white"),
        NC_ ("term", "red"),
        NC_ ("term", "yellow"),
        NC_ ("term", "green"),
        NC_ ("term", "blue"),
        NC_ ("term", "orange"),
        /* Translators: this and the next three are optical figures of a panel's sheet. */
        NC_ ("term", "contrast"),
        NC_ ("term", "white to black"),
        /* xgettext:no-c-format */
        NC_ ("term", "reflectance %"),
        NC_ ("term", "ghosting"),
        /* Translators: the name of the simulated dev-kit. */
        NC_ ("term", "virtual kit"),
    };

    return g_dpgettext2 (GETTEXT_PACKAGE, "term", word);
}
