/* A candidate's tables, and the settings that its code states, as commands for one controller. */
#include "formats/listing.h"
#include "sources/scan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    const WfScan *scan;
    const WfController *controller;
    const WfMode **mode;
    GArray *commands;
    const WfMember *holders[256]; /* of each register */
    const WfTable *first;         /* with LUTs */
    gboolean names_colours;
    WfFindings *findings;
} Gatherer;

/* A mode that a refresh command selects is no setting: drivers send that with many values. */
static gboolean
holds_mode (const WfController *controller, int opcode)
{
    return controller->kw_mode_bit.mask != 0 && controller->kw_mode_bit.opcode == opcode &&
           controller->modes[0].display_mode == 0;
}

/* The chip drops what is beyond a LUT's register. Zeros there lose nothing. */
static GBytes *
trim_zeros (const WfController *controller, int opcode, GBytes *payload, gboolean is_padded_row)
{
    const WfRegister *reg = wf_controller_find_register (controller, opcode);
    const WfLutRegister *lut = wf_find_lut_register (controller, opcode, NULL);
    gsize length;
    const guint8 *bytes = wf_bytes_data (payload, &length);

    if (reg != NULL && length > reg->length &&
        (is_padded_row || (lut != NULL && lut->lane != NULL)) &&
        wf_bytes_all_equal (bytes + reg->length, length - reg->length, 0))
        return g_bytes_new (bytes, reg->length);
    return g_bytes_ref (payload);
}

static gboolean
verify_short_write (Gatherer *gatherer, const WfTable *table, int opcode, GBytes *payload,
                    GError **error)
{
    const WfLutRegister *lut = wf_find_lut_register (gatherer->controller, opcode, NULL);
    const guint length = (guint) g_bytes_get_size (payload);
    WfFit other;

    if (lut == NULL || length >= lut->reg->length ||
        (lut->lane != NULL && wf_lut_fits (lut, wf_bytes_data (payload, NULL), length)))
        return TRUE;
    other = wf_fit_whole (NULL, payload);
    if (lut->lane == NULL && (other.kind != WF_FIT_NONE || 2 * length < lut->reg->length))
        return wf_fail (error, WF_RULE_PAYLOAD_LENGTH, WF_AT_LINE (table->line),
                        g_dngettext (GETTEXT_PACKAGE,
                                     "%s gives %u byte for register 0x%02X, and the %s takes %u; "
                                     "it is for another controller",
                                     "%s gives %u bytes for register 0x%02X, and the %s takes %u; "
                                     "it is for another controller",
                                     length),
                        table->name, length, opcode, gatherer->controller->id, lut->reg->length);
    wf_report (
        gatherer->findings, WF_RULE_TABLE_LENGTH, WF_AT_LINE (table->line),
        g_dngettext (GETTEXT_PACKAGE,
                     "%s gives %u byte for register 0x%02X, which takes %u on the %s and does not "
                     "end a group there; the rest is taken as zero, but check the controller",
                     "%s gives %u bytes for register 0x%02X, which takes %u on the %s and does not "
                     "end a group there; the rest is taken as zero, but check the controller",
                     length),
        table->name, length, opcode, lut->reg->length, gatherer->controller->id);
    return TRUE;
}

/* Takes the payload. Drivers send one byte too many, or the settings too. */
static GBytes *
trim_surplus (const Gatherer *gatherer, const WfTable *table, int opcode, GBytes *payload)
{
    g_autoptr (GBytes) given = payload;
    const WfLutRegister *lut = wf_find_lut_register (gatherer->controller, opcode, NULL);

    if (lut == NULL || !wf_lut_has_surplus (lut, g_bytes_get_size (given)))
        return g_steal_pointer (&given);
    wf_report (gatherer->findings, WF_RULE_TABLE_LENGTH, WF_AT_LINE (table->line),
               _ ("%s sends %u bytes to register 0x%02X, which takes %u; the rest is left out"),
               table->name, (guint) g_bytes_get_size (given), opcode, lut->reg->length);
    return g_bytes_new_from_bytes (given, 0, lut->reg->length);
}

