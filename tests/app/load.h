#pragma once

#include "document/document.h"

/* Takes `options`, which may be NULL. */
static inline gboolean
load_document (EditorDocument *document, const char *path, WfReadOptions *options)
{
    g_auto (EditorReading) reading = { .options = options };

    if (!editor_reading_load (&reading, path, NULL))
        return FALSE;
    editor_document_open (document, path, &reading);
    return TRUE;
}
