/* Validating against schemas/waveform-set.xsd. */
#include "common.h"

#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <string.h>

static xmlSchema *
get_schema (void)
{
    static xmlSchema *schema;

    if (schema == NULL) {
        g_autofree char *path = test_source_path ("schemas/waveform-set.xsd");
        xmlSchemaParserCtxt *parser = xmlSchemaNewParserCtxt (path);

        schema = xmlSchemaParse (parser);
        xmlSchemaFreeParserCtxt (parser);
    }
    g_assert_nonnull (schema);
    return schema;
}

static void
log_problem (G_GNUC_UNUSED void *data, xmlError *problem)
{
    g_test_message ("line %d: %s", problem->line, problem->message);
}

gboolean
schema_accepts (const char *xml)
{
    xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt (get_schema ());
    xmlDoc *document = xmlReadMemory (xml, (int) strlen (xml), NULL, NULL, XML_PARSE_NONET);
    int result;

    g_assert_nonnull (document);
    xmlSchemaSetValidStructuredErrors (validator, (xmlStructuredErrorFunc) log_problem, NULL);
    result = xmlSchemaValidateDoc (validator, document);
    xmlSchemaFreeValidCtxt (validator);
    xmlFreeDoc (document);
    return result == 0;
}
