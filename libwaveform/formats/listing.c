#include "formats/listing.h"

#include "formats/format.h"
#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_KEYS 32
#define MAX_KEY_LINE 256

typedef struct {
    char *name;
    char *value;
    guint line;
} Key;

typedef struct {
    GArray *commands;
    GArray *keys;
    GString *heading;   /* the comments before anything else */
    guint garbled_line; /* one of them that is not UTF-8, or 0 */
} Listing;

static void
key_clear (gpointer data)
{
    Key *key = data;

    g_free (key->name);
    g_free (key->value);
}

static void
listing_clear (Listing *listing)
{
    g_clear_pointer (&listing->commands, g_array_unref);
    g_clear_pointer (&listing->keys, g_array_unref);
    if (listing->heading != NULL)
        g_string_free (listing->heading, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Listing, listing_clear)

static const Key *
find_key (const Listing *listing, const char *name)
{
    for (guint i = 0; i < listing->keys->len; i++) {
        if (g_str_equal (g_array_index (listing->keys, Key, i).name, name))
            return &g_array_index (listing->keys, Key, i);
    }
    return NULL;
}

static const char *
key_value (const Listing *listing, const char *name)
{
    const Key *key = find_key (listing, name);

    return key != NULL ? key->value : NULL;
}

static gboolean
parse_key (Listing *listing, const char *text, const char *equals, guint line, GError **error)
{
    g_autofree char *name = g_strstrip (g_ascii_strdown (text, equals - text));
    const Key *earlier = find_key (listing, name);
    Key key = { NULL, NULL, line };

    if (listing->keys->len == MAX_KEYS || strlen (text) > MAX_KEY_LINE)
        return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (line),
                        _ ("a listing may have at most %u keys, each in at most %u characters"),
                        MAX_KEYS, MAX_KEY_LINE);
    if (earlier != NULL)
        return wf_fail (error, WF_RULE_STRUCTURE, WF_AT_LINE (line),
                        _ ("%s is already given on line %u; a listing holds one band"), name,
                        earlier->line);
    key.name = g_steal_pointer (&name);
    key.value = g_strstrip (g_strdup (equals + 1));
    g_array_append_val (listing->keys, key);
    return TRUE;
}

/* "0x1" becomes " 01". A longer number is left to be refused, as it is not one byte. */
static void
drop_hex_prefix (char *number)
{
    const gsize n_digits = strspn (number + 2, "0123456789abcdefABCDEF");

    if (n_digits == 1 || n_digits == 2) {
        number[0] = ' ';
        number[1] = n_digits == 1 ? '0' : ' ';
    }
}

/* Takes bytes as C spells them too: with 0x before, and commas between. */
static gboolean
parse_bytes (char *text, GByteArray *bytes, guint line, GError **error)
{
    g_autofree char *excerpt = NULL;
    const char *bad;

    g_strdelimit (text, ",", ' ');
    for (char *at = text; *at != '\0'; at++) {
        if (at[0] == '0' && g_ascii_tolower (at[1]) == 'x' &&
            (at == text || g_ascii_isspace (at[-1])))
            drop_hex_prefix (at);
    }
    bad = wf_hex_parse (text, strlen (text), bytes);
    if (bad == NULL)
        return TRUE;
    excerpt = wf_text_excerpt (bad, bad + strlen (bad));
    return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (line),
                    _ ("\"%s\" does not start with a byte; write each as two hex digits"), excerpt);
}

static gboolean
parse_command (Listing *listing, char *text, char *colon, guint line, GError **error)
{
    g_autoptr (GByteArray) bytes = g_byte_array_new ();
    WfCommand command = { .line = line };

    *colon = '\0';
    if (!parse_bytes (text, bytes, line, error))
        return FALSE;
    if (bytes->len != 1)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (line),
                        _ ("an opcode is two hex digits, as in \"30: 3C\""));
    if (listing->commands->len == WF_MAX_COMMANDS)
        return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (line),
                        _ ("a listing may have at most %u commands"), WF_MAX_COMMANDS);
    command.opcode = bytes->data[0];
    if (!parse_bytes (colon + 1, g_byte_array_set_size (bytes, 0), line, error))
        return FALSE;
    command.payload = g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
    g_array_append_val (listing->commands, command);
    return TRUE;
}

