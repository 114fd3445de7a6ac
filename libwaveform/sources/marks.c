/* The comment lines by which an export says what its code alone would not: see formats/export.h. */
#include "formats/export.h"
#include "formats/text.h"
#include "sources/scan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_MARK_LENGTH 65536
/* About what a band's mark takes once it is split into keys and members. */
#define BAND_SIZE 1024
#define BYTES_PER_CHARACTER 24

/* A user's text is set in further than this, so it can never pass for a mark. */
static GHashTable *
read_keys (const WfLines *line, const char *mark)
{
    const gsize opener = line->text[0] == '#' ? 1 : line->text[0] == '/' ? 2 : 0;
    g_autofree char *text = NULL;
    g_auto (GStrv) words = NULL;
    GHashTable *keys;

    if (opener == 0 || line->length <= opener + strlen (mark) || line->length > MAX_MARK_LENGTH ||
        line->text[opener] != ' ' || strncmp (line->text + opener + 1, mark, strlen (mark)) != 0)
        return NULL;
    text = wf_text_make_printable (line->text, line->length);
    words = g_strsplit (text, " ", -1);
    keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
    for (char **word = words; *word != NULL; word++) {
        const char *equals = strchr (*word, '=');

        if (equals != NULL)
            g_hash_table_insert (keys, g_strndup (*word, equals - *word), g_strdup (equals + 1));
    }
    return keys;
}

static void
take_claim (GHashTable *keys, const char *key, char **claim)
{
    g_free (*claim);
    *claim = g_strdup (g_hash_table_lookup (keys, key));
}

/* Equal arrays are written once, and named again by a macro or an alias. */
static WfTable *
add_table (WfScan *scan, char *name, guint line)
{
    WfCode *code = scan->code;
    gboolean is_unclear;
    WfSymbol *symbol = wf_code_find_name (code, name, code->tokens->len, &is_unclear);
    const WfSymbol *macro = wf_code_find_macro (code, name, code->tokens->len, &is_unclear);
    const WfSymbol *place = symbol != NULL ? symbol : macro;
    WfTable *table = wf_scan_add_table (
        scan, name, place != NULL ? wf_code_token (code, place->body.first)->line : line);
    WfValue value = { WF_VALUE_NUMBER };

    if (place != NULL)
        value = symbol != NULL ? wf_evaluate_symbol (code, symbol, 0)
                               : wf_evaluate (code, macro->body, NULL);
    if (value.kind != WF_VALUE_NUMBER && wf_code_spend (code, value.length)) {
        wf_table_take_value (table, code, value);
        return table;
    }
    table->problem_rule = WF_RULE_UNRESOLVED_NAME;
    table->problem_line = line;
    table->problem = g_strdup_printf (
        _ ("this line lists the table %s, but the file has no one array of that name"), name);
    return table;
}

/* A loader's own action, which the next export adds again. */
static gboolean
is_reload (const WfController *controller, int opcode, const char *name)
{
    const WfRegister *reg =
        controller != NULL ? wf_controller_find_register (controller, opcode) : NULL;

    return reg != NULL && reg->kind == WF_REGISTER_RELOAD &&
           g_ascii_strcasecmp (reg->name, name) == 0;
}

static void
add_register (WfScan *scan, WfCandidate *band, const char *prefix, const char *entry, guint line)
{
    const WfController *controller = wf_scan_get_controller (scan);
    WfMember member = { .is_stated = TRUE };
    const WfLutRegister *lut;

    if (!g_ascii_isxdigit (entry[0]) || !g_ascii_isxdigit (entry[1]) || entry[2] != ':')
        return;
    member.opcode = g_ascii_xdigit_value (entry[0]) * 16 + g_ascii_xdigit_value (entry[1]);
    if (is_reload (controller, member.opcode, entry + 3))
        return;
    lut = wf_find_lut_register (controller, member.opcode, NULL);
    if (entry[3] != '\0') {
        g_autofree char *name = g_strdup_printf ("%.200s_%.200s", prefix, entry + 3);

        member.table = add_table (scan, g_utf8_make_valid (name, -1), line);
        member.table->opcode = member.opcode;
        member.table->kind = lut == NULL         ? WF_TABLE_SETTINGS
                             : lut->lane != NULL ? WF_TABLE_LUT
                                                 : WF_TABLE_WHOLE;
    }
    wf_candidate_add (band, member);
}

