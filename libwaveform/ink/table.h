/* A table of text cells, from CSV or CGATS. */
#pragma once

#include "common.h"

#define WF_SHEET_MAX_ROWS 32000U
#define WF_SHEET_MAX_COLUMNS 500U
#define WF_SHEET_MAX_ROW_SIZE (16 << 10)

typedef struct {
    guint line; /* 0 where the format does not tell */
    GStrv cells;
} WfRow;

typedef struct {
    guint line;
    GStrv headings; /* as by wf_fold() */
    GArray *rows;
} WfSheet;

WfSheet *wf_sheet_new (void);
void wf_sheet_free (WfSheet *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSheet, wf_sheet_free)

/* Finds the line of headings, and with it the separator. That line has, for each of the `needs`,
 * one of the names in it. `example` is such a line, for the error. */
WfSheet *wf_sheet_parse_csv (const char *text, const char *const *needs, const char *example,
                             GError **error);

/* Says what the limits are, and returns FALSE. */
gboolean wf_sheet_refuse_size (guint line, GError **error);

gboolean wf_text_is_cgats (const char *text);
WfSheet *wf_sheet_parse_cgats (const char *text, GError **error);

/* `names` are folded headings with spaces between, the best first. Gives -1 if none is there. */
int wf_sheet_find (const WfSheet *table, const char *names);

/* Fails if two columns have the heading that wf_sheet_find() would take. */
gboolean wf_sheet_require_single (const WfSheet *table, const char *names, GError **error);

/* Gives "" for a cell that is not there. */
const char *wf_sheet_get (const WfSheet *table, const WfRow *row, const char *names);

/* Leaves `value` alone if the cell is empty. */
gboolean wf_sheet_get_number (const WfSheet *table, const WfRow *row, const char *names,
                              const char *what, double least, double most, double *value,
                              GError **error);
