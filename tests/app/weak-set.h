/* The set that docs/ghosting.md starts from: one band with a weak negative rail, which ghosts. */
#pragma once

#include "support.h"

static inline void
write_weak_set (const char *path)
{
    g_autofree char *sample = test_source_path ("samples/gdem0122t61-partial.xml");
    g_autoptr (WfSet) whole = test_load (sample, NULL);
    g_autoptr (WfSet) set =
        wf_set_extract_band (whole, wf_set_pick_band (whole, 23 * WF_DEGREE, 0));

    g_assert_true (wf_band_set_setting_text (wf_set_get_band (set, 0), "vsl", "-12", NULL));
    g_assert_true (wf_set_save (set, path, WF_FORMAT_XML, NULL, NULL, NULL));
}

#define READINGS "from,to,L\nblack,black,20\nblack,white,66\nwhite,black,17\nwhite,white,67.5\n"
