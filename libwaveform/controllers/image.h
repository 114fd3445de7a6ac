/* A set as an OTP or flash image, and back. */
#pragma once

#include "controllers/fields.h"

#define WF_MAX_IMAGE_SIZE ((gsize) 4 << 20)

typedef struct {
    const WfMode *mode; /* NULL: as the image suggests */
    int bank;           /* -1: the one that the chip would use */
    const char *variant;
    const WfMode *const *slot_modes; /* NULL: `mode` for all */
} WfImageRequest;

WfSet *wf_image_decode (const WfController *controller, GBytes *image, WfImageRequest request,
                        WfFindings *findings, GError **error);
GBytes *wf_image_encode (const WfSet *set, WfFindings *findings, GError **error);

/* The register that is burnt beside the image, or NULL if the chip has none. */
GBytes *wf_image_encode_companion (const WfSet *set);
gboolean wf_image_decode_companion (WfSet *set, GBytes *payload, guint line, GError **error);

/* image-map.c */
guint8 wf_image_erased_byte (const WfController *controller);
guint32 wf_image_bank_start (const WfSet *set);
/* Of the image that the set would make; 0 if it can make none. */
guint32 wf_image_size (const WfSet *set);
/* Where the temperatures of a slot are kept. */
guint32 wf_image_range_address (const WfSet *set, guint slot);
const WfRegion *wf_image_find_region (const WfController *controller, guint32 address);
/* Says how well the map is known, unless real data confirms it. */
void wf_image_report_evidence (const WfSet *set, WfFindings *findings);

/* The boundary that ends a list of them. */
#define WF_LAST_BOUNDARY 0x7F
