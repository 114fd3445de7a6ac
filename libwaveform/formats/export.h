/* What the exports as source code share.
 *
 * Two kinds of comment line let the importer read an export back whole. Each is KEY=VALUE words:
 * one for the set, and one for each band, with its temperatures and the array of each register. */
#pragma once

#include "formats/listing.h"

#define WF_SET_MARK "waveform-set:"
#define WF_BAND_MARK "waveform-band:"

typedef struct {
    const char *open;
    const char *margin; /* of the lines after the first; no mark starts so */
    const char *close;
    const char *close_line; /* for a comment of one line */
} WfCommentStyle;

typedef struct {
    const char *start, *before_byte, *after_byte, *end, *before_label, *after_label;
} WfRowStyle;

typedef struct {
    int up_to;
    int band;
} WfChoiceStep;

extern const WfCommentStyle wf_block_comment;
extern const WfRowStyle wf_c_rows;

char *wf_make_identifier (const char *name);
void wf_append_paragraph (GString *out, const char *margin, const char *text);

/* Appends a register's bytes, a group to a row, each row with a comment. */
void wf_append_rows (GString *out, const WfRowStyle *style, const WfCommand *command,
                     const WfBand *band);

/* The band's commands, less those that could program the chip. */
GArray *wf_export_commands (const WfBand *band, WfFindings *findings);
void wf_export_report_missing (const WfBand *band, WfFindings *findings);

/* Of WfChoiceStep, by rising temperature. The last step has no upper end. */
GArray *wf_export_choice (const WfSet *set, int display_mode);

void wf_export_heading (GString *out, const WfCommentStyle *style, const WfSet *set);
void wf_export_band_heading (GString *out, const WfCommentStyle *style, const WfBand *band);

/* Appends the band's heading and its mark. Returns the name of each command's array. */
GStrv wf_export_band (GString *out, const WfCommentStyle *style, const WfBand *band,
                      const GArray *commands, const char *name, gboolean in_capitals);
