/* The one codec: a layout is a list of bit fields, each tied to a value in a band. */
#pragma once

#include "model/model.h"

/* Some bits of one byte, and what they hold. */
typedef struct {
    WfFieldKind kind;
    guint8 lane; /* or WF_ALL_LANES */
    guint8 group;
    guint8 index; /* of the phase or block */
    WfSettingId setting;
    guint8 first_bit;

    guint8 opcode;
    guint32 offset; /* in the register, or the address in the image */
    guint8 shift;
    guint8 width;
    gboolean shared;
    guint8 fixed;
} WfField;

typedef void (*WfFieldFunc) (const WfField *field, gpointer data);

static inline guint8
wf_field_mask (const WfField *field)
{
    return (guint8) (((1U << field->width) - 1) << field->shift);
}

static inline guint
wf_field_extract (const WfField *field, guint8 byte)
{
    return (guint) (byte & wf_field_mask (field)) >> field->shift;
}

void wf_walk_registers (const WfBand *band, WfFieldFunc func, gpointer data);
void wf_walk_register (const WfBand *band, guint opcode, WfFieldFunc func, gpointer data);
void wf_walk_image (const WfBand *band, guint slot, WfFieldFunc func, gpointer data);

/* The field's bits, as the chip stores them. */
guint wf_field_get (const WfField *field, const WfBand *band);
void wf_field_put (const WfField *field, WfBand *band, guint bits);

/* After the last wf_field_put(): drops what is only padding, and finds the band's rate. */
void wf_band_tidy (WfBand *band);

/* Which settings and LUTs a layout has room for, one bit each. */
typedef struct {
    guint32 settings;
    guint32 lanes;
} WfCoverage;

/* A WfFieldFunc. */
void wf_coverage_add (const WfField *field, gpointer coverage);

/* Lists what the band states and the layout cannot hold. */
void wf_coverage_list_missing (WfCoverage coverage, const WfBand *band, GString *list);
