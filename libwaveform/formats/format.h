/* What every format offers, and what readers share. */
#pragma once

#include "controllers/image.h"
#include "waveform/formats.h"

/* docs/robustness.md lists the limits. */
#define WF_MAX_INPUT_SIZE ((gsize) 32 << 20)
#define WF_MAX_TABLES 100000U

struct WfReadOptions {
    WfFormat format;
    const WfController *controller;
    const WfPanel *panel;
    char *mode;
    int bank;
    char *variant;
    gboolean fill_gaps;
    GStrv tables, definitions, includes; /* each may be NULL */
    GStrv roles;                         /* a role, then its glob */
    const char *path;                    /* of the file being read, or NULL */
    int holds;
};

typedef struct {
    const char *name;
    const char *const *extensions; /* the usual one first */
    gboolean is_image;
    gboolean is_source;
    /* Whether decoded text starts as this format does. */
    gboolean (*recognise) (const char *text, gsize length);
    WfSet *(*read) (GBytes *content, const WfReadOptions *options, WfFindings *findings,
                    GError **error);
    /* The bytes of an image, whatever they hold. */
    GBytes *(*extract) (GBytes *content, const WfReadOptions *options, GError **error);
    GBytes *(*write) (const WfSet *set, const char *name, WfFindings *findings, GError **error);
    /* In place of `write`, for a format that is the set's image as text. */
    void (*spell) (GString *text, const WfSet *set, const guint8 *bytes, gsize size);
} WfFormatClass;

extern const WfFormatClass wf_format_xml, wf_format_otp, wf_format_hex, wf_format_srec,
    wf_format_regs, wf_format_c, wf_format_python, wf_format_rust, wf_format_devicetree,
    wf_format_dump;

/* registry.c */
const WfFormatClass *wf_format_class (WfFormat format);
/* `told` may be WF_FORMAT_AUTO, which is also what a failure gives. */
WfFormat wf_format_choose (GBytes *content, WfFormat told, GError **error);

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
/* A shallow copy that knows the file. */
WfReadOptions wf_options_for_path (const WfReadOptions *options, const char *path);
const WfController *wf_options_get_controller (const WfReadOptions *options);
gboolean wf_identify (const WfReadOptions *options, WfClaims claims, WfIdentity *identity,
                      GError **error);
gboolean wf_parse_gates (const char *text, guint *gates, guint line, GError **error);
/* Adds a note's or a comment's length to the set's `total`. Fails past the limit. */
gboolean wf_count_prose (gsize *total, gsize length, guint line, GError **error);

/* otp.c */
WfSet *wf_read_image (GBytes *image, const WfReadOptions *options, WfFindings *findings,
                      GError **error);

/* suggest.c */
gboolean wf_image_size_fits (const WfController *controller, gsize size);
GBytes *wf_image_drop_dummy (GBytes *image, const WfReadOptions *options, WfFindings *findings,
                             GError **error);
void wf_image_suggest_controller (GBytes *image, GError **error);

/* sources/ */
/* A language of source code, or else a dump. */
WfFormat wf_format_of_other_text (const char *text, gsize length);
gboolean wf_text_is_source (const char *text, gsize length);
WfSet *wf_read_source (GBytes *content, const WfReadOptions *options, WfFindings *findings,
                       GError **error);
/* Whether the bytes are a register's, or one band's, and not an image. */
gboolean wf_is_payload (GBytes *bytes, const WfReadOptions *options);
WfSet *wf_read_payload (GBytes *payload, const WfReadOptions *options, WfFindings *findings,
                        GError **error);

/* xml-reader.c, xml-writer.c */
WfSet *wf_xml_read (GBytes *content, const WfReadOptions *options, WfFindings *findings,
                    GError **error);

/* files.c */
WF_API GBytes *wf_file_read (const char *path, GError **error);
