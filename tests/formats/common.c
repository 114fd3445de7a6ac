#include "common.h"

#include <stdio.h>
#include <string.h>

void
add_row (const char *prefix, const char *name, gconstpointer row, GTestDataFunc func)
{
    g_autofree char *path = g_strconcat (prefix, "/", name, NULL);

    g_test_add_data_func (path, row, func);
}

char *
repeated (const char *text, guint count)
{
    GString *result = g_string_new (NULL);

    for (guint i = 0; i < count; i++)
        g_string_append (result, text);
    return g_string_free (result, FALSE);
}

char *
replaced (const char *text, const char *old, const char *replacement)
{
    GString *result = g_string_new (text);

    test_assert_contains (text, old);
    g_string_replace (result, old, replacement, 1);
    return g_string_free (result, FALSE);
}

guint
count_occurrences (const char *text, const char *part)
{
    guint count = 0;

    for (const char *at = strstr (text, part); at != NULL; at = strstr (at + 1, part))
        count++;
    return count;
}

gboolean
exists (const char *path)
{
    return g_file_test (path, G_FILE_TEST_EXISTS);
}

GBytes *
bytes_from_hex (const char *hex)
{
    GByteArray *bytes = g_byte_array_new ();
    char *end;

    for (; hex[strspn (hex, " ")] != '\0'; hex = end) {
        const guint8 byte = (guint8) g_ascii_strtoull (hex, &end, 16);
        const guint64 count = *end == '*' ? g_ascii_strtoull (end + 1, &end, 10) : 1;

        g_assert_true (end > hex);
        for (guint64 i = 0; i < count; i++)
            g_byte_array_append (bytes, &byte, 1);
    }
    return g_byte_array_free_to_bytes (bytes);
}

GBytes *
bytes_from_text (const char *text)
{
    return g_bytes_new (text, strlen (text));
}

char *
hex_of (const guint8 *bytes, gsize length)
{
    GString *hex = g_string_new (NULL);

    for (gsize i = 0; i < length; i++)
        g_string_append_printf (hex, i > 0 ? " %02X" : "%02X", bytes[i]);
    return g_string_free (hex, FALSE);
}

GBytes *
patched (GBytes *bytes, gsize address, const char *hex)
{
    g_autoptr (GBytes) patch = bytes_from_hex (hex);
    GByteArray *copy = g_bytes_unref_to_array (g_bytes_ref (bytes));

    g_assert_cmpuint (address + g_bytes_get_size (patch), <=, copy->len);
    memcpy (copy->data + address, g_bytes_get_data (patch, NULL), g_bytes_get_size (patch));
    return g_byte_array_free_to_bytes (copy);
}

void
write_bytes (const char *path, GBytes *bytes)
{
    FILE *file = fopen (path, "wb");
    gsize size;
    gconstpointer data = g_bytes_get_data (bytes, &size);

    g_assert_nonnull (file);
    g_assert_true (size == 0 || fwrite (data, size, 1, file) == 1);
    g_assert_no_errno (fclose (file));
}

static void
assert_holds_at (GBytes *bytes, gsize address, GBytes *part)
{
    const guint8 *actual = g_bytes_get_data (bytes, NULL);
    const guint8 *expected = g_bytes_get_data (part, NULL);

    g_assert_cmpuint (address + g_bytes_get_size (part), <=, g_bytes_get_size (bytes));
    for (gsize i = 0; i < g_bytes_get_size (part); i++) {
        if (actual[address + i] != expected[i])
            g_error ("byte %zu (0x%zX + %zu) is %02X, not %02X", address + i, address, i,
                     actual[address + i], expected[i]);
    }
}

void
assert_bytes_at (GBytes *bytes, gsize address, const char *hex)
{
    g_autoptr (GBytes) expected = bytes_from_hex (hex);

    assert_holds_at (bytes, address, expected);
}

void
assert_same_bytes (GBytes *actual, GBytes *expected)
{
    g_assert_cmpuint (g_bytes_get_size (actual), ==, g_bytes_get_size (expected));
    assert_holds_at (actual, 0, expected);
}

void
assert_file_holds (const char *path, GBytes *expected)
{
    g_autoptr (GBytes) actual = test_read_bytes (path);

    assert_same_bytes (actual, expected);
}

void
assert_text_file (const char *path, const char *expected)
{
    g_autofree char *actual = test_read_text (path);

    g_assert_cmpstr (actual, ==, expected);
}

void
assert_status (const TestRun *run, int status)
{
    if (run->status != status)
        g_error ("the exit status is %d, not %d:\n%s%s", run->status, status, run->out, run->err);
}

void
assert_succeeds (TestRun *run)
{
    assert_status (run, 0);
    test_run_free (run);
}

WfReadOptions *
options_for (const char *controller, WfFormat format)
{
    WfReadOptions *options = wf_read_options_new ();

    wf_read_options_set_format (options, format);
    if (controller != NULL)
        wf_read_options_set_controller (options, wf_controller_find (controller, NULL));
    return options;
}

WfSet *
parse_bytes (GBytes *bytes, const WfReadOptions *options)
{
    g_autoptr (GError) error = NULL;
    WfSet *set = wf_set_parse (bytes, options, NULL, &error);

    g_assert_no_error (error);
    return set;
}

