/* Reading <waveform-set>, <note>, <band> and a band's raw registers. */
#include "controllers/registers.h"
#include "formats/xml-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
verify_version (WfXmlReader *reader, const char *text, GError **error)
{
    guint version;

    if (text != NULL && wf_count_parse (text, &version) && version > WF_XML_VERSION)
        return wf_fail (error, WF_RULE_FORMAT_VERSION, reader->where,
                        _ ("the set has format version %s, and this Waveform reads version %u at "
                           "most; use a newer Waveform"),
                        text, WF_XML_VERSION);
    return wf_xml_parse_count (reader, "version", text, 1, WF_XML_VERSION, &version, error);
}

static gboolean
parse_policy (WfXmlReader *reader, const char *policy, const char *tolerance, GError **error)
{
    WfSet *set = reader->set;

    if (policy != NULL)
        set->policy = wf_policy_find (policy, error);
    if (policy != NULL && set->policy == WF_POLICY_DEFAULT)
        return FALSE;
    if (tolerance == NULL ||
        (wf_decimal_parse (tolerance, &set->tolerance) && set->tolerance >= 0 &&
         set->tolerance <= (gint64) WF_MAX_TOLERANCE * WF_MILLION))
        return TRUE;
    return wf_fail (error, WF_RULE_VALUE, reader->where,
                    _ ("tolerance cannot be \"%s\"; it takes 0 to %u frames"), tolerance,
                    WF_MAX_TOLERANCE);
}

static gboolean
start_waive (WfXmlReader *reader, GError **error)
{
    const char *rule = wf_xml_take (reader, "rule");
    const char *reason = wf_xml_take (reader, "reason");

    if (!wf_xml_refuse_others (reader, error) || !wf_xml_require (reader, "rule", rule, error) ||
        !wf_xml_require (reader, "reason", reason, error))
        return FALSE;
    if (wf_set_find_waiver (reader->set, rule) != NULL)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("%s is already waived; keep one reason"), rule);
    if (!wf_set_waive (reader->set, rule, reason, error))
        return FALSE;
    wf_xml_anchor (reader, &wf_set_find_waiver (reader->set, rule)->source, WF_PART_SELF);
    return TRUE;
}

static gboolean
start_set (WfXmlReader *reader, GError **error)
{
    const char *version = wf_xml_take (reader, "version");
    const char *controller = wf_xml_take (reader, "controller");
    const char *panel = wf_xml_take (reader, "panel");
    const char *mode = wf_xml_take (reader, "mode");
    const char *name = wf_xml_take (reader, "name");
    const char *gates = wf_xml_take (reader, "gates");
    const char *policy = wf_xml_take (reader, "policy");
    const char *tolerance = wf_xml_take (reader, "tolerance");
    WfIdentity identity;

    /* A newer version may have attributes that this one lacks, so it is told first. */
    if (!verify_version (reader, version, error) || !wf_xml_refuse_others (reader, error) ||
        !wf_identify (reader->options, (WfClaims){ controller, panel, mode }, &identity, error))
        return FALSE;
    if (identity.mode == NULL)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("a set for the %s needs the attribute \"mode\": %s or %s"),
                        identity.controller->id, identity.controller->modes[0].name,
                        identity.controller->modes[1].name);
    reader->set = wf_set_new_empty (identity.controller, identity.mode);
    reader->set->panel = identity.panel;
    reader->set->name = g_strdup (name);
    reader->set->schema_location = g_strdup (reader->schema_location);
    wf_xml_anchor (reader, &reader->set->source, WF_PART_SELF);
    return parse_policy (reader, policy, tolerance, error) &&
           (gates == NULL ||
            wf_parse_gates (gates, &reader->set->gates, reader->where.line, error));
}

static gboolean
end_set (WfXmlReader *reader, GError **error)
{
    const WfSet *set = reader->set;

    if (set->bands->len == 0 && (set->controller->image != NULL || set->image.size == 0))
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("a set needs at least one <band>"));
    return wf_xml_verify_image (reader, error);
}

static char **
open_note (WfXmlReader *reader)
{
    return reader->band != NULL ? &reader->band->note : &reader->set->note;
}

static gboolean
start_note (WfXmlReader *reader, GError **error)
{
    if (*open_note (reader) != NULL)
        return wf_fail (error, WF_RULE_STRUCTURE, reader->where,
                        _ ("there is already a <note> here; join the two"));
    wf_xml_anchor (reader, reader->band != NULL ? &reader->band->source : &reader->set->source,
                   WF_PART_NOTE);
    return wf_xml_refuse_others (reader, error);
}

