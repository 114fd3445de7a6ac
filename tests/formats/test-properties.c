/* Whatever decodes must encode to the same bytes, through XML too. The seeds are fixed, so that a
 * failure comes back; `-m thorough` tries many more. */
#include "common.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    guint8 opcode;
    guint length;
    gboolean always_whole; /* its padding is not zeros */
} Register;

typedef enum {
    BOUNDARIES_TO_7F,
    NINE_BOUNDARIES,
    RANGES,
    UNKNOWN,
} Search;

typedef struct {
    const char *name;
    Register registers[16];
    gsize image_size;
    guint n_banks;
    Search search;
    guint first_boundary, n_boundaries;
    guint defaults;
    guint first_kw_tail, band_size, tail_length;
} Codec;

/* clang-format off */
#define TEN_GROUP_REGISTERS \
    { { 0x01, 5 }, { 0x20, 60 }, { 0x21, 42 }, { 0x22, 60 }, { 0x23, 60 }, { 0x24, 60 }, { 0x25, 42 }, \
      { 0x2A, 2 }, { 0x2B, 3 }, { 0x30, 1 }, { 0x50, 2 }, { 0x52, 1 }, { 0x82, 1 } }
#define FLASH_REGISTERS(power) \
    { { 0x01, power }, { 0x20, 220 }, { 0x21, 260 }, { 0x22, 260 }, { 0x23, 260 }, { 0x24, 260 }, \
      { 0x25, 260 }, { 0x26, 260 }, { 0x27, 260 }, { 0x28, 260 }, { 0x29, 200 }, { 0x30, 1 }, { 0x82, 1 } }
#define SOLOMON_REGISTERS(luts) \
    { { 0x03, 1 }, { 0x04, 3 }, { 0x2C, 1 }, { 0x32, luts }, { 0x37, 10 }, { 0x3A, 1 }, { 0x3B, 1 }, { 0x3F, 1 } }
#define ULTRACHIP_REGISTERS(vcom, ww, others, options) \
    { { 0x01, 5 }, { 0x20, vcom }, { 0x21, ww }, { 0x22, others }, { 0x23, others }, { 0x24, others }, \
      { 0x2A, options }, { 0x30, 1 }, { 0x50, 1 }, { 0x82, 1 } }

static const Codec codecs[] = {
    { "uc8176", ULTRACHIP_REGISTERS (44, 42, 42, 1), 4096, 1, BOUNDARIES_TO_7F, 2, 14, 0x20 },
    { "uc8151c", ULTRACHIP_REGISTERS (44, 42, 42, 1), 4096, 1, BOUNDARIES_TO_7F, 2, 14, 0x20 },
    { "uc8151d", ULTRACHIP_REGISTERS (60, 60, 60, 2), 4096, 1, UNKNOWN },
    { "uc8171", TEN_GROUP_REGISTERS, 6144, 2, BOUNDARIES_TO_7F, 2, 11, 0x0D, 0x049 + 216, 247, 31 },
    { "ht0001", TEN_GROUP_REGISTERS, 6144, 2, BOUNDARIES_TO_7F, 2, 11, 0x0D, 0x049 + 216, 247, 31 },
    { "uc8179", TEN_GROUP_REGISTERS, 6144, 2, BOUNDARIES_TO_7F, 1, 11, 0x0C, 0x049 + 216, 247, 31 },
    { "uc8253", ULTRACHIP_REGISTERS (56, 42, 56, 5), 8192, 2, BOUNDARIES_TO_7F, 0x1A, 16, 1, 0x02A + 219, 233, 14 },
    { "uc8276", ULTRACHIP_REGISTERS (56, 42, 56, 5), 6144, 2, BOUNDARIES_TO_7F, 0x1D, 11, 1, 0x028 + 219, 233, 14 },
    { "uc8159", FLASH_REGISTERS (4), 25031, 1, NINE_BOUNDARIES, 25002, 9 },
    { "spd1656", FLASH_REGISTERS (5), 25031, 1, NINE_BOUNDARIES, 25002, 9 },
    { "ssd1608", SOLOMON_REGISTERS (30), 242, 1, RANGES, 224, 6 },
    { "ssd1619a", SOLOMON_REGISTERS (70), 1975, 1, RANGES, 1900, 25 },
    { "ssd1675a", SOLOMON_REGISTERS (70), 1975, 1, RANGES, 1900, 25 },
    { "ssd1675b", SOLOMON_REGISTERS (100), 3960, 1, RANGES, 3852, 36 },
    { "ssd1677", SOLOMON_REGISTERS (105), 3910, 1, RANGES, 3808, 34 },
    { "ssd1680", SOLOMON_REGISTERS (153), 5832, 1, RANGES, 5724, 36 },
    { "ssd1681", SOLOMON_REGISTERS (153), 5832, 1, RANGES, 5724, 36 },
    { "ssd1683", SOLOMON_REGISTERS (227), 5640, 1, RANGES, 5592, 16 },
    { "ist7163", { { 0x01, 6 }, { 0x30, 1 }, { 0x82, 1 }, { 0xA5, 1 }, { 0xE0, 1 }, { 0xE6, 1 } }, 5600, 1, UNKNOWN },
    { "jd7966x", { { 0x01, 6 }, { 0x20, 535, TRUE }, { 0x30, 1 }, { 0x82, 1 } }, 6144, 1, UNKNOWN },
};
/* clang-format on */

