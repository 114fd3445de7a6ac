/* A candidate as a set, through the one codec. */
#include "sources/scan.h"

#include <glib/gi18n-lib.h>

static gboolean
is_source_rail (WfSettingId id)
{
    return id >= WF_SETTING_POSITIVE_RAIL && id <= WF_SETTING_EXTRA_RAIL;
}

static void
report_defaults (const WfBand *band, guint line, WfFindings *findings)
{
    g_autoptr (GString) list = g_string_new (NULL);
    WfCoverage coverage = { 0 };

    wf_walk_registers (band, wf_coverage_add, &coverage);
    for (WfSettingId id = WF_SETTING_RATE; id <= WF_SETTING_GATE_WIDTH; id++) {
        const WfSetting *setting = band->set->controller->settings[id];

        if ((coverage.settings & 1U << id) != 0 && band->settings[id] == WF_UNSTATED &&
            (!is_source_rail (id) || wf_band_uses_rail (band, id)))
            wf_list_append (list, wf_text ("%s %s", setting->name,
                                           wf_setting_label (setting, setting->reset).text)
                                      .text);
    }
    if (list->len > 0)
        wf_report (findings, WF_RULE_SOURCE_DEFAULT, WF_AT_LINE (line),
                   _ ("the source does not plainly state these, so they default to the chip's "
                      "reset values: %s; the panel's OTP may set others"),
                   list->str);
}

static void
report_missing_luts (const WfBand *band, const GArray *commands, guint line, WfFindings *findings)
{
    g_autoptr (GString) list = g_string_new (NULL);

    for (const WfLutRegister *lut = wf_lut_registers (); lut->controller != NULL; lut++) {
        if (lut->controller == band->set->controller && lut->mode == band->mode &&
            lut->lane != NULL &&
            !band->mode->lanes[wf_mode_find_lane (band->mode, lut->lane)].optional &&
            wf_find_command (commands, lut->reg->opcode) == NULL)
            wf_list_append (list, lut->lane);
    }
    if (list->len > 0)
        wf_report (findings, WF_RULE_MISSING_LUT, WF_AT_LINE (line),
                   _ ("no table is given for %s, so the set leaves that empty; add one (--table or "
                      "--role)"),
                   list->str);
}

static WfSet *
assemble_tables (const WfCandidate *candidate, WfIdentity identity, WfFindings *findings,
                 GError **error)
{
    const guint line = wf_candidate_get_line (candidate);
    g_autoptr (GArray) commands =
        wf_gather_commands (candidate, identity.controller, &identity.mode, findings, error);
    g_autoptr (WfSet) set =
        commands != NULL ? wf_set_new (identity.controller, identity.mode->name, error) : NULL;

    if (set == NULL ||
        !wf_band_decode_commands (wf_set_get_band (set, 0), commands, findings, error))
        return NULL;
    report_missing_luts (wf_set_get_band (set, 0), commands, line, findings);
    report_defaults (wf_set_get_band (set, 0), line, findings);
    return g_steal_pointer (&set);
}

/* An export says which array goes to which register, so nothing is inferred. */
static gboolean
add_marked_band (WfSet *set, const WfCandidate *candidate, WfFindings *findings, GError **error)
{
    const WfMode *mode = wf_controller_find_mode (
        set->controller, g_hash_table_lookup (candidate->keys, "mode"), error);
    g_autoptr (GArray) commands = wf_commands_new ();
    WfBand *band;

    if (mode == NULL)
        return FALSE;
    for (guint i = 0; i < candidate->members->len; i++) {
        const WfMember *member = wf_member (candidate, i);
        WfCommand command = { (guint8) member->opcode, NULL, NULL,
                              member->table != NULL ? member->table->line : 0 };

        if (member->table != NULL && !wf_table_require_bytes (member->table, error))
            return FALSE;
        command.payload =
            member->table != NULL ? g_bytes_ref (member->table->bytes) : g_bytes_new_static ("", 0);
        g_array_append_val (commands, command);
    }
    band = wf_set_add_band (set, mode);
    for (guint lane = 0; lane < mode->n_lanes; lane++)
        band->luts[lane].stated = !mode->lanes[lane].optional;
    return wf_band_decode_commands (band, commands, findings, error) &&
           wf_apply_marks (candidate, band, error);
}

