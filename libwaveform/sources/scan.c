/* A scan from start to end, and what programs may ask of it. */
#include "sources/scan.h"

#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* That could hold a LUT. */
#define SHORTEST_STREAM 32

static void
table_free (gpointer data)
{
    WfTable *table = data;

    g_free (table->name);
    g_free (table->problem);
    g_free (table->reading.stem);
    g_clear_pointer (&table->bytes, g_bytes_unref);
    g_clear_pointer (&table->commands, g_array_unref);
    g_free (table);
}

static void
write_clear (gpointer write)
{
    g_byte_array_unref (((WfWrite *) write)->bytes);
}

static WfScan *
scan_new (void)
{
    WfScan *scan = g_new0 (WfScan, 1);

    scan->tables = g_ptr_array_new_with_free_func (table_free);
    scan->candidates = g_ptr_array_new_with_free_func ((GDestroyNotify) wf_candidate_free);
    scan->writes = g_array_new (FALSE, FALSE, sizeof (WfWrite));
    scan->arms = g_array_new (FALSE, FALSE, sizeof (WfArm));
    g_array_set_clear_func (scan->writes, write_clear);
    return scan;
}

void
wf_scan_free (WfScan *scan)
{
    if (scan == NULL || !wf_let_go (&scan->holds))
        return;
    g_clear_pointer (&scan->code, wf_code_free);
    g_ptr_array_unref (scan->tables);
    g_ptr_array_unref (scan->candidates);
    g_array_unref (scan->writes);
    g_array_unref (scan->arms);
    g_free (scan->controller);
    g_free (scan->panel);
    g_free (scan->mode);
    g_free (scan->gates);
    g_free (scan);
}

WF_DEFINE_HELD_TYPE (WfScan, wf_scan)
WF_DEFINE_PART_TYPE (WfTable, wf_table, scan, WF_TYPE_SCAN)
WF_DEFINE_PART_TYPE (WfCandidate, wf_candidate, scan, WF_TYPE_SCAN)

WfTable *
wf_scan_add_table (WfScan *scan, char *name, guint line)
{
    WfTable *table = g_new0 (WfTable, 1);

    table->scan = scan;
    table->name = name;
    table->line = line;
    table->opcode = WF_NO_OPCODE;
    g_ptr_array_add (scan->tables, table);
    if (scan->code != NULL)
        wf_code_occupy (scan->code, scan->tables->len > WF_MAX_TABLES ? G_MAXINT32 : strlen (name));
    return table;
}

static void
finish (WfScan *scan, gboolean is_marked)
{
    wf_assign_roles (scan);
    if (!is_marked)
        wf_group_tables (scan);
    wf_name_candidates (scan);
    g_clear_pointer (&scan->code, wf_code_free);
}

WfScan *
wf_scan_of_payload (GBytes *payload)
{
    WfScan *scan = scan_new ();

    wf_add_payload (scan, payload, 0);
    finish (scan, FALSE);
    return scan;
}

static gboolean
verify_limits (const WfScan *scan, GError **error)
{
    if (scan->code->room < 0)
        return wf_fail (error, WF_RULE_LIMIT, WF_NOWHERE,
                        _ ("a source may have at most %u tables, and %u MiB of names and values; "
                           "copy the tables that you need into a file of their own"),
                        WF_MAX_TABLES, WF_MAX_KEPT_MIB);
    return scan->code->budget > 0 ||
           wf_fail (error, WF_RULE_LIMIT, WF_NOWHERE,
                    _ ("its macros and lists expand to far more than the file's own size; copy "
                       "the tables that you need into a file of their own"));
}

static gboolean
scan_code (WfScan *scan, GBytes *text, WfLanguage language, const WfReadOptions *options,
           GError **error)
{
    gboolean is_marked;

    scan->code = wf_code_new (text, language);
    if (!wf_code_read (scan->code, options, error))
        return FALSE;
    (language == WF_LANGUAGE_DEVICETREE ? wf_find_properties : wf_find_tables) (scan);
    is_marked = scan->code->budget > 0 && wf_read_marks (scan, text);
    if (!verify_limits (scan, error))
        return FALSE;
    if (!is_marked && language != WF_LANGUAGE_DEVICETREE && scan->tables->len > 0)
        wf_trace_calls (scan);
    finish (scan, is_marked);
    return TRUE;
}

static gboolean
refuse_other_format (WfFormat format, GError **error)
{
    return format == WF_FORMAT_AUTO || format == WF_FORMAT_OTP || format == WF_FORMAT_DUMP ||
           wf_format_is_source (format) ||
           wf_fail (error, WF_RULE_UNSUPPORTED, WF_NOWHERE,
                    _ ("this file is a set already, and holds no tables to choose among; "
                       "\"waveform info\" shows it"));
}

