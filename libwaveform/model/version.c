#include "waveform/base.h"

const char *
wf_get_version (void)
{
    return WAVEFORM_VERSION;
}