static gboolean
gather_stream (Gatherer *gatherer, const WfTable *table, GError **error)
{
    const WfController *controller = gatherer->controller;

    for (guint i = 0; i < table->commands->len; i++) {
        WfCommand command = g_array_index (table->commands, WfCommand, i);
        const gsize length = g_bytes_get_size (command.payload);
        const WfRegister *reg = wf_controller_find_register (controller, command.opcode);
        const gboolean is_lut =
            length >= WF_SHORTEST_LUT && wf_find_lut_register (NULL, command.opcode, NULL) != NULL;

        if (!is_lut && (length == 0 || (reg != NULL ? reg->kind == WF_REGISTER_TABLE
                                                    : !holds_mode (controller, command.opcode))))
            continue;
        if (!verify_short_write (gatherer, table, command.opcode, command.payload, error))
            return FALSE;
        command.payload =
            trim_surplus (gatherer, table, command.opcode,
                          trim_zeros (controller, command.opcode, command.payload, FALSE));
        g_array_append_val (gatherer->commands, command);
    }
    return TRUE;
}

static int
opcode_of_role (const WfController *controller, const char *role)
{
    const WfNameReading reading = wf_read_name (wf_text ("lut_%s", role).text);
    const WfLutRegister *lut = wf_find_lut_register (controller, WF_NO_OPCODE, role);

    g_free (reading.stem);
    for (const WfRegister *reg = controller->registers; lut == NULL && reg->name != NULL; reg++) {
        if (g_ascii_strcasecmp (reg->name, role) == 0)
            return reg->opcode;
    }
    if (lut == NULL && reading.lane != NULL)
        lut = wf_find_lut_register (controller, WF_NO_OPCODE, reading.lane);
    if (lut == NULL && g_strcmp0 (reading.lane, "border") == 0)
        lut = wf_find_lut_register (NULL, WF_NO_OPCODE, reading.lane);
    return lut != NULL ? lut->reg->opcode : WF_NO_OPCODE;
}

static gboolean
refuse_role (const Gatherer *gatherer, const WfMember *member, GError **error)
{
    const WfController *controller = gatherer->controller;
    const WfTable *table = member->table;
    g_autoptr (GString) roles = g_string_new (NULL);

    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++)
        wf_list_append (roles, reg->name);
    if (member->lane != NULL && (member->is_stated || !table->reading.is_ambiguous))
        return wf_fail (error, WF_RULE_AMBIGUOUS_ROLE, WF_AT_LINE (table->line),
                        _ ("table %s would be \"%s\", which the %s does not have; check the "
                           "controller, or assign it a role (--role), one of %s"),
                        table->name, member->lane, controller->id, roles->str);
    return wf_fail (error, WF_RULE_AMBIGUOUS_ROLE, WF_AT_LINE (table->line),
                    table->reading.is_ambiguous
                        ? _ ("the name of table %s (%u bytes) gives it two roles; assign one "
                             "(--role ROLE=%s), where ROLE is one of %s")
                        : _ ("nothing says what table %s (%u bytes) is for; assign it a role "
                             "(--role ROLE=%s), where ROLE is one of %s"),
                    table->name, (guint) wf_table_length (table), table->name, roles->str);
}

/* The first to claim a register keeps it, and what the user states comes first. */
static gboolean
claim (Gatherer *gatherer, const WfMember *member, int opcode, gboolean *is_taken, GError **error)
{
    const WfMember *rival = gatherer->holders[opcode];

    *is_taken = rival != NULL;
    if (rival == NULL)
        gatherer->holders[opcode] = member;
    else if (rival->table != member->table && rival->is_stated == member->is_stated)
        return wf_fail (error, WF_RULE_AMBIGUOUS_ROLE, WF_AT_LINE (member->table->line),
                        _ ("tables %s (line %u) and %s (line %u) are both for register 0x%02X; "
                           "pick one (--table), or assign their roles (--role)"),
                        rival->table->name, rival->table->line, member->table->name,
                        member->table->line, opcode);
    return TRUE;
}

static void
report_other_uses (const Gatherer *gatherer, const WfMember *member, int opcode)
{
    const WfTable *table = member->table;
    const WfLutRegister *named =
        member->lane != NULL
            ? wf_find_lut_register (gatherer->controller, WF_NO_OPCODE, member->lane)
            : NULL;
    const int expected = named != NULL ? named->reg->opcode : table->reading.opcode;

    if (member->is_stated || expected == WF_NO_OPCODE || table->reading.is_ambiguous)
        return;
    if (expected != opcode && wf_find_write (gatherer->scan, table, expected) == NULL)
        wf_report (gatherer->findings, WF_RULE_ROLE_MISMATCH, WF_AT_LINE (table->line),
                   _ ("by its name, table %s is for register 0x%02X, but the code sends it to "
                      "0x%02X; the set follows the code, unless you assign a role (--role)"),
                   table->name, expected, opcode);
}

