/* The line under the plot. */
#include "widgets/plot-private.h"

static void
describe_place (GString *text, const WfBand *band, EditorPlace at)
{
    const char *lut = wf_band_get_lut_name (band, at.lut);

    if (at.phase >= 0)
        /* Translators: %s is the name of a LUT. */
        editor_facts_append (text, _ ("%s, group %d, phase %c"), lut, at.group, 'A' + at.phase);
    else if (at.group >= 0)
        /* Translators: %s is the name of a LUT. */
        editor_facts_append (text, _ ("%s, group %d"), lut, at.group);
    else
        editor_facts_append (text, "%s", lut);
}

static void
describe_selection (GString *text, EditorDocument *document)
{
    const EditorPlace at = editor_document_get_selection (document);
    const WfBand *band = editor_document_get_band (document);
    const WfGroup *group = editor_document_get_group (document);
    g_autofree char *level = NULL;
    guint frames;

    describe_place (text, band, at);
    if (at.phase < 0)
        return;
    level = editor_describe_level (band, at.lut, wf_group_get_level (group, at.phase));
    frames = wf_group_get_frames (group, at.phase);
    /* Translators: %s is a level, such as "vdh (+11 V)". */
    editor_facts_append (text, ngettext ("%s for %u frame", "%s for %u frames", frames), level,
                         frames);
}

static void
describe_drive (EditorPlotView *self, GString *text, guint lut, guint64 frame)
{
    int millivolts;
    const WfDriveFlags flags =
        wf_timeline_sample (self->timeline, lut, editor_plot_view_get_signal (self), frame,
                            frame + 1, &millivolts, &millivolts);

    if ((flags & WF_DRIVE_UNKNOWN) != 0)
        editor_facts_append (text, "%s", _ ("unknown voltage"));
    else if ((flags & WF_DRIVE_FLOATING) != 0)
        editor_facts_append (text, "%s", C_ ("output that is not driven", "floating"));
    else
        editor_facts_append (text, millivolts != 0 ? _ ("%+g V") : _ ("%g V"), millivolts / 1000.0);
}

static void
describe_pointer (EditorPlotView *self, GString *text, const WfBand *band)
{
    const guint64 frame = editor_plot_view_frame_at (self, self->pointer_x);
    const int lut = editor_plot_view_lut_at (self, self->pointer_y);

    if (wf_timeline_has_clock (self->timeline))
        editor_facts_append (text, _ ("%.1f ms"), wf_plot_x_to_time (self->plot, self->pointer_x));
    editor_facts_append (text, _ ("frame %lu"), (gulong) frame);
    if (lut < 0)
        return;
    if (!editor_lut_is_logic (band, lut))
        describe_drive (self, text, lut, frame);
    describe_place (text, band, editor_plot_view_hit_frame (self, lut, frame).place);
}

void
editor_plot_view_update_readout (EditorPlotView *self)
{
    EditorDocument *document = editor_view_get_document (self);
    const gboolean pointing = self->hovering &&
                              editor_plot_view_is_over_lanes (self, self->pointer_x) &&
                              self->pointer_y < gtk_widget_get_height (self->canvas) &&
                              !editor_plot_view_is_editing (self);
    g_autoptr (GString) text = g_string_new (NULL);

    if (document == NULL || self->timeline == NULL)
        return;
    if (pointing) {
        describe_pointer (self, text, editor_document_get_band (document));
        gtk_widget_set_margin_start (self->cursor, (int) self->pointer_x);
    } else {
        describe_selection (text, document);
    }
    gtk_widget_set_visible (self->cursor, pointing);
    editor_show_label (self->readout, text->str);
    gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas),
                                    GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text->str, -1);
}
