#include "formats/xml-reader.h"

#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

#define MAX_ATTRIBUTES_SIZE (16 << 10)
/* libxml2 takes the square of an element's count of attributes in time, before it shows us any. So
 * a file that is large enough for that to matter is first searched for an element with this many.
 */
#define LARGE_FILE (256 << 10)
#define FLOOD 2000

/* libxml2 gives each attribute as five pointers. */
enum {
    ATTRIBUTE_NAME,
    ATTRIBUTE_PREFIX,
    ATTRIBUTE_URI,
    ATTRIBUTE_VALUE,
    ATTRIBUTE_END,
    ATTRIBUTE_SIZE
};

typedef struct {
    WfXmlReader reader;
    xmlParserCtxt *context;
    GBytes *text;
    GError *error;
    gboolean is_past_declaration;

    GPtrArray *waiting_remarks;
    WfXmlFrame last_tag; /* its line is where the tag ended */
    WfRemarkSpot beside_last_tag;
} Parser;

const char *
wf_xml_take (WfXmlReader *reader, const char *name)
{
    if (reader->n_asked < WF_XML_MAX_ATTRIBUTES)
        reader->asked[reader->n_asked++] = name;
    for (guint i = 0; i < reader->n_attributes; i++) {
        WfXmlAttribute *attribute = &reader->attributes[i];

        if (attribute->name[0] == name[0] && strcmp (attribute->name, name) == 0) {
            attribute->taken = TRUE;
            return reader->values->str + attribute->value;
        }
    }
    return NULL;
}

static const char *
open_element (const WfXmlReader *reader)
{
    return reader->frames[reader->depth - 1].element->name;
}

gboolean
wf_xml_refuse_others (WfXmlReader *reader, GError **error)
{
    for (guint i = 0; i < reader->n_attributes; i++) {
        g_autoptr (GString) known = NULL;

        if (reader->attributes[i].taken)
            continue;
        known = g_string_new (NULL);
        for (guint j = 0; j < reader->n_asked; j++)
            wf_list_append (known, reader->asked[j]);
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("<%s> has no attribute \"%s\" here; it takes %s"), open_element (reader),
                        /* Translators: ends "it takes %s", of an element's attributes. */
                        reader->attributes[i].name, known->len > 0 ? known->str : _ ("none"));
    }
    return TRUE;
}

gboolean
wf_xml_require (WfXmlReader *reader, const char *name, const char *value, GError **error)
{
    return value != NULL ||
           wf_fail (error, WF_RULE_STRUCTURE, reader->where, _ ("<%s> needs the attribute \"%s\""),
                    open_element (reader), name);
}

gboolean
wf_xml_parse_count (WfXmlReader *reader, const char *name, const char *text, guint lowest,
                    guint highest, guint *count, GError **error)
{
    if (!wf_xml_require (reader, name, text, error))
        return FALSE;
    if (wf_count_parse (text, count) && *count >= lowest && *count <= highest)
        return TRUE;
    return wf_fail (error, WF_RULE_VALUE, reader->where,
                    _ ("%s cannot be \"%s\"; it takes a whole number from %u to %u"), name, text,
                    lowest, highest);
}

GBytes *
wf_xml_parse_hex (WfXmlReader *reader, const char *name, const char *text, guint length,
                  GError **error)
{
    g_autoptr (GByteArray) bytes = g_byte_array_new ();
    const char *bad = wf_hex_parse (text, strlen (text), bytes);

    if (bad != NULL) {
        g_autofree char *excerpt = wf_text_excerpt (bad, bad + strlen (bad));

        wf_error_set (error, WF_RULE_VALUE, reader->where,
                      _ ("in %s, \"%s\" does not start with a byte; write each as two hex digits"),
                      name, excerpt);
    } else if (length > 0 && bytes->len != length) {
        wf_error_set (error, WF_RULE_VALUE, reader->where,
                      g_dngettext (GETTEXT_PACKAGE, "%s takes %u byte in hex, not %u",
                                   "%s takes %u bytes in hex, not %u", length),
                      name, length, bytes->len);
    } else {
        return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
    }
    return NULL;
}

