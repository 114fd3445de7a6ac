/* A line of a dump is a row with an address, bare data, or a label. A line that is nearly data is
 * an error, never a label, so that no byte is lost in silence. */
#include "formats/dump.h"
#include "formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SEPARATORS " \t,;"
#define MAX_LABEL 64
#define WIDEST_ROW 64
#define FEWEST_TELLING_BYTES 4

typedef struct {
    const char *at, *end;
} Text;

typedef struct {
    guint n_words, n_good;
    Text bad; /* the first word that is no data */
    gboolean has_short_words;
    gboolean has_hex_letters;
    gsize widest;
} Words;

typedef struct {
    WfDump *dump;
    const WfReadOptions *options;
    GByteArray *row;
    guint line;
    char *heading;
    gboolean in_block;
    guint short_line; /* the first with a bare single digit */
    gboolean has_hex_letters;
    guint64 base;
    guint last_row_length;
    guint star_line;
} Parser;

static const char *
skip_all (Text text, const char *set)
{
    while (text.at < text.end && *text.at != '\0' && strchr (set, *text.at) != NULL)
        text.at++;
    return text.at;
}

static const char *
skip_hex (Text text)
{
    while (text.at < text.end && g_ascii_isxdigit (*text.at))
        text.at++;
    return text.at;
}

static gboolean
has_prefix (Text word)
{
    return word.end - word.at > 2 && word.at[0] == '0' && g_ascii_tolower (word.at[1]) == 'x';
}

/* "12:34:56.789 -> " from Arduino's monitor, "[  1.234] ", and ESP-IDF's "I (123) tag: ". */
static Text
skip_stamp (Text line)
{
    const gssize reach = MIN (line.end - line.at, 48);
    const char *after =
        skip_all ((Text){ line.at + (*line.at == '['), line.end }, "0123456789:.,- ");
    const char *tag = g_strstr_len (line.at, reach, ": ");

    if (after < line.end && after > line.at + 2 && after + 1 < line.end &&
        (*line.at == '[' ? *after == ']' : *after == '>' && after[-1] == '-'))
        line.at = after + 1;
    else if (tag != NULL && reach > 4 && line.at[1] == ' ' && line.at[2] == '(' &&
             g_ascii_isdigit (line.at[3]))
        line.at = tag + 2;
    line.at = skip_all (line, " \t");
    return line;
}

/* The column of characters that xxd and its like put after the bytes. */
static gboolean
is_rendering (Text rest, const GByteArray *row)
{
    guint first = 0;
    guint end = row->len;

    if (*rest.at == '|' || *rest.at == '>')
        return TRUE;
    while (first < end && row->data[first] == ' ')
        first++;
    while (end > first && row->data[end - 1] == ' ')
        end--;
    if (row->len > WIDEST_ROW || rest.end - rest.at != end - first)
        return FALSE;
    for (guint i = first; i < end; i++) {
        if (rest.at[i - first] != (g_ascii_isprint (row->data[i]) ? (char) row->data[i] : '.'))
            return FALSE;
    }
    return TRUE;
}

/* `rest` follows a word. The column may itself start with a comma or a semicolon. */
static gboolean
starts_column (Text rest, const GByteArray *row)
{
    const Text column = { skip_all (rest, " \t"), rest.end };

    return (column.at - rest.at >= 2 || *column.at == '|') && is_rendering (column, row);
}

static gboolean
starts_comment (Text rest)
{
    return *rest.at == '#' ||
           (*rest.at == '/' && rest.at + 1 < rest.end && (rest.at[1] == '/' || rest.at[1] == '*'));
}

static gboolean
read_word (Text word, GByteArray *row, Words *words)
{
    const gboolean is_prefixed = has_prefix (word);
    const Text digits = { word.at + (is_prefixed ? 2 : 0), word.end };
    const gsize count = digits.end - digits.at;

    if (skip_hex (digits) != digits.end || (count > 2 && (is_prefixed || count % 2 != 0)))
        return FALSE;
    words->has_hex_letters |= is_prefixed || skip_all (digits, "0123456789") != digits.end;
    words->has_short_words |= count == 1 && !is_prefixed;
    if (count == 1)
        g_byte_array_append (row, &(guint8){ (guint8) g_ascii_xdigit_value (*digits.at) }, 1);
    else
        wf_hex_parse (digits.at, count, row);
    return TRUE;
}

