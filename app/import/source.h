/* What can be picked from a driver's source or pasted text. It needs no display. */
#pragma once

#include "document/document.h"

/* A set that the scan found, or a table that belongs to none. */
typedef struct {
    const char *name;
    guint line;
    const WfCandidate *candidate; /* NULL for such a table */
    GPtrArray *tables;
} EditorEntry;

/* What the user says of an entry. */
typedef struct {
    const WfController *controller;
    const char *mode;         /* NULL to leave it to the source */
    const char *const *roles; /* NULL, or for each table a LUT's name or NULL */
} EditorPick;

/* Whether a file is one to pick from, and not an image or a set. */
gboolean editor_scan_needs_picker (const WfScan *scan, const char *path);

/* The entries point into `scan`. */
GPtrArray *editor_scan_list_entries (const WfScan *scan);

/* Those that fit, which may be none. */
GPtrArray *editor_entry_list_controllers (const EditorEntry *entry, const WfScan *scan);
/* Those in which the entry makes a set; all of them, if it makes none. */
GPtrArray *editor_entry_list_modes (const EditorEntry *entry, const WfScan *scan,
                                    const WfController *controller);

/* They give the same set from the scan and from its file. */
WfReadOptions *editor_entry_make_options (const EditorEntry *entry, EditorPick pick);
/* `findings` may be NULL. */
WfSet *editor_entry_assemble (const EditorEntry *entry, const WfScan *scan, EditorPick pick,
                              WfFindings *findings, GError **error);

/* The document's set with the entry as its selected LUT. NULL unless the entry is one payload of
 * that LUT, and the register then has exactly its bytes. */
WfSet *editor_entry_replace_lut (const EditorEntry *entry, const WfScan *scan,
                                 EditorDocument *document);
