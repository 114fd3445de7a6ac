/* Errors, numbers and text, for every part of the library. */
#pragma once

#include "model/terms.h"
#include "waveform-ink.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define WF_INK_MAX_LUTS 16
#define WF_N_COLOURS (WF_PIXEL_ORANGE + 1)
#define WF_N_SHADES (WF_PIXEL_WHITE + 1)
#define WF_TWO_SHADES (1U << WF_PIXEL_BLACK | 1U << WF_PIXEL_WHITE)
#define WF_ALL_SHADES ((1U << WF_N_SHADES) - 1)

void wf_ink_error_set (GError **error, WfInkError code, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Sets the error, and is FALSE. A macro, so that analysers see the value. */
#define wf_ink_fail(...) (wf_ink_error_set (__VA_ARGS__), FALSE)

typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} WfNumber;

/* With exactly `decimals` places, whatever the locale. */
WfNumber wf_fixed (double value, int decimals);

/* To six significant digits, with no zeros at the end. */
WfNumber wf_brief (double value);

/* Takes a decimal point or a decimal comma, and any of the minus signs. */
gboolean wf_number_parse (const char *text, double *value);

GBytes *wf_ink_read_file (const char *path, GError **error);

/* UTF-8 with "\n" line ends, from whatever an editor or a spreadsheet saved. */
char *wf_ink_decode (GBytes *bytes, WfInkError code, GError **error);

/* Lower-case letters and digits alone, up to any bracket: "L* (D50)" is "l". */
char *wf_fold (const char *text);

/* From 0 to 1. */
double wf_reflectance (double lightness);

gboolean wf_require_band (const WfSet *set, guint band, GError **error);

/* A colour's name for a person. */
static inline const char *
wf_pixel_label (WfPixel pixel)
{
    return wf_term (wf_pixel_get_name (pixel));
}

static inline gboolean
wf_palette_has (WfPalette palette, guint colour)
{
    return (palette >> colour & 1) != 0;
}
