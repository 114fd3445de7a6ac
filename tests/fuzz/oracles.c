/* What must hold of every refusal, and of every set that is accepted. */
#include "fuzz.h"
#include "support.h"

#include <math.h>
#include <string.h>

#define N_BYTES_DESCRIBED 64

void
fuzz_check_text (const char *text)
{
    g_assert_nonnull (text);
    if (!g_utf8_validate (text, -1, NULL))
        g_error ("this is not UTF-8: %s", g_strescape (text, NULL));
}

static void
check_message (const char *message)
{
    fuzz_check_text (message);
    g_assert_cmpstr (message, !=, "");
    for (const char *at = message; *at != '\0'; at++) {
        if (g_ascii_iscntrl (*at))
            g_error ("this message is not one plain line: %s", g_strescape (message, NULL));
    }
}

void
fuzz_check_findings (const WfFindings *findings)
{
    for (guint i = 0; i < wf_findings_get_length (findings); i++)
        check_message (wf_finding_get_message (wf_findings_get (findings, i)));
}

void
fuzz_check_outcome (gconstpointer result, const GError *error)
{
    g_assert_true ((result == NULL) == (error != NULL));
    if (error != NULL)
        check_message (error->message);
}

void
fuzz_check_same (const char *what, GBytes *actual, GBytes *expected)
{
    FuzzStream ours;
    FuzzStream theirs;
    gsize at = 0;

    if (actual == NULL || expected == NULL) {
        if (actual != expected)
            g_error ("%s is %s", what, actual == NULL ? "refused" : "no longer refused");
        return;
    }
    if (g_bytes_equal (actual, expected))
        return;
    ours = fuzz_stream_of (actual);
    theirs = fuzz_stream_of (expected);
    while (at < MIN (ours.left, theirs.left) && ours.next[at] == theirs.next[at])
        at++;
    g_error ("%s has %zu bytes for %zu, and differs from byte %zu (0x%zX) on", what, ours.left,
             theirs.left, at, at);
}

static GBytes *
encode (const WfSet *set, WfFormat format)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    GBytes *content = wf_set_encode (set, format, NULL, findings, &error);

    fuzz_check_outcome (content, error);
    fuzz_check_findings (findings);
    if (content != NULL && format != WF_FORMAT_OTP)
        g_assert_true (g_utf8_validate_len (g_bytes_get_data (content, NULL),
                                            g_bytes_get_size (content), NULL));
    return content;
}

static WfSet *
read_back (GBytes *content, WfFormat format)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    g_autoptr (GError) error = NULL;
    WfSet *set;

    wf_read_options_set_format (options, format);
    set = wf_set_parse (content, options, NULL, &error);
    if (set == NULL)
        g_error ("our own output is refused: %s\n%.*s", error->message,
                 (int) g_bytes_get_size (content), (const char *) g_bytes_get_data (content, NULL));
    return set;
}

static GBytes *
commands_of (const WfSet *set)
{
    GByteArray *all = g_byte_array_new ();

    for (guint band = 0; band < wf_set_get_n_bands (set); band++) {
        g_autoptr (WfSequence) sequence = wf_sequence_new_for_band (wf_set_get_band (set, band));

        for (guint i = 0; i < wf_sequence_get_length (sequence); i++) {
            guint8 opcode;
            GBytes *payload;

            wf_sequence_get (sequence, i, &opcode, &payload);
            g_byte_array_append (all, &opcode, 1);
            g_byte_array_append (all, g_bytes_get_data (payload, NULL),
                                 (guint) g_bytes_get_size (payload));
        }
    }
    return g_byte_array_free_to_bytes (all);
}

static void
check_same_commands (const char *what, const WfSet *actual, const WfSet *expected)
{
    g_autoptr (GBytes) ours = commands_of (actual);
    g_autoptr (GBytes) theirs = commands_of (expected);

    fuzz_check_same (what, ours, theirs);
}

static void
check_same_encoding (const char *what, const WfSet *actual, const WfSet *expected, WfFormat format)
{
    g_autoptr (GBytes) ours = encode (actual, format);
    g_autoptr (GBytes) theirs = encode (expected, format);

    fuzz_check_same (what, ours, theirs);
}

static void
use_check (const WfSet *set, G_GNUC_UNUSED guint choice)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();

    wf_set_check (set, findings);
    fuzz_check_findings (findings);
}

