/* The schema and the reader agree on structural mistakes. */
#include "common.h"

typedef struct {
    const char *name;
    const char *right, *wrong;
} Edit;

static const char sound[] = SET (
    "controller='uc8176' mode='kw'",
    BAND ("up-to='10' vdh='11'",
          LUT ("kw", GROUP ("repeat='2'",
                            PHASE ("vdh", 23)))) "<image><raw address='0x40'>01 02</raw></image>");

static const Edit edits[] = {
    { "newer-version", "version='1'", "version='2'" },
    { "no-version", "version='1'", "" },
    { "no-controller", "controller='uc8176'", "" },
    { "unknown-mode", "mode='kw'", "mode='bw'" },
    { "unknown-attribute", "vdh=", "vdd=" },
    { "unknown-element", "</lut>", "<step/></lut>" },
    { "phase-outside-group", "</lut>", PHASE ("vdh", 1) "</lut>" },
    { "group-outside-lut", "</band>", "<group/></band>" },
    { "text-in-group", "</group>", "23</group>" },
    { "lut-twice", "</band>", "<lut name='kw'/></band>" },
    { "lut-without-name", "name='kw'", "" },
    { "unknown-lut", "name='kw'", "name='bw'" },
    { "no-frames", "frames='23'", "" },
    { "frames-too-large", "frames='23'", "frames='256'" },
    { "repeat-in-words", "repeat='2'", "repeat='twice'" },
    { "unknown-level", "level='vdh'", "level='high'" },
    { "voltage-with-unit", "vdh='11'", "vdh='11 volts'" },
    { "boundary-too-hot", "up-to='10'", "up-to='200'" },
    { "half-a-byte", "01 02", "01 0" },
    { "image-twice", "</image>", "</image><image/>" },
};

static void
test_edit (gconstpointer data)
{
    const Edit *edit = data;
    g_autofree char *xml = replaced (sound, edit->right, edit->wrong);
    g_autoptr (GBytes) bytes = bytes_from_text (xml);
    g_autoptr (WfFindings) findings = refusal_of (bytes, NULL);

    g_assert_true (schema_accepts (sound));
    g_assert_false (schema_accepts (xml));
    g_assert_cmpuint (wf_finding_get_line (wf_findings_get (findings, 0)), ==, 1);
}

static void
test_new_sets_validate (void)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        g_autoptr (WfSet) set = wf_set_new (controller, NULL, NULL);
        g_autoptr (WfSet) reread = through_xml (set);

        g_assert_true (wf_set_get_controller (reread) == controller);
    }
}

static void
test_schema_location_is_kept (void)
{
    g_autofree char *xml =
        replaced (sound, "mode='kw'",
                  "mode='kw' xmlns:s='http://www.w3.org/2001/XMLSchema-instance' "
                  "s:noNamespaceSchemaLocation='waveform-set.xsd'");
    g_autoptr (WfSet) set = test_parse (xml);
    g_autofree char *saved = test_encode_text (set, WF_FORMAT_XML);

    test_assert_contains (saved, "xsi:noNamespaceSchemaLocation=\"waveform-set.xsd\"");
    g_assert_true (schema_accepts (saved));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/xsd/rejects", edits, test_edit);
    g_test_add_func ("/xsd/new-sets-validate", test_new_sets_validate);
    g_test_add_func ("/xsd/schema-location-is-kept", test_schema_location_is_kept);
    return g_test_run ();
}
