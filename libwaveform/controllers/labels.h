/* Saying in words what fields hold. */
#pragma once

#include "controllers/fields.h"

/* A group in one line, such as "2 x (vdh 23, vdl 23)". Without `with_levels`, only its timing. */
char *wf_group_summarise (const WfBand *band, guint lane, guint group, gboolean with_levels);

/* The field's name within its group, such as "phase A frames"; or its setting's name. */
WfText wf_field_name (const WfField *field, const WfBand *band);

/* What the field holds, in the units of the XML. */
WfText wf_field_value_text (const WfField *field, const WfBand *band);
