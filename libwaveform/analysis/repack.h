/* Packing a timeline into as few groups of some shape as will hold it. */
#pragma once

#include "model/model.h"

/* Some frames in which nothing changes. Equal neighbours are allowed: their boundary is a hint of
 * where a repeat may start. */
typedef struct {
    guint32 levels; /* four bits for each LUT that shares the timing */
    guint8 frames;
    guint8 gate_on;
    gint16 rate;
} WfAtom;

/* A group whose phases each hold the levels of an atom. */
typedef struct {
    WfGroup timing;
    guint32 levels[WF_MAX_PHASES];
} WfPackedGroup;

/* Appends frames as atoms that each fit a phase of `shape`. */
void wf_atoms_append (GArray *atoms, const WfGroupShape *shape, WfAtom atom, guint64 frames);

/* Fills up to `max_groups` of `groups`, and returns how many. `n_packed` gives the atoms that they
 * hold, which is fewer than all if there was no room. */
guint wf_repack (const GArray *atoms, const WfGroupShape *shape, guint max_groups,
                 WfPackedGroup *groups, guint *n_packed);