void
wf_xml_anchor (WfXmlReader *reader, WfSource *source, int part)
{
    WfXmlFrame *frame = &reader->frames[reader->depth - 1];

    frame->source = source;
    frame->part = part;
    if (part == WF_PART_SELF)
        source->line = frame->line;
}

static guint
current_line (const Parser *parser)
{
    return parser->context != NULL && parser->context->input != NULL ? parser->context->input->line
                                                                     : 0;
}

static void
stop (Parser *parser, guint line)
{
    wf_error_locate (&parser->error, line);
    xmlStopParser (parser->context);
}

static void
settle_remarks (Parser *parser, const WfXmlFrame *frame, WfRemarkSpot spot)
{
    if (parser->waiting_remarks->len == 0)
        return;
    for (guint i = 0; i < parser->waiting_remarks->len; i++)
        wf_source_add_remark (frame->source, frame->part, spot,
                              g_steal_pointer (&parser->waiting_remarks->pdata[i]));
    g_ptr_array_set_size (parser->waiting_remarks, 0);
}

static void
pass_tag (Parser *parser, const WfXmlFrame *frame, WfRemarkSpot beside)
{
    parser->last_tag = *frame;
    parser->last_tag.line = current_line (parser);
    parser->beside_last_tag = beside;
}

static const WfXmlElement *
find_element (const WfXmlReader *reader, const char *name, GError **error)
{
    const WfXmlElement *parent =
        reader->depth > 0 ? reader->frames[reader->depth - 1].element : NULL;
    g_autoptr (GString) known = NULL;

    if (parent == NULL) {
        if (strcmp (name, wf_xml_root.name) == 0)
            return &wf_xml_root;
        wf_error_set (error, WF_RULE_STRUCTURE, reader->where,
                      _ ("this is not a set: its root is <%s>, not <waveform-set>"), name);
        return NULL;
    }
    for (guint i = 0; parent->children != NULL && parent->children[i] != NULL; i++) {
        if (strcmp (name, parent->children[i]->name) == 0)
            return parent->children[i];
    }
    known = g_string_new (NULL);
    for (guint i = 0; parent->children != NULL && parent->children[i] != NULL; i++)
        wf_list_append (known, wf_text ("<%s>", parent->children[i]->name).text);
    wf_error_set (error, WF_RULE_STRUCTURE, reader->where, _ ("<%s> cannot hold <%s>; it holds %s"),
                  parent->name, name, known->len > 0 ? known->str : _ ("no element"));
    return NULL;
}

static gsize
store_value (GString *values, const char *start, const char *end)
{
    const gsize offset = values->len;

    while (start < end && *start == ' ')
        start++;
    while (end > start && end[-1] == ' ')
        end--;
    g_string_append_len (values, start, end - start);
    g_string_append_c (values, '\0');
    return offset;
}

static gboolean
refuse_attributes (WfWhere where, GError **error)
{
    return wf_fail (error, WF_RULE_LIMIT, where,
                    _ ("an element may have at most %u attributes, with 16 KiB in all"),
                    WF_XML_MAX_ATTRIBUTES);
}