static void
use_diff (const WfSet *set, G_GNUC_UNUSED guint choice)
{
    g_autoptr (WfSet) copy = wf_set_copy (set);
    g_autoptr (WfSet) other = fuzz_small_set (wf_set_get_controller (set), wf_set_get_mode (set));
    g_autofree char *report = NULL;

    g_assert_cmpint (wf_set_diff (set, copy, NULL), ==, WF_LIKENESS_SAME);
    g_assert_cmpint (wf_set_diff (set, other, &report), ==, wf_set_diff (other, set, NULL));
    fuzz_check_text (report);
}

/* The timeline and the closed-form sums are two ways to the same figure. */
static void
use_timeline (const WfSet *set, guint choice)
{
    const guint n_bands = wf_set_get_n_bands (set);
    const WfBand *band = n_bands > 0 ? wf_set_get_band (set, choice % n_bands) : NULL;
    g_autoptr (WfTimeline) timeline = band != NULL ? wf_timeline_new (band) : NULL;

    for (guint lut = 0; band != NULL && lut < wf_band_get_n_luts (band); lut++) {
        const guint64 frames = wf_timeline_get_frames (timeline);
        int lowest;
        int highest;
        double net;

        wf_timeline_sample (timeline, lut, WF_SIGNAL_PIXEL, frames / 3, frames + 1, &lowest,
                            &highest);
        g_assert_cmpint (lowest, <=, highest);
        if (wf_band_get_lut_role (band, lut) == WF_LUT_SOURCE &&
            wf_band_get_net_impulse (band, lut, &net, NULL))
            g_assert_cmpfloat_with_epsilon (wf_timeline_get_impulse (timeline, lut, frames), net,
                                            1e-3 + fabs (net) * 1e-9);
    }
}

static void
describe_some_bytes (const WfByteMap *map, guint choice)
{
    const guint length = wf_byte_map_get_length (map);

    for (guint i = 0; i < MIN (length, N_BYTES_DESCRIBED); i++) {
        g_autofree char *text = wf_byte_map_describe (map, (choice + i * 61) % length, i % 2 == 0);

        fuzz_check_text (text);
    }
}

static void
use_byte_maps (const WfSet *set, guint choice)
{
    const guint n_bands = wf_set_get_n_bands (set);
    g_autoptr (GBytes) image = encode (set, WF_FORMAT_OTP);
    g_autoptr (WfByteMap) of_image = wf_byte_map_new_for_image (set, NULL);
    g_autoptr (WfByteMap) of_band =
        n_bands > 0 ? wf_byte_map_new_for_registers (wf_set_get_band (set, choice % n_bands))
                    : NULL;

    g_assert_true ((image == NULL) == (of_image == NULL));
    if (of_band != NULL)
        describe_some_bytes (of_band, choice);
    if (image == NULL)
        return;
    g_assert_cmpuint (wf_byte_map_get_length (of_image), ==, g_bytes_get_size (image));
    for (FuzzStream rest = fuzz_stream_of (image); rest.left > 0;) {
        const guint at = (guint) (g_bytes_get_size (image) - rest.left);

        g_assert_cmpuint (wf_byte_map_get_value (of_image, at), ==, fuzz_take (&rest));
    }
    describe_some_bytes (of_image, choice);
}

static void
use_image_writers (const WfSet *set, guint choice)
{
    static const WfFormat formats[] = { WF_FORMAT_HEX, WF_FORMAT_SREC, WF_FORMAT_DUMP };
    const WfFormat format = formats[choice % G_N_ELEMENTS (formats)];
    g_autoptr (GBytes) image = encode (set, WF_FORMAT_OTP);
    g_autoptr (GBytes) text = encode (set, format);
    g_autoptr (GBytes) reread =
        text != NULL ? wf_image_load (fuzz_as_file (text), NULL, NULL) : NULL;

    fuzz_check_same ("the image, written as text and read again,", reread, image);
}

/* An export leaves such commands out. */
static gboolean
can_burn (const WfSet *set)
{
    gboolean found = FALSE;

    for (guint band = 0; band < wf_set_get_n_bands (set); band++) {
        g_autoptr (WfSequence) sequence = wf_sequence_new_for_band (wf_set_get_band (set, band));
        guint8 opcode;
        GBytes *payload;

        for (guint i = 0; i < wf_sequence_get_length (sequence); i++)
            found |= wf_sequence_get (sequence, i, &opcode, &payload) == WF_SEQUENCE_RAW &&
                     wf_controller_can_burn (wf_set_get_controller (set), opcode);
    }
    return found;
}

