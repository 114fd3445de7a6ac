/* Laying out a register's bytes as labelled rows. */
#include "controllers/labels.h"
#include "formats/export.h"
#include "model/language.h"

#include <string.h>

#define MAX_ROW 16

/* Neighbouring bytes with equal rows share a line. */
typedef enum {
    ROW_RAW,
    ROW_SETTING,
    ROW_GROUP,
    ROW_TIMING,
    ROW_LEVELS,
    ROW_PHASE_LEVELS,
    ROW_RATES,
    ROW_GATE_FLAGS,
    ROW_VCOM_HV_FLAGS,
} RowKind;

typedef struct {
    RowKind kind;
    guint lane;
    guint index; /* the group; or the byte, for a setting */
} Row;

typedef struct {
    const WfBand *band;
    Row *rows; /* for each byte */
    gsize length;
    guint offset; /* being labelled */
    GString *label;
} Layout;

static Row
row_of (const WfField *field, const WfBand *band)
{
    switch (field->kind) {
    case WF_FIELD_SETTING:
        return (Row){ ROW_SETTING, 0, field->offset };
    case WF_FIELD_RATE:
        return field->lane == WF_ALL_LANES ? (Row){ ROW_RATES, 0, 0 }
                                           : (Row){ ROW_GROUP, field->lane, field->group };
    case WF_FIELD_GATE_ON:
        return (Row){ ROW_GATE_FLAGS, 0, 0 };
    case WF_FIELD_VCOM_HV:
        return (Row){ ROW_VCOM_HV_FLAGS, 0, 0 };
    default:
        if (field->lane == WF_ALL_LANES)
            return (Row){ ROW_TIMING, 0, field->group };
        if (band->set->controller->shares_timing && band->mode->lanes[0].shape->plays_once)
            return (Row){ ROW_PHASE_LEVELS, 0, field->group };
        if (band->set->controller->shares_timing)
            return (Row){ ROW_LEVELS, field->lane, 0 };
        return (Row){ ROW_GROUP, field->lane, field->group };
    }
}

static void
assign_row (const WfField *field, gpointer data)
{
    Layout *layout = data;

    if (field->offset < layout->length)
        layout->rows[field->offset] = row_of (field, layout->band);
}

static void
label_setting (const WfField *field, gpointer data)
{
    Layout *layout = data;

    if (field->offset == layout->offset && field->kind == WF_FIELD_SETTING)
        g_string_append_printf (layout->label, "%s%s %s", layout->label->len > 0 ? ", " : "",
                                wf_field_name (field, layout->band).text,
                                wf_field_value_text (field, layout->band).text);
}

static void
label_row (Layout *layout, guint opcode, Row row)
{
    const WfBand *band = layout->band;
    g_autofree char *summary = NULL;

    g_string_truncate (layout->label, 0);
    switch (row.kind) {
    case ROW_SETTING:
        wf_walk_register (band, opcode, label_setting, layout);
        break;
    case ROW_GROUP:
    case ROW_TIMING:
        summary = wf_group_summarise (band, row.lane, row.index, row.kind == ROW_GROUP);
        g_string_printf (layout->label, "%s%sgroup %u: %s",
                         row.kind == ROW_GROUP ? band->mode->lanes[row.lane].name : "",
                         row.kind == ROW_GROUP ? ", " : "", row.index, summary);
        break;
    case ROW_LEVELS:
        g_string_printf (layout->label, "%s, %s: levels of each group",
                         band->mode->lanes[row.lane].name, band->mode->lanes[row.lane].label);
        break;
    case ROW_PHASE_LEVELS:
        g_string_printf (layout->label, "group %u: levels of all LUTs, a byte for each phase",
                         row.index);
        break;
    case ROW_RATES:
        g_string_assign (layout->label, "frame-rate code of each group");
        break;
    case ROW_GATE_FLAGS:
        g_string_assign (layout->label, "gate-on bits");
        break;
    case ROW_VCOM_HV_FLAGS:
        g_string_assign (layout->label, "vcom-hv bits");
        break;
    default:
        break;
    }
}

static gboolean
rows_equal (Row a, Row b)
{
    return a.kind == b.kind && a.lane == b.lane && a.index == b.index;
}

const WfRowStyle wf_c_rows = { "   ", " 0x", ",", "", " /* ", " */" };

void
wf_append_rows (GString *out, const WfRowStyle *style, const WfCommand *command, const WfBand *band)
{
    G_GNUC_UNUSED g_auto (WfEnglish) english = wf_english_begin ();
    g_autoptr (GString) label = g_string_new (NULL);
    Layout layout = { .band = band, .label = label };
    const guint8 *bytes = wf_bytes_data (command->payload, &layout.length);
    g_autofree Row *rows = g_new0 (Row, layout.length);

    layout.rows = rows;
    if (command->described != NULL)
        wf_walk_register (band, command->opcode, assign_row, &layout);
    for (guint end = 0; layout.offset < layout.length; layout.offset = end) {
        g_string_append (out, style->start);
        for (; end < layout.length && end - layout.offset < MAX_ROW &&
               rows_equal (rows[end], rows[layout.offset]);
             end++)
            g_string_append_printf (out, "%s%02X%s", style->before_byte, bytes[end],
                                    style->after_byte);
        g_string_append (out, style->end);
        label_row (&layout, command->opcode, rows[layout.offset]);
        if (label->len > 0)
            g_string_append_printf (out, "%s%s%s", style->before_label, label->str,
                                    style->after_label);
        g_string_append_c (out, '\n');
    }
}