static Words
read_words (Text text, GByteArray *row, gboolean may_have_column)
{
    Words words = { 0 };
    const char *last_end = text.at;

    g_byte_array_set_size (row, 0);
    for (Text word = { skip_all (text, SEPARATORS) }; word.at < text.end;
         word.at = skip_all ((Text){ word.end, text.end }, SEPARATORS)) {
        if (words.n_words > 0 &&
            (starts_comment ((Text){ word.at, text.end }) ||
             (may_have_column && starts_column ((Text){ last_end, text.end }, row))))
            break;
        for (word.end = word.at + 1; word.end < text.end && strchr (SEPARATORS, *word.end) == NULL;)
            word.end++;
        last_end = word.end;
        words.n_words++;
        words.widest = MAX (words.widest, (gsize) (skip_hex (word) - word.at));
        if (read_word (word, row, &words))
            words.n_good++;
        else if (words.bad.at == NULL)
            words.bad = word;
    }
    return words;
}

static gboolean
refuse_word (const Parser *parser, Text word, GError **error)
{
    const char *stop = skip_hex (word);
    g_autofree char *excerpt =
        wf_text_excerpt (stop - word.at > 8 && stop < word.end ? stop : word.at, word.end);

    if (stop == word.end && word.end - word.at > 4)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (parser->line),
                        _ ("this line has an odd count of hex digits, %u; one is lost or added"),
                        (guint) (word.end - word.at));
    return wf_fail (
        error, WF_RULE_SYNTAX, WF_AT_LINE (parser->line),
        _ ("\"%s\" is not a byte in hex, though it stands among them; the line is damaged"),
        excerpt);
}

/* "0010:" or "0x10:", or six digits or more with no colon. Moves the text past it. */
static gboolean
take_address (Text *text, gboolean is_expected, guint64 *address, gboolean *has_colon)
{
    const Text digits = { text->at + (has_prefix (*text) ? 2 : 0), text->end };
    const char *end = skip_hex (digits);
    const gsize count = end - digits.at;
    const Text next = { skip_all ((Text){ end, text->end }, ": \t"), text->end };
    const gsize next_count = skip_hex (next) - next.at;

    *has_colon = end < text->end && *end == ':';
    if (count == 0 || count > 8 || (!g_ascii_isdigit (*text->at) && !is_expected) ||
        (*has_colon
             ? next_count == 0 || (next.at + next_count < text->end && next.at[next_count] == ':')
             : count < 6 ||
                   (end == text->end ? !is_expected
                                     : next.at == end || next_count == 0 || next_count >= count)))
        return FALSE;
    for (*address = 0, text->at = digits.at; text->at < end; text->at++)
        *address = *address * 16 + g_ascii_xdigit_value (*text->at);
    text->at = next.at;
    return TRUE;
}

static gboolean
reach_address (Parser *parser, guint64 address, GError **error)
{
    GByteArray *bytes = parser->dump->bytes;
    const WfController *controller = wf_options_get_controller (parser->options);
    const WfWhere where = { parser->line, (int) MIN (address, bytes->len), -1, NULL, -1 };

    if (address > WF_MAX_IMAGE_SIZE)
        return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (parser->line),
                        _ ("an image may have at most 4 MiB"));
    if (address < bytes->len)
        return wf_fail (
            error, WF_RULE_IMAGE_DAMAGED, where,
            _ ("an earlier line gives this address too; keep one dump, and one copy of each line"));
    while (parser->star_line > 0 && parser->last_row_length > 0 &&
           bytes->len + parser->last_row_length <= address) {
        g_byte_array_set_size (bytes, bytes->len + parser->last_row_length);
        memcpy (bytes->data + bytes->len - parser->last_row_length,
                bytes->data + bytes->len - 2 * parser->last_row_length, parser->last_row_length);
    }
    parser->star_line = 0;
    if (address > bytes->len && !parser->options->fill_gaps)
        return wf_fail (
            error, WF_RULE_IMAGE_DAMAGED, where,
            g_dngettext (GETTEXT_PACKAGE,
                         "%u byte is missing before this line; read the chip again, or if it is "
                         "meant to be erased, have the gaps filled (--fill-gaps)",
                         "%u bytes are missing before this line; read the chip again, or if they "
                         "are meant to be erased, have the gaps filled (--fill-gaps)",
                         (guint) (address - bytes->len)),
            (guint) (address - bytes->len));
    while (bytes->len < address)
        g_byte_array_append (
            bytes, &(guint8){ controller != NULL ? wf_image_erased_byte (controller) : 0xFF }, 1);
    return TRUE;
}