static gboolean
store_attributes (WfXmlReader *reader, const char **given, int count, GError **error)
{
    gssize schema_location = -1;

    reader->n_attributes = reader->n_asked = 0;
    reader->values->len = 0;
    if (count > WF_XML_MAX_ATTRIBUTES)
        return refuse_attributes (reader->where, error);
    for (int i = 0; i < count; i++, given += ATTRIBUTE_SIZE) {
        const gsize value =
            store_value (reader->values, given[ATTRIBUTE_VALUE], given[ATTRIBUTE_END]);

        if (given[ATTRIBUTE_PREFIX] == NULL)
            reader->attributes[reader->n_attributes++] =
                (WfXmlAttribute){ given[ATTRIBUTE_NAME], value, FALSE };
        else if (reader->depth == 0 &&
                 g_strcmp0 (given[ATTRIBUTE_URI], WF_XML_SCHEMA_INSTANCE) == 0 &&
                 g_str_equal (given[ATTRIBUTE_NAME], "noNamespaceSchemaLocation"))
            schema_location = (gssize) value;
        else
            return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                            _ ("a set has no attribute \"%s:%s\""), given[ATTRIBUTE_PREFIX],
                            given[ATTRIBUTE_NAME]);
    }
    reader->schema_location = schema_location >= 0 ? reader->values->str + schema_location : NULL;
    return reader->values->len <= MAX_ATTRIBUTES_SIZE || refuse_attributes (reader->where, error);
}

static void
on_start (void *data, const xmlChar *name, G_GNUC_UNUSED const xmlChar *prefix, const xmlChar *uri,
          G_GNUC_UNUSED int n_namespaces, G_GNUC_UNUSED const xmlChar **namespaces,
          int n_attributes, G_GNUC_UNUSED int n_defaulted, const xmlChar **attributes)
{
    Parser *parser = data;
    WfXmlReader *reader = &parser->reader;
    const guint line = current_line (parser);
    const WfXmlElement *element;

    if (parser->error != NULL)
        return;
    reader->where.line = line;
    element = find_element (reader, (const char *) name, &parser->error);
    if (element != NULL && uri != NULL)
        wf_error_set (&parser->error, WF_RULE_STRUCTURE, reader->where,
                      _ ("a set's elements are in no namespace; remove the xmlns"));
    if (element == NULL || uri != NULL ||
        !store_attributes (reader, (const char **) attributes, n_attributes, &parser->error)) {
        stop (parser, line);
        return;
    }
    reader->frames[reader->depth++] = (WfXmlFrame){ element, NULL, WF_PART_SELF, line };
    if (element->has_text)
        g_string_truncate (reader->text, 0);
    if (!element->start (reader, &parser->error)) {
        stop (parser, line);
        return;
    }
    settle_remarks (parser, &reader->frames[reader->depth - 1], WF_REMARK_BEFORE);
    pass_tag (parser, &reader->frames[reader->depth - 1], WF_REMARK_BESIDE_START);
}

static void
on_end (void *data, G_GNUC_UNUSED const xmlChar *name, G_GNUC_UNUSED const xmlChar *prefix,
        G_GNUC_UNUSED const xmlChar *uri)
{
    Parser *parser = data;
    WfXmlReader *reader = &parser->reader;
    const WfXmlFrame *frame;

    if (parser->error != NULL)
        return;
    frame = &reader->frames[reader->depth - 1];
    settle_remarks (parser, frame, WF_REMARK_LAST_INSIDE);
    pass_tag (parser, frame, WF_REMARK_BESIDE_END);
    reader->where.line = frame->line;
    if (frame->element->end != NULL && !frame->element->end (reader, &parser->error))
        stop (parser, frame->line);
    reader->depth--;
}

static void
on_text (void *data, const xmlChar *text, int length)
{
    Parser *parser = data;
    WfXmlReader *reader = &parser->reader;

    if (parser->error != NULL || reader->depth == 0)
        return;
    if (reader->frames[reader->depth - 1].element->has_text) {
        g_string_append_len (reader->text, (const char *) text, length);
        return;
    }
    for (int i = 0; i < length; i++) {
        g_autofree char *excerpt = NULL;

        if (text[i] <= ' ')
            continue;
        excerpt =
            g_strchomp (wf_text_excerpt ((const char *) text + i, (const char *) text + length));
        reader->where.line = current_line (parser);
        for (int j = i; j < length; j++)
            reader->where.line -= text[j] == '\n' && reader->where.line > 1;
        wf_error_set (&parser->error, WF_RULE_STRUCTURE, reader->where,
                      _ ("<%s> cannot hold the text \"%s\"; put it in a <note> or a comment"),
                      open_element (reader), excerpt);
        stop (parser, 0);
        return;
    }
}