static void
use_band_writers (const WfSet *set, guint choice)
{
    static const WfFormat formats[] = { WF_FORMAT_REGS, WF_FORMAT_C, WF_FORMAT_PYTHON,
                                        WF_FORMAT_RUST, WF_FORMAT_DEVICETREE };
    const WfFormat format = formats[choice % G_N_ELEMENTS (formats)];
    const gboolean holds_one = format == WF_FORMAT_REGS || format == WF_FORMAT_DEVICETREE;
    const guint n_bands = wf_set_get_n_bands (set);
    g_autoptr (WfSet) part =
        holds_one && n_bands > 0 ? wf_set_extract_band (set, choice % n_bands) : wf_set_copy (set);
    g_autoptr (GBytes) text = encode (part, format);
    g_autoptr (GBytes) commands = commands_of (part);
    g_autoptr (WfSet) reread = NULL;

    /* Zephyr's bindings lack some registers, and a file with none at all is refused. */
    if (text == NULL || format == WF_FORMAT_DEVICETREE || g_bytes_get_size (commands) == 0)
        return;
    if (format != WF_FORMAT_REGS && can_burn (part)) {
        reread = wf_set_parse (text, NULL, NULL, NULL);
        g_assert_true (reread == NULL || !can_burn (reread));
        return;
    }
    reread = read_back (text, format);
    check_same_commands (wf_format_get_extension (format), reread, part);
}

static void
use_retarget (const WfSet *set, guint choice)
{
    const WfController *target = wf_controller_get_nth (choice % fuzz_subject_of (NULL));
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) result = wf_set_retarget (set, target, NULL, TRUE, findings, &error);
    g_autoptr (GBytes) xml = result != NULL ? encode (result, WF_FORMAT_XML) : NULL;

    fuzz_check_outcome (result, error);
    fuzz_check_findings (findings);
    if (xml != NULL)
        wf_set_free (read_back (xml, WF_FORMAT_XML));
}

static void
use_xml (const WfSet *set, G_GNUC_UNUSED guint choice)
{
    g_autoptr (GBytes) xml = encode (set, WF_FORMAT_XML);
    g_autoptr (WfSet) reread = read_back (xml, WF_FORMAT_XML);
    g_autoptr (GBytes) again = encode (reread, WF_FORMAT_XML);

    fuzz_check_same ("the XML, saved again,", again, xml);
    g_assert_cmpint (wf_set_diff (set, reread, NULL), ==, WF_LIKENESS_SAME);
}

static void
use_bytes_through_xml (const WfSet *set, G_GNUC_UNUSED guint choice)
{
    g_autoptr (GBytes) xml = encode (set, WF_FORMAT_XML);
    g_autoptr (WfSet) reread = read_back (xml, WF_FORMAT_XML);

    check_same_commands ("the commands, through XML,", reread, set);
    check_same_encoding ("the image, through XML,", reread, set, WF_FORMAT_OTP);
}

void
fuzz_check_set (const WfSet *set, GBytes *body)
{
    static void (*const uses[]) (const WfSet *, guint) = {
        use_xml,       use_bytes_through_xml, use_check,        use_diff,     use_timeline,
        use_byte_maps, use_image_writers,     use_band_writers, use_retarget,
    };
    const guint hash = g_bytes_hash (body) * 2654435761U >> 8;

    uses[hash % G_N_ELEMENTS (uses)](set, hash / G_N_ELEMENTS (uses));
}

WfSet *
fuzz_parse (GBytes *content, const WfReadOptions *options, WfFindings *findings)
{
    g_autoptr (WfFindings) own = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    WfSet *set = wf_set_parse (content, options, findings != NULL ? findings : own, &error);

    fuzz_check_outcome (set, error);
    fuzz_check_findings (findings != NULL ? findings : own);
    if (set != NULL)
        fuzz_check_set (set, content);
    return set;
}

void
fuzz_check_image (const WfSet *set, const WfFindings *findings, GBytes *image)
{
    const gsize least = wf_controller_get_image_size (wf_set_get_controller (set));
    g_autoptr (GBytes) encoded = NULL;

    /* Anything shorter was one payload. */
    if (least == 0 || g_bytes_get_size (image) < least || test_find_rule (findings, "dummy-byte"))
        return;
    encoded = encode (set, WF_FORMAT_OTP);
    fuzz_check_same ("the image, encoded again,", encoded, image);
}
