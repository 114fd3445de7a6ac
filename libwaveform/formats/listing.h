/* The register listing: `# comments`, `key = value` lines, then `OPCODE: bytes` in hex. */
#pragma once

#include "controllers/registers.h"

void wf_listing_append_command (GString *text, guint opcode, GBytes *payload);

/* The last write to one register. */
GBytes *wf_listing_find_register (GBytes *content, guint opcode, GError **error);
gboolean wf_listing_writes_only (GBytes *content, guint opcode);

/* What a command is for: its LUT's name in the band's mode, or else the register's. */
const char *wf_command_get_name (const WfCommand *command, const WfBand *band);

/* For a chip with several modes, where nothing else says which. */
const WfMode *wf_commands_deduce_mode (const GArray *commands, const WfController *controller,
                                       WfFindings *findings, GError **error);

/* Fails unless the set has a band to write as registers. */
gboolean wf_set_require_band (const WfSet *set, GError **error);
