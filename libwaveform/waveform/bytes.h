/* What each encoded byte means. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfByteMap:
 *
 * Encoded bytes, each tied to what it holds. Later changes to the set do not show in it.
 */
typedef struct WfByteMap WfByteMap;

/**
 * wf_byte_map_new_for_registers:
 * @band: a band
 *
 * Maps the band's registers, end to end.
 *
 * Returns: (transfer full): the byte map
 */
WF_API WfByteMap *wf_byte_map_new_for_registers (const WfBand *band);

/**
 * wf_byte_map_new_for_image:
 * @set: a set
 *
 * Maps the set's OTP or flash image.
 *
 * Returns: (transfer full): the byte map
 */
WF_API WfByteMap *wf_byte_map_new_for_image (const WfSet *set, GError **error);

/**
 * wf_byte_map_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_byte_map_free (WfByteMap *map);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfByteMap, wf_byte_map_free)

/**
 * wf_byte_map_get_length:
 *
 * Gives the count of bytes.
 *
 * Returns: the count
 */
WF_API guint wf_byte_map_get_length (const WfByteMap *map);

/**
 * wf_byte_map_get_value:
 * @index: counts from 0
 *
 * Gives the byte at @index.
 *
 * Returns: the value
 */
WF_API guint8 wf_byte_map_get_value (const WfByteMap *map, guint index);

/**
 * wf_byte_map_get_opcode:
 * @index: counts from 0
 *
 * Gives the byte's register, or -1 in an image.
 *
 * Returns: the opcode
 */
WF_API int wf_byte_map_get_opcode (const WfByteMap *map, guint index);

/**
 * wf_byte_map_get_offset:
 * @index: counts from 0
 *
 * Gives the byte's place in its register, or its address.
 *
 * Returns: the offset
 */
WF_API guint wf_byte_map_get_offset (const WfByteMap *map, guint index);

/**
 * wf_byte_map_describe:
 * @index: counts from 0
 * @briefly: calls the bytes of unused groups only that, so that neighbours read alike
 *
 * Says what a byte means, for a person.
 *
 * Returns: (transfer full): such as "kw, group 1: phase A frames = 23"
 */
WF_API char *wf_byte_map_describe (const WfByteMap *map, guint index, gboolean briefly);

/**
 * wf_byte_map_locate:
 * @index: counts from 0
 * @band: (out): the band that the byte belongs to, or -1
 * @lut: (out): its LUT; -1 if it has none, or serves all
 * @group: (out): its first group, or -1
 * @phase: (out): its phase; -1 if it has none, or several
 *
 * Finds what a byte belongs to.
 */
WF_API void wf_byte_map_locate (const WfByteMap *map, guint index, int *band, int *lut, int *group,
                                int *phase);

#define WF_TYPE_BYTE_MAP (wf_byte_map_get_type ())
WF_API GType wf_byte_map_get_type (void);

G_END_DECLS
