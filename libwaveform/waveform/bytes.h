/* What each encoded byte means. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfByteMap:
 *
 * Encoded bytes, each tied to what it holds. It is valid until its set changes.
 */
typedef struct WfByteMap WfByteMap;

/** wf_byte_map_new_for_registers: Returns: (transfer full): the band's registers, end to end */
WF_API WfByteMap *wf_byte_map_new_for_registers (const WfBand *band);

/** wf_byte_map_new_for_image: Returns: (transfer full): the set's OTP or flash image */
WF_API WfByteMap *wf_byte_map_new_for_image (const WfSet *set, GError **error);
WF_API void wf_byte_map_free (WfByteMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfByteMap, wf_byte_map_free)

WF_API guint wf_byte_map_get_length (const WfByteMap *map);
WF_API guint8 wf_byte_map_get_value (const WfByteMap *map, guint index);

/** wf_byte_map_get_opcode: Returns: the byte's register, or -1 in an image */
WF_API int wf_byte_map_get_opcode (const WfByteMap *map, guint index);

/** wf_byte_map_get_offset: Returns: the byte's place in its register, or its address */
WF_API guint wf_byte_map_get_offset (const WfByteMap *map, guint index);

/**
 * wf_byte_map_describe:
 * @briefly: calls the bytes of unused groups only that, so that neighbours read alike
 *
 * Returns: (transfer full): such as "kw, group 1: phase A frames = 23"
 */
WF_API char *wf_byte_map_describe (const WfByteMap *map, guint index, gboolean briefly);

/**
 * wf_byte_map_locate:
 * @band: (out): the band that the byte belongs to, or -1
 * @lut: (out): its LUT; -1 if it has none, or serves all
 * @group: (out): its first group, or -1
 * @phase: (out): its phase; -1 if it has none, or several
 */
WF_API void wf_byte_map_locate (const WfByteMap *map, guint index, int *band, int *lut, int *group,
                                int *phase);

/**
 * wf_byte_map_holds:
 * @group: a group, or -1 for any
 * @phase: a phase, or -1 for any part of the group
 *
 * Returns: whether some bits of the byte belong to that part of @lut
 */
WF_API gboolean wf_byte_map_holds (const WfByteMap *map, guint index, guint lut, int group,
                                   int phase);

G_END_DECLS
