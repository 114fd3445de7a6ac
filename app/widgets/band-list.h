/* The temperature bands, their boundaries, and which of them the chip picks. */
#pragma once

#include "widgets/view.h"

#define EDITOR_TYPE_BAND_LIST (editor_band_list_get_type ())
G_DECLARE_FINAL_TYPE (EditorBandList, editor_band_list, EDITOR, BAND_LIST, EditorView)

void editor_band_list_ask_temperature (EditorBandList *self);