/* Only what the code sends reaches the chip. */
static GBytes *
cut_to_sent (const Gatherer *gatherer, const WfTable *table, int opcode)
{
    const WfWrite *write = wf_find_write (gatherer->scan, table, opcode);
    gsize length;
    const guint8 *bytes = wf_bytes_data (table->bytes, &length);

    if (write == NULL || write->is_unknown || write->bytes->len >= length || write->bytes->len == 0)
        return g_bytes_new_from_bytes (table->bytes, table->skip, length - table->skip);
    if (!wf_bytes_all_equal (bytes + write->bytes->len, length - write->bytes->len, 0))
        wf_report (
            gatherer->findings, WF_RULE_TABLE_LENGTH, WF_AT_LINE (write->line),
            g_dngettext (GETTEXT_PACKAGE,
                         "table %s has %u byte, but the code sends %u; the rest is left out",
                         "table %s has %u bytes, but the code sends %u; the rest is left out",
                         (guint) length),
            table->name, (guint) length, write->bytes->len);
    return g_bytes_new (bytes, write->bytes->len);
}

static gboolean
gather_register (Gatherer *gatherer, const WfMember *member, int opcode, GError **error)
{
    const WfTable *table = member->table;
    g_autoptr (GBytes) sent = cut_to_sent (gatherer, table, opcode);
    g_autoptr (GBytes) payload =
        trim_zeros (gatherer->controller, opcode, sent, table->skip > 0 && table->head == 0);
    const WfLutRegister *named =
        member->lane != NULL ? wf_find_lut_register (gatherer->controller, opcode, member->lane)
                             : NULL;

    gatherer->names_colours |= named != NULL && named->mode != gatherer->controller->modes;
    report_other_uses (gatherer, member, opcode);
    wf_put_command (gatherer->commands, opcode, payload, table->line);
    return verify_short_write (gatherer, table, opcode, sent, error);
}

static gboolean
gather_member (Gatherer *gatherer, const WfMember *member, GError **error)
{
    const WfTable *table = member->table;
    const WfLutRegister *shared = wf_find_shared_register (gatherer->controller);
    const gboolean is_whole =
        !member->is_stated && table->kind != WF_TABLE_SETTINGS &&
        (table->kind == WF_TABLE_WHOLE || (shared != NULL && table->skip == 0));
    int opcode = member->opcode;
    gboolean is_taken;

    if (table->commands != NULL && !member->is_stated)
        return gather_stream (gatherer, table, error);
    if (is_whole)
        opcode = wf_find_lut_register (gatherer->controller, WF_NO_OPCODE, NULL)->reg->opcode;
    else if (opcode == WF_NO_OPCODE && member->lane != NULL &&
             (member->is_stated || !table->reading.is_ambiguous))
        opcode = opcode_of_role (gatherer->controller, member->lane);
    if (opcode == WF_NO_OPCODE)
        return refuse_role (gatherer, member, error);
    if (!claim (gatherer, member, opcode, &is_taken, error))
        return FALSE;
    if (is_taken)
        return TRUE;
    if (is_whole || (shared != NULL && shared->reg->opcode == opcode && table->skip == 0))
        return wf_gather_whole (gatherer->scan, member, gatherer->controller, gatherer->mode,
                                gatherer->commands, gatherer->findings, error);
    return gather_register (gatherer, member, opcode, error);
}

/* Settings that cannot be read cost a warning and their defaults; LUTs cost the set. */
static gboolean
gather_table (Gatherer *gatherer, const WfMember *member, GError **error)
{
    const WfTable *table = member->table;

    if (table->bytes == NULL && table->kind == WF_TABLE_SETTINGS && !member->is_stated) {
        wf_report (gatherer->findings, WF_RULE_TABLE_UNREAD, WF_AT_LINE (table->problem_line), "%s",
                   table->problem);
        return TRUE;
    }
    if (!wf_table_require_bytes (table, error))
        return FALSE;
    if (table->patched_line > 0)
        wf_report (gatherer->findings, WF_RULE_TABLE_PATCHED, WF_AT_LINE (table->patched_line),
                   _ ("the program changes table %s (line %u) here; the set has the bytes that it "
                      "starts with"),
                   table->name, table->line);
    if (gatherer->first == NULL && table->kind != WF_TABLE_SETTINGS)
        gatherer->first = table;
    return gather_member (gatherer, member, error);
}

