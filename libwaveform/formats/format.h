/* What every format offers, and what readers share. */
#pragma once

#include "controllers/image.h"
#include "waveform/formats.h"

#define WF_MAX_INPUT_SIZE ((gsize) 32 << 20)

struct WfReadOptions {
    WfFormat format;
    const WfController *controller;
    const WfPanel *panel;
    char *mode;
    int bank;
    char *variant;
    gboolean fill_gaps;
};

typedef struct {
    const char *name;
    const char *const *extensions; /* the usual one first */
    gboolean is_image;
    /* Whether decoded text starts as this format does. */
    gboolean (*recognise) (const char *text, gsize length);
    WfSet *(*read) (GBytes *content, const WfReadOptions *options, WfFindings *findings,
                    GError **error);
    GBytes *(*write) (const WfSet *set, const char *name, WfFindings *findings, GError **error);
} WfFormatClass;

extern const WfFormatClass wf_format_xml, wf_format_otp, wf_format_hex, wf_format_srec,
    wf_format_regs, wf_format_c;

/* What a file says of itself. Each may be NULL. */
typedef struct {
    const char *controller;
    const char *panel;
    const char *mode;
} WfClaims;

typedef struct {
    const WfController *controller;
    const WfPanel *panel;
    const WfMode *mode; /* NULL if the chip has several and nothing says which */
} WfIdentity;

/* options.c */
extern const WfReadOptions wf_no_options;
gboolean wf_identify (const WfReadOptions *options, WfClaims claims, WfIdentity *identity,
                      GError **error);
gboolean wf_parse_gates (const char *text, guint *gates, guint line, GError **error);

/* otp.c */
WfSet *wf_read_image (GBytes *image, const WfReadOptions *options, WfFindings *findings,
                      GError **error);

/* xml-reader.c, xml-writer.c */
WfSet *wf_xml_read (GBytes *content, const WfReadOptions *options, WfFindings *findings,
                    GError **error);

/* files.c */
GBytes *wf_file_read (const char *path, GError **error);
