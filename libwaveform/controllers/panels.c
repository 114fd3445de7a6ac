/* The panels, from their makers' sheets. */
#include "controllers/tables.h"
#include "model/findings.h"

#include <math.h>

/* clang-format off */
#define RESET { WF_STEP_RESET }
#define WAIT  { WF_STEP_WAIT }
#define ACTION(opcode)    { WF_STEP_COMMAND, opcode }
#define SEND(opcode, ...) { WF_STEP_COMMAND, opcode, sizeof ((guint8[]){ __VA_ARGS__ }), { __VA_ARGS__ } }
#define NONE NAN

static const char *const black_white[]     = { "black", "white", NULL };
static const char *const black_white_red[] = { "black", "white", "red", NULL };
static const char *const four_colours[]    = { "black", "white", "yellow", "red", NULL };

static const WfOpticalFigure good_display_optics[] = {
    { "white", "reflectance %", 30, 35, NONE },
    { "white to black", "contrast", 8, NONE, NONE },
    END,
};

static const WfStep gdew042z15_init[] = {
    RESET, RESET, RESET, SEND (0x06, 0x17, 0x17, 0x17), SEND (0x01, 0x03, 0x00, 0x2B, 0x2B, 0x09),
    ACTION (0x04), WAIT, SEND (0x00, 0xAF), SEND (0x30, 0x3A), SEND (0x61, 0x01, 0x90, 0x01, 0x2C),
    SEND (0x82, 0x12), SEND (0x50, 0x77), END,
};

static const WfTextPair gdew042z15_settings[] = {
    { "frame-rate", "50" }, { "vdh", "11" }, { "vdl", "-11" }, { "vdhr", "4.4" },
    { "vcom-dc", "-1" }, { "vgh", "16" }, END,
};

static const WfOpticalFigure er_epd037_optics[] = {
    { "white", "reflectance %", 30, 35, NONE },
    { "white to black", "contrast", 10, 15, NONE },
    { "white", "L*", 63, 65, NONE },
    { "black", "L*", NONE, 13, 14 }, { "black", "a*", NONE, 3, 4 },
    { "red", "L*", 25, 28, NONE },   { "red", "a*", 36, 40, NONE },
    END,
};

static const WfStep er_epd037_init[] = {
    RESET, SEND (0x06, 0x17, 0x17, 0x17), SEND (0x01, 0x07, 0x07, 0x3F, 0x3F, 0x0D),
    ACTION (0x04), WAIT, SEND (0x00, 0x2F), SEND (0x30, 0x04), SEND (0x61, 0xF0, 0x01, 0xA0),
    SEND (0x82, 0x26), SEND (0x50, 0x31, 0x07), END,
};

static const WfTextPair er_epd037_settings[] = {
    { "frame-rate", "50" }, { "vdh", "15" }, { "vdl", "-15" }, { "vdhr", "5" },
    { "vcom-dc", "-2" }, { "vgh", "20" }, END,
};

static const WfStep gdew075t8_init[] = {
    RESET, SEND (0x01, 0x37, 0x00), SEND (0x00, 0xEF, 0x80), SEND (0x06, 0xC7, 0xCC, 0x28),
    SEND (0x30, 0x3C), SEND (0x41, 0x00), SEND (0x50, 0x77), SEND (0x60, 0x22),
    SEND (0x61, 0x02, 0x80, 0x01, 0x80), SEND (0x82, 0x1E), SEND (0xE5, 0x03), END,
};

static const WfTextPair gdew075t8_settings[] = {
    { "frame-rate", "50" }, { "vsh-lv", "4" }, { "vsl-lv", "-4" }, { "vcom-dc", "-1.5" }, END,
};

static const WfOpticalFigure gdem0122t61_optics[] = {
    { "white", "reflectance %", 30, 34, NONE },
    { "white to black", "contrast", 15, 20, NONE },
    { "white", "L*", 66, 67, NONE }, { "white", "ghosting", NONE, 1, NONE },
    { "black", "L*", NONE, 18, 20 }, { "black", "ghosting", NONE, 1, NONE },
    END,
};

static const WfStep gdem0122t61_init[] = {
    RESET, WAIT, ACTION (0x12), WAIT, SEND (0x01, 0xAF, 0x00, 0x00), SEND (0x11, 0x03),
    SEND (0x44, 0x00, 0x17), SEND (0x45, 0x00, 0x00, 0xAF, 0x00), SEND (0x3C, 0x05),
    SEND (0x18, 0x80), END,
};

static const WfTextPair gdem0122t61_settings[] = {
    { "frame-rate", "50" }, { "vsh1", "15" }, { "vsl", "-15" }, { "vsh2", "5" },
    { "vcom-dc", "-0.8" }, { "vgh", "20" }, { "source-end", "discharge" }, END,
};

static const WfOpticalFigure gdem037f51_optics[] = {
    { "white", "L*", 62, 63, NONE },  { "white", "a*", NONE, NONE, 0 },  { "white", "b*", NONE, NONE, 2.5 },
    { "black", "L*", NONE, 9, 11 },   { "black", "a*", NONE, NONE, 9 },
    { "red", "L*", 23, NONE, NONE },  { "red", "a*", 34, 38, NONE },     { "red", "b*", NONE, NONE, 34 },
    { "yellow", "L*", 50, NONE, NONE }, { "yellow", "a*", NONE, NONE, 18 }, { "yellow", "b*", 53, 63, NONE },
    { "black", "ghosting", NONE, NONE, 2 },  { "white", "ghosting", NONE, NONE, 2 },
    { "yellow", "ghosting", NONE, NONE, 2 }, { "red", "ghosting", NONE, NONE, 2 },
    END,
};

