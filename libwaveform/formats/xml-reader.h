/* The XML reader's parts. It streams: no tree is built, and each element goes straight into the
 * set. xml-reader.c drives libxml2; the other files each read some of the elements. */
#pragma once

#include "formats/format.h"

#define WF_XML_VERSION 1
#define WF_XML_MAX_ATTRIBUTES 32
#define WF_XML_MAX_DEPTH 5
#define WF_XML_SCHEMA_INSTANCE "http://www.w3.org/2001/XMLSchema-instance"

typedef struct WfXmlReader WfXmlReader;
typedef struct WfXmlElement WfXmlElement;

struct WfXmlElement {
    const char *name;
    gboolean (*start) (WfXmlReader *reader, GError **error);
    gboolean (*end) (WfXmlReader *reader, GError **error);
    const WfXmlElement *const *children; /* up to NULL */
    gboolean has_text;
};

typedef struct {
    const WfXmlElement *element;
    WfSource *source; /* takes its comments */
    int part;
    guint line;
} WfXmlFrame;

typedef struct {
    const char *name;
    gsize value; /* its offset in `values` */
    gboolean taken;
} WfXmlAttribute;

struct WfXmlReader {
    const WfReadOptions *options;
    WfSet *set;
    WfBand *band;
    WfLut *lut;
    const WfLane *lane;
    WfGroup *group;
    WfRaw *raw;
    WfWhere where;

    WfXmlFrame frames[WF_XML_MAX_DEPTH];
    guint depth;
    GString *text;
    gsize prose_size;
    const char *schema_location;

    WfXmlAttribute attributes[WF_XML_MAX_ATTRIBUTES];
    guint n_attributes;
    GString *values;
    const char *asked[WF_XML_MAX_ATTRIBUTES];
    guint n_asked;
};

/* A start function first takes every attribute that it knows, and then calls
 * wf_xml_refuse_others(), so that a misspelt name is reported before its absence is. */
const char *wf_xml_take (WfXmlReader *reader, const char *name);
gboolean wf_xml_refuse_others (WfXmlReader *reader, GError **error);
gboolean wf_xml_require (WfXmlReader *reader, const char *name, const char *value, GError **error);
gboolean wf_xml_parse_count (WfXmlReader *reader, const char *name, const char *text, guint lowest,
                             guint highest, guint *count, GError **error);
/* `length` 0 allows any. */
GBytes *wf_xml_parse_hex (WfXmlReader *reader, const char *name, const char *text, guint length,
                          GError **error);

/* Says where the open element's comments go, and gives `source` its line if it is the element's
 * own. */
void wf_xml_anchor (WfXmlReader *reader, WfSource *source, int part);

extern const WfXmlElement wf_xml_root, wf_xml_note, wf_xml_band, wf_xml_lut, wf_xml_image;

/* Ends an element whose text is the bytes of `reader->raw`. */
gboolean wf_xml_end_raw (WfXmlReader *reader, GError **error);
/* The checks that need the whole set. */
gboolean wf_xml_verify_image (WfXmlReader *reader, GError **error);
