/* A dump as text; and reading an image without asking that it hold a valid set. */
#include "formats/dump.h"

#include "formats/text.h"

#include <glib/gi18n-lib.h>

#define ROW_LENGTH 16
/* No table is as long, so text with one such block is an image of the wrong size. */
#define LONG_BLOCK 1024

static gboolean
fits_an_image (gsize size)
{
    const WfController *controller;

    for (guint i = 0; (controller = wf_controller_get_nth (i)) != NULL; i++) {
        if (wf_image_size_fits (controller, size) || wf_image_size_fits (controller, size - 1))
            return TRUE;
    }
    return FALSE;
}

GBytes *
wf_dump_get_whole (const WfDump *dump)
{
    g_autoptr (GByteArray) whole = g_byte_array_new ();
    guint n_blocks = 0;
    guint longest = 0;
    gboolean has_tables = FALSE;

    if (dump->is_addressed)
        return g_bytes_new (dump->bytes->data, dump->bytes->len);
    for (guint i = 0; i < dump->blocks->len; i++) {
        const WfBlock *block = &g_array_index (dump->blocks, WfBlock, i);
        g_autoptr (GBytes) bytes =
            g_bytes_new_static (dump->bytes->data + block->start, block->length);

        if (block->is_value)
            continue;
        g_byte_array_append (whole, dump->bytes->data + block->start, block->length);
        longest = MAX (longest, block->length);
        has_tables = has_tables || wf_is_payload (bytes, &wf_no_options);
        n_blocks++;
    }
    /* A flash has no one size, so many tables in a log would pass for one. */
    if (n_blocks == 0 || (n_blocks > 1 && longest < LONG_BLOCK &&
                          (!fits_an_image (whole->len) ||
                           (has_tables && whole->len > 16384 && whole->len % 4096 > 1))))
        return NULL;
    return g_byte_array_free_to_bytes (g_steal_pointer (&whole));
}

/* Sets `whole` to NULL where the text holds several tables. */
static gboolean
parse (GBytes *content, const WfReadOptions *options, GBytes **whole, WfFindings *findings,
       GError **error)
{
    g_autoptr (GBytes) text = wf_text_decode (content, NULL, error);
    g_auto (WfDump) dump = { NULL };

    if (text == NULL || !wf_dump_parse (&dump, text, options, error))
        return FALSE;
    if (dump.bytes->len == 0)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (1),
                        _ ("this text is not an XML set, a register listing, Intel HEX or "
                           "S-records, and it holds no table and no hex dump"));
    if (dump.dummy_line > 0)
        wf_report (
            findings, WF_RULE_DUMMY_BYTE, WF_AT_LINE (dump.dummy_line),
            _ ("the byte before address 0 is the dummy that a read starts with, and is left out"));
    *whole = wf_dump_get_whole (&dump);
    return TRUE;
}

static GBytes *
extract_dump (GBytes *content, const WfReadOptions *options, GError **error)
{
    GBytes *whole = NULL;

    if (parse (content, options, &whole, NULL, error) && whole == NULL)
        wf_error_set (error, WF_RULE_IMAGE_SIZE, WF_NOWHERE,
                      _ ("this text holds several blocks of hex, which do not add up to an image"));
    return whole;
}

static WfSet *
read_dump (GBytes *content, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (GBytes) whole = NULL;

    if (!parse (content, options, &whole, findings, error))
        return NULL;
    if (whole == NULL || options->tables != NULL || options->roles != NULL)
        return wf_read_source (content, options, findings, error);
    return wf_read_image (whole, options, findings, error);
}

static void
spell_dump (GString *text, G_GNUC_UNUSED const WfSet *set, const guint8 *bytes, gsize size)
{
    for (gsize at = 0; at < size; at += ROW_LENGTH) {
        g_string_append_printf (text, "%06X: ", (guint) at);
        wf_hex_append (text, bytes + at, MIN (size - at, ROW_LENGTH), " ");
        g_string_append_c (text, '\n');
    }
}

const WfFormatClass wf_format_dump = {
    .name = "dump",
    .extensions = (const char *const[]){ ".dump", NULL },
    .is_image = TRUE,
    .read = read_dump,
    .extract = extract_dump,
    .spell = spell_dump,
};

GBytes *
wf_image_load (const char *path, const WfReadOptions *options, GError **error)
{
    WfReadOptions told = wf_options_for_path (options, path);
    g_autoptr (GBytes) content = wf_file_read (path, error);
    g_autoptr (GBytes) image = NULL;
    g_autoptr (WfSet) set = NULL;

    told.format = content != NULL ? wf_format_choose (content, told.format, error) : WF_FORMAT_AUTO;
    if (told.format == WF_FORMAT_AUTO)
        return NULL;
    if (!wf_format_is_image (told.format)) {
        set = wf_set_parse (content, &told, NULL, error);
        return set != NULL ? wf_image_encode (set, NULL, error) : NULL;
    }
    image = told.format == WF_FORMAT_OTP
                ? g_bytes_ref (content)
                : wf_format_class (told.format)->extract (content, &told, error);
    return image != NULL ? wf_image_drop_dummy (image, &told, NULL, error) : NULL;
}