static const WfStep gdem037f51_init[] = {
    RESET, WAIT, SEND (0x00, 0x0F, 0x29), SEND (0x01, 0x07, 0x00, 0x22, 0x78, 0x0A, 0x22),
    SEND (0x03, 0x10, 0x54, 0x44), SEND (0x06, 0xC0, 0xC0, 0xC0), SEND (0x30, 0x08), SEND (0x41, 0x00),
    SEND (0x50, 0x37), SEND (0x60, 0x02, 0x02), SEND (0x61, 0x00, 0xF0, 0x01, 0xA0),
    SEND (0x65, 0x00, 0x00, 0x00, 0x00), SEND (0xE7, 0x1C), SEND (0xE3, 0x22), SEND (0xFF, 0xA5),
    SEND (0xEF, 0x01, 0x1E, 0x0A, 0x1B, 0x0B, 0x17), SEND (0xC3, 0xFD), SEND (0xDC, 0x01),
    SEND (0xDD, 0x08), SEND (0xDE, 0x41), SEND (0xFD, 0x01), SEND (0xE8, 0x03), SEND (0xDA, 0x07),
    SEND (0xC9, 0x00), SEND (0xA8, 0x0F), SEND (0xFF, 0xE3), SEND (0xE9, 0x01), ACTION (0x04), WAIT,
    SEND (0xFF, 0xA5), SEND (0xEF, 0x03, 0x1E, 0x0A, 0x1B, 0x0E, 0x15), SEND (0xDC, 0x01),
    SEND (0xDD, 0x08), SEND (0xDE, 0x41), SEND (0xFF, 0xE3), END,
};

static const WfTextPair gdem037f51_settings[] = {
    { "frame-rate", "dynamic" }, { "vdh", "15" }, { "vdl", "-4" }, { "vdhr", "6.4" },
    { "vdhr1", "6.4" }, { "vgh", "20" }, END,
};
/* clang-format on */

static const WfPanel panels[] = {
    {
        .id = "GDEW042Z15",
        .controller = &wf_uc8176,
        .mode = "kwr",
        .width = 400,
        .height = 300,
        .colours = black_white_red,
        .hottest = 40 * WF_DEGREE,
        .refresh_ms = 12000,
        .optical = good_display_optics,
        .init = gdew042z15_init,
        .init_source = N_ ("the panel sheet's reference program"),
        .starter_settings = gdew042z15_settings,
    },
    {
        .id = "ER-EPD037-1",
        .controller = &wf_ht0001,
        .mode = "kwr",
        .width = 240,
        .height = 416,
        .colours = black_white_red,
        .hottest = 40 * WF_DEGREE,
        .optical = er_epd037_optics,
        .optical_remark = N_ ("for the red version, at 25 °C"),
        .init = er_epd037_init,
        .init_source = N_ ("inferred from the sheet's reset values and from UC8171 drivers"),
        .starter_settings = er_epd037_settings,
    },
    {
        .id = "GDEW075T8",
        .controller = &wf_uc8159,
        .width = 640,
        .height = 384,
        .colours = black_white,
        .hottest = 50 * WF_DEGREE,
        .refresh_ms = 4000,
        .optical = good_display_optics,
        .init = gdew075t8_init,
        .init_source =
            N_ ("drivers for this panel; the panel setting that selects register LUTs is "
                "inferred from other UC8159 panels"),
        .starter_settings = gdew075t8_settings,
    },
    {
        .id = "GDEM0122T61",
        .controller = &wf_ssd1681,
        .width = 192,
        .height = 176,
        .colours = black_white,
        .hottest = 50 * WF_DEGREE,
        .refresh_ms = 2000,
        .optical = gdem0122t61_optics,
        .init = gdem0122t61_init,
        .init_source = N_ ("the panel sheet, the SSD1681 datasheet and the maker's demo"),
        .starter_settings = gdem0122t61_settings,
    },
    {
        .id = "GDEM037F51",
        .controller = &wf_ist7163,
        .width = 240,
        .height = 416,
        .colours = four_colours,
        .hottest = 40 * WF_DEGREE,
        .refresh_ms = 20000,
        .optical = gdem037f51_optics,
        .optical_remark =
            N_ ("our copy of the sheet has three columns for four temperature ranges, "
                "so these are the loosest limits and the middle typical values"),
        .init = gdem037f51_init,
        .init_source = N_ ("a driver for this panel"),
        .starter_settings = gdem037f51_settings,
    },
};

const WfPanel *
wf_panel_get_nth (guint index)
{
    return index < G_N_ELEMENTS (panels) ? &panels[index] : NULL;
}

const WfPanel *
wf_panel_find (const char *id, GError **error)
{
    g_autoptr (GString) known = NULL;

    for (guint i = 0; i < G_N_ELEMENTS (panels); i++) {
        if (g_ascii_strcasecmp (panels[i].id, id) == 0)
            return &panels[i];
    }
    known = g_string_new (NULL);
    for (guint i = 0; i < G_N_ELEMENTS (panels); i++)
        wf_list_append (known, panels[i].id);
    wf_error_set (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                  _ ("there is no panel \"%s\"; the panels are %s; for any other, name only its "
                     "controller"),
                  id, known->str);
    return NULL;
}

const char *
wf_panel_get_id (const WfPanel *panel)
{
    return panel->id;
}

const WfController *
wf_panel_get_controller (const WfPanel *panel)
{
    return panel->controller;
}

void
wf_panel_get_size (const WfPanel *panel, guint *width, guint *height)
{
    *width = panel->width;
    *height = panel->height;
}

const char *const *
wf_panel_get_colours (const WfPanel *panel)
{
    return panel->colours;
}

void
wf_panel_get_temperature_range (const WfPanel *panel, int *coldest, int *hottest)
{
    *coldest = panel->coldest;
    *hottest = panel->hottest;
}