WfScan *
wf_scan_new (GBytes *content, const WfReadOptions *options, GError **error)
{
    g_autoptr (WfScan) scan = NULL;
    g_autoptr (GBytes) text = NULL;
    WfLanguage language;
    WfFormat format;

    options = options != NULL ? options : &wf_no_options;
    format = wf_format_choose (content, options->format, error);
    if (format == WF_FORMAT_AUTO || !refuse_other_format (format, error))
        return NULL;
    if (format == WF_FORMAT_OTP)
        return wf_scan_of_payload (content);
    text = wf_text_decode (content, NULL, error);
    if (text == NULL)
        return NULL;
    scan = scan_new ();
    language = wf_language_of_format (format);
    if (language != WF_LANGUAGE_PLAIN)
        return scan_code (scan, text, language, options, error) ? g_steal_pointer (&scan) : NULL;
    if (!wf_find_blocks (scan, text, options, error))
        return NULL;
    finish (scan, FALSE);
    return g_steal_pointer (&scan);
}

WfScan *
wf_scan_load (const char *path, const WfReadOptions *options, GError **error)
{
    const WfReadOptions told = wf_options_for_path (options, path);
    g_autoptr (GBytes) content = wf_file_read (path, error);

    return content != NULL ? wf_scan_new (content, &told, error) : NULL;
}

const WfController *
wf_scan_get_controller (const WfScan *scan)
{
    return scan->controller != NULL ? wf_controller_find (scan->controller, NULL) : NULL;
}

void
wf_scan_report (const WfScan *scan, WfFindings *findings)
{
    for (guint i = 0; i < scan->tables->len; i++) {
        const WfTable *table = scan->tables->pdata[i];

        if (table->problem != NULL && table->kind != WF_TABLE_OTHER)
            wf_report (findings, WF_RULE_TABLE_UNREAD, WF_AT_LINE (table->problem_line), "%s",
                       table->problem);
        else if (table->kind == WF_TABLE_OTHER && table->reading.is_sequence &&
                 wf_table_length (table) >= SHORTEST_STREAM)
            wf_report (findings, WF_RULE_TABLE_UNREAD, WF_AT_LINE (table->line),
                       _ ("table %s is named like packed commands, but its counts do not add up to "
                          "its %u bytes in any known framing"),
                       table->name, (guint) wf_table_length (table));
        else if (table->kind == WF_TABLE_LUT && table->reading.is_ambiguous &&
                 table->opcode == WF_NO_OPCODE)
            wf_report (findings, WF_RULE_TABLE_UNREAD, WF_AT_LINE (table->line),
                       _ ("the name of table %s gives it two roles; assign one (--role)"),
                       table->name);
    }
}

guint
wf_scan_get_n_tables (const WfScan *scan)
{
    return scan->tables->len;
}

const WfTable *
wf_scan_get_table (const WfScan *scan, guint index)
{
    g_return_val_if_fail (index < scan->tables->len, NULL);
    return scan->tables->pdata[index];
}

guint
wf_scan_get_n_candidates (const WfScan *scan)
{
    return scan->candidates->len;
}

const WfCandidate *
wf_scan_get_candidate (const WfScan *scan, guint index)
{
    g_return_val_if_fail (index < scan->candidates->len, NULL);
    return scan->candidates->pdata[index];
}

const char *
wf_table_get_name (const WfTable *table)
{
    return table->name;
}

guint
wf_table_get_line (const WfTable *table)
{
    return table->line;
}

GBytes *
wf_table_get_bytes (const WfTable *table)
{
    return table->bytes;
}

gsize
wf_table_length (const WfTable *table)
{
    return table->bytes != NULL ? g_bytes_get_size (table->bytes) : 0;
}

const char *
wf_table_get_problem (const WfTable *table)
{
    return table->problem;
}

gboolean
wf_table_require_bytes (const WfTable *table, GError **error)
{
    return table->bytes != NULL || wf_fail (error, table->problem_rule,
                                            WF_AT_LINE (table->problem_line), "%s", table->problem);
}

const char *
wf_table_get_role (const WfTable *table)
{
    return table->role;
}

gboolean
wf_table_fits (const WfTable *table, const WfController *controller)
{
    const WfMember member = { (WfTable *) table, table->opcode, table->reading.lane };

    return table->kind != WF_TABLE_SETTINGS && wf_member_fits (&member, controller);
}