/* What came before the first row was a banner, but for a lone byte. */
static void
begin_rows (Parser *parser, guint64 address)
{
    WfDump *dump = parser->dump;
    const WfBlock *last = dump->blocks->len > 0
                              ? &g_array_index (dump->blocks, WfBlock, dump->blocks->len - 1)
                              : NULL;
    g_autofree char *label =
        last != NULL && last->label != NULL ? g_ascii_strdown (last->label, -1) : NULL;

    if (last != NULL && last->length == 1 &&
        (!last->is_value || (label != NULL && strstr (label, "dummy") != NULL)))
        dump->dummy_line = last->line;
    g_array_set_size (dump->blocks, 0);
    g_byte_array_set_size (dump->bytes, 0);
    dump->is_addressed = TRUE;
    dump->first_line = parser->line;
    parser->base = address & ~(guint64) 0xFFFF;
    parser->short_line = 0;
}

static gboolean
read_row (Parser *parser, guint64 address, gboolean has_colon, Words words, GError **error)
{
    GByteArray *bytes = parser->dump->bytes;
    guint8 *row = parser->row->data;

    if (words.bad.at != NULL)
        return refuse_word (parser, words.bad, error);
    if (!has_colon && words.widest > 4)
        return wf_fail (
            error, WF_RULE_SYNTAX, WF_AT_LINE (parser->line),
            _ ("these words are not bytes; dump with \"hexdump -C\", \"xxd\" or \"od -Ax -tx1\""));
    if (!parser->dump->is_addressed)
        begin_rows (parser, address);
    address = address >= parser->base ? address - parser->base : 0;
    /* Plain hexdump shows little-endian words, and pads the last of an odd length. */
    for (guint i = 0; !has_colon && words.widest == 4 && i + 1 < parser->row->len; i += 2) {
        const guint8 high = row[i];

        row[i] = row[i + 1];
        row[i + 1] = high;
    }
    if (parser->row->len == 0 && address + 1 == bytes->len && bytes->data[address] == 0)
        g_byte_array_set_size (bytes, (guint) address);
    if (!reach_address (parser, address, error))
        return FALSE;
    g_byte_array_append (bytes, row, parser->row->len);
    parser->last_row_length = parser->row->len;
    return TRUE;
}

static void
set_heading (Parser *parser, Text text)
{
    g_free (parser->heading);
    parser->heading = g_strndup (text.at, MIN (text.end - text.at, MAX_LABEL));
    parser->in_block = FALSE;
}

static void
add_data (Parser *parser, gboolean is_value)
{
    WfDump *dump = parser->dump;

    if (!parser->in_block) {
        const WfBlock block = { g_steal_pointer (&parser->heading), parser->line, dump->bytes->len,
                                0, is_value };

        g_array_append_val (dump->blocks, block);
    }
    g_array_index (dump->blocks, WfBlock, dump->blocks->len - 1).length += parser->row->len;
    g_byte_array_append (dump->bytes, parser->row->data, parser->row->len);
    if (dump->first_line == 0 && !is_value)
        dump->first_line = parser->line;
    parser->in_block = TRUE;
}

static Text
after_label (Text line)
{
    Text data = line;

    for (const char *at = line.at;
         at < MIN (line.end, line.at + MAX_LABEL) && *at != '#' && *at != '/'; at++) {
        if (*at == ':' || *at == '=')
            data.at = at + 1;
    }
    return data;
}

static gboolean
read_bare_line (Parser *parser, Text line, GError **error)
{
    const Text data = after_label (line);
    const Words words = read_words (data, parser->row, FALSE);
    const gboolean is_value = data.at > line.at && parser->row->len == 1 && line.end[-1] != ',';
    const gboolean is_telling = words.n_good >= FEWEST_TELLING_BYTES || words.widest >= 16;

    if (words.bad.at != NULL && is_telling && 2 * words.n_good + 1 >= words.n_words &&
        *line.at != '#' && *line.at != '/')
        return refuse_word (parser, words.bad, error);
    if (words.bad.at != NULL || words.n_good == 0 ||
        (words.has_short_words && !is_telling && !(parser->in_block && parser->short_line > 0))) {
        set_heading (parser, line);
        return TRUE;
    }
    if (data.at > line.at)
        set_heading (parser, (Text){ line.at, data.at - 1 });
    if (!parser->in_block && parser->dump->blocks->len == WF_MAX_TABLES)
        return wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (parser->line),
                        _ ("a log may have at most %u blocks of hex; copy those that you need into "
                           "a file of their own"),
                        WF_MAX_TABLES);
    if (words.has_short_words && parser->short_line == 0)
        parser->short_line = parser->line;
    parser->has_hex_letters |= words.has_hex_letters;
    add_data (parser, is_value);
    if (is_value)
        set_heading (parser, line);
    return TRUE;
}