/* Text pasted from a web page or a PDF brings spaces that are not ASCII. */
static char *
copy_with_plain_spaces (const char *text, gsize length)
{
    g_autofree char *valid = wf_text_make_printable (text, length);
    GString *copy = g_string_sized_new (length);

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);

        g_string_append_unichar (copy, g_unichar_isspace (character) ? ' ' : character);
    }
    return g_strstrip (g_string_free (copy, FALSE));
}

static gboolean
add_to_heading (Listing *listing, const WfLines *line, const char *hash, GError **error)
{
    g_autofree char *comment =
        copy_with_plain_spaces (hash + 1, line->text + line->length - hash - 1);
    gsize size = listing->heading->len;

    g_string_append_printf (listing->heading, "%s\n", comment);
    if (!g_utf8_validate_len (line->text, line->length, NULL))
        listing->garbled_line = line->number;
    return wf_count_prose (&size, strlen (comment), line->number, error);
}

static gboolean
parse_line (Listing *listing, const WfLines *line, GError **error)
{
    const char *hash = memchr (line->text, '#', line->length);
    g_autofree char *text = copy_with_plain_spaces (
        line->text, hash != NULL ? (gsize) (hash - line->text) : line->length);
    char *mark = strpbrk (text, "=:");

    if (*text == '\0')
        return hash == NULL || listing->keys->len > 0 || listing->commands->len > 0 ||
               add_to_heading (listing, line, hash, error);
    if (mark == NULL)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (line->number),
                        _ ("a line is \"# comment\", \"key = value\" or \"OPCODE: bytes\"; keep a "
                           "register's bytes on one line"));
    return *mark == '=' ? parse_key (listing, text, mark, line->number, error)
                        : parse_command (listing, text, mark, line->number, error);
}

static gboolean
parse_listing (Listing *listing, GBytes *content, GError **error)
{
    g_autoptr (GBytes) text = wf_text_decode (content, NULL, error);
    WfLines lines;

    if (text == NULL)
        return FALSE;
    listing->commands = wf_commands_new ();
    listing->keys = g_array_new (FALSE, FALSE, sizeof (Key));
    listing->heading = g_string_new (NULL);
    g_array_set_clear_func (listing->keys, key_clear);
    for (lines = wf_lines_of (text); wf_lines_next_filled (&lines);) {
        if (!parse_line (listing, &lines, error))
            return FALSE;
    }
    if (listing->commands->len == 0)
        return wf_fail (error, WF_RULE_STRUCTURE, WF_AT_LINE (lines.number),
                        _ ("the listing holds no register; write each as \"OPCODE: bytes\""));
    return TRUE;
}

static GBytes *
find_payload (const GArray *commands, guint opcode)
{
    for (guint i = commands->len; i > 0; i--) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i - 1);

        if (command->opcode == opcode)
            return command->payload;
    }
    return NULL;
}

GBytes *
wf_listing_find_register (GBytes *content, guint opcode, GError **error)
{
    g_auto (Listing) listing = { NULL };
    GBytes *payload;

    if (!parse_listing (&listing, content, error))
        return NULL;
    payload = find_payload (listing.commands, opcode);
    if (payload == NULL) {
        wf_error_set (error, WF_RULE_STRUCTURE, WF_NOWHERE, _ ("register 0x%02X is not listed"),
                      opcode);
        return NULL;
    }
    return g_bytes_ref (payload);
}

gboolean
wf_listing_writes_only (GBytes *content, guint opcode)
{
    g_auto (Listing) listing = { NULL };

    return parse_listing (&listing, content, NULL) && listing.commands->len == 1 &&
           find_payload (listing.commands, opcode) != NULL;
}

static void
find_opcode_of_unused_lut (const WfField *field, gpointer data)
{
    const WfMode *mode = ((gpointer *) data)[0];
    int *opcode = ((gpointer *) data)[1];

    if (field->kind == WF_FIELD_LEVEL && mode->lanes[field->lane].role == WF_LUT_UNUSED)
        *opcode = field->opcode;
}

/* The panel setting tells the mode. Without it, a LUT that only the first mode plays suggests that.
 */