static void
add_band (WfScan *scan, GHashTable *keys, guint line)
{
    WfCandidate *band = wf_candidate_new (scan);
    const char *prefix = g_hash_table_lookup (keys, "name");
    g_auto (GStrv) entries = g_strsplit (g_hash_table_lookup (keys, "registers"), ",", -1);

    if (scan->candidates->len == 0)
        g_ptr_array_set_size (scan->tables, 0);
    band->keys = g_hash_table_ref (keys);
    band->name = g_strconcat (prefix, "_*", NULL);
    for (char **entry = entries; *entry != NULL; entry++)
        add_register (scan, band, prefix, *entry, line);
    g_ptr_array_add (scan->candidates, band);
}

static void
join_bands (WfScan *scan)
{
    WfCandidate *all = wf_candidate_new (scan);

    all->name = g_strdup (_ ("all bands"));
    all->bands = g_ptr_array_new ();
    for (guint i = 0; i < scan->candidates->len; i++) {
        WfCandidate *band = scan->candidates->pdata[i];

        g_ptr_array_add (all->bands, band);
        g_array_append_vals (all->members, band->members->data, band->members->len);
    }
    g_ptr_array_insert (scan->candidates, 0, all);
}

gboolean
wf_read_marks (WfScan *scan, GBytes *text)
{
    guint n_sets = 0;

    for (WfLines lines = wf_lines_of (text);
         scan->code->budget > 0 && wf_lines_next_filled (&lines);) {
        g_autoptr (GHashTable) set = read_keys (&lines, WF_SET_MARK);
        g_autoptr (GHashTable) band = read_keys (&lines, WF_BAND_MARK);

        if (set != NULL && n_sets++ == 0) {
            take_claim (set, "controller", &scan->controller);
            take_claim (set, "panel", &scan->panel);
            take_claim (set, "mode", &scan->mode);
            take_claim (set, "gates", &scan->gates);
        }
        if (band != NULL && n_sets > 0 && g_hash_table_contains (band, "name") &&
            g_hash_table_contains (band, "registers") &&
            wf_code_occupy (scan->code, BAND_SIZE + BYTES_PER_CHARACTER * lines.length))
            add_band (scan, band, lines.number);
    }
    /* Several exports in one file are not one set. */
    if (scan->candidates->len > 1 && n_sets == 1)
        join_bands (scan);
    return scan->candidates->len > 0;
}

static gboolean
read_temperature (const WfCandidate *candidate, const char *key, int *temperature, GError **error)
{
    const char *text = g_hash_table_lookup (candidate->keys, key);

    return text == NULL || wf_temperature_parse (text, temperature) ||
           wf_fail (error, WF_RULE_VALUE, WF_AT_LINE (wf_candidate_get_line (candidate)),
                    _ ("the band's %s cannot be \"%s\"; it takes degrees from -128 to 127"), key,
                    text);
}

gboolean
wf_apply_marks (const WfCandidate *candidate, WfBand *band, GError **error)
{
    const WfController *controller = band->set->controller;
    const char *slot = g_hash_table_lookup (candidate->keys, "slot");
    guint32 number;

    if (slot != NULL && (!wf_count_parse (slot, &number) || number >= controller->max_bands))
        return wf_fail (error, WF_RULE_VALUE, WF_AT_LINE (wf_candidate_get_line (candidate)),
                        _ ("the %s has no slot \"%s\""), controller->id, slot);
    if (slot != NULL)
        band->slot = (int) number;
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *setting = controller->settings[id];
        const char *text =
            setting != NULL ? g_hash_table_lookup (candidate->keys, setting->name) : NULL;

        if (text != NULL && !wf_band_set_setting_text (band, setting->name, text, error))
            return FALSE;
    }
    return read_temperature (candidate, "above", &band->above, error) &&
           read_temperature (candidate, "limit", &band->limit, error);
}
