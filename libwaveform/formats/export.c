/* What the exports as source code share. */
#include "formats/export.h"
#include "model/language.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define COMMENT_WIDTH 92

const WfCommentStyle wf_block_comment = { "/*", " *", " */\n", " */" };

/* C reserves names that start with an underscore, and C++ those with two in a row. */
char *
wf_make_identifier (const char *name)
{
    GString *identifier = g_string_new (NULL);

    for (; *name != '\0'; name++) {
        if (g_ascii_isalnum (*name))
            g_string_append_c (identifier, *name);
        else if (identifier->len > 0 && identifier->str[identifier->len - 1] != '_')
            g_string_append_c (identifier, '_');
    }
    if (identifier->len == 0 || g_ascii_isdigit (identifier->str[0]))
        g_string_prepend (identifier, "waveform_");
    if (identifier->str[identifier->len - 1] == '_')
        g_string_truncate (identifier, identifier->len - 1);
    return g_string_free (identifier, FALSE);
}

/* Nothing that a user wrote may close the comment, open another, form a trigraph, join two lines,
 * or turn the text's direction. */
static void
append_comment_word (GString *out, const char *word)
{
    for (const char *at = word; *at != '\0'; at = g_utf8_next_char (at)) {
        const gunichar character = g_utf8_get_char (at);
        const gboolean is_unfit = g_unichar_type (character) == G_UNICODE_FORMAT ||
                                  g_unichar_iscntrl (character) || g_unichar_isspace (character);

        g_string_append_unichar (out, is_unfit ? ' ' : character);
        if ((at[0] == '*' && at[1] == '/') || (at[0] == '/' && at[1] == '*') ||
            (at[0] == '?' && at[1] == '?'))
            g_string_append_c (out, ' ');
    }
}

void
wf_append_paragraph (GString *out, const char *margin, const char *text)
{
    g_auto (GStrv) words = NULL;
    gsize line_start = out->len;

    if (text == NULL || *text == '\0')
        return;
    words = g_strsplit_set (text, " \t\r\n", -1);
    g_string_append (out, margin);
    for (guint i = 0; words[i] != NULL; i++) {
        if (*words[i] == '\0')
            continue;
        if (out->len - line_start + strlen (words[i]) > COMMENT_WIDTH &&
            out->str[out->len - 1] != '\\') {
            line_start = out->len + 1;
            g_string_append_printf (out, "\n%s", margin);
        }
        g_string_append_c (out, ' ');
        append_comment_word (out, words[i]);
    }
    g_string_append (out, out->str[out->len - 1] == '\\' ? " .\n" : "\n");
}

static gboolean
may_send (const WfCommand *command, const WfBand *band, WfFindings *findings)
{
    WfWhere where = wf_band_where (band, -1, -1);

    where.line = command->line;
    if (command->described == NULL && wf_controller_burns (band->set->controller, command->opcode))
        wf_report (findings, WF_RULE_BURN_COMMAND, where,
                   _ ("command 0x%02X can program the chip for good, so the export leaves it out"),
                   command->opcode);
    else if (g_bytes_get_size (command->payload) > G_MAXINT16)
        wf_report (findings, WF_RULE_NOT_STORED, where,
                   _ ("command 0x%02X has more than 32767 bytes, so the export leaves it out"),
                   command->opcode);
    else
        return TRUE;
    return FALSE;
}

GArray *
wf_export_commands (const WfBand *band, WfFindings *findings)
{
    g_autoptr (GArray) all = wf_band_encode_commands (band);
    GArray *commands = wf_commands_new ();

    for (guint i = 0; i < all->len; i++) {
        const WfCommand *command = &g_array_index (all, WfCommand, i);

        if (!may_send (command, band, findings))
            continue;
        g_bytes_ref (command->payload);
        g_array_append_vals (commands, command, 1);
    }
    return commands;
}

void
wf_export_report_missing (const WfBand *band, WfFindings *findings)
{
    g_autoptr (GString) missing = g_string_new (NULL);
    WfCoverage coverage = { .settings = 1U << WF_SETTING_DISPLAY_MODE };

    wf_walk_registers (band, wf_coverage_add, &coverage);
    wf_coverage_list_missing (coverage, band, missing);
    if (missing->len > 0)
        wf_report (findings, WF_RULE_NOT_STORED, wf_band_where (band, -1, -1),
                   _ ("the %s has no register for %s, so the export leaves it out"),
                   band->set->controller->id, missing->str);
}

/* Asks the library itself at each whole degree, so the two cannot disagree. */
GArray *
wf_export_choice (const WfSet *set, int display_mode)
{
    enum {
        COLDEST = -129,
        HOTTEST = 128
    };
    GArray *steps = g_array_new (FALSE, FALSE, sizeof (WfChoiceStep));

    for (int celsius = COLDEST; celsius <= HOTTEST; celsius++) {
        const WfChoiceStep step = { celsius,
                                    wf_set_pick_band (set, celsius * WF_DEGREE, display_mode) };

        if (celsius == HOTTEST ||
            wf_set_pick_band (set, (celsius + 1) * WF_DEGREE, display_mode) != step.band)
            g_array_append_val (steps, step);
    }
    return steps;
}