static gboolean
read_line (Parser *parser, Text line, GError **error)
{
    const gboolean is_addressed = parser->dump->is_addressed;
    Text rest = line;
    guint64 address;
    gboolean has_colon;

    if (is_addressed && line.end - line.at == 1 && *line.at == '*') {
        parser->star_line = parser->line;
        return TRUE;
    }
    if (take_address (&rest, is_addressed, &address, &has_colon)) {
        const Words words = read_words (rest, parser->row, TRUE);

        if (words.bad.at == NULL || words.n_good >= 2)
            return read_row (parser, address, has_colon, words, error);
    }
    return is_addressed || line.at == line.end || read_bare_line (parser, line, error);
}

static void
block_clear (gpointer block)
{
    g_free (((WfBlock *) block)->label);
}

/* The length of a terminal's colour code, or 0. */
static gsize
measure_colour_code (Text text)
{
    const char *end;

    if (text.end - text.at < 3 || text.at[0] != '\033' || text.at[1] != '[')
        return 0;
    end = skip_all ((Text){ text.at + 2, text.end }, "0123456789;");
    return end < text.end && g_ascii_isalpha (*end) ? end + 1 - text.at : 0;
}

/* Drops colour codes, and makes plain the spaces that a web page or a PDF brings. */
static GString *
with_plain_spaces (GBytes *bytes)
{
    gsize length;
    const char *at = wf_bytes_data (bytes, &length);
    const gboolean is_utf8 = length > 0 && g_utf8_validate_len (at, length, NULL);
    GString *plain = g_string_sized_new (length);

    for (gsize i = 0, step; i < length; i += step) {
        const gunichar character = is_utf8 ? g_utf8_get_char (at + i) : (guint8) at[i];

        step = measure_colour_code ((Text){ at + i, at + length });
        if (step > 0)
            continue;
        step = is_utf8 ? (gsize) g_utf8_skip[(guint8) at[i]] : 1;
        if (character == 0 ||
            (character >= 0xA0 &&
             (g_unichar_isspace (character) || g_unichar_type (character) == G_UNICODE_FORMAT)))
            g_string_append_c (plain, ' ');
        else if (step == 1)
            g_string_append_c (plain, at[i]);
        else
            g_string_append_len (plain, at + i, (gssize) step);
    }
    return plain;
}

gboolean
wf_dump_parse (WfDump *dump, GBytes *text, const WfReadOptions *options, GError **error)
{
    g_autoptr (GByteArray) row = g_byte_array_new ();
    g_autoptr (GString) plain = with_plain_spaces (text);
    Parser parser = { dump, options, row };
    gboolean is_good = TRUE;

    *dump = (WfDump){ g_byte_array_new (), g_array_new (FALSE, FALSE, sizeof (WfBlock)) };
    g_array_set_clear_func (dump->blocks, block_clear);
    for (WfLines lines = wf_lines_begin (plain->str, plain->len);
         is_good && wf_lines_next_filled (&lines);) {
        parser.line = lines.number;
        is_good = read_line (&parser, skip_stamp ((Text){ lines.text, lines.text + lines.length }),
                             error);
    }
    g_free (parser.heading);
    if (is_good && parser.star_line > 0)
        return wf_fail (error, WF_RULE_IMAGE_DAMAGED, WF_AT_LINE (parser.star_line),
                        _ ("no address follows this *, so the length of the run is not known; the "
                           "dump is cut short"));
    if (is_good && parser.short_line > 0 && !parser.has_hex_letters && !dump->is_addressed)
        return wf_fail (error, WF_RULE_SYNTAX, WF_AT_LINE (parser.short_line),
                        _ ("these numbers could be decimal or hex; put them between { and } if "
                           "they are decimal, or write each with two hex digits"));
    return is_good;
}

void
wf_dump_clear (WfDump *dump)
{
    g_clear_pointer (&dump->bytes, g_byte_array_unref);
    g_clear_pointer (&dump->blocks, g_array_unref);
}
