/* Rules on the registers that a set carries without interpreting them. */
#include "analysis/check.h"
#include "controllers/registers.h"

#include <glib/gi18n-lib.h>

static const WfRaw *
find_write (const WfBand *band, const WfRegisterBit *bit)
{
    const WfRaw *raw = bit->mask != 0 ? wf_band_find_raw (band, WF_RAW_BYTES, bit->opcode) : NULL;

    return raw != NULL && raw->length > bit->byte ? raw : NULL;
}

static WfWhere
where_is (const WfBand *band, const WfRaw *raw)
{
    WfWhere where = wf_band_where (band, -1, -1);

    where.line = raw->source.line;
    return where;
}

static void
check_lut_source (const WfBand *band, WfFindings *findings)
{
    const WfController *controller = band->set->controller;
    const WfRegisterBit *bit = &controller->ignores_luts;
    const WfRaw *raw = find_write (band, bit);

    if (raw != NULL && (raw->bytes[bit->byte] & bit->mask) == bit->value)
        wf_report (
            findings, WF_RULE_LUT_IGNORED, where_is (band, raw),
            _ ("with %02X in byte %u of register 0x%02X, the chip does not play these LUTs. %s"),
            raw->bytes[bit->byte], bit->byte, bit->opcode, _ (controller->load_advice));
}

static void
check_mode (const WfBand *band, WfFindings *findings)
{
    const WfController *controller = band->set->controller;
    const WfRegisterBit *bit = &controller->kw_mode_bit;
    const WfRaw *raw = find_write (band, bit);
    const WfMode *selected =
        raw != NULL ? &controller->modes[(raw->bytes[bit->byte] & bit->mask) == 0] : band->mode;

    if (selected != band->mode)
        wf_report (
            findings, WF_RULE_MODE_MISMATCH, where_is (band, raw),
            _ ("register 0x%02X selects mode %s, but the LUTs are for mode %s, so pixels get the "
               "wrong ones; change bit %d of it, or the set's mode"),
            bit->opcode, selected->name, band->mode->name, g_bit_nth_lsf (bit->mask, -1));
}

static void
find_reach (const WfField *field, gpointer reach)
{
    if (field->kind == WF_FIELD_FRAMES || field->kind == WF_FIELD_REPEAT)
        *(guint *) reach = MAX (*(guint *) reach, field->offset + 1);
}

/* A register can have room for more groups than the mode plays. */
static void
check_surplus_groups (const WfBand *band, const WfRaw *raw, WfFindings *findings)
{
    const guint shortest_group = 5;
    guint reach = 0;

    wf_walk_register (band, raw->at, find_reach, &reach);
    if (band->mode->name != NULL && reach > 0 && raw->length >= reach + shortest_group)
        wf_report (
            findings, WF_RULE_DEAD_GROUPS, where_is (band, raw),
            _ ("register 0x%02X holds groups from byte %u on, but mode %s stops there, so they "
               "never play; remove them, or check the mode"),
            raw->at, reach, band->mode->name);
}

void
wf_check_registers (const WfBand *band, WfFindings *findings)
{
    check_lut_source (band, findings);
    check_mode (band, findings);
    for (guint i = 0; i < band->registers->len; i++) {
        const WfRaw *raw = &g_array_index (band->registers, WfRaw, i);

        if (raw->kind == WF_RAW_SPARE_BITS)
            check_surplus_groups (band, raw, findings);
    }
}