/* A remark that starts on the line of the last tag stays beside it. */
static void
keep_remark (Parser *parser, char *markup)
{
    guint first_line = current_line (parser);

    for (const char *at = markup; *at != '\0'; at++)
        first_line -= *at == '\n';
    if (parser->error != NULL ||
        !wf_count_prose (&parser->reader.prose_size, strlen (markup), first_line, &parser->error)) {
        g_free (markup);
        stop (parser, first_line);
    } else if (parser->last_tag.source != NULL && first_line == parser->last_tag.line) {
        wf_source_add_remark (parser->last_tag.source, parser->last_tag.part,
                              parser->beside_last_tag, markup);
    } else {
        g_ptr_array_add (parser->waiting_remarks, markup);
    }
}

static void
on_comment (void *data, const xmlChar *text)
{
    keep_remark (data, g_strconcat ("<!--", (const char *) text, "-->", NULL));
}

static void
on_instruction (void *data, const xmlChar *target, const xmlChar *text)
{
    keep_remark (data, g_strconcat ("<?", (const char *) target, " ",
                                    text != NULL ? (const char *) text : "", "?>", NULL));
}

/* Returns the line of a flood of attributes, or 0. No value can hold a "<". */
static guint
find_flood (const char *text, gsize length)
{
    guint line = 1;
    guint count = 0;
    char previous = '\0';

    for (gsize i = 0; i < length && count < FLOOD; i++) {
        line += text[i] == '\n';
        count =
            text[i] == '<' ? 0 : count + (previous == '=' && (text[i] == '"' || text[i] == '\''));
        if ((guint8) text[i] > ' ')
            previous = text[i];
    }
    return count < FLOOD ? 0 : line;
}

static void
on_document (void *data)
{
    Parser *parser = data;
    const xmlCharEncodingHandler *encoder = parser->context->input->buf->encoder;
    g_autofree char *converted = NULL;
    gsize length;
    const char *text = wf_bytes_data (parser->text, &length);
    guint line;

    parser->is_past_declaration = TRUE;
    if (parser->error != NULL)
        xmlStopParser (parser->context);
    if (length < LARGE_FILE || parser->error != NULL)
        return;
    if (encoder != NULL)
        converted = g_convert (text, (gssize) length, "UTF-8", encoder->name, NULL, NULL, NULL);
    line =
        converted != NULL ? find_flood (converted, strlen (converted)) : find_flood (text, length);
    if (line > 0) {
        refuse_attributes (WF_NOWHERE, &parser->error);
        stop (parser, line);
    }
}

/* Without a DOCTYPE there are no entities: nothing to fetch, and nothing to expand. */
static void
on_doctype (void *data, G_GNUC_UNUSED const xmlChar *name, G_GNUC_UNUSED const xmlChar *public_id,
            G_GNUC_UNUSED const xmlChar *system_id)
{
    Parser *parser = data;

    if (parser->error == NULL)
        wf_error_set (&parser->error, WF_RULE_STRUCTURE, WF_NOWHERE,
                      _ ("a set has no DOCTYPE, and its entities are never loaded; remove it"));
    stop (parser, current_line (parser));
}

static void
keep_error (Parser *parser, const xmlError *problem)
{
    g_autofree char *message =
        g_strchomp (g_strdup (problem->message != NULL ? problem->message : ""));

    if (strstr (message, "not proper UTF-8") != NULL)
        wf_error_set (
            &parser->error, WF_RULE_SYNTAX, WF_NOWHERE,
            _ ("this line is not UTF-8, and the file names no other encoding; save it as UTF-8, or "
               "name its code page as in <?xml version=\"1.0\" encoding=\"GBK\"?>"));
    else
        wf_error_set (&parser->error, WF_RULE_SYNTAX, WF_NOWHERE,
                      _ ("the XML is not well-formed: %s"), message);
    wf_error_locate (&parser->error,
                     problem->line > 0 ? (guint) problem->line : current_line (parser));
}

