/* The XML set. */
#include "fuzz.h"

#define MAX_SEED_SIZE 4096

static void
run (const FuzzInput *input)
{
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, WF_FORMAT_XML);

    wf_set_free (fuzz_parse (input->body, options, NULL));
}

static void
sow (GPtrArray *seeds)
{
    static const char *const files[] = { "remarks.xml", "raw-values.xml", "slots.xml" };

    fuzz_sow_sets (seeds, WF_FORMAT_XML, 0, MAX_SEED_SIZE);
    for (guint i = 0; i < G_N_ELEMENTS (files); i++)
        fuzz_sow_file (seeds, fuzz_subject_of (NULL), FUZZ_BY_CONTENT, files[i]);
}

const FuzzTarget fuzz_xml = { "xml", run, sow };
