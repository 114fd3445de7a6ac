/* waveform explain */
#include "cli.h"

#define BYTES_PER_LINE 8

static struct {
    char *byte, *opcode, *as;
    gboolean all;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "byte", 0, 0, G_OPTION_ARG_STRING, &given.byte, N_("Only this address, or this byte of each LUT register, from 0; 0x for hex"), "N" },
    { "register", 'r', 0, G_OPTION_ARG_STRING, &given.opcode, N_("Only this register, in hex"), N_("OPCODE") },
    { "as", 0, 0, G_OPTION_ARG_STRING, &given.as, N_("Explain the image, or one band's registers"), "otp|regs" },
    { "all", 'a', 0, G_OPTION_ARG_NONE, &given.all, N_("Give every byte a line, unused ones too"), NULL },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    int byte, opcode; /* -1: any */
    WfFormat as;
} Question;

static void
append_position (GString *text, const WfByteMap *map, guint index)
{
    const int opcode = wf_byte_map_get_opcode (map, index);

    if (opcode >= 0)
        g_string_append_printf (text, "R%02X %4u  ", opcode, wf_byte_map_get_offset (map, index));
    else
        g_string_append_printf (text, "0x%04X  ", index);
}

/* Bytes that read alike share a line: up to eight, or any number of one value. */
static guint
append_line (GString *text, const WfByteMap *map, guint first, guint end, gboolean briefly)
{
    g_autofree char *label = wf_byte_map_describe (map, first, briefly);
    g_autoptr (GString) bytes = g_string_new (NULL);
    gboolean uniform = TRUE;
    guint next = first + 1;

    for (; briefly && next < end && wf_byte_map_get_offset (map, next) > 0; next++) {
        const gboolean same =
            uniform && wf_byte_map_get_value (map, next) == wf_byte_map_get_value (map, first);
        g_autofree char *other = wf_byte_map_describe (map, next, briefly);

        if (!g_str_equal (label, other) || (!same && next - first >= BYTES_PER_LINE))
            break;
        uniform = same;
    }
    if (uniform && next - first > 2)
        g_string_printf (bytes, "%02X x %u", wf_byte_map_get_value (map, first), next - first);
    for (guint i = first; (!uniform || next - first <= 2) && i < next; i++)
        g_string_append_printf (bytes, i > first ? " %02X" : "%02X",
                                wf_byte_map_get_value (map, i));
    append_position (text, map, first);
    g_string_append_printf (text, "%-8s  %s\n", bytes->str, label);
    return next;
}

static gboolean
is_lut_register (const WfByteMap *map, guint index)
{
    int band;
    int lut;
    int group;
    int phase;

    guint at = index - wf_byte_map_get_offset (map, index);

    do
        wf_byte_map_locate (map, at++, &band, &lut, &group, &phase);
    while (group < 0 && at < wf_byte_map_get_length (map) && wf_byte_map_get_offset (map, at) > 0);
    return group >= 0;
}

static gboolean
is_asked_for (const WfByteMap *map, guint index, const Question *question)
{
    const int opcode = wf_byte_map_get_opcode (map, index);

    if ((question->opcode >= 0 && opcode != question->opcode) ||
        (question->byte >= 0 && wf_byte_map_get_offset (map, index) != (guint) question->byte))
        return FALSE;
    return question->byte < 0 || opcode < 0 || question->opcode >= 0 ||
           is_lut_register (map, index);
}

static char *
explain (const WfByteMap *map, const Question *question)
{
    const guint length = wf_byte_map_get_length (map);
    GString *text = g_string_new (NULL);

    for (guint index = 0; index < length;) {
        if (is_asked_for (map, index, question))
            index = append_line (text, map, index, length, !given.all && question->byte < 0);
        else
            index++;
    }
    return g_string_free (text, FALSE);
}