/* After a bad declaration libxml2 would read on without on_document(), and so meet any flood. */
static void
on_error (void *data, xmlError *problem)
{
    Parser *parser = data;

    if (problem->level < XML_ERR_ERROR)
        return;
    if (parser->error == NULL)
        keep_error (parser, problem);
    if (!parser->is_past_declaration && problem->domain == XML_FROM_PARSER)
        xmlStopParser (parser->context);
}

static void
run_parser (Parser *parser, gboolean is_utf8)
{
    static const xmlSAXHandler handler = {
        .initialized = XML_SAX2_MAGIC,
        .startDocument = on_document,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .comment = on_comment,
        .processingInstruction = on_instruction,
        .internalSubset = on_doctype,
        .serror = (xmlStructuredErrorFunc) on_error,
    };
    gsize size;
    const char *text = wf_bytes_data (parser->text, &size);
    int first_line = 1;

    /* Pasted text often starts with a blank line, which XML forbids before its declaration. */
    for (; size > 0 && g_ascii_isspace (*text); text++, size--)
        first_line += *text == '\n';
    parser->context = xmlCreateMemoryParserCtxt (text, (int) size);
    if (parser->context == NULL)
        return;
    parser->context->input->line = first_line;
    /* NOENT only decodes &amp; and its kin here, as no other entity can be declared. */
    xmlCtxtUseOptions (parser->context,
                       XML_PARSE_NONET | XML_PARSE_NOENT | (is_utf8 ? XML_PARSE_IGNORE_ENC : 0));
    *parser->context->sax = handler;
    parser->context->userData = parser;
    xmlParseDocument (parser->context);
    g_clear_pointer (&parser->context, xmlFreeParserCtxt);
}

/* Encoding errors bypass the parser's handler, and would be printed. */
static void
run_parser_quietly (Parser *parser, gboolean is_utf8)
{
    static gsize ready;
    xmlStructuredErrorFunc earlier_handler;
    void *earlier_data;

    if (g_once_init_enter (&ready)) {
        xmlInitParser ();
        g_once_init_leave (&ready, 1);
    }
    earlier_handler = xmlStructuredError;
    earlier_data = xmlStructuredErrorContext;
    xmlSetStructuredErrorFunc (parser, (xmlStructuredErrorFunc) on_error);
    run_parser (parser, is_utf8);
    xmlSetStructuredErrorFunc (earlier_data, earlier_handler);
}

WfSet *
wf_xml_read (GBytes *content, const WfReadOptions *options, G_GNUC_UNUSED WfFindings *findings,
             GError **error)
{
    gboolean is_utf8 = FALSE;
    g_autoptr (GBytes) decoded = wf_text_decode (content, &is_utf8, error);
    g_autoptr (GString) text = g_string_new (NULL);
    g_autoptr (GString) values = g_string_sized_new (256);
    g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
    Parser parser = {
        .reader = { .options = options, .where = WF_NOWHERE, .text = text, .values = values },
        .text = decoded,
        .waiting_remarks = remarks,
    };

    if (decoded == NULL)
        return NULL;
    run_parser_quietly (&parser, is_utf8);
    if (parser.error == NULL && (parser.reader.set == NULL || parser.reader.depth > 0))
        wf_error_set (&parser.error, WF_RULE_SYNTAX, WF_AT_LINE (1),
                      _ ("the file holds no <waveform-set>"));
    if (parser.error != NULL) {
        g_propagate_error (error, parser.error);
        wf_set_free (parser.reader.set);
        return NULL;
    }
    settle_remarks (&parser, &parser.reader.frames[0], WF_REMARK_AFTER);
    return parser.reader.set;
}
