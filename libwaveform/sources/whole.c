/* A table that holds every LUT of a band, with or without its settings. */
#include "sources/scan.h"

#include <glib/gi18n-lib.h>

typedef struct {
    WfBand *band;
    const guint8 *bytes;
    guint start; /* of band 0 in an image */
} Unpacker;

WfCommand *
wf_find_command (const GArray *commands, int opcode)
{
    for (guint i = commands->len; i > 0; i--) {
        if (g_array_index (commands, WfCommand, i - 1).opcode == opcode)
            return &g_array_index (commands, WfCommand, i - 1);
    }
    return NULL;
}

void
wf_put_command (GArray *commands, int opcode, GBytes *payload, guint line)
{
    const WfCommand command = { (guint8) opcode, NULL, g_bytes_ref (payload), line };
    WfCommand *earlier = wf_find_command (commands, opcode);

    if (earlier == NULL) {
        g_array_append_val (commands, command);
        return;
    }
    g_bytes_unref (earlier->payload);
    *earlier = command;
}

const WfLutRegister *
wf_find_shared_register (const WfController *controller)
{
    const WfLutRegister *lut = wf_find_lut_register (controller, WF_NO_OPCODE, NULL);

    return lut != NULL && lut->lane == NULL ? lut : NULL;
}

static void
unpack_field (const WfField *field, gpointer data)
{
    const Unpacker *unpacker = data;

    if (!field->shared)
        wf_field_put (field, unpacker->band,
                      wf_field_extract (field, unpacker->bytes[field->offset - unpacker->start]));
}

/* An image's band becomes the commands that would load it. */
static void
unpack_band (const WfController *controller, const WfMode *mode, const guint8 *bytes, guint line,
             GArray *commands)
{
    g_autoptr (WfSet) probe = wf_set_new_empty (controller, mode);
    Unpacker unpacker = { wf_set_add_band (probe, mode), bytes, controller->image->bands.offset };
    g_autoptr (GArray) encoded = NULL;

    wf_walk_image (unpacker.band, 0, unpack_field, &unpacker);
    wf_band_tidy (unpacker.band);
    encoded = wf_band_encode_commands (unpacker.band);
    for (guint i = 0; i < encoded->len; i++) {
        const WfCommand *command = &g_array_index (encoded, WfCommand, i);

        wf_put_command (commands, command->opcode, command->payload, line);
    }
}

/* Where one mode's band is shorter, its erased tail tells the two apart. */
static const WfMode *
mode_of_band (const WfController *controller, const guint8 *bytes, WfFit fit, WfFindings *findings)
{
    const WfMode *first = &controller->modes[0];
    const gsize tail = first->erased_tail_offset;

    if (controller->n_modes == 1 || fit.lut->band_starts_with_register)
        return NULL;
    if (first->erased_tail_length > 0)
        return fit.length <= tail ||
                       wf_bytes_all_equal (bytes + tail,
                                           MIN (fit.length - tail, first->erased_tail_length),
                                           controller->image->erased)
                   ? first
                   : first + 1;
    wf_report (findings, WF_RULE_MODE_ASSUMED, WF_NOWHERE,
               _ ("a band does not give its mode, so it is read as %s; state the mode to be sure"),
               first->name);
    return first;
}

static gboolean
refuse_length (const WfTable *table, const WfController *controller, GError **error)
{
    const WfLutRegister *shared = wf_find_shared_register (controller);
    g_autoptr (GString) fitting = g_string_new (NULL);
    g_autofree char *wanted = NULL;
    const WfController *other;

    for (guint i = 0; (other = wf_controller_get_nth (i)) != NULL; i++) {
        if (wf_fit_whole (other, table->bytes).kind != WF_FIT_NONE)
            wf_list_append (fitting, other->id);
    }
    if (shared == NULL)
        wanted = g_strdup (_ ("a table for each LUT (say which this is by its role, --role)"));
    else if (shared->band_stride == 0)
        wanted = g_strdup_printf ("%u", shared->reg->length);
    else
        wanted = g_strdup_printf (_ ("%u, or %u with its settings"), shared->reg->length,
                                  shared->band_stride);
    return wf_fail (error, WF_RULE_PAYLOAD_LENGTH, WF_AT_LINE (table->line),
                    g_dngettext (GETTEXT_PACKAGE,
                                 "table %s has %u byte, and the %s takes %s; that length fits %s",
                                 "table %s has %u bytes, and the %s takes %s; that length fits %s",
                                 (guint) wf_table_length (table)),
                    table->name, (guint) wf_table_length (table), controller->id, wanted,
                    fitting->len > 0 ? fitting->str : _ ("no known controller"));
}