const WfMode *
wf_commands_deduce_mode (const GArray *commands, const WfController *controller,
                         WfFindings *findings, GError **error)
{
    const WfRegisterBit *bit = &controller->kw_mode_bit;
    GBytes *setting = find_payload (commands, bit->opcode);
    g_autoptr (WfSet) probe = wf_set_new_empty (controller, &controller->modes[1]);
    const WfMode *mode;
    int opcode = -1;

    if (setting != NULL && g_bytes_get_size (setting) > bit->byte) {
        const guint8 *bytes = wf_bytes_data (setting, NULL);

        return &controller->modes[(bytes[bit->byte] & bit->mask) != 0 ? 0 : 1];
    }
    if (!wf_controller_hints_at_mode (controller, error))
        return NULL;
    wf_walk_registers (wf_set_add_band (probe, probe->mode), find_opcode_of_unused_lut,
                       (gpointer[]){ (gpointer) probe->mode, &opcode });
    mode = &controller->modes[find_payload (commands, opcode) != NULL ? 0 : 1];
    wf_report (findings, WF_RULE_MODE_ASSUMED, WF_NOWHERE,
               _ ("the file gives neither a mode nor the panel setting; its registers suggest %s; "
                  "state the mode to be sure"),
               mode->name);
    return mode;
}

static WfCoverage
register_coverage (const WfBand *band)
{
    WfCoverage coverage = { 0 };

    wf_walk_registers (band, wf_coverage_add, &coverage);
    return coverage;
}

/* Besides the fixed keys, a setting that no register holds is a key. */
static gboolean
apply_key (WfBand *band, const Key *key, GError **error)
{
    static const char *const claims[] = { "controller", "panel", "mode", NULL };
    const int id = wf_controller_find_setting (band->set->controller, key->name);

    if (g_strv_contains (claims, key->name))
        return TRUE;
    if (g_str_equal (key->name, "gates"))
        return wf_parse_gates (key->value, &band->set->gates, key->line, error);
    if (id < 0 || (register_coverage (band).settings & 1U << id) != 0)
        return wf_fail (
            error, WF_RULE_STRUCTURE, WF_AT_LINE (key->line),
            _ ("there is no key \"%s\"; the keys are controller, panel, mode and gates"),
            key->name);
    if (wf_band_set_setting_text (band, key->name, key->value, error))
        return TRUE;
    wf_error_locate (error, key->line);
    return FALSE;
}

static WfSet *
read_listing (GBytes *content, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_auto (Listing) listing = { NULL };
    g_autoptr (WfSet) set = NULL;
    WfIdentity identity;
    WfClaims claims;
    WfBand *band;

    if (!parse_listing (&listing, content, error))
        return NULL;
    claims = (WfClaims){ key_value (&listing, "controller"), key_value (&listing, "panel"),
                         key_value (&listing, "mode") };
    if (!wf_identify (options, claims, &identity, error)) {
        wf_error_locate (error,
                         listing.keys->len > 0 ? g_array_index (listing.keys, Key, 0).line : 1);
        return NULL;
    }
    if (identity.mode == NULL)
        identity.mode =
            wf_commands_deduce_mode (listing.commands, identity.controller, findings, error);
    if (identity.mode == NULL)
        return NULL;
    set = wf_set_new (identity.controller, identity.mode->name, error);
    set->panel = identity.panel;
    if (*g_strstrip (listing.heading->str) != '\0')
        set->note = g_strdup (listing.heading->str);
    if (listing.garbled_line > 0)
        wf_report (
            findings, WF_RULE_NOT_STORED, WF_AT_LINE (listing.garbled_line),
            _ ("this comment is not UTF-8, so the set's note loses some of its letters; save "
               "the file as UTF-8"));
    band = wf_set_get_band (set, 0);
    for (guint i = 0; i < listing.keys->len; i++) {
        if (!apply_key (band, &g_array_index (listing.keys, Key, i), error))
            return NULL;
    }
    return wf_band_decode_commands (band, listing.commands, findings, error)
               ? g_steal_pointer (&set)
               : NULL;
}

static gboolean
recognise_listing (const char *text, gsize length)
{
    WfLines lines = wf_lines_begin (text, length);

    while (wf_lines_next_filled (&lines)) {
        if (lines.text[0] == '#')
            continue;
        return (lines.length > 2 && lines.text[2] == ':') ||
               (lines.length > 4 && lines.text[0] == '0' && lines.text[4] == ':') ||
               (g_ascii_isalpha (lines.text[0]) &&
                memchr (lines.text, '=', MIN (lines.length, 16)) != NULL);
    }
    return FALSE;
}