static gboolean
end_note (WfXmlReader *reader, GError **error)
{
    *open_note (reader) = g_strstrip (g_strdup (reader->text->str));
    return wf_count_prose (&reader->prose_size, strlen (*open_note (reader)), reader->where.line,
                           error);
}

static gboolean
parse_temperature (WfXmlReader *reader, const char *name, const char *text, int *temperature,
                   GError **error)
{
    const WfController *controller = reader->set->controller;
    const int step = controller->temperature_step;
    const int lowest = wf_controller_lowest_boundary (controller);
    const int highest = wf_controller_highest_boundary (controller);
    const gint64 unit = wf_unit_millionths (WF_UNIT_TEMPERATURE);
    gint64 millionths;
    int below;

    if (text == NULL)
        return TRUE;
    if (!wf_decimal_parse (text, &millionths) || millionths < lowest * unit ||
        millionths > highest * unit)
        return wf_fail (error, WF_RULE_VALUE, reader->where,
                        _ ("%s cannot be \"%s\"; it takes %s to %s °C, written with a decimal "
                           "point and no unit"),
                        name, text, wf_unit_text (WF_UNIT_TEMPERATURE, lowest).text,
                        wf_unit_text (WF_UNIT_TEMPERATURE, highest).text);
    below = lowest + (int) ((millionths - lowest * unit) / (step * unit)) * step;
    if (below * unit != millionths)
        return wf_fail (error, WF_RULE_VALUE, reader->where,
                        _ ("the chip has no %s of %s °C; the nearest are %s and %s"), name, text,
                        wf_unit_text (WF_UNIT_TEMPERATURE, below).text,
                        wf_unit_text (WF_UNIT_TEMPERATURE, below + step).text);
    *temperature = below;
    return TRUE;
}

static gboolean
parse_slot (WfXmlReader *reader, const char *text, GError **error)
{
    const WfSet *set = reader->set;
    const guint next =
        set->bands->len > 1 ? wf_band_get_slot (wf_set_get_band (set, set->bands->len - 2)) + 1 : 0;
    guint slot;

    if (next >= set->controller->max_bands)
        return wf_fail (error, WF_RULE_CAPACITY, reader->where,
                        _ ("too many bands: the %s has room for %u; remove or merge some"),
                        set->controller->id, set->controller->max_bands);
    if (text == NULL)
        return TRUE;
    if (!wf_xml_parse_count (reader, "slot", text, next, set->controller->max_bands - 1, &slot,
                             error))
        return FALSE;
    reader->band->slot = (int) slot;
    return TRUE;
}

static gboolean
parse_idle_rates (WfXmlReader *reader, const char *text, GError **error)
{
    WfBand *band = reader->band;
    const guint most = band->mode->lanes[0].max_groups;

    for (const char *at = text; *at != '\0'; at++) {
        if (!g_ascii_isxdigit (*at) || band->n_idle_rates == most)
            return wf_fail (error, WF_RULE_VALUE, reader->where,
                            _ ("raw-idle-rates cannot be \"%s\"; it takes up to %u hex digits"),
                            text, most);
        band->idle_rates[band->n_idle_rates++] = (guint8) g_ascii_xdigit_value (*at);
    }
    return TRUE;
}