void
wf_export_heading (GString *out, const WfCommentStyle *style, const WfSet *set)
{
    const WfController *controller = set->controller;
    const WfKnowledge *known = &controller->knowledge[WF_TOPIC_LUTS];
    g_autofree char *evidence =
        g_strdup_printf ("Evidence for the LUT layout (%s): %s.",
                         wf_evidence_get_name (known->level), known->detail);

    /* Python would take an encoding from a user's text on either of the first two lines. */
    g_string_append_printf (
        out, "%s Tables for the %s%s%s. Made by Waveform: edit the set, not this file.\n",
        style->open, controller->id, set->panel != NULL ? " on the " : "",
        set->panel != NULL ? set->panel->id : "");
    wf_append_paragraph (out, style->margin, evidence);
    wf_append_paragraph (out, style->margin, controller->load_advice);
    wf_append_paragraph (out, style->margin, set->name);
    wf_append_paragraph (out, style->margin, set->note);
    g_string_append_printf (out, "%s%s " WF_SET_MARK " controller=%s", style->close, style->open,
                            controller->id);
    if (set->panel != NULL)
        g_string_append_printf (out, " panel=%s", set->panel->id);
    if (set->mode->name != NULL)
        g_string_append_printf (
            out, " mode=%s",
            (set->bands->len == 1 ? wf_set_get_band (set, 0)->mode : set->mode)->name);
    if (set->gates > 0)
        g_string_append_printf (out, " gates=%u", set->gates);
    g_string_append_printf (out, "%s\n", style->close_line);
}

/* All that is true of the band and that no register holds. */
static void
append_band_keys (GString *out, const WfBand *band)
{
    WfCoverage coverage = { 0 };

    if (band->mode->name != NULL)
        g_string_append_printf (out, " mode=%s", band->mode->name);
    if (band->slot != WF_UNSTATED)
        g_string_append_printf (out, " slot=%d", band->slot);
    if (band->above != WF_UNSTATED_BOUND)
        g_string_append_printf (out, " above=%s",
                                wf_unit_text (WF_UNIT_TEMPERATURE, band->above).text);
    if (band->limit != WF_OPEN_ABOVE)
        g_string_append_printf (out, " limit=%s",
                                wf_unit_text (WF_UNIT_TEMPERATURE, band->limit).text);
    wf_walk_registers (band, wf_coverage_add, &coverage);
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *setting = band->set->controller->settings[id];

        if (setting != NULL && (coverage.settings & 1U << id) == 0 &&
            wf_band_get_code (band, id) != setting->reset)
            g_string_append_printf (out, " %s=%s", setting->name,
                                    wf_setting_text (setting, wf_band_get_code (band, id)).text);
    }
}

void
wf_export_band_heading (GString *out, const WfCommentStyle *style, const WfBand *band)
{
    G_GNUC_UNUSED g_auto (WfEnglish) english = wf_english_begin ();
    g_autofree char *range = wf_band_describe_range (band);

    g_string_append_printf (out, "%s Band %u: %s%s%s\n", style->open, wf_band_get_index (band),
                            g_str_equal (range, "any") ? "any temperature" : range,
                            band->mode->name != NULL ? ", mode " : "",
                            band->mode->name != NULL ? band->mode->name : "");
    wf_append_paragraph (out, style->margin, band->name);
    wf_append_paragraph (out, style->margin, band->note);
    g_string_append (out, style->close);
}

GStrv
wf_export_band (GString *out, const WfCommentStyle *style, const WfBand *band,
                const GArray *commands, const char *name, gboolean in_capitals)
{
    g_autofree char *prefix =
        g_strdup_printf (in_capitals ? "%s_BAND%u" : "%s_band%u", name, wf_band_get_index (band));
    GStrv arrays = g_new0 (char *, commands->len + 1);
    guint n_extra = 0;

    wf_export_band_heading (out, style, band);
    g_string_append_printf (out, "%s " WF_BAND_MARK " name=%s", style->open, prefix);
    append_band_keys (out, band);
    g_string_append (out, " registers=");
    for (guint i = 0; i < commands->len; i++) {
        const WfCommand *command = &g_array_index (commands, WfCommand, i);
        WfText suffix = command->described != NULL
                            ? wf_text ("%s", wf_command_get_name (command, band))
                            : wf_text ("extra%u", n_extra++);

        for (char *at = suffix.text; in_capitals && *at != '\0'; at++)
            *at = g_ascii_toupper (*at);
        arrays[i] = g_strconcat (prefix, "_", suffix.text, NULL);
        g_string_append_printf (out, "%s%02X:%s", i > 0 ? "," : "", command->opcode,
                                g_bytes_get_size (command->payload) > 0 ? suffix.text : "");
    }
    g_string_append_printf (out, "%s\n", style->close_line);
    return arrays;
}
