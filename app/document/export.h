/* Writing the document in another format, or as a picture. */
#pragma once

#include "document/document.h"

#include <waveform-plot-internal.h>

typedef struct {
    const char *label; /* not yet translated */
    const char *ending;
    WfFormat format; /* WF_FORMAT_AUTO for a picture */
    gboolean one_band;
    WfPlotKind kind;
    WfPlotFormat picture;
} EditorExport;

/* NULL past the last. */
const EditorExport *editor_export_get_nth (guint index);

/* What the user should know first. With an error among them, the export is refused. */
WfFindings *editor_export_check (const EditorExport *export, EditorDocument *document);

/* A picture is drawn by `plot`, so that it shows what the window does. `notes` may be NULL. */
gboolean editor_export_write (const EditorExport *export, EditorDocument *document, WfPlot *plot,
                              const char *path, WfFindings *notes, GError **error);