static void
gather_setting (Gatherer *gatherer, int opcode, GString *taken)
{
    const gboolean is_given = wf_find_command (gatherer->commands, opcode) != NULL;
    guint doubtful_line;
    const WfWrite *write;
    g_autoptr (GBytes) payload = NULL;

    if (gatherer->holders[opcode] != NULL)
        return;
    write = wf_find_setting (gatherer->scan, gatherer->first, opcode, !is_given, &doubtful_line);
    if (doubtful_line > 0 && !is_given)
        wf_report (gatherer->findings, WF_RULE_SOURCE_DEFAULT, WF_AT_LINE (doubtful_line),
                   _ ("what register 0x%02X gets here depends on the running program, or on a name "
                      "that is not defined, so it is not taken"),
                   opcode);
    if (write == NULL)
        return;
    payload = g_bytes_new (write->bytes->data, write->bytes->len);
    wf_put_command (gatherer->commands, opcode, payload, write->line);
    wf_list_append (taken, wf_text (_ ("0x%02X from line %u"), opcode, write->line).text);
}

static void
gather_settings (Gatherer *gatherer)
{
    const WfController *controller = gatherer->controller;
    g_autoptr (GString) taken = g_string_new (NULL);

    if (holds_mode (controller, controller->kw_mode_bit.opcode))
        gather_setting (gatherer, controller->kw_mode_bit.opcode, taken);
    for (const WfRegister *reg = controller->registers; reg->name != NULL; reg++) {
        if (reg->kind == WF_REGISTER_SETTINGS)
            gather_setting (gatherer, reg->opcode, taken);
    }
    if (taken->len > 0)
        wf_report (gatherer->findings, WF_RULE_SOURCE_SETTINGS, WF_NOWHERE,
                   _ ("registers taken from the code: %s"), taken->str);
    if (gatherer->scan->is_trace_cut)
        wf_report (
            gatherer->findings, WF_RULE_SOURCE_DEFAULT, WF_NOWHERE,
            _ ("the calls in this file are too many to follow, so roles come from names alone"));
}

static gboolean
choose_mode (Gatherer *gatherer, GError **error)
{
    const WfController *controller = gatherer->controller;

    if (*gatherer->mode != NULL)
        return TRUE;
    if (!wf_controller_hints_at_mode (controller, error))
        return FALSE;
    if (gatherer->names_colours &&
        wf_find_command (gatherer->commands, controller->kw_mode_bit.opcode) == NULL) {
        *gatherer->mode = &controller->modes[1];
        wf_report (gatherer->findings, WF_RULE_MODE_ASSUMED, WF_NOWHERE,
                   _ ("the source gives no panel setting; the tables' names suggest mode %s; state "
                      "the mode to be sure"),
                   controller->modes[1].name);
        return TRUE;
    }
    *gatherer->mode =
        wf_commands_deduce_mode (gatherer->commands, controller, gatherer->findings, error);
    return *gatherer->mode != NULL;
}

static gboolean
require_some_lut (const Gatherer *gatherer, GError **error)
{
    for (guint i = 0; i < gatherer->commands->len; i++) {
        if (wf_find_lut_register (gatherer->controller,
                                  g_array_index (gatherer->commands, WfCommand, i).opcode,
                                  NULL) != NULL)
            return TRUE;
    }
    return wf_fail (
        error, WF_RULE_WHICH_TABLE,
        WF_AT_LINE (gatherer->first != NULL ? gatherer->first->line : 0),
        _ ("these tables write no LUT register of the %s; check the controller, or pick others"),
        gatherer->controller->id);
}

GArray *
wf_gather_commands (const WfCandidate *candidate, const WfController *controller,
                    const WfMode **mode, WfFindings *findings, GError **error)
{
    g_autoptr (GArray) commands = wf_commands_new ();
    Gatherer gatherer = { candidate->scan, controller, mode, commands, .findings = findings };

    for (guint i = 0; i < candidate->members->len; i++) {
        if (wf_member (candidate, i)->table != NULL &&
            !gather_table (&gatherer, wf_member (candidate, i), error))
            return NULL;
    }
    if (!require_some_lut (&gatherer, error))
        return NULL;
    if (gatherer.first != NULL && gatherer.first->commands == NULL)
        gather_settings (&gatherer);
    return choose_mode (&gatherer, error) ? g_steal_pointer (&commands) : NULL;
}