static guint
below (GRand *random, guint limit)
{
    return g_rand_int_range (random, 0, (int) limit);
}

/* Runs of zeros, of erased bytes and of small numbers reach the cases that plain noise misses. */
static void
fill_randomly (GRand *random, guint8 *bytes, gsize length)
{
    const guint longest_run = 1U << below (random, 7);
    guint kind = 0;

    for (gsize i = 0, left = 0; i < length; i++, left--) {
        const guint8 choices[] = { 0,
                                   0,
                                   0xFF,
                                   (guint8) below (random, 3),
                                   (guint8) below (random, 256),
                                   (guint8) below (random, 256) };

        if (left == 0) {
            left = 1 + below (random, longest_run);
            kind = below (random, G_N_ELEMENTS (choices));
        }
        bytes[i] = choices[kind];
    }
}

static const char *
random_mode (const Codec *codec, GRand *random)
{
    return wf_controller_get_mode (wf_controller_find (codec->name, NULL), below (random, 2));
}

static char *
random_listing (const Codec *codec, GRand *random)
{
    GString *listing = g_string_new (NULL);
    const char *mode = random_mode (codec, random);

    g_string_append_printf (listing, "controller = %s\n", codec->name);
    if (mode != NULL)
        g_string_append_printf (listing, "mode = %s\n", mode);
    g_string_append (listing, "61: 01 02\n");
    for (const Register *reg = codec->registers; reg->length > 0; reg++) {
        const guint length = below (random, 3) > 0 || reg->always_whole
                                 ? reg->length
                                 : below (random, reg->length + 1);
        g_autofree guint8 *payload = g_malloc (length + 1);
        g_autofree char *hex = NULL;

        fill_randomly (random, payload, length);
        hex = hex_of (payload, length);
        if (below (random, 6) > 0)
            g_string_append_printf (listing, "%02X: %s\n", reg->opcode, hex);
    }
    return g_string_free (listing, FALSE);
}

static guint
scaled (guint n_rounds)
{
    return g_test_thorough () ? 20 * n_rounds : n_rounds;
}

static void
test_payloads (gconstpointer codec)
{
    for (guint seed = 0; seed < scaled (120); seed++) {
        g_autoptr (GRand) random = g_rand_new_with_seed (seed);
        g_autofree char *listing = random_listing (codec, random);
        g_autoptr (WfSet) set = test_parse (listing);
        g_autoptr (WfSet) reread = through_xml (set);
        g_autofree char *direct = test_encode_text (set, WF_FORMAT_REGS);
        g_autofree char *indirect = test_encode_text (reread, WF_FORMAT_REGS);

        assert_same_registers (direct, listing);
        g_assert_cmpstr (indirect, ==, direct);
    }
}

static int
compare_signed (const void *a, const void *b)
{
    return *(const gint8 *) a - *(const gint8 *) b;
}

static void
put_boundaries (const Codec *codec, GRand *random, guint8 *bank)
{
    guint8 *boundaries = bank + codec->first_boundary;
    const guint n_rising = codec->search == NINE_BOUNDARIES || below (random, 4) == 0
                               ? codec->n_boundaries
                               : below (random, codec->n_boundaries);

    qsort (boundaries, n_rising, 1, compare_signed);
    if (n_rising < codec->n_boundaries)
        boundaries[n_rising] = 0x7F;
    if (codec->search != BOUNDARIES_TO_7F)
        return;
    bank[0] = 0xA5;
    if (g_rand_boolean (random))
        bank[codec->defaults] = 0xA5;
}