/* A length that fits nothing is taken only where the code, or the user, sends it just so. */
static WfFit
fit_as_sent (const WfScan *scan, const WfMember *member, const WfLutRegister *shared,
             WfFindings *findings)
{
    const WfTable *table = member->table;
    const WfWrite *write = wf_find_write (scan, table, shared->reg->opcode);
    const gsize sent = write != NULL && !write->is_unknown ? write->bytes->len : 0;
    const gsize length = sent > 0 ? MIN (sent, wf_table_length (table)) : wf_table_length (table);

    if (length > shared->reg->length || (sent == 0 && !member->is_stated) ||
        (length < shared->reg->length && !member->is_stated &&
         wf_fit_whole (NULL, table->bytes).kind != WF_FIT_NONE))
        return (WfFit){ WF_FIT_NONE };
    wf_report (findings, WF_RULE_TABLE_LENGTH, WF_AT_LINE (table->line),
               _ ("table %s has %u bytes, of which %u are sent to a register of %u; any rest is "
                  "taken as zero"),
               table->name, (guint) wf_table_length (table), (guint) length, shared->reg->length);
    return (WfFit){ WF_FIT_PAYLOAD, shared, 0, length };
}

/* A smaller chip's setting, read past its end, can have just this chip's length. */
static void
report_padding (const WfTable *table, WfFit fit, WfFindings *findings)
{
    const WfController *other;

    if (fit.skip + fit.length < wf_table_length (table)) {
        wf_report (
            findings, WF_RULE_TABLE_LENGTH, WF_AT_LINE (table->line),
            g_dngettext (GETTEXT_PACKAGE,
                         "the last %u of the %u bytes of table %s is padding, and is left out",
                         "the last %u of the %u bytes of table %s are padding, and are left out",
                         (guint) (wf_table_length (table) - fit.skip - fit.length)),
            (guint) (wf_table_length (table) - fit.skip - fit.length),
            (guint) wf_table_length (table), table->name);
        return;
    }
    for (guint i = 0; (other = wf_controller_get_nth (i)) != NULL; i++) {
        const WfFit shorter = wf_fit_whole (other, table->bytes);

        if (shorter.kind == WF_FIT_BAND && shorter.length + 1 < fit.length) {
            wf_report (findings, WF_RULE_TABLE_LENGTH, WF_AT_LINE (table->line),
                       _ ("table %s ends with one byte %u times, like a %u-byte setting of the %s "
                          "that was read past its end; check the controller"),
                       table->name, (guint) (fit.length - shorter.length), (guint) shorter.length,
                       other->id);
            return;
        }
    }
}

static gboolean
band_is_complete (const WfController *controller, const WfMode *mode, gsize length)
{
    const WfLutRegister *lut = wf_find_lut_register (controller, WF_NO_OPCODE, NULL);

    while (lut->controller == controller && lut->mode != mode)
        lut++;
    return lut->band_extent > 0 && lut->band_extent <= length;
}

gboolean
wf_gather_whole (const WfScan *scan, const WfMember *member, const WfController *controller,
                 const WfMode **mode, GArray *commands, WfFindings *findings, GError **error)
{
    const WfTable *table = member->table;
    const WfLutRegister *shared = wf_find_shared_register (controller);
    WfFit fit = wf_fit_whole (controller, table->bytes);
    const guint8 *bytes = (const guint8 *) wf_bytes_data (table->bytes, NULL) + fit.skip;
    g_autoptr (GBytes) payload = NULL;

    if (fit.kind != WF_FIT_NONE)
        report_padding (table, fit, findings);
    else if (shared != NULL)
        fit = fit_as_sent (scan, member, shared, findings);
    if (fit.kind == WF_FIT_BAND && *mode == NULL)
        *mode = mode_of_band (controller, bytes, fit, findings);
    if (fit.kind == WF_FIT_NONE || (fit.kind == WF_FIT_BAND && *mode != NULL &&
                                    !band_is_complete (controller, *mode, fit.length)))
        return refuse_length (table, controller, error);
    if (fit.kind == WF_FIT_BAND)
        unpack_band (controller, *mode != NULL ? *mode : fit.lut->mode, bytes, table->line,
                     commands);
    if (fit.kind == WF_FIT_BAND && !fit.lut->band_starts_with_register)
        return TRUE;
    payload = g_bytes_new (bytes, MIN (fit.length, fit.lut->reg->length));
    wf_put_command (commands, fit.lut->reg->opcode, payload, table->line);
    return TRUE;
}
