/* From a fuzzer's bytes to a file and its options. */
#include "fuzz.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

/* More than there are controllers, so that some inputs name none. */
#define N_SUBJECTS 32

static char *scratch_path;

void
fuzz_run (const FuzzTarget *target, const guint8 *data, gsize size)
{
    g_autoptr (GBytes) body = NULL;

    if (size < FUZZ_N_KNOBS)
        return;
    /* A copy of the exact size, so that a read past either end is caught. */
    body = g_bytes_new (data + FUZZ_N_KNOBS, size - FUZZ_N_KNOBS);
    target->run (&(FuzzInput){ data[0], data[1], body });
}

const WfController *
fuzz_get_controller (const FuzzInput *input)
{
    return wf_controller_get_nth (input->subject % N_SUBJECTS);
}

WfReadOptions *
fuzz_get_options (const FuzzInput *input, WfFormat format)
{
    const WfController *controller = fuzz_get_controller (input);
    WfReadOptions *options = wf_read_options_new ();

    wf_read_options_set_format (options, input->flags & FUZZ_BY_CONTENT ? WF_FORMAT_AUTO : format);
    wf_read_options_set_controller (options, controller);
    wf_read_options_set_fill_gaps (options, (input->flags & FUZZ_FILL_GAPS) != 0);
    if (input->flags & FUZZ_SECOND_BANK)
        wf_read_options_set_bank (options, 1);
    if (controller != NULL && input->flags & (FUZZ_FIRST_MODE | FUZZ_SECOND_MODE))
        wf_read_options_set_mode (
            options, wf_controller_get_mode (controller, input->flags & FUZZ_FIRST_MODE ? 0 : 1));
    if (controller != NULL && input->flags & FUZZ_VARIANT)
        wf_read_options_set_image_variant (options,
                                           wf_controller_get_image_variant (controller, 1, NULL));
    return options;
}

static void
remove_scratch (void)
{
    g_unlink (scratch_path);
}

const char *
fuzz_as_file (GBytes *content)
{
    static int descriptor;
    gsize size;
    gconstpointer data = g_bytes_get_data (content, &size);

    if (scratch_path == NULL) {
        descriptor = g_file_open_tmp ("waveform-fuzz-XXXXXX", &scratch_path, NULL);
        g_assert_no_errno (descriptor);
        g_assert_no_errno (atexit (remove_scratch));
    }
    g_assert_cmpint (pwrite (descriptor, size > 0 ? data : "", size, 0), ==, size);
    g_assert_no_errno (ftruncate (descriptor, (off_t) size));
    return scratch_path;
}

FuzzStream
fuzz_stream_of (GBytes *body)
{
    const gsize size = g_bytes_get_size (body);

    return (FuzzStream){ size > 0 ? g_bytes_get_data (body, NULL) : (const guint8 *) "", size };
}

const guint8 *
fuzz_take_bytes (FuzzStream *stream, gsize *length)
{
    *length = MIN (*length, stream->left);
    stream->next += *length;
    stream->left -= *length;
    return stream->next - *length;
}

guint8
fuzz_take (FuzzStream *stream)
{
    gsize length = 1;
    const guint8 *byte = fuzz_take_bytes (stream, &length);

    return length > 0 ? *byte : 0;
}
