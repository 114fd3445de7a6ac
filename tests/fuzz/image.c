/* Raw images and payloads. A shaped body is padded to the size of its controller's image. */
#include "fuzz.h"

#include <string.h>

#define MAX_SEED_SIZE 32768
#define MAX_PAYLOAD 600

static GBytes *
padded (const FuzzInput *input)
{
    const WfController *controller = fuzz_get_controller (input);
    const gsize size = controller != NULL ? wf_controller_get_image_size (controller) : 0;
    const FuzzStream body = fuzz_stream_of (input->body);
    guint8 *image;

    if ((input->flags & FUZZ_SHAPED) == 0 || size == 0 || body.left == 0)
        return g_bytes_ref (input->body);
    image = memset (g_malloc (size), body.next[body.left - 1], size);
    return g_bytes_new_take (memcpy (image, body.next, MIN (size, body.left)), size);
}

/* The register that goes with the image is read from the chip too, so it may hold anything. */
static void
apply_companion (WfSet *set, GBytes *image)
{
    g_autoptr (GBytes) model = wf_controller_make_companion (wf_set_get_controller (set), 0);
    g_autoptr (GBytes) companion = NULL;
    g_autoptr (GError) error = NULL;

    if (model == NULL || g_bytes_get_size (image) < MAX_PAYLOAD)
        return;
    companion = g_bytes_new_from_bytes (image, 0, g_bytes_get_size (model));
    fuzz_check_outcome (wf_set_apply_companion (set, companion, &error) ? set : NULL, error);
    if (error == NULL)
        fuzz_check_set (set, companion);
}

static void
run (const FuzzInput *input)
{
    g_autoptr (WfReadOptions) options = fuzz_get_options (input, WF_FORMAT_OTP);
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GBytes) image = padded (input);
    g_autoptr (WfSet) set = fuzz_parse (image, options, findings);

    if (set == NULL || input->flags & FUZZ_BY_CONTENT)
        return;
    fuzz_check_image (set, findings, image);
    apply_companion (set, image);
}

/* Without its tail of equal bytes, more of the changes to a seed fall on its bands. */
static void
shorten (GBytes **seed)
{
    g_autoptr (GBytes) whole = *seed;
    FuzzStream bytes = fuzz_stream_of (whole);

    while (bytes.left > FUZZ_N_KNOBS + 1 &&
           bytes.next[bytes.left - 1] == bytes.next[bytes.left - 2])
        bytes.left--;
    *seed = g_bytes_new (bytes.next, bytes.left);
}

static void
sow (GPtrArray *seeds)
{
    static const guint16 payload_lengths[] = { 30, 70, 76, 100, 105, 153, 159, 227, 233, 247, 535 };
    static const guint8 payload[MAX_PAYLOAD] = { 0x60, 0x05, 0x05, 0x00, 0x00, 0x01 };

    fuzz_sow_sets (seeds, WF_FORMAT_OTP, FUZZ_SHAPED, MAX_SEED_SIZE);
    for (guint i = 0; i < seeds->len; i++)
        shorten ((GBytes **) &seeds->pdata[i]);
    for (guint subject = 0; subject <= fuzz_subject_of (NULL); subject++) {
        fuzz_sow_text (seeds, subject, FUZZ_SHAPED | FUZZ_FIRST_MODE, "\xA5\x01\x0A\x14\x7F\x01");
        for (guint i = 0; i < G_N_ELEMENTS (payload_lengths); i++)
            fuzz_sow (seeds, subject, FUZZ_FIRST_MODE, payload, payload_lengths[i]);
    }
}

const FuzzTarget fuzz_image = { "image", run, sow };