/* An image is explained as one, and so is a set of several bands unless one is picked. */
static WfByteMap *
map_of (const WfSet *set, const char *path, const Question *question, WfFindings *findings)
{
    const guint n_bands = wf_set_get_n_bands (set);
    g_autoptr (GError) error = NULL;
    WfFormat as = question->as;
    WfByteMap *map;
    int band;

    if (!cli_input_pick_band (set, &band, findings))
        return NULL;
    if (as == WF_FORMAT_AUTO && band < 0 && question->opcode < 0 &&
        (n_bands != 1 || wf_format_is_image (wf_format_for_path (path))))
        as = WF_FORMAT_OTP;
    if (!wf_format_is_image (as) && band < 0 && n_bands != 1) {
        cli_add_error (findings,
                       _ ("registers hold one band, and this set has %u; pick one with --band or "
                          "--temperature"),
                       n_bands);
        return NULL;
    }
    if (!wf_format_is_image (as))
        return wf_byte_map_new_for_registers (wf_set_get_band (set, MAX (band, 0)));
    map = wf_byte_map_new_for_image (set, &error);
    if (map == NULL)
        wf_findings_add_error (findings, error);
    return map;
}

static gboolean
parse_number (const char *text, guint base, guint highest, int *number)
{
    guint64 value = 0;

    if (text == NULL)
        return TRUE;
    if (g_ascii_strncasecmp (text, "0x", 2) == 0) {
        text += 2;
        base = 16;
    }
    if (!g_ascii_string_to_unsigned (text, base, 0, highest, &value, NULL))
        return FALSE;
    *number = (int) value;
    return TRUE;
}

static CliStatus
check_call (char **inputs, Question *question)
{
    if (g_strv_length (inputs) != 1)
        return cli_misuse (&cli_explain, _ ("name one input"));
    if (!parse_number (given.byte, 10, G_MAXINT, &question->byte))
        return cli_misuse (&cli_explain, _ ("--byte takes a number such as 67 or 0x107"));
    if (!parse_number (given.opcode, 16, G_MAXUINT8, &question->opcode))
        return cli_misuse (&cli_explain, _ ("--register takes an opcode in hex, such as 32"));
    if (given.as != NULL)
        question->as = wf_format_find (given.as, NULL);
    if (given.as != NULL && question->as != WF_FORMAT_OTP && question->as != WF_FORMAT_REGS)
        return cli_misuse (&cli_explain, _ ("--as takes otp or regs"));
    return cli_input_prepare (&cli_explain);
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_explain, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (WfSet) set = NULL;
    g_autoptr (WfByteMap) map = NULL;
    g_autofree char *text = NULL;
    Question question = { -1, -1, WF_FORMAT_AUTO };

    if (inputs == NULL || check_call (inputs, &question) != CLI_OK)
        return CLI_MISUSED;
    set = cli_input_load (inputs[0], findings);
    map = set != NULL ? map_of (set, inputs[0], &question, findings) : NULL;
    text = map != NULL ? explain (map, &question) : NULL;
    if (text != NULL && wf_byte_map_get_length (map) == 0)
        cli_add_error (findings, _ ("the band sets no register, so it has no bytes to explain"));
    else if (text != NULL && *text == '\0' && wf_byte_map_get_opcode (map, 0) < 0 &&
             question.byte >= 0)
        cli_add_error (findings, _ ("there is no byte %d; the image has %u, counted from 0"),
                       question.byte, wf_byte_map_get_length (map));
    else if (text != NULL && *text == '\0')
        cli_add_error (findings, _ ("no register that was asked for has such a byte; leave out "
                                    "--byte and --register to see them all"));
    cli_print_findings (findings, inputs[0], WF_SEVERITY_NOTE);
    return text != NULL && *text != '\0' ? cli_write_text (text) : CLI_FAILED;
}

const CliCommand cli_explain = {
    .name = "explain",
    .arguments = N_ ("INPUT [--byte N]"),
    .summary = N_ ("Label every byte of a payload or image"),
    .examples = "  waveform explain table.regs\n"
                "  waveform explain table.regs --byte 67\n"
                "  waveform explain dump.bin --controller uc8176 --byte 0x107\n",
    .run = run,
};