static void
erase_some_kw_tails (const Codec *codec, GRand *random, guint8 *bank)
{
    for (guint band = 0; band <= codec->n_boundaries; band++) {
        if (g_rand_boolean (random))
            memset (bank + codec->first_kw_tail + codec->band_size * band, 0xFF,
                    codec->tail_length);
    }
}

static GBytes *
random_image (const Codec *codec, GRand *random)
{
    static const guint flash_extras[] = { 0, 28, 595, 2000 };
    const gsize size = codec->image_size +
                       (codec->search == NINE_BOUNDARIES ? flash_extras[below (random, 4)] : 0);
    guint8 *image = g_malloc (size);
    guint8 *bank = image + below (random, codec->n_banks) * (size / codec->n_banks);

    fill_randomly (random, image, size);
    if (codec->n_banks > 1) {
        image[0] = 0x00;
        erase_some_kw_tails (codec, random, bank);
    }
    if (codec->search == RANGES)
        memcpy (image + codec->first_boundary + 3 * below (random, codec->n_boundaries),
                (const guint8[]){ 0x40, 0x01, 0x19 }, 3);
    else if (codec->search != UNKNOWN)
        put_boundaries (codec, random, bank);
    return g_bytes_new_take (image, size);
}

static void
test_images (gconstpointer data)
{
    const Codec *codec = data;

    for (guint seed = 0; seed < scaled (codec->search == NINE_BOUNDARIES ? 8 : 30); seed++) {
        g_autoptr (GRand) random = g_rand_new_with_seed (seed);
        g_autoptr (GBytes) image = random_image (codec, random);
        g_autoptr (WfReadOptions) options = options_for (codec->name, WF_FORMAT_OTP);

        g_test_message ("seed %u", seed);
        if (g_rand_boolean (random) || codec->search == RANGES)
            wf_read_options_set_mode (options, random_mode (codec, random));
        assert_image_round_trips (image, options);
    }
}

static GBytes *
mutate (GBytes *original, GRand *random)
{
    GByteArray *text = g_bytes_unref_to_array (g_bytes_ref (original));

    for (guint n_edits = 1 + below (random, 3); n_edits > 0; n_edits--) {
        const guint at = below (random, text->len);

        if (g_rand_boolean (random))
            text->data[at] = text->data[below (random, text->len)];
        else
            g_byte_array_remove_range (text, at, below (random, MIN (text->len - at, 40)));
    }
    return g_byte_array_free_to_bytes (text);
}

static void
assert_refused_or_stable (GBytes *text)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) set = wf_set_parse (text, NULL, NULL, &error);
    g_autoptr (WfSet) reread = NULL;
    g_autofree char *first = NULL;
    g_autofree char *second = NULL;

    if (set == NULL) {
        g_assert_cmpuint (error->domain, ==, WF_ERROR);
        g_assert_true (g_utf8_validate (error->message, -1, NULL));
        return;
    }
    reread = through_xml (set);
    first = test_encode_text (set, WF_FORMAT_XML);
    second = test_encode_text (reread, WF_FORMAT_XML);
    g_assert_cmpstr (second, ==, first);
}

static void
test_damaged_text (gconstpointer codec)
{
    for (guint seed = 0; seed < scaled (60); seed++) {
        g_autoptr (GRand) random = g_rand_new_with_seed (seed);
        g_autofree char *listing = random_listing (codec, random);
        g_autoptr (WfSet) set = test_parse (listing);
        g_autoptr (GBytes) text = test_encode (set, seed % 2 ? WF_FORMAT_XML : WF_FORMAT_REGS);
        g_autoptr (GBytes) damaged = mutate (text, random);

        assert_refused_or_stable (damaged);
    }
}

static void
test_every_controller_has_a_codec (void)
{
    g_assert_nonnull (wf_controller_get_nth (G_N_ELEMENTS (codecs) - 1));
    g_assert_null (wf_controller_get_nth (G_N_ELEMENTS (codecs)));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_test_add_func ("/properties/every-controller-has-a-codec", test_every_controller_has_a_codec);
    add_table ("/properties/payloads", codecs, test_payloads);
    add_table ("/properties/images", codecs, test_images);
    add_table ("/properties/damaged-text", codecs, test_damaged_text);
    return g_test_run ();
}
