/* Which band each chip picks, by the datasheets' rules and examples. */
#include "common.h"

#include <math.h>

#define LAST_CHOICE                                                                                \
    {                                                                                              \
        NAN, 0                                                                                     \
    }

typedef struct {
    double celsius;
    int band;
} Choice;

typedef struct {
    const char *name;
    const char *root;
    const char *lut;
    const char *ranges; /* the attributes of each band, between bars */
    Choice choices[12];
} Example;

/* clang-format off */
#define ULTRACHIP_EXAMPLE(controller) \
    { controller, "controller='" controller "' mode='kw'", "ww", \
      "up-to='-15'|up-to='-5'|up-to='0'|up-to='10'|up-to='30'|", \
      { { -128, 0 }, { -15, 0 }, { -14, 1 }, { -5, 1 }, { -4, 2 }, { 0, 2 }, { 1, 3 }, { 30, 4 }, \
        { 31, 5 }, { 41, 5 }, { 127, 5 }, LAST_CHOICE } }

#define FLASH_EXAMPLE(controller) \
    { controller, "controller='" controller "'", "white", \
      "below='-0.5'|below='18'|below='33'|below='33'|below='50'|", \
      { { -40, 0 }, { -1, 0 }, { -0.5, 1 }, { 17.5, 1 }, { 18, 2 }, { 32.5, 2 }, { 33, 4 }, \
        { 49.5, 4 }, { 50, 5 }, { 60, 5 }, LAST_CHOICE } }

static const Example examples[] = {
    ULTRACHIP_EXAMPLE ("uc8176"), ULTRACHIP_EXAMPLE ("uc8171"),
    ULTRACHIP_EXAMPLE ("ht0001"), ULTRACHIP_EXAMPLE ("uc8179"),
    FLASH_EXAMPLE ("uc8159"), FLASH_EXAMPLE ("spd1656"),
    { "ssd1681-datasheet", "controller='ssd1681'", "lut0",
      "above='-128' up-to='5'|up-to='10'|up-to='15'|up-to='20'|up-to='25'|up-to='30'|up-to='35'|above='33'",
      { { 25, 4 }, { 34, 7 }, { 33, 6 }, { 25.0625, 5 }, { 5, 0 }, { -127, 0 }, { -128, -1 },
        { 127.9375, 7 }, LAST_CHOICE } },
    { "ssd1680-any-order-and-gaps", "controller='ssd1680'", "lut0",
      "above='20' up-to='50'|above='-10' up-to='0'|above='30' up-to='40'",
      { { -10, -1 }, { -9.9375, 1 }, { 0, 1 }, { 10, -1 }, { 30, 0 }, { 35, 2 }, { 41, 0 },
        { 51, -1 }, LAST_CHOICE } },
};
/* clang-format on */

static WfSet *
make_set (const Example *example)
{
    g_auto (GStrv) ranges = g_strsplit (example->ranges, "|", -1);
    g_autoptr (GString) bands = g_string_new (NULL);
    g_autofree char *xml = NULL;

    for (guint i = 0; ranges[i] != NULL; i++)
        g_string_append_printf (bands, BAND ("%s", PULSE ("%s", "gnd", 1)), ranges[i],
                                example->lut);
    xml = g_strdup_printf (SET ("%s", "%s"), example->root, bands->str);
    return test_parse (xml);
}

static void
test_example (gconstpointer data)
{
    const Example *example = data;
    g_autoptr (WfSet) set = make_set (example);
    g_autoptr (GBytes) image = test_encode (set, WF_FORMAT_OTP);
    g_autoptr (WfSet) burnt =
        parse_image (image, wf_controller_get_id (wf_set_get_controller (set)));

    for (const Choice *choice = example->choices; !isnan (choice->celsius); choice++) {
        const int temperature = (int) (choice->celsius * WF_DEGREE);

        g_assert_cmpint (wf_set_pick_band (set, temperature, 0), ==, choice->band);
        g_assert_cmpint (wf_set_pick_band (burnt, temperature, 0), ==, choice->band);
    }
}

static void
test_display_modes (void)
{
    static const Example example = {
        .root = "controller='ssd1681'",
        .lut = "lut0",
        .ranges = "up-to='20'||display-mode='2' above='10' up-to='30'",
    };
    g_autoptr (WfSet) set = make_set (&example);

    g_assert_cmpint (wf_set_pick_band (set, 15 * WF_DEGREE, 0), ==, 0);
    g_assert_cmpint (wf_set_pick_band (set, 25 * WF_DEGREE, 1), ==, 1);
    g_assert_cmpint (wf_set_pick_band (set, 25 * WF_DEGREE, 2), ==, 2);
    g_assert_cmpint (wf_set_pick_band (set, 5 * WF_DEGREE, 2), ==, -1);
}

static void
test_boundary_7f_ends_the_list (void)
{
    g_autoptr (WfSet) six_bands = make_set (&examples[0]);
    g_autoptr (GBytes) image = test_encode (six_bands, WF_FORMAT_OTP);
    g_autoptr (GBytes) ended = patched (image, 0x004, "7F");
    g_autoptr (WfSet) set = parse_image (ended, "uc8176");

    g_assert_cmpuint (wf_set_get_n_bands (set), ==, 3);
    g_assert_cmpint (wf_set_pick_band (set, 20 * WF_DEGREE, 0), ==, 2);
}

/* Past a closed last band the chip would play an erased slot. */
static void
test_last_band_is_left_open (void)
{
    static const char xml[] =
        SET ("controller='uc8176' mode='kw'", BAND ("up-to='40'", PULSE ("ww", "vdh", 1)));
    g_autoptr (GBytes) image = image_of (xml);
    g_autoptr (WfFindings) findings = findings_of_encoding (xml, WF_FORMAT_OTP);

    assert_bytes_at (image, 0x002, "7F");
    require_rule (findings, "last-band");
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    add_table ("/band-choice", examples, test_example);
    g_test_add_func ("/band-choice/display-modes", test_display_modes);
    g_test_add_func ("/band-choice/7f-ends-the-list", test_boundary_7f_ends_the_list);
    g_test_add_func ("/band-choice/last-band-is-left-open", test_last_band_is_left_open);
    return g_test_run ();
}
