/* The parts of the C header's writer. */
#pragma once

#include "formats/listing.h"

/* Appends the initialisers of a register's array, a group to a row, each row with a comment. */
void wf_c_append_rows (GString *out, const WfCommand *command, const WfBand *band);