static WfSet *
assemble_marked (const WfCandidate *candidate, WfIdentity identity, WfFindings *findings,
                 GError **error)
{
    g_autoptr (WfSet) set = wf_set_new_empty (
        identity.controller, identity.mode != NULL ? identity.mode : identity.controller->modes);
    const guint n_bands = candidate->bands != NULL ? candidate->bands->len : 1;

    if (n_bands > identity.controller->max_bands) {
        wf_error_set (error, WF_RULE_CAPACITY, WF_NOWHERE,
                      _ ("too many bands: the %s has room for %u; remove or merge some"),
                      identity.controller->id, identity.controller->max_bands);
        return NULL;
    }
    for (guint i = 0; i < n_bands; i++) {
        if (!add_marked_band (set,
                              candidate->bands != NULL ? candidate->bands->pdata[i] : candidate,
                              findings, error))
            return NULL;
    }
    if (candidate->bands == NULL && candidate->scan->candidates->len > 1)
        return wf_set_extract_band (set, 0);
    return wf_set_verify_band_order (set, error) ? g_steal_pointer (&set) : NULL;
}

static gboolean
identify (const WfCandidate *candidate, const WfReadOptions *options, WfIdentity *identity,
          GError **error)
{
    const WfScan *scan = candidate->scan;
    g_autoptr (GString) fitting = g_string_new (NULL);

    if (options->controller != NULL || options->panel != NULL || scan->controller != NULL)
        return wf_identify (options, (WfClaims){ scan->controller, scan->panel, scan->mode },
                            identity, error);
    for (guint i = 0; i < candidate->members->len; i++) {
        const WfTable *table = wf_member (candidate, i)->table;

        if (table != NULL && table->kind != WF_TABLE_SETTINGS &&
            !wf_table_require_bytes (table, error))
            return FALSE;
    }
    wf_candidate_list_fits (candidate, fitting);
    return wf_fail (error, WF_RULE_NEEDS_CONTROLLER, WF_AT_LINE (wf_candidate_get_line (candidate)),
                    _ ("tables do not say which controller they are for; name it or the panel "
                       "(--controller or --panel); these fit %s"),
                    fitting->len > 0 ? fitting->str : _ ("no known controller as they are"));
}

WfSet *
wf_candidate_assemble (const WfCandidate *candidate, const WfReadOptions *options,
                       WfFindings *findings, GError **error)
{
    const WfTable *first = wf_candidate_get_table (candidate, 0);
    const gboolean is_marked = candidate->keys != NULL || candidate->bands != NULL;
    g_autoptr (WfSet) set = NULL;
    WfIdentity identity;

    options = options != NULL ? options : &wf_no_options;
    if (first != NULL && first->kind == WF_TABLE_IMAGE && !wf_member (candidate, 0)->is_stated)
        return wf_read_image (first->bytes, options, findings, error);
    if (!identify (candidate, options, &identity, error) ||
        (!is_marked && !wf_controller_require_luts (identity.controller, WF_NOWHERE, error)))
        return NULL;
    set = (is_marked ? assemble_marked : assemble_tables) (candidate, identity, findings, error);
    if (set == NULL || (candidate->scan->gates != NULL &&
                        !wf_parse_gates (candidate->scan->gates, &set->gates, 0, error)))
        return NULL;
    set->panel = identity.panel;
    return g_steal_pointer (&set);
}

WfSet *
wf_scan_assemble (const WfScan *scan, const WfReadOptions *options, WfFindings *findings,
                  GError **error)
{
    g_autoptr (WfCandidate) candidate =
        wf_scan_select (scan, options != NULL ? options : &wf_no_options, error);

    return candidate != NULL ? wf_candidate_assemble (candidate, options, findings, error) : NULL;
}

WfSet *
wf_read_source (GBytes *content, const WfReadOptions *options, WfFindings *findings, GError **error)
{
    g_autoptr (WfScan) scan = wf_scan_new (content, options, error);

    return scan != NULL ? wf_scan_assemble (scan, options, findings, error) : NULL;
}

gboolean
wf_is_payload (GBytes *bytes, const WfReadOptions *options)
{
    const WfController *controller = wf_options_get_controller (options);
    const gsize length = g_bytes_get_size (bytes);
    const WfLutRegister *lut = wf_lut_registers ();

    if (options->roles != NULL && length < 1024)
        return TRUE;
    if (controller != NULL && controller->image == NULL)
        return wf_fit_whole (controller, bytes).kind != WF_FIT_NONE;
    while (lut->controller != NULL &&
           (lut->reg->length != length || (controller != NULL && lut->controller != controller)))
        lut++;
    return (controller == NULL || !wf_image_size_fits (controller, length)) &&
           (lut->controller != NULL || wf_fit_whole (NULL, bytes).kind != WF_FIT_NONE);
}

WfSet *
wf_read_payload (GBytes *payload, const WfReadOptions *options, WfFindings *findings,
                 GError **error)
{
    g_autoptr (WfScan) scan = wf_scan_of_payload (payload);

    return wf_scan_assemble (scan, options, findings, error);
}
