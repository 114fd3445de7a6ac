/* The selected band's name, rate, rails and VCOM. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_BAND_PAGE (editor_band_page_get_type ())
G_DECLARE_FINAL_TYPE (EditorBandPage, editor_band_page, EDITOR, BAND_PAGE, EditorView)