WfSet *
parse_image (GBytes *image, const char *controller)
{
    g_autoptr (WfReadOptions) options = options_for (controller, WF_FORMAT_OTP);

    return parse_bytes (image, options);
}

GBytes *
image_of (const char *xml)
{
    g_autoptr (WfSet) set = test_parse (xml);

    return test_encode (set, WF_FORMAT_OTP);
}

char *
listing_of (const char *xml)
{
    g_autoptr (WfSet) set = test_parse (xml);

    return test_encode_text (set, WF_FORMAT_REGS);
}

WfSet *
through_xml (const WfSet *set)
{
    g_autofree char *xml = test_encode_text (set, WF_FORMAT_XML);

    if (!schema_accepts (xml))
        g_error ("the schema rejects:\n%s", xml);
    return test_parse (xml);
}

void
assert_image_round_trips (GBytes *image, const WfReadOptions *options)
{
    g_autoptr (WfSet) decoded = parse_bytes (image, options);
    g_autoptr (WfSet) reread = through_xml (decoded);
    g_autoptr (GBytes) direct = test_encode (decoded, WF_FORMAT_OTP);
    g_autoptr (GBytes) indirect = test_encode (reread, WF_FORMAT_OTP);

    assert_same_bytes (direct, image);
    assert_same_bytes (indirect, image);
}

WfFindings *
findings_of_encoding (const char *xml, WfFormat format)
{
    g_autoptr (WfSet) set = test_parse (xml);
    WfFindings *findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) bytes = wf_set_encode (set, format, NULL, findings, &error);

    if (bytes == NULL)
        wf_findings_add_error (findings, error);
    return findings;
}

const WfFinding *
require_rule (const WfFindings *findings, const char *rule)
{
    const WfFinding *finding = test_find_rule (findings, rule);

    if (finding == NULL)
        g_error ("there is no finding [%s]; the first is %s", rule,
                 wf_findings_get_length (findings) > 0
                     ? wf_finding_to_string (wf_findings_get (findings, 0), "input")
                     : "absent");
    return finding;
}

WfFindings *
refusal_of (GBytes *bytes, const WfReadOptions *options)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = wf_set_parse (bytes, options, NULL, &error);
    WfFindings *findings = wf_findings_new ();

    g_assert_null (set);
    wf_findings_add_error (findings, error);
    return findings;
}

GBytes *
payload_in (const char *listing, guint opcode)
{
    g_autofree char *lines = g_strconcat ("\n", listing, NULL);
    g_autofree char *start = g_strdup_printf ("\n%02X:", opcode);
    char *hex = g_strrstr (lines, start);

    if (hex == NULL)
        return NULL;
    hex += strlen (start);
    hex[strcspn (hex, "#\r\n")] = '\0';
    return bytes_from_hex (hex);
}

void
assert_payload (const char *listing, guint opcode, const char *hex)
{
    g_autoptr (GBytes) actual = payload_in (listing, opcode);
    g_autoptr (GBytes) expected = bytes_from_hex (hex);

    if (actual == NULL || !g_bytes_equal (actual, expected))
        g_error ("register %02X is not \"%s\" in:\n%s", opcode, hex, listing);
}

static gboolean
is_padded_copy (GBytes *copy, GBytes *original)
{
    gsize length;
    const guint8 *wanted = g_bytes_get_data (original, &length);
    const guint8 *bytes = g_bytes_get_data (copy, NULL);

    for (gsize i = 0; i < g_bytes_get_size (copy); i++) {
        if (bytes[i] != (i < length ? wanted[i] : 0))
            return FALSE;
    }
    return g_bytes_get_size (copy) >= length;
}

static gboolean
is_lut_opcode (guint opcode)
{
    return (opcode >= 0x20 && opcode <= 0x2A) || opcode == 0x32;
}

void
assert_same_registers (const char *actual, const char *expected)
{
    for (guint opcode = 0; opcode <= G_MAXUINT8; opcode++) {
        g_autoptr (GBytes) written = payload_in (actual, opcode);
        g_autoptr (GBytes) given = payload_in (expected, opcode);
        g_autoptr (GBytes) empty = g_bytes_new (NULL, 0);
        gboolean same;

        if (written != NULL && is_lut_opcode (opcode))
            same = is_padded_copy (written, given != NULL ? given : empty);
        else
            same = written == NULL || given == NULL ? written == given
                                                    : g_bytes_equal (written, given);
        if (!same)
            g_error ("register %02X differs between\n%s\nand the expected\n%s", opcode, actual,
                     expected);
    }
}

char *
sample_path (const char *name)
{
    g_autofree char *relative = g_strconcat ("samples/", name, ".xml", NULL);

    return test_source_path (relative);
}

WfSet *
load_sample (const char *name)
{
    g_autofree char *path = sample_path (name);

    return test_load (path, NULL);
}

GStrv
list_samples (void)
{
    g_autofree char *folder = test_source_path ("samples");
    GStrv paths = test_list_folder (folder, ".xml");

    g_assert_nonnull (paths[0]);
    return paths;
}