static gboolean
start_band (WfXmlReader *reader, GError **error)
{
    const WfController *controller = reader->set->controller;
    const gboolean ranged = controller->choice == WF_CHOOSE_LAST_MATCH;
    const char *limit_name = controller->choice == WF_CHOOSE_FIRST_BELOW ? "below" : "up-to";
    const char *name = wf_xml_take (reader, "name");
    const char *mode = controller->n_modes > 1 ? wf_xml_take (reader, "mode") : NULL;
    const char *slot = ranged ? wf_xml_take (reader, "slot") : NULL;
    const char *above = ranged ? wf_xml_take (reader, "above") : NULL;
    const char *limit = wf_xml_take (reader, limit_name);
    const char *settings[WF_N_SETTINGS] = { NULL };
    const WfMode *band_mode =
        mode != NULL ? wf_controller_find_mode (controller, mode, error) : reader->set->mode;
    const char *idle_rates;
    WfBand *band;

    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        if (controller->settings[id] != NULL)
            settings[id] = wf_xml_take (reader, controller->settings[id]->name);
    }
    idle_rates = controller->has_group_rates ? wf_xml_take (reader, "raw-idle-rates") : NULL;
    reader->where.band = (int) reader->set->bands->len;
    if (band_mode == NULL || !wf_xml_refuse_others (reader, error))
        return FALSE;
    reader->band = band = wf_set_add_band (reader->set, band_mode);
    band->name = g_strdup (name);
    wf_xml_anchor (reader, &band->source, WF_PART_SELF);
    if (!parse_slot (reader, slot, error) ||
        !parse_temperature (reader, "above", above, &band->above, error) ||
        !parse_temperature (reader, limit_name, limit, &band->limit, error) ||
        (idle_rates != NULL && !parse_idle_rates (reader, idle_rates, error)))
        return FALSE;
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        if (settings[id] != NULL &&
            !wf_band_set_setting_text (band, controller->settings[id]->name, settings[id], error))
            return FALSE;
    }
    if (ranged &&
        wf_band_get_above (band) == MIN (band->limit, wf_controller_highest_boundary (controller)))
        return wf_fail (
            error, WF_RULE_VALUE, reader->where,
            _ ("its range starts where it ends, which marks a slot as unused; widen it"));
    return TRUE;
}

static gboolean
end_band (WfXmlReader *reader, GError **error)
{
    WfBand *band = g_steal_pointer (&reader->band);

    reader->where.band = -1;
    return wf_band_share_timing (band, error) && wf_band_verify_raw_registers (band, error);
}

static gboolean
start_raw_register (WfXmlReader *reader, WfRawKind kind, GError **error)
{
    const char *text = wf_xml_take (reader, "opcode");
    guint opcode;

    if (!wf_xml_refuse_others (reader, error) ||
        !wf_xml_parse_count (reader, "opcode", text, 0, G_MAXUINT8, &opcode, error))
        return FALSE;
    /* Datasheets write opcodes in hex, so a bare 50 would be misread either way. */
    if (g_ascii_strncasecmp (text, "0x", 2) != 0)
        return wf_fail (error, WF_RULE_VALUE, reader->where, _ ("write the opcode in hex, as 0x%s"),
                        text);
    reader->raw = wf_raw_list_add (reader->band->registers, kind, opcode, NULL, 0);
    wf_xml_anchor (reader, &reader->raw->source, WF_PART_SELF);
    return reader->band->registers->len <= WF_MAX_COMMANDS ||
           wf_set_verify_raw_size (reader->set, error);
}

static gboolean
start_register (WfXmlReader *reader, GError **error)
{
    return start_raw_register (reader, WF_RAW_BYTES, error);
}

static gboolean
start_spare_bits (WfXmlReader *reader, GError **error)
{
    return start_raw_register (reader, WF_RAW_SPARE_BITS, error);
}

gboolean
wf_xml_end_raw (WfXmlReader *reader, GError **error)
{
    const WfText name = wf_text ("<%s>", reader->frames[reader->depth - 1].element->name);
    GBytes *bytes = wf_xml_parse_hex (reader, name.text, reader->text->str, 0, error);
    gsize length;

    if (bytes == NULL)
        return FALSE;
    reader->raw->bytes = g_bytes_unref_to_data (bytes, &length);
    reader->raw->length = (guint32) length;
    return TRUE;
}

static const WfXmlElement waive = { .name = "waive", .start = start_waive };
static const WfXmlElement raw_register = { "register", start_register, wf_xml_end_raw, NULL, TRUE };
static const WfXmlElement spare_bits = { "spare-bits", start_spare_bits, wf_xml_end_raw, NULL,
                                         TRUE };

const WfXmlElement wf_xml_note = { "note", start_note, end_note, NULL, TRUE };

const WfXmlElement wf_xml_band = {
    .name = "band",
    .start = start_band,
    .end = end_band,
    .children = (const WfXmlElement *const[]){ &wf_xml_lut, &wf_xml_note, &raw_register,
                                               &spare_bits, NULL },
};

const WfXmlElement wf_xml_root = {
    .name = "waveform-set",
    .start = start_set,
    .end = end_set,
    .children = (const WfXmlElement *const[]){ &wf_xml_band, &wf_xml_note, &waive, &wf_xml_lut,
                                               &wf_xml_image, NULL },
};