void
wf_listing_append_command (GString *text, guint opcode, GBytes *payload)
{
    g_string_append_printf (text, g_bytes_get_size (payload) > 0 ? "%02X: " : "%02X:", opcode);
    wf_hex_append (text, wf_bytes_data (payload, NULL), g_bytes_get_size (payload), " ");
    g_string_append_c (text, '\n');
}

static void
collect_lanes (const WfField *field, gpointer lanes)
{
    if (field->kind == WF_FIELD_LEVEL)
        *(guint *) lanes |= 1U << field->lane;
}

const char *
wf_command_get_name (const WfCommand *command, const WfBand *band)
{
    guint lanes = 0;

    wf_walk_register (band, command->opcode, collect_lanes, &lanes);
    if (lanes != 0 && (lanes & (lanes - 1)) == 0)
        return band->mode->lanes[g_bit_nth_lsf (lanes, -1)].name;
    return command->described->name;
}

gboolean
wf_set_require_band (const WfSet *set, GError **error)
{
    if (set->bands->len > 0)
        return TRUE;
    return wf_fail (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                    _ ("no registers can be taken from this %s image: %s"), set->controller->id,
                    _ (set->controller->knowledge[WF_TOPIC_IMAGE].detail));
}

static void
write_keys (GString *text, const WfBand *band, WfFindings *findings)
{
    const WfSet *set = band->set;
    g_autoptr (GString) missing = g_string_new (NULL);
    WfCoverage coverage = register_coverage (band);

    g_string_append_printf (text, "controller = %s\n", set->controller->id);
    if (set->panel != NULL)
        g_string_append_printf (text, "panel = %s\n", set->panel->id);
    if (band->mode->name != NULL)
        g_string_append_printf (text, "mode = %s\n", band->mode->name);
    if (set->gates > 0)
        g_string_append_printf (text, "gates = %u\n", set->gates);
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *setting = set->controller->settings[id];

        if (setting != NULL && (coverage.settings & 1U << id) == 0 &&
            wf_band_get_code (band, id) != setting->reset)
            g_string_append_printf (text, "%s = %s\n", setting->name,
                                    wf_setting_text (setting, wf_band_get_code (band, id)).text);
    }
    coverage.settings = G_MAXUINT32;
    wf_coverage_list_missing (coverage, band, missing);
    if (missing->len > 0)
        wf_report (findings, WF_RULE_NOT_STORED, wf_band_where (band, -1, -1),
                   _ ("the %s has no register for %s, so the listing leaves it out"),
                   set->controller->id, missing->str);
}

static GBytes *
write_listing (const WfSet *set, G_GNUC_UNUSED const char *name, WfFindings *findings,
               GError **error)
{
    g_autoptr (GArray) commands = NULL;
    const WfBand *band;
    GString *text;

    if (!wf_set_require_band (set, error))
        return NULL;
    if (set->bands->len > 1) {
        wf_error_set (
            error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
            _ ("a listing holds one band, and this set has %u; pick one (--band or --temperature)"),
            set->bands->len);
        return NULL;
    }
    band = wf_set_get_band (set, 0);
    text = g_string_new (NULL);
    for (WfLines note = wf_lines_begin (set->note, set->note != NULL ? strlen (set->note) : 0);
         wf_lines_next (&note);)
        g_string_append_printf (text, note.length > 0 ? "# %.*s\n" : "#%.*s\n", (int) note.length,
                                note.text);
    write_keys (text, band, findings);
    commands = wf_band_encode_commands (band);
    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);

        if (command->described != NULL && command->described->kind == WF_REGISTER_RELOAD)
            g_string_append (
                text, "# To put this in force, drivers then send, and wait for BUSY after, ");
        wf_listing_append_command (text, command->opcode, command->payload);
    }
    return g_string_free_to_bytes (text);
}

const WfFormatClass wf_format_regs = {
    .name = "regs",
    .extensions = (const char *const[]){ ".regs", NULL },
    .recognise = recognise_listing,
    .read = read_listing,
    .write = write_listing,
};
